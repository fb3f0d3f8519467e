"""The settings of a serial line. All three families use eight data bits."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Line:
    baud: int
    parity: str = "N"
    stop_bits: int = 1

    def __str__(self) -> str:
        return f"{self.baud} 8{self.parity}{self.stop_bits}"

    def seconds_for(self, byte_count: int) -> float:
        """How long that many bytes take on the wire."""
        return byte_count * (9 + (self.parity != "N") + self.stop_bits) / self.baud
