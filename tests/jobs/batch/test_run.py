import asyncio
from dataclasses import replace

import pytest

from tagbench.errors import BadInput, FileError, Forbidden
from tagbench.files.batch_record import Event
from tagbench.files.row_list import RowList
from tagbench.jobs.batch import log
from tagbench.jobs.batch.batch import Batch, BegunOtherwise
from tagbench.jobs.batch.order import Order, counted_rows
from tagbench.jobs.batch.review import UnsuitableTag, check_rows, review_on_tag
from tagbench.jobs.tags.typed_content import TypedContent
from tagbench.reader.signals import State
from tagbench.sim.tags.blank import blank_tag
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.change import ReadOnly, SetPassword
from tagbench.tags.risk import RisksNotAccepted
from tests.support.batches import (
    ITEMS,
    URLS,
    id_on,
    only,
    order_of,
    running,
    slow_polling,  # noqa: F401
    started,
)
from tests.support.nfcpy import type2_tag, type4_tag
from tests.support.rig import EVERY_FAMILY, H, inside_exchange, rig

pytestmark = pytest.mark.usefixtures("slow_polling")


def blanks(count, chip="ntag213"):
    return [blank_tag(chip, n) for n in range(count)]


def with_rows(order, *values):
    return replace(order, rows=RowList("assets.csv", ("id",), [[each] for each in values]))


@pytest.mark.parametrize("model", EVERY_FAMILY)
async def test_a_tag_that_is_refused_uses_up_no_row_and_is_left_alone(model):
    bench, (first, locked, closed, second) = await rig(model), blanks(4)
    locked.pages[2] = locked.pages[2][:2] + H("FFFF")
    closed.pages[41], closed.pages[43] = H("04000004"), H("11223344")
    batch = await started(bench, order_of(2), first)
    async with running(bench, batch) as hand:
        for tag, cause in (
            (make_tag("ntag213", 9), "holds data already"),
            (locked, "locked"),
            (closed, "password"),
            (blank_tag("ntag216"), "another chip"),
            (blank_tag("icode-slix"), "another chip"),
            (blank_tag("classic-1k"), "another chip"),
        ):
            before = list(getattr(tag, "pages", None) or tag.blocks)
            result = await hand.lay(tag)
            assert (result.event, cause in result.text) == (Event.REFUSED, True), result.text
            assert (getattr(tag, "pages", None) or tag.blocks) == before
        assert (await hand.lay(first)).event is Event.WRITTEN
        assert (await hand.lay(first)).text == "It has row 1 already."
        await hand.lay(second)
        assert hand.task.done()
    assert [id_on(first), id_on(second)] == ["00001", "00002"]


async def test_a_lock_that_shows_only_in_writing_frees_the_row_only_if_the_tag_lacks_it():
    bench, (good, locked, partly) = await rig("GIGA-TMS"), blanks(3, "icode-slix")
    locked.locked.update(range(28))
    partly.locked.add(6)
    batch = await started(bench, order_of(1, ITEMS), good)
    async with running(bench, batch) as hand:
        assert (await hand.lay(locked)).event is Event.REFUSED
        assert batch.ledger.next_row == 0
        assert (await hand.lay(partly)).event is Event.INTERRUPTED
        assert (id_on(partly), batch.ledger.next_row) == ("00001", None)


@pytest.mark.parametrize("model", ["CPR.02", "TS-HRW38"])
async def test_it_waits_while_two_tags_lie_there(model):
    bench, tags = await rig(model), blanks(2)
    async with running(bench, await started(bench, order_of(2), tags[0])) as hand:
        assert await hand.lay(*tags) is None
        assert "Several tags" in hand.troubles[-1]
        hand.field.take_off(tags[0])
        await asyncio.sleep(3)
    assert ([id_on(tag) for tag in tags], hand.troubles[-1]) == (["", "00001"], "")


async def test_a_half_written_tag_keeps_its_row_and_is_finished_after_a_restart():
    bench, (lifted, other, spare), order = await rig("TS-HRW38"), blanks(3), order_of(2)
    batch = await started(bench, order, lifted)
    inside_exchange(bench.wire, lambda: any(lifted.pages[6]), lambda: only(bench.sim.field))
    async with running(bench, batch) as hand:
        assert (await hand.lay(lifted)).event is Event.INTERRUPTED
        assert (await hand.lay(other)).row == 1
    async with running(bench, batch := Batch.begun_for(order)) as hand:
        assert await hand.lay(spare) is None
        assert lifted.uid.hex().upper() in log.unfinished_in_words(batch.ledger)
        await hand.lay(lifted)
    assert [id_on(tag) for tag in (lifted, other, spare)] == ["00001", "00002", ""]


async def test_nothing_is_written_unless_the_step_is_on_the_disk():
    bench, (tag,) = await rig("CPR.02"), blanks(1)
    batch = await started(bench, order_of(1), tag)
    batch.record.remove()
    with pytest.raises(FileError, match="cannot be written"):
        async with running(bench, batch) as hand:
            await hand.lay(tag)
    assert tag.pages == blank_tag("ntag213").pages


