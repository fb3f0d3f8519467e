"""Passwords and read-only on ICODE and ST25 chips."""

import pytest

from tagbench.chips.iso15693.chip import Iso15693Hazard
from tagbench.chips.iso15693.passwords import PasswordNeeded
from tagbench.errors import BadInput, Forbidden, TagRefused, Unsupported, WriteUnknown
from tagbench.jobs.tags.read import read_tag
from tagbench.jobs.tags.review import outcome_lines
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.change import Erase, Message, ReadOnly, RemovePassword, SetPassword
from tagbench.tags.credentials import Password
from tagbench.tags.interpret import interpret
from tagbench.tags.ndef.area import stored_message
from tagbench.tags.risk import RisksNotAccepted
from tagbench.tags.summary import content_facts
from tests.support.lifting import lifted_everywhere, rig_with
from tests.support.refusals import refused
from tests.support.rig import H, rig

OLD, NEW, MESSAGE = H("0A0B0C0D0E0F0102"), H("1122334455667788"), H("D1 01 04 55 04 61 2E 62")
CHIPS = {"icode-slix2": 4, "icode-sli-s": 4, "st25tv": 8, "st25tvc": 8, "st25dv04k": 8}
UNCONFIRMED = frozenset({Iso15693Hazard.UNCONFIRMED_PROTECTION.at(None)})


async def changed(bench, protection, *passwords, **more):
    job = WriteJob(protection=protection, accepted=UNCONFIRMED, **more)
    await write_tag(bench.reader, job, [Password(each) for each in passwords])
    bench.tag.power_off()
    return job


def freedom(tag):
    """Whether a stranger can read and write block 9."""
    tag.power_off()
    head = b"\x22%c" + tag.uid[::-1].replace(b"%", b"%%") + b"\x09"
    return tag.answer(head % 0x20)[0] == 0, tag.answer(head % 0x21 + tag.blocks[9])[0] == 0


def overheard(tag):
    """Return a list that gets the custom commands that store something, without maker and UID."""
    frames, answer = [], tag.answer

    def listen(request):
        if request[1] in ((0xB4, 0xB6) if tag.uid[1] == 4 else (0xA1, 0xB1)):
            frames.append((request[1:2] + request[11:]).hex(" ").upper())
        return answer(request)

    tag.answer = listen
    return frames


@pytest.mark.parametrize("model", ["CPR.M02", "TS-HRW38", "ACR1552U"])
@pytest.mark.parametrize(("name", "size"), CHIPS.items())
async def test_a_password_is_set_changed_and_removed(model, name, size):
    bench, old, new = await rig(model, name), OLD[:size], NEW[:size]
    delivered = dict(bench.tag.passwords)
    assert (await changed(bench, SetPassword(old))).is_verified
    assert freedom(bench.tag) == (True, False)
    memory = await read_tag(bench.reader)
    assert "password" in dict(content_facts(memory, interpret(memory)))["Protection"]
    with refused(PasswordNeeded, "is needed"):
        await changed(bench, None, content=Erase())
    await changed(bench, None, old, content=Erase())
    await changed(bench, SetPassword(new, reads=True), old, content=Message(MESSAGE))
    assert freedom(bench.tag) == (False, False)
    assert stored_message(await read_tag(bench.reader, None, [Password(new)])) == MESSAGE
    await changed(bench, RemovePassword(), new)
    assert (freedom(bench.tag), bench.tag.passwords) == ((True, True), delivered)


@pytest.mark.parametrize(
    ("name", "frames"),
    [
        ("icode-slix2", ["B4 01 11 22 33 44", "B4 02 11 22 33 44", "B6 00 22"]),
        ("st25tv", ["B1 01 11 22 33 44", "B1 02 55 66 77 88", "B1 03 11 22 33 44", "A1 00 05"]),
        (
            "st25dv04k",
            [*(f"B1 0{n} 11 22 33 44 55 66 77 88" for n in "10"), *(f"A1 0{n} 05" for n in "468A")],
        ),
    ],
)
async def test_the_frames_that_set_a_password(name, frames):
    bench = await rig("TS-HRW38", name)
    sent = overheard(bench.tag)
    await changed(bench, SetPassword(NEW[: CHIPS[name]]))
    assert sent == frames


@pytest.mark.parametrize("name", ["icode-slix2", "st25tv"])
async def test_a_lifted_tag_is_never_closed_by_an_unknown_password(name):
    old, new = OLD[: CHIPS[name]], NEW[: CHIPS[name]]

    def closed():
        tag = make_tag(name)
        if name == "st25tv":
            tag.passwords, tag.configuration[b"\0"] = (
                {"3": old[:4], "1": old[:4], "2": old[4:]},
                6,
            )
        else:
            tag.passwords["read"], tag.conditions = old, 0x11
        return tag

    wanted = SetPassword(new, reads=True)
    async for bench, job in lifted_everywhere(
        "TS-HRW38",
        closed,
        lambda: WriteJob(protection=wanted, accepted=UNCONFIRMED),
        lambda: [Password(old)],
    ):
        held = bench.tag.passwords
        guarding = held["1"] + held["2"] if name == "st25tv" else held["read"]
        assert freedom(bench.tag) == (True, True) or guarding in (old, new)
        await changed(bench, wanted, old, begun=job.begun)
        assert freedom(bench.tag) == (False, False)


