"""Where a batch's rows come from: a list, a counter or a barcode scanner."""

from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QSpinBox

from tagbench.errors import BadInput
from tagbench.files.row_list import HEAD_LINES, MOST_ROWS, ListFile, RowList
from tagbench.jobs.batch.order import COUNTER_COLUMN, SCAN_COLUMN, counted_rows, list_origin
from tagbench.text import tr
from tagbench_gui.pages.batch.choices import choices, show_rows
from tagbench_gui.widgets.cards import Card
from tagbench_gui.widgets.dialogs import file_to_open
from tagbench_gui.widgets.elided import ElidedLabel
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import button, entry, form, made, row
from tagbench_gui.widgets.list_opening import opened_list

LIST, COUNTER, SCANNER = range(3)
_LONGEST_CHOICE = 60


class RowsForm(Card):
    changed = Signal()

    def __init__(self, bar: JobBar) -> None:
        self._bar = bar
        self._file: ListFile | None = None
        self._path: Path | None = None
        self._rows: RowList | None = None
        self.source = choices(tr("A list (CSV)"), tr("A counter"), tr("A barcode scanner"))
        self.open = button(tr("Open…"), lambda: bar.run(self._open))
        self._name, self.header = ElidedLabel(), choices()
        self.first = entry(tr("First number"), "0001")
        self.first.setText("0001")
        self.count = made(QSpinBox(), minimum=1, maximum=MOST_ROWS, value=100)
        self.barcode = entry(tr("First barcode"), tr("Click here, then scan it"))
        self._file_row = row(self.open, self._name, grow=self._name)
        self._form = form(
            (tr("Rows from"), self.source),
            (tr("File"), self._file_row),
            (tr("Column names"), self.header),
            (tr("First number"), self.first),
            (tr("Tags"), self.count),
            (tr("First barcode"), self.barcode),
        )
        super().__init__(tr("Rows"), self._form)
        for box in (self.source, self.header):
            box.currentIndexChanged.connect(self._edited)
        for line in (self.first, self.barcode):
            line.textChanged.connect(self._edited)
        self.count.valueChanged.connect(self._edited)
        self._edited()

    @property
    def takes_scans(self) -> bool:
        return self.source.currentIndex() == SCANNER

    @property
    def origin(self) -> str:
        return list_origin(self._path) if self._path and self.source.currentIndex() == LIST else ""

    @property
    def columns(self) -> tuple[str, ...]:
        """They are known before a counter or a scanner has given a row."""
        own = {COUNTER: (COUNTER_COLUMN,), SCANNER: (SCAN_COLUMN,)}
        return own.get(self.source.currentIndex()) or self.rows().columns

    def rows(self) -> RowList:
        """Raise, with what is lacking, if there are none."""
        self._rows = self._rows or self._make_rows()
        return self._rows

    def _make_rows(self) -> RowList:
        if self.source.currentIndex() == COUNTER:
            return counted_rows(self.first.text(), self.count.value())
        if self.takes_scans:
            if not (barcode := self.barcode.text().strip()):
                raise BadInput(tr("Scan the first barcode."))
            name = tr("Scans of {date}", date=f"{datetime.now():%Y-%m-%d}")
            return RowList(name, (SCAN_COLUMN,), [[barcode]])
        if not self._file:
            raise BadInput(tr("Open a list."))
        return self._file.rows_below(self.header.currentData())

    async def _open(self) -> None:
        folder = self._path.parent if self._path else None
        path = await file_to_open(self, tr("Open a list"), folder)
        if not (path and (file := await opened_list(self._bar, path))):
            return
        self._file, self._path = file, path
        self._name.set(path.name)
        with QSignalBlocker(self.header):
            _offer_headers(self.header, file)
        self._edited()

    def _edited(self) -> None:
        source, self._rows = self.source.currentIndex(), None
        show_rows(self._form, source == LIST, self._file_row)
        show_rows(self._form, source == LIST and self._file is not None, self.header)
        show_rows(self._form, source == COUNTER, self.first, self.count)
        show_rows(self._form, source == SCANNER, self.barcode)
        self.changed.emit()


def _offer_headers(box: QComboBox, file: ListFile) -> None:
    box.clear()
    box.addItem(tr("None: every line is a row"), None)
    for place, line in enumerate(file.lines[:HEAD_LINES]):
        text = tr("Line {n}: {cells}", n=line.number, cells=", ".join(line.cells))
        box.addItem(" ".join(text.split())[:_LONGEST_CHOICE], place)
    header = file.header()
    box.setCurrentIndex(0 if header is None else header + 1)
