"""In the window, a reader that sends on its own is paused only if the user agrees."""

import asyncio

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tagbench.files.change_notes import note_paths
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.simulate import lay_on_new
from tagbench.reader.learned import OpenQuestion
from tagbench_gui.pages.catalog import PAGES
from tagbench_gui.shell.error_notice import ErrorNotice
from tagbench_gui.views import pause_banner
from tests.gui.driving import idle, plug_in, until
from tests.support.rig import ONE_OF_EACH
from tests.support.scenes import in_sending_mode, is_sending


async def paused_on_tags(window, model="CPR.02"):
    sim = in_sending_mode(model)
    view = await plug_in(window, sim)
    page = view.open("tags")
    await until(page.bar.offer.isVisible)
    assert is_sending(sim)
    page.bar.offer.accept.click()
    await until(lambda: page.present)
    await idle(page)
    assert not is_sending(sim)
    return view, page, sim


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_no_page_pauses_unasked(window, model):
    sim, seen = in_sending_mode(model), set()
    view = await plug_in(window, sim)
    view.session.reader.channel.listen(lambda _: seen.add(is_sending(sim)))
    for key in PAGES:
        view.open(key)
        await asyncio.sleep(0.5 if key == "tags" else 0.1)
    assert seen == {True}


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_an_agreed_pause_shows_on_other_pages_until_resume(window, model):
    view, _, sim = await paused_on_tags(window, model)
    overview = view.open("overview")
    await until(lambda: overview.answer.headline.text().endswith("paused"))
    assert view.paused.text.startswith("Paused:")
    assert not is_sending(sim)
    view.paused.resume.click()
    await until(lambda: not view.paused.isVisible() and not note_paths())
    assert is_sending(sim)
    await until(view.open("tags").bar.offer.isVisible)


async def test_configuration_does_not_take_the_pause_for_a_setting(window):
    view, _, sim = await paused_on_tags(window)
    page = view.open("configuration")
    await idle(page)
    assert not page.save.isEnabled()
    assert is_sending(sim)
    assert "not paused now" in view.paused.text


async def test_gis_settings_are_read_once_the_user_agrees(window):
    view = await plug_in(window, in_sending_mode("TS-HRW38"))
    page = view.open("configuration")
    await until(page.bar.offer.isVisible)
    page.bar.offer.accept.click()
    await idle(page)
    assert (page.bar.offer.text, page.bar.notice.text) == ("", "")
    await window.workspace.close_view(view)
    assert is_sending(view.session.simulator)


async def test_polling_does_not_keep_a_pause_but_a_new_tag_and_a_key_do(window, monkeypatch):
    view, page, sim = await paused_on_tags(window)
    await asyncio.sleep(0.3)
    view.paused.idle.start(60_000)
    await asyncio.sleep(0.6)
    assert view.paused.idle.interval() == 60_000
    lay_on_new(sim, "icode-slix")
    await until(lambda: len(page.present) == 2)
    assert view.paused.idle.interval() == 120_000
    monkeypatch.setattr(pause_banner, "IDLE_MS", 400)
    # A key sent to a QWindow processes events. Inside a task, that would strand the other tasks.
    asyncio.get_running_loop().call_soon(QTest.keyClick, window.windowHandle(), Qt.Key.Key_Shift)
    await until(lambda: "has ended" in view.paused.text)
    assert is_sending(sim)


@pytest.mark.parametrize("found_by_search", [False, True])
async def test_a_pulled_cable_is_told_and_the_next_connection_resumes(window, found_by_search):
    view, _, sim = await paused_on_tags(window)
    view.session.port.pull_out()
    await until(lambda: "still paused" in view.paused.text)
    if found_by_search:
        await window.workspace.close_view(view)
        link = await window.context.links.acquire(view.session.port)
        window.workspace.add_reader(await find_reader(link, Wanted("feig")), sim)
        view = window.workspace.current
    else:
        view.reconnect.click()
    assert "sends card numbers again" in await until(lambda: view.put_back.text)
    assert is_sending(sim)
    assert not view.paused.text


async def test_what_was_learned_shows_on_overview_and_in_the_support_report(window):
    view = await plug_in(window, "CPR.02")
    view.session.reader.channel.learned.note(OpenQuestion("colour", "Colour"), "red")
    assert "Colour: red" in view.open("overview").learned.answers.text()
    window.findChild(ErrorNotice).copy_report()
    assert '"colour": "red"' in QApplication.clipboard().text()


async def test_the_demo_plays_a_chosen_quirk_with_the_same_tags(window):
    view = await plug_in(window, "GIGA-TMS", "ntag213")
    old, menu = view.session.simulator, window.sidebar.demo_panels[view].quirks
    menu.aboutToShow.emit()
    menu.actions()[-1].trigger()
    await until(lambda: window.workspace.current not in (view, None))
    new = window.workspace.current.session.simulator
    assert (new.quirks, new.field.tags) == ({old.known_quirks[-1]}, old.field.tags)


async def test_no_page_keeps_its_words_when_the_pause_ends(window):
    view, tags, sim = await paused_on_tags(window)
    overview = view.open("overview")
    await until(lambda: overview.answer.headline.text().endswith("but is paused"))
    view.paused.resume.click()
    await until(lambda: overview.answer.headline.text().startswith("Sends the UID"))
    sim.field.take_off(sim.field.tags[0])
    view.open("tags")
    await until(tags.bar.offer.isVisible)
    assert tags.view.answer.detail.text().endswith("read before the reader began to send")
    tags.bar.offer.accept.click()
    await until(lambda: tags.view.answer.detail.text().endswith("taken away"))
