"""The baseline: a bare Bolt app, with Bolt's defaults, that says a slash command's text back."""

import os
import sys

from slack_bolt.async_app import AsyncApp
from slack_sdk.web.async_client import AsyncWebClient


async def echo(ack, command):
    await ack(command["text"])


if __name__ == "__main__":
    client = AsyncWebClient(os.environ["SLACK_BOT_TOKEN"], base_url=os.environ["BEARINGBOT_SLACK_API_URL"])
    app = AsyncApp(client=client, signing_secret=os.environ["SLACK_SIGNING_SECRET"])
    app.command("/bearing")(echo)
    app.start(host="127.0.0.1", port=int(sys.argv[1]))
