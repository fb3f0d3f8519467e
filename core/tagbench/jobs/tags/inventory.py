"""Which tags lie on the reader."""

import time

from tagbench.errors import AirError, NoTag, TooManyTags
from tagbench.hexbytes import to_hex
from tagbench.reader.reader import Reader
from tagbench.reader.tag_access import TagAccess
from tagbench.tags.file_tree import has_random_uid
from tagbench.tags.tag import ALL_STANDARDS, Standard, Tag
from tagbench.text import tr


async def inventory(reader: Reader) -> list[Tag]:
    access = reader.tags()
    async with access.session():
        return _seen(access, await access.inventory())


def failed_searches(access: TagAccess) -> list[str]:
    """Name each standard that the last inventory could not search, and the cause."""
    return [
        tr("The search for {standard} tags failed. {cause}", standard=tr(each.value), cause=error)
        for each, error in access.failed_searches.items()
    ]


async def find_tag(access: TagAccess, uid: bytes | None) -> Tag:
    """Inside a session: like `pick`, but search first the standard that the UID points to."""
    if uid and _is_fixed_type_a(uid) and (tag := await access.select_by_uid(uid)):
        return _seen(access, [tag])[0]
    likely = _likely_standards(uid)
    tags = await access.inventory(likely)
    if likely != ALL_STANDARDS and all(tag.uid != uid for tag in tags):
        tags = await access.inventory()
    try:
        return pick(_seen(access, tags), uid)
    except NoTag:
        if causes := failed_searches(access):  # the tag may well be there
            raise AirError(" ".join(causes)) from None
        raise


def _seen(access: TagAccess, tags: list[Tag]) -> list[Tag]:
    if tags:
        access.last_seen = tags[-1], time.time()
        for listener in access.on_seen:
            listener(tags)
    return tags


def _is_fixed_type_a(uid: bytes) -> bool:
    """Whether this can be a type A card's UID, and one that outlasts a reset of the field."""
    return len(uid) in (4, 7, 10) and not has_random_uid(Tag(Standard.ISO14443A, uid))


def _likely_standards(uid: bytes | None) -> frozenset[Standard]:
    if uid is None:
        return ALL_STANDARDS
    if len(uid) != 8:
        return frozenset({Standard.ISO14443A})
    return frozenset({Standard.ISO15693 if uid[0] == 0xE0 else Standard.SRI})


def not_on_the_reader(uid: bytes) -> NoTag:
    return NoTag(
        tr("The tag {uid} is not on the reader.", uid=to_hex(uid)),
        tr("Place the tag on the reader and hold it still."),
    )


def pick(tags: list[Tag], uid: bytes | None) -> Tag:
    """The tag with that UID or, without one, the only tag."""
    if uid is not None:
        for tag in tags:
            if tag.uid == uid:
                return tag
        random = [tag for tag in tags if has_random_uid(tag) and tag.speaks_apdu is not False]
        if len(random) == 1 and has_random_uid(Tag(Standard.ISO14443A, uid)):
            return random[0]  # it takes a new UID whenever the field is reset
        raise not_on_the_reader(uid)
    if len(tags) > 1:
        uids = ", ".join(to_hex(tag.uid) for tag in tags)
        raise TooManyTags(
            tr("Several tags are on the reader: {uids}.", uids=uids),
            tr("Leave only one on it. On the command line, --uid chooses one."),
        )
    if not tags:
        raise NoTag(
            tr("There is no tag on the reader."),
            tr("Place the tag on the reader and hold it still."),
        )
    return tags[0]
