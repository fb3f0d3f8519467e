"""Which blocks a write changes, in which order, and at what risk."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tagbench.errors import BadInput, BlockLocked, Forbidden, NoSuchBlock
from tagbench.hexbytes import chunks
from tagbench.tags import classic, type2
from tagbench.tags.chips import Layout
from tagbench.tags.guard import Write, judge
from tagbench.tags.memory import Block, Memory, spans, whole
from tagbench.text import tr


@dataclass(frozen=True)
class Step:
    number: int
    old: Block
    new: bytes
    risk: str
    """What becomes permanent, or "" if nothing does."""


def locked_blocks(memory: Memory) -> set[int]:
    """Those that can never be written again."""
    if memory.chip.layout is Layout.TYPE2:
        return type2.locked_pages(memory)
    if memory.chip.layout is Layout.JEWEL:
        bits = int.from_bytes(memory.at(0x70, 2) or b"", "little")
        return {row for row in range(14) if bits >> row & 1}
    locked = set(memory.locked or ())
    if memory.chip.layout is Layout.CLASSIC:
        for sector in classic.sectors(len(memory.blocks)):
            conditions = classic.access_conditions(
                (memory.blocks + ((None,) * 16,) * 16)[sector[-1]]
            )
            if conditions and not classic.TRAILER_RIGHTS[conditions[3]].write_bits:
                rights = (
                    (n, classic.data_rights(conditions, classic.access_group(n))) for n in sector
                )
                locked |= {n for n, may in rights if n != sector[-1] and not may.write}
                if not classic.TRAILER_RIGHTS[conditions[3]].write_keys:
                    locked.add(sector[-1])
    return locked


def split(memory: Memory, pieces: Mapping[int, bytes]) -> dict[int, bytes]:
    """`pieces` are by first block; each is one block or several."""
    blocks: dict[int, bytes] = {}
    size = memory.block_size
    for first, data in pieces.items():
        if not size or not memory.blocks:
            raise NoSuchBlock(tr("The {chip} has no blocks to write.", chip=tr(memory.chip.name)))
        if not data or len(data) % size:
            raise BadInput(
                tr("{count} bytes do not fill whole blocks.", count=len(data)),
                tr("This tag has blocks of {size} bytes.", size=size),
            )
        blocks |= dict(enumerate(chunks(data, size), first))
    if beyond := [number for number in blocks if not 0 <= number < len(memory.blocks)]:
        raise NoSuchBlock(
            tr("The tag has no block {blocks}.", blocks=spans(beyond)),
            tr("Its last is {last}.", last=len(memory.blocks) - 1),
        )
    return blocks


def changed_blocks(before: Memory, after: Memory) -> dict[int, bytes]:
    """Raises Forbidden if one of them has an unknown byte, such as a key that was never read."""
    changed = {
        number: whole([new])
        for number, (old, new) in enumerate(zip(before.blocks, after.blocks, strict=True))
        if new != old
    }
    if partial := [number for number, data in changed.items() if data is None]:
        raise Forbidden(
            tr("Block {blocks} has unknown bytes, which are never written.", blocks=spans(partial)),
            tr("Type a value for each ??, or undo the edit."),
        )
    return {number: data for number, data in changed.items() if data}


def plan_write(memory: Memory, blocks: Mapping[int, bytes]) -> list[Step]:
    """Data first; then what may close the tag to further writes. Raises for what cannot work."""
    changed = {n: data for n, data in blocks.items() if memory.blocks[n] != tuple(data)}
    if locked := locked_blocks(memory) & set(changed):
        raise BlockLocked(
            tr("Block {blocks} is locked.", blocks=spans(locked)),
            tr("A lock is permanent. Locked on this tag: {all}.", all=spans(locked_blocks(memory))),
        )
    steps = [Step(n, memory.blocks[n], new, _risk(memory, n, new)) for n, new in changed.items()]
    first = type2.first_protected_page(memory) if memory.chip.layout is Layout.TYPE2 else None
    if first is not None and any(step.number >= first for step in steps):
        raise BlockLocked(
            tr("From page {n} on the tag needs its password, which Tagbench cannot send.", n=first)
        )
    steps.sort(key=lambda step: (_rank(memory, step.number), step.number))
    if memory.chip.layout is Layout.TYPE2:
        _check_order(memory, steps)
    return steps


def _check_order(memory: Memory, steps: list[Step]) -> None:
    """Protection goes last, as it stops all writes; so no lock before it may cover its page."""
    for done, step in enumerate(steps, 1):
        if step.risk:
            memory = memory.with_bytes(dict(enumerate(step.new, 4 * step.number)))
            if shut := type2.locked_pages(memory) & {later.number for later in steps[done:]}:
                raise Forbidden(
                    tr("Pages {pages} can shut each other out.", pages=spans({step.number, *shut})),
                    tr("Write one at a time, and the configuration lock last."),
                )


def _risk(memory: Memory, number: int, data: bytes) -> str:
    write = Write(number, len(data), data, memory.chip, memory.blocks[number])
    # A Type 2 chip that is neither named nor seen whole may have its configuration anywhere.
    guessed = memory.chip.layout is Layout.TYPE2 and not memory.certain and memory.findings
    return judge(write) or (judge(replace(write, chip=None)) if guessed and number >= 16 else "")


def _rank(memory: Memory, number: int) -> int:
    chip = memory.chip
    if chip.layout is Layout.CLASSIC:
        return classic.is_trailer(number)
    if chip.user_blocks is None or number in chip.user_blocks:
        return 0
    if chip.layout is not Layout.TYPE2:
        return 1
    first = type2.configuration_page(chip) or 42  # where protection is switched on
    locks = {type2.dynamic_lock_page(chip): 2, type2.LOCK_PAGE: 3, first + 1: 4, first: 5}
    return locks.get(number, 1)
