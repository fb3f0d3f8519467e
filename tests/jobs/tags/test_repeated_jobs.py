"""A user who is unsure whether a job has finished runs it again, with the same arguments."""

import pytest

from tagbench.chips.iso15693.chip import Addressing
from tagbench.chips.iso15693.password_schemes import scheme_of
from tagbench.chips.iso15693.rows import CHIPS as VICINITY
from tagbench.chips.type2.layout import Auth
from tagbench.chips.type2.rows import CHIPS as TYPE2
from tagbench.errors import BlockLocked, KeyRejected
from tagbench.jobs.tags.plan import protection_after
from tagbench.jobs.tags.review import outcome, outcome_lines
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.tags.change import (
    Erase,
    LibraryItem,
    Message,
    ReadOnly,
    RemovePassword,
    SetPassword,
)
from tagbench.tags.credentials import Password
from tests.support.refusals import refused
from tests.support.rig import H, rig

OLD, NEW, WRONG = bytes(range(2, 34, 2)), bytes(range(40, 72, 2)), H("99999999")
PASSWORD_SIZES = {
    **{chip.key: chip.auth.size for chip in TYPE2 if chip.auth in (Auth.PASSWORD, Auth.DES)},
    **{chip.key: chip.password_sizes[-1] for chip in VICINITY if scheme_of(chip)},
}
SILENT_ABOUT_LOCKS = ("em4034", "em4133", "tag-it-pro")
LOCKABLE = [
    *(chip.key for chip in TYPE2 if chip.block_count and not chip.has_second_sector),
    *(
        chip.key
        for chip in VICINITY
        if chip.addressing is Addressing.PLAIN
        and (chip.masks_password or not chip.numbers_passwords)
        and not chip.infineon_commands
        and chip.key not in SILENT_ABOUT_LOCKS
    ),
    "jewel",
]
DONE, NOTHING_LEFT = "Written and verified.", "The tag needed no change."


async def run(bench, *passwords, **wanted):
    job = WriteJob(irreversible=True, **wanted)
    await write_tag(bench.reader, job, [Password(each) for each in passwords])
    bench.tag.power_off()
    return job


async def twice(bench, *passwords, **wanted):
    return [outcome(await run(bench, *passwords, **wanted)) for _ in range(2)]


@pytest.mark.parametrize(("name", "size"), PASSWORD_SIZES.items())
async def test_a_password_is_set_changed_and_removed_twice(name, size):
    bench, old, new = await rig("CPR.M02", name), OLD[:size], NEW[:size]
    assert await twice(bench, protection=SetPassword(old)) == [DONE, NOTHING_LEFT]
    assert await twice(bench, old, protection=SetPassword(new, reads=True)) == [DONE, NOTHING_LEFT]
    assert await twice(bench, new, protection=RemovePassword()) == [DONE, NOTHING_LEFT]


@pytest.mark.parametrize("name", LOCKABLE)
async def test_a_tag_is_made_read_only_twice(name):
    assert await twice(await rig("CPR.M02", name), protection=ReadOnly()) == [DONE, NOTHING_LEFT]


@pytest.mark.parametrize("name", SILENT_ABOUT_LOCKS)
async def test_a_tag_that_hides_its_locks_is_not_called_read_only_the_second_time(name):
    bench = await rig("CPR.02", name)
    assert (await run(bench, protection=ReadOnly())).is_verified
    job = await run(bench, protection=ReadOnly())
    (said,) = outcome_lines(job)
    assert (said[:22], job.is_verified) == ("Nothing was left to do", False)
    assert protection_after(job.plan, ReadOnly(), in_doubt=True).read_only is None


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("icode-slix", {"content": LibraryItem("1", secured=True, eas=True)}),
        ("classic-mini", {"content": Message(H("D00000")), "protection": ReadOnly()}),
        ("icode-slix2", {"content": Erase(), "protection": SetPassword(NEW[:4], reads=True)}),
        ("ntag213", {"content": Erase(), "protection": SetPassword(NEW[:4], reads=True)}),
    ],
)
async def test_content_is_written_twice(name, wanted):
    assert await twice(await rig("CPR.M02", name), **wanted) == [DONE, NOTHING_LEFT]


async def test_only_the_scope_changes_if_the_password_stays():
    bench = await rig("CPR.02", "ntag213")
    await run(bench, protection=SetPassword(NEW[:4]))
    job = await run(bench, NEW[:4], protection=SetPassword(NEW[:4], reads=True))
    assert [(step.number, step.new) for step in job.plan.steps] == [
        (42, H("80050000")),
        (41, H("04000004")),
    ]


async def test_a_removal_that_has_only_opened_the_tag_is_finished():
    bench = await rig("CPR.02", "ntag213")
    delivered = list(bench.tag.pages)
    bench.tag.pages[42:44] = H("80050000"), OLD[:4]
    await run(bench, OLD[:4], protection=RemovePassword())
    assert bench.tag.pages == delivered


async def test_a_password_that_is_neither_costs_one_attempt_for_each():
    bench = await rig("CPR.02", "ntag213")
    await run(bench, protection=SetPassword(OLD[:4]))
    with refused(BlockLocked, "protected by a password"):
        await run(bench, protection=SetPassword(NEW[:4]))
    with refused(KeyRejected, "did not confirm"):
        await run(bench, WRONG, protection=SetPassword(WRONG))
    assert (bench.tag.wrong_attempts, bench.tag.pages[43]) == (2, OLD[:4])
