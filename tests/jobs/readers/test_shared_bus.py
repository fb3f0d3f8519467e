"""Two readers on one line: neither is changed in the other's place, or given its address."""

import asyncio

import pytest

from tagbench.errors import AddressTaken, NotFound, PortError, SeveralReaders
from tagbench.jobs.readers.bus import search_bus
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.doctor import diagnose_port
from tagbench.jobs.readers.links import Links
from tagbench.jobs.readers.signals import drive, output_named
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.settings.reader_keys import store_key
from tagbench.jobs.settings.temporary import temporary_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.link.port import now
from tagbench.reader.signals import State
from tagbench.sim.port import SimPort
from tagbench.sim.wire import Wire
from tests.support.rig import open_link, rig
from tests.support.scenes import set_byte


def at(address, delay=0.0, quirks=()):
    sim = simulated_reader("CPR.02", [], quirks, serial=address + round(1000 * delay))
    sim.eeprom[1] = bytes([address]) + sim.eeprom[1][1:]
    sim.power_cycle()
    sim.delay_seconds = delay
    return sim


def state(*sims):
    return [
        (dict(sim.ram), dict(sim.eeprom), dict(sim.keys), sim.outputs()["Relay"]) for sim in sims
    ]


async def try_out(reader):
    async with temporary_settings(reader, {"tag-beep": True}):
        pass


CHANGES = {
    "settings": lambda reader: change_settings(reader, {"tag-beep": True}),
    "trial": try_out,
    "key": lambda reader: store_key(reader, reader.settings().key_places()[2], bytes(6)),
    "relay": lambda reader: drive(reader, output_named(reader, "relay"), State.ON, 5),
}


@pytest.mark.parametrize("holders", [[0], [0.25], [0.5], [0, 0]], ids=str)
async def test_an_address_is_taken_however_slowly_or_badly_it_answers(holders):
    sims = [at(1), *(at(5, delay) for delay in holders)]
    bench, before = await open_link(*sims), state(*sims)
    reader = await find_reader(bench.link, Wanted("feig", address=1))
    with pytest.raises(AddressTaken, match="the address 5"):
        await change_settings(reader, {"address": 5})
    assert state(*sims) == before
    await change_settings(reader, {"address": 6})
    assert (reader.place.address, sims[0].eeprom[1][0]) == (6, 6)


async def test_one_lost_answer_does_not_make_an_address_free():
    bench = await open_link(at(1), at(5))
    reader, lost = await find_reader(bench.link, Wanted("feig", address=1)), []
    bench.wire.damage = lambda a: a if a[1] != 5 or lost else lost.append(a) or b""
    with pytest.raises(AddressTaken):
        await change_settings(reader, {"address": 5})
    assert lost


async def test_line_settings_are_not_changed_through_a_port_that_has_none():
    bench = await rig("CPR.02")
    bench.link.port.line = None
    with pytest.raises(PortError, match="cannot be changed through sim"):
        await change_settings(bench.reader, {"baud": 6})


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("delay", [0.002, 0.25, 0.5])
@pytest.mark.parametrize("second", [0, 3])
async def test_readers_that_answer_in_turn_are_named_as_several(second, delay, change):
    sims = [at(0), at(second, delay)]
    bench, before = await open_link(*sims), state(*sims)
    with pytest.raises(SeveralReaders, match="Several readers answer on sim"):
        await CHANGES[change](await find_reader(bench.link, Wanted()))
    assert state(*sims) == before


async def test_a_pause_gives_a_second_reader_none_of_the_first_ones_settings():
    sims = [at(0), at(3, 0.5)]
    set_byte(sims[0], 1, 13, 1)  # scan mode
    sims[0].power_cycle()
    bench, before = await open_link(*sims), state(*sims)
    with pytest.raises(SeveralReaders):
        await inventory(await find_reader(bench.link, Wanted()))
    await asyncio.sleep(2)
    assert state(*sims) == before


async def test_a_prompt_second_answer_is_named_on_connecting():
    bench = await open_link(at(0), at(3, 0.002))
    with pytest.raises(SeveralReaders):
        await find_reader(bench.link, Wanted())


async def test_the_change_goes_ahead_once_the_other_reader_is_unplugged():
    sims = [at(0), at(3, 0.25)]
    bench = await open_link(*sims)
    reader = await find_reader(bench.link, Wanted())
    for readers in (sims, ()):  # silence does not show that it is alone
        bench.wire.readers = readers
        with pytest.raises(SeveralReaders):
            await reader.check_alone()
    bench.wire.readers = sims[:1]
    assert (await change_settings(reader, {"tag-beep": True})).backups


async def test_one_doubled_answer_is_no_second_reader():
    bench, first = await open_link(at(0)), [True]
    bench.wire.damage = lambda answer: answer * 2 if first and first.pop() else answer
    reader = await find_reader(bench.link, Wanted())
    assert (await change_settings(reader, {"tag-beep": True})).backups


async def test_connecting_does_not_wait_for_a_second_reader():
    bench, began = await open_link(at(0)), now()
    await find_reader(bench.link, Wanted())
    assert now() - began < 0.1


@pytest.mark.parametrize("mangle", [bytes, lambda a: b"\x01\x80\x01"], ids=["framed", "garbage"])
async def test_readers_that_answer_at_once_are_named_by_their_addresses(mangle):
    bench = await open_link(at(0), at(3))
    framing = bench.sim.framing
    bench.wire.damage = lambda answer: answer if framing.sound(answer) else mangle(answer)
    with pytest.raises(SeveralReaders) as raised:
        await find_reader(bench.link, Wanted("feig"))
    assert "Their addresses: 0, 3." in str(raised.value)
    assert "cable" not in str(raised.value)


@pytest.mark.parametrize("address", [None, 0])
async def test_two_readers_at_the_factory_address_are_a_named_possibility(address):
    bench = await open_link(at(0), at(0))
    with pytest.raises(NotFound, match="Two readers may share an address"):
        await find_reader(bench.link, Wanted("feig", address=address))


async def test_the_doctor_names_a_shared_address_after_one_sweep():
    wire, asked = Wire(at(0), at(0)), []
    wire.before_request = lambda request: asked.append(request[1])
    (found,) = await diagnose_port(Links(), SimPort("sim", wire), Wanted("feig"))
    assert "The answers from address 0 are damaged. Two readers may share" in found.advice
    assert asked.count(77) == 1


async def test_the_bus_search_finds_slow_readers_too():
    bench, found = await open_link(at(1), at(2, 0.25), at(254, 0.5)), []
    await search_bus(bench.link, Wanted("feig"), lambda r, n: found.append((n, r.place.address)))
    assert found == [(1, 1), (2, 2), (254, 254)]


@pytest.mark.parametrize("more", [{}, {"baud": 6}, {"scan-mode": True}], ids=str)
async def test_a_reader_that_takes_a_stored_address_at_once_is_followed(more):
    bench = await rig(at(0, quirks=["stored-address-at-once"]))
    await change_settings(bench.reader, {"address": 7, **more})
    assert (bench.reader.place.address, bench.sim.ram[1][0], bench.sim.eeprom[1][0]) == (7, 7, 7)


async def test_it_is_followed_when_another_setting_of_that_block_moves_it():
    bench = await rig(at(0, quirks=["stored-address-at-once"]))
    await change_settings(bench.reader, {"address": 7}, permanent=False)
    await change_settings(bench.reader, {"scan-mode": True})
    await asyncio.sleep(1)
    assert (bench.reader.place.address, bench.sim.eeprom[1][13] & 1) == (0, 1)
