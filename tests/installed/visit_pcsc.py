"""`visit_pcsc.py` works a PC/SC reader in the window as a user would.

It prints the name of each tag that it wants on the reader, and at last where its code came from.
"""

import asyncio

from PySide6.QtWidgets import QLabel, QPushButton, QTreeWidget
from visit import launch

from tagbench_gui.selftest.tour import Tour


class Visit(Tour):
    def text(self):
        """The labels, and the first two levels of any tree."""
        texts = [each.text() for each in self.window.findChildren(QLabel) if each.isVisible()]
        for tree in filter(QTreeWidget.isVisible, self.window.findChildren(QTreeWidget)):
            for item in map(tree.topLevelItem, range(tree.topLevelItemCount())):
                texts += [
                    each.text(0) for each in (item, *map(item.child, range(item.childCount())))
                ]
        return " ".join(texts)

    async def sees(self, *texts):
        for text in texts:
            await self.until(f"it shows “{text}”", lambda text=text: text in self.text())

    async def press(self, text):
        def found():
            buttons = self.window.findChildren(QPushButton)
            return [b for b in buttons if b.isVisible() and b.isEnabled() and b.text() == text]

        await self.until(f"it offers “{text}”", found)
        found()[0].click()
        return await self.dialog()

    async def accept(self, dialog):
        dialog.buttons[0].click()
        await asyncio.sleep(0.05)

    async def open_reader(self):
        self.window.sidebar.home.click()
        tiles = self.window.welcome.plugged_in
        await self.until("the reader is on Home", lambda: tiles.tiles)
        next(iter(tiles.tiles.values())).click()
        await self.until("the reader opens", lambda: self.window.workspace.current)
        return self.window.workspace.current

    async def read(self, page, tag, chip):
        print(tag, flush=True)
        await self.sees(chip)
        await self.until("the tag is read", lambda: not page.reading.busy)

    async def work_tags(self, page):
        await self.read(page, "classic", "MIFARE Classic 1K")
        (keys := await self.press("Add the key…")).text.setPlainText("1A2B3C4D5E6F")
        await self.accept(keys)
        await self.until("the key opens it", lambda: page.reading.content.block(4) == b"Site" * 4)
        await self.read(page, "desfire-badge", "MIFARE DESFire EV1")
        assert page.reading.content.applications[0].files
        await self.read(page, "icode-slix", "ICODE SLIX")
        assert page.reading.content.block(0) == b"Tagb"
        await self.read(page, "protected", "NTAG213")
        (password := await self.press("Enter the password…")).text.setText("11223344")
        await self.accept(password)
        await self.sees("https://example.org")
        await self.read(page, "ntag215", "NTAG215")
        next(a for a in page.prepare.menu.actions() if "Write a message" in a.text()).trigger()
        (form := await self.dialog()).inputs["address"].setText("https://example.com/door")
        await self.accept(form)
        await self.accept(await self.dialog())
        await self.until("it is written", lambda: "verified" in page.bar.notice.text)

    async def silence(self, page):
        await self.until(
            "the settings are read", lambda: page.editor.draft.values and not page.bar.busy
        )
        page.editor.reveal("arrival-beep")
        page.editor.inputs["arrival-beep"].setChecked(False)
        await self.until("it can be saved", page.save.isEnabled)
        page.save.click()
        await self.accept(await self.dialog())
        await self.until("the change is made", lambda: not page.edited and not page.bar.busy)

    async def work(self):
        view = await self.open_reader()
        await self.work_tags(view.open("tags"))
        await self.silence(view.open("configuration"))


launch(Visit)
