"""A batch in the window, from its review to its log."""

import asyncio
import csv

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QListWidget, QTabBar

from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.sim.tags.blank import blank_tag
from tagbench.sim.tags.catalog import make_tag
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.batch import content_form, options_form, rows_form
from tests.gui.clipping import SCREENS, clipped
from tests.gui.driving import answer, choose_file, dialog, idle, plug_in, shown_text, until
from tests.gui.test_language import language  # noqa: F401
from tests.support.batches import (
    id_on,
    only,
    slow_polling,  # noqa: F401
)

pytestmark = pytest.mark.usefixtures("slow_polling")


async def opened(window, model="CPR.02"):
    return (await plug_in(window, simulated_reader(model, []))).open("batch")


async def lay(page, *tags):
    only(page.session.simulator.field)
    await asyncio.sleep(1.5)
    only(page.session.simulator.field, *tags)
    await asyncio.sleep(1.5)


async def counting(window, count, first):
    page = await opened(window)
    page.setup.rows.source.setCurrentIndex(rows_form.COUNTER)
    page.setup.rows.count.setValue(count)
    page.setup.content.url.setText("https://example.org/asset/{number}")
    only(page.session.simulator.field, first)
    return page


async def start(window, page):
    page.setup.review.click()
    await answer(window)
    await until(lambda: page.view and page.view.batch.ledger.done_count)


async def test_a_list_is_reviewed_once_and_then_takes_no_clicks(window, tmp_path):
    page, tags = await opened(window), [blank_tag("ntag213", n) for n in range(2)]
    (path := tmp_path / "assets.csv").write_text("Hall 2\n\nid;room\n007;<b>A\n008;B\n")
    page.setup.rows.open.click()
    await choose_file(window, path)
    await idle(page)
    page.setup.content.url.setText("https://example.org/asset/")
    page.setup.content.columns.actions()[0].trigger()
    page.setup.options.kind.setCurrentIndex(options_form.READ_ONLY)
    assert page.setup.answer.headline.text() == "2 tags to write"
    await lay(page, make_tag("ntag213", 5))
    page.setup.review.click()
    await until(lambda: "holds data already" in page.bar.notice.text)
    await lay(page, tags[0])
    page.setup.review.click()
    assert "never be written again" in await answer(window)
    await until(lambda: page.view and page.view.result.tone is Tone.DONE)
    assert page.view.answer.headline.text() == "https://example.org/asset/008"
    await lay(page, blank_tag("ntag215"))
    assert "another chip" in page.view.result.text
    await lay(page, tags[1])
    assert (page.view.answer.tone, page.is_running) == (Tone.DONE, False)
    assert list(map(id_on, tags)) == ["007", "008"]
    page.view.save.click()
    await choose_file(window, tmp_path / "log.csv")
    await idle(page)
    with (tmp_path / "log.csv").open(encoding="utf-8-sig") as file:
        assert [row["Row"] for row in csv.DictReader(file)] == ["1", "", "2"]


async def test_a_code_page_is_chosen_by_its_spelling(window, tmp_path):
    page = await opened(window)
    (path := tmp_path / "staff.csv").write_bytes("id;name\n1;Анна\n".encode("cp1251"))
    page.setup.rows.open.click()
    await choose_file(window, path)
    question = await dialog(window)
    assert not question.buttons[0].isEnabled()
    lines = question.findChild(QListWidget)
    lines.setCurrentItem(*lines.findItems("Анна   (windows-1251)", Qt.MatchFlag.MatchExactly))
    question.buttons[0].click()
    await idle(page)
    assert page.setup.rows.rows().rows == [["1", "Анна"]]


async def test_typed_barcodes_become_library_items_wherever_the_focus_is(window, qtbot):
    page, tags = await opened(window), [blank_tag("icode-slix", n) for n in range(2)]
    page.setup.rows.source.setCurrentIndex(rows_form.SCANNER)
    page.setup.content.kind.setCurrentIndex(content_form.ITEM)
    page.setup.content.item_id.setText("{barcode}")
    await lay(page, tags[0])
    qtbot.keyClicks(page.setup.rows.barcode, "0012345\r")
    await answer(window)
    await until(lambda: page.view and page.view.batch.ledger.done_count)
    view = page.view
    qtbot.keyClicks(view.scan, "0012345\r")
    assert "scanned before" in view.result.text
    window.activateWindow()
    elsewhere = next(
        each
        for each in window.findChildren(QTabBar)
        if each.isVisible() and not view.isAncestorOf(each)
    )
    elsewhere.setFocus()
    await until(elsewhere.hasFocus)
    qtbot.keyClicks(elsewhere, "B")
    qtbot.keyClicks(view.scan, "77")
    qtbot.keyClick(view.scan, Qt.Key.Key_Tab)
    assert view.answer.headline.text() == "B77"
    await lay(page, tags[1])
    assert list(map(id_on, tags)) == ["0012345", "B77"]


