"""Follows the calls of each main program, as a linker would."""

from collections import defaultdict
from typing import Dict, List, NamedTuple, Set

from .findings import Unit
from .tree import distance


class Program(NamedTuple):
    name: str
    units: List[Unit]


def _wants(unit: Unit) -> Set[str]:
    """A file that was only scanned may call any word in it, and needs all of its modules."""
    if not unit.failure:
        return unit.needs
    return unit.needs | unit.scan.words | {f"module {name}" for name in unit.scan.uses}


def _reached(roots: List[Unit], definers: Dict[str, List[Unit]]) -> List[Unit]:
    """Where several files define a name, the nearest to the program is meant."""
    units = list(roots)
    defined = {symbol for unit in units for symbol in unit.definitions}
    for unit in units:
        for symbol in sorted(_wants(unit) & definers.keys()):
            if symbol in defined:
                continue
            chosen = min(definers[symbol], key=lambda other: (
                bool(other.member), distance(roots[0].path, other.path)))
            defined |= chosen.definitions | {symbol}
            if chosen not in units:
                units.append(chosen)
    return units


def programs(units: List[Unit]) -> List[Program]:
    """Files without a main program are a library, all of which counts."""
    mains = [unit for unit in units if unit.definitions & {"main", "MAIN__"}]
    definers: Dict[str, List[Unit]] = defaultdict(list)
    for unit in units:
        if unit not in mains:
            for symbol in unit.definitions | {f"module {name}" for name in unit.scan.modules}:
                definers[symbol].append(unit)
    if mains:
        return [Program(main.name, _reached([main], definers)) for main in mains]
    roots = [unit for unit in units if not unit.member] or units
    return [Program(roots[0].name if len(roots) == 1 else "(no main program)",
                    _reached(roots, definers))] if roots else []
