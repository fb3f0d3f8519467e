"""The frames in a trace as Proxmark3 lists it."""

import re
from collections.abc import Iterator

from tagbench.files.log_text import Frame

_CARRIER_HZ = 13_560_000
_ROW = re.compile(
    r"^(?:(?:[^|\n]*+\|){1,4}?(?= *+(?:rdr|tag) *+\|)|[^|\n]*+\| *+[0-9.]*+ *+\|)?"
    r" *+(rdr|tag|\*|) *+\|([^|\n]*+)",
    re.IGNORECASE | re.MULTILINE,
)
_START = re.compile(r"[^|\n]{0,12}?([0-9.]++) *+\| *+[0-9.]++ *+\|")
_SIGN = re.compile(
    r"(?:^|\|) *+(?:rdr|tag) *+\| *+[\[(]*+[0-9a-f]{2}", re.IGNORECASE | re.MULTILINE
)
_MARKS = re.compile(r"\([0-9]\)|[!'\[\]()]")
"""For a short frame's bits, a parity error and the CRC."""


def is_trace(text: str) -> bool:
    return bool(_SIGN.search(text, 0, 16384))


def trace_frames(text: str, skipped: list[int]) -> Iterator[Frame]:
    """A row that is marked with `*` has the frame before it decrypted, and takes its place.

    `skipped` gets the lines of frames whose bytes cannot be read.
    """
    frame, line, end, goes_on = None, 1, 0, False
    relative = bool(re.search(r"gap *\| *duration", text[:16384], re.IGNORECASE))
    for row in _ROW.finditer(text):
        line, end = line + text.count("\n", end, row.start()), row.start()
        try:
            data = bytes.fromhex(_MARKS.sub(" ", row[2]))
        except ValueError:
            data = b""  # a heading, the delay between frames, or a key that was found
        source = row[1].lower()
        if data and source in ("rdr", "tag"):
            if frame:
                yield frame
            start = None if relative else _START.match(row[0])
            time = _seconds(start[1]) if start else None
            frame, goes_on = Frame(line, source == "rdr", data, time), True
        elif data and frame and source == "*" and not frame.decrypted:
            frame, goes_on = frame._replace(data=data, decrypted=True), True
        elif data and frame and goes_on:
            frame = frame._replace(data=frame.data + data)
        else:
            goes_on = False
            skipped += [line] if source in ("rdr", "tag") else []
    if frame:
        yield frame


def _seconds(start: str) -> float | None:
    """Times are in periods of the carrier or, with a decimal point, in microseconds."""
    if not re.fullmatch(r"[0-9]{1,10}(?:\.[0-9]{1,9})?", start):
        return None
    return float(start) / (1e6 if "." in start else _CARRIER_HZ)
