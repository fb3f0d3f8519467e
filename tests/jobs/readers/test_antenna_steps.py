"""Tuning advice, read rates and the sensitivity sweep, from given readings."""

import asyncio
from contextlib import asynccontextmanager, nullcontext
from types import SimpleNamespace

import pytest

from tagbench.errors import AirError, NoAnswer, NoTag, Unsupported
from tagbench.jobs.readers import antenna
from tagbench.jobs.readers.antenna import (
    Run,
    Sample,
    Tuning,
    best_level,
    sweep_sensitivity,
    tuning,
    why_no_sweep,
)
from tagbench.jobs.settings.temporary import NotPutBack
from tagbench.reader.ability import Ability
from tagbench.settings.kinds import Integer
from tagbench.tags.tag import Standard, Tag
from tests.support.refusals import refused
from tests.support.stand_ins import StandIn

ONE, OTHER = Tag(Standard.ISO14443A, b"1111"), Tag(Standard.ISO14443A, b"2222")
START, HIGHEST = "Turn the trimmer slowly", "▲ Highest so far: keep turning until it falls"
FALLING, RISING = "◀ Falling: turn the other way", "▶ Rising again: keep turning"
PAST, PEAK = "◀ Past the peak: turn back", "▲ At the peak"


@pytest.mark.parametrize(
    "course",
    [
        [(0, START), (1, HIGHEST), (0, PAST)],
        [(1, START), (0, FALLING), (1, HIGHEST)],
        [(475, START), (500, START), (470, FALLING)],
        [(474, START), (500, HIGHEST), (476, HIGHEST), (474, PAST), (500, PEAK), (489, PAST)],
        [(500, START), (400, FALLING), (424, FALLING), (426, RISING), (402, RISING)],
        [(280, START), (286, START), (280, START), (286, START)],  # jitter, with no turning
        [(200, START), (286, HIGHEST), (280, HIGHEST), (286, HIGHEST)],  # a rest on the slope
        [(500, START), (300, FALLING), (200, FALLING), (250, RISING), (600, HIGHEST), (500, PAST)],
        [(500, START), (300, FALLING), (400, RISING), (300, FALLING), (499, HIGHEST)],
        [(200, START), (500, HIGHEST), (300, PAST), (400, RISING), (300, PAST)],
        [(500, START), (490, START), (480, START), (470, FALLING)],
    ],
)
def test_the_advice_follows_the_trimmer(course):
    trimmer = Tuning()
    for value, advice in course:
        for _ in range(3):
            trimmer.add(value)
        assert trimmer.advice() == advice, value


def test_a_single_outlier_is_ignored_from_the_second_reading_on():
    trimmer, shown = Tuning(), []
    assert (trimmer.value, trimmer.peak, trimmer.advice()) == (0, 0, START)
    for value in (300, 900, 310, 320, 10, 330, 340):
        trimmer.add(value)
        shown.append(trimmer.value)
    assert (shown, trimmer.peak) == ([300, 300, 310, 320, 310, 320, 330], 330)


class Bench(StandIn):
    """A reader with the levels 1 to 3, which take effect if "manual" is set."""

    def __init__(self):
        super().__init__(
            object, lacks={}, undo_fails=False, pause=SimpleNamespace(held=nullcontext)
        )
        self.schema = SimpleNamespace(
            sensitivity=("level", {"manual": True}),
            by_key={"level": SimpleNamespace(kind=Integer(1, 3))},
        )
        self.plays("set").plays("backup", ["ram.json", "other.json", "eeprom.json"])
        self.plays("values", {"level": 2, "manual": True}).plays("found", [ONE])

    turn = nullcontext

    def tags(self):
        return self

    settings = tags

    def why_not(self, ability):
        return self.lacks.get(ability, "")

    def search_anew(self):
        self.calls.append(("anew",))

    async def inventory(self):
        await asyncio.sleep(0.25)
        return await self.found()

    @asynccontextmanager
    async def temporary(self):
        yield self
        self.calls.append(("put back",))
        if self.undo_fails:
            raise NotPutBack("Not undone.", "Connect again.")


@pytest.fixture
def reader(monkeypatch):
    monkeypatch.setattr(antenna, "inventory", Bench.inventory)
    monkeypatch.setattr(antenna, "temporary_settings", Bench.temporary)
    monkeypatch.setattr(antenna, "back_up_present_settings", lambda reader: reader.backup())
    monkeypatch.setattr(antenna, "working_values", lambda reader: reader.values())
    return Bench()


