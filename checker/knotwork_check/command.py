"""The command line."""

import argparse
import os
import sys
from pathlib import Path
from typing import List, Optional

from . import (building, flags, linking, objects, processes, report, shown, sources, stubs,
               summary, trial)
from .compiler import Compilers
from .diagnosis import Diagnosis
from .findings import Unit, Unreadable
from .installation import Installation
from .tree import Tree


def _parser(version: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="knotwork-check",
        description="Says which NAG and PDA routines each program needs, whether its calls are "
        "sound, and how to build it with Knotwork. FC, CC and CXX name the compilers, and NM "
        "the program that lists an object's names.",
        epilog="Exits with 0 if every program is ready, 1 if not, and 2 on an error.")
    parser.add_argument(
        "paths", nargs="+", metavar="PATH",
        help="a source file, folder, object file, archive, program or compile_commands.json")
    for option, language in ("--fflags", "Fortran"), ("--cflags", "C"), ("--cxxflags", "C++"):
        parser.add_argument(option, metavar="FLAGS", action="append", default=[],
                            help=f"the flags that your build gives the {language} compiler")
    parser.add_argument("--timeout", metavar="SECONDS", type=float, default=60,
                        help="scan a file if it takes longer than this to compile (default 60)")
    parser.add_argument("--stubs", metavar="FILE",
                        help="write forwarders or stand-ins for the missing routines to this "
                        ".f, .f90 or .c file")
    parser.add_argument("--verbose", action="store_true", help="list every program and finding")
    parser.add_argument("--json", action="store_true", help="print all of that as JSON")
    parser.add_argument("--version", action="version", version=f"knotwork-check {version}")
    return parser


def _parse(version: str) -> argparse.Namespace:
    """A value that starts with a hyphen must be joined to its option, or argparse refuses it."""
    rest = iter(sys.argv[1:])
    words = [f"{word}={next(rest, '')}" if word in ("--fflags", "--cflags", "--cxxflags") else word
             for word in rest]
    parser = _parser(version)
    arguments = parser.parse_args(words)
    if not 0 < arguments.timeout < 1e6:
        parser.error("--timeout must be a positive number of seconds, under a million")
    return arguments


def _write_stubs(path: Optional[str], programs: List[Diagnosis], units: List[Unit],
                 ours: Installation) -> None:
    if not path:
        return
    defined = {symbol for unit in units if unit.language != "object" and not unit.is_forwarders
               for symbol in unit.definitions}
    users = [found for found in programs
             if found.missing or any(unit.is_forwarders for unit in found.units)]
    written = stubs.write(Path(path), {symbol for found in users for symbol in found.missing},
                          defined | ours.symbols, max((found.bits for found in users), default=32))
    for found in users:
        found.stubs = written


def _survey(arguments: argparse.Namespace, ours: Installation) -> report.Survey:
    tree = Tree(arguments.paths)
    given = {"Fortran": arguments.fflags, "C": arguments.cflags, "C++": arguments.cxxflags}
    settings = building.Settings(
        {language: flags.meaningful(flags.split(" ".join(texts), f"the {language} flags"))
         for language, texts in given.items()}, flags.by_file(tree.databases))
    units = [unit for path in tree.objects for unit in objects.read(str(path))]
    texts = sources.read(tree)
    needs_modules = any(s.unit.language == "Fortran" and s.unit.scan.imports for s in texts)
    with processes.scratch_folder() as scratch:
        compilers = Compilers(arguments.timeout, scratch, ours.is_for_gfortran or not needs_modules)
        workshop = building.Workshop(scratch, compilers, ours)
        workshop.compile_all(texts, settings)
        units += sorted((source.unit for source in texts), key=lambda unit: unit.path)

        programs = [Diagnosis(program, ours, tree) for program in linking.programs(units)]
        _write_stubs(arguments.stubs, programs, units, ours)
        folders = {found: scratch / f"link-{number}" for number, found in enumerate(programs)
                   if found.has_link_line and not found.needs_changes()}
        building.in_parallel(
            lambda found: trial.link(found, workshop, arguments.stubs, folders[found]),
            list(folders), "Linked {} of {} programs")
    if compilers.users_fortran.needs_setup and ours.is_for_gfortran:
        for found in programs:
            if any(unit.language in ("Fortran", "object") for unit in found.units):
                found.other_compiler = compilers.users_fortran.name
    used = {unit for program in programs for unit in program.units}
    return report.Survey(programs, [unit for unit in units if unit not in used], tree.unread,
                         arguments.stubs)


def _check(prefix: Path, libdir: Path, version: str) -> int:
    arguments = _parse(version)
    ours = Installation(prefix, libdir)
    survey = _survey(arguments, ours)
    text = (summary.as_json(survey, ours, version) if arguments.json
            else summary.as_text(survey, ours, arguments.verbose))
    sys.stdout.buffer.write(os.fsencode(text))  # old file names, in any locale
    return 2 if survey.unread else int(not all(found.is_ready for found in survey.programs))


def main(prefix: Path, libdir: Path, version: str) -> int:
    processes.end_on_signals()
    try:
        try:
            return _check(prefix, libdir, version)
        finally:
            sys.stdout.flush()
    except (Unreadable, OSError) as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # or Python would flush again as it ends
        if isinstance(error, BrokenPipeError):
            return 141  # as for SIGPIPE
        print(f"knotwork-check: {shown.escaped(str(error))}", file=sys.stderr)
        return 2
