import asyncio

import pytest

from tagbench.errors import NoTag, Unsupported
from tagbench.jobs.doors.badge import Badge
from tagbench.jobs.doors.door import read_door
from tagbench.jobs.doors.lockout import lockout_warning
from tagbench.jobs.doors.numbers import same_number
from tagbench.jobs.doors.try_badge import Step, try_badge
from tagbench.jobs.readers.check import check_reader, check_summary
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.read import read_tag
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.interpret import interpret
from tagbench.tags.summary import content_facts, number_facts
from tests.support.doors import NUMBER, SITE_KEY, locked_badge, serial_door, wiegand_door
from tests.support.rig import H, rig
from tests.support.scenes import in_sending_mode, is_sending, set_byte


async def verdict_at(sim, **options):
    return (await try_badge((await rig(sim)).reader, **options))[1]


def causes(verdict):
    return [reason.cause.value for reason in verdict.reasons]


async def test_a_wiegand_door_is_predicted_and_never_green():
    verdict = await verdict_at(wiegand_door("classic-1k"))
    assert (verdict.sends, verdict.number, verdict.observed) == (True, NUMBER, False)
    assert (verdict.passed, verdict.is_good) == (None, True)
    assert verdict.headline == "Predicted: this door sends 145,15450 for this badge"
    assert "wires and the controller were not tested" in verdict.not_covered[-1]


async def test_a_key_that_the_reader_lacks_is_named():
    verdict = await verdict_at(wiegand_door(locked_badge()))
    assert (verdict.sends, verdict.number, causes(verdict)) == (False, "", ["key"])
    assert "key 0 (type A) does not open sector 0" in verdict.words()
    assert "Reader keys" in verdict.words()


async def test_the_readers_key_counts_and_not_the_cards():
    sim = wiegand_door("classic-1k")
    sim.keys[0, 0] = SITE_KEY
    assert causes(await verdict_at(sim)) == ["key"]


async def test_another_slot_that_opens_the_badge_mends_the_door():
    sim = wiegand_door(locked_badge())
    sim.keys[0, 9] = SITE_KEY
    reader = (await rig(sim)).reader
    _, verdict = await try_badge(reader)
    assert verdict.mend == {"scan-key-type": "a", "scan-key-slot": 9}
    await change_settings(reader, verdict.mend)
    assert (await try_badge(reader))[1].number == NUMBER


@pytest.mark.parametrize(
    ("tag", "changes", "cause"),
    [
        ("classic-1k", [(3, 1, 0x28)], "tag-type-off"),
        ("icode-slix", [(4, 4, 0x29), (4, 5, 0x07)], "filter"),
        ("smartcard-b", [(4, 8, 0x10)], "filter"),
        ("classic-1k", [(1, 13, 0x00)], "not-sending"),
    ],
)
async def test_a_badge_that_the_settings_hide_is_found_but_never_sent(tag, changes, cause):
    sim = serial_door(tag)
    for change in changes:
        set_byte(sim, *change)
    before, bench, events = dict(sim.ram), await rig(sim), []
    bench.wire.before_request = lambda _: events.extend(filter(None, [sim.tick()]))
    with bench.reader.events.heard_by(events.append):
        _, verdict = await try_badge(bench.reader)
    assert (verdict.sends, causes(verdict), events) == (False, [cause], [])
    assert sim.ram == sim.eeprom == before
    await change_settings(bench.reader, verdict.mend)
    assert (await try_badge(bench.reader))[1].passed


async def test_a_cancelled_wait_puts_the_filter_back():
    sim = serial_door()
    set_byte(sim, 3, 1, 0x28)
    task = asyncio.create_task(try_badge((await rig(sim)).reader, on_step=lambda step: None))
    await asyncio.sleep(5)
    assert sim.ram != sim.eeprom
    task.cancel()
    await asyncio.wait([task])
    assert sim.ram == sim.eeprom


@pytest.mark.parametrize("model", ["CPR.02", "TS-HRW38", "GIGA-TMS"])
async def test_a_reader_that_is_heard_is_green_and_goes_on_sending(model):
    sim = in_sending_mode(model)
    badge = sim.field.tags.pop()
    bench = await rig(sim)
    asyncio.get_running_loop().call_later(1, sim.field.lay_on, badge)
    _, verdict = await try_badge(bench.reader, on_step=lambda step: None)
    assert (verdict.passed, verdict.observed, verdict.uid) == (True, True, badge.uid)
    assert verdict.number.endswith(badge.uid[3:].hex().upper())
    assert is_sending(sim)


async def test_what_is_heard_corrects_the_assumed_byte_order():
    sim = simulated_reader("CPR.02", ["icode-slix"], ["scan-uid-reversed"])
    set_byte(sim, 1, 13, 0x01)
    verdict = await verdict_at(sim)
    assert (verdict.passed, H(verdict.number)) == (True, sim.field.tags[0].uid[::-1])


