"""What the driver sends to an ISO 15693 tag, with no reader between them."""

import re
from dataclasses import replace
from types import SimpleNamespace

import pytest

from tagbench.chips.iso15693.chip import Addressing
from tagbench.chips.iso15693.driver import Iso15693Driver
from tagbench.chips.iso15693.passwords import PasswordNeeded
from tagbench.chips.registry import BY_KEY, recognise
from tagbench.errors import AirError, NoTag, TagRefused, Unsupported
from tagbench.hexbytes import chunks
from tagbench.progress import unwatched
from tagbench.reader.air import Iso15693Access, RawExchange, RequestOptions
from tagbench.sim.tags.catalog import make_tag
from tagbench.sim.tags.vicinity import VicinityTag
from tagbench.sim.tags.vicinity_tags import DEMO_PASSWORD
from tagbench.tags.credentials import Password
from tagbench.tags.memory import Gap
from tagbench.tags.tag import Standard, SystemInfo, Tag
from tests.support.rig import H

ITEM = H("110101 31303030303030303536000000000000 98A4 444B 373138353030 000000")
NDEF = H("E1402800 0306D101 02550461 FE000000")


class Held(Iso15693Access, RawExchange):
    order_known = True

    def __init__(self, card, *credentials, raw=True, **traits):
        self.card = make_tag(card) if isinstance(card, str) else card
        self.log, self.faults, self.tag = [], {}, Tag(Standard.ISO15693, self.card.uid)
        vars(self).update(traits)
        raws = {Standard.ISO15693: self} if raw else {}
        access = SimpleNamespace(
            iso15693=self, raw=raws, inventory=self.inventory, failed_searches={}
        )
        self.driver = Iso15693Driver(access, self.tag, recognise(self.tag), credentials)

    def _note(self, word):
        self.log.append(word)
        if error := self.faults.get(word, self.faults.get("*")):
            raise error("fault")

    def _plain(self, word, tag, code, data=b""):
        assert tag == self.tag
        self._note(word)
        answer = self.card.answer(bytes([0x22, code]) + tag.uid[::-1] + data)
        if answer[0]:
            raise TagRefused("refused")
        return answer[1:]

    async def inventory(self, standards):
        return [] if self.faults.get("*") else [self.tag]

    async def system_info(self, tag):
        dsfid, afi, last, size = self._plain("info", tag, 0x2B)[9:13]
        return SystemInfo(dsfid, afi, size + 1, last + 1)

    async def locks(self, tag, first, count):
        states = self._plain(f"locks {first}+{count}", tag, 0x2C, bytes([first, count - 1]))
        return list(map(bool, states))

    async def read(self, tag, first, count):
        code, data = (0x20, [first]) if count == 1 else (0x23, [first, count - 1])
        return chunks(self._plain(f"{first}+{count}", tag, code, bytes(data)), self.card.block_size)

    async def write(self, tag, number, data):
        self._plain(f"w{number}", tag, 0x21, bytes([number]) + data)

    async def exchange(self, frame, answer_size, *, writes=False):
        self._note(f"{frame[1]:02X}")
        if (answer := self.card.answer(frame)) is None:
            raise NoTag("silence")
        return answer

    async def reset_field(self):
        self.card.power_off()

    def taken(self):
        words, self.log[:] = " ".join(self.log), []
        return words

    async def all(self):
        return await self.driver.read_all(unwatched)


def unlisted(count, size=4, uid="E002770102030405", **traits):
    return VicinityTag(replace(BY_KEY["iso15693"], block_size=size, **traits), H(uid), count)


