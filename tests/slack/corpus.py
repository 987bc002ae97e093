"""The language corpus, as lists of messages."""

import json
from pathlib import Path


def conversations():
    for path in sorted((Path(__file__).parents[1] / "language" / "corpus").glob("*.jsonl")):
        for line in filter(None, path.read_text(encoding="utf-8").splitlines()):
            yield json.loads(line)["messages"]
