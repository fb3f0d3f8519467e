"""Wiegand frames."""

from enum import Enum

from tagbench.text import noop


class Role(Enum):
    DATA = noop("data")
    PARITY = noop("parity")
    LRC = noop("LRC")
    MARK = noop("start, stop or zero clocks")


Bits = tuple[tuple[Role, str], ...]
"""Runs of 0 and 1, in the order of time."""


def bit_string(data: bytes) -> str:
    return "".join(f"{byte:08b}" for byte in data)


def wiegand(data: str) -> Bits:
    """Even parity over the first half, odd over the second. A middle bit counts in both."""
    half = (len(data) + 1) // 2
    even, odd = data[:half].count("1") % 2, 1 - data[-half:].count("1") % 2
    return (Role.PARITY, str(even)), (Role.DATA, data), (Role.PARITY, str(odd))
