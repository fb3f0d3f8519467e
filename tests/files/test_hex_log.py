"""Logs of other programs. Those in logs/ that are named after a tool were written by it."""

import contextlib
import json
import random
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from tagbench.cli.main import main
from tagbench.errors import FileError
from tagbench.families import FAMILIES, serial_families
from tagbench.files import hex_log, log_frames
from tagbench.files.capture import capture_text
from tagbench.files.dumps.assemble import Dump
from tagbench.files.hex_log import Log
from tagbench.hexbytes import chunks
from tagbench.jobs.documents import Keys, open_document
from tagbench.jobs.readers.decode import explain, explained, open_log, parse_log
from tagbench.jobs.tags.read import read_tag
from tagbench.link.traffic import Kind, Traffic
from tests.support.rig import ONE_OF_EACH, SAMPLES, H, feig, giga, gis, needs_samples, rig

LOGS = Path(__file__).parent / "logs"
ASKED, ANSWER = H("07FFB001001C56"), H("1100B000010300E00401501122334439D6")
MEANING = ["Inventory", "Inventory: E004015011223344"]
PAIRS = {
    "feig": (ASKED, ANSWER),
    "gis": (gis("02 01 F0 00"), gis("02 01 00 04 31363539")),
    "gigatms": (giga("01 00"), giga("01 00 01 043C91E7B7EF5E")),
}
FORMS = [
    lambda data: data.hex(" "),
    lambda data: data.hex().upper(),
    lambda data: data.hex("-"),
    lambda data: data.hex(":"),
    lambda data: "{" + ", ".join(map(hex, data)) + "};",
    lambda data: "".join(f"[{byte:02X}]" for byte in data),
    lambda data: "".join(f"\\x{byte:02x}" for byte in data),
    lambda data: f"({len(data)} bytes) {data.hex(' ')}",
    lambda data: f"Length {len(data)}: {data.hex(' ')}",
    repr,
    lambda data: repr(bytearray(data)),
]
LABELS = [(">>", "<<"), ("<<", ">>"), ("TX:", "RX:"), ("[sent]", "[received]"), ("", "")]
STAMPS = ["", "09:00:00.100 ", "2025-02-01T09:00:00 door.exe ", "01.02.2025 09:00:00,100 COM3 "]


def frames(log):
    return [(entry.kind, entry.data) for entry in log.entries]


def exchange(asked, answer):
    return [(Kind.REQUEST, asked), (Kind.ANSWER, answer)]


@pytest.mark.parametrize("path", sorted(LOGS.glob("log_*")), ids=lambda path: path.stem)
def test_the_field_cases(path):
    log = open_document(path)
    assert [explain(entry).summary for entry in log.entries] == MEANING
    assert ["swapped" in note for note in log.notes] == ([True] if "swapped" in path.name else [])


@pytest.mark.parametrize("path", sorted(LOGS.glob("[fg]*")), ids=lambda path: path.stem)
def test_logs_of_real_tools(path):
    log = open_document(path)
    family, tool = path.stem.split("-", 1)
    pairs = 3 if family == "gis" and tool.startswith(("xxd", "hexdump", "od")) else 2
    assert [entry.kind for entry in log.entries] == [Kind.REQUEST, Kind.ANSWER] * pairs
    assert {entry.family for entry in log.entries} == {family}
    assert all(FAMILIES[family].dialect.requests.sound(entry.data) for entry in log.entries)
    # strace ends with a line of its own, and a dump of 16-bit words pads an odd number of bytes.
    assert len(log.notes) == (tool.startswith("strace") or path.stem in ("gis-od", "gis-hexdump"))


def test_a_log_with_dots_for_bytes_is_refused_with_advice():
    with pytest.raises(FileError, match="socat -x"):
        open_log(LOGS / "lossy-socat-v.txt")


def test_strace_of_a_whole_program_gives_only_the_readers_file():
    text = r"""execve("/bin/door", ["door", "07FFB001001C56"], 0x7ffd38c5a0 /* 9 vars */) = 0
read(3, "\177ELF\2\1\1\0\0\0\0\0\2\0\0\0\0"..., 832) = 832
close(3)                                = 0
write(3, "\7\377\260\1\0\34V", 7) = 7
[pid  41] read(3,  <unfinished ...>
[pid  41] <... read resumed>"\21\0\260\0\1\3", 6) = 6
read(4, "\1\0\0\0\0\0\0\0", 8) = 8
read(3, "\0\340\4\1P\21\"3D9\326", 64) = 11
write(3, "\7\377\260\1\0\34V", 7) = 7
read(3, "\21\0\260\0\1\3\0\340"..., 64) = 17"""
    log = parse_log(text, "log")
    assert frames(log) == [
        *exchange(ASKED, ANSWER),
        (Kind.REQUEST, ASKED),
        (Kind.UNFRAMED, ANSWER[:8]),
    ]
    assert "cuts short: 1 (line 10)" in log.notes[1]


