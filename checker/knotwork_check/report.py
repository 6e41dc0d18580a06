"""Tells the user what to do."""

import re
import textwrap
from collections import defaultdict
from pathlib import Path
from typing import Dict, Iterable, Iterator, List, NamedTuple, Optional, Tuple

from . import names, shown
from .advice import advice
from .diagnosis import Diagnosis
from .findings import Unit
from .installation import Installation
from .tree import text_of

_SUPPORT = re.compile(r"x0[124]\w+")  # that NAG lets a program replace


class Survey(NamedTuple):
    programs: List[Diagnosis]
    unused: List[Unit]
    makefiles: List[Path]
    stubs: Optional[str]


def _listed(items: Iterable[str]) -> str:
    return " ".join(sorted(set(items))) or "none"


def _wrapped(text: str) -> List[str]:
    return textwrap.wrap(shown.escaped(text), 79, break_long_words=False, break_on_hyphens=False)


def _section(heading: str, items: Iterable[str]) -> List[str]:
    """Nothing, if there are no items."""
    lines = [f"  {item}" for item in dict.fromkeys(items)]
    return ["", *_wrapped(heading), *lines] if lines else []


def _verdicts(programs: List[Diagnosis]) -> Iterator[str]:
    rows = [("Program", "Verdict", "Lacks")]
    for found in programs:
        doubt = "?" * any(unit.failure or found.unchecked(unit) for unit in found.units)
        lacks = [symbol.strip("_") for symbol in sorted(found.missing)] + found.needs_changes()
        rows.append((shown.escaped(found.name), "ready" + doubt if found.is_ready else "not ready",
                     ", ".join(lacks)))
    width = max(len(row[0]) for row in rows)
    yield from (f"{name:{width}}  {verdict:9}  {lacks}".rstrip() for name, verdict, lacks in rows)


def _summary(programs: List[Diagnosis], ours: Installation) -> Iterator[str]:
    supplied = [symbol for found in programs for symbol in found.supplied]
    missing = [symbol for found in programs for symbol in found.missing]
    lapack = [symbol for found in programs for symbol in found.lapack]
    yield from ("", f"Needed:   {_listed(supplied + missing)}", f"Supplied: {_listed(supplied)}",
                f"Missing:  {_listed(missing)}")
    if lapack:
        yield f"BLAS and LAPACK, which NAG's library also held: {_listed(lapack)}"
    for symbol in sorted(set(missing)):
        yield from ("", f"{symbol.strip('_')}: {advice(symbol, ours)}.")
        yield from dict.fromkeys(f"  {place}" for found in programs
                                 for place in found.missing.get(symbol, []))


def _own_definitions(found: Diagnosis, unit: Unit) -> Iterator[str]:
    hidden = found.hidden_by(unit)
    others = (found.own & unit.definitions) - set(hidden)
    if hidden:
        yield from ("", f"Hidden by {unit.name}: {_listed(hidden)}")
    if hidden and all(map(_SUPPORT.fullmatch, hidden)):
        yield "Those will run instead of Knotwork's, which is right if they are not dummies."
    elif hidden:
        has_more = len(unit.definitions) > len(hidden)
        remedy = "delete them from it" if has_more else "leave that file out of the link"
        yield from _wrapped(f"Those will run instead of Knotwork's. If they are dummies, {remedy}.")
    if others:
        yield ""
        yield from _wrapped(f"{unit.name} defines {_listed(others)}, which Knotwork lacks. "
                            "If it holds dummies, the program must not need their results.")


def _spellings(found: Diagnosis) -> Iterator[List[str]]:
    for symbol, units in sorted(found.miscompiled.items()):
        name = found.respelled[symbol]
        remedy = ('Declare it extern "C"' if symbol.startswith("_Z")
                  else "Let Fortran add one underscore" if units[0].language == "Fortran"
                  else f"Compile C with -D{symbol}={name}")
        yield _section(f"{symbol} is called {name} here. {remedy}, or rename it in each object:", (
            f"objcopy --redefine-sym {symbol}={name} {shown.file(unit.path)}"
            if unit.language == "object" else f"the object of {unit.path}" for unit in units))


def _obstacles(programs: List[Diagnosis]) -> Iterator[List[str]]:
    """What stops a build, besides the missing routines."""
    yield _section("These calls cannot work:", (fault for p in programs for fault in p.faults))
    in_c, in_fortran = [], []
    for found in programs:
        yield from _spellings(found)
        for unit in found.units:
            for mention in found.unknown_imports(unit):
                if unit.language == "Fortran":
                    in_fortran.append(f"{mention.place}: Knotwork's modules lack {mention.name}")
                else:
                    in_c.append(f"{mention.place}: {mention.name}")
        if len(found.widths) > 1:
            yield _section("The files disagree about integers. Compile them all for one width.",
                           (f"{bits} bits: {why}" for bits, why in sorted(found.widths.items())))
    yield _section("Give each USE of nag_library an ONLY list without these names, and declare "
                   "those that are routines EXTERNAL:", in_fortran)
    yield _section("These lines cannot be compiled with Knotwork's headers, which declare only "
                   "what Knotwork has. Replace them, or put them under #if 0:", in_c)


