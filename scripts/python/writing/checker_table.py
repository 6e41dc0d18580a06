"""The table against which knotwork-check judges Fortran calls."""

from routines import ROUTINES, SINGLE, Argument
from writing.text import NOTICE


def role(argument: Argument) -> str:
    if argument.use == "work" or not (argument.reads or argument.writes):
        return "unused"
    return "state" if "wrk" in argument.name and argument.extent else "data"


def table() -> str:
    rows = [[routine.name, "all" if routine in SINGLE else "double",
             routine.result.replace("none", "-"),
             *(f"{argument.name}:{argument.type}:{role(argument)}"
               for argument in routine.arguments)]
            for routine in ROUTINES if routine.fortran is not None]
    return f"# {NOTICE}\n" + "".join(" ".join(row) + "\n" for row in rows)
