"""Lights that show a state, always with that state in words beside them."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QLabel, QWidget

_GREEN, _AMBER = "#2e9e4f", "#d9730d"
_LEDS = {"Green": _GREEN, "Red": "#d6333f", "Blue": "#2f7fe0", "Yellow": "#e0b400"}
_BAR_WIDTH, _BAR_HEIGHT = 18, 8
_DISC, _RING = 42, 3
_FULL_CIRCLE = 360 * 16


def colour_of(output: str) -> str:
    """`output` is an output's English name, such as "Red LED"."""
    return _LEDS.get(output.split()[0], _AMBER)


class Lamp(QLabel):
    """A flat bar before a text. A circle there would pass for a radio button."""

    def __init__(self, colour: str = _GREEN) -> None:
        super().__init__()
        self._colour, self.lit = QColor(colour), False
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setContentsMargins(_BAR_WIDTH + 8, 0, 0, 0)

    def set(self, lit: bool, text: str) -> None:
        self.setText(text)
        if lit != self.lit:
            self.lit = lit
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self._colour if self.lit else self.palette().mid().color())
            top = (self.height() - _BAR_HEIGHT) / 2
            painter.drawRoundedRect(QRectF(0, top, _BAR_WIDTH, _BAR_HEIGHT), 2, 2)


class CountdownLamp(QWidget):
    """A large light, inside a ring that shrinks as its time runs out."""

    def __init__(self, colour: str) -> None:
        super().__init__()
        self._colour = QColor(colour)
        self.lit, self.share_left = False, 0.0
        self.setFixedSize(_DISC, _DISC)

    def set(self, lit: bool, share_left: float) -> None:
        if (lit, share_left) != (self.lit, self.share_left):
            self.lit, self.share_left = lit, share_left
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = QColor(self._colour)
        colour.setAlpha(255 if self.lit else 50)
        ring = QRectF(self.rect()).adjusted(_RING / 2, _RING / 2, -_RING / 2, -_RING / 2)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(self.palette().accent(), _RING))
            painter.drawArc(ring, _FULL_CIRCLE // 4, round(_FULL_CIRCLE * self.share_left))
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour)
            painter.drawEllipse(ring.adjusted(_RING + 1, _RING + 1, -_RING - 1, -_RING - 1))
