"""Checks every row of a batch against one of its tags, before the first is written."""

import asyncio
import string
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from tagbench.chips.findings import unconfirmed_write
from tagbench.errors import Forbidden, TagbenchError, TagError
from tagbench.jobs.batch.order import Order
from tagbench.jobs.batch.recipe import Recipe
from tagbench.jobs.tags.plan import holds_data, plan_change, presents_passwords
from tagbench.jobs.tags.read import TagRead
from tagbench.progress import Progress, unwatched
from tagbench.reader.reader import Reader
from tagbench.tags.change import LibraryItem, Message, NewContent
from tagbench.tags.content import Content
from tagbench.tags.credentials import Credential
from tagbench.tags.file_tree import FileTree, has_random_uid
from tagbench.tags.memory import Memory
from tagbench.tags.risk import Risk
from tagbench.tags.summary import data_blocks
from tagbench.tags.tag import Tag
from tagbench.text import tr

_ROWS_AT_A_TIME = 200
_CHARACTER_CLASSES = str.maketrans("23456789" + string.ascii_letters, "1" * 8 + "a" * 26 + "A" * 26)


class UnsuitableTag(TagError):
    """The batch does not take this tag. Nothing was written to it."""


@dataclass(frozen=True)
class CheckedRows:
    order: Order
    demanding: dict[int, NewContent]
    """By row. If these fit a tag, all do."""
    notes: list[str]


@dataclass(frozen=True)
class Review:
    order: Order
    sample: Content
    risks: list[Risk]
    notes: list[str]


async def check_rows(order: Order, progress: Progress = unwatched) -> CheckedRows:
    """Raise, naming the row, unless each gives a valid content. It needs no tag."""
    rows, recipe = order.rows, Recipe(order.typed, order.rows.columns)
    rows.refuse_rounded(recipe.used_columns)
    rows.refuse_guessed(recipe.used_columns)
    largest: dict[Hashable, tuple[tuple[int, str], int, NewContent]] = {}
    first_rows: dict[tuple[str, ...], int] = {}
    twins: list[tuple[int, int]] = []
    for number, row in enumerate(rows.rows):
        if not number % _ROWS_AT_A_TIME:
            progress(number, len(rows.rows), tr("Checking the rows"))
            await asyncio.sleep(0)
        with _in_row(number):
            content = recipe.content(row)
        first = first_rows.setdefault(tuple(row[n] for n in recipe.used_columns), number)
        if first != number:
            twins.append((first + 1, number + 1))
            continue
        kind, size = _demand(content, number)
        if kind not in largest or size > largest[kind][0]:
            largest[kind] = size, number, content
    notes = list(rows.notes)
    if not recipe.used_columns:
        notes.append(tr("The content names no column, so all tags get the same."))
    elif twins:
        notes.append(
            tr("Rows {a} and {b} give the same content. Rows that repeat another: {count}.",
               a=twins[0][0], b=twins[0][1], count=len(twins))
        )  # fmt: skip
    demanding = {number: content for _, number, content in largest.values()}
    return CheckedRows(order, {0: recipe.content(rows.rows[0])} | demanding, notes)


async def review_on_tag(
    reader: Reader, checked: CheckedRows, uid: bytes | None, credentials: Iterable[Credential] = ()
) -> Review:
    """Raise UnsuitableTag if another tag is needed, and Forbidden if a row does not fit."""
    order = checked.order
    sample = await TagRead(reader, uid, credentials).advance(quick=True)
    refuse_random_uid(sample.tag)
    if not isinstance(sample, Memory | FileTree) or _is_closed(sample):
        raise UnsuitableTag(tr("It is locked, or protected by a key or password."))
    if not order.overwrite:
        refuse_data(sample)
    risks: list[Risk] = []
    notes, can_present = list(checked.notes), presents_passwords(reader, sample.chip)
    if isinstance(sample, Memory) and not sample.order_confirmed:
        notes.append(unconfirmed_write())
    for number, content in checked.demanding.items():
        await asyncio.sleep(0)
        with _in_row(number, sample.chip_name):
            plan_change(sample, content)
        plan = plan_change(sample, content, order.protection, can_present=can_present)
        risks += plan.risks
        notes += plan.notes
    return Review(order, sample, list(dict.fromkeys(risks)), list(dict.fromkeys(notes)))


def refuse_random_uid(tag: Tag) -> None:
    if has_random_uid(tag):
        raise UnsuitableTag(tr("Its UID is random, so the batch could not know it again."))


def refuse_data(tag: Content) -> None:
    if holds_data(tag):
        raise UnsuitableTag(
            tr("It holds data already."), tr("Use a blank tag, or choose to overwrite.")
        )


def _is_closed(tag: Memory | FileTree) -> bool:
    if isinstance(tag, FileTree):
        return not (tag.ndef and tag.ndef.writable)
    area, blocks = tag.chip.ndef_area(tag), data_blocks(tag)
    is_locked = bool(area and area.read_only) or not tag.locked_blocks.isdisjoint(blocks)
    return is_locked or bool(tag.password_finding) or not any(map(tag.block, blocks))


def _demand(content: NewContent, row: int) -> tuple[Hashable, tuple[int, str]]:
    """Return a kind and a size. Of contents of one kind, the largest needs the most room.

    How far a library item's ID is compacted depends on its length and its classes of characters.
    """
    if isinstance(content, Message):
        return Message, (len(content.data), "")
    if isinstance(content, LibraryItem):
        shape = content.item_id.translate(_CHARACTER_CLASSES)
        unordered = shape[0] + "".join(sorted(shape[1:].replace("0", "1")))
        return replace(content, item_id=unordered), (0, content.item_id)
    return row, (0, "")


@contextmanager
def _in_row(number: int, chip: str = "") -> Iterator[None]:
    try:
        yield
    except TagbenchError as error:
        where = tr("Row {n}:", n=number + 1)
        if chip:
            where = tr("Row {n} does not fit the {chip}.", n=number + 1, chip=chip)
        raise Forbidden(f"{where} {error.what}", error.advice) from error
