"""The transparent session of the ACR1252U and ACR1552U, and the restart of polling after it."""

import asyncio

import pytest

from tagbench.errors import NoTag
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.privacy import has_private_tag
from tagbench.jobs.tags.read import read_tag
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.link.pcsc.link import PcscLink
from tagbench.link.pcsc.service import ServiceError
from tagbench.link.port import now
from tagbench.link.traffic import Kind
from tagbench.sim.pcsc.service import SimSlot
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.credentials import Password
from tests.support.rig import H, rig

POLLING_OFF = H("E0 00 00 23 01")


def finds_the_tag_again_after(bench, seconds):
    """A real reader finds it at its next search, and not at once."""
    field, tag = bench.sim.field, bench.tag

    def hide(request):
        if request.startswith(POLLING_OFF) and not request[-1] & 1:
            field.take_off(tag)
            asyncio.get_running_loop().call_later(seconds, field.lay_on, tag)

    bench.wire.before_request = hide


@pytest.mark.parametrize("quirks", [(), ("late-events",)])
@pytest.mark.parametrize(("polling", "seconds"), [(0x8B, 0.25), (0xBB, 2.5)])
async def test_a_still_tag_is_never_missed_while_polling_restarts(quirks, polling, seconds):
    bench = await rig("ACR1552U", "ntag213", quirks=quirks, timing=True)
    bench.sim.values[0x23] = bytes([polling])
    finds_the_tag_again_after(bench, seconds)
    for pause in (0, 0.1, 0.35, 0.5, 1.2):
        assert (await read_tag(bench.reader)).certain
        await asyncio.sleep(pause)
        assert await inventory(bench.reader)


async def test_the_wait_for_the_tag_ends_with_the_next_one_or_by_itself():
    bench = await rig("ACR1552U", "ntag213", quirks=["late-events"])
    await read_tag(bench.reader)
    bench.sim.field.take_off(bench.tag)
    await asyncio.sleep(0.5)
    asyncio.get_running_loop().call_later(0.1, bench.sim.field.lay_on, make_tag("ntag213", 1))
    began = now()
    assert (await read_tag(bench.reader)).tag.uid == bench.tag.uid
    assert now() - began == pytest.approx(0.5, abs=0.01)
    bench.sim.field.take_off(bench.tag)
    await asyncio.sleep(0.5)
    assert await inventory(bench.reader) == []
    assert now() - began < 3


async def test_the_next_program_finds_the_tag_too():
    bench = await rig("ACR1552U", "ntag213", quirks=["late-events"], timing=True)
    await read_tag(bench.reader)
    await bench.link.close()
    await asyncio.sleep(0.35)
    await (link := PcscLink(SimSlot(bench.wire))).open()
    assert (await read_tag(await find_reader(link, Wanted()))).certain


async def test_an_empty_search_stores_nothing_in_the_reader():
    bench = await rig("ACR1552U")
    with pytest.raises(NoTag):
        await read_tag(bench.reader)
    assert bench.traffic == []


async def test_an_icode_is_driven_by_addressed_frames_with_time_for_a_write():
    bench = await rig("ACR1552U", "icode-slix")
    await write_tag(bench.reader, WriteJob({5: b"Door"}))
    sent = [each.data for each in bench.traffic if each.kind is Kind.REQUEST]
    assert sent[1:4] == [
        H("FF C2 00 00 02 81 00"),
        H("FF C2 00 00 02 84 00"),
        H("FF C2 00 02 04 8F 02 02 03"),
    ]
    head = H("FF C2 00 01 18 5F 46 04 70 94 00 00 95 0F 22 21")
    assert head + bench.tag.uid[::-1] + b"\x05Door" in sent


@pytest.mark.parametrize("chip", ["tag-it-plus", "my-d-vicinity", "mb89r118"])
async def test_chips_with_requests_of_their_own_are_written(chip):
    bench = await rig("ACR1552U", chip)
    data = b"\x5a" * bench.tag.block_size
    await write_tag(bench.reader, WriteJob({9: data}))
    assert bench.tag.blocks[9] == data


async def test_an_icode_lifted_in_a_session_is_missed_although_no_event_tells():
    bench = await rig("ACR1552U", "icode-slix2")
    bench.at_request(7, bench.sim.field.tags.clear)
    with pytest.raises(NoTag, match="taken away"):
        await read_tag(bench.reader)


async def test_an_icode_that_a_wrong_password_has_muted_gets_a_field_reset():
    bench = await rig("ACR1552U", "icode-protected")
    memory = await read_tag(bench.reader, None, [Password(H("78563412"))])
    assert (memory.password_finding.rejected, memory.block(79)) == (True, bench.tag.blocks[79])


async def test_nothing_is_said_about_privacy_mode_since_a_session_needs_a_tag():
    assert await has_private_tag((await rig("ACR1552U")).reader) is None


async def test_without_escapes_an_icode_is_read_through_part_3():
    bench = await rig("ACR1552U", "icode-slix", quirks=["no-escapes"])
    bench.tag.locked.add(3)
    memory = await read_tag(bench.reader)
    assert (memory.block(0), memory.locked, memory.info.block_count) == (b"Tagb", {3}, 28)


@pytest.mark.parametrize("model", ["ACR1252U", "ACR1552U"])
async def test_a_read_goes_on_in_the_session_after_a_failed_call(model):
    bench, failed = await rig(model, "ntag213"), []

    def fail_once(request):
        if request.endswith(H("95 02 30 14")) and not failed:
            failed.append(request)
            raise ServiceError(0x8010002F)  # communication data lost

    bench.wire.before_request = fail_once
    memory = await read_tag(bench.reader)
    assert (len(failed), set(memory.gaps)) == (1, {43, 44})
