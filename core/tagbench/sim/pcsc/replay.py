"""A PC/SC reader that answers as a capture did, with the capture's first card on it."""

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from tagbench.link.pcsc.link import ATR, FAMILY, PREFIX
from tagbench.link.traffic import Kind, Traffic
from tagbench.sim.pcsc import quirks
from tagbench.sim.pcsc.reader import UNKNOWN, PcscSim
from tagbench.sim.replay import Recording
from tagbench.text import tr

_OUTCOMES = (Kind.ANSWER, Kind.SILENCE)


class ReplayedPcscReader(PcscSim):
    """Masked keys need not match. A request that is not in the capture is an unknown command."""

    known_quirks = ()

    def __init__(self, capture: Sequence[Traffic]) -> None:
        super().__init__(tr("replayed reader"))
        port = next(entry.port for entry in capture if entry.family == FAMILY)
        self.slot_name = re.sub(r"[^\w .()\[\]-]", "", port.removeprefix(PREFIX)) or self.slot_name
        own = [entry for entry in capture if entry.port == port]
        self._atr = next((entry.data for entry in own if entry.family == ATR), b"")
        own = list(takewhile(lambda e: e.family != ATR or e.data == self._atr, own))
        self.recording = Recording(own, lambda request: range(len(request)))
        if any(a.kind is Kind.REQUEST and b.kind not in _OUTCOMES for a, b in pairwise(own)):
            self.quirks.add(quirks.NO_ESCAPES)  # only a forbidden escape has no outcome

    def atr(self) -> bytes:
        return self._atr

    def activate(self) -> bool:
        return bool(self._atr)

    def apdu(self, apdu: bytes) -> bytes:
        answers = self.recording.answers_to(apdu)
        return UNKNOWN if answers is None else b"".join(answers)

    def escape(self, data: bytes) -> bytes:
        return self.apdu(data)