async def test_a_whole_icode_with_its_extras():
    held = Held("icode-protected", Password(DEMO_PASSWORD))
    held.card.signature, held.card.locked, held.card.conditions = bytes(range(32)), {1, 70}, 0x12
    memory = await held.all()
    assert held.taken() == (
        "info 0+32 32+32 32+16 32+8 32+4 32+2 32+1 B2 B3 32+1 33+32 65+15 "
        "locks 0+64 locks 64+16 A5 A5 AB BD"
    )
    assert [memory.block(n) for n in range(80)] == held.card.blocks
    assert (memory.tag, memory.locked, memory.info) == (held.tag, {1, 70}, SystemInfo(0, 0, 4, 80))
    assert memory.facts == (
        ("EAS (anti-theft)", "off"), ("Blocks behind the read password", "32–78"),
        ("Blocks behind the write password", "0–31"),
    )  # fmt: skip
    assert (memory.signature, memory.why_no_signature) == (held.card.signature, "")
    assert (memory.findings, memory.password_finding, memory.certain) == ((), None, True)


@pytest.mark.parametrize(
    ("name", "faults", "eas"),
    [("icode-slix", {}, False), ("icode-slix", {"info": NoTag}, None), ("lri2k", {}, None),
     ("icode-slix", {"A5": AirError}, None)],
)  # fmt: skip
async def test_silence_means_eas_off_only_from_a_tag_that_is_there(name, faults, eas):
    held = Held(name, faults=faults)
    assert await held.driver.eas() is eas
    assert len((await held.all()).facts) == (eas is not None)


async def test_eas_that_is_on_and_its_password():
    held = Held("icode-slix", Password(bytes(4)))
    assert await held.driver.present_eas_password() is True
    await held.driver.frames.request(0xA2)
    held.faults["info"] = NoTag
    assert (await held.driver.eas(), (await held.all()).facts[0][1]) == (True, "on")
    for other in (Held("icode-slix"), Held("icode-slix", Password(bytes(4)), raw=False)):
        assert await other.driver.present_eas_password() is False


async def test_extras_that_do_not_come_are_left_out():
    held = Held("icode-slix2", faults={"AB": AirError, "BD": Unsupported, "locks 0+64": AirError})
    memory = await held.all()
    assert (len(memory.facts), memory.signature, memory.locked) == (1, None, None)
    assert (await Held("icode-slix2").all()).signature is None


@pytest.mark.parametrize(
    ("given", "purpose", "rejected", "sent"),
    [
        ([], "read", False, []),
        ([Password(bytes(4))], "read", True, ["read"]),
        (
            [Password(bytes(4), purpose="read"), Password(bytes(4), purpose="write")],
            "read",
            True,
            ["read"],
        ),
        ([Password(bytes(4), purpose="write")], "read", False, ["write"]),
    ],
)
async def test_the_finding_names_the_password_that_is_missing(given, purpose, rejected, sent):
    held = Held("icode-protected", *(replace(each) for each in given))
    held.card.pointer = 78
    finding = (await held.all()).password_finding
    assert (finding.purpose, finding.size, finding.rejected) == (purpose, 4, rejected)
    assert held.card.attempts == sent
    held.driver.state.gaps[79] = Gap.RADIO_ERROR
    del held.driver.state.blocks[79]
    held.driver.use([Password(DEMO_PASSWORD)])
    assert (await held.all()).gaps == {79: Gap.RADIO_ERROR}


@pytest.mark.parametrize("given", [0, 1, 2])
async def test_an_st_chip_gets_each_numbered_password_in_turn(given):
    passwords = [Password(b"wrong!!!", purpose="1"), Password(bytes(8), purpose="2")][:given]
    held = Held("st25dv04k", *passwords, faults={"3+1": TagRefused})
    driver = held.driver
    await driver.measure()
    await driver.fetch(3, 1)
    finding = driver.memory().password_finding
    assert (finding.purpose, finding.size, finding.rejected) == ("1", 8, bool(given))
    assert (held.card.attempts, await driver.locked_among(range(4))) == (["1", "2"][:given], None)


