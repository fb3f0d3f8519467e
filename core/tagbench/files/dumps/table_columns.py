"""Finds the index and the bytes among the columns of a table with borders, in any order."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from tagbench.files.dumps.assemble import BLANKED

_BORDER = re.compile(r"[|;\t]")
_BYTES = re.compile(rf"\W*?(?:(?:[0-9a-f]{{2}}|{BLANKED})[ :]?){{4,}}+\s*", re.IGNORECASE)
_INDEX = re.compile(r"\W*+(?:[a-z]++\W++)?(?:0x)?([0-9a-f]{1,4})(?:/\w++)?\W*+", re.IGNORECASE)
_LONGEST_CELL, _MOST_COLUMNS = 200, 12


def with_index_first(texts: dict[int, str]) -> dict[int, str]:
    """Reduce the rows to index and bytes, unless they are in the usual order."""
    rows = {n: _BORDER.split(text) for n, text in texts.items() if _BORDER.search(text)}
    widths = Counter(map(len, rows.values()))
    width = max(widths, key=widths.__getitem__, default=0)
    if widths[width] < 4 or width > _MOST_COLUMNS:
        return texts
    regular = [row for row in rows.values() if len(row) == width]
    columns = [[row[place][:_LONGEST_CELL] for row in regular] for place in range(width)]
    index = next((n for n, cells in enumerate(columns) if _counts_up(cells)), None)
    data = next((n for n, cells in enumerate(columns) if n != index and _holds_bytes(cells)), None)
    if index is None or data is None:
        return texts
    if index + 1 == data and not any(".." in cell for cells in columns[:index] for cell in cells):
        return texts  # what precedes the index is no text column, and may name the sector
    whole = {n: row for n, row in rows.items() if len(row) >= width}
    return texts | {n: f"{row[index]} | {row[data]}".strip() for n, row in whole.items()}


def _counts_up(cells: Sequence[str]) -> bool:
    """Read as hex, decimal numbers still go up by one in nine steps of ten."""
    numbers = [int(found[1], 16) for found in map(_INDEX.fullmatch, cells) if found]
    return 3 * sum(after - before == 1 for before, after in pairwise(numbers)) > 2 * len(cells)


def _holds_bytes(cells: Sequence[str]) -> bool:
    return 3 * sum(bool(_BYTES.fullmatch(cell)) for cell in cells) > 2 * len(cells)
