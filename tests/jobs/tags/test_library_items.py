"""Writing and editing library items, against the standards' own examples."""

from dataclasses import replace
from random import Random

import pytest

from tagbench.chips.iso15693.library.encoding import encode_item
from tagbench.chips.iso15693.meaning import crc_repair, stored_item
from tagbench.errors import BadInput, Forbidden, Unsupported
from tagbench.hexbytes import chunks
from tagbench.jobs.tags.plan import blank_tag, plan_change
from tagbench.jobs.tags.read import read_tag
from tagbench.jobs.tags.review import content_changes, content_lines, damage
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.change import Erase, LibraryItem, LibraryModel
from tagbench.tags.interpret import interpret
from tagbench.tags.tag import SystemInfo
from tests.chips.test_library_tags import EXAMPLE_B2
from tests.support.lifting import lifted_everywhere
from tests.support.memories import CHIP
from tests.support.refusals import refused
from tests.support.rig import SAMPLES, H, needs_samples, rig

BOOK = LibraryItem("1000000136", "DK-718500")
ELEMENTS = LibraryItem("123456789012", "US-InU-Mu", 3, 12, model=LibraryModel.ELEMENTS)


def holding(data, *, turned=False):
    blocks = chunks(data.ljust(112, b"\0"), 4)
    data = b"".join(block[::-1] if turned else block for block in blocks)
    return blank_tag(CHIP["icode-slix"]).with_bytes(dict(enumerate(data)))


def edited(memory, **changes):
    return plan_change(memory, replace(stored_item(memory).item, is_edit=True, **changes)).after


def test_the_basic_block_is_that_of_the_standards_example():
    assert encode_item(BOOK, 112, None) == EXAMPLE_B2[:34] + b"\0"


@needs_samples
def test_the_elements_are_those_of_the_standards_example():
    example = (SAMPLES / "dumps" / "library_28560-2_example.bin").read_bytes()
    ours = encode_item(ELEMENTS, 112, None)
    for value in (H("05 1CBE991A14"), H("14 02 04B3"), H("07 ACC09EBAA06F6B")):
        assert value in example
        assert value in ours


def test_any_item_reads_back_as_it_was_written():
    chance = Random(2)

    def text(letters, most):
        return "".join(chance.choices(letters, k=chance.randint(1, most)))

    for _ in range(150):
        letters = chance.choice(["0123456789", "AB-019", "abÄ01", "Ωx1"])
        owner = f"{text('DEKOx', 4)}-{text('AZaz019-:/', 11)}" if chance.random() < 0.8 else ""
        parts = chance.choice([1, 9, 12, 255])
        item = LibraryItem(text(letters, 24), owner, chance.randint(1, parts), parts,
                           chance.randrange(16), chance.choice(list(LibraryModel)))  # fmt: skip
        assert stored_item(plan_change(holding(b""), item).after).item == item


def test_an_edit_keeps_all_else_byte_for_byte():
    before = holding(EXAMPLE_B2)
    assert edited(before) == before
    after = edited(before, item_id="1000000137")
    assert [n for n, byte in enumerate(after.flat) if byte != before.flat[n]] == [12, 19, 20]
    assert content_changes(before, after) == ["Item: 1000000136 → 1000000137"]
    longer = interpret(edited(before, item_id="9" * 20))
    assert (longer.library["item_id"], longer.findings) == ("9" * 20, [])
    assert "Bogvognen" in [note.text for note in longer.content[0].children]


def test_an_edit_keeps_the_other_elements():
    title = H("6F 02 03") + b"Oz!"
    before = holding(H("11 02 04D2 02 02 0002") + title)
    after = edited(before, owner="DE-705")
    assert title in after.at(0, 112)
    said = {note.label: note.text for note in interpret(after).content[0].children}
    assert (said["Owner"], said["Content index"]) == ("DE-705", "Owner, Title")


@pytest.mark.parametrize("item", [BOOK, ELEMENTS])
def test_reversed_blocks_are_recognised_and_stay_reversed(item):
    memory = holding(encode_item(item, 112, None), turned=True)
    assert "reversed order" in interpret(memory).findings[0].label
    assert stored_item(memory).item == item
    after = stored_item(edited(memory, part=1, parts=2))
    assert (after.is_reversed, after.item.parts) == (True, 2)


