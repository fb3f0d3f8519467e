"""Bit streams, most significant bit first, as the manuals draw their bytes."""

from tagbench.errors import Malformed
from tagbench.text import tr


class BitWriter:
    def __init__(self) -> None:
        self._value = 0
        self._bits = 0

    def number(self, value: int, bits: int) -> None:
        self._value = self._value << bits | value
        self._bits += bits

    def data(self, data: bytes) -> None:
        self.number(int.from_bytes(data), 8 * len(data))

    def result(self) -> bytes:
        assert self._bits % 8 == 0, "a declaration does not fill its last byte"
        return self._value.to_bytes(self._bits // 8)


class BitReader:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self.position = 0

    @property
    def bytes_left(self) -> int:
        return len(self._data) - self.position // 8

    def number(self, bits: int) -> int:
        end = self.position + bits
        if end > 8 * len(self._data):
            raise Malformed(tr("it ends too early"))
        window = int.from_bytes(self._data[self.position // 8 : (end + 7) // 8])
        self.position = end
        return window >> (-end % 8) & (1 << bits) - 1

    def data(self, size: int) -> bytes:
        return self.number(8 * size).to_bytes(size)
