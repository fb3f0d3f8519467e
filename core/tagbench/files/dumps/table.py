"""Finds memory in any text that has it as rows of hex, with or without an index before each."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import accumulate, islice, pairwise, product, starmap

from tagbench.files.dumps.assemble import MOST_BLOCKS, NoDump, TooLarge, parse_block
from tagbench.files.dumps.table_columns import with_index_first
from tagbench.files.dumps.table_rows import Line, Row, as_row, split_line, without_text_column
from tagbench.tags import mifare
from tagbench.tags.memory import Block

_WIDTHS = (4, 8, 16, 32)
_MOST_BYTES = MOST_BLOCKS * mifare.BLOCK_SIZE
_MOST_LINES = 8 * MOST_BLOCKS
"""A table that is still going on there, or after twice the bytes, is past the limit anyway."""
_BLOCK_WORDS = ("block", "blk", "page", "seite")
_SECTOR = re.compile(
    r"\W*+se[ck]tor\W{0,4}([0-9]{1,2})\b(?!\W*+(?!block)[a-z]*[g-z])", re.IGNORECASE
)
_REPEAT = re.compile(r"\*(?:\s++[0-9a-f]{2} .*)?", re.IGNORECASE)
_COMMENT = re.compile(r"(?:^|\s)(?:#(?!#)|//).*|^\*[ a-z].*", re.IGNORECASE)
_PUNCTUATION = re.compile(r"[^\w<>→←]*")
_TEXT_COLUMN = re.compile(r"\s\s|\s*\||[\W_]*$")
_LABEL = re.compile(r"[:=]\W*$")
_LONGEST_UID, _KEY_SIZE = 10, 6


@dataclass
class Table:
    data: list[int | None] = field(default_factory=list)
    first_line: int = 0
    """The lines above it may name the tag."""
    unit: int | None = None
    """How many bytes the index counts as one. None without an index."""
    word: str = ""
    """What the text calls that unit, such as "page"."""
    has_sectors: bool = False
    absent: set[int] = field(default_factory=set)
    """The offsets of bytes for which there is no row."""
    damaged: set[int] = field(default_factory=set)
    count: int = 1
    """How many tables the text has. This is the first."""

    @property
    def numbers_blocks(self) -> bool:
        return self.word in _BLOCK_WORDS

    def put(self, offset: int, data: Block, damaged: bool = False) -> None:
        places = range(offset, offset + len(data))
        if places.stop > _MOST_BYTES:
            raise TooLarge
        self.absent.update(range(len(self.data), offset))
        self.absent.difference_update(places)
        self.data += [None] * (offset - len(self.data))
        self.data[offset : places.stop] = data
        self.damaged.update(places if damaged else ())


@dataclass
class _Entry:
    line: int
    row: Row
    sector: int | None
    repeats: bool = False
    """A line with `*` follows, which stands for copies of this row up to the next one."""
    index: str = ""


@dataclass(frozen=True)
class _Scale:
    unit: int
    base: int

    def offset(self, entry: _Entry) -> int:
        """Return -1 if the entry's index is no number in this base."""
        try:
            return int(entry.index, self.base) * self.unit
        except ValueError:
            return -1


def find_table(text: str) -> Table:
    """Raise NoDump if the text has no table. Whatever else it holds is passed over."""
    stripped = (line.strip()[: 4 * _MOST_BYTES] for line in text.split("\n"))
    filled = ((number, line) for number, line in enumerate(stripped) if line)
    texts: dict[int, str] = {}
    lines: dict[int, Line] = {}
    split, digits = cache(split_line), 0
    for number, row in with_index_first(dict(islice(filled, _MOST_LINES + 1))).items():
        if digits > 4 * _MOST_BYTES:
            break
        texts[number] = row
        if line := split(row):
            lines[number] = line
            digits += sum(len(cell.digits) for cell in line.cells)
    return _indexed(texts, lines) or _bare(texts, split)


def _indexed(texts: dict[int, str], lines: dict[int, Line]) -> Table | None:
    entries = list(_entries(texts, lines))
    sizes = Counter[int]()
    for entry in entries:
        sizes[len(entry.row.data)] += len(entry.row.data)
    width = max((size for size in sizes if size >= 4), key=sizes.__getitem__, default=0)
    return (_placed(entries, width, -1) or _placed(entries, width, 0)) if width else None


