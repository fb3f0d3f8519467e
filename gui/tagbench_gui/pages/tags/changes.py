"""The jobs that change the tag on the reader: their questions, progress and results."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QSpinBox

from tagbench.chips.classic.keys import FACTORY_KEYS
from tagbench.chips.findings import unconfirmed_write
from tagbench.chips.iso15693.passwords import PasswordNeeded
from tagbench.errors import NoTag, PortLost, WriteUnknown
from tagbench.jobs.tags.eas import read_eas, switch_eas
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.plan import Plan, plan_change
from tagbench.jobs.tags.privacy import leave_privacy_mode
from tagbench.jobs.tags.registers import lock_register, write_register
from tagbench.jobs.tags.review import outcome_lines
from tagbench.jobs.tags.values import change_value
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.link.lock import polling
from tagbench.reader.air import Register
from tagbench.tags.change import EditedBytes, RemovePassword
from tagbench.tags.credentials import ClassicKey
from tagbench.tags.meaning import PasswordFinding
from tagbench.tags.memory import spans
from tagbench.tags.risk import Risk, RisksNotAccepted
from tagbench.tags.tag import Tag
from tagbench.text import plural, tr
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.page import Page
from tagbench_gui.pages.tags.credential_forms import EasForm, PrivacyForm
from tagbench_gui.pages.tags.live_read import LiveRead
from tagbench_gui.pages.tags.review import review
from tagbench_gui.pages.tags.tools import value_box
from tagbench_gui.pages.tags.workbench import Workbench
from tagbench_gui.widgets.dialogs import Question, confirm
from tagbench_gui.widgets.layout import form, label

POLL_SECONDS = 0.25


class TagChanges:
    def __init__(self, page: Page, bench: Workbench, reading: LiveRead) -> None:
        self.page, self.bar, self.bench, self.reading = page, page.bar, bench, reading
        self.result = ""
        """What the last change has come to. It stays on show if the read after it fails."""
        self.password_needed: PasswordFinding | None = None
        """Why the last write was refused, if a password would mend that."""

    async def edit_eas(self) -> None:
        tag, reader = self.reading.tag, self.page.reader
        assert tag
        with self.bar.working(tr("Reading the tag")):
            state = await read_eas(reader, tag.uid)
        if (passwords := await EasForm(self.page, state).entered()) is not None:
            with self._changing_at_once():
                state = await switch_eas(
                    reader, tag.uid, not state.on, passwords, self.bench.loaded
                )
            self._conclude(str(state), state.backup)

    async def end_privacy_mode(self) -> None:
        if password := await PrivacyForm(self.page).entered():
            with self.bar.working(tr("Writing"), writing=True):
                await leave_privacy_mode(self.page.reader, password)

    async def write(self) -> None:
        """Write the edits. Only a changed NDEF message needs more than the edited blocks."""
        draft = self.bench.draft
        assert draft
        plan = plan_change(draft.base, EditedBytes(draft.edits))
        if not await review(self.page, plan, tr("Write to tag")):
            return
        blocks = {step.number: step.new for step in plan.steps}
        if len(plan.stages) > 1:
            size = draft.base.block_size
            whole = {at: b for n, data in blocks.items() for at, b in enumerate(data, n * size)}
            await self.carry_out(WriteJob(content=EditedBytes(whole)), plan)
        else:
            await self.carry_out(WriteJob(blocks), plan)

    async def carry_out(self, job: WriteJob, plan: Plan) -> None:
        """Run the job on the tag for which the user has reviewed `plan`."""
        tag, context = plan.before.tag, self.page.session.context
        job.uid, job.accepted, job.known = tag.uid, frozenset(plan.risks), plan.before
        written = plan.before.chip.credentials_in({step.number: step.new for step in plan.steps})
        new_keys = dict.fromkeys(key.value for key in written if isinstance(key, ClassicKey))
        context.keys += [key for key in new_keys if key not in (*context.keys, *FACTORY_KEYS)]
        try:
            with self._changing():
                try:
                    await self._write_through(job, tag)
                finally:
                    self._remember_password(job, tag)
        except PasswordNeeded as refusal:
            self.password_needed = refusal.finding
            raise
        except asyncio.CancelledError:
            text = plural(
                "Cancelled. Written so far: block {n}.", "Cancelled. Written so far: blocks {n}."
            )
            doubt = tr("Cancelled, but the tag may have been changed already.")
            is_unclear = job.begun and plan.commands
            said = doubt if is_unclear else tr(text, n=spans(job.written) or "–")
            self.bar.notice.say(said, Tone.WARNING)
            raise
        news = [note for note in (job.plan or plan).notes if note not in plan.notes]
        is_sure = job.order_confirmed and job.is_verified and not news
        self._conclude(" ".join([*_outcome(job), *news]), job.backup, is_sure)

    def _remember_password(self, job: WriteJob, tag: Tag) -> None:
        """The tag is read again at once, and must not be sent its old password."""
        if job.new_password:
            kept = None if isinstance(job.protection, RemovePassword) else job.new_password
            self.page.session.context.chosen_credentials.replace_passwords(tag, kept)

    def _conclude(self, result: str, backup: Path | None, sure: bool = True) -> None:
        if backup:
            result += " " + tr("Backup: {file}", file=backup)
        self.result = result
        self.bar.notice.say(result, Tone.DONE if sure else Tone.WARNING)

    @contextmanager
    def _changing(self) -> Iterator[None]:
        """Show the progress of a change. However it ends, the tag is read again afterwards."""
        self.result, self.password_needed = "", None
        if tag := self.reading.tag:
            self.page.session.context.reader_changes.writing_tag.emit(tag.uid)
        self.reading.outdate()
        try:
            with self.bar.working(tr("Writing"), writing=True):
                yield
        finally:
            if self.page.isVisible():
                self.reading.go_on()

    @contextmanager
    def _changing_at_once(self) -> Iterator[None]:
        try:
            with self._changing():
                yield
        except asyncio.CancelledError:
            doubt = tr("Cancelled, but the tag may have been changed already.")
            self.bar.notice.say(
                doubt + " " + tr("Read the tag before you repeat it."), Tone.WARNING
            )
            raise

    async def _write_through(self, job: WriteJob, tag: Tag) -> None:
        """Run the job. If the tag is taken away, wait for it and go on."""
        context = self.page.session.context
        credentials = [*context.credentials, *context.chosen_credentials.passwords(tag)]
        while True:
            try:
                return await write_tag(self.page.reader, job, credentials, self.bar.progress)
            except (NoTag, WriteUnknown) as error:
                if isinstance(error.__cause__, PortLost) or tag in await inventory(
                    self.page.reader
                ):
                    raise
                self.bar.notice.say(
                    f"{error.what} " + tr("Put the tag back on the reader to continue."),
                    Tone.WARNING,
                )
            self.bar.progress(0, 0, tr("Waiting for the tag"))
            with polling():
                while tag not in await inventory(self.page.reader):
                    await self.page.reader.tags().wait_for_change(POLL_SECONDS)

    async def change_value(self) -> None:
        assert self.reading.tag
        block, box = self.bench.block, value_box(1, lowest=1)
        title, verbs = tr("Value in block {n}", n=block), [tr("Increment"), tr("Decrement")]
        parts = (form((tr("Amount"), box)), label(tr("The tag is changed at once."), dim=True))
        choice = await Question(self.page, title, verbs, *parts).answer()
        if choice is None:
            return
        amount, keys = (
            -box.value() if choice else box.value(),
            self.page.session.context.credentials,
        )
        uid, known = self.reading.tag.uid, self.bench.loaded

        async def count(accepted: frozenset[Risk]) -> None:
            with self._changing_at_once():
                change = await change_value(
                    self.page.reader, uid, block, amount, keys, accepted=accepted, known=known
                )
            self._conclude(tr("The value is now {n}.", n=change.value), change.backup)

        try:
            await count(frozenset())
        except RisksNotAccepted as caution:
            if await confirm(self.page, title, caution.what, tr("Decrement")):
                await count(caution.risks)

    async def edit_registers(self) -> None:
        assert self.reading.tag
        names: tuple[Register, ...] = ("AFI", "DSFID")
        which, box = QComboBox(), QSpinBox(maximum=255, displayIntegerBase=16, prefix="0x")
        which.addItems([tr("Application family (AFI)"), tr("Data format (DSFID)")])
        fields = form((tr("Field"), which), (tr("New value"), box))
        verbs = [tr("Write"), tr("Lock its current value…")]
        info = self.bench.draft.base.info if self.bench.draft else None
        present = (info.afi or 0, info.dsfid or 0) if info else (0, 0)
        box.setValue(present[0])
        which.currentIndexChanged.connect(lambda number: box.setValue(present[number]))
        at_once = label(tr("The tag is changed at once."), dim=True)
        choice = await Question(self.page, tr("AFI and DSFID"), verbs, fields, at_once).answer()
        name, value, uid = names[which.currentIndex()], box.value(), self.reading.tag.uid
        if choice == 0:
            with self._changing_at_once():
                change = await write_register(self.page.reader, uid, name, value, self.bench.loaded)
            if change.verified:
                text = tr("Written and read back.")
            else:
                text = tr("Written; this chip cannot read it back.")
            self._conclude(text, change.backup, change.verified)
        elif choice == 1:
            await self._lock_register(uid, name)

    async def _lock_register(self, uid: bytes, name: Register) -> None:
        try:
            await lock_register(self.page.reader, uid, name)
        except RisksNotAccepted as caution:
            if await confirm(self.page, tr("AFI and DSFID"), caution.what, tr("Lock permanently")):
                with self._changing_at_once():
                    change = await lock_register(
                        self.page.reader, uid, name, caution.risks, self.bench.loaded
                    )
                if change.verified:
                    text = tr("The {name} is locked.", name=name)
                else:
                    text = tr("The tag acknowledged the lock; it could not be checked.")
                self._conclude(text, change.backup, change.verified)


def _outcome(job: WriteJob) -> list[str]:
    if job.protection or (job.content and not isinstance(job.content, EditedBytes)):
        return outcome_lines(job)
    lines = []
    if job.verified:
        text = plural("Block {n} written and read back.", "Blocks {n} written and read back.")
        lines.append(tr(text, n=spans(job.verified)))
    lines += [tr("Block {n} was written; it cannot be read back.", n=n) for n in job.unreadable]
    return lines if job.order_confirmed else [*lines, unconfirmed_write()]
