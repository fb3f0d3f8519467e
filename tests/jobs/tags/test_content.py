"""Messages, dumps and erasing, through the write job."""

from random import Random

import ndef
import pytest

from tagbench.errors import AirError, BlockLocked, Forbidden, KeyRejected, PortLost
from tagbench.hexbytes import chunks
from tagbench.jobs.tags.plan import blank_tag, holds_data, plan_change
from tagbench.jobs.tags.read import read_tag
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.change import DumpData, EditedBytes, Erase, Message, SetPassword
from tagbench.tags.interpret import interpret
from tagbench.tags.ndef.area import stored_message
from tagbench.tags.risk import RisksNotAccepted
from tests.support.lifting import lifted_everywhere, rig_with
from tests.support.memories import CHIP, memory_of
from tests.support.nfcpy import type1_tag, type2_tag, type4_tag
from tests.support.refusals import refused
from tests.support.rig import EVERY_FAMILY, H, rig

FACTORY_TRAILER = H("FFFFFFFFFFFF FF078069 FFFFFFFFFFFF")


def url(address):
    return b"".join(ndef.message_encoder([ndef.UriRecord(address)]))


OLD, NEW = url("https://example.org"), url("https://example.com/a/longer/one")
LONG = url("https://example.com/" + "x" * 300)


def blank(name):
    tag = make_tag(name)
    if name.startswith(("icode", "st25")):
        tag.blocks = [bytes(4)] * len(tag.blocks)
    return tag


async def written(bench, content, credentials=(), **more):
    job = WriteJob(content=content, irreversible=True, **more)
    await write_tag(bench.reader, job, credentials)
    return job


@pytest.mark.parametrize("model", EVERY_FAMILY)
@pytest.mark.parametrize("name", ["ntag213", "ultralight", "icode-slix", "classic-1k"])
async def test_a_message_is_written_and_erased_through_each_family(model, name):
    bench = await rig_with(model, blank(name))
    job = await written(bench, Message(NEW))
    assert job.is_verified
    assert stored_message(await read_tag(bench.reader)) == NEW
    assert not (await written(bench, Message(NEW))).begun
    await written(bench, Erase())
    assert not holds_data(await read_tag(bench.reader))


@pytest.mark.parametrize(
    ("name", "client", "message"),
    [
        ("ntag213", type2_tag, NEW),
        ("ntag215", type2_tag, LONG),
        ("ultralight-ev1", type2_tag, NEW),
        ("jewel", type1_tag, NEW),
        ("desfire", type4_tag, NEW),
    ],
)
async def test_nfcpy_reads_the_message_and_then_none(name, client, message):
    bench = await rig("CPR.02", name)
    await written(bench, Message(message))
    assert client(bench.tag).ndef.octets == message
    await written(bench, Erase())
    assert client(bench.tag).ndef.octets == b""


def test_the_length_is_zero_until_the_rest_is_written():
    def stages(plan):
        return [[(step.number, step.new.hex()) for step in stage] for stage in plan.stages]

    first = plan_change(blank_tag(CHIP["ntag213"]), Message(H("D1 01 04 55 04 61 2E 62")))
    assert stages(first) == [[(6, "01045504"), (7, "612e62fe")], [(5, "340308d1")]]
    second = plan_change(first.after, Message(H("D1 01 04 55 03 63 2E 64")))
    assert stages(second) == [
        [(5, "340300d1"), (6, "01045503"), (7, "632e64fe")],
        [(5, "340308d1")],
    ]


async def test_a_lifted_tag_holds_the_old_message_none_or_the_new_one():
    seen = set()
    async for bench, job in lifted_everywhere(
        "CPR.02", lambda: make_tag("ntag213"), lambda: WriteJob(content=Message(NEW))
    ):
        seen.add(type2_tag(bench.tag).ndef.octets)
        await write_tag(bench.reader, job)
        assert type2_tag(bench.tag).ndef.octets == NEW
    assert seen == {OLD, b"", NEW}


@pytest.mark.parametrize("name", ["icode-slix", "classic-mini", "ultralight"])
async def test_a_new_job_finishes_a_blank_tag_that_was_lifted_while_being_formatted(name):
    async for bench, _ in lifted_everywhere(
        "CPR.02",
        lambda: blank(name),
        lambda: WriteJob(content=Message(NEW), irreversible=True),
        only_writes=True,
    ):
        assert stored_message(await read_tag(bench.reader)) in (b"", NEW)
        await written(bench, Message(NEW))
        memory = await read_tag(bench.reader)
        assert stored_message(memory) == NEW
        assert all(memory.block(s[-1]) != FACTORY_TRAILER for s in memory.chip.sectors(memory))


