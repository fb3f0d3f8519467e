import pytest

from tagbench.errors import BadInput
from tagbench.families.feig.data_clock import framed
from tagbench.families.feig.schema import schema_named
from tagbench.settings.setting import values_of
from tagbench.tags.wiegand import Role, wiegand
from tests.support.doors import typed_tag
from tests.support.rig import H

SCHEMA = schema_named("CPR.02")
FACTORY = values_of(SCHEMA.settings, SCHEMA.blank)
X19BF = "0001100110111111"
TRACK2 = "11010 10000 10011 11010 11111 11111 00010"


def preview(uid, **changes):
    values = FACTORY | {key.replace("_", "-"): value for key, value in changes.items()}
    return SCHEMA.sender.preview(values, typed_tag(uid), None)


@pytest.mark.parametrize(
    ("kind", "bits"),
    [
        ("stripe-raw", X19BF),
        ("stripe-track2", TRACK2),
        ("stripe-track2-padded", "0" * 16 + TRACK2 + "0" * 16),
        ("stripe-track1", "1010001 1000101 1001100 0100011 0110010 1111100 0110100"),
        ("wiegand-raw", X19BF),
        ("wiegand", f"1 {X19BF} 0"),
        ("wiegand-framed", f"1011 1 {X19BF} 0 1111"),
    ],
)
def test_the_manuals_example_in_all_seven_formats(kind, bits):
    assert "".join(part for _, part in framed(X19BF, kind)) == bits.replace(" ", "")


def test_parity_and_lrc_are_marked():
    assert framed(X19BF, "stripe-track2")[-2:] == ((Role.LRC, "0001"), (Role.PARITY, "0"))


@pytest.mark.parametrize(
    ("data", "even", "odd"),
    [("011110110010110101101001", "1", "0"), ("0111101100101101011010011", "0", "1")],
)
def test_the_manuals_parity_cases(data, even, odd):
    assert wiegand(data) == ((Role.PARITY, even), (Role.DATA, data), (Role.PARITY, odd))


def test_the_manuals_decimal_uid():
    uid = "E004010038F37B29"
    assert preview(uid, uid_decimal=True).data == b"0955480873\r\n"
    binary = preview(uid, uid_decimal=True, data_format="binary", terminator="none")
    assert binary.data == H("09 55 48 08 73")


def test_address_order_and_separators():
    shown = preview(
        "E004010038F37B29", send_address=True, address=7, byte_order="lsb-first", separator="tab"
    )
    assert shown.data == b"07\t297BF338000104E0\r\n"
    assert SCHEMA.sender.matches(shown, shown.data.replace(b"\t", b"\x07") * 2)
    assert not SCHEMA.sender.matches(shown, shown.data[1:])


def test_a_typed_uid_does_for_the_bytes_that_repeat_it_and_no_others():
    data = {"send_uid": False, "send_data": True, "data_block": 0, "data_length": 3}
    assert preview("5A3C91E7", **data, data_start=13).data == b"913C5A\r\n"
    with pytest.raises(BadInput, match="send the card's memory"):
        preview("5A3C91E7", **data, data_start=11)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"scan-mode": True, "send-uid": False}, "neither the UID nor data"),
        ({"time-slots": "1"}, "need 16 time slots"),
        ({"scan-mode": True, "scan-interface": "data-clock"}, "as text"),
        ({"tag-timeout": 0}, "ends before a card has started"),
    ],
)
def test_combinations_that_cannot_work_are_named(changes, words):
    assert not list(SCHEMA.conflicts(FACTORY))
    assert words in " ".join(SCHEMA.conflicts(FACTORY | changes))


@pytest.mark.parametrize(
    ("uid", "changes", "words"),
    [
        ("043C91E7B7C25E", {"data_block": 0, "data_length": 1, "data_start": 1}, "off for all"),
        ("5A3C91E7", {"data_block": 6, "data_length": 48}, "past the end of its sector"),
    ],
)
def test_data_that_the_reader_cannot_scan_is_not_previewed(uid, changes, words):
    with pytest.raises(BadInput, match=words):
        preview(uid, send_data=True, **changes)
