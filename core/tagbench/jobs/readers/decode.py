"""Traffic in plain language, with keys masked unless the user wants them."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from tagbench.commands.card.others import EXPLAINERS
from tagbench.commands.card.protocols import PROTOCOLS
from tagbench.commands.chain import ApduChain
from tagbench.commands.dialect import Dialect
from tagbench.commands.explain import Explanation, explain_answer, explain_request
from tagbench.errors import FileError
from tagbench.families import FAMILIES, serial_families
from tagbench.files import capture, hex_log
from tagbench.files.card_log import parse_card_log
from tagbench.files.clean_text import clean_text, read_text
from tagbench.files.disk import Source, read_start, too_large
from tagbench.files.hex_log import Log
from tagbench.files.inverted_log import parse_inverted_log
from tagbench.link.traffic import Kind, Traffic
from tagbench.progress import Progress, unwatched
from tagbench.settings.kinds import spell
from tagbench.tags import mifare, secrets
from tagbench.text import tr

OUTWARD = (Kind.REQUEST, Kind.ECHO)
_START = 8192


def open_traffic(path: Source) -> list[Traffic]:
    return open_log(path).entries


def open_log(path: Source, family: str | None = None, progress: Progress = unwatched) -> Log:
    """Open a capture, or another program's log."""
    return parse_log(_read_text(path), path.name, family, progress)


def stream_log(path: Source, family: str | None, notes: list[str]) -> Iterator[Traffic]:
    """Like `open_log`, but yield each entry as soon as it is parsed. `notes` is filled last."""
    log = _started(_read_text(path), path.name, family, unwatched)
    yield from _with_chained_secrets(log.entries)
    notes += [taken_for(log.kind), *log.notes()]


def _read_text(path: Source) -> str:
    return read_text(path, _size_limit(clean_text(read_start(path))))


def parse_log(
    text: str, name: str, family: str | None = None, progress: Progress = unwatched
) -> Log:
    if len(text) > (limit := _size_limit(text)):
        raise too_large(name, limit)
    log = _started(text, name, family, progress)
    return Log(list(_with_chained_secrets(log.entries)), tuple(log.notes()), log.kind)


def taken_for(kind: str) -> str:
    return tr("Read as {kind}.", kind=kind)


class _Started(NamedTuple):
    """A log whose entries may still be coming. Its notes are whole only after them."""

    entries: Iterable[Traffic]
    notes: Callable[[], Iterable[str]]
    kind: str


def _started(text: str, name: str, family: str | None, progress: Progress) -> _Started:
    if capture.is_capture(text):
        entries = capture.capture_entries(text, name, progress)
        return _Started(entries, tuple, tr("a Tagbench capture"))
    is_serial = family in serial_families() if family else hex_log.mostly_frames(text[:_START])
    log = None if is_serial else parse_card_log(text, name, progress)
    if log is None:
        try:
            serial = hex_log.HexLog(text, name, family if is_serial else None, progress)
            return _Started(serial, serial.notes, serial.kind)
        except FileError:
            if not (log := parse_inverted_log(text)):
                raise
    notes = log.notes
    return _Started(log.entries, lambda: notes, log.kind)


def _with_chained_secrets(entries: Iterable[Traffic]) -> Iterator[Traffic]:
    """Set `continues_secret`, which no file stores, as a channel does for live traffic."""
    chains: dict[str, ApduChain] = defaultdict(ApduChain)
    continues: dict[str, bool] = {}
    for entry in entries:
        if entry.kind is Kind.REQUEST and entry.data and entry.family not in EXPLAINERS:
            part = (PROTOCOLS.get(entry.family) or _dialect(entry.family)).apdu_part(entry.data)
            continues[entry.port] = chains[entry.port].continues_secret(part)
        yield replace(entry, continues_secret=True) if continues.get(entry.port) else entry


@cache
def _dialect(family: str) -> Dialect:
    return FAMILIES[family].dialect


def _size_limit(start: str) -> int:
    return capture.SIZE_LIMIT if capture.is_capture(start) else hex_log.SIZE_LIMIT


def explain(entry: Traffic) -> Explanation:
    explanation = _explain(entry)
    return explanation.hiding(entry.data, entry.masked) if entry.masked else explanation


def explained(entry: Traffic, show_keys: bool) -> tuple[Traffic, Explanation]:
    """Return the entry as it is to be shown, and its explanation."""
    explanation = explain(entry)
    shown = entry if show_keys else _masked(entry, explanation)
    return shown, explanation if shown is entry else explain(shown)


