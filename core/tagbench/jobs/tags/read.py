"""Finds out what a tag is, and reads it: in one go, or in slices that leave the port to others."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from math import inf
from typing import Any

from tagbench.chips.block_driver import LINE_ERRORS, BlockDriver
from tagbench.chips.driver import ChipDriver
from tagbench.chips.registry import driver_for, identify
from tagbench.errors import Garbled, TagbenchError, TagError, Unsupported
from tagbench.jobs.tags.backup import was_written_unconfirmed
from tagbench.jobs.tags.hidden import find_or_explain
from tagbench.jobs.tags.inventory import failed_searches, not_on_the_reader
from tagbench.link.port import now
from tagbench.progress import Progress, unwatched
from tagbench.reader.ability import Ability
from tagbench.reader.reader import Reader
from tagbench.tags.content import Content
from tagbench.tags.credentials import Credential
from tagbench.tags.memory import Gap, Memory
from tagbench.tags.tag import AirProtocol, Tag
from tagbench.text import tr

_TRIES_ON_A_BAD_LINE = 3
_LONGEST_SLICE_SECONDS = 2.0
"""A slice's answers are confirmed only at its end, so a reader that is lost takes them with it."""


class TagRead:
    """One tag's read. Each call of `advance` goes on where the last one stopped or failed."""

    def __init__(
        self, reader: Reader, uid: bytes | None = None, credentials: Iterable[Credential] = ()
    ) -> None:
        self.reader = reader
        self.content: Content | None = None
        """What is known so far."""
        self.finished = False
        self._uid = uid
        self._credentials = tuple(credentials)
        self._driver: ChipDriver | None = None
        self._search_findings: list[str] = []
        self._has_more = False
        """Whether the last slice ended because its time was up."""
        self._rounds = 1
        """How often the gaps have been asked for, over all slices."""

    @property
    def has_radio_gaps(self) -> bool:
        """Whether blocks are missing that another try may well get."""
        content = self.content
        return isinstance(content, Memory) and any(
            gap.is_transient for gap in content.gaps.values()
        )

    async def advance(
        self, progress: Progress = unwatched, *, seconds: float = inf, quick: bool = False
    ) -> Content:
        """Read on for about `seconds`, or to the end. `quick` leaves out the less likely keys."""
        async with self.reader.tags().session():
            for tries_left in reversed(range(_TRIES_ON_A_BAD_LINE)):
                try:
                    await self._read_slices(progress, seconds, quick)
                except LINE_ERRORS as error:
                    if not tries_left or not await self._can_go_on_after(error):
                        raise
                else:
                    may_retry = tries_left and self._rounds < _TRIES_ON_A_BAD_LINE
                    if not (may_retry and self.finished and self._lost_on_the_line):
                        break
                    self._rounds += 1
                    self.retry_gaps()
        assert self.content
        return self.content

    def use(self, credentials: Iterable[Credential]) -> None:
        """Go on with these keys. Only what is still closed is read."""
        if (credentials := tuple(credentials)) != self._credentials:
            self._credentials = credentials
            if isinstance(self._driver, BlockDriver):
                self._driver.use(credentials)
            self._reopen()

    def retry_gaps(self) -> None:
        """Have only the blocks read that are missing because of radio errors."""
        if driver := self._driver_to_keep():
            driver.state.retry_gaps()
        self._reopen()

    def distrust(self, *, search_again: bool) -> None:
        """The tag may have changed: mark its blocks as stale, and have them read again.

        With `search_again`, the keys that have failed on it are tried again too.
        """
        if driver := self._driver_to_keep():
            driver.state.distrust(search_again=search_again)
        self._reopen()

    @property
    def _lost_on_the_line(self) -> bool:
        driver = self._driver
        if not isinstance(driver, BlockDriver):
            return False
        return driver.state.query_unanswered or Gap.LINE_ERROR in driver.state.gaps.values()

    async def _can_go_on_after(self, error: Exception) -> bool:
        """Not if the reader is gone, nor if a read from the start might repeat a wrong key."""
        driver = self._driver
        if driver and not driver.repeatable and not isinstance(driver, BlockDriver):
            return False
        two_tries = [self.reader.place.route] * 2
        return isinstance(error, Garbled) or await self.reader.follow(two_tries)

    async def _read_slices(self, progress: Progress, seconds: float, quick: bool) -> None:
        until = now() + seconds
        await self._read_slice(progress, seconds, quick)
        while self._has_more and (left := until - now()) > 0:
            await self._read_slice(progress, left, quick)

    async def _read_slice(self, progress: Progress, seconds: float, quick: bool) -> None:
        start = self._driver
        saved = start.state.copy() if isinstance(start, BlockDriver) else None
        runs, self._has_more = count(), False

        def roll_back() -> None:
            self._driver = start
            if saved and isinstance(start, BlockDriver):
                start.state = saved.copy()

        async def run() -> TagbenchError | None:
            if next(runs):  # `in_bulk` runs this again if an answer may have been another's
                roll_back()
            driver = self._driver = start or await self._open()
            if not driver.repeatable:
                return None
            return await self._read(driver, progress, min(seconds, _LONGEST_SLICE_SECONDS), quick)

        try:
            failure = await self.reader.in_bulk(run)
            assert self._driver
        except BaseException:
            roll_back()
            raise
        if not self._driver.repeatable:
            failure = await self._read(self._driver, progress, seconds, quick)
        self._publish()
        if failure:
            raise failure

    def _driver_to_keep(self) -> BlockDriver[Any] | None:
        """Drop a driver that has met only radio errors: they may have hidden the true chip."""
        driver = self._driver
        if isinstance(driver, BlockDriver) and (driver.state.blocks or not self.has_radio_gaps):
            return driver
        self._driver = None
        return None

    def _reopen(self) -> None:
        if not isinstance(self._driver, BlockDriver):
            self._driver = None
        self._publish()
        self.finished = False

    async def _open(self) -> ChipDriver:
        driver = await open_tag(self.reader, self._uid, self._credentials)
        if self._uid is None:
            self._search_findings = failed_searches(self.reader.tags())
        return driver

    async def _read(
        self, driver: ChipDriver, progress: Progress, seconds: float, quick: bool
    ) -> TagbenchError | None:
        """Return an error of tag or line, not raise it, so that what was read before is kept."""
        if not isinstance(driver, BlockDriver):
            self.content = await driver.read_all(progress)
            return None
        try:
            self._has_more = await driver.continue_read(
                progress, quick=quick, until=now() + seconds
            )
        except (TagError, *LINE_ERRORS) as error:
            return error
        return None

    def _publish(self) -> None:
        driver = self._driver
        if not isinstance(driver, BlockDriver):
            self.finished = driver is not None
            return
        self._uid, self.finished = driver.tag.uid, driver.state.finished
        memory = driver.memory()
        self.content = replace(memory, findings=(*memory.findings, *self._search_findings))


