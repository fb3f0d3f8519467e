import asyncio

import pytest

from tagbench.commands.command import Effect
from tagbench.errors import NotFound
from tagbench.families import FAMILIES, serial_families
from tagbench.families.probes import probes
from tagbench.jobs.readers.bus import search_bus
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.doctor import diagnose_port, diagnose_tag
from tagbench.jobs.readers.links import Links
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.read import sends_by_itself
from tagbench.link.line import Line
from tagbench.link.traffic import Kind
from tagbench.sim.models import MODELS, make_reader
from tagbench.sim.port import SimPort
from tagbench.sim.wire import Wire
from tests.support.rig import ONE_OF_EACH, open_link, rig
from tests.support.scenes import feig_at, in_sending_mode, set_byte


@pytest.mark.parametrize("model", MODELS)
async def test_every_model_is_found_with_read_only_commands(model):
    bench = await open_link(make_reader(model))
    bench.reader = await find_reader(bench.link, Wanted())
    requests = [entry for entry in bench.traffic if entry.kind is Kind.REQUEST]
    for entry in requests:
        dialect = FAMILIES[entry.family].dialect
        assert dialect.recognise(dialect.open_request(entry.data).body).spec.effect is Effect.READS
    assert bench.reader.channel.route.line == bench.sim.line


@pytest.mark.parametrize(
    ("model", "line"),
    [
        ("CPR.02", Line(500000, "O")),
        ("CPR.M02-C", Line(230400, "N")),
        ("MR102", Line(9600, "E")),
        ("TS-HRW38", Line(2400, "N", 2)),
        ("GIGA-TMS", Line(57600)),
    ],
)
async def test_a_reader_at_other_line_settings_is_found_with_progress(model, line):
    bench, steps = await open_link(make_reader(model)), []
    bench.sim.line, bench.wire.echoes = line, True
    reader = await find_reader(bench.link, Wanted(), lambda *step: steps.append(step))
    assert reader.channel.route.line == line
    assert str(line) in steps[-1][2]


async def test_a_search_can_be_cancelled_and_the_port_is_let_go():
    links, port = Links(), SimPort("sim", Wire())
    task = asyncio.create_task(diagnose_port(links, port, Wanted()))
    await asyncio.sleep(1)
    task.cancel()
    await asyncio.wait([task])
    sent = port.wire.requests
    await asyncio.sleep(5)
    assert port.wire.requests == sent > 0
    assert port._receiver is None


def test_no_probe_is_a_command_that_changes_anything_in_another_family():
    routes = [
        probe for address in (None, *range(255)) for probe in probes(Wanted(address=address), False)
    ]
    frames = {p.family.dialect.frame(p.family.dialect.sync_command.body(), p.route) for p in routes}
    assert len(frames) > 700
    for frame in frames:
        for family in serial_families().values():
            dialect = family.dialect
            parts = {frame[a:b] for a in range(len(frame)) for b in range(a + 1, len(frame) + 1)}
            for part in filter(dialect.requests.sound, parts):
                command = dialect.recognise(dialect.open_request(part).body)
                assert command is None or command.spec.effect is Effect.READS, frame.hex()


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_a_reader_that_sends_by_itself_is_recognised(model):
    assert not await sends_by_itself((await rig(model, "icode-slix")).reader)
    bench = await rig(in_sending_mode(model))
    await asyncio.sleep(2)
    assert await sends_by_itself(bench.reader)


async def test_readers_on_one_bus_are_found_address_by_address():
    sims = [feig_at(address, serial) for serial, address in enumerate((0, 7, 7, 254))]
    for sim in sims:
        sim.line = Line(9600, "O")
    bench, found = await open_link(*sims), {}
    with pytest.raises(NotFound):
        await find_reader(bench.link, Wanted())
    assert await search_bus(bench.link, Wanted(), lambda r, n: found.update({n: r})) == 3
    assert [found[n].identity.serial_number for n in (0, 254)] == ["1F510000", "1F510003"]
    assert "Two readers may share an address" in str(found[7])


def garbage(wire):
    wire.damage = lambda answer: b"\x99\xe6\x80"


@pytest.mark.parametrize(
    ("sims", "cause", "words"),
    [
        (0, lambda wire: None, "No data came back"),
        (0, lambda wire: setattr(wire, "echoes", True), "Only an echo"),
        (1, garbage, "A and B are not swapped"),
        (2, lambda wire: None, "Several readers answer at once. Their addresses: 0, 1"),
        (1, lambda wire: setattr(wire.readers[0], "in_flash_loader", True), "flash loader"),
        (1, lambda wire: setattr(wire.readers[0], "eeprom_failed", True), "EEPROM has failed"),
        (1, lambda wire: None, "A CPR.02 answers"),
    ],
)
async def test_the_doctor_names_what_is_wrong_with_the_line(sims, cause, words):
    wire = Wire(*(feig_at(n, n) for n in range(sims)))
    cause(wire)
    found = await diagnose_port(Links(), SimPort("sim", wire), Wanted("feig"))
    assert words in " ".join(map(str, found))


@pytest.mark.parametrize(
    ("model", "cause", "words"),
    [
        (
            "CPR.02",
            lambda sim: set_byte(sim, 3, 1, 0x30),
            "Looking for ISO 15693 tags is switched off",
        ),
        (
            "CPR.02",
            lambda sim: (set_byte(sim, 4, 4, 0x29), set_byte(sim, 4, 5, 0xC2)),
            "AFI filter",
        ),
        ("CPR.02", lambda sim: sim.field.switch(False), "The RF field seems to have been off"),
        ("CPR.02", lambda sim: set_byte(sim, 1, 13, 1), "Scan mode is on"),
        ("CPR.04", lambda sim: None, "cannot read ISO 15693"),
        ("TS-HR38", lambda sim: None, "takes no tag commands"),
        ("GIGA-TMS", lambda sim: sim.field.tags.clear(), "No tag answers"),
        ("CPR.02", lambda sim: None, "The reader sees E004"),
    ],
)
async def test_the_doctor_names_what_hides_a_tag(model, cause, words):
    sim = simulated_reader(model, ["icode-slix"])
    cause(sim)
    powered, bench = sim.field.powered, await rig(sim)
    assert words in " ".join(map(str, await diagnose_tag(bench.reader)))
    assert sim.field.powered == (powered or "RF field" in words)
