"""What the workbook and the summary say of one row, taken from its answer."""

import math
from typing import Literal, NamedTuple

from bot.answers.answer import Answer
from bot.answers.ball import rank
from bot.answers.conditions import duty_of, wanted_of
from bot.answers.echo import read_as
from bot.answers.unit_words import full_name, main_fault
from bot.assistant import answer_query
from bot.audit.better_unit import better_unit
from bot.audit.cells import quoted
from bot.audit.greasing import Greasing, greasing_of
from bot.audit.rows import RowReading
from bot.replies.fitting_data import tightenings
from bot.replies.model import Line, Verdict
from bot.replies.units import listed, sentence
from catalogs.loader import DURALON_FAMILY, SLEEVE_FAMILY, load_catalog
from domain.duralon import Bushing
from domain.rating import Rating
from domain.selection import is_offered
from domain.sleeves import SleeveRating

Fitted = Rating | SleeveRating | Bushing | None
Outcome = Literal["Fail", "Caution", "Not checked", "OK"]
WORST_FIRST: tuple[Outcome, ...] = ("Fail", "Caution", "Not checked", "OK")


class Result(NamedTuple):
    name: str
    read_as: str
    outcome: Outcome
    finding: str
    unit: str = ""
    fault: str = ""  # the finding in two or three words
    life: float | str = ""  # hours, where it is a number
    margin: float = math.inf  # the life over its target, for ranking; zero where it cannot run at all
    better_unit: str = ""
    torque: str = ""
    greasing: Greasing = Greasing()
    notes: str = ""
    has_unread: bool = False


def result_of(row: RowReading, answer: Answer) -> Result:
    fitted = None if row.reading.doubts or answer.status == "out_of_scope" else _fitted(answer)
    outcome, finding, fault = _judgement(answer, fitted)
    doubts = [*_open_identity(answer, fitted), *row.cautions]
    if outcome == "OK" and doubts:
        outcome, finding, fault = "Caution", " ".join(doubts), "read its finding"
    elif outcome != "Not checked":
        finding = " ".join((finding, *doubts)).strip()
    life, margin = _life(answer, fitted)
    fittable = fitted if isinstance(fitted, Rating | SleeveRating) else None
    return Result(
        name=row.name,
        read_as=read_as(answer.query, answer.units),
        outcome=outcome,
        finding=finding,
        unit=_unit_words(answer, fitted),
        fault=fault,
        life=life,
        margin=margin,
        better_unit=better_unit(answer, fitted),
        torque=_torque(answer, fittable) if fittable else "",
        greasing=greasing_of(answer, fitted),
        notes=_notes(answer, row),
        has_unread=bool(answer.unread) and outcome != "Not checked",
    )


def _fitted(answer: Answer) -> Fitted:
    """The unit that the row is about, even where there is too little to work out its life."""
    if answer.bushings or answer.bearings:
        return answer.bushings[0] if answer.bushings else answer.bearings[0]
    if answer.query.family in (DURALON_FAMILY, SLEEVE_FAMILY) or answer.status != "answered":
        return None
    scratch = Answer(answer.query, answer.units)
    wanted = wanted_of(scratch)
    if wanted.is_sized and is_offered(wanted):
        return rank(scratch, wanted, duty_of(scratch)[0])[0]
    return None


def _judgement(answer: Answer, fitted: Fitted) -> tuple[Outcome, str, str]:
    verdicts = [part for part in answer.body if isinstance(part, Verdict)]
    findings = fitted.findings if fitted else ()
    fault = main_fault(findings) or ""

    def worded(severity: str) -> list[str]:
        return [answer.units.say(finding.phrase) for finding in findings if finding.severity == severity]

    if failures := worded("fail"):
        return "Fail", " ".join(failures), fault
    cautions = list(
        dict.fromkeys((*worded("caution"), *(f.text for f in answer.findings if f.severity == "caution")))
    )
    if not _is_rated(fitted):
        if answer.questions:
            reason = " ".join(answer.questions)
        elif fitted:
            reason = "The row gives no speed and load, so I could not work out its life."
        else:
            reason = f"{verdicts[0].text}." if verdicts else "The row gives too little to check."
        failed = next((f"{verdict.text}." for verdict in verdicts if verdict.tone == "fail"), None)
        if failed and fitted:
            return "Fail", failed, "overloaded"
        return "Not checked", " ".join((reason, *cautions)), ""
    # Such as thrust on a bushing, which the answer says in its own words.
    cautions += [
        p.text
        for p in answer.body
        if isinstance(p, Line)
        and p.tone == "caution"
        and p.text not in cautions
        and not isinstance(fitted, Rating)
    ]
    cautions += answer.questions
    return ("Caution", " ".join(cautions), fault or "see its finding") if cautions else ("OK", "", "")


