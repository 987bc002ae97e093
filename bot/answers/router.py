"""Which subjects a query calls for."""

from bot.answers import ball, chemicals, dimensions, duralon, grease, ratings, shaft_fit, sleeves, torque
from bot.answers.answer import Answer
from bot.answers.drive import describes_drive
from bot.answers.duralon_chemicals import answer_duralon_chemicals
from bot.answers.duralon_fitting import FITTING
from bot.answers.replacement import answer_replacement
from bot.answers.sanity import problems
from bot.answers.stated_limits import warn_of_limits
from bot.answers.troubleshooting import answer_troubleshooting
from bot.query import Query, Topic
from catalogs.loader import DURALON_FAMILY, SLEEVE_FAMILY, load_catalog
from domain.part_names import Part
from domain.shafts import RINGS

_RATING_TOPICS = {"life", "select", "compare", "max-load", "improve"}
_LOOK_UP_TOPICS = {"torque", "grease", "shaft-fit", "order-name", "dimensions", "press-fit", "max-thrust"}
_NO_PRICES = "I hold no prices, stock or lead times: ask your distributor"
_DURALON_TOPICS = {"bonding", "machining", "shaft-finish", "friction", "materials", "clearance"}


def compose(answer: Answer) -> None:
    query, part = answer.query, answer.part
    if query.foreign_part:
        _refuse_foreign_part(answer)
    elif faults := problems(query):
        answer.ask(list(faults), f"{' '.join(faults.values())} What should it be?")
    elif part and part.problem:
        _question_part_name(answer, part)
    elif query.topics == ("price",) and not (query.chemicals or _has_load(query)):
        answer.status = "out_of_scope"
        answer.verdict("info", _NO_PRICES)
    else:
        topics = _topics(query) - {"price"}
        if _is_about_duralon(query, topics):
            _duralon(answer, topics)
        elif query.family == SLEEVE_FAMILY:
            _sleeve(answer, topics)
        else:
            _ball_bearing(answer, topics)
        for caveat in part.caveats if part else ():
            if query.family == DURALON_FAMILY:
                answer.note(caveat)
            else:
                answer.say(caveat, "info")
        if "price" in query.topics:
            answer.say(f"{_NO_PRICES}.")


def _topics(query: Query) -> set[Topic]:
    """What was asked, and what the facts given can only be for."""
    topics = set(query.topics)
    implied: dict[Topic, object] = {
        "torque": not topics and (query.fastener or query.hex_key or query.fastener_size),
        "grease": topics & {"grease-type", "grease-amount"},
        "misalignment": query.misalignment_deg is not None,
        "shaft-fit": query.measured_shaft_mm and not query.measurements_mm and "identify" not in topics,
        "identify": query.measurements_mm and not query.part_name,
        "dimensions": query.dimensions and not query.measurements_mm,
        "troubleshoot": (not topics and query.symptoms) or query.observed_life_h or query.observed_life_days,
        "press-fit": query.press_fit_mm is not None or query.housing_bore_mm,
    }
    return topics | {topic for topic, reason in implied.items() if reason}


def _has_load(query: Query) -> bool:
    return bool(query.radial_n or query.thrust_n or query.duty_cycle or query.weight_n or query.power_kw)


def _has_chemicals(query: Query, topics: set[Topic]) -> bool:
    return bool(query.chemicals or query.trade_names) or topics == {"chemicals"}


def _is_about_duralon(query: Query, topics: set[Topic]) -> bool:
    if query.family:
        return query.family == DURALON_FAMILY
    if query.ring or query.housing or query.part_name:
        return False
    swings = query.included_angle_deg or query.life_cycles or query.cycles_per_min
    return bool(swings or query.press_fit_mm or query.housing_bore_mm or topics & _DURALON_TOPICS)


def _wants_rating(query: Query, topics: set[Topic]) -> bool:
    has_speed = bool(query.rpm or query.motor_rpm or query.belt_speed_m_s)
    asks_rating = bool(topics & _RATING_TOPICS)
    only_facts = not topics - {"chemicals"}
    if _has_load(query):
        return has_speed or asks_rating or only_facts or bool(query.duty_cycle) or "max-speed" in topics
    if topics & {"troubleshoot", "identify"} and not (has_speed and asks_rating):
        return False
    if _has_chemicals(query, topics) and not has_speed:
        return "select" in topics and bool(query.shaft_mm) and not query.part_name
    if topics & _LOOK_UP_TOPICS:
        return bool(topics & {"life", "max-load"}) and "max-thrust" not in topics
    if only_facts:
        return has_speed or describes_drive(query) or not query.part_name
    if has_speed:
        return asks_rating or "max-speed" in topics
    # Rings can be compared by their printed ratings alone.
    return asks_rating and not (topics == {"compare"} and query.ring)


def _ball_bearing(answer: Answer, topics: set[Topic]) -> None:
    query = answer.query
    rates = "replace" not in topics and _wants_rating(query, topics)
    bare_name = not rates and not topics and not _has_chemicals(query, topics)
    if answer.part and (bare_name or ("part" in topics and "dimensions" not in topics and not rates)):
        ratings.describe_part(answer, answer.part)
    if "identify" in topics:
        dimensions.answer_identify(answer)
    if "replace" in topics:
        answer_replacement(answer)
    elif rates:
        ball.answer_ball_bearing(answer)
    elif "order-name" in topics and not answer.part:
        ratings.answer_order_name(answer)
    if "dimensions" in topics:
        dimensions.answer_dimensions(answer)
    if _has_chemicals(query, topics) and not answer.exposures and "chemicals" not in answer.missing:
        chemicals.answer_chemicals(answer)
    warn_of_limits(answer)
    if "troubleshoot" in topics and "replace" not in topics:
        answer_troubleshooting(answer)
    asks_ratings = topics & {"ratings", "max-speed", "compare"} or ("part" in topics and not answer.uc_units)
    unanswered = asks_ratings and not answer.bearings and not rates
    if bare_name or unanswered or ("ratings" in topics and answer.rated):
        ratings.answer_ratings(answer)
    _fitting(answer, topics)
    if "temperature" in topics and not answer.rated and not answer.exposures:
        shaft_fit.answer_temperature(answer)
    if "max-thrust" in topics:
        ratings.answer_most_thrust(answer)
    if not (answer.has_verdict or answer.questions):
        _nothing_held(answer, topics)
    if not answer.bearings:
        _offer_other_rings(answer)


