"""Says without I/O whether a change fits a tag, what it would write, and at what risk."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, assert_never

from tagbench.chips.classic.preparation import ClassicPreparation
from tagbench.chips.iso15693.preparation import Iso15693Preparation
from tagbench.chips.preparation import ChipCommand, PasswordAccess, Preparation, Procedure, Stage
from tagbench.chips.topaz.preparation import TopazPreparation
from tagbench.chips.type2.preparation import Type2Preparation
from tagbench.errors import Forbidden, KeyRejected
from tagbench.jobs.tags.type4_ndef import WriteMessage
from tagbench.reader.reader import Reader
from tagbench.tags.change import (
    DumpData,
    EditedBytes,
    Erase,
    LibraryItem,
    Message,
    NewContent,
    Protection,
    ReadOnly,
    SetPassword,
)
from tagbench.tags.chip import Chip
from tagbench.tags.content import Content
from tagbench.tags.file_tree import FileTree
from tagbench.tags.memory import Memory, MemoryChip, in_blocks
from tagbench.tags.ndef.area import (
    CONTROL,
    MESSAGE,
    known_start,
    room_for_message,
    stored_message,
    tlvs,
    with_message,
)
from tagbench.tags.ndef.write_order import length_last
from tagbench.tags.risk import Risk
from tagbench.tags.tag import AirProtocol, Standard, SystemInfo, Tag
from tagbench.tags.write_plan import Step, changed_blocks, no_blocks, plan_write
from tagbench.text import tr

_PREPARATIONS: dict[AirProtocol | None, type[Preparation]] = {
    AirProtocol.ISO15693: Iso15693Preparation,
    AirProtocol.CLASSIC: ClassicPreparation,
    AirProtocol.TYPE2: Type2Preparation,
    AirProtocol.TOPAZ: TopazPreparation,
}


@dataclass
class Plan:
    before: Content
    after: Content
    """What the tag will hold, as far as that is known."""
    stages: list[Sequence[Step] | ChipCommand] = field(default_factory=list)
    """Each is verified before the next begins. A block may be written in several."""
    risks: list[Risk] = field(default_factory=list)
    """They are equal for two tags of one chip that are in the same state."""
    notes: list[str] = field(default_factory=list)

    @property
    def steps(self) -> list[Step]:
        return [step for each in self.stages if isinstance(each, Sequence) for step in each]

    @property
    def commands(self) -> list[ChipCommand]:
        return [each for each in self.stages if isinstance(each, ChipCommand)]


def plan_change(
    tag: Content,
    content: NewContent | None = None,
    protection: Protection | None = None,
    *,
    can_present: bool = True,
    confirmed: bytes | None = None,
) -> Plan:
    """Raise, with the cause, if it does not fit. `PasswordAccess` explains the options."""
    if isinstance(tag, FileTree):
        return _plan_file(tag, content, protection)
    if not isinstance(tag, Memory) or not tag.blocks:
        raise no_blocks(tag.chip)
    plan, memory = Plan(tag, tag), tag
    if content:
        try:
            memory = _add_content(plan, tag, content)
        except Forbidden:
            finding = tag.password_finding if isinstance(content, Message | DumpData) else None
            if finding and any(tag.flat[n] is None for n in _preparation(tag).data_offsets()):
                raise KeyRejected(finding.label, finding.text) from None  # the likelier cause
            raise
    if protection:
        procedure = _preparation(memory).protect(protection, PasswordAccess(can_present, confirmed))
        memory = _add(plan, memory, procedure)
    plan.after = memory
    return plan


class ProtectionState(NamedTuple):
    """None is what the tag has not told."""

    password: bool | None
    reads: bool | None
    """Reading needs the password too."""
    read_only: bool | None


def protection_after(plan: Plan, protection: Protection, *, in_doubt: bool) -> ProtectionState:
    """Return how the tag is protected once a plan for this protection has been carried out."""
    assert isinstance(plan.after, Memory)
    preparation = _preparation(plan.after)
    if isinstance(protection, ReadOnly):
        return ProtectionState(*preparation.password_state(), read_only=None if in_doubt else True)
    is_set = isinstance(protection, SetPassword)
    reads = isinstance(protection, SetPassword) and protection.reads
    return ProtectionState(is_set, reads, preparation.is_read_only())


def presents_passwords(reader: Reader, chip: Chip) -> bool:
    """Whether the reader has the transparent command that a password for this chip needs."""
    return chip.standard in reader.tags().raw


def blank_tag(chip: MemoryChip) -> Memory:
    """Return a tag of this chip as it is delivered, to plan on while none is at hand."""
    if not (chip.block_size and chip.block_count):
        raise Forbidden(tr("The size of the {chip} must be read from a tag.", chip=tr(chip.name)))
    blocks = in_blocks(bytes(chip.block_size * chip.block_count), chip.block_size)
    info = SystemInfo(0, 0) if chip.standard is Standard.ISO15693 else None
    zeros = Memory(Tag(chip.standard, b""), chip, chip.block_size, blocks, info=info)
    delivered = zeros.with_bytes(_preparation(zeros).as_delivered())
    return delivered if chip.sectors(zeros) else delivered.without_secrets()


def message_and_room(tag: Content) -> tuple[bytes, int]:
    """Return the tag's NDEF message, and the size of the longest that fits. Raise if none does."""
    after = plan_change(tag, Message(b"")).after
    if isinstance(tag, Memory) and isinstance(after, Memory):
        return stored_message(tag), room_for_message(after)
    assert isinstance(tag, FileTree)
    assert tag.ndef
    return tag.ndef.message or b"", tag.ndef.capacity


