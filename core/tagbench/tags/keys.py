"""MIFARE Classic keys, and where a tag's memory holds secrets."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from tagbench.errors import BadInput
from tagbench.hexbytes import to_hex
from tagbench.tags import classic, type2
from tagbench.tags.chips import Layout
from tagbench.tags.memory import Memory
from tagbench.text import tr


@dataclass(frozen=True)
class Key:
    value: bytes | int = field(repr=False)
    """The key, or the number of the reader's slot that holds it."""
    label: str = field(default="", compare=False)
    """Names it without giving it away."""


def key_ring(own: Iterable[bytes]) -> list[Key]:
    """The user's keys, then the factory's."""
    keys = [Key(checked(key), tr("your key {n}", n=n)) for n, key in enumerate(own, 1)]
    factory = {k: Key(k, tr("factory key {key}", key=to_hex(k))) for k in classic.FACTORY_KEYS}
    return list(dict.fromkeys([*keys, *factory.values()]))


def slot_keys() -> list[Key]:
    return [Key(slot, tr("the reader's slot {n}", n=slot)) for slot in range(16)]


def checked(key: bytes) -> bytes:
    if len(key) != 6:
        raise BadInput(tr("A MIFARE Classic key has 6 bytes, not {count}.", count=len(key)))
    return key


def secret_places(memory: Memory) -> list[int]:
    if memory.chip.layout is Layout.CLASSIC:
        return [place for key in classic.places_of_keys(len(memory.blocks)) for place in key]
    pages = type2.secret_pages(memory.chip) if memory.chip.layout is Layout.TYPE2 else range(0)
    return list(range(4 * pages.start, 4 * pages.stop))


def without_keys(memory: Memory) -> Memory:
    return memory.with_bytes(dict.fromkeys(secret_places(memory)))
