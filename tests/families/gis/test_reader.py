import pytest

from tagbench.errors import Unsupported
from tagbench.families.gis.commands.radio import GetAllRfParameters
from tagbench.families.gis.frames import FRAMING, Frame
from tagbench.families.gis.models import Feature, Model
from tagbench.families.gis.schema import schema_named
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.reader.ability import Ability
from tagbench.settings.setting import values_of
from tagbench.sim.gis.reader import DEVICE_NUMBERS
from tests.support.doors import typed_tag
from tests.support.rig import H, gis, rig

SCHEMA = schema_named("TS-HRW38")


def test_literal_frames_with_their_checksum():
    assert Frame(1, 0xF0, b"").encode() == H("02 01 F0 00 F1")
    assert Frame(1, 0, H("01 01"), variable=True).encode() == H("02 01 00 FF 01 01 FF 01")


def test_a_variable_frame_is_walked_by_its_lengths():
    frame = gis("02 01 00 ff 0b 00 00 00 ff ff 7a 01 00 ff 07 e0 ff")
    assert [FRAMING.length(frame[:n], 0) for n in (5, 12, 16, 17)] == [None, None, None, 18]
    assert Frame.decode(frame).data[4:6] == b"\xff\xff"


@pytest.mark.parametrize(("model", "number"), DEVICE_NUMBERS.items())
async def test_abilities_follow_the_device_number(model, number):
    reader = (await rig(model)).reader
    assert dict(reader.identity.details)["Device number"] == str(number)
    assert bool(reader.why_not(Ability.INVENTORY)) == (number in (124, 144, 164))
    assert (not reader.why_not(Ability.APDU)) == (number in (161, 165, 195, 405))
    assert (Feature.READER_MODE in reader.channel.features) == (number not in (121, 141, 161))


def test_22_and_23_mean_what_the_device_number_says():
    both = {Feature.RF_PARAMETERS, Feature.WRITE_DATA}
    found = [both & Model(*model).features for model in ((405, 2), (405, 1), (155, 9), (165, 9))]
    assert found == [{Feature.RF_PARAMETERS}, set(), {Feature.WRITE_DATA}, set()]


async def test_anticollision_tells_apart_uids_that_differ_only_high_up():
    bench = await rig("TS-HRW38", *["icode-slix"] * 6, "classic-1k", "ntag213", "smartcard-b")
    for number, tag in enumerate(bench.sim.field.tags[:6]):
        tag.uid = H(f"E00401{number}0FFFFFFFF")
    found = await inventory(bench.reader)
    assert sorted(tag.uid for tag in found) == sorted(tag.uid for tag in bench.sim.field.tags)


@pytest.mark.parametrize(
    ("changes", "text"),
    [
        ({"format": "hex"}, b"005A3C0007"),
        ({"format": "hex-lower", "byte-order": "msb-first"}, b"0007003c5a"),
        ({"format": "decimal"}, b"1513881607"),
        ({"format": "decimal-short", "byte-count": 1}, b"90"),
        ({"format": "ascii"}, b"Z<\0\x07      "),
        ({"format": "ascii-short"}, b"Z<\x07"),
        ({"mirror-bits": True, "first-byte": 4, "characters": 2}, b"E0"),
        ({"characters": 2, "prefix": b"<", "mark-before": b"M", "suffix": b"\r"}, b"<M07\r"),
    ],
)
def test_each_data_type_of_reader_mode(changes, text):
    values = values_of(SCHEMA.settings, SCHEMA.blank) | {"source": "mifare-uid"} | changes
    assert SCHEMA.sender.preview(values, typed_tag("5A3C0007"), None).data == text


def test_the_parameter_structure_is_laid_out_as_in_the_manual():
    image = {"parameters": H("0A C3 00010F05FF 03 0C 11 05 04 02 41 42 02 00000000")}
    values = values_of(SCHEMA.settings, image)
    assert values == values | {
        "ps2-pause": 5000, "source": "mifare-blocks", "mirror-bits": True,
        "byte-order": "msb-first", "block3": 15, "format": "decimal-short", "characters": 12,
        "ps2-clock": 200, "ps2-repeat": 180, "byte-count": 4, "first-byte": 2, "mark-before": b"A",
        "desfire-mode": "mac", "tag-types": 1,
    }  # fmt: skip
    assert "first-byte" not in values_of(SCHEMA.settings, {"parameters": image["parameters"][:12]})


@pytest.mark.parametrize("refusal", [0x15, 0x18])
async def test_reader_mode_is_not_taken_for_an_empty_field(refusal):
    bench = await rig("TS-HRW36", "icode-slix")
    bench.sim.reader_mode, bench.sim.refusal = True, refusal
    assert [tag.uid for tag in await inventory(bench.reader)] == [bench.tag.uid]
    assert bench.sim.reader_mode


async def test_a_nak_to_a_command_without_a_tag_means_not_supported():
    bench = await rig("TS-HRW390")
    bench.wire.damage = lambda answer: gis("02 01 15 00")
    with pytest.raises(Unsupported):
        await bench.reader.channel.call(GetAllRfParameters())


async def test_a_raw_request_that_changes_the_standard_gives_the_tag_time_to_start():
    bench = await rig("TS-HRW38", "icode-slix2", quirks=["no-card-wait"])
    await write_tag(bench.reader, WriteJob({3: b"abcd"}))
    assert bench.tag.blocks[3] == b"abcd"
