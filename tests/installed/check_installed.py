"""Tagbench as users install it, on a real X server. It downloads, so only `.ci/run` runs it."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.support.rig import ROOT
from tests.support.served import served

pytestmark = pytest.mark.timeout(400)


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


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_the_window_works_a_reader_in_another_process(place, origin):
    programs = place / "venv" / "bin"
    pip = [programs / "python", "-m", "pip"]
    run(*pip, "uninstall", "--yes", "tagbench", cwd=place)
    if origin == "wheel":
        run(*pip, "wheel", "--no-deps", "./source", cwd=place)
        run(*pip, "install", "--no-compile", *place.glob("tagbench-*.whl"), cwd=place)
    else:
        run(*pip, "install", "--no-compile", f"git+{(place / 'source').as_uri()}", cwd=place)

    visit = shutil.copy(ROOT / "tests" / "installed" / "visit.py", place)
    with served("CPR.02", "--tag", "icode-slix") as port:

        def ask(*command):
            return json.loads(
                run(programs / "tagbench", *command, "--port", port, "--json", cwd=place)
            )

        before = ask("config", "show")
        assert run(programs / "python", visit, port, cwd=place).startswith(str(place / "venv"))
        assert (before["tag-beep"], ask("config", "show")["tag-beep"]) == (False, True)
        assert ask("read")["blocks"][5] == b"Door".hex().upper()
    if origin == "wheel":
        run(programs / "tagbench-gui", "--self-test", "pictures", cwd=place)
        assert (place / "pictures" / "antenna.png").stat().st_size > 10_000
