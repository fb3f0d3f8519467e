"""Tags through a GIGA-TMS reader: one protocol at a time, and one tag of each."""

from contextlib import suppress

from tagbench.commands.command import AnyCommand
from tagbench.errors import NoTag, Unsupported
from tagbench.gigatms import commands
from tagbench.gigatms.commands import TYPE_A, TYPE_B, VICINITY
from tagbench.hexbytes import to_hex
from tagbench.link.traffic import Kind, Traffic
from tagbench.reader.channel import Channel
from tagbench.reader.tag_access import TagAccess
from tagbench.tags.chips import Chip
from tagbench.tags.tag import Standard, Tag
from tagbench.text import tr

_SEARCHES: dict[int, dict[Standard, AnyCommand]] = {
    TYPE_A: {Standard.ISO14443A: commands.GetUidA(), Standard.JEWEL: commands.GetUidTopaz()},
    TYPE_B: {Standard.ISO14443B: commands.GetUidB(), Standard.SRI: commands.GetUidSri()},
    VICINITY: {Standard.ISO15693: commands.GetUidVicinity()},
}


class GigaTmsTags(TagAccess):
    most_bytes = 4
    addressed = False

    def __init__(self, channel: Channel) -> None:
        super().__init__(channel)
        self.protocol: int | None = None
        self.polls: bool | None = None
        """Whether auto polling is on, None until it shows: no command asks."""
        self._polled_protocol: int | None = None
        self._answer_due = False
        self._last_answer = b""
        channel.listen(self._heard)

    async def inventory(self) -> list[Tag]:
        tags = []
        for protocol, searches in _SEARCHES.items():
            await self._select(protocol)
            for standard, command in searches.items():
                with suppress(NoTag, Unsupported):
                    tags.append(Tag(standard, await self._uid(command)))
        return tags

    async def confirm(self, tag: Tag) -> None:
        if self.protocol != VICINITY:
            await self._select(VICINITY)
        await self._expect(tag, commands.GetUidVicinity())

    async def read_blocks(self, tag: Tag, chip: Chip, first: int, count: int) -> list[bytes]:
        _require_plain(chip)
        return [
            (await self.channel.call(commands.ReadVicinity(block=number))).data
            for number in range(first, first + count)
        ]

    async def write_block(self, tag: Tag, chip: Chip, number: int, data: bytes) -> None:
        _require_plain(chip)
        await self.channel.call(commands.WriteVicinity(block=number, data=data))

    async def activate(self, tag: Tag) -> None:
        type_b = tag.standard is Standard.ISO14443B
        await self._select(TYPE_B if type_b else TYPE_A)
        await self._expect(tag, commands.GetUidB() if type_b else commands.GetUidA())
        await self.channel.call(commands.Attrib() if type_b else commands.Rats())

    async def apdu(self, tag: Tag, data: bytes) -> bytes:
        kind = commands.ApduB if tag.standard is Standard.ISO14443B else commands.ApduA
        return (await self.channel.call(kind(apdu=data))).data

    async def _uid(self, command: AnyCommand) -> bytes:
        return bytes((await self.channel.call(command)).uid)

    async def _expect(self, tag: Tag, command: AnyCommand) -> None:
        if (uid := await self._uid(command)) != tag.uid:
            raise NoTag(
                tr("The tag {uid} is gone; {other} lies there now.", uid=to_hex(tag.uid),
                   other=to_hex(uid)),
                tr("Lay the first tag on the reader again."),
            )  # fmt: skip

    async def _select(self, protocol: int) -> None:
        self.protocol = None
        await self.channel.call(commands.SelectProtocol(protocol=protocol))

    async def _prepare(self) -> None:
        if self.polls:
            self.borrowed, self._polled_protocol = True, self.protocol
            await self.channel.call(commands.SetAutoPolling(state=commands.POLLING_OFF))

    async def _resume(self) -> None:
        if self._polled_protocol is not None:
            await self._select(self._polled_protocol)
        await self.channel.call(commands.SetAutoPolling(state=commands.POLLING_ON))

    def _heard(self, traffic: Traffic) -> None:
        """Auto polling shows in a UID that nobody asked for, and that is not late or doubled."""
        frame = traffic.data
        if traffic.kind is Kind.SILENCE:
            self._answer_due = True
        elif traffic.kind is Kind.ANSWER:
            self._answer_due, self._last_answer = False, frame
        elif traffic.kind is Kind.UNASKED:
            doubled, self._last_answer = frame == self._last_answer, b""
            is_uid = len(frame) > 10 and frame[3] - 1 in _SEARCHES and frame[4:6] == b"\x00\x01"
            if is_uid and not doubled and not self._answer_due:
                self.polls, self.protocol = True, frame[3] - 1

    def _noticed(self, command: AnyCommand) -> None:
        super()._noticed(command)
        if isinstance(command, commands.SelectProtocol):
            self.protocol = command.protocol
        elif isinstance(command, commands.SetAutoPolling):
            self.polls = command.state == commands.POLLING_ON


def _require_plain(chip: Chip) -> None:
    if chip.block_size not in (None, 4):
        raise Unsupported(
            tr(
                "This reader handles blocks of 4 bytes only; the {chip} has blocks of {size}.",
                chip=tr(chip.name),
                size=chip.block_size,
            ),
            tr("Use a reader of another family."),
        )