def _is_rated(fitted: Fitted) -> bool:
    if isinstance(fitted, Rating):
        return fitted.loading is not None
    if isinstance(fitted, SleeveRating):
        return fitted.load_n is not None and fitted.allowable_n is not None
    return fitted is not None and fitted.pressure_mpa is not None


def _is_open(answer: Answer) -> bool:
    """The row gives a size, but not which family is fitted."""
    return not (answer.query.family or answer.query.part_name)


def _open_identity(answer: Answer, fitted: Fitted) -> list[str]:
    """The answer is about the best unit that fits the row, and the one in the plant may be a worse one."""
    query = answer.query
    if not isinstance(fitted, Rating) or fitted.verdict == "fail" or not (query.ring or query.shaft_mm):
        return []
    others = [r for r in answer.bearings[1:] if isinstance(r, Rating)]
    if query.ring is None and query.part_name is None:
        smaller = answer_query(query.changed(ring=fitted.unit.ring.size - 1)).bearings
        others += [r for r in smaller if isinstance(r, Rating) and r.loading]
    worse = [
        f"{r.unit.name} ({main_fault(r.findings)})"
        for r in others
        if r.verdict == "fail" or (r.has("short_life") and not fitted.has("short_life"))
    ]
    doubts = []
    if worse:
        doubts.append(
            f"Check which unit is fitted: this duty is too much for {listed(list(dict.fromkeys(worse)))}."
        )
    if query.housing_material is None:
        doubts += [
            f"Check the housing. {f.text}"
            for f in answer.findings
            if (f.code, f.severity) == ("chemical_attack", "info")
        ]
    return doubts


def _unit_words(answer: Answer, fitted: Fitted) -> str:
    if isinstance(fitted, Rating):
        return sentence(full_name(fitted.unit)) + (" (assumed)" if _is_open(answer) else "")
    if isinstance(fitted, SleeveRating):
        return f"{load_catalog().sleeves.name} {fitted.ring.size}"
    if fitted:
        size = f"Duralon {answer.units.length(fitted.bore_mm)} × {answer.units.length(fitted.length_mm)}"
        return size + (" (length assumed)" if answer.query.length_mm is None else "")
    return ""


def _life(answer: Answer, fitted: Fitted) -> tuple[float | str, float]:
    failed = 0.0 if fitted and fitted.verdict == "fail" else math.inf
    if isinstance(fitted, Bushing) and fitted.life:
        about = "At least" if fitted.life.at_least else "About"
        return f"{about} {answer.units.cycles(fitted.life.cycles)}, estimated", failed
    if not isinstance(fitted, Rating) and _is_rated(fitted):
        return "None: rated by load", failed
    if not isinstance(fitted, Rating) or fitted.life_h is None:
        return "", failed
    if fitted.has("over_speed"):
        return "Not rated", 0.0
    attacked = fitted.resistance.grade == "D"
    return float(f"{fitted.life_h:.3g}"), 0.0 if attacked else fitted.life_h / fitted.duty.target_h


def _torque(answer: Answer, fitted: Rating | SleeveRating) -> str:
    lines = list(map(str, tightenings(answer, fitted)))
    if lines and isinstance(fitted, Rating) and _is_open(answer):
        lines.insert(0, f"Only if it is {fitted.unit.family.name}.")
    return " ".join(lines)


def _notes(answer: Answer, row: RowReading) -> str:
    notes = [f"Not used: {listed([quoted(text) for text in answer.unread[:8]])}."] if answer.unread else []
    notes += [note for note in answer.reading_notes if note not in row.cautions]
    notes += answer.part.caveats if answer.part else ()
    notes += [finding.text for finding in answer.findings if finding.code in ("corrected_value", "estimate")]
    if answer.assumed:
        notes.append(f"Assumed: {'; '.join(answer.assumed)}.")
    return " ".join(dict.fromkeys(notes))
