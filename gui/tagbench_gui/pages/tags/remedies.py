"""What the user can do about a finding: give a key or a password, or read again."""

from collections.abc import Awaitable, Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from tagbench.chips.findings import read_findings
from tagbench.tags.content import Content
from tagbench.tags.credentials import ApplicationKey, Password, TryFactoryKey
from tagbench.tags.file_tree import FileTree
from tagbench.tags.file_tree_words import KeyFinding
from tagbench.tags.meaning import Note, PasswordFinding, SectorKeyFinding
from tagbench.tags.memory import Gap, Memory
from tagbench.tags.tag import Tag
from tagbench.text import tr
from tagbench_gui.app.session import Session
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.tags.credential_forms import ApplicationKeyForm, PasswordForm
from tagbench_gui.pages.tags.findings_view import Line, Remedy
from tagbench_gui.pages.tags.keys import KeysDialog
from tagbench_gui.pages.tags.live_read import LiveRead
from tagbench_gui.widgets.dialogs import confirm
from tagbench_gui.widgets.job_bar import JobBar


class Remedies:
    def __init__(self, parent: QWidget, session: Session, bar: JobBar, reading: LiveRead) -> None:
        self._parent, self._session, self._bar, self._reading = parent, session, bar, reading
        self._chosen = session.context.chosen_credentials
        self.tag_is_there = False
        self.on_given: Callable[[], None] = lambda: None
        """Called when the user has given a key or password for a tag."""

    def for_finding(self, finding: Note) -> list[Remedy]:
        if isinstance(finding, SectorKeyFinding):
            return [self._remedy(tr("Add the key…"), self.edit_classic_keys)]
        if isinstance(finding, PasswordFinding):
            return [self._remedy(tr("Enter the password…"), partial(self.enter_password, finding))]
        if isinstance(finding, KeyFinding):
            return [
                self._remedy(tr("Enter the key…"), partial(self.enter_application_key, finding)),
                self._remedy(tr("Try the factory key…"), self.try_factory_key),
            ]
        if not self._reading.busy and finding.label in _mended_by_reading(self._reading.content):
            return [Remedy(tr("Read the rest"), self._reading.again, enabled=self.tag_is_there)]
        return []

    def withheld(self) -> list[Line]:
        """Say that an application key was left out of the read, and offer to send it again."""
        tag, reading = self._reading.tag, self._reading
        if not tag or reading.busy or not isinstance(reading.content, FileTree):
            return []
        left_out = [each for each in self._chosen.withheld_from(tag) if each not in reading.sent]
        if not left_out:
            return []
        text = tr("A key was not sent again: this card has rejected it, or a read was interrupted.")
        again = Remedy(
            tr("Send it again"),
            partial(self._use, tag, *left_out),
            tr("Some chips count wrong attempts, and lock themselves."),
            self.tag_is_there,
        )
        return [Line(text, (again,), Tone.INFO)]

    async def edit_classic_keys(self) -> None:
        dialog = KeysDialog(self._parent, self._session.context)
        if await dialog.answer() == 0:
            self._session.context.keys[:] = dialog.keys
            if self.tag_is_there:
                self._reading.go_on()

    async def enter_application_key(self, finding: KeyFinding | None = None) -> None:
        tag, tree = self._reading.tag, self._reading.content
        assert tag
        aids = [each.aid for each in tree.applications or ()] if isinstance(tree, FileTree) else []
        dialog = ApplicationKeyForm(self._parent, [*aids, 0])
        if finding:
            dialog.ask_for(finding.aid, finding.number)
        if self._session.simulator:
            from tagbench.sim.tags.desfire_cards import DOOR_KEY

            if DOOR_KEY.aid in aids and (not finding or finding.number == DOOR_KEY.number):
                dialog.fill_in(DOOR_KEY, tr("The simulated badge's key is filled in."))
        if key := await dialog.entered():
            if dialog.keep.isChecked():
                self._chosen.keep_for_further_tags(key)
            self._use(tag, key)

    async def enter_password(self, finding: PasswordFinding | None = None) -> None:
        tag, content = self._reading.tag, self._reading.content
        assert tag
        form = PasswordForm(self._parent, tag.uid, content.chip if content else None, finding)
        if password := await form.entered():
            self._use(tag, password)

    async def try_factory_key(self) -> None:
        tag = self._reading.tag
        assert tag
        text = tr("Tries the all-zero key once on each key. Some cards count wrong attempts.")
        if await confirm(self._parent, tr("Factory key"), text, tr("Try the factory key")):
            self._use(tag, TryFactoryKey())

    def forget(self) -> None:
        self._chosen.forget()
        self._bar.notice.say(
            tr("The passwords and application keys have been forgotten."), Tone.DONE
        )

    def _use(self, tag: Tag, *credentials: Password | ApplicationKey | TryFactoryKey) -> None:
        """`tag` is the one that was on show when the user was asked. Another may be by now."""
        for credential in credentials:
            self._chosen.choose(tag, credential)
        self.on_given()
        if tag == self._reading.tag and self.tag_is_there:
            self._reading.go_on(anew=True)
        else:
            self._bar.notice.say(tr("Place the tag on the reader again to read it."))

    def _remedy(self, text: str, job: Callable[[], Awaitable[None]]) -> Remedy:
        return Remedy(text, lambda: self._bar.run(job))


def _mended_by_reading(content: Content | None) -> list[str]:
    """Return the texts of the findings about blocks that another try may get."""
    if not isinstance(content, Memory):
        return []
    gaps = {n: gap for n, gap in content.gaps.items() if gap.is_transient or gap is Gap.NOT_READ}
    return read_findings(replace(content, gaps=gaps, order_confirmed=True))
