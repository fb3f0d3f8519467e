"""Tagbench as users install it, on a real X server. It downloads, so only `.ci/run` runs it."""

import json
import os
import shutil
import subprocess
import sys

import pytest
import serial

from tests.support.pcsc_visit import visit_pcsc
from tests.support.pcscd import needs_pcscd
from tests.support.rig import ROOT
from tests.support.served import served

pytestmark = pytest.mark.timeout(400)
WRITTEN = b"Door".hex().upper()


def run(*command, cwd):
    environment = os.environ | {"QT_QPA_PLATFORM": "xcb", "PYTHONPATH": ""}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def place(tmp_path_factory):
    """An empty environment, and a git repository that holds the working tree."""
    place = tmp_path_factory.mktemp("installed")
    clutter = shutil.ignore_patterns(".*", "__pycache__", "build", "dist")
    source = shutil.copytree(ROOT, place / "source", ignore=clutter)
    git = ["git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], ["commit", "--message", "Copy"]):
        run(*git, *step, cwd=source)
    run(sys.executable, "-m", "venv", "venv", cwd=place)
    return place


@pytest.fixture(scope="module")
def programs(place):
    """The folder with Python and both commands, after installing from a wheel."""
    programs = place / "venv" / "bin"
    pip = [programs / "python", "-m", "pip"]
    run(*pip, "wheel", "--no-deps", "./source", cwd=place)
    run(*pip, "install", "--no-compile", *place.glob("tagbench-*.whl"), cwd=place)
    return programs


def ask(programs, port, *command):
    """Return the command line's JSON answer: a second look at the reader, without the window."""
    tagbench = programs / "tagbench"
    return json.loads(run(tagbench, *command, "--port", port, "--json", cwd=programs))


def visit(programs, port, uid, *assignments):
    """Find the reader, read and write its tag and change its settings, in the installed window."""
    folder = programs.parent
    script = shutil.copy(ROOT / "tests" / "installed" / "visit.py", folder)
    loaded_from = run(programs / "python", script, port, uid, *assignments, cwd=folder)
    assert loaded_from.startswith(str(folder))


def sends_unasked(port, baud, data, seconds):
    """Listen until `data` has come, or for so long. Without `data`, any byte counts."""
    with serial.Serial(port, baud, timeout=seconds) as line:
        return data in line.read_until(data) if data else bool(line.read(1))


@pytest.mark.parametrize(
    ("model", "setting"), [("CPR.02", "tag-beep"), ("TS-HRW38", "mirror-bits")]
)
def test_the_window_works_a_feig_or_gis_reader_in_another_process(programs, model, setting):
    with served(model, "--tag", "icode-slix") as port:
        tag = ask(programs, port, "read")
        assert tag["blocks"][5] != WRITTEN
        assert ask(programs, port, "config", "show")[setting] is False
        visit(programs, port, tag["uid"], f"{setting}=on")
        assert ask(programs, port, "config", "show")[setting] is True
        assert ask(programs, port, "read")["blocks"][5] == WRITTEN


def test_the_window_works_a_gigatms_reader_in_another_process(programs):
    """No command reads this reader's settings, so the proof is that it starts to send the UID."""
    with served("GIGA-TMS", "--tag", "icode-slix") as port:
        tag, baud = ask(programs, port, "read"), ask(programs, port, "info")["baud"]
        assert tag["blocks"][5] != WRITTEN
        assert not sends_unasked(port, baud, b"", seconds=1)
        visit(programs, port, tag["uid"], "protocol=iso15693", "auto-polling=on")
        assert sends_unasked(port, baud, bytes.fromhex(tag["uid"])[::-1], seconds=30)
        assert ask(programs, port, "read")["blocks"][5] == WRITTEN


def test_the_wheel_holds_the_manual_but_not_the_developers_pages(programs):
    (docs,) = programs.parent.glob("lib/*/site-packages/tagbench_data/docs")
    assert set(os.listdir(docs)) == set(os.listdir(ROOT / "docs")) - {"development"}


@needs_pcscd
def test_the_window_works_a_pcsc_reader_through_the_real_service(programs):
    assert visit_pcsc(programs / "python", programs.parent).startswith(str(programs.parent))


def test_the_self_test_passes_after_installing_from_a_git_url(place, programs, tmp_path):
    pip = [programs / "python", "-m", "pip"]
    run(*pip, "uninstall", "--yes", "tagbench", cwd=place)
    run(*pip, "install", "--no-compile", f"git+{(place / 'source').as_uri()}", cwd=place)
    run(programs / "tagbench-gui", "--self-test", "pictures", cwd=tmp_path)
    assert (tmp_path / "pictures" / "antenna.png").stat().st_size > 10_000
