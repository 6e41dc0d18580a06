"""The command line."""

import argparse
import sys
from pathlib import Path

from . import files, report, stubs
from .diagnosis import Diagnosis
from .findings import Unreadable
from .installation import Installation


def main(prefix: Path, libdir: Path, version: str) -> int:
    parser = argparse.ArgumentParser(
        prog="knotwork-check",
        description="Says which NAG and PDA routines a program needs, and how to build it with "
        "Knotwork.",
        epilog="Exits with 0 if Knotwork supplies all that is needed, 1 if not, and 2 on an error.")
    parser.add_argument(
        "paths", nargs="+", metavar="PATH",
        help="a source file, folder, object file, archive or program; all are taken together")
    parser.add_argument("--stubs", metavar="FILE",
                        help="write stand-ins for the missing routines to this .f, .f90 or .c file")
    parser.add_argument("--version", action="version", version=f"knotwork-check {version}")
    arguments = parser.parse_args()
    try:
        ours = Installation(prefix, libdir)
        found = Diagnosis(files.read_all(arguments.paths), ours)
        if arguments.stubs:
            stubs.write(Path(arguments.stubs), sorted(found.missing))
    except Unreadable as error:
        print(f"knotwork-check: {error}", file=sys.stderr)
        return 2
    text = "".join(line + "\n" for line in report.lines(found, ours, arguments.stubs))
    sys.stdout.buffer.write(text.encode(errors="surrogateescape"))  # old file names, in any locale
    return 1 if found.missing or any(report.obstacles(found)) else 0
