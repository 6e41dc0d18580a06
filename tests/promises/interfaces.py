"""interfaces.py LIBRARY...

The table of routines, the libraries, the entry points' codes and the manual must agree, and nothing
that a release offered may vanish or change. released.txt lists that, and only ever grows: run with
--list for the present lines.
"""

import re
import subprocess
import sys
from pathlib import Path

import generate
from routines import ROUTINES, TOP

HEADERS = re.sub(r"/\*.*?\*/", "", "".join(p.read_text() for p in sorted(TOP.glob("include/*.h"))),
                 flags=re.S)
MODULE = re.sub(r"&\n|!.*", "", (TOP / "fortran_interface/nag_library.f90").read_text())
SECTIONS = ["Prototypes", "Arguments", "Errors", "Example"]


def squeezed(text):
    return " ".join(text.split())


def prototypes():
    found = re.findall(r"^(void|double|Integer|Pointer) (\w+)\((.*?)\);", HEADERS,
                       flags=re.S | re.M)
    return {name: (result, [squeezed(a) for a in arguments.split(",")])
            for result, name, arguments in found}


def codes_in_source(folder, name):
    if not (path := TOP / f"src/abi/{folder}/{name}.cpp").exists():
        return set()
    tables = "".join(re.findall(r"Code codes\[\] = (.*?);", path.read_text(), flags=re.S))
    return set(re.findall(r"\b(?:\d+|N[EW]_\w+)\b", tables))


def check_page(routine):
    page = routine.page_path.read_text()
    assert re.findall("^## (.*)", page, flags=re.M)[-4:] == SECTIONS, routine.page_path
    _, arguments, errors, example = re.split("^## .*", page, flags=re.M)[-4:]
    for argument in routine.arguments:
        is_described = argument.name == "ifail" or f"`{argument.name}`" in arguments
        assert is_described, (routine.name, argument)
    assert "```text" in example, f"{routine.name} needs an example with its output"
    rows = [row.split("|") for row in errors.splitlines() if row.startswith("| ")][1:]
    if routine.family == "pda":
        return
    for column, folder, name in (1, "fortran", routine.name), (2, "c", routine.twin):
        in_manual = {code for row in rows for code in re.findall(r"N[EW]_\w+|\d+", row[column])}
        assert in_manual == codes_in_source(folder, name), (name, in_manual)


def exported(library):
    listing = subprocess.run(["nm", "-D", "--defined-only", "-j", library], check=True,
                             capture_output=True, text=True)
    return set(listing.stdout.split())


def offered():
    lines = [f"function {result} {name}({', '.join(arguments)})"
             for name, (result, arguments) in prototypes().items()]
    lines += [f"header {path.name}" for path in TOP.glob("include/*.h")]
    lines += [f"struct {name} {{ {squeezed(body)} }}" for body, name in
              re.findall(r"typedef struct[ \w]*\{(.*?)\} (\w+);", HEADERS, flags=re.S)]
    lines += [f"enumerator {name} {value}"
              for name, value in re.findall(r"(Nag_\w+) = (\d+)", HEADERS)]
    for name, value in re.findall(r"#define (\w+)(.*)", HEADERS):
        if not name.startswith("KNOTWORK_"):
            lines.append(f"macro {name}{value if re.match('N[EW]_|nag_', name) else ''}")
    lines += [f"module {a} => {b}" for a, b in re.findall(r"(\w+) => (\w+)", MODULE)]
    return set(lines)


def main(libraries):
    generate.main(only_check=True)
    in_headers = prototypes()
    assert set(in_headers) == {symbol for routine in ROUTINES for symbol in routine.symbols}
    for library in libraries:
        assert exported(library) == set(in_headers), exported(library) ^ set(in_headers)
    for folder, suffix in ("fortran", "_"), ("c", ""):
        defined = {path.stem + suffix for path in TOP.glob(f"src/abi/{folder}/[a-z][0-9]*.cpp")}
        assert defined <= set(in_headers), f"routines.toml lacks {defined - set(in_headers)}"
    for routine in ROUTINES:
        check_page(routine)

    released = set((Path(__file__).parent / "released.txt").read_text().splitlines())
    assert released <= offered(), f"Gone or changed: {sorted(released - offered())}"
    assert offered() <= released, f"Add to released.txt: {sorted(offered() - released)}"
    print(f"{len(in_headers)} routines and {len(released)} released names agree.")


if __name__ == "__main__":
    if sys.argv[1:] == ["--list"]:
        print("\n".join(sorted(offered())))
    else:
        main(sys.argv[1:])
