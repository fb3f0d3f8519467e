"""Saved traffic: a line of JSON that names the format, then one for each entry."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from tagbench.commands.card.others import EXPLAINERS
from tagbench.commands.card.protocols import PROTOCOLS
from tagbench.commands.explain import MASK
from tagbench.errors import FileError
from tagbench.families import FAMILIES
from tagbench.files.disk import MEGABYTE, check_version
from tagbench.hexbytes import to_hex
from tagbench.link.traffic import Kind, Traffic
from tagbench.progress import Progress, unwatched
from tagbench.text import tr

FORMAT, VERSION = "tagbench-capture", 3
SIZE_LIMIT = 64 * MEGABYTE
_FIRST_FAMILIES = {"feig", "gis", "gigatms"}


def shown_hex(entry: Traffic, separator: str = " ") -> str:
    if not entry.masked:
        return to_hex(entry.data, separator)
    masked = set(entry.masked)
    return separator.join(
        MASK if place in masked else f"{byte:02X}" for place, byte in enumerate(entry.data)
    )


def capture_text(entries: Iterable[Traffic], check: Mapping[str, object] | None = None) -> str:
    """Write the lowest version that holds it all, so that earlier releases open what they can.

    Version 2 adds the reader check's results, and version 3 PC/SC and the protocols of cards.
    """
    lines, families = [], set()
    for entry in entries:
        families.add(entry.family)
        row = {
            "time": entry.time and round(entry.time, 6),
            "port": entry.port,
            "family": entry.family,
            "kind": entry.kind.value,
            "data": shown_hex(entry, ""),
            "round_trip": entry.round_trip and round(entry.round_trip, 6),
            "polling": entry.polling,
        }
        lines.append(json.dumps(row))
    version = 3 if families - _FIRST_FAMILIES else 2 if check else 1
    head = {"format": FORMAT, "version": version, **({"check": check} if check else {})}
    return "\n".join([json.dumps(head), *lines]) + "\n"


def is_capture(text: str) -> bool:
    return FORMAT in text.lstrip()[:200].lower().partition("\n")[0]


def capture_entries(text: str, name: str, progress: Progress = unwatched) -> Iterator[Traffic]:
    """Yield the entries one by one. A damaged line raises FileError when it is reached."""
    return paired(_entries(text, name, progress))


def _entries(text: str, name: str, progress: Progress) -> Iterator[Traffic]:
    started, lines = False, text.split("\n")
    for number, line in enumerate(lines, 1):
        if number % 2048 == 0:
            progress(number, len(lines), tr("Reading the log"))
        if not line.strip():
            continue
        try:
            if started:
                yield _entry(line)
            else:
                check_version(json.loads(line).get("version"), VERSION, name)
                started = True
        except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
            raise FileError(
                tr("Line {number} of {file} is damaged.", number=number, file=name),
                tr("Remove that line to open the rest."),
            ) from None


def paired(entries: Iterable[Traffic]) -> Iterator[Traffic]:
    """Yield the entries, with each answer linked to the last request on its port."""
    requests: dict[str, bytes] = {}
    for entry in entries:
        if entry.kind is Kind.REQUEST:
            requests[entry.port] = entry.data
        elif entry.kind not in (Kind.UNASKED, Kind.ECHO):
            entry = replace(entry, request=requests.get(entry.port, b""))
        yield entry


def _entry(line: str) -> Traffic:
    row = json.loads(line)
    kind, family, digits = Kind(row["kind"].lower()), row["family"].lower(), row["data"]
    masked = tuple(n // 2 for n in range(0, len(digits), 2) if digits[n : n + 2] == MASK)
    data = bytes.fromhex(digits.replace(MASK, "00"))
    if family in PROTOCOLS:
        data = PROTOCOLS[family].sealed(data) if len(data) - 1 in masked else data
    elif family not in EXPLAINERS:
        framing = FAMILIES[family].dialect.requests
        data = framing.seal(data) if framing and 0 < len(masked) < len(data) else data
    time, round_trip = (row[key] and _seconds(row[key]) for key in ("time", "round_trip"))
    return Traffic(
        kind, data, family, str(row["port"]), time, b"", round_trip, bool(row["polling"]), masked
    )


def _seconds(value: float) -> float:
    if not 0 <= value < 1e10:
        raise ValueError(value)
    return float(value)
