"""A strict stand-in for Slack on loopback: its Web API, Socket Mode, signed requests, and people using it.

It is written from Slack's documentation and shares no code with the bot.
"""

from tests.standin.people import Person
from tests.standin.server import StandIn
from tests.standin.workspace import APP_TOKEN, BOT, BOT_TOKEN, GENERAL, NOT_JOINED, ONCALL, SIGNING_SECRET

__all__ = [
    "APP_TOKEN",
    "BOT",
    "BOT_TOKEN",
    "GENERAL",
    "NOT_JOINED",
    "ONCALL",
    "SIGNING_SECRET",
    "Person",
    "StandIn",
]
