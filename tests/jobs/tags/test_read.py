import asyncio
from dataclasses import replace

import pytest

from tagbench.errors import NoTag, TooManyTags, Unsupported
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.sim.tags.catalog import TAGS
from tagbench.tags.credentials import ClassicKey
from tagbench.tags.interpret import interpret
from tagbench.tags.memory import whole
from tests.support.rig import EVERY_FAMILY, ONE_OF_EACH, H, rig
from tests.support.scenes import as_memory, in_sending_mode, is_sending, set_byte, trailer

every_family = pytest.mark.parametrize("model", EVERY_FAMILY)
ISO15693 = {name for name in TAGS if TAGS[name](0).standard.name == "ISO15693"}
"""What a reader reaches on these differs: see tests/chips/iso15693/test_rows.py."""
LOOKS_LIKE = {"ntag-i2c-plus-2k": "ntag-i2c-plus-1k"}
"""To a reader that cannot ask for the version."""
OUT_OF_REACH = {
    "PCSC": {"my-d-proximity", "jewel", "sri4k"},
    "CPR.02": {"sri4k"},
    "TS-HRW38": {"sri4k", "jewel", "my-d-proximity"},
    "GIGA-TMS": {"jewel", "my-d-proximity"},
}


def true_blocks(tag):
    if hasattr(tag, "memory"):
        return [bytes(tag.memory[n : n + 8]) for n in range(0, 120, 8)]
    blocks = getattr(tag, "pages", None) or getattr(tag, "blocks", [])
    return [tag.read(n) for n in range(128)] if isinstance(blocks, dict) else blocks


@pytest.mark.parametrize("chip", [name for name in TAGS if name not in ISO15693])
async def test_each_chip_reads_the_same_through_each_family_that_reaches_it(chip):
    seen = set()
    for model in EVERY_FAMILY:
        bench = await rig(model, chip)
        if chip in OUT_OF_REACH[model]:
            with pytest.raises((Unsupported, NoTag)):
                await read_tag(bench.reader)
            continue
        memory = as_memory(await read_tag(bench.reader))
        assert memory.tag.uid == bench.tag.uid
        for block, true in zip(memory.blocks, true_blocks(bench.tag), strict=False):
            assert whole([block]) in (true, None)
        named = LOOKS_LIKE.get(chip) if model != "CPR.02" else None
        assert not named or (memory.chip.key, memory.certain) == (named, False)
        if not named:
            seen.add((memory.chip.key, memory.blocks, memory.facts))
    ((key, blocks, _),) = seen
    exact = {
        "desfire": "desfire-ev1",
        "desfire-badge": "desfire-ev1",
        "plus-x-4k": "classic-4k",
    }.get(chip, chip)
    assert key == ("iso14443-4" if chip.startswith(("smart", "cepas")) else exact)
    fewer = {"my-d-proximity": 32}
    assert len(blocks) == fewer.get(chip, len(true_blocks(bench.tag)))
    unknown = sum(None in block for block in blocks)
    assert unknown == len(memory.chip.secret_pages if hasattr(bench.tag, "pages") else ())


@pytest.mark.parametrize(("model", "certain"), [("CPR.02", True), ("TS-HRW38", False)])
async def test_it_says_probably_where_the_reader_cannot_tell(model, certain):
    memory = await read_tag((await rig(model, "ntag215")).reader)
    assert memory.chip_name == ("NTAG215" if certain else "probably NTAG215")


@pytest.mark.parametrize(
    ("chip", "words"), [("st25dv16k", "only blocks 0 to 255"), ("m24lr64e", "out of reach")]
)
async def test_it_says_where_it_cannot_reach_all_of_the_memory(chip, words):
    assert words in (await read_tag((await rig("CPR.02", chip)).reader)).findings[0]


async def test_a_desfire_tells_its_version_and_applications():
    facts = dict((await read_tag((await rig("CPR.04", "desfire")).reader)).facts)
    assert (facts["Generation"], facts["Memory"], facts["Applications"]) == (
        "EV1",
        "4096 bytes",
        "000001, 123456",
    )


@every_family
async def test_protected_blocks_stay_unknown(model):
    bench = await rig(model, "icode-slix2")
    bench.tag.protected = {33, 34}
    memory = await read_tag(bench.reader)
    assert [n for n, block in enumerate(memory.blocks) if None in block] == [33, 34]
    assert "blocks 33–34" in memory.findings[0]


@every_family
async def test_a_password_that_hides_pages_is_reported(model):
    bench = await rig(model, "ntag213")
    bench.tag.pages[41:43] = [H("04000010"), H("80050000")]
    memory = await read_tag(bench.reader)
    assert (memory.chip.key, len(memory.blocks), memory.block(16)) == ("ntag213", 45, None)
    assert "From page 16 on" in interpret(memory).findings[0].label


