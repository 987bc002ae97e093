"""One row of the benchmark's table."""

from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    measured: str
    baseline: str
    target: str
    met: bool


def table(figures):
    rows = [("Figure", "bearingbot", "Baseline", "Target", "Met"), ("---",) * 5]
    rows += [(*figure[:-1], "yes" if figure.met else "NO") for figure in figures]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
