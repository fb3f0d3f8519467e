"""Typed commands to one reader on a link."""

from collections.abc import AsyncIterator, Callable, Iterable
from contextlib import asynccontextmanager
from enum import Enum

from tagbench.commands.command import A, AnyCommand, Command
from tagbench.commands.dialect import Dialect, Route
from tagbench.errors import (
    Malformed,
    NoAnswer,
    PortError,
    PortLost,
    Refused,
    RequestDamaged,
    Unsupported,
)
from tagbench.link.link import Exchange, Link
from tagbench.link.traffic import Traffic
from tagbench.text import tr

ATTEMPTS = 2
CONTROL_SECONDS = 0.6
PROBE_SECONDS = 0.1


class Channel:
    def __init__(self, link: Link, dialect: Dialect, route: Route) -> None:
        self.link = link
        self.dialect = dialect
        self.route = route
        self.features: frozenset[Enum] = frozenset()
        self.air_seconds = 1.0
        """The wait for a command that talks to a tag."""
        self.on_done: list[Callable[[AnyCommand], None]] = []
        """Told of each command that the reader has carried out."""
        self._listeners: list[Callable[[Traffic], None]] = []
        self._in_step = True
        self._marker_answer = b""

    def has(self, command: type[AnyCommand]) -> bool:
        return command.spec.needs is None or command.spec.needs in self.features

    def listen(self, listener: Callable[[Traffic], None]) -> None:
        """Hear the link's traffic until `detach`."""
        self._listeners.append(listener)
        self.link.on_traffic.append(listener)

    def detach(self) -> None:
        while self._listeners:
            self.link.on_traffic.remove(self._listeners.pop())

    async def call(self, command: Command[A]) -> A:
        if not self.has(type(command)):
            raise Unsupported(
                tr("This reader does not have the command “{title}”.", title=tr(command.spec.title))
            )
        body = command.body()
        async with self.link.turn():
            for _ in range(ATTEMPTS - 1 if command.repeatable() else 0):
                try:
                    return self.digest(command, await self.send(body, command))
                except (NoAnswer, RequestDamaged):
                    pass
            return self.digest(command, await self.send(body, command))

    async def if_it_can(self, command: Command[A]) -> A | None:
        """None if the reader refuses: many commands are missing on some firmware."""
        try:
            return await self.call(command)
        except RequestDamaged:
            raise
        except Refused:
            return None

    async def send(self, body: bytes, command: AnyCommand | None) -> list[bytes]:
        """One exchange, not repeated. `command` is what the body means, if that is known."""
        request = self.dialect.frame(body, self.route)
        timeout = self.air_seconds if self.dialect.on_air(body) else CONTROL_SECONDS
        async with self._turn():
            if not self._in_step:
                # An earlier answer may still come, and would pass for this one's. Readers answer
                # in order, so everything late is here once the marker's answer is.
                await self._mark(CONTROL_SECONDS)
            self._in_step = False
            frames = await self.link.exchange(
                Exchange(
                    self.dialect.key,
                    request,
                    self.dialect.answers,
                    lambda start: self._answers(request, command, start),
                    timeout + (command.extra_seconds() if command else 0.0),
                    self.dialect.gap,
                    lambda got: _plus(self.dialect.more(command, got), timeout),
                    self.dialect.mirrors(body),
                )
            )
            self._in_step = True
            return frames

    def digest(self, command: Command[A], frames: list[bytes]) -> A:
        answer = self.dialect.answer(command, frames)
        for watcher in self.on_done:
            watcher(command)
        return answer

    async def probe(self, seconds: float = PROBE_SECONDS) -> bytes:
        """One read-only exchange that only a reader of this family answers; returns the answer."""
        async with self._turn():
            await self._mark(seconds)
            return self._marker_answer

    async def follow(self, routes: Iterable[Route], seconds: float = CONTROL_SECONDS) -> bool:
        """Go over to the first of the routes on which the reader answers."""
        async with self.link.turn():
            start, found = self.route, False
            try:
                for self.route in routes:
                    try:
                        await self.probe(seconds)
                    except PortLost:
                        raise
                    except (NoAnswer, PortError):
                        continue
                    found = True
                    break
            finally:
                if not found:
                    self.route = start
            return found

    @asynccontextmanager
    async def _turn(self) -> AsyncIterator[None]:
        async with self.link.turn():
            if self.route.line and self.route.line != self.link.port.line:
                await self.link.configure(self.route.line)
            yield

    async def _mark(self, seconds: float) -> None:
        dialect, marker = self.dialect, self.dialect.marker
        request = dialect.frame(marker.body(), self.route)

        def answers(start: bytes) -> bool:
            if not dialect.may_answer(request, start):
                return False
            if not dialect.answers.sound(start):
                return True
            reply = dialect.open_answer(start, marker)
            if reply.problem:
                return bool(reply.code)  # a refusal counts if it names the command
            try:
                marker.answer_type().decode(reply.data, reply.given)
            except Malformed:
                return False
            return True

        self._in_step = False
        (self._marker_answer,) = await self.link.exchange(
            Exchange(
                dialect.key, request, dialect.answers, answers, seconds, dialect.gap, most_bytes=32
            )
        )
        self._in_step = True

    def _answers(self, request: bytes, command: AnyCommand | None, start: bytes) -> bool:
        late_marker = start == self._marker_answer and command != self.dialect.marker
        return not late_marker and self.dialect.may_answer(request, start)


def _plus(extra: float | None, seconds: float) -> float | None:
    return None if extra is None else extra + seconds
