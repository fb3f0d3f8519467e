import asyncio
from itertools import product

import pytest

from tagbench.errors import NoTag, Unsupported
from tagbench.jobs.readers.prove import Outcome, OutputProof, Stage
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.settings.temporary import working_values
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.numbers import Conversion, Form
from tests.support.doors import typed_tag
from tests.support.rig import H, rig

ORDERS = [[*a, *b] for a, b in product(([], ["scan-straight-blocks"]), ([], ["scan-turns-blocks"]))]
WIEGAND = {"scan-interface": "data-clock"}


def swap(bench, chip, serial=0x010203):
    bench.sim.field.take_off(bench.tag)
    bench.sim.field.lay_on(make_tag(chip, serial))


@pytest.mark.parametrize("quirks", ORDERS)
@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize(("chip", "start"), [("classic-mini", 1), ("ultralight", 4)])
async def test_the_door_gets_the_right_number_in_every_order(quirks, reverse, chip, start):
    bench = await rig("CPR.02", chip, quirks=quirks)
    before = dict(bench.sim.ram), dict(bench.sim.eeprom)
    proof = OutputProof(bench.reader, WIEGAND, Conversion(start, 3, reverse, False, Form.FACILITY))
    assert (await proof.check_card()).outcome is Outcome.NEEDS_SECOND_CARD
    swap(bench, chip)
    second = await proof.check_card()
    assert second.outcome is Outcome.PROVED
    assert (bench.sim.ram, bench.sim.eeprom) == before
    assert not second.preview.note

    await change_settings(bench.reader, proof.settings)
    await asyncio.sleep(1.5)
    part = bench.tag.uid[start : start + 3]
    assert int(bench.sim.clocked_out()[1:-1], 2) == int.from_bytes(part[::-1] if reverse else part)
    assert second.preview.text() == bench.sim.clocked_out()


@pytest.mark.parametrize(
    ("quirks", "msb_first", "lsb_first"),
    [
        (ORDERS[0], "CDAB8967", "6789ABCD"),
        (ORDERS[1], "CDAB8967", "23456789"),
        (ORDERS[2], "23456789", "89674523"),
        (ORDERS[3], "23456789", "CDAB8967"),
    ],
)
async def test_the_simulator_plays_each_reading_of_the_manuals_example(
    quirks, msb_first, lsb_first
):
    bench = await rig("CPR.02", "mb89r118", quirks=quirks)
    bench.tag.blocks[5] = H("01 23 45 67 89 AB CD EF")
    for order, text in (("msb-first", msb_first), ("lsb-first", lsb_first)):
        data = {"send-uid": False, "send-data": True, "data-start": 1, "byte-order": order}
        result = await OutputProof(bench.reader, data).check_card()
        assert (result.received, result.expected) == (text.encode() + b"\r\n",) * 2


async def test_the_recipe_says_that_it_is_unproved_until_it_is():
    bench = await rig("CPR.02", "classic-mini")
    conversion, sender = (
        Conversion(0, 3, False, False, Form.FACILITY),
        bench.reader.settings().schema.sender,
    )
    values, tag = await working_values(bench.reader), typed_tag("5A3C91E7")
    assert "unproved" in sender.recipe(values, tag, conversion).note
    proof = OutputProof(bench.reader, WIEGAND, conversion)
    await proof.check_card()
    assert "unproved" not in sender.recipe(values, tag, conversion).note
    assert not proof.corrected


async def test_bytes_that_look_alike_in_every_order_prove_no_order():
    bench = await rig("CPR.02", "icode-slix")
    bench.tag.blocks[5] = bytes(4)
    proof = OutputProof(bench.reader, {"send-uid": False, "send-data": True})
    await proof.check_card()
    assert not list(bench.reader.channel.learned)
    swap(bench, "icode-slix")
    bench.tag.blocks[5] = bytes(4)
    assert (await proof.check_card()).outcome is Outcome.SAME_FOR_BOTH


async def test_a_uid_in_the_other_order_corrects_the_recipe():
    bench = await rig("CPR.02", "icode-slix", quirks=["scan-uid-reversed"])
    proof = OutputProof(bench.reader, conversion=Conversion(0, 8, False, False, Form.HEX))
    result = await proof.check_card()
    assert (result.received, proof.corrected) == (
        bench.tag.uid.hex().upper().encode() + b"\r\n",
        True,
    )


