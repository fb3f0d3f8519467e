"""Finds one family's frames in the bytes of a log, by their length and checksum."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, chain
from typing import NamedTuple

from tagbench.commands.dialect import SerialDialect
from tagbench.files.log_text import Chunk, Label

_LONGEST_REST = 1024
_REPORT_EVERY = 8192
_BATCH_BYTES = 64 * 1024
_OVERLAP_BYTES = 2048
"""So much of a batch's end is searched again with the next: a frame there may be unfinished."""


class Found(NamedTuple):
    """A frame, or bytes that belong to none."""

    place: tuple[int, int]
    """The number of the chunk in which it begins, and an offset. Sorts in the log's order."""
    line: int
    label: Label | None
    data: bytes
    sound: bool


def find_frames(
    dialect: SerialDialect, chunks: list[Chunk], on_busy: Callable[[], None] = lambda: None
) -> list[Found]:
    """Return all bytes of the chunks in order, as frames and as what is left between them.

    Chunks with the same label are joined, so a frame may come in pieces. `on_busy` is called now
    and then, and may raise to cancel the search.
    """
    streams: dict[Label | None, list[int]] = {}
    for number, chunk in enumerate(chunks):
        streams.setdefault(chunk.label, []).append(number)
    found: list[Found] = []
    for numbers in streams.values():
        found += _Stream(dialect, chunks, numbers).pieces(on_busy)
    return sorted(found, key=lambda each: each.place)


def find_in_batches(
    dialect: SerialDialect, chunks: Iterator[Chunk], on_busy: Callable[[], None]
) -> Iterator[list[Found]]:
    """Yield what `find_frames` finds part by part, so that a long log need not be read first.

    A trace of system calls comes whole, since only all of it tells which file is the reader's.
    """
    parts = batches(chunks, _BATCH_BYTES)
    batch = next(parts, [])
    for following in parts:
        found = [] if is_trace_of_calls(batch) else find_frames(dialect, batch, on_busy)
        if not (count := _count_finished(batch, found)):
            batch += chain(following, *parts)
            break
        yield found[:count]
        batch = batch[found[count].place[0] :] + following
    yield find_frames(dialect, batch, on_busy)


def is_trace_of_calls(chunks: list[Chunk]) -> bool:
    return any(chunk.label and chunk.label.descriptor for chunk in chunks)


def batches(chunks: Iterator[Chunk], least_bytes: int) -> Iterator[list[Chunk]]:
    batch, size = [], 0
    for chunk in chunks:
        batch.append(chunk)
        size += len(chunk.data)
        if size >= least_bytes:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _count_finished(batch: list[Chunk], found: list[Found]) -> int:
    """Return how many of the pieces lie before the overlap, and end where a chunk ends."""
    starts = [0, *accumulate(len(chunk.data) for chunk in batch)]
    tail = 0
    for count in reversed(range(len(found))):
        tail += len(found[count].data)
        if tail >= _OVERLAP_BYTES and starts[found[count].place[0]] + tail == starts[-1]:
            return count
    return 0


def reader_files(found: list[Found]) -> set[str]:
    """Return the file descriptors that lead to a reader, and "" for bytes that have none.

    These had a frame written to them, or gave mostly frames. Other files match only by chance.
    """
    files, balance = {""}, Counter[str]()
    for _, _, label, data, sound in found:
        if label and label.descriptor:
            balance[label.descriptor] += len(data) if sound else -len(data)
            if sound and label.to_reader:
                files.add(label.descriptor)
    return files | set(+balance)


def is_request(dialect: SerialDialect, frame: bytes) -> bool:
    """Whether a frame with a right checksum is a declared command, with fitting data."""
    if dialect.requests.length(frame, 0) != len(frame):
        return False
    return dialect.recognise(dialect.open_request(frame).body) is not None


def is_answer(dialect: SerialDialect, frame: bytes) -> bool:
    """Whether a frame with a right checksum reports success, or just a known error."""
    if dialect.answers.length(frame, 0) != len(frame):
        return False
    reply = dialect.open_answer(frame, None)
    if reply.code and not dialect.commands_under(reply.code):
        return False
    return reply.problem is None or not (reply.problem.code or reply.data)


class _Stream:
    """The chunks that have one label, joined."""

    def __init__(self, dialect: SerialDialect, chunks: list[Chunk], numbers: list[int]) -> None:
        self._dialect, self._chunks, self._numbers = dialect, chunks, numbers
        self._data = b"".join([chunks[number].data for number in numbers])
        self._starts = [0, *accumulate(len(chunks[number].data) for number in numbers)]
        self._edges = set(self._starts)

    def pieces(self, on_busy: Callable[[], None]) -> Iterator[Found]:
        place = done = reported = 0
        while place < len(self._data):
            if place - reported > _REPORT_EVERY:
                on_busy()
                reported = place
            at_edge = place == done or place in self._edges
            end = self._frame_end(place)
            sound = bool(end) and self._believable(place, end, at_edge)
            if sound or (at_edge and (end := self._damaged_end(place))):
                if done < place:
                    yield from self._rests(done, place)
                yield self._found(place, end, sound)
                place = done = end
            else:
                place += 1
        yield from self._rests(done, place)

    def _frame_end(self, start: int) -> int:
        """Return the end of the sound frame that begins at `start`, or 0 if there is none."""
        data, dialect = self._data, self._dialect
        size = dialect.requests.length(data, start) or dialect.answers.length(data, start)
        if not size or start + size > len(data):
            return 0
        frame = data[start : start + size]
        return start + size if dialect.requests.seal(frame) == frame else 0

    def _believable(self, start: int, end: int, at_edge: bool) -> bool:
        """Guard against chance: one in 256 random runs has a right one-byte checksum.

        A frame must begin and end where a chunk or another frame does, or else mean something.
        With a one-byte checksum it needs one such border in any case.
        """
        ends_well = end in self._edges or bool(self._frame_end(end))
        if at_edge and ends_well:
            return True
        if not (at_edge or ends_well) and self._dialect.requests.checksum_size == 1:
            return False
        frame = self._data[start:end]
        if not any(frame[1:]):  # the XOR of zeros is always right
            return False
        return is_request(self._dialect, frame) or is_answer(self._dialect, frame)

    def _damaged_end(self, start: int) -> int:
        """Return the chunk's end if the rest of it is one frame by length, and otherwise 0.

        Such a frame is not searched: the tag data in it may look like a frame too.
        """
        end = self._starts[bisect_right(self._starts, start)]
        return end if self._dialect.requests.length(self._data, start) == end - start else 0

    def _rests(self, start: int, end: int) -> Iterable[Found]:
        """Yield bytes that are no frame, split wherever the log has others between them."""
        index = bisect_right(self._starts, start)
        while start < end:
            stop = min(end, start + _LONGEST_REST)
            while self._starts[index] < stop:
                index += 1
                if self._numbers[index - 1] != self._numbers[index - 2] + 1:
                    stop = self._starts[index - 1]
            yield self._found(start, stop, sound=False)
            start = stop
            index = bisect_right(self._starts, start)

    def _found(self, start: int, end: int, sound: bool) -> Found:
        number = self._numbers[bisect_right(self._starts, start) - 1]
        line, label, _ = self._chunks[number]
        return Found((number, start), line, label, self._data[start:end], sound)