async def test_overwriting_is_a_choice_and_is_backed_up(data_folder):
    bench, used = await rig("CPR.02"), make_tag("ntag213")
    with pytest.raises(UnsuitableTag, match="holds data"):
        await started(bench, order_of(2), used)
    async with running(bench, await started(bench, order_of(2, overwrite=True), used)) as hand:
        await hand.lay(used)
        await hand.lay(blank_tag("ntag213", 1))
    assert id_on(used) == "00001"
    (backup,) = (data_folder / "backups").iterdir()
    assert used.uid.hex().upper() in backup.name


async def test_a_row_done_again_goes_to_the_next_tag_and_the_old_tag_may_be_reused():
    bench, (old, new) = await rig("CPR.02"), blanks(2)
    batch = await started(bench, order_of(3), old)
    async with running(bench, batch) as hand:
        await hand.lay(old)
        batch.do_again(0)
        await hand.lay(new)
        await hand.lay(old)
    assert [id_on(new), id_on(old)] == ["00001", "00002"]
    assert [(row[0], row[3]) for row in log.log_rows(batch.ledger.steps)] == [
        *((1, "Written"), (1, "To be done again"), (1, "Written"), (2, "Written"))
    ]
    assert log.tag_table(batch)[1:] == [
        [1, new.uid.hex().upper(), "00001"],
        [2, old.uid.hex().upper(), "00002"],
    ]


@pytest.mark.parametrize(
    ("typed", "chip", "values"),
    [
        (URLS, "ntag213", ["1", "2", "3" * 130, "4"]),
        (TypedContent(item_id="{id}", library_model="ISO 28560-2"), "icode-slix-l",
         ["1" * 19, "A" * 24, "é" * 24, "A" * 25]),
    ],
)  # fmt: skip
async def test_every_row_is_checked_against_the_chip_first(typed, chip, values):
    bench, order = await rig("CPR.02"), with_rows(order_of(1, typed), *values)
    with pytest.raises(Forbidden, match="Row 3 does not fit the"):
        await started(bench, order, blank_tag(chip))
    assert not order.record_path.exists()


async def test_the_rows_are_checked_without_a_tag():
    with pytest.raises(Forbidden, match="Row 2: The column “id” is empty"):
        await check_rows(with_rows(order_of(1), "1", ""))
    with pytest.raises(FileError, match="Excel"):
        await check_rows(with_rows(order_of(1), "1", "1.19E+15"))
    (note,) = (await check_rows(with_rows(order_of(1), "7", "8", "7"))).notes
    assert note.startswith("Rows 1 and 3 give the same content")


async def test_consent_covers_only_the_risks_that_were_shown():
    bench, (first, second) = await rig("CPR.02"), blanks(2)
    order = order_of(2, protection=ReadOnly())
    only(bench.sim.field, first)
    review = await review_on_tag(bench.reader, await check_rows(order), None)
    with pytest.raises(RisksNotAccepted):
        Batch.start(review, review.risks[1:])
    Batch.start(review, review.risks).close()
    async with running(bench, Batch.begun_for(order)) as hand:
        await hand.lay(first)
    assert (id_on(first), type2_tag(first).ndef.is_writeable) == ("00001", False)

    batch = await started(bench, with_rows(order_of(1, TypedContent(texts=("{id}",))), "1"), second)
    second.pages[3:5] = bytes(4), bytes(4)  # it would have to be formatted, which is permanent
    async with running(bench, batch) as hand:
        assert "the review did not show" in (await hand.lay(second)).text
    assert second.pages[3] == bytes(4)


async def test_the_password_is_not_stored_and_must_be_the_same_to_go_on():
    bench, order = await rig("CPR.02"), order_of(2, protection=SetPassword(H("0BADCAFE")))
    (await started(bench, order, blank_tag("ntag213"))).close()
    assert "0BADCAFE" not in order.record_path.read_text().upper()
    batch = Batch.begun_for(order)
    with pytest.raises(BadInput, match="password"):
        async with running(bench, batch) as hand:
            await hand.lay(blank_tag("ntag213"))
    for other in (SetPassword(H("0BADCAFF")), SetPassword(H("0BADCAFE"), reads=True), None):
        with pytest.raises(BegunOtherwise):
            batch.check_same(replace(order, protection=other))
    assert batch.check_same(order)


async def test_a_list_may_be_corrected_where_it_is_not_written_yet():
    bench, order = await rig("CPR.02"), order_of(2)
    async with running(bench, await started(bench, order, blank_tag("ntag213"))) as hand:
        await hand.lay(blank_tag("ntag213"))
    batch = Batch.begun_for(order)
    with pytest.raises(FileError, match="open at another reader"):
        Batch.begun_for(order)
    assert not batch.check_same(with_rows(order, "00001", "00007", "00008"))
    with pytest.raises(BegunOtherwise, match="Row 1 of the list has changed"):
        batch.check_same(with_rows(order, "00002", "00001"))
    batch.close()


