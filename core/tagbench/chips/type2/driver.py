"""Reads and writes Type 2 chips."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace

from tagbench.chips.block_driver import CardDriver, wrong_byte_order
from tagbench.chips.driver import MOST_BLOCKS, REFUSALS
from tagbench.chips.type2 import recognition
from tagbench.chips.type2.authentication import Confirmation, ask, ask_challenge, authenticate
from tagbench.chips.type2.chip import NXP, Type2Chip
from tagbench.chips.type2.findings import not_confirmed, with_password_findings
from tagbench.chips.type2.layout import FIRST_DYNAMIC_PAGE, OTP_PAGE, PAGE_SIZE
from tagbench.chips.type2.rows import ANY_TYPE2, CHIPS, ULTRALIGHT_C
from tagbench.errors import KeyRejected, Refused, WriteUnknown
from tagbench.hexbytes import to_hex
from tagbench.reader.air import CardAccess
from tagbench.reader.tag_access import TagAccess
from tagbench.tags.credentials import Credential, Password, password_for
from tagbench.tags.file_tree import has_long_or_random_uid
from tagbench.tags.memory import Gap, Memory, MemoryChip, blocks_of
from tagbench.tags.tag import Standard, Tag
from tagbench.text import noop, tr

_GET_VERSION, _READ_COUNTER, _READ_SIGNATURE = b"\x60", b"\x39", b"\x3c\x00"
_SYSTEM_PAGES_AT_END = 5
"""An NTAG ends with its dynamic locks, two pages of configuration, the password and the PACK."""


class Type2Driver(CardDriver[CardAccess]):
    chips = CHIPS
    chip: Type2Chip

    def __init__(
        self, access: TagAccess, tag: Tag, chip: MemoryChip, credentials: Sequence[Credential]
    ) -> None:
        super().__init__(access, tag, chip, credentials)
        self._raw = access.raw.get(Standard.ISO14443A)
        self._named = False
        """The chip has said what it is. Only then is it sent a password."""
        self._certain = False
        self._alternatives: tuple[MemoryChip, ...] = ()
        self._confirmed: Confirmation | None = None
        """The tag's answer to the password. From then on each select presents it again."""
        self._measured_open = False
        """The pages were counted while the password had the tag open."""
        self._written_secrets: dict[int, bytes] = {}
        self._signature: bytes | None = None
        self._counters: dict[int, int] = {}

    @property
    def air(self) -> CardAccess:
        assert self.access.type2
        return self.access.type2

    @classmethod
    async def probe(cls, access: TagAccess, tag: Tag) -> MemoryChip | None:
        """A Type 2 chip has a UID of four bytes only if it is a random one."""
        if access.type2 and tag.standard is Standard.ISO14443A and has_long_or_random_uid(tag):
            with suppress(*REFUSALS):
                await access.type2.select(tag)
                await access.type2.read(tag, 0, 1)
                return ANY_TYPE2
        return None

    # The password

    @property
    def _password(self) -> Password | None:
        return self.new_password or password_for(self.credentials, self.tag.uid)

    def use(self, credentials: Sequence[Credential]) -> None:
        before = self._password
        super().use(credentials)
        if self._password is not before:
            self._confirmed, self.state.measured, self.state.gaps = None, False, {}

    async def begin(self) -> None:
        """A closed tag ends at its password's first page, and fills a read up with page 0."""
        await super().begin()
        if self._measured_open and not self._confirmed:
            self.state.measured = False

    async def select(self) -> None:
        await super().select()
        if self._confirmed and not await self._authenticate():
            self.state.measured = False
            raise KeyRejected(not_confirmed())

    async def _authenticate(self) -> bool:
        """Present the password, unless it does not fit this chip or has failed on this tag."""
        password, auth, self._confirmed = self._password, self.chip.auth, None
        if not (self._raw and self._named and auth and password):
            return False
        if len(password.value) != auth.size or self.tag.uid in password.failed_on:
            return False
        self._confirmed = await authenticate(self._raw, auth, password, self.tag.uid)
        if not self._confirmed:
            await self.select()
        return self._confirmed is not None

    # Which chip it is

    async def measure(self) -> None:
        lacks_version = False
        if not self._confirmed:
            lacks_version = bool(await self.optional(self._ask_name))
            await self._authenticate()
        if not self.air.order_known:
            await self._fetch_pages((0, 1))
            self.settle_order()
        size = self.chip.readable_pages or FIRST_DYNAMIC_PAGE
        if not self._named:
            count = await self._infer_chip(lacks_version)
        elif self._confirmed:
            count = size
        elif self._certain and self.targets and max(self.targets) < size:
            count = await self._count_pages([size], size)  # further pages cannot bear on the write
        else:
            count = await self._count_pages([size])
        state, self._measured_open = self.state, self._confirmed is not None
        state.count, state.blocks_per_read = count, self.most_blocks
        state.blocks = {n: data for n, data in state.blocks.items() if n < count}
        state.stale &= set(state.blocks)

    async def _ask_name(self) -> bool:
        """Have the chip name itself. Return True if it has shown that it has no version."""
        self._named, self._certain, self._alternatives = False, False, ()
        if not self._raw:
            return False
        try:
            version = await self._ask(_GET_VERSION, 8) or await self._ask(_GET_VERSION, 8)
            challenge = None if version else await ask_challenge(self._raw, 8)
        except Refused:  # by the reader
            await self.select()
            return False
        if not version:
            await self.select()
        row = ULTRALIGHT_C if challenge else recognition.compatible_with(version or b"")
        is_nxp = version is not None and version[1:2] == NXP
        if row or is_nxp:  # an NXP chip that is not listed must not pass for one of its size
            self.chip, self._named = row or ANY_TYPE2, True
            self._certain = bool(row and (is_nxp or challenge))
        return not version and not challenge

    async def _ask(self, frame: bytes, size: int) -> bytes | None:
        """Send a command that the chip may lack, after which it has fallen back to idle."""
        answer = await ask(self._raw, frame, size) if self._raw else None
        if answer is None:
            await self.select()
        return answer

    async def _infer_chip(self, lacks_version: bool) -> int:
        """Find the likeliest chip by reading. Return how many pages can be read."""
        await self._fetch_four(0)
        pages = await self._fetch_pages((0, 1, OTP_PAGE))
        rows = recognition.rows_for_uid(self.tag.uid, pages.get(0, b"") + pages.get(1, b""))
        likely = [row for row in rows if recognition.capacity_fits(row, pages.get(OTP_PAGE))][:1]
        if rows[0].uid or rows[0].plain_uid:  # an NTAG I2C has more pages behind a refused one
            likely = rows
        sizes = {row.readable_pages or 0 for row in likely} or {FIRST_DYNAMIC_PAGE}
        count = await self._count_pages(sizes)
        evidence = recognition.Evidence(rows, count, pages, lacks_version)
        if evidence.telling_pages() and count > _SYSTEM_PAGES_AT_END:
            await self._fetch_four(count - _SYSTEM_PAGES_AT_END)  # counting has read the last one
        pages = pages | await self._fetch_pages(evidence.telling_pages())
        evidence = replace(evidence, pages=pages)
        self.chip = evidence.likeliest()
        self._alternatives = tuple(row for row in evidence.candidates() if row is not self.chip)
        self._certain = bool(self.chip.uid)
        return count

    async def _fetch_four(self, first: int) -> None:
        """Read four pages into `state`, if the reader gives them for one command."""
        if self.most_blocks >= 4 and not isinstance(read := await self.try_read(first, 4), Gap):
            self.state.store(first, read)

    async def _fetch_pages(self, numbers: Collection[int]) -> dict[int, bytes]:
        """Read single pages into `state`, and return those that the tag gave."""
        for number in numbers:
            if not self.state.fresh(number):
                read = await self.try_read(number, 1)
                if not isinstance(read, Gap):
                    self.state.store(number, read)
        return {number: data for number in numbers if (data := self.state.fresh(number))}

    async def _count_pages(self, sizes: Collection[int], most: int = MOST_BLOCKS) -> int:
        """Find the first page that the tag refuses, by bisection, trying likely sizes first."""
        low, high = 0, most
        guesses = [page for size in sorted(sizes, reverse=True) for page in (size, size - 1)]
        while low < high:
            page = guesses.pop() if guesses else (low + high) // 2
            if not low <= page < high:
                continue
            low, high = (page + 1, high) if await self._has_page(page) else (low, page)
        if not low and self.state.radio_error:
            raise self.state.radio_error  # every chip gives out page 0
        return low

    async def _has_page(self, page: int) -> bool:
        """A radio error shows a page only if the reader reports the chip's NAK in another way."""
        read = await self.try_read(page, 1)
        if read is Gap.RADIO_ERROR:
            return await self.try_read(MOST_BLOCKS - 1, 1) is not Gap.RADIO_ERROR
        if isinstance(read, Gap):
            return False
        self.state.store(page, read)
        return True

    # Reading

    def judge_order(self) -> bool | None:
        first, second = self.state.fresh(0), self.state.fresh(1)
        if not first or not second:
            return None
        straight, turned = (self._holds_uid(first[::way] + second[::way]) for way in (1, -1))
        return None if straight == turned else turned

    def _holds_uid(self, head: bytes) -> bool:
        return any(chip.uid_in(head) == self.tag.uid[:7] for chip in CHIPS)

    async def finish(self) -> None:
        if self.targets is not None or not self._named:
            return
        if size := self.chip.signature_size:
            self._signature = await self._ask(_READ_SIGNATURE, size)
        answers = {n: await self._ask(_READ_COUNTER + bytes([n]), 3) for n in self.chip.counters}
        self._counters = {n: int.from_bytes(data, "little") for n, data in answers.items() if data}

    def assemble(self) -> Memory:
        chip, pages = self.chip, self.blocks_so_far()
        count = len(pages)
        pages += [None] * ((chip.block_count or 0) - count)
        # Until the pages have been counted, a missing one has merely not been read.
        refused = () if self.state.count is None else range(count, len(pages))
        closed = dict.fromkeys(refused, Gap.NO_KEY)
        for secret in chip.secret_pages:
            pages[secret], closed[secret] = None, Gap.NO_KEY  # the chip gives zeros in their place
        memory = Memory(
            self.tag, chip, PAGE_SIZE, blocks_of(pages, PAGE_SIZE), gaps=closed,
            certain=self._certain, alternatives=self._alternatives, counters=self._counters,
            authenticated=self._confirmed is not None,
        )  # fmt: skip
        signed = chip.signature_pages
        signature = self._signature or memory.at(PAGE_SIZE * signed.start, PAGE_SIZE * len(signed))
        if signature and any(signature):
            memory = replace(memory, signature=signature)
        if self._confirmed and self._confirmed.pack:
            pack = noop("Password acknowledge (PACK)"), to_hex(self._confirmed.pack)
            memory = replace(memory, facts=(pack,))
        if self.state.count is None:
            return memory
        if not chip.block_count:
            finding = tr(
                "The tag does not report its size; it was read up to the first block that it "
                "refused."
            )
            memory = replace(memory, findings=(finding,))
        return with_password_findings(
            chip, memory, count if count < (chip.readable_pages or 0) else None, self._password,
            has_transparent_command=self._raw is not None,
            takes_password=self._named and chip.auth is not None,
        )  # fmt: skip

    # Writing

    def needed_for(self, numbers: Collection[int]) -> set[int]:
        """The UID, the locks and the configuration. All pages if those may come to hide some."""
        if not all(map(self.chip.is_data_block, numbers)):
            return set(range(MOST_BLOCKS))
        pages = range(self.chip.block_count or OTP_PAGE + 1)
        system = {n for n in pages if not self.chip.is_data_block(n)}
        return system.difference(self.chip.secret_pages).union(numbers)

    def check_byte_order(self, memory: Memory, risky: bool) -> None:
        if not self._holds_uid(memory.at(0, 2 * PAGE_SIZE) or b""):
            raise wrong_byte_order()

    async def write_block(self, number: int, data: bytes) -> None:
        if number in self.chip.key_pages:
            self._confirmed = None  # the tag stays open until it is selected again
            if old := self._password:
                old.failed_on.add(self.tag.uid)
        await super().write_block(number, data)

    async def read_back(self, number: int, written: bytes) -> bytes | None:
        if number in self.chip.secret_pages:
            return None
        try:
            found = await super().read_back(number, written)
        except REFUSALS:
            start = self.chip.auth0_in(number, written)
            if self._confirmed or start is None or start > number:
                raise
            await self.select()
            return None  # the page has put itself behind the password
        if found == bytes(PAGE_SIZE) and self.chip.may_read_as_zeros(self.memory(), number):
            return None
        return found

    async def prove_secret(self, number: int, written: bytes) -> Collection[int]:
        self._written_secrets[number] = written
        if not (self._raw and self._named):
            return ()
        if number == self.chip.pack_page and self._confirmed:
            await self.select()
            if self._confirmed.pack != written[:2]:
                raise WriteUnknown(
                    tr("The tag answers with a different PACK from the one written.")
                )
            return (number,)
        key = self.chip.key_in(self._written_secrets)
        if number not in self.chip.key_pages or key is None:
            return ()
        self.new_password = Password(key, self.tag.uid)
        await self.select()
        if not await self._authenticate():
            raise WriteUnknown(
                tr("The tag acknowledged the new password, but did not confirm it when it was "
                   "sent. It is unknown which password the tag has.")
            )  # fmt: skip
        return self.chip.key_pages
