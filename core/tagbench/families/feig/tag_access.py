"""Tags through a FEIG reader."""

from collections.abc import Collection
from contextlib import suppress

from tagbench.commands.command import A, AnyCommand, Command
from tagbench.errors import (
    AirError,
    LoginRequired,
    Malformed,
    NoAnswer,
    NoTag,
    NotNow,
    OutOfRange,
    Refused,
    TagError,
    TooManyTags,
    Unsupported,
)
from tagbench.families.feig import air, questions, status
from tagbench.families.feig.addresses import Addresses
from tagbench.families.feig.commands.configuration import (
    RAM,
    LogIn,
    ReadConfiguration,
    SetDefaultConfiguration,
    WriteConfiguration,
)
from tagbench.families.feig.commands.control import ResetCpu, ResetField, ResetSystem, SwitchField
from tagbench.families.feig.commands.inventory import DataSet, DataSets, Inventory
from tagbench.families.feig.iso_dep import FeigIsoDep
from tagbench.families.feig.models import Feature
from tagbench.families.feig.pause import ScanModePause
from tagbench.families.feig.sak import Saks
from tagbench.link.port import now, sleep_until
from tagbench.reader.login import Login
from tagbench.reader.search import CARD_START_SECONDS
from tagbench.reader.serial_channel import SerialChannel
from tagbench.reader.tag_access import TagAccess
from tagbench.tags.tag import ALL_STANDARDS, Standard, Tag
from tagbench.text import tr

UNKNOWN_AIR_SECONDS = 3.0
"""The time limit of tag commands where the reader's own cannot be read."""
_ONLY_NEW, _ANTICOLLISION = 0x01, 0x04
_MOST_PARTS = 64
_MARGIN_SECONDS = 0.3
_FIELD_OFF_SECONDS = 0.015
"""An RF reset switches the field off for so long, and may be answered at its start (6.6)."""


