"""What the simulated readers on a serial line share."""

from abc import abstractmethod

from tagbench.link.framing import Framing
from tagbench.link.line import Line
from tagbench.link.port import now
from tagbench.sim.device import SimDevice
from tagbench.sim.line_quirks import as_delivered
from tagbench.sim.pace_quirks import DEAF_SECONDS, DELAY_SECONDS, NO_FRAME_TIMEOUT
from tagbench.sim.quirks import Quirk
from tagbench.sim.timing import data_bytes
from tagbench.tags.tag import Standard

CHARACTER_TIMEOUT = 0.012
"""The longest gap within a frame, in seconds. FEIG's figure, assumed for the other makers too."""


class Fail(Exception):
    """Ends a command with an error status."""

    def __init__(self, status: int, data: bytes = b"") -> None:
        self.status = status
        self.data = data


class SimReader(SimDevice):
    framing: Framing
    line: Line
    known_quirks: tuple[Quirk, ...] = (*DEAF_SECONDS, *DELAY_SECONDS)

    def __init__(self, model: str) -> None:
        super().__init__(model)
        self.was_on_air = False
        """Whether the last command talked to a tag."""
        self.deaf_seconds = 0.0
        """How long it hears nothing after an answer."""
        self.delay_seconds = 0.0
        """How long it waits before it answers."""
        self._pending = b""
        self._heard_at = 0.0
        self._answers = 0

    def take_on(self, quirk: Quirk) -> None:
        super().take_on(quirk)
        self.deaf_seconds = DEAF_SECONDS.get(quirk, self.deaf_seconds)
        self.delay_seconds = DELAY_SECONDS.get(quirk, self.delay_seconds)

    def feed(self, data: bytes, line: Line | None = None) -> list[bytes]:
        """Take bytes from the host, and return what the reader sends in return."""
        if line and line != self.line:
            return []
        if now() - self._heard_at > CHARACTER_TIMEOUT and NO_FRAME_TIMEOUT not in self.quirks:
            self._pending = b""
        self._pending += data
        self._heard_at = now()
        self.field.air_seconds = 0.0
        sent = []
        while self._pending:
            length = self.framing.length(self._pending, 0)
            if length is None or length > len(self._pending):
                break
            piece, self._pending = self._pending[: length or 1], self._pending[length or 1 :]
            sent += self._answer_and_charge(piece) if length else self._unframed(piece)
        return sent

    def _answer_and_charge(self, frame: bytes) -> list[bytes]:
        """Answer. The field meters ISO 15693 frames, so other air time is ISO 14443's."""
        charged = self.field.air_seconds
        answers = self._answer(frame)
        if answers and self.was_on_air and self.field.air_seconds == charged:
            self.field.charge(Standard.ISO14443A, data_bytes(frame, *answers))
        self._answers += bool(answers)
        return [as_delivered(answer, self._answers, self.quirks) for answer in answers]

    @abstractmethod
    def tick(self) -> bytes:
        """What the reader sends by itself now. Called many times a second."""

    @abstractmethod
    def _answer(self, frame: bytes) -> list[bytes]:
        """Answer a request of complete length, whose checksum has not been checked yet."""

    def _unframed(self, byte: bytes) -> list[bytes]:
        """Answer a byte that begins no frame."""
        return []
