"""The Fortran interfaces."""

import itertools

from routines import NAG, Argument, Routine
from writing.text import NOTICE, listed

FORTRAN_TYPES = {"int": "integer", "real": "real(nag_wp)", "logical": "logical",
                 "char": "character(1)", "text": "character(*)", "int4": "integer(4)",
                 "int8": "integer(8)", "real4": "real(4)"}


def intent(argument: Argument) -> str:
    return {"in": ", intent(in)", "either": ""}.get(argument.use, ", intent(inout)")


def interface(routine: Routine, margin: str, for_reader: bool, is_callback: bool = False) -> str:
    """A reader is shown the extents of the arrays. The compiler is not, as old programs cheat. It
    is shown those of a callback, which must match the program's own."""
    kind = "subroutine" if routine.result == "none" else "function"
    names, inner = [a.name for a in routine.arguments], margin + "  "
    text = listed(f"{margin}{kind} {routine.name}(", names, ")", len(inner) + 2, " &")
    if not for_reader:
        uses_reals = {"real", "callback"} & {routine.result, *(a.type for a in routine.arguments)}
        text += f"{inner}import :: nag_wp\n" * bool(uses_reals) + f"{inner}implicit none\n"
    data = sorted((a for a in routine.arguments if a.type != "callback"),
                  key=lambda a: (a.use != "in", intent(a), a.type))
    for (attribute, type_), group in itertools.groupby(data, lambda a: (intent(a), a.type)):
        items = [a.name + (a.extent if for_reader or is_callback or not a.extent else "(*)")
                 for a in group]
        start = f"{inner}{FORTRAN_TYPES[type_]}{attribute} :: "
        text += listed(start, items, "", len(inner) + 2, " &")
    for name in routine.callbacks:
        if routine.is_companion and not for_reader:  # programs differ in the intents that they give
            is_function = routine.callback(name).result != "none"
            text += f"{inner}{'real(nag_wp), ' * is_function}external :: {name}\n"
            continue
        body = interface(routine.callback(name), inner + "  ", for_reader, True)
        body += f"{inner}  end {body.split()[0]} {name}\n" * for_reader
        text += f"{inner}interface\n{body}{inner}end interface\n"
    if kind == "function":
        text += f"{inner}{FORTRAN_TYPES[routine.result]} :: {routine.name}\n"
    return text if for_reader else f"{text}{margin}end {kind} {routine.name}\n"


def chapter(name: str) -> str:
    """The special functions are one chapter."""
    return "s" if name.startswith("s") else name[:3]


def chapter_module(name: str, routines: list[str]) -> str:
    uses = listed("  use knotwork_interfaces, only: ", routines, "", 4, " &")
    return f"module {name}\n{uses}  implicit none\nend module {name}\n"


def module() -> str:
    routines = [r for r in NAG if r.fortran is not None]
    interfaces = "\n".join(interface(r, "    ", False) for r in routines)
    uses = "".join(listed("  use knotwork_interfaces, only: ",
                          [r.name, *(f"{name} => {r.name}" for name in r.names_with("nagf_"))],
                          "", 4, " &") for r in routines if not r.withdrawn)
    names = [r.name for r in routines]
    modules = {f"nag_f77_{name[0]}_chapter": name[0] for name in names}
    modules |= {f"nag_{chapter(name)}_ib": chapter(name) for name in names}
    chapters = "\n".join(chapter_module(module, [name for name in names if name.startswith(start)])
                         for module, start in modules.items())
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

! Older programs name the modules by chapter.
{chapters}"""
