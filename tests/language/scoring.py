"""Scores the bot on files of labelled conversations: `./run python -m tests.language.scoring FILE...`."""

import json
import math
import sys
from pathlib import Path
from typing import NamedTuple

from bot.replies.as_json import answer_json
from tests.asking import converse

CORPUS = Path(__file__).with_name("corpus")


class Outcome(NamedTuple):
    case: dict
    answer: dict
    faults: list[str]
    silent: bool  # a value is wrong or missing, and the reply neither asks nor lists anything as unread


def cases(path):
    return [json.loads(line) for line in Path(path).read_text(encoding="utf-8").splitlines() if line.strip()]


def same(got, expected):
    if isinstance(expected, list):
        by_name = {chemical["name"]: chemical["concentration_pct"] for chemical in got or ()}
        return len(by_name) == len(expected) and all(
            c["name"] in by_name and same(by_name[c["name"]], c.get("concentration_pct")) for c in expected
        )
    if isinstance(got, int | float) and isinstance(expected, int | float):
        return math.isclose(got, expected, rel_tol=1e-3, abs_tol=1e-9)
    return got == expected


def outcome(case):
    turn = converse(case["messages"])
    answer = answer_json(turn.answer, turn.reply)
    free, got, expected = case.get("free", ()), answer["query"], case["query"]
    keys = () if "*" in free else sorted((got.keys() | expected.keys()) - set(free))
    faults = [
        f"{key}: {got.get(key)} for {expected.get(key)}"
        for key in keys
        if not same(got.get(key), expected.get(key))
    ]
    # Numbers set aside as "line 3" are no excuse: only a leftover that the reply warns of counts.
    silent = bool(faults) and answer["status"] == "answered" and not turn.answer.unread
    if case.get("status", answer["status"]) != answer["status"]:
        faults.append(f"status: {answer['status']} for {case['status']}")
        silent |= answer["status"] == "answered" and not turn.answer.unread
    return Outcome(case, answer, faults, silent)


def main(paths):
    for path in paths:
        outcomes = [outcome(case) for case in cases(path)]
        for result in outcomes:
            if result.faults:
                print(
                    "SILENT" if result.silent else "miss  ",
                    json.dumps(result.case["messages"], ensure_ascii=False),
                )
                print("      ", "; ".join(result.faults), "|", result.answer["text"].splitlines()[0][:110])
        exact = sum(not result.faults for result in outcomes)
        silent = sum(result.silent for result in outcomes)
        print(
            f"{Path(path).name}: {exact} of {len(outcomes)} exact ({exact / len(outcomes):.1%}), "
            f"{silent} silently wrong"
        )


if __name__ == "__main__":
    main(sys.argv[1:] or sorted(CORPUS.glob("*.jsonl")))
