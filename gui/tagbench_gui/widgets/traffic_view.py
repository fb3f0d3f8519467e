"""The traffic log: live in its dock, or an opened capture."""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import CancelledError
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QPaintEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QCheckBox,
    QSplitter,
    QTableView,
    QWidget,
)

from tagbench.files.clean_text import clean_text
from tagbench.files.disk import write_file
from tagbench.progress import Progress
from tagbench.text import tr
from tagbench_gui.app.tasks import Tasks
from tagbench_gui.app.theme import Tone
from tagbench_gui.app.traffic import TrafficLog
from tagbench_gui.widgets import traffic_model as columns
from tagbench_gui.widgets.dialogs import file_to_save
from tagbench_gui.widgets.frame_view import FrameView
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import add_action, button, column, entry, made, offer, row, tip
from tagbench_gui.widgets.table import paint_empty_text
from tagbench_gui.widgets.traffic_model import TrafficModel

if TYPE_CHECKING:
    from tagbench.files.hex_log import Log

_WIDTHS = {columns.TIME: 13, columns.PORT: 14, columns.DIRECTION: 4, columns.MEANING: 56,
           columns.ROUND_TRIP: 11}  # fmt: skip


class _Rows(QTableView):
    picked = Signal()
    """A row was selected. Emitted on release, so that rows do not move under the pointer."""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.model().rowCount():
            paint_empty_text(self, tr("There are no frames to show."))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if self.currentIndex().isValid():
            self.picked.emit()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        super().keyReleaseEvent(event)
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.picked.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setAutoScroll(False)  # it would scroll sideways, to show all of the cell
        super().mousePressEvent(event)
        self.setAutoScroll(True)


