"""The diagnosis for each thing that a search for a reader, or for a tag, can come back with."""

from contextlib import nullcontext
from types import SimpleNamespace

import pytest

from tagbench.chips.iso15693.transparent import which_readers
from tagbench.commands.inverted import ADVICE
from tagbench.errors import (
    AirError,
    Garbled,
    NoAnswer,
    NotFound,
    OnlyEcho,
    OnlyOwnOutput,
    PortBusy,
    PortLost,
    ReaderError,
    SeveralReaders,
)
from tagbench.jobs.readers import doctor
from tagbench.jobs.readers.discover import Wanted
from tagbench.jobs.readers.doctor import Diagnosis, diagnose_port, diagnose_tag
from tagbench.link.serial_link import SerialLink
from tagbench.link.traffic import Kind, Traffic
from tagbench.reader.ability import Ability
from tagbench.reader.reader import Reader
from tagbench.tags.tag import Standard, Tag
from tests.support.rig import H, ScriptedPort
from tests.support.stand_ins import StandIn

FEIG, SEEN = Wanted("feig"), Diagnosis("Seen.", "Advice.")
NO_TAG = "Try it closer and away from metal. A 125 kHz or UHF tag cannot answer at all."


def not_found(clue):
    error = NotFound("Nobody.", "Look again.")
    error.__cause__ = clue
    return error


def a_reader():
    reader = StandIn(Reader, model="CPR.02")
    reader.identity = reader
    reader.detach = lambda: reader.calls.append("detach")
    return reader


class Line(StandIn):
    """Stands for the open ports and for the search on one of them."""

    def __init__(self):
        super().__init__(object, link=SerialLink(ScriptedPort({})), heard=[])
        self.plays("acquire", self.link).plays("release")

    async def find_reader(self, link, wanted, progress):
        assert (link, wanted, progress) == (self.link, FEIG, print)
        for entry in self.heard:
            for listener in link.on_traffic:
                listener(entry)
        return await self.result()

    async def diagnosed(self, result):
        found = await diagnose_port(self.plays("result", result), "COM3", FEIG, print)
        assert (self.calls[0], self.calls[-1]) == (("acquire", "COM3"), ("release", self.link))
        return found


@pytest.fixture
def line(monkeypatch):
    line = Line()
    monkeypatch.setattr(doctor, "find_reader", line.find_reader)
    return line


def test_a_diagnosis_reads_as_one_text():
    assert (str(SEEN), str(Diagnosis("Seen."))) == ("Seen. Advice.", "Seen.")


async def test_a_port_that_does_not_open_is_the_diagnosis(line):
    line.plays("acquire", PortBusy("Seen.", "Advice."))
    assert await diagnose_port(line, "COM3", FEIG) == [SEEN]


async def test_a_reader_that_answers_is_named_and_let_go(line):
    reader = a_reader()
    line.link.port.suspected_cause = StandIn(object).plays("cause", "A modem manager.").cause
    assert await line.diagnosed(reader) == [
        Diagnosis("A CPR.02 answers.", healthy=True),
        Diagnosis("A modem manager."),
    ]
    assert reader.calls == ["detach"]


@pytest.mark.parametrize(
    "error",
    [
        PortLost("Seen.", "Advice."),
        SeveralReaders("Seen.", "Advice."),
        *(not_found(kind("Seen.", "Advice.")) for kind in (OnlyEcho, OnlyOwnOutput, Garbled)),
    ],
)
async def test_a_telling_error_is_the_diagnosis(line, error):
    assert await line.diagnosed(error) == [SEEN]


async def test_a_reader_at_fault_is_told_from_none(line):
    seen = "A reader answers, but reports a fault. Seen."
    assert await line.diagnosed(ReaderError("Seen.", "Advice.")) == [Diagnosis(seen, "Advice.")]


async def test_silence_points_to_the_wires_or_the_flash_loader(line):
    wires, loader = await line.diagnosed(not_found(NoAnswer("Silence.")))
    assert "No data came back at any line setting. Check the reader's power" in str(wires)
    assert (loader.seen[:28], loader.advice) == (
        "A reader in its flash loader",
        "Switch its power off and on.",
    )


async def test_a_port_that_is_no_serial_line_gets_no_advice_on_wires(line):
    line.link = SimpleNamespace(heard_by=lambda listener: nullcontext())
    line.plays("acquire", line.link)
    assert await line.diagnosed(NotFound("Seen.", "Advice.")) == [SEEN]


