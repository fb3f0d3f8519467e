from dataclasses import replace

import pytest

from tagbench.errors import Malformed
from tagbench.families.gis import questions
from tagbench.families.gis.commands import general, iso15693
from tagbench.families.gis.frames import FRAMING
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.link.line import Line
from tagbench.link.lock import polling
from tagbench.settings.setting import Store
from tagbench.sim.gis.quirks import QUIRKS
from tagbench.sim.models import make_reader
from tagbench.sim.tags.catalog import make_tag
from tests.support.rig import H, gis, rig


@pytest.mark.parametrize("refusal", [[], ["nak-refusal"]], ids=str)
@pytest.mark.parametrize("reader_mode", [False, True])
@pytest.mark.parametrize("quirk", [quirk.name for quirk in QUIRKS])
async def test_reading_the_settings_changes_nothing(quirk, reader_mode, refusal):
    bench = await rig("TS-HRW390", quirks=[quirk, *refusal])
    bench.sim.reader_mode, stored = reader_mode, dict(bench.sim.stored)
    image = await bench.reader.settings().read(Store.SAVED)
    assert (image["parameters"], image["suffix"]) == (stored["parameters"], b"\r\xff")
    assert (bench.sim.reader_mode, bench.sim.stored) == (reader_mode, stored)
    assert image["mode"] != bytes([not reader_mode])
    assert reader_mode or not any(isinstance(each, general.SetMode) for each in bench.sent)


@pytest.mark.parametrize(
    ("quirk", "missing"), [("no-termix", "8C"), ("short-answers", "23 8E F4 F8 FA")]
)
async def test_missing_commands_are_noted(quirk, missing):
    bench = await rig("TS-HRW390", quirks=[quirk])
    await bench.reader.settings().read(Store.SAVED)
    assert bench.reader.channel.learned.get(questions.MISSING_COMMANDS) == missing


@pytest.mark.parametrize(
    "quirk", ["nak-refusal", "parameters-in-reader-mode", "commands-in-reader-mode"]
)
async def test_a_card_is_found_in_reader_mode_which_stays_on(quirk):
    bench = await rig("TS-HRW38", "classic-1k", quirks=[quirk])
    bench.sim.reader_mode = True
    assert [tag.uid for tag in await inventory(bench.reader)] == [bench.tag.uid]
    assert bench.sim.reader_mode
    assert bench.reader.tag_access.pause.in_reader_mode is not False


async def test_settings_are_read_with_a_stop_bit_more_than_the_reader_has():
    """The search tries that with a given parity, and a UART takes it."""
    bench = await rig("TS-HRW38")
    bench.sim.line = line = Line(9600, "E", 2)
    bench.reader.moved_to(replace(bench.reader.place.route, line=line))
    assert (await bench.reader.settings().read(Store.SAVED))["line"] == H("12")


async def test_further_bytes_of_the_version_are_kept():
    identity = (await rig("TS-HRW38", quirks=["long-version"])).reader.identity
    assert identity.model == "TS-HRW38"
    assert dict(identity.details)["Further bytes of the version"] == "2E 30 32"


def test_a_block_of_digits_is_no_version():
    with pytest.raises(Malformed):
        general.Version.decode(b"1659000000000000")


async def test_a_fujitsu_chip_is_found_and_read_beside_another_tag():
    bench = await rig("TS-HRW36", "mb89r118", "icode-slix")
    found = await bench.reader.channel.call(iso15693.Inventory())
    assert [slot.uid for slot in found.each if slot.uid] == [bench.sim.field.tags[1].uid]
    assert len(await inventory(bench.reader)) == 2
    assert (await read_tag(bench.reader, bench.tag.uid)).at(0, 8) == b"Tagbench"


@pytest.mark.parametrize("chip", ["icode-slix", "classic-1k", "smartcard-b"])
async def test_polling_soon_finds_a_tag_on_a_reader_that_does_not_wait(chip):
    bench = await rig("TS-HRW38", quirks=["no-card-wait"])
    with polling():
        await inventory(bench.reader)
        bench.sim.field.lay_on(make_tag(chip))
        counts = [len(await inventory(bench.reader)) for _ in range(6)]
    assert counts[2:] == [1, 1, 1, 1]


@pytest.mark.parametrize("chip", ["icode-slix", "classic-1k"])
async def test_a_lost_answer_does_not_hide_tags_on_a_reader_that_does_not_wait(chip):
    """The request is sent again, so the tag has had time and the reader seems to have waited."""
    for lost in range(1, 9):
        bench = await rig("TS-HRW38", chip, quirks=["no-card-wait"])
        due = bench.wire.requests + lost
        bench.wire.damage = lambda answer, w=bench.wire, n=due: b"" if w.requests == n else answer
        assert [len(await inventory(bench.reader)) for _ in range(3)] == [1, 1, 1]


async def test_a_tag_that_was_left_quiet_is_woken():
    bench = await rig("TS-HRW36", "icode-slix")
    bench.sim.feed(gis("02 01 20 0a 21 02" + bench.tag.uid[::-1].hex()))
    assert len(await inventory(bench.reader)) == 1


async def test_several_halted_cards_stay_listed_without_a_field_reset():
    bench = await rig("TS-HRW38", "classic-1k", "ntag213", "desfire", quirks=["halted-cards"])
    assert [len(await inventory(bench.reader)) for _ in range(3)] == [3, 3, 3]


@pytest.mark.parametrize(
    ("quirk", "question"),
    [
        ("no-card-wait", questions.WAITS_FOR_CARDS),
        ("select-needs-request", questions.SELECTS_DIRECTLY),
        ("end-mark-not-summed", questions.END_MARK_SUMMED),
    ],
)
@pytest.mark.parametrize("usual", [True, False])
async def test_behaviour_is_learned_from_a_read(quirk, question, usual):
    bench = await rig("TS-HRW38", "ultralight", quirks=[] if usual else [quirk])
    await read_tag(bench.reader)
    assert bench.reader.channel.learned.get(question) is usual


def test_only_a_variable_frame_has_a_second_checksum():
    assert FRAMING.sound(H("02 01 00 FF 01 01 FF 01"))
    assert FRAMING.sound(H("02 01 00 FF 01 01 FF FE"))
    assert not FRAMING.sound(H("02 01 00 FF 01 01 FF 00"))
    assert not FRAMING.sound(H("02 01 00 02 01 01 FC"))


@pytest.mark.parametrize(
    ("quirks", "text"), [([], b"B7C25F2B"), (["turns-before-cutting"], b"E0040110")]
)
async def test_the_order_of_cutting_and_turning_shows_in_the_output(quirks, text):
    sim = make_reader("TS-HRW38", quirks=quirks)
    sim.field.lay_on(make_tag("icode-slix"))
    sim.field.tags[0].uid = H("E0040110B7C25F2B")
    sim.stored["parameters"] = H("0A 80 FFFFFFFFFF 00 08 05 05 04 01 00 00 00 00000000")
    sim.reader_mode = True
    assert sim.tick() == text + b"\r"