@pytest.mark.parametrize(
    ("output", "cause"), [(b"", "silent"), (b"0000C0FFEE0000\r\n", "other-output")]
)
async def test_a_reader_that_does_not_do_as_predicted_is_not_green(output, cause):
    sim = serial_door("classic-1k")
    tick = sim.tick
    sim.tick = lambda: tick() and output
    verdict = await verdict_at(sim)
    assert (bool(verdict.passed), verdict.is_good, causes(verdict)) == (False, False, [cause])


async def test_a_gis_key_shows_only_in_what_is_sent():
    sim = simulated_reader("TS-HRW38", [])
    sim.field.lay_on(locked_badge())
    sim.stored["parameters"] = H("0A 03 00FFFFFFFF 00 08 05 05 04 01 00 00 00 00000000")
    sim.stored["timing"], sim.stored["power-up"], sim.reader_mode = H("03 0A 3F 14"), b"\x81", True
    reader = (await rig(sim)).reader
    assert causes((await try_badge(reader))[1]) == ["key"]
    sim.stored["key"] = b"\0" + SITE_KEY
    _, verdict = await try_badge(reader)
    assert (verdict.passed, verdict.number) == (True, "5A3C91E7")


async def test_a_reader_that_sends_only_on_arrival_gets_the_badge_again():
    sim = in_sending_mode("TS-HRW38")
    bench, loop = await rig(sim), asyncio.get_running_loop()
    await asyncio.sleep(1)
    assert not (await try_badge(bench.reader))[1].observed

    def follow(step):
        if step is Step.PRESENT_AGAIN:
            loop.call_later(3, sim.field.lay_on, sim.field.tags.pop())

    assert (await try_badge(bench.reader, on_step=follow))[1].passed


async def test_a_polling_reader_that_is_not_heard_keeps_its_tag_type():
    sim = simulated_reader("GIGA-TMS", ["classic-1k"])
    sim.protocol, sim.auto_polling = 2, True
    verdict = await verdict_at(sim)
    assert (verdict.sends, causes(verdict), is_sending(sim)) == (None, ["not-sending"], True)


async def test_a_reader_without_tag_commands_is_judged_by_ear():
    sim = simulated_reader("TS-HR38", [])
    bench = await rig(sim)
    asyncio.get_running_loop().call_later(2, sim.field.lay_on, make_tag("icode-slix"))
    _, verdict = await try_badge(bench.reader, on_step=lambda step: None)
    assert (verdict.passed, verdict.as_json()["uid"], len(verdict.number)) == (True, None, 10)


def door_that_cannot_be_paused():
    sim = in_sending_mode("CPR.02", ["cfg1-after-reset"])
    sim.power_cycle()
    return sim


async def test_so_is_one_that_cannot_be_paused():
    sim = door_that_cannot_be_paused()
    verdict = await verdict_at(sim, expected=sim.field.tags[0].uid.hex())
    assert (verdict.passed, verdict.uid) == (True, b"")


async def test_two_badges_heard_give_no_verdict_by_ear():
    sim = door_that_cannot_be_paused()
    sim.field.lay_on(make_tag("classic-1k"))
    verdict = await verdict_at(sim)
    assert (verdict.passed, verdict.is_good, causes(verdict)) == (None, False, ["other-output"])
    assert verdict.number in ("E0040110B7C25F2B", "000000E7913C5A")


async def test_a_badge_that_was_asked_for_by_uid_is_not_vouched_for_by_ear():
    verdict = await verdict_at(door_that_cannot_be_paused(), uid=H("11223344"))
    assert (verdict.passed, verdict.is_good, causes(verdict)) == (None, False, ["not-known"])


async def test_a_restart_is_warned_of_by_ear_too():
    sim = door_that_cannot_be_paused()
    sim.eeprom[1] = sim.eeprom[1][:13] + b"\0"
    assert (await verdict_at(sim)).warnings == ("It stops sending when its power is cut.",)


@pytest.mark.parametrize(("sent", "passed"), [(b"000000E7", True), (b"99000000E7", None)])
async def test_beside_another_badge_only_the_whole_output_confirms_a_number(sent, passed):
    sim = serial_door("classic-1k", "ntag213")
    tick = sim.tick
    sim.tick = lambda: tick().replace(b"000000E7", sent)
    assert (await verdict_at(sim, uid=H("5A3C91E7"))).passed is passed


async def test_a_random_uid_is_sent_and_still_fails():
    sim = serial_door("desfire")
    sim.field.tags[0].uid = H("08A1B2C3")
    verdict = await verdict_at(sim)
    assert (verdict.sends, verdict.passed, causes(verdict)) == (True, False, ["random-uid"])


async def test_two_badges_whose_cut_numbers_collide():
    twin = (await verdict_at(wiegand_door(make_tag("classic-1k", 1)))).badge
    other = (await verdict_at(wiegand_door(make_tag("classic-1k", 0x100)))).badge
    assert causes(await verdict_at(wiegand_door("classic-1k"), others=[other])) == []
    verdict = await verdict_at(wiegand_door("classic-1k"), others=[other, twin])
    assert (causes(verdict), "5A3C91E8" in verdict.words()) == (["same-number"], True)


