"""The RF field of a simulated reader, and the tags in it."""

import random
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from tagbench.link.port import now
from tagbench.sim.air_quirks import BAD_BLOCK, BAD_SEARCH, FAILING_BLOCK, NO_CARD_WAIT, RADIO_ERRORS
from tagbench.sim.quirks import Quirk
from tagbench.sim.tags.tag import Card, Nak, SimTag
from tagbench.sim.tags.vicinity import VicinityTag, blocks_read_by
from tagbench.tags.tag import Standard

T = TypeVar("T", bound=SimTag)
_CARD_SECONDS = 0.005
"""A card needs this long without field to reset, and as long again to start."""


class RadioError(Exception):
    """A tag's answer was damaged on the air. Each reader has its own status for that."""


class Field:
    def __init__(self) -> None:
        self.quirks: set[Quirk] = set()
        """The set of its reader, which catches `RadioError` if it lists `AIR_QUIRKS`."""
        self.tags: list[SimTag] = []
        self.powered = True
        self.selected: Card | None = None
        self.distance = 0.0
        """How far away the tags are: 0 is on the antenna, 1 is out of range."""
        self._random = random.Random(0)
        self._off_since = self._cards_ready_at = float("-inf")

    def heard(self, threshold: float = 0.4) -> bool:
        """Whether a tag is heard at a receiver threshold from 0 to 1. The formula is invented."""
        margin = min(1 - 0.75 * self.distance - 0.15 - threshold, threshold - 0.12)
        return margin > 0.1 or self._random.random() < 0.5 + 5 * margin

    def disturb_read(self, first: int, count: int = 1) -> None:
        """Raise RadioError if a quirk spoils the answer that carries these blocks."""
        has_bad_block = BAD_BLOCK in self.quirks and first <= FAILING_BLOCK < first + count
        if has_bad_block or RADIO_ERRORS in self.quirks:
            raise RadioError

    def disturb_search(self, standard: Standard) -> None:
        """Raise RadioError if a quirk spoils every search for this standard."""
        if BAD_SEARCH in self.quirks and standard is Standard.ISO14443B:
            raise RadioError

    def lay_on(self, tag: SimTag) -> None:
        tag.power_off()
        self.tags.append(tag)

    def take_off(self, tag: SimTag) -> None:
        self.tags.remove(tag)
        if self.selected is tag:
            self.selected = None

    def switch(self, powered: bool) -> None:
        if powered == self.powered:
            return
        self.powered = powered
        if NO_CARD_WAIT not in self.quirks:
            self._reset_tags()
        elif not powered:
            self._off_since = now()
        elif now() - self._off_since >= _CARD_SECONDS:
            self._reset_tags()
            self._cards_ready_at = now() + _CARD_SECONDS

    def reset(self) -> None:
        """Switch the field off for long enough to reset the tags, and on again."""
        self.powered = True
        self._reset_tags()
        if NO_CARD_WAIT in self.quirks:
            self._cards_ready_at = now() + _CARD_SECONDS

    def _reset_tags(self) -> None:
        self.selected = None
        for tag in self.tags:
            tag.power_off()

    def all(self, kind: type[T]) -> list[T]:
        """Return the tags of this kind that have power, and have had time to start."""
        if not self.powered or now() < self._cards_ready_at:
            return []
        return [tag for tag in self.tags if isinstance(tag, kind)]

    def cards(self, standard: Standard, halted_too: bool) -> list[Card]:
        cards = (card for card in self.all(Card) if card.standard is standard)
        return [card for card in cards if halted_too or not card.halted]

    def select(self, card: Card | None) -> None:
        if self.selected:
            self.selected.deselect()
        self.selected = card
        if card:
            card.halted = False

    def halt(self) -> None:
        if self.selected:
            self.selected.halted = True
        self.select(None)

    @contextmanager
    def talking(self) -> Iterator[None]:
        """Wrap an exchange with the selected card. A NAK deselects the card, as on a real one."""
        try:
            yield
        except Nak:
            self.select(None)
            raise

    def vicinity(self, request: bytes) -> list[bytes]:
        """Send a request to all ISO 15693 tags, and return their answers."""
        answers = (tag.answer(request) for tag in self.all(VicinityTag))
        heard = [answer for answer in answers if answer is not None]
        if heard and (blocks := blocks_read_by(request)):
            self.disturb_read(blocks.start, len(blocks))
        return heard

    def slots(self, request: bytes) -> list[list[VicinityTag]]:
        """Return, for each time slot of an ISO 15693 inventory, the tags that answer in it."""
        flags, rest = request[0], request[2:]
        afi, rest = (rest[0], rest[1:]) if flags & 0x10 else (0, rest)
        slots: list[list[VicinityTag]] = [[] for _ in range(1 if flags & 0x20 else 16)]
        for tag in self.all(VicinityTag):
            slot = tag.slot(afi, rest[0], int.from_bytes(rest[1:], "little"))
            if slot is not None and tag.can_answer(flags):
                slots[slot % len(slots)].append(tag)
        return slots
