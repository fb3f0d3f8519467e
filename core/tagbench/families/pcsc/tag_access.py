"""Tags through a PC/SC reader. The reader polls, and the service reports what comes and goes."""

import asyncio
from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager

from tagbench.errors import TagError
from tagbench.families.pcsc import air
from tagbench.families.pcsc.card import Card
from tagbench.families.pcsc.channel import PcscChannel
from tagbench.families.pcsc.commands import acr122, acs, supplement2
from tagbench.families.pcsc.transparent import ChipFrames, Session
from tagbench.families.pcsc.vicinity import PcscIso15693
from tagbench.families.pcsc.vicinity_frames import FramedIso15693
from tagbench.link.lock import uninterrupted
from tagbench.link.port import now
from tagbench.link.traffic import wall_time
from tagbench.reader.tag_access import TagAccess
from tagbench.reader.tag_events import TagArrived
from tagbench.tags.tag import ALL_STANDARDS, Standard, Tag


class PcscTags(TagAccess):
    channel: PcscChannel
    reports_tags = True

    def __init__(self, channel: PcscChannel, *, escapes: bool) -> None:
        """An ACR1552U gets no raw frames without `escapes`: it needs them to find tags again."""
        super().__init__(channel)
        self._link = channel.link
        self._card = card = Card(channel, self.selection)
        self._session = Session(card, self.pause.changes)
        self.classic = air.PcscClassic(card)
        self.type2 = air.PcscType2(card, self._session)
        self.iso_dep = air.PcscIsoDep(card)
        self._has_sessions = channel.has(supplement2.StartSession) and (
            escapes or not channel.has(acs.SetSetting1552)
        )
        if channel.has(acr122.RawFrame):
            self.raw = {Standard.ISO14443A: ChipFrames(card)}
        elif self._has_sessions:
            self.raw = {Standard.ISO14443A: self._session}
        if self._has_sessions and channel.has(supplement2.ActivateIso15693):
            self.raw = {**self.raw, Standard.ISO15693: self._session}
            self.iso15693 = FramedIso15693(self._session)
        elif Standard.ISO15693 in channel.model.standards:
            self.iso15693 = PcscIso15693(card)
        self._depth = 0
        self._reported = self._link.presence
        channel.watch(self._on_presence)

    @asynccontextmanager
    async def session(self) -> AsyncIterator[None]:
        async with super().session():
            await self._end_transparent_session()
            await self._link.wait_for_card_back()
            self._depth += 1
            try:
                yield
            finally:
                self._depth -= 1
                await self._end_transparent_session()

    async def inventory(self, standards: Collection[Standard] = ALL_STANDARDS) -> list[Tag]:
        await asyncio.sleep(0)  # it may send nothing, and a loop of them must not block the rest
        if self._link.failure:
            raise self._link.failure
        self.failed_searches, self._reported = {}, self._link.presence
        if self._session.is_open and (tag := self._card.tag) and tag.standard is Standard.ISO15693:
            if await self._session.hears(tag):
                return [tag]
            if self._session.is_open:  # else the service has failed, which says nothing of the tag
                return []
        try:
            tag = await self._card.find()
        except TagError as error:
            atr = self._card.atr
            self.failed_searches[(atr and atr.standard) or Standard.OTHER] = error
            return []
        return [tag] if tag else []

    async def wait_for_change(self, seconds: float) -> None:
        link, known = self._link, self._reported
        if link.failure:
            await asyncio.sleep(seconds)
        await link.wait_until(lambda: link.presence != known, seconds)
        self._reported = link.presence

    async def switch_field(self, on: bool) -> bool:
        """An interrupted transparent session leaves the reader blind, as if its field were off.

        Inside a job its end would come too late, and each empty search would wear the memory in
        which an ACR1552U stores its polling.
        """
        if not on or not self._has_sessions or self._depth:
            return False
        self._session.must_end = True
        async with self.session():
            return True

    def search_anew(self) -> None:
        self._card.doubt()

    async def _end_transparent_session(self) -> None:
        if self._session.must_end and not self._depth:
            await uninterrupted(self._session.end())

    def _on_presence(self) -> None:
        self.card = None
        if self.channel.has_card:
            self.channel.events.publish(TagArrived(wall_time(now())))
