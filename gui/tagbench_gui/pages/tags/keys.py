"""The dialog for the user's MIFARE Classic keys."""

import asyncio

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from tagbench.files.disk import write_file
from tagbench.files.key_list import keys_text, open_keys, parse_keys
from tagbench.text import tr
from tagbench_gui.app import theme
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.theme import Tone
from tagbench_gui.widgets.dialogs import Question, file_to_open, file_to_save
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import button, label, row


class KeysDialog(Question):
    def __init__(self, parent: QWidget, context: AppContext) -> None:
        self.keys = list(context.keys)
        self.bar = JobBar(context.tasks)
        self.text = QPlainTextEdit(keys_text(context.keys), tabChangesFocus=True)
        self.text.setFont(theme.fixed_font())
        self.text.setAccessibleName(tr("Your keys"))
        intro = tr(
            "One key of six bytes in hex on each line. They are tried first, then the factory "
            "keys and the reader's key slots. Unless you save them, they are forgotten when "
            "Tagbench is closed."
        )
        files = row(
            button(tr("Add a key list…"), lambda: self.bar.run(self._add)),
            button(tr("Save as…"), lambda: self.bar.run(self._save)),
            None,
        )
        parts = (label(intro, wrap=True), self.text, files, self.bar)
        super().__init__(parent, tr("Your keys"), [tr("Use these keys")], *parts, grow=self.text)
        self.text.textChanged.connect(self._check)

    def _check(self) -> None:
        found = parse_keys(self.text.toPlainText(), tr("Your keys"))
        self.keys = found.keys
        self.bar.notice.say("\n".join(found.warnings), Tone.WARNING)
        self.buttons[0].setEnabled(bool(found.keys) or not found.warnings)

    async def _add(self) -> None:
        if path := await file_to_open(self, tr("Add a key list")):
            found = await asyncio.to_thread(open_keys, path)
            self.text.appendPlainText(keys_text(found.keys))
            if found.warnings:
                self.bar.notice.say("\n".join(found.warnings), Tone.WARNING)

    async def _save(self) -> None:
        if chosen := await file_to_save(self, tr("Save keys"), "keys", {tr("Key list"): ".keys"}):
            await asyncio.to_thread(write_file, chosen[0], keys_text(self.keys))
