"""Which row of a chemical table a concentration is read at."""

from collections.abc import Sequence

from catalogs.chemicals import Row


def row_for(rows: Sequence[Row], concentration_pct: float) -> Row | None:
    """The band that holds it, else the next stronger; on a boundary the stronger. None above them all.

    `rows` are one chemical's rows that have a band, weakest first.
    """
    for row in rows:
        assert row.pct
        low, high = row.pct
        if concentration_pct < high or (concentration_pct == high and (low == high or row is rows[-1])):
            return row
    return None