async def test_a_tag_that_is_laid_down_for_another_page_is_not_written(window):
    tags = [blank_tag("ntag213", n) for n in range(2)]
    page = await counting(window, 3, tags[0])
    await start(window, page)
    window.workspace.current.open("outputs")
    await lay(page, tags[1])
    window.workspace.current.open("batch")
    await asyncio.sleep(2)
    assert (id_on(tags[1]), page.view.answer.headline.text()) == ("", "Stopped")
    page.view.toggle.click()
    await until(lambda: id_on(tags[1]) == "0002")


async def test_it_goes_on_after_a_pulled_cable(window):
    tags = [blank_tag("ntag213", n) for n in range(2)]
    page = await counting(window, 2, tags[0])
    await start(window, page)
    page.session.port.pull_out()
    await lay(page, tags[1])
    await page.session.reconnect(page.session.port)
    await until(lambda: page.view.batch.is_done)


async def test_a_closed_batch_is_offered_again_and_asks_for_its_password(window):
    tags = [blank_tag("ntag213", n) for n in range(3)]
    page = await counting(window, 2, tags[0])
    page.setup.options.kind.setCurrentIndex(options_form.PASSWORD)
    page.setup.options.password.setText("0BADCAFE")
    await start(window, page)
    await window.workspace.close_view(window.workspace.current)
    await asyncio.sleep(1)
    page = await opened(window)
    await until(lambda: "Done: 1. Left: 1." in page.setup.unfinished.text)
    page.setup.go_on.click()
    await until(lambda: page.view and not page.bar.busy)
    for typed, runs in (("0BADCAFF", False), ("0badcafe", True)):
        page.view.toggle.click()
        (await dialog(window)).findChild(QLineEdit).setText(typed)
        await answer(window)
        assert page.is_running == runs
    page.view.tables.rows.selectRow(0)
    page.view.again.click()
    assert tags[0].uid.hex().upper() in await answer(window)
    for tag in tags[1:]:
        await lay(page, tag)
    assert list(map(id_on, tags[1:])) == ["0001", "0002"]
    assert {tag.pages[43].hex() for tag in tags} == {"0badcafe"}


async def test_a_list_that_was_begun_is_not_started_anew_unasked(window):
    tags = [blank_tag("ntag213", n) for n in range(3)]
    page = await counting(window, 3, tags[0])
    await start(window, page)
    for tag, choices, number in ((tags[1], [0], "0002"), (tags[2], [1, 0], "0001")):
        for control in (page.view.toggle, page.view.leave):
            control.click()
            await idle(page)
        await lay(page, tag)
        page.setup.review.click()
        for choice in choices:
            await answer(window, choice)
        await asyncio.sleep(2)
        assert id_on(tag) == number


@pytest.mark.parametrize("language", ["en", "de"], indirect=True)
async def test_a_running_batch_fits_the_smallest_screen(language, window):  # noqa: F811
    window.resize(*SCREENS["Full HD at 200 %"])
    page = await counting(window, 3, blank_tag("ntag213"))
    page.setup.content.url.setText("https://example.org/" + "long" * 25 + "{number}")
    await start(window, page)
    await asyncio.sleep(1)
    assert "0002" in shown_text(page).replace("\u200b", "")
    assert (window.width(), clipped(window)) == (960, [])


async def test_a_written_tag_is_announced_so_that_its_door_verdict_ends(window):
    page, changed = await counting(window, 2, first := blank_tag("ntag213", 0)), []
    window.context.reader_changes.writing_tag.connect(changed.append)
    await start(window, page)
    await lay(page, make_tag("ntag213", 5))
    assert "holds data already" in page.view.result.text
    assert changed == [first.uid]
