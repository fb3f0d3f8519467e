"""A sender whose byte order only a trial on the reader can settle. No I/O."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from tagbench.reader.sender import Sender, Settings
from tagbench.tags.memory import Memory
from tagbench.tags.tag import Tag


@dataclass(frozen=True)
class Trial:
    """What came on the serial line for one card, under these settings."""

    settings: Settings
    received: bytes


class UnconfirmedByteOrder(Sender):
    """It predicts with the likeliest byte order, until `learn` has seen the true one."""

    @abstractmethod
    def on_serial(self, settings: Settings) -> Settings:
        """Return settings that send the same bytes on the serial line, and repeat them quickly."""

    @abstractmethod
    def trials(self, settings: Settings) -> list[Settings]:
        """Return further serial settings whose output tells the possible orders apart."""

    @abstractmethod
    def learn(self, trials: Sequence[Trial], tag: Tag, memory: Memory | None) -> None:
        """Note whatever these trials with one card prove. They outweigh what was noted before."""
