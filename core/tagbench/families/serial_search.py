"""Finds a serial reader. The families share the search, so that no probe waits for another's."""

import asyncio
import math
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from tagbench.commands.dialect import Route
from tagbench.errors import (
    Garbled,
    NoAnswer,
    NotFound,
    OnlyEcho,
    OnlyOwnOutput,
    PortError,
    SeveralReaders,
)
from tagbench.families import serial_families
from tagbench.families.bus_sweep import shared_address_advice, sweep
from tagbench.families.probes import PATIENT_SECONDS, Probe, probes, second_pass
from tagbench.families.probing import holds_answer, try_probe
from tagbench.link.link import Link
from tagbench.link.port import Port, now
from tagbench.link.ports import PortInfo, list_ports, port_named
from tagbench.link.serial_link import MAX_PENDING_BYTES, SerialLink
from tagbench.link.traffic import Kind, Traffic
from tagbench.link.usb_port import UsbPort
from tagbench.progress import Hint, Progress, unwatched
from tagbench.reader.finder import Finder, Wanted
from tagbench.reader.reader import Reader
from tagbench.reader.serial_channel import serial_channel
from tagbench.text import tr

_MAX_PATIENT_RETRIES = 24
"""Bounds the time that endless noise costs, as all of it could be late answers."""
_HINT_SECONDS = 1.0
"""By then the last known and the factory settings have been tried."""
_CLUES = (OnlyOwnOutput, Garbled, OnlyEcho, NoAnswer)
"""Why no reader was found, the most telling first."""


class _Search:
    """One search on one link. Bytes that come when no probe succeeds may be a late answer."""

    def __init__(self, link: SerialLink, progress: Progress) -> None:
        self.errors: list[NoAnswer] = []
        self._link, self._progress = link, progress
        self._sent: list[tuple[float, Probe]] = []
        self._retried: set[Probe] = set()
        self._garbled: Counter[Route] = Counter()
        self._swept = False
        self._heard = b""
        """The last bytes that came during the current probe."""

    def note(self, entry: Traffic) -> None:
        if entry.kind not in (Kind.REQUEST, Kind.ECHO, Kind.SILENCE):
            self._heard = (self._heard + entry.data)[-MAX_PENDING_BYTES:]

    async def run(self, first: Sequence[Probe], second: Sequence[Probe]) -> Reader | None:
        total, hint_at = len(first) + len(second), now() + _HINT_SECONDS
        for done, probe in enumerate((*first, *second)):
            if now() > hint_at:
                hint_at = math.inf
                self._progress(done, total, self._nothing_so_far())
            began, self._heard = now(), b""
            if reader := await self._try(probe, done, total):
                return reader
            heard, recent = self._heard, self._sent_since(began - PATIENT_SECONDS)
            if not heard:
                continue
            # An intact late answer is always followed up: a reader's own output, garbled at the
            # wrong baud rates, may have used up the retries before its baud rate is reached.
            retries = [each for each in dict.fromkeys(recent) if holds_answer(heard, each)]
            # The first pass follows only one vague clue, or noise would hold up a prompt reader.
            if not retries and (done >= len(first) or not self._retried):
                untried = [each for each in dict.fromkeys(recent) if each not in self._retried]
                retries = untried[: max(0, _MAX_PATIENT_RETRIES - len(self._retried))]
            for earlier in retries:
                self._retried.add(earlier)
                if reader := await self._try(earlier, done, total):
                    return reader
        return None

    def _nothing_so_far(self) -> Hint:
        return Hint(
            tr("No reader has answered on {port} so far. Check its power and the cable; the "
               "search goes on.", port=self._link.name)
        )  # fmt: skip

    def _sent_since(self, moment: float) -> list[Probe]:
        return [replace(probe, seconds=PATIENT_SECONDS) for at, probe in self._sent if at >= moment]

    async def _try(self, probe: Probe, done: int, total: int) -> Reader | None:
        words = probe.words
        if probe.seconds == PATIENT_SECONDS and self._sent:
            words = tr("{settings}, waiting for a slow reader", settings=words)
        self._progress(done, total, words)
        unanswered = self._sent_since(now() - PATIENT_SECONDS)
        self._sent.append((now(), probe))
        try:
            confirm = any(each.family is probe.family for each in unanswered)
            return await try_probe(self._link, probe, confirm)
        except NoAnswer as error:
            self.errors.append(error)
            if isinstance(error, Garbled):
                await self._check_for_collision(probe, error)
            return None

    async def _check_for_collision(self, probe: Probe, error: Garbled) -> None:
        """Readers garble each other's answers to a broadcast. Asked one by one, they do not.

        Noise garbles every probe, and a collision only those on its own route. So if it does not
        even look like an answer, the addresses are asked only once it has come there again.
        """
        if probe.route.address is not None:
            if error.framed:
                self._explain(error, shared_address_advice())
            return
        self._garbled[probe.route] += 1
        again = self._garbled[probe.route] > 1 and len(self._garbled) == 1
        if self._swept or not probe.family.addresses or not (error.framed or again):
            return
        self._swept, addresses = True, []
        async for address, result in sweep(self._link, probe, self._progress):
            addresses.append(address)
            if isinstance(result, Reader):
                result.detach()
            else:
                self._explain(error, str(result))
        if len(addresses) > 1:
            raise SeveralReaders(
                tr("Several readers answer at once. Their addresses: {addresses}.",
                   addresses=", ".join(map(str, addresses))),
                tr("Search the bus addresses, or connect with one of these."),
            )  # fmt: skip

    def _explain(self, error: Garbled, cause: str) -> None:
        """Add a likely cause, and put the error before those that have none."""
        error.advice = f"{cause} {error.advice}"
        self.errors.insert(0, error)


