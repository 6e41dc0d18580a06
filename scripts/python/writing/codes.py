"""The tables from causes to codes, and the names of the C codes."""

import re

from routines import NAG, TOP, Routine
from writing.text import NOTICE, listed


def code_names() -> str:
    names = re.findall(r"#define (N[EW]_\w+)", (TOP / "include/nag_errlist.h").read_text())
    return ("// Written by scripts/generate from nag_errlist.h.\n"
            + "".join(f'{{{name}, "{name}"}},\n' for name in sorted(names)))


def enumerators() -> str:
    names = re.findall(r"(Nag_\w+) = \d", (TOP / "include/nag_types.h").read_text())
    return ("// Written by scripts/generate from nag_types.h.\n"
            + "".join(f'{{{name}, "{name}"}},\n' for name in names))


def table(name: str, routine: Routine, in_c: bool) -> str:
    entries = [f"{{{', '.join([cause, *codes])}}}" for row in routine.code_rows
               if (codes := row.c if in_c else row.ifail) for cause in row.causes]
    return listed(f'inline constexpr auto {name} = table_of("{name}", {{', entries, "});", 4)


def code_tables(in_c: bool) -> str:
    tables = "".join(table(name, r, in_c) for r in NAG
                     if r.codes and (name := r.twin if in_c else r.fortran and r.name))
    includes = '#include "abi/common/codes.h"\n' + '#include "nag_errlist.h"\n' * in_c
    return (f"// {NOTICE}\n#pragma once\n\n{includes}\nnamespace knotwork::abi::codes {{\n\n"
            f"using enum Cause;\n\n// clang-format off\n{tables}// clang-format on\n\n"
            "}  // namespace knotwork::abi::codes\n")