def _offer_other_rings(answer: Answer) -> None:
    """A look-up is for one unit at a time."""
    query = answer.query
    if query.ring and query.other_rings:
        answer.say(f"That is for ring {query.ring} only.", "caution")
        answer.options += [
            answer.option(f"Ring {ring}", part_name=None, ring=ring, other_rings=())
            for ring in query.other_rings
        ]


def _fitting(answer: Answer, topics: set[Topic]) -> None:
    query = answer.query
    advice = topics & {"thread-locker", "tightening-order"}
    size_known = query.fastener_size or query.hex_key or (query.family == "uc" and query.ring)
    if "torque" in topics and (size_known or not advice):
        torque.answer_torque(answer)
    if "thread-locker" in advice:
        torque.answer_thread_locker(answer)
    if "tightening-order" in advice:
        torque.answer_tightening_order(answer)
    if answer.query.family == SLEEVE_FAMILY:
        return
    if "grease" in topics:
        grease.answer_grease(answer)
    if "press-fit" in topics:
        shaft_fit.answer_interference_fit(answer)
    elif "shaft-fit" in topics:
        shaft_fit.answer_shaft_fit(answer)
    if "misalignment" in topics:
        shaft_fit.answer_misalignment(answer)


def _sleeve(answer: Answer, topics: set[Topic]) -> None:
    query = answer.query
    has_duty = _has_load(query) or bool(query.rpm)
    has_chemicals = _has_chemicals(query, topics)
    if answer.part and not has_duty and ("part" in topics or not (topics or has_chemicals)):
        ratings.describe_part(answer, answer.part)
    asks_rating = topics & (_RATING_TOPICS | {"max-speed", "ratings", "part", "order-name"})
    gives_duty = _has_load(query) or (has_duty and not topics & {"grease", "torque"})
    if gives_duty or (not has_chemicals and (asks_rating or not topics)):
        sleeves.answer_sleeve(answer)
    elif has_chemicals:
        chemicals.answer_chemicals(answer)
    if "temperature" in topics and not answer.bearings:
        sleeves.answer_temperature(answer)
    _fitting(answer, topics)
    unheld = topics & {"grease", "shaft-fit", "misalignment", "dimensions"}
    if unheld or not (answer.body or answer.questions):
        _nothing_held(answer, unheld or topics)


def _duralon(answer: Answer, topics: set[Topic]) -> None:
    query = answer.query
    has_duty = bool(
        query.radial_n or query.included_angle_deg or query.cycles_per_min or query.life_cycles or query.rpm
    )
    has_chemicals = _has_chemicals(query, topics)
    fitting = {FITTING[topic]: None for topic in FITTING if topic in topics}
    if answer.part and not has_duty and (topics & {"part", "dimensions"} or not (topics or has_chemicals)):
        ratings.describe_part(answer, answer.part)
    sized = bool(query.shaft_mm and query.length_mm)
    gives_duty = query.radial_n or (has_duty and not fitting)
    if gives_duty or (sized and topics & {"ratings", "max-load"}) or not (fitting or has_chemicals):
        duralon.answer_bushing(answer)
    if has_chemicals and not answer.exposures:
        answer_duralon_chemicals(answer)
    # A rating already states the limits that bear on it.
    covered = (
        [FITTING[topic] for topic in ("temperature", "ratings", "compare")]
        if query.radial_n and answer.bushings
        else []
    )
    for subject in fitting:
        if subject not in covered:
            subject(answer)
    if fitting:
        answer.cite(load_catalog().duralon.source)


def _nothing_held(answer: Answer, topics: set[Topic]) -> None:
    if answer.part and topics <= {"order-name", "replace"}:
        ratings.describe_part(answer, answer.part)
        return
    what = " or ".join(sorted(topic.replace("-", " ") for topic in topics)) or "that"
    answer.verdict("caution", f"No data: the catalog that I hold for this unit does not cover {what}")
    answer.urges_engineer = True


def _refuse_foreign_part(answer: Answer) -> None:
    foreign = answer.query.foreign_part
    assert foreign
    answer.status = "out_of_scope"
    answer.verdict(
        "info", f"{foreign.typed} is {foreign.kind}. I hold no catalog for it, so I will not rate it"
    )
    answer.say(
        "I hold Dodge ULTRA KLEEN, E-Z KLEEN, Extreme Duty and UC mounted bearings, "
        "and Rexnord Duralon bushings. "
        "For one of those in its place, give me the shaft size, housing style, speed and load."
    )
    answer.urges_engineer = True


def _question_part_name(answer: Answer, part: Part) -> None:
    answer.ask(["ring", "shaft_mm"], f"{part.problem} Can you check the name?")
    # The commonest slip is a ring number where the name wants a shaft code.
    ring = next((int(piece) for piece, _ in part.pieces if piece.isdigit() and int(piece) in RINGS), None)
    if ring and part.family != "uc":
        answer.options.append(answer.option(f"I meant ring {ring}", part_name=None, shaft_mm=None, ring=ring))