@pytest.mark.parametrize(
    ("name", "raw", "words"),
    [("icode-protected", False, "cannot send the tag a password"), ("lri2k", True, "was not sent")],
)
async def test_why_a_password_was_not_sent(name, raw, words):
    memory = await Held(name, Password(bytes(4)), raw=raw, faults={"0+32": TagRefused}).all()
    assert (words in memory.findings[-1], len(memory.findings)) == (True, 2 - raw)
    assert ("no transparent command" in memory.why_no_signature) == (not raw)


@pytest.mark.parametrize(
    ("step", "targets", "kept"),
    [
        ("begin", None, False),
        ("begin", [1], True),
        (TagRefused, None, True),
        (AirError, None, False),
    ],
)
async def test_when_a_tag_may_have_forgotten_its_password(step, targets, kept):
    driver = Held("icode-slix2").driver
    driver.passwords.presented, driver.targets = {"read"}, targets
    await (driver.begin() if step == "begin" else driver.recover(step("fault")))
    assert bool(driver.passwords.presented) is kept


@pytest.mark.parametrize(
    ("name", "purposes", "block", "faults", "sent"),
    [
        ("icode-slix2", [""], 40, {}, ["write"]),
        ("icode-slix2", [""], 31, {}, []),
        ("icode-slix2", ["write"], 40, {}, ["write"]),
        ("icode-slix2", ["read", "write"], 40, {}, ["read", "write"]),
        ("icode-slix2", ["read", "write"], 3, {}, []),
        ("icode-slix2", [""], 3, {"AB": AirError}, ["write"]),
        ("icode-slix2", ["read", "write"], 3, {"AB": AirError}, ["read", "write"]),
        ("icode-slix2", ["read", ""], 3, {"AB": AirError}, ["read"]),
        ("m24lr04e", [""], 3, {}, ["1"]),
        ("m24lr04e", ["1", "2", "3"], 3, {}, ["3"]),
        ("m24lr04e", [], 3, {}, []),
    ],
)
async def test_the_passwords_for_a_write_come_first(name, purposes, block, faults, sent):
    held = Held(name, *(Password(bytes(4), purpose=each) for each in purposes), faults=faults)
    held.card.pointer, held.card.conditions = 32, 0x20
    memory = await held.driver.read_for_write({block: b"data"}, unwatched)
    assert (held.card.attempts, memory.block(block)) == (sent, held.card.blocks[block])
    assert held.taken().endswith(f"info {block}+1" + f" locks {block}+1" * ("icode" in name))
    await held.driver.write_block(block, b"data")
    held.driver.passwords.presented.clear()
    await held.driver.write_block(block, b"more")
    assert (held.card.attempts, held.card.blocks[block]) == (sent * 2, b"more")


async def test_a_password_that_has_failed_does_not_stop_a_write_to_a_free_block():
    held = Held("m24lr04e", Password(b"nope", purpose="2"))
    with pytest.raises(PasswordNeeded):
        await held.driver.read_for_write({3: b"data"}, unwatched)
    await held.driver.read_for_write({3: b"data"}, unwatched)
    assert held.card.attempts == ["2"]


@pytest.mark.parametrize(
    ("name", "raw", "advice"),
    [("icode-slix2", False, "This reader cannot"), ("m24lr04e", True, "The block may be locked"),
     ("icode-slix2", True, ""), ("lri2k", False, "")],
)  # fmt: skip
async def test_the_advice_after_a_refused_write(name, raw, advice):
    with pytest.raises(TagRefused) as raised:
        await Held(name, raw=raw, faults={"w1": TagRefused}).driver.write_block(1, b"data")
    assert (raised.value.advice or "")[: len(advice) or None] == advice


DV_AREAS = {b"\4": 0x09, b"\5": 0, b"\6": 0x06, b"\7": 1, b"\x08": 0, b"\x09": 2, b"\x0a": 0x0B}


