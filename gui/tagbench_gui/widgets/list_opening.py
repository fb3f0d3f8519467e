"""Opens a list, and asks for its encoding where its bytes do not tell."""

import asyncio
from pathlib import Path

from PySide6.QtWidgets import QListWidget

from tagbench.files.row_list import ListFile, open_list_file
from tagbench.text import tr
from tagbench_gui.widgets.dialogs import Question
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import label


async def opened_list(bar: JobBar, path: Path) -> ListFile | None:
    """None if the user cancels."""
    with bar.working(tr("Opening the list")):
        file = await asyncio.to_thread(open_list_file, path)
    if not file.readings:
        return file
    if not (encoding := await _chosen_encoding(bar, file)):
        return None
    with bar.working(tr("Opening the list")):
        return await asyncio.to_thread(open_list_file, path, encoding)


async def _chosen_encoding(bar: JobBar, file: ListFile) -> str | None:
    """Nothing is chosen at first, so that Enter cannot accept a wrong spelling."""
    text = tr("{file} does not say which encoding it is in. Which line is spelt correctly?",
              file=file.name)  # fmt: skip
    lines = QListWidget()
    lines.setAccessibleName(tr("Encoding"))
    lines.addItems([f"{words}   ({name})" for name, words in file.readings.items()])
    advice = label(tr("If none is, save the list as “CSV UTF-8”."), dim=True, wrap=True)
    parts = label(text, wrap=True), lines, advice
    question = Question(bar, tr("Encoding"), [tr("Open it")], *parts, grow=lines)
    (accept,) = question.buttons
    accept.setEnabled(False)
    lines.itemSelectionChanged.connect(lambda: accept.setEnabled(bool(lines.selectedItems())))
    lines.itemDoubleClicked.connect(accept.click)
    question.resize(560, 420)
    return list(file.readings)[lines.currentRow()] if await question.answer() == 0 else None
