"""From the facts that the rules found to one value for each key. Two values for one key make a question."""

import math
import re
from itertools import takewhile, zip_longest

from bot.language.asking import asking_sentences
from bot.language.cues import earlier_in_sentence, nearest
from bot.language.rules.parts import values_of_part
from bot.language.sheet import Fact, Sheet, Values
from bot.query import UNIT_KEYS, Chemical, Query
from domain.units import DAYS_PER_YEAR

_LISTS = ("topics", "symptoms", "dimensions", "trade_names")
_FIRST_OF_SEVERAL = {"family": "other_families", "ring": "other_rings", "fastener": "other_fasteners"}
_FIRST_WINS = (
    "foreign_part",
    "series",
    "locking",
    "grease",
    "units",
    "observed_life_h",
    "observed_life_days",
)
_KINDS_OF_CHEMICAL = {"glycol"}  # said loosely, before or after the full name
_MOST_CHOICES = 4
_MOST_LISTED = 12
_NAMES = {
    "rpm": "shaft speed",
    "radial_n": "radial load",
    "thrust_n": "thrust",
    "shaft_mm": "shaft size",
    "life_h": "life target",
    "power_kw": "power",
    "housing": "housing style",
}


def settle(sheet: Sheet) -> Values:
    values: Values = {}
    for key, facts in sheet.facts.items():
        if key not in Query.model_fields or key == "part_name" or not facts:
            continue
        if key in _LISTS:
            values[key] = tuple(sheet.every(key)[:_MOST_LISTED])
        elif key == "duty_cycle":
            values[key] = tuple(fact.value for fact in facts)
        elif key in ("measurements_mm", "other_fastener_sizes"):
            values[key] = dict(fact.value for fact in facts)
        elif key == "chemicals":
            values[key] = _chemicals(sheet, facts)
        else:
            values |= _one_value(sheet, key, facts)
    if sheet.has("part_name"):
        _apply_part(sheet, values)
    for fact in sheet.facts.get("shaft_error_mm", ())[:1]:
        if nominal_mm := values.get("shaft_mm") or sheet.earlier.query.shaft_mm:
            values.setdefault("measured_shaft_mm", nominal_mm + fact.value)
        else:
            sheet.unused.append(fact.token)
    if "measured_shaft_mm" in values and not any(map(sheet.known, ("shaft_mm", "part_name", "ring"))):
        values["shaft_mm"] = values["measured_shaft_mm"]
    return values


def life_in_hours(sheet: Sheet, values: Values) -> Values:
    """Years are hours only once the hours a day are known."""
    years, hours_per_day = values.get("life_years"), values.get("hours_per_day")
    if not (years and hours_per_day) or sheet.has("life_h"):
        return {}
    days = values.get("days_per_week") or 7
    life_h = years * DAYS_PER_YEAR * hours_per_day * days / 7
    if sheet.has("life_years", "hours_per_day", "days_per_week") and math.isfinite(life_h):
        sheet.note(f"{years:g} years at {hours_per_day:g} h a day, {days:g} days a week, is {life_h:,.0f} h.")
        return {"life_h": life_h}
    return {}


def _chemicals(sheet: Sheet, facts: list[Fact]) -> tuple[Chemical, ...]:
    """Of two strengths of one chemical, a correction or else the stronger counts."""
    by_name: dict[str, Fact] = {}
    for fact, following in zip_longest(facts, facts[1:]):
        if following and following.value.name != fact.value.name and _takes_back(sheet, fact, following):
            continue
        held = by_name.setdefault(fact.value.name, fact)
        old, new = held.value.concentration_pct, fact.value.concentration_pct
        if new is not None and (
            old is None or (new > old and not _is_former(fact)) or _corrects(sheet, fact)
        ):
            by_name[fact.value.name] = fact
        if old is not None and new not in (None, old):
            taken = by_name[fact.value.name].value
            sheet.note(f"Of the two strengths of {taken.name} I took {taken.concentration_pct:g}%.")
    for kind in _KINDS_OF_CHEMICAL & by_name.keys():
        if any(name.endswith(f" {kind}") for name in by_name):
            del by_name[kind]
    sheet.unused += [fact.token for fact in list(by_name.values())[_MOST_LISTED:]]
    return tuple(fact.value for fact in by_name.values())[:_MOST_LISTED]


def _takes_back(sheet: Sheet, chemical: Fact, following: Fact) -> bool:
    """As in "bleach, I mean PAA". Any hint of a list keeps both."""
    between = list(
        takewhile(lambda word: word is not chemical.token, earlier_in_sentence(following.token, 8))
    )
    if (
        chemical.token is following.token
        or sheet.says("talk.adding")
        or any(w.text == "and" for w in between)
    ):
        return False
    word = nearest(between, "correction")
    return word is not None and (_is_former(chemical) or word.text not in ("now", "really"))


def _distinct(sheet: Sheet, facts: list[Fact]) -> list[Fact]:
    """Without repeats, and without what a later value corrects."""
    kept: list[Fact] = []
    for fact in facts:
        if any(_same(fact, other) for other in kept):
            continue
        if kept and (
            _is_former(kept[-1]) or (_corrects(sheet, fact) and not nearest(fact.token.ahead(2), "formerly"))
        ):
            sheet.asides.append(sheet.typed(kept.pop().token))
        if len(kept) < _MOST_CHOICES and not (kept and _is_former(fact)):
            kept.append(fact)
        else:
            sheet.unused.append(fact.token)
    return kept


