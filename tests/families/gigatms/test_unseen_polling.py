"""A reader that polls with no tag on it sends nothing, so it looks idle."""

import asyncio

import pytest

from tagbench.errors import PauseNeeded
from tagbench.families.gigatms.questions import POLLING_FOUND
from tagbench.jobs.readers.discover import Wanted, connect
from tagbench.jobs.readers.forget import forget_learned
from tagbench.jobs.readers.links import Links
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.reader.pause import SendingUnknown
from tagbench.sim.port import SimPort
from tagbench.sim.reader import Fail
from tagbench.sim.tags.catalog import make_tag
from tagbench.sim.wire import Wire
from tests.support.rig import rig


async def polling_unseen(protocol=0, quirks=()):
    bench = await rig("GIGA-TMS", quirks=quirks)
    bench.sim.protocol, bench.sim.auto_polling = protocol, True
    assert await inventory(bench.reader) == []
    return bench


def state(bench):
    return (
        bench.sim.auto_polling,
        bench.sim.protocol,
        bench.reader.channel.learned.get(POLLING_FOUND),
    )


async def test_an_empty_search_leaves_polling_on_for_type_a_and_says_that_it_cannot_know():
    assert state(await polling_unseen()) == (True, 0, "unknown")


@pytest.mark.parametrize("quirks", [[], ["polls-in-ascii"], ["polls-bare"]], ids=str)
@pytest.mark.parametrize(
    ("chip", "protocol"), [("ultralight", 0), ("smartcard-b", 1), ("icode-slix", 2)]
)
async def test_the_first_tag_shows_the_polling_which_is_then_put_back(chip, protocol, quirks):
    bench = await polling_unseen(protocol, quirks)
    bench.sim.field.lay_on(make_tag(chip))
    async with bench.reader.tag_access.pause.held():
        await read_tag(bench.reader)
        assert not bench.sim.auto_polling
    assert state(bench) == (True, protocol, "on")


async def test_the_user_is_asked_before_that_pause():
    bench = await polling_unseen(2)
    bench.reader.tag_access.pause.ask_first = True
    bench.sim.field.lay_on(make_tag("icode-slix"))
    with pytest.raises(PauseNeeded):
        await read_tag(bench.reader)
    assert state(bench) == (True, 2, "on")


async def test_a_cancelled_search_leaves_type_a_too():
    bench = await polling_unseen()
    search = asyncio.create_task(inventory(bench.reader))
    bench.wire.before_request = lambda _: bench.sim.protocol == 1 and search.cancel()
    await asyncio.wait([search])
    assert search.cancelled()
    assert state(bench) == (True, 0, "unknown")


async def refusing_while_it_polls():
    bench = await rig("GIGA-TMS", "icode-slix")
    sim, command = bench.sim, bench.sim._command

    def refusing(category, code, data):
        if category and sim.auto_polling:
            raise Fail(0xFF)
        return command(category, code, data)

    sim.auto_polling, sim._command = True, refusing
    return bench


async def test_a_reader_that_refuses_to_search_while_it_polls_is_paused():
    bench = await refusing_while_it_polls()
    assert len(await inventory(bench.reader)) == 1
    assert state(bench) == (True, 0, "on")


async def test_an_idle_reader_is_not_made_to_poll():
    bench = await rig("GIGA-TMS", "ultralight")
    await read_tag(bench.reader)
    assert state(bench)[::2] == (False, "unknown")


def at_a_door(protocol, *chips):
    """A reader that reports a tag only on arrival, which was before Tagbench came."""
    sim = simulated_reader("GIGA-TMS", chips, ["polls-on-arrival"])
    sim.protocol, sim.auto_polling = protocol, True
    sim.tick()
    return sim


async def connect_to(sim, name="COM3", window=True):
    port = SimPort(name, Wire(sim))
    port.simulated = False
    reader = await connect(Links(), port, Wanted("gigatms"))
    reader.tag_access.pause.ask_first = window
    return reader


async def answer(reader, words):
    with pytest.raises(SendingUnknown) as asked:
        await inventory(reader)
    next(take for text, take in asked.value.answers.items() if words in text)()


@pytest.mark.parametrize("chips", [(), ("icode-slix",)], ids=str)
async def test_a_search_never_switches_off_what_it_has_not_heard_and_says_what_may_change(chips):
    reader = await connect_to(sim := at_a_door(2, *chips), window=False)
    for _ in range(2):
        assert len(await inventory(reader)) == len(chips)
    assert sim.auto_polling
    (message,) = reader.changes.messages
    assert "config set --port COM3 protocol=iso14443a auto-polling=on" in message


async def test_the_window_asks_before_it_changes_anything_and_only_once_for_a_port():
    sim = at_a_door(2, "icode-slix")
    reader = await connect_to(sim)
    await answer(reader, "15693")
    assert (sim.auto_polling, sim.protocol) == (True, 2)
    for again in (False, True):
        connection = await connect_to(sim) if again else reader
        connection.tag_access.pause.allow()
        await read_tag(connection)
        assert not sim.auto_polling
        await connection.tag_access.pause.withdraw()
        assert (sim.auto_polling, sim.protocol, connection.changes.messages) == (True, 2, [])
    with pytest.raises(SendingUnknown):
        await inventory(await connect_to(sim, "COM4"))


async def test_a_no_is_remembered_until_the_setting_is_changed_or_all_is_forgotten():
    sim = simulated_reader("GIGA-TMS", ["ntag213"], ["polls-on-arrival"])
    await answer(await connect_to(sim), "No")
    await read_tag(reader := await connect_to(sim))
    assert (sim.auto_polling, reader.changes.messages) == (False, [])
    wanted = {"protocol": "iso14443b", "auto-polling": "on"}
    await change_settings(await connect_to(sim, window=False), wanted)
    (reader := await connect_to(sim)).tag_access.pause.allow()
    await read_tag(reader)
    await reader.tag_access.pause.withdraw()
    assert (sim.auto_polling, sim.protocol) == (True, 1)
    await forget_learned(reader)
    with pytest.raises(SendingUnknown):
        await inventory(await connect_to(sim))


async def test_polling_that_is_heard_during_a_search_is_not_put_back_on_the_last_type_searched():
    bench = await polling_unseen(quirks=["polls-in-ascii"])
    async with bench.reader.tag_access.pause.held():
        await inventory(bench.reader)
        bench.wire.to_host(b"5A3C91E7\r\n")  # from before the search left ISO 14443 A
        await asyncio.sleep(0.2)
        await inventory(bench.reader)
        assert not bench.sim.auto_polling
    assert state(bench) == (True, 0, "on")


async def test_a_reader_that_refuses_to_search_and_may_not_be_paused_gets_its_tag_type_back():
    bench = await refusing_while_it_polls()
    with pytest.raises(PauseNeeded):
        async with bench.reader.tag_access.pause.forbidden():
            await inventory(bench.reader)
    assert state(bench) == (True, 0, "on")


async def test_a_tag_type_that_is_set_between_two_searches_stays():
    bench = await rig("GIGA-TMS")
    async with bench.reader.tag_access.pause.held():
        await inventory(bench.reader)
        await change_settings(bench.reader, {"protocol": "iso14443b"})
        await inventory(bench.reader)
    assert bench.sim.protocol == 1
