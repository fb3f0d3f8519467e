"""A reader's settings as a door: the number that it sends for a badge, or why none."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace

from tagbench.errors import BadInput, PauseNeeded, ReaderError, Unsupported
from tagbench.files.profile import schema_for
from tagbench.hexbytes import to_hex
from tagbench.jobs.doors.badge import Badge, without_password
from tagbench.jobs.doors.keys import judge_key
from tagbench.jobs.doors.numbers import number_of, same_number, serial_bytes, uid_bytes_sent
from tagbench.jobs.doors.verdict import Reason, Verdict
from tagbench.jobs.settings.profiles import image_of
from tagbench.jobs.settings.read import Snapshot, read_settings
from tagbench.reader.ability import Ability
from tagbench.reader.not_sent import Cause, NotSent
from tagbench.reader.reader import Reader
from tagbench.reader.schema import Schema
from tagbench.reader.sender import Preview, Sender, Settings
from tagbench.settings.kinds import WriteOnly
from tagbench.settings.profile import Profile, known
from tagbench.tags.content import Content
from tagbench.tags.file_tree import has_random_uid
from tagbench.text import tr


@dataclass(frozen=True)
class Door:
    """It does no I/O. Equal doors give equal verdicts, as long as the reader's keys stay."""

    schema: Schema
    settings: Settings
    stored: Settings
    """The settings that it has after a restart."""
    is_partial: bool = False
    """Whether factory values stand in for output settings that a profile leaves out."""

    def __post_init__(self) -> None:
        if self.schema.sender is None:
            raise Unsupported(tr("This firmware sends nothing on its own."))

    @classmethod
    def of(cls, schema: Schema, snapshot: Snapshot) -> "Door":
        values = [schema.known_values(image) for image in snapshot.values()]
        return cls(schema, values[0], values[-1])

    @classmethod
    def of_profile(cls, profile: Profile) -> "Door":
        """What the profile leaves out has the factory's value."""
        schema = schema_for(profile.family, profile.model)
        values = {**schema.known_values(image_of(profile, schema)), **known(profile.values)}
        output = (each for each in schema.settings if each.group.sends and each.key in values)
        return cls(schema, values, values, any(each.key not in profile.values for each in output))

    def with_settings(self, settings: Settings) -> "Door":
        """Return the door as it would be with these settings saved, and sending."""
        values = {**self.settings, **settings, **self.switches}
        return Door(self.schema, values, values)

    @property
    def sender(self) -> Sender:
        assert self.schema.sender
        return self.schema.sender

    @property
    def sends(self) -> bool | None:
        return self.sender.sends(self.settings)

    @property
    def summary(self) -> str:
        """Such as "Sends the card number as Wiegand 26"."""
        return self.sender.summary(self.settings)

    @property
    def switches(self) -> Settings:
        """The values that start the sending."""
        return {s.key: s.starts_sending for s in self.schema.settings if s.starts_sending}

    def differs_from(self, other: "Door") -> bool:
        """A setting that only one of the two knows is no difference."""
        pairs = (self.settings, other.settings), (self.stored, other.stored)
        return any(ours[k] != theirs[k] for ours, theirs in pairs for k in ours.keys() & theirs)

    @property
    def outlasts_restart(self) -> bool:
        """Whether it is known to do the same after its power was cut."""
        keeps = self.sender.sends_after_restart(self.stored)
        return self.settings == self.stored and (keeps or False) == bool(self.sends)

    def number(self, content: Content) -> str:
        """Return the number to enrol this card under, or "" if it has none at this door.

        It does not depend on the reader's keys. It is empty too if it needs blocks that
        `content` lacks: `needs_memory` tells.
        """
        badge = Badge(without_password(content))
        try:
            number = number_of(self._preview(badge))
        except BadInput:
            return ""
        is_hidden = badge.in_family(self.sender.family_filter(self.settings, badge.tag)[0]) is False
        return "" if is_hidden or self._is_random(badge) else number

    def number_in_words(self, content: Content) -> str:
        """Return the number with any doubt that it is sent, or else why there is none."""
        verdict = self._predict(Badge(without_password(content)))
        if verdict.passed is False or not verdict.number:
            return " ".join([tr("No number."), *(reason.text for reason in verdict.reasons[:1])])
        if verdict.needs_key:
            return tr("{number}, if it has the card's key", number=verdict.number)
        return verdict.number

    def number_heard(self, output: bytes) -> str:
        """Return the number in one card's output."""
        return number_of(self.sender.heard(self.settings, output))

    def needs_memory(self, content: Content) -> bool:
        """Whether the number depends on more of the card than `content` holds."""
        try:
            self._preview(Badge(content))
        except BadInput as error:
            return not isinstance(error, NotSent)
        return False

    def judge(self, badge: Badge, expected: str = "", others: Iterable[Badge] = ()) -> Verdict:
        """Predict what it does with the badge. `others` must not get the same number."""
        verdict = self._predict(badge)
        if self.is_partial:
            text = tr("The profile leaves out some settings. The factory's values are assumed.")
            verdict = replace(verdict, limits=(text, *verdict.limits))
        if verdict.sends is False:
            return verdict
        verdict = replace(verdict, warnings=(*self.restart_warnings(badge), *verdict.warnings))
        return self.with_number_judged(verdict, expected, others)

    def with_number_judged(
        self, verdict: Verdict, expected: str, others: Iterable[Badge]
    ) -> Verdict:
        """Add what is wrong with the verdict's number, be that predicted or heard."""
        if verdict.sends is False:
            return verdict
        faults = []
        if verdict.number and expected and not same_number(verdict.number, expected):
            text = tr("Its number here is {number}, but {expected} is expected.",
                      number=verdict.number, expected=expected)  # fmt: skip
            faults.append(Reason(Cause.OTHER_NUMBER, text))
        elif expected and not verdict.number:
            text = tr("Its number is not known, so it was not compared with {expected}.",
                      expected=expected)  # fmt: skip
            faults.append(Reason(Cause.OTHER_NUMBER, text, certain=False))
        for other in others:
            is_twin = verdict.number and self.number(other.content) == verdict.number
            if is_twin and other.tag.uid != verdict.uid and not has_random_uid(other.tag):
                text = tr("The badge {uid} has the same number here, so the door cannot tell the "
                          "two apart.", uid=to_hex(other.tag.uid))  # fmt: skip
                faults.append(Reason(Cause.SAME_NUMBER, text))
                break
        reasons = sorted([*verdict.reasons, *faults], key=lambda reason: not reason.certain)
        return replace(verdict, reasons=tuple(reasons))

    def _predict(self, badge: Badge) -> Verdict:
        reasons = [*self.switch_reasons(), *self._filter_reasons(badge)]
        assumes_key = False
        preview: Preview | None = None
        blocks: Sequence[int] = ()
        try:
            blocks = self.sender.blocks(self.settings, badge.tag, badge.memory)
            preview = self._preview(badge)
            if not preview.text():
                text = tr("With these settings the reader sends nothing for this card.")
                raise NotSent(Cause.NO_SUCH_BLOCK, text)
        except NotSent as error:
            reasons.append(Reason(error.cause, error.what, error.mend))
            blocks = ()
        except BadInput as error:
            reasons.append(Reason(Cause.NOT_KNOWN, error.what, certain=False))
        if blocks and badge.is_classic:
            use = self.sender.key_use(self.settings)
            reason, assumes_key = judge_key(self.sender, use, badge, blocks)
            reasons = [reason, *reasons] if reason else reasons
        if certain := [reason for reason in reasons if reason.certain]:
            certain.sort(key=lambda reason: list(Cause).index(reason.cause))
            return Verdict(badge, False, reasons=tuple(certain))
        verdict = Verdict(badge, None if reasons else True, assumes_key=assumes_key)
        untested = tr("The controller was not tested.")
        if not preview:
            return replace(verdict, reasons=tuple(reasons), limits=(untested,))
        if preview.bits:
            untested = tr("The data/clock wires and the controller were not tested.")
        verdict = replace(verdict, number=number_of(preview), preview=preview)
        verdict = self._with_uniqueness(verdict, blocks)
        limits = (*verdict.limits, untested)
        return replace(verdict, reasons=(*verdict.reasons, *reasons), limits=limits)

    def _preview(self, badge: Badge) -> Preview:
        """A MIFARE card's first bytes follow from its UID, also where they could not be read."""
        try:
            return self.sender.preview(self.settings, badge.tag, badge.memory)
        except BadInput as error:
            if badge.is_classic and not isinstance(error, NotSent):
                with suppress(BadInput):
                    return self.sender.preview(self.settings, badge.tag, None)
            raise

    def switch_reasons(self) -> Iterator[Reason]:
        """Yield what keeps it from sending any badge, or may."""
        if self.sends is False:
            text = tr("Sending is switched off: the reader waits for a program.")
            mend = {**self.switches, **self.sender.at_power_up(self.settings)}
            yield Reason(Cause.NOT_SENDING, text, mend)
        elif self.sends is None:
            text = tr("No command tells whether this reader is sending, and it was not heard.")
            yield Reason(Cause.NOT_SENDING, text, certain=False)
        for each in self.schema.settings:
            is_unknown = isinstance(each.kind, WriteOnly) and each.key not in self.settings
            if is_unknown and each.group.sends and not each.starts_sending:
                text = tr("The setting “{name}” is not known.", name=tr(each.label))
                yield Reason(Cause.NOT_KNOWN, text, certain=False)

    def _filter_reasons(self, badge: Badge) -> Iterator[Reason]:
        afi, mend = self.sender.family_filter(self.settings, badge.tag)
        if (answers := badge.in_family(afi)) is False:
            text = tr("The reader's AFI filter asks for family 0x{afi:02X}, which hides this "
                      "badge.", afi=afi)  # fmt: skip
            yield Reason(Cause.FILTER, text, mend)
        elif answers is None:
            text = tr("The reader's AFI filter asks for family 0x{afi:02X}, and this badge's "
                      "family is not known.", afi=afi)  # fmt: skip
            yield Reason(Cause.FILTER, text, mend, certain=False)

    def _uid_bytes_sent(self, badge: Badge) -> set[int]:
        try:
            return uid_bytes_sent(self.sender, self.settings, badge.tag, badge.memory)
        except BadInput:  # as in `_preview`
            return uid_bytes_sent(self.sender, self.settings, badge.tag, None)

    def _is_random(self, badge: Badge) -> bool:
        return has_random_uid(badge.tag) and bool(self._uid_bytes_sent(badge))

    def _with_uniqueness(self, verdict: Verdict, blocks: Sequence[int]) -> Verdict:
        """Add whether the number stays the same for this badge, and differs for the next."""
        if not any(char.isalnum() for char in verdict.number):
            text = tr("What the reader sends for this badge holds no number.")
            return replace(verdict, reasons=(Reason(Cause.NO_SUCH_BLOCK, text),))
        badge = verdict.badge
        sent, serial = self._uid_bytes_sent(badge), serial_bytes(badge.tag)
        if sent and has_random_uid(badge.tag):
            text = tr("This badge shows a new random UID each time, so its number never repeats.")
            return replace(verdict, reasons=(Reason(Cause.RANDOM_UID, text),))
        if sent & serial:
            text = tr("Only a part of the UID is sent, so another badge can have the same number.")
            return replace(verdict, limits=(text,)) if serial - sent else verdict
        if not blocks:
            text = tr("The part of the UID that is sent is the same on every badge of this make.")
            return replace(verdict, reasons=(Reason(Cause.SAME_NUMBER, text),))
        digits = set(verdict.number) - {",", " "}
        is_makers = badge.is_classic and list(blocks) == [0]
        if sent or is_makers or digits in ({"0"}, {"F"}, {"f"}):
            text = tr("A blank badge of this make has the same number here.")
            return replace(verdict, warnings=(text,))
        return verdict

    def restart_warnings(self, badge: Badge) -> list[str]:
        if self.sends and self.sender.sends_after_restart(self.stored) is False:
            return [tr("It stops sending when its power is cut.")]
        if self.settings != self.stored and not self.agrees_with(self.restarted(), badge):
            return [tr("These settings are not saved, so a restart undoes them.")]
        return []

    def restarted(self) -> "Door":
        """Return the door after its power was cut. What was only ever sent to it is forgotten."""
        sent = {each.key for each in self.schema.settings if isinstance(each.kind, WriteOnly)}
        kept = {key: value for key, value in self.stored.items() if key not in sent}
        return replace(self, settings=kept, stored=kept)

    def agrees_with(self, other: "Door", badge: Badge) -> bool:
        """Whether both do the same with the badge. If that is not known, their settings tell."""
        ours, theirs = self._predict(badge), other._predict(badge)
        if ours.sends is not False and not ours.preview:
            keys = [each.key for each in self.schema.settings if each.group.sends]
            if any(self.settings.get(key) != other.settings.get(key) for key in keys):
                return False
        return ours.sends == theirs.sends and ours.output == theirs.output


async def read_door(reader: Reader) -> Door:
    """Read the settings. Raises Unsupported if the reader never sends on its own."""
    return Door.of(reader.settings().schema, await read_settings(reader))


async def peek_at_door(reader: Reader) -> Door | None:
    """Like `read_door`, but a pause is neither started nor ended.

    None if the reader never sends on its own, or does not give its settings now.
    """
    if reader.why_not(Ability.SETTINGS) or not reader.settings().schema.sender:
        return None
    access, pause = reader.settings(), reader.tag_access.pause
    with suppress(PauseNeeded, ReaderError):
        async with reader.turn(), nullcontext() if pause.active else pause.forbidden():
            door = Door.of(access.schema, {each: await access.read(each) for each in access.stores})
            if pause.active:  # it goes back to sending when the pause ends
                return replace(door, settings={**door.settings, **door.switches})
            return door
    return None
