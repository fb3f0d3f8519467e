"""Collects what a reader sends for the card that lies on it."""

import asyncio

from tagbench.link.port import now
from tagbench.link.traffic import wall_time
from tagbench.reader.events import CardOnBus, CardSent, Event, StrayText

_QUIET_SECONDS = 0.15
_LONGEST_OUTPUT_SECONDS = 2.0
"""Some readers repeat a card without a pause."""


class Listener:
    """Pass `hear` to `reader.events.heard_by`."""

    def __init__(self) -> None:
        self.cards: list[bytes] = []
        """The reader's own output, card by card."""
        self.outputs: list[bytes] = []
        """With what may be another reader's card, or none. It counts only if it was predicted."""
        self._heard = asyncio.Event()
        self._since = float("-inf")

    @property
    def received(self) -> bytes:
        return b"".join(self.cards)

    @property
    def everything(self) -> bytes:
        return b"".join(self.outputs)

    def hear(self, event: Event) -> None:
        if event.time < self._since:
            return
        if isinstance(event, CardSent):
            self.cards.append(event.data)
        if isinstance(event, CardSent | CardOnBus | StrayText):
            self.outputs.append(event.data)
            self._heard.set()

    def forget(self) -> None:
        """Drop what has come so far, also if its event is still to be published."""
        self._since = wall_time(now())
        self.cards.clear()
        self.outputs.clear()
        self._heard.clear()

    async def wait(self, seconds: float) -> bool:
        """Wait this long for output to begin, and then for its end. Return whether any came."""
        if not await self._more_within(seconds):
            return False
        deadline = now() + _LONGEST_OUTPUT_SECONDS
        while now() < deadline and await self._more_within(_QUIET_SECONDS):
            pass
        return True

    async def _more_within(self, seconds: float) -> bool:
        try:
            await asyncio.wait_for(self._heard.wait(), seconds)
        except TimeoutError:
            return False
        self._heard.clear()
        return True
