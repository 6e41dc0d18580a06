"""Groups like findings, and says what to do about each group."""

from collections import defaultdict
from typing import Dict, Iterable, Iterator, List, NamedTuple, Optional, Sequence, Tuple

from . import forwarders, names, shown
from .diagnosis import REPLACEABLE, Diagnosis
from .findings import Unit
from .installation import Installation


class Survey(NamedTuple):
    programs: List[Diagnosis]
    unused: List[Unit]
    unread: List[str]  # folders
    stubs: Optional[str]


class Section(NamedTuple):
    heading: str  # with none, the items are labelled lines
    items: List[str]
    cure: str
    is_minor: bool  # and so left to --verbose


class Recipe(NamedTuple):
    """How to build some programs."""
    programs: List[str]
    lines: List[str]
    notes: List[str]


def listed(items: Iterable[str]) -> str:
    return " ".join(sorted(set(items))) or "none"


def _section(heading: str, items: Iterable[str], cure: str, is_minor: bool = False) -> Section:
    return Section(heading, list(dict.fromkeys(items)), cure, is_minor)


def _by_home(unit: Unit, symbols: Iterable[str]) -> List[Tuple[str, List[str]]]:
    """The file that holds a definition may be one that the unit includes."""
    homes: Dict[str, List[str]] = defaultdict(list)
    for symbol in symbols:
        homes[unit.scan.homes.get(symbol, unit.name)].append(symbol)
    return sorted(homes.items())


def _own_definitions(programs: List[Diagnosis]) -> Iterator[Section]:
    pairs = [(found, unit) for found in programs for unit in found.units]
    hidden = [home for found, unit in pairs for home in _by_home(unit, found.hidden_by(unit))]
    is_usual = all(REPLACEABLE.fullmatch(symbol) for _, symbols in hidden for symbol in symbols)
    yield _section(
        "", (f"Hidden by {home}: {listed(symbols)}" for home, symbols in hidden),
        "Those will run instead of Knotwork's" + (
            ", which is right if they are not dummies." if is_usual else
            ". If they are dummies, delete them, or leave their file out of the link."))
    yield _section(
        "These files define routines of NAG that Knotwork lacks:",
        (f"{home}: {listed(symbols)}" for found, unit in pairs for home, symbols in _by_home(
            unit, (found.own & unit.definitions) - set(found.hidden_by(unit)))),
        "If they are dummies, make sure that the program does not need their results.")


def _spellings(found: Diagnosis) -> Iterator[Section]:
    for symbol, units in sorted(found.miscompiled.items()):
        name = found.respelled[symbol]
        remedy = ('declare it extern "C"' if symbol.startswith("_Z")
                  else "let Fortran add one underscore" if units[0].language == "Fortran"
                  else f"compile C with -D{symbol}={name}")
        yield _section(f"{symbol} is called {name} here:", (
            f"objcopy --redefine-sym {symbol}={name} {shown.file(unit.path)}"
            if unit.language == "object" else f"the object of {unit.path}" for unit in units),
            f"Rename it in each object, or {remedy}.")


def _obstacles(programs: List[Diagnosis]) -> Iterator[Section]:
    """What stops a build, besides the missing routines."""
    yield _section(
        "These calls cannot work:", (fault for found in programs for fault in found.faults),
        "Correct those lines." + any(found.has_mixed_reals for found in programs) * (
            " No library takes both sizes of real: change the declarations and constants around "
            "the fewer calls, or compile all of the program with -freal-4-real-8. The manual's "
            "single-precision.md says what that flag breaks."))
    in_c, in_fortran = [], []
    for found in programs:
        yield from _spellings(found)
        for unit in found.units:
            for mention in found.unknown_imports(unit):
                if unit.language == "Fortran":
                    in_fortran.append(f"{mention.place}: Knotwork's modules lack {mention.name}")
                else:
                    in_c.append(f"{mention.place}: {mention.name}")
    yield _section("The files disagree about integers:",
                   (f"{bits} bits: {why}" for found in programs if len(found.widths) > 1
                    for bits, why in sorted(found.widths.items())),
                   "Compile them all for one width.")
    yield _section("These lines cannot be compiled with Knotwork's modules:", in_fortran,
                   "Give each USE an ONLY list without these names, and declare those that are "
                   "routines EXTERNAL.")
    yield _section("These lines need more than Knotwork's headers declare:", in_c,
                   "Replace them, or put them under #if 0.")
    yield _section("The compiler refuses the line ends, encoding or Ctrl-Z of some files:",
                   (unit.cleaning for found in programs for unit in found.units if unit.cleaning),
                   "Clean them with those commands.")
    yield _section("The link line was tried, and failed:",
                   (f"{found.name}: {found.link_fault}" for found in programs if found.link_fault),
                   "Install what is not found, or leave out one of two definitions. Debian has "
                   "liblapack-dev, and liblapack64-dev for 64-bit integers.")


