"""Checks a stack of tags against a door system's or a library's list."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from tagbench.errors import FileError
from tagbench.files.row_list import RowList
from tagbench.files.spreadsheet import Cell, Number
from tagbench.tags.file_tree import has_random_uid
from tagbench.tags.numbers import usual_numbers
from tagbench.tags.numbers.conversion import Form
from tagbench.tags.numbers.typed import without_zeros
from tagbench.tags.tag import Tag
from tagbench.text import tr

_LONGEST_NUMBER = 64
_SEPARATORS = re.compile(r"[\s,:;./'\-]+")
_HAS_NUMBER = re.compile(r"\d|^[A-F\s:-]+$|^[A-Z]+$")
_OTHER_FORMS = {
    "decimal-32": (Form.HEX,),
    "wiegand-26": (Form.JOINED, Form.DECIMAL, Form.HEX),
    "wiegand-34": (Form.JOINED,),
}
"""How else door systems write the bytes of a usual number. None has fewer than 24 bits."""
_ITEM, _SENT, _CARD_ALONE = "item", "sent", "card alone"
_CARD_NUMBERS = 2**16
_MOST_CHANCE = 0.001


@dataclass(frozen=True)
class Source:
    """Where in the list, and in which form, a tag's number stands."""

    columns: tuple[int, ...]
    """One column, or that of the facility and that of the card."""
    form: Hashable
    form_name: str = field(compare=False)

    @property
    def is_card_alone(self) -> bool:
        """A card number without its facility. It has so few bits that chance matches are usual."""
        return isinstance(self.form, tuple) and self.form[-1] == _CARD_ALONE


class StackCheck:
    """A list alone does not show its byte order, so the source that fits most tags is taken."""

    def __init__(self, listed: RowList) -> None:
        listed.refuse_rounded(range(len(listed.columns)))
        self.listed = listed
        self.source: Source | None = None
        self._cells: dict[str, list[tuple[int, int]]] = {}
        self._matches: dict[Tag, dict[Source, list[int]]] = {}
        self._votes: Counter[Source] = Counter()
        self._found: Counter[int] = Counter()
        """For each row, how many tags have its number in the source that is taken."""
        for row, cells in enumerate(listed.rows):
            for column, cell in enumerate(cells):
                for key in _keys(cell):
                    self._cells.setdefault(key, []).append((row, column))
        if not self._cells:
            raise FileError(tr("{file} holds no card or item numbers.", file=listed.name))

    @property
    def needs_item(self) -> bool:
        """Whether a tag's library item may decide, so that it has to be read."""
        return not self.source or self.source.form == _ITEM or self.source.is_card_alone

    def add(self, tag: Tag, item: str = "", sent: str = "") -> None:
        """Take in a tag, or more about it: its library item, the number that the door sends."""
        matches: dict[Source, list[int]] = {}
        for form, name, number in _numbers(tag, item, sent):
            for columns, row in self._places(number, is_item=form == _ITEM):
                matches.setdefault(Source(columns, form, name), []).append(row)
        self._replace(tag, matches)

    def remove(self, tag: Tag) -> None:
        self._replace(tag, {})
        del self._matches[tag]

    def row_of(self, tag: Tag) -> int | None:
        """Return the index of the first row with the tag's number. None if it is not listed."""
        return next(iter(self._rows_of(tag)), None)

    @property
    def missing_count(self) -> int:
        return len(self.listed.rows) - len(self._found)

    @property
    def unknown_count(self) -> int:
        return len(self._matches) - (self._votes[self.source] if self.source else 0)

    def summary(self) -> str:
        return tr("{file}: {found} found, {missing} missing. Unknown tags: {unknown}.",
                  file=self.listed.name, found=len(self._found), missing=self.missing_count,
                  unknown=self.unknown_count)  # fmt: skip

    def missing(self) -> list[int]:
        return [row for row in range(len(self.listed.rows)) if row not in self._found]

    def missing_table(self) -> list[list[Cell]]:
        """Return the missing rows with their numbers, after a row with the column names."""
        table: list[list[Cell]] = [[tr("Row"), *self.listed.columns]]
        for row in self.missing():
            table.append([row + 1, *map(Number, self.listed.rows[row])])
        return table

    def source_in_words(self) -> str:
        if not self.source:
            return tr("No tag has matched yet, so the column and the number's form are open.")
        names, form = [self.listed.columns[n] for n in self.source.columns], self.source.form_name
        if len(names) == 1:
            return tr("Compared with the column “{name}”: {form}.", name=names[0], form=form)
        return tr("Compared with the columns “{facility}” and “{card}”: {form}.",
                  facility=names[0], card=names[1], form=form)  # fmt: skip

    def _rows_of(self, tag: Tag) -> Sequence[int]:
        return self._matches.get(tag, {}).get(self.source, ()) if self.source else ()

    def _replace(self, tag: Tag, matches: dict[Source, list[int]]) -> None:
        for row in self._rows_of(tag):
            self._found[row] -= 1
            if not self._found[row]:
                del self._found[row]
        self._votes.subtract(self._matches.get(tag, {}).keys())
        self._votes.update(matches.keys())
        self._matches[tag] = matches
        best = self._best_source()
        if best == self.source:
            self._found.update(self._rows_of(tag))
        else:
            self.source = best
            self._found = Counter(row for each in self._matches for row in self._rows_of(each))

    def _best_source(self) -> Source | None:
        """A card number alone also fits wherever facility and card do, so its votes count half."""
        votes = {
            source: (count / 2, False) if source.is_card_alone else (count, True)
            for source, count in self._votes.items()
            if count and (not source.is_card_alone or self._is_beyond_chance(count))
        }
        return max(votes, key=votes.__getitem__, default=None)

    def _is_beyond_chance(self, count: int) -> bool:
        """Whether random card numbers would hardly be found on the list for so many of the tags."""
        tags, share = len(self._matches), len(self.listed.rows) / _CARD_NUMBERS
        ways = math.lgamma(tags + 1) - math.lgamma(count + 1) - math.lgamma(tags - count + 1)
        return ways + count * math.log(share) < math.log(_MOST_CHANCE)

    def _places(self, number: str, *, is_item: bool) -> Iterator[tuple[tuple[int, ...], int]]:
        """Yield the columns and the row of each place where the list has this number."""
        key = number.upper().lstrip("0") if is_item else without_zeros(number.upper())
        for row, column in self._cells.get(key, ()):
            yield (column,), row
        facility, _, card = key.partition(",")
        for row, column in self._cells.get(card, ()) if card and not is_item else ():
            for other, cell in enumerate(self.listed.rows[row]):
                if other != column and cell and without_zeros(cell) == facility:
                    yield (other, column), row


