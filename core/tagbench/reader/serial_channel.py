"""Sends typed commands to one serial reader, and makes sure that the answers are its own.

A right checksum is not enough. A late or doubled answer looks like the next one, which the sync
command guards against (see `sync`). An 8-bit XOR lets some double faults through, so with such a
checksum a read is repeated until two answers agree.
"""

from collections.abc import Awaitable, Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, TypeVar

from tagbench.commands.chain import ApduChain
from tagbench.commands.command import A, AnyCommand, Command, Effect
from tagbench.commands.dialect import Route, SerialDialect
from tagbench.commands.record import Done
from tagbench.errors import (
    AddressTaken,
    Garbled,
    Malformed,
    NoAnswer,
    PortError,
    PortLost,
    ReaderError,
    RequestDamaged,
    TagError,
    Unsupported,
)
from tagbench.link.exchange import Exchange
from tagbench.link.lock import is_polling
from tagbench.link.serial_link import SerialLink
from tagbench.link.traffic import Kind, Traffic
from tagbench.reader.channel import Channel
from tagbench.reader.own_output import OutputForm, OwnOutput
from tagbench.reader.pacing import measure_pause, share_pace
from tagbench.reader.sync import SyncEvent, SyncState, sync_exchange
from tagbench.reader.unexpected_frames import collect_unexpected, too_noisy, true_answer
from tagbench.text import tr

T = TypeVar("T")

ATTEMPTS = 3
MAX_READS = 4
"""How often a read is made, at most, to get the same answer twice."""
CONTROL_SECONDS = 0.6
"""The time limit of a command that does not talk to a tag."""
PROBE_SECONDS = 0.1


class _Answer(NamedTuple):
    frames: list[bytes]
    repeated: bool = False
    """Whether it is byte for byte the answer to the request before, which was a different one."""


