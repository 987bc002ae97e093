"""The command line. Each command imports what it needs, so that `ask` starts quickly."""

import io
import sys

import typer

from bot import commands
from bot.audit.command import audit
from bot.slack.commands import doctor, serve
from catalogs.loader import CatalogError

app = typer.Typer(
    help="Answers bearing questions from Dodge and Rexnord catalogs. Independent of both makers.",
    no_args_is_help=True,
    add_completion=False,
    # A traceback with its local variables could show a token.
    pretty_exceptions_enable=False,
)
# A question may open with a minus sign.
app.command(context_settings={"ignore_unknown_options": True})(commands.ask)
for command in (commands.chat, audit, commands.explain, commands.catalogs, serve, doctor):
    app.command()(command)


def main() -> None:
    for stream in (sys.stdin, sys.stdout):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app()
    except CatalogError as error:
        sys.exit(f"A catalog file was refused.\n{error}")
