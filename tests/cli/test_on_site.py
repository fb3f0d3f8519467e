import asyncio
import csv
import json

from click.testing import CliRunner

from tagbench.cli.main import main
from tagbench.files.learned import learned_path, save_learned
from tagbench.files.spreadsheet import Number, csv_bytes
from tagbench.jobs.readers.decode import open_traffic
from tagbench.jobs.readers.signals import output_named
from tagbench.jobs.readers.watch import watch_tags
from tagbench.link.tcp_port import TcpPort
from tagbench.reader.reader import Identity
from tagbench.sim.replay import ReplayedReader
from tests.cli.test_commands import UID, call
from tests.support.rig import FROZEN, rig
from tests.support.scenes import in_sending_mode, is_sending
from tests.support.served import served


def test_output(door):
    switched = call("output", "Green", "flash", "--seconds", "0,5", *door)
    assert switched == {"output": "green", "state": "flash", "seconds": 0.5}
    assert "green, red, buzzer, relay" in call("output", "blue", "on", *door, status=1)
    call("output", "relay", "on", "--seconds", "nan", *door, status=2)


async def test_a_blue_led_goes_by_its_colour():
    assert output_named((await rig("CPR.04")).reader, "blue").label == "Blue LED"


def test_the_check_settles_a_quirk_and_its_capture_holds_the_results(tmp_path, monkeypatch):
    monkeypatch.setattr(TcpPort, "latency", 20)  # one late answer would fail the check
    quirk = next(
        line.split()[0]
        for line in CliRunner().invoke(main, "simulate TS-HRW38 --list-quirks").stdout.splitlines()
        if "key" in line.split()[0]
    )
    with served("TS-HRW38", "--tcp", "0", "--tag", "classic-1k", "--quirk", quirk) as port:
        reader = "--port", port, "--family", "gis"
        report = call("check", *reader, "--capture", tmp_path / "c")
        assert call("info", *reader)["learned"].items() >= report["learned"].items()
    assert report["ok"]
    assert "key-order" in [*report["learned"], *report["open"]]
    assert "The tag can be read: MIFARE Classic 1K." in [each["text"] for each in report["checks"]]
    assert json.loads((tmp_path / "c").read_text().splitlines()[0])["check"] == report


async def test_the_frozen_capture_of_version_2_opens_and_replays():
    entries = open_traffic(FROZEN / "capture-2.jsonl")
    assert len(entries) == len((FROZEN / "capture-2.jsonl").read_text().splitlines()) - 1
    assert (await rig(ReplayedReader(entries))).reader.identity.firmware == "V1.00"


def test_watch_prints_a_line_a_tag_and_continues_its_own_file_only(door, tmp_path):
    path = tmp_path / "tags.csv"
    for _ in range(2):
        words = ["watch", *door, "--count", "2", "--json", "--csv", str(path)]
        uids = [
            json.loads(line)["uid"] for line in CliRunner().invoke(main, words).stdout.splitlines()
        ]
    assert UID in uids
    rows = csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())
    assert [row["uid"] for row in rows] == uids * 2
    path.write_text("mine")
    assert "other content" in call("watch", *door, "--csv", path, status=1)
    assert path.read_text() == "mine"


def test_a_uid_that_looks_like_a_number_keeps_every_digit():
    cells = [Number("04123456789012"), Number("1234E567"), Number("04AB"), Number("=1+1"), "12"]
    (row,) = csv.reader([csv_bytes([cells]).decode("utf-8-sig")])
    assert row == ['="04123456789012"', '="1234E567"', "04AB", "'=1+1", "'12"]


async def test_a_tag_counts_again_only_after_it_was_away_and_the_reader_is_left_sending():
    bench, seen = await rig(in_sending_mode("CPR.02")), []
    tag, job = bench.tag, asyncio.create_task(watch_tags(bench.reader, seen.append))
    for away, count in ((0, 1), (0.1, 1), (1, 2)):
        await asyncio.sleep(1)
        bench.sim.field.take_off(tag)
        await asyncio.sleep(away)
        bench.sim.field.lay_on(tag)
        await asyncio.sleep(1)
        assert len(seen) == count
    job.cancel()
    await asyncio.wait([job])
    assert is_sending(bench.sim)


def test_the_check_can_first_forget_what_was_learned(monkeypatch):
    monkeypatch.setattr(TcpPort, "latency", 20)  # one late answer would fail the check

    def answers(*options):
        return call("check", "--port", port, *options)["learned"]

    with served("CPR.02", "--tcp", "0", "--tag", "icode-slix") as port:
        info = call("info", "--port", port)
        identity = Identity("FEIG", info["model"], info["firmware"], info["serial_number"])
        save_learned(learned_path(identity), identity.firmware, {"key-order": "reversed"})
        assert answers()["key-order"] == "reversed"
        assert "key-order" not in answers("--forget")
        assert "key-order" not in answers()
