"""A tag's memory, in the order in which it lies on the tag."""

from collections.abc import Iterable
from dataclasses import dataclass

from tagbench.tags.chips import Chip
from tagbench.tags.tag import SystemInfo, Tag

Block = tuple[int | None, ...]
"""A byte that was not read is None, never zero."""


@dataclass(frozen=True)
class Memory:
    tag: Tag
    chip: Chip
    block_size: int
    blocks: tuple[Block, ...]
    locked: frozenset[int] | None = None
    """None where reader or tag cannot tell."""
    info: SystemInfo | None = None
    findings: tuple[str, ...] = ()


def blocks_of(read: list[bytes | None], size: int) -> tuple[Block, ...]:
    return tuple((None,) * size if block is None else tuple(block) for block in read)


def whole(blocks: Iterable[Block]) -> bytes | None:
    """Their bytes, if all are known."""
    data = [byte for block in blocks for byte in block]
    return None if None in data else bytes(byte or 0 for byte in data)
