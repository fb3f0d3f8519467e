"""Turns what comes over a serial line unasked into a reader's events.

Four things come unasked: the reader's own output, that of others on its bus, a device server's
text, and what is left of an exchange that went wrong. Only the first is this reader's event.
"""

import re
from collections import deque
from collections.abc import Callable, Iterator

from tagbench.commands.command import AnyCommand
from tagbench.commands.dialect import SerialDialect
from tagbench.commands.record import Record
from tagbench.link.deadline import Deadline
from tagbench.link.port import now
from tagbench.link.serial_link import QUIET_SECONDS, SerialLink
from tagbench.link.traffic import Kind, Traffic, wall_time
from tagbench.reader.events import CardOnBus, CardSent, Event, Events, StrayText

SHORTEST_UID = 4
_LATE_SECONDS = 3.0
"""For so long after an exchange, its answer may still come."""
_REST_SECONDS = 3 * QUIET_SECONDS
"""How long to wait for the rest of output that an exchange has cut in two."""
_MOST_BYTES = 4096
_MOST_CARDS_AT_ONCE = 4
_MOST_UNANSWERED = 8

_TEXT = re.compile(rb"[ -~\x02\x03\x07\t\r\n]+")
_LINE = re.compile(rb"[^\x03\r\n]+[\x03\r\n]*")
_NUMBER = re.compile(rb"[\x02\W]{0,2}(?:[0-9A-Fa-f][ ,;\t\x07]?){4,}\W{0,4}")


class OutputForm:
    """What a family knows of a reader's own output. It learns from commands, and sends none."""

    card: re.Pattern[bytes] | None = None
    """Matches one card's output, by the settings that were last read. None if none were."""
    sends: bool | None = None
    """Whether those settings have it send on the serial line."""

    def note(self, command: AnyCommand, answer: Record) -> None:
        """Take in a command that the reader has carried out."""

    def event_in(self, frame: bytes, time: float) -> Event | None:
        """Return the event that a sound frame reports, if it is of a kind that comes unasked."""
        return None

    def sender_of(self, output: bytes) -> int | None:
        """Return the bus address that a card's output names."""
        return None

    def is_card(self, line: bytes) -> bool:
        """Whether a line of text that `card` does not match is a card all the same."""
        return bool(_NUMBER.fullmatch(line))

    def matches(self, output: bytes) -> bool:
        return bool(self.card and self.card.fullmatch(output))


