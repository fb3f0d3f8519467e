"""MIFARE Classic: keys, access bits and value blocks."""

from tagbench.chips.classic.access import (
    DATA_RIGHTS,
    TRAILER_RIGHTS,
    access_conditions,
    access_group,
)
from tagbench.hexbytes import xor
from tagbench.sim.tags.tag import MemoryCard, Nak
from tagbench.tags import mifare

FACTORY_TRAILER = bytes.fromhex("FFFFFFFFFFFF FF078069 FFFFFFFFFFFF")


class ClassicCard(MemoryCard):
    block_size = 16

    def __init__(self, name: str, uid: bytes, block_count: int, sak: int) -> None:
        super().__init__(name, uid)
        self.sak = sak
        self.blocks = [
            FACTORY_TRAILER if mifare.is_trailer(n) else bytes(16) for n in range(block_count)
        ]
        check = bytes([xor(uid)]) if len(uid) == 4 else b""
        self.blocks[0] = (uid + check + bytes([sak]) + self.atqa).ljust(16, b"\0")
        self._open: tuple[range, str] | None = None

    def deselect(self) -> None:
        self._open = None

    def authenticate(self, block: int, key_b: bool, key: bytes) -> None:
        sector = mifare.sector_blocks(block)
        if block >= len(self.blocks):
            raise Nak
        trailer = self.blocks[sector[-1]]
        if key != (trailer[10:] if key_b else trailer[:6]):
            raise Nak
        self._open = sector, "B" if key_b else "A"

    def read(self, block: int) -> bytes:
        conditions, key = self._opened(block)
        if not mifare.is_trailer(block):
            self._require(block, "read")
            return self.blocks[block]
        readable = TRAILER_RIGHTS[conditions[3]].read_key_b == key
        return bytes(6) + self.blocks[block][6 : 16 if readable else 10].ljust(10, b"\0")

    def write(self, block: int, data: bytes) -> None:
        conditions, key = self._opened(block)
        if len(data) != 16 or block == 0:
            raise Nak
        if mifare.is_trailer(block):
            rights, old = TRAILER_RIGHTS[conditions[3]], self.blocks[block]
            if key not in (rights.write_keys, rights.write_bits):
                raise Nak
            keys = data if rights.write_keys == key else old
            data = keys[:6] + (data if rights.write_bits == key else old)[6:10] + keys[10:]
        else:
            self._require(block, "write")
        self.blocks[block] = data

    def value(self, block: int) -> int:
        value = mifare.value_of(self.read(block))
        if value is None:
            raise Nak
        return value

    def change_value(self, block: int, amount: int, destination: int) -> None:
        """Increment, decrement or restore, then transfer."""
        self._require(block, "increment" if amount > 0 else "decrement")
        self._require(destination, "decrement")
        value = self.value(block) + amount
        if not -(2**31) <= value < 2**31 or destination == 0:
            raise Nak
        self.blocks[destination] = mifare.value_block(value, self.blocks[block][12])

    def _opened(self, block: int) -> tuple[tuple[int, ...], str]:
        if not self._open or block not in self._open[0]:
            raise Nak
        sector, key = self._open
        conditions = access_conditions(self.blocks[sector[-1]])
        # Inconsistent bits close the sector permanently; a key B that can be read opens nothing.
        if not conditions or (key == "B" and TRAILER_RIGHTS[conditions[3]].read_key_b):
            raise Nak
        return conditions, key

    def _require(self, block: int, right: str) -> None:
        conditions, key = self._opened(block)
        rights = DATA_RIGHTS[conditions[access_group(block)]]
        if mifare.is_trailer(block) or key not in getattr(rights, right):
            raise Nak
