"""Passwords, EAS, privacy mode and large memories, through the readers that pass frames on."""

import pytest

from tagbench.chips.iso15693.passwords import PasswordNeeded
from tagbench.cli.credentials import parse_password
from tagbench.errors import BadInput, NoTag, TagRefused, TooManyTags, Unsupported
from tagbench.files.dumps.formats import open_dump
from tagbench.jobs.readers.doctor import diagnose_tag
from tagbench.jobs.tags.eas import read_eas, switch_eas
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.privacy import has_private_tag, leave_privacy_mode
from tagbench.jobs.tags.read import TagRead, read_tag
from tagbench.jobs.tags.registers import write_register
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.sim.gis import quirks
from tagbench.sim.tags.st_vicinity import ProtectedArea
from tagbench.tags.credentials import Password
from tagbench.tags.signature import signature_verdict
from tests.support.rig import H, rig

GIS = "TS-HRW38"
transparent = pytest.mark.parametrize("model", ["CPR.M02", GIS, "ACR1552U"])
without = pytest.mark.parametrize("model", ["CPR.02", "GIGA-TMS"])
RIGHT, OTHER, WRONG = H("12345678"), H("0A0B0C0D"), H("78563412")


@transparent
async def test_the_finding_names_the_password_that_then_opens_the_blocks(model):
    bench = await rig(model, "icode-protected")
    reading = TagRead(bench.reader)
    memory = await reading.advance()
    finding = memory.password_finding
    assert (finding.purpose, finding.rejected, bench.tag.attempts) == ("read", False, [])
    assert dict(memory.facts)["Blocks behind the read password"] == "32–78"
    reading.use([Password(RIGHT)])
    while not reading.finished:
        bench.tag.power_off()
        memory = await reading.advance(seconds=0)
    assert (memory.at(128, 8), memory.gaps, memory.password_finding) == (b"Member 7", {}, None)
    assert set(bench.tag.attempts) == {"read"}


@transparent
async def test_a_wrong_password_is_sent_once_whatever_follows(model):
    bench = await rig(model, "icode-protected")
    bench.tag.blocks[79] = H("07000000")
    given = [Password(WRONG)]
    reading = TagRead(bench.reader, None, given)
    while not reading.finished:
        memory = await reading.advance(seconds=0)
    assert memory.password_finding.rejected
    assert memory.block(79) == H("07000000")  # so the tag was not left mute
    reading.distrust(search_again=True)
    await reading.advance()
    await read_tag(bench.reader, None, given)
    with pytest.raises(PasswordNeeded, match="did not confirm"):
        await write_tag(bench.reader, WriteJob({40: b"data"}), given)
    assert bench.tag.attempts == ["read"]


async def test_a_password_that_is_not_needed_or_not_meant_is_not_sent():
    bench = await rig(GIS, "icode-protected")
    await read_tag(
        bench.reader, None, [Password(RIGHT, purpose="eas"), Password(RIGHT, uid=bytes(8))]
    )
    await write_tag(bench.reader, WriteJob({9: b"data"}), [Password(WRONG)])
    with pytest.raises(BadInput, match="4 bytes, not 5"):
        await read_tag(bench.reader, None, [Password(bytes(5))])
    assert bench.tag.attempts == []


@transparent
@pytest.mark.parametrize("chip", ["icode-slix2", "icode-slix-s", "icode-3"])
@pytest.mark.parametrize(("conditions", "purpose"), [(0x10, "read"), (0x20, "write")])
async def test_a_plain_password_is_the_one_that_guards_the_block(model, chip, conditions, purpose):
    bench = await rig(model, chip)
    tag = bench.tag
    tag.pointer, tag.conditions, tag.passwords[purpose] = 32, conditions, RIGHT
    with pytest.raises(PasswordNeeded) as needed:
        await write_tag(bench.reader, WriteJob({31: b"freeshut"}))
    assert (needed.value.finding.purpose, tag.blocks[31]) == (purpose, bytes(4))
    await write_tag(bench.reader, WriteJob({31: b"freeshut"}), [Password(RIGHT)])
    assert (tag.blocks[31:33], tag.attempts) == ([b"free", b"shut"], [purpose])


