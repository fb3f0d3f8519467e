import asyncio

import pytest
from PySide6.QtWidgets import QComboBox, QLineEdit

from tagbench.files.dumps.own import dump_text
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.settings.profiles import save_profile
from tagbench.settings.profile import Profile
from tagbench.sim.tags.catalog import make_tag
from tagbench_gui.app.door_state import DoorState
from tagbench_gui.app.theme import Tone
from tagbench_gui.views.documents import view_of
from tagbench_gui.widgets.dump_verdict import DumpVerdict
from tests.gui.driving import answer, choose_file, dialog, idle, plug_in, shown_text, until
from tests.gui.test_tags import go_to, opened, written
from tests.support.door_trials import door_of, dump_of
from tests.support.doors import NUMBER, SITE_KEY, locked_badge, serial_door, wiegand_door
from tests.support.scenes import is_sending, set_byte


async def overview_after_a_test(window, sim):
    view = await plug_in(window, sim)
    page = view.open("overview")
    await idle(page)
    page.door.start.click()
    await idle(page)
    return view, page


async def store_site_key(window):
    question = await dialog(window)
    slot = question.findChild(QComboBox).currentText()
    question.findChild(QLineEdit).setText(SITE_KEY.hex())
    await answer(window)
    return slot


async def test_a_missing_key_is_mended_on_overview(window):
    sim = wiegand_door(locked_badge())
    set_byte(sim, 6, 10, 3)
    _, page = await overview_after_a_test(window, sim)
    assert page.door.tone is Tone.ERROR
    assert "key 3 (type A) does not open sector 0" in shown_text(page.door)
    page.door.keys.click()
    assert await store_site_key(window) == "MIFARE slot 3, key A"
    await idle(page)
    assert (page.door.verdict.number, page.door.tone) == (NUMBER, Tone.INFO)
    await until(lambda: page.last_card.headline.text() == NUMBER)
    assert "60,37351" not in shown_text(page)
    assert is_sending(sim)


async def test_a_tag_type_that_is_off_is_mended_on_overview(window):
    sim = serial_door("classic-1k")
    set_byte(sim, 3, 1, 0x28)
    _, page = await overview_after_a_test(window, sim)
    page.door.mend.click()
    await answer(window)
    await idle(page)
    assert (page.door.tone, sim.eeprom[3][1]) == (Tone.DONE, 0x38)


async def test_the_expected_number_is_compared_as_it_is_typed(window, qtbot):
    _, page = await overview_after_a_test(window, serial_door("classic-1k"))
    qtbot.keyClicks(page.door.expected, "E7913C5")
    assert page.door.tone is Tone.ERROR
    qtbot.keyClicks(page.door.expected, "A")
    assert page.door.tone is Tone.DONE


async def test_a_restart_that_loses_the_settings_ends_every_green_sign(window):
    view = await plug_in(window, "CPR.02", "classic-1k")
    await change_settings(view.session.reader, {"scan-mode": True}, permanent=False)
    page = view.open("overview")
    page.watch_anew()
    await until(lambda: page.history.tile.detail.text() == "The reader has these settings now.")
    page.door.start.click()
    await idle(page)
    assert "stops sending when its power is cut" in shown_text(page.door)
    view.session.simulator.power_cycle()
    await until(lambda: page.door.verdict is None)
    assert "no longer has these settings" in page.history.tile.detail.text()
    assert page.answer.headline.text() == "Waits for commands from a program"


@pytest.mark.parametrize("noticed_by", ["watch", "overview"])
async def test_a_reader_that_falls_silent_loses_its_verdict(window, noticed_by):
    sim = serial_door("classic-1k")
    _, page = await overview_after_a_test(window, sim)
    assert page.door.tone is Tone.DONE
    sim.feed = lambda *_: []
    if noticed_by == "watch":
        page.timeline.start.click()
    else:
        page.watch_anew()
    await until(lambda: page.door.verdict is None)
    assert "has been silent" in shown_text(page.door)


