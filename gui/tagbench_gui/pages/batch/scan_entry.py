"""Takes what a barcode scanner types, wherever in the window the focus is."""

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from tagbench.text import tr

_ENDINGS = ("\r", "\n", "\t")


class ScanEntry(QLineEdit):
    scanned = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Barcode"))
        self.setPlaceholderText(tr("Scan or type a barcode"))
        self.installEventFilter(self)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def _follow_focus(self, _: QWidget | None, new: QWidget | None) -> None:
        """A scan that is lost would leave the last barcode waiting for the next item's tag."""
        if new and new.window() is self.window() and not isinstance(new, QLineEdit):
            new.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if watched is not self:
            text = event.text().strip()
            if is_typed := self.isVisible() and bool(text) and text.isprintable():
                self.setFocus()
                self.insert(text)
            return is_typed
        if event.text() in _ENDINGS and (barcode := self.text().strip()):
            self.clear()
            self.scanned.emit(barcode)
            return True
        return False
