"""Logs of a conversation with a card. The frames tell the protocol, and which label means what."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice, product

from tagbench.commands.card import apdus, frames, protocols
from tagbench.commands.card.others import ATR, ENCRYPTED
from tagbench.commands.card.protocols import CardProtocol
from tagbench.errors import FileError
from tagbench.families import FAMILIES
from tagbench.files.hex_log import Log, skipped_notes
from tagbench.files.log_text import CARD_LABEL, Frame, LogText
from tagbench.files.log_time import between
from tagbench.files.proxmark_trace import is_trace, trace_frames
from tagbench.link.pcsc.link import FAMILY as PCSC
from tagbench.link.traffic import Kind, Traffic
from tagbench.progress import Progress, unwatched
from tagbench.tags.atr import parse_atr
from tagbench.text import tr

_SAMPLE = 200
_SAMPLE_CHARACTERS = 64 * 1024
_REPORT_EVERY = 2048
_READER_CLASS = b"\xff"
_CLASSIC_AUTHENTICATION = (b"\x60", b"\x61")
_NAMES_ATR = re.compile(r"\batr\b|reset", re.IGNORECASE)


def parse_card_log(
    text: str, name: str, progress: Progress = unwatched, *, labelled: bool = False
) -> Log | None:
    """None if it is none. With `labelled`, lines that do not tell their direction do not count."""
    if is_trace(text):
        return _trace(text, name, progress)
    sample = list(islice(_frames(LogText(text[:_SAMPLE_CHARACTERS], CARD_LABEL)), _SAMPLE))
    fit = _best_fit([each for each in sample if each.to_card is not None or not labelled])
    if not fit:
        atr = next((each for each in sample if _is_atr(each.data)), None)
        if not atr or (labelled and not _NAMES_ATR.search(text[:_SAMPLE_CHARACTERS])):
            return None
        return Log([Traffic(Kind.UNASKED, atr.data, ATR, time=atr.time)], kind=tr("a card's ATR"))
    protocol, swapped = fit
    source = LogText(text, CARD_LABEL)
    found = _directed(_reported(_frames(source), source.line_count, progress), protocol, swapped)
    entries = list(_entries(_with_status_words(found, protocol), protocol))
    kind = tr("a conversation with a card ({protocol})", protocol=tr(protocol.name))
    return Log(entries, skipped_notes(source.lines_without_bytes), kind)


def _trace(text: str, name: str, progress: Progress) -> Log:
    skipped: list[int] = []
    found = list(_reported(trace_frames(text, skipped), text.count("\n") + 1, progress))
    if len(skipped) > len(found) or not found:
        raise FileError(
            tr("Most rows of {file} cannot be read.", file=name),
            tr("A Proxmark3 trace has the columns Start, End, Src and Data, in this order."),
        )
    requests = [each.data for each in found if each.to_card][:_SAMPLE]
    scores = {each: sum(map(each.knows, requests)) for each in protocols.DETECTED if each.crc}
    protocol = max(scores, key=scores.__getitem__)
    if requests and not scores[protocol]:
        raise FileError(
            tr("{file} is a Proxmark3 trace, but neither of ISO 14443 nor of ISO 15693.", file=name)
        )
    kind = tr("a Proxmark3 trace ({protocol})", protocol=tr(protocol.name))
    return Log(list(_entries(found, protocol)), skipped_notes(skipped), kind)


def _reported(found: Iterable[Frame], line_count: int, progress: Progress) -> Iterator[Frame]:
    for number, frame in enumerate(found):
        if number % _REPORT_EVERY == 0:
            progress(frame.line, line_count, tr("Reading the log"))
        yield frame


def _frames(source: LogText) -> Iterator[Frame]:
    """A label begins a frame, and the lines under it go on with that. Other lines are one each."""
    frame: Frame | None = None
    heading: int | None = None
    for line, label, data in source:
        before, heading = heading, source.label_line(line) if label else None
        if frame and heading == before and heading not in (line, None) and not _is_atr(data):
            frame = frame._replace(data=frame.data + data)
            continue
        if frame:
            yield frame
        frame = Frame(line, label.to_reader if label and heading else None, data, source.time(line))
    if frame:
        yield frame


def _is_atr(data: bytes) -> bool:
    return len(data) > 3 and parse_atr(data) is not None


def _knows(protocol: CardProtocol, data: bytes) -> bool:
    if protocol is protocols.APDUS and data.startswith(_READER_CLASS):
        return FAMILIES[PCSC].dialect.recognise(data) is not None
    return protocol.knows(data)


def _directed(found: Iterable[Frame], protocol: CardProtocol, swapped: bool) -> Iterator[Frame]:
    """Give each frame its direction. Without a label, what can be a request is one."""
    waiting = False
    for frame in found:
        if _is_atr(frame.data) and not (waiting and apdus.has_status_word(frame.data)):
            frame = frame._replace(to_card=False)
        elif frame.to_card is None:
            answers = waiting and protocol is protocols.APDUS and apdus.has_status_word(frame.data)
            frame = frame._replace(to_card=not answers and _knows(protocol, frame.data))
        else:
            frame = frame._replace(to_card=frame.to_card != swapped)
        waiting = bool(frame.to_card)
        yield frame


def _best_fit(sample: list[Frame]) -> tuple[CardProtocol, bool] | None:
    """Return the protocol that knows most requests, and whether the labels mean the opposite."""
    best, fit = 0.0, None
    unlabelled = sum(each.to_card is None and not _is_atr(each.data) for each in sample)
    for swapped, protocol in product((False, True), protocols.DETECTED):
        directed = list(_directed(sample, protocol, swapped))
        requests = [each.data for each in directed if each.to_card]
        known = [data for data in requests if _knows(protocol, data)]
        # Answers, and whatever has no label, may be anything; but they should be no more numerous.
        others = len(directed) - len(requests) if swapped else unlabelled - len(known)
        if 2 * len(known) < len(requests) or len(known) < others * (0.5 if swapped else 0.7):
            continue
        if len(sample) == 1 and unlabelled and protocol is not protocols.APDUS and not protocol.crc:
            continue  # a few bytes by themselves are a request of some such protocol all too often
        answers = (each.data for each in directed if not each.to_card)
        confirmed = protocol is protocols.APDUS and any(map(apdus.has_status_word, answers))
        is_likely = confirmed or protocol.crc or 2 * len(known) > len(requests)
        if known and is_likely and (score := len(known) + confirmed / 2) > best:
            best, fit = score, (protocol, swapped)
    return fit


def _with_status_words(found: Iterable[Frame], protocol: CardProtocol) -> Iterator[Frame]:
    """Join an answer and the status word that a log has put apart from it."""
    held = None
    for frame in found:
        is_status = len(frame.data) == 2 and apdus.has_status_word(frame.data)
        if (
            held
            and protocol is protocols.APDUS
            and is_status
            and not (held.to_card or frame.to_card)
        ):
            frame = held._replace(data=held.data + frame.data)
        elif held:
            yield held
        held = frame
    if held:
        yield held


def _entries(found: Iterable[Frame], protocol: CardProtocol) -> Iterator[Traffic]:
    request, asked_at, family, waiting = b"", None, protocol.key, False
    authenticated = False
    for frame in found:
        data = frame.data
        if not frame.to_card and not (waiting and apdus.has_status_word(data)) and _is_atr(data):
            yield Traffic(Kind.UNASKED, data, ATR, time=frame.time)
            continue
        if frame.to_card:
            authenticated &= not _starts_anew(protocol, data)
            family = _family(protocol, frame, authenticated)
            entry = Traffic(Kind.REQUEST, data, family, "", frame.time)
            request, asked_at = data, frame.time
            authenticated |= _is_classic_authentication(protocol, data)
        else:
            own = _family(protocol, frame, authenticated) if authenticated else family
            asked = b"" if family == ENCRYPTED else request
            round_trip = between(asked_at, frame.time) if waiting else None
            entry = Traffic(Kind.ANSWER, data, own, "", frame.time, asked, round_trip)
        waiting = bool(frame.to_card)
        yield entry


def _family(protocol: CardProtocol, frame: Frame, authenticated: bool) -> str:
    """After a MIFARE Classic's authentication, all is encrypted in a log of the air."""
    if frame.decrypted:
        return protocols.CLASSIC.key
    if authenticated:
        return ENCRYPTED if protocol.crc else protocols.CLASSIC_WITHOUT_CRC.key
    return PCSC if protocol is protocols.APDUS and frame.data[:1] == _READER_CLASS else protocol.key


def _is_classic_authentication(protocol: CardProtocol, data: bytes) -> bool:
    is_type_a = protocol in (protocols.TYPE_A, protocols.TYPE_A_WITHOUT_CRC)
    size = len(data) - (2 if protocol.crc else 0)
    return is_type_a and data[:1] in _CLASSIC_AUTHENTICATION and size > 1


def _starts_anew(protocol: CardProtocol, data: bytes) -> bool:
    return protocol.knows(data) and bool(frames.ACTIVATION.match(data) or data[:2] == b"\x93\x70")
