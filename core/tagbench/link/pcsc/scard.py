"""The calls of winscard and libpcsclite. They block, so they are made off the event loop."""

import ctypes
import os
import sys
from ctypes import POINTER, byref, c_char_p, c_long, c_ubyte, c_ulong, c_void_p
from functools import cache

from tagbench.link.pcsc.service import WINDOWS, Code, ServiceError

OFF_SWITCH = "TAGBENCH_NO_PCSC"
"""With this environment variable set, the computer's service is left alone."""
UNAWARE, UNKNOWN, UNAVAILABLE, PRESENT = 0x00, 0x04, 0x08, 0x20
"""Bits of a reader's state. Its upper 16 bits count the cards' comings and goings."""

_CHANGED = 0x02
_SCOPE_SYSTEM = 2
_EXCLUSIVE, _DIRECT = 1, 3
_T0_OR_T1 = 3
_LEAVE, _RESET = 0, 1
_LONGEST_ANSWER = 65538
_Dword = c_ulong
"""Eight bytes on 64-bit Linux, as pcsc-lite declares it."""
_Handle = ctypes.c_size_t

if sys.platform == "win32":
    _Text, _ATR_ROOM, _WIDE = ctypes.c_wchar_p, 36, "W"
else:
    _Text, _ATR_ROOM, _WIDE = c_char_p, 33, ""


class _ReaderState(ctypes.Structure):
    _fields_ = (
        ("reader", _Text),
        ("user_data", c_void_p),
        ("current", _Dword),
        ("event", _Dword),
        ("atr_size", _Dword),
        ("atr", c_ubyte * _ATR_ROOM),
    )


class _IoRequest(ctypes.Structure):
    _fields_ = (("protocol", _Dword), ("size", _Dword))


_Out = POINTER(_Dword)
_SIGNATURES = {
    "EstablishContext": (_Dword, c_void_p, c_void_p, POINTER(_Handle)),
    "ReleaseContext": (_Handle,),
    "Cancel": (_Handle,),
    "ListReaders" + _WIDE: (_Handle, c_void_p, c_void_p, _Out),
    "GetStatusChange" + _WIDE: (_Handle, _Dword, POINTER(_ReaderState), _Dword),
    "Connect" + _WIDE: (_Handle, _Text, _Dword, _Dword, POINTER(_Handle), _Out),
    "Reconnect": (_Handle, _Dword, _Dword, _Dword, _Out),
    "Disconnect": (_Handle, _Dword),
    "Transmit": (_Handle, POINTER(_IoRequest), c_char_p, _Dword, c_void_p, c_void_p, _Out),
    "Control": (_Handle, _Dword, c_char_p, _Dword, c_void_p, _Dword, _Out),
}


def switched_off() -> bool:
    return bool(os.environ.get(OFF_SWITCH))


@cache
def _library() -> ctypes.CDLL:
    try:
        if sys.platform == "win32":
            library: ctypes.CDLL = ctypes.WinDLL("winscard.dll")
        else:
            library = ctypes.CDLL("libpcsclite.so.1")
    except OSError:
        raise ServiceError(Code.NO_LIBRARY) from None
    for name, arguments in _SIGNATURES.items():
        function = getattr(library, "SCard" + name)
        function.argtypes, function.restype = arguments, c_long
    return library


def _call(name: str, *arguments: object) -> None:
    if code := getattr(_library(), "SCard" + name)(*arguments) & 0xFFFFFFFF:
        raise ServiceError(code)


def _encoded(name: str) -> str | bytes:
    return name if WINDOWS else os.fsencode(name)


class Context:
    """A session with the service, and at most one connection. One thread uses it."""

    def __init__(self) -> None:
        self._context = _Handle()
        self._card: _Handle | None = None
        self._protocol = _Dword()
        self._answer = ctypes.create_string_buffer(_LONGEST_ANSWER)
        _call("EstablishContext", _SCOPE_SYSTEM, None, None, byref(self._context))

    def release(self) -> None:
        _call("ReleaseContext", self._context)

    def cancel(self) -> None:
        """End a `wait`. This alone may be called from another thread."""
        _call("Cancel", self._context)

    def names(self) -> list[str]:
        size = _Dword(_LONGEST_ANSWER // 4)
        try:
            _call("ListReaders" + _WIDE, self._context, None, self._answer, byref(size))
        except ServiceError as error:
            if error.code == Code.NO_READERS:
                return []
            raise
        if WINDOWS:
            text = ctypes.wstring_at(self._answer, size.value)
        else:
            text = os.fsdecode(ctypes.string_at(self._answer, size.value))
        return [name for name in text.split("\0") if name]

    def wait(self, name: str, known: int, seconds: float) -> tuple[int, bytes]:
        """Return the reader's state and ATR once the state is not the `known` one."""
        state = _ReaderState(_encoded(name), None, known)
        _call("GetStatusChange" + _WIDE, self._context, round(1000 * seconds), byref(state), 1)
        return state.event & ~_CHANGED, bytes(state.atr)[: state.atr_size]

    def connect(self, name: str, direct: bool) -> None:
        self.disconnect(reset=False)
        card, (mode, protocols) = _Handle(), (_DIRECT, 0) if direct else (_EXCLUSIVE, _T0_OR_T1)
        _call("Connect" + _WIDE, self._context, _encoded(name), mode, protocols, byref(card),
              byref(self._protocol))  # fmt: skip
        self._card = card

    def reset(self) -> None:
        _call("Reconnect", self._connected, _EXCLUSIVE, _T0_OR_T1, _RESET, byref(self._protocol))

    def transmit(self, apdu: bytes) -> bytes:
        request = _IoRequest(self._protocol.value, ctypes.sizeof(_IoRequest))
        size = _Dword(_LONGEST_ANSWER)
        _call("Transmit", self._connected, byref(request), apdu, len(apdu), None, self._answer,
              byref(size))  # fmt: skip
        return ctypes.string_at(self._answer, size.value)

    def control(self, code: int, data: bytes) -> bytes:
        size = _Dword()
        _call("Control", self._connected, code, data, len(data), self._answer, 1024, byref(size))
        return ctypes.string_at(self._answer, size.value)

    def disconnect(self, reset: bool) -> None:
        card, self._card = self._card, None
        if card is None:
            return
        try:
            _call("Disconnect", card, _RESET if reset else _LEAVE)
        except ServiceError:
            if not reset:
                raise
            _call("Disconnect", card, _LEAVE)  # or the handle of a lifted card may stay

    @property
    def _connected(self) -> _Handle:
        if self._card is None:
            raise ServiceError(Code.NO_CARD)
        return self._card
