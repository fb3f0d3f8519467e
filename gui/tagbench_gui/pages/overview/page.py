"""What the reader does now, whether a badge works here, its health, and its history."""

import asyncio
import time

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from tagbench.errors import LoginRequired, NoAnswer, PauseNeeded, ReaderError
from tagbench.hexbytes import to_hex
from tagbench.jobs.doors.badge import Badge
from tagbench.jobs.doors.numbers import number_in
from tagbench.jobs.readers.activity import Activity
from tagbench.jobs.readers.signals import identify
from tagbench.jobs.settings.read import read_settings
from tagbench.link.lock import polling
from tagbench.link.traffic import Kind, Traffic
from tagbench.reader.ability import Ability
from tagbench.tags.numbers import usual_numbers
from tagbench.tags.tag import Tag
from tagbench.text import tr
from tagbench_gui.app.door_state import DoorState
from tagbench_gui.app.session import Session
from tagbench_gui.app.style import GAP, PADDING
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.overview.check import ReaderCheck
from tagbench_gui.pages.overview.door_test import DoorTest
from tagbench_gui.pages.overview.history import HistoryCard
from tagbench_gui.pages.overview.identity import AbilitiesCard, IdentityCard, LearnedCard
from tagbench_gui.pages.overview.tile import Tile
from tagbench_gui.pages.page import Page
from tagbench_gui.widgets.cards import Answer, CardColumns, Disclosure, page_body
from tagbench_gui.widgets.door_watch import DoorWatch
from tagbench_gui.widgets.layout import boxed, button, column, offer, primary

_REFRESH_MS = 250
_LAYOUT_MS = 30
"""Time for the page to be laid out, before it is scrolled."""
_LOOK_AGAIN_SECONDS = 5.0
_TILE_WIDTH = 220


class OverviewPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._activity = Activity()
        self._state = DoorState.of(session)
        self._sends: bool | None = None
        self._says_paused = False
        no_outputs = self.reader.why_not(Ability.OUTPUTS)
        hint = no_outputs or tr("The reader flashes and beeps, so that you can tell which it is.")
        self.identify = button(
            tr("Identify"), lambda: self.bar.run(lambda: identify(self.reader)), hint
        )
        self.identify.setEnabled(not no_outputs)
        self.log_in = button(tr("Log in…"), lambda: self.bar.run(self._log_in))
        self.answer = Answer(self.log_in, self.identify)
        self.log_in.hide()
        self.answer.say(tr("Reading the settings"))
        no_tags = self.reader.why_not(Ability.INVENTORY)
        to_tags = button(tr("Read a tag"), lambda: self.page_requested.emit("tags"), no_tags)
        to_tags.setEnabled(not no_tags)
        self.last_card = Tile(tr("Last card"), to_tags)
        self.check, self.history = ReaderCheck(session, self.bar), HistoryCard(session, self.bar)
        self.identity = IdentityCard(session, self.bar)
        self.learned = LearnedCard(session, self.bar)
        tiles = self.last_card, self.check.tile, self.history.tile
        about = column(self.identity, self.learned, grow=self.learned)
        about.setSpacing(PADDING)
        self.door, self.timeline = DoorTest(session, self.bar), DoorWatch(session)
        self._check_details = Disclosure(tr("Details of the check"), self.check)
        self._body = page_body(
            self.answer,
            self.door,
            CardColumns(*tiles, narrowest=_TILE_WIDTH),
            self.timeline,
            self.history,
            self._check_details,
            Disclosure(
                tr("About this reader"), CardColumns(boxed(about), AbilitiesCard(self.reader))
            ),
        )
        main = self.door.start
        if self.reader.why_not(Ability.SETTINGS) or not self.reader.settings().schema.sender:
            self.door.hide()
            main = primary(self.check.start)
        self.bar.setContentsMargins(PADDING, 0, PADDING, GAP // 2)
        layout = column(self._body, self.bar, grow=self._body)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.door.settings_read.connect(self.watch_anew)
        self.door.card_output_wanted.connect(lambda: self.page_requested.emit("card-output"))
        self.check.wanted.connect(lambda: self.reveal("check"))
        self.history.wanted.connect(lambda: self._scroll_to(self.history))
        self.history.restored.connect(self.watch_anew)
        offer(self, "Ctrl+Return", main.click)
        session.context.traffic.added.connect(self._on_traffic)
        session.reconnected.connect(self._listen)
        session.changed.connect(self._show_if_lost)
        session.pause_changed.connect(self._follow_pause)
        self._listen()
        self._refresh = QTimer(self, interval=_REFRESH_MS)
        self._refresh.timeout.connect(self._show_activity)
        self._show_activity()

    def reveal(self, key: str) -> None:
        cards = {"check": self._check_details, "test": self.answer, "timeline": self.timeline}
        if key == "check":
            self._check_details.toggle.setChecked(True)
        elif key == "test" and not self.door.isHidden():
            self.door.start.click()
        card = cards.get(key, self.history)
        QTimer.singleShot(_LAYOUT_MS, self, lambda: self._scroll_to(card))

    async def watch(self) -> None:
        if self.session.failure:
            self._show_if_lost()
            return
        self._refresh.start()
        try:
            await self._show_what_it_does()
            await self.history.load()
            while True:  # a restart is silent, and shows only in the settings that it undoes
                await asyncio.sleep(_LOOK_AGAIN_SECONDS)
                door = self._state.door
                if door and not door.outlasts_restart and not self.bar.busy:
                    await self._show_what_it_does()
        finally:
            self._refresh.stop()

    def _show_if_lost(self) -> None:
        if self.session.failure:
            self.log_in.hide()
            self.answer.say(tr("Disconnected"), self.session.place, Tone.LACKING)
            self.history.compare_with(None)

    def _follow_pause(self) -> None:
        if self._says_paused and not self.reader.tag_access.pause.active:
            self._says_paused = False
            self.watch_anew()

    async def _show_what_it_does(self) -> None:
        self._sends, pause = None, self.reader.tag_access.pause
        place = tr("This reader is simulated.") if self.session.simulator else self.session.place
        if reason := self.reader.why_not(Ability.SETTINGS):
            self.answer.say(tr("Connected"), reason)
            return
        self.log_in.hide()
        schema = self.reader.settings().schema
        try:
            with polling():
                async with self.reader.turn():
                    if pause.active:  # reading the settings would end the pause
                        self._sends = self._says_paused = True
                        self.answer.say(tr("Sends each card on its own, but is paused"), place)
                        return
                    snapshot = await read_settings(self.reader)
        except PauseNeeded:
            self._sends = True
            why = tr("It reports the format only while it is paused.")
            if door := self._state.sending_door:
                self.answer.say(door.summary, place)
            else:
                self.answer.say(tr("Sends each card on its own"), why)
        except ReaderError as error:
            self.answer.say(tr("The settings could not be read"), str(error), Tone.WARNING)
            self.log_in.setVisible(isinstance(error, LoginRequired))
            if isinstance(error, NoAnswer):
                self._state.fell_silent()
        else:
            self._state.take_settings(snapshot)
            self.history.compare_with(snapshot)
            sender, values = schema.sender, schema.known_values(next(iter(snapshot.values())))
            self._sends = sender.sends(values) if sender else False
            headline = sender.summary(values) if sender else tr("Connected")
            conflicts = " ".join(schema.conflicts(values))
            self.answer.say(headline, conflicts or place, Tone.WARNING if conflicts else None)
        self._show_activity()

    async def _log_in(self) -> None:
        if self.bar.log_in and await self.bar.log_in():
            self.watch_anew()

    def _listen(self) -> None:
        self.reader.events.listeners.append(self._activity.hear)

    def _on_traffic(self, traffic: Traffic) -> None:
        if traffic.port == self.session.reader.place.port:
            self._activity.count(traffic)

    def _show_activity(self) -> None:
        activity, seen = self._activity, self.reader.tag_access.last_seen
        self.check.show_link(activity.counts[Kind.DAMAGED], activity.counts[Kind.SILENCE])
        sent, door = activity.last_card if self._sends is not False else None, self._state.door
        if sent and not (seen and seen[1] > sent.time):
            number = door.number_heard(sent.data) if door else number_in(sent.data)
            when = tr("Sent by the reader at {time}.", time=_clock(sent.time))
            self.last_card.say(_shortened(number), when)
        elif seen:
            self._show_seen(*seen)
        elif self._sends:
            hint = tr("What it sends on the serial line appears here. Wiegand does not.")
            self.last_card.say(tr("None yet"), hint)
        else:
            hint = tr("The last tag that was read or checked appears here.")
            self.last_card.say(tr("None yet"), hint)

    def _show_seen(self, tag: Tag, at: float) -> None:
        """At a sending reader, a card's number is the one that it sends, and no other."""
        uid, when = to_hex(tag.uid), tr("Seen at {time}.", time=_clock(at))
        about = f"{tr(tag.standard.value)} · {when}"
        door, verdict = self._state.sending_door, self._state.verdict
        if not door and not self._sends:
            self.last_card.say(uid, "\n".join([*_card_numbers(tag.uid), about]))
            return
        if verdict and verdict.uid == tag.uid:
            number = verdict.number or (tr("No number.") if verdict.sends is False else "")
        else:
            number = door.number_in_words(Badge.unread(tag).content) if door else ""
        self.last_card.say(_shortened(number) or uid, f"UID {uid}\n{about}")

    def _scroll_to(self, card: QWidget) -> None:
        self._body.verticalScrollBar().setValue(card.y() - PADDING)


def _card_numbers(uid: bytes) -> list[str]:
    """Give the two usual forms, each in both byte orders."""
    if len(uid) < 4:
        return []
    numbers = {each.key: each for each in usual_numbers(uid)}
    return [
        tr("{form}: {number} (reversed: {other})", form=numbers[key].label,
           number=numbers[key].number, other=numbers[f"{key}-reversed"].number)
        for key in ("decimal" if len(uid) == 4 else "decimal-32", "wiegand-26")
    ]  # fmt: skip


def _clock(seconds: float) -> str:
    return time.strftime("%H:%M:%S", time.localtime(seconds))


def _shortened(text: str, longest: int = 120) -> str:
    return text if len(text) <= longest else text[:longest] + "…"
