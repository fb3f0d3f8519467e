"""What a change of value, AFI, DSFID, EAS or Type 4 message reports for each answer of the tag."""

from contextlib import nullcontext
from dataclasses import replace
from types import SimpleNamespace

import pytest

from tagbench.chips.classic.access import DataRights
from tagbench.chips.classic.driver import ClassicDriver
from tagbench.chips.classic.guard import ClassicHazard
from tagbench.chips.findings import not_read_back
from tagbench.chips.iso15693 import switches
from tagbench.chips.iso15693.chip import Iso15693Hazard
from tagbench.chips.iso15693.driver import Iso15693Driver, eas_fact
from tagbench.chips.iso15693.passwords import PasswordNeeded
from tagbench.chips.preparation import Result
from tagbench.chips.type4.driver import Type4Driver
from tagbench.chips.type4.native import OneByteAnswer
from tagbench.errors import (
    AirError,
    BadInput,
    BlockLocked,
    Forbidden,
    NoAnswer,
    NoSuchBlock,
    NoTag,
    TagRefused,
    Unsupported,
    WriteUnknown,
)
from tagbench.jobs.tags import eas, registers, type4_ndef, values, write
from tagbench.progress import unwatched
from tagbench.tags.change import Message, ReadOnly
from tagbench.tags.file_tree import NdefFile
from tagbench.tags.mifare import value_block
from tagbench.tags.risk import RisksNotAccepted
from tagbench.tags.tag import SystemInfo
from tests.support.memories import CHIP, memory_of
from tests.support.refusals import refused
from tests.support.stand_ins import StandIn, backed_up, reader_with

SLIX, KEYS = memory_of("icode-slix"), ["key"]
UID, KNOWN = SLIX.tag.uid, replace(SLIX, locked=frozenset({9}))
LOCKED, LATE = BlockLocked("locked"), NoAnswer("late")


def expecting(outcome):
    """An outcome is a result, or an error's class and some of its words."""
    return refused(*outcome) if isinstance(outcome, tuple) else nullcontext()


def card(old, found, *, by_command=True, answer=None, conditions=(0, 0, 0, 1)):
    memory = memory_of("classic-1k", {5: value_block(old, 9).hex(), 6: "??" * 16})
    driver = StandIn(ClassicDriver, changes_values=by_command, operation="write")
    driver.air, driver.known = driver, replace(memory, locked=frozenset({9}))
    driver.conditions, driver.rights = {7: conditions}.get, {5: DataRights("", "", "B", "A")}.get
    driver.plays("read_for_change", memory).plays("open_for")
    driver.plays("read_back", value_block(found, 9) if isinstance(found, int) else found)
    return driver.plays("change_value", answer).plays("write_block", answer)


@pytest.mark.parametrize(
    ("amount", "by_command", "operation", "sent"),
    [
        (1, True, "increment", [("open_for", 5, "B"), ("change_value", 5, 1)]),
        (-1, True, "decrement", [("open_for", 5, "A"), ("change_value", 5, -1)]),
        (0, True, "decrement", [("open_for", 5, "A"), ("change_value", 5, 0)]),
        (-3, False, "write", [("write_block", 5, value_block(7, 9))]),
    ],
)
async def test_the_steps_of_a_value_change(monkeypatch, amount, by_command, operation, sent):
    driver = card(10, 10 + amount, by_command=by_command)
    reader = reader_with(driver, monkeypatch, values)
    change = await values.change_value(reader, UID, 5, amount, KEYS, known=driver.known)
    assert driver.calls == [
        ("open_tag", UID, KEYS), ("read_for_change", [5], unwatched), *sent,
        ("read_back", 5, value_block(10, 9)),
    ]  # fmt: skip
    assert (change.value, driver.operation) == (10 + amount, operation)
    assert backed_up(change.backup).locked == {9}


