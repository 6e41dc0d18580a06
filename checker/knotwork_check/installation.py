"""What the installed Knotwork offers, read from its headers, module sources and table."""

import re
from pathlib import Path
from typing import List, NamedTuple, Optional

from .findings import Unreadable


class Argument(NamedTuple):
    name: str
    type: str  # as in the table of routines. Those without a size have that of the library
    role: str  # "data", "state" that only Knotwork reads, or "unused"


class Routine(NamedTuple):
    name: str
    is_in_single: bool
    result: str
    arguments: List[Argument]

    @property
    def symbol(self) -> str:
        return self.name + "_"


def _routine(line: str) -> Routine:
    name, libraries, result, *arguments = line.split()
    return Routine(name, libraries == "all", result.strip("-"),
                   [Argument(*argument.split(":")) for argument in arguments])


class Installation:
    def __init__(self, prefix: Path, libdir: Path) -> None:
        self.prefix, self.libdir = prefix, libdir
        self._includes = prefix / "include" / "knotwork"
        if not (self._includes / "nag.h").exists():
            raise Unreadable(
                f"cannot read {self._includes}. Run the installed copy of this command.")
        headers = sorted(self._includes.glob("*.h"))
        in_c = re.sub(r"(?s)/\*.*?\*/", "", "".join(path.read_text() for path in headers))
        in_fortran = re.sub("!.*", "", "".join(p.read_text() for p in self._includes.glob("*.f90")))

        self.symbols = set(re.findall(r"(?m)^(?:void|double|Integer|Pointer) (\w+)\(", in_c))
        _, companions, *table = (Path(__file__).parent / "routines.txt").read_text().splitlines()
        rows = list(map(_routine, table))
        self.routines = {routine.symbol: routine for routine in rows if "." not in routine.name}
        self.callbacks = {routine.name: routine for routine in rows if "." in routine.name}
        self.companions = set(companions.split()[1:])
        self.in_every_library = set(re.findall(r"(?m)^\w.* (knotwork_\w+)\(", in_c))
        self.symbols |= set(self.routines) | self.companions | self.in_every_library
        self.c_words = set(re.findall(r"\w+", in_c)) | {path.name for path in headers}
        self.c_macros = set(re.findall(r"#define (\w+)", in_c))
        self.fortran_words = set(re.findall(r"\w+", in_fortran))
        self._short_names = dict(re.findall(r"#define (nag_\w+) (\w+c)\b", in_c))
        self._short_names.update((f"{long}_", f"{short}_")
                                 for long, short in re.findall(r"(\w+) => (\w+)", in_fortran))

    def short(self, name: str) -> str:
        """What a long name in a source file becomes."""
        return self._short_names.get(name, name)

    def respelled(self, symbol: str) -> Optional[str]:
        """Our symbol for one that differs in case or underscores."""
        stem = symbol.lower().rstrip("_")
        return next((name for name in (stem + "_", stem) if name in self.symbols), None)

    @property
    def is_for_gfortran(self) -> bool:
        """Or for no compiler. Only gfortran compresses its modules."""
        module = self._includes / "nag_library.mod"
        return not module.exists() or module.read_bytes().startswith(b"\x1f\x8b")

    def includes(self, bits: int) -> Path:
        return self._includes / "ilp64" if bits == 64 else self._includes
