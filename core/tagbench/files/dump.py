"""Tagbench's own dump of a tag: JSON that keeps unknown bytes unknown."""

import json
from typing import Any

from tagbench.errors import FileError
from tagbench.files.disk import check_version
from tagbench.hexbytes import to_hex
from tagbench.tags.chips import BY_KEY, recognise
from tagbench.tags.memory import Block, Memory
from tagbench.tags.tag import Standard, SystemInfo, Tag
from tagbench.text import tr

FORMAT, VERSION = "tagbench-dump", 1


def dump_text(memory: Memory) -> str:
    info = memory.info or SystemInfo()
    document = {
        "format": FORMAT,
        "version": VERSION,
        "standard": memory.tag.standard.name.lower(),
        "uid": to_hex(memory.tag.uid),
        "chip": memory.chip.key,
        "sak": memory.tag.sak,
        "afi": info.afi,
        "dsfid": info.dsfid,
        "block_size": memory.block_size,
        "locked": None if memory.locked is None else sorted(memory.locked),
        "blocks": [to_hex(block) for block in memory.blocks],
    }
    return json.dumps(document, indent=1) + "\n"


def parse_dump(text: str, name: str) -> Memory:
    try:
        document = json.loads(text)
        if document["format"] != FORMAT:
            raise ValueError(document["format"])
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise FileError(tr("{file} is not a Tagbench dump.", file=name)) from error
    check_version(document.get("version"), VERSION, name)
    try:
        return _memory(document)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise FileError(tr("{file} is damaged: {cause}.", file=name, cause=repr(error))) from error


def parse_block(text: str) -> Block:
    """Raises ValueError."""
    pairs = [text[n : n + 2] for n in range(0, len(text), 2)]
    return tuple(None if pair in ("??", "--") else bytes.fromhex(pair)[0] for pair in pairs)


def _memory(document: dict[str, Any]) -> Memory:
    tag = Tag(
        Standard[document["standard"].upper()], bytes.fromhex(document["uid"]), document["sak"]
    )
    size, blocks = int(document["block_size"]), tuple(map(parse_block, document["blocks"]))
    if any(len(block) != size for block in blocks):
        raise ValueError("block_size")
    locked = document["locked"]
    return Memory(
        tag,
        BY_KEY.get(document["chip"].lower()) or recognise(tag),
        size,
        blocks,
        None if locked is None else frozenset(map(int, locked)),
        SystemInfo(document["dsfid"], document["afi"]),
    )
