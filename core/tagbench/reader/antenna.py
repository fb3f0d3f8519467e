"""An antenna that the reader can measure."""

from abc import ABC, abstractmethod


class Antenna(ABC):
    most: int
    """How many the model can have."""

    @abstractmethod
    async def value(self) -> int:
        """Highest when it is tuned."""

    @abstractmethod
    async def choose(self, number: int) -> None:
        """Counted from 1, which the reader starts with."""