async def test_the_password_of_a_read_is_not_tried_as_the_write_password():
    bench = await rig(GIS, "icode-protected")
    bench.tag.conditions, bench.tag.passwords["write"] = 0x32, OTHER
    given = [Password(RIGHT)]
    await read_tag(bench.reader, None, given)
    for block in (9, 40):
        with pytest.raises(PasswordNeeded, match="write password is needed"):
            await write_tag(bench.reader, WriteJob({block: b"data"}), given)
    assert bench.tag.attempts == ["read"]
    await write_tag(
        bench.reader, WriteJob({40: b"data"}), [*given, parse_password("write:0A0B0C0D")]
    )
    assert bench.tag.blocks[40] == b"data"


@transparent
@pytest.mark.parametrize("chip", ["st25dv04k", "st25tv", "st25tvc", "m24lr04e"])
async def test_st_areas_open_with_their_numbered_passwords(model, chip):
    bench = await rig(model, chip)
    tag, size = bench.tag, bench.tag.chip.password_sizes[0]
    first, second = (RIGHT * 2)[:size], (OTHER * 2)[:size]
    tag.passwords |= {"1": first, "2": second}
    tag.areas = [ProtectedArea(range(32, 36), "1"), ProtectedArea(range(36, 40), "2")]
    given = [Password(first)]
    memory = await read_tag(bench.reader, None, given)
    assert (list(memory.gaps), memory.password_finding.purpose) == ([36, 37, 38, 39], "2")
    assert tag.attempts == ["1"]
    given.append(Password(second, purpose="2"))
    assert not (await read_tag(bench.reader, None, given)).gaps
    await write_tag(bench.reader, WriteJob({37: b"data"}), given[1:])
    assert tag.blocks[37] == b"data"
    wrong = [Password(second)]
    with pytest.raises(PasswordNeeded):
        await write_tag(bench.reader, WriteJob({33: b"data"}), wrong)
    tag.attempts.clear()
    await write_tag(bench.reader, WriteJob({20: b"free"}), wrong)
    assert (tag.blocks[20], tag.attempts) == (b"free", [])


@without
async def test_other_readers_name_those_that_could(model):
    bench = await rig(model, "icode-protected")
    memory = await read_tag(bench.reader, None, [Password(RIGHT)])
    assert (memory.password_finding, bench.tag.attempts) == (None, [])
    assert "CPR.M02" in " ".join(memory.findings)
    for job in (read_eas(bench.reader), leave_privacy_mode(bench.reader, Password(RIGHT))):
        with pytest.raises(Unsupported, match="M02"):
            await job
    bench = await rig(model, "st25dv16k")
    with pytest.raises(Unsupported, match="M02"):
        await write_tag(bench.reader, WriteJob({300: b"data"}))
    bench = await rig(model, "icode-private")
    assert "cannot detect an ICODE" in " ".join(map(str, await diagnose_tag(bench.reader)))


@transparent
async def test_eas_is_shown_backed_up_and_switched(model):
    bench = await rig(model, "icode-sli")
    assert not (await read_eas(bench.reader)).on
    change = await switch_eas(bench.reader, None, True)
    assert bench.tag.eas
    assert dict(open_dump(change.backup).facts) == {"EAS (anti-theft)": "off"}
    assert dict((await read_tag(bench.reader)).facts) == {"EAS (anti-theft)": "on"}
    assert (await switch_eas(bench.reader, None, True)).backup is None
    await switch_eas(bench.reader, None, False)
    assert not bench.tag.eas


@transparent
async def test_protected_and_locked_eas_and_afi(model):
    bench = await rig(model, "icode-slix2")
    tag = bench.tag
    tag.eas_protected, tag.afi_protected, tag.passwords["eas"] = True, True, RIGHT
    for given in ([], [Password(WRONG)]):
        with pytest.raises(PasswordNeeded) as needed:
            await switch_eas(bench.reader, None, True, given)
        assert (needed.value.finding.purpose, needed.value.finding.rejected) == ("eas", bool(given))
    await switch_eas(bench.reader, None, True, [Password(RIGHT)])
    tag.power_off()
    await write_register(bench.reader, tag.uid, "AFI", 0xC2, credentials=[Password(RIGHT)])
    assert (tag.eas, tag.registers["afi"]) == (True, 0xC2)
    tag.eas_locked = True
    with pytest.raises(TagRefused, match="locked permanently"):
        await switch_eas(bench.reader, None, False)


