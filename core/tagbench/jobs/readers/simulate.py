"""Simulated readers, for the demo and for other programs."""

from collections.abc import Iterable
from pathlib import Path

from tagbench.errors import BadInput
from tagbench.families import FAMILIES
from tagbench.files.dumps.formats import open_dump
from tagbench.jobs.readers.decode import open_traffic
from tagbench.jobs.readers.discover import Wanted, connect
from tagbench.jobs.readers.links import Links
from tagbench.link.pcsc.link import FAMILY, PREFIX, PcscLink
from tagbench.link.traffic import Kind
from tagbench.reader.reader import Reader
from tagbench.sim.device import SimDevice
from tagbench.sim.models import ALL_MODELS, make_reader
from tagbench.sim.names import find_name
from tagbench.sim.pcsc.reader import PcscSim
from tagbench.sim.pcsc.replay import ReplayedPcscReader
from tagbench.sim.pcsc.service import SimSlot, Socket
from tagbench.sim.port import SimPort
from tagbench.sim.reader import SimReader
from tagbench.sim.replay import ReplayedReader
from tagbench.sim.tags.catalog import TAGS, make_tag
from tagbench.sim.tags.from_memory import tag_from
from tagbench.sim.tags.tag import SimTag
from tagbench.sim.timing import Timing
from tagbench.sim.wire import Wire
from tagbench.text import tr

DEMO = {
    "CPR.02": ("classic-1k",),
    "CPR.04": ("classic-1k", "desfire-badge"),
    "TS-HRW38": ("icode-slix2", "ntag213"),
    "GIGA-TMS": ("lri2k",),
    "ACR122U": ("ntag215",),
}
SPARE_TAGS = {"CPR.02": ("classic-1k", "icode-slix"), "ACR122U": ("classic-1k", "desfire-badge")}
"""Tags that lie beside a reader of the demo. The proof of a card output needs a second card."""


def simulated_reader(
    model: str, tags: Iterable[str], quirks: Iterable[str] = (), serial: int = 1
) -> SimDevice:
    """Build a simulated reader from a model name or capture file, with tags on it.

    Each of `tags` is the name of a chip, or a dump file.
    """
    replay = find_name(model, ALL_MODELS) is None and Path(model).is_file()
    if replay and list(quirks):
        raise BadInput(tr("A replayed capture cannot take quirks."))
    reader = _replayed(Path(model)) if replay else make_reader(model, serial, quirks)
    for name in tags:
        if find_name(name, TAGS) is None and Path(name).exists():
            reader.field.lay_on(tag_from(open_dump(Path(name))))
        else:
            lay_on_new(reader, name)
    return reader


def _replayed(path: Path) -> SimDevice:
    capture = open_traffic(path)
    family = next((entry.family for entry in capture if entry.kind is Kind.ANSWER), "")
    return ReplayedPcscReader(capture) if family == FAMILY else ReplayedReader(capture)


async def connect_simulated(
    links: Links, model: str, quirks: Iterable[str] = (), tags: Iterable[SimTag] | None = None
) -> tuple[Reader, SimDevice]:
    """Connect to a new simulated reader for the demo, through the real drivers."""
    number = list(DEMO).index(model) + 1
    simulator = simulated_reader(model, DEMO[model] if tags is None else (), quirks, number)
    for tag in tags or ():
        simulator.field.lay_on(tag)
    return await connect_to(links, simulator, tr("simulated {n}", n=number)), simulator


async def connect_to(links: Links, simulator: SimDevice, name: str) -> Reader:
    """Connect to a simulated reader inside the program. `name` stands for its port."""
    if isinstance(simulator, PcscSim):
        socket = Socket(simulator, f"{simulator.slot_name} ({name})", timed=True)
        links.simulated[PREFIX + socket.name] = lambda: PcscLink(SimSlot(socket))
        return await connect(links, PREFIX + socket.name, Wanted())
    assert isinstance(simulator, SimReader)
    family = next(
        key for key, each in FAMILIES.items() if each.dialect.requests is simulator.framing
    )
    return await connect(links, SimPort(name, Wire(simulator, timing=Timing())), Wanted(family))


def lay_on_new(reader: SimDevice, chip: str) -> SimTag:
    """Put a new tag on the reader, with a UID unlike those already there."""
    tag = new_tag(chip, reader.field.tags)
    reader.field.lay_on(tag)
    return tag


def new_tag(chip: str, others: Iterable[SimTag], step: int = 1) -> SimTag:
    """Make a tag with a UID unlike those of `others`. Serial numbers are tried `step` apart."""
    serial, taken = 0, {tag.uid for tag in others}
    while (tag := make_tag(chip, serial)).uid in taken:
        serial += step
    return tag
