"""What `read` and `write` say when the read is partial or the byte order is open."""

import pytest

from tests.cli.test_commands import call
from tests.support.rig import H
from tests.support.scenes import trailer


def test_a_gap_from_radio_errors_prints_the_rest_and_fails(plug_in):
    plug_in("TS-HRW38", "icode-slix", "bad-block")
    tag = call("read", "--port", "sim", status=1)
    assert [n for n, block in enumerate(tag["blocks"]) if "?" in block] == [5]
    assert "Block 5 could not be read" in tag["findings"][0]


def test_radio_errors_in_every_read_are_named(plug_in):
    plug_in("TS-HRW38", "icode-slix", "radio-errors")
    assert "damaged on the air" in call("read", "--port", "sim", status=1)


@pytest.mark.parametrize(("chip", "sure"), [("icode-slix", False), ("ntag213", True)])
def test_a_write_says_whether_the_byte_order_is_confirmed(plug_in, chip, sure):
    plug_in("GIGA-TMS", chip)
    assert call("write", "--port", "sim", "--block", 9, "01020304")["order_confirmed"] is sure


def test_quick_leaves_out_the_unlikely_keys(plug_in):
    plug_in("CPR.02", "classic-mini").blocks[7] = trailer((0, 0, 0, 1), H("B0B1B2B3B4B5"))
    assert call("read", "--port", "sim", "--quick")["blocks"][4] == "??" * 16
    assert call("read", "--port", "sim")["blocks"][4] == "00" * 16
