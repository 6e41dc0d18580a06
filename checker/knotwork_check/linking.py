"""Follows the calls of each main program, as a linker would."""

import os
from collections import defaultdict
from typing import Dict, List, NamedTuple, Set, Tuple

from . import names
from .findings import Choice, Unit
from .tree import distance


class Program(NamedTuple):
    name: str
    units: List[Unit]
    choices: List[Choice]  # that its build may make differently


def _wants(unit: Unit) -> Set[str]:
    """A file that was only scanned may call any word in it, and needs all of its modules."""
    if not unit.failure:
        return unit.needs
    return unit.needs | unit.scan.words | {f"module {name}" for name in unit.scan.uses}


def _without_included(units: List[Unit]) -> List[Unit]:
    included = {path for unit in units for path in unit.includes}
    return [unit for unit in units
            if not unit.is_included or os.path.realpath(unit.path) not in included]


def _rivals(chosen: Unit, others: List[Unit], caller: Unit, main: Unit) -> List[Unit]:
    """A definition beside the caller or the program is rivalled only by another such."""
    def is_near(unit: Unit) -> bool:
        return any(distance(end.path, unit.path) == [0, 0] for end in (caller, main))

    return [other for other in others if other is not chosen
            and bool(other.member) == bool(chosen.member)
            and (is_near(other) or not is_near(chosen))
            and len(_without_included([chosen, other])) == 2]


def _program(name: str, roots: List[Unit], definers: Dict[str, List[Unit]]) -> Program:
    """Where several files define a name, the nearest to its caller is meant."""
    units, choices = list(roots), []
    defined = {symbol for unit in units for symbol in unit.definitions}
    for unit in units:
        def rank(other: Unit) -> Tuple[bool, bool, List[int], List[int], bool]:
            return (bool(other.member), other.is_included and bool(other.failure),
                    distance(unit.path, other.path), distance(roots[0].path, other.path),
                    not other.is_included)

        choices += unit.choices
        for symbol in sorted(_wants(unit) & definers.keys()):
            if symbol in defined:
                continue
            chosen = min(definers[symbol], key=rank)
            rivals = _rivals(chosen, definers[symbol], unit, roots[0])
            if rivals and not symbol.startswith("module "):  # which is in unit.choices
                choices.append(Choice(symbol, chosen.name, [rival.name for rival in rivals]))
            defined |= chosen.definitions | {symbol}
            if chosen not in units:
                units.append(chosen)
    return Program(name, _without_included(units), choices)


def programs(units: List[Unit]) -> List[Program]:
    """Files without a main program are a library, all of which counts."""
    units = [unit for unit in units if not unit.is_fragment]
    definers: Dict[str, List[Unit]] = defaultdict(list)
    for unit in units:
        if not unit.is_main:
            for symbol in unit.definitions | {f"module {name}" for name in unit.scan.modules}:
                # Dummies that one program includes must not make the others look ready.
                if not (unit.is_included and names.is_routine(symbol)):
                    definers[symbol].append(unit)
    mains = [unit for unit in units if unit.is_main and not (unit.is_included and unit.failure)]
    if mains:
        return [_program(main.name, [main], definers) for main in mains]
    roots = _without_included([unit for unit in units if not unit.member] or units)
    name = roots[0].name if len(roots) == 1 else "(no main program)"
    return [_program(name, roots, definers)] if roots else []
