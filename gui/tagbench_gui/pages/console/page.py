"""The console: any command of the manual, raw bytes, or APDUs."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSizePolicy,
    QTabWidget,
    QWidget,
)

from tagbench.commands.card.apdus import answer_to
from tagbench.commands.command import AnyCommand, Effect
from tagbench.errors import NeedsConfirmation
from tagbench.hexbytes import parse_hex, to_hex
from tagbench.jobs.readers.command_groups import CommandGroup, group_of
from tagbench.jobs.readers.console import Outcome, run_command, run_raw, send_apdu
from tagbench.jobs.tags.inventory import inventory
from tagbench.link.traffic import Kind, Traffic
from tagbench.reader.ability import Ability
from tagbench.text import printable, tr
from tagbench_gui.app.door_state import DoorState
from tagbench_gui.app.session import Session
from tagbench_gui.app.style import PADDING
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.console.command_list import CommandList
from tagbench_gui.pages.console.form import CommandForm
from tagbench_gui.pages.page import Page
from tagbench_gui.widgets.cards import Answer, Card, CardColumns, page_body
from tagbench_gui.widgets.dialogs import confirm
from tagbench_gui.widgets.frame_view import FrameView
from tagbench_gui.widgets.job_footer import above_job_bar
from tagbench_gui.widgets.layout import (
    boxed,
    button,
    column,
    entry,
    heading,
    label,
    offer,
    primary,
    row,
    scrolled,
    tip,
)
from tagbench_gui.widgets.notice import Notice

T = TypeVar("T")
_MOST_HISTORY = 500
_COMMAND, _RAW, _APDU = range(3)


@dataclass(frozen=True)
class _Sent:
    show: Callable[[], None]
    recall: Callable[[], None]


class ConsolePage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._send_buttons: list[QPushButton] = []
        """One for each tab."""
        self._uids: list[bytes] = []
        self._sent: list[_Sent] = []
        self.raw = entry(tr("Raw bytes"), tr("command and data in hex"), fixed=True)
        self.apdu = entry("APDU", "00 A4 04 00 07 D2 76 00 00 85 01 01 00", fixed=True)
        self.tabs = QTabWidget()
        self.tabs.addTab(self._command_tab(), tr("Command"))
        raw_help = (
            tr("Type the command's code and its data. Address, length and checksum are added.")
            if self.reader.channel.dialect.requests
            else tr("Type a whole APDU, or an escape. Nothing is added.")
        )
        self.tabs.addTab(self._line_tab(self.raw, raw_help, self._send_raw), tr("Raw bytes"))
        no_apdu = self.reader.why_not(Ability.APDU)
        apdu_help = tr("The card is activated for you, and long messages are chained both ways.")
        self.tabs.addTab(self._line_tab(self.apdu, no_apdu or apdu_help, self._send_apdu), "APDU")
        self.apdu.setEnabled(not no_apdu)
        self._send_buttons[_APDU].setEnabled(not no_apdu)
        offer(self, QKeySequence.StandardKey.Find, self._focus_search)
        offer(self, "Ctrl+Return", lambda: self._send_buttons[self.tabs.currentIndex()].click())
        self.history = QListWidget()
        self.history.setAccessibleName(tr("History"))
        self.history.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.history.setMinimumHeight(50)
        self.history.currentRowChanged.connect(self._show_answer)
        self.history.itemActivated.connect(lambda: self._sent[self.history.currentRow()].recall())
        self.answer, self.outcome = FrameView(), Answer()
        self.answer.fields.empty_text = tr("The reader's answer appears here, field by field.")
        self._say(tr("Send any command from the manual"))
        self.bar.changed.connect(self._on_job_changed)
        self.tabs.setMinimumHeight(17 * self.fontMetrics().lineSpacing())
        self.history.setToolTip(tip(tr("Double-click to use one again.")))
        results = CardColumns(
            Card(tr("History"), self.history, grow=self.history),
            Card(tr("Answer"), self.answer, grow=self.answer),
            narrowest=300,
        )
        for part in (self.history, self.answer.fields, self.commands):
            part.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.answer.fields.setMinimumHeight(4 * self.fontMetrics().lineSpacing())
        work = column(Card("", self.tabs, grow=self.tabs), results)
        work.setSpacing(PADDING)
        work.setStretch(0, 3)
        work.setStretch(1, 2)
        self.setLayout(above_job_bar(page_body(self.outcome, work, grow=work), self.bar))
        self.choose(self.reader.channel.dialect.first_query)

    async def watch(self) -> None:
        """Keep a card active between APDUs, even on a reader in scan mode."""
        async with self.reader.tag_access.pause.held():
            await asyncio.Event().wait()

    def reveal(self, kind: type[AnyCommand]) -> None:
        """Choose a command of this reader's family, even one that the search hides."""
        self.search.clear()
        self.choose(kind)
        self.commands.setFocus()

    def choose(self, kind: type[AnyCommand], filled: AnyCommand | None = None) -> None:
        self.tabs.setCurrentIndex(_COMMAND)
        self.commands.mark(kind)
        self.form = CommandForm(kind, filled)
        self.form.offer(self._uids)
        self.form.submitted.connect(self.send.click)
        self._area.setWidget(boxed(column(self.form, None)))
        has, spec = self.reader.channel.has(kind), kind.spec
        self._title.setText(tr(spec.title))
        about = tr("Code {code}; manual section {section}.", code=spec.code, section=spec.section)
        self._about.setText(about if has else tr("This reader does not have the command."))
        self.send.setEnabled(has)
        overwrites = group_of(self.reader.channel.dialect, kind) is CommandGroup.WRITES
        lost = tr("What this command overwrites is lost.") if overwrites else ""
        self.warning.say(tr(spec.warning) or lost, Tone.WARNING)
        self.list_tags.setVisible(
            self.form.takes_uid and not self.reader.why_not(Ability.INVENTORY)
        )

    def _command_tab(self) -> QWidget:
        self.search = entry(tr("Search commands"))
        self.commands = CommandList(self.reader.channel)
        self.commands.chosen.connect(self.choose)
        self.search.textChanged.connect(self.commands.filter)
        self._title, self._about, self._area = (
            heading(scale=1),
            label(dim=True, wrap=True),
            scrolled(),
        )
        self._title.setWordWrap(True)
        self.send = primary(button(tr("Send"), lambda: self.bar.run(self._send_command)))
        self.list_tags = button(tr("List the tags"), lambda: self.bar.run(self._list_tags))
        self._send_buttons.append(self.send)
        self.warning = Notice()
        left = column(self.search, self.commands)
        right = column(
            self._title,
            self._about,
            self.warning,
            self._area,
            row(self.list_tags, None, self.send),
            grow=self._area,
        )
        halves = row(left, right)
        halves.setStretch(0, 2)
        halves.setStretch(1, 3)
        return boxed(halves, 6)

    def _line_tab(self, line: QLineEdit, about: str, job: Callable[[], Awaitable[None]]) -> QWidget:
        send = primary(button(tr("Send"), lambda: self.bar.run(job)))
        line.returnPressed.connect(send.click)
        self._send_buttons.append(send)
        return boxed(column(label(about, dim=True, wrap=True), row(line, send, grow=line), None), 6)

    def _focus_search(self) -> None:
        self.tabs.setCurrentIndex(_COMMAND)
        self.search.setFocus()

    def _say(self, headline: str, tone: Tone | None = None) -> None:
        limits = tr(
            "The console sends exactly what you enter. It makes no backup and reads nothing back."
        )
        self.outcome.say(headline, limits, tone)

    def _show_answer(self, history_row: int) -> None:
        if history_row < 0:
            self.answer.display_spans("", ())
        else:
            self._sent[history_row].show()

    def _on_job_changed(self) -> None:
        if self.bar.busy:  # the last answer must not pass for this command's
            self._say(tr("Send any command from the manual"))
            self.history.setCurrentRow(-1)

    async def _list_tags(self) -> None:
        with self.bar.working(tr("Looking for tags")):
            self._uids = list(map(self.reader.tags().typed_uid, await inventory(self.reader)))
        self.form.offer(self._uids)
        if not self._uids:
            self.bar.notice.say(tr("There is no tag on the reader."))

    async def _send_command(self) -> None:
        command = self.form.command()
        await self._send(
            partial(run_command, self.reader, command),
            partial(self.choose, type(command), command),
            command.body(),
            only_reads=command.spec.effect is Effect.READS,
        )

    async def _send_raw(self) -> None:
        body = parse_hex(self.raw.text())
        await self._send(
            partial(run_raw, self.reader, body), partial(self._recall, _RAW, self.raw, body), body
        )

    async def _send(
        self,
        run: Callable[[bool], Awaitable[Outcome]],
        recall: Callable[[], None],
        body: bytes,
        only_reads: bool = False,
    ) -> None:
        if not only_reads:  # first, as a command without an answer may still have been obeyed
            since = tr("A command has been sent in the console since the last test.")
            DoorState.of(self.session).distrust(since)

        async def send(confirmed: bool) -> Outcome:
            if confirmed and not self.reader.channel.dialect.on_air(body):  # a key, a restart
                self.session.context.reader_changes.writing_settings.emit(self.reader)
            return await run(confirmed)

        if not (outcome := await self._with_consent(tr("Waiting for the reader"), send)):
            return
        self.session.changed.emit()
        family = self.reader.family
        answer = Traffic(Kind.ANSWER, outcome.answers[-1], family, request=outcome.request)
        failed = bool(outcome.error) or outcome.explanation.failed
        self._remember(
            outcome.explanation.summary, failed, _Sent(partial(self.answer.display, answer), recall)
        )
        if outcome.error:
            self.bar.notice.fail(outcome.error)

    async def _send_apdu(self) -> None:
        apdu = parse_hex(self.apdu.text())
        answer = await self._with_consent(
            tr("Waiting for the card"), lambda yes: send_apdu(self.reader, apdu, confirmed=yes)
        )
        if answer is None:
            return
        said = answer_to(apdu, answer)
        spans = tuple(  # the table has the data in hex already
            s._replace(text=printable(answer[s.start : s.end])) if s.label == tr("Data") else s
            for s in said.spans
        )
        show = partial(self.answer.display_spans, to_hex(answer, " "), spans)
        recall = partial(self._recall, _APDU, self.apdu, apdu)
        text = f"APDU {to_hex(apdu[:4], ' ')}: {said.text}"
        self._remember(text, said.failed, _Sent(show, recall))

    async def _with_consent(self, step: str, send: Callable[[bool], Awaitable[T]]) -> T | None:
        """`send` is told whether the user has confirmed it. Return None if the user declines."""
        try:
            with self.bar.working(step):
                return await send(False)
        except NeedsConfirmation as caution:
            if not await confirm(self, tr("Send this command?"), caution.what, tr("Send")):
                return None
        with self.bar.working(step, writing=True):
            return await send(True)

    def _recall(self, tab: int, line: QLineEdit, data: bytes) -> None:
        self.tabs.setCurrentIndex(tab)
        line.setText(to_hex(data, " "))

    def _remember(self, text: str, failed: bool, sent: _Sent) -> None:
        self._sent = [sent, *self._sent[: _MOST_HISTORY - 1]]
        self.history.takeItem(_MOST_HISTORY - 1)
        item = QListWidgetItem((Tone.ERROR if failed else Tone.DONE).icon, text)
        item.setToolTip(tip(text))
        self.history.insertItem(0, item)
        self.history.setCurrentRow(0)
        self._say(text, Tone.ERROR if failed else Tone.DONE)
