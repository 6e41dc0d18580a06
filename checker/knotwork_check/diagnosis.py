"""Sets what one program needs beside what Knotwork has."""

import re
from collections import defaultdict
from typing import Dict, List, Set

from . import names
from .calls import Judgement
from .findings import Mention, Unit
from .installation import Installation
from .linking import Program


def _unmangled(symbol: str) -> str:
    match = re.match(r"_Z(\d+)(\w+)", symbol)
    return match[2][:int(match[1])] if match else symbol


class Diagnosis:
    def __init__(self, program: Program, ours: Installation) -> None:
        self.name, self.units = program
        self.supplied: Set[str] = set()
        self.missing: Dict[str, List[str]] = defaultdict(list)  # with the places that call it
        self.lapack: Set[str] = set()
        self.respelled: Dict[str, str] = {}  # the program's name for a routine, and ours
        self.miscompiled: Dict[str, List[Unit]] = defaultdict(list)  # where no -D flag can cure it
        self.own: Set[str] = set()  # called and defined by the program, and not in Knotwork
        self.elsewhere: Set[str] = set()  # Fortran routines that are neither NAG's nor here

        self._ours = ours
        self._defined = {symbol for unit in self.units for symbol in unit.definitions}
        for unit in self.units:
            for symbol in unit.needs:
                self._sort(symbol, unit)

        self._linked = self.supplied - self._defined
        self.calls = Judgement([call for unit in self.units for call in unit.calls
                                if call.routine.name in self._linked], ours.routines)
        self.widths = self._widths()
        self.is_single = self.calls.size("real") == 4
        self.faults = [fault for unit in self.units for fault in unit.faults] + self.calls.faults
        if self.is_single:
            self.faults += self._single_faults()

    def _sort(self, symbol: str, unit: Unit) -> None:
        plain = _unmangled(symbol)
        if symbol in self._ours.symbols:
            self.supplied.add(symbol)
        elif symbol in self._defined:
            if names.is_short(plain):
                self.own.add(symbol)
        elif names.is_lapack(symbol):
            self.lapack.add(symbol)
        elif not names.is_routine(plain):
            if unit.language == "Fortran" and re.fullmatch(r"(?!omp_)[a-z]\w*_", symbol):
                self.elsewhere.add(symbol)
        elif self._ours.respelled(plain) and not (unit.language == "Fortran"
                                                  and symbol == plain.rstrip("_") + "_"):
            self.respelled[symbol] = self._ours.respelled(plain) or ""
            self.supplied.add(self.respelled[symbol])
            if unit.language in ("object", "Fortran") or symbol != plain:
                self.miscompiled[symbol].append(unit)
        else:
            self.missing[symbol] += unit.places(plain)

    def _widths(self) -> Dict[int, str]:
        """The evidence for each width. With none, C that prints longs had NAG's 64-bit Integer."""
        evidence: Dict[int, str] = {}
        for unit in self.units:
            passes_integers = any(argument.type == "int" for symbol in unit.checked_by_module
                                  for argument in self._ours.routines[symbol].arguments)
            if unit.language != "Fortran" or passes_integers:
                evidence.update({**unit.scan.widths, **unit.widths})
        size = self.calls.size("integer")
        if size:
            evidence[8 * size] = str(self.calls.sizes["integer"][size][0])
        for unit in self.units:
            if not evidence and unit.scan.imports and unit.scan.prints_longs:
                evidence[64] = f"{unit.path} uses NAG's headers and %ld"
        return evidence

    def _single_faults(self) -> List[str]:
        example, routines = self.calls.sizes["real"][4][0], self._ours.routines
        by_module = {symbol for unit in self.units for symbol in unit.checked_by_module}
        lacking = [symbol.rstrip("_") for symbol in sorted(self._linked) if symbol in by_module
                   or symbol not in routines or not routines[symbol].is_in_single]
        faults = [f"{example}, but {name} is used with 8-byte reals only" for name in lacking]
        return faults + [f"{example}, but no library has those with 64-bit integers"] * (
            64 in self.widths)

    def hidden_by(self, unit: Unit) -> List[str]:
        return sorted(symbol for symbol in unit.definitions
                      if symbol in self._ours.symbols or symbol in self.respelled
                      or (symbol in self.own and self._ours.respelled(symbol)))

    def unchecked(self, unit: Unit) -> Set[str]:
        """Routines that a compiled Fortran file uses, in a way that could not be checked."""
        if unit.language != "Fortran" or unit.failure:
            return set()
        seen = {call.routine.name for call in unit.calls} | unit.checked_by_module
        return (unit.needs & self._linked) - seen

    def unknown_imports(self, unit: Unit) -> List[Mention]:
        """In a file that did not compile, the first mention of each name that ours lack."""
        if not unit.failure or not unit.scan.imports:
            return []
        wanted = list(unit.scan.imports)
        if unit.language == "Fortran":
            known = self._ours.fortran_words
        else:
            known = self._ours.c_words | unit.definitions
            wanted += [mention for mention in unit.scan.mentions
                       if mention.name in self.missing and not mention.name.endswith("_")]
        first = {mention.name: mention for mention in reversed(wanted)}
        return sorted((mention for mention in first.values() if mention.name not in known),
                      key=lambda mention: mention[1:] + mention[:1])

    def needs_changes(self) -> List[str]:
        """What stops the program besides the missing routines, in a few words."""
        reasons = {"sound calls": bool(self.faults), "one width of integer": len(self.widths) > 1,
                   "our spelling of names": bool(self.miscompiled),
                   "headers or modules": any(map(self.unknown_imports, self.units))}
        return [reason for reason, applies in reasons.items() if applies]

    @property
    def is_ready(self) -> bool:
        return not self.missing and not self.needs_changes()
