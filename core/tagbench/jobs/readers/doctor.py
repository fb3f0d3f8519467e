"""Says why a reader does not answer, and why a tag does not show."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from tagbench.chips.iso15693.transparent import which_readers
from tagbench.commands.inverted import ADVICE, inversion_in
from tagbench.errors import (
    Garbled,
    NotFound,
    OnlyEcho,
    OnlyOwnOutput,
    PortError,
    ReaderError,
    SeveralReaders,
    TagbenchError,
    TagError,
)
from tagbench.hexbytes import to_hex
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.links import Links
from tagbench.jobs.settings.read import read_image
from tagbench.jobs.tags.hidden import search_again
from tagbench.jobs.tags.inventory import failed_searches, inventory
from tagbench.jobs.tags.privacy import has_private_tag
from tagbench.link.link import Link
from tagbench.link.port import Port
from tagbench.link.serial_link import SerialLink
from tagbench.link.traffic import Kind, Traffic
from tagbench.progress import Progress, unwatched
from tagbench.reader.ability import Ability
from tagbench.reader.reader import Reader
from tagbench.settings.setting import values_of
from tagbench.tags.tag import Standard
from tagbench.text import tr

_PAUSE_SECONDS = 0.02
_MOST_BURSTS = 200
"""Most of them come at a wrong baud rate."""


@dataclass(frozen=True)
class Diagnosis:
    seen: str
    advice: str = ""
    healthy: bool = False

    def __str__(self) -> str:
        return f"{self.seen} {self.advice}".strip()


async def diagnose_port(
    links: Links, port: Port | str, wanted: Wanted, progress: Progress = unwatched
) -> list[Diagnosis]:
    try:
        link = await links.acquire(port)
    except PortError as error:
        return [_from_error(error)]
    try:
        found = await _diagnose_line(link, wanted, progress)
        if isinstance(link, SerialLink) and (cause := await link.port.suspected_cause()):
            found.append(Diagnosis(cause))
        return found
    except PortError as error:
        return [_from_error(error)]
    finally:
        await links.release(link)


async def _diagnose_line(link: Link, wanted: Wanted, progress: Progress) -> list[Diagnosis]:
    heard: list[Traffic] = []
    try:
        with link.heard_by(heard.append):
            reader = await find_reader(link, wanted, progress)
    except NotFound as error:
        if isinstance(error, SeveralReaders) or not isinstance(link, SerialLink):
            return [_from_error(error)]
        clue = error.__cause__
        if isinstance(clue, Garbled) and (inversion := inversion_in(_bursts(heard), _MOST_BURSTS)):
            return [Diagnosis(inversion, tr(ADVICE))]
        if isinstance(clue, Garbled | OnlyEcho | OnlyOwnOutput):
            return [_from_error(clue)]
        return [
            Diagnosis(
                tr("No data came back at any line setting."),
                tr("Check the reader's power, and that TX and RX, or A and B, are not swapped."),
            ),
            Diagnosis(
                tr("A reader in its flash loader is silent too; its red LED is then lit."),
                tr("Switch its power off and on."),
            ),
        ]
    except ReaderError as error:
        return [
            Diagnosis(tr("A reader answers, but reports a fault.") + " " + error.what, error.advice)
        ]
    reader.detach()
    return [Diagnosis(tr("A {model} answers.", model=reader.identity.model), healthy=True)]


def _bursts(heard: list[Traffic]) -> Iterator[bytes]:
    """Yield the bytes that came without a pause, which the link may have split into pieces."""
    burst, last = b"", 0.0
    for entry in heard:
        if entry.kind in (Kind.UNFRAMED, Kind.DAMAGED):
            if (entry.time or 0.0) - last > _PAUSE_SECONDS:
                yield burst
                burst = b""
            burst, last = burst + entry.data, entry.time or 0.0
    yield burst


async def diagnose_tag(reader: Reader) -> list[Diagnosis]:
    """Explain why the tag that lies on the reader does or does not show in an inventory."""
    if reason := reader.why_not(Ability.INVENTORY):
        return [Diagnosis(reason)]
    found: list[Diagnosis] = []
    async with reader.turn():
        with suppress(ReaderError):  # it has no settings, or cannot tell them now
            access = reader.settings()
            values = values_of(access.schema.settings, await read_image(reader, working=True))
            found += map(Diagnosis, access.schema.hiding(values))
        try:
            found += await _diagnose_inventory(reader)
        except (TagError, ReaderError) as error:
            found.append(_from_error(error))
    usual = (Standard.ISO15693, Standard.ISO14443A, Standard.ISO14443B)
    if lacking := [tr(each.value) for each in usual if each not in reader.standards]:
        found.append(
            Diagnosis(tr("This model cannot read {types} tags.", types=", ".join(lacking)))
        )
    return found


async def _diagnose_inventory(reader: Reader) -> list[Diagnosis]:
    tags = await inventory(reader)
    if not tags and (causes := failed_searches(reader.tag_access)):
        return [*map(Diagnosis, causes)]
    if not tags and (second := await search_again(reader)).tags:
        return [Diagnosis(cause) for cause in second.causes]
    if tags:
        uids = ", ".join(to_hex(tag.uid) for tag in tags)
        return [Diagnosis(tr("The reader sees {uids}.", uids=uids), healthy=True)]
    if private := await has_private_tag(reader):
        return [
            Diagnosis(
                tr("An ICODE tag is in privacy mode."),
                tr("It does not appear in an inventory until it gets its privacy password."),
            )
        ]
    advice = tr("Try it closer and away from metal. A 125 kHz or UHF tag cannot answer at all.")
    if private is None and Standard.ISO15693 in reader.standards:
        blind = tr("This reader cannot detect an ICODE in privacy mode.")
        advice = f"{advice} {blind} {which_readers()}"
    return [Diagnosis(tr("No tag answers."), advice)]


def _from_error(error: TagbenchError) -> Diagnosis:
    return Diagnosis(error.what, error.advice)
