"""GiS commands in GiS frames. An answer does not name its command, only an error code."""

from dataclasses import replace
from typing import Any

from tagbench.commands.command import AnyCommand, declared_in
from tagbench.commands.dialect import Reply, Request, Route, SerialDialect, checksum_span
from tagbench.commands.record import Span
from tagbench.commands.status import (
    AIR_ERROR,
    COLLISION,
    NO_TAG,
    NOT_SUPPORTED,
    REQUEST_DAMAGED,
    WRONG_KEY,
    Status,
    iso15693_error,
    look_up,
)
from tagbench.errors import BadInput, OutOfRange
from tagbench.families.gis.commands import general, iso14443, iso15693, radio, reader_mode
from tagbench.families.gis.frames import FRAMING, Frame
from tagbench.text import noop, tr

FACTORY_ADDRESS = 1
_OK, _NAK = 0x00, 0x15
_ERRORS = {
    _OK: Status(noop("OK")),
    0x14: Status(noop("refused, the request has the wrong length"), OutOfRange),
    _NAK: NO_TAG,
    0x16: REQUEST_DAMAGED,
    0x17: COLLISION,
    0x18: NOT_SUPPORTED,
    0x19: AIR_ERROR,
    iso14443.MORE_DATA: Status(noop("more data follows")),
}
_AIR_RESULTS = {
    iso15693.FOUND: _ERRORS[_OK],
    iso15693.EMPTY: NO_TAG,
    iso15693.COLLIDED: COLLISION,
    iso15693.DAMAGED: AIR_ERROR,
}
_CARD_FAILED = replace(
    NO_TAG,
    reason=noop("no card answered, or it refused"),
    advice=noop("Select the card, and for a MIFARE Classic authenticate its sector first."),
)


class GisDialect(SerialDialect):
    key = "gis"
    commands = tuple(
        command
        for module in (general, reader_mode, iso15693, iso14443, radio)
        for command in declared_in(module)
    )
    requests = answers = FRAMING
    sync_command = general.GetVersion()

    def frame(self, body: bytes, route: Route) -> bytes:
        if not body:
            raise BadInput(tr("A frame cannot have this length: {count}.", count=0))
        address = FACTORY_ADDRESS if route.address is None else route.address
        return Frame(address, body[0], body[1:]).encode()

    def open_request(self, frame: bytes) -> Request:
        places = (2, *range(4, len(frame) - 1))
        return Request(bytes(frame[n] for n in places), places, _envelope(frame))

    def open_answer(self, frame: bytes, command: AnyCommand | None) -> Reply:
        opened = Frame.decode(frame)
        meaning = _nak(command) if opened.code == _NAK else look_up(_ERRORS, opened.code)

        def spans() -> tuple[Span, ...]:
            return (*_envelope(frame), Span(tr("Status"), meaning.words(), 2, 3))

        chained = opened.code == iso14443.MORE_DATA
        problem = None if opened.code == _OK or chained else meaning
        reply = Reply(opened.data, 4, spans, problem, given={"status": opened.code})
        if isinstance(command, iso15693.TagCommand) and not problem:
            return _from_the_air(reply, command)
        return reply

    def may_answer(self, request: bytes, start: bytes) -> bool:
        """Any status may come, listed or not, but for the request's own code: that is an echo."""
        if len(start) > 2:
            is_echo = start[2] == request[2] and start[2] not in _ERRORS
            if is_echo or start[1] != request[1]:
                return False
        return start != request

    def address_in(self, frame: bytes) -> int:
        return frame[1]

    def on_air(self, body: bytes) -> bool:
        return 0x20 <= body[0] <= 0x46

    def more(self, command: AnyCommand | None, frames: list[bytes]) -> float | None:
        if isinstance(command, radio.WriteData) and len(frames) == 1 and frames[0][2] == _OK:
            return command.extra_seconds()
        return None


_WITHOUT_A_TAG = (
    *(radio.SetAirProtocol, radio.SetRfParameters, radio.GetRfParameters, radio.GetAllRfParameters),
    *(iso14443.WriteReaderKey, iso14443.SetPrologue),
)


def _nak(command: AnyCommand | None) -> Status:
    """The one code stands for no tag, a refused key and an unsupported command."""
    if isinstance(command, iso14443.Authenticate):
        return WRONG_KEY
    if isinstance(command, _WITHOUT_A_TAG):
        return NOT_SUPPORTED
    code = int(command.spec.code, 16) if command else 0x20
    if 0x34 <= code <= 0x3A:
        return _CARD_FAILED
    return NO_TAG if 0x20 <= code <= 0x46 else NOT_SUPPORTED


def air_problem(error_byte: int) -> Status | None:
    """Return what the reader's error byte reports about an ISO 15693 exchange (7.4)."""
    return None if error_byte == iso15693.FOUND else look_up(_AIR_RESULTS, error_byte)


def _from_the_air(reply: Reply, command: iso15693.TagCommand[Any]) -> Reply:
    """Takes the reader's error byte and the tag's flags off the front (7.5)."""
    data, spans, problem = reply.data, [], None
    result = look_up(_AIR_RESULTS, data[0]) if data else AIR_ERROR
    if data:
        spans.append(Span(tr("Air result"), result.words(), 4, 5))
    used = 1
    if data[:1] != b"\0":
        quiet = isinstance(command, iso15693.StayQuiet) and result is NO_TAG
        problem = None if quiet else result
    elif len(data) < 2:
        problem = AIR_ERROR
    else:
        spans.append(Span(tr("Response flags"), f"0x{data[1]:02X}", 5, 6))
        used = 2
        if data[1] & 1:
            problem = iso15693_error(data[2] if len(data) > 2 else 0x0F)
            if len(data) > 2:
                spans.append(Span(tr("Tag error"), problem.words(), 6, 7))
                used = 3
    given = reply.given | {"option": command.option}
    return Reply(data[used:], 4 + used, lambda: (*reply.spans(), *spans), problem, given=given)


def _envelope(frame: bytes) -> tuple[Span, ...]:
    opened = Frame.decode(frame)
    return (
        Span(tr("Start"), "STX", 0, 1),
        Span(tr("Address"), str(opened.address), 1, 2),
        Span(tr("Length"), tr("variable") if opened.variable else str(frame[3]), 3, 4),
        checksum_span(frame, FRAMING),
    )