def holds_data(tag: Content) -> bool:
    """Whether what was read of the tag holds a message or other data. An empty message is none."""
    if isinstance(tag, FileTree):
        return tag.ndef is None or tag.ndef.message != b""
    if not isinstance(tag, Memory):
        return False
    if area := tag.chip.ndef_area(tag):
        return any(tlv.value for tlv in tlvs(known_start(tag, area)) if tlv.kind >= MESSAGE)
    return any(tag.flat[place] for place in _preparation(tag).data_offsets())


def _preparation(memory: Memory) -> Preparation:
    return _PREPARATIONS.get(memory.chip.protocol, Preparation)(memory)


def _add_content(plan: Plan, tag: Memory, content: NewContent) -> Memory:
    procedure = _writing(tag, content)
    if isinstance(content, EditedBytes):
        return _add(plan, tag, procedure)
    changed = {n for n, byte in _changes(procedure) if tag.flat[n] != byte}
    memory = _add(plan, tag, _preparation(tag).make_way(changed))
    return _add(plan, memory, procedure if memory is tag else _writing(memory, content))


def _writing(memory: Memory, content: NewContent) -> Procedure:
    match content:
        case Message(data):
            if data and stored_message(memory) == data:  # even if the tag is read-only by now
                return Procedure()
            clearing = _preparation(memory).clear_for_message()
            cleared = memory.with_bytes(dict(_changes(clearing)))
            writing = _in_order(cleared, with_message(cleared, data))
            return replace(clearing, stages=[*clearing.stages, *writing.stages])
        case LibraryItem():
            return _preparation(memory).library_item(content)
        case DumpData(dump):
            return _copying(memory, dump)
        case EditedBytes(changes):
            return _in_order(memory, changes)
        case Erase():
            return _preparation(memory).erase()
    assert_never(content)


def _in_order(memory: Memory, changes: Mapping[int, int]) -> Procedure:
    return Procedure([Stage(each) for each in length_last(memory, changes)])