class OwnOutput:
    """A listener to a link's traffic, for one reader."""

    def __init__(
        self,
        link: SerialLink,
        dialect: SerialDialect,
        events: Events,
        address: Callable[[], int | None],
    ) -> None:
        self.form = OutputForm()
        self._link, self._dialect, self._events, self._address = link, dialect, events, address
        self._outcome: Traffic | None = None
        """How the last exchange ended."""
        self._unanswered: deque[bytes] = deque(maxlen=_MOST_UNANSWERED)
        """The requests since the last answer."""
        self._burst: list[Traffic] = []
        self._rest_overdue = Deadline(self.flush)

    def __call__(self, traffic: Traffic) -> None:
        if traffic.kind is Kind.ANSWER:
            self._outcome = traffic
            self._unanswered.clear()
        elif traffic.kind in (Kind.SILENCE, Kind.DAMAGED):
            self._outcome = traffic
            if traffic.request:
                self._unanswered.append(traffic.request)
        elif traffic.kind is Kind.UNASKED:
            self._on_frame(traffic)
        elif traffic.kind is Kind.UNFRAMED and traffic.data not in self._link.filler:
            self._on_bytes(traffic)

    def flush(self) -> None:
        """Report the bytes so far, without waiting for more of them."""
        self._rest_overdue.cancel()
        burst, self._burst = self._burst, []
        if not burst:
            return
        data, time = b"".join(piece.data for piece in burst), _time(burst[-1])
        data = data.removesuffix(self._link.filler)
        in_exchange = all(piece.request for piece in burst)
        for is_card, part in self._parts(data, in_exchange):
            if is_card:
                named = {each.form.sender_of(part) for each in self._readers()}
                self._attribute(CardSent(time, part), named)
            else:
                self._events.publish(StrayText(time, part))

    def _on_frame(self, frame: Traffic) -> None:
        last = self._recent_outcome(frame)
        if last and last.kind is Kind.ANSWER and last.data == frame.data:
            seconds = _time(frame) - _time(last)
            if seconds < QUIET_SECONDS + 2 * self._link.pace.delay:
                return  # a doubled answer
        if event := self.form.event_in(frame.data, _time(frame)):
            awaited = self._unanswered if last else ()
            if not any(self._dialect.may_answer(request, frame.data) for request in awaited):
                self._attribute(event, {self._dialect.address_in(frame.data)})

    def _on_bytes(self, piece: Traffic) -> None:
        last = self._recent_outcome(piece)
        if last and last.kind is not Kind.ANSWER and not _TEXT.fullmatch(piece.data):
            return  # the rest of a broken answer, or a late one that is damaged
        self._burst.append(piece)
        line_was_quiet = wall_time(now()) - _time(piece) >= 0.9 * QUIET_SECONDS
        too_long = sum(len(each.data) for each in self._burst) > _MOST_BYTES
        if line_was_quiet or too_long or piece.data.endswith(b"\n"):
            self.flush()
        else:
            self._rest_overdue.set(now() + _REST_SECONDS)

    def _recent_outcome(self, traffic: Traffic) -> Traffic | None:
        last = self._outcome
        return last if last and _time(traffic) - _time(last) < _LATE_SECONDS else None

    def _parts(self, data: bytes, in_exchange: bool) -> Iterator[tuple[bool, bytes]]:
        """Yield each card or line of stray text, and whether it is a card. Noise is left out."""
        forms = [each.form for each in self._readers()]
        for parts in _ways_to_cut(data):
            if all(any(form.matches(part) for form in forms) for part in parts):
                yield from ((True, part) for part in parts)
                return
        if _TEXT.fullmatch(text := data.strip(b"\0\xff")):
            for line in _LINE.findall(text):
                is_card = any(form.matches(line) or form.is_card(line) for form in forms)
                if is_card or len(line.strip()) > 1:
                    yield is_card, line
        elif len(data) >= SHORTEST_UID and not in_exchange and data.strip(b"\0\xff"):
            yield not _is_server_greeting(data), data

    def _attribute(self, event: Event, named: set[int | None]) -> None:
        """Publish the event unless it is another reader's. `named` are the addresses in it."""
        readers, own = self._readers(), self._address()
        if named := named - {None}:
            senders = named if own is not None else {own}
        else:
            possible = [each for each in readers if each._may_have_sent(event)] or readers
            senders = {each._address() for each in possible}
        if senders == {own}:
            self._events.publish(event)
        elif own in senders and isinstance(event, CardSent):
            self._events.publish(CardOnBus(event.time, event.data))

    def _may_have_sent(self, event: Event) -> bool:
        form = self.form
        if not isinstance(event, CardSent):
            return True
        return form.sends is not False and (form.card is None or form.matches(event.data))

    def _readers(self) -> list["OwnOutput"]:
        """This and every other connected reader on the link."""
        return [self, *(each for each in self._link.on_traffic if isinstance(each, OwnOutput))]


def _time(traffic: Traffic) -> float:
    assert traffic.time is not None, "only the traffic of a pasted log has no times"
    return traffic.time


def _ways_to_cut(data: bytes) -> Iterator[list[bytes]]:
    """Cards that lie on a reader together are sent without a pause between them."""
    for count in range(1, _MOST_CARDS_AT_ONCE + 1):
        size, rest = divmod(len(data), count)
        if size and not rest:
            yield [data[start : start + size] for start in range(0, len(data), size)]


def _is_server_greeting(data: bytes) -> bool:
    """Whether it is Telnet's negotiation, or holds more words than a card's bytes would."""
    return bool(re.match(rb"\xff[\xfa-\xfe].(\xff|[ -~\r\n]*$)", data, re.DOTALL)) or bool(
        re.search(rb"[A-Za-z]{4,} [A-Za-z]{2,}", data)
    )
