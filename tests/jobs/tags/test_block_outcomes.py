"""What a block write reports for each answer of the tag, and what its backup holds."""

from dataclasses import replace

import pytest

from tagbench.chips.block_driver import BlockDriver
from tagbench.chips.driver import ChipDriver
from tagbench.errors import (
    AirError,
    BlockLocked,
    NoAnswer,
    NoSuchBlock,
    NoTag,
    OutOfRange,
    PortLost,
    Refused,
    TagRefused,
    WriteUnknown,
)
from tagbench.jobs.tags import write
from tagbench.jobs.tags.backup import back_up_tag, was_written_unconfirmed
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.tags.credentials import ClassicKey
from tagbench.tags.memory import Gap
from tagbench.tags.risk import RisksNotAccepted
from tests.support.memories import memory_of
from tests.support.refusals import refused
from tests.support.rig import H
from tests.support.stand_ins import StandIn, backed_up, reader_with

UID, NEW, OLD, UNREAD = H("04010203040506"), H("01020304"), bytes(4), "????????"
NTAG = memory_of("ntag213", {41: "000000FF"}, uid=UID)


@pytest.fixture
def driver():
    driver = StandIn(BlockDriver, tag=NTAG.tag, chip=NTAG.chip, credentials=["old"])
    driver.new_password, driver.most_blocks, driver.most_written = None, 1, 1
    driver.use = lambda keys: driver.calls.append(("use", keys))
    driver.check_byte_order = lambda memory, risky: driver.calls.append(("order", memory, risky))
    driver.plays("read_for_write", NTAG).plays("write_block").plays("read_back", NEW)
    return driver.plays("read_back_run", NoTag("idle")).plays("prove_secret", ())


@pytest.fixture
def run(driver, monkeypatch):
    reader = reader_with(driver, monkeypatch, write)
    return lambda *arguments: write_tag(reader, *arguments)


async def test_the_steps_of_a_write(driver, run):
    job, shown = WriteJob({4: NEW + OLD + NEW}), []

    def progress(*step):
        shown.append((*step, job.backup.exists()))

    driver.plays("read_back_run", [NEW])
    await run(job, ["key"], progress)
    assert driver.calls == [
        ("open_tag", None, ["key"]), ("use", ["old"]), ("read_for_write", job.pieces, progress),
        ("order", NTAG, False), ("write_block", 4, NEW), ("read_back_run", 4, 1),
        ("write_block", 6, NEW), ("read_back_run", 6, 1),
    ]  # fmt: skip
    assert shown == [(0, 2, "Writing block 4", True), (1, 2, "Writing block 6", True)]
    assert (job.uid, job.written, job.order_confirmed) == (UID, {4, 6}, True)
    assert job.verified == {4: NEW, 5: OLD, 6: NEW}


@pytest.mark.parametrize(
    ("answer", "found", "kind", "words"),
    [
        (NoAnswer("late"), NEW, None, ""),
        (None, OLD, TagRefused, "did not accept block 4. The block may be locked"),
        (NoAnswer("late"), OLD, TagRefused, "did not accept block 4"),
        (NoTag("gone"), OLD, TagRefused, "did not accept block 4"),
        (BlockLocked("locked"), OLD, BlockLocked, "locked"),
        (AirError("noise"), OLD, AirError, "noise"),
        (BlockLocked("locked"), None, BlockLocked, "locked"),
        (Refused("no"), None, Refused, "no"),
        (NoAnswer("late"), None, WriteUnknown, "block 4 was written. late It cannot be read back"),
        (None, PortLost("gone"), WriteUnknown, "block 4 was written. gone The tag had ackn"),
        (BlockLocked("locked"), AirError("noise"), BlockLocked, "locked"),
        (BlockLocked("locked"), NoTag("gone"), WriteUnknown, "gone"),
    ],
)
async def test_the_read_back_decides(driver, run, answer, found, kind, words):
    driver.plays("write_block", answer).plays("read_back", found)
    job = WriteJob({4: NEW})
    if kind:
        with refused(kind, words):
            await run(job)
    else:
        await run(job)
    assert (job.verified, job.written) == (({}, set()) if kind else ({4: NEW}, {4}))
    assert (job.unreadable, len(driver.called("write_block"))) == (set(), 1)


async def test_a_failed_job_tells_how_far_it_came_and_keeps_its_first_backup(driver, run):
    driver.plays("read_back", NEW, OLD)
    job = WriteJob({4: NEW * 2}, known=replace(NTAG, locked=frozenset({9})))
    with refused(TagRefused, "accept block 5. Written so far: block 4."):
        await run(job)
    first = job.backup
    assert backed_up(first).locked == {9}
    with refused(TagRefused):
        await run(job)
    assert (job.backup, job.verified) == (first, {4: NEW})
    assert driver.called("open_tag")[1] == (UID, ())


