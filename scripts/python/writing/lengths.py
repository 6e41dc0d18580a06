"""The documented lengths of arrays, as functions for the entry points' checks."""

import re

from routines import ROUTINES, LengthRule, Routine
from writing.text import NOTICE, listed


def in_cpp(formula: str) -> str:
    """The sum or the greatest element of an array is a parameter of its own."""
    return re.sub(r"(sum|max)\((\w+)\)", r"\1_\2", formula).replace(" and ", " && ").replace(
        " or ", " || ")


def function(routine: Routine, rule: LengthRule) -> str:
    page = routine.page_path.read_text()
    body = "".join(f"  const Length {name} = {in_cpp(formula)};\n"
                   for name, formula in rule.abbreviations)
    for formula, condition in rule.cases:
        if f"`{formula}`" not in page:
            raise SystemExit(f"{routine.page_path} must give `{formula}` for {rule.name}")
        body += f"  if ({in_cpp(condition)})\n  " * bool(condition)
        body += listed("  return {", [f'"{rule.name}"', in_cpp(formula), f'"{formula}"',
                                      str(rule.is_exact).lower()], "};", 10)
    used = set(re.findall(r"\w+", re.sub('".*?"', "", body)))
    names = [name for a in routine.arguments for name in (a.name, f"sum_{a.name}", f"max_{a.name}")
             if name in used]
    return listed(f"inline LengthRule {rule.name}(", [f"Length {name}" for name in names], ") {",
                  4) + body + "}\n"


def lengths() -> str:
    spaces = "".join(
        f"namespace {r.name} {{\n{''.join(function(r, rule) for rule in r.length_rules)}"
        f"}}  // namespace {r.name}\n\n" for r in ROUTINES if r.lengths)
    return (f'// {NOTICE}\n// clang-format off\n#pragma once\n\n#include "abi/common/checks.h"\n\n'
            f"namespace knotwork::abi::lengths {{\n\n{spaces}"
            "}  // namespace knotwork::abi::lengths\n")
