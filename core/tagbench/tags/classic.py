"""The layout of MIFARE Classic: sectors, access bits and value blocks."""

BLOCK_SIZE = 16


def sector_blocks(block: int) -> range:
    """The blocks of the sector that holds `block`; the last is its trailer."""
    size = 4 if block < 128 else 16
    first = block - block % size
    return range(first, first + size)


def is_trailer(block: int) -> bool:
    return block == sector_blocks(block)[-1]


def access_conditions(trailer: bytes) -> tuple[int, ...] | None:
    """The bits C1 C2 C3, as one number, of the three block groups and the trailer.

    Each bit is stored twice, once inverted. None if the copies disagree: the chip then blocks
    the sector for good.
    """
    c1, c2, c3 = trailer[7] >> 4, trailer[8] & 0xF, trailer[8] >> 4
    if (trailer[6] & 0xF, trailer[6] >> 4, trailer[7] & 0xF) != (c1 ^ 0xF, c2 ^ 0xF, c3 ^ 0xF):
        return None
    return tuple((c1 >> n & 1) << 2 | (c2 >> n & 1) << 1 | c3 >> n & 1 for n in range(4))


def access_group(block: int) -> int:
    """Which of a sector's four access conditions governs the block."""
    index = block - sector_blocks(block).start
    return index if block < 128 else index // 5


def value_block(value: int, address: int) -> bytes:
    plain = value.to_bytes(4, "little", signed=True)
    return plain + bytes(b ^ 0xFF for b in plain) + plain + bytes([address, address ^ 0xFF] * 2)


def value_of(block: bytes) -> int | None:
    value = int.from_bytes(block[:4], "little", signed=True)
    return value if block == value_block(value, block[12]) else None


def sector_of(block: int) -> int:
    return block // 4 if block < 128 else 24 + block // 16


def first_block(sector: int) -> int:
    return 4 * sector if sector < 32 else 16 * (sector - 24)