async def test_a_failed_job_names_all_blocks_that_it_wrote(driver, run):
    driver.plays("read_back", NEW, NEW, OLD)
    with refused(TagRefused, "accept block 6. Written so far: blocks 4–5."):
        await run(WriteJob({4: NEW * 3}))


def block_calls(driver):
    return [call for call in driver.calls if call[0].startswith(("write_block", "read_back"))]


async def test_a_run_is_written_and_then_read_back_as_the_reader_allows(driver, run):
    driver.most_written, driver.most_blocks, shown = 2, 3, []
    driver.plays("read_back_run", [NEW] * 3, [NEW] * 2, [NEW])
    await run(job := WriteJob({4: NEW * 5, 10: NEW}), (), lambda *step: shown.append(step))
    assert block_calls(driver) == [
        ("write_block", 4, NEW * 2), ("write_block", 6, NEW * 2), ("write_block", 8, NEW),
        ("read_back_run", 4, 3), ("read_back_run", 7, 2),
        ("write_block", 10, NEW), ("read_back_run", 10, 1),
    ]  # fmt: skip
    assert shown == [(0, 6, "Writing blocks 4–8"), (5, 6, "Writing block 10")]
    assert job.verified == dict.fromkeys([4, 5, 6, 7, 8, 10], NEW)


@pytest.mark.parametrize(("most_blocks", "runs"), [(1, 33), (2, 2), (64, 2)])
async def test_a_run_has_128_bytes_or_one_block_if_reads_have_no_more(
    driver, run, most_blocks, runs
):
    driver.most_blocks, shown = most_blocks, []
    await run(WriteJob({4: NEW * 33}), (), lambda *step: shown.append(step))
    assert (len(shown), shown[-1]) == (runs, (32, 33, "Writing block 36"))


async def test_a_risky_block_is_sent_only_after_the_run_before_it_is_verified(driver, run):
    driver.most_written = driver.most_blocks = 32
    driver.plays("read_back_run", [OLD, NEW], [NEW, NEW]).plays("read_back", H("010000BD"))
    job = WriteJob({38: NEW * 2 + H("010000BD")}, irreversible=True)
    with refused(TagRefused, "did not accept block 38. Written so far: block 39."):
        await run(job)
    await run(job)
    attempt = [("write_block", 38, NEW * 2), ("read_back_run", 38, 2)]
    locking = [("write_block", 40, H("010000BD")), ("read_back", 40, H("010000BD"))]
    assert block_calls(driver) == [*attempt, *attempt, *locking]


async def test_a_run_goes_on_after_a_missing_answer_only_once_that_block_is_verified(driver, run):
    driver.most_blocks = 4
    driver.plays("write_block", None, NoAnswer("late"), None).plays("read_back_run", [NEW])
    await run(job := WriteJob({4: NEW * 3}))
    assert block_calls(driver) == [
        ("write_block", 4, NEW), ("write_block", 5, NEW), ("read_back", 4, NEW),
        ("read_back", 5, NEW), ("write_block", 6, NEW), ("read_back_run", 6, 1),
    ]  # fmt: skip
    assert job.written == {4, 5, 6}


@pytest.mark.parametrize(
    ("found", "kind", "words"),
    [
        ((NEW, OLD), BlockLocked, "locked Written so far: block 4."),
        ((OLD, OLD), TagRefused, "The tag did not accept block 4."),
        ((AirError("noise"),), WriteUnknown, "blocks 4–5 were written. noise The tag had ackn"),
    ],
)
async def test_a_refusal_ends_the_run_and_explains_only_its_own_block(
    driver, run, found, kind, words
):
    driver.most_blocks = 4
    driver.plays("write_block", None, BlockLocked("locked")).plays("read_back", *found)
    with refused(kind, words):
        await run(WriteJob({4: NEW * 3}))
    assert len(driver.called("write_block")) == 2


async def test_what_a_run_has_read_back_stays_verified_and_the_rest_is_unknown(driver, run):
    driver.most_blocks, job = 2, WriteJob({4: NEW * 4})
    driver.plays("read_back_run", [NEW] * 2, NoTag("gone")).plays("read_back", NoTag("gone"))
    with refused(
        WriteUnknown,
        "It is unknown whether blocks 6–7 were written. gone The tag had acknowledged blocks 6–7. "
        "Written so far: blocks 4–5.",
    ):
        await run(job)
    assert (job.written, job.unknown) == ({4, 5}, {6, 7})
    driver.plays("read_for_write", NTAG.with_bytes(dict(enumerate(NEW * 3, 16))))
    with refused(TagRefused, "accept block 7. Written so far: blocks 4–6."):
        driver.plays("read_back", OLD)
        await run(job)
    assert job.unknown == set()


