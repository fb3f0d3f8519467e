"""A dialog that cannot be confirmed with a wrong entry, and the field for a key or password."""

from typing import Generic, TypeVar

from PySide6.QtWidgets import QCheckBox, QComboBox, QLayout, QLineEdit, QSpinBox, QWidget

from tagbench.errors import BadInput, TagbenchError
from tagbench.hexbytes import parse_hex
from tagbench.text import tr
from tagbench_gui.app import theme
from tagbench_gui.widgets.dialogs import Question
from tagbench_gui.widgets.layout import Part, row
from tagbench_gui.widgets.notice import Notice

T = TypeVar("T")


class CheckedForm(Question, Generic[T]):
    """Its button works only while `build` accepts what has been entered, and else it says why."""

    def __init__(self, parent: QWidget, title: str, verb: str, *parts: Part) -> None:
        self.note = Notice()
        self.value: T | None = None
        super().__init__(parent, title, [verb], *parts, None, self.note)
        for field in self.findChildren(QWidget):
            if isinstance(field, QLineEdit):
                field.textChanged.connect(self._validate)
            elif isinstance(field, QSpinBox):
                field.valueChanged.connect(self._validate)
            elif isinstance(field, QComboBox):
                field.currentIndexChanged.connect(self._validate)
            elif isinstance(field, QCheckBox):
                field.toggled.connect(self._validate)

    def build(self) -> T | None:
        """Return what has been entered, or None while nothing is. Raise if it is wrong."""
        raise NotImplementedError

    async def entered(self) -> T | None:
        """Show the dialog. Return None if the user cancels."""
        self._validate()
        return self.value if await self.answer() == 0 else None

    def _validate(self) -> None:
        try:
            self.value = self.build()
            self.note.clear()
        except TagbenchError as error:
            self.value = None
            self.note.say(error)
        self.buttons[0].setEnabled(self.value is not None)
        if self.isVisible():  # a wrapped note must not squeeze the fields
            self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))


class SecretField(QLineEdit):
    """A key or password in hex."""

    def __init__(self, name: str, placeholder: str) -> None:
        super().__init__(placeholderText=placeholder)
        self.setAccessibleName(name)
        self.setFont(theme.fixed_font())

    def masked(self, show_text: str) -> QLayout:
        """Mask it, and return it beside a check box that shows it."""
        show, mode = QCheckBox(show_text), QLineEdit.EchoMode
        self.setEchoMode(mode.Password)
        show.toggled.connect(lambda on: self.setEchoMode(mode.Normal if on else mode.Password))
        return row(self, show, grow=self)

    def value(self) -> bytes:
        """It is empty while nothing is typed. Raises BadInput."""
        try:
            return parse_hex(self.text()) if self.text().strip() else b""
        except BadInput:  # its message would show the secret
            raise BadInput(tr("Type it as pairs of hex digits.")) from None
