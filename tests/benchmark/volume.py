"""Whether time grows with the input, and no faster; whether memory levels off."""

import json
import os
import time
from contextlib import redirect_stdout
from pathlib import Path
from statistics import median

from tagbench.cli.main import main
from tagbench.files.dumps.formats import parse_dump
from tagbench.tags.interpret import interpret
from tests.benchmark.targets import at_most
from tests.benchmark.window import in_window
from tests.support.rig import FROZEN

NOISE = 1.1
"""Timings of the same work differ by this much."""


def volume():
    yield "Work", "Target", "Measured"
    seconds, megabytes = zip(*in_window("log"), strict=True)
    halves = at_most((seconds[9] - seconds[4]) / seconds[4], NOISE)
    yield "A million frames through the log: second half ÷ first", "1×", halves
    growth = f"{at_most(megabytes[9] / megabytes[1], NOISE)} ({megabytes[9]:.0f} MB)"
    yield "The same: memory at the end ÷ at 200,000", "1×", growth
    for name, work, usual in (
        ("Decode a capture of {} frames", _capture, 2000),
        ("Decode a hex log of {} frames", _hex_log, 2000),
        ("Open and explain a dump of {} blocks", _dump, 200),
    ):
        pairs = [(_seconds(work(usual)), _seconds(work(10 * usual))) for _ in range(3)]
        small, large = map(median, zip(*pairs, strict=True))
        yield (
            f"{name.format(10 * usual)} ÷ {usual}",
            "10×",
            at_most(large / small, 10 * NOISE, digits=1),
        )


def _seconds(work):
    began = time.process_time()
    work()
    return time.process_time() - began


def _capture(frames):
    head, *lines = (FROZEN / "capture-1.jsonl").read_text().splitlines()
    return _decoding("\n".join([head, *(lines * frames)[:frames]]))


def _hex_log(frames):
    _, *lines = (FROZEN / "capture-1.jsonl").read_text().splitlines()
    rows = [row for row in map(json.loads, lines) if row["data"] and "*" not in row["data"]]
    lines = [f"{'>>' if row['kind'] == 'request' else '<<'} {row['data']}" for row in rows]
    return _decoding("\n".join((lines * frames)[:frames]))


def _decoding(text):
    file = Path(os.environ["XDG_DATA_HOME"], "traffic")
    file.write_text(text)

    def decode():
        with open(os.devnull, "w") as nowhere, redirect_stdout(nowhere):
            main(["decode", str(file)], standalone_mode=False)

    return decode


def _dump(blocks):
    document = {"format": "tagbench-dump", "version": 1, "standard": "iso15693", "chip": ""}
    document |= {"uid": "E0FF010203040506", "block_size": 4}
    data = json.dumps(document | {"blocks": [f"{n:08X}" for n in range(blocks)]}).encode()
    return lambda: interpret(parse_dump(data, "dump"))