@pytest.mark.parametrize(
    ("name", "registers", "reading", "writing"),
    [
        ("st25dv04k", {}, None, None),
        ("st25dv04k", {b"\4": 0x05, b"\6": 0x09}, None, "0–127"),
        ("st25dv04k", DV_AREAS, "24–127", "0–15, 24–127"),
        ("st25tv", {b"\0": 0x06, b"\1": 1}, "1–63", "0–63"),
        ("st25tv", {b"\0": 0, b"\1": 2}, "32–63", "32–63"),
        ("st25tvc", {b"\0\0": 1, b"\0\1": 9}, None, "0–9"),
    ],
)
async def test_an_st_chip_tells_what_its_passwords_guard(name, registers, reading, writing):
    held = Held(name)
    held.card.configuration |= registers
    held.card._may = lambda block, write: True
    wanted = {"reading": reading, "writing": writing}
    assert (await held.all()).facts == tuple(
        (f"Blocks that need a password for {what}", n) for what, n in wanted.items() if n
    )
    held = Held(name, faults={"A0": TagRefused})
    assert (await held.all()).facts == ()


@pytest.mark.parametrize(
    ("block", "given", "needed"), [(3, "", "1"), (8, "1", "2"), (8, "2", None), (16, "", None)]
)
async def test_a_refused_write_names_the_password_that_its_area_lacks(block, given, needed):
    passwords = [Password(bytes(8), purpose=each) for each in given]
    held = Held("st25dv04k", *passwords, faults={f"w{block}": TagRefused})
    held.card.configuration |= DV_AREAS
    await held.driver.read_for_write({block: b"data"}, unwatched)
    with pytest.raises(TagRefused) as raised:
        await held.driver.write_block(block, b"data")
    finding = getattr(raised.value, "finding", None)
    assert (finding and (finding.purpose, finding.size)) == (needed and (needed, 8))


async def test_a_silent_tag_may_be_gone():
    with pytest.raises(NoTag, match="taken away"):
        await Held("lri2k", faults={"*": NoTag}).driver.require_presence()


@pytest.mark.parametrize(
    ("targets", "faults", "sent", "locked"),
    [([2, 4], {}, "locks 2+3", set()), ([5, 7], {}, "locks 5+3 locks 0+28", {6, 20}),
     ([6], {"locks 0+28": AirError}, "locks 6+1 locks 0+28", {6}), ([99], {}, "info", None)],
)  # fmt: skip
async def test_all_locks_are_asked_for_only_if_a_target_is_locked(targets, faults, sent, locked):
    held = Held("icode-sli", faults=faults)
    held.card.locked = {6, 20}
    assert (await held.driver.read_for_change(targets, unwatched)).locked == locked
    assert held.taken().endswith(sent)
    assert await held.driver.locked_among(range(5, 8)) == {6}