@pytest.mark.parametrize("seed", range(60))
def test_any_mix_of_form_label_and_pieces_gives_the_frames(seed):
    chance = random.Random(seed)
    family, labels = chance.choice(list(PAIRS)), chance.choice(LABELS)
    form, stamp, lines = chance.choice(FORMS), chance.choice(STAMPS), []
    for _ in range(3):
        for label, data in zip(labels, PAIRS[family], strict=True):
            cut = chance.randrange(len(data)) if label else 0
            if 3 in (cut, len(data) - cut) and ":" in form(data):  # it would look like a time
                cut = 0
            lines += [f"{stamp}{label} {form(part)}" for part in (data[:cut], data[cut:]) if part]
    assert frames(parse_log("\n".join(lines), "log")) == exchange(*PAIRS[family]) * 3, lines


def test_mixed_labels_decimal_bytes_and_a_length_without_a_word():
    text = f">> {ASKED.hex(' ')}\n<< 17 {ANSWER.hex(' ')}\nTX: {list(ASKED)}\n<< {ANSWER.hex()}"
    log = parse_log("Door 4\n" + text, "log")
    assert frames(log) == exchange(ASKED, ANSWER) * 2
    assert log.notes == (
        "Bytes that belong to no frame with a valid checksum: 1 (line 3).",
        "Lines skipped, since they hold no bytes: 1 (line 1).",
    )


def test_retries_echoes_and_late_answers():
    late = feig("00 65 00 020500C0510138")
    text = "\n".join(
        f"{label} {data.hex()}"
        for label, data in zip(">><<<", (ASKED, ASKED, ASKED, late, ANSWER), strict=True)
    )
    kinds = [entry.kind.value for entry in parse_log(text, "log").entries]
    assert kinds == ["request", "request", "echo", "unasked", "answer"]


def test_tag_data_in_a_damaged_answer_is_not_taken_for_a_frame():
    damaged = feig("00 B0 00 01 08 00" + ASKED.hex() + "00")[:-1] + b"\0"
    log = parse_log(f">> {ASKED.hex()}\n<< {damaged.hex()}", "log")
    assert frames(log) == [(Kind.REQUEST, ASKED), (Kind.DAMAGED, damaged)]


def test_zeros_after_a_start_byte_are_no_frame():
    with pytest.raises(FileError, match="No frame"):
        parse_log("block 4: 11 22 33 02 00 00 00 00", "dump")


@pytest.mark.parametrize("family", serial_families())
def test_random_bytes_give_no_frame_and_are_all_counted(family):
    chance = random.Random(family)
    text = "\n".join(f"<< {chance.randbytes(40).hex(' ')}" for _ in range(400))
    log = parse_log(text, "log", family)
    assert {entry.kind for entry in log.entries} <= {Kind.UNFRAMED, Kind.DAMAGED}
    assert "checksum: 16000 " in log.notes[0]


@pytest.mark.parametrize("seed", range(10))
def test_a_damaged_log_never_crashes(seed):
    chance, paths = random.Random(seed), sorted(LOGS.iterdir())
    for _ in range(25):
        text = list(chance.choice(paths).read_text())
        for _ in range(chance.randrange(1, 12)):
            at = chance.randrange(len(text))
            text[at : at + chance.randrange(3)] = chance.choice("\\\"'*\n <>:x09fFKé٣²|b(")
        with contextlib.suppress(FileError):
            for entry in parse_log("".join(text), "log", chance.choice([None, *FAMILIES])).entries:
                assert explained(entry, show_keys=False)[1].summary


@pytest.mark.parametrize(
    "unit", ["07 FF B0 01 00 1C 56 ", ">> 07 ", "AE 00 ", "b'\\x07' ", "<< 11\n"]
)
def test_work_grows_in_line_with_the_input(unit):
    def calls(count):
        events = []
        sys.setprofile(lambda *_: events.append(None))
        try:
            parse_log(">> " + unit * count, "log", "feig")
        finally:
            sys.setprofile(None)
        return len(events)

    assert calls(2400) < 5 * calls(600)


def test_a_log_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(hex_log, "SIZE_LIMIT", 100)
    (tmp_path / "log").write_text(">> " + "07 FF B0 01 00 1C 56 " * 5)
    with pytest.raises(FileError, match="larger than the limit"):
        open_document(tmp_path / "log")


def test_the_command_says_what_it_passed_over_and_keeps_its_json():
    result = CliRunner().invoke(main, ["decode", str(LOGS / "log_arrows_swapped.txt"), "--json"])
    assert [frame["direction"] for frame in json.loads(result.stdout)] == ["request", "response"]
    assert "seem swapped: 2" in result.stderr


def test_a_frame_may_be_given_as_a_c_array():
    array = "{0x07, 0xFF, 0xB0, 0x01, 0x00, 0x1C, 0x56}"
    result = CliRunner().invoke(main, ["decode", "--family", "feig", "--request", array])
    assert result.stdout.startswith(">> Inventory\n")


