"""Fitting, machining and comparing Duralon bushings."""

from collections.abc import Callable

from bot.answers.answer import Answer
from bot.query import Topic
from bot.replies.model import Heading, Steps
from bot.replies.units import figures
from catalogs.loader import load_catalog
from domain.duralon import temperature_findings
from domain.duralon_fit import fitted_bore_mm, press_fit_finding, running_clearance_mm, weight_n
from domain.findings import Finding, phrase, verdict_of
from domain.units import MM_PER_INCH, N_PER_KGF, N_PER_LBF, celsius


def _span(answer: Answer, inches: tuple[float, float]) -> str:
    return " to ".join(answer.units.fine(end * MM_PER_INCH) for end in inches)


def _press_fit_mm(answer: Answer) -> float | None:
    query = answer.query
    if query.press_fit_mm is None and query.outer_diameter_mm and query.housing_bore_mm:
        return query.outer_diameter_mm - query.housing_bore_mm
    return query.press_fit_mm


def _press_fit(answer: Answer) -> None:
    query, units, data = answer.query, answer.units, load_catalog().duralon
    fit_mm = _press_fit_mm(answer)
    limits = (
        f"{_span(answer, data.thin_wall_press_fit_in)} for a thin wall, and never over "
        f"{units.fine(data.max_press_fit_in * MM_PER_INCH)}"
    )
    if fit_mm is None:
        answer.verdict("info", f"Duralon's press fit is {limits}")
        if query.outer_diameter_mm:
            bores = [
                query.outer_diameter_mm - fit * MM_PER_INCH for fit in reversed(data.thin_wall_press_fit_in)
            ]
            answer.say(f"For a thin wall, bore the housing {' to '.join(map(units.fine, bores))}.")
        answer.say("The bore closes by the whole of the press fit.")
    else:
        findings = [finding] if (finding := press_fit_finding(fit_mm)) else []
        fit = f"{units.fine(abs(fit_mm))} of {'press fit' if fit_mm >= 0 else 'clearance'}"
        leaves = (
            f" leaves a bore of {units.fine(fitted_bore_mm(query.shaft_mm, max(fit_mm, 0)))}"
            if query.shaft_mm
            else ""
        )
        answer.verdict(verdict_of(findings), fit + (leaves or " on the outside"))
        answer.report(findings)
        answer.say(f"The press fit should be {limits}. The bore closes by the whole of it.")
    if query.shaft_mm and "clearance" not in query.topics:
        _clearance(answer)
    answer.note(
        f"Keep the length within {data.max_length_to_outer_diameter:g} times the outer diameter. Allow for "
        "expansion where the temperature swings, above all in aluminum."
    )


def _clearance(answer: Answer) -> None:
    bore_mm, units = answer.query.shaft_mm, answer.units
    if bore_mm is None:
        answer.ask(["shaft_mm"], "The running clearance depends on the bore. What is it?")
        return
    clearance_mm = running_clearance_mm(bore_mm)
    if clearance_mm is None:
        words = phrase("No data: the clearance table ends at a 10 in bore. Ask Rexnord engineering.")
        answer.verdict("caution", words.template)
        answer.record(Finding("outside_table", "caution", words, load_catalog().duralon.source))
        return
    answer.verdict("info", f"Leave at least {units.fine(clearance_mm)} of running clearance on the diameter")
    if (fit_mm := _press_fit_mm(answer)) is not None:
        pin_mm = fitted_bore_mm(bore_mm, max(fit_mm, 0)) - clearance_mm
        answer.say(f"With that fit, the pin may measure at most {units.fine(pin_mm)}.")
        answer.assume(f"a free bore of exactly {units.length(bore_mm)}")
    else:
        answer.say("Measure it after fitting: the bore closes by the whole of the press fit.")


def _guidance(answer: Answer, topic: str, headline: str) -> None:
    answer.verdict("info", headline)
    answer.body.append(Steps(load_catalog().duralon.guidance[topic]))


def _bonding(answer: Answer) -> None:
    gap = _span(answer, load_catalog().duralon.bonding_gap_in)
    _guidance(answer, "bonding", f"To bond Duralon, leave a gap of {gap} on the diameter")


def _friction(answer: Answer) -> None:
    low, high = load_catalog().duralon.friction
    answer.verdict("info", f"Duralon's friction coefficient is {low:g} to {high:g}")
    answer.say(
        "It falls with load and with running in, and there is no stick-slip. "
        "I lack the curve, so I give only the range."
    )


def _weight(answer: Answer) -> None:
    query = answer.query
    if query.shaft_mm and query.outer_diameter_mm and query.length_mm:
        newtons = weight_n(query.shaft_mm, query.outer_diameter_mm, query.length_mm)
        answer.verdict(
            "info",
            f"It weighs about {figures(newtons / N_PER_LBF)} lb ({figures(newtons / N_PER_KGF * 1000)} g)",
        )
    else:
        keys = [key for key in ("shaft_mm", "outer_diameter_mm", "length_mm") if getattr(query, key) is None]
        answer.ask(keys, "For the weight I need the bore, the outer diameter and the length. What are they?")


def _materials(answer: Answer) -> None:
    data = load_catalog().duralon
    answer.verdict("info", "Plain bearing materials, as Rexnord compares them: not for design")
    for comparison in data.comparisons:
        answer.body.append(Heading(comparison.title))
        answer.table(comparison.header, comparison.rows)
        if comparison.conflict:
            answer.note(data.conflict(comparison.conflict).text)


def _temperature(answer: Answer) -> None:
    data, units = load_catalog().duralon, answer.units
    low, high, brief = (
        units.temperature(celsius(f)) for f in (*data.temperature_f, data.brief_temperature_f)
    )
    findings = list(temperature_findings(answer.query.temperature_c))
    answer.verdict(
        verdict_of(findings) if findings else "info",
        f"Duralon runs from {low} to {high}, and briefly to {brief}",
    )
    answer.report(findings)


def _limits(answer: Answer) -> None:
    data = load_catalog().duralon
    slow, fast = data.tested
    answer.verdict(
        "info", f"Duralon takes {data.dynamic_psi:,.0f} psi in motion, and {data.liner_psi:,.0f} psi at rest"
    )
    answer.say(
        f"Rexnord tested it to {slow.cycles_per_min:g} cycles a minute at {slow.psi:,.0f} psi, and to "
        f"{fast.cycles_per_min:g} under {fast.psi:,.0f} psi."
    )


def _no_grease(answer: Answer) -> None:
    answer.verdict("info", "Duralon lubricates itself, and needs no grease")


def _shaft(answer: Answer) -> None:
    _guidance(answer, "shaft-finish", "Duralon wants a hard, smooth pin that will not corrode")


FITTING: dict[Topic, Callable[[Answer], None]] = {
    "press-fit": _press_fit,
    "clearance": _clearance,
    "bonding": _bonding,
    "shaft-finish": _shaft,
    "shaft-fit": _shaft,
    "machining": lambda answer: _guidance(answer, "machining", "Machining Duralon"),
    "friction": _friction,
    "weight": _weight,
    "materials": _materials,
    "compare": _materials,
    "temperature": _temperature,
    "ratings": _limits,
    "max-speed": _limits,
    "max-load": _limits,
    "grease": _no_grease,
}
