"""Other programs' logs as traffic. The frames tell family and direction; labels only confirm."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice, pairwise

from tagbench.commands.inverted import ADVICE, inversion_in
from tagbench.errors import FileError
from tagbench.families import serial_families
from tagbench.files.disk import MEGABYTE
from tagbench.files.log_conversation import Conversation
from tagbench.files.log_frames import (
    Found,
    batches,
    find_frames,
    find_in_batches,
    is_trace_of_calls,
    reader_files,
)
from tagbench.files.log_text import Chunk, LogText
from tagbench.files.log_time import between
from tagbench.link.traffic import Kind, Traffic
from tagbench.progress import Progress, unwatched
from tagbench.text import noop, tr

SIZE_LIMIT = 16 * MEGABYTE
_SAMPLE_BYTES = 2048
_MOST_SAMPLES, _MOST_SAMPLES_OF_CALLS = 16, 64
"""A trace of system calls begins with all the files that its program reads."""
_START, _MOST_LINES = 64 * 1024, 16 * 1024
_ROW_OF_BYTES = re.compile(
    r"\\[x0]|[0-9a-f]{10}|\b(?:0x)?[0-9a-f]{2}(\W{1,2})(?:(?:0x)?[0-9a-f]{2}\1){3}", re.IGNORECASE
)
_ENOUGH_FRAME_BYTES = 200
_REPORT_EVERY = 2048
_LOOK_AHEAD = 32
_LINES_NAMED = 5


@dataclass(frozen=True)
class Log:
    entries: list[Traffic]
    notes: tuple[str, ...] = ()
    """What was passed over or corrected. Show them to the user."""
    kind: str = field(default="", compare=False)
    """What the text was taken for, in words."""


class HexLog:
    """Iterate over it once for the traffic, which comes as the text is read. Then take `notes`."""

    def __init__(
        self, text: str, name: str, family: str | None = None, progress: Progress = unwatched
    ) -> None:
        self._source, self._progress = LogText(text), progress
        self._line_read = self._line_paired = 0
        self._cut_chunks: list[Chunk] = []
        self._cut_lines: set[int] = set()
        self._rests: list[Found] = []
        family = family or _detect_family(text, name)
        chunks = self._read_chunks()
        if not (first := list(islice(chunks, 1))):
            raise _no_bytes(name)
        self._chunks = chain(first, chunks)
        self._dialect = serial_families()[family].dialect
        self.kind = tr("a log of a {family} reader", family=serial_families()[family].name)
        self._conversation = Conversation(self._dialect)

    def __iter__(self) -> Iterator[Traffic]:
        pieces = self._pieces_on_port()
        # A log may begin with frames that could go either way, so the first clear ones go ahead.
        first = list(islice(pieces, _LOOK_AHEAD))
        for early in reversed(first):
            if early.sound:
                self._conversation.learn_from(early)
        asked_at = None
        for number, (each, following) in enumerate(pairwise(chain(first, pieces, [None]))):
            assert each
            if number % _REPORT_EVERY == 0:
                self._line_paired = each.line
                self._report()
            if entry := self._conversation.entry_for(each, following):
                if (time := self._source.time(each.line)) is not None:
                    round_trip = between(asked_at, time) if entry.kind is Kind.ANSWER else None
                    entry = replace(entry, time=time, round_trip=round_trip)
                asked_at = time if entry.kind is Kind.REQUEST else asked_at
                yield entry

    def notes(self) -> list[str]:
        """Say what was passed over or corrected."""
        empty, turned = self._source.lines_without_bytes, self._conversation.contradicted
        return _notes(self._rests, empty, sorted(self._cut_lines), turned)

    def _read_chunks(self) -> Iterator[Chunk]:
        cut_lines = self._source.cut_lines
        for number, chunk in enumerate(self._source):
            if cut_lines and cut_lines[-1] == chunk.line:
                self._cut_chunks.append(chunk)
            if number % _REPORT_EVERY == 0:
                self._line_read = chunk.line
                self._report()
            yield chunk

    def _pieces_on_port(self) -> Iterator[Found]:
        """Yield the frames and other bytes, except those of files that do not lead to a reader."""
        for found in find_in_batches(self._dialect, self._chunks, self._report):
            ports = reader_files(found)
            for each in found:
                on_port = not each.label or each.label.descriptor in ports
                if not (each.sound and on_port):
                    self._rests.append(each)
                if on_port:
                    yield each
        self._cut_lines = {
            line for line, label, _ in self._cut_chunks if not label or label.descriptor in ports
        }

    def _report(self) -> None:
        done = self._line_read + self._line_paired
        self._progress(done, 2 * self._source.line_count, tr("Reading the log"))


def mostly_frames(start: str) -> bool:
    """Whether most bytes in the start of a text are frames. No dump or key list is like that."""
    sample = next(batches(iter(LogText(start)), _SAMPLE_BYTES), [])
    size = min(sum(len(chunk.data) for chunk in sample), _SAMPLE_BYTES)
    return 2 * max(_scores(sample).values()) > size


def _detect_family(text: str, name: str) -> str:
    """Return the family of the first frames. Past its start, a text's prose is passed over."""
    later = filter(_ROW_OF_BYTES.search, text[_START:].split("\n"))
    lines = chain([text[:_START]], (line[:_START] for line in islice(later, _MOST_LINES)))
    scores, has_bytes = Counter[str](), False
    for count, sample in enumerate(batches(_chunks_in(lines), _SAMPLE_BYTES), 1):
        has_bytes = True
        scores += _scores(sample)
        most = _MOST_SAMPLES_OF_CALLS if is_trace_of_calls(sample) else _MOST_SAMPLES
        if scores.total() >= _ENOUGH_FRAME_BYTES or count >= most:
            break
    if scores:
        return scores.most_common(1)[0][0]
    if not has_bytes:
        raise _no_bytes(name)
    raise FileError(
        tr("No frame in {file} has a valid checksum for any reader family.", file=name),
        tr("Name the family to see the bytes anyway."),
    )


