"""The card at hand, what the host receives for it, and what the reader has really sent."""

from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from tagbench.errors import BadInput
from tagbench.hexbytes import to_hex
from tagbench.jobs.output.draft import OutputDraft
from tagbench.jobs.output.segments import segments
from tagbench.settings.kinds import spell
from tagbench.text import tr
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.card_output.drawing import OutputDrawing
from tagbench_gui.widgets.card_entry import CardEntry
from tagbench_gui.widgets.cards import Card, CardColumns
from tagbench_gui.widgets.layout import boxed, column, label
from tagbench_gui.widgets.notice import Notice

_MOST_SHOWN = 120


class ReceivedCard(Card):
    def __init__(self, card: CardEntry) -> None:
        self.drawing = OutputDrawing()
        self.drawing.draw([], tr("It is shown here once the settings have been read."))
        self.carrier, self.about_card = label(dim=True, wrap=True), label(dim=True, wrap=True)
        self.keys, self.mend = QPushButton(tr("Reader keys…")), QPushButton(tr("Fix it"))
        self.try_card = QPushButton(tr("Try it on the card"))
        self.note, self.monitor = Notice(self.try_card, self.mend, self.keys), Notice()
        self.about_card.setAlignment(Qt.AlignmentFlag.AlignTop)
        output = boxed(column(self.drawing, self.carrier, None))
        at_hand = boxed(column(label(tr("Card's UID")), card, self.about_card, None))
        parts = CardColumns(output, at_hand, narrowest=420)
        super().__init__(tr("What the host will receive"), parts, self.note, self.monitor)

    def follow(self, draft: OutputDraft, card_fault: str, card_note: str) -> None:
        """`card_fault` says why the typed UID cannot be used, `card_note` how it was read."""
        if not draft.card:
            card_note = tr(
                "The example is the {standard} card {uid}. The settings depend on the type of "
                "card, so place one of your own on the reader, or type its UID.",
                standard=tr(draft.tag.standard.value), uid=to_hex(draft.tag.uid),
            )  # fmt: skip
        self.about_card.setText(card_fault or card_note or tr(draft.tag.standard.value))
        self.carrier.setText("")
        self.note.clear()
        if card_fault:
            self.drawing.draw([], tr("Check the card's UID."))
        elif draft.sender.sends(draft.values) is False:
            self.drawing.draw([], tr("Nothing. Choose a format below, or match a card number."))
        else:
            self._draw(draft)
        self.carrier.setVisible(bool(self.carrier.text()))

    def heard(self, draft: OutputDraft, data: bytes) -> None:
        text = tr("The reader sent: {text}", text=spell(data[:_MOST_SHOWN]))
        with suppress(BadInput):
            if not draft.edited and draft.sender.matches(draft.preview(), data):
                self.monitor.say(f"{text}\n" + tr("That matches the preview."), Tone.DONE)
                return
        self.monitor.say(text)

    def _draw(self, draft: OutputDraft) -> None:
        verdict = draft.verdict()
        preview, reasons = verdict.preview, [reason.text for reason in verdict.reasons]
        if preview:
            self.drawing.draw(segments(preview))
            self.carrier.setText(preview.carrier)
        elif verdict.sends is False:
            self.drawing.draw([], tr("Nothing, for this card."))
        else:
            self.drawing.draw([], tr("Nothing can be shown for this card."))
        self.try_card.setVisible(verdict.sends is None)
        self.mend.setVisible(bool(verdict.mend))
        self.keys.setVisible(verdict.needs_key)
        if reasons:
            tone = Tone.ERROR if verdict.passed is False else Tone.WARNING
            self.note.say(" ".join(reasons), tone)
        elif preview:
            self.note.say(preview.note)
