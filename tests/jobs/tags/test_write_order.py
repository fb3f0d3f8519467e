"""What a plan refuses or warns of, and what it writes first. No reader is involved."""

import pytest

from tagbench.chips.classic.guard import ClassicHazard
from tagbench.chips.iso15693.protecting import LockBlocks
from tagbench.chips.type2.guard import Type2Hazard
from tagbench.errors import BlockLocked, Forbidden, KeyRejected
from tagbench.jobs.tags.plan import blank_tag, plan_change
from tagbench.tags.change import (
    DumpData,
    Erase,
    LibraryItem,
    LibraryModel,
    Message,
    ReadOnly,
    SetPassword,
)
from tagbench.tags.ndef.area import stored_message
from tests.support.memories import CHIP, memory_of
from tests.support.refusals import refused
from tests.support.rig import H
from tests.support.stand_ins import StandIn

MESSAGE = H("D1 01 10 55 04") + b"example.com/one"


def after_first_stage(plan):
    size = plan.before.block_size
    written = (enumerate(step.new, size * step.number) for step in plan.stages[0])
    return plan.before.with_bytes({place: byte for each in written for place, byte in each})


@pytest.mark.parametrize("name", ["ntag213", "icode-slix", "classic-mini"])
def test_erasing_first_empties_the_message_with_a_single_block(name):
    tag = plan_change(blank_tag(CHIP[name]), Message(MESSAGE)).after
    plan = plan_change(tag, Erase())
    emptied = after_first_stage(plan)
    assert (len(plan.stages[0]), stored_message(tag), stored_message(emptied)) == (1, MESSAGE, b"")
    assert emptied.chip.ndef_area(emptied)


def test_a_classic_loses_its_keys_only_with_consent_and_if_the_right_one_is_known():
    def card(key_b):
        return blank_tag(CHIP["classic-mini"]).with_bytes(
            dict(enumerate([*H("A0A1A2A3A4A5 78778800"), *key_b], 7 * 16))
        )

    assert plan_change(card(bytes(6)), Erase()).risks == [ClassicHazard.RESETS_KEYS.at(7, n=1)]
    with refused(KeyRejected, "keys of sector 1 are not known"):
        plan_change(card([None] * 6), Erase())


def test_an_item_without_a_crc_begins_with_its_end_mark_until_the_rest_is_written():
    item = LibraryItem("12345678", "DK-710100", model=LibraryModel.ELEMENTS)
    plan = plan_change(blank_tag(CHIP["icode-slix"]), item)
    assert after_first_stage(plan).flat == (0, *plan.after.flat[1:]) != plan.after.flat


def test_a_dump_with_data_past_the_tags_end_is_not_cut_short():
    with refused(Forbidden, "do not fit the tag"):
        dump = memory_of("icode-slix2", {1: "01020304", 40: "01020304"})
        plan_change(blank_tag(CHIP["icode-slix"]), DumpData(dump))


@pytest.mark.parametrize(("other", "warns"), [("ntag213-tt", False), ("ntag215", True)])
def test_a_password_is_warned_of_if_the_chip_may_have_another_layout(other, warns):
    tag = memory_of("ntag213", {41: "000000FF"}, alternatives=(CHIP[other],))
    risks = plan_change(tag, None, SetPassword(H("11223344"))).risks
    assert (Type2Hazard.CHANGES_SECRET.at(43, n=43) in risks) is warns


def test_pages_behind_a_password_are_not_locked_without_it():
    with refused(BlockLocked, "From page 8 on"):
        plan_change(memory_of("ultralight-ev1", {16: "00000008"}), None, ReadOnly())


def test_no_block_is_locked_while_one_is_unread():
    with refused(Forbidden, "not read, so none is locked: 5."):
        plan_change(memory_of("icode-slix", {5: "????????"}), None, ReadOnly())


async def test_no_block_is_locked_in_an_unconfirmed_byte_order():
    air = StandIn(object, locks_blocks=True, order_known=False)
    with refused(Forbidden, "byte order is unconfirmed"):
        await LockBlocks({0: bytes(4)}).check(StandIn(object, air=air))
