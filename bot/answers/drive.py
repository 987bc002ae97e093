"""A bearing's speed and load, from the drive and the weights on its shaft."""

from dataclasses import dataclass, replace

from bot.answers.answer import Answer
from bot.answers.echo import DRIVE_WORDS
from bot.query import Query
from domain import drives

_CLEARLY_MORE = 1.1


@dataclass(frozen=True, slots=True)
class DriveLoad:
    weight_n: float
    weight_position: float  # in spans from the far bearing
    position: float  # of the pull
    factor: float = 0.0
    bare_pull_n: float = 0.0  # before the factor
    torque_nm: float = 0.0
    pitch_diameter_mm: float = 0.0
    added_n: float = 0.0  # a load stated for the bearing itself

    @property
    def pull_n(self) -> float:
        return self.factor * self.bare_pull_n

    @property
    def reactions_n(self) -> tuple[float, float]:
        """At the far bearing, then the near one."""
        return drives.worst_reactions_n([(self.pull_n, self.position), (self.weight_n, self.weight_position)])

    @property
    def radial_n(self) -> float:
        return max(self.reactions_n) + self.added_n


def describes_drive(query: Query) -> bool:
    return bool(
        query.power_kw or query.drive or query.weight_n or query.chain_number or query.pitch_diameter_mm
    )


def _pitch_diameter_mm(query: Query) -> float | None:
    if query.pitch_diameter_mm is None and query.chain_number and query.teeth:
        return drives.sprocket_pitch_diameter_mm(query.chain_number, query.teeth)
    return query.pitch_diameter_mm


def shaft_rpm(answer: Answer) -> float | None:
    query, units = answer.query, answer.units
    if query.rpm is not None:
        return query.rpm
    if query.belt_speed_m_s and query.roller_diameter_mm:
        rpm = answer.derived_rpm = drives.roller_rpm(query.belt_speed_m_s, query.roller_diameter_mm)
        answer.note(f"Shaft speed: {units.rpm(rpm)}, from the belt speed and the roller.")
        return rpm
    if not query.motor_rpm:
        return None
    driven_mm = _pitch_diameter_mm(query)
    if query.motor_teeth and query.teeth:
        step = query.motor_teeth / query.teeth
    elif query.motor_pitch_diameter_mm and driven_mm:
        step = query.motor_pitch_diameter_mm / driven_mm
    elif query.motor_teeth or query.motor_pitch_diameter_mm:
        return None
    elif query.reducer_ratio or query.drive == "coupling":
        step = 1.0
        if query.reducer_ratio and driven_mm:
            answer.assume("that the shaft turns at the reducer's output speed")
    elif describes_drive(query) and query.radial_n is None:
        return None
    else:
        step = 1.0
        answer.assume("that the shaft turns at the motor's speed")
    rpm = answer.derived_rpm = query.motor_rpm * step / (query.reducer_ratio or 1)
    answer.note(f"Shaft speed: {units.rpm(rpm)}, from the motor speed and the ratio.")
    return rpm


def drive_load(answer: Answer, rpm: float | None) -> DriveLoad | None:
    """None where the load was stated, or where the answer has had to ask for more."""
    query = answer.query
    if any(step.radial_n is not None for step in query.duty_cycle):
        return None
    if query.radial_n:
        return _with_a_stated_load(answer, query.radial_n, rpm)
    return _from_the_drive(answer, rpm) if describes_drive(query) else None


def _with_a_stated_load(answer: Answer, radial_n: float, rpm: float | None) -> DriveLoad | None:
    """It is taken as the bearing's own, unless the rest of the message shows that it cannot be."""
    query, force = answer.query, answer.units.force(radial_n)
    if query.span_mm and query.offset_mm is not None and not query.power_kw:
        return _weight_alone(answer, radial_n)
    trial = Answer(query, answer.units)
    if query.power_kw and (load := _from_the_drive(trial, rpm)) and load.radial_n > _CLEARLY_MORE * radial_n:
        answer.assumed += trial.assumed
        answer.say(
            f"The drive alone puts more than your {force} on this bearing, so I added the two.", "caution"
        )
        answer.options.append(answer.option(f"{force} is the whole load", power_kw=None))
        return replace(load, added_n=radial_n)
    if query.mounting == "overhung":
        answer.assume(
            f"that {force} is the load at the bearing (for an overhung one, give the overhang and span)"
        )
    elif describes_drive(query):
        answer.assume(f"that {force} is the whole radial load, drive and weights included")
    return None