async def test_a_number_made_of_the_makers_bytes_collides_with_every_badge():
    sim = in_sending_mode("TS-HRW38")
    sim.stored["parameters"] = H("0A 80 FFFFFFFFFF 00 06 05 05 03 06 00 00 00 00000000")
    verdict = await verdict_at(sim)
    assert (verdict.number, causes(verdict)) == ("E00401", ["same-number"])


@pytest.mark.parametrize(
    ("sent", "typed", "same"),
    [
        (NUMBER, " 145 / 015450", True),
        (NUMBER, "60,37351", False),
        (NUMBER, "14,515450", False),
        (NUMBER, "15450", False),
        ("000000E7913C5A", "e7 91 3c 5a", True),
        ("0955480873", "955480873", True),
        ("0", ",", False),
    ],
)
def test_an_expected_number_is_compared_as_people_write_it(sent, typed, same):
    assert same_number(sent, typed) is same


def test_an_expected_number_may_be_written_with_0x():
    assert same_number("005A3C91E7", "0x5a3c91e7")


async def test_settings_that_a_restart_undoes_are_a_warning():
    reader = (await rig("CPR.02", "classic-1k")).reader
    await change_settings(reader, {"scan-mode": True}, permanent=False)
    _, verdict = await try_badge(reader)
    assert verdict.warnings == ("It stops sending when its power is cut.",)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"tag-beep": True}, ""),
        ({"driver-iso15693": False}, ""),
        ({"driver-iso14443a": False}, "would stop working"),
        ({"scan-mode": False}, "would stop working"),
        ({"byte-order": "lsb-first"}, "would be sent as 90,15505, not as 145,15450"),
        ({"scan-key-slot": 3}, "may stop working"),
        ({"data-block": 4}, "may stop working"),
    ],
)
async def test_a_change_is_held_against_a_good_badge(change, words):
    reader = (await rig(wiegand_door("classic-1k"))).reader
    before, good = await try_badge(reader)
    await change_settings(reader, change)
    warning = lockout_warning(before, await read_door(reader), good)
    assert words in warning
    assert bool(warning) == bool(words)


async def test_so_is_one_that_shows_only_after_a_restart():
    sim = in_sending_mode("TS-HRW38")
    sim.stored["power-up"] = b"\x81"
    reader = (await rig(sim)).reader
    before, good = await try_badge(reader)
    await change_settings(reader, {"power-up-mode": "programmer"})
    assert "would stop working" in lockout_warning(before, await read_door(reader), good)


async def test_no_badge_and_no_sending_firmware_are_errors():
    with pytest.raises(NoTag):
        await verdict_at(wiegand_door())
    with pytest.raises(Unsupported):
        await verdict_at(simulated_reader("CPR.04", ["classic-1k"]))


def without_type_a(sim):
    set_byte(sim, 3, 1, 0x28)
    return sim


@pytest.mark.parametrize(
    ("make", "passed", "words"),
    [
        (lambda: serial_door("classic-1k"), True, "This door sends 000000E7913C5A"),
        (lambda: serial_door("classic-1k", "icode-slix"), True, "This door sends"),
        (lambda: wiegand_door("classic-1k"), None, "Predicted: this door sends 145,15450"),
        (wiegand_door, None, "no badge answered"),
        (lambda: wiegand_door(locked_badge()), False, "does not open sector 0"),
        (lambda: without_type_a(wiegand_door("classic-1k")), False, "ISO 14443 A"),
        (lambda: without_type_a(simulated_reader("CPR.02", ["classic-1k"])), False, "ISO 14443 A"),
        (lambda: simulated_reader("CPR.02", []), None, "No tag answered"),
    ],
)
async def test_the_check_is_green_only_for_what_it_saw(make, passed, words):
    summary = check_summary(await check_reader((await rig(make())).reader))
    assert summary.passed is passed
    assert words in summary.text


async def test_a_cards_first_number_is_the_one_that_is_sent():
    reader = (await rig(wiegand_door("classic-1k"))).reader
    door, content = await read_door(reader), await read_tag(reader)
    assert number_facts(content, door.number_in_words(content))[0] == ("This reader sends", NUMBER)
    unread = Badge.unread(content.tag).content
    assert door.number(unread) == NUMBER
    assert door.number_in_words(unread) == "145,15450, if it has the card's key"


async def test_a_tag_behind_a_password_is_not_called_blank():
    bench = await rig("CPR.02", "ntag213")
    bench.tag.pages[41:43] = H("04000004"), H("80000000")
    content = await read_tag(bench.reader)
    facts = dict(content_facts(content, interpret(content)))
    assert facts["Content"] == "Not read: it is behind a key or password"
