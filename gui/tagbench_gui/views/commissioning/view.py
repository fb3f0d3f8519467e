"""Leads through the four steps, and runs their jobs."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import AbstractAsyncContextManager, nullcontext, suppress
from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget, QTabBar

from tagbench.errors import PortLost
from tagbench.files.journal import DONE, DoorTest, Entry, Journal
from tagbench.files.profile import profile_text, schema_for
from tagbench.jobs.doors.door import peek_at_door
from tagbench.jobs.settings.commission.at_the_door import (
    connected_to,
    open_reader_of,
    record_settings,
)
from tagbench.jobs.settings.commission.record import add_by_hand, entry_like, open_run, profile_from
from tagbench.jobs.settings.commission.run import Commission
from tagbench.jobs.settings.commission.site_keys import SiteKeys, record_key
from tagbench.jobs.settings.profiles import open_profile
from tagbench.link.port import name_of
from tagbench.reader.reader import Reader
from tagbench.text import tr
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.door_state import DoorState
from tagbench_gui.app.session import Session
from tagbench_gui.app.style import GAP, PADDING
from tagbench_gui.app.theme import Tone
from tagbench_gui.views.commissioning.door_test import DoorTestPanel
from tagbench_gui.views.commissioning.handover_step import HandoverStep
from tagbench_gui.views.commissioning.home_entries import HomeEntries
from tagbench_gui.views.commissioning.logo import open_logo
from tagbench_gui.views.commissioning.profile_step import ProfileStep
from tagbench_gui.views.commissioning.readers_step import ReadersStep
from tagbench_gui.views.commissioning.report import save_report
from tagbench_gui.views.commissioning.review_step import ReviewStep
from tagbench_gui.views.commissioning.run_file import RunFile, last_run, runs_folder
from tagbench_gui.views.commissioning.step import Step
from tagbench_gui.views.view import View
from tagbench_gui.widgets.dialogs import Question, confirm, file_to_open
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import Action, button, column, label, row


class CommissioningView(View):
    icon = "building"

    def __init__(self, context: AppContext, sessions: Callable[[], list[Session]]) -> None:
        super().__init__()
        self.setWindowTitle(tr("Commissioning"))
        self._context, self._sessions = context, sessions
        self.bar = JobBar(context.tasks)
        self.file = RunFile(self)
        self.file.edited.connect(self.bar.notice.clear_success)  # a saved report is out of date
        self.file.settled.connect(self._show)
        self.file.failed.connect(self.bar.notice.fail)
        search = self._job(self._search)
        self.profile_step = ProfileStep(
            go_on=lambda: self._go_to(self.readers_step),
            from_reader=lambda session: self.bar.run(partial(self._use_reader, session)),
            from_file=self._job(self._choose_profile),
            resume=self._job(self._choose_run),
            report_only=lambda: self._go_to(self.handover_step),
        )
        self.readers_step = ReadersStep(context, search)
        self.review_step = ReviewStep(self._job(self._write), search, self._job(self._add_key))
        self.handover_step = HandoverStep(
            save_report=self._job(self._save_report),
            search_again=self._search_again,
            add_reader=lambda session: self.bar.run(partial(self._add_by_hand, session)),
            remove=lambda entry: self.bar.run(partial(self._remove, entry)),
            choose_logo=self._job(self._choose_logo),
            test_panel=lambda entry: DoorTestPanel(
                context, self.bar, self.journal, entry, self._reader_of
            ),
        )
        self.handover_step.edited.connect(self.file.note_edit)
        self.new_run = button(tr("New run"), self._job(self._start_new_run))
        self._lay_out()
        self.bar.changed.connect(self._show)
        self._set_journal(self.journal, None)
        context.reader_changes.key_stored.connect(self._note_key)
        context.reader_changes.writing_settings.connect(self._end_tests_of)
        context.tasks.start(self._take_letterhead(), self)

    def _lay_out(self) -> None:
        self.tabs, self._stack = QTabBar(expanding=False, drawBase=False), QStackedWidget()
        self.tabs.setAccessibleName(tr("Steps"))
        steps = {
            tr("Profile"): self.profile_step,
            tr("Readers"): self.readers_step,
            tr("Review"): self.review_step,
            tr("Hand over"): self.handover_step,
        }
        for number, (title, step) in enumerate(steps.items(), 1):
            self.tabs.addTab(f"{number}  {title}")
            self._stack.addWidget(step)
        self.tabs.currentChanged.connect(self._stack.setCurrentIndex)
        self.tabs.tabBarClicked.connect(self.bar.notice.clear)
        self.tabs.tabBarClicked.connect(self._show)
        step = self.readers_step
        for choice in (step.one_each, step.bus, step.plugged_in, step.count_up):
            choice.toggled.connect(self._drop_review)
        step.first.valueChanged.connect(self._drop_review)
        step.ports.list.itemChanged.connect(self._drop_review)
        top, bottom = row(self.tabs, self.new_run, grow=self.tabs), column(self.bar)
        top.setContentsMargins(PADDING, GAP, PADDING, 0)
        bottom.setContentsMargins(PADDING, 0, PADDING, GAP)
        layout = column(top, self._stack, bottom, grow=self._stack)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        self.setLayout(layout)

    def showEvent(self, event: QShowEvent) -> None:
        """Readers may have been connected, and plots made, while the view was hidden."""
        ports = self.readers_step.ports
        for session in self._sessions():
            port = session.port
            ports.add(port, session.name, ticked=False)
        self._context.tasks.start(ports.refresh(), self)
        self.file.take_plots(self._context.plots)
        self._context.tasks.start(self._end_outdated_tests(), self)
        self._show()

    @property
    def journal(self) -> Journal:
        return self.file.journal

    @property
    def subtitle(self) -> str:
        entries = self.journal.entries
        if not entries:
            return tr("Not started")
        done = sum(entry.state == DONE for entry in entries)
        return tr("{done} of {count} set up", done=done, count=len(entries))

    @property
    def unsaved(self) -> bool:
        return self.file.unsaved

    async def release(self) -> None:
        self.file.close()
        self._context.reader_changes.disconnect(self)

    async def use_profile(self, path: Path) -> None:
        profile = await asyncio.to_thread(open_profile, path)
        self._set_profile(
            path.name, profile_text(profile, schema_for(profile.family, profile.model))
        )
        self.bar.notice.say("\n".join(profile.notes), Tone.WARNING)

    async def resume(self, path: Path) -> None:
        journal = await asyncio.to_thread(open_run, path)
        if await self._may_leave_run():
            self._set_journal(journal, path)
            self._go_to(self.handover_step)

    def _job(self, job: Callable[[], Awaitable[object]]) -> Action:
        return lambda: self.bar.run(job)

    def _go_to(self, step: Step) -> None:
        self._show()
        self.tabs.setCurrentIndex(self._stack.indexOf(step))
        self.tabs.setFocus()

    def _show(self) -> None:
        sessions, busy, writing = self._sessions(), self.bar.busy, self.bar.writing
        self.profile_step.show_run(self.journal, sessions, self.file.locked)
        self.readers_step.show_run(self.journal, self.file.locked)
        self.handover_step.show_run(sessions, busy, writing)
        if self.review_step.has_news:
            self.handover_step.hold_back()
        self.readers_step.setEnabled(not busy)
        self.review_step.setEnabled(not busy)
        self.tabs.setTabEnabled(1, bool(self.journal.profile))
        self.tabs.setTabEnabled(2, self.review_step.review is not None)
        self.new_run.setEnabled(not busy and bool(self.journal.profile or self.journal.entries))
        self.retitled.emit()
        if self._home.update():
            for session in sessions:
                session.changed.emit()

    def _set_journal(self, journal: Journal, path: Path | None) -> None:
        self.file.switch_to(journal, path)
        self._keys, self._home = SiteKeys(), HomeEntries(self._context.preferences, journal)
        self.handover_step.set_journal(journal)
        self.readers_step.set_first_address(journal.first_address)
        self._drop_review()

    def _set_profile(self, name: str, text: str) -> None:
        self.journal.profile_name, self.journal.profile = name, text
        self._drop_review()
        self._go_to(self.readers_step)

    def _drop_review(self) -> None:
        """A review holds only for the choices that it was made with."""
        self.review_step.show_review(None)
        self._show()

    async def _choose_profile(self) -> None:
        if path := await file_to_open(self, tr("Choose a profile")):
            await self.use_profile(path)

    async def _use_reader(self, session: Session) -> None:
        with self.bar.working(tr("Reading the settings")):
            self._set_profile(session.name, await profile_from(session.reader))

    async def _choose_run(self) -> None:
        if path := await file_to_open(self, tr("Resume a run"), runs_folder()):
            await self.resume(path)

    async def _may_leave_run(self) -> bool:
        self.file.save_edits()
        text = tr("Your entries for the report are not saved, and will be lost.")
        return not self.file.unsaved or await confirm(self, self.title, text, tr("Discard"))

    async def _start_new_run(self) -> None:
        if await self._may_leave_run():
            earlier = self.file.path
            self._context.plots.clear()
            self._set_journal(
                Journal(installer=self.journal.installer, logo=self.journal.logo), None
            )
            self._go_to(self.profile_step)
            if earlier:
                self.bar.notice.say(tr("The last run is kept in {file}.", file=earlier))

    def _commission(self) -> Commission:
        context, path = self._context, self.file.choose_path()
        return Commission(
            context.links, self.journal, path, self._show, context.readers, self._keys
        )

    def _search_again(self) -> None:
        self._go_to(self.readers_step)
        if self.readers_step.ports.chosen():
            self.bar.run(self._search)

    async def _search(self) -> None:
        step = self.readers_step
        ports = step.chosen_ports()
        if not self.file.locked:
            self.journal.first_address = step.first_address
            for entry in self.journal.entries:
                if not entry.by_hand:
                    entry.address = None
        with self.bar.working(tr("Searching")):
            review = await self._commission().review(ports, step.bus.isChecked(), self.bar.progress)
        self.review_step.show_review(review, step.plugged_in.isChecked())
        self._go_to(self.review_step)

    async def _write(self) -> None:
        review, job = self.review_step.review, self._commission()
        assert review
        try:
            with self.bar.working(tr("Writing"), writing=True):
                self._go_to(self.handover_step)
                self._drop_review()
                await job.write(review, self.bar.progress)
                if self.readers_step.plugged_in.isChecked():
                    self.bar.cancel_button.setText(tr("Finish"))
                    doubtful = await job.as_plugged_in(review.candidates[0].port, self.bar.progress)
                    self.review_step.show_review(doubtful, goes_on=True)
                    self._go_to(self.review_step)
                    text = tr("Tagbench cannot tell whether this is a new reader. Please decide.")
                    self.bar.notice.say(text, Tone.WARNING)
        except asyncio.CancelledError:
            self.bar.notice.say(tr("Stopped. Nothing more is written."))
            raise
        finally:
            self.bar.cancel_button.setText(tr("Cancel"))
            for session in self._sessions():
                if entry_like(self.journal, session.reader):
                    since = tr("The reader has been commissioned since the last test.")
                    DoorState.of(session).distrust(since)
                session.changed.emit()

    async def _add_by_hand(self, session: Session) -> None:
        if known := entry_like(self.journal, session.reader):
            text = tr("This reader looks like “{name}” of this run.", name=known.title)
            choices = [tr("Read it again"), tr("Add it as another reader")]
            choice = await Question(self, self.title, choices, label(text, wrap=True)).answer()
            if choice is None:
                return
            known = known if choice == 0 else None
        with self.bar.working(tr("Reading the settings")):
            await add_by_hand(self.journal, session.reader, session.own_name, known)
        self._drop_review()
        self.file.save()

    async def _remove(self, entry: Entry) -> None:
        text = tr(
            "“{name}” will not be in the report. The reader stays as it is.", name=entry.title
        )
        if not entry.model or await confirm(self, tr("Remove from the run"), text, tr("Remove")):
            self.journal.entries.remove(entry)
            self._drop_review()
            self.file.save()

    async def _add_key(self) -> None:
        await self.review_step.add_key()

    async def _choose_logo(self) -> None:
        if path := await file_to_open(self, tr("Choose a logo")):
            self.handover_step.set_logo(open_logo(path))

    def _reader_of(self, entry: Entry) -> AbstractAsyncContextManager[Reader]:
        if reader := open_reader_of(self.journal, entry, self._context.readers()):
            return nullcontext(reader)
        ticked = (port for port in self.readers_step.ports.chosen() if name_of(port) == entry.port)
        return connected_to(self._context.links, entry, next(ticked, entry.port))

    async def _take_letterhead(self) -> None:
        """Begin with the installer's name and logo of the last run."""
        journal, last = self.journal, await asyncio.to_thread(last_run)
        if last and journal is self.journal:
            journal.installer = journal.installer or last.installer
            journal.logo = journal.logo or last.logo
            self.handover_step.set_journal(journal)
            self._show()

    def _entries_of(self, reader: Reader) -> list[Entry]:
        """It may be any of several twins that were set up on one port, unless one is under test."""
        journal, panel = self.journal, self.handover_step.door_test
        found = [each for each in journal.entries if open_reader_of(journal, each, [reader])]
        return [panel.entry] if panel and self.bar.busy and panel.entry in found else found

    def _note_key(self, reader: Reader, slot: str) -> None:
        if len(entries := self._entries_of(reader)) == 1:
            record_key(entries[0], slot)
        self._end_tests_of(reader)

    def _end_tests_of(self, reader: Reader) -> None:
        for entry in self._entries_of(reader):
            entry.door_test = DoorTest()
            self.file.note_edit()
            self._show()

    async def _end_outdated_tests(self) -> None:
        """Enter what has changed in the open readers since their door tests."""
        for entry in [each for each in self.journal.entries if each.state == DONE]:
            reader = open_reader_of(self.journal, entry, self._context.readers())
            with suppress(PortLost):
                door = await peek_at_door(reader) if reader else None
                if door and record_settings(entry, door):
                    self.file.note_edit()
                    self._show()

    async def _save_report(self) -> None:
        await self._end_outdated_tests()
        if path := await save_report(self, self.journal, self.handover_step.plots_left_out):
            self.bar.notice.say(tr("Saved {file}.", file=path), Tone.DONE)