class FeigTags(TagAccess):
    channel: SerialChannel
    pause: ScanModePause
    iso_dep: FeigIsoDep
    type2: air.FeigType2
    topaz: air.FeigTopaz

    def __init__(self, channel: SerialChannel, login: Login) -> None:
        super().__init__(channel)
        self._login = login
        self._limits_read = False
        self._anticollision: int | None = None
        """CFG5's ONT byte, or None while it is not known."""
        self._addresses, self._saks = Addresses(channel.learned), Saks(self)
        self.pause = ScanModePause(channel, login)
        self.iso15693 = air.FeigIso15693(self)
        self.classic = air.FeigClassic(self)
        self.type2 = air.FeigType2(self, self._saks)
        self.my_d = air.FeigCard(self, block_size=8)
        self.topaz = air.FeigTopaz(self, self._addresses)
        self.iso_dep = FeigIsoDep(self, self._addresses)
        self.raw = air.raw_exchanges(self)

    async def inventory(self, standards: Collection[Standard] = ALL_STANDARDS) -> list[Tag]:
        try:
            sets = await self._inventory()
        except NoAnswer:  # the whole of it may be repeated, since it begins afresh
            await self._allow_for_a_longer_limit()
            sets = await self._inventory()
        self._addresses.remember(sets)
        tags = dict.fromkeys(each.tag for each in sets)
        return [await self._saks.completed(tag) for tag in tags]

    def typed_uid(self, tag: Tag) -> bytes:
        return self._addresses.of(tag)

    async def settle_assumptions(self, tags: list[Tag]) -> None:
        for tag in tags:
            with suppress(TagError, Refused, Malformed):
                await self._settle_with(tag)

    async def switch_field(self, on: bool) -> bool:
        if await self.channel.if_it_can(SwitchField(antenna=on)) is None:
            return False
        await sleep_until(now() + CARD_START_SECONDS)
        return True

    async def learn_limits(self) -> None:
        if self._limits_read or Feature.CLASSIC_PRO not in self.channel.features:
            return
        self.channel.air_seconds = max(self.channel.air_seconds, UNKNOWN_AIR_SECONDS)
        with suppress(LoginRequired, Refused):  # tags may be open while the settings are not
            for number in (1, 5):
                self._follow_settings(number, await self._block(number))
        self._limits_read = True

    async def call(self, command: Command[A]) -> A:
        try:
            return await self._login.call(command)
        except NotNow:
            if not await self.pause.is_scanning():
                raise
        await self.pause.pause()
        try:
            return await self._login.call(command)
        except NotNow as error:
            raise NotNow(
                tr("The reader stays in scan mode, though that is switched off in its RAM."),
                tr("Switch scan mode off in its configuration, save that, and restart the reader."),
            ) from error

    async def _settle_with(self, tag: Tag) -> None:
        sak = tag.sak
        if tag.standard is Standard.ISO14443A and self._saks.in_doubt:
            sak = await self._saks.ask(tag)
        if tag.speaks_apdu:
            await self.iso_dep.activate(tag)
            await self.iso_dep.settle_crc(tag)
        elif tag.standard is Standard.JEWEL:
            await self.topaz.read(tag, 0, 1)
        elif sak == 0 and len(tag.uid) == 7:
            await self.type2.select(tag)
            await self.type2.read(tag, 0, 1)

    async def _inventory(self) -> list[DataSet]:
        """By default the reader reports a tag once and then silences it (4.6)."""
        mode, learned = self._anticollision, self.channel.learned
        if (
            Feature.PRESENCE_CHECK in self.channel.features
            and learned.get(questions.PRESENCE_CHECK) is not False
            and (mode or 0) & _ONLY_NEW
            and (mode or 0) & _ANTICOLLISION
        ):
            try:
                return await self._data_sets(presence=True)
            except (OutOfRange, Unsupported):
                self._limits_read = False  # or the reader has restarted with other settings
                await self.learn_limits()
                if self._anticollision == mode:
                    learned.note(questions.PRESENCE_CHECK, False)
        if mode is None or mode & _ONLY_NEW:
            await self.call(ResetField())
            await sleep_until(now() + _FIELD_OFF_SECONDS + CARD_START_SECONDS)
        return await self._data_sets(presence=False)

    async def _data_sets(self, presence: bool) -> list[DataSet]:
        """Fetch all parts of one inventory, and note in `failed_searches` what went wrong."""
        self.failed_searches = {}
        sets: list[DataSet] = []
        try:
            for part in range(_MOST_PARTS):
                answer = await self.call(Inventory(more=part > 0, presence=presence))
                sets += (each for each in answer.sets if each.understood)
                self._note_failures(answer)
                if not answer.more:
                    break
        except NoTag:
            pass
        except (AirError, TooManyTags) as error:
            if not sets:
                raise
            self.failed_searches[Standard.OTHER] = error
        except Malformed as error:
            if not sets:
                raise
            self.failed_searches[Standard.OTHER] = TagError(error.what, error.advice)
        return sets

    def _note_failures(self, answer: DataSets) -> None:
        """The status does not tell which standard's search failed, so it counts as OTHER."""
        if answer.status in (status.RF_ERROR, status.OVERFLOW):
            error = status.STATUSES[answer.status].error(Inventory().summary())
            assert isinstance(error, TagError)
            self.failed_searches[Standard.OTHER] = error
        standards = [each.standard for each in answer.sets if not each.understood]
        if answer.rest:
            standards.append(Standard.OTHER)
        for standard in standards:
            self.failed_searches[standard] = TagError(
                tr("The reader listed a tag in a form that the manual does not describe."),
                tr("The traffic log has its bytes."),
            )

    async def _allow_for_a_longer_limit(self) -> None:
        """After silence, see whether another model's CFG1 holds a long limit at the usual place."""
        if Feature.CLASSIC_PRO not in self.channel.features and not self._limits_read:
            with suppress(LoginRequired, Refused, Malformed):
                limit = min(_response_seconds(await self._block(1)), 60)
                self.channel.air_seconds = max(self.channel.air_seconds, limit)
            self._limits_read = True

    async def _block(self, number: int) -> bytes:
        return (await self._login.call(ReadConfiguration(location=RAM, number=number))).content

    def _follow_settings(self, number: int, block: bytes) -> None:
        if number == 1:
            self.channel.air_seconds = _response_seconds(block)
            self.type2.fit_writes_into(_reader_limit(block))
        elif number == 5:
            self._anticollision = block[11]

    def _on_command_done(self, command: AnyCommand) -> None:
        super()._on_command_done(command)
        if isinstance(command, WriteConfiguration) and Feature.CLASSIC_PRO in self.channel.features:
            if command.location == RAM:
                self._follow_settings(command.number, command.content)
        elif isinstance(command, SetDefaultConfiguration | ResetCpu | ResetSystem | LogIn):
            self._limits_read, self._anticollision = False, None
        if isinstance(command, LogIn):
            self.channel.learned.note(questions.NEEDS_LOGIN, True)


def _reader_limit(cfg1: bytes) -> float:
    """Return the seconds that the reader allows a tag command: its TR-RESPONSE-TIME (4.2)."""
    return int.from_bytes(cfg1[6:8]) / 10


def _response_seconds(cfg1: bytes) -> float:
    """Return how long to wait for the answer to a tag command."""
    return max(_reader_limit(cfg1), 0.5) + _MARGIN_SECONDS
