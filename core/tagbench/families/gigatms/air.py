"""The air protocols of a GIGA-TMS reader. No command carries a UID, or more than one block."""

from collections.abc import Callable

from tagbench.commands.command import AnyCommand
from tagbench.errors import AirError, NoTag
from tagbench.families.gigatms import commands, questions
from tagbench.families.gigatms.protocols import ProtocolSwitch
from tagbench.reader.air import BlockAccess, CardAccess, ClassicAccess, Iso15693Access, IsoDepAccess
from tagbench.reader.learned import OpenQuestion
from tagbench.reader.wire_order import KEY_ORDER, WireOrder
from tagbench.tags.credentials import ClassicKey, KeySlot
from tagbench.tags.tag import Standard, Tag
from tagbench.text import tr


class _Blocks(BlockAccess):
    """The manual gives no byte order for blocks, so each protocol's is learned for itself."""

    order_question: OpenQuestion

    def __init__(self, switch: ProtocolSwitch) -> None:
        self._switch = switch
        self._order = WireOrder(switch.channel.learned, self.order_question)

    @property
    def order_known(self) -> bool:
        return self._order.known

    def settle_order(self, *, was_reversed: bool) -> None:
        self._order.settle(was_wrong=was_reversed)


class _Pages(_Blocks):
    """Blocks of four bytes."""

    tells_refusals = False
    read_command: Callable[..., AnyCommand]
    write_command: Callable[..., AnyCommand]

    async def confirm(self, tag: Tag) -> None:
        await self._switch.expect(tag, reselect=False)

    async def read(self, tag: Tag, first: int, count: int) -> list[bytes]:
        call, numbers = self._switch.channel.call, range(first, first + count)
        answers = [await call(self.read_command(block=number)) for number in numbers]
        return [self._order.convert(answer.data) for answer in answers]

    async def write(self, tag: Tag, number: int, data: bytes) -> None:
        sent = self._order.convert(data)
        await self._switch.channel.call(self.write_command(block=number, data=sent))


class GigaTmsIso15693(_Pages, Iso15693Access):
    read_command, write_command = commands.ReadVicinity, commands.WriteVicinity
    order_question = questions.ISO15693_ORDER
    most_bytes = 4
    block_sizes = range(4, 5)
    writes_registers = False

    async def read(self, tag: Tag, first: int, count: int) -> list[bytes]:
        await self._switch.before_card_command(commands.VICINITY)
        if self._switch.protocol != commands.VICINITY:
            await self.confirm(tag)
        return await super().read(tag, first, count)

    async def write(self, tag: Tag, number: int, data: bytes) -> None:
        try:
            await super().write(tag, number, data)
        except (AirError, NoTag) as error:
            if self.options.option_flag:
                error.advice = tr(
                    "This chip is written only with the option flag, which this reader may not "
                    "set. If the block is not locked, use a reader of another family."
                )
            raise


class GigaTmsSri(_Pages):
    read_command, write_command = commands.ReadSri, commands.WriteSri
    order_question = questions.SRI_ORDER


class GigaTmsType2(_Pages, CardAccess):
    read_command, write_command = commands.ReadUltralight, commands.WriteUltralight
    order_question = questions.TYPE2_ORDER

    async def select(self, tag: Tag) -> None:
        await self._switch.expect(tag, reselect=True)

    async def confirm(self, tag: Tag) -> None:
        """Nothing to do: only the selected card answers."""


class GigaTmsClassic(_Blocks, ClassicAccess):
    """There is no command to authenticate: each read and each write carries the key."""

    order_question = questions.CLASSIC_ORDER
    has_key_slots = False
    changes_values = False

    def __init__(self, switch: ProtocolSwitch) -> None:
        super().__init__(switch)
        self._key_order = WireOrder(switch.channel.learned, KEY_ORDER)
        self._key_b, self._key = False, bytes(6)
        """The key of the open sector, in the wire's order."""
        self._trial_read: dict[int, bytes] = {}
        """The block that was read to try the key, so that it need not be read again."""

    @property
    def key_order_known(self) -> bool:
        return self._key_order.known

    def settle_key_order(self, *, had_to_reverse: bool) -> None:
        self._key_order.settle(was_wrong=had_to_reverse)

    async def select(self, tag: Tag) -> None:
        await self._switch.expect(tag, reselect=True)

    async def authenticate(self, block: int, key_b: bool, key: ClassicKey | KeySlot) -> None:
        assert isinstance(key, ClassicKey)
        self._key_b, self._key = key_b, self._key_order.convert(key.value)
        self._trial_read.clear()
        self._trial_read[block] = await self._read(block)

    async def read(self, tag: Tag, first: int, count: int) -> list[bytes]:
        known, numbers = self._trial_read, range(first, first + count)
        blocks = [known.pop(n) if n in known else await self._read(n) for n in numbers]
        return [self._order.convert(block) for block in blocks]

    async def write(self, tag: Tag, number: int, data: bytes) -> None:
        self._trial_read.clear()
        sent = self._order.convert(data)
        await self._switch.channel.call(
            commands.WriteClassic(block=number, key_type=self._key_b, key=self._key, data=sent)
        )

    async def _read(self, number: int) -> bytes:
        command = commands.ReadClassic(block=number, key_type=self._key_b, key=self._key)
        return (await self._switch.channel.call(command)).data


class GigaTmsIsoDep(IsoDepAccess):
    def __init__(self, switch: ProtocolSwitch) -> None:
        self._switch = switch

    async def activate(self, tag: Tag) -> None:
        await self._switch.expect(tag, reselect=True, uid_may_change=True)
        type_b = tag.standard is Standard.ISO14443B
        await self._switch.channel.call(commands.Attrib() if type_b else commands.Rats())

    async def apdu(self, tag: Tag, data: bytes) -> bytes:
        kind = commands.ApduB if tag.standard is Standard.ISO14443B else commands.ApduA
        return (await self._switch.channel.call(kind(apdu=data))).data

    async def deactivate(self) -> None:
        await self._switch.deselect_card()
