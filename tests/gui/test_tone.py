import struct
import sys
from itertools import pairwise

import pytest

from tagbench_gui.pages.antenna import tone

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Windows beeps by itself")


@pytest.mark.parametrize(("share", "hertz"), [(0.2, 300), (0.75, 600), (1.0, 1200)])
def test_the_player_gets_a_tone_that_rises_to_the_peak(share, hertz, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert not tone.available()
    (tmp_path / "aplay").write_text('#!/bin/sh\n/bin/cat > "$0.raw"\n')
    (tmp_path / "aplay").chmod(0o755)
    assert tone.available()
    tone.beep(tone.pitch(share))
    levels = [n for (n,) in struct.iter_unpack("<h", (tmp_path / "aplay.raw").read_bytes())]
    periods = sum(before <= 0 < after for before, after in pairwise(levels))
    assert periods * 8000 / len(levels) == hertz
