"""Choose what the host receives for a card, save it in the reader, and prove it there."""

import asyncio
from contextlib import suppress
from functools import partial

from tagbench.errors import BadInput, NoTag, PauseNeeded, TagbenchError, TagError
from tagbench.jobs.output.card import examine_card
from tagbench.jobs.output.draft import OutputDraft
from tagbench.jobs.output.presets import Goal
from tagbench.jobs.readers.prove import Outcome, Stage
from tagbench.jobs.settings.job import SettingsJob
from tagbench.jobs.settings.read import read_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.reader.ability import Ability
from tagbench.reader.events import CardSent, Event
from tagbench.reader.schema import Schema
from tagbench.reader.sender import Preset, Settings
from tagbench.settings.setting import Store
from tagbench.tags.tag import Tag
from tagbench.text import tr
from tagbench_gui.app.door_state import DoorState
from tagbench_gui.app.session import Session
from tagbench_gui.app.style import GAP
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.card_output.formats import FormatCard
from tagbench_gui.pages.card_output.proof import ProofCard
from tagbench_gui.pages.card_output.received import ReceivedCard
from tagbench_gui.pages.card_output.review import review_output
from tagbench_gui.pages.card_output.status import OutputAnswer
from tagbench_gui.pages.page import Page
from tagbench_gui.widgets.card_entry import CardEntry
from tagbench_gui.widgets.cards import Card, CardColumns, page_body
from tagbench_gui.widgets.layout import column, offer
from tagbench_gui.widgets.notice import Notice
from tagbench_gui.widgets.number_finder import NumberSearch
from tagbench_gui.widgets.reader_keys import ask_and_store_key
from tagbench_gui.widgets.settings_review import write_settings

_LOOK_SECONDS = 0.3


class CardOutputPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        access = self.reader.settings()
        assert access.schema.sender
        self.draft: OutputDraft | None = None
        """None until the settings have been read."""
        self._before_match: Goal | None = None
        """The choice that comes back when the typed number stops matching."""
        self._on_reader: list[Tag] = []
        self._examined_for: tuple[Tag, Settings] | None = None
        """The card and the settings that were last examined without the user asking."""
        self._state = DoorState.of(session)
        self.answer = OutputAnswer(can_store=Store.SAVED in access.stores)
        self.search = NumberSearch(self.reader.why_not(Ability.INVENTORY), self._match_from)
        self.card = self.search.cards[0]
        self.received, self.formats = (
            ReceivedCard(self.card),
            FormatCard(access.schema.sender.presets),
        )
        self.proof, self.trouble = ProofCard(session), Notice()
        match = Card(tr("Match a card number"), self.search, grow=self.search)
        self._choosing = CardColumns(self.formats, match, narrowest=420)
        top = column(self.answer, self.bar, self.trouble)
        top.setSpacing(GAP // 2)
        parts = top, self.proof, self.received, self._choosing
        self._body = page_body(*parts, grow=self._choosing)
        layout = column(self._body)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

        self.answer.save.clicked.connect(lambda: self.bar.run(self._save))
        self.answer.prove.clicked.connect(lambda: self.bar.run(self._prove))
        self.answer.read.clicked.connect(lambda: self.bar.run(self._read))
        self.answer.discard.clicked.connect(self._discard)
        offer(self, "Ctrl+Return", self.answer.press_main)
        self.formats.preset_chosen.connect(self._choose_preset)
        self.formats.edited.connect(self._edited_by_hand)
        self.search.selected.connect(self._take_match)
        self.card.changed.connect(self._take_card)
        for entry in self.search.cards:
            entry.wanted.connect(partial(self.bar.run, partial(self._read_card, entry)))
        self.received.keys.clicked.connect(lambda: self.bar.run(self._store_key))
        self.received.try_card.clicked.connect(lambda: self.bar.run(self._try_card))
        self.received.mend.clicked.connect(self._mend)
        self._state.distrusted.connect(self._distrust)
        self._state.outdated.connect(self.received.monitor.clear)
        self.bar.changed.connect(self._show)
        session.pause_changed.connect(self._show_answer)
        session.resume_requested.connect(self._end_proof)
        self._show()

    @property
    def edited(self) -> bool:
        return bool(self.draft and self.draft.edited)

    async def watch(self) -> None:
        """Other pages and the console may have changed the settings, so they are read anew."""
        if self.session.failure:  # the reader's view says so already
            return
        self.bar.run(self._read)
        with self.reader.events.heard_by(self._heard):
            await self.poll(self._look_for_card, _LOOK_SECONDS, self.trouble)

    # Showing

    def _show(self) -> None:
        self._show_answer()
        for part in (self.received, self._choosing):
            part.setEnabled(self.draft is not None and not self.bar.writing)
        if self.draft:
            try:
                fault, note = "", self.card.note()
            except BadInput as error:
                fault, note = str(error), ""
            self.received.follow(self.draft, fault, note)
            self.formats.follow(self.draft)

    def _show_answer(self) -> None:
        paused = self.reader.tag_access.pause.active
        self.answer.follow(self.draft, busy=self.bar.busy, paused=paused and not self.bar.busy)

    def _heard(self, event: Event) -> None:
        if isinstance(event, CardSent) and self.draft and not self.answer.stage:
            self.received.heard(self.draft, event.data)

    # Choosing

    def _choose(self, goal: Goal | None) -> None:
        assert self.draft
        self.draft.choose(goal)
        self._changed()

    def _changed(self) -> None:
        self.received.monitor.clear()
        if self.edited and not self.proof.corrected:
            self.proof.clear()
        self._show()

    def _edited_by_hand(self) -> None:
        assert self.draft
        self._before_match = self.draft.choice
        self.proof.clear()
        self._changed()

    def _choose_preset(self, preset: Preset) -> None:
        assert self.draft
        self.search.clear()
        self.draft.choose(self.draft.goals_for(preset)[0])
        self._edited_by_hand()

    def _discard(self) -> None:
        assert self.draft
        self.search.clear()
        self.draft.choose(None)
        self._edited_by_hand()

    def _match_from(self) -> tuple[Schema, Settings]:
        """A preset that was chosen first decides which interface is offered first."""
        assert self.draft
        base = self._before_match.base if self._before_match else {}
        return self.draft.schema, {**self.draft.working, **base}

    def _take_match(self) -> None:
        match = self.search.match
        self._choose((match and match.goal) or self._before_match)

    def _take_card(self) -> None:
        if self.draft:
            try:
                card = self.card.card()
                self.draft.set_card(card[0] if card else None)
            except BadInput:
                self.draft.set_card(None)
            if not self.search.in_use:
                self._before_match = self.draft.choice
            self._changed()

    async def _look_for_card(self) -> None:
        """Take each card that is laid on. A reader that sends is never paused for this."""
        draft = self.draft
        idle = draft and draft.sender.sends(draft.working) is False and not self.bar.busy
        if not idle or self.reader.why_not(Ability.INVENTORY):
            return
        with suppress(PauseNeeded):
            before, self._on_reader = self._on_reader, await inventory(self.reader)
            new = [tag for tag in self._on_reader if tag not in before]
            if new and not self.bar.busy and draft and new[0] != draft.card:
                second = self.search.in_use and draft.card
                self.search.cards[1 if second else 0].put((new[0], None))
            await self._examine_if_in_doubt()

    async def _examine_if_in_doubt(self) -> None:
        """The chosen format may need a key or blocks of the card that lies on the reader."""
        draft = self.draft
        if not draft or not draft.card or draft.card not in self._on_reader or self.bar.busy:
            return
        case = draft.card, draft.values
        if case != self._examined_for and draft.why_silent():
            self._examined_for = case
            with suppress(TagError):
                credentials = self.session.context.credentials
                await examine_card(self.reader, draft, credentials, draft.card.uid)
            self._show()

    # Jobs

    async def _read(self) -> None:
        with self.bar.working(tr("Reading the settings")):
            await self._refresh()

    async def _refresh(self) -> None:
        snapshot, schema = await read_settings(self.reader), self.reader.settings().schema
        if self.draft:
            self.draft.rebase(schema, snapshot)
        else:
            self.draft = OutputDraft(schema, snapshot)
        self._state.take_settings(snapshot)
        if (verdict := self._state.verdict) and verdict.uid:
            if not self.card.uid.text():
                self.card.put((verdict.badge.content.tag, None))
            if self.draft.card == verdict.badge.tag:
                self.draft.examined = verdict.badge
        self._show()

    async def _read_card(self, entry: CardEntry) -> None:
        assert self.draft
        with self.bar.working(tr("Reading the tag")):
            tag = await examine_card(self.reader, self.draft, self.session.context.credentials)
        entry.put((tag, None))

    async def _try_card(self) -> None:
        """Try the reader's key on the card, as the planned settings would use it."""
        await self._read_card(self.card)
        await self._let_it_send()

    async def _store_key(self) -> None:
        assert self.draft
        use = self.draft.sender.key_use(self.draft.planned.settings)
        if await ask_and_store_key(self, self.session.context, self.bar, self.reader, use):
            with suppress(NoTag):
                await self._try_card()

    def _mend(self) -> None:
        assert self.draft
        for key, value in self.draft.verdict().mend.items():
            self.draft.adjust(key, value)
        self._edited_by_hand()

    def _distrust(self) -> None:
        self.answer.proved = self.answer.failed = self._examined_for = None
        self.proof.clear()
        if self.draft:
            self.draft.examined = None
        self._show()

    async def _save(self, why: str = "") -> None:
        draft = self.draft
        assert draft
        with self.bar.working(tr("Reading the settings")):
            job = await SettingsJob.prepare(self.reader, draft.to_save)
        verb = self.answer.verb
        plan, session = job.plan, self.session
        if plan.changes and not await review_output(self, session, draft, plan, verb, why):
            return
        try:
            outcome, tone = await write_settings(self, self.session, self.bar, job)
        except (TagbenchError, asyncio.CancelledError):
            self.answer.interrupted |= bool(job.backups)
            raise
        self.answer.interrupted = False
        with self.bar.working(tr("Reading the settings"), writing=True):
            await self._let_it_send()
        if not draft.edited:  # it still is if the old settings were restored
            self._before_match = None
            self.search.clear()
            if doubts := " ".join(draft.doubts()):
                outcome, tone = f"{outcome} {doubts}", Tone.WARNING
        self.bar.notice.say(outcome, tone)

    async def _let_it_send(self) -> None:
        """Read the settings back, and end any pause: a paused reader sends nothing."""
        await self._refresh()
        await self.reader.tag_access.pause.withdraw()

    def _end_proof(self) -> None:
        if self.answer.stage:
            self.bar.cancel()

    async def _prove(self) -> None:
        draft = self.draft
        assert draft

        def show_stage(stage: Stage) -> None:
            self.answer.stage = stage
            self._show()

        self.answer.proved = self.answer.failed = None
        self.received.monitor.clear()
        self._body.ensureVisible(0, 0)
        try:
            with self.bar.working(tr("Proving the output"), writing=True):
                last = await self.proof.run(
                    draft, show_stage, lambda tag: self.card.put((tag, None))
                )
                await self._let_it_send()
        finally:
            self.answer.stage = None
        if last.outcome is not Outcome.PROVED:
            self.answer.failed = draft.values, last.words()
            return
        self.answer.proved = draft.values
        self._state.remember(last.verdict)
        if self.proof.corrected:
            await self._save(
                tr("The saved settings send a wrong number, or none, for these cards. The "
                   "corrected ones were proved with both.")
            )  # fmt: skip
        elif self.proof.redrawn:
            text = tr("This reader's byte order differs from the one assumed, so its number is "
                      "not the one shown before. Check the new one.")  # fmt: skip
            self.bar.notice.say(text, Tone.WARNING)
