"""Raw frames to a tag: through an ACR122U's chip, or in a session by supplement 2."""

from contextlib import suppress

from tagbench.errors import FileError, Refused, TagbenchError, TagError, Unsupported
from tagbench.families.pcsc.card import Card
from tagbench.families.pcsc.commands import acr122, acs, supplement2
from tagbench.families.pcsc.settings.common import POLLING_KEY
from tagbench.link.pcsc.failures import EscapesForbidden, no_card
from tagbench.link.port import now, sleep_until
from tagbench.reader.air import RawExchange
from tagbench.reader.temporary import ChangeKind, Note, TemporaryChanges
from tagbench.tags.file_tree import has_random_uid
from tagbench.tags.tag import Standard, Tag
from tagbench.text import tr

_POLLS = 0x01
_POLLING_SECONDS = (0.25, 0.5, 1.0, 2.5)
_READ_UID, _READ_SIZE = b"\x30\x00", 16
_INVENTORY_OF = b"\x26\x01\x40"
"""An ISO 15693 inventory in one slot, whose mask is a whole UID."""
_ANSWER_MICROSECONDS, _WRITE_MICROSECONDS = 9_000, 38_000
"""How long the reader waits for a tag. ISO 15693 gives a write 20 ms."""
_FIELD_RESET_SECONDS = 0.01


class ChipFrames(RawExchange):
    def __init__(self, card: Card) -> None:
        self._card = card

    async def exchange(self, frame: bytes, answer_size: int, *, writes: bool = False) -> bytes:
        if not self._card.tag:
            raise no_card()
        return (await self._card.call(self._card.tag, acr122.RawFrame(frame=frame))).data


class Session(RawExchange):
    """The first frame opens it. It lasts for the job, as its end would undo a tag's password."""

    reaches_hidden_tags = False

    def __init__(self, card: Card, changes: TemporaryChanges) -> None:
        self._card, self._channel, self._changes = card, card.channel, changes
        self._hold: object | None = None
        self.must_end = False
        self._note: Note | None = None
        self._polling = b""
        """The polling setting, for as long as it may be switched off."""

    @property
    def is_open(self) -> bool:
        return self._hold is not None and self._hold is self._channel.link.hold

    @property
    def is_begun(self) -> bool:
        """A failed call ends the hold on the card, but the reader stays in its session."""
        return self._hold is not None

    async def exchange(self, frame: bytes, answer_size: int, *, writes: bool = False) -> bytes:
        if not (tag := self._card.tag):
            raise no_card()
        if tag.likely_sak:  # a session would cost a Classic's read more than it tells
            raise Unsupported(tr("This reader cannot send a chip's own commands."))
        await self.open(tag)
        return await self.send(frame, writes=writes)

    async def open(self, tag: Tag) -> None:
        """Does nothing if it is open. An ACR1552U may begin it with the field off."""
        if self.is_open:
            return
        await self._card.confirm(tag)
        self.must_end = True
        with suppress(FileError):  # if it never ends, the next connection must do that
            self._note = self._note or self._changes.note(ChangeKind.FIELD, {"on": True})
        await self._channel.call(supplement2.StartSession())
        self._hold = self._channel.link.hold
        await self._channel.if_it_can(supplement2.SwitchSessionField())
        await self.select(tag)

    async def send(self, frame: bytes, *, writes: bool = False) -> bytes:
        limit = _WRITE_MICROSECONDS if writes else _ANSWER_MICROSECONDS
        command = supplement2.TimedTransceive(microseconds=limit, frame=frame)
        return (await self._channel.call(command)).data

    async def select(self, tag: Tag) -> None:
        """The reader takes any tag, and does not tell its UID. A type A card's first pages do."""
        try:
            if tag.standard is Standard.ISO15693:  # each frame names its tag
                await self._channel.call(supplement2.ActivateIso15693())
                return
            await self._channel.call(supplement2.ActivateTypeA())
            if not await self._may_be(tag):
                raise no_card()
        except TagError:
            self._card.doubt()
            raise

    async def reset_field(self) -> None:
        """A session that is not open has ended with the hold on the card, and so with a reset."""
        if self.is_open and (tag := self._card.tag):
            for state in (supplement2.FIELD_OFF, supplement2.FIELD_ON):
                await self._channel.call(supplement2.SwitchSessionField(state=state))
                await sleep_until(now() + _FIELD_RESET_SECONDS)
            await self.select(tag)

    async def hears(self, tag: Tag) -> bool:
        """Ask for an ISO 15693 tag. The reader does not poll meanwhile, so no event would tell."""
        for _ in range(2):
            try:
                if (await self.send(_INVENTORY_OF + tag.uid[::-1]))[2:] == tag.uid[::-1]:
                    return True
            except TagError:
                if not self.is_open:
                    break
        self._card.doubt()
        return False

    async def end(self) -> None:
        """What fails is tried again at the next job or poll, and must not hide a job's result."""
        self._hold = None
        with suppress(TagbenchError):
            with suppress(Refused, EscapesForbidden):
                await self._channel.call(supplement2.EndSession())
            if self._channel.has(acs.SetSetting1552):
                await self._restart_polling()
            self.must_end = False
        if note := self._note:
            self._note = None
            (note.abandon if self.must_end else note.remove)()

    async def _may_be(self, tag: Tag) -> bool:
        head = b""
        with suppress(TagError):
            head = await self.send(_READ_UID)
        if len(head) != _READ_SIZE:  # a password may hide even these pages
            await self._channel.call(supplement2.ActivateTypeA())
            return True
        return has_random_uid(tag) or tag.uid in (head[:3] + head[4:8], head[:7])

    async def _restart_polling(self) -> None:
        """An ACR1552U finds tags again only after this. It stores the setting, hence the note."""
        channel = self._channel
        await channel.link.drop_card()
        on = self._polling or (await channel.call(acs.GetSetting1552(setting=acs.POLLING))).data
        if len(on) != 1 or not on[0] & _POLLS:
            return
        undo = {POLLING_KEY: {"before": True, "tried": [False]}}
        note, self._polling = self._changes.note(ChangeKind.SETTINGS, undo), on
        before = channel.link.presence
        try:
            try:
                off = bytes([on[0] & ~_POLLS])
                await channel.call(acs.SetSetting1552(setting=acs.POLLING, value=off))
            finally:
                await channel.call(acs.SetSetting1552(setting=acs.POLLING, value=on))
        except TagbenchError:
            note.abandon()
            raise
        note.remove()
        self._polling = b""
        channel.link.expect_card_back(before, _POLLING_SECONDS[on[0] >> 4 & 3])
