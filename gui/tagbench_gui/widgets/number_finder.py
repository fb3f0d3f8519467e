"""The number finder: from a card and the number that is wanted, to the reader's settings."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, QSize, Signal
from PySide6.QtWidgets import QWidget

from tagbench.errors import BadInput
from tagbench.jobs.output.match import Match, NumberMatcher
from tagbench.reader.schema import Schema
from tagbench.reader.sender import Recipe, Settings
from tagbench.text import noop, tr
from tagbench_gui.app.theme import Tone
from tagbench_gui.widgets.card_entry import CardEntry
from tagbench_gui.widgets.dialogs import Question
from tagbench_gui.widgets.layout import column, entry, form, label
from tagbench_gui.widgets.notice import Notice
from tagbench_gui.widgets.table import Table

_FEWEST_ROWS = 7
_HINT = noop("Enter the number that the door system expects, or that is printed on the card.")


class _ShortTable(Table):
    """Asks for a few rows only, so that a page need not scroll for its empty space."""

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), _FEWEST_ROWS * self.fontMetrics().lineSpacing())


class NumberSearch(QWidget):
    """Searches as the user types, and selects the best way that gives the number.

    The owner shows `cards[0]`. `settings` returns the schema and the values to start from.
    """

    selected = Signal()
    """`match` has changed."""

    def __init__(self, why_no_card: str, settings: Callable[[], tuple[Schema, Settings]]) -> None:
        super().__init__()
        self._settings = settings
        self._matches: list[Match] = []
        self.match: Match | None = None
        self.cards = [CardEntry(why_no_card), CardEntry(why_no_card)]
        names = tr("Required number"), tr("Its number")
        self.numbers = [entry(name, tr("such as 145,15450"), fixed=True) for name in names]
        self.results = _ShortTable(
            [tr("How the number is made"), tr("This reader")], empty_text=tr(_HINT)
        )
        self.note = Notice()
        fields = form(
            (names[0], self.numbers[0]),
            (tr("Second card (optional)"), self.cards[1]),
            (names[1], self.numbers[1]),
        )
        layout = column(fields, self.note, self.results, grow=self.results)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        for card, number in zip(self.cards, self.numbers, strict=True):
            card.changed.connect(self._card_changed)
            number.textChanged.connect(self._search)
        self.results.currentItemChanged.connect(self._row_chosen)

    @property
    def in_use(self) -> bool:
        return bool(self.numbers[0].text().strip())

    def clear(self) -> None:
        """Empty the numbers, the second card and the results, without a signal."""
        with QSignalBlocker(self):
            for line in (*self.numbers, self.cards[1].uid):
                line.clear()

    def _card_changed(self) -> None:
        if self.in_use:
            self._search()

    def _search(self) -> None:
        self._matches, self.match = [], None
        self.results.empty_text = "" if self.in_use else tr(_HINT)
        with QSignalBlocker(self.results):
            self.results.fill(())
        try:
            self._matches, advice = self._find()
        except BadInput as error:
            self.note.fail(error)
        else:
            self.results.fill([(match.words, match.outcome) for match in self._matches])
            self.note.say(advice, Tone.WARNING)
        best = next((n for n, match in enumerate(self._matches) if match.gives_the_number), 0)
        if item := self.results.topLevelItem(best):
            self.results.setCurrentItem(item)
        else:
            self.selected.emit()

    def _find(self) -> tuple[list[Match], str]:
        if self.in_use and not self.cards[0].readings():
            return [], tr("Place the card that has this number on the reader, or type its UID.")
        typed = zip((card.readings() for card in self.cards), self.numbers, strict=True)
        pairs = [(card, line.text()) for card, line in typed if card and line.text().strip()]
        tags = [each.taken[0] for each in self.cards if each.taken]
        return NumberMatcher(*self._settings(), tags).search(pairs)

    def _row_chosen(self) -> None:
        number = self.results.currentIndex().row()
        if 0 <= number < len(self._matches):
            self.match = match = self._matches[number]
            # What usable settings depend on is said when they are taken or saved.
            why_not = "" if match.recipe.settings else match.recipe.note
            note = " ".join(f"{why_not} {match.note}".split())
            self.note.say(note, Tone.INFO if match.gives_the_number else Tone.WARNING)
            self.selected.emit()


class NumberFinder(Question):
    """The search as a dialog, for settings that are edited without a reader."""

    def __init__(self, parent: QWidget, schema: Schema, values: Settings) -> None:
        self._search = search = NumberSearch(
            tr("No reader is available."), lambda: (schema, values)
        )
        self.cards, self.numbers = search.cards, search.numbers
        self.results, self.note = search.results, search.note
        super().__init__(
            parent,
            tr("Find the settings for a card number"),
            [tr("Use these settings")],
            *(label(tr("Card's UID")), self.cards[0], search),
            grow=search,
        )
        self.resize(800, 420)
        search.selected.connect(self._enable)
        self._enable()

    @property
    def recipe(self) -> Recipe:
        return self._search.match.recipe if self._search.match else Recipe({})

    def _enable(self) -> None:
        self.buttons[0].setEnabled(bool(self.recipe.settings))
