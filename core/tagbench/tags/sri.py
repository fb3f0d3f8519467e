"""The system block of ST's SRI chips."""

from dataclasses import replace

from tagbench.hexbytes import to_hex
from tagbench.tags.memory import Block, Memory, whole
from tagbench.text import noop

SYSTEM_BLOCK = 255
SYSTEM_LABEL = noop("System block")


def with_system_block(memory: Memory, block: Block) -> Memory:
    """A cleared bit locks: one for each block of a small chip, else from block 7 or 8 on."""
    memory = replace(memory, facts=((SYSTEM_LABEL, to_hex(block, " ")), *memory.facts))
    if len(block) != 4 or (known := whole([block[2:]])) is None:
        return memory
    bits, small = int.from_bytes(known, "little"), len(memory.blocks) <= 16
    numbers = range(0 if small else 7, 16)
    locked = (n for n in numbers if not bits >> (n if small else max(n, 8)) & 1)
    return replace(memory, locked=frozenset(locked))
