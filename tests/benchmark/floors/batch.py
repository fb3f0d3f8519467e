"""A blank NTAG213 gets a URL that fills pages 4 to 11. Page 4 has the length, so it comes last.

The search covers every standard, since a second tag must stop the batch.
"""

from tests.benchmark.floors import feig, gigatms, gis
from tests.benchmark.floors import steps as air
from tests.benchmark.floors.steps import Step

BATCH_FLOORS = {
    "CPR.02": [
        *feig.search(levels=2),
        feig.select(1, "MIFARE commands need a selected card", levels=2),
        feig.read_pages(12, "UID, locks and container, and whether the pages are blank"),
        feig.read_pages(4, "dynamic locks and configuration"),
        feig.write_pages(7, "the message"),
        feig.read_pages(7, "read-back"),
        feig.write_pages(1, "its length"),
        feig.read_pages(1, "read-back"),
        Step(1, "71 Set Output", 13, 6, 0, "the signal"),
    ],
    "TS-HRW38": [
        *gis.SEARCH,
        Step(1, "31 Select by UID", 12, 13, air.REQUEST_A + 2 * air.SELECT, "it was halted"),
        gis.read(8, "pages 0 to 11, dynamic locks and configuration; twice"),
        Step(8, "35 Write", 10, 5, air.WRITE_PAGE, "the message, then its length"),
        gis.read(6, "read-back of each, twice"),
        Step(1, "Set Outputs", 7, 5, 0, "the signal"),
    ],
    "GIGA-TMS": [
        *gigatms.OTHER_KINDS,
        Step(1, "03 00 Get UID", 6, 7, air.UNANSWERED_15693, "is there an ISO 15693 tag?"),
        gigatms.get_uid(2, "this alone says which card is written; twice", levels=2),
        gigatms.read_page(30, "pages 0 to 11, dynamic locks and two configuration pages; twice"),
        Step(8, "01 07 Write Page", 11, 7, air.WRITE_PAGE, "the message, then its length"),
        gigatms.read_page(16, "read-back of each write, twice"),
    ],
}
"""GIGA-TMS readers have no outputs, so their result is signalled on the screen."""

PCSC_FLOOR = [
    "FF 00 00 00 04 D4 4A 01 00",  # select the card, which gives its UID
    "FF 00 00 00 03 D4 42 60",  # its version
    *(f"FF B0 00 {page:02X} 10" for page in (0, 4, 8, 40)),  # as above
    *(f"FF D6 00 {page:02X} 04 00000000" for page in range(5, 12)),
    *(f"FF B0 00 {page:02X} 10" for page in (5, 9)),
    "FF D6 00 04 04 00000000",
    "FF B0 00 04 10",
]
"""APDUs for an ACR122U, which reports the tag's arrival by itself.

The signal is left out on both sides: this reader answers that command when the beep has ended.
"""
