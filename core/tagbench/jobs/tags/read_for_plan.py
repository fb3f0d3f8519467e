"""Reads as little of a tag as the plan for its new content and protection needs."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from math import ceil
from typing import Any

from tagbench.chips.block_driver import BlockDriver
from tagbench.chips.driver import MOST_BLOCKS
from tagbench.chips.findings import read_findings
from tagbench.errors import AirError, Forbidden, KeyRejected
from tagbench.jobs.tags.plan import Plan
from tagbench.progress import Progress
from tagbench.tags.change import EditedBytes, LibraryItem, Message, NewContent, Protection, ReadOnly
from tagbench.tags.chip import Trait
from tagbench.tags.memory import Gap, Memory
from tagbench.tags.tag import AirProtocol
from tagbench.text import tr

_AROUND_A_MESSAGE = 8
"""A lock control TLV, a short message's own head and the terminator, in bytes."""
_CONTAINER_BLOCKS = 2
"""A container or directory among the data. A Type 2 chip has its own in a system page."""
_USUAL_ITEM_BYTES = 36


async def read_and_plan(
    driver: BlockDriver[Any],
    content: NewContent | None,
    protection: Protection | None,
    plan: Callable[[Memory], Plan],
    progress: Progress,
) -> Plan:
    """Read the blocks that the content is likely to touch, and more if the plan needs them."""

    async def read(numbers: Collection[int]) -> Memory:
        start, block = driver.state, bytes(driver.chip.block_size or 1)

        async def from_the_start() -> Memory:
            driver.state = start.copy()
            if not numbers:
                return await driver.read_for_change((), progress)
            return await driver.read_for_write(dict.fromkeys(numbers, block), progress)

        if driver.repeatable:
            return await driver.access.before_write(from_the_start)
        return await from_the_start()

    plan = partial(_unless_spoiled, plan)
    locks_each = isinstance(protection, ReadOnly) and Trait.UID_IN_MEMORY not in driver.chip.traits
    likely = None if locks_each else _likely_blocks(driver, content)
    memory = await read(likely or ())
    if likely is not None and driver.state.count is not None:
        try:
            found = plan(memory)
            touched = {step.number for step in found.steps}
            if touched.isdisjoint(memory.missing(Gap.NOT_READ)):
                return found
            return plan(await read({*likely, *touched}))
        except (Forbidden, KeyRejected):
            if not memory.missing(Gap.NOT_READ):
                raise
    return plan(await read(range(driver.state.count or MOST_BLOCKS)))


def _unless_spoiled(plan: Callable[[Memory], Plan], memory: Memory) -> Plan:
    """A block that errors have kept from being read is the likelier cause of a refusal."""
    spoiled = {number: gap for number, gap in memory.gaps.items() if gap.is_transient}
    try:
        found = plan(memory)
        if spoiled.keys().isdisjoint(step.number for step in found.steps):
            return found
    except Forbidden:
        if not spoiled:
            raise
    causes = read_findings(replace(memory, gaps=spoiled, order_confirmed=True))
    raise AirError(
        " ".join([*causes, tr("Nothing was written.")]),
        tr("Place the tag on the reader and hold it still."),
    )


def _likely_blocks(driver: BlockDriver[Any], content: NewContent | None) -> list[int] | None:
    """None stands for all."""
    chip, size = driver.chip, driver.chip.block_size or 4
    match content:
        case None:
            return []
        case Message(data):
            long_head = 2 if len(data) >= 0xFF else 0
            count = ceil((len(data) + _AROUND_A_MESSAGE + long_head) / size)
            count += 0 if chip.protocol is AirProtocol.TYPE2 else _CONTAINER_BLOCKS
        case LibraryItem(is_edit=False):
            count = ceil(_USUAL_ITEM_BYTES / size)
        case EditedBytes(changes):
            edited = sorted({offset // size for offset in changes})
            last = max((n for n in edited if not chip.write_rank(n)), default=0)
            return sorted({*edited, *(n for n in range(last) if not chip.write_rank(n))})
        case _:
            return None
    end = min(chip.block_count or MOST_BLOCKS, MOST_BLOCKS)
    ordinary = [n for n in range(ceil(chip.maker_bytes / size), end) if not chip.write_rank(n)]
    if not chip.block_count:  # it is yet to be measured, and its data may go on
        ordinary += range(ordinary[-1] + 1, end)
    return ordinary[:count]
