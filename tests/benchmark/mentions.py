"""A steady flood of mentions, each delivered as both of its events and answered in its own thread."""

import asyncio
import statistics
import time
from collections import Counter

from tests.benchmark.figure import Figure
from tests.benchmark.questions import varied_questions
from tests.running_bot import BotProcess
from tests.standin import Person, StandIn

PER_SECOND = 10 * 30_000 / 3600  # ten times Slack's cap
CHANNELS = 50
ACK_SECONDS = 3
CATCH_UP_SECONDS = 5  # longer, and it was falling behind rather than holding the rate


async def measure(folder, database, url, seconds):
    async with StandIn() as slack:
        slack.joined |= {f"C{number}" for number in range(CHANNELS)}
        async with BotProcess({**slack.environment, "BEARINGBOT_DATABASE_URL": url}, folder, "--http") as bot:
            slack.request_url = f"{bot.url}/slack/events"
            asked, late_acks = await _flood(slack, round(seconds * PER_SECOND))
            await bot.terminate()  # which finishes the backlog
    posts = [(call.arguments.get("thread_ts"), call.at) for call in slack.calls_to("chat.postMessage")]
    answers = Counter(message.thread for message in slack.from_bot() if "log reference" not in message.text)
    lost, repeats = len(asked.keys() - answers.keys()), answers.total() - len(answers)
    waits = [at - asked[thread] for thread, at in posts if thread in asked]
    return [
        Figure(
            f"Mentions, {PER_SECOND:.0f} a second for {seconds} s, {database}",
            f"{len(asked):,} sent, {lost} lost, {repeats} repeated, {late_acks} acknowledged late; "
            f"answered in {1000 * statistics.median(waits):.0f} ms (median), {max(waits):.2f} s (slowest)",
            "–",
            "held, none lost",
            not (lost or repeats or late_acks) and max(waits) <= CATCH_UP_SECONDS,
        )
    ]


async def _flood(slack, count):
    """When each thread's question was sent, and how many events Slack would have had to send again."""
    asked, deliveries, started = {}, [], time.monotonic()

    async def is_late(event):
        sent = time.monotonic()
        return (await slack.send(event)).status != 200 or time.monotonic() - sent > ACK_SECONDS

    for number, text in enumerate(varied_questions(count)):
        await asyncio.sleep(started + number / PER_SECOND - time.monotonic())
        person = Person(slack, f"U{number % 200}")
        events = person.write(f"@bearingbot {text}", f"C{number % CHANNELS}")
        asked[person.last_said.ts] = time.monotonic()
        deliveries += [asyncio.create_task(is_late(event)) for event in events]
    return asked, sum(each is not False for each in await asyncio.gather(*deliveries, return_exceptions=True))