@needs_samples
def test_every_sample_file_opens_as_its_own_kind():
    for path in [*(SAMPLES / "dumps").iterdir(), *(SAMPLES / "field-cases").iterdir()]:
        if path.suffix == ".md" or path.stem in ("cases", "manifest") or "not_a_dump" in path.name:
            continue
        if path.name == "pm3_mfp_default_keys.dic":  # AES keys, which we have no use for
            continue
        keys = "key" in path.name or path.suffix == ".dic"
        kind = Log if path.name.startswith("log_") else Keys if keys else Dump
        assert isinstance(open_document(path), kind), path.name


@pytest.mark.parametrize("model", ONE_OF_EACH)
@pytest.mark.parametrize("labels", [(">>", "<<"), ("<<", ">>"), ("", "")])
async def test_a_whole_session_gets_its_directions_back(model, labels):
    bench = await rig(model, "ntag213")
    await read_tag(bench.reader)
    sent = [entry for entry in bench.traffic if entry.data]
    lines = [f"{labels[each.kind is not Kind.REQUEST]} {each.data.hex(' ')}" for each in sent]
    assert frames(parse_log("\n".join(lines), "log")) == [(e.kind, e.data) for e in sent]


@pytest.mark.parametrize("seed", range(12))
def test_batches_give_what_the_whole_log_gives(seed, monkeypatch):
    chance, lines = random.Random(seed), []
    family = chance.choice(list(PAIRS))
    for _ in range(250):
        asked, answer = (chunks(data, chance.choice([1, 3, 99])) for data in PAIRS[family])
        for part in asked:
            lines += [f">> {part.hex(' ')}", f"<< {part.hex(' ')}"][: 1 + seed % 2]  # an echo
        lines += [f"<< {part.hex(' ')}" for part in answer]
        if chance.random() < 0.1:
            lines.append(f"<< {chance.randbytes(9).hex(' ')}")
    whole = parse_log("\n".join(lines), "log")
    monkeypatch.setattr(log_frames, "_BATCH_BYTES", 2500)
    assert parse_log("\n".join(lines), "log") == whole


def test_the_first_frames_come_before_a_long_log_is_read(monkeypatch):
    monkeypatch.setattr(log_frames, "_BATCH_BYTES", 4096)
    monkeypatch.setattr(hex_log, "_REPORT_EVERY", 1)
    shares = []
    text = f">> {ASKED.hex(' ')}\n<< {ANSWER.hex(' ')}\n" * 5000
    log = hex_log.HexLog(text, "log", progress=lambda done, total, _: shares.append(done / total))
    assert next(iter(log)).data == ASKED
    assert shares[-1] < 0.1


@pytest.mark.parametrize("good", [3, 100])
def test_the_json_of_a_capture_with_a_damaged_line_is_whole_or_absent(good, tmp_path):
    text = capture_text([Traffic(Kind.REQUEST, ASKED, "feig")] * good)
    (tmp_path / "capture").write_text(text + "{")
    result = CliRunner().invoke(main, ["decode", str(tmp_path / "capture"), "--json"])
    assert len(json.loads(result.stdout or "[]")) == (good if good == 100 else 0)
    assert result.exit_code == 1
    assert f"Line {good + 2} of capture is damaged" in result.stderr


@pytest.mark.parametrize("as_capture", [False, True])
def test_the_command_masks_a_repeated_frame_only_where_it_continues_a_key(as_capture, tmp_path):
    read, put_key, rest = "C1 00B00000 02", "C1 80D80001 04", "01 C1C2C3C4"
    requests = [feig("FF B2 BE" + part) for part in (read, rest, put_key, rest)]
    text = "\n".join(f">> {frame.hex()}" for frame in requests)
    if as_capture:
        text = capture_text([Traffic(Kind.REQUEST, frame, "feig") for frame in requests])
    (tmp_path / "log").write_text(text)
    shown = json.loads(CliRunner().invoke(main, ["decode", str(tmp_path / "log"), "--json"]).stdout)
    assert ["C1C2C3C4" in frame["hex"] for frame in shown] == [False, True, False, False]


def test_frames_are_found_behind_a_long_preamble():
    text = "starting up\n" * 6000 + f">> {ASKED.hex(' ')}\n<< {ANSWER.hex(' ')}\n"
    assert [entry.data for entry in parse_log(text, "log").entries] == [ASKED, ANSWER]


def test_a_long_text_is_refused_from_its_start(monkeypatch):
    searched = []
    monkeypatch.setattr(hex_log.LogText, "_bytes_of", lambda *line: searched.append(line) or ())
    with pytest.raises(FileError, match="has no frames"):
        parse_log("nothing to see in this row\n" * 40_000, "log")
    assert 0 < len(searched) < 10_000
