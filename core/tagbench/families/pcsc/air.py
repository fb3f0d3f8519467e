"""The air protocols of ISO 14443, through the commands of part 3."""

from tagbench.errors import AirError, Refused, TagError, TagRefused
from tagbench.families.pcsc.card import Card
from tagbench.families.pcsc.commands import acr122, part3
from tagbench.families.pcsc.transparent import Session
from tagbench.hexbytes import chunks
from tagbench.link.pcsc.failures import no_card
from tagbench.reader.air import CardAccess, ClassicAccess, IsoDepAccess
from tagbench.tags.credentials import ClassicKey, KeySlot
from tagbench.tags.mifare import BLOCK_SIZE
from tagbench.tags.tag import Tag
from tagbench.text import tr

_PAGE_SIZE = 4
_READ, _WRITE, _ACK = 0x30, 0xA2, 0x0A
_INCREMENT, _DECREMENT = 1, 2


def of_size(data: bytes, size: int) -> bytes:
    if len(data) != size:
        raise AirError(tr("The tag's answer has the wrong length."))
    return data


class PcscClassic(ClassicAccess):
    most_blocks = 3
    """Each takes an APDU. With four, a whole sector would be read where one block is needed."""
    has_key_slots = False
    tells_refusals = False

    def __init__(self, card: Card) -> None:
        self._card = card
        self._selected: Tag | None = None
        self.changes_values = card.channel.has(acr122.ChangeValue)

    @property
    def _tag(self) -> Tag:
        if not self._selected:
            raise no_card()
        return self._selected

    async def select(self, tag: Tag) -> None:
        self._selected = tag
        await self._card.select(tag)

    async def authenticate(self, block: int, key_b: bool, key: ClassicKey | KeySlot) -> None:
        assert isinstance(key, ClassicKey)
        card, model = self._card, self._card.channel.model
        await card.confirm(self._tag)
        if card.keys.get(slot := model.load_slots[key_b]) != key.value:
            card.keys.pop(slot, None)
            try:
                await card.channel.call(part3.LoadKey(slot=slot, key=key.value))
            except Refused as error:
                error.advice = tr("Tagbench loads keys only into the reader's volatile memory.")
                raise
            card.keys[slot] = key.value
        key_type = part3.KEY_B if key_b else part3.KEY_A
        command = part3.Authenticate(block=block, key_type=key_type, slot=model.use_slots[key_b])
        await card.call(self._tag, command)

    async def read(self, tag: Tag, first: int, count: int) -> list[bytes]:
        commands = [part3.ReadBinary(block=n) for n in range(first, first + count)]
        return [of_size(data, BLOCK_SIZE) for data in await self._card.read_run(tag, commands)]

    async def write(self, tag: Tag, number: int, data: bytes) -> None:
        await self._card.call(tag, part3.UpdateBinary(block=number, data=data))

    async def change_value(self, block: int, amount: int) -> None:
        if not self.changes_values:
            await super().change_value(block, amount)  # refuses
        operation = _INCREMENT if amount > 0 else _DECREMENT
        command = acr122.ChangeValue(block=block, operation=operation, amount=abs(amount))
        await self._card.call(self._tag, command)


class PcscType2(CardAccess):
    """Once a transparent session has begun, the chip's own READ and WRITE take part 3's place."""

    most_blocks = 4
    tells_refusals = False

    def __init__(self, card: Card, session: Session) -> None:
        self._card, self._session = card, session

    async def select(self, tag: Tag) -> None:
        if not self._session.is_begun or tag != self._card.tag:
            await self._card.select(tag)
        elif self._session.is_open:
            await self._session.select(tag)
        else:
            await self._session.open(tag)

    async def read(self, tag: Tag, first: int, count: int) -> list[bytes]:
        """The chip gives four pages, and not every reader can be asked for fewer."""
        if self._session.is_begun:
            data = await self._session.exchange(bytes([_READ, first]), BLOCK_SIZE)
            if len(data) == 1:
                raise TagRefused(tr("The tag refused to give out block {n}.", n=first))
        else:
            data = (await self._card.call(tag, part3.ReadBinary(block=first))).data
        return chunks(of_size(data, BLOCK_SIZE), _PAGE_SIZE)[:count]

    async def write(self, tag: Tag, number: int, data: bytes) -> None:
        if not self._session.is_begun:
            await self._card.call(tag, part3.UpdateBinary(block=number, data=data))
            return
        answer = await self._session.exchange(bytes([_WRITE, number]) + data, 1, writes=True)
        if of_size(answer, 1)[0] & 0x0F != _ACK:
            raise TagRefused(tr("The tag did not accept block {number}.", number=number))


class PcscIsoDep(IsoDepAccess):
    def __init__(self, card: Card) -> None:
        self._card = card

    async def activate(self, tag: Tag) -> None:
        """A reset ends what other programs began: the first APDU fixes a DESFire's framing."""
        if not tag.speaks_apdu:
            raise TagRefused(tr("The reader presents this tag as a memory tag."))
        await self._card.select(tag)

    async def apdu(self, tag: Tag, data: bytes) -> bytes:
        return (await self._card.call(tag, part3.CardApdu(apdu=data))).data

    async def ats(self, tag: Tag) -> bytes:
        """Where only the historical bytes are told, the shortest ATS that has them."""
        try:
            told = (await self._card.call(tag, part3.GetAts())).data
        except (Refused, TagError):
            return b""
        return told if not told or told[0] == len(told) else bytes([len(told) + 2, 0]) + told
