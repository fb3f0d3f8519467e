"""CSV in which text stays text."""

import codecs
import csv
import html
import io
import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path

from tagbench.errors import FileError
from tagbench.files.disk import cannot_write, read_start
from tagbench.text import decimal_mark, tr

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_SIGNED = re.compile(r"[+-][0-9][0-9 ./-]*")
_MISREAD = re.compile(_FORMULA.pattern + r"|\s*[0-9][0-9eE.,:/+\- ]*$")
"""Matches text that a spreadsheet would take for a formula, a number or a date."""


class Number(str):
    """A UID or a card number, of which a spreadsheet must show every digit."""


Cell = str | int | float | datetime | None


def csv_bytes(rows: Iterable[Sequence[Cell]], separator: str = ",") -> bytes:
    """Return the rows as CSV. Text that a spreadsheet could misread gets a leading apostrophe."""
    out = io.StringIO()
    writer = csv.writer(out, delimiter=separator, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows(map(_protected, row) for row in rows)
    return codecs.BOM_UTF8 + out.getvalue().encode()


def plain_csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """Return the rows for another program to import: UTF-8, commas, and numbers as they are.

    Only text that would run as a formula, if the file is opened after all, gets an apostrophe.
    """

    def plain(cell: Cell) -> Cell:
        is_safe = isinstance(cell, str) and (not _FORMULA.match(cell) or _SIGNED.fullmatch(cell))
        return cell if is_safe else _protected(cell)

    out = io.StringIO()
    csv.writer(out).writerows(map(plain, row) for row in rows)
    return out.getvalue().encode()


def unprotected(cell: str) -> str:
    """Remove the marks that keep a spreadsheet from changing a value: ="007" and '007."""
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell[1:] if cell.startswith("'") and _MISREAD.match(cell, 1) else cell


def clipboard_text(rows: Iterable[Sequence[Cell]]) -> str:
    """Return the rows with tabs between the cells. Numbers are bare, for any program to take."""
    out = io.StringIO()
    csv.writer(out, delimiter="\t", lineterminator="\n").writerows(
        [cell if isinstance(cell, Number) else _protected(cell) for cell in row] for row in rows
    )
    return out.getvalue()


def clipboard_html(rows: Iterable[Sequence[Cell]]) -> str:
    """Return a table whose texts are marked as text. A spreadsheet prefers it when pasting."""

    def element(cell: Cell) -> str:
        if isinstance(cell, str):
            return f'<td style="mso-number-format:\\@" sdnum="1033;0;@">{html.escape(cell)}</td>'
        return f"<td>{'' if cell is None else _protected(cell)}</td>"

    body = "".join(f"<tr>{''.join(map(element, row))}</tr>" for row in rows)
    return f'<meta charset="utf-8"><table>{body}</table>'


def local_separator() -> str:
    """Excel expects semicolons where the language has a decimal comma."""
    return ";" if decimal_mark() == "," else ","


class GrowingCsv:
    """A CSV file that gets its rows one by one. A file with the same columns is continued."""

    def __init__(self, path: Path, columns: Sequence[str], *, plain: bool = False) -> None:
        self._path, self._separator, self._plain = path, local_separator(), plain
        start = read_start(path) if path.exists() else b""
        if not start:
            self._append(self._encoded(columns, self._separator))
            return
        heads = {each: self._encoded(columns, each) for each in ",;"}
        if not (fitting := [each for each, head in heads.items() if start.startswith(head)]):
            raise FileError(
                tr("{file} already exists, with other content.", file=path),
                tr("Choose another name."),
            )
        self._separator = fitting[0]
        self._append(b"")  # fails now, not at the first row, if the file cannot be written

    def add(self, *rows: Sequence[Cell]) -> None:
        self._append(b"".join(map(self._line, rows)))

    def add_lacking(self, rows: Iterable[Sequence[Cell]]) -> None:
        """Add those of the rows that the file does not have yet."""
        present = set(read_start(self._path, -1).splitlines(keepends=True))
        lines = map(self._line, rows)
        self._append(b"".join(each for each in lines if each not in present))

    def _line(self, row: Sequence[Cell]) -> bytes:
        return self._encoded(row, self._separator).removeprefix(codecs.BOM_UTF8)

    def _encoded(self, row: Sequence[Cell], separator: str) -> bytes:
        return plain_csv_bytes([row]) if self._plain else csv_bytes([row], separator)

    def _append(self, data: bytes) -> None:
        try:
            with self._path.open("ab") as file:
                file.write(data)
        except OSError as error:
            raise cannot_write(self._path, error) from error


def _protected(cell: Cell) -> str | int | float | None:
    if isinstance(cell, datetime):
        return f"{cell:%Y-%m-%d %H:%M:%S}"
    if not isinstance(cell, str) or not _MISREAD.match(cell):
        return cell
    if isinstance(cell, Number) and re.fullmatch(r"[0-9A-F,]+", cell):
        return f'="{cell}"'  # shown as it is, with leading zeros and without an apostrophe
    return f"'{cell}"
