"""The backup that comes before each change to a tag."""

import asyncio
from dataclasses import replace
from pathlib import Path

from tagbench.chips.findings import read_findings
from tagbench.files.backups import backup_folder, save_backup
from tagbench.files.dumps.own import dump_text
from tagbench.hexbytes import to_hex
from tagbench.tags.content import Content
from tagbench.tags.memory import Gap, Memory
from tagbench.tags.tag import Tag

_UNCONFIRMED, _NEW_PASSWORD = "_unconfirmed-order", "_before-new-password"


async def back_up_tag(
    content: Content, known: Content | None = None, *, sets_password: bool = False
) -> Path:
    """Save a dump without keys and passwords. If that fails, the tag must not be changed.

    `content` was read just now. The blocks that it leaves out are taken from `known`.
    """
    name = to_hex(content.tag.uid)
    if isinstance(content, Memory):
        name += "" if content.order_confirmed else _UNCONFIRMED
        name += _NEW_PASSWORD if sets_password else ""
        filled = _filled_in(content, known) if isinstance(known, Memory) else content
        content = filled.without_secrets()
    return await asyncio.to_thread(save_backup, name, ".json", dump_text(content))


async def was_written_unconfirmed(tag: Tag) -> bool:
    """Whether the backups show a write to this tag through a reader of unknown byte order.

    What such a reader wrote looks right through it either way, so it is no evidence of the order.
    """
    return await _has_backup(tag, _UNCONFIRMED)


async def was_given_password(tag: Tag) -> bool:
    """Whether the backups show that setting a password was begun on this tag."""
    return await _has_backup(tag, _NEW_PASSWORD)


async def _has_backup(tag: Tag, mark: str) -> bool:
    pattern = f"*_{to_hex(tag.uid)}*{mark}*"
    return await asyncio.to_thread(lambda: any(backup_folder().glob(pattern)))


def _filled_in(fresh: Memory, known: Memory) -> Memory:
    alike = ("tag", "block_size", "order_confirmed")
    if any(getattr(fresh, name) != getattr(known, name) for name in alike):
        return fresh
    unread = {*fresh.missing(Gap.NOT_READ), *range(len(fresh.blocks), len(known.blocks))}
    taken = {n for n in unread if n < len(known.blocks) and set(known.blocks[n]) != {None}}
    blocks = [*fresh.blocks, *known.blocks[len(fresh.blocks) :]]
    merged = replace(
        fresh,
        blocks=tuple(known.blocks[n] if n in taken else block for n, block in enumerate(blocks)),
        gaps={number: gap for number, gap in fresh.gaps.items() if number not in taken},
        stale=frozenset(taken),
        locked=known.locked if fresh.locked is None else fresh.locked | (known.locked or set()),
    )
    outdated = read_findings(fresh)
    others = [text for text in fresh.findings if text not in outdated]
    return replace(merged, findings=(*others, *read_findings(merged)))
