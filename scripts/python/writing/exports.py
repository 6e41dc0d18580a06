"""The lists of the symbols that the libraries export."""

from routines import OWN, ROUTINES, SINGLE
from writing.text import NOTICE


def symbols(single: bool) -> list[str]:
    return sorted([r.name + "_" for r in SINGLE] if single
                  else [symbol for r in ROUTINES for symbol in r.symbols]) + OWN


def exports(single: bool) -> str:
    lines = "".join(f"    {symbol};\n" for symbol in symbols(single))
    return f"/* {NOTICE} */\n{{\n  global:\n{lines}  local: *;\n}};\n"


def windows_exports(single: bool) -> str:
    """Intel's compiler calls a Fortran routine by its name in upper case."""
    names = ["knotwork_reallocate"] * (not single) + symbols(single)
    names += [f"{name[:-1].upper()} = {name}" for name in names if name.endswith("_")]
    return f"; {NOTICE}\nLIBRARY @name@.dll\nEXPORTS\n" + "".join(f"  {name}\n" for name in names)