def _copying(memory: Memory, dump: Content) -> Procedure:
    """Copy the data where they fit the tag as they lie, and else the NDEF message."""
    note = tr("The dump's UID, keys, passwords and locks are not copied.")
    layout = (type(memory.chip), memory.block_size)
    if isinstance(dump, Memory) and (type(dump.chip), dump.block_size) == layout:
        own = set(_preparation(memory).data_offsets())
        known = ((n, dump.flat[n]) for n in _preparation(dump).data_offsets())
        data = {n: byte for n, byte in known if byte is not None}
        if not data:
            raise Forbidden(tr("The dump holds no data."))
        fits = not any(byte for n, byte in data.items() if n not in own)
        changes = {n: byte for n, byte in data.items() if n in own}
        after = memory.with_bytes(changes)
        if fits and stored_message(after) == stored_message(dump) and _describes_it(after, dump):
            return replace(_in_order(memory, changes), notes=[note])
    note = tr("The dump is laid out for another tag, so only its NDEF message is copied.")
    writing = _writing(memory, Message(_message_in(dump)))
    return replace(writing, notes=[note, *writing.notes])


def _describes_it(after: Memory, dump: Memory) -> bool:
    """A copied container must not promise more room, nor a control TLV misplace the lock bits."""
    area, other = after.chip.ndef_area(after), dump.chip.ndef_area(dump)
    if not (area and other and area.container):
        return True
    has_control = any(tlv.kind in CONTROL for tlv in tlvs(known_start(dump, other)))
    if has_control and after.chip.user_blocks != dump.chip.user_blocks:
        return False
    is_copied = after.chip.is_data_block(area.container.start // after.block_size)
    return not is_copied or len(other.places) <= len(area.places)


def _message_in(dump: Content) -> bytes:
    message = dump.ndef.message if isinstance(dump, FileTree) and dump.ndef else None
    if not (message := stored_message(dump) if isinstance(dump, Memory) else message):
        raise Forbidden(
            tr("The data of this {chip} do not fit the tag, and hold no NDEF message.",
               chip=dump.chip_name)
        )  # fmt: skip
    return message


def _changes(procedure: Procedure) -> Iterable[tuple[int, int]]:
    stages = (each for each in procedure.stages if isinstance(each, Stage))
    return (change for stage in stages for change in stage.changes.items())


def _add(plan: Plan, memory: Memory, procedure: Procedure) -> Memory:
    """Put each stage before the guard, on the tag as the stages before will have left it."""
    for stage in procedure.stages:
        if isinstance(stage, ChipCommand):
            plan.stages.append(stage)
            memory = stage.applied_to(memory)
            continue
        after = memory.with_bytes(stage.changes)
        if steps := plan_write(memory, changed_blocks(memory, after)):
            plan.stages.append(steps)
        risks = (risk for step in steps for risk in step.risks)
        plan.risks += [risk for risk in risks if risk.hazard not in stage.intended]
        memory = after.with_bytes(dict.fromkeys(stage.uncovers)) if stage.uncovers else after
    plan.risks += procedure.risks
    plan.notes += procedure.notes
    return memory


def _plan_file(tree: FileTree, content: NewContent | None, protection: Protection | None) -> Plan:
    name = tr(tree.chip.name)
    if protection:
        raise Forbidden(tr("Tagbench cannot change the protection of the {chip}.", chip=name))
    if not tree.ndef:
        raise Forbidden(tr("This tag has no NDEF application."))
    notes = []
    match content:
        case Message(message):
            pass
        case DumpData(dump):
            message = _message_in(dump)
        case Erase():
            message, notes = b"", [tr("Only the NDEF message is erased. Other files stay.")]
        case _:
            raise Forbidden(tr("Tagbench writes only NDEF messages to the {chip}.", chip=name))
    if message == tree.ndef.message:
        return Plan(tree, tree, notes=notes)
    command = WriteMessage(message)
    command.check_fit(tree.ndef)
    after = replace(tree, ndef=replace(tree.ndef, message=message))
    return Plan(tree, after, [command], notes=notes)
