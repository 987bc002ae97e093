"""E-Z KLEEN polymer sleeve units."""

from collections.abc import Iterator

from bot.answers.answer import Answer
from bot.answers.conditions import duty_of, wanted_of
from bot.answers.drive_report import describe_drive_load
from bot.answers.unit_words import main_fault, name_to_order
from bot.replies.model import Heading, Note, Part, Table
from bot.replies.units import with_article
from catalogs.loader import load_catalog
from domain.duty import Duty
from domain.findings import corrected
from domain.selection import Wanted
from domain.sleeves import SleeveRating, ratings_n, select_sleeves, temperature_findings
from domain.units import celsius


def _name(rating: SleeveRating) -> str:
    return f"{load_catalog().sleeves.name} {rating.ring.size}"


def answer_sleeve(answer: Answer) -> None:
    wanted = wanted_of(answer)
    duty, from_drive = duty_of(answer)
    ratings = select_sleeves(wanted, duty, answer.units.metric)
    if not ratings:
        _not_made(answer)
        return
    best, query = ratings[0], answer.query
    sized = wanted.is_sized
    if answer.part:
        best = min(ratings, key=lambda rating: rating.ring.size)
    if not sized and not duty.steps:
        _ask_for_duty(answer, duty, sized)
        return
    answer.bearings += [best, *(rating for rating in ratings if rating is not best and sized)]
    answer.exposures = duty.exposures
    answer.workings.append(lambda: _working(answer, best))
    if duty.steps or best.verdict == "fail":
        _verdict(answer, best, chosen_by_us=not wanted.rings)
    else:
        _rating_alone(answer, best, duty)
        if not {"max-load", "max-speed", "ratings", "part", "order-name"} & set(query.topics) and (
            query.topics or duty.top_rpm or query.radial_n or not answer.part
        ):
            _ask_for_duty(answer, duty, sized)
    answer.report(best.findings)
    if from_drive:
        describe_drive_load(answer, from_drive, None)
    if best.verdict == "fail":
        _what_would_help(answer, best, duty)
    elif not answer.part and (name := name_to_order(answer, best)):
        answer.say(f"Order as {name}.")
    if best.column_rpm and duty.top_rpm and duty.top_rpm != best.column_rpm:
        answer.note(f"Read at the next faster column, {answer.units.rpm(best.column_rpm)}.")
    if query.housing_material not in (None, "polymer"):
        answer.say("The catalog rates the sleeve in a polymer housing only.", "caution")
    answer.note(f"A sleeve has a load rating and no L10 life. It runs from {temperature_range(answer)}.")


def temperature_range(answer: Answer) -> str:
    return " to ".join(answer.units.temperature(celsius(end)) for end in load_catalog().sleeves.temperature_f)


def _ask_for_duty(answer: Answer, duty: Duty, sized: bool) -> None:
    needs = {
        "shaft_mm": (sized, "the shaft size"),
        "rpm": (duty.top_rpm, "the shaft speed"),
        "radial_n": (answer.query.radial_n, "the radial load"),
    }
    if lacking := {key: words for key, (value, words) in needs.items() if not value and not answer.missing}:
        answer.ask_for(lacking)


def _verdict(answer: Answer, rating: SleeveRating, chosen_by_us: bool) -> None:
    units, name, fault = answer.units, _name(rating), main_fault(rating.findings)
    if rating.verdict == "fail":
        answer.verdict("fail", f"Do not use the {name}: {fault}")
        return
    assert rating.load_n is not None and rating.allowable_n
    opening = f"Use {with_article(name)}" if chosen_by_us and not fault else f"{name} carries it"
    text = f"{opening}: {units.force(rating.load_n)} against a rating of {units.force(rating.allowable_n)}"
    answer.verdict(rating.verdict, f"{text}. Caution: {fault}" if fault else text)


def _table_for(answer: Answer, rating: SleeveRating) -> dict[int, float]:
    return ratings_n(rating.ring, rating.shaft.metric if rating.shaft else answer.units.metric)


