"""The lists of the symbols that the libraries export."""

from routines import ROUTINES
from writing.text import NOTICE


def exports() -> str:
    symbols = "".join(f"    {s};\n" for s in sorted(s for r in ROUTINES for s in r.symbols))
    return f"/* {NOTICE} */\n{{\n  global:\n{symbols}  local: *;\n}};\n"


def windows_exports() -> str:
    """Intel's compiler calls a Fortran routine by its name in upper case."""
    symbols = sorted(s for r in ROUTINES for s in r.symbols)
    aliases = [f"{s[:-1].upper()} = {s}" for s in symbols if s.endswith("_")]
    lines = "".join(f"  {line}\n" for line in ["knotwork_reallocate", *symbols, *aliases])
    return f"; {NOTICE}\nLIBRARY @name@.dll\nEXPORTS\n{lines}"
