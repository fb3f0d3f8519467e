"""GIGA-TMS commands in GIGA-TMS frames."""

from dataclasses import replace

from tagbench.commands.command import AnyCommand, declared_in
from tagbench.commands.dialect import Reply, Request, Route, SerialDialect, checksum_span
from tagbench.commands.record import Span
from tagbench.commands.status import (
    AIR_ERROR,
    NO_TAG,
    NOT_SUPPORTED,
    REQUEST_DAMAGED,
    WRONG_KEY,
    Status,
    look_up,
)
from tagbench.families.gigatms import commands as declarations
from tagbench.families.gigatms import frames
from tagbench.hexbytes import to_hex
from tagbench.text import noop, tr

SUCCESS = 0x01
_FLAGS = {
    SUCCESS: Status(noop("OK")),
    0x10: REQUEST_DAMAGED,
    0xA1: WRONG_KEY,
    0xE0: NO_TAG,
    0xE1: replace(
        AIR_ERROR,
        reason=noop("a radio error; or the tag refused, or several tags answered at once"),
        advice=noop("Leave one tag on the reader, close to it and away from metal."),
    ),
    0xFF: NOT_SUPPORTED,
}
_WRITE_BLOCK = b"\x03\x02"
_MISPRINTED_ANSWER = b"\xae\x00\x03\x03\x00"
"""The manual prints the answer to Write Block with command 0x00 (5.1.3)."""


class GigaTmsDialect(SerialDialect):
    key = "gigatms"
    commands = declared_in(declarations)
    requests = frames.REQUESTS
    answers = frames.ANSWERS
    sync_command = declarations.GetFirmware()

    def frame(self, body: bytes, route: Route) -> bytes:
        return frames.encode(body)

    def open_request(self, frame: bytes) -> Request:
        places = tuple(range(3, len(frame) - 1))
        return Request(frames.body_of(frame), places, self._envelope(frame))

    def open_answer(self, frame: bytes, command: AnyCommand | None) -> Reply:
        body = frames.body_of(frame)
        meaning = look_up(_FLAGS, body[2])

        def spans() -> tuple[Span, ...]:
            return (
                *self._envelope(frame),
                Span(tr("Command"), to_hex(body[:2], " "), 3, 5),
                Span(tr("Status"), meaning.words(), 5, 6),
            )

        return Reply(body[3:], 6, spans, None if body[2] == SUCCESS else meaning, body[:2])

    def may_answer(self, request: bytes, start: bytes) -> bool:
        if request[3:5] == _WRITE_BLOCK and start.startswith(_MISPRINTED_ANSWER):
            return True
        return request[3:5].startswith(start[3:5])

    def mirrors(self, body: bytes) -> bool:
        """One byte of data looks like a flag: auto polling is switched off with 01, as in OK."""
        return len(body) == 3 and body[2] in _FLAGS

    def on_air(self, body: bytes) -> bool:
        return body[0] != 0

    def _envelope(self, frame: bytes) -> tuple[Span, ...]:
        return (
            Span(tr("Start"), "SOF", 0, 1),
            Span(tr("Length"), str(len(frame) - 4), 1, 3),
            checksum_span(frame, self.answers),
        )