def _doubts(survey: Survey, ours: Installation) -> Iterator[List[str]]:
    pairs = [(found, unit) for found in survey.programs for unit in found.units]
    units = [unit for _, unit in pairs] + survey.unused
    yield _section("These files were only scanned for names, so their calls are not checked:",
                   (f"{unit.path} ({unit.failure})" for unit in units if unit.failure))
    yield _section(
        "These calls are not checked. That takes gfortran 12 or later, and a call that does not go "
        "through an interface of the program's own:",
        (f"{unit.path}: {_listed(found.unchecked(unit))}" for found, unit in pairs
         if found.unchecked(unit)))
    yield _section("These files were compiled with flags of our choice:",
                   (f"{unit.path}: {' '.join(unit.extra_flags)}" for _, unit in pairs
                    if unit.extra_flags))
    yield _section("These habits do no harm with Knotwork:",
                   (remark for found in survey.programs for remark in found.calls.remarks))
    yield _section("These routines are not NAG's, and must come from other files or libraries:",
                   (f"{found.name}: {_listed(found.elsewhere)}" for found in survey.programs
                    if found.elsewhere))
    lacking = ((unit, set(filter(names.is_routine, unit.needs)) - ours.symbols)
               for unit in survey.unused if not unit.member)
    yield _section("No program uses these files. Leave them out of the link, for they need:",
                   (f"{unit.path}: {_listed(symbols)}" for unit, symbols in lacking if symbols))
    if any(unit.language == "Fortran" and not unit.has_own_flags for unit in units):
        pattern = r"(?m)^[^#\n]*[\s=](-[ir]8|-f(?:default-\w+|real-4-real|integer-4-integer)-8)\b"
        yield _section("Makefiles are not obeyed. If your build uses one of these flags, check "
                       "again with --fflags=FLAG:",
                       (f"{path}: {flag}" for path in survey.makefiles
                        for flag in re.findall(pattern, text_of(path))))


def _width(found: Diagnosis) -> Iterator[str]:
    for bits, why in found.widths.items():
        yield f"Integers have {bits} bits: {why}."
    if found.is_single:
        yield f"Reals have 4 bytes: {found.calls.sizes['real'][4][0]}."
    if found.widths or not any(map(names.is_short, found.supplied)):
        return
    if any(unit.language == "object" and symbol.endswith("c") and names.is_short(symbol)
           for unit in found.units for symbol in unit.needs):
        yield from _wrapped("The C objects were not compiled with this Knotwork's headers, so "
                            "their width is unknown. Recompile them, and check again.")
    yield from _wrapped(
        "Nothing shows the width of the integers, so that line is for 32 bits. Use -lknotwork64 if "
        "the Fortran is compiled with -fdefault-integer-8 or -i8 or passes INTEGER*8, or if C "
        "passes long to the Fortran names. Look in the makefile and at one call.")


def _commands(found: Diagnosis, ours: Installation, stubs: Optional[str]) -> Iterator[str]:
    bits = 64 if 64 in found.widths else 32
    flags = [f"-I{ours.includes(bits)}"] * any(unit.scan.imports for unit in found.units)
    for symbol, name in sorted(found.respelled.items()):
        if symbol not in found.miscompiled:
            yield f"{symbol} is called {name} here."
            flags.append(f"-D{symbol}={name}")
    if flags:
        yield "Compile with: " + " ".join(map(shown.word, flags))
    library = "-lknotwork" + ("_single" if found.is_single else "64" * (bits == 64))
    flags = [f"-L{ours.libdir}", f"-Wl,-rpath,{ours.libdir}", library]
    flags += ["-llapack", "-lblas"] * bool(found.lapack)
    flags += ["-fopenmp"] * any(symbol.startswith(("GOMP_", "omp_"))
                                for unit in found.units for symbol in unit.needs)
    files = [shown.file(stubs)] if stubs and found.missing else []
    yield "Link with: " + " ".join(files + list(map(shown.word, flags)))
    if found.lapack and bits == 64:
        yield from _wrapped("BLAS and LAPACK must have 64-bit integers too. On Debian, name "
                            "-llapack64 -lblas64 instead.")


def _how_to_build(survey: Survey, ours: Installation) -> Iterator[List[str]]:
    """Programs that are built alike are given together."""
    groups: Dict[Tuple[str, ...], List[Diagnosis]] = defaultdict(list)
    for found in survey.programs:
        if (survey.stubs or not found.missing) and len(found.widths) < 2 and not found.faults:
            groups[tuple(_commands(found, ours, survey.stubs))].append(found)
    for commands, group in groups.items():
        heading = _wrapped(f"For {', '.join(found.name for found in group)}:")
        witness = max(group, key=lambda found: len(found.widths))
        yield ["", *heading * (len(group) < len(survey.programs)), *commands, *_width(witness)]
    if any(found.missing for found in survey.programs) and not survey.stubs:
        yield ["", *_wrapped("If your runs never reach the missing routines, --stubs FILE writes "
                             "stand-ins for them, and the program will link.")]


def text(survey: Survey, ours: Installation) -> str:
    programs = survey.programs
    parts = [[*_verdicts(programs), *_summary(programs, ours)],
             *(list(_own_definitions(found, unit)) for found in programs for unit in found.units),
             *_obstacles(programs), *_doubts(survey, ours), *_how_to_build(survey, ours)]
    texts = ("".join(shown.escaped(line) + "\n" for line in part) for part in parts)
    return "".join(dict.fromkeys(texts))  # programs may share a file, and so a complaint