@pytest.mark.parametrize("turns_first", [False, True])
@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize(("chip", "start"), [("classic-mini", 0), ("icode-slix", 5)])
async def test_a_gis_reader_sends_the_right_part_in_either_order(turns_first, reverse, chip, start):
    bench = await rig("TS-HRW38", chip, quirks=["turns-before-cutting"] if turns_first else [])
    conversion = Conversion(start, 3, reverse, False, Form.HEX)
    await change_settings(bench.reader, {"operating-mode": "reader"})
    before = dict(bench.sim.stored)
    proof = OutputProof(bench.reader, conversion=conversion)
    result = await proof.check_card()
    part = bench.tag.uid[start : start + 3]
    wanted = (part[::-1] if reverse else part).hex().upper().encode() + b"\r"
    assert (result.received, result.preview.data, result.preview.note) == (wanted, wanted, "")
    msb_first = reverse == (chip == "classic-mini")
    assert proof.corrected == (turns_first and msb_first)
    learned = bench.reader.channel.learned.as_json().get("turns-before-cutting")
    assert learned == (turns_first if msb_first else None)
    assert (bench.sim.stored, bench.sim.reader_mode) == (before, True)


@pytest.mark.parametrize("model", ["CPR.02", "TS-HRW38"])
async def test_a_pause_that_the_user_allowed_does_not_silence_the_proof(model):
    bench = await rig(model, "icode-slix")
    switch = {"scan-mode": True} if model == "CPR.02" else {"operating-mode": "reader"}
    await change_settings(bench.reader, switch)
    bench.reader.tag_access.pause.allow()
    assert (await OutputProof(bench.reader).check_card()).outcome is Outcome.NEEDS_SECOND_CARD


@pytest.mark.parametrize(
    ("model", "chip"),
    [("CPR.02", "classic-mini"), ("TS-HRW38", "icode-slix"), ("GIGA-TMS", "ntag213")],
)
async def test_any_family_proves_its_serial_output(model, chip):
    bench, stages = await rig(model), []
    asyncio.get_running_loop().call_later(3, bench.sim.field.lay_on, make_tag(chip))
    proof = OutputProof(bench.reader)
    assert (await proof.check_card(stages.append)).outcome is Outcome.NEEDS_SECOND_CARD
    asyncio.get_running_loop().call_later(3, swap, bench, chip)
    assert (await proof.check_card(stages.append)).outcome is Outcome.PROVED
    steps = [Stage.READING, Stage.LISTENING, Stage.PUTTING_BACK]
    assert stages == [Stage.FIRST_CARD, *steps, Stage.SECOND_CARD, *steps]
    bench.traffic.clear()
    await asyncio.sleep(3)
    assert not bench.traffic


async def test_a_reader_whose_mode_cannot_be_read_is_not_switched_on_a_guess():
    bench, stages = await rig("TS-HRW38", "icode-slix"), []
    with pytest.raises(NoTag, match="not placed on the reader again"):
        await OutputProof(bench.reader).check_card(stages.append)
    assert stages == [Stage.FIRST_CARD, Stage.LAY_AGAIN]
    assert "SetMode" not in {type(command).__name__ for command in bench.sent}


async def test_wrong_output_and_none_are_told_apart():
    bench = await rig("CPR.02", "icode-slix")
    bench.wire.damage = lambda data: b"1234\r\n" if data.startswith(b"E0") else data
    result = await OutputProof(bench.reader).check_card()
    assert result.words().startswith("The reader sent 1234<CR><LF>, but E004")
    bench.wire.damage = lambda data: b"" if data.startswith(b"E0") else data
    assert (await OutputProof(bench.reader).check_card()).outcome is Outcome.SILENT


async def test_a_door_reader_is_as_before_after_a_cancel_or_without_a_second_card():
    bench = await rig("CPR.02", "classic-mini")
    await change_settings(bench.reader, {"scan-mode": True, **WIEGAND})
    before = dict(bench.sim.ram)
    proof = OutputProof(bench.reader)
    task = asyncio.create_task(proof.check_card())
    bench.link.on_traffic.append(lambda _: bench.sim.ram[1][13] == 1 and task.cancel())
    with pytest.raises(asyncio.CancelledError):
        await task
    assert bench.sim.ram == before
    await proof.check_card()
    with pytest.raises(NoTag, match="No second card"):
        await proof.check_card()
    assert bench.sim.ram == before


async def test_old_firmware_gets_no_recipe_that_it_cannot_follow():
    bench = await rig("CPR.02", "classic-mini", quirks=["firmware-1"])
    proof = OutputProof(bench.reader, WIEGAND, Conversion(0, 3, False, False, Form.FACILITY))
    with pytest.raises(Unsupported, match="too old"):
        await proof.check_card()