def test_no_step_shows_half_a_message_wherever_the_two_messages_begin():
    chance = Random(1)

    def area():
        head = chance.choice([b"", H("0103A00C34")]) + bytes(chance.randrange(6))
        body = chance.randbytes(chance.choice([0, 5, 30, 254, 255, 300]))
        size = bytes([len(body)]) if len(body) < 255 else b"\xff" + len(body).to_bytes(2)
        return dict(enumerate(head + b"\x03" + size + body + b"\xfe", 16))

    for _ in range(60):
        memory = blank_tag(CHIP["ntag215"]).with_bytes(area())
        plan = plan_change(memory, EditedBytes(area()))
        allowed = (stored_message(memory), b"", stored_message(plan.after))
        for step in plan.steps:
            memory = memory.with_bytes(dict(enumerate(step.new, 4 * step.number)))
            assert stored_message(memory) in allowed
        assert memory == plan.after


async def test_a_short_message_does_not_read_a_large_tag():
    bench = await rig("CPR.02", "ntag216")
    job = await written(bench, Message(NEW))
    assert job.plan.before.block(100) is None


async def test_the_hook_sees_the_tag_before_anything_is_written():
    async def refuse(plan):
        assert holds_data(plan.before)
        raise Forbidden("in use")

    bench = await rig("CPR.02", "ntag213")
    with refused(Forbidden, "in use"):
        await written(bench, Message(NEW), before_write=refuse)
    assert type2_tag(bench.tag).ndef.octets == OLD


async def test_only_an_empty_tag_goes_without_a_backup():
    bench = await rig("CPR.02", "ntag213")
    assert (await written(bench, Erase(), backs_up_empty_tags=False)).backup
    assert not (await written(bench, Message(NEW), backs_up_empty_tags=False)).backup


async def test_what_does_not_fit_or_was_not_accepted_changes_nothing():
    bench = await rig("CPR.02", "ultralight")
    pages = list(bench.tag.pages)
    with refused(Forbidden, "the tag has room for 46"):
        await written(bench, Message(LONG))
    with refused(RisksNotAccepted, "set permanently") as caught:
        await write_tag(bench.reader, WriteJob(content=Message(NEW)))
    assert bench.tag.pages == pages
    assert caught.value.risks == set(plan_change(blank_tag(CHIP["ultralight"]), Message(OLD)).risks)


async def test_erasing_an_ntag_keeps_its_lock_control_and_says_what_stays():
    bench = await rig("CPR.02", "ntag213")
    bench.tag.pages[4:8] = H("0103A00C"), H("340303D0"), H("0000FE00"), b"left"
    job = await written(bench, Erase())
    assert b"".join(bench.tag.pages[3:40]) == H("E1101200 0103A00C 340300FE") + bytes(136)
    assert job.plan.notes == ["Page 3, the capability container, can never be cleared."]
    bench.tag.pages[2], bench.tag.pages[9] = bench.tag.pages[2][:2] + H("0002"), b"stay"
    with refused(BlockLocked, "Block 9 is locked"):
        await written(bench, Erase())


async def test_a_classic_goes_back_to_the_factory_wherever_it_is_lifted():
    def used():
        card = make_tag("classic-mini")
        card.blocks[4] = b"read-only block!"
        card.blocks[7] = H("A0A1A2A3A4A5 0F078F00 B0B1B2B3B4B5")
        return card

    async for bench, job in lifted_everywhere(
        "CPR.02", used, lambda: WriteJob(content=Erase(), irreversible=True), only_writes=True
    ):
        await write_tag(bench.reader, job)
        assert set(bench.tag.blocks[1:]) == {bytes(16), FACTORY_TRAILER}


async def test_a_classic_whose_keys_are_frozen_by_changeable_bits_is_erased():
    bench = await rig("CPR.02", "classic-mini")
    bench.tag.blocks[7] = H("A0A1A2A3A4A5 F7878000 B0B1B2B3B4B5")
    await written(bench, Erase())
    assert bench.tag.blocks[7] == FACTORY_TRAILER


async def test_a_classic_with_an_unknown_key_is_not_erased_in_part():
    bench = await rig("CPR.02", "classic-mini")
    bench.tag.blocks[4], bench.tag.blocks[11] = b"x" * 16, H("1122334455AA 78778800 1122334455BB")
    with refused(KeyRejected, "keys of sector 2 are not known"):
        await written(bench, Erase())
    with refused(KeyRejected, "keys of sector 2 are not known"):
        await written(bench, DumpData(memory_of("classic-mini", {4: "41" * 16, 8: "41" * 16})))
    assert bench.tag.blocks[4] == b"x" * 16


async def test_a_dump_gives_its_data_but_not_its_locks_or_password():
    source = await rig("CPR.02", "ntag213")
    await written(source, Message(NEW))
    source.tag.pages[30], source.tag.pages[41] = b"more", H("04000020")
    source.tag.pages[2] = source.tag.pages[2][:2] + H("FFFF")
    dump, bench = await read_tag(source.reader), await rig_with("CPR.02", make_tag("ntag213", 1))
    before = list(bench.tag.pages)
    await write_tag(bench.reader, WriteJob(content=DumpData(dump)))
    assert bench.tag.pages == before[:4] + source.tag.pages[4:40] + before[40:]
    other = await rig_with("CPR.02", blank("icode-slix"))
    job = await written(other, DumpData(dump))
    assert interpret(await read_tag(other.reader)).ndef[0]["uri"].endswith("longer/one")
    assert "only its NDEF message" in job.plan.notes[0]
    with refused(Forbidden, "hold no NDEF message"):
        await written(other, DumpData(memory_of("classic-1k", {4: "41" * 16})))