async def test_a_tag_that_stores_another_password_is_left_open():
    bench = await rig("TS-HRW38", "icode-slix2")
    await changed(bench, SetPassword(OLD[:4]))
    custom = bench.tag._custom
    bench.tag._custom = lambda code, data, flags: custom(
        code, data[:1] + data[:0:-1] if code == 0xB4 else data, flags
    )
    with refused(WriteUnknown, "may be without protection"):
        await changed(bench, SetPassword(NEW[:4]), OLD[:4])
    assert freedom(bench.tag) == (True, True)


async def test_a_tag_that_only_acknowledges_being_closed_is_noticed():
    bench = await rig("TS-HRW38", "icode-slix2")
    custom = bench.tag._custom
    bench.tag._custom = lambda code, *rest: b"" if code == 0xB6 else custom(code, *rest)
    with refused(TagRefused, "did not change what its password protects"):
        await changed(bench, SetPassword(NEW[:4]))


async def test_a_password_that_guards_data_is_never_guessed():
    bench = await rig("TS-HRW38", "icode-protected")
    with refused(PasswordNeeded, "read password is needed"):
        await changed(bench, RemovePassword())
    assert bench.tag.attempts == []
    with refused(PasswordNeeded, "did not confirm the read password"):
        await changed(bench, RemovePassword(), NEW[:4])
    assert bench.tag.attempts == ["read"]


async def test_what_rules_the_password_out_stops_the_content_too():
    tag = make_tag("st25tvc")
    tag.blocks, tag.passwords["0"] = [bytes(4)] * 80, OLD[:4]
    bench, content = await rig_with("TS-HRW38", tag), Message(MESSAGE)
    with refused(BadInput, "8 bytes, not 4"):
        await changed(bench, SetPassword(NEW[:4]), content=content)
    with refused(PasswordNeeded, "configuration password is needed"):
        await changed(bench, SetPassword(NEW), content=content)
    assert not any(b"".join(tag.blocks))
    job = WriteJob(content=content, protection=SetPassword(NEW))
    await write_tag(bench.reader, job, [Password(OLD[:4], purpose="config")])
    assert freedom(tag) == (True, False)


async def test_chips_and_readers_that_cannot_are_refused():
    with refused(Unsupported, "cannot send a chip's own commands"):
        await changed(await rig("GIGA-TMS", "icode-slix2"), SetPassword(NEW[:4]))
    with refused(Forbidden, "no password that Tagbench can set"):
        await changed(await rig("TS-HRW38", "icode-slix"), SetPassword(NEW[:4]))
    with refused(Unsupported, "no command to lock"):
        await changed(await rig("GIGA-TMS", "icode-slix"), ReadOnly(), irreversible=True)
    with refused(Forbidden, "cannot make the ST25DV04K read-only"):
        await changed(await rig("TS-HRW38", "st25dv04k"), ReadOnly(), irreversible=True)


@pytest.mark.parametrize("model", ["CPR.M02", "TS-HRW38"])
@pytest.mark.parametrize("name", ["icode-slix", "icode-sli-l", "st25tvc", "tag-it-plus"])
async def test_read_only_marks_the_container_and_locks_every_block(model, name):
    bench = await rig(model, name)
    await changed(bench, None, content=Erase())
    with refused(RisksNotAccepted, "can never be written again"):
        await changed(bench, ReadOnly(), content=Message(MESSAGE))
    assert not bench.tag.locked
    for _ in range(2):
        await changed(bench, ReadOnly(), content=Message(MESSAGE), irreversible=True)
    assert bench.tag.blocks[0][:2] == H("E143")
    assert bench.tag.locked == set(range(len(bench.tag.blocks)))


@pytest.mark.parametrize("name", ["icode-slix", "icode-sli-l"])
async def test_a_lock_that_was_only_acknowledged_is_noticed(name):
    class Forgetful(set):
        def add(self, block):
            self.update({block} - {5})

    bench = await rig("TS-HRW38", name)
    bench.tag.locked = Forgetful()
    with refused(TagRefused, "did not lock these blocks: 5."):
        await changed(bench, ReadOnly(), irreversible=True)


@pytest.mark.parametrize("protection", [SetPassword(NEW), RemovePassword()])
async def test_protection_bits_without_a_source_are_asked_about(protection):
    with refused(RisksNotAccepted, "not confirmed by a source"):
        await write_tag((await rig("TS-HRW38", "st25tv")).reader, WriteJob(protection=protection))
    await write_tag((await rig("TS-HRW38", "st25tvc")).reader, WriteJob(protection=protection))


async def test_a_reader_that_cannot_tell_a_password_from_a_lock_says_so():
    bench = await rig("TS-HRW38", "icode-sli-s")
    await changed(bench, SetPassword(NEW[:4]))
    job = await changed(await rig_with("CPR.02", bench.tag), ReadOnly(), irreversible=True)
    assert (job.is_verified, bench.tag.locked) == (False, set())
    (said,) = outcome_lines(job)
    assert "whether they are locked or only need a password" in said


@pytest.mark.parametrize("name", ["st25tv", "st25tvc"])
async def test_a_password_is_not_taken_for_a_lock(name):
    password, bench = NEW[: CHIPS[name]], await rig("TS-HRW38", name)
    await changed(bench, SetPassword(password), content=Erase())
    with refused(TagRefused, "need the tag's password"):
        await changed(bench, ReadOnly(), irreversible=True)
    assert not bench.tag.locked
    assert (await changed(bench, ReadOnly(), password, irreversible=True)).is_verified
    assert bench.tag.locked == set(range(len(bench.tag.blocks)))
