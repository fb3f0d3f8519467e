"""How often a channel tries the sync command before it gives up."""

import pytest

from tagbench.errors import NoAnswer
from tagbench.families.feig.commands import control
from tests.reader.test_channel_steps import APDU, TCL, VERSION
from tests.support.rig import H, scripted


@pytest.mark.parametrize(
    ("command", "first_sync", "syncs"),
    [
        (control.AdjustAntenna(), b"", 1),
        (control.AdjustAntenna(), b"\xfe\xfe\xfe", 1),
        (control.AdjustAntenna(), VERSION[:-1] + b"\0", 2),
        (TCL, b"", 2),
        (None, b"", 2),
    ],
)
async def test_an_unanswered_sync_is_left_to_a_command_that_is_repeated_anyway(
    command, first_sync, syncs
):
    replies = [b"", first_sync, b""]
    channel = await scripted("feig", lambda sent: replies.pop(0))
    for _ in range(2):
        with pytest.raises(NoAnswer):
            await channel.send(H("75"), command)
    assert [sent[2] for sent in channel.link.port.requests] == [0x75] + [0x65] * syncs


async def test_the_sync_after_an_answer_is_tried_twice():
    replies = [b"\xfe" + APDU, b"", VERSION]
    channel = await scripted("feig", lambda sent: replies.pop(0))
    await channel.call(TCL)
    assert replies == []
