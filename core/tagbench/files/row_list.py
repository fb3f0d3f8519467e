"""Lists as people save them: CSV in any usual encoding and separator, perhaps under a title."""

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from tagbench.errors import BadInput, FileError
from tagbench.files import code_pages
from tagbench.files.clean_text import clean_text
from tagbench.files.disk import MEGABYTE, read_bytes
from tagbench.files.spreadsheet import unprotected
from tagbench.text import plural, tr

SIZE_LIMIT = 32 * MEGABYTE
MOST_ROWS, MOST_CELLS = 200_000, 5_000_000
HEAD_LINES = 12
"""The column names are looked for in so many lines that are not empty."""
_SAMPLE_LINES = 200
_SEPARATORS = "\t;,|"
"""Among equals the first wins: commas are common inside names and card numbers."""
_NO_SEPARATOR = "\x1f"
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_VALUE = re.compile(
    r"[\W\d]*\d[\W\d]*|(?:[^\s\d]*+\d){3}\S*|\S+(?:://|@)\S+|(?:[0-9A-F]{2}[ :-]?){4,}", re.I
)
"""A number, a code, an address or a UID: what no one calls a column."""
_FACILITY_AND_CARD = re.compile(r"\d+,\d+")
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.I)


class Line(NamedTuple):
    number: int
    cells: list[str]
    """Without the empty ones at the end."""


@dataclass(frozen=True)
class RowList:
    name: str
    columns: tuple[str, ...]
    rows: Sequence[Sequence[str]]
    """Users count them from 1, without the title, the column names and empty rows."""
    notes: tuple[str, ...] = ()
    """What was assumed about the file. Show it to the user."""
    readings: Mapping[str, str] = field(default_factory=dict)
    """As in `ListFile`."""

    def refuse_guessed(self, columns: Iterable[int]) -> None:
        """Raise if a value in one of these columns depends on an encoding that was guessed."""
        for place in columns if self.readings else ():
            if not all(row[place].isascii() for row in self.rows):
                raise _unknown_encoding(self.name, self.readings)

    def refuse_rounded(self, columns: Iterable[int]) -> None:
        """Raise if a spreadsheet has cut a long number in one of these columns."""
        for place in columns:
            for number, row in enumerate(self.rows, 1):
                if "+" in row[place] and _EXPONENT.fullmatch(row[place]):
                    raise FileError(
                        tr("{file}, row {row}, column “{column}”: Excel has turned a long number "
                           "into {value}, and its last digits are lost.", file=self.name,
                           row=number, column=self.columns[place], value=row[place]),
                        tr("Export the list again. If it must pass through Excel, import that "
                           "column as text."),
                    )  # fmt: skip


@dataclass(frozen=True)
class ListFile:
    """The lines of a list, before it is settled which of them names the columns."""

    name: str
    lines: Sequence[Line]
    notes: tuple[str, ...] = ()
    readings: Mapping[str, str] = field(default_factory=dict)
    """If the encoding was guessed: some of the file's words, in each encoding that it may have."""

    def header(self, wanted: Collection[str] = ()) -> int | None:
        """Return the index of the line with the column names, such as `wanted`, if it has one.

        A wanted number tells nothing: it stands for a column without a name, and rows hold numbers.
        """
        names = {column_key(name) for name in wanted if not name.strip().isdecimal()}
        for place, line in enumerate(self.lines[:HEAD_LINES] if names else ()):
            if names <= set(map(column_key, line.cells)):
                return place
        return _likely_header(self.lines[:_SAMPLE_LINES])

    def rows_below(self, header: int | None) -> RowList:
        """Without a header, every line is a row, and the columns are numbered."""
        lines = self.lines if header is None else self.lines[header + 1 :]
        if not lines:
            raise FileError(tr("{file} has column names, but no rows.", file=self.name))
        if len(lines) > MOST_ROWS:
            raise _too_many_rows(self.name)
        longest = max(lines, key=lambda line: len(line.cells))
        names = [""] * len(longest.cells) if header is None else self.lines[header].cells
        if len(longest.cells) > len(names):
            raise _at_line(
                self.name,
                longest.number,
                tr("It has more cells than there are column names."),
                tr("Name each column, and put quotation marks around a value with a separator."),
            )
        if len(lines) * len(names) > MOST_CELLS:
            raise _too_many_cells(self.name)
        notes = self.notes
        if header:
            skipped = plural("{n} line above the column names was left out.",
                             "{n} lines above the column names were left out.")  # fmt: skip
            notes += (tr(skipped, n=header),)
        rows = [line.cells + [""] * (len(names) - len(line.cells)) for line in lines]
        return RowList(self.name, _unique(names), rows, notes, self.readings)


