"""The lists of the symbols that the libraries export."""

from routines import OWN, ROUTINES, SINGLE
from writing.text import NOTICE


def symbols(single: bool, whole: bool) -> list[str]:
    """The whole has the companions too."""
    routines = [r for r in (SINGLE if single else ROUTINES) if whole or not r.is_companion]
    return sorted([r.name + "_" for r in routines] if single
                  else [symbol for r in routines for symbol in r.symbols]) + OWN


def exports(single: bool, whole: bool) -> str:
    lines = "".join(f"    {symbol};\n" for symbol in symbols(single, whole))
    return f"/* {NOTICE} */\n{{\n  global:\n{lines}  local: *;\n}};\n"


def windows_exports(single: bool, whole: bool) -> str:
    """Intel's compiler calls a Fortran routine by its name in upper case."""
    names = ["knotwork_reallocate"] * (not single) + symbols(single, whole)
    names += [f"{name[:-1].upper()} = {name}" for name in names if name.endswith("_")]
    return f"; {NOTICE}\nLIBRARY @name@.dll\nEXPORTS\n" + "".join(f"  {name}\n" for name in names)
