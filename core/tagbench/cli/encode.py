"""`encode`."""

import asyncio
import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import click

from tagbench.cli.calling import PATH, message, output, with_reader
from tagbench.cli.content import with_content, with_protection
from tagbench.cli.credentials import with_credentials
from tagbench.errors import BadInput
from tagbench.files.batch_record import Event, Step
from tagbench.files.disk import write_file
from tagbench.files.row_list import open_list
from tagbench.files.spreadsheet import GrowingCsv, plain_csv_bytes
from tagbench.hexbytes import to_hex
from tagbench.jobs.batch import log
from tagbench.jobs.batch.batch import Batch, BegunOtherwise
from tagbench.jobs.batch.order import Order, list_origin
from tagbench.jobs.batch.recipe import columns_named
from tagbench.jobs.batch.review import check_rows
from tagbench.jobs.batch.run import BatchRun
from tagbench.jobs.tags.typed_content import TypedContent
from tagbench.reader.reader import Reader
from tagbench.tags.change import Protection
from tagbench.tags.credentials import Credential
from tagbench.tags.risk import RisksNotAccepted, warnings
from tagbench.text import tr


@click.command()
@click.argument("list_path", metavar="LIST", type=PATH)
@with_content
@with_protection
@with_reader
@with_credentials
@click.option("--encoding", metavar="NAME", help="Of a list that is not in Unicode.")
@click.option("--overwrite", is_flag=True, help="Also take tags that hold data.")
@click.option("--irreversible", is_flag=True, help="Accept the risks that the first tag shows.")
@click.option("--csv", "csv_path", type=PATH, help="Keep the log in this file.")
@click.option("--plain-csv", type=PATH, help="At the end, save each row with its tag's UID.")
@click.option("--again", type=click.IntRange(1), metavar="ROW", multiple=True,
              help="Put this row on another tag.")  # fmt: skip
@click.option("--restart", is_flag=True, help="Forget which rows are done.")
@click.option("--no-signal", is_flag=True, help="Leave the reader's LEDs and buzzer alone.")
async def encode(
    reader: Reader,
    as_json: bool,
    list_path: Path,
    typed: TypedContent,
    protection: Protection | None,
    credentials: list[Credential],
    encoding: str | None,
    overwrite: bool,
    irreversible: bool,
    csv_path: Path | None,
    plain_csv: Path | None,
    again: Sequence[int],
    restart: bool,
    no_signal: bool,
) -> None:
    """Write each row of a list to one tag. {column} in the content stands for that column.

    It waits for tags until the list is done. The same call again goes on where it stopped.
    """
    order = _order(list_path, encoding, typed, protection, overwrite)
    run = BatchRun(reader, credentials, signals=not no_signal)
    run.on_trouble = lambda text: message(text) if text else None
    run.on_result = lambda step: _report(step, as_json)
    sheet = GrowingCsv(csv_path, log.LOG_NAMES) if csv_path else None
    if plain_csv:
        order.rows.refuse_guessed(range(len(order.rows.columns)))
        GrowingCsv(plain_csv, log.tag_columns(order.rows.columns), plain=True)  # or it is not ours
    with ExitStack() as stack:
        batch = await _reviewed(run, order, stack, restart=restart, irreversible=irreversible)
        if sheet:
            sheet.add_lacking(log.log_rows(batch.ledger.steps))
            batch.on_step = lambda step: sheet.add(*log.log_rows([step]))
        if plain_csv:
            stack.callback(lambda: write_file(plain_csv, plain_csv_bytes(log.tag_table(batch))))
        for row in again:
            if (step := batch.ledger.latest.get(row - 1)) and step.uid:
                message(log.given_up_in_words(row - 1, step.uid))
            batch.do_again(row - 1)
        if not batch.ledger.left_count:
            message(tr("This list is done. To write it once more, add --restart."))
            return

        def report(step: Step) -> None:
            _report(step, as_json)
            _say_next(batch)

        run.on_result = report
        _say_next(batch)
        try:
            await run.write(batch)
        except asyncio.CancelledError:
            if again or restart:
                message(tr("Stopped. To go on, repeat the call without --again and --restart."))
            else:
                message(tr("Stopped. The same call goes on from here."))
            raise
        message(log.progress_in_words(batch.ledger))


def _order(
    path: Path,
    encoding: str | None,
    typed: TypedContent,
    protection: Protection | None,
    overwrite: bool,
) -> Order:
    if typed == TypedContent():
        raise BadInput(tr("Say what the tags are to hold."))
    if typed.dump:  # the same call may come from another folder
        typed = replace(typed, dump=os.path.abspath(typed.dump))
    rows = open_list(path, columns_named(typed), encoding)
    return Order(rows, typed, protection, overwrite, origin=list_origin(path))


async def _reviewed(
    run: BatchRun, order: Order, stack: ExitStack, *, restart: bool, irreversible: bool
) -> Batch:
    """Return the batch that was begun with this call, or start it with the first suitable tag."""
    if earlier := Batch.begun_for(order):
        stack.callback(earlier.close)
        try:
            if not restart and earlier.check_same(order):
                return earlier
        except BegunOtherwise as error:
            error.advice = tr("To write the whole list anew, add --restart.")
            raise
    checked = await check_rows(order)
    message(tr("Place the first tag on the reader."))
    review = await run.review(checked)
    for text in review.notes:
        message(text)
    if review.risks and not irreversible:
        raise RisksNotAccepted(review.risks)
    for text in warnings(review.risks):
        message(tr("Warning: {text}", text=text))
    if earlier and restart:
        earlier.set_aside()
    batch = Batch.start(review, review.risks, None if restart else earlier)
    stack.callback(batch.close)
    return batch


def _report(step: Step, as_json: bool) -> None:
    if step.row is not None and step.event.is_done:
        is_verified = step.event is Event.WRITTEN
        value = {"row": step.row + 1, "uid": to_hex(step.uid), "verified": is_verified}
        output(as_json, value, [" ".join(filter(None, log.result_in_words(step)))])
    else:
        message(" ".join(log.result_in_words(step)))


def _say_next(batch: Batch) -> None:
    ledger = batch.ledger
    if (row := ledger.next_row) is not None:
        message(tr("Next is row {n}: {content}", n=row + 1,
                   content=batch.recipe.in_words(ledger.rows[row])))  # fmt: skip
    elif ledger.unfinished:
        message(f"{log.unfinished_in_words(ledger)} " + tr("If a tag is lost, add --again ROW."))