async def test_a_run_is_read_back_block_by_block_if_the_reader_refuses_so_many(driver, run):
    driver.most_blocks = 2
    driver.plays("read_back_run", OutOfRange("too many"))
    await run(job := WriteJob({4: NEW * 2}))
    assert (job.written, driver.called("read_back")) == ({4, 5}, [(4, NEW), (5, NEW)])


async def test_nothing_is_read_back_through_a_port_that_is_lost(driver, run):
    driver.plays("write_block", PortLost("gone"))
    with refused(WriteUnknown, "block 4 was written. gone") as caught:
        await run(WriteJob({4: NEW}))
    assert isinstance(caught.value.__cause__, PortLost)
    assert block_calls(driver) == [("write_block", 4, NEW)]


async def test_a_password_is_written_though_it_reads_as_zeros_and_only_once(driver, run):
    driver.plays("read_back", None).plays("prove_secret", [43])
    job = WriteJob({43: OLD})
    with refused(RisksNotAccepted) as caught:
        await run(job)
    assert (job.backup, driver.called("write_block")) == (None, [])
    job.accepted, driver.new_password = caught.value.risks, "new"
    await run(job)
    assert (job.unreadable, job.proved, job.verified, job.new_password) == ({43}, {43}, {}, "new")
    assert (driver.called("prove_secret"), job.written) == ([(43, OLD)], {43})
    assert driver.called("order") == [(NTAG.with_bytes(dict.fromkeys(range(172, 176))), True)]
    await run(job)
    assert (driver.called("use")[-1], len(driver.called("write_block"))) == ((["old", "new"],), 1)


async def test_a_write_that_changes_nothing_makes_no_backup(run):
    job = WriteJob({4: OLD})
    await run(job)
    assert (job.backup, job.verified, job.plan.after) == (None, {4: OLD}, NTAG)


async def test_the_keys_of_a_trailer_are_tried_since_it_may_be_written_already(driver, run):
    trailer = "A0A1A2A3A4A5 FF078069 B0B1B2B3B4B5"
    card = memory_of("classic-1k", {7: trailer})
    driver.plays("read_for_write", card).chip = card.chip
    await run(WriteJob({6: bytes(16) + H(trailer)}))
    keys = [ClassicKey(H("A0A1A2A3A4A5")), ClassicKey(H("B0B1B2B3B4B5"))]
    assert driver.called("use") == [(["old", *keys],)]


async def test_a_tag_without_blocks_is_named(monkeypatch):
    driver = StandIn(ChipDriver, tag=NTAG.tag).plays("read_all", NTAG)
    with refused(NoSuchBlock, "NTAG213"):
        await write_tag(reader_with(driver, monkeypatch, write), WriteJob({4: NEW}), (), print)
    assert driver.called("read_all") == [(print,)]


async def test_a_backup_is_completed_from_an_earlier_read_of_the_same_tag():
    gaps = {1: Gap.NOT_READ, 2: Gap.NOT_READ, 3: Gap.REFUSED, 5: Gap.NOT_READ}
    fresh = memory_of("icode-slix", dict.fromkeys(gaps, UNREAD), count=4, gaps=gaps, uid=UID)
    fresh = replace(
        fresh, locked=frozenset({0}), findings=("Own.", "Blocks 1–2, 5 have not been read.")
    )
    earlier = dict.fromkeys(range(5), "01020304") | {2: UNREAD}
    known = memory_of("icode-slix", earlier, count=5, uid=UID, locked=frozenset({4}))
    path = await back_up_tag(fresh, known)
    saved = backed_up(path)
    assert path.name.endswith("04010203040506.json")
    assert [saved.block(n) for n in range(5)] == [OLD, NEW, None, None, NEW]
    assert saved.locked == {0, 4}
    assert saved.findings == (
        "Own.",
        "The tag refused block 3. It may need a password.",
        "Blocks 2, 5 have not been read.",
        "Blocks 1, 4 are from an earlier read, and may have changed.",
    )
    other = replace(known, tag=replace(known.tag, uid=b"\1"))
    assert backed_up(await back_up_tag(fresh, other)).blocks == fresh.blocks


async def test_the_backups_show_a_write_in_an_unconfirmed_byte_order():
    await back_up_tag(NTAG)
    assert await was_written_unconfirmed(NTAG.tag) is False
    await back_up_tag(replace(NTAG, order_confirmed=False))
    assert await was_written_unconfirmed(NTAG.tag) is True
