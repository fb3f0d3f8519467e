"""Outputs, antenna, the reader check and its replay."""

import asyncio

import pytest

from tagbench.errors import ReaderError
from tagbench.files.capture import capture_entries, capture_text
from tagbench.jobs.readers.antenna import Run, Tuning, best_level, sweep_sensitivity
from tagbench.jobs.readers.check import check_reader
from tagbench.jobs.readers.link_check import check_link, recording
from tagbench.jobs.readers.signals import drive, identify
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.reader.ability import Ability
from tagbench.reader.signals import State
from tagbench.sim.replay import ReplayedReader
from tagbench.sim.timing import Timing
from tests.jobs.settings.test_configure import state_of
from tests.support.rig import FROZEN, ONE_OF_EACH, rig


def output(bench, key):
    return next(each for each in bench.reader.signals(Ability.OUTPUTS).outputs if each.key == key)


async def watch(bench, name, seconds):
    states = []
    for _ in range(round(seconds * 20)):
        await asyncio.sleep(0.05)
        states.append(bench.sim.outputs()[name])
    return states


@pytest.mark.parametrize("model", ONE_OF_EACH[:2])
async def test_the_relay_closes_for_the_time_given(model):
    bench = await rig(model)
    job = asyncio.create_task(drive(bench.reader, output(bench, "relay"), State.ON, 1.0))
    states = await watch(bench, "Relay", 2)
    await job
    assert states.count(State.ON) in (19, 20)
    assert states[-1] is State.OFF


@pytest.mark.parametrize("model", ONE_OF_EACH[:2])
async def test_a_flashing_relay_is_left_open_when_cancelled(model):
    bench = await rig(model)
    job = asyncio.create_task(drive(bench.reader, output(bench, "relay"), State.FLASH, None, 1.25))
    assert 15 <= (await watch(bench, "Relay", 1.7)).count(State.ON) <= 20
    job.cancel()
    assert (await watch(bench, "Relay", 1))[8:] == [State.OFF] * 12


@pytest.mark.parametrize("model", ONE_OF_EACH[:2])
async def test_identify_beeps_and_never_touches_the_relay(model):
    bench = await rig(model)
    job = asyncio.create_task(identify(bench.reader))
    buzzer, relay = await asyncio.gather(watch(bench, "Buzzer", 3), watch(bench, "Relay", 3))
    await job
    assert set(buzzer) != {State.OFF}
    assert set(relay) == {buzzer[-1]} == {State.OFF}


@pytest.mark.parametrize("model", ONE_OF_EACH[:2])
async def test_inputs_are_read(model):
    bench = await rig(model)
    bench.sim.inputs[next(iter(bench.sim.inputs))] = True
    assert (await bench.reader.signals(Ability.INPUTS).read_inputs())[:2] == (True, False)


def test_tuning_holds_the_peak_and_ignores_one_stray_value():
    tuning, advice = Tuning(), []
    for value in (300, 300, 999, 300, 500, 500, 800, 800, 700, 700):
        tuning.add(value)
        advice.append(tuning.advice())
    assert (tuning.peak, tuning.share) == (800, 0.875)
    assert [text[0] for text in (advice[0], advice[7], advice[9])] == ["T", "▲", "◀"]
    for value, sign in ((705, "◀"), (750, "▶"), (745, "▶"), (720, "◀"), (795, "▲")):
        tuning.add(value)
        tuning.add(value)
        assert tuning.advice()[0] == sign


async def test_a_run_counts_reads_of_its_own_tag():
    bench, run = await rig("GIGA-TMS", "icode-slix", timing=Timing()), Run("left")
    for number in range(4):
        if number == 3:
            bench.sim.field.take_off(bench.tag)
        await run.measure(bench.reader)
    assert run.success == run.samples[-1].success == 0.75
    assert run.samples[0].seconds > 0.01


def test_the_recommended_level_is_the_middle_of_the_widest_best_run():
    assert best_level(dict(enumerate([0, 1, 0.5, 1, 1, 1, 0.9, 0]))) == 4


