"""Reads the table in routines/."""

import re
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

TOP = Path(__file__).parents[2]

FAMILIES = {"curve": "Cubic spline curves", "monotone": "Monotone interpolation and yield curves",
            "polynomial": "Polynomial curves and surfaces",
            "rational": "Rational functions",
            "linear": "Linear equations, by other norms than least squares",
            "bicubic": "Bicubic spline surfaces", "two_stage": "The two-stage fit",
            "triangles": "Scattered points on triangles",
            "shepard": "Scattered points by Shepard's method",
            "grid": "Grids in any dimension",
            "pda": "Starlink's PDA", "sort": "Sorting", "constant": "Constants",
            "support": "Supporting routines"}

# The families of the companions, with their titles. Each has one page.
COMPANION_FAMILIES = {"special": "Special functions", "integral": "Integrals",
                      "root": "Roots, a minimum and differential equations",
                      "dense": "Dense equations", "random": "Random numbers and the clock",
                      "c_helper": "Helpers for C"}


USES = ("out", "inout", "work", "either")


class Part(NamedTuple):
    """The elements first, first + stride and so on to last, counted from 1. All are expressions."""
    first: str
    last: str
    stride: str = "1"
    condition: str = ""
    whole: bool = True  # or some of them may be skipped


class Argument(NamedTuple):
    name: str
    type: str
    use: str  # "in", or one of USES
    extent: str  # with its parentheses; empty for a scalar
    reads: Part | None
    writes: Part | None

    @property
    def size(self) -> str:
        return self.extent[1:-1] or "1"


class Code(NamedTuple):
    """A line of a routine's codes. A face has no code, one, or one for each axis."""
    ifail: list[str]
    c: list[str]
    causes: list[str]
    meaning: str
    result: str


class LengthRule(NamedTuple):
    """What an argument that states a length must be."""
    name: str
    is_exact: bool
    cases: list[tuple[str, str]]  # each formula, and its condition; the last has none
    abbreviations: list[tuple[str, str]]


def length_rule(name: str, text: str) -> LengthRule:
    rule, *definitions = text.removeprefix("== ").split("; ")
    cases = [case.partition(" if ")[::2] for case in rule.split(" else ")]
    return LengthRule(name, text.startswith("== "), cases,
                      [definition.partition(" = ")[::2] for definition in definitions])


def part_of(text: str, size: str) -> Part | None:
    if text == "none":
        return None
    section, _, condition = text.partition(" if ")
    bounds = ["1", size] if section == "all" else section.removeprefix("within ").split(":")
    first, last, stride = [*bounds, "1"][:3]
    return Part(first, last, stride, condition, not section.startswith("within "))


def arguments_of(text: str, reads: dict[str, str], writes: dict[str, str]) -> list[Argument]:
    found = []
    for group in filter(str.strip, text.split(";")):
        words = re.sub(r",\s", " ", group).replace("ifail", "inout int ifail").split()
        use = words.pop(0) if words[0] in USES else "in"
        for name, extent in re.findall(r"(\w+)(\S*)", " ".join(words[1:])):
            size = extent[1:-1] or "1"
            read = reads.get(name, "none" if use in ("out", "work") else "all")
            written = writes.get(name, "none" if use in ("in", "work") else "all")
            found.append(Argument(name, words[0], use, extent, part_of(read, size),
                                  part_of(written, size)))
    if unknown := {*reads, *writes} - {argument.name for argument in found}:
        raise SystemExit(f"routines: {unknown} are not among the arguments {text}")
    return found


@dataclass
class Routine:
    name: str
    family: str
    purpose: str
    fortran: str | None = None
    safeguards: list[str] | None = None
    reads: dict[str, str] = field(default_factory=dict)
    writes: dict[str, str] = field(default_factory=dict)
    lengths: dict[str, str] = field(default_factory=dict)
    python: dict[str, str] = field(default_factory=dict)
    callbacks: dict[str, str] = field(default_factory=dict)
    single: str = ""
    result: str = "none"
    twin: str | None = None
    c: str = ""
    long_names: list[str] = field(default_factory=list)
    withdrawn: bool = False
    page: str = ""
    codes: str = ""

    @property
    def arguments(self) -> list[Argument]:
        return arguments_of(self.fortran or "", self.reads, self.writes)

    @property
    def length_rules(self) -> list[LengthRule]:
        return [length_rule(name, text) for name, text in self.lengths.items()]

    def callback(self, name: str) -> "Routine":
        arguments, _, result = self.callbacks[name].partition(" -> ")
        return Routine(name, self.family, "", arguments, result=result or "none")

    @property
    def is_companion(self) -> bool:
        return self.family in COMPANION_FAMILIES

    @property
    def code_rows(self) -> list[Code]:
        rows = []
        for line, text in re.findall(r"^(\S.*)\n((?: .*\n)+)", self.codes, flags=re.M):
            ifail, c, causes = ([] if cell == "-" else cell.replace(",", "").split()
                                for cell in line.split(" | "))
            meaning, _, result = " ".join(text.split()).partition(" => ")
            rows.append(Code(ifail, c, causes, meaning, result or "None"))
        return rows

    @property
    def symbols(self) -> list[str]:
        return [self.name + "_"] * (self.fortran is not None) + [self.twin or ""] * bool(self.twin)

    @property
    def page_path(self) -> Path:
        if self.is_companion:
            return TOP / "doc" / "companions" / f"{self.family}.md"
        return TOP / "doc" / "reference" / f"{self.page or self.name}.md"

    def names_with(self, prefix: str) -> list[str]:
        return [name for name in self.long_names if name.startswith(prefix)]


TABLES = [*sorted(TOP.glob("routines/*.toml")), *sorted(TOP.glob("routines/companions/*.toml"))]
ROUTINES = [Routine(name, **fields) for chapter in TABLES
            for name, fields in tomllib.loads(chapter.read_text()).items()]
NAG = sorted((routine for routine in ROUTINES if routine.family != "pda"), key=lambda r: r.name)
SINGLE = [r for r in ROUTINES if r.fortran is not None and r.single != "none"]

# The functions of knotwork.h, which every library has.
OWN = re.findall(r"^\w.* (knotwork_\w+)\(", (TOP / "include/knotwork.h").read_text(), flags=re.M)
