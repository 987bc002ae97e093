"""A reply for a person at a terminal."""

import sys

from bot.replies.model import Heading, Note, Reply, Table, Verdict
from bot.replies.text import options_text, part_text, plain_text

_STYLES: dict[type, str] = {Verdict: "bold", Heading: "bold", Note: "dim"}
# Echoed text must not drive the terminal.
_CONTROLS = dict.fromkeys((*range(10), *range(11, 32), *range(127, 160)))


def print_reply(reply: Reply) -> None:
    if not sys.stdout.isatty():
        print(plain_text(reply).translate(_CONTROLS))
        return
    from rich.console import Console

    console = Console(markup=False, highlight=False, emoji=False)
    for part in reply.parts:
        if text := part_text(part).translate(_CONTROLS):
            console.print(f"\n{text}\n" if isinstance(part, Table) else text, style=_STYLES.get(type(part)))
    if reply.options:
        console.print(options_text(reply).translate(_CONTROLS))