async def test_a_mirror_in_the_way_is_switched_off_only_with_consent():
    bench = await rig("CPR.02", "ntag213")
    bench.tag.pages[41] = H("54 00 07 FF")
    with refused(RisksNotAccepted, "mirror is switched off"):
        await write_tag(bench.reader, WriteJob(content=Message(NEW)))
    await written(bench, Message(NEW))
    assert bench.tag.pages[41] == H("04 00 00 FF")


def mirroring():
    """An NTAG213 that stores ?u=000…, and shows its UID there while its mirror is on."""
    card, stored = make_tag("ntag213"), url("https://a.org/?u=" + "0" * 14)
    card.pages[4:13] = chunks((bytes([3, len(stored)]) + stored + b"\xfe").ljust(36, b"\0"), 4)
    card.pages[41], read = H("44 00 08 FF"), card.read

    def mirrored(page):
        data = bytearray(b"".join(card.pages))
        data[32:46] = card.uid.hex().upper().encode()
        return bytes(data[4 * page :][:4]) if card.pages[41][2] and 8 <= page < 12 else read(page)

    card.read = mirrored
    return card


async def test_text_that_only_the_mirror_showed_is_stored_when_the_mirror_goes():
    old = url("https://a.org/?u=" + mirroring().uid.hex().upper())
    new = old[:-1] + b"x"

    def job():
        return WriteJob(content=Message(new), irreversible=True)

    async for bench, _ in lifted_everywhere("CPR.02", mirroring, job, only_writes=True):
        assert stored_message(await read_tag(bench.reader)) in (old, b"", new)
        await write_tag(bench.reader, job())
        assert stored_message(await read_tag(bench.reader)) == new
    await write_tag((bench := await rig_with("CPR.02", mirroring())).reader, job())
    assert type2_tag(bench.tag).ndef.octets == new


async def test_a_dump_does_not_bring_the_place_of_another_chips_lock_bits():
    dump = blank_tag(CHIP["ntag213"])
    dump = plan_change(dump, Message(NEW)).after
    assert dump.at(16, 5) == H("0103A00C34")  # bytes 160 and 161, which are data on an NTAG215
    after = plan_change(blank_tag(CHIP["ntag215"]), DumpData(dump)).after
    assert after.at(16, 2 + len(NEW)) == bytes([3, len(NEW)]) + NEW


@pytest.mark.parametrize(
    ("name", "size", "model", "error"),
    [
        ("ntag213", 4, "CPR.M02", BlockLocked),
        ("ntag213", 4, "TS-HRW38", BlockLocked),
        ("st25tv", 8, "CPR.M02", KeyRejected),
        ("st25dv04k", 8, "CPR.M02", KeyRejected),
    ],
)
async def test_a_message_for_a_tag_that_hides_its_data_asks_for_the_password(
    name, size, model, error
):
    bench = await rig_with("CPR.M02", blank(name))
    await written(bench, Message(OLD), protection=SetPassword(b"\x11" * size, reads=True))
    bench.tag.power_off()
    with refused(error, "password"):
        await written(await rig_with(model, bench.tag), Message(NEW + b"x"))


async def test_a_lost_port_says_that_nothing_was_written():
    bench = await rig("CPR.02", "ntag213")
    await bench.link.close()
    for _ in range(2):
        with refused(PortLost, "Nothing was written.") as caught:
            await written(bench, Message(NEW))
    assert caught.value.what.count("Nothing") == 1


async def test_a_message_replaces_other_data_on_an_iso_15693_tag():
    bench = await rig("CPR.M02", "icode-slix")
    bench.tag.registers["dsfid"] = 0x3E
    job = await written(bench, Message(NEW))
    assert b"".join(bench.tag.blocks).startswith(H("E1400E00 031D") + NEW + H("FE"))
    assert (job.plan.notes, bench.tag.registers["dsfid"]) == (
        ["The message replaces other data on the tag."],
        0,
    )


@pytest.mark.parametrize("model", ["TS-HRW38", "GIGA-TMS"])
async def test_a_classic_is_formatted_after_part_of_a_sector_was_read(model):
    bench, short = await rig(model, "classic-mini"), url("https://a.b/1")
    await written(bench, Message(short))
    assert stored_message(await read_tag(bench.reader)) == short


@pytest.mark.parametrize("quirk", ["radio-errors", "bad-block"])
@pytest.mark.parametrize("name", ["ntag213", "icode-slix"])
async def test_radio_errors_are_named_before_anything_is_written(quirk, name):
    bench, job = await rig("GIGA-TMS", name, quirks=[quirk]), WriteJob(content=Message(NEW))
    with pytest.raises(AirError):
        await write_tag(bench.reader, job)
    assert not job.begun
