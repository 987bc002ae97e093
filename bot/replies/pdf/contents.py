"""What goes on the sheet, in the parts of a reply."""

from collections.abc import Iterator
from dataclasses import dataclass

from bot.answers.answer import Answer
from bot.answers.comparison import life_chart
from bot.answers.echo import field_phrases
from bot.answers.shaft_fit import limits_words
from bot.answers.unit_words import short_name
from bot.replies.assembly import main_reply, reading_note
from bot.replies.fitting_data import tightenings
from bot.replies.model import Chart, Line, Note, Part, Verdict
from bot.replies.units import sentence
from domain.rating import Rating
from domain.shaft_fit import MISALIGNMENT_DEG, shaft_limits

_SOURCE = "Source: "


@dataclass(frozen=True, slots=True)
class Contents:
    verdict: Verdict | None
    inputs: list[str]
    assumptions: list[str]
    chart: Chart | None
    sections: dict[str, list[Part]]


def contents_of(answer: Answer) -> Contents:
    shown_apart = reading_note(answer)
    findings = [part for part in main_reply(answer).parts if part not in shown_apart]
    verdict = findings[0] if findings and isinstance(findings[0], Verdict) else None
    working = list(dict.fromkeys(part for work in answer.workings for part in work()))
    cited = [part for part in working if isinstance(part, Note) and part.text.startswith(_SOURCE)]
    sources = [note.text.removeprefix(_SOURCE) for note in cited]
    sources += [f"{finding.source}." for finding in answer.findings]
    title, fitting = "Fitting data", []
    for part, part_sources in _fitting(answer):
        fitting.append(part)
        sources += [f"{source}." for source in part_sources]
    if fitting and isinstance(best := answer.bearings[0], Rating):
        title += f": {short_name(best.unit)}"
    return Contents(
        verdict=verdict,
        inputs=[sentence(words) for words in field_phrases(answer.query, answer.units).values()],
        assumptions=[*answer.reading_notes, *(f"{sentence(words)}." for words in answer.assumed)],
        chart=_chart(answer),
        sections={
            "Findings": findings[verdict is not None :],
            "Working": [part for part in working if part not in cited],
            title: fitting,
            "Sources": [Note(source) for source in _distinct(sources)],
        },
    )


def _distinct(sources: list[str]) -> list[str]:
    sources = list(dict.fromkeys(sources))
    return [s for s in sources if not any(s != other and s.rstrip(".") in other for other in sources)]


def _chart(answer: Answer) -> Chart | None:
    best = answer.rated
    if best is None or best.has("over_speed"):
        return None
    size = best.unit.ring.size
    rivals = [r for r in answer.bearings if isinstance(r, Rating) and r.unit.ring.size == size]
    return life_chart(answer, best, [rating for rating in rivals if rating.verdict != "fail"])


def _fitting(answer: Answer) -> Iterator[tuple[Part, tuple[str, ...]]]:
    """Each line with its sources. A unit that must not be used gets none."""
    if not answer.bearings or answer.status != "answered":
        return
    best = answer.bearings[0]
    if best.verdict == "fail":
        yield Line("None is given for a unit that fails. Ask for a sheet on the one that you will fit."), ()
        return
    for tightening in tightenings(answer, best):
        yield Line(f"{tightening}."), tightening.sources
        for finding in tightening.findings:
            yield Note(finding.text), ()
    if not isinstance(best, Rating):
        return
    unit = best.unit
    if unit.shaft and (limits := shaft_limits(unit.family, unit.shaft)):
        yield (
            Line(f"A {unit.shaft.label} shaft should measure {limits_words(limits)}."),
            (unit.family.source,),
        )
        for correction in limits.findings:
            yield Note(answer.word(correction).text), ()
    else:
        yield (
            Line(
                "Shaft limits: give the shaft size to get them."
                if not unit.shaft
                else "Shaft limits: no data."
            ),
            (),
        )
    yield Line(f"Static misalignment: up to ±{MISALIGNMENT_DEG}°."), ()
