"""knotwork.nag: see python/knotwork/_routine.py."""

import re
import textwrap

from routines import ROUTINES, Argument, Routine
from writing.text import NOTICE, listed


def in_python(formula: str) -> str:
    return formula.replace("/", "//")


def size(routine: Routine, a: Argument) -> str:
    """The most that a call may touch, if the inputs fix that, and otherwise the declared extent."""
    if a.name in routine.python:
        return routine.python[a.name]
    outputs = {other.name for other in routine.arguments if other.use != "in"}
    parts = [part for part in (a.reads, a.writes) if part]
    ends = {part.last for part in parts}
    is_fixed = all(not set(re.findall(r"\w+", end)) & outputs for end in ends)
    if a.use == "out" and a.size != "*" and "wrk" not in a.name:
        return in_python(a.size)  # so that the result has the shape that the manual gives it
    if parts and is_fixed and "*" not in ends:
        return in_python(ends.pop() if len(ends) == 1 else f"max({','.join(sorted(ends))})")
    if a.size == "*":
        raise SystemExit(f"routines: {routine.name} needs python.{a.name}, the size of that array")
    return in_python(a.size)


def default(routine: Routine, a: Argument) -> str:
    """A count follows from the first array that it measures, and a length from its formula."""
    if a.extent or a.type != "int" or a.use != "in":
        return ""
    if a.name in routine.python:
        return routine.python[a.name]
    for array in routine.arguments:
        found = re.fullmatch(rf"(?:(\w+)\*)?{a.name}", array.size)
        is_count = found and (found[1] is None or found[1].isdigit() or found[1] == "d")
        if found and is_count and array.use not in ("out", "work") and "wrk" not in array.name:
            if array.use == "in" or a.name in ("px", "py", "ncap7"):
                return f"len({array.name})" + (f"//{found[1]}" if found[1] else "")
    for rule in (rule for rule in routine.length_rules if rule.name == a.name):
        text = " else ".join(f"{formula} if {test}" if test else formula
                             for formula, test in rule.cases)
        for name, formula in reversed(rule.abbreviations):
            text = re.sub(rf"\b{name}\b", f"({formula})", text)
        return in_python(text)
    return "0" if not a.reads else ""


def description(routine: Routine) -> str:
    names = ", ".join(a.name for a in routine.arguments)
    text = textwrap.fill(f"{routine.name}({names}): {routine.purpose}.", 90)
    rows = ""
    for a in routine.arguments:
        fields = [a.name, a.type, a.use, size(routine, a) if a.extent else "", default(routine, a)]
        while not fields[-1]:
            fields.pop()
        rows += listed("    (", [f'"{field}"' for field in fields], "),", 5)
    return (f'{routine.name} = Routine(\n    "{routine.name}",\n'
            f'    """{textwrap.indent(text, "    ").lstrip()}""",\n{rows})\n')


def module() -> str:
    routines = [r for r in ROUTINES if r.name[:3] in ("e01", "e02")]
    return (f'''"""The routines of chapters E01 and E02, under their own names.

Arguments go in Fortran's order, or by name. Counts, lengths, workspace and outputs may be left out.
The result has every argument as an attribute. With ifail=1 a failure only sets its `ifail`.
"""

# {NOTICE}
# flake8: noqa: E501

from ._routine import Routine

''' + "\n".join(map(description, sorted(routines, key=lambda r: r.name))))
