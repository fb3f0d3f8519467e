"""Findings and meaning. Choosing a line marks its bytes."""

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtWidgets import (
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from tagbench.tags.meaning.notes import Meaning, Note
from tagbench.text import tr
from tagbench_gui.theme import Tone

_PLACES = Qt.ItemDataRole.UserRole
_MOST_OPEN_CHILDREN = 10


class MeaningView(QTreeWidget):
    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Findings and meaning"))
        self.setHeaderHidden(True)
        self.setWordWrap(True)
        self.setIndentation(14)
        self.setMinimumWidth(180)
        self.setItemDelegate(_Wrapping(self))
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.currentItemChanged.connect(self._current)

    def display(self, meaning: Meaning) -> None:
        was_open = {item.text(0): item.isExpanded() for item in self.lines() if item.childCount()}
        position = self.verticalScrollBar().value()
        self.clear()
        for finding in meaning.findings:
            _add(self.invisibleRootItem(), finding).setIcon(0, Tone.WARNING.icon)
        for note in meaning.notes:
            _add(self.invisibleRootItem(), note)
        for item in self.lines():
            usual = not item.parent() and item.childCount() <= _MOST_OPEN_CHILDREN
            item.setExpanded(was_open.get(item.text(0), usual))
        self.verticalScrollBar().setValue(position)

    def lines(self) -> list[QTreeWidgetItem]:
        return self.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.scheduleDelayedItemsLayout()
        return super().viewportEvent(event)

    def _current(self, item: QTreeWidgetItem | None) -> None:
        if item and (places := range(*item.data(0, _PLACES))):
            self.chosen.emit(places)


def _add(parent: QTreeWidgetItem, note: Note) -> QTreeWidgetItem:
    item = QTreeWidgetItem(parent, [note.label + (f": {note.text[:300]}" if note.text else "")])
    item.setData(0, _PLACES, (note.places.start, note.places.stop))
    for child in note.children:
        _add(item, child)
    return item


class _Wrapping(QStyledItemDelegate):
    """A tree wraps its text, but does not make its rows tall enough for that."""

    def __init__(self, tree: QTreeWidget) -> None:
        super().__init__(tree)
        self._tree = tree

    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        depth = 1 + index.parent().isValid() + index.parent().parent().isValid()
        icon = 24 * bool(index.data(Qt.ItemDataRole.DecorationRole))
        width = self._tree.viewport().width() - depth * self._tree.indentation() - icon - 10
        box = self._tree.fontMetrics().boundingRect(
            0, 0, width, 0, Qt.TextFlag.TextWordWrap, index.data()
        )
        return QSize(width, box.height() + 4)
