"""The list of the tags that were laid down: to save for a door system, or check against a list."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime

from PySide6.QtCore import QMimeData, Signal
from PySide6.QtGui import QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QWidget

from tagbench.chips.registry import recognise
from tagbench.errors import TagError, Unsupported
from tagbench.files.spreadsheet import clipboard_html, clipboard_text
from tagbench.jobs.tags import tag_list
from tagbench.jobs.tags.read import TagRead
from tagbench.jobs.tags.stack import StackCheck
from tagbench.jobs.tags.tag_list import (
    CHIP,
    ITEM,
    LIKENESS,
    LISTED,
    NOTE,
    NUMBER,
    STATE,
    TIME,
    UID,
    WARNING,
    Listing,
    Sighting,
    TagList,
)
from tagbench.tags.content import Content
from tagbench.tags.tag import Tag
from tagbench.text import plural, tr
from tagbench_gui.app.session import Session
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.tags.comparison_view import VERDICTS
from tagbench_gui.pages.tags.tag_view import Reading
from tagbench_gui.widgets.csv_export import save_csv
from tagbench_gui.widgets.dialogs import confirm
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import add_action, button, column, label, offer, row
from tagbench_gui.widgets.long_table import LongTable, Row
from tagbench_gui.widgets.number_form import NumberFormChoice
from tagbench_gui.widgets.stack_bar import StackBar

_NOTE_WIDTH = 110
_WORTH_KEEPING = 5
"""From so many different tags on, a list counts as work even if the user has never opened it."""
_LISTING_TONES = {Listing.KNOWN: Tone.DONE, Listing.UNKNOWN: Tone.ERROR}


class SeenList(QWidget):
    changed = Signal()

    def __init__(self, bar: JobBar, session: Session) -> None:
        super().__init__()
        self._bar, self._session = bar, session
        self.form = NumberFormChoice(bar, session)
        self.list = TagList(self.form.chosen)
        self.list.likeness = lambda tag: self._likeness(tag)[0]
        self._readings: dict[Tag, Reading] = {}
        self._unread: set[Tag] = set()
        self._pinned: Reading | None = None
        self._compared: dict[Tag, tuple[str, Tone]] = {}
        self._was_opened = self._has_news = False
        self.table = LongTable(
            tr("Tags seen"), self._row, tr("Each tag that you place on the reader adds a row.")
        )
        self.table.rows.editable = NOTE
        self.stack = StackBar(bar, self._check_against)
        self.check = button(
            tr("Check against a list…"),
            lambda: bar.run(self.stack.open_list),
            tr("Open a door system's or a library's export, and see which tags it has."),
        )
        self.add_note = button(tr("Note…"), self._edit_note, tr("Or double-click the row."))
        self.remove = button(tr("Remove"), lambda: bar.run(self._remove), tr("The selected rows"))
        self.copy = button(tr("Copy"), self._copy, tr("The whole list, for a spreadsheet"))
        self.save = button(tr("Save as CSV…"), lambda: bar.run(self._save))
        layout = column(
            row(label(tr("Card number")), self.form, None, self.check),
            self.stack,
            self.table,
            row(None, self.add_note, self.remove, self.copy, self.save),
        )
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        offer(self, QKeySequence.StandardKey.Save, self.save.click)
        add_action(self.table, "", self.remove.click, QKeySequence.StandardKey.Delete)
        self.form.changed.connect(self._use_form)
        self.table.activated.connect(self._edit_note)
        self.table.rows.edited.connect(self._noted)
        self.table.selectionModel().selectionChanged.connect(self._enable)
        self._refill()

    @property
    def sightings(self) -> list[Sighting]:
        return self.list.sightings

    @property
    def unsaved(self) -> bool:
        wanted = self._was_opened or len(self.list.tags) >= _WORTH_KEEPING
        return wanted and self._has_news and bool(self.sightings)

    def showEvent(self, event: QShowEvent) -> None:
        self._was_opened = True

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_columns()

    def add(self, tag: Tag) -> None:
        unread = Reading(Content(tag, recognise(tag), certain=tag.sak is not None))
        self.list.add(self._readings.setdefault(tag, unread).content)
        self._unread.add(tag)
        self._has_news = True
        self._refresh()
        if self.table.state() != LongTable.State.EditingState:
            self.table.show_row(len(self.sightings) - 1)

    def complete(self, tag: Tag, reading: Reading, *, is_whole: bool = False) -> None:
        """Fill in the chip, the item and the likeness from what has been read of a tag."""
        if is_whole:  # `read_others` tries fewer keys, and must not replace it
            self._unread.discard(tag)
        if reading != self._readings.get(tag):
            self._readings[tag] = reading
            self._compared.pop(tag, None)
            self.list.complete(tag, reading.content)
            self._refresh()

    async def read_others(self, tags: Iterable[Tag]) -> None:
        """Read tags that the page does not show, if the list needs their memory."""
        reader, keys = self._session.reader, self._session.context.credentials
        for tag in tags:
            if tag in self._unread and self.list.needs_reading(tag):
                self._unread.remove(tag)
                with suppress(TagError, Unsupported):
                    content = await TagRead(reader, tag.uid, keys).advance(quick=True)
                    self.complete(tag, Reading(content))

    def compare_with(self, pinned: Reading | None) -> None:
        if pinned is not self._pinned:
            self._pinned, self._compared = pinned, {}
            self._refresh()

    def _likeness(self, tag: Tag) -> tuple[str, Tone | None]:
        """Comparing is slow, so it waits until a row is shown or saved."""
        if not self._pinned:
            return "", None
        if self._pinned == self._readings[tag]:
            return tr("Pinned"), None
        if tag not in self._compared:
            words, tone = VERDICTS[self._pinned.compare(self._readings[tag]).verdict]
            self._compared[tag] = tr(words), tone
        return self._compared[tag]

    def _row(self, number: int) -> Row:
        cells, listing = self.list.cells(number), self.list.listing(number)
        tones = {
            LISTED: _LISTING_TONES.get(listing) if listing else None,
            WARNING: Tone.WARNING if cells[WARNING] else None,
            LIKENESS: self._likeness(self.sightings[number].tag)[1],
        }
        return Row([f"{c:%H:%M:%S}" if isinstance(c, datetime) else str(c) for c in cells], tones)

    def _use_form(self) -> None:
        self.list.use_form(self.form.chosen)
        self._refill()

    def _check_against(self, stack: StackCheck | None) -> None:
        self.list.check_against(stack)
        self._refill()

    def _refill(self) -> None:
        self.table.reset_to([*map(tr, tag_list.COLUMNS)], len(self.sightings))
        self._refresh()

    def _refresh(self) -> None:
        """Rows are changed in place, so that a note that is being typed is not disturbed."""
        self.table.refresh(len(self.sightings))
        self.table.widen_for(*range(len(self.sightings))[-3:])
        self.stack.refresh()
        self._fit_columns()
        self._enable()
        self.changed.emit()

    def _fit_columns(self) -> None:
        """Where room is short, the least telling columns give way. They are still exported."""
        items = self.list.has_items
        used = {ITEM: items, STATE: items, LISTED: self.list.stack, LIKENESS: self._pinned}
        shown = {place for place in range(NOTE) if used.get(place, True)}
        room = self.width() - self.table.verticalScrollBar().sizeHint().width() - _NOTE_WIDTH
        for place in (TIME, CHIP, NUMBER, UID) if items else (TIME, CHIP, UID):
            if sum(self.table.wanted_widths[each] for each in shown) > room:
                shown.remove(place)
        for place in range(NOTE):
            self.table.setColumnHidden(place, place not in shown)
        self.table.widen_for()

    def _enable(self) -> None:
        for widget in (self.add_note, self.copy, self.save):
            widget.setEnabled(bool(self.sightings))
        self.remove.setEnabled(self.table.selectionModel().hasSelection())

    def _edit_note(self) -> None:
        """Edit the selected row's note or, if none is selected, the newest row's."""
        number = next(iter(self.table.selected_rows()), len(self.sightings) - 1)
        self.table.scrollTo(note := self.table.rows.index(number, NOTE))
        self.table.edit(note)

    def _noted(self, number: int, text: str) -> None:
        self._has_news = self._has_news or text != self.sightings[number].note
        self.sightings[number].note = text

    async def _remove(self) -> None:
        numbers = set(self.table.selected_rows())
        if len(numbers) > 1 and self.unsaved:
            text = tr(
                plural(
                    "The list is not saved. Remove {count} row?",
                    "The list is not saved. Remove {count} rows?",
                    by="count",
                ),
                count=len(numbers),
            )
            if not await confirm(self, tr("Tags seen"), text, tr("Remove")):
                return
        self.list.remove(numbers)
        self._refill()
        self.table.show_row(min(min(numbers, default=0), len(self.sightings) - 1))

    def _copy(self) -> None:
        data, rows = QMimeData(), self.list.table()
        data.setText(clipboard_text(rows))
        data.setHtml(clipboard_html(rows))
        QApplication.clipboard().setMimeData(data)
        self._bar.notice.say(tr("The list is on the clipboard."), Tone.DONE)

    async def _save(self) -> None:
        count, rows = len(self.sightings), self.list
        if path := await save_csv(self, tr("Save the list"), "tags", rows.table, rows.plain_table):
            self._has_news = len(self.sightings) > count
            self._bar.notice.say(tr("Saved {file}.", file=path), Tone.DONE)
