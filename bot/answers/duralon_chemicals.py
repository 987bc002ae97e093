"""Duralon in chemicals."""

from bot.answers.answer import Answer
from bot.answers.chemical_questions import offer_strengths, trade_name_question
from bot.replies.units import listed, sentence
from catalogs.loader import load_catalog
from domain.duralon import temperature_findings
from domain.duralon_chemicals import ROOM_C, DuralonExposure, duralon_findings, look_up_duralon, max_c
from domain.findings import Finding, verdict_of


def _exposures(answer: Answer) -> list[DuralonExposure]:
    query = answer.query
    named = [(chemical.name, chemical.concentration_pct) for chemical in query.chemicals]
    named += [(f"“{name}”", None) for name in query.trade_names]
    return [look_up_duralon(name, pct, bool(query.washdown)) for name, pct in named]


def chemical_findings(answer: Answer) -> list[Finding]:
    return [
        finding
        for exposure in _exposures(answer)
        for finding in duralon_findings(exposure, answer.query.temperature_c)
    ]


def declare_chemicals(answer: Answer) -> None:
    exposures = answer.exposures = _exposures(answer)
    if not exposures:
        return
    units = answer.units
    rows = [
        (
            sentence(
                " ".join(words for words in (row.name, row.band, row.form and f"({row.form})") if words)
            ),
            "No safe temperature" if (limit_c := max_c(row)) is None else units.temperature(limit_c),
        )
        for exposure in exposures
        for row in exposure.rows
    ]
    if rows:
        answer.table(("Chemical", "Duralon, up to"), rows)
        answer.note("Rexnord tested only the fiberglass backing, and offers its table as a guide.")
        if answer.query.temperature_c is None:
            answer.assume(units.temperature(ROOM_C))
    for exposure in exposures:
        if exposure.judged and len({row.max_f for row in exposure.rows}) > 1:
            which = "weakest" if answer.query.washdown and exposure.judged.pct else "worst"
            answer.assume(f"{exposure.name} at its {which} row")
            banded = [row for row in exposure.rows if row.pct]
            if len(banded) > 1 and not answer.options:
                offer_strengths(answer, exposure.name, banded)
    if question := trade_name_question(answer):
        answer.say(question, "ask")
    answer.cite(load_catalog().duralon_chemicals.source)


def answer_duralon_chemicals(answer: Answer) -> None:
    if not answer.query.chemicals:
        answer.ask(["chemicals"], trade_name_question(answer) or "Which chemical, and how strong?")
        return
    exposures = _exposures(answer)
    findings = [*chemical_findings(answer), *temperature_findings(answer.query.temperature_c)]
    verdict, what = verdict_of(findings), listed([exposure.name for exposure in exposures])
    limits_c = [max_c(exposure.judged) for exposure in exposures]
    if verdict == "fail":
        answer.verdict(
            "fail", f"Do not use Duralon in {what}" + (" at that temperature" if all(limits_c) else "")
        )
    elif None in limits_c:
        answer.verdict("caution", f"No data to clear Duralon for {what}")
    else:
        limit = answer.units.temperature(min(limit_c for limit_c in limits_c if limit_c))
        answer.verdict(
            verdict,
            f"Duralon is listed for {what} up to {limit}"
            + (", with a caution" if verdict == "caution" else ""),
        )
    answer.report(findings)
    declare_chemicals(answer)
