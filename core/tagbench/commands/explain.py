"""Frames in plain language, from the command declarations."""

from dataclasses import dataclass, replace

from tagbench.commands.command import AnyCommand
from tagbench.commands.dialect import Dialect, Reading, Reply
from tagbench.commands.record import Record, Span
from tagbench.errors import Malformed
from tagbench.hexbytes import to_hex
from tagbench.link.framing import Framing
from tagbench.text import tr

_LONGEST_RESULT = 160


@dataclass(frozen=True)
class Explanation:
    summary: str
    spans: tuple[Span, ...] = ()
    """Counted in bytes of the frame."""
    failed: bool = False

    def secret_places(self) -> tuple[int, ...]:
        return tuple(n for span in self.spans if span.secret for n in range(span.start, span.end))


def explain_request(dialect: Dialect, frame: bytes) -> Explanation:
    if fault := _fault(dialect.requests, frame):
        return fault
    request = dialect.open_request(frame)
    readings = _readings(dialect, frame)
    if not readings:
        summary = tr("Unknown command {bytes}", bytes=to_hex(request.body, " "))
        inner: tuple[Span, ...] = (_unknown(request.body, 0),)
    elif command := readings[0].command:
        summary, inner = command.summary(), readings[0].spans
        if (write := command.write()) and command.carries_keys(write.block_size):
            inner = _data_secret(inner)
    else:
        reading = readings[0]
        summary = tr("{title}, malformed: {cause}", title=tr(reading.kind.spec.title),
                     cause=reading.fault)  # fmt: skip
        inner = reading.spans
        if (end := inner[-1].end) < len(request.body):
            keyed = any(slot.field.secret for slot in reading.kind.slots())
            inner += (replace(_unknown(request.body[end:], end), secret=keyed),)
    places = request.places
    placed = (replace(s, start=places[s.start], end=places[s.end - 1] + 1) for s in inner)
    failed = not (readings and readings[0].command)
    return Explanation(summary, _in_order(*request.spans, *placed), failed)


def explain_answer(dialect: Dialect, frame: bytes, request: bytes = b"") -> Explanation:
    """Without its request, an answer is decoded only as far as it tells what it answers."""
    if fault := _fault(dialect.answers, frame):
        return fault
    readings = _readings(dialect, request) if dialect.requests.sound(request) else []
    commands = [reading.command for reading in readings if reading.command]
    tried = [
        _decoded(dialect.open_answer(frame, each), each.summary(), each.answer_type(), each)
        for each in commands
    ] or _unpaired(dialect, frame)
    return next((one for one, understood in tried if understood), tried[0][0])


def _unpaired(dialect: Dialect, frame: bytes) -> list[tuple[Explanation, bool]]:
    reply = dialect.open_answer(frame, None)
    kinds = [
        kind
        for kind in dialect.commands
        if reply.code and bytes.fromhex(kind.spec.code).startswith(reply.code)
    ]
    title = tr("Answer to {code}", code=to_hex(reply.code, " ")) if reply.code else tr("Answer")
    if reply.data or len(kinds) == 1:
        fitting = [
            one
            for kind in kinds
            if (one := _decoded(reply, tr(kind.spec.title), kind.answer_type(), None))[1]
        ]
        if len(fitting) == 1:
            return fitting
    return [_decoded(reply, title, None, None)]


def _decoded(
    reply: Reply, title: str, answer: type[Record] | None, command: AnyCommand | None
) -> tuple[Explanation, bool]:
    spans: list[Span] = []
    result, understood = to_hex(reply.data, " ") or tr("done"), False
    if reply.problem:
        result = reply.problem.words()
    elif answer:
        try:
            record = answer.decode(reply.data, reply.given, spans)
            result, understood = record.summary(), True
        except Malformed as error:
            result = tr("malformed answer: {cause}", cause=error.what)
    if understood and command and spans:
        sizes = {span.end - span.start for span in spans if span.name == "data"}
        if any(map(command.carries_keys, sizes)):
            spans, result = list(_data_secret(tuple(spans))), tr("data with keys")
    if not understood and reply.data:
        spans = [_unknown(reply.data, 0)]
    if len(result) > _LONGEST_RESULT:
        result = result[:_LONGEST_RESULT] + "…"
    placed = (span.moved(reply.offset) for span in spans)
    failed = bool(reply.problem or (answer and not understood))
    return Explanation(f"{title}: {result}", _in_order(*reply.spans, *placed), failed), understood


def _readings(dialect: Dialect, frame: bytes) -> list[Reading]:
    readings = dialect.readings(dialect.open_request(frame).body)
    return sorted(readings, key=lambda reading: reading.command is None)


def _fault(framing: Framing, frame: bytes) -> Explanation | None:
    if framing.sound(frame):
        return None
    whole = bool(frame) and framing.length(frame, 0) == len(frame)
    summary = tr("Bad checksum") if whole else tr("Not a whole frame")
    return Explanation(summary, (_unknown(frame, 0),), failed=True)


def _unknown(data: bytes, start: int) -> Span:
    return Span(tr("Bytes"), to_hex(data, " "), start, start + len(data))


def _data_secret(spans: tuple[Span, ...]) -> tuple[Span, ...]:
    return tuple(replace(span, secret=True) if span.name == "data" else span for span in spans)


def _in_order(*spans: Span) -> tuple[Span, ...]:
    return tuple(sorted(spans, key=lambda span: span.start))