@pytest.mark.parametrize(
    ("model", "quirk"),
    [("CPR.M02", None), (GIS, None), (GIS, quirks.ONE_SUBCARRIER), (GIS, quirks.TWO_SUBCARRIERS),
     (GIS, quirks.NAK_WHEN_SILENT)],
)  # fmt: skip
async def test_privacy_mode_is_diagnosed_and_left(model, quirk):
    bench = await rig(model, "icode-private", quirks=[quirk.name] if quirk else [])
    assert await inventory(bench.reader) == []
    assert any("privacy mode" in each.seen for each in await diagnose_tag(bench.reader))
    assert bench.tag.attempts == []
    wrong = Password(WRONG)
    for _ in range(2):
        with pytest.raises(PasswordNeeded, match="did not confirm"):
            await leave_privacy_mode(bench.reader, wrong)
    assert (await leave_privacy_mode(bench.reader, Password(RIGHT))).uid == bench.tag.uid
    assert bench.tag.attempts == ["privacy", "privacy"]
    assert not await has_private_tag(bench.reader)
    assert not (await read_eas(bench.reader)).on
    assert (await switch_eas(bench.reader, None, True)).on


async def test_the_privacy_password_goes_to_no_other_tag():
    bench = await rig(GIS, "icode-private", "icode-slix2")
    with pytest.raises(TooManyTags):
        await leave_privacy_mode(bench.reader, Password(RIGHT))
    assert [tag.attempts for tag in bench.sim.field.tags] == [[], []]
    with pytest.raises(NoTag):
        await leave_privacy_mode((await rig(GIS)).reader, Password(RIGHT))
    with pytest.raises(PasswordNeeded):
        await leave_privacy_mode(bench.reader, Password(RIGHT, purpose="read"))


@transparent
@pytest.mark.parametrize("chip", ["st25dv16k", "m24lr16e", "ntag5"])
async def test_blocks_past_255_are_written_and_read(model, chip):
    bench = await rig(model, chip)
    await write_tag(bench.reader, job := WriteJob({255: b"low high"}))
    assert (job.verified, bench.tag.blocks[256]) == ({255: b"low ", 256: b"high"}, b"high")
    bench.tag.protected = {290}
    memory = await read_tag(bench.reader)
    assert (len(memory.blocks), list(memory.gaps)) == (512, [290])
    assert memory.at(255 * 4, 8) == b"low high"


@transparent
async def test_a_real_signature_is_read_and_found_genuine(model):
    """The sample is from Proxmark3's recover_pk.py."""
    bench = await rig(model, "icode-slix2")
    bench.tag.signature = H("CAE8183CB4823C765AFDEB78C9D66C959990FD52A5820E76E1D6E025D76EAD79")
    assert signature_verdict(await read_tag(bench.reader)) == "invalid"
    bench.tag.uid = H("E00401082AD28E83")
    assert signature_verdict(await read_tag(bench.reader)) == "genuine"


def test_the_command_line_takes_a_purpose_and_never_repeats_a_password():
    assert [parse_password(text).purpose for text in ("Read:00", "2:00", "12:34")] == [
        "read",
        "2",
        "",
    ]
    with pytest.raises(BadInput) as error:
        parse_password("reed:12345678")
    assert "1234" not in str(error.value)


@without
async def test_a_signature_that_the_reader_cannot_ask_for_is_named(model):
    memory = await read_tag((await rig(model, "icode-slix2")).reader)
    assert memory.why_no_signature == "not read: this reader has no transparent command"
    assert not (await read_tag((await rig(model, "icode-slix")).reader)).why_no_signature


async def test_a_password_for_a_chip_that_takes_none_is_reported_as_not_sent():
    reading = TagRead((await rig(GIS, "mb89r118")).reader)
    assert not (await reading.advance()).findings
    reading.use([Password(RIGHT)])
    (finding,) = (await reading.advance()).findings
    assert finding.startswith("The password was not sent")


async def test_eas_is_not_called_off_because_the_tag_has_left():
    bench = await rig(GIS, "icode-slix2")
    bench.wire.before_request = lambda sent: sent[5:7] == H("A504") and bench.sim.field.tags.clear()
    assert "EAS (anti-theft)" not in dict((await read_tag(bench.reader)).facts)
    assert not bench.sim.field.tags
