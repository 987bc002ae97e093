"""`bearingbot ask` from nothing, beside importing Bolt."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

from tests.benchmark.figure import Figure
from tests.running_bot import SENTENCE, environment_with

ASK = (Path(sys.executable).with_name("bearingbot"), "ask", SENTENCE)
IMPORT_BOLT = (sys.executable, "-c", "import slack_bolt.async_app")


def measure(runs):
    pairs = [(_seconds(ASK), _seconds(IMPORT_BOLT)) for _ in range(runs + 1)][1:]  # the first compiles
    ask, bolt = (1000 * statistics.median(column) for column in zip(*pairs, strict=True))
    measured = f"{ask:.0f} ms ({ask / bolt:.2f} ×)"
    return [Figure("`bearingbot ask`, cold", measured, f"{bolt:.0f} ms", "at most 1 ×", ask <= bolt)]


def _seconds(command):
    started = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=environment_with({}))
    return time.perf_counter() - started
