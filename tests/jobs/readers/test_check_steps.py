"""The rows and the headline of the reader check, for each way in which a part can turn out."""

from contextlib import nullcontext
from types import SimpleNamespace

import pytest

from tagbench.errors import AirError, NoAnswer, Unsupported
from tagbench.jobs.readers import check
from tagbench.jobs.readers.check import check_reader, check_report, check_summary
from tagbench.jobs.readers.check_result import Result
from tagbench.reader.ability import Ability
from tagbench.reader.learned import Learned, OpenQuestion
from tagbench.reader.pacing import DELAY
from tagbench.tags.memory import Gap, Memory
from tagbench.tags.tag import Standard, Tag
from tests.support.rig import H
from tests.support.stand_ins import StandIn

TAG = Tag(Standard.ISO14443A, H("11223344"))
UID = Result("UID", "11223344", None)
DOOR, LINK = Result("Door", "It sends 7.", True), Result("Link errors", "0 of 30", True)
GOOD, LACKING = Result("Query", "1.00", True), Result("Query", "not there", None)
READ = Result("Tag", "The tag can be read: NTAG213.", True, (UID,))
NO_TAG = "No tag answered. Place one on the reader and check again, to test reading too."
ORDER = OpenQuestion("order", "Byte order", settled_by="Read a tag.")
QUERIES = [SimpleNamespace(summary=lambda name=name: name) for name in ("Version", "Inputs")]


def memory(gaps=(), findings=()):
    """Four blocks of four bytes. The last one ends in a password."""
    chip = SimpleNamespace(secret_offsets=lambda memory: range(14, 12 + memory.block_size))
    return StandIn(
        Memory, chip=chip, chip_name="NTAG213", block_size=4, blocks=[()] * 4, gaps=dict(gaps),
        findings=findings,
    )  # fmt: skip


@pytest.fixture
def reader(monkeypatch):
    """Each part of the check is played, and passes."""
    reader = StandIn(object, lacks={}, failed_searches={}, messages=[], learned=Learned())
    reader.turn = reader.held = reader.session = nullcontext
    reader.tag_access = reader.pause = reader.changes = reader.identity = reader
    reader.tags, reader.why_not = lambda: reader, lambda ability: reader.lacks.get(ability, "")
    reader.family, reader.questions, reader.model, reader.firmware = "made-up", [], "R1", "1.00"
    parts = {
        "identify_anew": [], "check_door": [[DOOR]], "check_command": [GOOD], "read_settings": [],
        "inventory": [[TAG]], "search_again": [], "read_tag": [memory()], "check_link": [[LINK]],
    }  # fmt: skip
    for name, outcomes in parts.items():
        reader.plays(name, *outcomes)
        monkeypatch.setattr(check, name, lambda it, *more, name=name: getattr(it, name)(*more))
    monkeypatch.setattr(check, "read_only_commands", {reader: QUERIES}.get)
    monkeypatch.setattr(check, "FAMILIES", {"made-up": reader})
    return reader.plays("settle_assumptions")


async def rows(reader, *names):
    return [result for result in await check_reader(reader) if result.name in names]


