"""Reads a tag's whole memory."""

from tagbench.errors import Unsupported
from tagbench.jobs.inventory import pick
from tagbench.jobs.media.medium import Medium
from tagbench.jobs.media.vicinity import VicinityMedium
from tagbench.jobs.progress import Progress, unwatched
from tagbench.reader.reader import Ability, Reader
from tagbench.tags.chips import recognise
from tagbench.tags.memory import Memory
from tagbench.tags.tag import Standard
from tagbench.text import tr


async def read_tag(
    reader: Reader, uid: bytes | None = None, progress: Progress = unwatched
) -> Memory:
    async with reader.tags().session():
        return await (await reach(reader, uid)).read_all(progress)


async def reach(reader: Reader, uid: bytes | None) -> Medium:
    """Inside a session: the tag with that UID, or the only one."""
    tag = pick(await reader.tags().inventory(), uid)
    if tag.standard is not Standard.ISO15693:
        raise Unsupported(
            tr("Only the memory of ISO 15693 tags is shown here."),
            tr("The console has the commands for this tag."),
        )
    return VicinityMedium(reader.tags(Ability.MEMORY), tag, recognise(tag))
