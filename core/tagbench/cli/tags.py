"""`inventory` and `read`."""

from pathlib import Path

import click

from tagbench.chips.registry import recognise
from tagbench.cli.calling import (
    message,
    output,
    table,
    uid_option,
    with_reader,
)
from tagbench.cli.credentials import with_credentials
from tagbench.cli.tag_report import format_option, out_option, report_tag
from tagbench.errors import AirError, PortLost, ReaderError
from tagbench.hexbytes import to_hex
from tagbench.jobs.doors.door import peek_at_door
from tagbench.jobs.tags.inventory import failed_searches
from tagbench.jobs.tags.inventory import inventory as take_inventory
from tagbench.jobs.tags.read import TagRead
from tagbench.link.port import now
from tagbench.progress import Progress
from tagbench.reader.reader import Reader
from tagbench.tags.credentials import Credential
from tagbench.tags.memory import Gap, Memory, spans
from tagbench.text import plural, tr

_PROGRESS_SECONDS = 5


@click.command()
@with_reader
async def inventory(reader: Reader, as_json: bool) -> None:
    """List the tags on the reader."""
    found = await take_inventory(reader)
    tags = [{"uid": to_hex(tag.uid), "chip": recognise(tag).name} for tag in found]
    failures = failed_searches(reader.tags())
    if not tags and not failures:
        message(tr("There is no tag on the reader."))
    output(as_json, tags, table([(tag["uid"], tr(tag["chip"])) for tag in tags]))
    if failures:
        raise AirError(" ".join(failures))


@click.command()
@with_reader
@uid_option
@with_credentials
@out_option
@format_option
@click.option("--quick", is_flag=True, help="MIFARE Classic: try only the likely keys.")
async def read(
    reader: Reader,
    uid: bytes | None,
    credentials: list[Credential],
    out: Path | None,
    kind: str | None,
    quick: bool,
    as_json: bool,
) -> None:
    """Read a tag and explain it."""
    reading = TagRead(reader, uid, credentials)
    try:
        async with reader.tags().pause.held():  # some readers give their settings only when paused
            content = await reading.advance(_occasional_progress(), quick=quick)
            door = await peek_at_door(reader)
    except (AirError, PortLost, ReaderError):
        part = reading.content
        if isinstance(part, Memory) and any(byte is not None for byte in part.flat):
            report_tag(part, out, kind, as_json)
        raise
    sent = door.number_in_words(content) if door and door.sends else None
    report_tag(content, out, kind, as_json, sent)
    if isinstance(content, Memory) and reading.has_radio_gaps:
        lost = spans(number for number, gap in content.gaps.items() if gap.is_transient)
        raise AirError(
            tr(
                plural(
                    "The read is incomplete: block {n} is missing.",
                    "The read is incomplete: blocks {n} are missing.",
                ),
                n=lost,
            ),
            tr("Check the cable, its shield and its length.")
            if content.missing(Gap.LINE_ERROR)
            else tr("Place the tag on the reader and hold it still."),
        )


def _occasional_progress() -> Progress:
    """Return a callback that says every few seconds what is being done. A short job is silent."""
    last = now()

    def progress(done: int, total: int, step: str) -> None:
        nonlocal last
        if now() - last >= _PROGRESS_SECONDS:
            last = now()
            message(step)

    return progress
