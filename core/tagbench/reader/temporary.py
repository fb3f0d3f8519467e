"""Changes that are made to a reader for a while, each noted first so that it can be put back."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from enum import Enum
from typing import Any


class ChangeKind(Enum):
    """The values are stored on disk, so they never change."""

    PAUSE = "pause"
    SETTINGS = "settings"
    ANTENNA = "antenna"
    FIELD = "field"


Undo = Mapping[str, Any]
"""What is needed to put a change back, as values that JSON can hold."""


class Note:
    """The record of one change. This base class keeps nothing; `files` has one that does."""

    def update(self, undo: Undo) -> None:
        """Replace what is recorded, before the change grows."""

    def remove(self) -> None:
        """Drop the record: the change has been put back."""

    def abandon(self) -> None:
        """Leave the change for the next connection to put back."""


class TemporaryChanges:
    def __init__(self) -> None:
        self.store: Callable[[ChangeKind, Undo], Note] | None = None
        """Writes a note to disk. It is set when a connection is complete."""
        self.messages: list[str] = []
        """For the user: what became of earlier connections' changes, and what may stay changed."""
        self.on_message: list[Callable[[], None]] = []
        """Called when `tell` or `take_back` has changed `messages`."""

    @contextmanager
    def told_to(self, listener: Callable[[str], None]) -> Iterator[None]:
        """Pass on the messages so far and, at the end of the `with` block, those added in it."""
        told = list(self.messages)
        for message in told:
            listener(message)
        try:
            yield
        finally:
            for message in self.messages:
                if message not in told:
                    listener(message)

    def tell(self, message: str) -> None:
        """Add to `messages`, unless it has been said on this connection."""
        if message not in self.messages:
            self.messages.append(message)
            self._announce()

    def take_back(self, message: str) -> None:
        if message in self.messages:
            self.messages.remove(message)
            self._announce()

    def _announce(self) -> None:
        for listener in list(self.on_message):
            listener()

    def note(self, kind: ChangeKind, undo: Undo) -> Note:
        """Call this before making the change. Raises FileError if it cannot be recorded."""
        return self.store(kind, undo) if self.store else Note()
