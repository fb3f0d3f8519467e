"""What the link needs of a PC/SC service, whether the computer's or a simulated one."""

import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Protocol

WINDOWS = sys.platform == "win32"


class Code(IntEnum):
    """The results of PC/SC calls that Tagbench tells apart."""

    NO_LIBRARY = -1
    """Not from PC/SC: the computer has none."""
    STUCK = -2
    """Not from PC/SC: the call did not return in time."""
    WINDOWS_INVALID_FUNCTION = 0x01
    WINDOWS_NOT_SUPPORTED = 0x32
    CANCELLED = 0x80100002
    UNKNOWN_READER = 0x80100009
    TIMEOUT = 0x8010000A
    SHARING_VIOLATION = 0x8010000B
    NO_CARD = 0x8010000C
    COMM_ERROR = 0x80100013
    NOT_TRANSACTED = 0x80100016
    READER_UNAVAILABLE = 0x80100017
    NO_SERVICE = 0x8010001D
    SERVICE_STOPPED = 0x8010001E
    """From pcsc-lite it also means that library and daemon are of different versions."""
    UNSUPPORTED_FEATURE = 0x8010001F
    NO_READERS = 0x8010002E
    UNRESPONSIVE_CARD = 0x80100066
    UNPOWERED_CARD = 0x80100067
    RESET_CARD = 0x80100068
    REMOVED_CARD = 0x80100069
    SECURITY_VIOLATION = 0x8010006A


class ServiceError(Exception):
    """A PC/SC call has failed. It never leaves the link, which words it for the user."""

    def __init__(self, code: int) -> None:
        super().__init__(f"0x{code:08X}")
        self.code = code


def control_code(number: int) -> int:
    return 0x310000 + 4 * number if WINDOWS else 0x42000000 + number


@dataclass(frozen=True)
class Presence:
    atr: bytes = b""
    """Empty without a card."""
    events: int = 0
    """How often a card has come or gone. It tells one that was lifted and put back."""


class Watcher(Protocol):
    """Its methods are called on the event loop's thread."""

    def changed(self, presence: Presence) -> None: ...

    def failed(self, error: ServiceError) -> None: ...


class Slot(ABC):
    """One of the service's readers, with one connection at most. Calls raise ServiceError."""

    name: str
    simulated = False

    @abstractmethod
    async def open(self, watcher: Watcher) -> Presence:
        """Begin to watch the reader. Nothing is sent to it."""

    @abstractmethod
    async def close(self) -> None: ...

    @abstractmethod
    async def connect(self, *, direct: bool) -> None:
        """Take the card exclusively or, with `direct`, reach the reader without a card."""

    @abstractmethod
    async def reset(self) -> None:
        """Have the reader activate the card anew, and keep it."""

    @abstractmethod
    async def transmit(self, apdu: bytes, extra_seconds: float = 0.0) -> bytes: ...

    async def transmit_while(self, apdus: Sequence[bytes], go_on: Callable[[bytes], bool]) -> None:
        """Send each APDU once `go_on` has accepted the answer before it, maybe on a thread."""
        for apdu in apdus:
            if not go_on(await self.transmit(apdu)):
                return

    @abstractmethod
    async def control(self, code: int, data: bytes, extra_seconds: float = 0.0) -> bytes: ...

    @abstractmethod
    async def disconnect(self, *, reset: bool) -> None:
        """Does nothing without a connection."""


class Service(ABC):
    @abstractmethod
    async def names(self) -> list[str]:
        """List the readers. Nothing is sent to them. Raises ServiceError."""

    @abstractmethod
    def slot(self, name: str) -> Slot: ...
