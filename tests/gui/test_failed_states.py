"""Pages and dialogs in awkward states: a silent reader, many warnings, a loose search."""

from PySide6.QtWidgets import QDialog

from tagbench.errors import NoAnswer, PortError
from tagbench.sim.tags.catalog import make_tag
from tagbench_gui.dialogs.quick_search import matching
from tagbench_gui.shell.search_targets import search_targets
from tagbench_gui.widgets import line_fields, port_list
from tagbench_gui.widgets.dialogs import Question, warning_list
from tests.gui.driving import answer, dialog, idle, plug_in, shown_text, trigger, until
from tests.gui.test_tag_jobs import lay, opened


def fall_silent(view):
    view.session.port.wire.damage = lambda _: b""


async def test_range_does_not_blame_the_tag_for_a_silent_reader(window):
    view = await plug_in(window, "CPR.02", "icode-slix")
    page = view.open("tune").open("range")
    page.start.click()
    await until(lambda: page.runs[-1].samples)
    fall_silent(view)
    assert "does not answer" in await until(lambda: page.trouble.text)
    assert page.answer.headline.text() == "Nothing is being measured"


async def test_card_output_can_read_again_after_a_failure(window):
    view = await plug_in(window, "CPR.02")
    fall_silent(view)
    page = view.open("card-output")
    await until(lambda: page.bar.notice.text and page.answer.read.isVisible())
    view.session.port.wire.damage = bytes
    page.answer.press_main()
    await until(lambda: page.draft)
    assert page.answer.read.isHidden()


async def test_formatting_a_classic_warns_once_for_all_sectors(window):
    page = await opened(window)
    await lay(page, make_tag("classic-1k"))
    trigger(page.bench.tools_menu, "Edit the NDEF message")
    (await dialog(window)).inputs["address"].setText("a.test")
    await answer(window)
    await idle(page)
    page.write.click()
    review = await dialog(window, QDialog)
    assert "The keys of sectors 0–15 change." in shown_text(review)
    assert review.height() <= 490
    await answer(window, None)


async def test_many_warnings_leave_the_buttons_on_a_small_screen(window):
    question = Question(window, "", ["Write"], warning_list(["A warning."] * 80))
    assert question.sizeHint().height() < 300


async def test_the_search_finds_wiegand(window):
    await plug_in(window, "CPR.02")
    found = matching(search_targets(window.workspace, window.menuBar(), []), "wiegand")
    assert {"Card output", "Data/clock format"} <= {each.title for each in found}


async def test_overview_claims_nothing_of_a_reader_that_is_gone(window):
    view = await plug_in(window, "CPR.02")
    page = view.open("overview")
    page.history.back_up.click()
    await until(lambda: "The reader has these settings now." in shown_text(page))
    view.session.port.pull_out()
    await until(lambda: page.answer.headline.text() == "Disconnected")
    assert "Whether the reader still has them is not known." in shown_text(page)


async def test_a_fault_in_a_pages_live_work_is_no_internal_error(window):
    async def fail():
        raise NoAnswer("The reader does not answer.")

    page = (await plug_in(window, "CPR.02")).open("console")
    page.watch = fail
    page.watch_anew()
    assert await until(lambda: page.bar.notice.text) == "The reader does not answer."


async def test_ports_that_cannot_be_listed_are_no_internal_error(window, monkeypatch):
    async def fail():
        raise PortError("The ports cannot be listed.")

    for module in (line_fields, port_list):
        monkeypatch.setattr(module, "available_ports", fail)
    for action in (window.menus.find, window.menus.connect):
        action.trigger()
        shown = await dialog(window, QDialog)
        await until(lambda shown=shown: "cannot be listed" in shown_text(shown))
        shown.reject()
