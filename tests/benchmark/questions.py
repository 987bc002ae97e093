"""The questions that the benchmark asks."""

import random
import re

from tests.slack.corpus import conversations

_SPEED_OR_LOAD = re.compile(r"(?<![\d.,])\d{3,4}(?= ?(?:rpm|lbs?\b|N\b))", re.IGNORECASE)


def varied_questions(count, seed=1):
    """The corpus's opening messages, shuffled, with speeds and loads moved so that few are asked twice."""
    chance = random.Random(seed)
    openings = [messages[0] for messages in conversations() if messages[0].strip()]

    def moved(number):
        return str(round(int(number[0]) * chance.uniform(0.8, 1.2)))

    return [_SPEED_OR_LOAD.sub(moved, text) for text in chance.choices(openings, k=count)]
