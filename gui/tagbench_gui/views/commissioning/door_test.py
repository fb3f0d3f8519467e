"""Tests one door of the run: Identify, present the site's badge, tick what the lock did."""

from collections.abc import Awaitable, Callable
from contextlib import AbstractAsyncContextManager

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from tagbench.files.journal import RELEASED, STAYED_SHUT, DoorTest, Entry, Journal
from tagbench.jobs.doors.door import Door
from tagbench.jobs.doors.try_badge import try_badge
from tagbench.jobs.doors.verdict import Verdict
from tagbench.jobs.readers.signals import identify
from tagbench.jobs.settings.commission.at_the_door import record_verdict
from tagbench.reader.pause import may_pause
from tagbench.reader.reader import Reader
from tagbench.text import tr
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.style import GAP, PADDING
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import button, column, entry, label, primary, row
from tagbench_gui.widgets.reader_keys import ask_and_store_key
from tagbench_gui.widgets.verdict import VerdictView

Reach = Callable[[Entry], AbstractAsyncContextManager[Reader]]


class DoorTestPanel(QWidget):
    edited = Signal()

    def __init__(
        self, context: AppContext, bar: JobBar, journal: Journal, door: Entry, reach: Reach
    ) -> None:
        super().__init__()
        self._context, self._bar, self._reach = context, bar, reach
        self._journal, self.entry = journal, door
        self._shown: DoorTest | None = None
        self._tested: tuple[Door, Verdict] | None = None
        """The verdict on show, before it is held against the expected number."""
        self.identify = button(
            tr("Identify"),
            self._job(self._identify),
            tr("The reader flashes and beeps, so that you can tell which it is."),
        )
        self.test = primary(button(tr("Test a badge"), self._job(self._test)))
        self.number = entry(tr("Expected number"), tr("optional"))
        self.number.setMaxLength(80)
        self.number.setText(journal.badge_number)
        self.number.textEdited.connect(self._take_number)
        self.verdict = VerdictView()
        self.verdict.keys.clicked.connect(self._job(self._store_key))
        self.released = QCheckBox(tr("The lock released"))
        self.stayed_shut = QCheckBox(tr("The lock stayed shut"))
        self.released.clicked.connect(lambda ticked: self._tick(RELEASED if ticked else ""))
        self.stayed_shut.clicked.connect(lambda ticked: self._tick(STAYED_SHUT if ticked else ""))
        number = label(tr("Expected number")), self.number
        layout = column(
            row(self.identify, self.test, *number, grow=self.number),
            self.verdict,
            row(self.released, self.stayed_shut, None),
        )
        layout.setContentsMargins(2 * PADDING, 0, 0, GAP)
        layout.setSpacing(GAP)
        self.setLayout(layout)
        self.refresh()

    def refresh(self) -> None:
        test, busy = self.entry.door_test, self._bar.busy
        self.released.setChecked(test.lock == RELEASED)
        self.stayed_shut.setChecked(test.lock == STAYED_SHUT)
        for part in (self.released, self.stayed_shut, self.number):
            part.setEnabled(not busy)
        if test is self._shown or busy:
            return
        self._shown, self._tested = test, None
        if test.result:
            self.verdict.show_none(tr("Tested at {time}", time=test.time), test.verdict)
        else:
            self.verdict.show_none(
                tr("No badge has been tested"),
                tr("Take a badge that must open this door. The reader is paused while it is "
                   "read, and then sends it. Tick below what the lock did."),
            )  # fmt: skip

    def _job(self, job: Callable[[Reader], Awaitable[None]]) -> Callable[[], None]:
        async def with_reader() -> None:
            may_pause.set(True)  # the panel says so
            async with self._reach(self.entry) as reader:
                await job(reader)

        return lambda: self._bar.run(with_reader)

    async def _identify(self, reader: Reader) -> None:
        await identify(reader)

    async def _test(self, reader: Reader) -> None:
        self._shown = self._tested = None
        with self._bar.working(tr("Testing the door")):
            self._tested = await try_badge(
                reader, credentials=self._context.credentials, on_step=self.verdict.show_step
            )
        self._record(*self._tested)
        self.edited.emit()

    def _record(self, door: Door, tested: Verdict) -> None:
        verdict = door.with_number_judged(tested, self._journal.badge_number.strip(), ())
        record_verdict(self.entry, door, verdict)
        self._shown = self.entry.door_test
        self.verdict.show_verdict(verdict)
        self.verdict.mend.hide()  # the profile is at fault, not this one reader

    async def _store_key(self, reader: Reader) -> None:
        assert self._tested
        door = self._tested[0]
        use = door.sender.key_use(door.settings)
        await ask_and_store_key(self, self._context, self._bar, reader, use)

    def _take_number(self, text: str) -> None:
        self._journal.badge_number, before = text, self.entry.door_test
        if self._tested and before is self._shown:
            self._record(*self._tested)
            self.entry.door_test.time, self.entry.door_test.lock = before.time, before.lock
        self.edited.emit()

    def _tick(self, lock: str) -> None:
        self.entry.door_test.lock = lock
        self.refresh()
        self.edited.emit()
