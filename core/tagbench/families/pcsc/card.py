"""The one tag that a PC/SC reader has chosen: which it is, and that commands still reach it."""

from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from tagbench.commands.command import A, Command
from tagbench.errors import AirError, NoTag, Refused, TagError, TagRefused
from tagbench.families.pcsc.channel import PcscChannel
from tagbench.families.pcsc.commands import acr122, part3
from tagbench.hexbytes import to_hex
from tagbench.link.pcsc.failures import no_card
from tagbench.link.pcsc.service import Presence
from tagbench.reader.selection import FreshSelection
from tagbench.tags.atr import Atr, parse_atr
from tagbench.tags.file_tree import has_random_uid
from tagbench.tags.tag import Standard, Tag
from tagbench.text import tr

T = TypeVar("T")
_LONG_UID_STARTS = {Standard.ISO15693: 0xE0, Standard.SRI: 0xD0}
_TYPE_B_HISTORICAL_SIZES = (8, 12)
"""Eight bytes of the ATQB, or from an ACR122U all of it."""


class Card:
    def __init__(self, channel: PcscChannel, selection: FreshSelection) -> None:
        self.channel = channel
        self.tag: Tag | None = None
        self.keys: dict[int, bytes] = {}
        """What is known to be in the reader's key slots."""
        self._link, self._selection = channel.link, selection
        self._looked_at: Presence | None = None
        """The service's state that `tag` belongs to. None once a failure has put it in doubt."""
        self._unusable: TagError | None = None
        self._confirmed_in: object | None = None
        """The hold in which the reader last gave this tag's UID."""
        self._searches_end = False

    @property
    def atr(self) -> Atr | None:
        return parse_atr(self._link.presence.atr)

    async def find(self) -> Tag | None:
        """Send nothing unless the service has reported a change, or a command has failed."""
        presence = self._link.presence
        if presence != self._looked_at:
            in_doubt = self._looked_at is None and self.tag is not None
            self.tag = self._unusable = None
            try:
                if self.channel.has_card:
                    self.tag = await self._identify(in_doubt)
            except NoTag:  # the service has yet to notice
                return None
            except TagRefused as error:
                self._unusable = error
            self._looked_at = presence
        if self._unusable:
            raise self._unusable.with_traceback(None)
        return self.tag

    async def call(self, tag: Tag, command: Command[A]) -> A:
        return await self._on(tag, lambda: self.channel.call(command))

    async def read_run(self, tag: Tag, commands: Sequence[part3.ReadBinary]) -> list[bytes]:
        return await self._on(tag, lambda: self.channel.read_run(commands))

    async def _on(self, tag: Tag, send: Callable[[], Awaitable[T]]) -> T:
        """Commands carry no UID, so each hold on the card begins by asking for it."""
        await self.confirm(tag)
        try:
            return await send()
        except TagError as error:
            if not isinstance(error, TagRefused):
                self.doubt()
            raise

    def doubt(self) -> None:
        """The tag may be gone: the service tells that only some tenths of a second later."""
        self._looked_at = None

    async def confirm(self, tag: Tag) -> None:
        if tag != self.tag or not self._link.hold or self._confirmed_in is not self._link.hold:
            try:
                uid = await self._uid(tag.standard)
            except NoTag:
                uid = b""
            self._expect(tag, uid)

    async def select(self, tag: Tag) -> None:
        """Activate the tag anew. Readers differ in whether they do that after a refusal."""
        if self._selection.uid == tag.uid and self._confirmed_in is self._link.hold:
            return
        target = await self._search() if self._is_type_a_memory else None
        if target:
            self._expect(tag, target.uid)
        else:
            await self._reset()
            self._expect(tag, await self._uid(tag.standard))
        self._selection.uid = tag.uid

    @property
    def _is_type_a_memory(self) -> bool:
        return bool(self.atr and self.atr.standard is Standard.ISO14443A)

    def _expect(self, tag: Tag, uid: bytes) -> None:
        is_random = tag.speaks_apdu and has_random_uid(tag) and uid[:1] == tag.uid[:1]
        if uid != tag.uid and not is_random:
            self._confirmed_in = None
            self.doubt()
            raise NoTag(
                tr("The tag {uid} is not on the reader.", uid=to_hex(tag.uid)),
                tr("Place the tag on the reader and hold it still."),
            )
        if tag == self.tag and self._looked_at is None:
            self._looked_at = self._link.presence
        elif tag != self.tag:
            self.tag, self._looked_at = tag, None
        self._note_hold()

    def _note_hold(self) -> None:
        if self._confirmed_in is not self._link.hold:  # another program may have loaded keys
            self.keys = {}
        self._confirmed_in = self._link.hold

    async def _identify(self, in_doubt: bool) -> Tag:
        atr, shown = self._contactless_atr(), self._link.presence.atr
        is_type_a = atr.standard is Standard.ISO14443A
        if is_type_a and (target := await self._search()):
            self._note_hold()
            self._selection.uid = target.uid
            return Tag(Standard.ISO14443A, target.uid, target.sak, speaks_apdu=False, atr=shown)
        try:
            if in_doubt:
                await self._reset()
            uid = await self._uid(atr.standard)
        except Refused as error:
            raise TagRefused(error.what, tr("This may be a contact card or a token.")) from error
        self._note_hold()
        standard = atr.standard or await self._standard_of_card(atr, uid)
        speaks_apdu = None if is_type_a else not atr.is_memory_card  # None has the chip probed
        return Tag(standard, uid, None, speaks_apdu, atr.likely_sak, shown)

    def _contactless_atr(self) -> Atr:
        if not self.channel.has_card:
            raise no_card()
        if not self.atr or not self.atr.contactless:
            raise TagRefused(
                tr("The card with the ATR {atr} is no contactless tag, so nothing is sent to it.",
                   atr=to_hex(self._link.presence.atr, " "))
            )  # fmt: skip
        return self.atr

    async def _uid(self, standard: Standard | None) -> bytes:
        self._contactless_atr()
        try:
            uid = (await self.channel.call(part3.GetUid())).uid
        except TagError:
            await self._reset()
            uid = (await self.channel.call(part3.GetUid())).uid
        start = _LONG_UID_STARTS.get(standard) if standard else None
        is_straight = start is None or (uid[0] == start and uid[-1] != start)
        return uid if is_straight else uid[::-1]

    async def _standard_of_card(self, atr: Atr, uid: bytes) -> Standard:
        """Only a type A card has an ATS."""
        if len(uid) != 4 or len(atr.historical) not in _TYPE_B_HISTORICAL_SIZES:
            return Standard.ISO14443A
        try:
            await self.channel.call(part3.GetAts())
        except (Refused, TagRefused, AirError):
            return Standard.ISO14443B
        return Standard.ISO14443A

    async def _reset(self) -> None:
        self.keys, self._selection.uid = {}, None
        try:
            self._contactless_atr()
            await self._link.reset_card()
        except (NoTag, AirError, TagRefused) as error:
            self.doubt()
            raise no_card() from error

    async def _search(self) -> acr122.Target | None:
        """One APDU selects the card and gives its SAK, on a reader that has a PN532."""
        if self.channel.has(acr122.SelectTypeA):
            with suppress(Refused, TagError):
                if not self._searches_end:  # or a search for a lifted card would go on and on
                    await self.channel.call(acr122.SetRetries())
                    self._searches_end = True
                target = await self.channel.call(acr122.SelectTypeA())
                return target if target.count else None
        return None
