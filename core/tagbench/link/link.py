"""One exchange at a time on one port, for however many readers hang on it."""

import asyncio
from collections.abc import Callable, Iterable
from contextlib import AbstractAsyncContextManager
from dataclasses import dataclass, field

from tagbench.errors import Garbled, NoAnswer, OnlyEcho, PortLost
from tagbench.link.framing import Framing, Piece, Scanner, nothing
from tagbench.link.line import Line
from tagbench.link.port import Port, now
from tagbench.link.traffic import Kind, Traffic, wall_time
from tagbench.link.turns import Turns, is_polling
from tagbench.text import tr

QUIET_SECONDS = 0.1
"""A pause that ends whatever was being sent. USB adapters alone hold bytes back for 16 ms."""
MOST_PENDING = 1100
"""Longer than any frame; it bounds the work that endless garbage causes."""
NOISY_FOR = 1000
"""Exchanges after a fault in which the line does not count as clean."""
MOST_FRAMES = 512
LONGEST_EXCHANGE = 600.0


@dataclass(frozen=True)
class Exchange:
    family: str
    request: bytes
    framing: Framing
    answers: Callable[[bytes], bool]
    """Whether a frame that begins so, or is all of this, can be the answer."""
    timeout: float
    gap: float = 0.0
    """The pause that the reader needs between the last byte on the line and a request."""
    more: Callable[[list[bytes]], float | None] = lambda frames: None
    """How long to wait for a further frame of the answer; None when these are all."""
    mirrors: bool = False
    """The answer can be the very bytes of the request."""
    most_bytes: int = 300
    """The longest answer expected, whose time on the wire is added to the wait."""


@dataclass
class _Running:
    exchange: Exchange
    polling: bool
    sent: float
    deadline: float = float("inf")
    frames: list[bytes] = field(default_factory=list)
    seen: set[Piece] = field(default_factory=set)
    complete: bool = False
    wake: asyncio.Event = field(default_factory=asyncio.Event)


