"""Dialogs that are awaited. `exec` inside a coroutine would stall every other task."""

import asyncio
from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QPushButton, QWidget

from tagbench.text import tr
from tagbench_gui.app.theme import Tone
from tagbench_gui.widgets.layout import Part, boxed, column, primary, scrolled
from tagbench_gui.widgets.notice import Notice

_WINDOW_FRAME = QSize(16, 40)
"""About what the system draws around a window, with the title bar."""
_MOST_WARNINGS = 6
_FIRST_CHOICE = 2
"""The dialog result of the first button. Qt uses 0 and 1 for rejected and accepted."""


class Question(QDialog):
    """A dialog that offers one button for each choice, and one to decline."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        choices: Sequence[str],
        *parts: Part,
        grow: Part = None,
        risky: bool = False,
        decline: str = "",
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(520)
        self.button_box = box = QDialogButtonBox()
        self.buttons: list[QPushButton] = []
        for number, text in enumerate(choices, _FIRST_CHOICE):
            self.buttons.append(box.addButton(text, QDialogButtonBox.ButtonRole.ActionRole))
            self.buttons[-1].clicked.connect(lambda _=False, result=number: self.done(result))
        text = decline or (tr("Cancel") if choices else tr("Close"))
        self.decline = box.addButton(text, QDialogButtonBox.ButtonRole.RejectRole)
        box.rejected.connect(self.reject)
        self.setLayout(column(*parts, box, grow=grow))
        default = self.decline if risky or not choices else self.buttons[0]
        default.setDefault(True)
        if risky:
            default.setFocus()
        elif choices:
            primary(default)

    async def answer(self) -> int | None:
        """Show the dialog. Return the index of the chosen button, or None if declined."""
        result = await shown(self)
        return result - _FIRST_CHOICE if result >= _FIRST_CHOICE else None


def room_on_screen(window: QWidget) -> QSize:
    """Return the greatest size at which all of a window is in view."""
    return window.screen().availableSize() - _WINDOW_FRAME


def fit_to_screen(dialog: QDialog) -> None:
    """Shrink a dialog that was given a size, if its buttons would lie off the screen."""
    if dialog.testAttribute(Qt.WidgetAttribute.WA_Resized):
        room = room_on_screen(dialog)
        if parent := dialog.parentWidget():
            room = room.expandedTo(parent.window().size())
        dialog.resize(dialog.size().boundedTo(room))


async def ended(dialog: QDialog) -> int:
    """Open the dialog and wait for its result."""
    over = asyncio.Event()
    fit_to_screen(dialog)
    dialog.finished.connect(lambda: over.set())
    dialog.open()
    await over.wait()
    return dialog.result()


async def shown(dialog: QDialog) -> int:
    """Open the dialog, await its result and delete it. It can be read until the next `await`."""
    try:
        return await ended(dialog)
    finally:
        dialog.hide()
        dialog.deleteLater()


def warning(text: str) -> Notice:
    notice = Notice()
    notice.say(text, Tone.WARNING)
    return notice


def warning_list(lines: Sequence[str]) -> QWidget:
    """Return a warning that scrolls if it is long, so that a dialog's buttons stay on screen."""
    notice = warning("\n".join(lines))
    if len(lines) <= _MOST_WARNINGS:
        return notice
    area = scrolled(boxed(column(notice)))
    area.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    area.setFixedHeight((_MOST_WARNINGS + 2) * notice.fontMetrics().lineSpacing())
    return area


async def confirm(parent: QWidget, title: str, text: str, yes: str) -> bool:
    return await Question(parent, title, [yes], warning(text), risky=True).answer() == 0


async def file_to_open(parent: QWidget, title: str, folder: Path | None = None) -> Path | None:
    dialog = QFileDialog(parent, title, str(folder or ""))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return Path(dialog.selectedFiles()[0]) if await shown(dialog) else None


async def file_to_save(
    parent: QWidget, title: str, name: str, kinds: Mapping[str, str]
) -> tuple[Path, int] | None:
    """Ask for a file name. `kinds` maps the names of file types to their extensions.

    Return the path and the index of its type, or None if the user cancels. A typed extension
    counts for more than the type that is selected.
    """
    filters, endings = [f"{kind} (*{end})" for kind, end in kinds.items()], list(kinds.values())
    dialog = QFileDialog(parent, title)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(filters)
    dialog.setDefaultSuffix(endings[0])
    dialog.filterSelected.connect(
        lambda text: dialog.setDefaultSuffix(endings[filters.index(text)])
    )
    dialog.selectFile("".join(char if char.isalnum() else "-" for char in name))
    if not await shown(dialog):
        return None
    path, selected = Path(dialog.selectedFiles()[0]), dialog.selectedNameFilter()
    kind = filters.index(selected) if selected in filters else 0
    if (typed := path.suffix.lower()) != endings[kind] and typed in endings:
        kind = endings.index(typed)
    return path, kind
