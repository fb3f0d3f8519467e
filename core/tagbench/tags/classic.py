"""The layout of MIFARE Classic: sectors, access bits and value blocks."""

from collections.abc import Sequence
from typing import NamedTuple

BLOCK_SIZE = 16
KEY_A, ACCESS_BITS, KEY_B = slice(0, 6), slice(6, 9), slice(10, 16)
FACTORY_KEYS = tuple(
    map(bytes.fromhex, ("FFFFFFFFFFFF", "A0A1A2A3A4A5", "D3F7D3F7D3F7", "B0B1B2B3B4B5"))
)
"""As delivered, and the public keys of the application directory and of NDEF."""


class DataRights(NamedTuple):
    """Each is the keys that may: "AB", "A", "B" or none."""

    read: str
    write: str
    increment: str
    decrement: str


class TrailerRights(NamedTuple):
    write_keys: str
    write_bits: str
    read_key_b: str


# By the access bits C1 C2 C3.
DATA_RIGHTS = {
    0b000: DataRights("AB", "AB", "AB", "AB"),
    0b010: DataRights("AB", "", "", ""),
    0b100: DataRights("AB", "B", "", ""),
    0b110: DataRights("AB", "B", "B", "AB"),
    0b001: DataRights("AB", "", "", "AB"),
    0b011: DataRights("B", "B", "", ""),
    0b101: DataRights("B", "", "", ""),
    0b111: DataRights("", "", "", ""),
}
TRAILER_RIGHTS = {
    0b001: TrailerRights("A", "A", "A"),
    0b011: TrailerRights("B", "B", ""),
    0b101: TrailerRights("", "B", ""),
    0b000: TrailerRights("A", "", "A"),
    0b100: TrailerRights("B", "", ""),
    0b010: TrailerRights("", "", "A"),
    0b110: TrailerRights("", "", ""),
    0b111: TrailerRights("", "", ""),
}


def sector_blocks(block: int) -> range:
    """The blocks of the sector that holds `block`; the last is its trailer."""
    size = 4 if block < 128 else 16
    first = block - block % size
    return range(first, first + size)


def sectors(block_count: int) -> list[range]:
    return [sector_blocks(n) for n in range(block_count) if sector_blocks(n).start == n]


def sector_of(block: int) -> int:
    return block // 4 if block < 128 else 24 + block // 16


def first_block(sector: int) -> int:
    return 4 * sector if sector < 32 else 16 * (sector - 24)


def is_trailer(block: int) -> bool:
    return block == sector_blocks(block)[-1]


def key_places(trailer: int, key: slice) -> range:
    """Where KEY_A or KEY_B of that trailer lies, counted in bytes from the card's start."""
    return range(BLOCK_SIZE * trailer, BLOCK_SIZE * (trailer + 1))[key]


def places_of_keys(block_count: int) -> list[range]:
    trailers = filter(is_trailer, range(block_count))
    return [key_places(trailer, key) for trailer in trailers for key in (KEY_A, KEY_B)]


def access_conditions(trailer: Sequence[int | None]) -> tuple[int, ...] | None:
    """The bits C1 C2 C3, as one number, of the three block groups and the trailer.

    Each bit is stored twice, once inverted. None if they are unknown, or if the copies disagree:
    the chip then blocks the sector for good.
    """
    _, second, third = (byte or 0 for byte in trailer[ACCESS_BITS])
    c1, c2, c3 = second >> 4, third & 0xF, third >> 4
    conditions = tuple((c1 >> n & 1) << 2 | (c2 >> n & 1) << 1 | c3 >> n & 1 for n in range(4))
    return conditions if tuple(access_bytes(conditions)) == tuple(trailer[ACCESS_BITS]) else None


def access_bytes(conditions: Sequence[int]) -> bytes:
    c1, c2, c3 = (sum((c >> bit & 1) << n for n, c in enumerate(conditions)) for bit in (2, 1, 0))
    return bytes([(c2 << 4 | c1) ^ 0xFF, c1 << 4 | c3 ^ 0xF, c3 << 4 | c2])


def access_group(block: int) -> int:
    """Which of a sector's four access conditions governs the block."""
    index = block - sector_blocks(block).start
    return index if block < 128 else index // 5


def data_rights(conditions: Sequence[int], group: int) -> DataRights:
    """As they work out: a key B that can be read opens nothing."""
    rights = DATA_RIGHTS[conditions[group]]
    if TRAILER_RIGHTS[conditions[3]].read_key_b:
        return DataRights(*(keys.replace("B", "") for keys in rights))
    return rights


def value_block(value: int, address: int) -> bytes:
    plain = value.to_bytes(4, "little", signed=True)
    return plain + bytes(b ^ 0xFF for b in plain) + plain + bytes([address, address ^ 0xFF] * 2)


def value_of(block: bytes) -> int | None:
    value = int.from_bytes(block[:4], "little", signed=True)
    return value if block == value_block(value, block[12]) else None
