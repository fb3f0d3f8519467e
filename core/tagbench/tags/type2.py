"""The layout of MIFARE Ultralight and NTAG: lock bits and configuration pages."""

from tagbench.tags.chips import Chip
from tagbench.tags.memory import Memory

LOCK_PAGE, OTP_PAGE = 2, 3
PROTECTS_READS, LOCKS_CONFIGURATION, ATTEMPT_LIMIT = 0x80, 0x40, 0x07
_ULTRALIGHT_C_LOCKS = {12: [41], 13: [42], 14: [43], 15: [44, 45, 46, 47]}
"""The lock bits of its counter, its two protection settings and its key."""


def dynamic_lock_page(chip: Chip) -> int | None:
    return chip.user_blocks.stop if chip.dynamic_locks and chip.user_blocks else None


def configuration_page(chip: Chip) -> int | None:
    """The first of four: CFG0, CFG1, the password and its acknowledge."""
    return chip.block_count - 4 if chip.version and chip.block_count else None


def secret_pages(chip: Chip) -> range:
    """The chip never gives them out."""
    if chip.key == "ultralight-c":
        return range(44, 48)
    first = configuration_page(chip)
    return range(first + 2, first + 4) if first else range(0)


def statically_locked(lock_page: bytes) -> set[int]:
    bits = int.from_bytes(lock_page[2:], "little")
    return {page for page in range(3, 16) if bits >> page & 1}


def dynamically_locked(chip: Chip, lock_page: bytes) -> set[int]:
    bits, end = int.from_bytes(lock_page[:2], "little"), dynamic_lock_page(chip) or 0
    beyond = _ULTRALIGHT_C_LOCKS if chip.key == "ultralight-c" else {}
    return {page for bit, pages in beyond.items() if bits >> bit & 1 for page in pages} | {
        page
        for bit, first in enumerate(chip.dynamic_locks)
        if first and bits >> bit & 1
        for page in range(first, min((n for n in chip.dynamic_locks if n > first), default=end))
    }


def locked_pages(memory: Memory) -> set[int]:
    locked = statically_locked(memory.block(LOCK_PAGE) or bytes(4))
    if page := dynamic_lock_page(memory.chip):
        locked |= dynamically_locked(memory.chip, memory.block(page) or bytes(4))
    first = configuration_page(memory.chip)
    if first and (memory.block(first + 1) or b"\0")[0] & LOCKS_CONFIGURATION:
        locked |= {first, first + 1}
    return locked


def protects_itself(chip: Chip, number: int, data: bytes) -> bool:
    """Whether that page, with that content, comes to lie behind the password."""
    place = protection_place(chip)
    return place is not None and place // 4 == number and data[place % 4] <= number


def protection_place(chip: Chip) -> int | None:
    """Of AUTH0, in bytes."""
    first = configuration_page(chip)
    return 4 * first + 3 if first else 4 * 42 if chip.key == "ultralight-c" else None


def first_protected_page(memory: Memory) -> int | None:
    """From which page on a password or key is needed, if that is known and there is one."""
    place = protection_place(memory.chip)
    found = memory.at(place, 1) if place else None
    return found[0] if found and found[0] < (memory.chip.block_count or 0) else None
