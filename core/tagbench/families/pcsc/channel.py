"""Sends commands to a PC/SC reader: as APDUs or as escapes, and only those that its model has."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from tagbench.commands.command import A, AnyCommand, Command
from tagbench.commands.dialect import Dialect, Route
from tagbench.errors import Forbidden, Malformed, NoTag, TagError
from tagbench.families.pcsc.commands.acr122 import SelectTypeA
from tagbench.families.pcsc.commands.base import PcscCommand, Way
from tagbench.families.pcsc.commands.part3 import GetResponse, GetUid, ReadBinary
from tagbench.families.pcsc.models import Feature, Model
from tagbench.link.pcsc.failures import EscapesForbidden
from tagbench.link.pcsc.link import PcscLink
from tagbench.reader.channel import Channel
from tagbench.tags.atr import parse_atr
from tagbench.text import tr

_WAITING = 0x61
_STAND_IN_ATR = b"\x3b\x00"
"""Some drivers show this while an ACR122U has no card, so that it takes APDUs."""
_PASS_THROUGH = b"\xff\x00\x00\x00"
_LOAD_KEY = b"\xff\x82"
_LEAVE_IT_SELECTED = (GetUid().body(), SelectTypeA().body())


class PcscChannel(Channel):
    link: PcscLink

    def __init__(self, link: PcscLink, dialect: Dialect, model: Model) -> None:
        super().__init__(link, dialect, Route())
        self.model = model
        self.features = frozenset(model.features)
        self._watchers: list[Callable[[], None]] = []

    @property
    def has_card(self) -> bool:
        return self.link.presence.atr not in (b"", _STAND_IN_ATR)

    def watch(self, listener: Callable[[], None]) -> None:
        """Call `listener` whenever a card comes or goes, until `detach` is called."""
        self._watchers.append(listener)
        self.link.on_presence.append(listener)

    def detach(self) -> None:
        super().detach()
        while self._watchers:
            self.link.on_presence.remove(self._watchers.pop())

    def keep_card(self) -> None:
        self.link.keep_card()

    async def call(self, command: Command[A]) -> A:
        """An answer that is empty or misshapen gets one more try, where that is safe."""
        body = command.body()
        async with self.link.turn():
            frames = await self.send(body, command)
            try:
                return self.decode(command, frames)
            except (Malformed, TagError) as error:
                if not command.repeatable() or (frames[0] and isinstance(error, TagError)):
                    raise
            return self.decode(command, await self.send(body, command))

    async def read_run(self, commands: Sequence[ReadBinary]) -> list[bytes]:
        """Like `call` for each, but quicker, and with no second try."""
        frames = await self.link.transmit_run([each.body() for each in commands])
        pairs = zip(commands, frames, strict=False)
        return [self.decode(command, [frame]).data for command, frame in pairs]

    async def send(self, body: bytes, command: AnyCommand | None) -> list[bytes]:
        self._check(body, command)
        if isinstance(command, PcscCommand):
            way, on_air, extra = command.way, command.on_air, command.extra_seconds()
        else:
            way, on_air, extra = Way.EITHER if body[0] == 0xFF else Way.ESCAPE, True, 0.0
        async with self.link.turn():
            if way is Way.CARD or (way is Way.EITHER and self._takes_apdus):
                with suppress(*(NoTag,) if way is Way.EITHER and not on_air else ()):
                    return [
                        await self._transmit(body, on_air and body not in _LEAVE_IT_SELECTED, extra)
                    ]
            try:
                return [await self.link.escape(body, extra)]
            except EscapesForbidden as error:
                if way is Way.EITHER:
                    error.advice = error.what
                    error.what = tr("For now, this works only while a tag lies on the reader.")
                raise

    @property
    def _takes_apdus(self) -> bool:
        """A contact card or token would get what the reader does not take for itself."""
        atr = parse_atr(self.link.presence.atr)
        return bool(atr and (atr.contactless or Feature.ACR122 in self.features))

    async def _transmit(self, body: bytes, changes_card: bool, extra_seconds: float) -> bytes:
        await self.link.take_card()
        if changes_card:
            self.link.reset_on_release()
        answer = await self.link.transmit(body, extra_seconds)
        is_waiting = len(answer) == 2 and answer[0] == _WAITING
        if is_waiting and body[0] == 0xFF and Feature.ACR122 in self.features:
            return await self.link.transmit(GetResponse(size=answer[1]).body(), about=body)
        return answer

    def _check(self, body: bytes, command: AnyCommand | None) -> None:
        if command is None:
            command = self.dialect.recognise(body)
        if command:
            is_foreign = not self.has(type(command))
        else:
            is_foreign = body.startswith(_PASS_THROUGH) and Feature.ACR122 not in self.features
        if is_foreign:
            raise Forbidden(
                tr("The {model} is not known to have this command.", model=self.model.name),
                tr("On other readers the same bytes can change keys or settings permanently."),
            )
        if isinstance(command, PcscCommand):
            command.check()
        elif body.startswith(_LOAD_KEY) and any(body[2:3]):
            raise Forbidden(tr("Tagbench loads keys only into the reader's volatile memory."))
