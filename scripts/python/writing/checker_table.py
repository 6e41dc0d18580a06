"""The table against which knotwork-check judges Fortran calls."""

from routines import ROUTINES, SINGLE, Argument, Routine
from writing.text import NOTICE


def role(argument: Argument) -> str:
    if argument.use == "work" or not (argument.reads or argument.writes):
        return "unused"
    if argument.name in ("iuser", "ruser"):  # which are only handed back to the program
        return "unused"
    return "state" if "wrk" in argument.name and argument.extent else "data"


def row(name: str, routine: Routine, libraries: str) -> list[str]:
    return [name, libraries, routine.result.replace("none", "-"),
            *(f"{argument.name}:{argument.type}:{role(argument)}"
              for argument in routine.arguments)]


def table() -> str:
    """The companions' symbols, and then each routine. Its callbacks are named like d01ajf.f."""
    rows = [["companions", *(symbol for routine in ROUTINES if routine.is_companion
                             for symbol in routine.symbols)]]
    for routine in ROUTINES:
        if routine.fortran is not None:
            libraries = "all" if routine in SINGLE else "double"
            rows.append(row(routine.name, routine, libraries))
            rows += [row(f"{routine.name}.{name}", routine.callback(name), libraries)
                     for name in routine.callbacks]
    return f"# {NOTICE}\n" + "".join(" ".join(words) + "\n" for words in rows)