async def test_a_skipped_row_that_is_corrected_is_open_again():
    bench, order = await rig("CPR.02"), order_of(3)
    batch = await started(bench, order, tag := blank_tag("ntag213"))
    batch.skip(0)
    batch.skip(1)
    with pytest.raises(BadInput, match="no column “id”"):
        batch.check_same(replace(order, rows=replace(order.rows, columns=("nr",))))
    order = with_rows(order, "00001", "00020", "00003")
    assert not batch.check_same(order)
    only(bench.sim.field, tag)
    review = await review_on_tag(bench.reader, await check_rows(order), None)
    Batch.start(review, review.risks, batch).close()
    (batch := Batch.begun_for(order)).close()
    assert (batch.ledger.next_row, batch.ledger.left_count) == (1, 2)


async def test_a_scan_displaces_the_one_that_got_no_tag():
    bench, tags = await rig("TS-HRW38"), blanks(2, "icode-slix")
    order = Order(RowList("scans", ("id",), [["A1"]]), ITEMS, takes_scans=True)
    batch = await started(bench, order, tags[0])
    async with running(bench, batch) as hand:
        batch.add_scan("A1")
        assert batch.ledger.next_row == 0
        batch.add_scan("B2")
        await hand.lay(tags[0])
        batch.add_scan("C3")  # the refused scan ends it too: the next tag is not this item's
        with pytest.raises(BadInput, match="scanned before, as row 2"):
            batch.add_scan("B2")
        assert await hand.lay(tags[1]) is None
        batch.add_scan("A1")
        await asyncio.sleep(3)
    assert [id_on(tag) for tag in tags] == ["B2", "A1"]


@pytest.mark.parametrize("model", ["CPR.02", "TS-HRW38"])
async def test_the_reader_signals_each_result_and_never_switches_its_relay(model):
    bench, seen = await rig(model), set()
    batch = await started(bench, order_of(2), blank_tag("ntag213"))
    bench.wire.before_request = lambda _: seen.add(
        frozenset(name for name, state in bench.sim.outputs().items() if state is not State.OFF)
    )
    async with running(bench, batch) as hand:
        for tag, lit, wrong in (
            (make_tag("ntag213", 1), "Red LED", "Green LED"),
            (blank_tag("ntag213"), "Green LED", "Red LED"),
        ):
            seen.clear()
            await hand.lay(tag)
            assert {lit, "Buzzer"} in seen
            assert set().union(*seen) <= {lit, wrong, "Buzzer"}


def test_a_counter_keeps_its_leading_zeros():
    assert counted_rows("0099", 2).rows == [["0099"], ["0100"]]


async def test_a_barcode_that_is_scanned_while_the_tag_is_read_is_the_one_written():
    bench, tag = await rig("CPR.02"), blank_tag("icode-slix")
    order = Order(RowList("scans", ("id",), [["A1"]]), ITEMS, takes_scans=True)
    batch = await started(bench, order, tag)
    async with running(bench, batch) as hand:
        hand.run.on_begin = lambda row: row or batch.add_scan("B2")
        await hand.lay(tag)
    assert id_on(tag) == "B2"


async def test_a_type_4_tag_takes_a_row_unless_its_uid_is_random():
    bench, (card, other) = await rig("CPR.04"), blanks(2, "desfire")
    other.uid = H("08112233")
    async with running(bench, await started(bench, order_of(2, overwrite=True), card)) as hand:
        assert "random" in (await hand.lay(other)).text
        assert (await hand.lay(card)).event is Event.WRITTEN
    assert type4_tag(card).ndef.records[0].iri == "https://example.org/asset/00001"


async def test_a_lifted_tag_that_is_put_back_at_once_is_finished():
    bench, tag = await rig("TS-HRW38"), blank_tag("ntag213")
    batch = await started(bench, order_of(1), tag)
    inside_exchange(bench.wire, lambda: any(tag.pages[6]), lambda: only(bench.sim.field))
    async with running(bench, batch) as hand:
        loop = asyncio.get_running_loop()
        hand.run.on_result = lambda _: loop.call_later(0.5, only, hand.field, tag)
        await hand.lay(tag)
    assert id_on(tag) == "00001"


@pytest.mark.parametrize(("model", "count"), [("CPR.02", 9), ("TS-HRW38", 33), ("GIGA-TMS", 70)])
async def test_the_commands_from_finding_a_tag_to_its_result(model, count):
    bench, tags, marks = await rig(model), blanks(2), []
    async with running(bench, await started(bench, order_of(2), tags[0])) as hand:
        await hand.lay(tags[0])  # it pays for what is learned once
        hand.run.on_begin = hand.run.on_result = lambda _: marks.append(bench.wire.requests)
        await hand.lay(tags[1])
    assert (marks[1] - marks[0], id_on(tags[1])) == (count, "00002")


async def test_a_reading_that_the_line_has_put_in_doubt_decides_nothing(monkeypatch):
    bench, (tag,) = await rig("TS-HRW38"), blanks(1)
    batch = await started(bench, order_of(1), tag)

    async def twice(reading):
        await reading()
        tag.pages[:] = make_tag("ntag213").pages
        return await reading()

    monkeypatch.setattr(bench.reader.tags(), "before_write", twice)
    async with running(bench, batch) as hand:
        assert "holds data already" in (await hand.lay(tag)).text
