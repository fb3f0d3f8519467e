"""Simulated readers, for the demo and for other programs."""

from collections.abc import Iterable
from pathlib import Path

from tagbench.errors import BadInput
from tagbench.files.disk import MEGABYTE, decode_text, read_bytes
from tagbench.files.dump import parse_dump
from tagbench.sim.models import make_reader
from tagbench.sim.names import find_name
from tagbench.sim.reader import SimReader
from tagbench.sim.tags.catalog import TAGS, make_tag
from tagbench.sim.tags.tag import SimTag
from tagbench.sim.tags.vicinity import VicinityTag
from tagbench.tags.tag import Standard
from tagbench.text import tr

DEMO = {
    "CPR.02": ("icode-slix",),
    "CPR.04": ("classic-1k",),
    "TS-HRW38": ("icode-slix2", "smartcard-a"),
    "GIGA-TMS": ("lri2k",),
}


def simulated_reader(model: str, tags: Iterable[str]) -> SimReader:
    """Each of `tags` is the name of a chip, or a dump file."""
    reader = make_reader(model)
    for name in tags:
        if find_name(name, TAGS) is None and Path(name).exists():
            reader.field.lay_on(_from_dump(Path(name)))
        else:
            lay_on_new(reader, name)
    return reader


def lay_on_new(reader: SimReader, chip: str) -> SimTag:
    """A tag of that chip whose UID differs from those that lie there."""
    serial, taken = 0, {tag.uid for tag in reader.field.tags}
    while (tag := make_tag(chip, serial)).uid in taken:
        serial += 1
    reader.field.lay_on(tag)
    return tag


def _from_dump(path: Path) -> SimTag:
    memory = parse_dump(decode_text(read_bytes(path, MEGABYTE)), path.name)
    if memory.tag.standard is not Standard.ISO15693 or len(memory.tag.uid) != 8:
        raise BadInput(tr("The tag in {file} cannot be simulated.", file=path.name))
    tag = VicinityTag(memory.chip, memory.tag.uid, len(memory.blocks))
    tag.blocks = [bytes(byte or 0 for byte in block) for block in memory.blocks]
    tag.protected = {number for number, block in enumerate(memory.blocks) if None in block}
    tag.locked = set(memory.locked or ())
    return tag
