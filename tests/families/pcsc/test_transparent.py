"""The transparent session of the ACR1252U and ACR1552U, and the restart of polling after it."""

import asyncio

import pytest

from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.link.port import now
from tagbench.sim.tags.catalog import make_tag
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
