"""Pairs each strength with its chemical."""

from bot.language.cues import naming_word
from bot.language.lexing.tokens import Token
from bot.language.rules.cleaners import names_an_unknown
from bot.language.sheet import Fact, Sheet
from bot.query import Chemical


def concentrations(sheet: Sheet) -> None:
    facts: dict[Token, list[Fact]] = {}
    for fact in sheet.facts.get("chemicals", ()):
        if fact.value.name != "water":  # a strength beside it is that of what it carries
            facts.setdefault(fact.token, []).append(fact)
    mentioned = [token for token in sheet.tokens if "chemical" in token.tags and token.claimed]
    for name in mentioned:
        name.claimed = False
    unpaired = []
    for number in sheet.amounts("percent"):
        if word := naming_word(
            number, lambda token: token in facts or ("chemical" in token.tags and token.negated)
        ):
            _pair(sheet, number, word, facts.pop(word, []))
        elif not names_an_unknown(number):
            unpaired.append(number)
    for number in unpaired[:20]:
        if not number.negated and (word := _last_before(number, facts)):
            _pair(sheet, number, word, facts.pop(word))
        elif not mentioned:
            _revise_strength(sheet, number)
    for name in mentioned:
        name.claimed = True


def _pair(sheet: Sheet, number: Token, word: Token, facts: list[Fact]) -> None:
    if len(facts) > 1:
        sheet.note(f"I do not know how the {sheet.typed(number)} divides, so I took it for each chemical.")
    pct = round(sheet.severe_end(number), 12)
    sheet.dismiss(number, word)
    sheet.claims.pop()
    for fact in facts:
        fact.value = Chemical(name=fact.value.name, concentration_pct=pct)
        sheet.infer("concentration_pct", pct, number)


def _last_before(number: Token, facts: dict[Token, list[Fact]]) -> Token | None:
    if number.before.cue or number.after.cue or number.after.text == "of":
        return None
    earlier = [word for word in facts if word.start < number.start and number.sentence - word.sentence <= 2]
    return earlier[-1] if earlier else next(iter(facts)) if len(facts) == 1 else None


def _revise_strength(sheet: Sheet, number: Token) -> None:
    earlier = sheet.earlier.query.chemicals
    if number.negated:
        sheet.dismiss(number)
    elif earlier:
        in_ppm = number.unit is not None and number.unit.name == "ppm"
        open_ones = [chemical for chemical in earlier if chemical.concentration_pct is None]
        alike = [c for c in earlier if c.concentration_pct and (c.concentration_pct < 0.1) == in_ppm]
        candidates = open_ones or alike or list(earlier)
        if len(candidates) == 1:
            pct = round(sheet.severe_end(number), 12)
            sheet.record("chemicals", Chemical(name=candidates[0].name, concentration_pct=pct), number)
            sheet.revises = True
