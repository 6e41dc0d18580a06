"""Tells the user what to do."""

import re
import shlex
import textwrap
from typing import Iterable, Iterator, List, Optional

from . import names
from .diagnosis import Diagnosis
from .installation import Installation

_SUPPORT = re.compile(r"x0[124]\w+")  # that NAG lets a program replace


def _listed(items: Iterable[str]) -> str:
    return " ".join(sorted(items)) or "none"


def _paragraph(text: str) -> str:
    return "\n" + textwrap.fill(text, 79, break_long_words=False, break_on_hyphens=False)


def _summary(found: Diagnosis) -> Iterator[str]:
    yield f"Needed:   {_listed(found.supplied | set(found.missing))}"
    yield f"Supplied: {_listed(found.supplied)}"
    yield f"Missing:  {_listed(found.missing)}"
    if found.lapack:
        yield f"BLAS and LAPACK, which NAG's library also held: {_listed(found.lapack)}"


def _missing(found: Diagnosis, ours: Installation) -> Iterator[str]:
    for symbol, places in sorted(found.missing.items()):
        name = symbol.strip("_")
        if re.fullmatch(r"\w{5}e", name) and name[:5] + "f_" in ours.symbols:
            advice = f"the single-precision {name[:5]}f. Call that, with reals of 8 bytes"
        else:
            advice = names.hint(symbol)
        yield f"\n{name}: {advice}."
        yield from (f"  {place}" for place in places)


def _own_definitions(found: Diagnosis) -> Iterator[str]:
    for file in found.files:
        hidden, others = found.hidden_by(file), found.own & file.definitions
        others -= set(hidden)
        if hidden:
            yield f"\nHidden by {file.path}: {_listed(hidden)}"
        if hidden and all(map(_SUPPORT.fullmatch, hidden)):
            yield "Those will run instead of Knotwork's, which is right if they are not dummies."
        elif hidden:
            has_more = len(file.definitions) > len(hidden)
            remedy = "delete them from it" if has_more else "leave that file out of the link"
            yield _paragraph(
                f"Those will run instead of Knotwork's. If they are dummies, {remedy}.")[1:]
        if others:
            yield _paragraph(f"{file.path} defines {_listed(others)}, which Knotwork lacks. "
                             "If it holds dummies, the program must not need their results.")


def obstacles(found: Diagnosis) -> Iterator[str]:
    """What stops the build, besides the missing routines."""
    for symbol, places in sorted(found.miscompiled.items()):
        name = found.respelled[symbol]
        remedy = ('Declare it extern "C"' if symbol.startswith("_Z")
                  else f"Compile C with -D{symbol}={name}")
        yield _paragraph(f"{symbol} is called {name} here. {remedy}, or rename it in each object:")
        yield from (
            f"  objcopy --redefine-sym {symbol}={name} {shlex.quote(place.partition('(')[0])}"
            for place in sorted(set(places)))
    for mention in found.unknown_imports("Fortran"):
        is_routine = mention.name.startswith("nagf_") or not mention.name.startswith("nag_")
        remedy = ("Take it out of the USE statement, and declare it EXTERNAL, with its type if it "
                  "is a function" if is_routine else "We have nag_library and nag_precisions only")
        yield _paragraph(f"{mention.place}: Knotwork's modules lack {mention.name}. {remedy}.")
    in_c = found.unknown_imports("C") + [
        call for file in found.files if file.language == "C" and file.imports
        for call in file.calls if call.name in found.missing and not call.name.endswith("_")]
    if in_c:
        yield _paragraph("These lines cannot be compiled with Knotwork's headers, which declare "
                         "only what Knotwork has. Replace them, or put them under #if 0:")
        yield from (f"  {mention.place}: {mention.name}" for mention in in_c)
    widths = found.widths()
    if len(widths) > 1:
        yield _paragraph(f"The files disagree about integers. 32 bits: {widths[32]}. 64 bits: "
                         f"{widths[64]}. Compile them all for one width.")


def _width(found: Diagnosis) -> Iterator[str]:
    for bits, why in found.widths().items():
        yield f"Integers have {bits} bits: {why}."
        return
    if not any(map(names.is_short, found.supplied)):
        return
    if any(file.language == "object" and re.fullmatch(r"\w{5}c", call.name)
           and names.is_short(call.name) for file in found.files for call in file.calls):
        yield _paragraph("The C objects were not compiled with this Knotwork's headers, so their "
                         "width is unknown. Recompile them, and check again.")
    yield _paragraph("Nothing shows the width of the integers, so that line is for 32 bits. Use "
                     "-lknotwork64 if the Fortran is compiled with -fdefault-integer-8 or -i8 or "
                     "passes INTEGER*8, or if C passes long to the Fortran names. Look in the "
                     "makefile and at one call.")


def _commands(found: Diagnosis, ours: Installation, stubs: Optional[str]) -> Iterator[str]:
    bits = 64 if 64 in found.widths() else 32
    flags = [f"-I{ours.includes(bits)}"] if any(file.imports for file in found.files) else []
    for symbol, name in sorted(found.respelled.items()):
        if symbol not in found.miscompiled:
            yield f"{symbol} is called {name} here."
            flags.append(f"-D{symbol}={name}")
    if flags:
        yield "Compile with: " + " ".join(map(shlex.quote, flags))
    flags = [stubs] if stubs and found.missing else []
    flags += [f"-L{ours.libdir}", f"-Wl,-rpath,{ours.libdir}", "-lknotwork" + "64" * (bits == 64)]
    flags += ["-llapack", "-lblas"] * bool(found.lapack)
    yield "Link with: " + " ".join(map(shlex.quote, flags))
    yield from _width(found)
    if found.lapack and bits == 64:
        yield _paragraph(
            "BLAS and LAPACK must have 64-bit integers too. On Debian, name -llapack64 "
            "-lblas64 instead.")
    if found.lacks_doubles():
        yield _paragraph(f"{found.lacks_doubles()} declares no double precision, but Knotwork's "
                         "reals have 8 bytes. Compile with -fdefault-real-8.")


def lines(found: Diagnosis, ours: Installation, stubs: Optional[str]) -> List[str]:
    text = [*_summary(found), *_missing(found, ours), *_own_definitions(found), *obstacles(found)]
    if found.missing and not stubs:
        return text + [_paragraph("If your runs never reach the missing routines, --stubs FILE "
                                  "writes stand-ins for them, and the program will link.")]
    if len(found.widths()) > 1:
        return text
    return text + [""] * (len(text) > 4) + list(_commands(found, ours, stubs))
