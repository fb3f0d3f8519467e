"""Files that are open without a reader: a dump, a profile, a capture."""

import asyncio
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QPlainTextEdit, QSpinBox, QWidget

from tagbench.families import FAMILIES
from tagbench.files.disk import Source
from tagbench.files.dumps.assemble import Dump
from tagbench.files.dumps.opening import NotADump
from tagbench.files.hex_log import Log
from tagbench.files.profile import schema_for
from tagbench.jobs.documents import Keys, is_long_log, open_document
from tagbench.jobs.doors.timeline import Timeline
from tagbench.jobs.readers.decode import open_log, taken_for
from tagbench.jobs.settings.profiles import image_of
from tagbench.settings.profile import Profile
from tagbench.tags.content import Content
from tagbench.text import tr
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.style import GAP
from tagbench_gui.app.traffic import TrafficLog
from tagbench_gui.pages.configuration.panel import SettingsPanel, centred
from tagbench_gui.pages.tags.tag_view import Reading, TagView
from tagbench_gui.views.timelines import TimelineView
from tagbench_gui.views.view import View
from tagbench_gui.widgets.dialogs import Question
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import boxed, column, form, label
from tagbench_gui.widgets.traffic_view import TrafficView


async def view_of(parent: QWidget, context: AppContext, path: Source) -> View | Keys:
    """Return the view of a file or pasted text. A key list is added to the user's keys instead."""
    if await asyncio.to_thread(is_long_log, path):
        return CaptureView(context, path)
    try:
        document = await asyncio.to_thread(open_document, path)
    except NotADump as error:
        if not error.needs_block_size:
            raise
        size = QSpinBox(minimum=1, maximum=32, value=4)
        text = tr(
            "{file} is in no known format. Is it a raw memory image of an ISO 15693 tag?",
            file=path.name,
        )
        parts = (label(text, wrap=True), form((tr("Block size"), size)))
        if (
            await Question(parent, tr("Open a file"), [tr("Open as tag memory")], *parts).answer()
            is None
        ):
            raise
        document = await asyncio.to_thread(open_document, path, size.value())
    if isinstance(document, Keys):
        context.keys[:] = dict.fromkeys([*context.keys, *document.keys])
        return document
    if isinstance(document, Timeline):
        return TimelineView(document, path if isinstance(path, Path) else None)
    if isinstance(document, Log):
        return CaptureView(context, document)
    if isinstance(document, Dump):
        view = DumpView(context, document.content)
        view.bar.notice.say(taken_for(tr(document.kind)))
        return view
    return ProfileView(context, document)


class DumpView(View):
    icon = "tag"

    def __init__(self, context: AppContext, content: Content) -> None:
        super().__init__()
        self._content = content
        self.bar = JobBar(context.tasks)
        self.view = TagView(self.bar)
        self.view.load(Reading(content))
        self.bench = self.view.bench
        layout = column(self.view, self.bar, grow=self.view)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    @property
    def subtitle(self) -> str:
        return self._content.chip_name

    @property
    def unsaved(self) -> bool:
        return bool(
            self.bench.draft and self.bench.draft.memory not in (self._content, self.bench.saved)
        )


class ProfileView(View):
    icon = "settings"

    def __init__(self, context: AppContext, profile: Profile) -> None:
        super().__init__()
        self._profile = profile
        schema = schema_for(profile.family, profile.model)
        self.bar = JobBar(context.tasks)
        self.panel = SettingsPanel(self.bar, schema, image_of(profile, schema))
        self.panel.opened = profile
        layout = column(self.panel, self.bar, grow=self.panel)
        editor = self.panel.editor
        editor.remarks = lambda setting: (
            ""
            if setting.key in (*profile.values, *editor.draft.edits)
            else tr("Not in the profile.")
        )
        editor.refresh()
        apply = tr("To apply it, load it on a reader's Configuration page.")
        if len(profile.notes) > 3:
            notes = QPlainTextEdit("\n".join(profile.notes), readOnly=True, tabChangesFocus=True)
            notes.setAccessibleName(profile.notes[0])
            notes.setFixedHeight(5 * notes.fontMetrics().lineSpacing())
            layout.insertWidget(1, notes)
            self.bar.notice.say(apply)
        else:
            self.bar.notice.say(" ".join([*profile.notes, apply]))
        self.setLayout(centred(boxed(layout, GAP)))

    @property
    def subtitle(self) -> str:
        profile = self._profile
        return tr("Profile for {model}", model=profile.model or FAMILIES[profile.family].name)

    @property
    def unsaved(self) -> bool:
        return bool(self.panel.editor.draft.edits) and self.panel.profile() != self.panel.saved


class CaptureView(View):
    icon = "log"

    def __init__(self, context: AppContext, source: Log | Source) -> None:
        """Show a log. One that is given by its source loads while the view is already on show."""
        super().__init__()
        self.log = TrafficView(context.tasks, TrafficLog(), live=False)
        if isinstance(source, Log):
            self.log.display(source)
        else:
            self.log.bar.changed.connect(self.retitled)
            self.log.bar.run(lambda: self.log.load(partial(open_log, source, None)))
        layout = column(self.log)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    @property
    def subtitle(self) -> str:
        return tr("Entries: {count}", count=len(self.log.model.log.entries))
