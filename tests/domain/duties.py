"""Units and duties in a few words, with loads in pounds as the Dodge tables have them."""

from hypothesis import settings

from catalogs.loader import load_catalog
from domain.chemicals import look_up
from domain.duty import Duty, Step
from domain.rating import Unit
from tests.catalogs.printed import N_PER_LB

# The same examples on every run, and no files left behind.
repeatable = settings(derandomize=True, database=None, deadline=None, max_examples=150)


def unit(family_id, ring, material=None):
    family = load_catalog().families[family_id]
    return Unit(family, family.ring_by_size[ring], material=material)


def duty(rpm, radial_lb, thrust_lb=0, **conditions):
    return Duty(steps=(Step(rpm, radial_lb * N_PER_LB, thrust_lb * N_PER_LB),), top_rpm=rpm, **conditions)


def exposed_to(*names, washdown=True):
    return tuple(look_up(name, None, washdown) for name in names)


def severities(result):
    return {finding.code: finding.severity for finding in result.findings}


def values(finding):
    return finding.phrase.values
