"""What a channel checks before its reader is moved, and what it reports when the port goes."""

from dataclasses import replace

import pytest

from tagbench.commands.dialect import Route
from tagbench.errors import AddressTaken, PortError, PortLost, Unsupported
from tagbench.link.line import Line
from tagbench.link.port import now
from tagbench.link.traffic import wall_time
from tagbench.reader.channel import Channel
from tagbench.reader.events import Lost
from tagbench.reader.serial_channel import serial_channel
from tests.support.refusals import refused
from tests.support.rig import feig, rig, scripted

HERE = Route(Line(9600), 1)
VERSION = feig("02 65 00 0205 00 C0 50 0138")
COLLISION = VERSION[:-1] + b"\x00"


async def on_a_bus(*answers, line=HERE.line):
    queue = list(answers)
    channel = await scripted("feig", lambda sent: queue.pop(0), replace(HERE, line=line))
    channel.link.port.line = line
    return channel, channel.link.port


@pytest.mark.parametrize(("now_", "then"), [(None, Line(19200)), (Line(9600), None)])
async def test_line_settings_that_the_port_cannot_follow_are_refused(now_, then):
    channel, _ = await on_a_bus(line=now_)
    with refused(PortError, "cannot be changed through script"):
        await channel.check_route(Route(then, 1), sets_line=True)


async def test_new_line_settings_are_tried_on_the_port_and_nothing_is_sent():
    channel, port = await on_a_bus()
    await channel.check_route(Route(Line(19200), 1), sets_line=True)
    assert (port.line, port.requests) == (Line(19200), [])


@pytest.mark.parametrize(
    "answers",
    [[VERSION], [COLLISION], [b"", VERSION], [[(0.5, VERSION)]]],
    ids=["at once", "damaged", "at the second try", "slowly"],
)
async def test_an_address_is_taken_if_anything_answers_there(answers):
    channel, port = await on_a_bus(*answers)
    with refused(AddressTaken, "the address 2"):
        await channel.check_route(Route(Line(19200), 2), sets_line=False)
    assert (port.line, port.requests) == (HERE.line, [feig("02 65")] * len(answers))


@pytest.mark.parametrize("heard", [b"", b"\xfe\xfe\xfe"])
async def test_an_address_is_free_after_two_requests_without_an_answer(heard):
    channel, port = await on_a_bus(heard, heard)
    await channel.check_route(replace(HERE, address=2), sets_line=False)
    assert len(port.requests) == 2


async def test_a_lost_port_is_an_event_until_the_channel_is_detached():
    (kept, _), (left, _), heard, error = await on_a_bus(), await on_a_bus(), [], PortLost("gone")
    for channel in (kept, left):
        channel.events.listeners.append(heard.append)
        channel.attach()
    left.detach()
    for channel in (kept, left):
        channel.link.lost(error)
    assert heard == [Lost(wall_time(now()), error)]


async def test_a_reader_without_a_line_stays_on_its_one_route_while_its_port_lives():
    channel, _ = await on_a_bus()
    assert [await Channel.follow(channel, [each]) for each in (HERE, Route())] == [True, False]
    channel.link.lost(PortLost("gone"))
    assert not await Channel.follow(channel, [HERE])


async def test_jobs_on_frames_refuse_a_reader_that_has_none():
    channel, _ = await on_a_bus()
    assert serial_channel(channel) is channel
    with refused(Unsupported, "not on a serial line"):
        serial_channel((await rig("PCSC")).reader.channel)
