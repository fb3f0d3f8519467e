"""Some lines add the same bytes between any two answers. What else comes there is noise."""

import pytest

from tagbench.errors import Garbled
from tagbench.families.feig.commands import iso14443
from tagbench.link.exchange import Exchange
from tagbench.link.traffic import Kind, Traffic
from tagbench.reader.unexpected_frames import true_answer
from tests.reader.test_channel_steps import APDU, VERSION
from tests.support.refusals import refused
from tests.support.rig import H, scripted


@pytest.mark.parametrize(
    ("before_each", "filler"),
    [
        (["00", "00"], "00"),
        (["00FF00", "00FF00"], "00FF00"),
        (["00FF00FF", "00FF00FF"], ""),
        (["00"], ""),
        (["00", "FF"], ""),
        (["00", "00", "FF"], "00"),
    ],
)
async def test_a_filler_is_up_to_three_bytes_that_came_twice_in_a_row(before_each, filler):
    answers = [H(each) + VERSION for each in before_each]
    channel = await scripted("feig", lambda sent: answers.pop(0))
    while answers:
        await channel.probe()
    assert channel.link.filler == H(filler)


async def test_a_filler_that_comes_while_the_next_request_waits_counts_too():
    channel = await scripted("feig", lambda sent: [(0.001, VERSION), (0.002, b"\0")])
    for _ in range(3):
        await channel.probe()
    assert channel.link.filler == b"\0"


async def test_the_filler_before_the_syncs_answer_casts_no_doubt_on_an_apdus():
    channel = await scripted("feig", lambda sent: b"\0" + (VERSION if sent[2] == 0x65 else APDU))
    for _ in range(2):
        await channel.probe()
    await channel.call(iso14443.Tcl(apdu=H("00A40400")))
    assert [sent[2] for sent in channel.link.port.requests] == [0x65, 0x65, 0xB2, 0x65]


def test_each_frame_must_bring_its_filler():
    def choose(fillers):
        unexpected = [Traffic(Kind.UNASKED, b"2", ""), Traffic(Kind.UNFRAMED, bytes(fillers), "")]
        return true_answer(Exchange("", b"", None, bytes.isdigit, 1), [b"1"], unexpected, b"\0")

    assert choose(2) == [b"2"]
    with refused(Garbled, "too noisy"):
        choose(1)
