"""Undo and redo, over whole states."""

from collections import deque
from typing import Generic, TypeVar

T = TypeVar("T")
MOST_STEPS = 200


class History(Generic[T]):
    def __init__(self) -> None:
        self.past: deque[T] = deque(maxlen=MOST_STEPS)
        self.future: list[T] = []

    def remember(self, state: T) -> None:
        """The state that a change is about to replace."""
        self.past.append(state)
        self.future.clear()

    def undo(self, state: T) -> T:
        if not self.past:
            return state
        self.future.append(state)
        return self.past.pop()

    def redo(self, state: T) -> T:
        if not self.future:
            return state
        self.past.append(state)
        return self.future.pop()
