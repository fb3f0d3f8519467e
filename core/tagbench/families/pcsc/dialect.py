"""PC/SC commands. Each APDU or escape arrives whole, so there are no frames to find."""

from collections.abc import Iterator

from tagbench.commands.command import AnyCommand, declared_in
from tagbench.commands.dialect import Dialect, Reading, Reply, Request, Route
from tagbench.commands.record import Span
from tagbench.errors import BadInput, Malformed
from tagbench.families.pcsc.commands import acr122, acs, omnikey, part3, supplement2
from tagbench.families.pcsc.commands.base import Opened, PcscCommand
from tagbench.hexbytes import to_hex
from tagbench.link.pcsc.link import FAMILY, OK
from tagbench.text import tr

_FOR_THE_READER = (b"\xff", b"\xe0\x00")


class PcscDialect(Dialect):
    key = FAMILY
    commands = tuple(
        kind
        for module in (part3, acr122, acs, supplement2, omnikey)
        for kind in declared_in(module)
    )
    key_codes = tuple(map(bytes.fromhex, ("FF 00 00 00", "FF C2", "FF FB", "FF 68", "FF CC")))

    def frame(self, body: bytes, route: Route) -> bytes:
        if not body:
            raise BadInput(tr("There is nothing to send."))
        return body

    def open_request(self, frame: bytes) -> Request:
        return Request(frame, tuple(range(len(frame) or 1)), ())

    def open_answer(self, frame: bytes, command: AnyCommand | None) -> Reply:
        if isinstance(command, PcscCommand):
            start, end, problem = command.open_answer(frame)
        else:
            start, end, problem = Opened(0, len(frame))

        def spans() -> tuple[Span, ...]:
            head = Span(tr("Header"), to_hex(frame[:start], " "), 0, start)
            words = problem.words() if problem else tr("OK") if frame.endswith(OK) else ""
            rest = Span(tr("Status"), words or to_hex(frame[end:], " "), end, len(frame))
            return tuple(span for span in (head, rest) if span.start < span.end)

        return Reply(frame[start:end], start, spans, problem)

    def on_air(self, body: bytes) -> bool:
        """`body` may be a command's code alone."""
        kinds = [kind for kind in self.commands if bytes.fromhex(kind.spec.code) == body]
        kinds = kinds or [reading.kind for reading in self.readings(body)]
        return any(issubclass(kind, PcscCommand) and kind.on_air for kind in kinds)

    def readings(self, body: bytes) -> Iterator[Reading]:
        if body.startswith(_FOR_THE_READER):
            yield from super().readings(body)
        elif body:
            spans: list[Span] = []
            try:
                yield Reading(
                    part3.CardApdu, part3.CardApdu.decode(body, spans=spans), (*spans,), ""
                )
            except Malformed:
                return
