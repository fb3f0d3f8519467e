"""The computer's own PC/SC service. Each reader has a thread for calls, and one that watches."""

import asyncio
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from contextlib import suppress
from functools import cached_property
from queue import SimpleQueue
from typing import Any, TypeVar

from tagbench.link.pcsc import scard
from tagbench.link.pcsc.service import Code, Presence, Service, ServiceError, Slot, Watcher

T = TypeVar("T")
CALL_SECONDS = 10.0
"""A card may take 5 s for one frame. The drivers keep the shorter limits."""
_WAIT_SECONDS = 2.0
"""A cancellation that comes between two waits is lost, so each wait ends by itself."""


class _Worker:
    """Makes calls in order. Unlike an executor's thread, it lets the program end if one hangs."""

    def __init__(self) -> None:
        self._calls: SimpleQueue[tuple[Callable[[], Any], Future[Any]] | None] = SimpleQueue()
        threading.Thread(target=self._work, name="PC/SC calls", daemon=True).start()

    async def run(self, call: Callable[[], T], extra_seconds: float = 0.0) -> T:
        future: Future[T] = Future()
        self._calls.put((call, future))
        try:
            async with asyncio.timeout(CALL_SECONDS + extra_seconds):
                return await asyncio.wrap_future(future)
        except TimeoutError:
            raise ServiceError(Code.STUCK) from None

    def end_with(self, call: Callable[[], object]) -> None:
        self._calls.put((call, Future()))
        self._calls.put(None)

    def _work(self) -> None:
        for call, future in iter(self._calls.get, None):
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(call())
                except Exception as error:
                    future.set_exception(error)


def _presence(state: int, atr: bytes, before: Presence) -> Presence:
    if state & (scard.UNKNOWN | scard.UNAVAILABLE):
        raise ServiceError(Code.READER_UNAVAILABLE)
    events = state >> 16
    if not state & scard.PRESENT:
        return Presence(b"", events)
    return Presence(atr, events) if atr or events != before.events else before  # during a reset


class SystemSlot(Slot):
    def __init__(self, name: str) -> None:
        self.name = name
        self._closed = threading.Event()
        self._contexts: list[scard.Context] = []
        """The one for calls, then the one that watches."""

    @cached_property
    def _worker(self) -> _Worker:
        return _Worker()

    async def open(self, watcher: Watcher) -> Presence:
        def begin() -> tuple[int, bytes]:
            self._contexts.append(scard.Context())
            self._contexts.append(scard.Context())
            return self._contexts[1].wait(self.name, scard.UNAWARE, _WAIT_SECONDS)

        state, atr = await self._worker.run(begin)
        presence = _presence(state, atr, Presence())
        arguments = asyncio.get_running_loop(), watcher, self._contexts[1], state, presence
        threading.Thread(target=self._watch, args=arguments, name="PC/SC", daemon=True).start()
        return presence

    async def close(self) -> None:
        def end() -> None:
            for context in self._contexts:
                with suppress(ServiceError):
                    context.cancel()
                with suppress(ServiceError):
                    context.release()

        if not self._closed.is_set():
            self._closed.set()
            self._worker.end_with(end)

    async def connect(self, *, direct: bool) -> None:
        await self._run(lambda context: context.connect(self.name, direct))

    async def reset(self) -> None:
        await self._run(scard.Context.reset)

    async def transmit(self, apdu: bytes, extra_seconds: float = 0.0) -> bytes:
        return await self._run(lambda context: context.transmit(apdu), extra_seconds)

    async def transmit_while(self, apdus: Sequence[bytes], go_on: Callable[[bytes], bool]) -> None:
        await self._run(lambda context: all(go_on(context.transmit(apdu)) for apdu in apdus))

    async def control(self, code: int, data: bytes, extra_seconds: float = 0.0) -> bytes:
        return await self._run(lambda context: context.control(code, data), extra_seconds)

    async def disconnect(self, *, reset: bool) -> None:
        await self._run(lambda context: context.disconnect(reset))

    async def _run(self, call: Callable[[scard.Context], T], extra_seconds: float = 0.0) -> T:
        if self._closed.is_set():
            raise ServiceError(Code.READER_UNAVAILABLE)
        return await self._worker.run(lambda: call(self._contexts[0]), extra_seconds)

    def _watch(
        self,
        loop: asyncio.AbstractEventLoop,
        watcher: Watcher,
        context: scard.Context,
        state: int,
        presence: Presence,
    ) -> None:
        with suppress(RuntimeError):  # the loop has ended
            while not self._closed.is_set():
                try:
                    state, atr = context.wait(self.name, state, _WAIT_SECONDS)
                    before, presence = presence, _presence(state, atr, presence)
                except ServiceError as error:
                    if error.code in (Code.TIMEOUT, Code.CANCELLED):
                        continue
                    loop.call_soon_threadsafe(watcher.failed, error)
                    return
                if presence != before:
                    loop.call_soon_threadsafe(watcher.changed, presence)


class SystemService(Service):
    @cached_property
    def _worker(self) -> _Worker:
        return _Worker()

    async def names(self) -> list[str]:
        """Each listing has a context of its own: Windows stops the service with its last reader."""

        def look() -> list[str]:
            context = scard.Context()
            try:
                return context.names()
            finally:
                context.release()

        if scard.switched_off():
            raise ServiceError(Code.NO_LIBRARY)
        return await self._worker.run(look)

    def slot(self, name: str) -> Slot:
        return SystemSlot(name)
