"""How tight: setscrews, clamp screws and mounting bolts."""

from bot.answers.answer import Answer
from bot.answers.conditions import families_meant, shaft_meant
from bot.answers.echo import FASTENER_WORDS
from bot.answers.uc_fasteners import uc_size
from bot.query import Fastener
from bot.replies.units import Units, figures, listed, sentence, with_article
from catalogs.fitting import TorqueTable
from catalogs.loader import DURALON_FAMILY, SLEEVE_FAMILY, load_catalog
from domain.torque import Torque, is_metric, setscrew_for_hex_key, tables_for, torques
from domain.units import NM_PER_FOOT_POUND, NM_PER_INCH_POUND

_LOCKS: dict[str, Fastener] = {"setscrew": "setscrew", "clamp": "clamp-screw"}
_THREAD_LOCKER = "Dodge advises against oil or thread locker on setscrews"
_BOLT_ORDER = (
    "Bring the mounting bolts up in turn, in steps, on a flat base, so that the housing does not shift"
)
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
    query = answer.query
    fasteners = _fasteners(answer)
    if len(fasteners) > 1 and query.fastener is None and query.fastener_size:
        words = listed([with_article(FASTENER_WORDS[fastener]) for fastener in fasteners], "or")
        answer.verdict("caution", f"The torque depends on whether that {query.fastener_size} is {words}")
    for fastener in fasteners:
        its_own = query.fastener in (None, fastener)
        size = query.fastener_size if its_own else query.other_fastener_sizes.get(fastener)
        if _is_the_wrong_lock(answer, fastener):
            fastener, size = _LOCKS[query.locking or ""], None
        _one_fastener(answer, fastener, size)


def answer_thread_locker(answer: Answer) -> None:
    answer.state(_THREAD_LOCKER)
    answer.say("If you use one anyway, stay at the low end of the torque range.")
    answer.cite("Dodge catalogs, the note under the torque table")


def answer_tightening_order(answer: Answer) -> None:
    if answer.query.fastener in ("setscrew", "clamp-screw"):
        answer.state("No data: the catalogs give an order of tightening only for the mounting bolts")
    answer.state(_BOLT_ORDER)
    answer.cite("Dodge catalogs, misalignment")


def _fasteners(answer: Answer) -> list[Fastener]:
    query = answer.query
    if query.fastener:
        return [query.fastener, *query.other_fasteners]
    lock = _LOCKS[query.locking or "setscrew"]
    if query.hex_key:
        return [lock]
    if size := query.fastener_size:
        candidates: tuple[Fastener, ...] = (*((lock,) if query.locking else _LOCKS.values()), "mounting-bolt")
        return [f for f in candidates if any(torques(t, size) for t in _tables(answer, f))] or [lock]
    if query.family == "uc":
        return ["setscrew"] if query.housing in (None, "insert", "take-up") else ["setscrew", "mounting-bolt"]
    if query.family or answer.part:
        return ["mounting-bolt" if query.family in ("ez-kleen-gt", SLEEVE_FAMILY) else lock]
    options = [answer.option(sentence(words), fastener=name) for name, words in FASTENER_WORDS.items()]
    answer.ask(["fastener", "fastener_size"], "Which fastener, and what size?", options)
    return []


def _is_the_wrong_lock(answer: Answer, fastener: Fastener) -> bool:
    """People call any locking screw a setscrew, but size for size the two torques are far apart."""
    lock = _LOCKS.get(answer.query.locking or "")
    if lock is None or fastener in (lock, "mounting-bolt"):
        return False
    has, lacks = (with_article(FASTENER_WORDS[name]) for name in (lock, fastener))
    answer.say(f"This unit locks with {has}, not {lacks}.", "caution")
    return True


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


def _one_fastener(answer: Answer, fastener: Fastener, size: str | None) -> None:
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
        settled, size = uc_size(answer, fastener, query.ring, size)
        if not settled:
            return
    if size is None:
        keyed = fastener == "clamp-screw" and query.hex_key
        _ask_size(
            answer,
            fastener,
            tables,
            "The catalog lists clamp screws by thread, not by key. " if keyed else "",
        )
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
        answer.say(f"{_THREAD_LOCKER}.{anyway}")
    elif fastener == "mounting-bolt":
        answer.say(f"{_BOLT_ORDER}.")
        answer.note("A bolt of a weaker grade takes less: ask its maker.")
    answer.report(finding for torque in found for finding in torque.findings)
    answer.cite(listed(list(dict.fromkeys(torque.table.source for torque in found))))
