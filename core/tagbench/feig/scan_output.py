"""What a reader in scan mode sends on its serial line (2.3, 4.7, 4.8). No I/O."""

from collections.abc import Mapping

from tagbench.settings.kinds import Value

_MARKS = {"none": b"", "crlf": b"\r\n", "lf": b"\n", "cr": b"\r", "tab": b"\t",
          "semicolon": b";", "comma": b",", "space": b" "}  # fmt: skip
_MOST_DATA_BYTES = 127


def serial_output(settings: Mapping[str, Value], wire_uid: bytes, memory: bytes) -> bytes:
    """`wire_uid` is as in the inventory; `memory` begins at the first block, in wire order."""
    parts = []
    if settings["send-uid"]:
        parts.append(decimal_uid(wire_uid) if settings["uid-decimal"] else wire_uid)
    if settings["send-data"]:
        start, length = int(settings["data-start"]), int(settings["data-length"])
        parts.append(memory[start : start + min(length, _MOST_DATA_BYTES)])
    if not parts:
        return b""
    if settings["byte-order"] == "lsb-first":
        parts = [part[::-1] for part in parts]
    if settings["send-address"]:
        parts.insert(0, bytes([int(settings["address"])]))
    if settings["data-format"] == "text":
        parts = [part.hex().upper().encode() for part in parts]
    return _mark(settings, "separator").join(parts) + _mark(settings, "terminator")


def decimal_uid(wire_uid: bytes) -> bytes:
    return bytes.fromhex(f"{int.from_bytes(wire_uid[-4:]):010}")


def _mark(settings: Mapping[str, Value], key: str) -> bytes:
    own = settings[f"own-{key}"]
    assert isinstance(own, bytes)
    return (own or b"\0") if settings[key] == "own" else _MARKS.get(str(settings[key]), b"")
