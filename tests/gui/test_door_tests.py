"""Keys, the door test and the logo in commissioning."""

import asyncio
import base64
import shutil
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QLineEdit

from tagbench.files.journal import RELEASED, DoorTest, Journal, open_journal
from tagbench.jobs.settings.job import SettingsJob, change_settings
from tagbench.sim.port import SimPort
from tagbench.sim.tags.catalog import make_tag
from tagbench_gui.app.theme import Tone
from tagbench_gui.views.commissioning.logo import png_of
from tagbench_gui.views.commissioning.report import report_document, report_pdf
from tagbench_gui.views.commissioning.run_file import runs_folder
from tagbench_gui.widgets.settings_review import write_settings
from tests.gui.driving import answer, choose_file, dialog, idle, plug_in, shown_text, until
from tests.gui.test_commissioning import User
from tests.gui.test_door_verdict import overview_after_a_test
from tests.support.doors import serial_door
from tests.support.rig import FROZEN
from tests.support.scenes import feig_at

KEY = bytes.fromhex("C1D2E3F4A5B6")
WIEGAND_26 = {
    "scan-mode": True, "scan-interface": "data-clock", "data-clock-format": "wiegand",
    "send-uid": False, "send-data": True, "data-block": 0, "data-start": 13, "data-length": 24,
    "data-format": "binary",
}  # fmt: skip


def site_badge():
    card = make_tag("classic-1k")
    card.blocks[3] = KEY + card.blocks[3][6:10] + KEY
    return card


async def enter_key(window, text):
    question = await dialog(window)
    question.findChild(QLineEdit).setText(text)
    question.buttons[0].click()
    await asyncio.sleep(0.05)


async def commissioned(window, count=1, key=b""):
    model = await plug_in(window, feig_at(0, 7))
    await change_settings(model.session.reader, WIEGAND_26)
    user, sims = User(window), [feig_at(0, n + 1) for n in range(count)]
    await user.review(*sims)
    if key:
        await user.click(user.page.review_step.keys.add, wait=False)
        await enter_key(window, key.hex())
        await idle(user.page)
        assert "Store a key: MIFARE slot 0, key A" in shown_text(user.page)
    await user.click(user.page.review_step.main)
    return user, sims


async def try_door(user, number, sim):
    step = user.page.handover_step
    if not sim.field.tags:
        sim.field.lay_on(site_badge())
        await user.click(step.rows[number].test)
    await user.click(step.door_test.test)
    return step.door_test


async def test_only_doors_that_opened_are_green_and_no_file_has_the_key(window, data_folder):
    user, sims = await commissioned(window, 2, KEY)
    said = user.page.handover_step.answer
    assert said.headline.text() == "2 readers are set up, but no door has been tested"
    panel = await try_door(user, 0, sims[0])
    assert panel.verdict.headline.text().startswith("Predicted: this door sends")
    assert said.tone is Tone.WARNING
    await user.click(panel.identify)
    await user.click(panel.released)
    assert (said.headline.text(), said.tone) == ("Doors that opened: 1 of 2", Tone.WARNING)
    text = report_document(user.page.journal).toPlainText()
    for words in ("The lock released.", "No badge was presented", "The lock was not tested."):
        assert words in text
    assert text.count("Key stored: MIFARE slot 0, key A") == 2
    await user.click((await try_door(user, 1, sims[1])).released)
    assert (said.headline.text(), said.tone) == ("All 2 doors opened with the badge", Tone.DONE)
    for number, tone in (("60,37351", Tone.ERROR), ("145/15450", Tone.INFO)):
        (panel := user.page.handover_step.door_test).number.textEdited.emit(number)
        assert (panel.verdict.tone, said.tone is Tone.DONE) == (tone, tone is Tone.INFO)
    await until(lambda: not user.page.unsaved)
    assert [each.door_test.opens for each in open_journal(user.page.file.path).entries] == [
        True
    ] * 2
    for path in filter(lambda each: each.is_file(), data_folder.rglob("*")):
        assert KEY.hex() not in path.read_text().lower().replace(" ", "")


async def test_a_door_without_its_key_fails_whatever_is_ticked_until_it_is_mended(window):
    user, (sim,) = await commissioned(window)
    step, panel = user.page.handover_step, await try_door(user, 0, sim)
    await user.click(panel.released)
    assert step.answer.tone is Tone.ERROR
    assert "does not open sector 0" in report_document(user.page.journal).toPlainText()
    await user.click(panel.verdict.keys, wait=False)
    await enter_key(window, KEY.hex())
    await idle(user.page)
    assert (panel.released.isChecked(), step.answer.tone) == (False, Tone.WARNING)
    await try_door(user, 0, sim)
    await user.click(panel.stayed_shut)
    assert step.answer.tone is Tone.ERROR
    assert "the controller were not tested" in report_document(user.page.journal).toPlainText()
    await user.click(panel.released)
    assert (step.answer.tone, panel.stayed_shut.isChecked()) == (Tone.DONE, False)


async def test_a_key_stored_at_one_door_is_not_entered_for_its_twin(window):
    user, (sim,) = await commissioned(window)
    entries = user.page.journal.entries
    entries.append(twin := replace(entries[0], door_test=DoorTest(lock=RELEASED)))
    await user.click((await try_door(user, 0, sim)).verdict.keys, wait=False)
    await enter_key(window, KEY.hex())
    await idle(user.page)
    assert (len(entries[0].key_slots), twin.key_slots, twin.door_test.opens) == (1, [], True)


