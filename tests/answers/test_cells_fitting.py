"""Every torque, sleeve rating and UC dimension that the catalogs print is reached by a plain question."""

import pytest

from tests import asking
from tests.catalogs import printed

UNITS = {
    "washdown": ("E-Z KLEEN", "ULTRA KLEEN"),
    "tapped-base": ("E-Z KLEEN tapped base",),
    "standard": ("Extreme Duty",),
    "uc": ("UC",),
}
FASTENERS = {"setscrew": "setscrew", "clamp-screw": "D-LOK clamp screw", "mounting-bolt": "mounting bolt"}
SLEEVE = "E-Z KLEEN polymer sleeve"
# What a technician calls the dimensions that are asked for on their own.
WORDS = {
    "UCP": {"bolt spacing": "J", "centre height": "H", "overall length": "L"},
    "UCFL": {"bolt spacing": "J", "overall length": "H"},
    "UCF": {"bolt spacing": "J", "bolt hole": "N"},
    "UCFC": {"bolt circle": "J", "pilot diameter": "H3"},
    "UCT": {"slot width": "A1"},
    "UC": {"outer diameter": "D"},
}


def ask(question):
    answer = asking.ask(question)
    assert not answer["unread"], question
    return answer


def _ranges(answer, fastener):
    return [(each["min_nm"], each["max_nm"]) for each in answer["torques"] if each["fastener"] == fastener]


def _torque_questions():
    for cell in printed.TORQUES:
        fastener = FASTENERS[cell.fastener]
        if cell[:2] == ("clamp-screw", "standard"):
            continue
        for unit in UNITS[cell.column]:
            style = " pillow block" if cell[:2] == ("mounting-bolt", "washdown") else ""
            yield f"torque for a {cell.size} {fastener} on {unit}{style}", cell
            if cell.hex_key:
                yield f"how tight do I do the {unit} setscrew, it takes a {cell.hex_key} allen", cell


@pytest.mark.parametrize(("question", "cell"), [pytest.param(*q, id=q[0]) for q in _torque_questions()])
def test_a_named_unit_gets_its_own_torque_and_no_other(question, cell):
    answer = ask(question)
    assert answer["status"] == "answered"
    assert _ranges(answer, cell.fastener) == [pytest.approx(cell.range_nm)]
    assert "–".join(f"{value:g}" for value in cell.values) in answer["text"].replace(",", "")


@pytest.mark.parametrize(
    "size", [cell.size for cell in printed.TORQUES if cell[:2] == ("clamp-screw", "standard")]
)
def test_a_d_lok_of_no_named_family_gets_both_columns(size):
    answer = ask(f"torque for a {size} D-LOK clamp screw")
    expected = [c.range_nm[1] for c in printed.TORQUES if (c.fastener, c.size) == ("clamp-screw", size)]
    assert sorted(top for _, top in _ranges(answer, "clamp-screw")) == pytest.approx(sorted(expected))


@pytest.mark.parametrize("row", [r for r in printed.UC_PARTS if r.fastener], ids=lambda row: row.name)
def test_a_uc_part_gets_the_torque_of_its_own_fastener(row):
    fastener = "setscrew" if row.prefix == "UC" else "mounting-bolt"
    answer = ask(f"{FASTENERS[fastener]} torque for a {row.name}")
    if row.name in printed.UCF_BOLT_CONFLICTS:
        assert (answer["status"], answer["torques"]) == ("needs_input", [])
        assert f"{row.sizes['N']:g} mm" in answer["text"]
    else:
        (cell,) = (c for c in printed.TORQUES if c[:3] == (fastener, "uc", row.fastener))
        assert _ranges(answer, fastener) == [pytest.approx(cell.range_nm)]


@pytest.mark.parametrize("row", printed.SLEEVES, ids=lambda row: f"{row.ring} in {row.unit}")
def test_every_sleeve_rating(row):
    for shaft in row.shafts:
        size = shaft if shaft.endswith("mm") else f"{shaft} in"
        for rpm, rating_n in row.ratings_n.items():
            question = f"how much load can an {SLEEVE} {row.ring} on a {size} shaft carry at {rpm} rpm"
            found = [(b["family"], b["ring"], b["allowable_load_n"]) for b in ask(question)["bearings"]]
            assert found == [("ez-kleen-sleeve", row.ring, pytest.approx(rating_n))], question


@pytest.mark.parametrize("row", printed.UC_PARTS, ids=lambda row: row.name)
def test_every_uc_dimension(row):
    answer = ask(f"dimensions of a {row.name}")
    (part,) = answer["parts"]
    assert (part["name"], part["shaft_mm"], part["dimensions_mm"]) == (row.name, row.shaft_mm, row.sizes)
    lines = answer["text"].splitlines()
    for letter, mm in row.sizes.items():
        assert any(f"{mm:g}" in line.partition(f"({letter})")[2] for line in lines), letter
    for words, letter in WORDS[row.prefix].items():
        question = f"what is the {words} of a {row.name}"
        assert f"{words} {row.sizes[letter]:g} mm" in ask(question)["text"].splitlines()[0], question
