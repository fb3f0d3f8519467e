"""Step 3: what will be written to each reader."""

from functools import partial

from PySide6.QtWidgets import QCheckBox

from tagbench.jobs.settings.commission.review import Candidate, Review
from tagbench.text import tr
from tagbench_gui.app.style import GAP
from tagbench_gui.app.theme import Tone
from tagbench_gui.views.commissioning.keys_card import KeysCard
from tagbench_gui.views.commissioning.step import Rows, Step, identity_in_words, tight
from tagbench_gui.widgets.cards import Card, Sign
from tagbench_gui.widgets.layout import Action, button, column, heading, label, row
from tagbench_gui.widgets.reader_keys import ReaderKeyForm


class CandidateCard(Card):
    def __init__(self, candidate: Candidate) -> None:
        self.candidate = candidate
        self.sign, self.verdict, self.details = Sign(20), heading(scale=1), label(wrap=True)
        self.verdict.setWordWrap(True)
        model, serial = "", ""
        if identity := candidate.identity:
            model, serial = f"{identity.maker} {identity.model}", identity.serial_number
        place = identity_in_words(model, serial, candidate.port_name, candidate.found_at)
        self.same = QCheckBox(tr("It is the same reader"))
        self.same.setChecked(candidate.same)
        question = label(wrap=True)
        words = tight(
            self.verdict, label(place, dim=True, wrap=True), self.details, question, self.same
        )
        line = row(column(self.sign, None), words, grow=words)
        line.setSpacing(GAP)
        super().__init__("", line, grow=line)
        if entry := candidate.lookalike:
            question.setText(
                tr("It looks like “{name}” of this run. Without the tick it counts as one more "
                   "reader.", name=entry.title)
            )  # fmt: skip
        for widget in (question, self.same):
            widget.setVisible(entry is not None)

    def refresh(self) -> None:
        candidate = self.candidate
        lines = [*candidate.all_changes, *candidate.warnings]
        if candidate.obstacle:
            tone, verdict, lines = Tone.ERROR, tr("Cannot be commissioned"), [candidate.obstacle]
        elif candidate.already_done:
            tone, verdict = Tone.INFO, tr("Done already")
        elif candidate.all_changes:
            tone, verdict = Tone.INFO, tr("Will be changed")
        else:
            tone, verdict = Tone.INFO, tr("Has these settings already, and will only be checked")
        if candidate.warnings and tone is not Tone.ERROR:
            tone = Tone.WARNING
        self.sign.set(tone.icon)
        self.verdict.setText(verdict)
        self.setAccessibleName(verdict)
        self.details.setText("\n".join(lines))
        self.details.setVisible(bool(lines))


class ReviewStep(Step):
    def __init__(self, write: Action, search_again: Action, add_key: Action) -> None:
        super().__init__(button(tr("Write"), write))
        self.review: Review | None = None
        self.cards: list[CandidateCard] = []
        self.again = button(tr("Search again"), search_again)
        self._rows = Rows(GAP)
        self._goes_on = False
        self.keys = KeysCard(add_key, self._remove_key)
        self.lay_out(self.keys, self._rows, row(self.again, None))

    def show_review(self, review: Review | None, goes_on: bool = False) -> None:
        """With `goes_on`, each reader that is plugged in afterwards is written too."""
        self.review, self._goes_on = review, goes_on
        found = review.candidates if review else []
        failures_first = sorted(found, key=lambda each: not each.obstacle)
        self.cards = [CandidateCard(each) for each in failures_first]
        for card in self.cards:
            card.same.toggled.connect(partial(self._set_same, card.candidate))
        self._rows.fill(self.cards)
        self._refresh()

    @property
    def has_news(self) -> bool:
        """Whether the review has found anything that the run does not hold yet."""
        return any(not card.candidate.already_done for card in self.cards)

    async def add_key(self) -> None:
        assert self.review
        candidates = self.review.candidates
        places = {place.label: place for each in candidates for place in each.key_places}
        note = max((each.key_warning for each in candidates), key=len)
        if chosen := await ReaderKeyForm(self, list(places.values()), note).entered():
            self.review.keys.add(*chosen)
            self._refresh()

    def _remove_key(self, slot: str) -> None:
        assert self.review
        self.review.keys.remove(slot)
        self._refresh()

    def _set_same(self, candidate: Candidate, same: bool) -> None:
        assert self.review
        self.review.set_same(candidate, same)
        self._refresh()

    def _refresh(self) -> None:
        if not self.review:
            return
        self.review.assign_keys()
        self.keys.show_review(self.review)
        for card in self.cards:
            card.refresh()
        count = len(self.review.to_write)
        refused = sum(bool(each.obstacle) for each in self.review.candidates)
        notes = []
        if count:
            notes.append(tr("Each reader is backed up, written permanently and read back."))
        if count == 1:
            headline = tr("One reader is ready to be written")
        elif count:
            headline = tr("{count} readers are ready to be written", count=count)
        else:
            headline = tr("There is nothing to write")
        if refused:
            notes.append(tr("Whatever cannot be commissioned goes into the report as failed."))
        if self._goes_on:
            notes.append(
                tr("After that, each reader that you plug in is written without a review.")
            )
        caption = tr("Write") if count else tr("Next")
        self.main.setText(caption)
        self.main.setAccessibleName(caption)
        warned = refused or any(each.warnings for each in self.review.candidates)
        self.answer.say(headline, " ".join(notes), Tone.WARNING if warned else Tone.INFO)
