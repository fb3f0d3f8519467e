"""What the driver sends to a Type 2 chip, with no reader between them."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from tagbench.chips.type2.driver import Type2Driver
from tagbench.chips.type2.rows import ANY_TYPE2
from tagbench.errors import AirError, Forbidden, KeyRejected, Refused, TagRefused, WriteUnknown
from tagbench.progress import unwatched
from tagbench.reader.air import CardAccess, RawExchange
from tagbench.sim.tags.catalog import make_tag
from tagbench.sim.tags.tag import Nak
from tagbench.tags.credentials import Password
from tagbench.tags.memory import Gap
from tagbench.tags.tag import Standard, Tag
from tests.support.rig import H

SECRET, AUTH = H("11223344"), "1B11223344"


class Held(CardAccess, RawExchange):
    """Like a real chip, the card is mute after a refusal until it is selected."""

    most_blocks, order_known, turns, refusal = 4, True, False, TagRefused

    def __init__(self, name="ntag213", *credentials, raw=True, **traits):
        self.card, self.log, self.faults, self.idle = make_tag(name), [], {}, True
        vars(self).update(traits)
        self.tag = Tag(Standard.ISO14443A, self.card.uid)
        self.access = SimpleNamespace(type2=self, raw={self.tag.standard: self} if raw else {})
        self.driver = Type2Driver(self.access, self.tag, ANY_TYPE2, credentials)

    def closed(self, first=8):
        self.card.pages[41:45] = bytes([4, 0, 0, first]), H("80050000"), SECRET, H("ABCD0000")
        return self

    def _do(self, word, action):
        assert not self.idle, word
        self.log.append(word)
        try:
            if word in self.faults:
                raise self.faults[word]("fault")
            return action()
        except Nak:
            self.idle = True
            raise self.refusal("refused") from None

    async def select(self, tag):
        assert tag == self.tag
        self.log.append("select")
        self.idle = False
        self.card.deselect()

    async def read(self, tag, first, count):
        assert tag == self.tag
        pages = self._do(
            f"{first}+{count}", lambda: [*map(self.card.read, range(first, first + count))]
        )
        return [page[::-1] if self.turns else page for page in pages]

    async def write(self, tag, number, data):
        self._do(f"w{number}", lambda: self.card.write(number, data))

    async def exchange(self, frame, answer_size, *, writes=False):
        assert frame != b"\x60" or answer_size == 8
        return self._do(frame.hex().upper(), lambda: self.card.answer(frame))

    def settle_order(self, *, was_reversed):
        self.order_known, self.turns = True, self.turns != was_reversed

    def taken(self):
        words, self.log = " ".join(self.log), []
        return words

    async def all(self):
        return await self.driver.read_all(unwatched)

    async def measured(self):
        await self.driver.begin()
        await self.driver.measure()
        return self.taken().removeprefix("select ")


async def test_a_named_chip_with_its_signature_and_counters():
    held = Held("ultralight-ev1")
    held.card.signature, held.card.counters = bytes(range(32)), {0: 1, 1: 0x030201, 2: 0}
    memory = await held.all()
    assert held.taken() == "select 60 19+1 20+1 select 0+4 4+4 8+4 12+4 16+3 3C00 3900 3901 3902"
    assert (memory.tag, memory.chip, memory.certain) == (held.tag, held.card.chip, True)
    assert (memory.signature, memory.counters) == (held.card.signature, held.card.counters)
    assert (memory.gaps, memory.block(18)) == ({18: Gap.NO_KEY, 19: Gap.NO_KEY}, None)
    assert (memory.findings, memory.alternatives, memory.authenticated) == ((), (), False)
    assert (memory.password_finding, memory.why_no_signature, memory.facts) == (None, "", ())


@pytest.mark.parametrize(
    ("name", "traits", "sent", "key", "certain"),
    [
        ("ultralight-c", {}, "60 select 60 select 1A00 select 43+1 44+1 select", None, True),
        ("ultralight", {}, "60 select 60 select 1A00 select 0+4 15+1 16+1 select", None, False),
        ("ntag215", {"raw": False}, "0+4 134+1 135+1 select", None, False),
        (
            "ntag215",
            {"raw": False, "most_blocks": 3},
            "0+1 1+1 3+1 134+1 135+1 select",
            None,
            False,
        ),
    ],
)
async def test_how_a_chip_without_a_version_is_found(name, traits, sent, key, certain):
    held = Held(name, **traits)
    assert (await held.measured()).startswith(sent)
    memory = held.driver.memory()
    assert (memory.chip.key, memory.certain) == (key or name, certain)
    assert memory.chip not in memory.alternatives


@pytest.mark.parametrize("raw", [False, True])
@pytest.mark.parametrize("name", [chip.key for chip in Type2Driver.chips if chip.block_count])
async def test_each_chip_is_the_likeliest_or_an_alternative(name, raw):
    held = Held(name, raw=raw)
    await held.measured()
    memory = held.driver.memory()
    assert held.card.chip in (memory.chip, *memory.alternatives)
    assert held.driver.state.count == held.card.chip.readable_pages
    assert raw or memory.certain == bool(memory.chip.uid)


async def test_a_reader_that_refuses_the_transparent_command():
    held = Held("ntag213", Password(SECRET), faults={"60": Refused})
    assert (await held.measured()).startswith("60 select 0+4 44+1 45+1 select")
    assert not held.driver.memory().certain
    await held.driver.finish()
    assert await held.driver.prove_secret(43, SECRET) == ()
    assert held.taken() == ""


@pytest.mark.parametrize(
    ("version", "key"), [("0004990201000F03", "type2"), ("0099990201000F03", "ntag213")]
)
async def test_an_unlisted_version(version, key):
    held = Held()
    held.card.chip = replace(held.card.chip, version=version)
    memory = await held.all()
    assert (memory.chip.key, memory.certain, len(memory.blocks)) == (key, False, 45)
    assert any("does not report its size" in each for each in memory.findings) == (key == "type2")


async def test_a_closed_tag_says_from_where_on_and_opens_with_the_password():
    held = Held().closed()
    assert held.driver.memory().gaps == {}
    memory = await held.all()
    assert held.taken().startswith(
        "select 60 44+1 select 22+1 select 11+1 select 5+1 8+1 select 7+1"
    )
    assert memory.password_finding.label.startswith("From page 8 on, the tag cannot be read")
    assert memory.gaps == dict.fromkeys(range(8, 45), Gap.NO_KEY)
    held.driver.use([Password(SECRET)])
    memory = await held.all()
    assert held.taken().startswith(f"select 60 {AUTH} 8+4")
    assert (memory.authenticated, memory.signature) == (True, None)
    assert memory.facts == (("Password acknowledge (PACK)", "ABCD"),)
    held.driver.use(held.driver.credentials)
    await held.all()
    assert held.taken().startswith(f"select {AUTH} 3C00")
    held.driver.state.measured = False
    assert await held.measured() == AUTH
    held.driver.use([])
    assert (await held.all()).block(8) is None
    assert held.driver.state.stale == set()


@pytest.mark.parametrize(
    ("password", "raw", "sent", "words"),
    [(bytes(4), True, 1, "did not confirm"), (bytes(16), True, 0, "was not sent: it has 16"),
     (SECRET, False, 0, "needs a reader with a transparent command")],
)  # fmt: skip
async def test_a_password_that_does_not_open_the_tag(password, raw, sent, words):
    held = Held("ntag213", Password(password), raw=raw).closed()
    await held.all()
    held.driver.state.measured = False
    memory = await held.all()
    assert held.taken().count("1B") == sent
    assert words in str(memory.password_finding) + str(memory.findings)


async def test_a_chip_that_takes_no_password_is_sent_none():
    memory = await Held("ultralight", Password(SECRET)).all()
    assert "not known to take one" in memory.findings[0]


async def test_a_password_that_stops_working():
    held = Held("ntag213", Password(SECRET)).closed()
    await held.all()
    held.card.pages[43] = bytes(4)
    with pytest.raises(KeyRejected, match="did not confirm"):
        await held.driver.select()
    assert held.driver.state.measured is False


@pytest.mark.parametrize(
    ("targets", "sent"),
    [([9], "44+1 0+4 9+1 40+3"), ([45], "44+1 45+1 select 0+4 4+4")],
)
async def test_what_is_read_before_a_change(targets, sent):
    held = Held()
    await held.driver.read_for_change(targets, unwatched)
    assert held.taken().startswith(f"select 60 {sent}")
    assert held.driver.memory().signature is None
    assert Held().driver.needed_for([9]) == {0, 1, 2, 3, 9}


async def test_radio_errors_while_the_pages_are_counted():
    held = Held(faults={"44+1": AirError})
    await held.measured()
    assert held.driver.state.count == 45
    held = Held(refusal=AirError)
    assert "255+1" in await held.measured()
    assert held.driver.state.count == 45
    held = Held(refusal=AirError).closed(first=0)
    held.card._readable = lambda: 0
    with pytest.raises(AirError):
        await held.measured()


@pytest.mark.parametrize("turns", [False, True])
async def test_the_uid_shows_the_byte_order(turns):
    held = Held(order_known=False, turns=turns)
    assert held.driver.judge_order() is None
    assert (await held.measured()).startswith("60 0+1 1+1 44+1")
    memory = held.driver.memory()
    assert held.order_known
    assert (held.turns, memory.block(1)) == (False, held.card.pages[1])
    held.driver.check_byte_order(memory, risky=False)
    for wrong in (memory.with_bytes({7: 0}), memory.with_bytes({0: None})):
        with pytest.raises(Forbidden):
            held.driver.check_byte_order(wrong, risky=False)
    held.driver.state.blocks[0] = bytes(4)
    assert held.driver.judge_order() is None
    del held.driver.state.blocks[1]
    assert held.driver.judge_order() is None


async def test_a_new_password_is_proved_and_the_old_one_retired():
    old, new = Password(SECRET), H("55667788")
    held = Held("ntag213", old).closed()
    driver = held.driver
    await held.all()
    await driver.write_block(9, new)
    assert (await driver.read_back(9, new), await driver.prove_secret(9, new)) == (new, ())
    await driver.write_block(44, H("12340000"))
    assert await driver.prove_secret(44, H("12340000")) == (44,)
    with pytest.raises(WriteUnknown, match="different PACK"):
        await driver.prove_secret(44, bytes(4))
    assert old.failed_on == set()
    held.taken()
    await driver.write_block(43, new)
    assert await driver.read_back(43, new) is None
    assert list(await driver.prove_secret(43, new)) == [43]
    assert (held.taken(), old.failed_on) == ("w43 select 1B55667788", {held.tag.uid})
    assert driver.new_password == Password(new, held.tag.uid)
    assert await driver.prove_secret(9, new) == ()
    await driver.write_block(43, SECRET)
    with pytest.raises(WriteUnknown, match="did not confirm it"):
        await driver.prove_secret(43, new)


async def test_a_key_is_proved_only_when_all_of_it_is_written():
    held = Held("ultralight-c")
    await held.all()
    assert await held.driver.prove_secret(44, bytes(4)) == ()


@pytest.mark.parametrize(("first", "hides_itself"), [(41, True), (42, False), (None, False)])
async def test_a_page_that_has_put_itself_behind_the_password(first, hides_itself):
    held = Held()
    await held.all()
    number, held.faults = 41 if first else 9, {"41+1": TagRefused, "9+1": TagRefused}
    reading = held.driver.read_back(number, bytes([4, 0, 0, first or 0]))
    if hides_itself:
        assert (await reading, held.log[-1]) == (None, "select")
    else:
        with pytest.raises(TagRefused):
            await reading


async def test_zeros_from_an_unlisted_chip_may_be_its_password():
    held = Held()
    held.card.chip = replace(held.card.chip, version="0004990201000F03")
    await held.all()
    found = [await held.driver.read_back(n, SECRET) for n in (9, 41, 43)]
    assert found == [bytes(4), held.card.pages[41], None]


async def test_probing_reads_page_0_of_a_card_with_a_long_uid():
    held = Held()
    assert (await Type2Driver.probe(held.access, held.tag), held.taken()) == (
        ANY_TYPE2,
        "select 0+1",
    )
    for tag in (replace(held.tag, uid=H("01020304")), replace(held.tag, standard=Standard.JEWEL)):
        assert await Type2Driver.probe(held.access, tag) is None
    held.faults["0+1"] = TagRefused
    assert await Type2Driver.probe(held.access, held.tag) is None


async def test_before_a_chip_is_measured_nothing_is_known_of_it():
    held = Held()
    held.driver.chip = held.card.chip
    await held.driver.finish()
    memory = held.driver.memory()
    assert (memory.certain, memory.alternatives, memory.counters, held.log) == (False, (), {}, [])
    assert memory.missing(Gap.NO_KEY) == [43, 44]
    held.driver.state.measured = True
    await held.driver.begin()
    assert held.driver.state.measured


async def test_the_pages_are_counted_anew_once_the_password_is_gone():
    held = Held("ntag213", Password(SECRET)).closed()
    await held.all()
    await held.driver.begin()
    assert held.driver.state.measured
    await held.driver.write_block(43, bytes(4))
    held.driver.state.stale = {3, 8}
    await held.driver.begin()
    assert not held.driver.state.measured
    await held.driver.measure()
    assert (max(held.driver.state.blocks), held.driver.state.stale) == (7, {3})


async def test_a_password_that_cannot_be_presented_again_ends_the_read():
    held = Held("ntag213", password := Password(SECRET)).closed()
    await held.all()
    password.failed_on.add(held.tag.uid)
    with pytest.raises(KeyRejected):
        await held.driver.select()
    held = Held("ntag213", Password(SECRET)).closed()
    await held.all()
    held.driver.credentials = []
    with pytest.raises(KeyRejected):
        await held.driver.select()


@pytest.mark.parametrize(
    ("traits", "version", "is_narrowed"),
    [({}, "", True), ({"raw": False}, "", False), ({"faults": {"60": Refused}}, "", False),
     ({}, "0099999999999999", False)],
)  # fmt: skip
async def test_a_chip_without_a_version_can_only_be_a_copy(traits, version, is_narrowed):
    held = Held(**traits).closed()
    held.card.chip = replace(held.card.chip, version=version)
    await held.measured()
    keys = {chip.key for chip in held.driver.memory().alternatives}
    assert ("ntag216" in keys) is not is_narrowed


async def test_the_way_in_which_the_uid_is_stored_tells_an_ntag_i2c():
    name = next(chip.key for chip in Type2Driver.chips if chip.plain_uid)
    for raw_name, plain in ((name, True), ("ntag213", False)):
        held = Held(raw_name, raw=False)
        held.card._readable = lambda: 8
        await held.measured()
        memory = held.driver.memory()
        assert {chip.plain_uid for chip in memory.alternatives} == {plain}


async def test_a_tag_that_gives_no_page_at_all():
    held = Held(raw=False)
    held.card._readable = lambda: 0
    await held.measured()
    assert (held.driver.state.count, held.driver.memory().certain) == (0, False)


async def test_zeros_may_be_the_password_of_another_chip_that_it_could_be():
    held = Held("ntag215", raw=False).closed()
    await held.measured()
    held.driver._alternatives = (Held().card.chip,)
    held.card.pages[43] = bytes(4)
    assert await held.driver.read_back(43, SECRET) is None


@pytest.mark.parametrize("name", [chip.key for chip in Type2Driver.chips if chip.plain_uid])
async def test_an_ntag_i2c_is_asked_at_each_of_its_sizes_whatever_its_container_says(name):
    held = Held(name, raw=False)
    held.card.pages[3] = bytes(4)
    assert (await held.measured()).split()[1] == "226+1"
    assert held.driver.state.count == held.card.chip.readable_pages


@pytest.mark.parametrize(
    ("name", "closed_from", "reads_of_four"),
    [("ntag213", None, ["0+4", "40+4"]), ("ntag213", 5, ["0+4"]), ("ntag216", None, ["0+4"])],
)
async def test_the_last_pages_are_read_at_once_if_they_tell_chips_apart(
    name, closed_from, reads_of_four
):
    held = Held(name, raw=False)
    if closed_from:
        held.closed(closed_from)
    assert [word for word in (await held.measured()).split() if "+4" in word] == reads_of_four
