import pytest

from tagbench.chips.iso15693.rows import CHIPS
from tagbench.errors import Unsupported
from tagbench.jobs.tags.read import read_tag
from tests.support.rig import EVERY_FAMILY, rig

OTHER_BLOCK_SIZES = {"mb89r116", "mb89r118", "my-d-vicinity", "lri64"}
PASSWORD_BLOCKS = {"em4034": 0, "em4133": 0, "tag-it-pro": 11}


@pytest.mark.parametrize("model", [*EVERY_FAMILY, "ACR1552U"])
@pytest.mark.parametrize("key", [chip.key for chip in CHIPS])
async def test_each_chip_reads_true_as_far_as_the_reader_reaches(key, model):
    bench = await rig(model, key)
    if model in ("GIGA-TMS", "PCSC") and key in OTHER_BLOCK_SIZES:
        with pytest.raises(Unsupported):
            await read_tag(bench.reader)
        return
    memory, expected = await read_tag(bench.reader), list(bench.tag.blocks)
    if model not in ("TS-HRW38", "ACR1552U"):
        expected = [] if key in ("m24lr16e", "m24lr64e") else expected[:256]
    if key in PASSWORD_BLOCKS:
        expected[PASSWORD_BLOCKS[key]] = None
    assert (memory.tag.uid, memory.chip.key, memory.certain) == (bench.tag.uid, key, True)
    assert [memory.block(number) for number in range(len(memory.blocks))] == expected
