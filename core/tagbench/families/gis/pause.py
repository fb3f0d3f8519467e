"""Pauses reader mode, in which a GiS reader may refuse tag and parameter commands.

No command asks for the mode, and a command that the firmware lacks is refused in the same way. A
pause ends by switching reader mode on, so one that follows a refusal is only a trial:

    The reader                                   After the work it is
    was heard, or switched to reader mode        in reader mode again
    takes a refused command once it is paused    in reader mode again
    refuses it when paused too                   in its power-up mode, and the user is told
"""

from collections.abc import Iterable
from contextlib import suppress

from tagbench.commands.command import A, AnyCommand, Command
from tagbench.errors import Malformed, TagError, Unsupported
from tagbench.families.gis import questions
from tagbench.families.gis.commands import general, reader_mode
from tagbench.families.gis.models import Feature
from tagbench.families.gis.output_form import GisOutput
from tagbench.reader.events import CardSent, Event
from tagbench.reader.pause import PausedState, SendingPause
from tagbench.reader.serial_channel import SerialChannel
from tagbench.text import tr

_PARAMETER_READS: tuple[AnyCommand, ...] = (
    reader_mode.ReadParameters(),
    reader_mode.ReadPrefix(),
    reader_mode.ReadSuffix(),
    reader_mode.ReadTermix(),
    reader_mode.ReadPostcode(),
    reader_mode.ReadTiming(),
)


class ReaderModePause(SendingPause):
    def __init__(self, channel: SerialChannel) -> None:
        super().__init__(channel)
        self.in_reader_mode: bool | None = None
        """None until it shows: no command asks for the present mode."""
        self._checked = False
        """Whether parameter commands have been tried since the mode was last set."""
        self._lacks_search = False
        """Whether it has refused the ISO 15693 search in programmer mode too."""
        self.output_form = GisOutput()
        channel.expect_output(self.output_form)
        channel.events.listeners.append(self._on_event)
        channel.on_done.append(self._on_command_done)

    async def pause_if_sending(self) -> None:
        if self.in_reader_mode:
            await self.pause()

    async def call_search(self, command: Command[A], also_refused: AnyCommand | None = None) -> A:
        """Send an ISO 15693 search, which every model should have. A refusal suggests reader mode.

        Raise TagError if the reader refuses it in programmer mode too.
        """
        try:
            if self._can_pause and not self._lacks_search:
                with suppress(Unsupported):
                    return await self.channel.call(command)
                refused = [command, *([also_refused] if also_refused else [])]
                if not await self._takes_any(_PARAMETER_READS[:1]):
                    refused.append(_PARAMETER_READS[0])
                await self._pause_on_trial(refused)
                self._lacks_search = not await self._takes_any([command])
            return await self.channel.call(command)
        except Unsupported as error:
            raise TagError(error.what, error.advice) from error

    async def read_parameter(self, command: Command[A]) -> A:
        """Send a parameter command, which the firmware may lack. Pause only if all are refused."""
        try:
            return await self.channel.call(command)
        except Unsupported:
            if not await self._pause_if_refusing():
                raise
        return await self.channel.call(command)

    async def pause_if_unnoticed(self) -> bool:
        """Return True if the reader turns out to be in reader mode, and has now been paused.

        Its refusal can have the code of "no tag", so this asks with commands that need no tag.
        """
        if self.in_reader_mode is not None or self._checked:
            return False
        paused = await self._pause_if_refusing()
        self._checked = True
        return paused

    @property
    def _can_pause(self) -> bool:
        return not self.active and Feature.READER_MODE in self.channel.features

    async def _pause_if_refusing(self) -> bool:
        if not self._can_pause or await self._takes_parameter_commands():
            return False
        self.output_form.withholds_settings = True
        if not await self._pause_on_trial(_PARAMETER_READS):
            return False
        self.channel.learned.note(questions.READER_MODE_REFUSES, True)
        return True

    async def _pause_on_trial(self, refused: Iterable[AnyCommand]) -> bool:
        """Pause, and return whether the reader has shown that it was in reader mode."""
        was_heard = self.in_reader_mode
        await self.pause()
        if was_heard or await self._takes_any(refused):
            return True
        power_up = None
        with suppress(Unsupported, Malformed):
            power_up = (await self.channel.call(general.GetPowerUpMode())).mode
        if power_up != general.POWER_UP | general.READER_MODE:
            self.forget()
        self.warn_of_change(
            tr("This reader cannot be asked whether it is in reader mode, and may have left or "
               "entered it now."),
            "operating-mode=reader",
        )  # fmt: skip
        return False

    async def _takes_parameter_commands(self) -> bool:
        takes = await self._takes_any(_PARAMETER_READS)
        if takes and self.channel.learned.get(questions.READER_MODE_REFUSES):
            self.in_reader_mode = False
        return takes

    async def _takes_any(self, commands: Iterable[AnyCommand]) -> bool:
        for command in commands:
            with suppress(Unsupported):
                with suppress(Malformed, TagError):  # a short answer, or no tag, is no refusal
                    await self.channel.call(command)
                return True
        return False

    async def _stop_sending(self) -> None:
        await self.channel.call(general.SetMode(mode=general.PROGRAMMER_MODE))

    async def _start_sending(self, state: PausedState) -> None:
        await self.channel.call(general.SetMode(mode=general.READER_MODE))

    def _on_event(self, event: Event) -> None:
        """Bytes that are no text may be noise, unless the reader's settings call for them."""
        if not isinstance(event, CardSent) or Feature.READER_MODE not in self.channel.features:
            return
        if event.data.isascii() or self.output_form.matches(event.data):
            self.in_reader_mode = True

    def _on_command_done(self, command: AnyCommand) -> None:
        if isinstance(command, general.SetMode) and command.mode < general.POWER_UP:
            is_known = command.mode != general.AS_AT_POWER_UP
            self.in_reader_mode = command.mode == general.READER_MODE if is_known else None
            self._checked = False
