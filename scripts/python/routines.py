"""Reads routines.toml."""

import re
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

TOP = Path(__file__).parents[2]

FAMILIES = {"curve": "Cubic spline curves", "monotone": "Monotone interpolation",
            "polynomial": "Polynomial curves and surfaces",
            "bicubic": "Bicubic spline surfaces", "two_stage": "The two-stage fit",
            "pda": "Starlink's PDA", "sort": "Sorting", "constant": "Constants",
            "support": "Supporting routines"}


class Argument(NamedTuple):
    name: str
    type: str
    use: str  # "in", "out" or "either"
    extent: str  # with its parentheses; empty for a scalar


@dataclass
class Routine:
    name: str
    family: str
    purpose: str
    fortran: str | None = None
    result: str = "none"
    twin: str | None = None
    c: str = ""
    long_names: list[str] = field(default_factory=list)
    page: str = ""

    @property
    def arguments(self) -> list[Argument]:
        found = []
        for group in filter(str.strip, (self.fortran or "").split(";")):
            words = group.replace(",", " ").replace("ifail", "out int ifail").split()
            use = words.pop(0) if words[0] in ("out", "either") else "in"
            for name, extent in re.findall(r"(\w+)(\S*)", " ".join(words[1:])):
                found.append(Argument(name, words[0], use, extent))
        return found

    @property
    def symbols(self) -> list[str]:
        return [self.name + "_"] * (self.fortran is not None) + [self.twin or ""] * bool(self.twin)

    @property
    def page_path(self) -> Path:
        return TOP / "doc" / "reference" / f"{self.page or self.name}.md"

    def names_with(self, prefix: str) -> list[str]:
        return [name for name in self.long_names if name.startswith(prefix)]


ROUTINES = [Routine(name, **fields)
            for name, fields in tomllib.loads((TOP / "routines.toml").read_text()).items()]
