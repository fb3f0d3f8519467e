"""Says how the tags seen compare with a list, and shows the rows that are still missing."""

import asyncio
from collections.abc import Callable

from tagbench.jobs.tags.stack import StackCheck
from tagbench.text import tr
from tagbench_gui.app.theme import Tone
from tagbench_gui.widgets.csv_export import save_csv
from tagbench_gui.widgets.dialogs import Question, file_to_open
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import button, icon_button
from tagbench_gui.widgets.list_opening import opened_list
from tagbench_gui.widgets.long_table import LongTable, Row
from tagbench_gui.widgets.notice import Notice


class StackBar(Notice):
    def __init__(self, bar: JobBar, use: Callable[[StackCheck | None], None]) -> None:
        missing = button(tr("Missing…"), lambda: bar.run(self._show_missing))
        super().__init__(missing, icon_button(tr("Close the list"), self._close, "close"))
        self.missing = missing
        self._bar, self._use = bar, use
        self._stack: StackCheck | None = None

    async def open_list(self) -> None:
        path = await file_to_open(self._bar, tr("Check against a list"))
        if path and (file := await opened_list(self._bar, path)):
            with self._bar.working(tr("Opening the list")):
                self._stack = await asyncio.to_thread(
                    lambda: StackCheck(file.rows_below(file.header()))
                )
            self._use(self._stack)

    def refresh(self) -> None:
        if not (stack := self._stack):
            self.clear()
            return
        self.missing.setEnabled(bool(stack.missing_count))
        tone = Tone.WARNING if stack.unknown_count else Tone.INFO
        self.say(f"{stack.summary()} {stack.source_in_words()}", tone)

    def _close(self) -> None:
        self._stack = None
        self._use(None)

    async def _show_missing(self) -> None:
        if not (stack := self._stack):
            return
        missing, listed, title = stack.missing(), stack.listed, tr("Rows that are missing")
        table = LongTable(title, lambda n: Row([str(missing[n] + 1), *listed.rows[missing[n]]]))
        table.reset_to([tr("Row"), *listed.columns], len(missing))
        question = Question(
            self, title, [tr("Save as CSV…")], table, grow=table, decline=tr("Close")
        )
        question.resize(720, 440)
        if await question.answer() == 0 and (
            path := await save_csv(self, title, "missing", stack.missing_table)
        ):
            self._bar.notice.say(tr("Saved {file}.", file=path), Tone.DONE)
