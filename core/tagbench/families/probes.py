"""Which line settings and families are tried in the search for a reader, and in which order."""

from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain, zip_longest

from tagbench.commands.dialect import Route
from tagbench.errors import BadInput
from tagbench.families import serial_families
from tagbench.reader.family import SerialFamily
from tagbench.reader.finder import Wanted
from tagbench.reader.serial_channel import PROBE_SECONDS
from tagbench.text import tr

_BAUD_RATES = range(50, 4_000_001)
_SWEEP_SECONDS = 0.045
_SPACING_SECONDS = 0.015
"""Long enough for a reader to discard a request that it could not read."""
PATIENT_SECONDS = 0.6
"""Long enough for a reader that answers after half a second."""


@dataclass(frozen=True)
class Probe:
    family: SerialFamily
    route: Route
    seconds: float

    @property
    def words(self) -> str:
        return f"{self.family.name} {self.route.line or ''}".strip()


@lru_cache(8)
def probes(wanted: Wanted, serial: bool) -> tuple[Probe, ...]:
    """List the probes in the order in which to try them.

    After the last known route come each family's factory settings, then all other line settings,
    then the factory settings again with a longer timeout, for slow readers.
    """
    families = [f for f in serial_families().values() if wanted.family in (None, f.key)]
    if not families or wanted.parity not in (None, *"NEO"):
        names = "NEO" if families else serial_families()
        raise BadInput(tr("Choose from: {names}.", names=", ".join(names)))
    if wanted.baud and not (isinstance(wanted.baud, int) and wanted.baud in _BAUD_RATES):
        raise BadInput(
            tr("The baud rate must be a number from {low} to {high}.",
               low=_BAUD_RATES[0], high=_BAUD_RATES[-1])
        )  # fmt: skip
    if wanted.address is not None:
        families = [family for family in families if wanted.address in family.addresses]
        if not families:
            raise BadInput(tr("No such reader has the bus address {n}.", n=wanted.address))
    columns = []
    for family in families:
        lines = dict.fromkeys(
            replace(line, baud=wanted.baud or line.baud, parity=wanted.parity or line.parity)
            for line in family.lines
        )
        routes = family.routes(lines if serial else [None], wanted.address)
        columns.append([Probe(family, route, _SWEEP_SECONDS) for route in routes])
    first = [column[0] for column in columns]
    rest = chain.from_iterable(zip_longest(*(column[1:] for column in columns)))
    last = [Probe(families[0], wanted.first, PATIENT_SECONDS)] if wanted.first else []
    return (
        *last,
        *(replace(probe, seconds=PROBE_SECONDS) for probe in first),
        *filter(None, rest),
        *(replace(probe, seconds=PATIENT_SECONDS) for probe in first),
    )


@lru_cache(8)
def second_pass(wanted: Wanted, serial: bool) -> tuple[Probe, ...]:
    """List all line settings again, for slow readers, with one long wait at each baud rate.

    A late answer is sure to be noticed while the port stays at its baud rate, whatever the parity.
    Waiting after every probe would take a minute.
    """
    by_baud: dict[int, list[Probe]] = {}
    for probe in probes(wanted, serial):
        if probe.seconds < PATIENT_SECONDS:
            by_baud.setdefault(probe.route.line.baud if probe.route.line else 0, []).append(probe)
    plan: list[Probe] = []
    for *others, last in by_baud.values():
        plan += [replace(probe, seconds=_SPACING_SECONDS) for probe in others]
        plan.append(replace(last, seconds=PATIENT_SECONDS))
    return tuple(plan)