@pytest.mark.parametrize(
    ("driver", "block", "amount", "outcome"),
    [
        (lambda: card(10, 11, answer=LATE), 5, 1, 11),
        (lambda: card(10, 10), 5, 1, (TagRefused, "The value is 10, not")),
        (lambda: card(10, None, answer=LOCKED), 5, 1, (BlockLocked,)),
        (lambda: card(10, NoTag("gone")), 5, 1, (WriteUnknown, "was 10, has changed. gone Read")),
        (lambda: card(2**31 - 2, 2**31 - 1), 5, 1, 2**31 - 1),
        (lambda: card(2**31 - 2, 0), 5, 2, (BadInput, "does not fit")),
        (lambda: card(1 - 2**31, -(2**31)), 5, -1, -(2**31)),
        (lambda: card(1 - 2**31, 0), 5, -2, (BadInput,)),
        (lambda: card(10, 11), 4, 1, (TagRefused, "Block 4 is not a value")),
        (lambda: card(10, 11), 6, 1, (TagRefused, "Block 6 is not a value")),
        (lambda: card(10, 11), 7, 1, (Forbidden,)),
        (lambda: StandIn(Iso15693Driver), 5, 1, (Unsupported, "Only MIFARE")),
        (lambda: card(10, 9, conditions=(0, 1, 0, 6)), 5, -1, (RisksNotAccepted, "block 5")),
        (lambda: card(10, 10, conditions=(0, 1, 0, 6)), 5, 0, 10),
        (lambda: card(10, 9, conditions=(0, 1, 0, 3)), 5, -1, 9),
    ],
)
async def test_a_value_change(monkeypatch, driver, block, amount, outcome):
    reader = reader_with(driver(), monkeypatch, values)
    accepted = [ClassicHazard.DECREMENTS_ONE_WAY.at(5, n=5, key="B")]
    with expecting(outcome):
        change = await values.change_value(reader, UID, block, amount, accepted=accepted)
        assert change.value == outcome


def vicinity(held=None, written=None, locked=None):
    driver = StandIn(Iso15693Driver, tag=SLIX.tag, chip=SLIX.chip, writes_registers=True)
    driver.air = driver.frames = driver
    driver.plays("read_for_change", SLIX).plays("present_eas_password", False).plays("protection")
    driver.plays("system_info", None if held is None else SystemInfo(afi=held, dsfid=held + 1))
    return driver.plays("write_register", written).plays("lock_register", locked)


@pytest.mark.parametrize(
    ("register", "held", "hazard"),
    [("AFI", 7, Iso15693Hazard.LOCKS_AFI), ("DSFID", 8, Iso15693Hazard.LOCKS_DSFID)],
)
async def test_the_steps_of_writing_and_locking_a_register(monkeypatch, register, held, hazard):
    driver = vicinity(7, LOCKED)
    reader = reader_with(driver, monkeypatch, registers)
    with refused(RisksNotAccepted):
        await registers.lock_register(reader, UID, register)
    changes = [
        await registers.write_register(reader, UID, register, held, KNOWN, KEYS),
        await registers.lock_register(reader, UID, register, [hazard.at(None)], KNOWN, KEYS),
    ]
    start = [("open_tag", UID, KEYS), ("read_for_change", (), unwatched)]
    if register == "AFI":
        start.append(("present_eas_password",))
    write, read = ("write_register", SLIX.tag, register, held), ("system_info",)
    lock = ("lock_register", SLIX.tag, register)
    assert driver.calls == [*start, write, read, *start, lock, read, write]
    assert [(c.verified, backed_up(c.backup).locked) for c in changes] == [(True, {9})] * 2


UNKNOWN = (WriteUnknown, "change to its AFI. late Read the tag")


@pytest.mark.parametrize(
    ("locking", "driver", "outcome"),
    [
        (False, lambda: vicinity(), False),
        (False, lambda: vicinity(6), (TagRefused, "accept the AFI")),
        (False, lambda: vicinity(None, LOCKED), (BlockLocked,)),
        (False, lambda: vicinity(None, LATE), UNKNOWN),
        (False, lambda: StandIn(ClassicDriver), (Unsupported, "Only ISO 15693")),
        (True, lambda: vicinity(), False),
        (True, lambda: vicinity(7, LATE), False),
        (True, lambda: vicinity(7), (TagRefused, "did not lock its AFI")),
        (True, lambda: vicinity(7, LOCKED, LATE), UNKNOWN),
    ],
)
async def test_a_register_change(monkeypatch, locking, driver, outcome):
    reader = reader_with(driver(), monkeypatch, registers)
    job = registers.lock_register if locking else registers.write_register
    argument = [Iso15693Hazard.LOCKS_AFI.at(None)] if locking else 7
    with expecting(outcome):
        assert (await job(reader, UID, "AFI", argument)).verified is outcome


def icode(monkeypatch, *states, answer=None):
    driver = vicinity().plays("eas", *states).plays("switch_eas", answer)
    monkeypatch.setattr(switches.icode, "switch_eas", driver.switch_eas)
    return driver, reader_with(driver, monkeypatch, eas)