@pytest.mark.parametrize(("model", "levels"), [("CPR.02", 16), ("TS-HRW390", 8)])
async def test_the_sweep_recommends_a_level_and_restores_the_reader_even_if_cancelled(
    model, levels
):
    bench = await rig(model, "icode-slix")
    before, sweep = state_of(bench.sim), await sweep_sensitivity(bench.reader)
    assert (len(sweep.success), sweep.success[0], sweep.success[sweep.level]) == (levels, 0, 1)
    assert state_of(bench.sim) == before
    task = asyncio.create_task(
        sweep_sensitivity(bench.reader, lambda n, *_: n == 2 and task.cancel())
    )
    await asyncio.wait([task])
    assert task.cancelled()
    assert state_of(bench.sim) == before


@pytest.mark.parametrize("model", [*ONE_OF_EACH, "CPR.04", "MR102", "TS-HRW36"])
async def test_the_check_changes_nothing_and_its_capture_replays_as_a_reader(model):
    bench = await rig(model, "icode-slix", "classic-mini")
    before = state_of(bench.sim)
    with recording(bench.reader) as entries:
        results = await check_reader(bench.reader)
        doubtful = [command for command in bench.sent if command.write() or command.spec.warning]
        assert {command.frame[1:3] for command in doubtful} <= {b"\xa5\x04"}  # asks for EAS
        tags = await inventory(bench.reader)
        memory = await read_tag(bench.reader, tags[0].uid)
    assert [result for result in results if result.passed is False] == []
    assert state_of(bench.sim) == before
    replayed = await rig(ReplayedReader(list(capture_entries(capture_text(entries), "check"))))
    assert replayed.reader.identity == bench.reader.identity
    assert await inventory(replayed.reader) == tags
    assert (await read_tag(replayed.reader, tags[0].uid)).blocks[:3] == memory.blocks[:3]


async def test_a_capture_file_is_a_regression_test():
    capture = list(capture_entries((FROZEN / "capture-1.jsonl").read_text(), "capture"))
    reader = (await rig(ReplayedReader(capture))).reader
    assert (reader.identity.model, reader.identity.firmware) == ("CPR.04", "2.5.0")
    assert [tag.uid.hex() for tag in await inventory(reader)] == ["1d3c91e7"]


@pytest.mark.parametrize(("latency", "hinted"), [(0, False), (0.016, True)])
async def test_the_link_check_hints_at_usb_latency(latency, hinted):
    errors, round_trip = await check_link((await rig("CPR.02", timing=Timing(latency))).reader)
    assert errors.passed
    assert ("latency timer" in round_trip.text) == hinted


async def test_the_link_check_counts_errors():
    bench = await rig("CPR.02")
    bench.wire.damage = lambda answer: answer[:-1] if bench.wire.requests % 10 == 0 else answer
    errors, _ = await check_link(bench.reader)
    assert (errors.text, errors.passed) == ("3 of 30 lost or damaged", False)


async def test_a_sweep_that_cannot_restore_the_reader_says_so_and_names_a_backup(data_folder):
    bench = await rig("TS-HRW390", "icode-slix")

    def fall_silent(done, *_):
        if done == 2:
            bench.wire.damage = lambda answer: b""

    with pytest.raises(ReaderError, match="could not be undone") as failure:
        await sweep_sensitivity(bench.reader, fall_silent)
    (backup,) = (data_folder / "backups").iterdir()
    assert str(backup) in failure.value.advice
    assert "minimum-level = 4" in backup.read_text()


async def test_the_check_settles_what_the_tag_can_show_and_says_what_would_settle_the_rest():
    bench = await rig("CPR.02", "ultralight")
    results = {result.name: result for result in await check_reader(bench.reader)}
    assert results["Byte order of Ultralight and NTAG pages"].passed
    assert "MIFARE Classic with a key of its own" in results["Byte order of MIFARE keys"].text
