"""The entry points for 4-byte reals: see src/abi/single/conversion.h."""

import re
from pathlib import Path
from typing import Iterator

from routines import SINGLE, TOP, Argument, Part, Routine
from writing.c_headers import fortran_parameters
from writing.text import NOTICE, listed

FOLDER = TOP / "src/abi/single/generated"
RESULTS = {"none": "void", "real": "float", "int": "Integer"}

CONSTANTS = [r for r in SINGLE if r.family == "constant"]
COMPANIONS = [r for r in SINGLE if r.is_companion]  # their own sources serve
CONVERTED = [r for r in SINGLE if r not in CONSTANTS + COMPANIONS
             and any(a.type == "real" for a in r.arguments)]
WIDENED = [r for r in CONVERTED if not r.callbacks]  # a callback must be given the caller's reals


def source(*blocks: str) -> str:
    return f"// {NOTICE}\n// clang-format off\n" + "\n".join(blocks)


def heading(routine: Routine, end: str, prefix: str = "") -> str:
    """It has 4-byte reals, unless it has the prefix of a wide form."""
    parameters = [p if prefix else p.replace("double", "float")
                  for p in fortran_parameters(routine)]
    return listed(f"{RESULTS[routine.result]} {prefix}{routine.name}_(", parameters or ["void"],
                  ")" + end, 4)


class Wrapper:
    def __init__(self, routine: Routine):
        self.routine, self.arguments = routine, {a.name: a for a in routine.arguments}
        may_overflow = any(a.type == "real" and a.writes for a in routine.arguments)
        causes = {cause for row in routine.code_rows for cause in row.causes}
        if may_overflow and routine.family != "sort" and "overflow" not in causes:
            raise SystemExit(f"routines: {routine.name} needs a code for overflow")
        # Integer results wait too, until the reals are known to fit.
        self.staged = [a for a in routine.arguments if a.type == "real"
                       or (may_overflow and a.type == "int" and a.writes and a.name != "ifail")]

    def in_cpp(self, expression: str, afterwards: bool = False) -> str:
        def value(match: re.Match[str]) -> str:
            if match[1]:
                return f"sum({match[1]}, {self.in_cpp(self.arguments[match[1]].size)})"
            argument = self.arguments[match[2]]
            if argument.type == "char":
                return f"upper_case(*{argument.name})"
            return f"Size(*{'wide_' * (afterwards and argument in self.staged)}{argument.name})"

        return re.sub(r"sum\((\w+)\)|\b(?!max\b|min\b)([a-z]\w*)", value, expression)

    def mentioned(self, expression: str) -> list[Argument]:
        return [a for a in self.arguments.values() if a.name in re.findall(r"\w+", expression)]

    def depends_on_results(self, part: Part | None) -> bool:
        return part is not None and any(a.writes for a in self.mentioned(part.last))

    def part(self, part: Part | None, afterwards: bool = False) -> str:
        if part is None:
            return "Part()"
        bounds = [part.first, part.last, *[part.stride] * (part.stride != "1")]
        text = f"Part{{{self.in_cpp(', '.join(bounds), afterwards)}}}"
        return f"{self.in_cpp(part.condition)} ? {text} : Part()" if part.condition else text

    def capacity(self, a: Argument) -> str:
        """How many elements the wide form may touch: never more than were declared, if the
        arguments that declare them are read at all."""
        part, declared = a.writes or a.reads, self.in_cpp(a.size)
        if (part is None or self.depends_on_results(part)
                or a.size in [part.last, *re.findall(r"\w+", part.last)]):
            return declared
        is_declared = all(argument.reads for argument in self.mentioned(a.size))
        last = self.in_cpp(part.last)
        return f"least({last}, {declared})" if is_declared else last

    def is_written_whole(self, a: Argument) -> bool:
        """If so, its first element shows whether it was written."""
        return bool(a.extent and a.writes and a.writes.whole
                    and (not a.reads or self.depends_on_results(a.writes)))

    def widening(self, a: Argument) -> str:
        start = f"    auto* const wide_{a.name} = call."
        if not a.reads and not a.writes:
            return f"    double* const wide_{a.name} = nullptr;\n"
        if not a.writes:
            return listed(start + "input(", [a.name, self.capacity(a), self.part(a.reads)], ");", 8)
        watched = a.writes._replace(last=a.writes.first) if self.is_written_whole(a) else a.writes
        items = [f'"{a.name}"', a.name, self.capacity(a), self.part(a.reads), self.part(watched)]
        return listed(start + "output(", items, ");", 8)

    def text(self) -> str:
        r = self.routine
        passed = [f"wide_{a.name}" if a in self.staged else a.name for a in r.arguments]
        passed = ["call.ifail()" if name == "ifail" else name for name in passed]
        passed += [f"length_{a.name}" for a in r.arguments if a.type in ("char", "text")]
        ifail = "ifail" if "ifail" in self.arguments else "nullptr"
        touched = [a for a in self.staged if a.reads or a.writes]
        opening = heading(r, " {")
        if r.single == "quick path":
            opening += listed(f"  if (quick_path::{r.name}(", list(self.arguments), ")) return;", 6)
        else:
            for a in (a for a in self.staged if a not in touched):
                opening = re.sub(rf" {a.name}\b", f" /*{a.name}*/", opening)
        return source(
            f'#include "abi/single/{"quick_paths" if r.single else "conversion"}.h"\n',
            "using namespace knotwork::abi;\nusing namespace knotwork::abi::single;\n",
            opening + f"  convert(codes::{r.name}, {ifail}, [&](Conversion& call) {{\n"
            + listed("    call.expect({", list(map(self.capacity, touched)), "});", 8)
            + "".join(map(self.widening, self.staged))
            + listed(f"    knotwork_wide_{r.name}_(", passed, ");", 8)
            + "".join(f"    call.written_whole(wide_{a.name}, {self.part(a.writes, True)});\n"
                      for a in self.staged if self.is_written_whole(a)) + "  });\n}\n")


def constant(routine: Routine) -> str:
    opening = heading(routine, " {").replace(" x)", " /*x*/)")
    return source('#include "abi/single/generated/prototypes.h"\n',
                  f"{opening}  constexpr auto value = {routine.single};\n  return value;\n}}\n")


def prototypes() -> str:
    return source(
        "#pragma once\n", "#include <cfloat>\n#include <climits>\n#include <numbers>\n",
        '#include "base/system/compiler.h"\n#include "nag_basic_types.h"\n', 'extern "C" {\n',
        "KNOTWORK_BEGIN_EXPORTS\n"
        + "".join(heading(r, ";") for r in CONVERTED + CONSTANTS + COMPANIONS)
        + "KNOTWORK_END_EXPORTS\n",
        "".join(heading(r, ";", "knotwork_wide_") for r in WIDENED), "}\n")


def wide_names() -> str:
    return source(
        "// The library for 4-byte reals holds the entry points for 8-byte reals too, under these"
        "\n// private names.\n#pragma once\n",
        "".join(f"#define {r.name}_ knotwork_wide_{r.name}_\n" for r in WIDENED))


def files() -> Iterator[tuple[Path, str]]:
    yield FOLDER / "prototypes.h", prototypes()
    yield FOLDER / "wide_names.h", wide_names()
    yield from ((FOLDER / f"{r.name}.cpp", constant(r)) for r in CONSTANTS)
    yield from ((FOLDER / f"{r.name}.cpp", Wrapper(r).text())
                for r in CONVERTED if r.single != "by hand")
