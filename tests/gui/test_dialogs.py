import asyncio

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tagbench.progress import Hint
from tagbench_gui.widgets.dialogs import confirm, file_to_save
from tests.gui.driving import choose_file, dialog


@pytest.mark.parametrize("key", [Qt.Key.Key_Return, Qt.Key.Key_Space, Qt.Key.Key_Escape])
async def test_no_key_alone_confirms_a_dangerous_step(window, key):
    asking = asyncio.create_task(confirm(window, "Lock", "This is permanent.", "Lock it"))
    question = await dialog(window)
    assert (question.decline.isDefault(), question.buttons[0].isDefault()) == (True, False)
    QTest.keyClick(question.focusWidget(), key)
    assert await asking is False


async def test_the_dangerous_button_confirms(window):
    asking = asyncio.create_task(confirm(window, "Lock", "This is permanent.", "Lock it"))
    (await dialog(window)).buttons[0].click()
    assert await asking is True


async def test_a_hint_shows_while_its_job_runs(window):
    bar = window.workspace.bar
    with bar.working("Searching"):
        for step in (Hint("Check COM3."), "FEIG 9600", Hint("Check COM4.")):
            bar.progress(1, 2, step)
        assert bar.notice.text == "Check COM3.\nCheck COM4."
    assert not bar.notice.text


@pytest.mark.parametrize(
    ("typed", "selected", "kind"), [("a.NFC", 0, 2), ("a.json", 1, 1), ("a.txt", 2, 2)]
)
async def test_a_typed_extension_decides_the_file_type(window, tmp_path, typed, selected, kind):
    kinds = {"Tagbench": ".json", "Proxmark3": ".json", "Flipper Zero": ".nfc"}
    asking = asyncio.create_task(file_to_save(window, "Save", "tag", kinds))
    await choose_file(window, tmp_path / typed, selected)
    assert await asking == (tmp_path / typed, kind)
