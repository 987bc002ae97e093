"""Every model-labelled conversation is read exactly, but for the labels that the bot departs from."""

import pytest

from tests.language.scoring import CORPUS, cases, outcome

# The opening words of a conversation, and why its label is not met. The labels stay as they were written.
DEPARTURES = {
    "We wipe down with 70% isopropyl alcohol": "the chart's name for it is isopropanol",
    "*UCT215* dims": "Dodge's UC take-ups end at ring 212",
    "weight of a 701-00032-080": "the name does not give the outer diameter",
}


@pytest.mark.parametrize("path", sorted(CORPUS.glob("*.jsonl")), ids=lambda path: path.stem)
def test_a_batch_is_read_exactly(path):
    results = [outcome(case) for case in cases(path)]
    misread = {
        " | ".join(result.case["messages"]): result.faults
        for result in results
        if bool(result.faults) != result.case["messages"][0].startswith(tuple(DEPARTURES))
    }
    assert results
    assert misread == {}


def test_the_scorer_tells_a_silent_misreading_from_one_that_is_flagged():
    label = {"query": {"ring": 208, "rpm": 1750, "radial_n": 5000}}
    assert not outcome({"messages": ["208 at 1750 rpm, 5 kN"], **label}).faults
    assert outcome({"messages": ["208 at 1750 rpm, 4 kN"], **label}).silent
    asked = outcome({"messages": ["208 at 1750 rpm"], **label})
    assert asked.faults
    assert not asked.silent