class TrafficView(QWidget):
    pasted = Signal(object)
    """A log was pasted from the clipboard. Carries the `Log`."""

    def __init__(self, tasks: Tasks, log: TrafficLog, live: bool) -> None:
        super().__init__()
        self.model = model = TrafficModel(log)
        self.bar = JobBar(tasks)
        self.search = entry(tr("Filter"))
        self.search.setClearButtonEnabled(True)
        self.hide_polling = QCheckBox(tr("Hide polling"))
        self.hide_polling.setChecked(model.hides_polling)
        self.show_keys = QCheckBox(tr("Show keys"))
        self.show_keys.setToolTip(tip(tr("Also in what you copy and save.")))
        self.pause = QCheckBox(tr("Pause"))
        self.table = self._table()
        self.detail = FrameView()
        self.detail.hide()
        splitter = QSplitter()
        splitter.addWidget(self.table)
        splitter.addWidget(self.detail)
        splitter.setSizes([600, 400])
        tools: list[QWidget] = [self.search, self.hide_polling, self.show_keys]
        if live:
            paste = tr("Decode another program's log from the clipboard.")
            tools += [
                self.pause,
                button(tr("Clear"), model.clear),
                button(tr("Paste log"), lambda: self.bar.run(self._paste), paste),
            ]
        tools += [
            button(tr("Copy"), self.copy),
            button(tr("Save…"), lambda: self.bar.run(self._save)),
        ]
        layout = column(row(*tools, grow=self.search), splitter, self.bar, grow=splitter)
        layout.setContentsMargins(6, 2 if live else 6, 6, 0)
        layout.setSpacing(4)
        self.setLayout(layout)
        for changed in (self.search.textChanged, self.hide_polling.toggled, self.show_keys.toggled):
            changed.connect(self._filter)
        self.pause.toggled.connect(model.pause)
        offer(self, QKeySequence.StandardKey.Find, self.search.setFocus)
        offer(self, QKeySequence.StandardKey.Save, lambda: self.bar.run(self._save))
        self._at_end = False
        if live:
            model.rowsAboutToBeInserted.connect(self._note_position)
            model.rowsInserted.connect(self._follow)

    def copy(self) -> None:
        """Copy the selected rows, or all of them, in a form that Paste log accepts."""
        chosen = sorted(index.row() for index in self.table.selectionModel().selectedRows())
        text = self.model.text
        lines = (
            f"{text(n, columns.TIME)} {text(n, columns.DIRECTION)} {text(n, columns.BYTES)}"
            f"  # {text(n, columns.MEANING)}".strip()
            for n in chosen or range(self.model.rowCount())
        )
        QApplication.clipboard().setText("\n".join(lines))

    def _table(self) -> _Rows:
        table = made(_Rows(), showGrid=False, wordWrap=False, alternatingRowColors=True)
        table.setAccessibleName(tr("Traffic"))
        table.setTabKeyNavigation(False)
        table.setModel(self.model)
        table.setMinimumHeight(60)
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.verticalHeader().hide()
        table.verticalHeader().setMinimumSectionSize(1)
        table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 4)
        header = table.horizontalHeader()
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        for number, characters in _WIDTHS.items():
            table.setColumnWidth(number, characters * table.fontMetrics().horizontalAdvance("0"))
        table.selectionModel().currentRowChanged.connect(self._chosen)
        add_action(table, tr("Copy"), self.copy, QKeySequence.StandardKey.Copy)
        add_action(table, tr("Hide"), table.selectionModel().clear, "Esc")
        return table

    def _filter(self) -> None:
        self.detail.hide()
        hide_polling, show_keys = self.hide_polling.isChecked(), self.show_keys.isChecked()
        self.model.filter(self.search.text().strip(), hide_polling, show_keys)

    def _note_position(self) -> None:
        bar = self.table.verticalScrollBar()
        self._at_end = bar.value() == bar.maximum()

    def _follow(self) -> None:
        if self._at_end:
            self.table.scrollToBottom()

    def _chosen(self, index: QModelIndex) -> None:
        self.detail.setVisible(index.isValid())
        if index.isValid():
            self.detail.display(self.model.entry(index.row()))

    async def _paste(self) -> None:
        from tagbench.jobs.readers.decode import parse_log

        text = clean_text(QApplication.clipboard().text())
        self.pasted.emit(await self._parsed(partial(parse_log, text, tr("The clipboard"), None)))

    async def load(self, parse: Callable[[Progress], "Log"]) -> None:
        """Show the log that `parse` returns, with progress and Cancel until then."""
        self.display(await self._parsed(parse))

    def display(self, log: "Log") -> None:
        """Show an opened log, and say what it was taken for and what was passed over in it."""
        from tagbench.jobs.readers.decode import taken_for

        self.model.log.entries = log.entries
        self.hide_polling.setChecked(False)
        self._filter()
        first = log.entries[:100]
        self.table.setColumnHidden(columns.TIME, all(each.time is None for each in first))
        self.table.setColumnHidden(columns.PORT, not any(each.port for each in first))
        self.table.setColumnHidden(columns.ROUND_TRIP, not any(each.round_trip for each in first))
        self.hide_polling.setVisible(any(each.polling for each in log.entries))
        if len(log.entries) == 1:  # such as an ATR, whose fields are what was asked for
            self.detail.display(self.model.shown(log.entries[0]))
            self.detail.show()
        said = " ".join([taken_for(log.kind), *log.notes])
        self.bar.notice.say(said, Tone.WARNING if log.notes else Tone.INFO)

    async def _parsed(self, parse: Callable[[Progress], "Log"]) -> "Log":
        """Run `parse` in a thread. After Cancel, its next report of progress ends it."""
        loop, ended = asyncio.get_running_loop(), threading.Event()

        def show(done: int, total: int, step: str) -> None:
            if not ended.is_set():
                self.bar.progress(done, total, step)

        def report(done: int, total: int, step: str) -> None:
            if ended.is_set():
                raise CancelledError  # asyncio's own is no Exception, and would end the worker
            loop.call_soon_threadsafe(show, done, total, step)

        try:
            with self.bar.working(tr("Reading the log")):
                return await asyncio.to_thread(parse, report)
        finally:
            ended.set()

    async def _save(self) -> None:
        from tagbench.files.capture import capture_text

        chosen = await file_to_save(self, tr("Save capture"), "capture", {tr("Capture"): ".jsonl"})
        if chosen:
            entries = map(self.model.shown, list(self.model.log.entries))
            with self.bar.working(tr("Saving")):
                await asyncio.to_thread(lambda: write_file(chosen[0], capture_text(entries)))
