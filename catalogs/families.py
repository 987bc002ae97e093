"""The schema of a ball-bearing family, and of the tables that families share."""

from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from catalogs.base import (
    DataFile,
    Housing,
    HousingMaterial,
    Model,
    Positive,
    PrintedShaft,
    Text,
    UnitSystem,
)

InsertColumn = Literal["ez_kleen_insert", "ultra_kleen_insert"]
TorqueColumn = Literal["washdown", "standard", "uc"]
Locking = Literal["setscrew", "clamp", "adapter"]


class Ring(Model):
    size: Annotated[int, Field(ge=201, le=299)]
    dynamic_capacity: Positive
    static_capacity: Positive
    speed_limit_rpm: Positive
    speed_correction: str | None = None
    shafts: Annotated[tuple[PrintedShaft, ...], Field(min_length=1)]
    medium_shafts: tuple[PrintedShaft, ...] = ()
    piloted_flange_only: tuple[PrintedShaft, ...] = ()


class ShaftTolerance(Model):
    """A shaft may be up to `under` below its nominal size, and never above it."""

    up_to: PrintedShaft
    under: Positive
    correction: str | None = None


class Family(DataFile):
    id: Annotated[str, Field(pattern=r"^[a-z][a-z0-9-]*$", max_length=40)]
    name: Annotated[str, Field(min_length=1, max_length=40)]
    aliases: tuple[Text, ...] = ()
    source: Text
    contact: str | None = None
    units: UnitSystem  # lbf and inches, or N and mm
    factor_table: Literal["dodge", "uc"]
    grease: Literal["aluminum-complex", "lithium-complex"] | None = None
    grease_correction: str | None = None
    washdown: bool = False
    chemical_column: InsertColumn | None = None
    torque_column: TorqueColumn | None = None
    locking: Annotated[tuple[Locking, ...], Field(min_length=1)] = ("setscrew",)
    housing_materials: Annotated[tuple[HousingMaterial, ...], Field(min_length=1)]
    housings: tuple[Housing, ...] | None = None  # None where the catalog does not list them
    largest_ring: dict[Housing, int] = {}
    shaft_tolerances: tuple[ShaftTolerance, ...] = ()
    interference_fit_note: bool = True
    rings: Annotated[tuple[Ring, ...], Field(min_length=1)]

    @model_validator(mode="after")
    def _check_references(self) -> Self:
        sizes = [ring.size for ring in self.rings]
        if sizes != sorted(set(sizes)):
            raise ValueError("rings: list each size once, smallest first")
        limits = [tolerance.up_to.mm for tolerance in self.shaft_tolerances]
        if limits != sorted(limits):
            raise ValueError("shaft_tolerances: list them smallest shaft first")
        cited = {self.grease_correction, *(ring.speed_correction for ring in self.rings)}
        cited |= {tolerance.correction for tolerance in self.shaft_tolerances}
        if unknown := cited - {None, *(entry.id for entry in self.corrections)}:
            raise ValueError(f"corrections: none has the id {unknown.pop()!r}")
        return self

    @cached_property
    def ring_by_size(self) -> dict[int, Ring]:
        return {ring.size: ring for ring in self.rings}


class FactorRow(Model):
    ratio: Positive
    e: Positive
    y: Positive
    correction: str | None = None


class FactorTable(Model):
    source: Text
    x: Positive
    rows: tuple[FactorRow, ...]


class LoadFactors(DataFile):
    tables: dict[str, FactorTable]


class LubricationGuide(DataFile):
    source: Text
    speeds_rpm: tuple[int, ...]
    weeks: dict[int, tuple[int, ...]]
    greases: dict[str, str]
