"""What a reader in reader mode sends (6.3). No I/O.

The manual names the parameters but gives no example, so the order of the steps is assumed.
"""

from collections.abc import Mapping

from tagbench.settings.kinds import Value


def reader_output(settings: Mapping[str, Value], parts: list[bytes], tail: str = "") -> bytes:
    """`parts` are the UID, least significant byte first, or the blocks in tag order.

    `tail` picks the parameter structure: "" for the first, "-2" for the second.
    """

    def text(key: str) -> bytes:
        value = settings.get(key, b"")
        assert isinstance(value, bytes)
        return value

    data = text("termix").join(_characters(settings, part, tail) for part in parts)
    marked = text(f"mark-before{tail}") + data + text(f"mark-after{tail}")
    return text("prefix") + marked + text("suffix")


def _characters(settings: Mapping[str, Value], data: bytes, tail: str) -> bytes:
    start = max(int(settings.get(f"first-byte{tail}", 1)), 1) - 1
    data = data[start : start + int(settings.get(f"byte-count{tail}", len(data)))]
    if settings[f"byte-order{tail}"] == "msb-first":
        data = data[::-1]
    if settings[f"mirror-bits{tail}"]:
        data = bytes(int(f"{byte:08b}"[::-1], 2) for byte in data)
    width, form = int(settings[f"characters{tail}"]), settings[f"format{tail}"]
    if form == "ascii":
        return data[:width].ljust(width)
    if form == "ascii-short":
        return data.replace(b"\0", b"")[:width]
    digits = format(int.from_bytes(data), {"hex": "X", "hex-lower": "x"}.get(str(form), "d"))
    digits = digits.zfill(width)[-width:]
    return (digits.lstrip("0") or "0" if form == "decimal-short" else digits).encode()
