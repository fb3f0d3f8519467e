"""A reader that answers as a capture did, so that real hardware can become a regression test."""

from collections.abc import Callable, Iterable, Sequence

from tagbench.errors import BadInput
from tagbench.families import serial_families
from tagbench.link.line import Line
from tagbench.link.traffic import Kind, Traffic
from tagbench.sim.reader import SimReader
from tagbench.text import tr


class Recording:
    """A request gets its recorded answers in turn, and the last one from then on."""

    def __init__(
        self, entries: Iterable[Traffic], places: Callable[[bytes], Iterable[int]]
    ) -> None:
        """`places` gives the bytes of a request that must match, unless they are masked."""
        self._places = places
        self._recorded: list[tuple[Traffic, list[bytes]]] = []
        for entry in entries:
            if entry.kind is Kind.REQUEST:
                self._recorded.append((entry, []))
            elif entry.kind in (Kind.ANSWER, Kind.DAMAGED) and self._recorded:
                self._recorded[-1][1].append(entry.data)

    def answers_to(self, frame: bytes) -> list[bytes] | None:
        fitting = [n for n, (request, _) in enumerate(self._recorded) if self._same(request, frame)]
        if not fitting:
            return None
        return (self._recorded.pop(fitting[0]) if fitting[1:] else self._recorded[fitting[0]])[1]

    def _same(self, request: Traffic, frame: bytes) -> bool:
        places = (n for n in self._places(request.data) if n not in request.masked)
        return len(frame) == len(request.data) and all(frame[n] == request.data[n] for n in places)


class ReplayedReader(SimReader):
    """The bus address and masked keys need not match. Any other request is met with silence."""

    def __init__(self, capture: Sequence[Traffic]) -> None:
        super().__init__(tr("replayed reader"))
        family = next((entry.family for entry in capture if entry.kind is Kind.ANSWER), "")
        if not family:
            raise BadInput(tr("The capture holds no answer from a reader."))
        if family not in serial_families():
            raise BadInput(tr("Only the capture of a reader can be replayed."))
        serial = serial_families()[family]
        self.framing, self.line = serial.dialect.requests, serial.lines[0]
        own = (entry for entry in capture if entry.family == family)
        self.recording = Recording(
            (
                each
                for each in own
                if each.kind is not Kind.REQUEST or self.framing.sound(each.data)
            ),
            lambda request: serial.dialect.open_request(request).places,
        )

    def feed(self, data: bytes, line: Line | None = None) -> list[bytes]:
        return super().feed(data)

    def tick(self) -> bytes:
        return b""

    def power_cycle(self) -> None:
        pass

    def _answer(self, frame: bytes) -> list[bytes]:
        return self.recording.answers_to(frame) or []
