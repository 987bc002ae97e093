"""The query as the domain wants it, with each default chosen and declared."""

from bot.answers.answer import Answer
from bot.answers.drive import DriveLoad, drive_load, shaft_rpm
from bot.query import Query
from catalogs.base import Shaft
from catalogs.families import Family
from catalogs.loader import load_catalog
from domain.chemicals import Exposure, look_up
from domain.duty import SHOCK_FACTORS, Duty, Step, usual_target_h
from domain.findings import GENERAL_PRACTICE, Finding, phrase
from domain.life import RELIABILITY_SOURCE, reliability_row
from domain.rating import Unit
from domain.selection import Wanted, families_for, units_in
from domain.units import DAYS_PER_YEAR


def wanted_of(answer: Answer) -> Wanted:
    query, part = answer.query, answer.part
    families = (query.family, *query.other_families) if query.family else part.families if part else ()
    rings = (query.ring, *query.other_rings) if query.ring else part.rings if part else ()
    # Another maker's inch bore on a UC ring: the ring is what is rated.
    inch_bore_uc = part is not None and part.family == "uc" and query.shaft_mm == part.shaft_mm
    return Wanted(
        families=families,
        rings=rings,
        shaft_mm=None if inch_bore_uc else query.shaft_mm,
        housing=query.housing,
        material=query.housing_material,
        series=query.series,
        locking=query.locking,
        ruled_out=query.ruled_out,
    )


def families_meant(answer: Answer) -> list[Family]:
    """The ball-bearing families that the message leaves open."""
    wanted = wanted_of(answer)
    if wanted.families:
        return families_for(Wanted(families=wanted.families))
    return families_for(wanted) or list(load_catalog().families.values())


def units_meant(answer: Answer) -> list[Unit]:
    """Empty until the message gives a size."""
    wanted = wanted_of(answer)
    if not wanted.is_sized:
        return []
    return [unit for family in families_meant(answer) for unit in units_in(family, wanted)]


def shaft_meant(answer: Answer) -> Shaft | None:
    if answer.part and answer.part.shaft:
        return answer.part.shaft
    if answer.query.family == "uc" and (
        ring := load_catalog().families["uc"].ring_by_size.get(answer.query.ring or 0)
    ):
        return ring.shafts[0]
    return None


def exposures_of(query: Query) -> tuple[Exposure, ...]:
    """A trade name counts as a chemical with no data."""
    washdown = bool(query.washdown)
    return (
        *(look_up(chemical.name, chemical.concentration_pct, washdown) for chemical in query.chemicals),
        *(look_up(f"“{name}”", None, washdown) for name in query.trade_names),
    )


def service_factor_of(answer: Answer) -> float:
    query = answer.query
    if query.service_factor or not query.shock:
        return query.service_factor or 1.0
    answer.assume(f"a service factor of {SHOCK_FACTORS[query.shock]:g} for {query.shock} shock")
    return SHOCK_FACTORS[query.shock]


def duty_of(answer: Answer) -> tuple[Duty, DriveLoad | None]:
    query = answer.query
    rpm = shaft_rpm(answer)
    from_drive = drive_load(answer, rpm)
    steps = _steps(answer, rpm, from_drive.radial_n if from_drive else query.radial_n)
    target_h = query.life_h or _target_from_years(answer)
    reliability = reliability_row(query.reliability_pct or 90)
    if query.reliability_pct and reliability != query.reliability_pct:
        answer.assume(f"{reliability}% reliability, the next row of the table")
    duty = Duty(
        steps=steps,
        top_rpm=max(step.rpm for step in steps) if steps else rpm,
        service_factor=service_factor_of(answer),
        shock=query.shock is not None,
        target_h=target_h or usual_target_h(answer.hours_per_day),
        target_is_required=target_h is not None,
        reliability_pct=reliability,
        temperature_c=query.temperature_c,
        washdown=query.washdown,
        exposures=exposures_of(query),
    )
    return duty, from_drive


def _steps(answer: Answer, rpm: float | None, radial_n: float | None) -> tuple[Step, ...]:
    query = answer.query
    if not query.duty_cycle:
        if rpm is None or not (radial_n or query.thrust_n) or answer.missing:
            return ()
        if radial_n is None:
            if "max-load" in query.topics:
                return ()
            answer.assume("no radial load")
        return (Step(rpm, radial_n or 0, query.thrust_n or 0),)
    total_pct = sum(step.time_pct for step in query.duty_cycle)
    steps = []
    for step in query.duty_cycle:
        step_rpm = rpm if step.rpm is None else step.rpm
        step_radial_n = radial_n if step.radial_n is None else step.radial_n
        thrust_n = query.thrust_n if step.thrust_n is None else step.thrust_n
        if step_rpm is None or (step_rpm and step_radial_n is None and thrust_n is None):
            return ()
        steps.append(Step(step_rpm, step_radial_n or 0, thrust_n or 0, step.time_pct / total_pct))
    return tuple(steps) if any(step.rpm and (step.radial_n or step.thrust_n) for step in steps) else ()


def _target_from_years(answer: Answer) -> float | None:
    if answer.query.life_years is None:
        return None
    hours_per_day, days = answer.hours_per_day or 24, answer.query.days_per_week or 7
    target_h = answer.query.life_years * DAYS_PER_YEAR * hours_per_day * days / 7
    answer.assume(
        f"{hours_per_day:g} h a day, {days:g} days a week, "
        f"which makes the target {answer.units.hours(target_h)}"
    )
    return target_h


def declare_life_defaults(answer: Answer, duty: Duty) -> None:
    query = answer.query
    if query.thrust_n is None and not any(step.thrust_n for step in duty.steps):
        answer.assume("no thrust")
    if not (query.shock or query.service_factor):
        answer.assume("no heavy shock")
    if not duty.target_is_required:
        answer.assume(f"a {answer.units.hours(duty.target_h)} target")
    if duty.reliability_pct != 90:
        words = phrase(
            "The life at {}% is {:g} × L10, by ISO 281.", duty.reliability_pct, duty.reliability_factor
        )
        answer.report([Finding("estimate", "info", words, RELIABILITY_SOURCE)])
    if len(duty.steps) > 1:
        words = phrase("The loads are combined by their cubic mean, as general practice.")
        answer.report([Finding("estimate", "info", words, GENERAL_PRACTICE)])
    declare_usual_hours(answer)


def declare_usual_hours(answer: Answer) -> None:
    if answer.query.hours_per_day is None and answer.usual_hours_per_day:
        answer.assume(f"your usual {answer.usual_hours_per_day:g} h a day")
