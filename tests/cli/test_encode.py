"""`encode` and `watch --against`, as a script calls them."""

import asyncio
import csv
import json
from contextlib import asynccontextmanager

import pytest
from click.testing import CliRunner

from tagbench.cli import calling
from tagbench.cli.main import main
from tagbench.files.dumps.formats import open_dump
from tagbench.sim.tags.blank import blank_tag
from tagbench.sim.tags.catalog import make_tag
from tagbench.sim.tags.from_memory import tag_from
from tests.support import virtual_time
from tests.support.batches import (
    id_on,
    only,
    slow_polling,  # noqa: F401
)
from tests.support.rig import ROOT, rig

pytestmark = pytest.mark.usefixtures("slow_polling")

URL = ("--url", "https://example.org/asset/{Asset}")


@pytest.fixture
def call(monkeypatch):
    """Run a command while these tags are laid down in turn. Ctrl+C follows the last."""
    monkeypatch.setattr(asyncio, "run", virtual_time.run)

    def run(tags, *words, status=0):
        @asynccontextmanager
        async def connected(*_):
            bench, command = await rig("CPR.02"), asyncio.current_task()

            async def hand():
                for tag in tags:
                    only(bench.sim.field, tag)
                    await asyncio.sleep(2)
                    only(bench.sim.field)
                    await asyncio.sleep(0.5)
                command.cancel()

            task = asyncio.create_task(hand())
            yield bench.reader
            task.cancel()

        monkeypatch.setattr(calling, "connected", connected)
        result = CliRunner().invoke(main, [*map(str, words), "--port", "sim", "--json"])
        assert result.exit_code == status, result.output
        assert result.exception is None or isinstance(result.exception, SystemExit)
        return list(map(json.loads, result.stdout.splitlines())), result.stderr

    return run


@pytest.fixture
def assets(tmp_path):
    path = tmp_path / "assets.csv"
    path.write_text("Assets, hall 2\n\nasset;room\n007;A\n\n008;B\n009;C\n", encoding="utf-16")
    return path


def uid(tag):
    return tag.uid.hex().upper()


def test_the_same_call_goes_on_where_it_stopped(call, assets, tmp_path):
    tags, log, plain = [blank_tag("ntag213", n) for n in range(5)], *(tmp_path / n for n in "ab")
    words = ("encode", assets, *URL, "--csv", log, "--plain-csv", plain)
    lines, said = call([make_tag("ntag213", 9), tags[0]], *words, status=1)
    assert lines == [{"row": 1, "uid": uid(tags[0]), "verified": True}]
    assert "holds data already" in said
    lines, _ = call(tags, *words)
    assert [(line["row"], line["uid"]) for line in lines] == [(2, uid(tags[1])), (3, uid(tags[2]))]
    assert "This list is done" in call(tags[3:], *words)[1]
    assert call(tags[3:], *words, "--again", 2)[0][0]["row"] == 2
    assert list(map(id_on, tags)) == ["007", "008", "009", "008", ""]
    rows = list(csv.DictReader(log.read_text(encoding="utf-8-sig").splitlines()))
    assert [(row["row"], row["result"]) for row in rows] == [
        *((n, "Written") for n in "123"),
        *(("2", "To be done again"), ("2", "Written")),
    ]
    assert plain.read_text().splitlines()[::2] == ["row,uid,asset,room", f"2,{uid(tags[3])},008,B"]
    assert call(tags[4:], *words, "--restart", status=1)[0][0]["row"] == 1


def test_nothing_is_written_without_consent_or_with_a_row_that_does_not_fit(call, assets):
    tag, words = blank_tag("ntag213"), ("encode", assets, *URL)
    assert "--irreversible" in call([tag], *words, "--read-only", status=1)[1]
    assert "no column “nr”" in call([tag], "encode", assets, "--text", "{nr}", status=2)[1]
    assert "other content" in call([tag], *words, "--plain-csv", assets, status=1)[1]
    assets.write_text("asset\n1\n" + "2" * 200)
    assert "Row 2 does not fit the NTAG213" in call([tag], *words, status=1)[1]
    assert tag.pages == blank_tag("ntag213").pages


def test_a_guessed_spelling_is_never_written(call, assets):
    assets.write_bytes("asset;name\n1;Анна\n".encode("cp1251"))
    tag, words = blank_tag("ntag213"), ("encode", assets, "--text", "{name}")
    assert "--encoding windows-1251  Анна" in call([tag], *words, status=1)[1]
    assert tag.pages == blank_tag("ntag213").pages
    call([tag], *words, "--encoding", "windows-1251")
    assert "Анна".encode() in b"".join(tag.pages)


def test_a_stack_of_badges_is_checked_against_a_door_systems_export(call, tmp_path):
    known, stranger = make_tag("classic-1k"), make_tag("classic-1k", 1)
    (path := tmp_path / "staff.csv").write_text("Name;Card\nBen;0011223344\nAnna;3885055066\n")
    lines, said = call([known, stranger, known], "watch", "--against", path, "--count", 3)
    assert [(line["listed"], line["row"], line["repeat"]) for line in lines] == [
        *((True, 2, False), (False, None, False), (True, 2, True))
    ]
    assert lines[0]["values"] == {"Name": "Anna", "Card": "3885055066"}
    assert "column “Card”: Decimal reversed" in said
    assert "Missing: row 1: Ben" in said


def test_a_book_is_checked_by_its_item(call, tmp_path):
    book = tag_from(open_dump(ROOT / "tests" / "field-cases" / "library_2_parts.nfc"))
    (path := tmp_path / "shelf.csv").write_text("Title,Barcode\nEmma,555000123\n")
    (line,), _ = call([book], "watch", "--against", path)
    assert (line["listed"], line["form"]) == (True, "library item")