def _chunks_in(lines: Iterator[str]) -> Iterator[Chunk]:
    """Take the lines only as they are needed: most logs show their family at once."""
    while part := list(islice(lines, 256)):
        yield from LogText("\n".join(part))


def _scores(sample: list[Chunk]) -> Counter[str]:
    """Return how many bytes of the sample each family's frames cover."""
    sample = [chunk._replace(data=chunk.data[:_SAMPLE_BYTES]) for chunk in sample]
    scores = Counter[str]()
    for key, family in serial_families().items():
        found = find_frames(family.dialect, sample)
        files = reader_files(found)
        scores[key] = sum(
            len(each.data)
            for each in found
            if each.sound and (not each.label or each.label.descriptor in files)
        )
    return scores


def _no_bytes(name: str) -> FileError:
    return FileError(
        tr("{file} has no frames.", file=name),
        tr("Let the program log the bytes in hex, as with socat -x or strace -x."),
    )


def _notes(rests: list[Found], empty: list[int], cut: list[int], turned: list[int]) -> list[str]:
    notes = []
    if turned:
        notes.append(
            tr("Frames whose direction marks seem swapped: {count} ({lines}). Their direction "
               "was taken from their content.",
               count=len(turned), lines=_lines(turned))
        )  # fmt: skip
    if rests:
        notes.append(
            tr("Bytes that belong to no frame with a valid checksum: {count} ({lines}).",
               count=sum(len(rest.data) for rest in rests),
               lines=_lines(rest.line for rest in rests))
        )  # fmt: skip
    if inversion := inversion_in(rest.data for rest in rests):
        notes.append(f"{inversion} {tr(ADVICE)}")
    if cut:
        notes.append(
            tr("Strings that the log cuts short: {count} ({lines}). With strace, add -s 1024.",
               count=len(cut), lines=_lines(cut))
        )  # fmt: skip
    return [*notes, *skipped_notes(empty)]


def skipped_notes(lines: list[int]) -> tuple[str, ...]:
    text = noop("Lines skipped, since they hold no bytes: {count} ({lines}).")
    return (tr(text, count=len(lines), lines=_lines(lines)),) if lines else ()


def _lines(numbers: Iterable[int]) -> str:
    distinct = sorted(set(numbers))
    if len(distinct) == 1:
        return tr("line {number}", number=distinct[0])
    named = ", ".join(map(str, distinct[:_LINES_NAMED]))
    return tr("lines {numbers}", numbers=named + ", …" if len(distinct) > _LINES_NAMED else named)
