"""What the bot asks about a chemical: its ingredients, its name or its strength."""

from collections.abc import Sequence

from bot.answers.answer import Answer
from bot.query import Chemical
from bot.replies.units import listed
from catalogs.chemicals import ChemicalRow
from domain.chemicals import (
    Exposure,
)


def trade_name_question(answer: Answer) -> str | None:
    if not answer.query.trade_names:
        return None
    return (
        f"What is in {listed([f'“{name}”' for name in answer.query.trade_names])}? Its safety data "
        "sheet lists the ingredients, in section 3."
    )


def offer_bleach(answer: Answer, chlorine: Exposure) -> None:
    """In a plant "chlorine" is as often bleach as the gas, and only bleach is on the chart."""
    answer.say("By chlorine, do you mean bleach (sodium hypochlorite)?", "ask")
    answer.invited.append("chemicals")
    bleach = _with_chemical(answer, "chlorine", "sodium hypochlorite", chlorine.concentration_pct)
    answer.options.append(answer.option("Yes, bleach", chemicals=bleach))


def _with_chemical(answer: Answer, old: str, new: str, pct: float | None) -> tuple[Chemical, ...]:
    return tuple(
        Chemical(name=new, concentration_pct=pct) if chemical.name == old else chemical
        for chemical in answer.query.chemicals
    )


def offer_strengths(answer: Answer, name: str, rows: Sequence[ChemicalRow]) -> None:
    answer.say(f"How strong is the {name}?", "ask")
    answer.invited.append("chemicals")
    for row in rows:
        assert row.pct
        low, high = row.pct
        # A boundary belongs to the stronger band.
        pct = high if low == high or row is rows[-1] else high - 1
        band = (
            f"Up to {pct:g}%"
            if low == high
            else (row.band or "").replace("<", "Under ").replace(">", "Over ")
        )
        answer.options.append(answer.option(band, chemicals=_with_chemical(answer, name, name, pct)))
