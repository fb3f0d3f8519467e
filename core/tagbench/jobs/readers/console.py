"""Single commands, raw bytes and APDUs, for technicians.

The console asks before a command that may do permanent harm. It sends exactly what it is given:
it makes no backup and reads nothing back.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from tagbench.chips.guard import command_risks
from tagbench.commands.command import AnyCommand
from tagbench.commands.explain import Explanation, explain_answer
from tagbench.errors import (
    BadInput,
    NeedsConfirmation,
    NoAnswer,
    NoTag,
    TagbenchError,
    TagError,
    Unsupported,
)
from tagbench.hexbytes import to_hex
from tagbench.jobs.readers.discover import find_again
from tagbench.jobs.tags.inventory import pick
from tagbench.link.lock import uninterrupted
from tagbench.reader.ability import Ability
from tagbench.reader.reader import Reader
from tagbench.tags import secrets
from tagbench.tags.apdu_risks import apdu_risks, block_risks
from tagbench.tags.risk import Risk, require_consent, warnings
from tagbench.tags.tag import Standard
from tagbench.text import tr

_APDU_JUDGES: dict[object, Callable[[bytes], list[Risk]]] = {
    secrets.in_apdu: apdu_risks,
    secrets.in_block: block_risks,
    secrets.in_iso14443_frame: block_risks,
    secrets.in_any_frame: block_risks,
}
"""A field declares what it carries to the card by how its secrets are found."""


@dataclass(frozen=True)
class Outcome:
    request: bytes
    answers: tuple[bytes, ...]
    explanation: Explanation
    """Of the last frame."""
    error: TagbenchError | None
    """What the reader or the tag reports, if it refused."""


async def run_command(reader: Reader, command: AnyCommand, confirmed: bool = False) -> Outcome:
    """Raises BadInput or NeedsConfirmation before anything is sent. Never repeats."""
    if not reader.channel.has(type(command)):
        raise Unsupported(tr("This reader does not have the command."))
    return await _send(reader, command.body(), command, confirmed)


async def run_raw(reader: Reader, body: bytes, confirmed: bool = False) -> Outcome:
    """Address, length and checksum are added. Bytes that mean a known command get its guard."""
    channel = reader.channel
    channel.dialect.frame(body, channel.route)  # checks the length
    known = [found.command for found in channel.dialect.readings(body) if found.command]
    command = next((c for c in known if channel.has(type(c))), known[0] if known else None)
    return await _send(reader, body, command, confirmed)


def caution_for(command: AnyCommand | None) -> str:
    """Return what the user must agree to first. Raise BadInput for what is never allowed."""
    if command is None:
        return tr("These bytes are not a command from the manual. Their effect may be permanent.")
    risks = command_risks(command)
    caution = command.caution() or " ".join(warnings(risks))
    return " ".join([*warnings(_carried_apdu_risks(command)), caution]).strip()


def _carried_apdu_risks(command: AnyCommand) -> Iterator[Risk]:
    for slot in command.slots():
        judge = _APDU_JUDGES.get(slot.field.secrets)
        if judge and slot.field.present(vars(command)):
            yield from judge(getattr(command, slot.name))


async def _send(
    reader: Reader, body: bytes, command: AnyCommand | None, confirmed: bool
) -> Outcome:
    if (caution := caution_for(command)) and not confirmed:
        raise NeedsConfirmation(caution)
    channel = reader.channel
    moves = command is not None and command.spec.may_move
    async with reader.turn():
        await reader.tag_access.pause.resume()
        channel.keep_card()
        request = channel.dialect.frame(body, channel.route)
        if channel.dialect.on_air(body):
            await reader.tag_access.learn_limits()
        try:
            frames = await channel.send(body, command)
        except NoAnswer as silence:
            if command and not command.repeatable():
                silence.what += " " + tr("It is unknown whether the command was carried out.")
            if moves:
                await uninterrupted(find_again(reader))
            raise
        error = None
        try:
            if command:
                channel.decode(command, frames)
        except TagbenchError as refusal:
            error = refusal
        if moves and not error:
            await uninterrupted(find_again(reader))
            if reader.login:  # a reset ends it
                await reader.login.renew()
    explanation = explain_answer(channel.dialect, frames[-1], request)
    return Outcome(request, tuple(frames), explanation, error)


async def send_apdu(
    reader: Reader, apdu: bytes, uid: bytes | None = None, confirmed: bool = False
) -> bytes:
    """Activate the card if need be, and return its whole answer. A risky APDU needs `confirmed`."""
    if len(apdu) < 4:
        raise BadInput(tr("An APDU has at least four bytes: class, instruction, P1 and P2."))
    access = reader.tags(Ability.APDU)
    if not confirmed:
        require_consent(apdu_risks(apdu), ())
    async with access.session():
        reader.channel.keep_card()
        card, access.card = access.card, None
        if card is None or uid not in (None, card.uid):
            cards = [
                tag
                for tag in await access.inventory()
                if tag.standard in (Standard.ISO14443A, Standard.ISO14443B)
                and tag.speaks_apdu is not False
            ]
            if not cards:
                raise NoTag(
                    tr("There is no ISO 14443-4 card on the reader."),
                    tr("Only such cards take APDUs."),
                )
            card = pick(cards, uid)
            try:
                await access.iso_dep.activate(card)
            except TagError as error:
                error.what = tr("{uid} did not start ISO 14443-4.", uid=to_hex(card.uid)) + (
                    " " + error.what
                )
                raise
        answer = await access.iso_dep.apdu(card, apdu)
        access.card = card
        return answer
