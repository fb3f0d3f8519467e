"""Lets a port's reading thread send the next request, so that the line never waits for the loop."""

from collections.abc import Callable

_MOST_BYTES = 2048
"""Longer than any frame. A reader in scan mode may send for days without a request."""


class Cue:
    """The loop sets and withdraws a request; the thread takes it. `list.pop` lets only one win."""

    def __init__(self) -> None:
        self._heard = bytearray()
        self._waiting: list[tuple[Callable[[bytes], bool], bytes]] = []

    def start_over(self) -> None:
        """Before each request that is not sent on cue."""
        self._heard.clear()

    def set(self, due: Callable[[bytes], bool], request: bytes) -> None:
        """`due` is given all that has come since the last request, on the port's thread."""
        self._waiting = [(due, request)]

    def withdraw(self) -> bool:
        """False if it is too late."""
        return _taken(self._waiting)

    def hear(self, data: bytes) -> bytes:
        """The request that the port must now send, if there is one."""
        if len(self._heard) < _MOST_BYTES:
            self._heard += data
        waiting = self._waiting
        for due, request in waiting[:]:
            if due(bytes(self._heard)) and _taken(waiting):
                self._heard.clear()
                return request
        return b""


def _taken(waiting: list[tuple[Callable[[bytes], bool], bytes]]) -> bool:
    try:
        waiting.pop()
    except IndexError:
        return False
    return True
