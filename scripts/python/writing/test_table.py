"""The Fortran arguments as the tests see them: see tests/support/table.h."""

import re

from routines import ROUTINES, Argument, Part, Routine
from writing.text import NOTICE

TYPES = {"int": "type_of<Integer>()", "real": "Type::real64", "real4": "Type::real32",
         "int4": "Type::int32", "int8": "Type::int64", "char": "Type::text", "text": "Type::text",
         "logical": "type_of<Integer>()"}


def in_cpp(expression: str) -> str:
    """`v` looks up an integer or a letter, or sums an array."""
    return re.sub(r"sum\((\w+)\)|\b(?!max\b|min\b)([a-z]\w*)",
                  lambda match: f'v("{match[1] or match[2]}")', expression)


def section(part: Part | None) -> str:
    if part is None:
        return "nullptr"
    if part.last == "*":
        return "unstated"
    if part == Part("1", "1"):
        return "scalar"
    last = f"{part.condition} ? {part.last} : 0" if part.condition else part.last
    bounds = in_cpp(f"{part.first}, {last}, {part.stride}")
    name = " v" * ("v(" in bounds)
    return f"[](Lookup{name}) {{ return Section{{{bounds}, {str(part.whole).lower()}}}; }}"


def description(a: Argument) -> str:
    intent = a.use.replace("either", "inout")
    return (f'    {{"{a.name}", Intent::{intent}, {TYPES[a.type]}, {section(a.reads)}, '
            f"{section(a.writes)}}},\n")


def body(routine: Routine) -> str:
    """Other kinds of routine are called by hand."""
    if "ifail" not in (routine.fortran or "") or routine.callbacks or routine.is_companion:
        return "nullptr"
    strings = "".join(f', "{a.name}"' for a in routine.arguments if a.type in ("char", "text"))
    return f"soft({routine.name}_{strings})"


def test_table() -> str:
    text = f"// {NOTICE}\n"
    for r in (r for r in ROUTINES if r.fortran is not None):
        described = [a for a in r.arguments if a.name != "ifail" and a.type != "callback"]
        text += f'{{"{r.name}", {{{body(r)}, {{\n{"".join(map(description, described))}}}}}}},\n'
    return text
