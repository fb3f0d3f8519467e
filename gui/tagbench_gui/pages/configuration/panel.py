"""The editor with its Profile menu. It serves a reader's page, and a profile opened from a file."""

import asyncio
from dataclasses import replace

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QWidget

from tagbench.jobs.doors.door import Door
from tagbench.jobs.settings.profiles import (
    check_model,
    fit,
    open_profile,
    other_reserved_bits,
    save_profile,
)
from tagbench.reader.schema import Schema
from tagbench.settings.profile import Profile, differences
from tagbench.settings.setting import Image
from tagbench.text import tr
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.configuration.editor import SettingsEditor
from tagbench_gui.widgets.cards import READABLE_WIDTH
from tagbench_gui.widgets.dialogs import Question, file_to_open, file_to_save, warning
from tagbench_gui.widgets.dump_verdict import judge_a_dump
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import (
    Action,
    add_action,
    column,
    label,
    menu_button,
    offer,
    row,
)
from tagbench_gui.widgets.number_finder import NumberFinder
from tagbench_gui.widgets.table import Table


def centred(content: QWidget) -> QHBoxLayout:
    """Keep `content` at a readable width, in the middle of a wide window."""
    content.setMaximumWidth(READABLE_WIDTH)
    layout = row(content)
    layout.setContentsMargins(0, 0, 0, 0)
    return layout


class SettingsPanel(QWidget):
    def __init__(
        self,
        bar: JobBar,
        schema: Schema,
        base: Image,
        to_output: Action | None = None,
    ) -> None:
        """`to_output` opens the Card output page. A file has none, and gets a finder dialog."""
        super().__init__()
        self._bar, self._schema = bar, schema
        self.opened: Profile | None = None
        """The file that is being edited. It may name only some settings; edits add to them."""
        self.saved: Profile | None = None
        self.editor = SettingsEditor(schema, base, to_output)
        profiles, self.menu = menu_button(tr("Profile"))
        add_action(self.menu, tr("Save as…"), lambda: bar.run(self.save))
        add_action(self.menu, tr("Load into the editor…"), lambda: bar.run(self._load))
        add_action(self.menu, tr("Compare with…"), lambda: bar.run(self._compare))
        if schema.sender and not to_output:
            add_action(self.menu, tr("Match a card number…"), lambda: bar.run(self.find_number))
        if schema.sender:
            self.test_dump = add_action(self.menu, tr("Test a dump…"), lambda: bar.run(self._judge))
        offer(self, QKeySequence.StandardKey.Save, lambda: bar.run(self.save))
        self.editor.tools.addWidget(profiles)
        layout = column(self.editor)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def profile(self) -> Profile:
        schema, draft = self._schema, self.editor.draft
        named = {*self.opened.values, *draft.edits} if self.opened else set(draft.values)
        values = {k: v for k, v in schema.known_values(draft.image).items() if k in named}
        profile = Profile(schema.family, (self.opened or schema).model, values)
        if schema.has_overrides(draft.image) or (self.opened and self.opened.blocks):
            return replace(profile, blocks=schema.blocks_with_reserved(draft.image))
        return profile

    async def save(self) -> None:
        kinds = {tr("Tagbench profile"): ".toml"}
        if self._schema.maker_format:
            kinds[self._schema.maker_format] = ".xml"
        chosen = await file_to_save(self, tr("Save profile"), self._schema.model, kinds)
        if chosen:
            await asyncio.to_thread(
                save_profile, chosen[0], self.profile(), self.editor.draft.image
            )
            self.saved = self.profile()
            self._bar.notice.say(tr("Saved {file}.", file=chosen[0]), Tone.DONE)

    async def load(self, profile: Profile) -> None:
        draft = self.editor.draft
        check_model(profile, self._schema)
        moves = [
            f"{tr(setting.label)} {setting.show(value)}"
            for setting in self._schema.settings
            if setting.reaches_reader
            and (value := profile.values.get(setting.key))
            not in (None, draft.values.get(setting.key))
        ]
        with_line = QCheckBox(tr("Also take: {settings}", settings=", ".join(moves)))
        reserved = other_reserved_bits(profile, self._schema, draft.image)
        blocks = dict.fromkeys(s.block for s in self._schema.reserved if s.key in reserved)
        with_reserved = QCheckBox(
            tr("Also take the reserved bits of {blocks}", blocks=", ".join(blocks))
        )
        parts: list[QWidget] = []
        if profile.notes:
            parts.append(label("\n".join(profile.notes), wrap=True))
        if moves:
            keeps = tr("The reader keeps its own address and line settings, unless you tick this.")
            parts += [label(keeps, wrap=True), with_line]
        if reserved:
            parts += [warning(tr("Override only as the maker's support advises.")), with_reserved]
        if (
            parts
            and await Question(self, tr("Load profile"), [tr("Load")], *parts).answer() is None
        ):
            return
        fitted = fit(
            profile, self._schema, draft.image, with_line.isChecked(), with_reserved.isChecked()
        )
        self.editor.edit(fitted.values)
        if fitted.misfits:
            text = tr(
                "Left out, since this reader does not accept them: {names}.",
                names=", ".join(fitted.misfits),
            )
            self._bar.notice.say(text, Tone.WARNING)
        else:
            self._bar.notice.say(tr("Loaded. Edited settings: {count}.", count=len(draft.edits)))

    async def _judge(self) -> None:
        await judge_a_dump(self, Door.of_profile(self.profile()))

    async def find_number(self) -> None:
        finder = NumberFinder(self, self._schema, self.editor.draft.values)
        if await finder.answer() == 0:
            self.editor.edit(finder.recipe.settings)
            self.editor.reveal(next(iter(self.editor.draft.edits), ""))
            self._bar.notice.say(finder.recipe.note)

    async def _open(self, title: str) -> tuple[Profile, str] | None:
        path = await file_to_open(self, title)
        return (await asyncio.to_thread(open_profile, path), path.name) if path else None

    async def _load(self) -> None:
        if opened := await self._open(tr("Load profile")):
            await self.load(opened[0])

    async def _compare(self) -> None:
        if not (opened := await self._open(tr("Compare with a profile"))):
            return
        other, name = opened
        check_model(other, self._schema)
        named = [setting for setting in self._schema.settings if setting.key in other.values]
        draft = self.editor.draft
        reserved = other_reserved_bits(other, self._schema, draft.image)
        found = differences(named, self.profile().values, other.values)
        overridden = [setting for setting in self._schema.reserved if setting.key in reserved]
        found += differences(overridden, draft.values, reserved)
        if not found:
            self._bar.notice.say(tr("No setting differs from {file}.", file=name), Tone.DONE)
            return
        rows = (
            (tr(d.setting.label), d.setting.show(d.left), d.setting.show(d.right)) for d in found
        )
        await Question(
            self, tr("Differences"), [], Table([tr("Setting"), tr("Here"), name], rows)
        ).answer()
