"""A small light with its state in words beside it."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

_SIZE = 12


class Lamp(QLabel):
    def __init__(self, colour: str = "#2e9e4f") -> None:
        super().__init__()
        self._colour, self.lit = QColor(colour), False
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setContentsMargins(_SIZE + 7, 0, 0, 0)

    def set(self, lit: bool, text: str) -> None:
        self.setText(text)
        if lit != self.lit:
            self.lit = lit
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(self.palette().placeholderText().color())
            painter.setBrush(self._colour if self.lit else Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QRectF(1, (self.height() - _SIZE) / 2, _SIZE, _SIZE))