async def test_a_run_follows_the_first_tag_that_answers(reader):
    silence, run, silences = NoAnswer("Silence."), Run("Door"), []
    reader.plays("found", [], [ONE], [OTHER], silence, AirError("Noise."), [OTHER, ONE])
    for _ in range(6):
        await run.measure(reader)
        silences.append(run.silence)
    assert [name for name, *_ in reader.calls] == ["anew", "found"] * 6
    assert (run.uid, silences) == (ONE.uid, [None, None, None, silence, None, None])
    assert [sample.read for sample in run.samples] == [False, True, False, False, False, True]
    assert [sample.success for sample in run.samples] == [0, 1 / 2, 1 / 3, 1 / 4, 1 / 5, 2 / 6]
    assert (run.samples[2].at, run.samples[2].seconds) == pytest.approx((0.5, 0.25), abs=0.001)


@pytest.mark.parametrize(
    ("times", "summary"),
    [
        ([], "0 % of 0 tries"),
        ([None], "0 % of 1 try"),
        ([0.9], "100 % of 1 try, 900 ms"),
        ([0.05, None, 0.01, 0.09, 0.04, 0.02, 0.03], "86 % of 7 tries, 40 ms"),
    ],
)
def test_the_summary_gives_the_median_of_the_good_reads(times, summary):
    samples = [Sample(0, seconds is not None, seconds or 0, 0) for seconds in times]
    assert Run("", samples=samples).summary() == summary


@pytest.mark.parametrize(
    ("rates", "level"),
    [([1, 0, 1, 1, 1, 0.9], 3), ([0, 0, 0, 0.5, 0.5], 3), ([1, 1, 1, 1, 0, 1], 1), ([1] * 7, 3)],
)
def test_the_best_level_is_the_middle_of_the_widest_best_range(rates, level):
    assert best_level(dict(enumerate(rates))) == level


async def test_each_level_is_tried_ten_times_between_the_backup_and_putting_back(reader):
    reader.plays("found", *[[]] * 10, *[[ONE]] * 14, [])
    steps, seen = [], []
    sweep = await sweep_sensitivity(
        reader, lambda *step: steps.append(step), lambda sweep: seen.append(len(sweep.success))
    )
    assert (sweep.levels, sweep.success) == (range(1, 4), {1: 0, 2: 1, 3: 0.4})
    assert (sweep.present, sweep.recommended) == (2, {"manual": True, "level": 2})
    assert (steps, seen) == ([(n, 3, f"Trying level {n + 1}") for n in range(3)], [1, 2, 3])
    assert reader.called("set") == [({"manual": True, "level": n},) for n in (1, 2, 3)]
    assert (reader.calls[0], reader.calls[-1]) == (("backup",), ("put back",))


@pytest.mark.parametrize("values", [{"level": 2, "manual": False}, {"level": "?", "manual": True}])
async def test_a_level_that_is_not_in_effect_is_not_shown_as_the_present_one(reader, values):
    assert (await sweep_sensitivity(reader.plays("values", values))).present is None


async def test_the_present_level_is_known_if_it_needs_no_other_setting(reader):
    reader.schema.sensitivity = ("level", {})
    assert (await sweep_sensitivity(reader.plays("values", {"level": 1}))).present == 1


async def test_a_sweep_without_a_tag_is_an_error_once_all_is_put_back(reader):
    with refused(NoTag, "No tag answered at any level. Place one"):
        await sweep_sensitivity(reader.plays("found", []))
    assert reader.calls[-1] == ("put back",)


async def test_a_level_left_in_the_reader_comes_with_the_backup(reader):
    reader.undo_fails = True
    with refused(NotPutBack, "Not undone. Connect again. Backup: eeprom.json"):
        await sweep_sensitivity(reader)


async def test_the_first_thing_that_a_reader_lacks_for_a_sweep_is_named(reader):
    assert why_no_sweep(reader) == ""
    reader.lacks[Ability.INVENTORY] = "No tags."
    assert why_no_sweep(reader) == "No tags."
    reader.schema.sensitivity = None
    with refused(Unsupported, "This reader has no setting for its sensitivity."):
        await sweep_sensitivity(reader)
    reader.lacks[Ability.SETTINGS] = "No settings."
    assert (why_no_sweep(reader), reader.calls) == ("No settings.", [])


async def test_tuning_notes_the_threshold_first_and_puts_all_back(reader, monkeypatch):
    @asynccontextmanager
    async def temporary_antenna(reader, number):
        reader.calls.append(("antenna", number))
        yield
        reader.calls.append(("antenna", 1))

    monkeypatch.setattr(antenna, "temporary_antenna", temporary_antenna)
    async with tuning(reader.plays("protect"), 2):
        assert reader.calls == [("antenna", 2), ("protect", ["level", "manual"])]
    assert reader.calls[2:] == [("antenna", 1), ("put back",)]
