"""The command line. Each command imports what it needs, so that `ask` starts quickly."""

import gc
import io
import sys

import typer

from bot import commands
from bot.audit.command import audit
from bot.slack.commands import doctor, serve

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
    # Collecting garbage, while loading and again at exit, is a quarter of the time of one question.
    one_question = sys.argv[1:2] == ["ask"] and "--stdin" not in sys.argv
    if one_question:
        gc.disable()
    from catalogs.loader import CatalogError

    for stream in (sys.stdin, sys.stdout):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app()
    except CatalogError as error:
        sys.exit(f"A catalog file was refused.\n{error}")
    finally:
        if one_question:
            gc.freeze()
