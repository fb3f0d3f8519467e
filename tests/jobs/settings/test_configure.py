import asyncio
import copy
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tagbench.errors import AddressTaken, FileError, NotFound, PortError, TagbenchError, Unsupported
from tagbench.jobs.readers.discover import Wanted, find_again, find_reader
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import SettingsJob, change_settings
from tagbench.jobs.settings.profiles import fit, open_profile
from tagbench.jobs.settings.read import read_settings
from tagbench.jobs.settings.reader_keys import store_key
from tagbench.jobs.settings.states import back_up_present_settings
from tagbench.link.traffic import Kind
from tagbench.settings.setting import Store, values_of
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.numbers import Conversion, Form, find_conversions
from tests.support.doors import typed_tag
from tests.support.rig import ONE_OF_EACH, H, open_link, rig
from tests.support.scenes import feig_at, in_sending_mode, is_sending, set_byte
from tests.support.virtual_time import run

BIG_CHANGE = {
    "CPR.02": {"tag-beep": True, "separator": "tab", "address": 9, "baud": "9600", "parity": "odd"},
    "TS-HRW38": {
        "prefix": b"AB",
        "tag-types": 2,
        "characters-2": 8,
        "cycle-time": 500,
        "baud": "9600",
    },
}


async def change(bench, values, permanent=True):
    return await change_settings(bench.reader, values, permanent=permanent)


def state_of(sim):
    return copy.deepcopy(
        (sim.line, *(getattr(sim, name, None) for name in ("ram", "eeprom", "stored")))
    )


async def test_only_what_differs_is_written_and_reserved_bits_stay():
    bench = await rig("CPR.02")
    set_byte(bench.sim, 6, 3, 0x19)
    await change(bench, {"send-data": True, "address": 0}, permanent=False)
    assert [c.body().hex(" ") for c in bench.sent if c.spec.code == "81"] == [
        "81 06 02 00 00 1b 00 00 00 0a 00 00 00 05 04 00"
    ]
    assert bench.sim.eeprom[6][3] == 0x19


@pytest.mark.parametrize("model", BIG_CHANGE)
async def test_line_and_address_go_last_and_the_reader_is_followed(model):
    bench = await rig(model)
    await change(bench, BIG_CHANGE[model])
    assert bench.reader.channel.route.line == bench.sim.line
    assert bench.sim.line.baud == 9600
    for image in (await read_settings(bench.reader)).values():
        assert (
            values_of(bench.reader.settings().schema.settings, image).items()
            >= BIG_CHANGE[model].items()
        )
    changing = [c for c in bench.sent if c.spec.may_move and getattr(c, "number", 1) == 1]
    assert changing
    later = bench.sent[bench.sent.index(changing[0]) :]
    assert all(c.repeatable() or c in changing for c in later)


async def test_what_was_in_ram_only_survives_the_restart():
    bench = await rig("CPR.02")
    await change(bench, {"tag-beep": True, "address": 3}, permanent=False)
    await change(bench, {"baud": "19200"})
    assert (bench.sim.ram[2][1], bench.sim.ram[1][0], bench.sim.eeprom[1][0]) == (0x60, 3, 0)
    assert bench.reader.channel.route.address == 3


@pytest.mark.parametrize("model", BIG_CHANGE)
@pytest.mark.parametrize("kind", ["answers lost", "requests lost", "power cut"])
@pytest.mark.parametrize("finish", [False, True])
async def test_after_a_failure_at_any_step_the_reader_is_found_and_restored(model, kind, finish):
    whole = await rig(model)
    job = await SettingsJob.prepare(whole.reader, BIG_CHANGE[model])
    first = whole.wire.requests
    await job.write()
    failures = 0
    for step in range(1, whole.wire.requests - first + 1):
        bench = await rig(model)
        before, sim, feed = state_of(bench.sim), bench.sim, bench.sim.feed
        job = await SettingsJob.prepare(bench.reader, BIG_CHANGE[model])
        if kind == "answers lost":
            bench.at_request(step, lambda wire=bench.wire: setattr(wire, "damage", lambda _: b""))
        else:
            bench.at_request(step, lambda sim=sim: setattr(sim, "feed", lambda *_: []))
        try:
            await job.write()
        except TagbenchError:
            failures += 1
        bench.wire.damage, sim.feed = bytes, feed
        if kind == "power cut":
            sim.power_cycle()
        assert all(
            held in (c.old, c.new) or c.old == "not-known" for c, held in await job.actual_values()
        )
        await (job.write() if finish else job.restore())
        assert state_of(sim) == (state_of(whole.sim) if finish else before), step
    assert failures > 20


