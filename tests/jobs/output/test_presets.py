import asyncio

import pytest

from tagbench.errors import Unsupported
from tagbench.jobs.output.card import examine_card
from tagbench.jobs.output.draft import OutputDraft
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.settings.read import read_settings
from tagbench.link.traffic import Kind
from tagbench.reader.sender import Preset
from tests.support.doors import typed_tag
from tests.support.rig import rig

W26, W34, DECIMAL, HEX = Preset.WIEGAND_26, Preset.WIEGAND_34, Preset.DECIMAL, Preset.HEX


async def draft_of(bench):
    draft = OutputDraft(bench.reader.settings().schema, await read_settings(bench.reader))
    if bench.sim.field.tags:
        draft.set_card(await examine_card(bench.reader, draft))
    return draft


async def save(bench, draft):
    await change_settings(bench.reader, draft.to_save)
    draft.rebase(draft.schema, await read_settings(bench.reader))


@pytest.mark.parametrize(
    ("model", "chip", "possible"),
    [
        ("CPR.02", "classic-mini", [W26, W34, DECIMAL, HEX]),
        ("CPR.02", "ntag213", [W26, W34, DECIMAL, HEX]),
        ("CPR.02", "icode-slix", [DECIMAL, HEX]),
        ("CPR.02", "desfire", [DECIMAL, HEX]),
        ("TS-HRW38", "classic-mini", [DECIMAL, HEX]),
        ("TS-HRW38", "desfire", [DECIMAL, HEX]),
        ("TS-HRW36", "icode-slix", [DECIMAL, HEX]),
    ],
)
async def test_each_offered_way_is_sent_after_a_restart_and_recognised(model, chip, possible):
    bench = await rig(model, chip)
    draft = await draft_of(bench)
    tag = bench.tag
    for preset in {W26, W34, DECIMAL, HEX} - set(possible):
        with pytest.raises(Unsupported):
            draft.goals_for(preset)
    for goal in [goal for preset in possible for goal in draft.goals_for(preset)]:
        bench.sim.field.take_off(tag)
        draft.choose(goal)
        await save(bench, draft)
        if not draft.after_restart():
            bench.sim.power_cycle()
        await asyncio.sleep(3)
        bench.traffic.clear()
        bench.sim.field.lay_on(tag)
        await asyncio.sleep(0.5)
        number = goal.conversion.number(tag.uid)
        if goal.preset.is_wiegand:
            frame = bench.sim.clocked_out()
            assert len(frame) == int(goal.preset.value[-2:])
            assert f"{int(frame[1:-17], 2)},{int(frame[-17:-1], 2)}" == number
        else:
            heard = b"".join(entry.data for entry in bench.traffic if entry.kind is Kind.UNFRAMED)
            assert heard.lstrip(b"0") == number.lstrip("0").encode() + b"\r"
        found = (await draft_of(bench)).goal
        assert (found.preset, found.conversion) == (goal.preset, goal.conversion)


async def test_a_preset_clears_what_would_spoil_the_line():
    bench = await rig("TS-HRW38", "classic-mini")
    await change_settings(bench.reader, {"prefix": b"ID", "mark-after": b"M", "trigger": "request"})
    draft = await draft_of(bench)
    draft.choose(draft.goals_for(HEX)[0])
    bench.traffic.clear()
    await change_settings(bench.reader, draft.to_save)
    await asyncio.sleep(1)
    assert [e.data for e in bench.traffic if e.kind is Kind.UNFRAMED] == [b"1D3C91E7\r"]


async def test_output_that_lives_in_ram_only_is_saved_too():
    bench = await rig("CPR.02")
    await change_settings(bench.reader, {"scan-mode": True}, permanent=False)
    draft = await draft_of(bench)
    assert (draft.edited, draft.to_save) == (False, {"scan-mode": True})


async def test_the_example_is_a_card_that_the_reader_is_set_up_for():
    draft = await draft_of(await rig("TS-HRW38"))
    assert len(draft.tag.uid) == 8


async def test_a_card_that_would_not_be_sent_is_named_as_such():
    bench = await rig("CPR.02", "classic-mini")
    draft = await draft_of(bench)
    draft.choose(draft.goals_for(W26)[0])
    await save(bench, draft)
    untried = "The reader needs the key of sector 0. Its keys cannot be read, and this one was not "
    untried += "tried."
    assert (draft.edited, draft.why_silent()) == (False, untried)
    draft.set_card(typed_tag("04B7C25E1A6F80"))
    assert not draft.edited
    assert "must be on for Classic cards" in draft.why_silent()