async def test_the_check_ends_with_a_stored_key(window):
    view = await plug_in(window, serial_door("classic-1k"))
    page = view.open("overview")
    view.session.reader.tag_access.pause.allow()
    page.check.start.click()
    await idle(page)
    assert (page.check.tile.headline.text(), page.door.tone) == ("No fault found", Tone.DONE)
    assert is_sending(view.session.simulator)
    configuration = view.open("configuration")
    await idle(configuration)
    configuration.keys.click()
    await store_site_key(window)
    await idle(configuration)
    assert (page.check.tile.headline.text(), page.door.verdict) == ("Not checked yet", None)


async def test_a_review_warns_that_the_last_good_badge_would_stop_working(window):
    view, _ = await overview_after_a_test(window, wiegand_door("classic-1k"))
    page = view.open("configuration")
    await idle(page)
    page.editor.edit({"driver-iso14443a": False})
    page.save.click()
    assert (await dialog(window)).decline.isDefault()
    assert "(5A3C91E7, sent as 145,15450) would stop working" in await answer(window, None)


async def test_card_output_draws_no_number_that_the_reader_cannot_send(window):
    sim = wiegand_door(locked_badge())
    view, _ = await overview_after_a_test(window, sim)
    page = view.open("card-output")
    await idle(page)
    assert page.answer.headline.text() == "This door sends nothing for this badge"
    assert "15450" not in page.received.drawing.text
    page.received.keys.click()
    await store_site_key(window)
    await idle(page)
    assert "15450" in page.received.drawing.text
    assert (page.answer.tone, is_sending(sim)) == (Tone.INFO, True)


async def test_card_output_tries_the_key_before_a_format_is_saved(window):
    view = await plug_in(window, "CPR.02")
    view.session.simulator.field.lay_on(locked_badge())
    page = view.open("card-output")
    await until(lambda: page.draft and page.draft.card)
    page.formats.preset_chosen.emit(page.draft.sender.presets[0])
    await asyncio.sleep(3)
    assert "does not open sector 0" in page.received.note.text
    page.answer.save.click()
    assert "does not open sector 0" in await answer(window, None)


async def test_a_profile_is_tested_with_a_dump(window, tmp_path):
    profile, dump = tmp_path / "door.toml", tmp_path / "badge.json"
    save_profile(profile, Profile("feig", "CPR.02", door_of(wiegand_door()).settings))
    dump.write_text(dump_text(dump_of(locked_badge())))
    view = await view_of(window, window.context, profile)
    view.setParent(window)
    view.panel.test_dump.trigger()
    await choose_file(window, dump)
    shown = await dialog(window, DumpVerdict)
    assert (shown.view.verdict.sends, shown.view.tone) == (None, Tone.WARNING)
    shown.key.setText(SITE_KEY.hex())
    assert (shown.view.verdict.number, shown.view.tone) == (NUMBER, Tone.INFO)
    shown.key.setText("FF" * 6)
    assert shown.view.tone is Tone.ERROR
    shown.key.setText("FFF")
    assert shown.view.verdict is None
    await answer(window, None)


async def test_resume_ends_the_wait_for_a_badge(window):
    view = await plug_in(window, wiegand_door())
    page = view.open("overview")
    page.reveal("test")
    await until(lambda: page.door.headline.text().startswith("Hold the badge"))
    await until(lambda: not is_sending(view.session.simulator))
    view.session.resume_requested.emit()
    await until(lambda: not page.bar.busy, 2)
    assert is_sending(view.session.simulator)


@pytest.mark.parametrize("another", [False, True])
async def test_writing_to_the_badge_at_any_reader_ends_its_verdict(window, qtbot, another):
    _, page = await overview_after_a_test(window, door := serial_door("classic-1k"))
    assert page.door.tone is Tone.DONE
    desk = simulated_reader("CPR.02", [])
    desk.field.lay_on(make_tag("classic-1k", int(another)))
    assert (desk.field.tags[0].uid == door.field.tags[0].uid) != another
    tags, _, _ = await opened(window, desk)
    go_to(qtbot, tags, 9)
    qtbot.keyClicks(tags.bench.hex, "c0fe")
    await written(window, tags)
    assert (page.door.tone is Tone.DONE) == another
    assert ("has been written to" in DoorState.of(page.session).why_ended) != another
