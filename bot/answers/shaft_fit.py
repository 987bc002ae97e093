"""Fitting a ball bearing: shaft limits, a measured shaft, misalignment and temperature."""

from bot.answers.answer import Answer
from bot.answers.conditions import families_meant, shaft_meant
from bot.replies.units import Units, listed, sentence, with_article
from catalogs.base import Shaft
from catalogs.families import Family
from domain.checks import TEMPERATURE_RANGE_C, temperature_findings
from domain.findings import Finding, phrase
from domain.shaft_fit import MISALIGNMENT_DEG, ShaftLimits, shaft_limits
from domain.shafts import NEAR_SHAFT_MM, nearest_shafts, same_shaft, shafts_of

# A worn shaft is rarely further than this from its nominal size.
_WORN_MM = 1.0
_INTERFERENCE_FIT = (
    "Near the top of its speed range Dodge wants a slight interference fit. I do not hold where that "
    "starts: ask Dodge engineering"
)


def limits_words(limits: ShaftLimits) -> str:
    units = _units_of(limits.shaft)
    return f"{units.fine(limits.least_mm).split()[0]} to {units.fine(limits.shaft.mm)}"


def _units_of(shaft: Shaft) -> Units:
    return Units("metric" if shaft.metric else "inch")


def answer_shaft_fit(answer: Answer) -> None:
    families = families_meant(answer)
    shaft = _nominal_shaft(answer, families)
    if shaft is None:
        return
    takers = [family for family in families if shaft in shafts_of(family)] or families
    groups: dict[float, tuple[ShaftLimits, list[Family]]] = {}
    for family in takers:
        if limits := shaft_limits(family, shaft):
            groups.setdefault(round(limits.least_mm, 4), (limits, []))[1].append(family)
    if not groups:
        answer.verdict(
            "caution", f"No data: the catalog gives no tolerance for {with_article(shaft.label)} shaft"
        )
        return
    measured_mm = answer.query.measured_shaft_mm
    results = list(groups.values())
    if measured_mm:
        _judge(answer, measured_mm, [limits for limits, _ in results])
    elif len(results) == 1:
        answer.verdict(
            "info",
            f"{sentence(with_article(shaft.label))} shaft should measure {limits_words(results[0][0])}",
        )
    else:
        answer.verdict("info", f"The limits for {with_article(shaft.label)} shaft depend on the unit")
    if len(results) > 1:
        rows = [
            (
                listed([f.name for f in group]),
                limits_words(limits),
                _result(limits, measured_mm) if measured_mm else "",
            )
            for limits, group in results
        ]
        columns = 3 if measured_mm else 2
        answer.table(("Unit", "Shaft limits", "Yours")[:columns], (row[:columns] for row in rows))
    elif measured_mm:
        answer.say(f"The limits for {with_article(shaft.label)} shaft are {limits_words(results[0][0])}.")
    answer.report(finding for limits, _ in results for finding in limits.findings)
    if any(family.interference_fit_note for family in takers) and "press-fit" not in answer.query.topics:
        answer.note(f"{_INTERFERENCE_FIT}.")
    answer.cite(listed(list(dict.fromkeys(family.source for family in takers))))


