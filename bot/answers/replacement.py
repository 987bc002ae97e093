"""What can stand in for a unit: the same shaft and housing style in the other families."""

from dataclasses import replace

from bot.answers import chemicals
from bot.answers.answer import Answer
from bot.answers.ball_working import working
from bot.answers.conditions import declare_life_defaults, duty_of, shaft_meant, wanted_of
from bot.answers.drive_report import describe_drive_load
from bot.answers.mismatch import explain_mismatch
from bot.answers.unit_words import full_name, life_cell, main_fault, name_to_order, short_name, verdict_cell
from bot.replies.units import listed, with_article
from catalogs.base import Housing
from domain.dimensions import uc_units
from domain.rating import Rating
from domain.selection import Wanted, is_offered, select

_FLANGE = ("bolt spacing", "bolt hole", "depth from the mounting face")
_TO_MEASURE: dict[Housing | None, tuple[str, ...]] = {
    "pillow-block": ("centre height", "bolt spacing", "overall length"),
    "tapped-base": ("centre height", "bolt spacing", "bolt thread"),
    "flange-2": _FLANGE,
    "flange-4": _FLANGE,
    "flange-bracket": _FLANGE,
    "flange-piloted": ("pilot diameter", "bolt circle", "bolt hole"),
    "take-up": ("guide slot width", "across the guide slots", "screw hole"),
    "insert": ("outer diameter", "outer ring width", "inner ring width"),
    None: ("shaft", "bolt spacing", "centre height"),
}


def answer_replacement(answer: Answer) -> None:
    query, wanted = answer.query, wanted_of(answer)
    if not wanted.is_sized:
        answer.ask(
            ["shaft_mm", "housing"],
            "What is fitted now? Give me its name, or the shaft size and housing style.",
        )
        return
    # A material or family that the fitted unit does not have is what they want to change to.
    fitted = replace(wanted, families=wanted.families[:1], ruled_out=())
    new_material = None if is_offered(fitted) else wanted.material
    fitted = replace(fitted, material=None) if new_material else fitted
    if not is_offered(fitted):
        explain_mismatch(answer, fitted)
        return
    duty, from_drive = duty_of(answer)
    if "rusting" in query.symptoms and duty.washdown is None:
        duty = replace(duty, washdown=True)
        answer.assume("wet duty, since it rusts")
    current = select(fitted, duty)[-1]
    shaft = shaft_meant(answer) or current.unit.shaft
    place = Wanted(
        families=wanted.families[1:],
        rings=() if shaft else (current.unit.ring.size,),
        shaft_mm=shaft.mm if shaft else None,
        housing=query.housing,
        material=new_material,
        ruled_out=query.ruled_out,
    )
    others = [
        r
        for r in select(place, duty)
        if (r.unit.family.id, r.unit.ring, r.unit.material)
        != (current.unit.family.id, current.unit.ring, current.unit.material)
    ]
    if not others:
        answer.verdict("fail", f"No other unit that I hold takes the place of the {current.unit.name}")
        answer.urges_engineer = True
        return
    best = others[0]
    answer.bearings += others
    _verdict(answer, best)
    answer.report(best.findings)
    chemicals.beside_a_rating(answer, best)
    if best.loading:
        declare_life_defaults(answer, duty)
        answer.workings.append(lambda: working(answer, best))
    else:
        answer.note(
            "Life is compared at equal load, as the cube of the capacities. "
            "Give me the speed and load for hours."
        )
        answer.invited += ["rpm", "radial_n"]
    if from_drive:
        describe_drive_load(answer, from_drive, best)
    rows = [_row(answer, rating, current) for rating in (*others, current)]
    answer.table(("Unit", "Life", "Max rpm", "Note"), rows)
    _what_to_measure(answer, current)


def _verdict(answer: Answer, best: Rating) -> None:
    name = name_to_order(answer, best)
    what = with_article(full_name(best.unit)) + (f" ({name})" if name else "")
    if best.verdict == "fail":
        answer.verdict("fail", f"No swap passes. Closest is {what}: {main_fault(best.findings)}")
    else:
        fault = main_fault(best.findings)
        answer.verdict(best.verdict, f"Swap it for {what}" + (f". Caution: {fault}" if fault else ""))


def _row(answer: Answer, rating: Rating, current: Rating) -> tuple[str, ...]:
    unit = rating.unit
    life = (
        life_cell(answer, rating)
        if rating.loading
        else f"{(unit.dynamic_n / current.unit.dynamic_n) ** 3:.0%}"
    )
    if rating.verdict != "ok" or rating.duty.exposures:
        note = verdict_cell(rating)
    else:
        note = "Made for washdown" if unit.family.washdown else "Not for washdown"
    return (
        short_name(unit) + (" (yours)" if rating is current else ""),
        life,
        f"{unit.ring.speed_limit_rpm:.0f}",
        note,
    )


def _what_to_measure(answer: Answer, current: Rating) -> None:
    unit = current.unit
    known = {}
    if unit.family.id == "uc" and unit.housing:
        for fitted in uc_units(unit.housing, unit.ring.size):
            known = {entry.words: fitted.by_letter[entry.letter] for entry in fitted.style.letters}
    words = [
        f"{name} ({known[name]:g} mm on yours)" if name in known else name
        for name in _TO_MEASURE[unit.housing]
    ]
    answer.say(
        f"I hold housing dimensions only for UC, so check these before you order: {listed(words)}.", "caution"
    )
