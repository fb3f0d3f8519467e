"""The `tagbench` command. Exit status: 0 done; 1 failed, refused or different; 2 wrong call."""

import io
import sys
from typing import Any

import click

from tagbench import __version__
from tagbench.cli import config, decode, readers, tags
from tagbench.cli.calling import message
from tagbench.errors import BadInput, NeedsConfirmation, TagbenchError
from tagbench.text import tr


class _Tagbench(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except TagbenchError as error:
            message(str(error))
            if isinstance(error, NeedsConfirmation):
                message(tr("Nothing was written. Add --irreversible if you mean it."))
            ctx.exit(2 if type(error) is BadInput else 1)


@click.group(cls=_Tagbench, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="tagbench")
def main() -> None:
    """Configure and diagnose FEIG, GiS and GIGA-TMS RFID readers. For the window: tagbench-gui."""
    if isinstance(sys.stdout, io.TextIOWrapper):  # a Windows pipe has a narrow code page
        sys.stdout.reconfigure(errors="replace")


for command in (
    *(readers.discover, readers.info, readers.simulate),
    *(tags.inventory, tags.read, tags.write, tags.inspect),
    *(config.config, config.number, decode.decode),
):
    main.add_command(command)