@pytest.mark.parametrize("model", BIG_CHANGE)
async def test_a_baud_change_that_is_cancelled_is_made_wholly_or_not_at_all(model):
    whole = await rig(model)
    before = state_of(whole.sim)
    await change(whole, {"baud": "9600"})
    outcomes = []
    for step in range(1, whole.wire.requests):
        bench = await rig(model)
        task = asyncio.create_task(change(bench, {"baud": "9600"}))
        bench.at_request(step, task.cancel)
        await asyncio.wait([task])
        await asyncio.sleep(1)
        assert bench.reader.channel.route.line == bench.sim.line, step
        assert state_of(bench.sim) in (before, state_of(whole.sim)), step
        outcomes.append((task.cancelled(), bench.sim.line.baud == 9600))
    assert {(True, False), (True, True)} <= set(outcomes)


async def test_another_reader_is_not_taken_for_one_that_has_moved():
    bench = await rig(feig_at(0, 1))
    route, bench.wire.readers = bench.reader.channel.route, (feig_at(5, 2),)
    bench.reader.channel.route = route = replace(route, address=0)
    with pytest.raises(NotFound, match="Another reader answers"):
        await find_again(bench.reader)
    assert bench.reader.channel.route == route
    bench.wire.readers = (feig_at(5, 1),)
    await find_again(bench.reader)
    assert bench.reader.channel.route.address == 5


async def test_a_change_that_could_not_be_followed_is_refused_before_anything_is_written():
    bench = await open_link(feig_at(0, 1), feig_at(5, 2))
    reader, before = await find_reader(bench.link, Wanted(address=0)), state_of(bench.sim)
    with pytest.raises(AddressTaken):
        await SettingsJob.prepare(reader, {"address": 5})

    async def refuse(line):
        raise PortError("cannot run at that")

    bench.link.port.configure = refuse
    with pytest.raises(PortError, match="cannot run"):
        await SettingsJob.prepare(reader, {"baud": "500000"})
    bench.link.port.line, reader.channel.route = None, replace(reader.channel.route, line=None)
    with pytest.raises(PortError, match="would be unreachable"):
        await SettingsJob.prepare(reader, {"baud": "9600"})
    assert state_of(bench.sim) == before


@pytest.mark.parametrize(
    ("model", "edit", "stop"),
    [
        ("CPR.02", {"terminator": "cr"}, {"scan-mode": False}),
        ("TS-HRW38", {"prefix": b"#"}, {"operating-mode": "programmer"}),
        ("GIGA-TMS", {"protocol": "iso15693"}, {"auto-polling": "off"}),
    ],
)
async def test_a_sending_reader_is_configured_and_left_as_the_user_wants(model, edit, stop):
    bench = await rig(in_sending_mode(model))
    await asyncio.sleep(2)
    await change(bench, edit)
    assert is_sending(bench.sim)
    await change(bench, stop)
    assert not is_sending(bench.sim)


async def test_a_reader_without_a_ram_copy_says_so():
    with pytest.raises(Unsupported, match="permanently"):
        await SettingsJob.prepare((await rig("TS-HRW38")).reader, {"prefix": b"x"}, permanent=False)


@pytest.mark.parametrize("model", BIG_CHANGE)
async def test_the_backup_restores_the_reader(model):
    bench = await rig(model)
    before, job = state_of(bench.sim), await change(bench, BIG_CHANGE[model])
    (path,) = job.backups
    schema, image = bench.reader.settings().schema, job.plan.after[Store.SAVED]
    assert "baud" not in fit(open_profile(path), schema, image, with_line=False).values
    await change(bench, fit(open_profile(path), schema, image, with_line=True).values)
    assert state_of(bench.sim) == before


async def try_out(bench, values):
    await back_up_present_settings(bench.reader)


@pytest.mark.parametrize("model", BIG_CHANGE)
@pytest.mark.parametrize("write", [change, try_out])
async def test_nothing_is_written_if_no_backup_can_be_saved(model, write, data_folder):
    data_folder.mkdir(parents=True, exist_ok=True)
    (data_folder / "backups").write_text("a file where the folder should be")
    bench = await rig(model)
    before = state_of(bench.sim)
    with pytest.raises(FileError, match="No backup"):
        await write(bench, BIG_CHANGE[model])
    assert state_of(bench.sim) == before


async def test_one_backup_is_made_before_the_first_write_and_none_without_a_change(data_folder):
    bench, seen = await rig("CPR.02"), []
    before = state_of(bench.sim)
    job = await SettingsJob.prepare(bench.reader, {"tag-beep": True})
    for _ in range(2):
        await job.write(on_backup=lambda paths: seen.append((paths, state_of(bench.sim))))
    assert seen == [(job.backups, before)]
    assert open_profile(job.backups[0]).values["tag-beep"] is False
    assert not (await change(bench, {"tag-beep": True})).backups
    assert tuple((data_folder / "backups").iterdir()) == job.backups


@pytest.mark.parametrize("model", ONE_OF_EACH[:2])
async def test_keys_are_stored_where_they_were_meant(model):
    bench = await rig(model)
    place = bench.reader.settings().key_places()[-1]
    await store_key(bench.reader, place, H("010203040506"))
    assert bench.sent[-1].body()[1:] == H("01 0F 010203040506")


