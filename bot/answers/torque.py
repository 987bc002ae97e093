"""How tight: setscrews, clamp screws and mounting bolts."""

from bot.answers.answer import Answer
from bot.answers.conditions import families_meant, shaft_meant
from bot.answers.echo import FASTENER_WORDS
from bot.query import Fastener
from bot.replies.units import Units, figures, listed, sentence, with_article
from catalogs.fitting import TorqueTable
from catalogs.loader import DURALON_FAMILY, SLEEVE_FAMILY, load_catalog
from domain.dimensions import UcUnit, uc_units
from domain.part_names import HOUSING_WORDS
from domain.torque import Torque, is_metric, setscrew_for_hex_key, tables_for, torques, uc_setscrew
from domain.units import MM_PER_INCH, NM_PER_FOOT_POUND, NM_PER_INCH_POUND

_SCALES = {"in·lb": NM_PER_INCH_POUND, "ft·lb": NM_PER_FOOT_POUND, "N·m": 1.0}


def _value(torque: Torque, unit: str) -> str:
    printed_unit = "N·m" if is_metric(torque.size) else "in·lb"
    ends = [nm / _SCALES[unit] for nm in (torque.min_nm, torque.max_nm) if nm]
    return "–".join(figures(end, 4 if unit == printed_unit else 3) for end in ends)


def torque_words(torque: Torque, units: Units) -> str:
    order = ("N·m", "in·lb", "ft·lb") if units.metric or is_metric(torque.size) else tuple(_SCALES)
    first, *others = (f"{_value(torque, unit)} {unit}" for unit in order)
    return f"{'at most ' if torque.table.do_not_exceed else ''}{first} ({', '.join(others)})"


def answer_torque(answer: Answer) -> None:
    if answer.query.family == DURALON_FAMILY:
        answer.verdict("info", "No data: the Duralon catalog gives no torques")
        return
    for index, fastener in enumerate(_fasteners(answer)):
        _one_fastener(answer, fastener, size_is_its=index == 0 or answer.query.fastener is None)


def _fasteners(answer: Answer) -> list[Fastener]:
    query = answer.query
    if query.fastener:
        return [query.fastener, *query.other_fasteners]
    locking: Fastener = "clamp-screw" if query.locking == "clamp" else "setscrew"
    if query.hex_key:
        return [locking]
    if query.fastener_size:
        candidates: tuple[Fastener, ...] = (locking, "mounting-bolt")
        listing = [f for f in candidates if any(torques(t, query.fastener_size) for t in _tables(answer, f))]
        return listing or [locking]
    if query.family == "uc":
        return ["setscrew"] if query.housing in (None, "insert", "take-up") else ["setscrew", "mounting-bolt"]
    if query.family or answer.part:
        return ["mounting-bolt" if query.family in ("ez-kleen-gt", SLEEVE_FAMILY) else locking]
    options = [answer.option(sentence(words), fastener=name) for name, words in FASTENER_WORDS.items()]
    answer.ask(["fastener", "fastener_size"], "Which fastener, and what size?", options)
    return []


def _tables(answer: Answer, fastener: Fastener) -> list[TorqueTable]:
    query = answer.query
    if query.family == SLEEVE_FAMILY:
        return tables_for(fastener, ["washdown"], query.housing) if fastener == "mounting-bolt" else []
    families = families_meant(answer)
    columns = {family.torque_column for family in families if family.torque_column}
    if fastener != "mounting-bolt" and all(family.locking == ("adapter",) for family in families):
        return []
    # Standard D-LOK units are not among the families held, but their column is.
    if fastener == "clamp-screw" and not (
        query.family or answer.part or query.housing_material in ("polymer", "stainless")
    ):
        columns.add("standard")
    return tables_for(fastener, columns, query.housing)


def _one_fastener(answer: Answer, fastener: Fastener, size_is_its: bool) -> None:
    query, words = answer.query, FASTENER_WORDS[fastener]
    tables = _tables(answer, fastener)
    if not tables:
        family = load_catalog().family_name(query.family) if query.family else "that unit"
        answer.verdict("caution", f"No data: the catalog gives no {words} torque for {family}")
        if query.family == "ez-kleen-gt":
            answer.say(
                "GRIP TIGHT locks with an adapter sleeve. Follow the instruction manual that came with it."
            )
        answer.urges_engineer = True
        return
    size = query.fastener_size if size_is_its else None
    if fastener == "setscrew" and query.hex_key:
        by_key = setscrew_for_hex_key(query.hex_key)
        if by_key is None or (size and not size.startswith(by_key)):
            clash = (
                f"takes {with_article(query.hex_key)} key"
                if by_key is None
                else f"of size {size} takes that key"
            )
            _ask_size(answer, fastener, tables, f"No setscrew in the catalog {clash}. ")
            return
        size = by_key
    if query.family == "uc" and query.ring:
        settled, size = _uc_size(answer, fastener, query.ring, size)
        if not settled:
            return
    if size is None:
        _ask_size(answer, fastener, tables, "")
    elif found := [torque for table in tables for torque in torques(table, size)]:
        _give(answer, fastener, found)
    else:
        sizes = dict.fromkeys(printed for table in tables for printed in table.torques)
        answer.verdict(
            "caution",
            f"No data for {with_article(size)} {words}"
            + (" on this unit" if query.family or query.housing_material else ""),
        )
        answer.say(f"The catalog gives {listed(list(sizes))}.")
        answer.urges_engineer = True


