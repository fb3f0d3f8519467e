"""`watch`."""

import asyncio
from contextlib import suppress
from datetime import datetime
from pathlib import Path

import click

from tagbench.chips.registry import recognise
from tagbench.cli.calling import PATH, message, output, print_lines, with_reader
from tagbench.cli.credentials import with_credentials
from tagbench.errors import TagError, Unsupported
from tagbench.files.row_list import open_list
from tagbench.files.spreadsheet import Cell, GrowingCsv, Number
from tagbench.hexbytes import to_hex
from tagbench.jobs.doors.door import peek_at_door
from tagbench.jobs.readers.watch import watch_tags
from tagbench.jobs.tags.read import TagRead
from tagbench.jobs.tags.stack import StackCheck
from tagbench.jobs.tags.tag_list import (
    LISTED,
    NUMBER,
    PLAIN_COLUMNS,
    Listing,
    NumberForm,
    TagList,
    usual_forms,
)
from tagbench.reader.reader import Reader
from tagbench.tags.content import Content
from tagbench.tags.credentials import Credential
from tagbench.tags.tag import Tag
from tagbench.text import tr


@click.command()
@with_reader
@click.option("--count", type=click.IntRange(1), help="Stop after that many tags.")
@click.option("--csv", "csv_path", type=PATH, help="Also add a row to this file for each tag.")
@click.option(
    "--plain-csv", type=PATH, help="Add each tag's number to this file, for a door system."
)
@click.option("--against", type=PATH, metavar="LIST", help="Say whether each tag is on this list.")
@click.option("--encoding", metavar="NAME", help="Of a list that is not in Unicode.")
@click.option("--profile", type=PATH, help="Give each tag's number at a door with this profile.")
@with_credentials
async def watch(
    reader: Reader,
    as_json: bool,
    credentials: list[Credential],
    profile: Path | None,
    count: int | None,
    csv_path: Path | None,
    plain_csv: Path | None,
    against: Path | None,
    encoding: str | None,
) -> None:
    """Print a line for each tag that is placed on the reader, until Ctrl+C."""
    tags = TagList(NumberForm.of_profile(profile) if profile else await _own_form(reader))
    if against:
        listed = open_list(against, encoding=encoding)
        tags.check_against(StackCheck(listed))
        for note in listed.notes:
            message(note)
    columns = ("time", "uid", "chip", *(("listed", "row") if against else ()))
    sheet = GrowingCsv(csv_path, columns) if csv_path else None
    plain = GrowingCsv(plain_csv, PLAIN_COLUMNS, plain=True) if plain_csv else None
    pause = reader.tags().pause

    def say_if_paused() -> None:
        if pause.active:
            message(tr("Paused: this reader sends no card numbers, and no card opens the door."))

    async def arrived(tag: Tag) -> None:
        moment, uid, chip = datetime.now().astimezone(), to_hex(tag.uid), recognise(tag).name
        value: dict[str, object] = {"time": moment.isoformat(timespec="seconds")}
        value |= {"uid": uid, "chip": chip}
        cells: list[Cell] = [moment, Number(uid), chip]
        is_new = tag not in tags.tags
        await _take(reader, tags, tag, credentials)
        shown = tags.cells(len(tags.sightings) - 1)
        number = str(shown[NUMBER]) if tags.form.door else ""
        if tags.form.door:
            value["number"] = number or None
        if tags.stack:
            row = tags.stack.row_of(tag)
            value |= _listing(tags, tags.stack, row)
            cells += ["no", None] if row is None else ["yes", row + 1]
        if sheet:
            sheet.add(cells)
        if plain and is_new:
            plain.add(*tags.plain_rows([tag]))
        parts = (f"{moment:%H:%M:%S}", number, uid, tr(chip), str(shown[LISTED]))
        output(as_json, value, ["  ".join(filter(None, parts))])

    pause.on_change.append(say_if_paused)
    with suppress(asyncio.CancelledError):  # Ctrl+C is the usual end
        await watch_tags(reader, arrived, count)
    if tags.stack:
        _report_missing(tags.stack, as_json)
    await pause.resume()  # raises if the reader could not be resumed as the watch ended


async def _own_form(reader: Reader) -> NumberForm:
    door = await peek_at_door(reader)
    return NumberForm.of_door(door, "") if door and door.sends else usual_forms()["decimal"]


async def _take(reader: Reader, tags: TagList, tag: Tag, credentials: list[Credential]) -> None:
    source = tags.stack.source if tags.stack else None
    tags.add(Content(tag, recognise(tag)))
    if tags.needs_reading(tag):
        try:
            tags.complete(tag, await TagRead(reader, tag.uid, credentials).advance(quick=True))
        except (TagError, Unsupported) as error:
            message(tr("Warning: {text}", text=error))
    if tags.stack and tags.stack.source != source:
        message(tags.stack.source_in_words())


def _listing(tags: TagList, stack: StackCheck, row: int | None) -> dict[str, object]:
    listed, source = stack.listed, stack.source
    return {
        "listed": row is not None,
        "row": None if row is None else row + 1,
        "values": None if row is None else dict(zip(listed.columns, listed.rows[row], strict=True)),
        "repeat": tags.listing(len(tags.sightings) - 1) is Listing.REPEAT,
        "columns": [listed.columns[n] for n in source.columns] if source else [],
        "form": source.form_name if source else None,
    }


def _report_missing(stack: StackCheck, as_json: bool) -> None:
    lines = [
        tr("Missing: row {n}: {values}", n=row + 1, values=", ".join(stack.listed.rows[row]))
        for row in stack.missing()
    ]
    lines.append(stack.summary() + ("" if stack.source else f" {stack.source_in_words()}"))
    if as_json:
        message("\n".join(lines))
    else:
        print_lines(lines)
