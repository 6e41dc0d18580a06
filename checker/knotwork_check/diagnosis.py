"""Sets what one program needs beside what Knotwork has."""

import re
from collections import defaultdict
from typing import Dict, Iterator, List, Optional, Set

from . import forwarders, names
from .calls import Judgement
from .findings import Mention, Signature, Unit
from .installation import Installation
from .linking import Program
from .tree import Tree

REPLACEABLE = re.compile(r"x0[124]\w+")  # that NAG lets a program define for itself


def _unmangled(symbol: str) -> str:
    match = re.match(r"_Z(\d+)(\w+)", symbol)
    return match[2][:int(match[1])] if match else symbol


def _has_our_declarations(unit: Unit) -> bool:
    """Of C, or an object. A Fortran source is judged call by call."""
    return unit.has_our_mark or (unit.language != "Fortran" and any(
        mention.name != "knotwork.h" for mention in unit.scan.imports))


class Diagnosis:
    def __init__(self, program: Program, ours: Installation, tree: Tree) -> None:
        self.name, self.units, self.choices = program
        self.supplied: Set[str] = set()
        self.missing: Dict[str, List[str]] = defaultdict(list)  # with the places that call it
        self.lapack: Set[str] = set()
        self.respelled: Dict[str, str] = {}  # the program's name for a routine, and ours
        self.miscompiled: Dict[str, List[Unit]] = defaultdict(list)  # where no -D flag can cure it
        self.own: Set[str] = set()  # called and defined by the program, and not in Knotwork
        self.elsewhere: Set[str] = set()  # routines that are neither NAG's nor here
        self.link_fault = self.link_doubt = ""  # what the linker said of our line
        self.other_compiler = ""  # the user's, if it needs knotwork-setup
        self.stubs: Set[str] = set()  # all that is in the file of --stubs, if the program needs it

        self._ours, self._unread = ours, tree.unread
        self.makefile_flags = tree.makefile_flags * any(
            unit.language == "Fortran" and not unit.has_own_flags for unit in self.units)
        self._defined = {symbol for unit in self.units for symbol in unit.definitions}
        for unit in self.units:
            for symbol in unit.needs:
                self._sort(symbol, unit)

        self._linked = self.supplied - self._defined - ours.in_every_library
        self.calls = Judgement([call for unit in self.units for call in unit.calls
                                if call.routine.name in self._linked], ours.routines)
        self.widths = self._widths()
        self.bits = 64 if 64 in self.widths else 32
        self.real_sizes = self._real_sizes()
        self.is_single = 4 in self.real_sizes
        self.unchecked_callbacks = list(self._judge_callbacks())
        self.faults = [fault for unit in self.units for fault in unit.faults] + self.calls.faults
        self.has_mixed_reals = self.calls.has_mixed_reals
        if self.is_single:
            self.faults += self._single_faults()

    def _sort(self, symbol: str, unit: Unit) -> None:
        plain = _unmangled(symbol)
        if symbol in self._ours.symbols:
            self.supplied.add(symbol)
        elif symbol in self._defined:
            if names.is_short(plain) and not any(
                    other.is_forwarders and symbol in other.definitions for other in self.units):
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

    def _linked_by(self, unit: Unit) -> Set[str]:
        return {self.respelled.get(symbol, symbol) for symbol in unit.needs} & self._linked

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
            has_integer = any(mention.name.startswith("nag") for mention in unit.scan.imports)
            if not evidence and has_integer and unit.scan.prints_longs:
                evidence[64] = f"{unit.path} uses NAG's headers and %ld"
            if not evidence and unit.has_wide_default:
                evidence[64] = f"{unit.path} is compiled with -fdefault-integer-8"
        return evidence

    def _real_sizes(self) -> Dict[int, str]:
        """The evidence for each size, in bytes. The modules and the C library have only 8."""
        evidence = {size: why for unit in self.units if self._linked_by(unit)
                    for size, why in unit.scan.real_sizes.items()}
        size = self.calls.size("real")
        if size:
            evidence[size] = str(self.calls.sizes["real"][size][0])
        for unit in self.units:
            if not evidence and (unit.checked_by_module or _has_our_declarations(unit)):
                evidence[8] = f"{unit.name} uses our modules or headers"
        return evidence

    def _passes(self, base: str) -> bool:
        """Whether a routine that it calls takes or gives a number whose size is the library's."""
        routines = [self._ours.routines[s] for s in self._linked if s in self._ours.routines]
        return any(routine.result == base or any(
            argument.type == base and argument.role != "unused" for argument in routine.arguments)
            for routine in routines)

    def _signature(self, name: str, caller: Unit) -> Optional[Signature]:
        """Of the procedure that the caller means, if there is no doubt."""
        found = [signature for signature in caller.signatures if signature.name == name] or [
            signature for unit in self.units for signature in unit.signatures
            if signature.name == name and any(
                symbol == name + "_" or symbol.endswith("_MOD_" + name)
                for symbol in caller.needs & unit.definitions)]
        return found[0] if found and found.count(found[0]) == len(found) else None

    def _judge_callbacks(self) -> Iterator[str]:
        """Gives those that could not be found."""
        sizes = {"real": 4 if self.is_single else 8, "integer": self.bits // 8}
        for unit in self.units:
            for call, actuals in unit.scan.actuals:
                if unit.failure or call.name not in self._linked & self._ours.routines.keys():
                    continue
                arguments = self._ours.routines[call.name].arguments
                given = {argument.name: text for argument, text in zip(arguments, actuals)}
                given.update(text.partition("=")[::2] for text in actuals if "=" in text)
                for argument in arguments:
                    if argument.type == "callback":
                        signature = self._signature(given.get(argument.name, ""), unit)
                        due = self._ours.callbacks[f"{call.name[:-1]}.{argument.name}"]
                        if signature:
                            self.calls.judge_callback(call, signature, due, sizes)
                        else:
                            yield f"{call.place}: {argument.name.upper()} of {call.name[:-1]}"

    def _single_faults(self) -> List[str]:
        example, routines = self.real_sizes[4], self._ours.routines
        by_module = {symbol for unit in self.units for symbol in unit.checked_by_module}
        lacking = [symbol.rstrip("_") for symbol in sorted(self._linked) if symbol in by_module
                   or symbol not in routines or not routines[symbol].is_in_single]
        faults = [f"{example}, but {name} is used with 8-byte reals only" for name in lacking]
        if 8 in self.real_sizes and not faults:
            faults.append(f"{example}, but {self.real_sizes[8]}")
        self.has_mixed_reals |= bool(faults)
        return faults + [f"{example}, but no library has those with 64-bit integers"] * (
            64 in self.widths)

    def hidden_by(self, unit: Unit) -> List[str]:
        return sorted(symbol for symbol in unit.definitions
                      if symbol in self._ours.symbols or symbol in self.respelled
                      or (symbol in self.own and self._ours.respelled(symbol)))

    def unchecked(self, unit: Unit) -> Set[str]:
        """Routines that a compiled file uses, in a way that could not be checked."""
        if unit.failure or _has_our_declarations(unit):
            return set()
        seen = {call.routine.name for call in unit.calls} | unit.checked_by_module
        return self._linked_by(unit) - seen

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

    @property
    def uses_nag(self) -> bool:
        return bool(self.supplied or self.missing or self.own or self.lapack or any(
            self.hidden_by(unit) or unit.is_forwarders or self.unknown_imports(unit)
            for unit in self.units))

    @property
    def reals_are_unseen(self) -> bool:
        return not self.real_sizes and self._passes("real") and all(
            symbol in self._ours.routines and self._ours.routines[symbol].is_in_single
            for symbol in self._linked)

    @property
    def width_is_unseen(self) -> bool:
        """C that is compiled with our headers takes the width from them."""
        return not self.widths and (self._passes("int") or any(
            symbol not in self._ours.routines for symbol in self._linked)) and any(
            self._linked_by(unit) and not _has_our_declarations(unit) for unit in self.units)

    @property
    def companions(self) -> Set[str]:
        return self._linked & self._ours.companions

    @property
    def needs_lapack(self) -> bool:
        return bool(self.lapack) or any(map(forwarders.lapack_target, self.stubs))

    @property
    def defines(self) -> List[str]:
        return [f"-D{symbol}={name}" for symbol, name in sorted(self.respelled.items())
                if symbol not in self.miscompiled]

    def library(self, variant: str) -> str:
        return f"-lknotwork{variant}" + "_all" * bool(self.companions)

    @property
    def link_flags(self) -> List[str]:
        is_wide, libdir = self.bits == 64, self._ours.libdir
        flags = [f"-L{libdir}", f"-Wl,-rpath,{libdir}",
                 self.library("_single" if self.is_single else "64" * is_wide)]
        flags += [f"-l{name}{'64' * is_wide}" for name in ("lapack", "blas") if self.needs_lapack]
        return flags + ["-fopenmp"] * any(symbol.startswith(("GOMP_", "omp_"))
                                          for unit in self.units for symbol in unit.needs)

    @property
    def has_link_line(self) -> bool:
        return (self.uses_nag and self.missing.keys() <= self.stubs and len(self.widths) < 2
                and not self.faults)

    def needs_changes(self) -> List[str]:
        """What stops the program besides the missing routines, in a few words."""
        reasons = {"sound calls": bool(self.faults), "one width of integer": len(self.widths) > 1,
                   "our spelling of names": bool(self.miscompiled),
                   "headers or modules": any(map(self.unknown_imports, self.units)),
                   "clean text": self.uses_nag and any(unit.cleaning for unit in self.units),
                   "a link that works": bool(self.link_fault)}
        return [reason for reason, applies in reasons.items() if applies]

    def doubts(self) -> List[str]:
        """What was not seen, in a few words."""
        hidden = {symbol for unit in self.units for symbol in self.hidden_by(unit)} | self.own
        reasons = {"a folder unread": self._unread,
                   "only scanned": any(unit.failure for unit in self.units),
                   "makefile's flags untried": self.makefile_flags,
                   "size of reals unseen": self.reals_are_unseen,
                   "width of integers unseen": self.width_is_unseen,
                   "calls unchecked": any(map(self.unchecked, self.units)),
                   "callbacks unchecked": self.unchecked_callbacks,
                   "a name in two files": self.choices,
                   "has its own NAG routines": any(not REPLACEABLE.fullmatch(s) for s in hidden),
                   "needs more flags": any(unit.extra_flags for unit in self.units),
                   "needs other libraries": self.elsewhere, "link untried": self.link_doubt,
                   "needs knotwork-setup": self.other_compiler}
        return [reason for reason, applies in reasons.items() if applies]

    @property
    def is_ready(self) -> bool:
        return not self.missing and not self.needs_changes()

    @property
    def verdict(self) -> str:
        if not self.is_ready:
            return "not ready"
        if not self.uses_nag:
            return "no NAG" + "?" * any(unit.failure for unit in self.units)
        return "ready" + "?" * bool(self.doubts())
