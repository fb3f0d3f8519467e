"""LEDs, buzzer, relay and inputs."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Enum

from tagbench.text import noop


class State(Enum):
    ON = noop("on")
    OFF = noop("off")
    FLASH = noop("flashing")


@dataclass(frozen=True)
class Output:
    key: str
    label: str
    timed: bool = False
    """The reader ends a state by itself after a given time."""
    flashes: bool = False
    """The reader flashes it by itself, at any of the `RATES`."""
    note: str = ""
    signal: bool = True
    """An LED or a buzzer, which cannot open a door."""


RATES = (5.0, 2.5, 1.25, 0.625)
"""Flashes a second."""
LONGEST_SECONDS = 6553.4


class Signals(ABC):
    outputs: tuple[Output, ...]
    inputs: tuple[str, ...]
    """Their labels."""

    @abstractmethod
    async def set(self, output: Output, state: State, seconds: float | None, rate: float) -> None:
        """Only what the output can do by itself. No `seconds` is until further notice."""

    @abstractmethod
    async def read_inputs(self) -> tuple[bool, ...]: ...
