"""The rules, in the order that they run. Each claims words, and later rules see only what is left."""

from collections.abc import Callable

from bot.language.rules import (
    asides,
    bearing,
    chemicals,
    cleaners,
    concentrations,
    conditions,
    drives,
    duty_cycle,
    fasteners,
    foreign,
    lengths,
    loads,
    loose_numbers,
    oscillation,
    parts,
    revisions,
    shaft_readings,
    speeds,
    time,
    topics,
    weights,
)
from bot.language.sheet import Sheet

RULES: tuple[Callable[[Sheet], None], ...] = (
    parts.part_names,
    drives.chain_number,
    drives.reducer_ratio,
    fasteners.fastener_sizes,
    foreign.foreign_codes,
    time.hours_over_days,
    asides.dates_and_times,
    asides.labels,
    asides.steel_grades,
    asides.motor_frames,
    asides.codes,
    bearing.families,
    bearing.housings,
    asides.counts,
    revisions.relative_changes,
    conditions.factors,
    duty_cycle.duty_cycle,
    chemicals.chemicals,
    concentrations.concentrations,
    cleaners.unknown_cleaners,
    oscillation.angles,
    oscillation.cycles,
    conditions.temperatures,
    time.running_hours,
    time.lives,
    drives.power,
    drives.drive_kind,
    drives.teeth,
    lengths.bushing_sizes,
    shaft_readings.shaft_error,
    lengths.named_lengths,
    loads.loads,
    speeds.speeds,
    bearing.rings,
    lengths.unnamed_lengths,
    bearing.materials,
    fasteners.fasteners,
    drives.mounting,
    weights.shared_weight,
    asides.unrelated_amounts,
    conditions.surroundings,
    topics.topics,
    foreign.foreign_parts,
    revisions.other_size,
    revisions.other_unit,
    loose_numbers.loose_numbers,
    loads.unit_of_the_loads,
)


def apply_rules(sheet: Sheet) -> None:
    for rule in RULES:
        sheet.rule = rule.__name__.replace("_", " ")
        rule(sheet)
