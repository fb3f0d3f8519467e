"""The one job that changes a tag: planned, guarded, backed up, sent once and read back."""

from collections.abc import Awaitable, Callable, Coroutine, Iterable
from contextlib import suppress
from copy import copy
from dataclasses import replace
from typing import Any, TypeVar

from tagbench.chips.block_driver import BlockDriver
from tagbench.chips.preparation import ChipCommand
from tagbench.chips.type4.driver import Type4Driver
from tagbench.errors import BlockLocked, KeyRejected, NoAnswer, PortError, TagbenchError
from tagbench.jobs.tags.backup import back_up_tag, was_given_password
from tagbench.jobs.tags.plan import Plan, holds_data, plan_change, presents_passwords
from tagbench.jobs.tags.read import open_tag
from tagbench.jobs.tags.read_for_plan import read_and_plan
from tagbench.jobs.tags.type4_ndef import open_ndef_file
from tagbench.jobs.tags.write_job import WriteJob
from tagbench.jobs.tags.write_runs import write_run
from tagbench.link.lock import uninterrupted
from tagbench.progress import Progress, unwatched
from tagbench.reader.reader import Reader
from tagbench.tags.change import EditedBytes, SetPassword
from tagbench.tags.credentials import Credential, Password, password_for
from tagbench.tags.memory import Memory, spans
from tagbench.tags.risk import require_consent
from tagbench.tags.tag import Tag
from tagbench.tags.write_plan import in_runs, in_single_blocks, no_blocks, plan_write, split
from tagbench.text import plural, tr

__all__ = ["WriteJob", "write_tag"]

T = TypeVar("T")
_Planner = Callable[[list[Credential]], Awaitable[Plan]]
_RUN_BYTES = 128
"""At most so much is written before it is read back. Cancelling waits for the end of a run."""


async def write_tag(
    reader: Reader,
    job: WriteJob,
    credentials: Iterable[Credential] = (),
    progress: Progress = unwatched,
) -> None:
    found, job.found = job.found, None
    try:
        async with reader.tags().session():
            driver = await open_tag(reader, job.uid, credentials, found)
            job.uid = driver.tag.uid
            if isinstance(driver, BlockDriver):
                await _write_memory(reader, driver, job, progress)
            elif isinstance(driver, Type4Driver) and not job.pieces:
                file, tree = await open_ndef_file(driver)
                plan = plan_change(tree, job.content, job.protection)
                await _carry_out(plan, file, job, progress)
                await driver.access.iso_dep.deactivate()
            else:
                raise no_blocks((await driver.read_all(progress)).chip)
    except (PortError, NoAnswer) as error:
        if job.begun:
            raise
        told = copy(error)  # a lost port gives the same error to every job
        told.what += " " + tr("Nothing was written.")
        raise told from error


async def _write_memory(
    reader: Reader, driver: BlockDriver[Any], job: WriteJob, progress: Progress
) -> None:
    if job.content or job.protection:
        plan = await _plan_content(reader, driver, job, progress)
    else:
        plan = await _plan_pieces(driver, job, progress)
    assert isinstance(plan.before, Memory)
    job.order_confirmed = plan.before.order_confirmed
    job.written |= job.unknown.intersection(job.verified)
    await _carry_out(plan, driver, job, progress)


async def _plan_pieces(driver: BlockDriver[Any], job: WriteJob, progress: Progress) -> Plan:
    # A job that is run again may have written its new keys already.
    new_blocks = in_single_blocks(job.pieces, driver.chip.block_size or 1)
    new_keys = [job.new_password] if job.new_password else driver.chip.credentials_in(new_blocks)
    driver.use([*driver.credentials, *new_keys])
    memory = await driver.read_for_write(job.pieces, progress)
    blocks = split(memory, job.pieces)
    memory = _without_doubtful_zeros(memory, blocks)
    steps = plan_write(memory, {n: d for n, d in blocks.items() if n not in job.unreadable})
    job.verified |= {n: data for n, data in blocks.items() if memory.block(n) == data}
    risks = [risk for step in steps for risk in step.risks]
    return Plan(memory, memory, [steps] if steps else [], risks)


