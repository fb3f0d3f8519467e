"""One fault, cancellation or pulled cable at each step of polling and of a bulk read."""

import asyncio
from contextlib import suppress
from itertools import product

import pytest

from tagbench.errors import PortLost, TagbenchError
from tagbench.families.gigatms.commands import ReadVicinity
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.link.lock import polling
from tagbench.link.port import now
from tagbench.sim.faults import LINE_FAULTS, Faults
from tagbench.sim.timing import Timing
from tests.jobs.tags.test_read import true_blocks
from tests.support.rig import H, giga, rig

ONE_PER_STANDARD = ("ntag213", "jewel", "smartcard-b", "sri4k", "icode-slix")


async def ready(*chips, model="GIGA-TMS"):
    bench = await rig(model, *chips, timing=Timing())
    await bench.reader.channel.probe()
    if model == "GIGA-TMS":
        await change_settings(bench.reader, {"auto-polling": "off"})
    await inventory(bench.reader)
    bench.traffic.clear()
    return bench


def one_fault(bench, step, fault, seed=0):
    def arm(request):
        due = bench.wire.requests == first + step
        bench.wire.faults = Faults(seed, 1, [fault]) if due else None

    first, bench.wire.before_request = bench.wire.requests, arm


@pytest.mark.parametrize(
    ("model", "chip", "commands"),
    [
        ("GIGA-TMS", "icode-slix2", 90),
        ("GIGA-TMS", "classic-1k", 76),
        ("TS-HRW38", "mb89r118", 142),
        ("TS-HRW38", "classic-4k", 311),
    ],
)
async def test_a_whole_tag_read_sends_nothing_extra(model, chip, commands):
    """The GiS reads take over 2 s. After each 2 s, two more commands confirm what has come."""
    bench = await ready(chip, model=model)
    await read_tag(bench.reader)
    assert len(bench.sent) == commands


@pytest.mark.parametrize(
    ("model", "chip"),
    [*product(["GIGA-TMS"], ONE_PER_STANDARD), *product(["TS-HRW38"], ONE_PER_STANDARD[::2])],
)
@pytest.mark.parametrize("fault", LINE_FAULTS)
async def test_no_single_fault_hides_a_tag_from_polling(model, chip, fault):
    for step in range(1, 9):
        for seed in range(3):
            bench = await ready(chip, model=model)
            one_fault(bench, step, fault, seed)
            with polling(), suppress(TagbenchError):
                assert [tag.uid for tag in await inventory(bench.reader)] == [bench.tag.uid]
            await asyncio.sleep(3)
            if model == "GIGA-TMS":
                assert bench.reader.tag_access.protocol in (None, bench.sim.protocol)
            await bench.link.close()


@pytest.mark.parametrize(("model", "chip"), [("GIGA-TMS", "icode-slix"), ("TS-HRW38", "lri512")])
@pytest.mark.parametrize("fault", LINE_FAULTS)
async def test_no_single_fault_shifts_a_block(model, chip, fault):
    for step in range(6, 41):
        bench = await ready(chip, model=model)
        blocks = true_blocks(bench.tag)
        blocks[:] = [bytes([number // 2] * 4) for number in range(len(blocks))]
        one_fault(bench, step, fault, step)
        assert bytes((await read_tag(bench.reader)).flat) == b"".join(blocks)
        await bench.link.close()


@pytest.mark.parametrize("step", range(1, 9))
async def test_a_cancelled_poll_does_not_leave_a_wrong_protocol_on_record(step):
    bench = await ready("icode-slix")
    with polling():
        task = asyncio.create_task(inventory(bench.reader))
    bench.at_request(step, task.cancel)
    await asyncio.sleep(1)
    assert task.cancelled()
    assert bench.reader.tag_access.protocol in (None, bench.sim.protocol)


@pytest.mark.parametrize("step", range(1, 9))
async def test_a_port_that_goes_ends_the_poll_and_closes_at_once(step):
    bench = await ready()
    bench.at_request(step, bench.link.port.pull_out)
    with polling(), pytest.raises(PortLost):
        await inventory(bench.reader)
    await asyncio.wait_for(bench.link.close(), 0.01)


async def test_a_search_that_the_reader_received_damaged_is_repeated():
    bench, once = await ready("jewel"), [giga("01 08 10")]
    bench.wire.damage = lambda frame: once.pop() if once and frame[3:5] == H("01 08") else frame
    with polling():
        assert [tag.uid for tag in await inventory(bench.reader)] == [bench.tag.uid]
    assert not once


async def numbered_blocks():
    bench = await ready("icode-slix")
    true_blocks(bench.tag)[:8] = [bytes([number] * 4) for number in range(8)]
    return bench, bench.reader.channel, [ReadVicinity(block=number) for number in range(8)]


@pytest.mark.parametrize("step", range(1, 8))
async def test_a_doubled_answer_shifts_no_block_outside_a_bulk_read_either(step):
    bench, channel, reads = await numbered_blocks()
    answers = []

    def double(frame):
        answers.append(frame)
        if len(answers) == step:
            asyncio.get_running_loop().call_soon(bench.wire.to_host, frame, now() + 0.007)
        return frame

    bench.wire.damage = double
    with polling():
        assert [(await channel.call(read)).data[0] for read in reads] == list(range(8))
