"""The status words that end a card's answer (ISO 7816-4, and DESFire's 91 xx)."""

from tagbench.hexbytes import to_hex
from tagbench.text import noop, plural, tr

_WORDS = {
    "9000": noop("success"),
    "9100": noop("success"),
    "91AF": noop("more data follows; ask for it with 90 AF 00 00 00"),
    "9190": noop("success"),
    "910E": noop("not enough memory"),
    "911C": noop("the card does not have this command"),
    "911E": noop("wrong CRC or MAC"),
    "9140": noop("no such key"),
    "917E": noop("wrong length"),
    "919D": noop("permission denied"),
    "919E": noop("wrong data"),
    "91A0": noop("no such application"),
    "91AE": noop("authentication is needed, or has failed"),
    "91BE": noop("beyond the end of the file, or the limit of its value"),
    "91F0": noop("no such file"),
    "61": plural(
        "{count} more byte waits; fetch it with GET RESPONSE",
        "{count} more bytes wait; fetch them with GET RESPONSE",
        by="count",
    ),
    "6281": noop("part of the data may be damaged"),
    "6282": noop("the file ended before all bytes were read"),
    "6283": noop("the file is deactivated"),
    "62": noop("warning; memory is unchanged"),
    "63C": noop("wrong PIN or key; tries left: {tries}"),
    "63": noop("warning; memory has changed"),
    "64": noop("not carried out; memory is unchanged"),
    "65": noop("memory failure"),
    "6700": noop("wrong length"),
    "68": noop("the card does not have this channel or secure messaging"),
    "6981": noop("the command does not fit this kind of file"),
    "6982": noop("authentication is needed"),
    "6983": noop("the PIN or key is blocked"),
    "6985": noop("the conditions of use are not met"),
    "6986": noop("no file is selected"),
    "69": noop("the command is not allowed"),
    "6A80": noop("wrong data"),
    "6A81": noop("the card does not have this function"),
    "6A82": noop("no such file or application"),
    "6A83": noop("no such record"),
    "6A84": noop("not enough memory"),
    "6A": noop("wrong parameters P1 and P2"),
    "6B00": noop("wrong parameters, or an offset outside the file"),
    "6C": noop("wrong expected length; ask for {count} bytes"),
    "6D00": noop("the card does not have this instruction"),
    "6E00": noop("the card does not have this instruction class"),
    "6F": noop("the card failed, without a reason"),
}


def explain_status(response: bytes) -> str:
    if len(response) < 2:
        return tr("no status word")
    word = to_hex(response[-2:])
    meaning = _WORDS.get(word) or _WORDS.get(word[:3]) or _WORDS.get(word[:2])
    text = tr(meaning or noop("unknown status"), count=response[-1] or 256, tries=response[-1] & 15)
    return f"{word}, {text}"
