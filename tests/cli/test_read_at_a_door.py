"""`read` on a reader that sends cards on its own."""

import pytest
from click.testing import CliRunner

from tagbench.cli.main import main
from tests.support.scenes import in_sending_mode, is_sending


@pytest.mark.parametrize("model", ["CPR.02", "TS-HRW38"])
def test_the_number_that_it_sends_is_given(plug_in_reader, model):
    sim = plug_in_reader(in_sending_mode(model))
    assert "This reader sends" in CliRunner().invoke(main, ["read", "--port", "sim"]).output
    assert is_sending(sim)