async def test_the_door_is_checked_before_any_search_and_the_link_last(reader):
    steps, reader.messages = [], ["Put back."]
    assert await check_reader(reader, lambda *step: steps.append(step), ["key"], print) == [
        DOOR,
        LINK,
        Result("Queries", "The reader answers every query.", True, (GOOD, GOOD)),
        Result("Settings", "The settings can be read.", True),
        READ,
        Result("Note", "Put back.", None),
    ]
    assert reader.calls == [
        ("identify_anew",), ("check_door", ["key"], print),
        *(("check_command", query) for query in QUERIES), ("read_settings",), ("inventory",),
        ("read_tag", TAG.uid), ("inventory",), ("settle_assumptions", [TAG]), ("check_link",),
    ]  # fmt: skip
    assert steps == [
        (0, 5, "Testing the badge"), (0, 5, "Version"), (1, 5, "Inputs"),
        (2, 5, "Reading the settings"), (3, 5, "Reading the tag"), (4, 5, "Measuring the link"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("second", "text", "passed"),
    [
        (LACKING, "The reader answers every query that its firmware has.", True),
        (Result("Query", "Busy.", False), "Failed: 1 of 2. Busy.", False),
    ],
)
async def test_the_queries_are_summed_up(reader, second, text, passed):
    reader.plays("check_command", GOOD, second)
    assert await rows(reader, "Queries") == [Result("Queries", text, passed, (GOOD, second))]


async def test_a_reader_without_queries_is_not_praised_for_answering_them(reader, monkeypatch):
    monkeypatch.setattr(check, "read_only_commands", lambda reader: [])
    assert await rows(reader, "Queries") == []


async def test_what_a_reader_lacks_is_no_failure(reader):
    reader.lacks = {Ability.SETTINGS: "No settings.", Ability.INVENTORY: "It only sends."}
    assert await rows(reader, "Settings", "Tag") == [Result("Tag", "It only sends.", None)]


@pytest.mark.parametrize(
    ("step", "error", "row"),
    [
        ("read_settings", NoAnswer("Lost."), Result("Settings", "Lost.", False)),
        ("inventory", NoAnswer("Lost."), Result("Tag", "Lost.", False)),
        ("inventory", AirError("Lost."), Result("Tag", "Lost.", False)),
        ("read_tag", AirError("Lost."), Result("Tag", "Lost.", False, (UID,))),
        ("read_tag", Unsupported("Lost."), Result("Tag", "Lost.", None, (UID,))),
    ],
)
async def test_an_error_is_a_row_and_the_check_goes_on(reader, step, error, row):
    assert await rows(reader.plays(step, error), row.name, LINK.name) == [LINK, row]


@pytest.mark.parametrize(
    ("tags", "causes", "expected"),
    [
        ([], [], [Result("Tag", NO_TAG, None, is_untested=True)]),
        ([], ["AFI is on."], [Result("Tag", f"{NO_TAG} AFI is on.", None, is_untested=True)]),
        (
            [TAG],
            ["It was off.", "It is on."],
            [Result("RF field", "It was off. It is on.", False), READ],
        ),
    ],
)
async def test_without_a_tag_a_second_search_looks_for_the_cause(reader, tags, causes, expected):
    reader.plays("inventory", []).plays("search_again", SimpleNamespace(tags=tags, causes=causes))
    assert await rows(reader, "Tag", "RF field") == expected


@pytest.mark.parametrize("tags", [[], [TAG]])
async def test_a_failed_search_is_a_row_beside_the_tags_of_the_others(reader, tags):
    reader.failed_searches[Standard.ISO15693] = AirError("Noise.")
    found = await rows(reader.plays("inventory", tags), "Tag", "ISO 15693")
    assert found == [Result("ISO 15693", "Noise.", False), *[READ] * len(tags)]


@pytest.mark.parametrize(
    ("gaps", "text", "passed"),
    [
        ({3: Gap.NO_KEY}, READ.text, True),
        ({2: Gap.NO_KEY, 3: Gap.NO_KEY}, "NTAG213: 2 of 4 blocks could not be read. Worn.", None),
        ({3: Gap.RADIO_ERROR}, "NTAG213: 1 of 4 blocks could not be read. Worn.", False),
        ({0: Gap.LINE_ERROR}, "NTAG213: 1 of 4 blocks could not be read. Worn.", False),
    ],
)
async def test_only_blocks_lost_on_the_way_fail_a_tag(reader, gaps, text, passed):
    found = await rows(reader.plays("read_tag", memory(gaps, ["Worn."])), "Tag")
    assert found == [Result("Tag", text, passed, (UID, Result("Note", "Worn.", None)))]


async def test_a_remark_on_the_reader_is_not_green(reader):
    reader.learned.note(OpenQuestion("missing", "Commands that it refuses"), "8C")
    assert Result("Commands that it refuses", "8C", None) in await check_reader(reader)


async def test_what_is_learned_is_listed_before_what_is_still_open(reader):
    size = OpenQuestion("size", "Size", settled_by="Read a large tag.")
    reader.questions = [size, ORDER, OpenQuestion("quirk", "Quirk")]
    reader.learned.note(DELAY, 100)
    reader.learned.note(ORDER, "reversed")
    assert (await check_reader(reader))[-3:] == [
        Result("Delay before an answer", "100 ms", None),
        Result("Byte order", "reversed", True),
        Result("Size", "Not known yet. Read a large tag.", None),
    ]
    assert check_report(reader, [LACKING]) == {
        "ok": True, "complete": True, "model": "R1", "firmware": "1.00", "open": ["size"],
        "learned": {"delay_ms": 100, "order": "reversed"},
        "checks": [
            {"name": "Query", "text": "not there", "passed": None, "details": (),
             "is_untested": False}
        ],
    }  # fmt: skip
    report = check_report(reader, [LACKING, Result("", "", False, is_untested=True)])
    assert (report["ok"], report["complete"]) == (False, False)


@pytest.mark.parametrize(
    ("results", "headline", "text", "passed"),
    [
        ([DOOR, Result("Link", "Lost.", False), Result("Tag", "Gone.", False)],
         "Checks that failed: 2", "Link: Lost.", False),
        ([DOOR, Result("Relay", "Unseen.", None, is_untested=True), READ],
         "Not all was seen to work", "Unseen.", None),
        ([LINK, Result("Door", "Waits.", None), Result("Tag", "Closed.", None)],
         "Not all was seen to work", "Closed.", None),
        ([LINK, DOOR, READ, READ], "No fault found", f"It sends 7. {READ.text}", True),
        ([Result("Door", "Waits.", None), READ],
         "It reads tags for a program", f"Waits. {READ.text}", True),
    ],
)  # fmt: skip
def test_the_headline_is_green_only_for_what_was_seen_to_work(results, headline, text, passed):
    assert check_summary(results) == Result(headline, text, passed, is_untested=passed is None)
