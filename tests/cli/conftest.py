from contextlib import asynccontextmanager

import pytest

from tagbench.cli import calling
from tagbench.jobs.readers.simulate import simulated_reader
from tests.support.rig import rig
from tests.support.served import served


@pytest.fixture(scope="module")
def door():
    """The options that name a reader with two tags, in another process."""
    with served("cpr02", "--tcp", "0", "--tag", "slix", "--tag", "classic-1k") as port:
        yield "--port", port


@pytest.fixture
def plug_in_reader(monkeypatch):
    """Make every command connect to this simulated reader, whatever port it names."""

    def plug(sim):
        @asynccontextmanager
        async def connected(*_):
            yield (await rig(sim)).reader

        monkeypatch.setattr(calling, "connected", connected)
        return sim

    return plug


@pytest.fixture
def plug_in(plug_in_reader):
    """Plug in a new reader with one tag, and return the tag."""

    def plug(model, chip, *quirks):
        return plug_in_reader(simulated_reader(model, [chip], quirks)).field.tags[0]

    return plug
