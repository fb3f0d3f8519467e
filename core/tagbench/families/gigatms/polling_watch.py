"""What is known of auto polling (2.1.3). Finding it out changes nothing in the reader.

No command asks whether polling is on, and a reader that polls may be silent for any time.

    After                                        Polling is
    connecting, and any silence                  not known
    a frame or a line of text with a card        on
    other bytes, twice or with a tag's UID       on
    other bytes, once                            as before: they may be noise
    the command Auto Polling                     as it was switched
"""

import asyncio
from contextlib import suppress

from tagbench.commands.command import AnyCommand
from tagbench.errors import NoAnswer, TagError, Unsupported
from tagbench.families.gigatms import commands, polled_output, questions
from tagbench.families.gigatms.protocols import PROTOCOL_OF, ProtocolSwitch
from tagbench.link.port import now
from tagbench.reader.events import CardSent, Event

_LISTEN_SECONDS = 0.6
"""Long enough to hear a reader that polls and repeats its tag."""


class PollingWatch:
    def __init__(self, switch: ProtocolSwitch) -> None:
        self._switch, self._channel = switch, switch.channel
        self.is_on: bool | None = None
        self.output = b""
        """What came last that looks like a card."""
        self._connected_at: float | None = now()
        self._heard = asyncio.Event()
        self._channel.events.listeners.append(self._on_event)
        self._channel.on_done.append(self._on_command_done)

    async def listen_once(self) -> None:
        """Like `listen`, but count the time since connecting, and do nothing on later calls."""
        if self._connected_at is not None:
            await self.listen(self._connected_at + _LISTEN_SECONDS - now())
            self._connected_at = None

    async def listen(self, seconds: float = _LISTEN_SECONDS) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(self._heard.wait(), max(seconds, 0))
        self._heard.clear()
        if not self.is_on:
            with suppress(NoAnswer):  # a request ends the link's wait for the rest of a frame
                await self._channel.probe()
            self._channel.output.flush()
        if self.output and not self.is_on and (protocol := await self.sent_protocol()) is not None:
            self.note_on()
            self._switch.protocol = protocol

    async def sent_protocol(self) -> int | None:
        """Return the protocol of the tag whose UID was sent, if that tag still answers."""
        for standard, protocol in PROTOCOL_OF.items():
            with suppress(TagError, Unsupported):
                if polled_output.contains_uid(self.output, await self._switch.get_uid(standard)):
                    return protocol
        return None

    def note_on(self) -> None:
        learned = self._channel.learned
        if self.is_on is None:
            learned.note(questions.POLLING_FOUND, "on")
        if self.output:
            learned.note(questions.POLLING_FORMAT, polled_output.format_of(self.output))
        self.is_on = True

    def _on_event(self, event: Event) -> None:
        if not isinstance(event, CardSent):
            return
        repeated, self.output = event.data == self.output, event.data
        if self.is_on or repeated or polled_output.format_of(event.data) != "binary":
            self.note_on()
            if (protocol := polled_output.named_protocol(event.data)) is not None:
                self._switch.protocol = protocol
                self._channel.learned.note(questions.POLLED_PROTOCOL, protocol)
        self._heard.set()

    def _on_command_done(self, command: AnyCommand) -> None:
        if isinstance(command, commands.SetAutoPolling):
            self.is_on = command.state == commands.POLLING_ON
