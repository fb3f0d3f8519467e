"""Asks every address of an RS-485 bus in turn, at one line setting."""

from collections.abc import AsyncIterator
from dataclasses import replace

from tagbench.errors import Garbled, NoAnswer, ReaderError
from tagbench.families.probes import PATIENT_SECONDS, Probe
from tagbench.families.probing import holds_answer, try_probe
from tagbench.link.port import now, sleep_until
from tagbench.link.serial_link import SerialLink
from tagbench.link.traffic import Kind, Traffic
from tagbench.progress import Progress
from tagbench.reader.reader import Reader
from tagbench.text import tr

_ADDRESS_SECONDS = 0.035
_BROADCAST_ADDRESS = 255


async def sweep(
    link: SerialLink, probe: Probe, progress: Progress
) -> AsyncIterator[tuple[int, Reader | ReaderError]]:
    """Yield each address that answers, with its reader or the reason why it cannot be used.

    A slow reader answers while later addresses are asked, and is then asked again with patience.
    """
    singles = {
        n: replace(probe, route=replace(probe.route, address=n), seconds=_ADDRESS_SECONDS)
        for n in probe.family.addresses
        if n != _BROADCAST_ADDRESS
    }
    silent: dict[int, float] = {}
    """When each address was asked that did not answer in time."""
    slow: set[int] = set()

    def note_late(entry: Traffic) -> None:
        if entry.kind is Kind.UNASKED:
            recent = [n for n, asked in silent.items() if asked > now() - PATIENT_SECONDS]
            slow.update(n for n in recent if holds_answer(entry.data, singles[n]))

    with link.heard_by(note_late):
        for done, (address, single) in enumerate(singles.items()):
            progress(done, len(singles), f"{probe.words}, " + tr("address {n}", n=address))
            asked = now()
            if result := await _ask(link, single):
                yield address, result
            else:
                silent[address] = asked
        await sleep_until(max(silent.values(), default=0) + PATIENT_SECONDS)
    for address in sorted(slow):
        if result := await _ask(link, replace(singles[address], seconds=PATIENT_SECONDS)):
            yield address, result


def shared_address_advice() -> str:
    return tr("Two readers may share an address: connect one at a time to change it.")


async def _ask(link: SerialLink, probe: Probe) -> Reader | ReaderError | None:
    try:
        return await try_probe(link, probe)
    except NoAnswer as error:
        if not (isinstance(error, Garbled) and error.framed):
            return None
        return ReaderError(
            tr("The answers from address {n} are damaged.", n=probe.route.address),
            shared_address_advice(),
        )
    except ReaderError as error:
        return error