async def test_the_steps_of_switching_eas(monkeypatch):
    driver, reader = icode(monkeypatch, False, True, answer=LATE)
    driver.plays("protection", SimpleNamespace(eas_locked=False))
    state = await eas.switch_eas(reader, UID, True, KEYS, KNOWN)
    assert driver.calls == [
        ("open_tag", UID, KEYS), ("eas",), ("read_for_change", (), unwatched), ("protection",),
        ("present_eas_password",), ("switch_eas", driver, True), ("eas",),
    ]  # fmt: skip
    saved = backed_up(state.backup)
    assert (state.uid, state.on, saved.locked, saved.facts) == (UID, True, {9}, (eas_fact(False),))
    assert await eas.switch_eas(reader, None, True) == eas.EasState(UID, True)
    assert await eas.read_eas(reader, UID) == eas.EasState(UID, True)
    assert driver.called("open_tag")[-1] == (UID, ())
    driver.plays("eas", True, False)
    assert backed_up((await eas.switch_eas(reader, UID, False)).backup).facts == (eas_fact(True),)
    assert [str(eas.EasState(UID, on))[:9] for on in (True, False)] == ["EAS is on", "EAS is of"]


@pytest.mark.parametrize(
    ("states", "answer", "differences", "outcome"),
    [
        ([None], None, {}, (AirError, "whether its EAS is on. Place the tag")),
        ([False, None], None, {}, (WriteUnknown, "change to its EAS. Read the tag")),
        ([False], LATE, {}, (TagRefused, "its EAS. Place")),
        ([False], LOCKED, {"chip": CHIP["icode-sli"]}, (TagRefused, "its EAS. It may be locked.")),
        ([False], None, {"chip": CHIP["lri64"]}, (Unsupported, "ICODE and NTAG 5")),
        ([False], None, {"frames": None}, (Unsupported, "")),
    ],
)
async def test_eas_that_does_not_switch(monkeypatch, states, answer, differences, outcome):
    driver, reader = icode(monkeypatch, *states, answer=answer)
    vars(driver).update(differences)
    with refused(*outcome):
        await eas.switch_eas(reader, UID, True)


async def test_refused_eas_asks_for_the_password_unless_it_was_given_or_cannot_help(monkeypatch):
    driver, reader = icode(monkeypatch, False, answer=LOCKED)
    with refused(PasswordNeeded, "its EAS. It may be locked, or need") as caught:
        await eas.switch_eas(reader, UID, True)
    assert caught.value.finding.purpose == "eas"
    driver.plays("present_eas_password", True)
    with refused(TagRefused, "It may be locked."):
        await eas.switch_eas(reader, UID, True)
    driver.plays("protection", SimpleNamespace(eas_locked=True))
    with refused(TagRefused, "locked permanently"):
        await eas.switch_eas(reader, UID, True)
    assert len(driver.called("switch_eas")) == 2


def type4(monkeypatch):
    """The stand-in is both the driver and its NDEF file."""
    driver = StandIn(Type4Driver, tag=SLIX.tag, chip=CHIP["desfire"], writable=True, capacity=3)
    driver.access, driver.transmit = SimpleNamespace(iso_dep=driver), "transmit"
    for name in ("activate", "deactivate", "write_length", "write_body"):
        driver.plays(name)
    driver.plays("select", driver).plays("read_message", b"old", b"new").plays("read_body", b"new")
    monkeypatch.setattr(type4_ndef, "OpenNdefFile", driver)
    return driver, reader_with(driver, monkeypatch, write), write.WriteJob(content=Message(b"new"))


async def test_the_steps_of_writing_a_type_4_message(monkeypatch):
    (driver, reader, job), shown = type4(monkeypatch), []
    await write.write_tag(reader, job, progress=lambda *step: shown.append(step))
    assert driver.calls == [
        ("open_tag", None, ()), ("activate",), ("select", "transmit"), ("read_message",),
        ("write_length", 0), ("write_body", b"new"), ("read_body", 3), ("write_length", 3),
        ("read_message",), ("deactivate",),
    ]  # fmt: skip
    assert (job.uid, shown) == (UID, [(0, 1, "Writing the NDEF message")])
    assert job.backup.name.endswith("0401.json")
    assert backed_up(job.backup).ndef == NdefFile(3, True, b"old")
    await write.write_tag(reader, job)
    assert (driver.called("open_tag")[1], len(driver.called("write_body"))) == ((UID, ()), 1)


