"""Watches the reader for tags, shows the chosen one, and lists all that were laid down."""

from contextlib import suppress
from functools import partial

from tagbench.chips.iso15693.chip import Iso15693Chip
from tagbench.errors import AirError, PauseNeeded, TagbenchError
from tagbench.jobs.readers.doctor import diagnose_tag
from tagbench.jobs.tags.inventory import failed_searches, inventory
from tagbench.tags.chip import Chip, Trait
from tagbench.tags.content import Content
from tagbench.tags.file_tree import has_random_uid
from tagbench.tags.tag import AirProtocol, Tag
from tagbench.text import tr
from tagbench_gui.app.door_state import DoorState
from tagbench_gui.app.session import ReaderState, Session
from tagbench_gui.app.style import PADDING
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.page import Page
from tagbench_gui.pages.tags.changes import POLL_SECONDS, TagChanges
from tagbench_gui.pages.tags.findings_view import Line
from tagbench_gui.pages.tags.live_read import LiveRead
from tagbench_gui.pages.tags.prepare_menu import PrepareMenu
from tagbench_gui.pages.tags.present_tags import PresentTags
from tagbench_gui.pages.tags.read_progress import ReadProgress
from tagbench_gui.pages.tags.remedies import Remedies
from tagbench_gui.pages.tags.seen_list import SeenList
from tagbench_gui.pages.tags.tag_view import Reading, TagView
from tagbench_gui.widgets.dialogs import confirm
from tagbench_gui.widgets.layout import (
    add_action,
    boxed,
    button,
    column,
    label,
    menu_button,
    offer,
    primary,
    row,
)
from tagbench_gui.widgets.notice import Notice


class TagsPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.present: list[Tag] = []
        self._was_away = False
        """The chosen tag has left the reader, and has not been read since."""
        self._was_unwatched = self._door_is_due = False
        self._needs_pause = False
        """The reader is sending, so `present` is what lay on it before."""
        self.list, self.trouble, self.seen = PresentTags(), Notice(), SeenList(self.bar, session)
        self._chooser = boxed(row(label(tr("On the reader")), self.list, grow=self.list))
        self.reading = LiveRead(session, self)
        self.read_progress = ReadProgress(self.reading)
        self.remedies = Remedies(self, session, self.bar, self.reading)
        self.why = button(tr("Why is my tag not found?"), lambda: self.bar.run(self._diagnose))
        self.read = button(tr("Read again"), self._read_again, tr("Your edits stay."))
        self.write = primary(button(tr("Write to tag…"), lambda: self.bar.run(self.changes.write)))
        self._prepare_button, prepare_menu = menu_button(tr("Prepare"))
        actions = (self.why, self.read, self._prepare_button, self.write)
        self.view = TagView(self.bar, *actions, above=(self._chooser, self.trouble))
        self.view.remedies = self.remedies.for_finding
        self.view.further_findings = self._further_findings
        self.view.add_tab(self.seen, "")
        self.bench = self.view.bench
        self.changes: TagChanges = TagChanges(self, self.bench, self.reading)
        self.prepare = PrepareMenu(self.changes, prepare_menu)
        self._door = DoorState.of(session)
        self.view.is_on_reader, self.view.number_sent = True, self._number_sent
        self._door.changed.connect(self.view.refresh)
        self._add_tools()
        below = column(self.read_progress, self.bar)
        below.setContentsMargins(PADDING, 0, PADDING, 0)
        layout = column(self.view, below, grow=self.view)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        self.setLayout(layout)
        offer(self, "Ctrl+Return", lambda: (self.write if self.bench.edited else self.read).click())
        self.list.picked.connect(lambda tag: self.bar.run(partial(self._choose, tag)))
        self.reading.restarted.connect(self.view.start_new_read)
        self.remedies.on_given = self._forget_refusal
        self.reading.shown.connect(self._load)
        self.reading.failed.connect(self._read_failed)
        self.view.pin_changed.connect(self._compare_list)
        self.reading.changed.connect(self._compare_list)
        for source in (self.reading, self.bench, self.bar, self.seen, session):
            source.changed.connect(self._refresh)
        session.state_changed.connect(self._refresh)
        self._refresh()

    @property
    def edited(self) -> bool:
        """Whether closing would lose something."""
        return self.bench.edited or self.seen.unsaved

    async def watch(self) -> None:
        access, self._door_is_due = self.reader.tags(), True
        try:
            await self._read_door()
            async with access.pause.held():
                await self.poll(self._look, POLL_SECONDS, self.trouble, access.wait_for_change)
        finally:
            self.reading.outdate()
            self._was_unwatched = True

    async def _read_door(self) -> None:
        """The number that the reader sends is an extra. The search for tags reports any fault."""
        with suppress(TagbenchError):
            await self._door.refresh()

    def _number_sent(self, content: Content) -> str | None:
        door = self._door.sending_door
        return door.number_in_words(content) if door else None

    def _add_tools(self) -> None:
        bench, changes, remedies, run = self.bench, self.changes, self.remedies, self.bar.run
        bench.edit_type4_ndef = self.prepare.write_message
        bench.add_tool(
            tr("Increment or decrement this value…"), changes.change_value, Trait.VALUE_BLOCKS
        )
        bench.add_tool(tr("AFI and DSFID…"), changes.edit_registers, Trait.AFI_AND_DSFID)
        self._eas_tool = add_action(
            bench.tools_menu, tr("Anti-theft bit (EAS)…"), lambda: run(changes.edit_eas)
        )
        keys, self.keys_menu = menu_button(tr("Keys"))
        bench.add_to_toolbar(keys)
        menu = self.keys_menu
        add_action(menu, tr("MIFARE Classic keys…"), lambda: run(remedies.edit_classic_keys))
        self._password_action = add_action(
            menu, tr("Password…"), lambda: run(remedies.enter_password)
        )
        self._tree_actions = (
            add_action(menu, tr("Application key…"), lambda: run(remedies.enter_application_key)),
            add_action(menu, tr("Try the factory key…"), lambda: run(remedies.try_factory_key)),
        )
        add_action(menu, tr("End privacy mode…"), lambda: run(changes.end_privacy_mode))
        menu.addSeparator()
        add_action(menu, tr("Forget passwords and application keys"), remedies.forget)

    async def _look(self) -> None:
        try:
            found = self._with_lasting_identity(await inventory(self.reader))
        except PauseNeeded:
            self._needs_pause = True
            self._refresh()
            raise
        self._needs_pause = False
        unsearched = self.reader.tags().failed_searches
        arrived = [tag for tag in found if tag not in self.present]
        stayed = [tag for tag in self.present if tag in found or tag.standard in unsearched]
        before, self.present = self.present, stayed + arrived
        for tag in arrived:
            self.seen.add(tag)
        self._was_away = self._was_away or self.reading.tag not in found
        if not self.bar.busy:
            self._follow(found, arrived if before else [])
        self._refresh()
        if self._door_is_due and not self._door.door:  # some readers tell it only when paused
            await self._read_door()
        self._door_is_due = False
        if not self.bar.busy and not self.reading.busy:
            await self.seen.read_others(tag for tag in found if tag != self.reading.tag)
        if failures := failed_searches(self.reader.tags()):
            raise AirError(" ".join(failures))

    def _with_lasting_identity(self, found: list[Tag]) -> list[Tag]:
        """A card with a random UID may give a new one to each inventory while it lies there."""
        known = [tag for tag in self.present if has_random_uid(tag)]
        if len(known) == 1 and sum(map(has_random_uid, found)) == 1:
            return [known[0] if has_random_uid(tag) else tag for tag in found]
        return found

    def _follow(self, found: list[Tag], added: list[Tag]) -> None:
        """Show what is laid on, unless the user is at work on another tag."""
        chosen, free = self.reading.tag, not self.bench.edited
        if added and free and (self.view.pinned or self.seen.isVisible()):
            self._show(added[0])
        elif self._was_away:
            if chosen and chosen in found:
                self._show(chosen)
            elif found and free:
                self._show(next(tag for tag in self.present if tag in found))
        elif self._was_unwatched:
            self._was_unwatched = False
            self.reading.watch_again()

    def _show(self, tag: Tag) -> None:
        self.changes.result = ""
        self._forget_refusal()
        self._was_away = self._was_unwatched = False
        self.bar.notice.clear()
        self.reading.show(tag)

    def _load(self, content: Content) -> None:
        assert self.reading.tag
        reading = Reading(content, frozenset(self.reading.sent))
        self.list.name_chip(self.reading.tag, content.chip.name)
        self.view.load(reading)
        is_whole = self.reading.content is not None and not self.reading.unfinished
        self.seen.complete(self.reading.tag, reading, is_whole=is_whole)

    def _compare_list(self) -> None:
        """Comparing every row is slow, so it waits until the pinned tag has been read."""
        if not (self.reading.busy and self.view.pin_follows):
            self.seen.compare_with(self.view.pinned)

    def _forget_refusal(self) -> None:
        self.changes.password_needed = None

    def _read_again(self) -> None:
        self.changes.result = ""
        self.bar.notice.clear()
        self.reading.again()

    def _read_failed(self, error: TagbenchError) -> None:
        if self.changes.result:
            self.bar.notice.say(f"{self.changes.result} {error}", Tone.WARNING)
        elif not self.bar.notice.text:
            self.bar.notice.fail(error)

    def _refresh(self) -> None:
        loaded, on_reader = self.bench.loaded, self.reading.tag in self.present
        usable = on_reader and not self.bar.busy
        self.remedies.tag_is_there = on_reader
        self.list.display(self.present, self.reading.tag)
        self._chooser.setVisible(self.list.count() > 1)
        self.read.setEnabled(usable)
        self.write.setEnabled(usable and self.bench.edited and not self._edits_on_stale_blocks())
        self.read.setVisible(bool(self.present))
        self.write.setVisible(bool(self.present) and self.bench.draft is not None)
        self._prepare_button.setEnabled(usable and not self.reading.busy)
        self._prepare_button.setVisible(bool(self.present) and loaded is not None)
        self.why.setVisible(not self.present)
        self._enable_tools(loaded.chip if loaded else None)
        if not loaded and self.session.state is ReaderState.SENDING:
            state = empty = tr("Pause the reader, then place a tag on it.")
        elif not loaded:
            state = empty = tr("Place a tag on the reader.")
        elif self.reading.busy:
            state = empty = tr("Reading the tag")
        else:
            state = tr("on the reader") if on_reader else tr("taken away")
            if self.session.failure:
                state = tr("the reader is disconnected")
            elif self._needs_pause:
                state = tr("read before the reader began to send")
            empty = "" if self.reading.unfinished else tr("This tag has no blocks to show.")
        self.view.say_state(state)
        title = tr("Tags seen ({count})", count=len(self.seen.sightings))
        self.view.tabs.setTabText(self.view.tab_number(self.seen), title)
        self.bench.hex.empty_text = empty
        self.bench.hex.viewport().update()

    def _enable_tools(self, chip: Chip | None) -> None:
        protocol = chip.protocol if chip else None
        for actions, fits in (
            ([self._password_action], protocol in (AirProtocol.TYPE2, AirProtocol.ISO15693)),
            ([self._eas_tool], isinstance(chip, Iso15693Chip) and chip.eas),
            (self._tree_actions, protocol is AirProtocol.ISO_DEP),
        ):
            for action in actions:
                action.setEnabled(fits)
                action.setToolTip("" if fits else tr("Not available for this kind of tag."))

    def _further_findings(self) -> list[Line]:
        lines = self.remedies.withheld()
        needed = self.changes.password_needed
        if needed and needed not in self.bench.interpreted.findings:
            lines.append(Line(needed.label, tuple(self.remedies.for_finding(needed))))
        return lines

    def _edits_on_stale_blocks(self) -> bool:
        """Whole blocks are written, so the bytes beside an edit must be the tag's present ones."""
        draft = self.bench.draft
        if not draft:
            return False
        return any(offset // draft.base.block_size in draft.base.stale for offset in draft.edits)

    async def _choose(self, tag: Tag) -> None:
        lost = tr("Your edits to the other tag have not been written, and will be lost.")
        if not self.bench.edited or await confirm(
            self, tr("Another tag"), lost, tr("Discard the edits")
        ):
            self._show(tag)

    async def _diagnose(self) -> None:
        with self.bar.working(tr("Looking for tags")):
            found = await diagnose_tag(self.reader)
        self.bar.notice.say("\n".join(map(str, found)), Tone.WARNING)
