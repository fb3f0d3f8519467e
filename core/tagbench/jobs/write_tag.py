"""Writes blocks to a tag: guarded, each sent once, each read back."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from tagbench.errors import (
    BadInput,
    Malformed,
    NeedsConfirmation,
    NoAnswer,
    PortLost,
    Refused,
    TagbenchError,
    TagError,
    TagRefused,
    WriteUnknown,
)
from tagbench.hexbytes import chunks, to_hex
from tagbench.jobs.media.medium import Medium
from tagbench.jobs.progress import Progress, unwatched
from tagbench.jobs.read_tag import reach
from tagbench.link.turns import uninterrupted
from tagbench.reader.reader import Reader
from tagbench.tags.guard import Write, judge
from tagbench.tags.tag import Tag
from tagbench.text import tr


@dataclass
class Writing:
    """What is to be written, and how far it has come. It stays true after an error."""

    pieces: Mapping[int, bytes]
    """By first block; each is one block or several."""
    irreversible: bool = False
    """The user has agreed to changes that may be permanent."""
    tag: Tag | None = None
    verified: dict[int, bytes] = field(default_factory=dict)


async def write_tag(
    reader: Reader, uid: bytes | None, writing: Writing, progress: Progress = unwatched
) -> None:
    async with reader.tags().session():
        medium = await reach(reader, uid)
        writing.tag = medium.tag
        blocks, old = await _blocks(medium, writing.pieces)
        changed = {number: data for number, data in blocks.items() if data != old[number]}
        risks = (judge(Write(n, len(data), data, medium.chip)) for n, data in changed.items())
        if (risk := " ".join(dict.fromkeys(filter(None, risks)))) and not writing.irreversible:
            raise NeedsConfirmation(risk)
        writing.verified.update({n: data for n, data in blocks.items() if n not in changed})
        for done, (number, data) in enumerate(changed.items()):
            progress(done, len(changed), tr("Writing block {number}", number=number))
            try:
                await uninterrupted(_write_block(medium, number, data, writing))
            except TagbenchError as error:
                if written := [str(n) for n in changed if n in writing.verified]:
                    error.what += " " + tr("Written before: block {n}.", n=", ".join(written))
                raise


async def _blocks(
    medium: Medium, pieces: Mapping[int, bytes]
) -> tuple[dict[int, bytes], dict[int, bytes]]:
    """The new and the old content of each block. Reading shows that all of them exist."""
    new, old = {}, {}
    for first, data in sorted(pieces.items()):
        old[first] = await medium.read_block(first)
        size = len(old[first])
        if not data or len(data) % size:
            raise BadInput(
                tr("{count} bytes do not fill whole blocks.", count=len(data)),
                tr("This tag has blocks of {size} bytes.", size=size),
            )
        for number, block in enumerate(chunks(data, size), first):
            new[number] = block
            if number not in old:
                old[number] = await medium.read_block(number)
    return new, old


async def _write_block(medium: Medium, number: int, data: bytes, writing: Writing) -> None:
    """An error proves nothing: many tags store the data and answer too late."""
    failure: TagbenchError | None = None
    try:
        try:
            await medium.write_block(number, data)
        except (NoAnswer, Malformed, Refused, TagError) as error:
            failure = error
        found = await medium.read_block(number)
    except (NoAnswer, Malformed, Refused, TagError, PortLost) as error:
        if isinstance(failure, TagRefused):
            raise failure from None
        raise WriteUnknown(
            tr("It is unknown whether block {number} was written.", number=number)
            + " "
            + error.what,
            tr("Read the tag again to see what it holds."),
        ) from error
    if found == data:
        writing.verified[number] = data
        return
    raise (
        await medium.why_refused(number)
        or failure
        or TagRefused(
            tr("Block {number} reads back as {found}.", number=number, found=to_hex(found)),
            tr("The block may be read-only, or the tag too far from the antenna."),
        )
    )