def number_received(bench, conversion):
    """As a door system would read it."""
    serial = b"".join(entry.data for entry in bench.traffic if entry.kind is Kind.UNFRAMED)
    if serial:
        return serial.split()[0].decode().lstrip("0") or "0"
    bits = bench.sim.clocked_out()[1:-1]
    form = Form.DECIMAL if conversion.form is Form.BCD else conversion.form
    received = int(bits, 2).to_bytes(len(bits) // 8)
    return Conversion(0, len(received), False, False, form).number(received).lstrip("0") or "0"


async def sends_the_number(model, chip, uid, conversion):
    bench = await rig(model)
    schema = bench.reader.settings().schema
    values = values_of(schema.settings, (await read_settings(bench.reader))[Store.SAVED])
    recipe = schema.sender.recipe(values, typed_tag(uid.hex()), conversion)
    if not recipe.settings:
        assert recipe.note
        return False
    await change(bench, recipe.settings)
    tag = make_tag(chip)
    tag = type(tag)(tag.name, uid, 64, 8) if chip == "classic-1k" else tag
    if chip == "ntag213":
        tag = type(tag)(tag.chip, uid)
    tag.uid = uid
    bench.traffic.clear()
    bench.sim.field.lay_on(tag)
    await asyncio.sleep(0.5)
    assert number_received(bench, conversion) == (conversion.number(uid).lstrip("0") or "0")
    preview = schema.sender.preview(values | recipe.settings, typed_tag(uid.hex()), None)
    heard = b"".join(entry.data for entry in bench.traffic)
    assert preview.text() == bench.sim.clocked_out() if preview.bits else preview.data == heard
    return True


def can_send(model, chip, conversion):
    """Which conversions the manuals allow, worked out apart from the code under test."""
    first, last = conversion.start, conversion.start + conversion.length
    if model == "TS-HRW38":
        return conversion.form in (Form.DECIMAL, Form.HEX)
    if conversion.mirror:
        return False
    decimal_uid = (4, 8, False) if chip == "icode-slix" else (0, 4, True)
    if (first, last, conversion.reverse) == decimal_uid and conversion.form in (
        Form.DECIMAL,
        Form.BCD,
    ):
        return True
    if conversion.form is Form.BCD:
        return False
    # A part of a UID can be sent only from one block of memory that repeats it.
    in_one_page = last <= 3 or first >= 3 or (first, last) == (0, 7)
    return {"classic-1k": True, "ntag213": in_one_page, "icode-slix": (first, last) == (0, 8)}[chip]


@pytest.mark.parametrize("model", ONE_OF_EACH[:2])
@given(st.sampled_from([("classic-1k", 4), ("ntag213", 7), ("icode-slix", 8)]), st.data())
def test_the_finders_settings_make_the_reader_send_the_number(model, kind, data):
    chip, size = kind
    uid = data.draw(st.lists(st.integers(1, 255), min_size=size, max_size=size).map(bytes))
    uid = b"\xe0" + uid[1:] if size == 8 else uid
    length = data.draw(st.sampled_from([3, 4, size]))
    start = data.draw(st.sampled_from([0, size - length]))
    form = data.draw(st.sampled_from(list(Form)[: 5 if length < 5 else 2]))
    wanted = Conversion(start, length, data.draw(st.booleans()), False, form).number(uid)
    for conversion in [each for each in find_conversions([(uid, wanted)]).sure if each.is_basic][
        :2
    ]:
        sent = run(sends_the_number(model, chip, uid, conversion))
        assert sent == can_send(model, chip, conversion), conversion


@pytest.mark.parametrize(
    ("uid", "wanted", "gis_can"),
    [("5A3C91E7", "3885055066", True), ("5A3C91E7", "1513918951", True),
     ("5A3C91E7", "145,15450", False), ("04B7C25E1A6F80", "1589819140", True)],
)  # fmt: skip
async def test_the_cases_from_the_field_on_the_readers(uid, wanted, gis_can):
    conversion, chip = (
        find_conversions([(H(uid), wanted)]).sure[0],
        "classic-1k" if len(uid) == 8 else "ntag213",
    )
    assert await sends_the_number("CPR.02", chip, H(uid), conversion)
    assert await sends_the_number("TS-HRW38", chip, H(uid), conversion) == gis_can


async def test_a_look_alike_on_the_bus_does_not_get_the_settings_of_an_unplugged_reader():
    sims = [simulated_reader("CPR.02", [], ["no-optional-commands"]) for _ in range(2)]
    for address, sim in enumerate(sims, 1):
        sim.eeprom[1] = bytes([address]) + sim.eeprom[1][1:]
        sim.power_cycle()
    bench, before = await open_link(*sims), dict(sims[1].eeprom)
    reader = await find_reader(bench.link, Wanted("feig", address=1))
    job = await SettingsJob.prepare(reader, {"tag-beep": True})
    bench.wire.readers = (sims[1],)
    with pytest.raises(NotFound, match="Another reader answers"):
        await job.write()
    assert {actual for _, actual in await job.actual_values()} == {None}
    assert (sims[1].eeprom, sims[1].ram[1][0]) == (before, 2)
