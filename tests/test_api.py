import re
import subprocess
import sys

import pytest

from tagbench import api
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.sim.servers import serve_tcp
from tagbench.sim.wire import Wire
from tests.support.rig import ONE_OF_EACH, ROOT, H
from tests.support.served import served

pytestmark = pytest.mark.real_time
MANUAL = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")


def test_the_manuals_example_runs():
    example = re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1]
    with served("CPR.02", "--tag", "icode-slix", "--tcp", "0") as port:
        printed = subprocess.check_output([sys.executable, "-c", example, port], text=True)
    assert printed == "CPR.02 ICODE SLIX b'Door'\n"
    assert all(f"`{name}" in MANUAL for name in api.__all__)


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_tags_are_guarded_and_settings_go_back_as_they_came(model):
    sim = simulated_reader(model, ["ntag213"])
    (card,) = sim.field.tags
    async with serve_tcp(Wire(sim)) as port, api.connect(port) as reader:
        assert await reader.inventory() == [card.uid]
        with pytest.raises(api.NeedsConfirmation):
            await reader.write(2, (await reader.read()).blocks[2][:2] + H("FFFF"))
        with pytest.raises(api.TagError):
            await reader.read(uid=bytes(7))
        settings = await reader.settings()
        await reader.configure(settings)
        assert await reader.settings() == settings
        with pytest.raises(api.TagbenchError, match="no setting"):
            await reader.configure({"volume": 11})


async def test_what_is_no_bytes_is_refused_and_nothing_is_written():
    sim = simulated_reader("CPR.02", ["classic-mini"])
    (card,) = sim.field.tags
    card.blocks[4] = b"abba" * 4
    async with serve_tcp(Wire(sim)) as port, api.connect(port) as reader:
        for wrong in ({"data": 16}, {"data": "00"}, {"uid": "5A3C91E7"}, {"keys": bytes(6)}):
            with pytest.raises(api.TagbenchError, match=f"{next(iter(wrong))}.* as bytes"):
                await reader.write(4, **{"data": bytes(16), **wrong})
        assert card.blocks[4] == b"abba" * 4
        await reader.write(4, [7] * 16, keys=[bytearray(6)])
    assert card.blocks[4] == bytes([7] * 16)


@pytest.mark.parametrize(
    ("wrong", "choices"),
    [
        ({"family": "acme"}, "feig, gis"),
        ({"parity": "X"}, "N, E, O"),
        ({"baud": "9600"}, "a number from 50 to 4000000"),
        ({"baud": -1}, "a number from 50 to 4000000"),
    ],
)
async def test_a_wrong_argument_names_the_choices(wrong, choices):
    async with serve_tcp(Wire()) as port:
        with pytest.raises(api.TagbenchError, match=choices):
            await api.connect(port, **wrong).__aenter__()


@pytest.mark.parametrize(("model", "quirks"), [("CPR.02", ["login"]), ("TS-HRW38", [])])
async def test_a_password_opens_a_reader_that_wants_one_and_does_no_harm_to_others(model, quirks):
    async with (
        serve_tcp(Wire(simulated_reader(model, [], quirks))) as port,
        api.connect(port, reader_password=H("12345678")) as reader,
    ):
        assert len(await reader.settings()) > 10
