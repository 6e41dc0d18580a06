"""The command line."""

import argparse
import os
import sys
from pathlib import Path

from . import building, flags, linking, objects, report, shown, sources, stubs
from .diagnosis import Diagnosis
from .findings import Unreadable
from .installation import Installation
from .tree import Tree


def _parser(version: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="knotwork-check",
        description="Says which NAG and PDA routines each program needs, whether its calls are "
        "sound, and how to build it with Knotwork. FC, CC and CXX name the compilers.",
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
                        help="write stand-ins for the missing routines to this .f, .f90 or .c file")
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


def _survey(arguments: argparse.Namespace, ours: Installation) -> report.Survey:
    tree = Tree(arguments.paths)
    given = {"Fortran": arguments.fflags, "C": arguments.cflags, "C++": arguments.cxxflags}
    settings = building.Settings(
        {language: flags.meaningful(flags.split(" ".join(texts), f"the {language} flags"))
         for language, texts in given.items()}, flags.by_file(tree.databases), arguments.timeout)
    units = [unit for path in tree.objects for unit in objects.read(str(path))]
    found = sources.read(tree)
    building.compile_all(found, ours, settings)
    units += sorted((source.unit for source in found), key=lambda unit: unit.path)

    programs = [Diagnosis(program, ours) for program in linking.programs(units)]
    if arguments.stubs:
        in_sources = {symbol for source in found for symbol in source.unit.definitions}
        stubs.write(Path(arguments.stubs), {symbol for p in programs for symbol in p.missing},
                    defined=in_sources | ours.symbols)
    used = {unit for program in programs for unit in program.units}
    return report.Survey(programs, [unit for unit in units if unit not in used], tree.makefiles,
                         arguments.stubs)


def main(prefix: Path, libdir: Path, version: str) -> int:
    arguments = _parse(version)
    try:
        ours = Installation(prefix, libdir)
        survey = _survey(arguments, ours)
        text = report.text(survey, ours)
    except (Unreadable, OSError) as error:
        print(f"knotwork-check: {shown.escaped(str(error))}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    sys.stdout.buffer.write(os.fsencode(text))  # old file names, in any locale
    return 0 if all(program.is_ready for program in survey.programs) else 1