@every_family
async def test_classic_sectors_open_with_the_keys_that_are_known(model):
    bench, own, other = await rig(model, "classic-1k"), H("0102030405A6"), H("0B0B0B0B0B0B")
    bench.tag.blocks[4] = b"only for key B.."
    bench.tag.blocks[7] = trailer((3, 0, 0, 3), H("D3F7D3F7D3F7"), own)
    bench.tag.blocks[11] = trailer((0, 0, 0, 3), other, other)
    bench.tag.blocks[15] = trailer((0, 0, 0, 3), own, other)
    memory = await read_tag(bench.reader, credentials=[ClassicKey(own)])
    assert memory.opened[1] == "A: factory key D3F7D3F7D3F7; B: your key 1"
    assert memory.block(4) == b"only for key B.."
    assert memory.block(7) == bench.tag.blocks[7]
    assert set(memory.flat[8 * 16 : 12 * 16]) == {None}
    assert memory.blocks[15][10:] == (None,) * 6
    assert memory.block(16) == bytes(16)
    assert "Sector 2 could not be read" in " ".join(f.label for f in interpret(memory).findings)


async def test_a_key_in_the_readers_slot_opens_but_stays_unknown():
    bench, secret = await rig("CPR.04", "classic-mini"), H("0B0B0B0B0B0B")
    bench.tag.blocks[7], bench.sim.keys[0, 5] = trailer((0, 0, 0, 1), secret), secret
    memory = await read_tag(bench.reader)
    assert (memory.opened[1], memory.blocks[7][:6]) == ("A: the reader's slot 5", (None,) * 6)


@every_family
@pytest.mark.parametrize("chip", ["icode-slix2", "iso15693", "classic-1k", "ntag216"])
async def test_a_tag_taken_away_is_named_and_never_read_as_smaller(model, chip):
    bench = await rig(model, chip)

    def take_off(done, total, step):
        if done and bench.sim.field.tags:
            bench.sim.field.take_off(bench.tag)

    if chip == "iso15693":
        bench.tag.chip = replace(bench.tag.chip, system_info=False)
    with pytest.raises(NoTag, match=r"taken away|no tag"):
        await read_tag(bench.reader, progress=take_off)


async def test_of_several_tags_one_must_be_chosen():
    bench = await rig("CPR.02", "icode-slix", "lri2k")
    with pytest.raises(TooManyTags, match="Leave only one on it"):
        await read_tag(bench.reader)
    assert (await read_tag(bench.reader, bench.sim.field.tags[1].uid)).chip.key == "lri2k"


@pytest.mark.parametrize("ont", [0x00, 0x01, 0x04, 0x05])
async def test_a_tag_that_lies_still_stays_listed_whatever_the_reader_reports(ont):
    bench = await rig("CPR.02", "icode-slix", "classic-1k")
    set_byte(bench.sim, 5, 11, ont)
    assert [len(await inventory(bench.reader)) for _ in range(3)] == [2, 2, 2]


@pytest.mark.parametrize("model", ONE_OF_EACH)
@pytest.mark.parametrize("cancel", [False, True])
async def test_a_reader_that_sends_by_itself_is_paused_and_put_back(model, cancel):
    bench = await rig(in_sending_mode(model))
    stored = dict(getattr(bench.sim, "eeprom", {}))
    await asyncio.sleep(2)
    paused = []

    def look(done, total, step):
        paused.append(not is_sending(bench.sim))
        if cancel:
            task.cancel()

    task = asyncio.create_task(read_tag(bench.reader, progress=look))
    await asyncio.wait([task])
    assert task.cancelled() if cancel else task.result().at(0, 8) == b"Tagbench"
    assert set(paused) == {True}
    assert is_sending(bench.sim)
    assert getattr(bench.sim, "eeprom", {}) == stored


@pytest.mark.parametrize(
    ("model", "chip", "counts"),
    [
        ("CPR.02", "icode-slix2", [32, 32, 16]),
        ("CPR.02", "mb89r118", [16] * 16),
        ("TS-HRW38", "icode-slix2", [64, 16]),
    ],
)
async def test_lock_status_is_asked_in_steps_that_the_reader_takes(model, chip, counts):
    bench = await rig(model, chip)
    bench.tag.locked = {3, 70}
    assert (await read_tag(bench.reader)).locked == {3, 70}
    asked = (each for each in bench.sent if type(each).__name__ == "GetSecurityStatus")
    assert [each.count for each in asked] == counts