@pytest.mark.parametrize("turned", [False, True])
def test_a_broken_crc_is_warned_of_and_repaired(turned):
    before = holding(EXAMPLE_B2, turned=turned)
    after = before.with_bytes({5: ord("7")})
    assert "CRC would be wrong" in damage(before, after)[0]
    assert not damage(before, after.with_bytes(crc_repair(before, after)))
    for content in (Erase(), ELEMENTS):
        assert not damage(before, plan_change(before, content).after)


def test_what_does_not_fit_is_refused():
    small = blank_tag(CHIP["icode-slix-l"])
    assert stored_item(plan_change(small, BOOK).after).item == BOOK
    with refused(Forbidden, "the tag has room for 32"):
        plan_change(small, LibraryItem("9" * 17))
    with refused(BadInput, "not an ISIL"):
        plan_change(small, LibraryItem("1", "718500"))
    with refused(Forbidden, "needs an ISO 15693 tag"):
        plan_change(blank_tag(CHIP["ntag213"]), BOOK)
    with refused(BadInput, "no part 3 of 2"):
        LibraryItem("1", part=3, parts=2)


@pytest.mark.parametrize("model", ["CPR.M02", "TS-HRW38", "ACR1552U"])
async def test_an_item_gets_its_dsfid_afi_and_eas(model):
    bench = await rig(model, "icode-slix")
    await write_tag(bench.reader, WriteJob(content=replace(BOOK, secured=True, eas=True)))
    assert b"".join(bench.tag.blocks).startswith(EXAMPLE_B2[:34] + bytes(2))
    assert (bench.tag.registers, bench.tag.eas) == ({"afi": 0x07, "dsfid": 0x3E}, True)
    await write_tag(bench.reader, WriteJob(content=replace(ELEMENTS, secured=False, eas=False)))
    assert (bench.tag.registers, bench.tag.eas) == ({"afi": 0xC2, "dsfid": 0x06}, False)
    await write_tag(bench.reader, WriteJob(content=Erase()))
    assert (bench.tag.registers["dsfid"], any(b"".join(bench.tag.blocks))) == (0, False)


async def test_a_reader_that_cannot_write_the_dsfid_writes_the_item_and_says_so():
    bench, job = await rig("ACR1552U", "icode-slix", quirks=["no-escapes"]), WriteJob(content=BOOK)
    await write_tag(bench.reader, job)
    assert b"".join(bench.tag.blocks).startswith(EXAMPLE_B2[:34])
    assert "cannot write the DSFID" in job.plan.notes[0]


async def test_another_data_model_is_shown_as_the_tag_will_be_read():
    bench = await rig("TS-HRW38", "icode-slix")
    await write_tag(bench.reader, WriteJob(content=replace(BOOK, secured=True)))
    job = WriteJob(content=LibraryItem("77", model=LibraryModel.ELEMENTS, secured=False))
    await write_tag(bench.reader, job)
    assert content_lines(job.plan.after) == content_lines(await read_tag(bench.reader))
    assert not damage(job.plan.before, job.plan.after)
    assert b"DK" not in b"".join(bench.tag.blocks)


def test_elements_that_another_program_wrote_over_a_basic_block_are_read_as_elements():
    memory = holding(H("11 01 4D 00") + EXAMPLE_B2[4:34])
    assert stored_item(replace(memory, info=SystemInfo(dsfid=0x06))).item.item_id == "77"


async def test_an_item_is_not_written_under_the_dsfid_of_the_other_data_model():
    bench = await rig("ACR1552U", "icode-slix", quirks=["no-escapes"])
    bench.tag.registers["dsfid"], before = 0x3E, list(bench.tag.blocks)
    with refused(Unsupported):
        await write_tag(bench.reader, WriteJob(content=ELEMENTS))
    assert bench.tag.blocks == before


async def test_a_reader_that_cannot_secure_the_item_writes_none_of_it():
    bench = await rig("GIGA-TMS", "icode-slix")
    blocks = list(bench.tag.blocks)
    with refused(Unsupported, "no commands for AFI"):
        await write_tag(bench.reader, WriteJob(content=replace(BOOK, secured=True)))
    assert bench.tag.blocks == blocks


async def test_a_lifted_tag_never_shows_a_mixture_of_two_items():
    old, new = replace(ELEMENTS, item_id="555555555555", part=1), ELEMENTS

    def make():
        tag = make_tag("icode-slix")
        tag.blocks = chunks(encode_item(old, 112, None).ljust(112, b"\0"), 4)
        return tag

    async for bench, _ in lifted_everywhere(
        "TS-HRW38", make, lambda: WriteJob(content=new), only_writes=True
    ):
        stored = stored_item(await read_tag(bench.reader))
        assert stored is None or stored.item in (old, new)
