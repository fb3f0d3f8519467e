"""Short, damaged and padded answers cost the exchange that they hit, and nothing else."""

import pytest

from tagbench.errors import NoAnswer, NoTag, PortLost, TagbenchError
from tagbench.families.feig.commands.control import SwitchField
from tagbench.jobs.readers.console import send_apdu
from tagbench.jobs.readers.decode import explain
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import failed_searches, inventory
from tagbench.jobs.tags.read import TagRead, read_tag
from tagbench.link.traffic import Kind, Traffic
from tagbench.sim.timing import Timing
from tagbench.tags.memory import Gap
from tests.jobs.tags.test_read import true_blocks
from tests.support.rig import ONE_OF_EACH, H, feig, gis, rig

MARK = H("DE AD AD DE")


def spoiled(answer):
    return answer[:-1] + bytes([answer[-1] ^ 0x55])


def is_true(memory, tag):
    true = b"".join(true_blocks(tag))
    return all(byte in (None, true[place]) for place, byte in enumerate(memory.flat))


async def numbered(model, chip, quirks=()):
    bench = await rig(model, chip, quirks=quirks, timing=Timing())
    blocks = true_blocks(bench.tag)
    for number in (5, 6, 8, 9, 10, 12, 13):
        blocks[number] = bytes([number]) * len(blocks[0])
    return bench


@pytest.mark.parametrize("model", ["CPR.02", "TS-HRW38"])
@pytest.mark.parametrize("chip", ["icode-slix2", "lri2k", "iso15693", "ntag213", "classic-1k"])
async def test_a_short_answer_gives_its_blocks_and_the_read_goes_on(model, chip):
    whole = await read_tag((await numbered(model, chip)).reader)
    short = await read_tag((await numbered(model, chip, ["short-reads"])).reader)
    assert (short.block_size, short.blocks) == (whole.block_size, whole.blocks)


@pytest.mark.parametrize(("data", "count"), [("00000000" * 8, 8), ("00000000" * 7 + "0000", 7)])
async def test_gis_cuts_an_answer_by_the_block_size_not_by_the_count(data, count):
    bench = await rig("TS-HRW38", "icode-slix")
    bench.tag.blocks[0] = bytes(4)
    (tag,), air = await inventory(bench.reader), bench.reader.tags().iso15693
    await air.system_info(tag)
    short = gis(f"02 01 00 {2 + len(data) // 2:02X} 00 00 {data}")
    bench.wire.damage = lambda answer: short if len(answer) > 60 else answer
    assert await air.read(tag, 0, 16) == [bytes(4)] * count


@pytest.mark.parametrize(
    ("model", "answer"),
    [("CPR.02", feig("00 B0 00 01 02 00 1234")), ("TS-HRW38", gis("02 01 00 04 00 00 1234"))],
)
async def test_a_block_of_the_wrong_size_is_a_gap(model, answer):
    bench = await numbered(model, "icode-slix")
    bench.tag.blocks[7] = MARK
    bench.wire.damage = lambda sent: answer if MARK in sent else sent
    memory = await read_tag(bench.reader)
    assert (memory.block_size, memory.gaps) == (4, {7: Gap.LINE_ERROR})
    assert is_true(memory, bench.tag)