def _entries(texts: dict[int, str], lines: dict[int, Line]) -> Iterator[_Entry]:
    sector, entry = None, None
    for number, text in texts.items():
        if heading := _SECTOR.match(text):
            sector = int(heading[1])
        if entry and _REPEAT.fullmatch(text):
            entry.repeats = True
        elif number in lines and (row := as_row(lines[number])).numbers:
            yield (entry := _Entry(number, row, sector))
        elif entry and entry.repeats and re.fullmatch(r"[0-9a-fA-F]{1,16}", text):
            yield _Entry(number, as_row(Line(text, (), "")), sector)  # the offset of the end


def _placed(entries: list[_Entry], width: int, column: int) -> Table | None:
    """Read the table with rows of that width, and with that one of their numbers as the index."""
    words = Counter(each.row.numbers[column].word for each in entries if _fills(each.row, width))
    word = max(words, key=words.__getitem__, default="")
    entries = [each for each in entries if each.row.numbers[column].word == word]
    for entry in entries:
        entry.index = entry.row.numbers[column].digits
    full = [entry for entry in entries if _fills(entry.row, width)]
    if width == mifare.BLOCK_SIZE:
        _count_through_sectors(full)
    if not (readings := _readings(full)):
        return None
    rows = [*readings[0], *_short_last_row(entries, readings[0][-1], width)]
    units = [] if word in _BLOCK_WORDS else [1]
    units += (width, 4) if width in _WIDTHS else ()
    if not (scale := _scale(rows, width, units)):
        return None
    has_sectors = width == mifare.BLOCK_SIZE and any(each.sector is not None for each in rows)
    table = Table([], rows[0].line, scale.unit, word, has_sectors, count=len(readings))
    placed = _in_sequence([(scale.offset(each), each) for each in rows], width)
    for (start, entry), (end, _) in pairwise([*placed, placed[-1]]):
        data = entry.row.data[:width]
        if entry.repeats and start < end <= _MOST_BYTES:
            data = (data * ((end - start) // width + 1))[: end - start]
        table.put(start, data)
    for entry in entries:
        if (offset := scale.offset(entry)) in table.absent and len(entry.row.data) > 1:
            table.put(offset - offset % width, (None,) * width, damaged=True)
    if scale.unit == 1:  # no program leaves rows out of a listing
        table.damaged, table.absent = table.damaged | table.absent, set()
    return table


def _short_last_row(entries: list[_Entry], above: _Entry, width: int) -> list[_Entry]:
    """Return the entry that follows the last full row, if it is laid out as that one is."""
    entry = next((each for each in entries if each.line > above.line), None)
    if not entry or len(entry.row.data) >= width or entry.row.indent > above.row.indent + 2:
        return []
    return [entry]


def _in_sequence(rows: list[tuple[int, _Entry]], width: int) -> list[tuple[int, _Entry]]:
    """Leave out a row whose index is mistyped, as its neighbours show, and a stray short one."""
    placed = [(offset, entry) for offset, entry in rows if offset >= 0]
    if len(placed) > 1 and len(placed[-1][1].row.data) < width:
        (before, above), (last, _) = placed[-2:]
        if last <= before or not (above.repeats or last - before in range(0, 4 * width, width)):
            del placed[-1]
    offsets = [offset for offset, _ in placed]
    mistyped = {
        n
        for n, ((before, own), (_, after)) in enumerate(pairwise(pairwise(offsets)), 1)
        if abs(after - before) == 2 * width and 2 * own != before + after
    }
    return [each for n, each in enumerate(placed) if n not in mistyped]


def _fills(row: Row, width: int) -> bool:
    return 2 * width in accumulate(len(cell.digits) for cell in row.cells)


def _count_through_sectors(rows: list[_Entry]) -> None:
    """Give each block its number on the card, if the text counts from 0 in each sector."""
    if len({row.sector for row in rows}) > 1 and all(
        row.sector is not None and row.index.isdecimal() and int(row.index) < 16 for row in rows
    ):
        blocks = [mifare.sector_blocks(mifare.first_block(row.sector or 0)) for row in rows]
        if all(int(row.index) < len(own) for row, own in zip(rows, blocks, strict=True)):
            for row, own in zip(rows, blocks, strict=True):
                row.index = str(own[int(row.index)])


def _readings(rows: list[_Entry]) -> list[list[_Entry]]:
    """Begin a new table wherever an index comes again. A few stray rows are none."""
    readings: list[dict[str, _Entry]] = [{}]
    for row in rows:
        if (known := readings[-1].get(row.index)) and len(readings[-1]) > 1:
            if known is not next(iter(readings[-1].values())) and known.row.data == row.row.data:
                continue  # a row that was copied twice
            readings.append({})
        readings[-1][row.index] = row
    longest = max(map(len, readings))
    return [[*each.values()] for each in readings if each and len(each) >= min(longest, 4)]


def _scale(rows: list[_Entry], width: int, units: list[int]) -> _Scale | None:
    """Find the base of the index and the bytes that it counts, by the steps from row to row."""
    best, found = 0, None
    for scale in starmap(_Scale, product(units, (10, 16, 8))):
        offsets = [scale.offset(row) for row in rows]
        steps = sum(
            before >= 0 and (abs(after - before) == width or (row.repeats and after > before))
            for row, (before, after) in zip(rows, pairwise(offsets), strict=False)
        )
        off_grid = sum(offset % width != 0 for offset in offsets[:-1])
        if steps > best and 3 * steps >= len(rows) - 1 and 10 * off_grid < len(rows):
            best, found = steps, scale
    return found


def _bare(texts: dict[int, str], split: Callable[[str], Line | None]) -> Table:
    """Read lines that hold nothing but bytes, or else the one line that has many behind a label."""
    texts = {n: rest for n, text in texts.items() if (rest := _COMMENT.sub("", text))}
    lines = {n: line for n, text in texts.items() if (line := split(text))}
    rows = {
        n: _bytes_of(line)
        for n, line in lines.items()
        if _PUNCTUATION.fullmatch(line.before) and _TEXT_COLUMN.match(line.after)
    }
    if rows and len(first := rows[min(rows)]) >= 8 and first == tuple(range(len(first))):
        rows = dict(list(rows.items())[len(rows) > 1 :])  # the heading of the columns
    if not any(len(row) >= 4 for row in rows.values()) and len(rows) < 4:
        labelled = {n: _bytes_of(line) for n, line in lines.items() if _LABEL.search(line.before)}
        rows = {n: row for n, row in labelled.items() if len(row) > _LONGEST_UID}
        if len(rows) != 1:
            raise NoDump
    width, count = Counter(map(len, rows.values())).most_common(1)[0]
    if width == _KEY_SIZE and 2 * count > len(rows):
        raise NoDump  # a list of keys
    if any(map(_SECTOR.match, texts.values())) and mifare.BLOCK_SIZE in map(len, rows.values()):
        return _in_even_rows(texts, rows, mifare.BLOCK_SIZE)
    if width >= 4 and len(rows) > 1 and count >= 0.7 * len(rows):
        return _in_even_rows(texts, rows, width)
    others = texts.keys() - rows.keys()
    if any(min(rows) < n < max(rows) or _is_damaged_row(texts[n], width) for n in others):
        raise NoDump  # the bytes behind such a line would be out of place
    table = Table(first_line=min(rows))
    table.put(0, tuple(byte for row in rows.values() for byte in row))
    return table


def _bytes_of(line: Line) -> Block:
    cells = without_text_column(line.cells, line.after)
    return parse_block("".join(cell.digits for cell in cells))


def _in_even_rows(texts: dict[int, str], rows: dict[int, Block], width: int) -> Table:
    """Each line is a row, so a damaged one shifts nothing. A sector's heading says where it is."""
    like_rows = [
        number
        for number, text in texts.items()
        if len(rows.get(number, ())) == width or _is_damaged_row(text, width)
    ]
    following = next((number for number in texts if number > like_rows[-1]), 0)
    table, offset, sectors = Table(first_line=like_rows[0]), 0, Counter[int]()
    for number, text in texts.items():
        row = rows.get(number, ())
        if width == mifare.BLOCK_SIZE and not row and (heading := _SECTOR.match(text)):
            sectors[sector := int(heading[1])] += 1
            offset, table.has_sectors = width * mifare.first_block(sector), True
            table.count = max(table.count, sectors[sector])
        elif table.count == 1 and like_rows[0] <= number <= like_rows[-1]:
            if len(row) == width or (number == like_rows[-1] and 0 < len(row) < width):
                table.put(offset, row)
            else:
                table.put(offset, (None,) * width, damaged=True)
            offset += width
        elif table.count == 1 and number == following and len(row) < width:
            table.put(offset, row)
    if sum(len(row) == width for row in rows.values()) < 2 * len(table.damaged) // width:
        raise NoDump
    return table


def _is_damaged_row(text: str, width: int) -> bool:
    text = text.replace("0x", "")
    digits = len(re.findall("[0-9a-fA-F]", text))
    return 3 * width < 2 * digits <= 5 * width and 4 * digits >= 3 * len(re.findall(r"\w", text))
