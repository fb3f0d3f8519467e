"""my-d proximity SLE55R04: a service area, open blocks, and blocks that need a SAM."""

from tagbench.sim.tags.tag import MemoryCard, Nak

_FIRST_USER_BLOCK, _FIRST_SECURED_BLOCK, _BLOCKS = 5, 32, 82


class MyDCard(MemoryCard):
    block_size = 8

    def __init__(self, name: str, uid: bytes) -> None:
        super().__init__(name, uid)
        self.blocks = [uid.ljust(8, b"\0")] + [bytes(8)] * (_BLOCKS - 1)
        self.authenticated = False

    def deselect(self) -> None:
        self.authenticated = False

    def read(self, block: int) -> bytes:
        if block >= (_BLOCKS if self.authenticated else _FIRST_SECURED_BLOCK):
            raise Nak
        return self.blocks[block]

    def write(self, block: int, data: bytes) -> None:
        if len(data) != len(self.read(block)) or block < _FIRST_USER_BLOCK:
            raise Nak
        self.blocks[block] = data
