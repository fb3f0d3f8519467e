"""What the write job does around a plan: which passwords it tries, and what it notes."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from tagbench.chips.block_driver import BlockDriver
from tagbench.chips.preparation import ChipCommand, Result
from tagbench.errors import BlockLocked, KeyRejected, NoAnswer, NoTag, PortLost, Unsupported
from tagbench.jobs.tags import write
from tagbench.jobs.tags.backup import back_up_tag, was_given_password
from tagbench.jobs.tags.plan import Plan
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.tags.change import EditedBytes, Erase, ReadOnly, SetPassword
from tagbench.tags.credentials import ClassicKey, Password
from tagbench.tags.write_plan import Step
from tests.support.memories import memory_of
from tests.support.refusals import refused
from tests.support.rig import H
from tests.support.stand_ins import StandIn, reader_with

UID, DATA = H("04010203040506"), H("01020304")
NTAG = memory_of("ntag213", {41: "000000FF"}, uid=UID)
OLD, NEW, KEY = Password(H("0A0B0C0D")), Password(H("11223344"), UID), ClassicKey(bytes(6))
WRONG, CLOSED = KeyRejected("wrong"), BlockLocked("closed")


def command(*results, left_out=""):
    played = StandIn(ChipCommand, why_left_out=lambda driver: driver and left_out)
    return played.plays("check").plays("run", *results or [Result()])


@pytest.fixture
def driver(monkeypatch):
    """It also plays the planning: each `read` gives the tag, and the plan has `stages`."""
    driver = StandIn(BlockDriver, tag=NTAG.tag, chip=NTAG.chip, credentials=[], stages=[])
    driver.new_password, driver.most_blocks, driver.most_written = None, 1, 1
    driver.tried, driver.check_byte_order = [], lambda memory, risky: None
    driver.plays("read", NTAG).plays("write_block").plays("read_back_run", [DATA])
    reader = driver.reader = reader_with(driver, monkeypatch, write)

    def use(credentials):
        driver.credentials = credentials
        driver.tried.append(credentials)

    async def read_and_plan(asked, content, protection, plan, progress):
        return plan(await asked.read(content, protection, progress))

    def plan_change(memory, content, protection, **options):
        driver.calls.append(("plan", memory, content, protection, options))
        return Plan(memory, memory, list(driver.stages))

    driver.use = use
    monkeypatch.setattr(write, "read_and_plan", read_and_plan)
    monkeypatch.setattr(write, "plan_change", plan_change)
    monkeypatch.setattr(write, "presents_passwords", lambda *given: given == (reader, NTAG.chip))
    return driver


async def run(driver, *credentials, progress=lambda *step: None, **fields):
    driver.credentials, job = list(credentials), WriteJob(**fields)
    await write_tag(driver.reader, job, credentials, progress)
    return job


@pytest.mark.parametrize(
    ("given", "authenticated", "confirmed"),
    [([NEW], True, NEW.value), ([NEW], False, None), ([], True, None)],
)
async def test_the_plan_knows_the_password_that_the_tag_has_confirmed(
    driver, given, authenticated, confirmed
):
    driver.plays("read", memory := replace(NTAG, authenticated=authenticated))
    job = await run(driver, *given, content=Erase(), protection=ReadOnly(), progress=print)
    options = {"can_present": True, "confirmed": confirmed}
    assert driver.calls[1:] == [
        ("read", Erase(), ReadOnly(), print),
        ("plan", memory, Erase(), ReadOnly(), options),
    ]
    assert (driver.tried, job.plan, job.backup, job.begun) == (
        [given], Plan(memory, memory), None, False
    )  # fmt: skip


@pytest.mark.parametrize(
    ("reads", "tried"),
    [([NTAG], [[KEY, OLD, NEW]]), ([WRONG, NTAG], [[KEY, OLD, NEW], [KEY, OLD]])],
)
async def test_a_job_that_has_begun_tries_the_new_password_first(driver, reads, tried):
    old = replace(OLD)
    old.failed_on.add(UID)
    driver.plays("read", *reads)
    await run(driver, KEY, old, protection=SetPassword(NEW.value), begun=True)
    assert driver.tried == tried


@pytest.mark.parametrize(
    ("given", "had_password", "reads", "tries", "error"),
    [
        ([KEY, OLD], True, [NTAG], 1, None),
        ([KEY, OLD], True, [WRONG, NTAG], 2, None),
        ([], True, [CLOSED, NTAG], 2, None),
        ([], True, [CLOSED, WRONG], 2, BlockLocked),
        ([OLD], True, [NoTag("gone")], 1, NoTag),
        ([OLD], False, [WRONG], 1, KeyRejected),
        ([OLD, NEW], True, [WRONG], 1, KeyRejected),
    ],
)
async def test_another_job_tries_it_last_and_only_on_a_tag_that_was_given_one(
    driver, given, had_password, reads, tries, error
):
    await back_up_tag(NTAG, sets_password=had_password)
    job = run(driver.plays("read", *reads), *given, protection=SetPassword(NEW.value))
    if error:
        with refused(error):
            await job
    else:
        await job
    assert driver.tried == [given, [*given, NEW]][:tries]


@pytest.mark.parametrize("confirmed", [False, True])
@pytest.mark.parametrize("protection", [SetPassword(NEW.value), ReadOnly()])
async def test_the_backup_shows_that_a_password_was_to_be_set(driver, protection, confirmed):
    driver.plays("read", replace(NTAG, order_confirmed=confirmed)).stages = [command()]
    job = await run(driver, protection=protection)
    assert job.backup.name.count(UID.hex()) == 1
    assert await was_given_password(NTAG.tag) is (protection != ReadOnly())
    assert not await was_given_password(replace(NTAG.tag, uid=b"\1"))


@pytest.mark.parametrize(
    ("content", "has_run", "written", "added"),
    [
        (EditedBytes({}), True, None, [Password(DATA)]),
        (EditedBytes({}), True, NEW, [Password(DATA), NEW]),
        (EditedBytes({}), False, NEW, []),
        (Erase(), True, NEW, []),
    ],
)
async def test_edits_that_run_again_try_the_secrets_that_they_may_have_written(
    driver, content, has_run, written, added
):
    driver.chip = SimpleNamespace(credentials_in=lambda blocks: [Password(blocks[43])])
    plan = Plan(NTAG, NTAG, [[Step(43, (), DATA, ())]]) if has_run else None
    await run(driver, OLD, content=content, plan=plan, new_password=written)
    assert driver.tried == [[OLD, *added]]


async def test_every_command_is_checked_before_the_first_stage(driver):
    first, second = command(), command().plays("check", Unsupported("cannot"))
    driver.stages = [[Step(4, (), DATA, ())], first, second]
    with refused(Unsupported):
        await run(driver, content=Erase())
    assert (first.calls, driver.called("write_block")) == ([("check", driver)], [])


async def test_the_stages_run_in_order_without_those_that_are_left_out(driver):
    first, needless, last = command(Result(doubt="a")), command(left_out="b"), command()
    driver.stages = [first, needless, [Step(4, (), DATA, ())], last, command(Result(doubt="c"))]
    shown, announced = [], []

    async def before_write(plan):
        announced.append((plan, list(shown)))

    job = await run(
        driver, content=Erase(), before_write=before_write, doubts=["of the last run"],
        progress=lambda *step: shown.append(step),
    )  # fmt: skip
    assert shown[:3] == [(0, 4, str(first)), (1, 4, "Writing block 4"), (2, 4, str(last))]
    assert (shown[3][0], announced) == (3, [(job.plan, [])])
    assert (last.called("run"), needless.calls) == ([(driver,)], [])
    assert (job.doubts, job.plan.notes, job.is_verified) == (["a", "c"], ["b"], False)


@pytest.mark.parametrize("changed", [False, True])
@pytest.mark.parametrize("had_begun", [False, True])
async def test_a_command_with_nothing_to_do_does_not_begin_the_job(driver, had_begun, changed):
    driver.stages = [command(Result(changed))]
    job = await run(driver, protection=ReadOnly(), begun=had_begun, new_password=OLD)
    assert (job.begun, job.is_verified, job.new_password) == (had_begun or changed, True, OLD)


@pytest.mark.parametrize(
    ("protection", "what"),
    [
        (ReadOnly(), "late"),
        (SetPassword(NEW.value), "late The tag may be without protection at present."),
    ],
)
async def test_a_command_that_fails_may_have_changed_the_tag(driver, protection, what):
    driver.stages, driver.new_password = [command(NoAnswer("late"))], NEW
    job = WriteJob(protection=protection)
    with refused(NoAnswer) as caught:
        await write_tag(driver.reader, job)
    assert (caught.value.what, job.begun, job.new_password) == (what, True, NEW)


async def test_an_error_before_the_first_write_says_so_without_changing_a_shared_error(driver):
    driver.plays("read", lost := PortLost("gone"))
    with refused(PortLost) as caught:
        await run(driver, content=Erase())
    assert (caught.value.what, lost.what) == ("gone Nothing was written.", "gone")


@pytest.mark.parametrize(
    ("memory", "always", "is_backed_up"),
    [
        (NTAG, True, True),
        (NTAG, False, False),
        (NTAG.with_bytes({20: 1}), False, True),
        (replace(NTAG, order_confirmed=False), False, True),
    ],
)
async def test_only_an_empty_tag_may_go_without_a_backup(driver, memory, always, is_backed_up):
    driver.plays("read", memory).stages = [command()]
    job = await run(driver, content=Erase(), backs_up_empty_tags=always)
    assert bool(job.backup) is is_backed_up


async def test_a_tag_that_the_caller_has_found_serves_only_the_first_run(driver, monkeypatch):
    monkeypatch.setattr(write, "open_tag", driver.plays("open", driver).open)
    job = await run(driver, content=Erase(), found=NTAG.tag)
    await write_tag(driver.reader, job)
    assert [call[-1] for call in driver.called("open")] == [NTAG.tag, None]
