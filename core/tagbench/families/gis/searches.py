"""One search for each standard. A GiS reader leaves anticollision to the host."""

from contextlib import suppress

from tagbench.errors import AirError, NoTag, TagError, TooManyTags, Unsupported
from tagbench.families.gis import questions
from tagbench.families.gis.commands import iso14443, iso15693
from tagbench.families.gis.field import RfField, type_a_tag
from tagbench.families.gis.pause import ReaderModePause
from tagbench.reader.search import wait_for_cards
from tagbench.tags.tag import Standard, Tag
from tagbench.text import tr

_MOST_ROUNDS = 128
_MOST_CARDS = 16


class Searches:
    def __init__(self, field: RfField, pause: ReaderModePause) -> None:
        self._field, self._pause, self._channel = field, pause, field.channel
        self._last_type_a: list[Tag] = []
        self.was_repeated = False
        """Whether the last search found its tags only after its first request."""

    async def run(self, standard: Standard) -> list[Tag]:
        self._field.standard, self.was_repeated = standard, False
        if standard is Standard.ISO15693:
            return await self._vicinity_tags()
        if standard is Standard.ISO14443A:
            return await self._type_a_cards()
        return await self._type_b_cards()

    async def _vicinity_tags(self) -> list[Tag]:
        """Search on two subcarriers, as the manual recommends, and on one, for Fujitsu chips."""
        known = self._field.two_subcarriers
        two_first = not known or any(known.values())
        first = await self._vicinity_uids(two_subcarriers=two_first)
        second = await self._vicinity_uids(two_subcarriers=not two_first)
        self.was_repeated = not first
        if second and not first and not self._field.waits_for_cards:
            await wait_for_cards()  # the tags may only have been slow to start
            first = await self._vicinity_uids(two_subcarriers=two_first)
        on_two, on_one = (first, second) if two_first else (second, first)
        if on_two:
            self._channel.learned.note(questions.HEARS_TWO_SUBCARRIERS, True)
        if on_one:
            self._channel.learned.note(questions.HEARS_ONE_SUBCARRIER, True)
        self._field.two_subcarriers = {uid: uid in on_two for uid in on_two + on_one}
        return [Tag(Standard.ISO15693, uid) for uid in self._field.two_subcarriers]

    async def _vicinity_uids(self, two_subcarriers: bool) -> list[bytes]:
        """ISO 15693-3 anticollision: ask again for each slot in which tags collided."""
        if not self._field.two_subcarriers and await self._is_empty(two_subcarriers):
            return []
        uids: list[bytes] = []
        masks = [(0, 0)]
        for _ in range(_MOST_ROUNDS):
            if not masks:
                return uids
            length, mask = masks.pop()
            command = iso15693.Inventory(
                two_subcarriers=two_subcarriers,
                mask_bits=length,
                mask=mask.to_bytes((length + 7) // 8),
            )
            with suppress(NoTag):
                for slot in (await self._pause.call_search(command)).each:
                    if slot.uid:
                        uids.append(slot.uid)
                    elif slot.result != iso15693.EMPTY and length < 60:
                        masks.append((length + 4, slot.number << length | mask))
        raise TooManyTags(
            tr("The tags cannot be told apart: there are too many, or there is radio noise."),
            tr("Take some of them away."),
        )

    async def _is_empty(self, two_subcarriers: bool) -> bool:
        """Ask in one slot, whose answer is short. It lists no tags: one may drown out another."""
        command = iso15693.Inventory(one_slot=True, two_subcarriers=two_subcarriers)
        try:
            slots = (await self._pause.call_search(command)).each
        except NoTag:
            return True
        except (AirError, TooManyTags):
            return False
        return all(slot.result == iso15693.EMPTY for slot in slots)

    async def _type_a_cards(self) -> list[Tag]:
        """Select and halt one card after another, until none answers the request."""
        cards: list[Tag] = []
        with suppress(NoTag):
            for _ in range(_MOST_CARDS):
                request = iso14443.RequestA(kind=iso14443.IDLE_A if cards else iso14443.ALL_A)
                with suppress(TooManyTags):  # several cards may garble each other's ATQA
                    if not await self._request_type_a(request):
                        return []
                tag = type_a_tag(await self._channel.call(iso14443.SelectA()))
                if tag in cards:
                    break
                cards.append(tag)
                await self._halt()
        # Where the field was not reset, the last search's cards are still halted, and the wake-up
        # has brought out only one of them.
        for tag in self._last_type_a if cards else ():
            if tag not in cards:
                with suppress(NoTag):
                    await self._field.select(tag)
                    cards.append(tag)
                    await self._halt()
        self._last_type_a = list(cards)
        return cards

    async def _request_type_a(self, request: iso14443.RequestA) -> bool:
        """Return False if the firmware lacks it. Reader mode refuses ISO 15693 searches too."""
        with suppress(Unsupported):
            await self._channel.call(request)
            return True
        with suppress(TagError):
            await self._pause.call_search(iso15693.Inventory(one_slot=True), also_refused=request)
        with suppress(Unsupported):
            await self._channel.call(request)
            return True
        return False

    async def _halt(self) -> None:
        with suppress(NoTag):  # a card does not answer a halt, and a reader may report that
            await self._channel.call(iso14443.Halt())

    async def _type_b_cards(self) -> list[Tag]:
        """At most one: the protocol has no anticollision for type B."""
        try:
            card = await self._channel.call(iso14443.RequestB())
        except (NoTag, Unsupported):  # the list of commands (4) does not have type B
            return []
        return [Tag(Standard.ISO14443B, card.pupi, speaks_apdu=bool(card.protocol[1] & 1))]