def column_key(name: str) -> str:
    """Column names are compared without regard to letter case and spacing."""
    return " ".join(name.casefold().split())


def open_list(path: Path, wanted: Collection[str] = (), encoding: str | None = None) -> RowList:
    """`wanted` are names that the columns are expected to have."""
    file = open_list_file(path, encoding)
    if file.readings and not all(map(str.isascii, wanted)):
        raise _unknown_encoding(file.name, file.readings)
    return file.rows_below(file.header(wanted))


def open_list_file(path: Path, encoding: str | None = None) -> ListFile:
    """`encoding` counts only for a file that is not in Unicode."""
    data, name = read_bytes(path, SIZE_LIMIT), path.name
    readings: dict[str, str] = {}
    if data.startswith(_WORKBOOKS) or code_pages.is_unicode(data):
        text = clean_text(data)
    elif encoding:
        text = clean_text(_decoded(data, encoding))
    else:
        text, readings = clean_text(data), code_pages.readings(data)
    if data.startswith(_WORKBOOKS) or re.search(r"[\x00-\x08\x0e-\x19\x1f]", text):
        raise FileError(
            tr("{file} is not a list in CSV or plain text.", file=name),
            tr("In a spreadsheet, save it as “CSV UTF-8”."),
        )
    if declared := re.match(r'"?sep=(.)"?[,;\t]*(?=\n)', text, re.I):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _likely_separator(text[:MEGABYTE])
    if text.count(separator) > MOST_CELLS:
        raise _too_many_cells(name)
    lines = list(islice(_lines(text, separator, name), MOST_ROWS + HEAD_LINES + 1))
    if not lines:
        raise FileError(tr("{file} is empty.", file=name))
    notes = (_spelling_note(text),) if readings else ()
    return ListFile(name, lines, notes, readings if len(readings) > 1 else {})


def _decoded(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding, errors="replace")
    except (LookupError, ValueError) as error:
        raise BadInput(tr("There is no encoding “{name}”.", name=encoding)) from error


def _spelling_note(text: str) -> str:
    found = re.search(r"\w{0,20}[^\x00-\x7f]\w{0,20}", text)
    return tr("The file is not in Unicode. If “{word}” is misspelt, save it as “CSV UTF-8”.",
              word=found[0] if found else "")  # fmt: skip


def _unknown_encoding(name: str, readings: Mapping[str, str]) -> FileError:
    """The window asks instead."""
    advice = tr("Save it as “CSV UTF-8”, or add the option that spells these words correctly:")
    options = (f"  --encoding {encoding:13} {words}" for encoding, words in readings.items())
    return FileError(
        tr("{file} does not say which encoding it is in.", file=name), "\n".join([advice, *options])
    )


