"""MIFARE Ultralight and NTAG21x: lock bits and one-time bits."""

from tagbench.hexbytes import chunks, xor
from tagbench.sim.tags.tag import MemoryCard, Nak

_FREEZES = {0b001: 0x0008, 0b010: 0x03F0, 0b100: 0xFC00}
"""Each block-locking bit, and the lock bits that it freezes."""


class Type2Card(MemoryCard):
    block_size = 4

    def __init__(self, name: str, uid: bytes, page_count: int, content: bytes = b"") -> None:
        """`content` begins at page 3."""
        super().__init__(name, uid)
        head = uid[:3] + bytes([0x88 ^ xor(uid[:3])]) + uid[3:] + bytes([xor(uid[3:]), 0x48, 0, 0])
        self.pages = chunks((head + content).ljust(4 * page_count, b"\0"), 4)
        self._dynamic_locks = page_count - 5 if page_count > 16 else None
        if self._dynamic_locks:
            self.pages[-5:] = chunks(
                bytes.fromhex("000000BD 040000FF 00050000 FFFFFFFF 00000000"), 4
            )

    def read(self, block: int) -> bytes:
        if block >= len(self.pages):
            raise Nak
        hidden = self._dynamic_locks and block >= len(self.pages) - 2  # password and its answer
        return bytes(4) if hidden else self.pages[block]

    def read_four(self, block: int) -> bytes:
        """The chip's own READ, which rolls over to page 0."""
        return self.read(block) + b"".join(
            self.read((block + n) % len(self.pages)) for n in (1, 2, 3)
        )

    def write(self, block: int, data: bytes) -> None:
        if len(data) != 4 or not 2 <= block < len(self.pages) or self._locked(block):
            raise Nak
        old = self.pages[block]
        if block == 2:
            frozen = sum(bits for bit, bits in _FREEZES.items() if old[2] & bit)
            locks = int.from_bytes(old[2:], "little") | int.from_bytes(data[2:], "little") & ~frozen
            data = old[:2] + locks.to_bytes(2, "little")
        elif block in (3, self._dynamic_locks):
            data = bytes(a | b for a, b in zip(old, data, strict=True))
        self.pages[block] = data

    def _locked(self, page: int) -> bool:
        if page < 16:
            return page >= 3 and bool(int.from_bytes(self.pages[2][2:], "little") >> page & 1)
        if not self._dynamic_locks or page >= self._dynamic_locks:
            return False
        pages_per_bit = 2 if len(self.pages) <= 45 else 16
        bits = int.from_bytes(self.pages[self._dynamic_locks][:2], "little")
        return bool(bits >> (page - 16) // pages_per_bit & 1)
