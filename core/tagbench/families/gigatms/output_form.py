"""What a GIGA-TMS reader sends while it polls (2.1.3). The manual gives no framing."""

from tagbench.families.gigatms import frames
from tagbench.families.gigatms.dialect import SUCCESS
from tagbench.reader.events import CardSent, Event
from tagbench.reader.own_output import SHORTEST_UID, OutputForm

_WITH_A_UID = tuple(map(bytes.fromhex, ("0002", "0100", "0108", "0200", "0204", "0205", "0300")))
"""The codes of Auto Polling and of each Get UID."""


class GigaTmsOutput(OutputForm):
    def event_in(self, frame: bytes, time: float) -> Event | None:
        body = frames.body_of(frame)
        has_uid = body[:2] in _WITH_A_UID and body[2] == SUCCESS and len(body[3:]) >= SHORTEST_UID
        return CardSent(time, frame) if has_uid else None
