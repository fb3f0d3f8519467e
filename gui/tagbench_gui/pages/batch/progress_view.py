"""A batch at work: the next row, the last tag's result, and what is done and left."""

import re
from functools import partial

from PySide6.QtWidgets import QCheckBox, QProgressBar, QSizePolicy, QWidget

from tagbench.errors import TagbenchError
from tagbench.files.batch_record import Event, Step
from tagbench.jobs.batch import log
from tagbench.jobs.batch.batch import Batch
from tagbench.jobs.batch.ledger import RowState
from tagbench.jobs.tags.review import protection_lines
from tagbench.tags.memory import spans
from tagbench.text import plural, tr
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.batch.scan_entry import ScanEntry
from tagbench_gui.pages.batch.tables import EVENT_TONES, BatchTables
from tagbench_gui.widgets.cards import Answer, page_body
from tagbench_gui.widgets.layout import button, column, label, primary, row
from tagbench_gui.widgets.notice import Notice

_LONGEST_HEADLINE, _TABLE_LINES = 120, 9
_UNBREAKABLE = re.compile(r"[^\s/]{24}(?=[^\s/])")


class ProgressView(QWidget):
    """The page connects its buttons."""

    def __init__(self, batch: Batch) -> None:
        super().__init__()
        self.batch = batch
        self._is_running = False
        self.toggle = primary(button("", lambda: None))
        self.leave = button(tr("Close"), lambda: None, tr("It can be opened again later."))
        self.again = button(tr("Do again…"), lambda: None, tr("Put this row on another tag."))
        self.skip = button(tr("Skip"), lambda: None, tr("Leave this row out."))
        self.save = button(tr("Save as CSV…"), lambda: None)
        self.answer = Answer(self.leave, self.toggle)
        self.scan = ScanEntry()
        self.result, self.trouble, self.unfinished = Notice(), Notice(), Notice()
        self._meter, self.counts = QProgressBar(textVisible=False), label()
        self._meter.setFixedHeight(8)
        self._meter.setAccessibleName(tr("Batch"))
        self.tables = BatchTables(batch)
        self.tables.setMinimumHeight(_TABLE_LINES * self.fontMetrics().height())
        self.tables.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        self.overwrite = QCheckBox(tr("Overwrite tags that hold data"))
        self.overwrite.setChecked(batch.overwrite)
        self.overwrite.toggled.connect(partial(setattr, batch, "overwrite"))
        self._terms = label(dim=True, wrap=True)
        body = page_body(
            *(self.answer, self.scan, self.trouble, self.result, self.unfinished),
            row(self.counts, self._meter, self.overwrite, grow=self._meter),
            self.tables,
            row(self._terms, self.again, self.skip, self.save, grow=self._terms),
            grow=self.tables,
        )
        layout = column(body)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.scan.setVisible(batch.setup.takes_scans)
        self.scan.scanned.connect(self._take_scan)
        self.tables.rows.selectionModel().selectionChanged.connect(self._enable)
        self.tables.currentChanged.connect(self._enable)
        batch.on_step = self._take_step
        self.refresh(is_running=False)

    @property
    def chosen_row(self) -> int | None:
        rows = self.tables.rows
        return (
            next(iter(rows.selected_rows()), None) if self.tables.currentWidget() is rows else None
        )

    def show_writing(self, row: int) -> None:
        """The last tag's green must not be taken for this one's."""
        self.result.say(tr("Writing row {n}. Leave the tag where it is.", n=row + 1))

    def end_live_notices(self) -> None:
        self.trouble.clear()
        if self.result.tone is Tone.INFO:
            self.result.clear()

    def show_result(self, step: Step) -> None:
        self.result.say(" ".join(log.result_in_words(step)).strip(), EVENT_TONES[step.event])
        self.refresh(self._is_running)

    def refresh(self, is_running: bool) -> None:
        self._is_running, batch, ledger = is_running, self.batch, self.batch.ledger
        self.answer.say(*self._answer())
        self.toggle.setText(tr("Stop") if is_running else tr("Go on"))
        self.toggle.setVisible(not batch.is_done)
        self.leave.setVisible(not is_running)
        self.counts.setText(log.progress_in_words(ledger))
        self._meter.setRange(0, max(1, ledger.done_count + ledger.left_count))
        self._meter.setValue(ledger.done_count)
        self.unfinished.say(log.unfinished_in_words(ledger), Tone.WARNING)
        terms = [f"{batch.setup.name}."]
        terms += protection_lines(batch.protection) if batch.protection else ()
        self._terms.setText(" ".join(terms))
        self._enable()

    def _answer(self) -> tuple[str, str, Tone | None]:
        ledger = self.batch.ledger
        if self.batch.is_done:
            states = set(map(ledger.state, range(len(ledger.rows))))
            if states == {RowState.WRITTEN}:
                return tr("Every row is on a tag"), tr("Each was read back."), Tone.DONE
            doubt = tr("Some rows were skipped, or could not be verified in full.")
            return tr("The batch has ended"), doubt, Tone.WARNING
        if not self._is_running:
            return tr("Stopped"), tr("No tag is written until you go on."), Tone.LACKING
        if (number := ledger.next_row) is not None:
            content = _as_headline(self.tables.content_of(number))
            return content, tr("Next is row {n}. Place a tag on the reader.", n=number + 1), None
        if self.batch.setup.takes_scans:
            return tr("Scan the next barcode"), tr("Then place its tag on the reader."), None
        advice = tr("If such a tag is lost or faulty, select its row and do it again.")
        return tr("Only half-written tags are left"), advice, Tone.WARNING

    def _take_step(self, step: Step) -> None:
        self.tables.take(step)
        if step.uid == b"":  # a tag's steps end in a result, which refreshes
            self.refresh(self._is_running)

    def _take_scan(self, barcode: str) -> None:
        steps, refusal = self.batch.ledger.steps, ""
        count = len(steps)
        try:
            self.batch.add_scan(barcode)
        except TagbenchError as error:
            refusal = str(error)
        skipped = [(each.row or 0) + 1 for each in steps[count:] if each.event is Event.SKIPPED]
        text = plural(
            "Row {n} got no tag, and is skipped.", "Rows {n} got no tag, and are skipped."
        )
        sentences = [refusal, tr(text, n=spans(skipped)) if skipped else ""]
        self.result.say(" ".join(sentences).strip(), Tone.ERROR if refusal else Tone.WARNING)

    def _enable(self) -> None:
        state = None if self.chosen_row is None else self.batch.ledger.state(self.chosen_row)
        self.again.setEnabled(state not in (None, RowState.OPEN))
        self.skip.setEnabled(state in (RowState.OPEN, RowState.BEGUN))


def _as_headline(content: str) -> str:
    """Keep the end, where rows differ, and let a long word wrap."""
    line = " ".join(content.split())
    line = line if len(line) <= _LONGEST_HEADLINE else "…" + line[-_LONGEST_HEADLINE:]
    return _UNBREAKABLE.sub("\\g<0>\u200b", line)