async def test_garbage_is_tested_for_swapped_wires_burst_by_burst(line, monkeypatch):
    def inversion_in(bursts, most):
        assert (list(filter(None, bursts)), most) == ([b"ab", b"cde", b"f"], 200)
        return "Inverted."

    monkeypatch.setattr(doctor, "inversion_in", inversion_in)
    line.heard = [
        Traffic(kind, data, "feig", time=time)
        for kind, data, time in [
            (Kind.UNFRAMED, b"a", None), (Kind.DAMAGED, b"b", 0.02), (Kind.REQUEST, b"?", 4.99),
            (Kind.DAMAGED, b"c", 5.0), (Kind.UNFRAMED, b"d", 5.019), (Kind.UNFRAMED, b"e", 5.038),
            (Kind.UNFRAMED, b"f", 5.059),
        ]
    ]  # fmt: skip
    assert await line.diagnosed(not_found(Garbled("Noise."))) == [Diagnosis("Inverted.", ADVICE)]


@pytest.fixture
def reader(monkeypatch):
    """It reads every usual standard, no setting hides a tag, and no search finds one."""
    reader = StandIn(object, turn=nullcontext, standards=set(Standard), lacks={}, failed=[])
    reader.why_not = lambda ability: reader.lacks.get(ability, "")
    schema = SimpleNamespace(settings="declared", hiding=lambda values: values["declared"])
    reader.tag_access, reader.settings = reader, lambda: SimpleNamespace(schema=schema)
    replaced = {
        "read_image": lambda reader, working=False: reader.image(working),
        "values_of": lambda settings, image: {settings: image},
        "inventory": lambda reader: reader.inventory(),
        "failed_searches": lambda access: access.failed,
        "search_again": lambda reader: reader.again(),
        "has_private_tag": lambda reader: reader.private(),
    }
    for name, function in replaced.items():
        monkeypatch.setattr(doctor, name, function)
    reader.plays("again", SimpleNamespace(tags=[], causes=["The field was off."]))
    return reader.plays("image", []).plays("inventory", []).plays("private", False)


async def test_a_reader_that_cannot_search_is_asked_nothing(reader):
    reader.lacks[Ability.INVENTORY] = "It only sends."
    assert (await diagnose_tag(reader), reader.calls) == ([Diagnosis("It only sends.")], [])


async def test_tags_that_show_are_listed_between_what_may_hide_others(reader):
    tags = [Tag(Standard.ISO14443A, H(uid)) for uid in ("11223344", "AABBCCDD")]
    reader.standards, reader.failed = {Standard.ISO14443A}, ["One search failed."]
    assert await diagnose_tag(reader.plays("image", ["AFI is on."]).plays("inventory", tags)) == [
        Diagnosis("AFI is on."),
        Diagnosis("The reader sees 11223344, AABBCCDD.", healthy=True),
        Diagnosis("This model cannot read ISO 15693, ISO 14443 B tags."),
    ]
    assert reader.calls == [("image", True), ("inventory",)]


@pytest.mark.parametrize("kind", [AirError, NoAnswer])
async def test_a_search_that_fails_is_the_diagnosis_even_without_the_settings(reader, kind):
    reader.plays("image", NoAnswer("Silence.")).plays("inventory", kind("Seen.", "Advice."))
    assert await diagnose_tag(reader) == [SEEN]


async def test_the_first_cause_that_explains_a_missing_tag_is_named(reader):
    assert await diagnose_tag(reader) == [Diagnosis("No tag answers.", NO_TAG)]
    (private,) = await diagnose_tag(reader.plays("private", True))
    assert str(private).startswith("An ICODE tag is in privacy mode. It does not appear")
    reader.plays("again", SimpleNamespace(tags=["a tag"], causes=["The field was off."]))
    assert await diagnose_tag(reader) == [Diagnosis("The field was off.")]
    reader.failed = ["One search failed."]
    assert await diagnose_tag(reader) == [Diagnosis("One search failed.")]


async def test_a_reader_says_so_if_it_would_miss_an_icode_in_privacy_mode(reader):
    blind = f"{NO_TAG} This reader cannot detect an ICODE in privacy mode. {which_readers()}"
    assert await diagnose_tag(reader.plays("private", None)) == [
        Diagnosis("No tag answers.", blind)
    ]
    reader.standards.remove(Standard.ISO15693)
    assert (await diagnose_tag(reader))[0] == Diagnosis("No tag answers.", NO_TAG)
