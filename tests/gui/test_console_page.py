import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence

from tagbench.families.feig.commands.control import GetInput
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.console.form import CommandForm
from tagbench_gui.widgets.layout import offered
from tests.commands.test_vectors import ALL
from tests.gui.driving import answer, idle, plug_in, shown_text, until


def pick(page, title):
    (item,) = page.commands.findItems(title, Qt.MatchFlag.MatchExactly)
    page.commands.setCurrentItem(item)


@pytest.mark.parametrize("family", ALL)
def test_every_command_has_a_form_that_gives_it_back(qtbot, family):
    for vector in ALL[family]:
        form = CommandForm(type(vector.command), vector.command)
        qtbot.addWidget(form)
        assert form.command().body() == vector.command.body()


async def test_the_console_checks_asks_sends_and_remembers(window):
    view = await plug_in(window, "CPR.02", "lri2k", "smartcard-b")
    page, tag = view.open("console"), view.session.simulator.field.tags[0]
    pick(page, "Lock blocks")
    page.list_tags.click()
    await idle(page)
    page.form.inputs["first"].setText("300")
    page.send.click()
    await idle(page)
    assert "First block cannot be 300" in page.bar.notice.text
    page.form.inputs["first"].setText("3")
    for choice in (None, 0, 0):
        assert tag.locked == (set() if page.history.count() == 0 else {3})
        page.send.click()
        assert "cannot be undone" in await answer(window, choice)
        await idle(page)
    assert page.history.item(0).text().endswith("refused, it is locked already")
    page.apdu.setText("00 a4 00 0c 02 e1 04")
    page.apdu.returnPressed.emit()
    await idle(page)
    assert page.history.item(0).text().endswith("6A82, no such file or application")
    page.history.setCurrentRow(2)
    page.history.itemActivated.emit(page.history.item(2))
    assert page.form.command().first == 3
    page.apdu.setText("90 FC 00 00 00")
    for choice, sent in ((None, False), (0, True)):
        page.apdu.returnPressed.emit()
        assert "formats the card" in await answer(window, choice)
        await idle(page)
        assert ("APDU 90 FC" in page.history.item(0).text()) == sent


async def test_dangerous_commands_are_marked_and_the_page_says_what_it_leaves_out(window):
    page = (await plug_in(window, "CPR.02")).open("console")
    await until(page.isVisible)
    assert "makes no backup and reads nothing back" in shown_text(page)
    assert page.commands.currentItem().icon().isNull()
    assert not page.warning.text
    page.search.setText("lock afi")
    items = map(page.commands.item, range(page.commands.count()))
    shown = [item.text() for item in items if not item.isHidden()]
    assert shown == ["Dangerous: asks before sending", "Lock AFI"]
    pick(page, "Lock AFI")
    assert not page.commands.currentItem().icon().isNull()
    assert page.warning.text


async def test_reveal_chooses_a_hidden_command_and_the_shortcut_sends_it(window):
    page = (await plug_in(window, "CPR.02")).open("console")
    page.search.setText("lock")
    page.tabs.setCurrentIndex(1)
    page.reveal(GetInput)
    item = page.commands.currentItem()
    assert (item.text(), item.isHidden(), page.history.count()) == ("Read inputs", False, 0)
    await until(page.isVisible)
    offered(page, QKeySequence("Ctrl+Return")).trigger()
    await idle(page)
    assert page.outcome.headline.text() == page.history.item(0).text()


async def test_a_desfire_that_refuses_is_not_green(window):
    page = (await plug_in(window, "CPR.04", "desfire")).open("console")
    for apdu, status, tone in (
        ("90 5A 00 00 03 11 22 33 00", "91A0, no such application", Tone.ERROR),
        ("90 5A 00 00 03 00 00 00 00", "9100, success", Tone.DONE),
    ):
        page.apdu.setText(apdu)
        page.apdu.returnPressed.emit()
        await idle(page)
        assert page.outcome.headline.text() == f"APDU 90 5A 00 00: {status}"
        assert page.outcome.tone is tone
