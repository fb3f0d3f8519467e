"""Reads and writes chips with block memory. A read can stop after any step, and go on later."""

from abc import abstractmethod
from collections.abc import Awaitable, Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from math import inf
from typing import Generic, TypeVar

from tagbench.chips.driver import MOST_BLOCKS, REFUSALS, ChipDriver
from tagbench.chips.findings import read_findings, unanswered_query
from tagbench.chips.read_state import ReadState
from tagbench.errors import (
    AirError,
    Forbidden,
    Malformed,
    NoAnswer,
    NoTag,
    OutOfRange,
    RequestDamaged,
    TagError,
    TagRefused,
)
from tagbench.link.port import now
from tagbench.progress import Progress
from tagbench.reader.air import BlockAccess, CardAccess
from tagbench.reader.tag_access import TagAccess
from tagbench.tags.credentials import Credential
from tagbench.tags.memory import Gap, Memory, MemoryChip, blocks_of, spans
from tagbench.tags.tag import Tag
from tagbench.tags.write_plan import in_single_blocks
from tagbench.text import plural, tr

_MOST_RADIO_GAPS = 8
"""After so many blocks in a row, a tag that has given nothing, or has no known end, is given up."""
_MOST_LINE_ERRORS = 10
"""After so many reads in a row, the error ends the read. Halving a long one takes six."""
LINE_ERRORS = (NoAnswer, Malformed, RequestDamaged)
"""No usable answer came from the reader, which says nothing about the tag."""

T = TypeVar("T")
Air = TypeVar("Air", bound=BlockAccess)
CardAir = TypeVar("CardAir", bound=CardAccess)


