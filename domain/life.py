"""The ball-bearing life equation, and each way of turning it round."""

from collections.abc import Sequence

# Dodge's rounding of 10⁶ revolutions / 60 minutes; its rating tables are built on it.
LIFE_CONSTANT = 16_667

# ISO 281:2007, as NTN prints it.
RELIABILITY_FACTORS = {90: 1.0, 95: 0.64, 96: 0.55, 97: 0.47, 98: 0.37, 99: 0.25}
RELIABILITY_SOURCE = "ISO 281:2007"


def l10_hours(capacity_n: float, load_n: float, rpm: float) -> float:
    """L10 = (C / P)³ × 16,667 / n, for P and n above zero. Dodge catalog, sections B1 to B3.

    >>> round(l10_hours(7332, 400, 1750))
    58655
    """
    return (capacity_n / load_n) ** 3 * LIFE_CONSTANT / rpm


def allowable_load(capacity_n: float, l10_h: float, rpm: float) -> float:
    """P = C × (16,667 / (L10 × n))^⅓: the equivalent load that gives a life.

    >>> round(allowable_load(7332, 20_000, 1750))
    573
    """
    return float(capacity_n * (LIFE_CONSTANT / (l10_h * rpm)) ** (1 / 3))


def required_capacity(load_n: float, l10_h: float, rpm: float) -> float:
    """C = P × (L10 × n / 16,667)^⅓."""
    return load_n / allowable_load(1, l10_h, rpm)


def speed_for_life(capacity_n: float, load_n: float, l10_h: float) -> float:
    """n = (C / P)³ × 16,667 / L10, with no regard to the speed limit."""
    return l10_hours(capacity_n, load_n, 1) / l10_h


def reliability_row(reliability_pct: float) -> int:
    """The table's row for a reliability up to 99%. Between rows, the stricter one.

    >>> reliability_row(92)
    95
    """
    return next(row for row in RELIABILITY_FACTORS if row >= reliability_pct)


def cubic_mean(loads_n: Sequence[float], revolutions: Sequence[float]) -> float:
    """Pm = (Σ P³ × N / Σ N)^⅓: the steady load that does the same damage as a duty cycle."""
    damage = sum(load**3 * turns for load, turns in zip(loads_n, revolutions, strict=True))
    return float((damage / sum(revolutions)) ** (1 / 3))