def _same(fact: Fact, other: Fact) -> bool:
    if isinstance(fact.value, float) and isinstance(other.value, float):
        converted = fact.token.unit is not other.token.unit
        return math.isclose(fact.value, other.value, rel_tol=0.02 if converted else 1e-3)
    return bool(fact.value == other.value)


def _corrects(sheet: Sheet, fact: Fact) -> bool:
    lead = list(earlier_in_sentence(fact.token, 5))
    if nearest(lead, "correction"):
        return True
    target = next((word for word in lead[:2] if word.text not in ("a", "an", "the")), None)
    return target is not None and target.text == "to" and sheet.says("talk.change")


def _is_former(fact: Fact) -> bool:
    token = fact.token
    marked = nearest(token.behind(3), "former") or nearest(token.ahead(2), "formerly")
    return bool(marked) or any(word.text in ("old", "old 1") for word in token.behind(5))


def _in_question(sheet: Sheet, facts: list[Fact]) -> list[Fact]:
    """Of units named in the story and in the question, the one in the question."""
    if len(facts) < 2 or sheet.says("topic.compare", "topic.replace"):
        return facts
    asking = asking_sentences(sheet)
    asked = [fact for fact in facts if fact.token.sentence in asking]
    if asked:
        told = {fact.value for fact in asked}
        sheet.asides += [sheet.typed(fact.token) for fact in facts if fact.value not in told]
    return asked or facts


def _one_value(sheet: Sheet, key: str, facts: list[Fact]) -> Values:
    first, *others = _distinct(sheet, _in_question(sheet, facts) if key in UNIT_KEYS else facts)
    if not others or key in _FIRST_WINS:
        return {key: first.value}
    if key in _FIRST_OF_SEVERAL:
        return {key: first.value, _FIRST_OF_SEVERAL[key]: tuple(fact.value for fact in others)}
    if key == "housing":  # the life does not depend on it
        sheet.note(f"Left the housing style open, since you named {len(others) + 1}.")
        sheet.unused += [fact.token for fact in (first, *others)]
        return {}
    options = [(sheet.typed(fact.token), {key: fact.value}) for fact in (first, *others)]
    name = _NAMES.get(key) or re.sub(r"_(mm|deg|pct|n|h|c|m_s)$", "", key).replace("_", " ")
    sheet.ask((key,), f"Which is the {name}: {' or '.join(label for label, _ in options)}?", *options)
    return {}


def _apply_part(sheet: Sheet, values: Values) -> None:
    """A name says more than the words beside it. Words that disagree with it are asked about or reported."""
    first, *others = _distinct(sheet, sheet.facts["part_name"])
    named = values_of_part(first.value)
    topics = values.get("topics", ())
    has_duty = sheet.has("rpm", "radial_n", "power_kw")
    if (
        not has_duty
        and not topics
        and sheet.has("shaft_mm", "ring")
        and not sheet.has("chemicals", "fastener")
    ):
        topics = values["topics"] = ("part",)  # "is a P2B-SCED-204 a 20 mm bearing?"
    for other in others:
        _second_part(sheet, named, values, other)
    said = {key: values.pop(key) for key in named if key in values and values[key] != named[key]}
    if "family" in said:
        said_families = (said.pop("family"), *values.pop("other_families", ()))
        # "E-Z KLEEN" is also the brand of its GT and sleeve units.
        if rivals := [family for family in said_families if not named["family"].startswith(family)]:
            values["other_families"] = tuple(rivals)
            if sheet.says("talk.change"):
                topics = values["topics"] = tuple(dict.fromkeys((*topics, "replace")))
    if "shaft_mm" in said and abs(said["shaft_mm"] - named["shaft_mm"]) > 0.1 and has_duty:
        typed = sheet.typed(sheet.facts["shaft_mm"][0].token)
        instead = {"part_name": None, "ring": None, "shaft_mm": said["shaft_mm"]}
        question = f"{first.value} is not for a {typed} shaft. Which is right?"
        sheet.ask(("shaft_mm",), question, (first.value, {}), (f"{typed} shaft", instead))
    elif "ring" in said and "part" not in topics:
        sheet.note(f"{first.value} is ring {named['ring']}, not {said['ring']}.")
    for key in said.keys() & {"ring", "housing", "housing_material"}:
        sheet.unused.append(sheet.facts[key][0].token)
    if named.get("family") == "uc" and values.get("housing_material") in ("stainless", "polymer"):
        values["topics"] = tuple(dict.fromkeys((*topics, "replace")))
    if named.get("family") == "uc" and "part" in topics and "shaft_mm" not in named:
        values.pop("shaft_mm", None)  # "is a UCP208 a 1-1/2 in bore?" asks; it does not state
    values |= named


def _second_part(sheet: Sheet, named: Values, values: Values, other: Fact) -> None:
    """Two names can be rated side by side where they differ only in ring, or only in family."""
    rival = values_of_part(other.value)
    if (
        rival.get("family") == named.get("family") == "uc"
        and rival["ring"] != named["ring"]
        and rival["housing"] == named["housing"]
        and "shaft_mm" not in named
    ):
        values["other_rings"] = (*values.get("other_rings", ()), rival["ring"])
    elif rival.get("family") not in (None, named.get("family")) and rival.get("ring") == named.get("ring"):
        values["other_families"] = (*values.get("other_families", ()), rival["family"])
    else:
        sheet.unused.append(other.token)
