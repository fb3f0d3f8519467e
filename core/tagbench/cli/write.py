"""`write` and `protect`."""

import asyncio
import functools
from collections.abc import Callable
from typing import Any

import click

from tagbench.chips.findings import unconfirmed_write
from tagbench.cli.calling import hex_bytes, message, output, uid_option, with_reader
from tagbench.cli.content import with_content, with_protection
from tagbench.cli.credentials import with_credentials
from tagbench.errors import BadInput
from tagbench.hexbytes import to_hex
from tagbench.jobs.tags.plan import protection_after
from tagbench.jobs.tags.review import content_lines, outcome, outcome_lines
from tagbench.jobs.tags.typed_content import TypedContent
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.reader.reader import Reader
from tagbench.tags.change import Protection
from tagbench.tags.credentials import Credential
from tagbench.tags.memory import spans
from tagbench.text import plural, tr

_irreversible_option = click.option(
    "--irreversible", is_flag=True, help="Allow a change that may be permanent."
)


def _as_write_job(command: Callable[..., None]) -> Callable[..., None]:
    """Turn the arguments into one `job`, so that a wrong call is refused before any port opens."""

    @functools.wraps(command)
    def call(
        uid: bytes | None,
        irreversible: bool,
        typed: TypedContent | None = None,
        block: int | None = None,
        data: bytes | None = None,
        protection: Protection | None = None,
        **options: Any,
    ) -> None:
        job = WriteJob({}, uid, irreversible, protection=protection)
        if typed is None:
            if not protection:
                raise BadInput(tr("Give one of --new-password, --remove and --read-only."))
        elif block is not None and data is not None and typed == TypedContent():
            job.pieces = {block: data}
        elif block is not None or data is not None or not (content := typed.content()):
            raise BadInput(
                tr("Give either --block and HEX, or --url, --text, --item-id, --dump or --erase.")
            )
        else:
            job.content = content
        command(job=job, **options)

    return call


@click.command()
@click.option("--block", type=click.IntRange(0, 65535), help="The first block that HEX goes to.")
@with_content
@_irreversible_option
@uid_option
@_as_write_job
@with_reader
@with_credentials
@click.argument("data", metavar="[HEX]", type=hex_bytes, required=False)
async def write(
    reader: Reader, job: WriteJob, credentials: list[Credential], as_json: bool
) -> None:
    """Write a message, a library item, a dump's data or whole blocks, and read them back."""
    await _run(reader, job, credentials)
    result = {
        "uid": to_hex(job.uid or b""),
        "written": [{"block": n, "data": to_hex(data)} for n, data in sorted(job.verified.items())],
        "verified": not job.unreadable and not job.doubts,
        "order_confirmed": job.order_confirmed,
        "not_readable": sorted(job.unreadable),
        "proved": sorted(job.proved),
    }
    if job.content and job.plan:
        output(as_json, result, [*content_lines(job.plan.after), outcome(job)])
    else:
        output(as_json, result, _block_lines(job))


@click.command()
@with_protection
@_irreversible_option
@uid_option
@_as_write_job
@with_reader
@with_credentials
async def protect(
    reader: Reader, job: WriteJob, credentials: list[Credential], as_json: bool
) -> None:
    """Set, change or remove a tag's password, or make the tag read-only."""
    await _run(reader, job, credentials)
    assert job.plan
    assert job.protection
    state = protection_after(job.plan, job.protection, in_doubt=bool(job.doubts))
    result = {"uid": to_hex(job.uid or b""), **state._asdict(), "verified": job.is_verified}
    output(as_json, result, outcome_lines(job))


async def _run(reader: Reader, job: WriteJob, credentials: list[Credential]) -> None:
    try:
        await write_tag(reader, job, credentials)
    except asyncio.CancelledError:
        text = plural(
            "Cancelled. Written so far: block {n}.", "Cancelled. Written so far: blocks {n}."
        )
        message(tr(text, n=spans(job.written) or "–"))
        raise
    finally:
        if job.backup:
            message(tr("Backup: {file}", file=job.backup))
    for note in job.plan.notes if job.plan else ():
        message(note)


def _block_lines(job: WriteJob) -> list[str]:
    blocks = sorted(job.verified.items())
    if job.order_confirmed:
        lines = [tr("Block {n} holds {data}: verified.", n=n, data=to_hex(d)) for n, d in blocks]
    else:
        lines = [tr("Block {n} reads back as {data}.", n=n, data=to_hex(d)) for n, d in blocks]
        lines.append(unconfirmed_write())
    lines += [
        tr("Block {n} was written; it cannot be read back.", n=n) for n in sorted(job.unreadable)
    ]
    if job.proved:
        lines.append(
            tr("Block {n} is verified: the tag confirmed the password.", n=spans(job.proved))
        )
    return lines
