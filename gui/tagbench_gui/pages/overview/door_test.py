"""Tests a badge at this reader, and mends what keeps the door shut."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton

from tagbench.jobs.doors.try_badge import try_badge
from tagbench.jobs.settings.job import SettingsJob
from tagbench.text import tr
from tagbench_gui.app.door_state import DoorState
from tagbench_gui.app.session import Session
from tagbench_gui.app.theme import Tone
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import button, entry, primary
from tagbench_gui.widgets.reader_keys import ask_and_store_key
from tagbench_gui.widgets.settings_review import review, write_settings
from tagbench_gui.widgets.verdict import VerdictView

_EXPECTED_WIDTH = 240


class DoorTest(VerdictView):
    settings_read = Signal()
    """The test has read or changed the reader's settings."""
    card_output_wanted = Signal()

    def __init__(self, session: Session, bar: JobBar) -> None:
        hint = tr("The reader is paused while the badge is read. Then it sends the badge, which "
                  "may open the door.")  # fmt: skip
        self.start = primary(button(tr("Test a badge"), lambda: bar.run(self._test), hint))
        self.expected = entry(tr("Expected number"), tr("Expected number (optional)"))
        self.expected.setMaxLength(200)
        self.expected.setFixedWidth(_EXPECTED_WIDTH)
        self.to_card_output = QPushButton(tr("Card output"))
        super().__init__(self.to_card_output, self.start, self.expected)
        self._session, self._bar, self._state = session, bar, DoorState.of(session)
        self._testing = False
        self.expected.returnPressed.connect(self.start.click)
        self.expected.textEdited.connect(self._state.expect)
        self.to_card_output.clicked.connect(self.card_output_wanted)
        self.keys.clicked.connect(lambda: bar.run(self._store_key))
        self.mend.clicked.connect(lambda: bar.run(self._mend))
        self._state.changed.connect(self._show)
        session.resume_requested.connect(self._end_test)
        bar.changed.connect(self._enable)
        self._show()

    def _show(self) -> None:
        state = self._state
        if self._testing:
            return
        verdict = state.verdict
        if verdict:
            self.show_verdict(verdict)
        elif state.why_ended:
            self.show_none(tr("Test the badge again"), state.why_ended)
        else:
            detail = tr("Test one to see the number that this reader sends for it, or why none.")
            self.show_none(tr("No badge has been tested"), detail)
        self.to_card_output.setVisible(bool(verdict and verdict.needs_other_output))

    def _enable(self) -> None:
        for widget in (self.start, self.keys, self.mend):
            widget.setEnabled(not self._bar.busy)

    def _end_test(self) -> None:
        if self._testing:
            self._bar.cancel()

    async def _test(self) -> None:
        session, state = self._session, self._state
        self._testing = True
        self.to_card_output.hide()
        state.drop_verdict()
        self.show_none(tr("Testing the badge"), tone=Tone.INFO)
        try:
            with self._bar.working(tr("Testing the badge"), writing=True):
                tested = await try_badge(
                    session.reader, credentials=session.context.credentials, on_step=self.show_step
                )
                await session.reader.tag_access.pause.withdraw()
            state.take_verdict(*tested)
        finally:
            self._testing = False
            self._show()
        self.settings_read.emit()

    async def _store_key(self) -> None:
        door = self._state.door
        use = door.sender.key_use(door.settings) if door else None
        session = self._session
        if await ask_and_store_key(self, session.context, self._bar, session.reader, use):
            await self._test()

    async def _mend(self) -> None:
        assert self.verdict
        with self._bar.working(tr("Reading the settings")):
            job = await SettingsJob.prepare(self._session.reader, self.verdict.mend)
        intro = " ".join(self.verdict.explanation)
        if await review(self, job.plan, [tr("Save in reader")], (), intro, self._session) == 0:
            outcome, tone = await write_settings(self, self._session, self._bar, job)
            if tone is not Tone.DONE:  # a success shows in the verdict
                self._bar.notice.say(outcome, tone)
            await self._test()
