"""`visit.py PORT UID NAME=VALUE…` works the window as a user would.

It finds the reader on the port, reads the tag with that UID, writes "Door" to its block 5, and
changes the settings. Each setting must be a choice or a switch. It prints where the window's
code was loaded from.
"""

import asyncio
import sys

import qasync
from PySide6.QtWidgets import QApplication, QCheckBox, QPushButton

import tagbench_gui
from tagbench_gui.app import theme
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.preferences import Preferences
from tagbench_gui.dialogs.finding import FindDialog
from tagbench_gui.selftest.tour import Tour
from tagbench_gui.shell.window import Window


class Visit(Tour):
    async def find_reader(self, port):
        buttons = self.window.welcome.findChildren(QPushButton)
        next(button for button in buttons if button.text() == "Find readers").click()
        finding = await self.dialog()
        assert isinstance(finding, FindDialog)
        finding.ports.typed.setText(port)
        finding.start.click()
        await self.until(
            "the reader is found", lambda: self.window.workspace.current and not self.open_dialogs()
        )
        return self.window.workspace.current

    async def read_and_write_tag(self, view, uid):
        page = view.open("tags")
        offer = page.bar.offer
        await self.until(
            "a tag or a question", lambda: page.bench.draft or offer.answer.isVisible()
        )
        if offer.answer.isVisible():  # whether a silent reader sends on its own: it does not
            offer.answers.actions()[-1].trigger()
        await self.until("the tag is read", lambda: page.bench.draft and not page.reading.busy)
        assert page.bench.draft.base.tag.uid == uid
        page.bench.hex.typed.emit(dict(enumerate(b"Door", 20)))
        await self._confirm(page, page.write)

    async def change_settings(self, view, values):
        page = view.open("configuration")
        await self.until(
            "the settings are read", lambda: page.editor.draft.values and not page.bar.busy
        )
        settings = view.session.reader.settings().schema.by_key
        for name, value in values.items():
            page.editor.reveal(name)
            field = page.editor.inputs[name]
            if isinstance(field, QCheckBox):
                field.setChecked(value == "on")
            else:
                field.setCurrentIndex(
                    [each.key for each in settings[name].kind.options].index(value)
                )
        await self._confirm(page, page.save if page.save.isEnabled() else page.apply)

    async def _confirm(self, page, button):
        assert page.edited
        await self.until("the button is enabled", button.isEnabled)
        button.click()
        (await self.dialog()).buttons[0].click()
        await self.until("the change is made", lambda: not page.edited and not page.bar.busy)

    async def work(self, port, uid, *assignments):
        view = await self.find_reader(port)
        await self.read_and_write_tag(view, bytes.fromhex(uid))
        await self.change_settings(view, dict(each.split("=") for each in assignments))


def launch(kind):
    """Open the window, and have a visit of this kind `work` it with the program's arguments."""

    async def main():
        window = Window(AppContext(Preferences(None)))
        window.show()
        try:
            await kind(window).work(*sys.argv[1:])
        finally:
            await window.shut_down()
        assert window.errors == []

    app = QApplication([])
    app.setQuitOnLastWindowClosed(False)
    assert app.platformName() == "xcb"
    theme.choose("light")
    with qasync.QEventLoop(app) as loop:
        asyncio.set_event_loop(loop)
        loop.run_until_complete(main())
    print(tagbench_gui.__file__)


if __name__ == "__main__":
    launch(Visit)
