"""NDEF messages, through ndeflib."""

import ndef

from tagbench.errors import BadInput
from tagbench.hexbytes import to_hex
from tagbench.tags.meaning import ndef_area
from tagbench.tags.meaning.notes import Area, Meaning, Note
from tagbench.tags.memory import Memory
from tagbench.text import tr

_FAULTS = (ndef.DecodeError, ndef.EncodeError, ValueError, LookupError)
_SHOWN = {"urn:nfc:wkt:U": ndef.UriRecord, "urn:nfc:wkt:T": ndef.TextRecord}


def message_of(content: str, as_url: bool) -> bytes:
    try:
        record = ndef.UriRecord(content.strip()) if as_url else ndef.TextRecord(content)
        return b"".join(ndef.message_encoder([record]))
    except _FAULTS as error:
        raise BadInput(tr("This cannot be stored as NDEF: {cause}.", cause=error)) from error


def read_ndef(memory: Memory, meaning: Meaning) -> None:
    area = ndef_area.data_area(memory)
    if area is None:
        return
    if area.container:
        places = meaning.mark(tr("Capability container"), Area.CONTAINER, area.container.start,
                              len(area.container))  # fmt: skip
        access = tr("read-only") if area.read_only else tr("writable")
        text = tr("{size} bytes for NDEF, {access}", size=len(area.places), access=access)
        meaning.notes.append(Note(tr("Capability container"), text, places))
    data = ndef_area.known_start(memory, area)
    for tlv in ndef_area.tlvs(data):
        covered = area.places[tlv.start : tlv.value.stop]
        places = range(covered[0], covered[-1] + 1)
        if tlv.value.stop > len(area.places):
            meaning.find(tr("A TLV is broken: it is longer than the data area."), places)
        elif tlv.value.stop > len(data):
            meaning.find(tr("Part of the NDEF area could not be read."), places)
        elif tlv.kind == ndef_area.MESSAGE:
            for place in covered:
                meaning.mark(tr("NDEF message"), Area.CONTENT, place, 1)
            _records(data[tlv.value.start : tlv.value.stop], places, meaning)
            return
    if len(data) == len(area.places):
        meaning.find(tr("The tag is formatted for NDEF, but has no NDEF message."), area.container)


def _records(message: bytes, places: range, meaning: Meaning) -> None:
    meaning.ndef, notes = [], []
    try:
        for record in ndef.message_decoder(message, errors="relax", known_types={}):
            entry = _entry(record)
            meaning.ndef.append(entry)
            label = tr("URL") if "uri" in entry else tr("Text") if "text" in entry else record.type
            shown = entry.get("uri", entry.get("text", tr("{n} bytes", n=len(record.data))))
            notes.append(Note(label, str(shown), places))
    except _FAULTS as error:
        meaning.find(tr("The NDEF message is damaged: {cause}.", cause=error), places)
    meaning.notes.append(
        Note(tr("NDEF message"), "" if message else tr("empty"), places, (*notes,))
    )


def _entry(record: ndef.Record) -> dict[str, object]:
    entry = {
        "type": record.type,
        "payload_len": len(record.data),
        "payload_hex": to_hex(record.data),
    }
    if record.type in _SHOWN:
        octets = b"".join(ndef.message_encoder([record]))
        (typed,) = ndef.message_decoder(octets, known_types=_SHOWN)
        if isinstance(typed, ndef.UriRecord):
            return entry | {"uri": typed.iri}
        return entry | {"text": typed.text, "language": typed.language}
    return entry