def _fastest_for(answer: Answer, rating: SleeveRating, load_n: float) -> int | None:
    return max(
        (rpm for rpm, rated_n in _table_for(answer, rating).items() if rated_n >= load_n * 0.999999),
        default=None,
    )


def _rating_alone(answer: Answer, rating: SleeveRating, duty: Duty) -> None:
    units, name = answer.units, _name(rating)
    if rating.allowable_n and duty.top_rpm:
        carries = units.force(rating.allowable_n / duty.service_factor)
        answer.verdict("info", f"At {units.rpm(duty.top_rpm)} the {name} carries up to {carries}")
    elif answer.query.radial_n:
        rpm = _fastest_for(answer, rating, answer.query.radial_n * duty.service_factor)
        runs = f"may run at up to {units.rpm(rpm)}" if rpm else "is overloaded at any speed"
        answer.verdict("info" if rpm else "fail", f"At that load the {name} {runs}")
    else:
        table = _table_for(answer, rating)
        ends = [f"{units.force(table[rpm])} at {units.rpm(rpm)}" for rpm in (min(table), max(table))]
        answer.verdict("info", f"The {name} carries {ends[0]}, falling to {ends[1]}, its speed limit")


def _what_would_help(answer: Answer, rating: SleeveRating, duty: Duty) -> None:
    rpm = _fastest_for(answer, rating, rating.load_n) if rating.load_n else None
    slower = f"Slow to {answer.units.rpm(rpm)}, or use" if rpm and rpm < (duty.top_rpm or 0) else "Use"
    answer.say(f"{slower} a ball bearing.")
    answer.options.append(
        answer.option("Check ball bearings", family=None, part_name=None, housing_material=None)
    )


def _not_made(answer: Answer) -> None:
    answer.verdict("fail", "The catalog lists no polymer sleeve unit in that size")
    rows = [
        (str(ring.size), ", ".join(shaft.label for shaft in ring.shafts))
        for ring in load_catalog().sleeves.rings
    ]
    answer.table(("Ring", "Shafts"), rows)
    answer.options.append(answer.option("Check ball bearings", family=None, part_name=None))


def offer_if_slow_and_wet(answer: Answer, wanted: Wanted, duty: Duty) -> None:
    wet = duty.washdown or (duty.exposures and duty.washdown is None)
    open_to_it = (
        not wanted.families and wanted.material in (None, "polymer") and wanted.housing != "flange-piloted"
    )
    if not (wet and open_to_it and wanted.is_sized) or any(step.thrust_n for step in duty.steps):
        return
    best = next(iter(select_sleeves(wanted, duty, answer.units.metric)), None)
    if best and best.verdict != "fail" and best.allowable_n:
        passing = sum(rating.verdict != "fail" for rating in answer.bearings)
        answer.bearings.insert(max(passing, 1), best)
        unproven = " Its insert has no chemical data." if duty.exposures else ""
        answer.say(
            f"Slow and wet also suits {with_article(_name(best))}, which has no balls to rust: it is rated "
            f"{answer.units.force(best.allowable_n)} at this speed.{unproven}"
        )


def _working(answer: Answer, rating: SleeveRating) -> Iterator[Part]:
    units = answer.units
    yield Heading(_name(rating))
    rows = (
        (units.rpm(rpm) + (" (used)" if rpm == rating.column_rpm else ""), units.force(rated_n))
        for rpm, rated_n in _table_for(answer, rating).items()
    )
    yield Table(("Up to", "Radial rating"), tuple(rows))
    yield Note(f"Source: {load_catalog().sleeves.source}.")


def answer_temperature(answer: Answer) -> None:
    data = load_catalog().sleeves
    findings = list(temperature_findings(Duty(temperature_c=answer.query.temperature_c)))
    answer.verdict(
        "fail" if findings else "info", f"A polymer sleeve unit runs from {temperature_range(answer)}"
    )
    answer.report([*findings, corrected(data.correction(data.temperature_correction), data.source)])
    answer.cite(data.source)