@pytest.mark.parametrize("states", [None, [True]])
async def test_locks_that_the_reader_cannot_tell(states):
    async def locks(*_):
        return states

    assert await Held("icode-sli", locks=locks).driver.locked_among(range(2)) is None
    assert await Held("icode-sli").driver.locked_among(range(0)) is None
    held = Held(unlisted(9, 8), most_locks=lambda size: size // 2)
    await held.all()
    assert held.taken().endswith("locks 0+4 locks 4+4 locks 8+1")


EXTENDED = {"addressing": Addressing.EXTENDED}


@pytest.mark.parametrize(
    ("card", "raw", "count", "words"),
    [
        (lambda: unlisted(300, **EXTENDED), True, 300, ""),
        (lambda: unlisted(256, **EXTENDED), True, 256, ""),
        (lambda: unlisted(300, **EXTENDED), False, 256, "may be larger, but the reader.*A GiS"),
        (lambda: unlisted(300), True, 256, r"more than the 256 blocks that were read\.$"),
        (lambda: unlisted(300, 8, **EXTENDED), True, 256, r"reaches only 256 blocks\.$"),
        (lambda: unlisted(9, system_info=False), True, 9, "does not report its size"),
        (lambda: unlisted(9, system_info=False, **EXTENDED), True, 9, "does not report its size"),
        (lambda: "st25dv16k", False, 256, "is larger, but the reader reaches.*A GiS"),
        (lambda: "m24lr16e", False, 0, "only two-byte block numbers.*A GiS"),
        (lambda: "mb89r118", True, 256, ""),
    ],
)
async def test_how_much_of_a_chip_is_reached(card, raw, count, words):
    held = Held(card(), raw=raw, most_bytes=256)
    assert (await held.all()).blocks[count:] == ()
    held.driver.state.measured = False
    memory = await held.all()
    assert (len(memory.blocks), len(memory.findings), memory.gaps) == (count, bool(words), {})
    assert re.search(words, "".join(memory.findings))


async def test_a_block_out_of_reach_is_not_changed():
    driver = Held("st25dv16k", raw=False).driver
    for numbers in ([], [255]):
        await driver.read_for_change(numbers, unwatched)
    with pytest.raises(Unsupported, match=r"reaches only blocks 0 to 255.*A GiS"):
        await driver.read_for_change([3, 256], unwatched)
    assert (await Held("st25dv16k").driver.read_for_change([256], unwatched)).block(256)
    await Held("lri2k", raw=False).driver.read_for_change([256], unwatched)


async def test_the_size_tells_an_ntag_5_from_an_icode_dna():
    card = make_tag("ntag5")
    card.uid = make_tag("icode-dna").uid
    held = Held(card)
    await held.driver.measure()
    assert (held.driver.chip.key, held.driver.state.count, held.taken()) == (
        "ntag5",
        512,
        "info 3B",
    )
    odd = await Held(unlisted(9, uid=make_tag("lri2k").uid.hex())).all()
    assert (odd.chip.key, odd.certain) == ("lri2k", False)


async def test_a_reader_that_cannot_carry_the_blocks():
    with pytest.raises(
        Unsupported, match=r"blocks of 4 bytes only; the MB89R118 has blocks of 8.*Use a"
    ):
        await Held("mb89r118", block_sizes=range(1, 5)).all()
    assert Held("tag-it-pro").driver.air.options == RequestOptions(True, False)


@pytest.mark.parametrize(
    ("name", "number", "before", "after", "written", "is_told"),
    [
        ("icode-slix2", 79, "05000000", "06000000", "01000000", False),
        ("icode-slix2", 79, "05000000", "05000000", "01000000", True),
        ("icode-slix2", 79, "00000000", "01000000", "01000000", True),
        ("icode-slix2", 79, None, "06000000", "01000000", True),
        ("icode-slix2", 79, "05000000", "06000000", "02000000", True),
        ("icode-slix2", 9, "05000000", "00000000", "01000000", True),
        ("em4034", 0, None, "00000000", "12345678", False),
        ("em4034", 0, None, "12345678", "12345678", True),
    ],
)
async def test_what_a_read_back_cannot_tell(name, number, before, after, written, is_told):
    async def read(tag, first, count):
        return [H(after)]

    driver = Held(name, read=read).driver
    driver.state.blocks = {number: H(before)} if before else {}
    assert await driver.read_back(number, H(written)) == (H(after) if is_told else None)


@pytest.mark.parametrize(("first", "shown"), [(bytes(4), None), (b"data", b"data")])
def test_a_password_block_of_zeros_is_unknown(first, shown):
    driver = Held("em4034").driver
    driver.state.store(0, [first, bytes(4)])
    assert [driver.memory().block(n) for n in (0, 1)] == [shown, bytes(4)]


def judged(data, way=1, written=False):
    driver = Held("icode-slix", order_known=False).driver
    driver.state.store(0, [each[::way] for each in chunks(data, 4)])
    driver.written_unconfirmed = written
    return driver.judge_order(), driver


@pytest.mark.parametrize(
    ("data", "shows"),
    [(NDEF, True), (NDEF[:8], True), (H("E24F0000 00000100 03000000"), True), (NDEF[:4], False),
     (H("E3402800 0306D101"), False), (H("E1502800 0306D101"), False),
     (H("E1402800 0406D101"), False), (H("E1400000 0306D101 04000000"), False)],
)  # fmt: skip
def test_ndef_shows_the_byte_order(data, shows):
    found = [judged(data)[0], judged(data, -1)[0], judged(data, written=True)[0]]
    assert found == ([False, True, None] if shows else [None] * 3)


def test_reversed_library_data_is_turned_round_for_this_tag_alone():
    assert (judged(ITEM)[0], judged(ITEM, written=True)[0]) == (False, None)
    verdict, driver = judged(ITEM, -1)
    assert (verdict, driver.judge_order(), driver.memory().at(0, 32)) == (None, None, ITEM)
    assert driver.memory().findings[0].startswith("The library data arrived")
    assert driver.needed_for([20]) == {20, *range(9)}
    assert Held("mb89r118", order_known=False).driver.needed_for([]) == set(range(5))
    assert Held(unlisted(9), order_known=False).driver.needed_for([]) == set(range(9))


@pytest.mark.parametrize(
    ("name", "raw"), [("m24lr16e", False), ("em4034", False), ("em4034", True)]
)
async def test_a_chip_is_not_asked_what_it_cannot_answer(name, raw):
    held = Held(name, raw=raw)
    await held.driver.measure()
    assert (held.taken(), held.driver.state.count) == ("", 0 if name == "m24lr16e" else 14)


async def test_an_extended_chip_is_asked_for_its_size_once():
    held = Held("st25dv16k", faults={"3B": NoTag})
    await held.driver.measure()
    assert held.taken() == "3B info"
    held = Held("my-d-vicinity-iso")
    await held.driver.measure()
    assert held.taken() == ""
    held = Held(unlisted(256, 8, **EXTENDED))
    memory = await held.all()
    assert (memory.block_size, memory.findings) == (8, ())
    assert Held(unlisted(9)).driver.memory().block_size == 4


async def test_a_change_to_nothing_needs_no_reach():
    memory = await Held("m24lr16e", raw=False).driver.read_for_change([], unwatched)
    assert memory.blocks == ()


async def test_findings_add_up():
    memory = await Held(
        "lri2k", Password(bytes(4)), faults={"0+32": AirError}, order_known=False
    ).all()
    assert ["byte order" in memory.findings[0], "not sent" in memory.findings[1]] == [True, True]


async def test_a_refusal_needs_no_search_for_the_tag():
    held = Held("lri2k", faults={"*": NoTag})
    await held.driver.recover(TagRefused("refused"))
    assert held.taken() == ""


async def test_an_unnamed_password_is_not_spent_on_reading_for_a_change():
    held = Held("icode-protected", Password(DEMO_PASSWORD))
    memory = await held.driver.read_for_change([40], unwatched)
    assert (held.card.attempts, memory.password_finding.purpose) == ([], "read")


async def test_a_password_that_the_write_does_not_need_stays_unsent():
    held = Held("icode-slix2", Password(bytes(4), purpose="read"), Password(bytes(4)))
    held.card.pointer, held.card.conditions = 32, 0x20
    await held.driver.read_for_write({40: b"data"}, unwatched)
    assert held.card.attempts == ["write"]


@pytest.mark.parametrize(("given", "wanted"), [(["read"], "write"), (["read", "write"], "")])
async def test_a_block_that_the_right_passwords_do_not_open(given, wanted):
    passwords = (Password(bytes(4), purpose=each) for each in given)
    driver = Held("icode-slix2", *passwords, faults={"3+1": TagRefused}).driver
    await driver.measure()
    await driver.fetch(3, 1)
    finding = driver.memory().password_finding
    assert (finding.purpose if finding else "") == wanted
