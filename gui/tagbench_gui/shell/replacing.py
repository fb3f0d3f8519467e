"""Makes a reader the replacement of another: settings, name, keys, and then the door test."""

from collections.abc import Awaitable, Callable, Sequence

from PySide6.QtWidgets import QComboBox

from tagbench.errors import BadInput
from tagbench.files.settings_history import SavedState
from tagbench.jobs.doors.replacement import stored_states
from tagbench.jobs.settings.commission.summary import card_output
from tagbench.jobs.settings.history import prepare_restore
from tagbench.reader.ability import Ability
from tagbench.reader.reader import is_serial_number
from tagbench.text import tr
from tagbench_gui.app.recent import RecentReader
from tagbench_gui.app.theme import Tone
from tagbench_gui.views.reader import ReaderView
from tagbench_gui.widgets.dialogs import Question, warning
from tagbench_gui.widgets.layout import form, label
from tagbench_gui.widgets.reader_keys import ask_and_store_key
from tagbench_gui.widgets.settings_review import review, write_settings


async def choose_old_reader(view: ReaderView, known: Sequence[RecentReader]) -> RecentReader | None:
    if not known:
        raise BadInput(
            tr("Tagbench knows no other reader that this one could replace."),
            tr("Load the old reader's profile on the Configuration page."),
        )
    names = view.session.context.preferences.reader_names
    choice = _choice([f"{each.name(names)}, {each.place}" for each in known])
    about = tr("{name} takes over its settings and its name.", name=view.title)
    parts = form((tr("Old reader"), choice)), label(about, wrap=True)
    answer = await Question(view, tr("Replace a reader"), [tr("Next")], *parts).answer()
    return None if answer is None else known[choice.currentIndex()]


async def take_over(
    view: ReaderView, old: RecentReader, retire: Callable[[], Awaitable[None]]
) -> None:
    """`retire` closes the old reader and takes it off Home, once the settings are written."""
    session = view.session
    names = session.context.preferences.reader_names
    own_name, title = old.own_name(names), old.name(names)
    if (settings := await _take_settings(view, old, title)) is None:
        return
    await retire()
    if own_name:
        session.rename(own_name)
    keys = await _enter_keys(view)
    view.bar.notice.clear()
    done = tr("This reader now stands for {name}.", name=title)
    view.put_back.say(" ".join(filter(None, [done, settings, keys])), Tone.INFO)
    view.open("overview").reveal("test")


async def _take_settings(view: ReaderView, old: RecentReader, title: str) -> str | None:
    """Return what became of the settings, in words. None if the user gives up."""
    reader = view.session.reader
    is_alike = (old.family, old.model) == (reader.family, reader.identity.model)
    states = await stored_states(reader, old.serial_number) if is_alike else []
    if not states:
        return await _without_settings(view, old, title, is_alike)
    if not (state := await _choose_state(view, states, title)):
        return None
    with view.bar.working(tr("Reading the settings")):
        planned = await prepare_restore(reader, state)
    notes = planned.notes
    if not is_serial_number(old.serial_number):
        notes = [*notes, tr("Readers without a serial number share one history. Check that these "
                            "are this door's settings.")]  # fmt: skip
    if not planned.job.plan.changes:
        return " ".join([tr("The reader has these settings already."), *notes])
    intro = tr("From the history: {date}, {reader}.", date=_date(state), reader=title)
    if await review(view, planned.job.plan, [tr("Write")], notes, intro) is None:
        return None
    await write_settings(view, view.session, view.bar, planned.job)
    if any(value != change.new for change, value in await planned.job.actual_values()):
        view.bar.notice.say(tr("The settings were not taken over."), Tone.WARNING)
        return None
    view.session.check_sending()
    written = tr("It has the settings of {date}.", date=_date(state))
    return " ".join([written, *planned.notes, *planned.job.warnings])


async def _without_settings(
    view: ReaderView, old: RecentReader, title: str, is_alike: bool
) -> str | None:
    if is_alike:
        why = tr("No settings of {name} were saved on this computer.", name=title)
    else:
        why = tr("The settings of a {model} do not fit this reader.", model=old.model)
    advice = tr("No settings were taken over: set it up on the Card output page.")
    question = Question(view, tr("Replace a reader"), [tr("Go on without settings")], warning(why))
    return None if await question.answer() is None else advice


async def _choose_state(
    view: ReaderView, states: list[SavedState], title: str
) -> SavedState | None:
    if len(states) == 1:
        return states[0]
    choice = _choice([f"{_date(each)}  {card_output(each.profile)}" for each in states])
    about = tr("{name} has had several settings. The newest are first.", name=title)
    parts = label(about, wrap=True), form((tr("Settings"), choice))
    answer = await Question(view, tr("Replace a reader"), [tr("Next")], *parts).answer()
    return None if answer is None else states[choice.currentIndex()]


async def _enter_keys(view: ReaderView) -> str:
    """Return what became of the keys, in words."""
    reader, stored = view.session.reader, 0
    if reader.why_not(Ability.SETTINGS) or not reader.settings().key_places():
        return ""
    about = text = tr("Keys cannot be read from a reader, so none were copied. If this door reads "
                      "protected data from the badge, store its keys now.")  # fmt: skip
    while True:
        choices, words = [tr("Store a key…")], label(text, wrap=True)
        question = Question(view, tr("Keys"), choices, words, decline=tr("Go on to the door test"))
        if await question.answer() is None:
            return tr("Keys stored: {n}.", n=stored) if stored else tr("No key was stored.")
        stored += await ask_and_store_key(view, view.session.context, view.bar, reader)
        text = view.bar.notice.text or about


def _choice(texts: list[str]) -> QComboBox:
    choice = QComboBox(minimumContentsLength=40)
    choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    choice.addItems(texts)
    return choice


def _date(state: SavedState) -> str:
    return f"{state.time:%Y-%m-%d %H:%M}"
