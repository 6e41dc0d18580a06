"""The C headers."""

import re
import textwrap
from pathlib import Path

from routines import NAG, ROUTINES, TOP, Argument, Routine
from writing.text import NOTICE, listed

C_TYPES = {"int": "Integer", "real": "double", "char": "char", "text": "char", "none": "void",
           "logical": "int", "pointer": "Pointer", "int4": "int", "int8": "int64_t",
           "real4": "float", "c_int": "int", "c_string": "const char*"}
CHAPTERS = {
    "e01": "Interpolation",
    "e02": "Fitting and evaluation",
    "f16": "The greatest and least elements of a vector",
    "g05": "Random numbers",
    "m01": "Sorting",
    "s": "Special functions",
    "x01": "Mathematical constants",
    "x02": "Machine constants",
    "x04": "Printing and memory"
}


def prototype(routine: Routine, name: str, parameters: list[str]) -> str:
    start = f"{C_TYPES[routine.result]} {name}("
    return listed(start, parameters or ["void"], ");", len(start))


def twin_prototype(routine: Routine) -> str:
    return prototype(routine, routine.twin or "", " ".join(routine.c.split()).split(", "))


def fortran_parameters(routine: Routine) -> list[str]:
    def parameter(a: Argument) -> str:
        if a.type == "callback":
            inner = routine.callback(a.name)
            return f"{C_TYPES[inner.result]} (*{a.name})({', '.join(fortran_parameters(inner))})"
        declarator = f" {a.name}[]" if a.extent else f"* {a.name}"
        return "const " * (a.use == "in") + C_TYPES[a.type] + declarator

    lengths = [f"Charlen length_{a.name}" for a in routine.arguments if a.type in ("char", "text")]
    return [*map(parameter, routine.arguments), *lengths]


def fortran_prototype(routine: Routine) -> str:
    return prototype(routine, routine.name + "_", fortran_parameters(routine))


def by_reference(routine: Routine) -> list[str]:
    """The parameters in NAG's form for C++, in which scalars are references."""
    def parameter(a: Argument, in_c: str) -> str:
        if a.type == "callback":
            inner = routine.callback(a.name)
            return f"{C_TYPES[inner.result]} (*{a.name})({', '.join(by_reference(inner))})"
        return in_c.replace("*", "&") if is_number(a) else in_c

    in_c = fortran_parameters(routine)
    return [*map(parameter, routine.arguments, in_c), *in_c[len(routine.arguments):]]


def is_number(a: Argument) -> bool:
    return not a.extent and a.type in ("int", "real", "logical")


def overload(routine: Routine) -> str:
    result, name = C_TYPES[routine.result], routine.name + "_"
    if [a.name for a in routine.arguments] == ["x"]:  # a dummy, for which a 0 suits either form
        return (f"template <class Dummy>\ninline {result} {name}(const Dummy&) {{\n"
                f"  const double dummy = 0;\n  {result} (*const routine)(const double*) = {name};\n"
                "  return routine(&dummy);\n}\n")
    passed = []
    for a, in_c in zip(routine.arguments, fortran_parameters(routine)):
        # By way of void (*)(), which tells the compiler that the change of type is meant.
        cast = (f"reinterpret_cast<{in_c.replace(f'(*{a.name})', '(*)')}>("
                f"reinterpret_cast<void (*)()>({a.name}))")
        passed.append(cast if a.type == "callback" else "&" * is_number(a) + a.name)
    passed += [in_c.split()[-1] for in_c in fortran_parameters(routine)[len(passed):]]
    return (listed(f"inline {result} {name}(", by_reference(routine), ") {", 4)
            + listed(f"  return {name}(", passed, ");", 6) + "}\n")


def overloads(routines: list[Routine]) -> str:
    body = "".join(overload(r) for r in routines if any(map(is_number, r.arguments)))
    return f"""
/* In NAG's prototypes for C++, scalars are references. Define KNOTWORK_POINTERS_ONLY to leave
   these forms out, and the type logical too. */
#ifndef KNOTWORK_POINTERS_ONLY
#ifndef F2C_INCLUDE
typedef int logical;
#endif
#ifdef __cplusplus
/* clang-format off */
extern "C++" {{
{body}}}
/* clang-format on */
#endif
#endif
"""


def header(name: str, title: str, includes: list[str], body: str) -> tuple[Path, str]:
    guard = "KNOTWORK_" + name.upper().replace(".", "_").removeprefix("KNOTWORK_")
    comment = textwrap.fill(f"/* {title} {NOTICE} */", 100, subsequent_indent="   ")
    lines = "".join(f"#include {included}\n" for included in includes)
    parts = [f"{comment}\n#ifndef {guard}\n#define {guard}\n", lines, body, "#endif\n"]
    return TOP / "include" / name, "\n".join(filter(None, parts))


def summary(routine: Routine, in_fortran: bool) -> str:
    """A C function's comment refers to the other routines by their C names."""
    names = {r.name: r.twin for r in ROUTINES if r.twin and not in_fortran}
    text = re.sub(r"\w+", lambda word: names.get(word[0], word[0]), routine.purpose)
    return textwrap.fill(f"/** {text}. */", 100, subsequent_indent="    ")


def declarations(routines: list[Routine], in_fortran: bool) -> str:
    if not routines:
        return ""
    write = fortran_prototype if in_fortran else twin_prototype
    body = "".join(f"{summary(routine, in_fortran)}\n{write(routine)}\n" for routine in routines)
    return (f'#ifdef __cplusplus\nextern "C" {{\n#endif\n\n/* clang-format off */\n{body}'
            "/* clang-format on */\n\n#ifdef __cplusplus\n}\n#endif\n")


def headers() -> dict[Path, str]:
    found = []
    for chapter, title in CHAPTERS.items():
        twins = [r for r in NAG if (r.twin or "").startswith(chapter)]
        includes = ['"nag_errlist.h"', '"nag_names.h"', '"nag_types.h"']
        includes = {
            "m01": ["<stddef.h>\n", *includes],
            "x04": ["<stdio.h>\n", *includes],
            "x01": ['"nag_constants.h"'],
            "x02": ['"nag_constants.h"']
        }.get(chapter, includes)
        found.append(header(f"nag{chapter}.h", title + ".", includes, declarations(twins, False)))
    by_address = "Every argument is passed by address, and each string adds its length at the end."
    in_fortran = [r for r in NAG if r.fortran is not None]
    found.append(header("nag_fortran.h", f"C prototypes of the Fortran routines. {by_address}",
                        ['"nag_basic_types.h"'],
                        declarations(in_fortran, True) + overloads(in_fortran)))
    found.append(header("knotwork_pda.h", "C prototypes of the PDA routines.", ["<stdint.h>"],
                        declarations([r for r in ROUTINES if r.family == "pda"], True)))
    macros = "".join(f"#define {name} {r.twin}\n" for r in NAG for name in r.names_with("nag_"))
    found.append(header("nag_names.h", "The long names of the C functions.", [], macros))
    return dict(found)