def _uc_size(answer: Answer, fastener: Fastener, ring: int, said: str | None) -> tuple[bool, str | None]:
    """Whether to go on, and the size to go on with."""
    housing = answer.query.housing
    if not uc_units(ring=ring):
        return True, said
    if fastener == "setscrew":
        size = uc_setscrew(ring)
        if said and said != size:
            answer.say(
                f"The catalog gives UC {ring} an {size} setscrew, not {said}: check the screw.", "caution"
            )
        return True, said or size
    units = [unit for unit in uc_units(housing, ring) if unit.part.bolt]
    if not units:
        answer.verdict(
            "caution",
            f"No data: the catalog lists no mounting bolts for a UC {HOUSING_WORDS[housing or 'insert']}",
        )
        return said is not None, said
    if len(units) > 1:
        if said is None:
            options = [answer.option(unit.name, housing=unit.style.housing) for unit in units]
            answer.ask(["housing"], "The bolt size depends on the housing. Which is it?", options)
        return said is not None, said
    return _uc_bolt(answer, units[0], said)


def _uc_bolt(answer: Answer, unit: UcUnit, said: str | None) -> tuple[bool, str | None]:
    hole_mm = unit.by_dimension["bolt-hole"]
    if said:
        if is_metric(said) and said[1:].isdigit() and int(said[1:]) >= hole_mm:
            answer.say(
                f"An {said} bolt does not fit the {unit.name}'s {hole_mm:g} mm holes: check the size.",
                "caution",
            )
        return True, said
    if "bolt" not in unit.part.disputed:
        return True, unit.part.bolt
    printed = tables_for("mounting-bolt", ["uc"], None)[0].torques
    fitting = [size for size in printed if int(size[1:]) < hole_mm][-2:]
    answer.ask(
        ["fastener_size"],
        f"Which bolt is fitted? The {unit.name} has {hole_mm:g} mm ({hole_mm / MM_PER_INCH:.2f} in) holes.",
        [
            answer.option(size, fastener="mounting-bolt", other_fasteners=(), fastener_size=size)
            for size in fitting
        ],
    )
    answer.say(
        f"The catalog lists {unit.part.bolt}, which cannot fit, so I give no torque from it.", "caution"
    )
    for finding in unit.findings(["bolt"]):
        answer.record(finding)
    return False, None


def _ask_size(answer: Answer, fastener: Fastener, tables: list[TorqueTable], lead: str) -> None:
    shaft = shaft_meant(answer)
    metric = shaft.metric if shaft else answer.units.metric
    rows = [torque for table in tables for torque in torques(table)]
    candidates = [torque for torque in rows if is_metric(torque.size) == metric] or rows
    by_size = {torque.size: torque for torque in candidates}
    options = [
        answer.option(
            f"{torque.hex_key} key" if torque.hex_key else size,
            fastener=fastener,
            other_fasteners=(),
            fastener_size=size,
            hex_key=torque.hex_key,
        )
        for size, torque in by_size.items()
    ]
    question = (
        "Which hex key fits the setscrew?"
        if fastener == "setscrew"
        else f"What size is the {FASTENER_WORDS[fastener]}?"
    )
    answer.ask(["fastener_size"], lead + question, options)
    if (answer.query.ring or answer.query.shaft_mm) and answer.query.family != "uc":
        answer.say("The catalog does not say which size each ring has.")
    if len(tables) == 1:
        answer.torques += candidates
        answer.table(
            ("Size", *_SCALES),
            (
                (
                    f"{t.size} ({t.hex_key} key)" if t.hex_key else t.size,
                    *(_value(t, unit) for unit in _SCALES),
                )
                for t in candidates
            ),
        )
        answer.note(
            f"These are for {tables[0].applies_to}."
            + (" Do not exceed them." if tables[0].do_not_exceed else "")
        )
        answer.report(finding for torque in candidates for finding in torque.findings)
    if len(candidates) < len(rows):
        answer.note(f"If it is {'an inch' if metric else 'a metric'} size, type that.")


def _give(answer: Answer, fastener: Fastener, found: list[Torque]) -> None:
    answer.torques += found
    first = found[0]
    what = f"{first.size} {FASTENER_WORDS[fastener]}" + (f" ({first.hex_key} key)" if first.hex_key else "")
    if len(found) == 1:
        answer.verdict("info", f"{what}: {torque_words(first, answer.units)}")
        answer.say(
            f"That is for {first.table.applies_to}."
            + (" Do not exceed it." if first.table.do_not_exceed else "")
        )
    else:
        answer.verdict("info", f"{what}: the torque depends on the unit")
        answer.table(
            ("Unit", *_SCALES),
            (
                (
                    t.table.applies_to + (", do not exceed" if t.table.do_not_exceed else ""),
                    *(_value(t, unit) for unit in _SCALES),
                )
                for t in found
            ),
        )
    if fastener == "setscrew":
        anyway = (
            " If you use one anyway, stay at the low end of a range." if any(t.min_nm for t in found) else ""
        )
        answer.say(f"Dodge advises against oil or thread locker on setscrews.{anyway}")
    elif fastener == "mounting-bolt":
        answer.say(
            "Bring the bolts up in turn, in steps, on a flat base, so that the housing does not shift."
        )
    answer.report(finding for torque in found for finding in torque.findings)
    answer.cite(listed(list(dict.fromkeys(torque.table.source for torque in found))))
