"""E-Z KLEEN polymer sleeve units."""

import pytest

from domain.duty import Duty, Step
from domain.selection import Wanted
from domain.sleeves import select_sleeves
from domain.units import celsius
from tests.catalogs import printed
from tests.domain.duties import duty, exposed_to, severities


def _rated(ring, under):
    (rating,) = select_sleeves(Wanted(rings=(ring,)), under, prefer_metric=False)
    return rating


@pytest.mark.parametrize("row", printed.SLEEVES, ids=lambda row: f"{row.ring} in {row.unit}")
def test_each_rating_holds_from_just_over_the_slower_column_up_to_its_own(row):
    wanted = Wanted(rings=(row.ring,), shaft_mm=printed.shaft_mm(row.shafts[0]))

    def at(rpm, load_n):
        return select_sleeves(wanted, Duty(steps=(Step(rpm, load_n),), top_rpm=rpm), False)[0]

    slower = 0
    for column, rating_n in row.ratings_n.items():
        for rpm in (slower + 1, column):
            assert at(rpm, rating_n).allowable_n == pytest.approx(rating_n)
            assert (at(rpm, rating_n).verdict, at(rpm, rating_n + 1).verdict) == ("ok", "fail")
        slower = column
    assert severities(at(slower + 1, 1)) == {"over_speed": "fail"}


@pytest.mark.parametrize(
    ("radial_lb", "ring", "verdict"), [(450, 205, "ok"), (451, 206, "ok"), (751, 210, "fail")]
)
def test_the_smallest_that_passes_leads_or_else_the_strongest(radial_lb, ring, verdict):
    best = select_sleeves(Wanted(), duty(50, radial_lb), prefer_metric=False)[0]
    assert (best.ring.size, best.verdict) == (ring, verdict)


@pytest.mark.parametrize(
    ("under", "expected"),
    [
        (duty(50, 400, service_factor=1.25), {"over_load": "fail"}),
        (duty(50, 100, 10), {"outside_table": "caution"}),
        (duty(50, 100, temperature_c=celsius(180)), {}),
        (duty(50, 100, temperature_c=-41), {"over_temperature": "fail"}),
        (duty(50, 100, exposures=exposed_to("citric acid")), {"chemical_no_data": "caution"}),
        (
            duty(50, 100, exposures=exposed_to("sodium hydroxide")),
            {"chemical_attack": "fail", "chemical_no_data": "caution"},
        ),
        (Duty(steps=(Step(10, 2500, share=0.5), Step(200, 400, share=0.5)), top_rpm=200), {}),
        (
            Duty(steps=(Step(75, 1200, share=0.5), Step(200, 400, share=0.5)), top_rpm=200),
            {"corrected_value": "info"},
        ),
    ],
)
def test_checks(under, expected):
    assert severities(_rated(205, under)) == expected
