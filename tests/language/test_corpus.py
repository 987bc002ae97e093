"""Every model-labelled conversation is read exactly, but for the labels that the bot departs from."""

import re

import pytest

from tests.language.scoring import CORPUS, cases, outcome

# Words from a conversation, and why its label is not met. The labels stay as they were written.
DEPARTURES = {
    "70% isopropyl alcohol about": "the chart's name for it is isopropanol",
    "(?i)UCT ?21[3-8]": "Dodge's UC take-ups end at ring 212",
    "is P2B-SCED-208 the same": "a 2-1/2 in shaft is listed in medium duty only",
    "P2B-SCMED-(215|307)": "these shafts are listed in normal duty only",
    "How tight for the clamp screw on P2B-DLEZ-107-SHCR": "the catalog does not give a ring's screw size",
    "and with 650": "it could be the speed or the load, so the bot asks",
    "fan 1 900 rpm": "it could be fan number 1, so the bot asks",
    "weight of a 701-00032-080": "the name does not give the outer diameter",
}


def departs(case):
    return any(re.search(words, text) for words in DEPARTURES for text in case["messages"])


@pytest.mark.parametrize("path", sorted(CORPUS.glob("*.jsonl")), ids=lambda path: path.stem)
def test_a_batch_is_read_exactly(path):
    results = [outcome(case) for case in cases(path)]
    misread = {
        " | ".join(result.case["messages"]): result.faults
        for result in results
        if bool(result.faults) != departs(result.case)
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


def test_the_messages_written_to_trip_it_get_no_worse():
    """A ratchet: tighten these when a change improves them."""
    results = [outcome(case) for path in CORPUS.with_name("tricky").glob("*.jsonl") for case in cases(path)]
    assert sum(not result.faults for result in results) >= 770
    assert sum(result.silent for result in results) <= 60