class BlockDriver(ChipDriver, Generic[Air]):
    """A chip with block memory. It is read in steps, and `state` holds all that they have found."""

    def __init__(
        self, access: TagAccess, tag: Tag, chip: MemoryChip, credentials: Sequence[Credential]
    ) -> None:
        super().__init__(access, tag, chip, credentials)
        self.state = ReadState()
        self.targets: Collection[int] | None = None
        """The blocks that are to be changed, if the tag is read only for that."""
        self._has_begun = False
        self._line_errors = 0
        self.written_unconfirmed = False
        """The tag was written through a reader of unknown byte order."""

    @property
    @abstractmethod
    def air(self) -> Air:
        """The reader's interface for this chip's air protocol."""

    def use(self, credentials: Sequence[Credential]) -> None:
        self.credentials, self.state.finished = credentials, False

    async def read_all(self, progress: Progress) -> Memory:
        await self.continue_read(progress)
        return self.memory()

    async def read_for_write(self, pieces: Mapping[int, bytes], progress: Progress) -> Memory:
        """Like `read_for_change`, for data by first block. Only the tag knows its block size."""
        numbers = in_single_blocks(pieces, self.chip.block_size or 4).keys()
        memory = await self.read_for_change(numbers, progress)
        actual = in_single_blocks(pieces, memory.block_size).keys()
        return memory if actual <= numbers else await self.read_for_change(actual, progress)

    async def read_for_change(self, numbers: Collection[int], progress: Progress) -> Memory:
        """Read these blocks and what the guard needs to judge a change to them, and no more."""
        self.targets = numbers
        memory = await self.read_all(progress)
        needed = self.needed_for(numbers)
        if lost := [n for n in memory.missing(Gap.RADIO_ERROR) if n in needed]:
            raise AirError(
                tr("Block {n} cannot be read because of radio errors, so nothing was changed.",
                   n=spans(lost)),
                tr("Place the tag on the reader and hold it still."),
            )  # fmt: skip
        return memory

    async def continue_read(
        self, progress: Progress, *, quick: bool = False, until: float = inf
    ) -> bool:
        """Go on reading, to the end or until that time. Return whether there may be more to read.

        After an error it can be called again.
        """
        await self.begin()
        if self.state.order_known != self.air.order_known:
            self.forget_blocks()
        before = self.state.copy()
        try:
            if not self.state.measured:
                await self.measure()
                self.state.measured = True
            while more := await self.step(progress, quick):
                if now() >= until:
                    break
        except TagError:
            await self._confirm_or_go_back(before)
            raise
        await self._confirm_or_go_back(before)
        if not more:
            self._raise_if_nothing_came()
        return more

    async def _confirm_or_go_back(self, before: ReadState) -> None:
        """Where commands carry no UID, the blocks may have come from another tag."""
        try:
            await self.air.confirm(self.tag)
        except TagError:
            self.state = before
            raise

    def memory(self) -> Memory:
        """Return what is known so far."""
        memory, state = self.assemble(), self.state
        unread = (n for n in range(len(memory.blocks)) if n not in state.blocks)
        memory = replace(
            memory,
            gaps={n: state.gaps.get(n, Gap.NOT_READ) for n in unread} | dict(memory.gaps),
            stale=frozenset(state.stale),
            order_confirmed=self.air.order_known,
        )
        unanswered = [unanswered_query()] if state.query_unanswered else []
        return replace(memory, findings=(*memory.findings, *read_findings(memory), *unanswered))

    # The steps of a read, for a kind of chip to adapt

    async def begin(self) -> None:
        """Make the tag listen. Others may have used the reader since the last step."""
        if self._has_begun:  # else the inventory has only just found it
            await self.air.confirm(self.tag)
        self._has_begun = True

    async def measure(self) -> None:
        """Establish the chip and `state.count`, as far as the tag tells them."""
        self.state.count, self.state.blocks_per_read = self.chip.block_count, self.most_blocks

    @property
    def most_blocks(self) -> int:
        """How many blocks one read may ask for."""
        return self.air.most_blocks

    @property
    def block_size(self) -> int | None:
        """What each block's length is held against. None while it is not known."""
        return next(map(len, self.state.blocks.values()), self.chip.block_size)

    def needed_for(self, numbers: Collection[int]) -> set[int]:
        """Return the blocks that must be read before these are changed."""
        return set(numbers)

    async def step(self, progress: Progress, quick: bool) -> bool:
        """Send one read. Return False if there is no more to do."""
        state, due = self.state, self._due_blocks()
        if not due:
            await (self.optional(self.finish) if self.targets is None else self.finish())
            state.finished = True
            return False
        progress(len(state.blocks) - len(state.stale), state.count or 0, tr("Reading the tag"))
        most = state.blocks_per_read if state.count else 1
        await self.fetch(due[0], sum(n == due[0] + place for place, n in enumerate(due[:most])))
        return True

    async def finish(self) -> None:
        """Read what the tag has beside its blocks."""

    def judge_order(self) -> bool | None:
        """Return whether the blocks read so far came reversed. None if they do not show it."""
        return None

    def assemble(self) -> Memory:
        """Build the memory from `state`, with the chip's own findings."""
        size = self.chip.block_size or 4
        return Memory(self.tag, self.chip, size, blocks_of(self.blocks_so_far(), size))

    # What those steps are made of

    async def optional(self, query: Callable[[], Awaitable[T]]) -> T | None:
        """Ask what the read can do without. If the line spoils it twice, that is only noted."""
        for _ in range(2):
            with suppress(*LINE_ERRORS):
                return await query()
            await self.begin()
        self.state.query_unanswered = True
        return None

    def blocks_so_far(self) -> list[bytes | None]:
        state = self.state
        count = max([*state.blocks, *state.gaps], default=-1) + 1
        return [state.blocks.get(n) for n in range(count if state.count is None else state.count)]

    def forget_blocks(self) -> None:
        """Start again: blocks that were read before the byte order was settled may be reversed."""
        state = self.state
        state.blocks, state.gaps, state.stale = {}, {}, set()
        state.order_known = self.air.order_known
        state.blocks_reversed = state.measured = False

    def settle_order(self) -> None:
        """If the blocks show the reader's byte order, tell the reader and put them right."""
        if self.air.order_known or (was_reversed := self.judge_order()) is None:
            return
        self.air.settle_order(was_reversed=was_reversed)
        self.state.order_known = self.air.order_known
        if was_reversed:
            self.state.blocks = {n: data[::-1] for n, data in self.state.blocks.items()}

    async def fetch(self, first: int, count: int) -> None:
        """Read these blocks into `state`, or note why not."""
        state, read = self.state, await self.try_read(first, count)
        if not isinstance(read, Gap):
            state.store(first, read)
            self.settle_order()
            if first - 1 in state.gaps:
                state.blocks_per_read = self.most_blocks
        elif count > 1:  # it may be too many, or one of them may be protected
            state.blocks_per_read = count // 2
        elif state.count is None and read not in (Gap.RADIO_ERROR, Gap.LINE_ERROR):
            self._end_at(first)
        else:
            state.mark_missing(first, read)
            row = range(first - _MOST_RADIO_GAPS + 1, first + 1)
            if all(n in state.gaps and state.gaps[n].is_transient for n in row):
                self._raise_if_nothing_came()
                if state.count is None:
                    self._end_at(first + 1)

    def _due_blocks(self) -> list[int]:
        """Return the blocks that are left, those that were never read before the stale ones."""
        state = self.state
        due = set(range(MOST_BLOCKS if state.count is None else state.count))
        due -= state.gaps.keys() | (state.blocks.keys() - state.stale)
        if self.targets is not None:
            due &= self.needed_for(self.targets)
        return sorted(due - state.stale) + sorted(due & state.stale)

    def _end_at(self, count: int) -> None:
        """A tag of unknown size has refused this block."""
        state = self.state
        if self.targets is not None and count - 1 not in state.blocks:
            self.targets = None  # the end may be anywhere before it, so read up to there
            return
        state.count = count
        state.blocks = {n: data for n, data in state.blocks.items() if n < count}
        state.stale &= set(state.blocks)

    def _raise_if_nothing_came(self) -> None:
        if self.state.radio_error and not self.state.blocks:
            raise self.state.radio_error

    def check_byte_order(self, memory: Memory, risky: bool) -> None:
        """Raise if the tag, as just read, shows that this reader may turn its bytes round.

        `risky` says that the write could do permanent harm if it did.
        """

    @property
    def most_written(self) -> int:
        """How many ordinary blocks one call of `write_block` may carry."""
        return 1 if self.state.blocks_reversed else self.air.most_written

    async def write_block(self, number: int, data: bytes) -> None:
        """Send a block, or up to `most_written` from there on, once and without verifying them."""
        await self.air.confirm(self.tag)
        await self.air.write(self.tag, number, data[::-1] if self.state.blocks_reversed else data)

    async def read_back_run(self, first: int, count: int) -> list[bytes]:
        """Return what ordinary blocks hold, straight after the tag has acknowledged them."""
        await self.air.confirm(self.tag)
        blocks = await self.read(first, count)
        await self.air.confirm(self.tag)
        return blocks

    async def read_back(self, number: int, written: bytes) -> bytes | None:
        """Return what any block holds after a write, even one that failed and left the tag idle.

        None if the chip never gives the block out.
        """
        return (await self.read_back_run(number, 1))[0]

    async def read(self, first: int, count: int) -> list[bytes]:
        """Return all these blocks. After a short answer, the rest is asked for."""
        blocks: list[bytes] = []
        while left := count - len(blocks):
            part = await self.air.read(self.tag, first + len(blocks), left)
            sizes = {*map(len, (*blocks[:1], *part)), self.block_size} - {None}
            if not 0 < len(part) <= left or len(sizes) > 1 or 0 in sizes:
                text = plural("The reader did not return block {n} as requested.",
                              "The reader did not return blocks {n} as requested.")  # fmt: skip
                raise Malformed(tr(text, n=spans(range(first, first + count))))
            blocks += part
        return [data[::-1] for data in blocks] if self.state.blocks_reversed else blocks

    async def try_read(self, first: int, count: int) -> list[bytes] | Gap:
        """Return the blocks, or why the tag, which is still there, did not give them.

        Silence and a radio error get a second try. An error on the line has had its tries. It is
        raised where it would leave the chip or a change in doubt, or if the line seems dead.
        """
        for _ in range(2):
            try:
                blocks = await self.read(first, count)
            except OutOfRange:
                return Gap.REFUSED
            except LINE_ERRORS as error:
                self._line_errors += 1
                only_a_gap = self.state.measured and self.targets is None
                if not only_a_gap or self._line_errors >= _MOST_LINE_ERRORS:
                    raise
                await self.recover(error)
                return Gap.LINE_ERROR
            except REFUSALS as error:
                await self.recover(error)
                if isinstance(error, TagRefused):
                    return Gap.REFUSED
                failure = error
            else:
                self._line_errors = 0
                return blocks
        if isinstance(failure, NoTag):
            return Gap.SILENCE
        self.state.radio_error = failure
        return Gap.RADIO_ERROR if self.air.tells_refusals else Gap.REFUSED_OR_RADIO_ERROR

    async def recover(self, error: Exception) -> None:
        """After a refusal, make the tag listen again, or raise if it is gone."""
        standard = self.tag.standard
        if not isinstance(error, TagRefused) and self.tag not in await self.access.inventory(
            {standard}
        ):
            raise self.access.failed_searches.get(standard, self.taken_away()) from error


class CardDriver(BlockDriver[CardAir]):
    """An ISO 14443 A card, which must be selected first, and again after each refusal."""

    async def select(self) -> None:
        try:
            await self.air.select(self.tag)
        except NoTag as error:
            raise self.taken_away() from error

    async def begin(self) -> None:
        await self.select()

    async def recover(self, error: Exception) -> None:
        await self.select()

    async def read_back(self, number: int, written: bytes) -> bytes | None:
        await self.select()
        return await super().read_back(number, written)


def wrong_byte_order() -> Forbidden:
    return Forbidden(
        tr("The card's first block, as this reader returns it, does not begin with its UID."),
        tr("Bytes might be written in the wrong order, so nothing is written."),
    )