class Link:
    def __init__(self, port: Port) -> None:
        self.port = port
        self.failure: PortLost | None = None
        self.on_traffic: list[Callable[[Traffic], None]] = []
        self.on_lost: list[Callable[[PortLost], None]] = []
        self._turns = Turns()
        self._echoes: bool | None = None
        self._family = ""
        self._scanner: Scanner | None = None
        self._running: _Running | None = None
        self._flight: asyncio.Task[list[bytes]] | None = None
        self._last_byte = 0.0
        self._since_fault = NOISY_FOR
        self._quiet: asyncio.TimerHandle | None = None

    @property
    def noisy(self) -> bool:
        return self._since_fault < NOISY_FOR

    async def open(self) -> None:
        try:
            await self.port.open(self)
            self._last_byte = now()  # someone may have used the line just before
        except BaseException:
            await self.port.close()
            raise

    async def close(self) -> None:
        self.on_lost.clear()
        self.lost(PortLost(tr("The port {port} was closed.", port=self.port.name)))
        await self.port.close()
        await self._landed()

    def turn(self) -> AbstractAsyncContextManager[None]:
        """Keep the port for a job of several steps."""
        return self._turns.take()

    async def configure(self, line: Line) -> None:
        async with self.turn():
            await self._landed()
            await self.port.configure(line)

    async def exchange(self, exchange: Exchange) -> list[bytes]:
        """Send a request and return the frames of its answer.

        If the caller is cancelled the exchange runs on by itself, and the next one waits for it.
        So no answer is left on the line for another request to find.
        """
        async with self.turn():
            await self._landed()
            self._flight = asyncio.create_task(self._run(exchange))
            self._flight.add_done_callback(lambda task: task.cancelled() or task.exception())
            return await asyncio.shield(self._flight)

    def received(self, data: bytes, at: float) -> None:
        self._last_byte = at
        if self.failure or not self._scanner:
            return
        self._take(self._scanner.feed(data))
        if len(self._scanner.pending) > MOST_PENDING:
            self._flush()
        if self._scanner.pending and self._running and self._running.complete:
            self._since_fault = 0  # an inserted byte pushes the frame's last one out behind it
        if self._quiet:
            self._quiet.cancel()
        if self._scanner.pending:
            self._quiet = asyncio.get_running_loop().call_later(self._quiet_time, self._gone_quiet)

    def lost(self, error: PortLost) -> None:
        if self.failure:
            return
        self.failure = error
        if self._quiet:
            self._quiet.cancel()
        if self._running:
            self._running.wake.set()
        for callback in list(self.on_lost):
            callback(error)

    @property
    def _quiet_time(self) -> float:
        return QUIET_SECONDS + self.port.latency

    async def _landed(self) -> None:
        if self._flight and not self._flight.done():
            await asyncio.wait([self._flight])

    async def _run(self, exchange: Exchange) -> list[bytes]:
        if self.failure:
            raise self.failure.with_traceback(None)
        self._flush()  # what came before the request cannot answer it
        echo = b"" if exchange.mirrors and self._echoes is False else exchange.request
        self._family = exchange.family
        self._since_fault += 1
        self._scanner = Scanner(exchange.framing, exchange.answers, echo)
        not_before = self._last_byte + exchange.gap
        self._running = running = _Running(exchange, is_polling.get(), max(now(), not_before))
        try:
            self._record(Kind.REQUEST, exchange.request, running.sent)
            running.sent = await self.port.write(exchange.request, not_before)
            if not running.frames:
                running.deadline = running.sent + self._patience(exchange, exchange.timeout)
            await self._wait(running)
            if running.complete:
                if Piece.ECHO in running.seen or not running.seen & {Piece.OTHER, Piece.DAMAGED}:
                    self._echoes = Piece.ECHO in running.seen
                return running.frames
            if self.failure:
                raise self.failure.with_traceback(None)
            self._record(Kind.SILENCE, b"", now())
            raise self._why_no_answer(running.seen)
        except PortLost as error:
            self.lost(error)
            raise
        finally:
            self._running = None
            self._scanner.awaited, self._scanner.echo = nothing, b""

    async def _wait(self, running: _Running) -> None:
        limit = running.sent + LONGEST_EXCHANGE
        while not running.complete and not self.failure:
            left = min(running.deadline, limit) - now()
            if left <= 0:
                # If the loop was held up, the answer may be waiting in its queue.
                await asyncio.sleep(0.001)
                self._flush()
                if min(running.deadline, limit) <= now():
                    return
                continue
            running.wake.clear()
            timer = asyncio.get_running_loop().call_later(left, running.wake.set)
            try:
                await running.wake.wait()
            finally:
                timer.cancel()

    def _patience(self, exchange: Exchange, timeout: float) -> float:
        line = self.port.line
        wire = line.seconds_for(len(exchange.request) + exchange.most_bytes) if line else 0.0
        return timeout + wire + self.port.latency

    def _gone_quiet(self) -> None:
        self._flush()
        running = self._running
        if running and not running.complete and Piece.DAMAGED in running.seen:
            running.deadline = 0.0
            running.wake.set()

    def _flush(self) -> None:
        if self._scanner and self._scanner.pending:
            self._take(self._scanner.flush())

    def _take(self, pieces: Iterable[tuple[Piece, bytes]]) -> None:
        for piece, data in pieces:
            running = self._running if self._running and not self._running.complete else None
            if running:
                running.seen.add(piece)
            if piece is Piece.DAMAGED or (piece is Piece.OTHER and running):
                self._since_fault = 0
            if piece is not Piece.FRAME:
                self._record(_KINDS[piece], data, self._last_byte)
            elif running and running.exchange.answers(data):
                self._answered(running, data)
            else:
                self._record(Kind.UNASKED, data, self._last_byte)

    def _answered(self, running: _Running, frame: bytes) -> None:
        self._record(Kind.ANSWER, frame, self._last_byte)
        running.frames.append(frame)
        wait = running.exchange.more(running.frames)
        if wait is None:
            running.complete = True
        elif len(running.frames) < MOST_FRAMES:
            running.deadline = now() + self._patience(running.exchange, wait)
        else:
            running.deadline = 0.0
        running.wake.set()

    def _record(self, kind: Kind, data: bytes, at: float) -> None:
        request, round_trip, routine = b"", None, False
        if (running := self._running) and kind is Kind.UNFRAMED:
            request = running.exchange.request  # it may be a damaged echo, with keys in it
        elif running and kind is not Kind.UNASKED:
            routine = running.polling
            if kind in (Kind.ANSWER, Kind.SILENCE, Kind.DAMAGED):
                request, round_trip = running.exchange.request, max(0.0, at - running.sent)
        entry = Traffic(
            kind, data, self._family, self.port.name, wall_time(at), request, round_trip, routine
        )
        for callback in list(self.on_traffic):
            callback(entry)

    def _why_no_answer(self, seen: set[Piece]) -> NoAnswer:
        name = self.port.name
        if Piece.DAMAGED in seen:
            return Garbled(
                tr("The answer on {port} was cut short or had a bad checksum.", port=name),
                tr("Check the cable, its shield and its length."),
                framed=True,
            )
        if Piece.OTHER in seen:
            return Garbled(
                tr("Only unreadable bytes came from {port}.", port=name),
                tr("Check the baud rate and parity; on RS-485, that A and B are not swapped."),
            )
        if Piece.ECHO in seen:
            return OnlyEcho(
                tr("Only an echo of the request came from {port}; no reader answered.", port=name),
                tr("Check the reader's power and the wiring behind the adapter."),
            )
        return NoAnswer(
            tr("The reader on {port} does not answer.", port=name),
            tr("Check its power, the cable, the baud rate and the bus address."),
        )


_KINDS = {Piece.ECHO: Kind.ECHO, Piece.DAMAGED: Kind.DAMAGED, Piece.OTHER: Kind.UNFRAMED}
