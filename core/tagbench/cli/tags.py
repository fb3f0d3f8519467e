"""`inventory`, `read` and `write`."""

from pathlib import Path

import click

from tagbench.cli.calling import hex_bytes, message, output, table, with_reader
from tagbench.files.disk import write_file
from tagbench.files.dump import dump_text
from tagbench.hexbytes import to_hex
from tagbench.jobs.inventory import inventory as take_inventory
from tagbench.jobs.read_tag import read_tag
from tagbench.jobs.write_tag import Writing, write_tag
from tagbench.reader.reader import Reader
from tagbench.tags.chips import recognise
from tagbench.tags.memory import Memory
from tagbench.text import printable, tr

_uid_option = click.option(
    "--uid", type=hex_bytes, metavar="HEX", help="Which tag, if several lie there."
)


@click.command()
@with_reader
async def inventory(reader: Reader, as_json: bool) -> None:
    """List the tags on the reader."""
    tags = [
        {"uid": to_hex(tag.uid), "chip": recognise(tag).name}
        for tag in await take_inventory(reader)
    ]
    if not tags:
        message(tr("There is no tag on the reader."))
    output(as_json, tags, table([list(tag.values()) for tag in tags]))


@click.command()
@with_reader
@_uid_option
@click.option("--out", type=click.Path(path_type=Path), help="Also save the tag as a dump.")
async def read(reader: Reader, uid: bytes | None, out: Path | None, as_json: bool) -> None:
    """Read a tag's memory."""
    memory = await read_tag(reader, uid)
    if out:
        write_file(out, dump_text(memory))
    show_memory(memory, as_json)


def show_memory(memory: Memory, as_json: bool) -> None:
    rows = [
        [
            f"{number:3}",
            to_hex(block, " "),
            printable(bytes(byte or 0 for byte in block)),
            tr("locked") if number in (memory.locked or ()) else "",
        ]
        for number, block in enumerate(memory.blocks)
    ]
    tag = {
        "uid": to_hex(memory.tag.uid),
        "chip": memory.chip.name,
        "block_size": memory.block_size,
        "blocks": [to_hex(block) for block in memory.blocks],
        "ndef": None,
        "findings": list(memory.findings),
    }
    output(as_json, tag, [f"{tag['uid']}  {tag['chip']}", *table(rows), *memory.findings])


@click.command()
@with_reader
@_uid_option
@click.option("--block", required=True, type=click.IntRange(0, 255), help="The first block.")
@click.option("--irreversible", is_flag=True, help="Allow a change that may be permanent.")
@click.argument("data", metavar="HEX", type=hex_bytes)
async def write(
    reader: Reader, uid: bytes | None, block: int, data: bytes, irreversible: bool, as_json: bool
) -> None:
    """Write one or more whole blocks, and read them back."""
    writing = Writing({block: data}, irreversible)
    await write_tag(reader, uid, writing)
    assert writing.tag
    blocks = sorted(writing.verified.items())
    result = {
        "uid": to_hex(writing.tag.uid),
        "written": [{"block": number, "data": to_hex(content)} for number, content in blocks],
        "verified": True,
    }
    lines = (
        tr("Block {number} holds {data}: verified.", number=number, data=to_hex(content))
        for number, content in blocks
    )
    output(as_json, result, lines)
