"""What all simulated tags share."""

from abc import ABC, abstractmethod

from tagbench.tags.tag import Standard


class Nak(Exception):
    """An ISO 14443 card refuses, and falls back to its idle state."""


class SimTag:
    standard: Standard

    def __init__(self, name: str, uid: bytes) -> None:
        self.name = name
        self.uid = uid

    def power_off(self) -> None:
        """Forget everything that is not in memory."""


class Card(SimTag):
    """An ISO 14443 card: a reader selects it, talks to it alone, and halts it."""

    standard = Standard.ISO14443A
    sak = 0x00
    halted = False

    @property
    def atqa(self) -> bytes:
        """As on the air, low byte first."""
        return bytes([{4: 0x04, 7: 0x44, 10: 0x84}[len(self.uid)], 0x00])

    def power_off(self) -> None:
        self.halted = False
        self.deselect()

    def deselect(self) -> None:
        """Forget the session."""


class MemoryCard(Card, ABC):
    block_size: int

    @abstractmethod
    def read(self, block: int) -> bytes: ...

    @abstractmethod
    def write(self, block: int, data: bytes) -> None: ...
