"""Writes a list to tags. After one review, each tag that is laid down gets the next row."""

import asyncio
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from PySide6.QtGui import QHideEvent, QKeySequence
from PySide6.QtWidgets import QStackedWidget

from tagbench.errors import BadInput, FileError, LoginRequired
from tagbench.files.batch_record import Step
from tagbench.files.spreadsheet import Cell
from tagbench.jobs.batch import log
from tagbench.jobs.batch.batch import Batch, BegunOtherwise
from tagbench.jobs.batch.history import earlier_batches
from tagbench.jobs.batch.order import Order
from tagbench.jobs.batch.review import check_rows
from tagbench.jobs.batch.run import BatchRun
from tagbench.jobs.batch.signal import signal_outputs
from tagbench.text import tr
from tagbench_gui.app.session import Session
from tagbench_gui.app.style import PADDING
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.batch import questions
from tagbench_gui.pages.batch.progress_view import ProgressView
from tagbench_gui.pages.batch.setup import Setup
from tagbench_gui.pages.page import Page
from tagbench_gui.widgets.csv_export import save_csv
from tagbench_gui.widgets.layout import column, offer


class BatchPage(Page):
    """It writes only while it is shown: a tag that is laid down for another page must be safe."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.is_running = False
        self.view: ProgressView | None = None
        self._writing = asyncio.Lock()
        self._open_batch = ExitStack()
        self.setup, self._stack = Setup(self.bar), QStackedWidget()
        self._stack.addWidget(self.setup)
        below = column(self.bar)
        below.setContentsMargins(PADDING, 0, PADDING, 0)
        layout = column(self._stack, below, grow=self._stack)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        self.setLayout(layout)
        offer(self.setup, "Ctrl+Return", self.setup.review.click)
        self.setup.review_requested.connect(lambda: self.bar.run(self._review))
        self.setup.open_requested.connect(lambda path: self.bar.run(partial(self._open, path)))
        session.resume_requested.connect(partial(self._set_running, False))
        self.destroyed.connect(partial(_close, self._open_batch))

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._set_running(False)

    async def watch(self) -> None:
        if not (view := self.view):
            self.setup.offer_earlier(await asyncio.to_thread(earlier_batches))
            return
        async with self._writing:
            try:
                if self.is_running:
                    await self._write(view)
            finally:
                view.end_live_notices()
                view.refresh(self.is_running)

    async def _write(self, view: ProgressView) -> None:
        def take_result(step: Step) -> None:
            if step.row is not None:
                self.session.context.reader_changes.writing_tag.emit(step.uid)
            view.show_result(step)

        try:
            run = self._new_run()
            run.on_begin, run.on_result = view.show_writing, take_result
            run.on_trouble = lambda text: view.trouble.say(text, Tone.WARNING)
            await run.write(view.batch)
        except (FileError, LoginRequired, BadInput) as error:
            view.result.fail(error)
        self.is_running = False

    def _new_run(self) -> BatchRun:
        options = self.setup.options
        credentials = [*self.session.context.credentials, *options.credentials()]
        return BatchRun(self.reader, credentials, signals=options.signals.isChecked())

    def _set_running(self, is_running: bool) -> None:
        self.is_running = is_running and self.isVisible()
        if self.view:
            self.view.refresh(self.is_running)
            if self.is_running:
                self.view.scan.setFocus()
            self.watch_anew()

    async def _review(self) -> None:
        order = self.setup.order()
        with ExitStack() as unless_shown:
            if earlier := Batch.begun_for(order):
                unless_shown.callback(earlier.close)
            if batch := await self._reviewed(order, earlier):
                unless_shown.pop_all()
                self._show(batch)
                self._set_running(not batch.is_done)

    async def _reviewed(self, order: Order, earlier: Batch | None) -> Batch | None:
        goes_on: bool | None = False
        if earlier:
            try:
                is_same, obstacle = earlier.check_same(order), ""
            except BegunOtherwise as error:
                is_same, obstacle = False, error.what
            if (goes_on := await questions.goes_on_with(self, earlier, obstacle)) is None:
                return None
            if goes_on and is_same:
                return earlier
        with self.bar.working(tr("Checking the rows")):
            checked = await check_rows(order, self.bar.progress)
            self.bar.progress(0, 0, tr("Place the first tag on the reader."))
            run = self._new_run()
            run.on_trouble = lambda text: self.bar.notice.say(text, Tone.WARNING)
            review = await run.review(checked, one_tag=True)
        if not await questions.agrees_to(self, review, self._signal_notes()):
            return None
        if earlier and not goes_on:
            earlier.set_aside()
        return Batch.start(review, review.risks, earlier if goes_on else None)

    def _signal_notes(self) -> list[str]:
        """Some readers leave an output to the host from when it is first switched."""
        if not self.setup.options.signals.isChecked():
            return []
        outputs = signal_outputs(self.reader).values()
        notes = [tr(each.note) for each in outputs if each.note and not each.timed]
        return notes if outputs else [tr("This reader has no LED or buzzer that can be switched.")]

    async def _open(self, path: Path) -> None:
        with self.bar.working(tr("Opening the list")):
            batch = await asyncio.to_thread(Batch.open, path)
        self._show(batch)

    def _show(self, batch: Batch) -> None:
        self._open_batch.callback(batch.close)
        self.view = view = ProgressView(batch)
        self._stack.addWidget(view)
        self._stack.setCurrentWidget(view)
        view.tables.rows.show_row(batch.ledger.next_row or 0)
        for control, job in (
            (view.toggle, self._toggle),
            (view.leave, self._leave),
            (view.again, partial(self._change_row, batch.do_again, tr("Do it again"))),
            (view.skip, partial(self._change_row, batch.skip, tr("Skip"))),
            (view.save, self._save),
        ):
            control.clicked.connect(lambda _=False, job=job: self.bar.run(partial(job, view)))
        offer(view, QKeySequence.StandardKey.Save, view.save.click)

    async def _toggle(self, view: ProgressView) -> None:
        if view.batch.needs_password:
            if (password := await questions.batch_password(self)) is None:
                return
            view.batch.use_password(password)
        self._set_running(not self.is_running)

    async def _change_row(
        self, change: Callable[[int], None], yes: str, view: ProgressView
    ) -> None:
        """No tag is written meanwhile. A batch that had ended does not start by itself."""
        if (row := view.chosen_row) is None:
            return
        was_running = self.is_running
        self._set_running(False)
        async with self._writing:
            step = view.batch.ledger.latest.get(row)
            if not (step and step.uid) or await questions.gives_up_tag(self, row, step.uid, yes):
                change(row)
                view.result.clear()
        self._set_running(was_running)

    async def _leave(self, view: ProgressView) -> None:
        async with self._writing:
            self._open_batch.close()
        self.view = None
        self._stack.removeWidget(view)
        view.deleteLater()
        self.setup.rows.barcode.clear()
        self.watch_anew()

    async def _save(self, view: ProgressView) -> None:
        def whole_log() -> list[list[Cell]]:
            return [[*map(tr, log.LOG_COLUMNS)], *log.log_rows(view.batch.ledger.steps)]

        plain = partial(log.tag_table, view.batch)
        if path := await save_csv(self, tr("Save the log"), "batch-log", whole_log, plain):
            self.bar.notice.say(tr("Saved {file}.", file=path), Tone.DONE)


def _close(open_batch: ExitStack, *_: object) -> None:
    open_batch.close()
