import pytest

from tagbench.errors import NotFound
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.link.port import now
from tagbench.progress import Hint
from tests.support.rig import ONE_OF_EACH, open_link, rig


def hints_into(found):
    began = now()
    return lambda done, total, step: isinstance(step, Hint) and found.append((now() - began, step))


async def test_a_silent_port_is_told_within_two_seconds_and_once():
    bench, hints = await open_link(), []
    with pytest.raises(NotFound):
        await find_reader(bench.link, Wanted(), hints_into(hints))
    ((seconds, text),) = hints
    assert seconds < 2
    assert text.startswith("No reader has answered on sim so far. Check its power")


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_a_reader_at_its_factory_settings_needs_no_hint(model):
    bench, hints = await rig(model), []
    await find_reader(bench.link, Wanted(), hints_into(hints))
    assert hints == []
