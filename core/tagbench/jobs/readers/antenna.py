"""Tuning the antenna, measuring how well a tag reads, and finding the best sensitivity."""

from collections import deque
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from itertools import groupby

from tagbench.errors import NoAnswer, NoTag, TagError, Unsupported
from tagbench.jobs.settings.states import back_up_present_settings
from tagbench.jobs.settings.temporary import (
    NotPutBack,
    temporary_antenna,
    temporary_settings,
    working_values,
)
from tagbench.jobs.tags.inventory import inventory
from tagbench.link.port import now
from tagbench.progress import Progress, unwatched
from tagbench.reader.ability import Ability
from tagbench.reader.reader import Reader
from tagbench.settings.kinds import Integer, Value
from tagbench.text import plural, tr

_AT_PEAK = 0.98
_MAY_BE_NOISE = 0.95
"""Until the peak is known, it takes a larger step to count: jitter must not pass for a peak."""
_SMOOTHING = 3
SUCCESS_WINDOW = 20
MAX_SAMPLES = 100_000
TRIES_PER_LEVEL = 10


class Tuning:
    """Tracks the antenna value and its peak while a trimmer is turned, ignoring single outliers."""

    def __init__(self) -> None:
        self._recent: deque[int] = deque(maxlen=_SMOOTHING)
        self.value = self.peak = 0
        self._valley: int | None = None
        """Where the present or last rise began."""
        self._summit = 0
        """The highest value that was reached by a rise and left by a fall."""
        self._turning_point = 0
        self._rising = True

    def add(self, value: int) -> None:
        self._recent.append(value)
        self.value = sorted(self._recent)[(len(self._recent) - 1) // 2]
        self._valley = self.value if self._valley is None else self._valley
        self.peak = max(self.peak, self.value)
        onward = (
            self.value - self._turning_point if self._rising else self._turning_point - self.value
        )
        turned = -onward > (1 - self._no_change) * self.peak
        if turned and not self._rising:
            self._valley = self._turning_point
        elif turned and self._valley < self._no_change * self._turning_point:
            self._summit = max(self._summit, self._turning_point)
        self._rising ^= turned
        if turned or onward > 0:
            self._turning_point = self.value

    @property
    def share(self) -> float:
        return self.value / self.peak if self.peak else 1.0

    @property
    def peak_is_known(self) -> bool:
        """Until the value has risen and fallen again, `peak` may be any point on the slope."""
        return self._summit >= _AT_PEAK * self.peak > 0

    @property
    def passed(self) -> bool:
        return self.share < self._no_change

    @property
    def _no_change(self) -> float:
        """The least share of a value that counts as the same value."""
        return _AT_PEAK if self.peak_is_known else _MAY_BE_NOISE

    def advice(self) -> str:
        if self.passed and self._rising:
            return tr("▶ Rising again: keep turning")
        if self.passed and self.peak_is_known:
            return tr("◀ Past the peak: turn back")
        if self.passed:
            return tr("◀ Falling: turn the other way")
        if self.peak_is_known:
            return tr("▲ At the peak")
        if (self._valley or 0) >= _MAY_BE_NOISE * self.peak:
            return tr("Turn the trimmer slowly")
        return tr("▲ Highest so far: keep turning until it falls")


@dataclass(frozen=True, slots=True)
class Sample:
    at: float
    """Seconds since the run began."""
    read: bool
    seconds: float
    success: float
    """The success rate over the last `SUCCESS_WINDOW` tries, from 0 to 1."""


@dataclass
class Run:
    name: str
    uid: bytes | None = None
    """The tag being measured: the first one that answered."""
    samples: deque[Sample] = field(default_factory=lambda: deque(maxlen=MAX_SAMPLES))
    silence: NoAnswer | None = None
    """Set if the reader itself did not answer the latest try, which counts as a miss."""
    _recent: deque[bool] = field(default_factory=lambda: deque(maxlen=SUCCESS_WINDOW))
    _began: float = field(default_factory=now)

    async def measure(self, reader: Reader) -> None:
        async with reader.turn():
            started, self.silence = now(), None
            reader.tags().search_anew()
            try:
                uids = [tag.uid for tag in await inventory(reader)]
            except TagError:
                uids = []
            except NoAnswer as error:
                uids, self.silence = [], error
            seconds = now() - started
        self.uid = self.uid or next(iter(uids), None)
        self._recent.append(self.uid in uids)
        share = sum(self._recent) / len(self._recent)
        self.samples.append(Sample(started - self._began, self.uid in uids, seconds, share))

    @property
    def success(self) -> float:
        return sum(sample.read for sample in self.samples) / max(len(self.samples), 1)

    def summary(self) -> str:
        times = sorted(sample.seconds for sample in self.samples if sample.read)
        text = tr(
            plural(
                "{percent:.0f} % of {count} try", "{percent:.0f} % of {count} tries", by="count"
            ),
            percent=100 * self.success,
            count=len(self.samples),
        )
        return f"{text}, {1000 * times[len(times) // 2]:.0f} ms" if times else text


@dataclass(frozen=True)
class Sweep:
    key: str
    """The setting that holds the sensitivity level."""
    enabling: Mapping[str, Value]
    """The other settings that a level needs in order to take effect."""
    levels: range
    present: int | None
    """The reader's own level. None if its other settings keep that from taking effect."""
    success: dict[int, float] = field(default_factory=dict)
    """The success rate at each level measured so far, from 0 to 1."""

    @property
    def level(self) -> int:
        """The recommended level. Raises NoTag if no tag answered at any."""
        return best_level(self.success)

    @property
    def recommended(self) -> dict[str, Value]:
        return {**self.enabling, self.key: self.level}


def why_no_sweep(reader: Reader) -> str:
    if reason := reader.why_not(Ability.SETTINGS):
        return reason
    if not reader.settings().schema.sensitivity:
        return tr("This reader has no setting for its sensitivity.")
    return reader.why_not(Ability.INVENTORY)


async def sweep_sensitivity(
    reader: Reader,
    progress: Progress = unwatched,
    on_level: Callable[[Sweep], None] = lambda sweep: None,
) -> Sweep:
    """Measure how well the tag reads at each sensitivity level, then restore the settings.

    `on_level` is given the unfinished sweep after each level.
    """
    access = reader.settings()
    if not access.schema.sensitivity:
        raise Unsupported(why_no_sweep(reader))
    key, enabling = access.schema.sensitivity
    kind = access.schema.by_key[key].kind
    assert isinstance(kind, Integer)
    levels = range(kind.low, kind.high + 1)
    async with reader.turn():
        backups = await back_up_present_settings(reader)
        values = await working_values(reader)
        present = values.get(key) if enabling.items() <= values.items() else None
        sweep = Sweep(key, enabling, levels, present if isinstance(present, int) else None)
        try:
            async with temporary_settings(reader) as temporary:
                for done, level in enumerate(levels):
                    progress(done, len(levels), tr("Trying level {n}", n=level))
                    await temporary.set({**enabling, key: level})
                    run = Run("")
                    async with reader.tags().pause.held():
                        for _ in range(TRIES_PER_LEVEL):
                            await run.measure(reader)
                    sweep.success[level] = run.success
                    on_level(sweep)
        except NotPutBack as error:
            error.advice += " " + tr("Backup: {file}", file=backups[-1])
            raise
    best_level(sweep.success)  # raises if no tag has answered
    return sweep


@asynccontextmanager
async def tuning(reader: Reader, number: int = 1) -> AsyncIterator[None]:
    """Switch to an antenna for measuring it. Measuring changes the receiver threshold.

    Afterwards the threshold is put back, and antenna 1 is active again.
    """
    sensitivity = reader.settings().schema.sensitivity
    async with temporary_settings(reader) as temporary, temporary_antenna(reader, number):
        if sensitivity:
            await temporary.protect([sensitivity[0], *sensitivity[1]])
        yield


def best_level(success: dict[int, float]) -> int:
    """Pick the middle of the widest range of best levels, to leave room for noise and distance."""
    best = max(success.values())
    if not best:
        raise NoTag(
            tr("No tag answered at any level."), tr("Place one on the reader, then repeat.")
        )
    runs = [list(run) for good, run in groupby(success, lambda n: success[n] == best) if good]
    widest = max(runs, key=len)
    return widest[(len(widest) - 1) // 2]
