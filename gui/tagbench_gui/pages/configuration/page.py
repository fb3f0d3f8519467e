"""A reader's configuration: read it, edit it, and apply or save it."""

from collections.abc import Mapping

from PySide6.QtWidgets import QPushButton

from tagbench.jobs.settings.job import SettingsJob
from tagbench.jobs.settings.read import Snapshot, read_settings
from tagbench.settings.kinds import Value
from tagbench.settings.setting import Setting, Store, values_of
from tagbench.text import tr
from tagbench_gui.app.session import Session
from tagbench_gui.app.style import GAP, PADDING
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.configuration.panel import SettingsPanel, centred
from tagbench_gui.pages.page import Page
from tagbench_gui.widgets.cards import Answer
from tagbench_gui.widgets.layout import boxed, button, column, offer, primary, tip
from tagbench_gui.widgets.reader_keys import ask_and_store_key
from tagbench_gui.widgets.settings_review import review, write_settings


class ConfigurationPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        access = self.reader.settings()
        self._schema, self._stores = access.schema, access.stores
        self._unsaved: Mapping[str, tuple[Value, Value]] = {}
        """The working and the stored value, where they differ."""
        self._proposed: Mapping[str, Value] = {}
        self._to_reveal = ""
        self.panel = SettingsPanel(
            self.bar,
            self._schema,
            {},
            lambda: self.page_requested.emit("card-output"),
        )
        self.editor = self.panel.editor
        self.editor.remarks = self._remark
        self.keys = button(tr("Reader keys…"), lambda: self.bar.run(self._store_key))
        self.read = button(
            tr("Read again"), lambda: self.bar.run(self._read), tr("Your edits stay.")
        )
        self.apply = button(
            tr("Apply until restart"), lambda: self.bar.run(lambda: self._change(False))
        )
        self.save = button(tr("Save in reader"), lambda: self.bar.run(lambda: self._change(True)))
        self._reasons: dict[QPushButton, str] = {}
        if Store.ACTIVE not in self._stores:
            self._reasons[self.apply] = tr("This reader stores each setting permanently.")
        if Store.SAVED not in self._stores:
            self._reasons[self.save] = tr("This reader cannot store settings.")
        if not access.key_places():
            self._reasons[self.keys] = tr("This reader holds no keys.")
        for widget, reason in self._reasons.items():
            widget.setToolTip(tip(reason))
        main = primary(self.apply if self.save in self._reasons else self.save)
        offer(self, "Ctrl+Return", main.click)
        self.editor.tools.addWidget(self.keys)
        self.editor.tools.addWidget(self.read)
        self.answer = Answer(self.apply, self.save)
        if inside := self.answer.layout():  # the settings need the height
            inside.setContentsMargins(PADDING, GAP, PADDING, GAP)
        layout = column(self.answer, self.panel, self.bar, grow=self.panel)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(centred(boxed(layout, PADDING)))
        self.editor.changed.connect(self._show_state)
        self.bar.changed.connect(self._show_state)
        self._show_state()

    @property
    def edited(self) -> bool:
        return bool(self.editor.draft.edits or self.editor.bytes.held)

    def propose(self, values: Mapping[str, Value]) -> None:
        """Edits from another page. They are made once the settings have been read."""
        self._proposed = values

    def reveal(self, key: str) -> None:
        """Scroll to a setting and focus it, as soon as the settings have been read."""
        self._to_reveal = "" if self.editor.reveal(key) else key

    async def watch(self) -> None:
        """Other pages and the console may have changed the settings, so they are read anew."""
        if not self.session.failure:  # the reader's view says so already
            self.bar.run(self._read)

    def _show_state(self) -> None:
        edits, held = len(self.editor.draft.edits), self.editor.bytes.held
        useful = {
            self.keys: True,
            self.read: True,
            self.apply: edits and not held,
            self.save: (edits or self._unsaved) and not held,
        }
        for widget, wanted in useful.items():
            widget.setEnabled(bool(wanted) and not self.bar.busy and widget not in self._reasons)
        if held:
            self.answer.say(tr("Override or discard the bytes"), tone=Tone.WARNING)
        elif edits == 1:
            self.answer.say(tr("1 edit to write"))
        elif edits:
            self.answer.say(tr("{count} edits to write", count=edits))
        elif len(self._unsaved) == 1:
            self.answer.say(tr("1 setting is not stored"), tone=Tone.WARNING)
        elif self._unsaved:
            text = tr("{count} settings are not stored", count=len(self._unsaved))
            self.answer.say(text, tone=Tone.WARNING)
        elif self.editor.draft.values:
            self.answer.say(self._what_it_does())
        elif self.bar.busy:
            self.answer.say(tr("Reading the settings"))
        else:
            self.answer.say(tr("The settings have not been read"))

    def _what_it_does(self) -> str:
        sender = self._schema.sender
        return sender.summary(self.editor.draft.values) if sender else tr("No edits to write")

    def _remark(self, setting: Setting) -> str:
        if setting.key not in self._unsaved:
            return ""
        return tr(
            "Not saved; after a restart: {value}.",
            value=setting.show(self._unsaved[setting.key][1]),
        )

    def _show(self, snapshot: Snapshot) -> None:
        writable = [setting for setting in self._schema.with_reserved if not setting.read_only]
        working, stored = (values_of(writable, snapshot[self._stores[n]]) for n in (0, -1))
        self._unsaved = {
            key: (value, stored[key])
            for key, value in working.items()
            if stored.get(key, value) != value
        }
        self.editor.rebase(snapshot[self._stores[0]])
        if proposed := self._proposed:
            self._proposed, self._to_reveal = {}, next(iter(proposed))
            self.editor.edit(proposed)
        if key := self._to_reveal:
            self._to_reveal = ""
            if not self.editor.reveal(key):
                self.bar.notice.say(
                    tr("This reader does not have these settings: {names}.", names=key)
                )

    async def _read(self) -> None:
        with self.bar.working(tr("Reading the settings")):
            self._show(await read_settings(self.reader))

    async def _change(self, permanent: bool) -> None:
        values = {key: working for key, (working, _) in self._unsaved.items() if permanent}
        with self.bar.working(tr("Reading the settings")):
            job = await SettingsJob.prepare(
                self.reader, values | dict(self.editor.draft.edits), permanent=permanent
            )
        if not job.plan.changes:
            self._show(job.plan.before)
            self.bar.notice.say(tr("The reader has these settings already."), Tone.DONE)
            return
        verb = self.save.text() if permanent else self.apply.text()
        conflicts = self._schema.conflicts(self.editor.draft.values)
        if await review(self, job.plan, [verb], conflicts, session=self.session) == 0:
            outcome = await write_settings(self, self.session, self.bar, job)
            await self._read()
            self.bar.notice.say(*outcome)

    async def _store_key(self) -> None:
        await ask_and_store_key(self, self.session.context, self.bar, self.reader)
