"""Simulated readers are built from names, captures and dumps, and connected like real ones."""

from pathlib import Path

import pytest

from tagbench.errors import BadInput
from tagbench.files.capture import capture_text
from tagbench.jobs.readers.links import Links
from tagbench.jobs.readers.simulate import connect_simulated, new_tag, simulated_reader
from tagbench.link.traffic import Kind, Traffic
from tagbench.sim.replay import ReplayedReader
from tagbench.sim.tags.catalog import make_tag
from tests.support.refusals import refused
from tests.support.rig import FROZEN, H


def uids(sim):
    return [tag.uid for tag in sim.field.tags]


def ntag(serial):
    return make_tag("ntag213", serial)


def test_a_name_is_a_model_or_a_chip_even_if_a_file_has_it_too(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("ACR122U", "ntag213"):
        Path(name).touch()
    sim = simulated_reader("ACR122U", ["ntag213"])
    assert (sim.model, sim.serial, uids(sim)) == ("ACR122U", 1, [ntag(0).uid])


def test_any_other_name_is_a_file_or_an_error():
    capture, dump = str(FROZEN / "capture-2.jsonl"), str(FROZEN / "dump-2-ntag213.json")
    sim = simulated_reader(capture, [dump])
    assert (type(sim), len(sim.field.tags)) == (ReplayedReader, 1)
    with refused(BadInput, "A replayed capture cannot take quirks."):
        simulated_reader(capture, [], ["login"])
    with refused(BadInput, "no simulated reader “CPR.99”"):
        simulated_reader("CPR.99", [])
    with refused(BadInput, "no simulated tag “ntag999”"):
        simulated_reader("CPR.02", ["ntag999"])


def test_the_first_answer_of_a_capture_tells_which_kind_of_reader_replays_it(tmp_path):
    entries = [
        Traffic(Kind.UNASKED, H("3B 00"), "atr", "pcsc:Desk"),
        Traffic(Kind.REQUEST, H("FF CA 00 00 00"), "pcsc", "pcsc:Desk"),
        Traffic(Kind.ANSWER, H("01020304 9000"), "pcsc", "pcsc:Desk"),
    ]
    (path := tmp_path / "capture.jsonl").write_text(capture_text(entries))
    assert simulated_reader(str(path), []).apdu(entries[1].data) == entries[2].data
    path.write_text(capture_text(entries[:2]))
    with refused(BadInput, "holds no answer"):
        simulated_reader(str(path), [])


def test_each_new_tag_has_a_uid_of_its_own():
    assert uids(simulated_reader("CPR.02", ["ntag213"] * 3)) == [ntag(n).uid for n in range(3)]
    assert new_tag("ntag213", [ntag(0), ntag(5)], step=5).uid == ntag(10).uid


@pytest.mark.parametrize(
    ("model", "port", "chip"),
    [("GIGA-TMS", "simulated 4", "lri2k"), ("ACR122U", " (simulated 5)", "ntag215")],
)
async def test_a_reader_of_the_demo_has_its_tag_and_takes_time_to_answer(model, port, chip):
    trips = []
    reader, sim = await connect_simulated(Links(lambda it: trips.append(it.round_trip)), model)
    assert (reader.place.port.endswith(port), reader.place.simulated) == (True, True)
    assert uids(sim) == [make_tag(chip).uid]
    assert min(filter(None, trips)) > 0.0005


async def test_a_reader_of_the_demo_takes_quirks_and_other_tags_and_is_asked_as_its_family():
    families = set()
    links = Links(lambda entry: families.add(entry.family))
    reader, sim = await connect_simulated(links, "TS-HRW38", ["slow-100ms"], [ntag(7)])
    assert ([quirk.name for quirk in sim.quirks], uids(sim)) == (["slow-100ms"], [ntag(7).uid])
    assert families == {reader.family} == {"gis"}


async def test_the_readers_of_the_demo_differ_in_their_serial_numbers():
    assert (await connect_simulated(Links(), "ACR122U"))[1].serial == 5
