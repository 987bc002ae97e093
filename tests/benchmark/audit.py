"""The plant audit, beside reading and writing the same file and answering as many messages."""

import csv
import io
import random
import subprocess
import sys
import time
from pathlib import Path

from tests.benchmark.figure import Figure

HEADINGS = (
    "Asset",
    "Description",
    "Speed (rpm)",
    "Radial load (lb)",
    "Thrust (lb)",
    "Hours per day",
    "Chemicals",
)
BEARINGS = (
    *(f"UCP{ring}" for ring in range(204, 213)),
    *(f"BRG, FLANGE, F4B-SCEZ-{shaft}-PCR" for shaft in ("100", "103", "107", "108")),
    *(f"Extreme Duty {ring} pillow block" for ring in range(205, 211)),
    *(f"ULTRA KLEEN {shaft} in shaft" for shaft in ("1", "1-3/16", "1-7/16", "1-15/16")),
    "208",
)
CHEMICALS = ("", "", "", "2% caustic", "200 ppm bleach", "peracetic acid")


def measure(folder, rows=10_000):
    """Each run is a process of its own, so that none finds another's answers in a cache."""
    long, short = (_write_list(Path(folder) / f"plant-{count}.csv", count) for count in (rows, rows // 10))
    turns = [
        (_seconds("audit", long), _seconds("baseline", long), _seconds("audit", short)) for _ in range(3)
    ]
    audit, baseline, tenth = map(min, zip(*turns, strict=True))
    return [
        Figure(
            f"Audit of {rows:,} rows",
            f"{audit:.1f} s ({audit / baseline:.2f} ×)",
            f"{baseline:.1f} s to read, answer and write",
            "at most 2 ×",
            audit <= 2 * baseline,
        ),
        Figure(
            "Audit of ten times the rows",
            f"{audit / tenth:.1f} × the time",
            f"{tenth:.2f} s for {rows // 10:,} rows",
            "about 10 ×: at most 12",
            audit <= 12 * tenth,
        ),
    ]


def _write_list(path, count):
    """Few rows are alike, and about half need a better unit, which is the dearest thing to find."""
    chance = random.Random(count)
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream)
        writer.writerow(HEADINGS)
        for number in range(count):
            duty = (
                chance.randint(50, 2400),
                chance.randint(80, 900),
                chance.choice((0, chance.randint(10, 150))),
            )
            bearing = f"{chance.choice(BEARINGS)}, stock no. {chance.randint(100_000, 999_999)}"
            writer.writerow(
                (f"CV-{number}", bearing, *duty, chance.choice((8, 16, 24)), chance.choice(CHEMICALS))
            )
    return path


def _seconds(job, path):
    command = (sys.executable, "-m", __spec__.name, job, str(path))
    return float(
        subprocess.run(command, check=True, capture_output=True, cwd=Path(__file__).parents[2]).stdout
    )


def _time_one(job, path):
    """Importing and loading the catalogs are left out of both, as they would flatter both ratios."""
    import xlsxwriter

    from bot.assistant import respond
    from bot.audit.plant import audit_file

    respond("208 at 1750 rpm, 400 lb, caustic")
    started = time.perf_counter()
    if job == "audit":
        path.with_suffix(".xlsx").write_bytes(audit_file(path.read_bytes(), path.name).workbook())
    else:
        with xlsxwriter.Workbook(path.with_suffix(".xlsx"), {"constant_memory": True}) as book:
            sheet = book.add_worksheet()
            _, *rows = csv.reader(io.StringIO(path.read_text(encoding="utf-8")))
            for line, row in enumerate(rows):
                message = "{1}, {2} rpm, {3} lb radial, {4} lb thrust, {5} h a day, {6}".format(*row)
                sheet.write_row(line, 0, [*row, respond(message).reply.headline])
    return time.perf_counter() - started


if __name__ == "__main__":
    print(_time_one(sys.argv[1], Path(sys.argv[2])))
