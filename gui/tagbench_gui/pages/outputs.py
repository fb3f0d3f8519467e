"""LEDs, buzzer and relay with their time left, and the live inputs."""

import asyncio
import math
import re
import time
from functools import partial
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QPushButton,
    QSizePolicy,
)

from tagbench.errors import TagbenchError
from tagbench.jobs.readers.output_states import OutputStates, Switched
from tagbench.jobs.readers.signals import drive
from tagbench.link.port import now
from tagbench.reader.ability import Ability
from tagbench.reader.signals import LONGEST_SECONDS, RATES, Output, State
from tagbench.text import noop, tr
from tagbench_gui.app.session import Session
from tagbench_gui.app.style import GAP, PADDING
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.page import Page
from tagbench_gui.widgets.cards import Answer, Card, CardColumns, page_body
from tagbench_gui.widgets.job_footer import above_job_bar
from tagbench_gui.widgets.lamp import CountdownLamp, Lamp, colour_of
from tagbench_gui.widgets.layout import (
    Part,
    boxed,
    button,
    column,
    form,
    heading,
    label,
    offer,
    primary,
)
from tagbench_gui.widgets.notice import Notice
from tagbench_gui.widgets.table import Table

_POLL_SECONDS = 0.15
_TICK_MS = 100
_MOST_EVENTS = 200
_TEST_SECONDS = 2.0
_LASTING = {
    State.ON: noop("On until further notice"),
    State.FLASH: noop("Flashing until further notice"),
}
_TIMED = {
    State.ON: noop("On, {seconds} s left"),
    State.FLASH: noop("Flashing, {seconds} s left"),
    State.OFF: noop("Off, {seconds} s left"),
}


class _DecimalBox(QDoubleSpinBox):
    """Takes a decimal comma and a decimal point, whatever the language."""

    def validate(self, text: str, position: int) -> Any:
        mark = self.locale().decimalPoint()
        return super().validate(re.sub(r"[.,]", mark, text), position)


class _OutputDisplay:
    def __init__(self, output: Output) -> None:
        self.lamp, self.status = CountdownLamp(colour_of(output.label)), label(dim=True)

    def show(self, switched: Switched | None, unknown: bool) -> None:
        if switched is None:
            self.lamp.set(False, 0)
            self.status.setText(tr("State unknown") if unknown else tr("Not switched from here"))
            return
        state, left = switched.state, switched.seconds_left
        blink = (now() - switched.since) % 0.8 < 0.5
        lit = state is State.ON or (state is State.FLASH and blink)
        if left is None or not switched.seconds:
            self.lamp.set(lit, 0)
            self.status.setText(tr("Off") if state is State.OFF else tr(_LASTING[state]))
        else:
            self.lamp.set(lit, left / switched.seconds)
            self.status.setText(tr(_TIMED[state], seconds=math.ceil(left)))


class OutputsPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._outputs = self.reader.signals(Ability.OUTPUTS).outputs
        self._states = OutputStates()
        self._driving: dict[str, asyncio.Task[None]] = {}
        self._ticker = QTimer(self, interval=_TICK_MS)
        self._ticker.timeout.connect(self._show_states)
        self.displays = {output.key: _OutputDisplay(output) for output in self._outputs}
        self.buttons: dict[tuple[str, State], QPushButton] = {}
        self.lamps: list[Lamp] = []
        """One for each input."""
        self._inputs_before: dict[str, bool] = {}
        self.trouble = Notice()
        hint = tr("Flashes the LEDs and sounds any buzzer for two seconds. No relay is switched.")
        self.test = primary(button(tr("Test the signals"), self._test_signals, hint))
        self.answer = Answer(self.test)
        offer(self, "Ctrl+Return", self.test.click)
        side = column(Card(tr("Timing"), *self._timing()), Card(tr("Inputs"), *self._inputs()))
        side.setSpacing(PADDING)
        cards = CardColumns(Card(tr("Outputs"), self._output_rows()), boxed(side), narrowest=240)
        empty = tr("Each output that you switch and each input that changes is listed here.")
        self.events = Table([tr("Time"), tr("Event")], empty_text=empty)
        self.events.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.events.setMinimumHeight(5 * self.fontMetrics().lineSpacing())
        events = Card(tr("Events"), self.events, grow=self.events)
        self.setLayout(above_job_bar(page_body(self.answer, cards, events, grow=events), self.bar))
        session.reconnected.connect(self._forget_states)
        self._show_states()

    async def watch(self) -> None:
        if self.lamps:
            await self.poll(self._read_inputs, _POLL_SECONDS, self.trouble)

    def _timing(self) -> list[Part]:
        self.seconds = _DecimalBox(decimals=1, maximum=LONGEST_SECONDS, value=2, suffix=" s")
        self.seconds.setSpecialValueText(tr("until further notice"))
        self.rate = QComboBox()
        self.rate.addItems([tr("{rate:g} per second", rate=rate) for rate in RATES])
        self.rate.setCurrentIndex(1)
        fields = form((tr("Duration"), self.seconds), (tr("Flash rate"), self.rate))
        fields.setRowWrapPolicy(fields.RowWrapPolicy.WrapLongRows)
        notes = [tr("With a duration of 0, the output stays as it is switched.")]
        notes += filter(None, [tr(self.reader.signals(Ability.OUTPUTS).caution)])
        notes += [tr(each.note) for each in self._outputs if each.note and each.signal]
        return [fields, label(" ".join(notes), dim=True, wrap=True)]

    def _output_rows(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setColumnStretch(1, 1)
        grid.setHorizontalSpacing(GAP)
        grid.setVerticalSpacing(PADDING)
        names = {State.ON: tr("On"), State.OFF: tr("Off"), State.FLASH: tr("Flash")}
        for output in self._outputs:
            display, line = self.displays[output.key], grid.rowCount()
            words = column(heading(tr(output.label), 1), display.status)
            words.setSpacing(0)
            grid.addWidget(display.lamp, line, 0)
            grid.addLayout(words, line, 1)
            for place, (state, name) in enumerate(names.items(), 2):
                switch = button(name, partial(self._switch_as_chosen, output, state))
                switch.setAccessibleName(f"{tr(output.label)}: {name}")
                self.buttons[output.key, state] = switch
                grid.addWidget(switch, line, place)
            if output.note and not output.signal:
                grid.addWidget(label(tr(output.note), dim=True, wrap=True), line + 1, 1, 1, 4)
        # Room for the longest status, so that the buttons do not move under the pointer.
        widths = (self.fontMetrics().horizontalAdvance(tr(text)) for text in _LASTING.values())
        grid.setColumnMinimumWidth(1, max(widths) + GAP)
        return grid

    def _inputs(self) -> list[Part]:
        if reason := self.reader.why_not(Ability.INPUTS):
            self.trouble.say(reason, Tone.LACKING)
        else:
            self.lamps = [Lamp() for _ in self.reader.signals(Ability.INPUTS).inputs]
            self._show_inputs((None,) * len(self.lamps))
        return [self.trouble, *self.lamps]

    async def _read_inputs(self) -> None:
        try:
            self._show_inputs(await self.reader.signals(Ability.INPUTS).read_inputs())
        except TagbenchError:
            self._show_inputs((None,) * len(self.lamps))
            raise

    def _show_inputs(self, states: tuple[bool | None, ...]) -> None:
        names = self.reader.signals(Ability.INPUTS).inputs
        words = {True: tr("active"), False: tr("inactive"), None: tr("unknown")}
        for lamp, name, active in zip(self.lamps, names, states, strict=True):
            lamp.set(bool(active), f"{tr(name)}: {words[active]}")
            if active is not None:
                if self._inputs_before.get(name, active) != active:
                    self._list_event(tr(name), words[active])
                self._inputs_before[name] = active

    def _list_event(self, name: str, state: str) -> None:
        self.events.prepend([time.strftime("%H:%M:%S"), f"{name}: {state}"], _MOST_EVENTS)

    def _show_states(self) -> None:
        active, changing = [], False
        for output in self._outputs:
            switched = self._states.get(output)
            self.displays[output.key].show(switched, output in self._states.unknown)
            if switched and switched.state is not State.OFF:
                active.append(tr(output.label))
            if switched and (switched.seconds or switched.state is State.FLASH):
                changing = True
        headline = tr("No output is switched on from here")
        if active:
            headline = tr("Switched on: {outputs}", outputs=", ".join(active))
        elif self._states.unknown:
            names = ", ".join(tr(o.label) for o in self._outputs if o in self._states.unknown)
            headline = tr("State unknown: {outputs}", outputs=names)
        detail = tr("The lamps show what the reader was told. It cannot report its outputs.")
        self.answer.say(headline, detail)
        if changing:
            self._ticker.start()
        else:
            self._ticker.stop()

    def _forget_states(self) -> None:
        """The reader may have lost its power while it was away."""
        for output in filter(self._states.get, self._outputs):
            if self._states.may_be_on(output) or not output.off_pulses:
                self._states.note_doubt(output)
        self._show_states()

    def _test_signals(self) -> None:
        for output in self._outputs:
            if output.signal:
                self._switch(output, State.FLASH, _TEST_SECONDS)

    def _switch_as_chosen(self, output: Output, state: State) -> None:
        self._switch(output, state, None if state is State.OFF else self.seconds.value() or None)

    def _switch(self, output: Output, state: State, seconds: float | None) -> None:
        work = self._drive(output, state, seconds, self._driving.get(output.key))
        self._driving[output.key] = self.session.context.tasks.start(work, self)

    async def _drive(
        self, output: Output, state: State, seconds: float | None, last: asyncio.Task[None] | None
    ) -> None:
        def confirmed() -> None:
            self._states.note(output, state, seconds)
            self._list_event(tr(output.label), tr(state.value))
            self._show_states()

        if last and last.cancel():
            await asyncio.wait([last])
        self.bar.notice.clear()
        if state is State.OFF and output.off_pulses and not self._states.may_be_on(output):
            self.bar.notice.say(
                tr("Nothing was sent: the relay is not switched on from here. On this reader, "
                   "Off would close it for 0.1 s."),
                Tone.INFO,
            )  # fmt: skip
            return
        rate = RATES[self.rate.currentIndex()]
        try:
            await drive(self.reader, output, state, seconds, rate, confirmed)
        except asyncio.CancelledError:
            if state is not State.OFF and not self._states.may_be_on(output):
                self._states.note_doubt(output)  # its command may have gone out all the same
            raise
        except TagbenchError as error:
            self._states.note_doubt(output)
            self._show_states()
            unknown = tr("The state of “{output}” is unknown.", output=tr(output.label))
            self.bar.notice.fail(f"{error} {unknown}")
