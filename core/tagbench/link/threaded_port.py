"""Runs a device with blocking calls off the event loop."""

import asyncio
import sys
import threading
import time
from abc import abstractmethod
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

from tagbench.errors import PortLost
from tagbench.link.port import Port, Receiver, now

T = TypeVar("T")

_OVERSLEEP_SECONDS = 0.0002
_QUICK_OPEN_SECONDS = 0 if sys.platform == "win32" else 0.0005
"""The loop stands still for this long, since ports that open quickly do so faster one by one than
with their threads fighting over the GIL. On Windows the shortest wait is 15 ms."""


class ThreadedPort(Port):
    """One thread opens, reads and takes the timestamps; another does all else, in order."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._worker = ThreadPoolExecutor(1, thread_name_prefix=f"tagbench write {name}")
        self._last_call: Future[Any] | None = None
        self._opened: Future[None] = Future()
        self._listener: threading.Thread | None = None
        self._closing = threading.Event()

    @abstractmethod
    def _open(self) -> None: ...

    @abstractmethod
    def _read(self) -> bytes:
        """Block until bytes come; empty after a while without. Raises PortLost."""

    @abstractmethod
    def _write(self, data: bytes) -> None: ...

    def _try_write(self, data: bytes) -> int:
        """How many of the bytes the device took without any wait."""
        return 0

    @abstractmethod
    def _interrupt_read(self) -> None: ...

    @abstractmethod
    def _release(self) -> None: ...

    async def open(self, receiver: Receiver) -> None:
        if self._closing.is_set():
            raise self.gone()
        self._last_call = self._opened
        self._opened.set_running_or_notify_cancel()
        listener = threading.Thread(
            target=self._listen,
            args=(asyncio.get_running_loop(), receiver),
            name=f"tagbench read {self.name}",
            daemon=True,
        )
        listener.start()
        self._listener = listener
        try:
            self._opened.result(_QUICK_OPEN_SECONDS)
        except TimeoutError:
            await asyncio.wrap_future(self._opened)

    def write_at_once(self, data: bytes) -> int:
        idle = self._last_call and self._last_call.done() and not self._closing.is_set()
        return self._try_write(data) if idle else 0

    async def write(self, data: bytes, not_before: float) -> float:
        if (started := now()) >= not_before and not (data := data[self.write_at_once(data) :]):
            return started

        def send() -> float:
            while (left := not_before - now()) > 0:
                time.sleep(max(0, left - _OVERSLEEP_SECONDS))
            started = now()
            self._write(data)
            return started

        return await self._off_loop(send)

    async def close(self) -> None:
        if self._closing.is_set():
            return

        def stop() -> None:
            if self._listener and not self._opened.exception():  # waits for the open to end
                self._interrupt_read()
                self._listener.join(timeout=2)
                self._release()

        self._closing.set()
        # Carried out even if we are cancelled.
        stopped = asyncio.wrap_future(self._worker.submit(stop))
        self._worker.shutdown(wait=False)
        await asyncio.shield(stopped)

    async def _off_loop(self, call: Callable[[], T]) -> T:
        if self._closing.is_set():
            raise self.gone()
        self._last_call = future = self._worker.submit(call)
        return await asyncio.wrap_future(future)

    def _listen(self, loop: asyncio.AbstractEventLoop, receiver: Receiver) -> None:
        try:
            self._open()
        except Exception as error:
            self._opened.set_exception(error)
            return
        self._opened.set_result(None)
        try:
            while not self._closing.is_set():
                if data := self._read():
                    at, request = now(), receiver.cue.hear(data)
                    if request and (rest := request[self._try_write(request) :]):
                        self._write(rest)
                    loop.call_soon_threadsafe(receiver.received, data, at, bool(request))
        except Exception as error:  # whatever it is, nothing more will be heard
            if not isinstance(lost := error, PortLost):
                lost = self.gone()
                lost.__cause__ = error
            if not self._closing.is_set():
                loop.call_soon_threadsafe(receiver.lost, lost)
