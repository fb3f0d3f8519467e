"""What a MIFARE DESFire says of itself."""

from tagbench.hexbytes import chunks, to_hex
from tagbench.text import noop, tr

_GENERATIONS = {0x00: "D40", 0x01: "EV1", 0x12: "EV2", 0x22: "EV2", 0x33: "EV3", 0x30: "Light"}


def is_desfire(version: bytes) -> bool:
    return len(version) >= 14 and version[0] == 0x04 and version[1] & 0x0F in (0x01, 0x08)


def facts(version: bytes, applications: bytes | None) -> tuple[tuple[str, str], ...]:
    """From the answers to GetVersion and GetApplicationIDs. IDs come low byte first."""
    ids = ", ".join(to_hex(each[::-1]) for each in chunks(applications or b"", 3))
    listed = tr("not told without a key") if applications is None else ids or tr("none")
    if not is_desfire(version):
        return ((noop("Applications"), listed),)
    return (
        (noop("Generation"), _GENERATIONS.get(version[3], f"0x{version[3]:02X}")),
        (noop("Memory"), tr("{n} bytes", n=1 << min(version[5] >> 1, 24))),
        (noop("Hardware version"), f"{version[3]}.{version[4]}"),
        (noop("Software version"), f"{version[10]}.{version[11]}"),
        (noop("Applications"), listed),
    )
