"""ST SRI4K: one-time blocks, count-down counters and a system block with lock bits."""

from tagbench.sim.tags.tag import Nak, SimTag
from tagbench.tags.tag import Standard

_SYSTEM_BLOCK = 255


class SriTag(SimTag):
    standard = Standard.SRI

    def __init__(self, name: str, uid: bytes) -> None:
        super().__init__(name, uid)
        self.blocks = dict.fromkeys([*range(128), _SYSTEM_BLOCK], 0xFFFFFFFF)

    def read(self, block: int) -> bytes:
        if block not in self.blocks:
            raise Nak
        return self.blocks[block].to_bytes(4, "little")

    def write(self, block: int, data: bytes) -> None:
        """The chip never acknowledges a write, so a refused one passes unnoticed."""
        if block not in self.blocks:
            return
        new, old = int.from_bytes(data, "little"), self.blocks[block]
        if block < 5 or block == _SYSTEM_BLOCK:
            new &= old
        elif block < 7:
            new = min(new, old)
        elif block < 16 and not self.blocks[_SYSTEM_BLOCK] >> 16 + max(block, 8) & 1:
            new = old
        self.blocks[block] = new
