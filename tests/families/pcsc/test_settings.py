"""The settings, LEDs and keyboard output of the known models."""

import pytest

from tagbench.files.journal import Journal
from tagbench.jobs.output.presets import preset_goals
from tagbench.jobs.readers.links import Links
from tagbench.jobs.readers.signals import drive, output_named
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.commission.run import Commission
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.settings.profiles import open_profile, save_profile
from tagbench.jobs.settings.read import profile_of, read_image
from tagbench.reader.sender import Preset
from tagbench.reader.signals import State
from tagbench.tags.tag import Standard, Tag
from tests.families.pcsc.test_no_harm import requests
from tests.jobs.settings.test_commission import run
from tests.support.rig import H, rig

MODELS = ("ACR1252U", "ACR1252U", "ACR122U")
PROFILE = 'format="tagbench-profile"\nversion=1\nfamily="pcsc"\nmodel="ACR1252U"\n'
PROFILE += "[settings]\narrival-beep=false\n"


@pytest.mark.parametrize(
    ("model", "values", "sent"),
    [
        ("ACR122U", {"arrival-beep": "off"}, "FF 00 52 00 00"),
        ("ACR122U", {"iso14443-4": False, "topaz": False}, "FF 00 51 BB 00"),
        ("ACR1252U", {"polling-interval": "1000"}, "E0 00 00 23 01 AB"),
        ("ACR1252U", {"arrival-beep": False}, "E0 00 00 21 01 77"),
        ("ACR1552U", {"iso15693": False}, "E0 00 01 20 02 57 00"),
        ("ACR1552U", {"keyboard-separator": "space"}, "E0 00 00 91 03 2C 28 FF"),
        ("OMNIKEY-5022", {"iso14443a-receive-rate": "848"},
         "FF 70 07 6B 0B A2 09 A1 07 A4 05 A2 03 81 01 73 00"),
        ("OMNIKEY-5422", {"iso14443b": False}, "FF 70 07 6B 08 A2 06 A1 04 A9 02 80 00 00"),
    ],
)  # fmt: skip
async def test_a_setting_is_written_without_a_card_and_kept_in_a_profile(
    model, values, sent, tmp_path
):
    bench = await rig(model)
    job = await change_settings(bench.reader, values)
    assert H(sent) in requests(bench)
    assert job.backups
    image = await read_image(bench.reader, working=True)
    save_profile(tmp_path / "desk.toml", profile_of(bench.reader, image))
    assert values.items() <= open_profile(tmp_path / "desk.toml").values.items()


@pytest.mark.parametrize(
    ("model", "name", "sent"),
    [
        ("ACR122U", "red", "FF 00 40 05 04 00 00 00 00"),
        ("ACR122U", "buzzer", "FF 00 40 00 04 03 00 01 01"),
        ("ACR1552U", "blue", "E0 00 00 29 01 01"),
        ("ACR1252U", "buzzer", "E0 00 00 28 01 1E"),
    ],
)
async def test_leds_and_buzzer(model, name, sent):
    bench = await rig(model)
    await drive(bench.reader, output_named(bench.reader, name), State.ON, 0.3)
    assert H(sent) in requests(bench)


@pytest.mark.parametrize(
    ("preset", "typed"), [(Preset.HEX, b"5A3C91E7\r"), (Preset.DECIMAL, b"3885055066\r")]
)
async def test_the_keyboard_output_follows_a_preset(preset, typed):
    bench = await rig("ACR1552U")
    schema, tag = bench.reader.settings().schema, Tag(Standard.ISO14443A, H("5A3C91E7"))
    before = schema.known_values(await read_image(bench.reader, working=True))
    recipe = preset_goals(schema.sender, before, tag, preset)[0].recipe(schema.sender, before)
    await change_settings(bench.reader, recipe.settings)
    assert schema.sender.preview(before | recipe.settings, tag, None).data == typed
    assert requests(bench)[-2] == H("E0 00 00 93 01 02")


async def test_readers_of_one_model_are_commissioned_and_another_is_refused(service, tmp_path):
    sims = [simulated_reader(model, [], serial=n) for n, model in enumerate(MODELS)]
    ports = [
        "pcsc:" + service.plug_in(sim, f"{sim.slot_name} 0{n} 00").name
        for n, sim in enumerate(sims)
    ]
    journal = Journal("desks", PROFILE)
    await run(Commission(Links(), journal, tmp_path / "run.json"), ports)
    assert {entry.port: entry.state for entry in journal.entries} == dict(
        zip(ports, ["done", "done", "failed"], strict=True)
    )
    assert [sim.values[0x21] for sim in sims[:2]] == [b"\x77"] * 2
    assert sims[2].beeps


async def test_an_answer_that_is_cut_to_its_90_switches_no_tag_type_off():
    bench, cut = await rig("ACR122U", "ntag213"), [H("90")]
    bench.wire.damage = lambda answer: cut.pop() if cut and answer == H("90 FF") else answer
    await change_settings(bench.reader, {"topaz": False})
    written = [each.data for each in bench.traffic if each.data.startswith(H("FF 00 51"))]
    assert (cut, written) == ([], [H("FF 00 51 FB 00")])