@pytest.mark.parametrize(
    ("wanted", "outcome"),
    [
        ({"pieces": {0: b"data"}}, (NoSuchBlock, "no blocks to write")),
        ({"protection": ReadOnly()}, (Forbidden, "cannot change the protection")),
    ],
)
async def test_a_type_4_tag_takes_nothing_but_a_message(monkeypatch, wanted, outcome):
    driver, reader, job = type4(monkeypatch)
    driver.plays("read_all", driver)
    with refused(*outcome):
        await write.write_tag(reader, replace(job, **wanted))
    assert not driver.called("write_length")


@pytest.mark.parametrize(
    ("fault", "outcome"),
    [
        (lambda d: d.plays("select", None), (Forbidden, "no NDEF application")),
        (lambda d: d.plays("select", OneByteAnswer()), (Forbidden, "as a MIFARE Plus does")),
        (lambda d: setattr(d, "writable", False), (Forbidden, "protected")),
        (lambda d: setattr(d, "capacity", 2), (Forbidden, "3 bytes, but the tag has room for 2")),
        (lambda d: d.plays("write_length", LOCKED), (BlockLocked,)),
        (lambda d: d.plays("write_length", LATE), (WriteUnknown, "be empty. late Write it again")),
        (lambda d: d.plays("write_body", LOCKED), (WriteUnknown,)),
        (lambda d: d.plays("read_body", b"nex"), (WriteUnknown, "read back differs")),
        (lambda d: d.plays("read_message", b"old"), (WriteUnknown, "read back differs")),
    ],
)
async def test_a_type_4_message_that_is_not_written(monkeypatch, fault, outcome):
    driver, reader, job = type4(monkeypatch)
    fault(driver)
    with refused(*outcome):
        await write.write_tag(reader, job)


@pytest.mark.parametrize(("name", "info"), [("AFI", (7, 2)), ("DSFID", (1, 7))])
def test_a_register_command_changes_only_its_own_register(name, info):
    command = switches.WriteRegister(name, 7)
    after = command.applied_to(replace(SLIX, info=SystemInfo(afi=1, dsfid=2)))
    assert after == replace(SLIX, info=SystemInfo(afi=info[0], dsfid=info[1]))
    assert command.applied_to(replace(SLIX, info=None)).info == SystemInfo(**{name.lower(): 7})
    assert str(command) == f"The {name} is set to 0x07."


@pytest.mark.parametrize(
    ("command", "writes_registers", "is_left_out"),
    [
        (switches.WriteRegister("DSFID", 6), False, True),
        (switches.WriteRegister("DSFID", 6), True, False),
        (switches.WriteRegister("DSFID", 6, essential=True), False, False),
        (switches.WriteRegister("AFI", 6), False, False),
    ],
)
async def test_only_a_dsfid_that_misleads_nobody_is_left_out(
    command, writes_registers, is_left_out
):
    driver = vicinity()
    driver.writes_registers = writes_registers
    assert ("stays as it is" in command.why_left_out(driver)) is is_left_out
    with nullcontext() if writes_registers else refused(Unsupported):
        await command.check(driver)


@pytest.mark.parametrize(
    ("name", "value", "held", "doubt", "passwords"),
    [("AFI", 7, 7, "", 1), ("DSFID", 8, 7, "", 0), ("DSFID", 8, None, not_read_back(), 0)],
)
async def test_a_register_command(name, value, held, doubt, passwords):
    driver = vicinity(held)
    assert await switches.WriteRegister(name, value).run(driver) == Result(True, doubt)
    assert driver.called("write_register") == [(SLIX.tag, name, value)]
    assert len(driver.called("present_eas_password")) == passwords


async def test_an_eas_command(monkeypatch):
    driver, _ = icode(monkeypatch, False, True)
    command = switches.SwitchEas(True)
    await command.check(driver)
    assert [await command.run(driver) for _ in range(2)] == [Result(), Result(changed=False)]
    assert driver.called("switch_eas") == [(driver, True)]
    driver.plays("switch_eas", LOCKED).plays("present_eas_password", True)
    monkeypatch.setattr(switches.icode, "switch_eas", driver.switch_eas)
    with refused(TagRefused, "It may be locked."):
        await switches.SwitchEas(False).run(driver)
    driver.frames = None
    with refused(Unsupported):
        await command.check(driver)
    assert [str(switches.SwitchEas(on))[-4:] for on in (True, False)] == [" on.", "off."]
