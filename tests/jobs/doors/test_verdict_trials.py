"""Verdicts against what the simulated readers send. An import contract keeps their code apart."""

from collections import Counter

import pytest

from tagbench.sim.feig.clocking import clocked
from tests.support.door_trials import at_the_reader, from_files
from tests.support.doors import serial_door
from tests.support.rig import ONE_OF_EACH, H
from tests.support.scenes import set_byte

_CAUSES = {
    "CPR.02": {"filter", "key", "no-such-block", "no-such-application"},
    "TS-HRW38": {"key", "no-such-block"},
    "GIGA-TMS": set(),
}


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_no_verdict_from_files_differs_from_what_is_sent(model):
    kinds = Counter(from_files(model, seed) for seed in range(2000))
    assert all(kinds[kind] >= 20 for kind in {"not-sending", "tag-type-off", *_CAUSES[model]})
    assert kinds["sends"] > 600
    assert kinds["not known"] < 150


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_nor_does_one_from_the_reader(model):
    kinds = Counter([await at_the_reader(model, seed) for seed in range(25)])
    assert kinds["sends"] >= 5


@pytest.mark.parametrize("seed", [766, 1129, 1331, 1793])
async def test_output_that_is_only_separators_is_no_silence(seed):
    assert await at_the_reader("TS-HRW38", seed) != "silent"


@pytest.mark.parametrize(
    ("data", "dc_format", "bits"),
    [
        ("0001100110111111", 0b010, "11010 10000 10011 11010 11111 11111 00010"),
        ("0001100110111111", 0b011, "1010001 1000101 1001100 0100011 0110010 1111100 0110100"),
        ("011110110010110101101001", 0b110, "1 011110110010110101101001 0"),
        ("0111101100101101011010011", 0b100, "1011 0 0111101100101101011010011 1 1111"),
    ],
)
def test_the_simulator_clocks_out_the_manuals_examples(data, dc_format, bits):
    assert clocked(data, dc_format) == bits.replace(" ", "")


async def test_the_simulator_sends_the_manuals_decimal_uid():
    sim = serial_door("icode-slix")
    sim.field.tags[0].uid = H("E004010038F37B29")
    set_byte(sim, 6, 3, 0x05)
    assert sim.tick() == b"0955480873\r\n"
