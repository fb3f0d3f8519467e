"""Watches a reader at its door. The watch goes on while other pages are shown."""

import asyncio

from PySide6.QtCore import Qt

from tagbench.errors import FileError
from tagbench.files.timeline import Entry, What
from tagbench.jobs.doors.monitor import monitor
from tagbench.jobs.doors.recording import Recording, new_timeline_path
from tagbench.reader.reader import Reader
from tagbench.text import tr
from tagbench_gui.app.door_state import DoorState
from tagbench_gui.app.session import Session
from tagbench_gui.widgets.cards import Card
from tagbench_gui.widgets.layout import button, label
from tagbench_gui.widgets.notice import Notice
from tagbench_gui.widgets.timeline import TimelinePanel


class DoorWatch(Card):
    def __init__(self, session: Session) -> None:
        self._session = session
        self._task: asyncio.Task[None] | None = None
        self.start = button(tr("Watch this door"), self._start)
        self.stop = button(tr("Stop watching"), self._stop)
        self.about = label(
            tr("For faults that come and go. It records cards, inputs, damaged frames, outages and "
               "lost settings, for a day if need be. It pauses nothing and changes nothing, but it "
               "asks the reader once a second: if a controller polls on this line, use Listen "
               "only, in the Readers menu."),
            dim=True,
            wrap=True,
        )  # fmt: skip
        self.trouble, self.panel = Notice(), TimelinePanel()
        parts = self.about, self.trouble, self.panel
        super().__init__(tr("Timeline"), *parts, actions=[self.start, self.stop])
        self.panel.hide()
        self.stop.hide()

    def _start(self) -> None:
        session = self._session
        self.trouble.clear()
        try:
            recording = Recording(new_timeline_path(session.name), self._on_entry)
        except FileError as error:
            self.trouble.fail(error)
            return
        self.panel.follow(recording)
        watch = monitor(session.reader, recording, self._reconnected, session.name)
        self._task = session.context.tasks.start(watch, self)
        self._task.add_done_callback(lambda _: self._show_state(watching=False))
        self._show_state(watching=True)

    def _on_entry(self, entry: Entry) -> None:
        state = DoorState.of(self._session)
        if entry.event is What.SETTINGS_CHANGED:
            self._session.context.tasks.start(state.refresh(), self)
        elif entry.event is What.SILENCE:
            state.fell_silent()

    def _stop(self) -> None:
        if self._task:
            self._task.cancel()

    async def _reconnected(self) -> Reader:
        """The window connects a lost reader again by itself."""
        while self._session.failure:  # noqa: ASYNC110
            await asyncio.sleep(0.2)
        return self._session.reader

    def _show_state(self, *, watching: bool) -> None:
        new, old = (self.stop, self.start) if watching else (self.start, self.stop)
        new.show()
        if old.hasFocus():
            new.setFocus(Qt.FocusReason.OtherFocusReason)
        old.hide()
        self.about.hide()
        self.panel.show()
        self.panel.refresh()
        self._session.set_watched(watching)
