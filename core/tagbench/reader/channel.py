"""Sends typed commands to one reader on a link, whatever carries them."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Iterable
from enum import Enum
from typing import TypeVar

from tagbench.commands.command import A, AnyCommand, Command
from tagbench.commands.dialect import Dialect, Route
from tagbench.errors import PortLost, Refused, RequestDamaged
from tagbench.link.link import Link
from tagbench.link.port import now
from tagbench.link.traffic import Traffic, wall_time
from tagbench.reader.events import Events, Lost
from tagbench.reader.learned import Learned

T = TypeVar("T")


class Channel(ABC):
    def __init__(self, link: Link, dialect: Dialect, route: Route) -> None:
        self.link = link
        self.dialect = dialect
        self.route = route
        self.features: frozenset[Enum] = frozenset()
        self.learned = Learned()
        self.events = Events()
        self.on_done: list[Callable[[AnyCommand], None]] = []
        """Called with each command that the reader has carried out."""
        self._listeners: list[Callable[[Traffic], None]] = []

    def has(self, command: type[AnyCommand]) -> bool:
        """Whether this reader's model has the command."""
        return command.spec.needs is None or command.spec.needs in self.features

    def attach(self) -> None:
        """Begin to report events. A channel that only probes for a reader is never attached."""
        self.link.on_lost.append(self._on_lost)

    def listen(self, listener: Callable[[Traffic], None]) -> None:
        """Pass the link's traffic to `listener` until `detach` is called."""
        self._listeners.append(listener)
        self.link.on_traffic.append(listener)

    def detach(self) -> None:
        while self._listeners:
            self.link.on_traffic.remove(self._listeners.pop())
        if self._on_lost in self.link.on_lost:
            self.link.on_lost.remove(self._on_lost)

    @abstractmethod
    async def call(self, command: Command[A]) -> A:
        """Carry out a command and return its answer. Only a repeatable command is retried."""

    @abstractmethod
    async def send(self, body: bytes, command: AnyCommand | None) -> list[bytes]:
        """Send a request once, and return its answers as the log shows them.

        `command` is what `body` means, if that is known.
        """

    def decode(self, command: Command[A], frames: list[bytes]) -> A:
        """Turn what `send` returned into the command's answer, or raise the error it reports."""
        answer = self.dialect.answer(command, frames)
        for watcher in self.on_done:
            watcher(command)
        return answer

    async def if_it_can(self, command: Command[A]) -> A | None:
        """Like `call`, but return None if the reader refuses: some firmware lacks commands."""
        try:
            return await self.call(command)
        except RequestDamaged:
            raise
        except Refused:
            return None

    async def in_bulk(self, reading: Callable[[], Awaitable[T]], *, for_write: bool = False) -> T:
        """Run a job that only reads. A channel that may doubt its answers can run it twice."""
        async with self.link.turn():
            return await reading()

    def keep_card(self) -> None:
        """Inside a turn: the user may go on by hand, so the card is to keep its state after it."""
        return

    async def follow(self, routes: Iterable[Route]) -> bool:
        """Switch to the first route on which the reader answers. Return False if there is none."""
        return self.route in routes and not self.link.failure

    async def check_route(self, route: Route, *, sets_line: bool) -> None:
        """Raise if the reader would be out of reach, or not alone, on that route."""
        return

    def _on_lost(self, error: PortLost) -> None:
        self.events.publish(Lost(wall_time(now()), error))
