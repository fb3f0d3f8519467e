"""What a GIGA-TMS reader can show about itself."""

from tagbench.reader import hints
from tagbench.reader.learned import YES_OR_NO, Answer, OpenQuestion
from tagbench.reader.wire_order import KEY_ORDER, order_question
from tagbench.text import noop

_UID_ORDERS: dict[Answer, str] = {
    "lsb-first": noop("least significant first"),
    "msb-first": noop("most significant first"),
}

ISO15693_ORDER = order_question(
    "iso15693-block-order",
    noop("Byte order of ISO 15693 blocks"),
    noop("Check again with an ISO 15693 tag that holds NDEF or library data."),
)
TYPE2_ORDER = order_question(
    "type2-block-order", noop("Byte order of Ultralight and NTAG pages"), hints.TYPE2_TAG
)
CLASSIC_ORDER = order_question(
    "classic-block-order", noop("Byte order of MIFARE Classic blocks"), hints.CLASSIC_CARD
)
SRI_ORDER = order_question(
    "sri-block-order",
    noop("Byte order of SRI blocks"),
    noop("Tagbench cannot find this out. Compare an SRI tag's blocks with another reader's."),
)
ISO15693_UID_ORDER = OpenQuestion(
    "iso15693-uid-order", noop("Byte order of ISO 15693 UIDs"), _UID_ORDERS, hints.ISO15693_TAG
)
SRI_UID_ORDER = OpenQuestion(
    "sri-uid-order",
    noop("Byte order of SRI UIDs"),
    _UID_ORDERS,
    noop("Check again with an ST SRI tag."),
)
TOPAZ_HEADER = OpenQuestion(
    "topaz-header", noop("Sends a Topaz UID with its header"), YES_OR_NO, hints.TOPAZ_TAG
)
RESETS_CARDS = OpenQuestion(
    "resets-cards", noop("Selecting a protocol resets the card"), YES_OR_NO, hints.CLASSIC_CARD
)
POLLING_FORMAT = OpenQuestion(
    "polling-format",
    noop("Auto polling sends"),
    {"frame": noop("answer frames"), "text": noop("text"), "binary": noop("bytes without a frame")},
    hints.OWN_SENDING,
)
POLLING_FOUND = OpenQuestion(
    "polling-found",
    noop("Auto polling before the first search"),
    {
        "on": noop("on"),
        "unknown": noop("not heard, and no command asks for it"),
    },
)
POLLED_PROTOCOL = OpenQuestion(
    "polled-protocol",
    noop("Tag type that auto polling was last known to use"),
    {0: "ISO 14443 A", 1: "ISO 14443 B", 2: "ISO 15693"},  # the codes of Select Protocol
)
NO_POLLING = "off"
STATEMENTS: dict[Answer, str] = {
    0: noop("Yes, ISO 14443 A cards (MIFARE, NTAG)"),
    1: noop("Yes, ISO 14443 B cards"),
    2: noop("Yes, ISO 15693 tags (ICODE, Tag-it)"),
    NO_POLLING: noop("No"),
}
POLLING_STATED = OpenQuestion(
    "polling-stated", noop("Sends on its own, as you have stated"), STATEMENTS, stated_by_user=True
)

QUESTIONS = (
    ISO15693_ORDER,
    TYPE2_ORDER,
    CLASSIC_ORDER,
    SRI_ORDER,
    KEY_ORDER,
    ISO15693_UID_ORDER,
    SRI_UID_ORDER,
    TOPAZ_HEADER,
    RESETS_CARDS,
    POLLING_FORMAT,
    POLLING_FOUND,
    POLLED_PROTOCOL,
    POLLING_STATED,
)
