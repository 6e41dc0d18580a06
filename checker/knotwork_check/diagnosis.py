"""Sets what a program needs beside what Knotwork has."""

import re
from collections import defaultdict
from typing import Dict, List, Optional, Set

from . import names
from .findings import Findings, Mention
from .installation import Installation

Places = Dict[str, List[str]]


class Diagnosis:
    def __init__(self, files: List[Findings], ours: Installation) -> None:
        self.files = files
        self.supplied: Set[str] = set()
        self.missing: Places = defaultdict(list)
        self.lapack: Set[str] = set()
        self.respelled: Dict[str, str] = {}  # the program's name for a routine, and ours
        self.miscompiled: Places = defaultdict(list)  # the objects that use such a name
        self.own: Set[str] = set()  # called and defined by the program, and not in Knotwork

        self._ours = ours
        self._defined = {symbol for file in files for symbol in file.definitions}
        self._macros = {name for file in files for name in file.macros}
        for file in files:
            for call in file.calls:
                self._judge(file, call)

    def _judge(self, file: Findings, call: Mention) -> None:
        is_object = file.language == "object"
        symbol = call.name if is_object else self._ours.symbol_of(call.name)
        mangled = re.match(r"_Z(\d+)(\w+)", symbol)
        plain = mangled[2][:int(mangled[1])] if mangled else symbol
        if file.language == "C" and (call.name in self._macros or symbol in self._ours.c_macros):
            return
        if names.is_lapack(symbol) and symbol not in self._defined:
            self.lapack.add(symbol)
        elif symbol in self._ours.symbols:
            self.supplied.add(symbol)
        elif not names.is_routine(plain):
            return
        elif symbol in self._defined:
            self.own.add(symbol)
        elif self._ours.respelled(plain) and file.language != "Fortran":
            self.respelled[symbol] = self._ours.respelled(plain) or ""
            self.supplied.add(self.respelled[symbol])
            if is_object:
                self.miscompiled[symbol].append(call.place)
        elif call.place not in self.missing[symbol]:
            self.missing[symbol].append(call.place)

    def hidden_by(self, file: Findings) -> List[str]:
        return sorted(symbol for symbol in file.definitions
                      if symbol in self._ours.symbols or symbol in self.respelled
                      or (symbol in self.own and self._ours.respelled(symbol)))

    def unknown_imports(self, language: str) -> List[Mention]:
        """The first mention in each file of a header, module or name that ours do not provide."""
        known = self._ours.c_words if language == "C" else self._ours.fortran_words
        known = known | self._macros | {file.path.split("/")[-1] for file in self.files}
        first = {(file.path, mention.name): mention for file in self.files
                 if file.language == language for mention in reversed(file.imports)}
        return sorted(mention for mention in first.values() if mention.name not in known)

    def widths(self) -> Dict[int, str]:
        """The evidence for each width. With none, C that prints longs had NAG's 64-bit Integer."""
        evidence = {bits: why for file in self.files for bits, why in file.widths.items()}
        printer = next((file for file in self.files if file.prints_longs), None)
        if not evidence and printer and not self._has_callers("Fortran"):
            evidence[64] = f"{printer.path} uses NAG's headers and %ld"
        return evidence

    def lacks_doubles(self) -> Optional[str]:
        """A Fortran caller of NAG, if no source has any real of 8 bytes."""
        if any(file.has_doubles for file in self.files):
            return None
        return next((file.path for file in self.files if file.has_doubles is False
                     and any(re.match("e0[12]", call.name) for call in file.calls)), None)

    def _has_callers(self, language: str) -> bool:
        return any(file.calls for file in self.files if file.language == language)