async def test_another_reader_on_the_port_is_not_tested_in_its_place(window):
    user, (sim,) = await commissioned(window, key=KEY)
    (port,) = user.page.readers_step.ports.chosen()
    sim.device_id += 1
    await try_door(user, 0, sim)
    assert f"Another reader answers on {port.name}" in user.page.bar.notice.text
    assert user.page.journal.entries[0].door_test.result == ""


async def ticked_by_hand(window):
    """Return the view of a reader whose door has opened, and the user of its run."""
    view = await plug_in(window, "CPR.02")
    user = User(window)
    step = user.page.handover_step
    await user.click(user.page.profile_step.report_only)
    await user.click(step.readers.buttons[0])
    await user.click(step.rows[0].test)
    await user.click(step.door_test.released)
    assert step.answer.tone is Tone.DONE
    window.workspace.choose(view)
    return view, user


async def test_a_test_ends_when_the_settings_are_changed_on_another_page(window):
    view, user = await ticked_by_hand(window)
    step = user.page.handover_step
    await change_settings(view.session.reader, {"tag-beep": True})
    window.workspace.choose(user.page)
    await until(lambda: step.answer.tone is Tone.WARNING)
    assert user.page.journal.entries[0].changes == ["Changed afterwards: Beep on a tag: off → on"]


async def test_a_test_ends_although_the_changed_reader_is_closed_before_the_report(window):
    view, user = await ticked_by_hand(window)
    job = await SettingsJob.prepare(view.session.reader, {"address": 5})
    await write_settings(view, view.session, view.bar, job)
    await window.workspace.close_view(view)
    assert user.page.handover_step.answer.tone is Tone.WARNING


async def test_a_test_ends_when_a_key_is_stored_on_another_page(window):
    view, user = await ticked_by_hand(window)
    page = view.open("configuration")
    await idle(page)
    page.bar.run(page._store_key)
    await enter_key(window, KEY.hex())
    await idle(page)
    assert user.page.handover_step.answer.tone is Tone.WARNING
    assert user.page.journal.entries[0].key_slots == ["MIFARE slot 0, key A"]


@pytest.mark.parametrize(("choice", "tone"), [(0, Tone.WARNING), (None, Tone.DONE)])
async def test_a_test_ends_when_a_key_is_sent_from_the_console(window, choice, tone):
    view, user = await ticked_by_hand(window)
    page = view.open("console")
    page.raw.setText("A2 00" + KEY.hex())
    page.bar.run(page._send_raw)
    await answer(window, choice)
    await idle(page)
    assert user.page.handover_step.answer.tone is tone


async def test_commissioning_an_open_reader_ends_its_verdict(window):
    _, overview = await overview_after_a_test(window, serial_door("classic-1k"))
    user = User(window)
    await user.click(user.page.profile_step.choose, wait=False)
    await choose_file(window, FROZEN / "profile-1.toml")
    await idle(user.page)
    user.page.readers_step.ports.list.item(0).setCheckState(Qt.CheckState.Checked)
    await user.click(user.page.readers_step.main)
    assert overview.door.tone is Tone.DONE
    await user.click(user.page.review_step.main)
    assert overview.door.verdict is None


async def test_the_next_run_begins_with_the_name_and_logo_of_the_last(window):
    logo = base64.b64encode(png_of(QImage(8, 8, QImage.Format.Format_RGB32))).decode()
    runs_folder().mkdir(parents=True)
    Journal(site="Old site", installer="Door & Co", logo=logo).save(runs_folder() / "run.json")
    page = User(window).page
    await until(lambda: page.handover_step.installer.text() == "Door & Co")
    assert (page.journal.logo, page.journal.site, page.unsaved) == (logo, "", False)


async def test_commissioned_twins_appear_on_home_under_their_names(window, qtbot, monkeypatch):
    monkeypatch.setattr(SimPort, "simulated", False)
    user = User(window)
    await user.page.use_profile(FROZEN / "profile-1.toml")
    user.tick(*[feig_at(0, 1) for _ in range(12)])
    user.page.readers_step.count_up.setChecked(True)
    await user.click(user.page.readers_step.main)
    await user.click(user.page.review_step.main)
    name = user.page.handover_step.rows[11].name
    name.selectAll()
    qtbot.keyClicks(name, "Gate")
    await until(lambda: not user.page.unsaved)
    window.workspace.choose(None)
    rows = {row.open.name.whole_text: row.recent.place for row in window.welcome.rows}
    assert len(rows) == 12
    assert rows["Gate (CPR.02)"] == "COM14, 38400 8E1, address 12"


async def test_the_logo_is_kept_in_the_run_and_printed(window, tmp_path):
    page = User(window).page
    await page.resume(shutil.copy(FROZEN / "commissioning-1.json", tmp_path / "run.json"))
    picture = QImage(4000, 1000, QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.blue)
    picture.save(str(tmp_path / "logo.png"))
    for name in ("run.json", "logo.png"):
        page.handover_step.logo.choose.click()
        await choose_file(window, tmp_path / name)
        await idle(page)
        assert ("not a picture" in page.bar.notice.text) == (name == "run.json")
    await until(lambda: not page.unsaved)
    journal = open_journal(tmp_path / "run.json")
    assert QImage.fromData(journal.logo_file()).size().toTuple() == (800, 200)
    assert b"/Subtype /Image" in report_pdf(journal)
