"""A message that is written already and only has to arrive."""

from bot.replies.blocks.kit import Message
from bot.slack.delivery import deliver
from bot.slack.inbox import Job
from bot.slack.services import Services
from bot.slack.state import Place


class Notice(Job):
    kind = "notice"

    place: Place
    message: Message

    async def run(self, services: Services) -> None:
        await deliver(services.api, self.place, self.message)
