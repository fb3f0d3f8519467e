"""Simulated readers, for the demo and for other programs."""

from collections.abc import Iterable
from pathlib import Path

from tagbench.files.dumps.formats import open_dump
from tagbench.sim.models import make_reader
from tagbench.sim.names import find_name
from tagbench.sim.reader import SimReader
from tagbench.sim.tags.catalog import TAGS, make_tag
from tagbench.sim.tags.from_memory import tag_from
from tagbench.sim.tags.tag import SimTag

DEMO = {
    "CPR.02": ("icode-slix",),
    "CPR.04": ("classic-1k", "desfire"),
    "TS-HRW38": ("icode-slix2", "ntag213"),
    "GIGA-TMS": ("lri2k",),
}


def simulated_reader(model: str, tags: Iterable[str]) -> SimReader:
    """Each of `tags` is the name of a chip, or a dump file."""
    reader = make_reader(model)
    for name in tags:
        if find_name(name, TAGS) is None and Path(name).exists():
            reader.field.lay_on(tag_from(open_dump(Path(name))))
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
