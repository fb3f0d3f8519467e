"""Jewel and Topaz 96: 120 bytes, with lock bits and one-time bytes in the last row."""

from tagbench.sim.tags.tag import Nak, SimTag
from tagbench.tags.tag import Standard

_LOCKS = 0x70


class JewelTag(SimTag):
    standard = Standard.JEWEL
    header = b"\x01\x3c"

    def __init__(self, name: str, uid: bytes) -> None:
        """Readers see the first four bytes of the seven of its UID."""
        super().__init__(name, uid[:4])
        self.memory = bytearray(uid.ljust(120, b"\0"))
        self.memory[_LOCKS : _LOCKS + 2] = b"\x01\x60"

    def read(self, address: int) -> int:
        if address >= len(self.memory):
            raise Nak
        return self.memory[address]

    def write(self, address: int, value: int, erase: bool) -> None:
        old, row = self.read(address), address // 8
        locked = int.from_bytes(self.memory[_LOCKS : _LOCKS + 2], "little") >> row & 1
        if locked and (erase or address < _LOCKS):  # the last row still takes bits to be set
            raise Nak
        self.memory[address] = value if erase else old | value
