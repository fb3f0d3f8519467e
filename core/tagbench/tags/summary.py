"""The few lines that say what a tag holds, how it is protected and whether it is genuine."""

from tagbench.hexbytes import to_hex
from tagbench.tags.content import Content
from tagbench.tags.file_tree import FREE, FileTree, has_random_uid
from tagbench.tags.meaning import Meaning, Note
from tagbench.tags.memory import Gap, Memory, spans
from tagbench.tags.numbers import usual_numbers
from tagbench.tags.signature import signature_verdict
from tagbench.tags.systems.names import system_names
from tagbench.text import noop, tr

_MOST_LINES, _LONGEST_LINE = 4, 120
_PASSWORD_FACTS = (
    noop("Blocks behind the read password"),
    noop("Blocks behind the write password"),
    noop("Blocks that need a password for reading"),
    noop("Blocks that need a password for writing"),
)


def lasting_uid(content: Content) -> bytes:
    """Return the UID by which the tag can be known again. Empty if it shows only a random one."""
    if isinstance(content, FileTree) and content.random_uid:
        return content.real_uid or b""
    return b"" if has_random_uid(content.tag) else content.tag.uid


def number_facts(content: Content, sent: str | None = None) -> list[tuple[str, str]]:
    """`sent` is what a sending reader sends for the tag. It comes first, and the forms after it."""
    if sent is None:
        return _usual_forms(content, ("hex", "decimal", "wiegand-26"))
    # A second Wiegand number beside the one that is sent would get enrolled in its place.
    forms = _usual_forms(content, ("hex", "decimal"))
    others = "\n".join(f"{name}: {text}" for name, text in forms)
    return [(tr("This reader sends"), sent), (tr("Other forms"), others)]


def _usual_forms(content: Content, keys: tuple[str, ...]) -> list[tuple[str, str]]:
    if len(content.tag.uid) < 4:
        return [(tr("Card number"), tr("not in the file"))]
    if lasting_uid(content) != content.tag.uid:
        return [(tr("Card number"), tr("none: the UID is random"))]
    numbers = {each.key: each for each in usual_numbers(content.tag.uid)}
    return [
        (
            numbers[key].label,
            tr("{number}  (reversed: {other})", number=numbers[key].number,
               other=numbers[f"{key}-reversed"].number),
        )
        for key in keys
    ]  # fmt: skip


def content_facts(content: Content, meaning: Meaning) -> list[tuple[str, str]]:
    genuine = {
        "genuine": tr("Yes: the maker's signature matches the UID"),
        "invalid": tr("Doubtful: the signature does not match the UID"),
        None: tr("Unknown: no signature was read"),
    }
    if content.chip.unchecked_signature:
        genuine[None] = tr("Unknown: Tagbench cannot check this chip's signature")
    lines = [_shortened(line) for line in _content(content, meaning)]
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - 1 :] = [tr("… and more, in the details below")]
    systems = "\n".join(map(_shortened, system_names(content)[:_MOST_LINES]))
    return [
        *([(tr("System"), systems)] if systems else []),
        (tr("Content"), "\n".join(lines)),
        (tr("Protection"), "\n".join(_protection(content, meaning))),
        (tr("Genuine"), genuine[signature_verdict(content)]),
    ]


def _shortened(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= _LONGEST_LINE else line[:_LONGEST_LINE] + "…"


def _line(note: Note) -> str:
    return f"{note.label}: {note.text}" if note.text else note.label


def _content(content: Content, meaning: Meaning) -> list[str]:
    lines = []
    for note in meaning.content:
        lines += [_line(each) for each in note.children or (note,)]
    if isinstance(content, FileTree) and (content.applications or content.iso_applications):
        native = (f"{each.aid:06X}" for each in content.applications or ())
        aids = ", ".join([*native, *map(to_hex, content.iso_applications)])
        lines.append(tr("Applications: {aids}", aids=aids))
    if lines:
        return lines
    if isinstance(content, FileTree) and content.applications is not None:
        hidden = content.card_level and content.card_level.needs_master_key
        return [tr("Not listed without a key") if hidden else tr("No applications")]
    if not isinstance(content, Memory) or not any(byte is not None for byte in content.flat):
        return [tr("Not read")]
    blocks = data_blocks(content)
    if used := [n for n in blocks if any(content.blocks[n])]:
        return [tr("Data in no known format (blocks: {n})", n=spans(used))]
    if all(content.block(n) for n in blocks):
        return [tr("Blank")]
    is_closed = not set(content.missing(Gap.NO_KEY)).isdisjoint(blocks)
    if not any(content.block(n) for n in blocks):
        return [tr("Not read: it is behind a key or password") if is_closed else tr("Not read")]
    if is_closed:
        return [tr("Partly behind a key or password; the rest is blank")]
    return [tr("Blank as far as it was read")]


def data_blocks(memory: Memory) -> list[int]:
    """Return the blocks that hold the user's data: no UID, keys, locks or configuration."""
    trailers = {sector[-1] for sector in memory.chip.sectors(memory)}
    return [
        number
        for number in range(len(memory.blocks))
        if memory.chip.is_data_block(number)
        and number not in trailers
        and number * memory.block_size >= memory.chip.maker_bytes
    ]


def _protection(content: Content, meaning: Meaning) -> list[str]:
    if isinstance(content, FileTree):
        return _file_protection(content)
    if not isinstance(content, Memory) or not any(byte is not None for byte in content.flat):
        return [tr("Not read")]
    lines = list(meaning.protection)
    lines += [f"{tr(label)}: {text}" for label, text in content.facts if label in _PASSWORD_FACTS]
    closed = set(content.missing(Gap.NO_KEY)).intersection(data_blocks(content))
    if closed and not lines:
        lines.append(tr("Blocks protected by a key or password: {n}", n=spans(closed)))
    if content.password_finding and not lines:
        lines.append(tr("A password is needed"))
    if content.locked_blocks:
        lines.append(tr("Permanently locked blocks: {n}", n=spans(content.locked_blocks)))
    return lines or [tr("None found")]


def _file_protection(tree: FileTree) -> list[str]:
    is_unread = tree.card_level is None and not tree.ndef
    if tree.applications is None and (is_unread or not tree.tag.uid):  # or a bare NDEF message
        return [tr("Not read")]
    files = [file for each in tree.applications or () for file in each.files or () if file.rights]
    lines = []
    if files:
        closed = sum(FREE not in file.readers for file in files)
        lines.append(tr("Files that need a key to be read: {n} of {all}", n=closed, all=len(files)))
    if any(
        each and each.needs_master_key for each in (tree.card_level, *(tree.applications or ()))
    ):
        lines.append(tr("Listing the content needs a key"))
    if tree.ndef and not tree.ndef.writable:
        lines.append(tr("The NDEF message is protected against writing."))
    return lines or [tr("None found")]
