"""An answer, as the subjects build it up."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from bot.query import Option, Query
from bot.replies.model import Line, Note, Part, Table, Tone, Verdict
from bot.replies.units import Units, listed
from domain.chemicals import Exposure
from domain.dimensions import UcUnit
from domain.duralon import Bushing
from domain.duralon_chemicals import DuralonExposure
from domain.findings import Finding, Severity
from domain.lubrication import Lubrication
from domain.part_names import Part as DecodedPart
from domain.part_names import decode
from domain.rating import Rating
from domain.sleeves import SleeveRating
from domain.torque import Torque

Status = Literal["answered", "needs_input", "out_of_scope"]

_CALLS_FOR_AN_ENGINEER = {"chemical_no_data", "outside_table", "over_temperature", "catalog_conflict"}


class WordedFinding(NamedTuple):
    code: str
    severity: Severity
    text: str
    source: str


@dataclass
class Answer:
    query: Query
    units: Units
    usual_hours_per_day: float | None = None
    status: Status = "answered"

    # What the reply is made of.
    body: list[Part] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    options: list[Option] = field(default_factory=list)
    small_print: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)  # phrases that follow "Assumed"
    reading_notes: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()
    asides: tuple[str, ...] = ()  # numbers known not to be duty
    missing: list[str] = field(default_factory=list)
    invited: list[str] = field(default_factory=list)  # keys that would refine an answer already given
    findings: list[WordedFinding] = field(default_factory=list)
    urges_engineer: bool = False
    # Worked out only when asked for.
    workings: list[Callable[[], Iterable[Part]]] = field(default_factory=list)

    # The results behind it.
    derived_rpm: float | None = None  # the shaft's, from a motor's or a belt's speed
    bearings: list[Rating | SleeveRating] = field(default_factory=list)
    bushings: list[Bushing] = field(default_factory=list)
    exposures: Sequence[Exposure | DuralonExposure] = ()
    torques: list[Torque] = field(default_factory=list)
    uc_units: list[UcUnit] = field(default_factory=list)
    lubrication: Lubrication | None = None

    @cached_property
    def part(self) -> DecodedPart | None:
        return decode(self.query.part_name) if self.query.part_name else None

    @property
    def hours_per_day(self) -> float | None:
        return self.query.hours_per_day or self.usual_hours_per_day

    @property
    def assumptions(self) -> list[str]:
        return [*self.reading_notes, *(f"Assumed {words}." for words in self.assumed)]

    @property
    def rated(self) -> Rating | None:
        """The ball bearing that the verdict is about, if its life was worked out."""
        best = self.bearings[0] if self.bearings else None
        return best if isinstance(best, Rating) and best.loading else None

    @property
    def has_verdict(self) -> bool:
        return any(isinstance(part, Verdict) for part in self.body)

    def verdict(self, tone: Tone, text: str) -> None:
        self.body.append(Verdict(tone, text))

    def say(self, text: str, tone: Tone | None = None) -> None:
        self.body.append(Line(text, tone))

    def state(self, text: str, ending: str = ".") -> None:
        """The verdict if there is none yet, and otherwise one more line, unless it has been said."""
        if not self.has_verdict:
            self.verdict("info", text)
        elif not any(isinstance(part, Verdict | Line) and text in part.text for part in self.body):
            self.say(text + ending)

    def table(self, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        self.body.append(Table(tuple(header), tuple(map(tuple, rows))))

    def note(self, text: str) -> None:
        if text not in self.small_print:
            self.small_print.append(text)

    def assume(self, words: str) -> None:
        if words not in self.assumed:
            self.assumed.append(words)

    def ask(self, keys: Sequence[str], question: str, options: Iterable[Option] = ()) -> None:
        self.status = "needs_input"
        if not keys or any(key not in self.missing for key in keys):
            self.missing += [key for key in keys if key not in self.missing]
            self.questions.append(question)
            self.options += options

    def ask_for(self, lacking: Mapping[str, str]) -> None:
        """One question for several keys, each given with its words."""
        self.ask(
            list(lacking), f"What {'is' if len(lacking) == 1 else 'are'} {listed(list(lacking.values()))}?"
        )

    def option(self, label: str, **changes: object) -> Option:
        return Option(label=label, query=self.query.changed(**changes))

    def word(self, finding: Finding) -> WordedFinding:
        return WordedFinding(finding.code, finding.severity, self.units.say(finding.phrase), finding.source)

    def record(self, finding: Finding) -> WordedFinding | None:
        """Keep a finding that the reply states in its own words. None if it is already kept."""
        worded = self.word(finding)
        if worded in self.findings:
            return None
        self.findings.append(worded)
        self.urges_engineer |= finding.severity == "fail" or (
            finding.severity == "caution" and finding.code in _CALLS_FOR_AN_ENGINEER
        )
        return worded

    def report(self, findings: Iterable[Finding]) -> None:
        """Keep findings and show them, the worst first."""
        for finding in sorted(findings, key=lambda finding: finding.severity != "fail"):
            if worded := self.record(finding):
                if worded.severity == "info":
                    self.note(worded.text)
                else:
                    self.say(worded.text, worded.severity)

    def cite(self, source: str) -> None:
        """For a result that is a look-up: its working is where it came from."""
        self.workings.append(lambda: [Note(f"Source: {source}.")])
