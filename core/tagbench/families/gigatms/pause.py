"""Pauses auto polling, which must be off for card commands (2.1.3).

    Polling is    A search                          A card command
    on            pauses it                         pauses it
    off           goes ahead                        goes ahead
    not known     leaves it alone, and sets the     listens once more, then
                  tag type back afterwards          switches it off

Where it is not known, the window asks the user first. Other callers are told what may have changed.
"""

from contextlib import suppress
from functools import partial

from tagbench.errors import TagbenchError, Unsupported
from tagbench.families.gigatms import commands, polled_output, questions
from tagbench.families.gigatms.polling_watch import PollingWatch
from tagbench.families.gigatms.protocols import ProtocolSwitch
from tagbench.link.lock import uninterrupted
from tagbench.reader.pause import PausedState, SendingPause, SendingUnknown
from tagbench.text import tr


class AutoPollingPause(SendingPause):
    def __init__(self, switch: ProtocolSwitch) -> None:
        super().__init__(switch.channel)
        self._switch = switch
        self.polling = PollingWatch(switch)
        self._before_search: int | None = None
        """Set while a search changes the protocol of a reader that may be polling."""
        switch.before_card_command = self._before_card_command

    @property
    def polled_protocol(self) -> int | None:
        """The protocol that polling uses, or will use again after the pause, if that is known."""
        if self._state is not None:
            return self._state.get("protocol")
        return self._switch.protocol if self._before_search is None else None

    async def pause_if_sending(self) -> None:
        if self.polling.is_on is None:
            await self.polling.listen_once()
        if self.polling.is_on is None and self._before_search is None:
            self._ask_or_warn()
        if not self.polling.is_on:
            return
        if (protocol := self.polled_protocol) is None:
            await self.pause()
            protocol = await self._find_polled_protocol()
        await self.pause(protocol=protocol)

    async def pause_after_refusal(self) -> bool:
        """Take in that every Get UID was refused, which shows polling. Return True if it is new."""
        if self.polling.is_on is not None:
            return False
        self.polling.note_on()
        await self.pause_if_sending()
        return True

    async def before_settings_change(self) -> None:
        """End a pause or a search now, or its end would undo the change."""
        await self._after_work()
        await self.resume()

    def remember_settings(self) -> None:
        """What the user has set replaces what they have stated, or spares them the question."""
        learned, is_on = self.channel.learned, self.polling.is_on
        if self.ask_first or learned.get(questions.POLLING_STATED) is not None:
            stated = self._switch.protocol if is_on else questions.NO_POLLING
            if is_on is not None and stated is not None:
                learned.note(questions.POLLING_STATED, stated)

    def _ask_or_warn(self) -> None:
        learned = self.channel.learned
        stated = learned.get(questions.POLLING_STATED) if self.ask_first else None
        if stated == questions.NO_POLLING:
            self.polling.is_on = False
        elif isinstance(stated, int):
            self.polling.is_on, self._switch.protocol = True, stated
        elif self.must_ask and not self.channel.link.simulated:
            raise SendingUnknown(
                tr("This reader cannot be asked whether it sends card numbers on its own."),
                tr("Does it? If so, it is paused for the work with tags, and then set back."),
                {
                    questions.POLLING_STATED.words(answer): partial(self._take_answer, answer)
                    for answer in questions.STATEMENTS
                },
            )  # fmt: skip
        else:
            learned.note(questions.POLLING_FOUND, "unknown")
            self._before_search = self._switch.protocol or commands.TYPE_A
            self._warn()

    def _take_answer(self, answer: int | str) -> None:
        self.channel.learned.note(questions.POLLING_STATED, answer)
        if answer != questions.NO_POLLING:
            self.allow()

    def _warn(self) -> None:
        self.warn_of_change(
            tr("This reader cannot be asked whether it polls for cards on its own, or for which "
               "tag type. If it did, it may now have stopped, or look for another type."),
            "protocol=iso14443a auto-polling=on",
        )  # fmt: skip

    async def _before_card_command(self, protocol: int) -> None:
        """There is a card now, so a reader that repeats its tag gets a last chance to be heard."""
        if self.polling.is_on is None:
            if protocol != self._switch.protocol:
                await self._switch.select(protocol)
            await self.polling.listen()
        if self.polling.is_on:
            await self.pause(**(self._state or {"protocol": protocol}))
        elif self.polling.is_on is None:
            with suppress(Unsupported):
                await self._stop_sending()
            self.polling.is_on, self._before_search = False, None

    async def _find_polled_protocol(self) -> int:
        if (protocol := await self.polling.sent_protocol()) is None:
            self._warn()
            return self._likely_protocol()
        return protocol

    def _likely_protocol(self) -> int:
        if output := self.polling.output:
            return polled_output.likely_protocol(output)
        return self._before_search or commands.TYPE_A

    async def _after_work(self) -> None:
        """A reader that may still be polling is left on the tag type that it most likely had."""
        if self._before_search is None:
            return
        protocol, self._before_search = self._likely_protocol(), None
        may_poll = self.polling.is_on is not False and not self.active
        if may_poll and protocol != self._switch.protocol:
            with suppress(TagbenchError):
                await uninterrupted(self._select(protocol))

    async def _select(self, protocol: int) -> None:
        async with self.channel.link.turn():
            await self._switch.select(protocol, wait=0)

    async def _stop_sending(self) -> None:
        await self.channel.call(commands.SetAutoPolling(state=commands.POLLING_OFF))

    async def _start_sending(self, state: PausedState) -> None:
        if "protocol" in state:
            await self._switch.select(state["protocol"])
        await self.channel.call(commands.SetAutoPolling(state=commands.POLLING_ON))
