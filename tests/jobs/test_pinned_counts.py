"""The command counts in docs/development/figures.md. Whoever changes one renews that table."""

import pytest

from tests.benchmark.jobs import JOBS, count_first_job, measure
from tests.support.rig import ONE_OF_EACH

COUNTS = {
    "connect": (2, 4, 2),
    "first sight": (1, 11, 8),
    "read SLIX2": (9, 16, 90),
    "read Classic 1K": (36, 91, 76),
    "closed Classic 1K": (40, 47, 48),
    "one block": (9, 15, 15),
    "NDEF message": (9, 73, 174),
    "one setting": (20, 20, 1),
    "profile": (40, 35, 2),
}
"""For FEIG, GiS and GIGA-TMS."""


@pytest.mark.parametrize("job", JOBS)
@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_a_job_takes_its_stated_commands_and_never_beats_its_floor(model, job):
    commands, seconds, floor = await measure(model, job, usb_latency=0.001)
    assert commands == COUNTS[job][ONE_OF_EACH.index(model)]
    assert seconds > 0.99 * floor  # or else the floor is not the shortest list


@pytest.mark.parametrize(
    ("job", "counts"),
    [("one block, without the UID", (11, 31, 28)), ("block 4 of a Classic 1K", (10, 15, 20))],
)
@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_the_first_job_pays_for_what_is_read_once_a_connection(model, job, counts):
    column = ONE_OF_EACH.index(model)
    assert await count_first_job(model, job) == (COUNTS["connect"][column], counts[column])