def _lines(text: str, separator: str, name: str) -> Iterator[Line]:
    blanks_after_quote = rf'(?<=[^"]") +(?={re.escape(separator)}|$)'
    stream: Iterable[str] = io.StringIO(text)
    if re.search(blanks_after_quote, text, re.M):  # columns that were lined up by hand
        stream = (re.sub(blanks_after_quote, "", line) for line in stream)
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True, strict=True)
    number = 1
    try:
        for raw in reader:
            cells = [unprotected(cell.strip()) for cell in raw]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield Line(number, cells)
            number = reader.line_num + 1
    except csv.Error as error:
        cause = tr("A quotation mark is not closed, or a value is too long.")
        raise _at_line(name, number, cause) from error


def _likely_separator(text: str) -> str:
    """Choose the one that cuts most lines into the same number of cells."""
    sample = [line for line in text.split("\n", 10 * _SAMPLE_LINES) if line.strip()][:_SAMPLE_LINES]

    if sample[1:] and "," not in sample[0] and all(map(_FACILITY_AND_CARD.fullmatch, sample[1:])):
        return _NO_SEPARATOR

    def score(separator: str) -> int:
        widths: list[int] = []
        with suppress(csv.Error):
            widths += map(len, csv.reader(sample, delimiter=separator, skipinitialspace=True))
        cut = [width for width in widths if width > 1]
        is_usual = cut and (2 * len(cut) > len(widths) or min(widths[-2:]) > 1)
        return Counter(cut).most_common(1)[0][1] if is_usual else 0

    best = max(_SEPARATORS, key=score)
    return best if score(best) else _NO_SEPARATOR


def _likely_header(lines: Sequence[Line]) -> int | None:
    """Find the first line of full width that has words where the rows have values."""
    body = lines[len(lines) // 2 :]
    width = Counter(len(line.cells) for line in body).most_common(1)[0][0]
    value_columns = [
        place
        for place in range(width)
        if 2 * sum(_is_value(line, place) for line in body) >= len(body)
    ]

    def could_be(line: Line) -> bool:
        words = sum(not _is_value(line, place) for place in value_columns)
        return len(line.cells) >= width and 2 * words >= len(value_columns)

    for place, line in enumerate(lines[:HEAD_LINES]):
        below = next((each for each in lines[place + 1 :] if len(each.cells) >= width), None)
        if len(line.cells) < width or (below and could_be(below) and _is_title(line, below)):
            continue
        if could_be(line):
            return place
        above = lines[place - 1].cells if place else []  # names for fewer columns than there are
        return place - 1 if len(above) > 1 and not any(map(_VALUE.fullmatch, above)) else None
    return None


def _is_value(line: Line, place: int) -> bool:
    return place < len(line.cells) and bool(_VALUE.fullmatch(line.cells[place][:100]))


def _is_title(line: Line, below: Line) -> bool:
    """A title is narrower than the line below it, a remark, or a phrase that stands apart."""
    if line.cells[0].startswith("# ") or ": " in line.cells[0]:
        return True
    words = sum(len(cell.split()) for cell in line.cells)
    is_phrase = words > sum(len(cell.split()) for cell in below.cells) and words > len(line.cells)
    stands_out = words > len(line.cells) + 1 or below.number > line.number + 1
    return len(below.cells) > len(line.cells) + 1 or (is_phrase and stands_out)


def _unique(names: Sequence[str]) -> tuple[str, ...]:
    """A column without a name of its own is called by its number."""
    unique: dict[str, str] = {}
    for number, name in enumerate(names, 1):
        name = " ".join(re.sub("[{}]", "", name).split()) or str(number)
        while column_key(name) in unique:
            name = f"{name} {number}"
        unique[column_key(name)] = name
    return tuple(unique.values())


def _at_line(name: str, line: int, cause: str, advice: str = "") -> FileError:
    return FileError(tr("{file}, line {line}:", file=name, line=line) + " " + cause, advice)


def _too_many_rows(name: str) -> FileError:
    return FileError(tr("{file} has more rows than the limit of {n}.", file=name, n=MOST_ROWS))


def _too_many_cells(name: str) -> FileError:
    return FileError(tr("{file} has more cells than the limit of {n}.", file=name, n=MOST_CELLS))
