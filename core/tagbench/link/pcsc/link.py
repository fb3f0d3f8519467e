"""A reader of the PC/SC service as a link. It holds the card exclusively for one turn at a time."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from typing import NamedTuple, TypeVar

from tagbench.errors import PortBusy, TagbenchError, TagError
from tagbench.link.link import Link
from tagbench.link.lock import is_polling, uninterrupted
from tagbench.link.pcsc import failures
from tagbench.link.pcsc.service import Code, Presence, ServiceError, Slot, control_code
from tagbench.link.port import now
from tagbench.link.traffic import Kind, Traffic, wall_time
from tagbench.text import tr

T = TypeVar("T")
PREFIX = "pcsc:"
FAMILY, ATR = "pcsc", "atr"
"""What the log calls a reader's traffic, and a card's ATR."""
OK = b"\x90\x00"
BUSY_SECONDS = 2.0
"""How long another program may hold the card. Windows probes each new card for a moment."""
KEEP_SECONDS = 120.0
_RETRY_SECONDS = 0.02
_NOTICE_SECONDS = 1.0
"""How late the service may report a card's coming or going. pcscd may ask only every 0.4 s."""
_FEATURE_LIST, _USUAL_ESCAPE = control_code(3400), control_code(3500)
_ESCAPE_FEATURE, _FEATURE_SIZE = 0x13, 6


class _NewSearch(NamedTuple):
    before: Presence
    gone_by: float
    back_by: float


