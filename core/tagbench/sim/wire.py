"""The cable between a host and simulated readers."""

import asyncio
from collections.abc import Callable
from functools import reduce
from itertools import chain, zip_longest

from tagbench.link.line import Line
from tagbench.sim.reader import SimReader

TICK_SECONDS = 0.05


class Wire:
    def __init__(self, *readers: SimReader) -> None:
        self.readers = readers
        self.echoes = False
        """As many RS-485 adapters do."""
        self.damage: Callable[[bytes], bytes] = bytes
        """Applied to each thing that a reader sends."""
        self._deliver: Callable[[bytes], None] | None = None
        self._timer: asyncio.TimerHandle | None = None

    def plug(self, deliver: Callable[[bytes], None]) -> None:
        self.unplug()
        self._deliver = deliver
        self._timer = asyncio.get_running_loop().call_later(TICK_SECONDS, self._tick)

    def unplug(self) -> None:
        self._deliver = None
        if self._timer:
            self._timer.cancel()

    def from_host(self, data: bytes, line: Callable[[SimReader], Line | None]) -> None:
        """`line` gives the host's line settings, as that reader can tell them."""
        if self.echoes:
            self.to_host(data)
        replies = [sent for reader in self.readers if (sent := reader.feed(data, line(reader)))]
        for answer in [_collision(replies)] if len(replies) > 1 else chain(*replies):
            self.to_host(self.damage(answer))

    def to_host(self, data: bytes) -> None:
        if data and self._deliver:
            self._deliver(data)

    def _tick(self) -> None:
        self._timer = asyncio.get_running_loop().call_later(TICK_SECONDS, self._tick)
        for reader in self.readers:
            if data := reader.tick():
                self.to_host(self.damage(data))


def _collision(replies: list[list[bytes]]) -> bytes:
    """Readers that send at once, and not quite in step, leave a wrong checksum at the least."""
    columns = zip_longest(*map(b"".join, replies), fillvalue=0xFF)
    mixed = bytes(reduce(int.__and__, column) for column in columns)
    return mixed[:-1] + bytes([mixed[-1] ^ 0x55])
