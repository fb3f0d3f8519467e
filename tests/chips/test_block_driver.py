"""The loop that reads blocks, and the small drivers, over an air interface that keeps a log."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from tagbench.chips.block_driver import wrong_byte_order
from tagbench.chips.my_d.driver import MyDDriver
from tagbench.chips.registry import BY_KEY
from tagbench.chips.sri.driver import SriDriver
from tagbench.chips.topaz.driver import TopazDriver
from tagbench.errors import AirError, Malformed, NoAnswer, NoTag, OutOfRange, TagRefused
from tagbench.link.port import now
from tagbench.progress import unwatched
from tagbench.reader.air import CardAccess
from tagbench.tags.memory import Gap
from tagbench.tags.tag import Standard, Tag

TAG = Tag(Standard.ISO14443A, bytes.fromhex("05010203040506"))


def block(number, size=4):
    return bytes([number]) + bytes(size - 1)


class Air(CardAccess):
    """`faults` gives for a block the error of every read of it, or a list of errors to use up."""

    order_known = True

    def __init__(self, count=None, faults=None, size=4, kind=TopazDriver, **traits):
        self.faults, self.size, self.log, self.present = faults or {}, size, [], [TAG]
        vars(self).update(traits)
        self.access = SimpleNamespace(
            topaz=self, sri=self, my_d=self, inventory=self.inventory, failed_searches={}
        )
        chip = replace(BY_KEY["sri"], block_count=count, block_size=size, user_blocks=range(1, 99))
        self.driver = kind(self.access, TAG, chip, ["credential"])
        if kind is TopazDriver:  # as plain a driver as there is, once it needs no other blocks
            self.driver.needed_for = set

    def _note(self, word, tag=TAG):
        assert tag == TAG
        self.log.append(word)
        if word in ("confirm", "select") and not self.present:
            raise NoTag("gone")

    async def inventory(self, standards):
        assert standards == {TAG.standard}
        self._note("inventory")
        return self.present

    async def confirm(self, tag):
        self._note("confirm", tag)

    async def select(self, tag):
        self._note("select", tag)

    async def read(self, tag, first, count):
        self._note(f"{first}+{count}", tag)
        for number in range(first, first + count):
            fault = self.faults.get(number)
            if error := fault and (fault.pop(0) if isinstance(fault, list) else fault):
                raise error("fault")
        return [block(number, self.size) for number in range(first, first + count)]

    async def write(self, tag, number, data):
        self._note(f"write {number} {data.hex()}", tag)

    async def set_bits(self, tag, number, data):
        self._note(f"set {number} {data.hex()}", tag)

    def settle_order(self, *, was_reversed):
        self.order_known = True
        self._note(f"reversed={was_reversed}")

    def taken(self):
        words, self.log = " ".join(self.log), []
        return words

    async def all(self):
        return await self.driver.read_all(unwatched)


async def test_a_read_in_slices():
    air, steps = Air(5, most_blocks=2, size=8), []
    driver = air.driver
    assert await driver.continue_read(lambda *step: steps.append(step), until=now())
    memory = driver.memory()
    assert (memory.tag, memory.block_size, memory.order_confirmed) == (TAG, 8, True)
    assert (memory.gaps, memory.findings) == (
        dict.fromkeys((2, 3, 4), Gap.NOT_READ), ("Blocks 2–4 have not been read.",)
    )  # fmt: skip
    assert (driver.state.finished, driver.state.measured, air.taken()) == (
        False,
        True,
        "0+2 confirm",
    )
    driver.state.stale = {0}
    assert driver.memory().stale == {0}
    memory = await driver.read_all(lambda *step: steps.append(step))
    assert air.taken() == "confirm 2+2 4+1 0+1 confirm"
    assert steps == [(done, 5, "Reading the tag") for done in (0, 1, 3, 4)]
    assert (memory.block(4), memory.findings, driver.state.finished) == (block(4, 8), (), True)
    assert (driver.credentials, driver.written_unconfirmed) == (["credential"], False)
    driver.use(["other"])
    assert (driver.credentials, driver.state.finished) == (["other"], False)


@pytest.mark.parametrize(
    ("error", "traits", "gap", "tries"),
    [
        (TagRefused, {}, Gap.REFUSED, "0+4 0+2 2+2 2+1"),
        (OutOfRange, {}, Gap.REFUSED, "0+4 0+2 2+2 2+1"),
        (NoAnswer, {}, Gap.LINE_ERROR, "0+4 inventory 0+2 2+2 inventory 2+1 inventory"),
        (NoTag, {}, Gap.SILENCE, "2+1 inventory 2+1 inventory"),
        (AirError, {}, Gap.RADIO_ERROR, "2+1 inventory 2+1 inventory"),
        (AirError, {"tells_refusals": False}, Gap.REFUSED_OR_RADIO_ERROR, "2+1 inventory"),
    ],
)
async def test_a_bad_block_is_found_by_halving_and_costs_no_other(error, traits, gap, tries):
    air = Air(9, {2: error}, most_blocks=4, **traits)
    assert (await air.all()).gaps == {2: gap}
    assert air.taken().endswith(f"{tries} 3+1 4+4 8+1 confirm")


@pytest.mark.parametrize("error", [AirError, NoAnswer])
async def test_a_tag_of_unknown_size_ends_at_a_refusal_or_after_eight_errors(error):
    air, steps = Air(None, {1: error, 3: TagRefused}, most_blocks=4), []
    memory = await air.driver.read_all(lambda *step: steps.append(step[1]))
    assert (len(memory.blocks), list(memory.gaps), set(steps)) == (3, [1], {0})
    air = Air(None, dict.fromkeys(range(1, 20), error))
    assert len((await air.all()).blocks) == 9


async def test_a_tag_that_has_shrunk_loses_its_stale_blocks():
    air = Air(None, {2: TagRefused})
    air.driver.state.order_known = True
    air.driver.state.store(1, [block(1)])
    air.driver.state.store(3, [block(3)])
    air.driver.state.stale = {1, 3}
    assert air.driver.blocks_so_far() == [None, block(1), None, block(3)]
    await air.driver.fetch(2, 1)
    assert (air.driver.state.blocks, air.driver.state.stale) == ({1: block(1)}, {1})
    air.driver.state.store(2, [block(2)])
    await air.driver.fetch(2, 1)
    air.driver.state.count = None
    await air.driver.fetch(2, 1)
    assert (2 in air.driver.state.blocks, Air().driver.blocks_so_far()) == (False, [])


@pytest.mark.parametrize(("count", "reads"), [(3, 3), (20, 8)])
async def test_if_only_radio_errors_come_that_is_the_error(count, reads):
    air = Air(count, dict.fromkeys(range(count), AirError))
    with pytest.raises(AirError, match="fault"):
        await air.all()
    assert air.log.count("inventory") == 2 * reads


async def test_ten_errors_on_the_line_in_a_row_end_the_read():
    air = Air(40, dict.fromkeys([*range(1, 10), *range(11, 40)], NoAnswer))
    with pytest.raises(NoAnswer):
        await air.all()
    assert air.log[-1] == "20+1"
    air = Air(40, dict.fromkeys(range(40), NoAnswer))
    with pytest.raises(NoAnswer):
        await air.all()
    assert air.log[-1] == "9+1"


@pytest.mark.parametrize(
    ("error", "raised", "words"),
    [(AirError, AirError, r"Block 2 cannot be read.*hold it still"), (NoAnswer, NoAnswer, "fault")],
)
async def test_a_change_needs_its_blocks(error, raised, words):
    with pytest.raises(raised, match=words):
        await Air(5, {2: error}).driver.read_for_change([1, 2], unwatched)


async def test_only_the_blocks_of_a_change_are_read():
    air = Air(9, size=8)
    assert (await air.driver.read_for_write({2: bytes(16)}, unwatched)).block(3) == block(3, 8)
    assert air.taken() == "2+1 3+1 confirm"
    air = Air(None, {5: TagRefused, 3: TagRefused})
    assert len((await air.driver.read_for_change([5], unwatched)).blocks) == 3
    air = Air(None, {5: TagRefused})
    assert len((await air.driver.read_for_change([4, 5], unwatched)).blocks) == 5
    assert air.taken() == "4+1 5+1 confirm"


@pytest.mark.parametrize(("size", "reads"), [(2, "0+1 confirm confirm 1+1"), (4, "0+1")])
async def test_only_the_tag_knows_its_block_size(size, reads):
    air = Air(9, size=size)
    driver = air.driver
    driver.chip = replace(driver.chip, block_size=None)
    assert driver.memory().block_size == 4
    driver.assemble = lambda assemble=driver.assemble: replace(
        assemble(), block_size=size, blocks=()
    )
    await driver.read_for_write({0: bytes(4)}, unwatched)
    assert air.taken() == f"{reads} confirm"


@pytest.mark.parametrize("fault", [None, NoTag])
async def test_what_may_be_from_another_tag_is_dropped(fault):
    air = Air(3, {2: fault}, present=[])
    with pytest.raises(NoTag, match="gone"):
        await air.all()
    assert air.driver.state.blocks == {}


async def test_why_a_silent_tag_is_not_found():
    air = Air(present=[])
    with pytest.raises(NoTag, match="taken away"):
        await air.driver.recover(NoTag("silence"))
    air.access.failed_searches[TAG.standard] = AirError("search")
    with pytest.raises(AirError, match="search"):
        await air.driver.recover(NoTag("silence"))


@pytest.mark.parametrize("failures", [1, 2])
async def test_an_optional_query_is_asked_twice(failures):
    async def finish():
        air.log.append("query")
        if air.log.count("query") <= failures:
            raise NoAnswer("lost")

    air = Air(1)
    air.driver.finish = finish
    assert len((await air.all()).findings) == failures - 1
    assert air.taken().startswith("0+1 query confirm query")
    air.driver.targets, air.driver.state.finished = [0], False
    with pytest.raises(NoAnswer):
        await air.all()


@pytest.mark.parametrize("was_reversed", [False, True, None])
async def test_the_byte_order_is_settled_once(was_reversed):
    air = Air(2, order_known=False)
    air.driver.judge_order = lambda: was_reversed
    memory = await air.all()
    assert memory.block(1) == block(1)
    assert memory.order_confirmed is air.driver.state.order_known is (was_reversed is not None)
    settled = "" if was_reversed is None else f"reversed={was_reversed} "
    assert air.taken() == f"0+1 {settled}1+1 confirm"
    air.order_known, air.driver.state.blocks = False, {0: b"ab"}
    air.driver.settle_order()
    assert air.driver.state.blocks == {0: b"ba" if was_reversed else b"ab"}


async def test_blocks_from_before_the_order_was_known_are_read_again():
    air = Air(2, order_known=False)
    await air.all()
    air.order_known, state = True, air.driver.state
    state.blocks_reversed, state.count = True, 1
    assert (await air.all()).block(1) == block(1)
    assert air.taken().endswith("confirm 0+1 1+1 confirm")


@pytest.mark.parametrize(
    "parts", [[[]], [[b"abcd"] * 3], [[b"abc"]], [[b"abcd"], [b"abcd"] * 2], [[b""]]]
)
async def test_blocks_of_the_wrong_number_or_size(parts):
    async def read(tag, first, count):
        return next(answers)

    answers = iter(parts)
    air = Air(9, size=None if parts == [[b""]] else 4, read=read)
    with pytest.raises(Malformed, match="blocks 5–6 as requested"):
        await air.driver.read(5, 2)


@pytest.mark.parametrize("second", [b"cd", b"cde"])
async def test_after_a_short_answer_the_rest_is_asked_for(second):
    async def read(tag, first, count):
        return {(5, 2): [b"ab"], (6, 1): [second], (7, 1): []}[first, count]

    driver = Air(9, size=None, read=read).driver
    driver.state.blocks_reversed = True
    if len(second) == 2:
        assert await driver.read(5, 2) == [b"ba", b"dc"]
    with pytest.raises(Malformed, match="block 7 as" if len(second) == 2 else "blocks"):
        await (driver.read(7, 1) if len(second) == 2 else driver.read(5, 2))


async def test_a_write_and_its_read_back_go_to_a_confirmed_tag():
    air = Air(9, kind=MyDDriver)
    await air.driver.write_block(3, b"\1\2")
    air.driver.state.blocks_reversed = True
    await air.driver.write_block(3, b"\1\2")
    assert air.taken() == "confirm write 3 0102 confirm write 3 0201"
    assert await air.driver.read_back(3, b"") == block(3)[::-1]
    assert air.taken() == "select confirm 3+1 confirm"
    air.present = []
    with pytest.raises(NoTag, match="taken away"):
        await air.driver.select()
    assert "nothing is written" in wrong_byte_order().advice
    assert "does not begin with its UID" in wrong_byte_order().what


async def test_a_topaz_sets_its_lock_bits_without_erasing():
    air = Air()
    for number in (1, 0):
        await air.driver.write_block(number, b"\7")
    assert air.taken() == "confirm write 1 07 confirm set 0 07"
    assert TopazDriver.needed_for(air.driver, [3]) == set(range(15))


async def test_an_sri_is_changed_only_with_its_system_block():
    memory = await Air(16, kind=SriDriver).all()
    assert (memory.facts[0][1], len(memory.blocks)) == ("FF 00 00 00", 16)
    assert (await Air(16, {255: AirError}, kind=SriDriver).all()).facts == ()
    await Air(16, {255: TagRefused}, kind=SriDriver).driver.read_for_change([8], unwatched)
    with pytest.raises(AirError, match="fault"):
        await Air(16, {255: AirError}, kind=SriDriver).driver.read_for_change([8], unwatched)


async def test_a_my_d_is_known_by_its_uid_and_read_up_to_a_refusal():
    air = Air(None, {2: TagRefused}, kind=MyDDriver)
    assert air.driver.memory().findings == ()
    memory = await air.all()
    assert (memory.certain, "need a SAM" in memory.findings[0]) == (False, True)
    assert air.taken() == "select 0+1 1+1 2+1 select confirm"
    others = [replace(TAG, uid=TAG.uid[:4]), replace(TAG, uid=bytes(7)),
              replace(TAG, standard=Standard.JEWEL)]  # fmt: skip
    found = [await MyDDriver.probe(None, tag) for tag in (TAG, *others)]
    assert found == [BY_KEY["my-d-proximity"], None, None, None]


async def test_a_tag_of_unknown_size_is_read_block_by_block_and_in_full():
    async def step(progress, quick):
        passes.add(quick)
        return await MyDDriver.step(air.driver, progress, quick)

    air, passes = Air(None, {2: TagRefused}, most_blocks=4), set()
    air.driver.step = step
    assert (await air.all()).chip == air.driver.chip
    assert (air.taken(), passes) == ("0+1 1+1 2+1 confirm", {False})


async def test_a_refusal_breaks_a_row_of_radio_errors():
    memory = await Air(9, {**dict.fromkeys(range(7), AirError), 7: TagRefused}).all()
    assert memory.block(8) == block(8)


async def test_a_stale_block_is_read_again_only_if_it_is_needed_and_still_there():
    air = Air(3)
    await air.all()
    air.driver.state.stale = {1, 2}
    await air.driver.read_for_change([1], unwatched)
    assert air.driver.state.stale == {2}
    air.driver.targets, air.driver.state.count, air.faults = None, None, {2: TagRefused}
    await air.driver.fetch(2, 1)
    assert (list(air.driver.state.blocks), air.driver.state.stale) == ([0, 1], set())