def _unseen(programs: List[Diagnosis]) -> Iterator[Section]:
    pairs = [(found, unit) for found in programs for unit in found.units]
    yield _section("These files were only scanned for names, so their calls are not checked:",
                   (f"{unit.path} ({unit.failure})" for _, unit in pairs if unit.failure),
                   "Check again with your build's flags, in --fflags, --cflags or --cxxflags.")
    yield _section("These calls are not checked:",
                   (f"{unit.name}: {listed(found.unchecked(unit))}" for found, unit in pairs
                    if found.unchecked(unit)),
                   "Compare them with the manual. A check takes Fortran source, gfortran 12 or "
                   "later, and no interface of the program's own.")
    yield _section("The procedures that are passed here were not found, or not checked:",
                   (place for found in programs for place in found.unchecked_callbacks),
                   "Compare their types with the manual.")
    yield _section("These names are in more than one file:",
                   (f"{choice.name}: took {choice.taken}, not {' or '.join(choice.others[:3])}"
                    + " or others" * (len(choice.others) > 3)
                    for found in programs for choice in found.choices),
                   "If your build takes another, check again with only its files.")
    yield _section("These files compiled only with more flags:",
                   (f"{unit.path}: {' '.join(unit.extra_flags)}" for _, unit in pairs
                    if unit.extra_flags), "Add them to your build, and to --fflags or --cflags.")
    yield _section("These routines are not NAG's, and were not found:",
                   (f"{found.name}: {listed(found.elsewhere)}" for found in programs
                    if found.elsewhere), "Add the files or libraries that hold them.")
    yield _section("The link line could not be tried:",
                   (f"{found.name}: {found.link_doubt}" for found in programs if found.link_doubt),
                   "Try it in your own build.")


def _surroundings(survey: Survey, programs: List[Diagnosis],
                  ours: Installation) -> Iterator[Section]:
    """What bears on the tree as a whole."""
    yield _section("These folders cannot be read, so nothing in them was seen:", survey.unread,
                   "Get leave to read them, or name only the others.")
    missing = {symbol for found in programs for symbol in found.missing}
    yield _section("These files define missing routines, but are included by others:",
                   (f"{unit.path}: {listed(unit.definitions & missing)}" for unit in survey.unused
                    if unit.is_included and unit.definitions & missing),
                   "If your build links one, check again without the files that include it.")
    lacking = ((unit, set(filter(names.is_routine, unit.needs)) - ours.symbols)
               for unit in survey.unused if not unit.member and not unit.is_included)
    yield _section("No program uses these files, which need more of NAG:",
                   (f"{unit.path}: {listed(symbols)}" for unit, symbols in lacking if symbols),
                   "Leave them out of the link.")
    yield _section("Makefiles are not obeyed:",
                   (flag for found in programs for flag in found.makefile_flags),
                   "If your build uses one of these flags, check again with --fflags=FLAG.")
    used = {unit for found in programs for unit in found.units}
    rest = [unit for found in survey.programs for unit in found.units] + survey.unused
    yield _section("These other files do not compile alone, and were only scanned:",
                   (f"{unit.path} ({unit.failure})" for unit in rest
                    if unit.failure and unit not in used),
                   "If one may reach NAG, check again with your build's flags.", is_minor=True)
    yield _section("These habits do no harm with Knotwork:",
                   (remark for found in programs for remark in found.calls.remarks),
                   "They can stay.", is_minor=True)


