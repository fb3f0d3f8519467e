"""MIFARE Classic: keys, access bits and value blocks."""

from tagbench.hexbytes import xor
from tagbench.sim.tags.tag import MemoryCard, Nak
from tagbench.tags import classic

FACTORY_TRAILER = bytes.fromhex("FFFFFFFFFFFF FF078069 FFFFFFFFFFFF")

# Which keys may, by the access bits C1 C2 C3.
_READ, _WRITE, _INCREMENT, _DECREMENT = range(4)
_DATA_RIGHTS = {
    0b000: ("AB", "AB", "AB", "AB"), 0b010: ("AB", "", "", ""), 0b100: ("AB", "B", "", ""),
    0b110: ("AB", "B", "B", "AB"), 0b001: ("AB", "", "", "AB"), 0b011: ("B", "B", "", ""),
    0b101: ("B", "", "", ""), 0b111: ("", "", "", ""),
}  # fmt: skip
_WRITE_KEYS = {0b000: "A", 0b001: "A", 0b100: "B", 0b011: "B"}
_WRITE_BITS = {0b001: "A", 0b011: "B", 0b101: "B"}
_KEY_B_READABLE = (0b000, 0b010, 0b001)


class ClassicCard(MemoryCard):
    block_size = 16

    def __init__(self, name: str, uid: bytes, block_count: int, sak: int) -> None:
        super().__init__(name, uid)
        self.sak = sak
        self.blocks = [
            FACTORY_TRAILER if classic.is_trailer(n) else bytes(16) for n in range(block_count)
        ]
        check = bytes([xor(uid)]) if len(uid) == 4 else b""
        self.blocks[0] = (uid + check + bytes([sak]) + self.atqa).ljust(16, b"\0")
        self._open: tuple[range, str] | None = None

    def deselect(self) -> None:
        self._open = None

    def authenticate(self, block: int, key_b: bool, key: bytes) -> None:
        sector = classic.sector_blocks(block)
        if block >= len(self.blocks):
            raise Nak
        trailer = self.blocks[sector[-1]]
        if key != (trailer[10:] if key_b else trailer[:6]):
            raise Nak
        self._open = sector, "B" if key_b else "A"

    def read(self, block: int) -> bytes:
        if not classic.is_trailer(block):
            self._require(block, _READ)
            return self.blocks[block]
        condition, _ = self._condition(block)
        key_b = self.blocks[block][10:] if condition in _KEY_B_READABLE else bytes(6)
        return bytes(6) + self.blocks[block][6:10] + key_b

    def write(self, block: int, data: bytes) -> None:
        if len(data) != 16 or block == 0:
            raise Nak
        if classic.is_trailer(block):
            condition, key = self._condition(block)
            keys, bits = _WRITE_KEYS.get(condition) == key, _WRITE_BITS.get(condition) == key
            if not keys and not bits:
                raise Nak
            old = self.blocks[block]
            with_keys, with_bits = data if keys else old, data if bits else old
            data = with_keys[:6] + with_bits[6:10] + with_keys[10:]
        else:
            self._require(block, _WRITE)
        self.blocks[block] = data

    def value(self, block: int) -> int:
        value = classic.value_of(self.read(block))
        if value is None:
            raise Nak
        return value

    def change_value(self, block: int, amount: int, destination: int) -> None:
        """Increment, decrement or restore, then transfer."""
        self._require(block, _INCREMENT if amount > 0 else _DECREMENT)
        self._require(destination, _DECREMENT)
        value = self.value(block) + amount
        if not -(2**31) <= value < 2**31 or destination == 0:
            raise Nak
        self.blocks[destination] = classic.value_block(value, self.blocks[block][12])

    def _condition(self, block: int) -> tuple[int, str]:
        if not self._open or block not in self._open[0]:
            raise Nak
        sector, key = self._open
        conditions = classic.access_conditions(self.blocks[sector[-1]])
        # Inconsistent bits close the sector for good; a key B that can be read opens nothing.
        if not conditions or (key == "B" and conditions[3] in _KEY_B_READABLE):
            raise Nak
        return conditions[classic.access_group(block)], key

    def _require(self, block: int, right: int) -> None:
        condition, key = self._condition(block)
        if classic.is_trailer(block) or key not in _DATA_RIGHTS[condition][right]:
            raise Nak
