"""Notices an ICODE in privacy mode, which shows in no inventory, and brings it back."""

from functools import partial

from tagbench.chips.iso15693 import icode
from tagbench.chips.iso15693.passwords import (
    PasswordNeeded,
    check_size,
    missing,
    rejected,
    send_once,
)
from tagbench.chips.iso15693.transparent import no_transparent_command
from tagbench.errors import NoTag, TooManyTags, WriteUnknown
from tagbench.hexbytes import to_hex
from tagbench.reader.air import RawExchange
from tagbench.reader.reader import Reader
from tagbench.reader.tag_access import TagAccess
from tagbench.tags.credentials import Password
from tagbench.tags.tag import Standard, Tag
from tagbench.text import tr


async def has_private_tag(reader: Reader) -> bool | None:
    """None if the reader cannot ask. Another ISO 15693 tag in the field hides the answer."""
    access = reader.tags()
    if not (raw := _way_to_hidden_tags(access)):
        return None
    async with access.session():
        return await icode.find_private_tag(raw) is not None


async def leave_privacy_mode(reader: Reader, password: Password) -> Tag:
    """Send the privacy password once, and return the tag. It stays visible from then on.

    The password goes out without a UID, so no other ISO 15693 tag may be in the field.
    """
    access = reader.tags()
    if not (raw := _way_to_hidden_tags(access)):
        raise no_transparent_command()
    if {password.purpose, *password.sent_as.values()} - {"", "privacy"}:
        raise PasswordNeeded(missing("privacy"))
    check_size(password, (4,))
    if password.failed_on:
        raise PasswordNeeded(rejected("privacy"))
    async with access.session():
        if others := await _visible_tags(access):
            raise TooManyTags(
                tr("These tags are not in privacy mode, and would get the password too: {uids}.",
                   uids=", ".join(to_hex(tag.uid) for tag in others)),
                tr("Take them away."),
            )  # fmt: skip
        if not (frames := await icode.find_private_tag(raw)):
            raise NoTag(
                tr("No tag in privacy mode answers."),
                tr("Place the tag on the reader and hold it still."),
            )
        random = await icode.random_number(frames)
        send = partial(icode.set_password, frames, "privacy", password.value, random)
        confirmed = await send_once(frames, password, "privacy", send)
        if tags := await _visible_tags(access):  # even if its answer was lost
            password.failed_on.clear()
            return tags[0]
    if confirmed:
        raise WriteUnknown(
            tr("The tag accepted the password, but does not appear in the inventory."),
            tr("Place the tag on the reader and hold it still."),
        )
    raise PasswordNeeded(rejected("privacy"))


def _way_to_hidden_tags(access: TagAccess) -> RawExchange | None:
    raw = access.raw.get(Standard.ISO15693)
    return raw if raw and raw.reaches_hidden_tags else None


async def _visible_tags(access: TagAccess) -> list[Tag]:
    tags = await access.inventory({Standard.ISO15693})
    return [tag for tag in tags if tag.standard is Standard.ISO15693]