def without_keys(entry: Traffic) -> Traffic:
    """Return the entry without its keys, and without the checksum that would hint at them."""
    return _masked(entry, _explain(entry))


def _masked(entry: Traffic, explanation: Explanation) -> Traffic:
    data = entry.data
    if entry.masked or not data:
        return entry
    if entry.family in PROTOCOLS or entry.family in EXPLAINERS:
        return _masked_for_card(entry, explanation.secret_places())
    dialect = _dialect(entry.family)
    framing = dialect.requests if entry.kind in OUTWARD else dialect.answers
    if (explanation.failed or entry.kind is Kind.UNFRAMED) and framing and not framing.sound(data):
        if _may_hold_keys(entry):
            return replace(entry, data=bytes(len(data)), masked=(*range(len(data)),))
        return entry
    places = set(explanation.secret_places())
    if entry.kind is Kind.UNASKED or (entry.kind is Kind.ANSWER and not entry.request):
        reply = dialect.open_answer(data, None)
        places.update(reply.offset + n for n in secrets.in_likely_trailers(reply.data))
    if entry.kind is Kind.UNASKED and _is_request(dialect, data):  # an echo that came too late
        places.update(explain_request(dialect, data).secret_places())
    if not places:
        return entry
    blank = bytes([0 if n in places else byte for n, byte in enumerate(data)])
    if not framing:
        return replace(entry, data=blank, masked=tuple(sorted(places)))
    checksum = range(len(data) - framing.checksum_size, len(data))
    return replace(entry, data=framing.seal(blank), masked=(*sorted(places), *checksum))


def _is_request(dialect: Dialect, frame: bytes) -> bool:
    if not (dialect.requests and dialect.requests.sound(frame)):
        return False
    return dialect.recognise(dialect.open_request(frame).body) is not None


def _masked_for_card(entry: Traffic, places: tuple[int, ...]) -> Traffic:
    blank = bytes([0 if n in places else byte for n, byte in enumerate(entry.data)])
    protocol = PROTOCOLS.get(entry.family)
    data = protocol.sealed(blank) if protocol and protocol.is_sealed(entry.data) else blank
    return replace(entry, data=data, masked=places) if places else entry


def _may_hold_keys(entry: Traffic) -> bool:
    """Judge bytes that are no sound frame: a bad or missing checksum hides no key."""
    dialect, data = _dialect(entry.family), entry.data
    if entry.continues_secret:
        return True
    if dialect.requests and len(data) > 3 and (size := dialect.requests.length(data, 0)):
        mended = dialect.requests.seal(data.ljust(size, b"\0")[:size])
        if explain_request(dialect, mended).secret_places():
            return True
    return _concerns_keys(entry) or bool(secrets.in_likely_trailers(data))


def _concerns_keys(entry: Traffic) -> bool:
    """Whether the request had keys in it, or asked for something that may hold some."""
    dialect = _dialect(entry.family)
    if not entry.request or (dialect.requests and not dialect.requests.sound(entry.request)):
        return False
    command = dialect.recognise(dialect.open_request(entry.request).body)
    if command and (command.carries_keys(mifare.BLOCK_SIZE) or command.secret_answer()):
        return True
    return bool(explain_request(dialect, entry.request).secret_places())


def _explain(entry: Traffic) -> Explanation:
    chained = entry.continues_secret
    if explainer := EXPLAINERS.get(entry.family):
        return explainer(entry.data)
    if protocol := PROTOCOLS.get(entry.family):
        if entry.kind in OUTWARD:
            return protocol.explain_request(entry.data, chained)
        return protocol.explain_answer(entry.data, entry.request, chained)
    dialect = _dialect(entry.family)
    if entry.data and len(entry.masked) == len(entry.data):
        return Explanation(tr("Damaged bytes, hidden since they may hold a key"), failed=True)
    match entry.kind:
        case Kind.REQUEST:
            return explain_request(dialect, entry.data, chained)
        case Kind.ECHO:
            echo = explain_request(dialect, entry.data, chained)
            return echo._replace(summary=tr("Echo of the request"))
        case Kind.SILENCE:
            request = explain_request(dialect, entry.request, chained)
            asked = request.hiding(entry.request, request.secret_places()).summary
            return Explanation(tr("{request}: no answer", request=asked), failed=True)
        case Kind.UNFRAMED:
            return Explanation(tr("Bytes without a frame: {text}", text=spell(entry.data[:80])))
        case Kind.UNASKED:
            answer = explain_answer(dialect, entry.data)
            return answer._replace(summary=tr("Unsolicited. {answer}", answer=answer.summary))
    return explain_answer(dialect, entry.data, entry.request, chained)
