"""ISO 15693 blocks through part 3. The reader chooses one tag, and addresses it."""

from collections.abc import Mapping
from contextlib import suppress

from tagbench.errors import AirError, Forbidden, Refused, TagRefused
from tagbench.families.pcsc.air import of_size
from tagbench.families.pcsc.card import Card
from tagbench.families.pcsc.commands import acs, part3
from tagbench.families.pcsc.questions import BLOCK_NUMBER
from tagbench.reader.air import Iso15693Access
from tagbench.tags.tag import SystemInfo, Tag
from tagbench.text import tr

_SIZE = 4
_SHIFTS = {"p2": 0, "p1": 8}
_NEAR, _MIDDLE, _FAR = _TRIED = (1, 8, 255)
"""As a high byte, only the first is on any tag: the largest have 2048 blocks."""

Trial = Mapping[int, bytes | None]
"""What came for each number in one of P1 and P2. None is a refusal."""


def block_number_place(zero: bytes | None, trials: Mapping[str, Trial]) -> str | None:
    """Return the place that acts as a block's number while the other does not, if just one does.

    `zero` is block 0. The other place is either ignored, or the number's high byte.
    """

    def is_ignored(trial: Trial) -> bool:
        return all(data == zero for data in trial.values())

    def may_be_high_byte(trial: Trial, other: Trial) -> bool:
        is_large = other[_FAR] is not None
        return not trial[_MIDDLE] and not trial[_FAR] and (is_large or not trial[_NEAR])

    def counts(trial: Trial, other: Trial) -> bool:
        if not any(trial.values()) or is_ignored(trial):
            return False
        if is_ignored(other):  # or it counts, on a large and blank tag
            return not may_be_high_byte(trial, other) or trial[_NEAR] != zero
        return may_be_high_byte(other, trial)

    pairs = (("p1", "p2"), ("p2", "p1"))
    places = [place for place, other in pairs if counts(trials[place], trials[other])]
    return places[0] if len(places) == 1 else None


def parse_system_info(tag: Tag, data: bytes) -> SystemInfo | None:
    """`data` is what follows the answer's flags. None if it is not about this tag."""
    if data[1:9] != tag.uid[::-1]:
        return None
    flags, rest = data[0], iter(data[9:])
    dsfid, afi = (next(rest, None) if flags & bit else None for bit in (1, 2))
    count, size = (next(rest, None), next(rest, None)) if flags & 4 else (None, None)
    if count is None or size is None:
        return SystemInfo(dsfid, afi)
    return SystemInfo(dsfid, afi, (size & 0x1F) + 1, count + 1)


class PcscIso15693(Iso15693Access):
    """It needs no `confirm`: each command goes only to the tag that it is meant for."""

    most_bytes = _SIZE
    block_sizes = range(_SIZE, _SIZE + 1)
    tells_refusals = False
    writes_registers = False

    def __init__(self, card: Card) -> None:
        self._card, self._learned = card, card.channel.learned
        self._told_nothing: set[Tag] = set()

    async def read(self, tag: Tag, first: int, count: int) -> list[bytes]:
        shift = _SHIFTS[await self._place(tag) or "p2"]
        return [await self._read(tag, n << shift) for n in range(first, first + count)]

    async def write(self, tag: Tag, number: int, data: bytes) -> None:
        if not (place := await self._place(tag)):
            raise Forbidden(
                tr("This tag does not show where the reader takes a block's number, so nothing "
                   "is written."),
                tr("First read an ISO 15693 tag whose blocks 0 and 1 differ."),
            )  # fmt: skip
        await self._card.call(tag, part3.UpdateBinary(block=number << _SHIFTS[place], data=data))

    async def system_info(self, tag: Tag) -> SystemInfo | None:
        return parse_system_info(tag, await self._ask(tag, acs.SYSTEM_INFO, b""))

    async def locks(self, tag: Tag, first: int, count: int) -> list[bool] | None:
        data = await self._ask(tag, acs.LOCKS, bytes([first, count - 1]))
        return [bool(byte & 1) for byte in data] or None

    async def _ask(self, tag: Tag, command: int, parameters: bytes) -> bytes:
        if self._card.channel.has(acs.VicinityCommand):
            with suppress(Refused):
                request = acs.VicinityCommand(command=command, parameters=parameters)
                return (await self._card.call(tag, request)).data
        return b""

    async def _read(self, tag: Tag, address: int) -> bytes:
        answer = await self._card.call(tag, part3.ReadBinary(block=address, size=_SIZE))
        return of_size(answer.data, _SIZE)

    async def _place(self, tag: Tag) -> str | None:
        if self._learned.get(BLOCK_NUMBER) is None and tag not in self._told_nothing:
            zero = await self._try(tag, 0)
            trials = {
                place: {n: await self._try(tag, n << shift) for n in _TRIED}
                for place, shift in _SHIFTS.items()
            }
            await self._card.select(tag)  # a lifted tag would have seemed to refuse
            if place := block_number_place(zero, trials):
                self._learned.note(BLOCK_NUMBER, place)
            else:
                self._told_nothing.add(tag)
        known = self._learned.get(BLOCK_NUMBER)
        return str(known) if known else None

    async def _try(self, tag: Tag, address: int) -> bytes | None:
        """A failure that may be a radio error counts as a refusal only the second time."""
        for _ in range(2):
            try:
                return await self._read(tag, address)
            except AirError:
                continue
            except TagRefused:
                break
        return None
