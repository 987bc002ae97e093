"""Units and their verdicts, in a few words."""

from collections.abc import Iterable

from bot.answers.answer import Answer
from bot.answers.echo import material_words
from bot.replies.units import with_article
from catalogs.loader import SLEEVE_FAMILY
from domain.findings import Finding
from domain.order_names import order_name
from domain.rating import Rating, Unit
from domain.sleeves import SleeveRating

# Most telling first.
_FAULTS = {
    "over_speed": "too fast",
    "over_load": "overloaded",
    "chemical_attack": "chemical attack",
    "chemical_no_data": "no chemical data",
    "short_life": "short life",
    "over_temperature": "temperature out of range",
    "thrust_over_guide": "high thrust",
    "not_for_washdown": "not for washdown",
    "outside_table": "outside the catalog's tables",
    "under_load": "load too light",
    "too_long": "long for its diameter",
    "catalog_conflict": "the catalog disagrees with itself",
}


def main_fault(findings: Iterable[Finding]) -> str | None:
    order = list(_FAULTS)
    faults = [finding for finding in findings if finding.severity != "info" and finding.code in _FAULTS]
    worst = min(
        faults, key=lambda finding: (finding.severity != "fail", order.index(finding.code)), default=None
    )
    return _FAULTS[worst.code] if worst else None


def has_choice_of_housing(unit: Unit) -> bool:
    return unit.material is not None and len(unit.family.housing_materials) > 1


def short_name(unit: Unit) -> str:
    material = f", {material_words(unit.material)}" if unit.material and has_choice_of_housing(unit) else ""
    return unit.name + material + (", medium duty" if unit.series == "medium" else "")


def full_name(unit: Unit) -> str:
    name = f"medium-duty {unit.name}" if unit.series == "medium" else unit.name
    if unit.material and has_choice_of_housing(unit):
        return f"{name} in {with_article(material_words(unit.material))} housing"
    return name


def verdict_cell(rating: Rating) -> str:
    grade = rating.resistance.grade
    fault = main_fault(rating.findings)
    if fault is None:
        return f"OK, grade {grade}" if rating.duty.exposures else "OK"
    if fault == "chemical attack":
        fault = f"grade {'D' if grade == 'D' else 'C'}"
    return f"{'Fails' if rating.verdict == 'fail' else 'Caution'}: {fault}"


def life_cell(answer: Answer, rating: Rating) -> str:
    return (
        "Not rated" if rating.life_h is None or rating.has("over_speed") else answer.units.life(rating.life_h)
    )


def life_label(rating: Rating) -> str:
    reliability = rating.duty.reliability_pct
    return "L10 life" if reliability == 90 else f"life at {reliability}% reliability"


def name_to_order(answer: Answer, rating: Rating | SleeveRating) -> str | None:
    if isinstance(rating, SleeveRating):
        return order_name(SLEEVE_FAMILY, rating.ring.size, rating.shaft, rating.housing, "polymer")
    unit, part = rating.unit, answer.part
    if (
        part
        and (part.family, part.ring, part.housing) == (unit.family.id, unit.ring.size, unit.housing)
        and part.housing_material in (None, unit.material)
    ):
        return part.name
    clamp = answer.query.locking == "clamp"
    return order_name(
        unit.family.id, unit.ring.size, unit.shaft, unit.housing, unit.material, unit.series, clamp
    )