@pytest.mark.parametrize("model", ONE_OF_EACH)
@pytest.mark.parametrize("chip", ["icode-slix", "ntag213", "classic-mini"])
@pytest.mark.parametrize("times", [6, 10_000])
async def test_a_block_whose_answer_is_damaged_costs_no_other(model, chip, times):
    bench, left = await numbered(model, chip), iter(range(times))
    blocks = true_blocks(bench.tag)
    blocks[14] = MARK * (len(blocks[0]) // 4)
    clean = await read_tag(bench.reader)
    bench.wire.damage = lambda a: spoiled(a) if MARK in a and next(left, None) is not None else a
    memory = await read_tag(bench.reader)
    lost = memory.gaps.keys() - clean.gaps.keys()
    assert is_true(memory, bench.tag)
    if times == 6:
        assert not lost
    else:  # GiS always gives four pages
        assert (
            {14} <= lost <= ({11, 12, 13, 14} if (model, chip) == ("TS-HRW38", "ntag213") else {14})
        )
        assert "reader's cable" in " ".join(memory.findings)


async def test_a_read_in_slices_comes_to_an_end_though_a_gap_stays():
    bench = await numbered("CPR.02", "icode-slix")
    bench.tag.blocks[14] = MARK
    bench.wire.damage = lambda answer: spoiled(answer) if MARK in answer else answer
    reading = TagRead(bench.reader)
    for _ in range(80):
        memory = await reading.advance(seconds=0)
        if reading.finished:
            break
    assert (reading.finished, memory.gaps) == (True, {14: Gap.LINE_ERROR})


@pytest.mark.parametrize("model", ONE_OF_EACH)
@pytest.mark.parametrize("chip", ["icode-slix", "ultralight", "desfire"])
@pytest.mark.parametrize("harm", [spoiled, lambda answer: b""], ids=["damaged", "lost"])
async def test_two_bad_answers_in_a_row_lose_nothing_wherever_they_fall(model, chip, harm):
    bench = await rig(model, chip, timing=Timing())
    await read_tag(bench.reader)
    start, clean = bench.wire.requests, await read_tag(bench.reader)
    steps = bench.wire.requests - start
    for step in {*range(1, min(steps, 9)), *range(max(steps - 4, 1), steps + 1)}:
        bench.link._exchanges_since_fault = 10_000
        wire, hit = bench.wire, bench.wire.requests + step
        wire.damage = lambda a, w=wire, hit=hit: harm(a) if hit <= w.requests <= hit + 1 else a
        assert await read_tag(bench.reader) == clean, step


@pytest.mark.parametrize(
    ("model", "chip", "query"),
    [
        ("CPR.02", "icode-slix", "B0 2B"),
        ("CPR.02", "icode-slix", "B0 2C"),
        ("CPR.02", "ntag213", "BD"),
        ("CPR.02", "classic-1k", "BD"),
        ("TS-HRW38", "icode-slix2", "BD 04"),
    ],
)
async def test_no_optional_query_ends_a_read(model, chip, query):
    bench, asked = await numbered(model, chip), []
    bench.wire.before_request = asked.append
    place = 2 if model == "CPR.02" else 5
    bench.wire.damage = lambda a: spoiled(a) if asked[-1].startswith(H(query), place) else a
    memory = await read_tag(bench.reader)
    assert memory.block(13) == true_blocks(bench.tag)[13]
    assert "may be missing" in " ".join(memory.findings)


@pytest.mark.parametrize("model", ["CPR.02", "GIGA-TMS"])
async def test_a_reader_that_falls_silent_leaves_what_was_read(model):
    """Not on GiS, whose search gives equal answers: only a sync shows that none was doubled."""
    bench = await rig(model, "icode-slix2")
    bench.tag.blocks[:79] = [bytes([number] * 4) for number in range(79)]
    reading = TagRead(bench.reader)

    def fall_silent_at_block_70(answer):
        if bytes([70] * 4) in answer:
            bench.wire.damage = lambda answer: b""
            return b""
        return answer

    bench.wire.damage = fall_silent_at_block_70
    with pytest.raises(NoAnswer):
        await reading.advance()
    assert reading.content.block(5) == true_blocks(bench.tag)[5]


@pytest.mark.parametrize("model", ONE_OF_EACH)
@pytest.mark.parametrize("unplugged", [False, True])
async def test_a_reader_that_is_lost_in_a_long_read_costs_only_the_last_slice(model, unplugged):
    """Blank blocks give equal answers, and then only a sync shows that none was doubled."""
    bench = await rig(model, "classic-4k", timing=Timing(usb_latency=0.016))
    true_blocks(bench.tag)[4], true_blocks(bench.tag)[150] = b"abba" * 4, MARK * 4
    reading = TagRead(bench.reader)

    def fail_at_block_150(answer):
        if MARK not in answer:
            return answer
        bench.wire.damage = lambda answer: b""
        if unplugged:
            bench.link.lost(bench.link.port.gone())
        return b""

    bench.wire.damage = fail_at_block_150
    with pytest.raises(PortLost if unplugged else NoAnswer):
        await reading.advance()
    assert (reading.content.block(4), reading.finished) == (b"abba" * 4, False)
    assert is_true(reading.content, bench.tag)


async def test_a_byte_that_the_lines_filler_has_replaced_is_noticed():
    """Without a 00 of its data, the frame has a right checksum again if a 00 follows it."""
    bench = await rig("TS-HRW38", "desfire", quirks=["trailing-zero"])
    select = H("00A4040007D276000085010100")
    assert await send_apdu(bench.reader, select) == H("9000")
    bench.wire.damage = lambda answer: answer.replace(H("02 9000"), H("02 90"))
    with pytest.raises(TagbenchError, match="noisy"):
        await send_apdu(bench.reader, select)


@pytest.mark.parametrize("model", ["TS-HRW38", "GIGA-TMS"])
async def test_a_search_answer_of_another_form_hides_no_other_card(model):
    bench = await rig(model, "classic-1k", quirks=["odd-search"])
    assert [tag.uid for tag in await inventory(bench.reader)] == [bench.tag.uid]
    (failure,) = failed_searches(bench.reader.tags())
    assert "14443 B" in failure


async def test_a_read_names_a_field_that_was_left_off():
    bench = await rig("CPR.02", "icode-slix")
    await bench.reader.call(SwitchField(antenna=0))
    assert (await read_tag(bench.reader)).tag.uid == bench.tag.uid
    assert "RF field seems to have been off" in bench.reader.changes.messages[0]


async def test_a_read_names_the_afi_filter_and_no_factory_setting():
    bench = await rig("CPR.02")
    with pytest.raises(NoTag) as empty:
        await read_tag(bench.reader)
    assert empty.value.advice.startswith("If the RF field was off")
    bench = await rig("CPR.02", "icode-slix")
    await change_settings(bench.reader, {"afi-filter": True, "afi": 0xC2})
    with pytest.raises(NoTag, match="AFI filter hides ISO 15693 tags outside family 0xC2"):
        await read_tag(bench.reader)


async def test_a_later_feig_model_takes_a_write_of_65_blocks_and_the_log_says_so():
    bench = await rig("MR102", "icode-slix2")
    await inventory(bench.reader)
    body = H("B0 24 01") + bench.tag.uid + H("00 41 04") + MARK * 65
    (answer,) = await bench.reader.channel.send(body, None)
    assert (answer[4:6], bench.tag.blocks[64]) == (H("B0 00"), MARK)
    request = [each for each in bench.traffic if each.kind is Kind.REQUEST][-1]
    assert "0–64" in explain(Traffic(Kind.REQUEST, request.data, "feig")).summary