async def _plan_content(
    reader: Reader, driver: BlockDriver[Any], job: WriteJob, progress: Progress
) -> Plan:
    def plan_on(memory: Memory) -> Plan:
        sent = password_for(driver.credentials, driver.tag.uid)
        return plan_change(
            memory,
            job.content,
            job.protection,
            can_present=presents_passwords(reader, memory.chip),
            confirmed=sent.value if sent and memory.authenticated else None,
        )

    async def plan_with(credentials: list[Credential]) -> Plan:
        driver.use(credentials)
        plan = await read_and_plan(driver, job.content, job.protection, plan_on, progress)
        await _check_commands(plan, driver)
        return plan

    given = list(driver.credentials)
    if isinstance(job.content, EditedBytes) and job.plan:
        given += driver.chip.credentials_in({step.number: step.new for step in job.plan.steps})
        given += [job.new_password] if job.new_password else []
    if not isinstance(job.protection, SetPassword):
        return await plan_with(given)
    new = Password(job.protection.value, driver.tag.uid)
    if job.begun:
        return await _with_new_password_first(plan_with, given, new)
    return await _with_new_password_last(plan_with, given, new, driver.tag)


async def _with_new_password_first(
    plan_with: _Planner, given: list[Credential], new: Password
) -> Plan:
    """After a lift the tag may have either password."""
    # Copies, since the old password counts as failed from when its successor is sent.
    given = [replace(each) for each in given]
    with suppress(KeyRejected):
        return await plan_with([*given, new])
    return await plan_with(given)


async def _with_new_password_last(
    plan_with: _Planner, given: list[Credential], new: Password, tag: Tag
) -> Plan:
    """The job may repeat an earlier one. Without a sign of that, no attempt is spent on a guess."""
    try:
        return await plan_with(given)
    except (KeyRejected, BlockLocked):
        was_tried = any(isinstance(each, Password) and each.value == new.value for each in given)
        if not was_tried and await was_given_password(tag):
            with suppress(KeyRejected):
                return await plan_with([*given, new])
        raise


async def _check_commands(plan: Plan, driver: BlockDriver[Any]) -> None:
    for command in plan.commands:
        if note := command.why_left_out(driver):
            plan.stages.remove(command)
            plan.notes.append(note)
        else:
            await command.check(driver)


async def _carry_out(plan: Plan, driver: Any, job: WriteJob, progress: Progress) -> None:
    """`driver` is a `BlockDriver`, or a Type 4 tag's open file."""
    job.plan = plan
    if not job.irreversible:
        require_consent(plan.risks, job.accepted)
    if isinstance(plan.before, Memory):
        driver.check_byte_order(plan.before, risky=any(step.risks for step in plan.steps))
    if job.before_write:
        await job.before_write(plan)
    job.unknown, job.doubts = set(), []
    if plan.stages and not job.backup and _needs_backup(plan, job):
        sets_password = isinstance(job.protection, SetPassword)
        job.backup = await back_up_tag(plan.before, job.known, sets_password=sets_password)
    done, total = 0, len(plan.steps) + len(plan.commands)
    for stage in plan.stages:
        if isinstance(stage, ChipCommand):
            progress(done, total, str(stage))
            await _run_command(stage, driver, job)
            done += 1
            continue
        # Where a read gives only one block, a longer run would save nothing.
        longest = _RUN_BYTES // len(stage[0].new) if driver.most_blocks > 1 else 1
        for run in in_runs(driver.chip, stage, longest):
            text = plural("Writing block {number}", "Writing blocks {number}", by="number")
            progress(done, total, tr(text, number=spans(step.number for step in run.steps)))
            await _change(job, write_run(driver, run, job))
            done += len(run.steps)


def _needs_backup(plan: Plan, job: WriteJob) -> bool:
    """The backup is also the only record of a write in an unconfirmed byte order."""
    return job.backs_up_empty_tags or holds_data(plan.before) or not job.order_confirmed


async def _change(job: WriteJob, change: Coroutine[Any, Any, T]) -> T:
    job.begun = True
    try:
        return await uninterrupted(change)
    except TagbenchError as error:
        if job.written:
            error.what += " " + tr(
                plural("Written so far: block {n}.", "Written so far: blocks {n}."),
                n=spans(job.written),
            )
        if isinstance(job.protection, SetPassword):
            error.what += " " + tr("The tag may be without protection at present.")
        raise


async def _run_command(command: ChipCommand, driver: Any, job: WriteJob) -> None:
    had_begun = job.begun
    try:
        result = await _change(job, command.run(driver))
    finally:
        if isinstance(driver, BlockDriver):
            job.new_password = driver.new_password or job.new_password
    job.begun = had_begun or result.changed
    job.doubts += [result.doubt] if result.doubt else []


def _without_doubtful_zeros(memory: Memory, numbers: Iterable[int]) -> Memory:
    """Make zeros unknown where they may stand for a password, so that a write is not skipped."""
    size = memory.block_size
    zeros = (n for n in numbers if memory.block(n) == bytes(size))
    doubtful = (n for n in zeros if memory.chip.may_read_as_zeros(memory, n))
    return memory.with_bytes({size * n + place: None for n in doubtful for place in range(size)})
