"""Writes the files that follow from routines.toml. They are checked in: a build needs no Python."""

import itertools
import re
import sys
import textwrap
from pathlib import Path

from routines import FAMILIES, ROUTINES, TOP, Argument, Routine

NOTICE = "Written by scripts/generate from routines.toml."
C_TYPES = {"int": "Integer", "real": "double", "char": "char", "text": "char", "none": "void",
           "pointer": "Pointer", "int4": "int", "int8": "int64_t", "real4": "float"}
FORTRAN_TYPES = {"int": "integer", "real": "real(nag_wp)", "char": "character(1)",
                 "text": "character(*)", "int4": "integer(4)", "int8": "integer(8)",
                 "real4": "real(4)"}
INTENTS = {"in": ", intent(in)", "out": ", intent(inout)", "either": ""}
CHAPTERS = {
    "e01": "Interpolation",
    "e02": "Fitting and evaluation",
    "m01": "Sorting",
    "x01": "Mathematical constants",
    "x02": "Machine constants",
    "x04": "Printing and memory"
}

NAG = sorted((routine for routine in ROUTINES if routine.family != "pda"), key=lambda r: r.name)


def listed(start: str, items: list[str], end: str, indent: int, mark: str = "") -> str:
    """Items between commas, on lines of at most 100 characters. `mark` continues a line."""
    text = ", ".join(item.replace(" ", "~") for item in items) + end
    lines = textwrap.wrap(start.replace(" ", "~") + text, 100 - len(mark), break_long_words=False,
                          break_on_hyphens=False, subsequent_indent=" " * indent)
    return f"{mark}\n".join(lines).replace("~", " ") + "\n"


def prototype(routine: Routine, name: str, parameters: list[str]) -> str:
    start = f"{C_TYPES[routine.result]} {name}("
    return listed(start, parameters or ["void"], ");", len(start))


def twin_prototype(routine: Routine) -> str:
    return prototype(routine, routine.twin or "", " ".join(routine.c.split()).split(", "))


def fortran_prototype(routine: Routine) -> str:
    def parameter(a: Argument) -> str:
        declarator = f" {a.name}[]" if a.extent else f"* {a.name}"
        return "const " * (a.use == "in") + C_TYPES[a.type] + declarator

    lengths = [f"Charlen length_{a.name}" for a in routine.arguments if C_TYPES[a.type] == "char"]
    return prototype(routine, routine.name + "_", [*map(parameter, routine.arguments), *lengths])


def interface(routine: Routine, margin: str, for_reader: bool) -> str:
    """A reader is shown the extents of the arrays. The compiler is not, as old programs cheat."""
    kind = "subroutine" if routine.result == "none" else "function"
    names, inner = [a.name for a in routine.arguments], margin + "  "
    text = listed(f"{margin}{kind} {routine.name}(", names, ")", len(inner) + 2, " &")
    if not for_reader:
        uses_reals = "real" in [routine.result, *(a.type for a in routine.arguments)]
        text += f"{inner}import :: nag_wp\n" * uses_reals + f"{inner}implicit none\n"
    ordered = sorted(routine.arguments, key=lambda a: (a.use != "in", a.use, a.type))
    for (use, type_), group in itertools.groupby(ordered, lambda a: (a.use, a.type)):
        items = [a.name + (a.extent if for_reader or not a.extent else "(*)") for a in group]
        start = f"{inner}{FORTRAN_TYPES[type_]}{INTENTS[use]} :: "
        text += listed(start, items, "", len(inner) + 2, " &")
    if kind == "function":
        text += f"{inner}{FORTRAN_TYPES[routine.result]} :: {routine.name}\n"
    return text if for_reader else f"{text}{margin}end {kind} {routine.name}\n"


def header(name: str, title: str, includes: list[str], body: str) -> tuple[Path, str]:
    guard = "KNOTWORK_" + name.upper().replace(".", "_").removeprefix("KNOTWORK_")
    comment = textwrap.fill(f"/* {title} {NOTICE} */", 100, subsequent_indent="   ")
    lines = "".join(f"#include {included}\n" for included in includes)
    parts = [f"{comment}\n#ifndef {guard}\n#define {guard}\n", lines, body, "#endif\n"]
    return TOP / "include" / name, "\n".join(filter(None, parts))