async def read_tag(
    reader: Reader,
    uid: bytes | None = None,
    credentials: Iterable[Credential] = (),
    progress: Progress = unwatched,
) -> Content:
    return await TagRead(reader, uid, credentials).advance(progress)


async def open_tag(
    reader: Reader,
    uid: bytes | None,
    credentials: Iterable[Credential] = (),
    found: Tag | None = None,
) -> ChipDriver:
    """Inside a session: return a driver for the tag with that UID, or for the only tag.

    Give the tag as `found` if this session's last inventory has listed it.
    """
    access = reader.tags()
    tag = found or await find_or_explain(reader, uid)
    chip = await identify(access, tag)
    if chip.protocol is AirProtocol.ISO_DEP:
        reader.tags(Ability.APDU)  # raises, with the reason, on a model without APDUs
    elif uid not in (None, tag.uid):  # its UID only looks like a random one
        raise not_on_the_reader(uid)
    if driver := driver_for(access, tag, chip, credentials):
        if isinstance(driver, BlockDriver) and not driver.air.order_known:
            driver.written_unconfirmed = await was_written_unconfirmed(tag)
        return driver
    raise Unsupported(
        tr("This reader gives the UID of the {chip}, but cannot reach its memory.",
           chip=tr(chip.name))
    )  # fmt: skip
