"""The entry for a card: its UID is typed, or taken from the tag on the reader."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from tagbench.errors import BadInput
from tagbench.hexbytes import to_hex
from tagbench.tags.memory import Memory
from tagbench.tags.numbers import UidReading, uid_readings
from tagbench.tags.tag import Tag
from tagbench.text import tr
from tagbench_gui.widgets.layout import (
    button,
    entry,
    row,
)

Card = tuple[Tag, Memory | None]
_EXAMPLE = "5A3C91E7"


class CardEntry(QWidget):
    """A UID that is typed, or taken from the tag on the reader."""

    changed = Signal()
    wanted = Signal()

    def __init__(self, why_not: str) -> None:
        super().__init__()
        self._taken: Card | None = None
        self.uid = entry(tr("UID"), tr("UID, such as {uid}", uid=_EXAMPLE), fixed=True)
        self.uid.textChanged.connect(self.changed)
        hint = why_not or tr("Take the UID of the tag on the reader.")
        self.take = button(tr("From reader"), self.wanted.emit, hint)
        self.take.setEnabled(not why_not)
        layout = row(self.uid, self.take, grow=self.uid)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def put(self, card: Card) -> None:
        self._taken = card
        self.uid.setText(to_hex(card[0].uid))
        self.changed.emit()

    def card(self) -> Card | None:
        """Return the card, or None if none is entered. Raises BadInput."""
        readings = self.readings()
        if readings and len(readings[0].uid) < 4:
            raise BadInput(readings[0].why_no_settings())
        return self.card_for(readings[0]) if readings else None

    def note(self) -> str:
        """Say how the typed text was read, unless that is obvious. Raises BadInput."""
        return self.readings()[0].note if self.card() else ""

    @property
    def taken(self) -> Card | None:
        """The card that was last taken from the reader."""
        return self._taken

    def readings(self) -> list[UidReading]:
        """Return the ways to read what is entered, the likeliest first. Raises BadInput."""
        if self._taken and self.uid.text() == to_hex(self._taken[0].uid):
            return [UidReading(self._taken[0].uid)]
        return uid_readings(self.uid.text()) if self.uid.text().strip() else []

    def card_for(self, reading: UidReading) -> Card:
        if self._taken and self._taken[0].uid == reading.uid:
            return self._taken
        return reading.tag, None
