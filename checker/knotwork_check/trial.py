"""Tries the link line in the scratch folder. The program is never run."""

import os
import re
from pathlib import Path
from typing import List, Optional

from .building import Workshop
from .diagnosis import Diagnosis
from .findings import Unit

_UNDEFINED = re.compile(r"undefined (?:reference to [`']|symbol: )([^'\n]+)")
_BREAKS_ANY_BUILD = re.compile(
    r"multiple definition of \S+|duplicate symbol.*|(?:cannot find|unable to find library) -l\w+")
_CHATTER = re.compile(r"(?i)warning|: in function|^$")


def _needs(units: List[Unit], *prefixes: str) -> bool:
    return any(symbol.startswith(prefixes) for unit in units for symbol in unit.needs)


def _inputs(found: Diagnosis, workshop: Workshop, folder: Path) -> List[str]:
    """Archives come last, and twice, since they may call each other."""
    archives = [os.path.abspath(unit.path) for unit in found.units if unit.member]
    files = [workshop.object_of(unit, found.defines * (unit.language != "Fortran"), folder)
             for unit in found.units if not unit.member]
    return files + list(dict.fromkeys(archives)) * 2


def link(found: Diagnosis, workshop: Workshop, stubs: Optional[str], folder: Path) -> None:
    """Notes in the diagnosis what the linker said."""
    units = found.units
    if any(unit.failure or unit.is_linked_program for unit in units):
        return
    stand_ins = [os.path.abspath(stubs)] if stubs and found.missing else []
    has_fortran = (any(unit.language == "Fortran" for unit in units) or _needs(units, "_gfortran")
                   or any(not path.endswith(".c") for path in stand_ins))
    has_cpp = _needs(units, "_Z", "__cxa_", "__gxx_")
    driver = workshop.compilers.of["Fortran" if has_fortran else "C++" if has_cpp else "C"]
    if not driver.is_present:
        found.link_doubt = f"{driver.name} was not found"
        return
    runtimes = ["-lstdc++"] * has_cpp + ["-lm", "-pthread"]  # which the user's own line has
    entry = ["-Wl,--defsym,main=0"] * (not any(unit.is_main for unit in units))
    folder.mkdir()
    outcome = driver.run([*_inputs(found, workshop, folder), *stand_ins, *found.link_flags,
                          *runtimes, *entry, "-o", "program"], folder)
    for path in folder.glob("program*"):
        path.unlink()
    if outcome.succeeded:
        return
    output = workshop.in_users_terms(outcome.output)
    undefined, broken = set(_UNDEFINED.findall(output)), _BREAKS_ANY_BUILD.search(output)
    ours = sorted(undefined & found.supplied)
    if broken:
        line = next(line for line in output.splitlines() if broken[0] in line)
        found.link_fault = " ".join(line.split())
    elif ours:
        found.link_fault = f"the library lacks {' '.join(ours)}"
    elif undefined:
        found.elsewhere |= undefined
    else:
        lines = [line for line in output.splitlines() if not _CHATTER.search(line)]
        found.link_doubt = lines[0] if lines else "the linker failed"