def _numbers(tag: Tag, item: str, sent: str) -> Iterator[tuple[Hashable, str, str]]:
    """Yield each form's key and name, and the tag's number in it. The likeliest come first."""
    if item:
        yield _ITEM, tr("library item"), item
    if sent:
        yield _SENT, tr("the number that the door sends"), sent
        yield from _card_alone(_SENT, tr("the number that the door sends"), sent)
    if has_random_uid(tag) or len(tag.uid) < 4:
        return
    usual = usual_numbers(tag.uid)
    for each in usual:
        yield each.key, each.label, each.number
    for each in usual:
        for form in _OTHER_FORMS.get(each.key.removesuffix("-reversed"), ()):
            other = replace(each.conversion, form=form)
            yield (each.key, form), other.words(len(tag.uid)), other.number(tag.uid)
        if each.key.startswith("wiegand-26"):  # Wiegand 34 has the same card number
            yield from _card_alone(each.key, each.label, each.number)


def _card_alone(key: str, name: str, number: str) -> Iterator[tuple[Hashable, str, str]]:
    if card := number.partition(",")[2]:
        yield (key, _CARD_ALONE), tr("{form}, without the facility", form=name), card


def _keys(cell: str) -> set[str]:
    """Return the numbers that a cell may mean, without separators and leading zeros."""
    text = unicodedata.normalize("NFKC", cell).upper()  # digits may be typed in full width
    if text.isdecimal():
        return {text.lstrip("0") or "0"}
    if len(text) > _LONGEST_NUMBER or not _HAS_NUMBER.search(text):
        return set()
    digits = re.sub(r"\b0X|(?<=\d)[.,]0$", "", text)  # some programs write 1234 as 1234.0
    groups = [group for group in _SEPARATORS.split(digits) if group]
    keys = {text.lstrip("0"), without_zeros("".join(groups))}
    return keys | {without_zeros(",".join(groups))} if len(groups) == 2 else keys
