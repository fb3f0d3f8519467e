"""The command line says what a job may have left changed, and what hides a tag."""

import pytest
from click.testing import CliRunner

from tagbench.cli.main import main
from tagbench.jobs.readers.simulate import simulated_reader


def call(*words):
    return CliRunner().invoke(main, words, catch_exceptions=False)


@pytest.mark.parametrize("command", ["inventory", "read"])
def test_a_silent_gigatms_gets_a_word_on_polling_even_if_the_job_fails(plug_in_reader, command):
    plug_in_reader(simulated_reader("GIGA-TMS", []))
    assert "auto-polling=on" in call(command, "--port", "COM3").stderr


def test_read_names_a_field_that_was_off(plug_in_reader):
    plug_in_reader(simulated_reader("CPR.02", ["icode-slix"])).field.switch(False)
    result = call("read", "--port", "COM3")
    assert (result.exit_code, "RF field" in result.stderr) == (0, True)
