"""The MIFARE Application Directory, in sector 0 and on larger cards also sector 16."""

from collections.abc import Sequence

from tagbench.tags.memory import Block, whole

KEY = bytes.fromhex("A0A1A2A3A4A5")
NDEF = 0xE103


def crc8(data: bytes) -> int:
    crc = 0xC7
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = (crc << 1 ^ 0x1D if crc & 0x80 else crc << 1) & 0xFF
    return crc


def directory(blocks: Sequence[Block]) -> tuple[dict[int, int], bool] | None:
    """The application of each sector, and whether the CRC is right. None if there is no MAD."""
    first = whole(blocks[1:3])
    flags = blocks[3][9] if len(blocks) > 3 else None
    if not first or len(first) < 32 or flags is None or not flags & 0x80 or flags & 3 not in (1, 2):
        return None
    parts = {0: first}
    if flags & 3 == 2 and len(second := whole(blocks[64:67]) or b"") == 48:
        parts[16] = second
    applications = {
        base + n: int.from_bytes(part[2 * n : 2 * n + 2], "little")
        for base, part in parts.items()
        for n in range(1, len(part) // 2)
    }
    return applications, all(part[0] == crc8(part[1:]) for part in parts.values())