async def _find_reader(link: SerialLink, wanted: Wanted, progress: Progress = unwatched) -> Reader:
    """Probe until a reader answers: all line settings quickly, then again for slow readers.

    If none does, raise NotFound. Its `__cause__` tells garbage, an echo and silence apart.
    """
    search, serial = _Search(link, progress), link.port.line is not None
    with link.heard_by(search.note):
        if reader := await search.run(probes(wanted, serial), second_pass(wanted, serial)):
            return reader
    seen = search.errors
    name = link.port.name
    if not seen:
        raise PortError(tr("The port {port} cannot run at these line settings.", port=name))
    clue = min(seen, key=lambda error: _CLUES.index(type(error)))
    advice = await link.port.suspected_cause() or clue.advice
    if type(clue) is NoAnswer:
        raise NotFound(tr("No reader answers on {port}.", port=name), advice) from clue
    raise NotFound(tr("No reader was found.") + " " + clue.what, advice) from clue


class SerialFinder(Finder):
    def takes(self, port: str) -> bool:
        return True

    async def ports(self) -> list[PortInfo]:
        families = (await asyncio.to_thread(serial_families)).values()
        ports = await list_ports([f.usb_vendor for f in families if f.usb_vendor and f.bulk_usb])
        makers = {(f.usb_vendor, product): f.name for f in families for product in f.usb_products}
        return [replace(p, maker=makers.get(p.usb_id, "")) if p.usb_id else p for p in ports]

    def link_to(self, port: Port | str, wanted: Wanted) -> Link:
        first_line = probes(wanted, serial=True)[0].route.line
        opened = port_named(port, first_line) if isinstance(port, str) else port
        if isinstance(opened, UsbPort):
            opened.control = next(f.usb_control for f in serial_families().values() if f.bulk_usb)
        return SerialLink(opened)

    async def find(self, link: Link, wanted: Wanted, progress: Progress) -> Reader:
        assert isinstance(link, SerialLink)
        return await _find_reader(link, wanted, progress)

    async def find_at(self, link: Link, family: str, route: Route | None) -> Reader | None:
        assert isinstance(link, SerialLink)
        if family not in serial_families():
            return None
        wanted = Wanted(family, first=route)
        return await try_probe(link, probes(wanted, link.port.line is not None)[0])

    async def find_again(self, reader: Reader, addresses: Collection[object] | None) -> None:
        channel = serial_channel(reader.channel)
        async with reader.turn():
            if await channel.follow([channel.route] * 2):
                return
            wanted = Wanted(reader.family, first=replace(channel.route, address=None))
            found = await _find_reader(channel.link, wanted)
            found.detach()
            address = found.place.address
            expected = addresses is None or address in (channel.route.address, *addresses)
            if found.identity != reader.identity or not expected:
                raise NotFound(
                    tr("Another reader answers on {port} now.", port=channel.link.name),
                    tr("Connect with this reader's bus address."),
                )
            channel.route = found.place.route