def declarations(routines: list[Routine], in_fortran: bool) -> str:
    if not routines:
        return ""
    write = fortran_prototype if in_fortran else twin_prototype
    body = "".join(f"/** {routine.purpose}. */\n{write(routine)}\n" for routine in routines)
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
    found.append(header("nag_fortran.h", f"C prototypes of the Fortran routines. {by_address}",
                        ['"nag_basic_types.h"'],
                        declarations([r for r in NAG if r.fortran is not None], True)))
    found.append(header("knotwork_pda.h", "C prototypes of the PDA routines.", ["<stdint.h>"],
                        declarations([r for r in ROUTINES if r.family == "pda"], True)))
    macros = "".join(f"#define {name} {r.twin}\n" for r in NAG for name in r.names_with("nag_"))
    found.append(header("nag_names.h", "The long names of the C functions.", [], macros))
    return dict(found)


def module() -> str:
    routines = [r for r in NAG if r.fortran is not None]
    interfaces = "\n".join(interface(r, "    ", False) for r in routines)
    uses = "".join(listed("  use knotwork_interfaces, only: ",
                          [r.name, *(f"{name} => {r.name}" for name in r.names_with("nagf_"))],
                          "", 4, " &") for r in routines)
    return f"""! Explicit interfaces of the Fortran routines. {NOTICE}
!
! Integers are of the default kind: compile with 8-byte default integers for libknotwork64.
! Outputs are intent(inout) because a refused call leaves them alone, and programs rely on that.
module knotwork_interfaces
  use nag_precisions, only: nag_wp
  implicit none

  ! Each file that uses the module gets this block, whose size tells knotwork-check the width.
  integer, private :: width_mark
  common /knotwork_integer/ width_mark

  interface
{interfaces}  end interface
end module knotwork_interfaces

! What programs use. The long names are renamings rather than generic names, so that they accept
! the same arguments as the short ones, arrays of any rank included.
module nag_library
  use nag_precisions, only: nag_rp, nag_wp
{uses}  implicit none
end module nag_library
"""


def exports() -> str:
    symbols = "".join(f"    {s};\n" for s in sorted(s for r in ROUTINES for s in r.symbols))
    return f"/* {NOTICE} */\n{{\n  global:\n{symbols}  local: *;\n}};\n"


def windows_exports() -> str:
    """Intel's compiler calls a Fortran routine by its name in upper case."""
    symbols = sorted(s for r in ROUTINES for s in r.symbols)
    aliases = [f"{s[:-1].upper()} = {s}" for s in symbols if s.endswith("_")]
    lines = "".join(f"  {line}\n" for line in ["knotwork_reallocate", *symbols, *aliases])
    return f"; {NOTICE}\nLIBRARY @name@.dll\nEXPORTS\n{lines}"


def code_names() -> str:
    names = re.findall(r"#define (N[EW]_\w+)", (TOP / "include/nag_errlist.h").read_text())
    return ("// Written by scripts/generate from nag_errlist.h.\n"
            + "".join(f'{{{name}, "{name}"}},\n' for name in sorted(names)))


def index() -> str:
    text = f"<!-- {NOTICE} -->\n# Every routine\n"
    for family, title in FAMILIES.items():
        text += f"\n## {title}\n\n| Fortran | C | What it does | Long names |\n|---|---|---|---|\n"
        for r in (r for r in ROUTINES if r.family == family):
            links = [f"[`{name}`]({r.page_path.name})" if name else ""
                     for name in (r.fortran is not None and r.name, r.twin)]
            long_names = ", ".join(f"`{name}`" for name in r.long_names)
            text += f"| {' | '.join(links)} | {r.purpose} | {long_names} |\n"
    return text


def page(path: Path) -> str:
    """The page as it is written, with its section of prototypes brought up to date."""
    routines = [r for r in ROUTINES if r.page_path == path]
    in_fortran = "\n".join(interface(r, "", True) for r in routines if r.fortran is not None)
    in_c = "".join(twin_prototype(r) for r in routines if r.twin)
    blocks = "".join(f"```{language}\n{code}```\n\n"
                     for language, code in (("fortran", in_fortran), ("c", in_c)) if code)
    before, rest = path.read_text().split("## Prototypes\n")
    return f"{before}## Prototypes\n\n{blocks}{rest[rest.index('## Arguments'):]}"


def main(only_check: bool) -> None:
    files = {**headers(), TOP / "fortran_interface/nag_library.f90": module(),
             TOP / "cmake/exports.map": exports(), TOP / "src/abi/c/code_names.inc": code_names(),
             TOP / "cmake/exports.def.in": windows_exports(),
             TOP / "doc/reference/README.md": index(),
             **{r.page_path: page(r.page_path) for r in ROUTINES}}
    stale = [path for path, text in files.items() if not path.exists() or path.read_text() != text]
    if stale and only_check:
        sys.exit("Stale, so run scripts/generate:\n" + "\n".join(map(str, stale)))
    for path in stale:
        path.write_text(files[path])


if __name__ == "__main__":
    main(sys.argv[1:] == ["--check"])