class PcscLink(Link):
    def __init__(self, slot: Slot) -> None:
        super().__init__(PREFIX + slot.name)
        self.slot = slot
        self.presence = Presence()
        self.on_presence: list[Callable[[], None]] = []
        self.hold: object | None = None
        """Stands for the present hold on the card. Between two holds anything may have happened."""
        self._direct = False
        """It is connected to the reader, without the card."""
        self._escape_code: int | None = None
        self._depth = 0
        self._used = self._keep = self._reset_on_release = False
        self._had_card = False
        """It has held the card earlier in this turn."""
        self._late_release: asyncio.Task[None] | None = None
        self._news = asyncio.Event()
        self._new_search: _NewSearch | None = None

    @property
    def simulated(self) -> bool:
        return self.slot.simulated

    async def open(self) -> None:
        try:
            self.presence = await self.slot.open(self)
        except BaseException as error:
            await self.slot.close()
            if isinstance(error, ServiceError):
                raise failures.lost(error, self.slot.name) from None
            raise

    async def close(self) -> None:
        """The next program, such as a script's next command, must find the card there."""
        try:
            await self._release()
            await self.wait_for_card_back()
        finally:
            gone = ServiceError(Code.READER_UNAVAILABLE)
            self.failure = self.failure or failures.lost(gone, self.slot.name)
            self._announce()
            await self.slot.close()

    @asynccontextmanager
    async def turn(self) -> AsyncIterator[None]:
        async with super().turn():
            self._depth += 1
            try:
                yield
            finally:
                self._depth -= 1
                if not self._depth and self._used:
                    await uninterrupted(self._end_turn())

    def keep_card(self) -> None:
        """Hold the card for a while after this turn, unless another turn uses it."""
        self._keep = True

    def reset_on_release(self) -> None:
        """The card has been opened or halted, and must not pass to other programs like that."""
        self._reset_on_release = True

    async def wait_until(self, condition: Callable[[], object], seconds: float) -> None:
        """Wait for a condition on `presence`, but no longer than that, or than the link lasts."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while not condition() and not self.failure:
                    await self._news.wait()

    def expect_card_back(self, before: Presence, seconds: float) -> None:
        """The reader has dropped the card of `before`, and finds it again within that time."""
        gone_by = now() + _NOTICE_SECONDS
        self._new_search = _NewSearch(before, gone_by, gone_by + seconds + _NOTICE_SECONDS)

    async def wait_for_card_back(self) -> None:
        """The service may report, late, that the card has gone and come.

        Until then it shows a card that the reader does not have, and the report ends any job.
        """
        if search := self._new_search:
            await self.wait_until(
                lambda: self.presence is not search.before, search.gone_by - now()
            )
            await self.wait_until(lambda: self.presence.atr, search.back_by - now())
            self._new_search = None

    async def take_card(self) -> None:
        """Inside a turn: connect to the card, unless that is done."""
        self._used = True
        if not self.hold:
            try:
                await self._connect(direct=False)
            except PortBusy as error:
                if self._had_card:  # a job must account for this as for a lifted tag
                    raise TagError(error.what, error.advice) from None
                raise
            self.hold = object()
            atr, at = self.presence.atr, wall_time(now())
            self._publish(Traffic(Kind.UNASKED, atr, ATR, self.name, at, polling=is_polling.get()))
        self._had_card = True

    async def reset_card(self) -> None:
        await self.take_card()
        await self._call(self.slot.reset)
        self._reset_on_release = False

    async def drop_card(self) -> None:
        """Let go of the card in the middle of a turn."""
        await self._release()

    async def transmit(self, apdu: bytes, extra_seconds: float = 0.0, about: bytes = b"") -> bytes:
        """Send an APDU once. `about` is the earlier request whose answer this one fetches."""
        async with self.turn():
            await self.take_card()
            return await self._exchange(
                apdu, about, lambda: self.slot.transmit(apdu, extra_seconds)
            )

    async def transmit_run(self, apdus: Sequence[bytes]) -> list[bytes]:
        """Send APDUs up to the first whose answer lacks 90 00, with one change of threads."""
        answers, times = list[bytes](), list[float]()

        def go_on(answer: bytes) -> bool:
            times.append(now())
            answers.append(answer)
            return answer.endswith(OK)

        async with self.turn():
            await self.take_card()
            times.append(now())
            self._log(Kind.REQUEST, apdus[0], times[0])
            try:
                await self._call(lambda: self.slot.transmit_while(apdus, go_on))
            except TagbenchError:
                go_on(b"")
                raise
            finally:
                for n, (apdu, answer) in enumerate(zip(apdus, answers, strict=False)):
                    if n:
                        self._log(Kind.REQUEST, apdu, times[n])
                    kind = Kind.ANSWER if answer else Kind.SILENCE
                    self._log(kind, answer, times[n + 1], apdu, times[n + 1] - times[n])
        return answers

    async def escape(self, data: bytes, extra_seconds: float = 0.0) -> bytes:
        """Send one of the reader's own commands once. It needs no card."""

        async def control() -> bytes:
            try:
                return await self.slot.control(code, data, extra_seconds)
            except ServiceError as error:
                if error.code in failures.REFUSES_ESCAPES:
                    raise failures.EscapesForbidden(tr(failures.NO_ESCAPES)) from None
                raise

        async with self.turn():
            self._used = True
            if not self.hold and not self._direct:
                await self._connect(direct=True)
                self._direct = True
            self._escape_code = self._escape_code or await self._call(self._ask_escape_code)
            code = self._escape_code or _USUAL_ESCAPE
            return await self._exchange(data, b"", control)

    def changed(self, presence: Presence) -> None:
        if not self.failure:
            self.presence = presence
            self._announce()
            for listener in list(self.on_presence):
                listener()

    def failed(self, error: ServiceError) -> None:
        if not self.failure:
            self.failure, self.hold = failures.lost(error, self.slot.name), None
            self._announce()
            for listener in list(self.on_lost):
                listener(self.failure)

    def _announce(self) -> None:
        self._news.set()
        self._news = asyncio.Event()

    async def _ask_escape_code(self) -> int | None:
        """The driver answers this, if at all. libccid lists the code only if it allows escapes."""
        try:
            features = await self.slot.control(_FEATURE_LIST, b"")
        except ServiceError as error:
            if error.code in failures.ENDS_THE_LINK:
                raise
            features = b""
        for start in range(0, len(features) - _FEATURE_SIZE + 1, _FEATURE_SIZE):
            if features[start] == _ESCAPE_FEATURE:
                return int.from_bytes(features[start + 2 : start + _FEATURE_SIZE])
        return None

    async def _connect(self, *, direct: bool) -> None:
        async def patiently() -> None:
            end = now() + BUSY_SECONDS
            while True:
                try:
                    return await self.slot.connect(direct=direct)
                except ServiceError as error:
                    if error.code != Code.SHARING_VIOLATION or now() > end:
                        raise
                await asyncio.sleep(_RETRY_SECONDS)

        self._direct = False
        await self._call(patiently)

    async def _exchange(
        self, request: bytes, about: bytes, send: Callable[[], Awaitable[bytes]]
    ) -> bytes:
        began = now()
        self._log(Kind.REQUEST, request, began)
        try:
            answer = await self._call(send)
        except TagbenchError as error:
            if not isinstance(error, failures.EscapesForbidden):  # the reader has missed nothing
                self._log(Kind.SILENCE, b"", now(), request, now() - began)
            raise
        self._log(Kind.ANSWER, answer, now(), about or request, now() - began)
        return answer

    def _log(
        self, kind: Kind, data: bytes, at: float, request: bytes = b"", took: float | None = None
    ) -> None:
        self._publish(
            Traffic(kind, data, FAMILY, self.name, wall_time(at), request, took, is_polling.get())
        )

    async def _call(self, call: Callable[[], Awaitable[T]]) -> T:
        """After any failure the connection is given up: that of a lifted card stays dead."""
        if self.failure:
            raise self.failure
        try:
            return await call()
        except ServiceError as error:
            if error.code in failures.ENDS_THE_LINK:
                self.failed(error)
            await self._release()
            raise self.failure or failures.failed_call(error) from None

    async def _end_turn(self) -> None:
        keep, self._keep, self._used = self._keep, False, False
        self._had_card = False
        if keep and self.hold:
            self._cancel_late_release()
            self._late_release = asyncio.create_task(self._release_later())
        else:
            await self._release()

    async def _release_later(self) -> None:
        await asyncio.sleep(KEEP_SECONDS)
        self._late_release = None
        async with self._lock.take():
            await self._release()

    def _cancel_late_release(self) -> None:
        if self._late_release:
            self._late_release.cancel()
            self._late_release = None

    async def _release(self) -> None:
        reset = self._reset_on_release and self.hold is not None
        self.hold, self._direct, self._reset_on_release = None, False, False
        self._cancel_late_release()
        if not self.failure:
            with suppress(ServiceError):  # the watcher reports a reader that is gone
                await self.slot.disconnect(reset=reset)