def sections(survey: Survey, ours: Installation) -> List[Section]:
    programs = [found for found in survey.programs if found.uses_nag]
    found: List[Section] = []
    for section in [*_obstacles(programs), *_own_definitions(programs), *_unseen(programs),
                    *_surroundings(survey, programs, ours)]:
        if section.items and section not in found:  # programs may share a file
            found.append(section)
    return found


def compile_flags(found: Diagnosis, ours: Installation) -> List[str]:
    """Another compiler cannot read our modules."""
    imports = any(unit.scan.imports and not (unit.language == "Fortran" and found.other_compiler)
                  for unit in found.units)
    return [f"-I{ours.includes(found.bits)}"] * imports + found.defines


def _commands(found: Diagnosis, ours: Installation, stubs: Optional[str]) -> Iterator[str]:
    for symbol, name in sorted(found.respelled.items()):
        if symbol not in found.miscompiled:
            yield f"{symbol} is called {name} here."
    flags = compile_flags(found, ours)
    if flags:
        yield "Compile with: " + " ".join(map(shown.word, flags))
    files = [shown.file(stubs)] if stubs and found.missing else []
    yield "Link with: " + " ".join(files + list(map(shown.word, found.link_flags)))


def _evidence(found: Diagnosis) -> Iterator[str]:
    for bits, why in found.widths.items():
        yield f"Integers have {bits} bits: {why}."
    if found.is_single:
        yield f"Reals have 4 bytes: {found.real_sizes[4]}."


def _notes(group: Sequence[Diagnosis], ours: Installation) -> Iterator[str]:
    first = group[0]
    if any(found.reals_are_unseen for found in group):
        yield ("Nothing shows the size of the reals, so that line is for 8 bytes. Use "
               f"{first.library('_single')} if the program passes REAL, REAL*4 or float.")
    if any(found.width_is_unseen and unit.language == "object" and symbol.endswith("c")
           and names.is_short(symbol) for found in group for unit in found.units
           for symbol in unit.needs):
        yield ("The C objects were not compiled with this Knotwork's headers, so their width is "
               "unknown. Recompile them, and check again.")
    if any(found.width_is_unseen for found in group):
        yield ("Nothing shows the width of the integers, so that line is for 32 bits. Use "
               f"{first.library('64')} for -fdefault-integer-8, -i8, INTEGER*8 or C's long. Look "
               "in the makefile and at one call.")
    if first.other_compiler:
        setup = shown.word(str(ours.prefix / "bin" / "knotwork-setup"))
        part = "single" if first.is_single else "ilp64/lib" if first.bits == 64 else "lp64/lib"
        modules = f"-IFOLDER/{part.partition('/')[0]}/nag_interface_blocks and "
        yield (f"That library has gfortran's modules and I/O units. For your compiler's, run "
               f"`{setup} --fc {shown.word(first.other_compiler)} FOLDER`, and build with "
               f"{modules * (not first.is_single)}FOLDER/{part}/libnag_nag.a instead.")


def recipes(survey: Survey, ours: Installation) -> Iterator[Recipe]:
    """Programs that are built alike are given together."""
    groups: Dict[Tuple[str, ...], List[Diagnosis]] = defaultdict(list)
    for found in survey.programs:
        if found.has_link_line:
            groups[tuple(_commands(found, ours, survey.stubs))].append(found)
    for commands, group in groups.items():
        witness = max(group, key=lambda found: len(found.widths))
        yield Recipe([found.name for found in group], [*commands, *_evidence(witness)],
                     list(_notes(group, ours)))


def about_stubs(survey: Survey) -> str:
    """What --stubs does for the missing routines."""
    missing = {symbol for found in survey.programs for symbol in found.missing}
    working = listed(symbol[:-1] for symbol in missing if forwarders.exists(symbol))
    has_stand_ins = not all(map(forwarders.exists, missing))
    parts = [f"working forwarders for {working}"] * (working != "none")
    parts += [f"stand-ins{' for the rest' * bool(parts)}, which stop the program if a run reaches "
              "them"] * has_stand_ins
    if survey.stubs:
        return f"{survey.stubs} has {', and '.join(parts)}. Link it with the program."
    return f"To link now, use --stubs FILE. It writes {', and '.join(parts)}."