def _nominal_shaft(answer: Answer, families: list[Family]) -> Shaft | None:
    query = answer.query
    if shaft := shaft_meant(answer):
        return shaft
    rings = [ring for family in families for ring in family.rings if query.ring in (None, ring.size)]
    shafts = {shaft for ring in rings for shaft in (*ring.shafts, *ring.medium_shafts)}
    size_mm = query.shaft_mm or query.measured_shaft_mm
    if size_mm is None or not shafts:
        options = (
            [answer.option(s.label, shaft_mm=s.mm) for s in rings[0].shafts] if query.ring and rings else []
        )
        answer.ask(["shaft_mm"], "What is the nominal shaft size?", options)
        return None
    nearest = nearest_shafts(shafts, size_mm)
    if query.shaft_mm and query.shaft_mm != query.measured_shaft_mm:
        if same_shaft(nearest[0].mm, size_mm):
            return nearest[0]
    else:
        # Only a reading: wear makes a shaft smaller, and its unit hints at the system.
        near = [shaft for shaft in nearest if -0.05 <= shaft.mm - size_mm <= _WORN_MM]
        near.sort(key=lambda shaft: (shaft.metric != answer.units.metric, abs(shaft.mm - size_mm)))
        if near:
            answer.assume(f"a nominal {near[0].label} shaft")
            return near[0]
    if abs(nearest[0].mm - size_mm) > NEAR_SHAFT_MM:
        size = with_article(answer.units.length(size_mm))
        answer.verdict(
            "caution", f"No data: it is not made for {size} shaft. The nearest is {nearest[0].label}"
        )
        return None
    options = [answer.option(shaft.label, shaft_mm=shaft.mm) for shaft in nearest]
    answer.ask(
        ["shaft_mm"], f"Is the shaft nominally {listed([shaft.label for shaft in nearest], 'or')}?", options
    )
    return None


def _result(limits: ShaftLimits, measured_mm: float) -> str:
    error_mm = limits.error_mm(measured_mm)
    if not error_mm:
        return "within limits"
    return f"{_units_of(limits.shaft).fine(abs(error_mm))} {'oversize' if error_mm > 0 else 'undersize'}"


def _judge(answer: Answer, measured_mm: float, all_limits: list[ShaftLimits]) -> None:
    reading = _units_of(all_limits[0].shaft).fine(measured_mm)
    outside = [limits for limits in all_limits if limits.error_mm(measured_mm)]
    if not outside:
        answer.verdict("ok", f"{reading} is within limits")
    elif len(outside) < len(all_limits):
        answer.verdict("caution", f"{reading} is within limits for some units only")
    else:
        nearest = min(outside, key=lambda limits: abs(limits.error_mm(measured_mm)))
        text = f"{reading} is out of limits: {_result(nearest, measured_mm)}"
        answer.verdict("fail", text)
        answer.record(Finding("shaft_out_of_limits", "fail", phrase("{}.", text), "Dodge's shaft tolerances"))


def answer_interference_fit(answer: Answer) -> None:
    answer.state(_INTERFERENCE_FIT)
    answer.urges_engineer = True
    if answer.query.shaft_mm or shaft_meant(answer):
        answer_shaft_fit(answer)


def answer_misalignment(answer: Answer) -> None:
    limit = f"Dodge ball bearings take up to ±{MISALIGNMENT_DEG}° of static misalignment"
    given = answer.query.misalignment_deg
    if given is None:
        answer.verdict("info", limit)
    elif abs(given) <= MISALIGNMENT_DEG:
        answer.verdict("ok", f"{abs(given):g}° is within the limit: {limit}")
    else:
        text = f"{abs(given):g}° is too much: {limit}"
        answer.verdict("fail", text)
        answer.record(Finding("misaligned", "fail", phrase("{}.", text), "Dodge catalogs, misalignment"))
    answer.say(
        "They do not take dynamic misalignment, such as a bent or whipping shaft. "
        "Mount them on flat faces in one "
        "plane, shim where needed, and bring the bolts up in turn."
    )
    answer.cite("Dodge catalogs, misalignment")


def answer_temperature(answer: Answer) -> None:
    units, given_c = answer.units, answer.query.temperature_c
    low, high = TEMPERATURE_RANGE_C
    usual = f"{units.temperature(low)} to {units.temperature(high)}"
    answer.verdict("caution", "No data: I hold no temperature limits for these ball bearings")
    answer.say(
        f"As general practice I treat {usual} as ordinary duty. Outside that, "
        "ask Dodge engineering about grease and seals."
    )
    answer.report(temperature_findings(given_c))