class SerialChannel(Channel):
    link: SerialLink
    dialect: SerialDialect

    def __init__(self, link: SerialLink, dialect: SerialDialect, route: Route) -> None:
        super().__init__(link, dialect, route)
        self.air_seconds = 1.0
        """The time limit of a command that talks to a tag."""
        self.output = OwnOutput(link, dialect, self.events, lambda: self.route.address)
        self._state = SyncState.IN_STEP
        self._in_bulk = self._reads_once = False
        self._apdus = ApduChain()
        self._previous_request = self._previous_answer = self._sync_answer = b""

    def expect_output(self, form: OutputForm) -> None:
        """Begin to report the reader's own output, which may come while it is being identified."""
        self.output.form = form
        self.listen(self.output)

    async def call(self, command: Command[A]) -> A:
        if not self.has(type(command)):
            raise Unsupported(
                tr("This reader does not have the command “{title}”.", title=tr(command.spec.title))
            )
        body = command.body()
        async with self.link.turn():
            for _ in range(ATTEMPTS - 1 if command.repeatable() else 0):
                with suppress(NoAnswer, RequestDamaged, Malformed):
                    return await self._confirm(command, await self._send(body, command))
            return await self._confirm(command, await self._send(body, command))

    async def call_after_probe(self, command: Command[A]) -> A:
        """Like `call`, for the sync command: the last probe's answer serves as a first reading."""
        if self._sync_answer and command == self.dialect.sync_command:
            with suppress(NoAnswer, RequestDamaged, Malformed):
                return await self._confirm(command, _Answer([self._sync_answer]))
        return await self.call(command)

    async def in_bulk(self, reading: Callable[[], Awaitable[T]], *, for_write: bool = False) -> T:
        """Run a job that only reads, with one check at its end in place of one for each answer.

        If an unexpected frame came meanwhile, or the answers may still be shifted, the job runs
        again with every answer checked. What is read `for_write` still gets its second reading.
        """
        async with self.link.turn():
            if self.link.noisy:
                return await reading()
            with collect_unexpected(self.link) as unexpected:
                self._in_bulk, self._reads_once = True, not for_write
                try:
                    result = await reading()
                except (ReaderError, TagError):
                    if self._only_events(unexpected) and not self._state.maybe_shifted:
                        raise
                else:
                    if self._state.maybe_shifted or self._weak_checksum:
                        with suppress(NoAnswer):
                            await self._resync()
                    if self._only_events(unexpected) and not self._state.maybe_shifted:
                        return result
                finally:
                    self._in_bulk = self._reads_once = False
            return await reading()

    async def send(self, body: bytes, command: AnyCommand | None) -> list[bytes]:
        async with self.link.turn():
            return (await self._send(body, command)).frames

    def decode(self, command: Command[A], frames: list[bytes]) -> A:
        try:
            answer = super().decode(command, frames)
        except (Malformed, RequestDamaged):
            self._note(SyncEvent.ANSWER_REJECTED)
            raise
        self.output.form.note(command, answer)
        return answer

    async def probe(self, seconds: float = PROBE_SECONDS) -> None:
        """Send the sync command. It changes nothing, and only this family's readers answer it."""
        async with self.link.turn():
            await self._set_line()
            await self._sync(seconds)

    async def follow(self, routes: Iterable[Route], seconds: float = CONTROL_SECONDS) -> bool:
        async with self.link.turn():
            start, found = self.route, False
            try:
                for route in routes:
                    self.route = route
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

    async def check_route(self, route: Route, *, sets_line: bool) -> None:
        if sets_line:
            if self.link.port.line is None or route.line is None:
                raise PortError(
                    tr(
                        "The line settings cannot be changed through {port}: the reader would "
                        "be unreachable afterwards.",
                        port=self.link.name,
                    ),
                    tr("Connect it to a serial port of this computer for that."),
                )
            await self.link.configure(route.line)  # the next exchange sets it back
        here = replace(self.route, address=route.address)
        probe = SerialChannel(self.link, self.dialect, here)
        if here != self.route and await probe._is_answered():
            raise AddressTaken(
                tr("Another reader on this bus has the address {n}.", n=route.address),
                tr("Choose a free one."),
            )

    async def _is_answered(self) -> bool:
        """Whether anything answers on this route: slowly, damaged, or only at the second try."""
        for _ in range(2):
            try:
                await self.probe(CONTROL_SECONDS)
            except NoAnswer as error:
                if not (isinstance(error, Garbled) and error.framed):
                    continue
            return True
        return False

    async def _send(self, body: bytes, command: AnyCommand | None) -> _Answer:
        exchange = self._exchange(body, command)
        await self._set_line()
        share_pace(self.link.pace, self.learned)
        if self._state.answer_due:
            await self._resync(is_repeated=command is not None and command.repeatable())
            if self.link.pace.maybe_deaf:
                await self._measure_pause()
        transaction = await self.link.start(exchange)
        self._note(SyncEvent.REQUEST_SENT)
        with collect_unexpected(self.link) as unexpected:
            answer = self._note_answer(exchange.request, await transaction.answer())
            share_pace(self.link.pace, self.learned)
            if command is None or not self._needs_sync_after(command):
                return answer
            await self._resync()
        frames = true_answer(exchange, answer.frames, unexpected, self.link.filler)
        return answer._replace(frames=frames)

    def _only_events(self, unexpected: list[Traffic]) -> bool:
        """Whether all of it is what a reader sends on its own, and so casts no doubt."""
        event_in = self.output.form.event_in
        return all(each.kind is Kind.UNASKED and event_in(each.data, 0) for each in unexpected)

    async def _confirm(self, command: Command[A], answer: _Answer) -> A:
        """Decode an answer. If it is in doubt, first repeat a read until two answers agree."""
        frames = answer.frames
        # If the request was lost, no true answer follows a doubled one for the sync to find.
        maybe_doubled = answer.repeated and self.link.noisy
        trusted = self._checksum_suffices and not maybe_doubled
        if command.spec.effect is not Effect.READS or trusted:
            return self.decode(command, frames)
        if self.dialect.open_answer(frames[-1], command).problem:
            return self.decode(command, frames)
        seen = [frames]
        for _ in range(MAX_READS - 1):
            if (frames := await self.send(command.body(), command)) in seen:
                return self.decode(command, frames)
            seen.append(frames)
        raise too_noisy()

    @property
    def _weak_checksum(self) -> bool:
        return self.dialect.answers.checksum_size == 1

    @property
    def _checksum_suffices(self) -> bool:
        """A one-byte checksum is trusted only in bulk reads and polling, on a clean line."""
        if not self._weak_checksum:
            return True
        return (self._reads_once or is_polling.get()) and not self.link.noisy

    def _needs_sync_after(self, command: AnyCommand) -> bool:
        """Whether the answer can be trusted only once a sync has shown no unexpected frame."""
        if self._in_bulk:  # it syncs once, at its end
            return False
        if command.spec.effect is Effect.READS:
            return self._state.maybe_shifted
        if command.answer_type() is Done:  # there are no data that could be wrong
            return False
        # Unlike a read, this command cannot be confirmed by sending it again.
        # The sync also keeps a copy of its answer from passing for the next one's.
        return self._state.maybe_shifted or not self._checksum_suffices or self.link.noisy

    async def _resync(self, is_repeated: bool = False) -> None:
        """Sync with a reader that is known to be there, so one lost or damaged frame is no end.

        After silence, leave the next try to a caller whose command `is_repeated` anyway.
        """
        try:
            await self._sync(CONTROL_SECONDS)
        except NoAnswer as error:
            if is_repeated and not (isinstance(error, Garbled) and error.framed):
                raise
            await self._sync(CONTROL_SECONDS)

    async def _sync(self, seconds: float) -> None:
        self._note(SyncEvent.REQUEST_SENT)
        transaction = await self.link.start(sync_exchange(self.dialect, self.route, seconds))
        (self._sync_answer,) = await transaction.answer()
        self._note(SyncEvent.SYNCED)
        self._previous_answer = b""

    async def _measure_pause(self) -> None:
        await measure_pause(self.link, sync_exchange(self.dialect, self.route, PROBE_SECONDS))

    def _note(self, event: SyncEvent) -> None:
        self._state = self._state.after(event)

    def _note_answer(self, request: bytes, frames: list[bytes]) -> _Answer:
        repeated = frames[0] == self._previous_answer and request != self._previous_request
        self._note(SyncEvent.ANSWER_REPEATED if repeated else SyncEvent.ANSWERED)
        self._previous_request, self._previous_answer = request, frames[-1]
        return _Answer(frames, repeated)

    async def _set_line(self) -> None:
        if self.route.line and self.route.line != self.link.port.line:
            await self.link.configure(self.route.line)

    def _exchange(self, body: bytes, command: AnyCommand | None) -> Exchange:
        dialect = self.dialect
        request = dialect.frame(body, self.route)
        on_air = dialect.on_air(body)
        timeout = self.air_seconds if on_air else CONTROL_SECONDS
        own_seconds = command.extra_seconds() if command else 0.0
        only_reads = command is not None and command.spec.effect is Effect.READS

        def answers(start: bytes) -> bool:
            late_sync_answer = start == self._sync_answer and command != dialect.sync_command
            return not late_sync_answer and dialect.may_answer(request, start)

        def more(frames: list[bytes]) -> float | None:
            extra_seconds = dialect.more(command, frames)
            return None if extra_seconds is None else timeout + extra_seconds

        return Exchange(
            family=dialect.key,
            request=request,
            framing=dialect.answers,
            answers=answers,
            timeout=timeout + own_seconds,
            gap=dialect.gap,
            more=more,
            mirrors=dialect.mirrors(body),
            must_be_heard=command is None or not command.repeatable(),
            measures_delay=only_reads and not on_air and not own_seconds,
            continues_secret=self._apdus.continues_secret(dialect.apdu_part(request)),
        )


def serial_channel(channel: Channel) -> SerialChannel:
    """For the few jobs that only make sense with frames. Raises Unsupported for other readers."""
    if not isinstance(channel, SerialChannel):
        raise Unsupported(tr("This reader is not on a serial line."))
    return channel