def _from_the_drive(answer: Answer, rpm: float | None) -> DriveLoad | None:
    query = answer.query
    drive = query.drive or ("chain" if query.chain_number else None)
    pitch_diameter_mm = _pitch_diameter_mm(query)
    if drive == "coupling" or not (drive or pitch_diameter_mm or (query.power_kw and not query.weight_n)):
        return _weight_alone(answer, query.weight_n)
    if drive is None:
        options = [answer.option(words, drive=name) for name, words in DRIVE_WORDS.items()]
        answer.ask(["drive"], "What drives the shaft? Or tell me the radial load, if you know it.", options)
        return None
    if not (query.power_kw and pitch_diameter_mm and rpm):
        _ask_for_drive(answer, drive, rpm, pitch_diameter_mm)
        return None
    position = _position(
        answer, "pulley" if "belt" in drive else "sprocket" if drive == "chain" else "gear", "overhung"
    )
    if position is None:
        return None
    place = "where the pull is" if query.weight_at_pulley else "midway"
    answer.assume(f"the weight {place}, pulling the same way" if query.weight_n else "no weight on the shaft")
    return DriveLoad(
        weight_n=query.weight_n or 0,
        weight_position=position if query.weight_at_pulley else 0.5,
        position=position,
        factor=query.drive_factor or drives.DRIVE_FACTORS[drive].usual,
        bare_pull_n=drives.pull_n(query.power_kw, rpm, pitch_diameter_mm, 1),
        torque_nm=drives.torque_nm(query.power_kw, rpm),
        pitch_diameter_mm=pitch_diameter_mm,
    )


def _ask_for_drive(answer: Answer, drive: str, rpm: float | None, pitch_diameter_mm: float | None) -> None:
    wheel = (
        "the sprocket's pitch diameter (or chain number and teeth)"
        if drive == "chain"
        else "the pitch diameter on this shaft"
    )
    needs = {
        "power_kw": (answer.query.power_kw, "the motor's power"),
        "pitch_diameter_mm": (pitch_diameter_mm, wheel),
        "rpm": (rpm, "this shaft's speed"),
    }
    lacking = {key: words for key, (value, words) in needs.items() if not value}
    answer.ask(list(lacking), f"To work out the pull, what is {' and '.join(lacking.values())}?")


def _weight_alone(answer: Answer, weight_n: float | None) -> DriveLoad | None:
    query = answer.query
    if not weight_n:
        answer.ask(
            ["radial_n", "weight_n"],
            "A coupling adds no pull. What weight does the shaft carry, or each bearing?",
        )
        return None
    if query.power_kw and not query.drive:
        answer.assume("no belt or chain pull on this shaft")
    position = _position(answer, "weight", "between")
    return None if position is None else DriveLoad(weight_n, position, position)


def _position(answer: Answer, thing: str, usual_mounting: str) -> float | None:
    query = answer.query
    if query.offset_mm is None:
        if (query.mounting or usual_mounting) == "between":
            answer.assume(f"the {thing} midway between two bearings")
            return 0.5
        answer.assume(f"the {thing} overhung by a quarter of the span")
        return 1 + drives.USUAL_OVERHANG
    if query.span_mm is None:
        answer.ask(["span_mm"], "How far apart are the two bearings?")
        return None
    share = query.offset_mm / query.span_mm
    if query.mounting is None:
        answer.assume(f"the {thing} overhung, the worse of the two ways")
    return 1 - share if query.mounting == "between" else 1 + share
