"""interfaces.py LIBRARY LIBRARY64 SINGLE

Beside each library is its whole, which has the companions too.

The table of routines, the libraries and the manual must agree, and nothing that a release offered
may vanish or change. released.txt lists that, and scripts/generate only ever adds to it.
"""

import re
import subprocess
import sys

import generate
from routines import OWN, ROUTINES, SINGLE, TOP
from writing import promises

SECTIONS = ["Prototypes", "Arguments", "Errors", "Example"]


def check_page(routine):
    page = routine.page_path.read_text()
    assert re.findall("^## (.*)", page, flags=re.M)[-4:] == SECTIONS, routine.page_path
    _, arguments, errors, example = re.split("^## .*", page, flags=re.M)[-4:]
    for argument in routine.arguments:
        is_described = argument.name == "ifail" or f"`{argument.name}`" in arguments
        assert is_described, (routine.name, argument)
    assert not routine.codes or "| C code |" in errors, f"{routine.name} needs its table of errors"
    assert "```text" in example, f"{routine.name} needs an example with its output"


def exported(library):
    listing = subprocess.run(["nm", "-D", "--defined-only", "-j", library], check=True,
                             capture_output=True, text=True)
    return set(listing.stdout.split())


def check_chapters(symbols):
    lines = (TOP / "tests/promises/chapters.txt").read_text().splitlines()
    listed = [line.split() for line in lines if not line.startswith("#")]
    current = {r.name: r for r in ROUTINES if r.name[:3] in ("e01", "e02") and not r.withdrawn}
    assert len(listed) == 61
    assert {name for name, *_ in listed} == set(current) - {"e02acf", "e02dbf"}  # now withdrawn
    for name, twin, stem in listed:
        assert {name + "_", twin} - {"-"} <= symbols, name
        chapter = "interp" if name < "e02" else "fit"
        assert f"nagf_{chapter}_{stem}" in current[name].long_names, name


def main(libraries):
    generate.main(only_check=True)
    in_headers = set(promises.prototypes())
    assert in_headers == {symbol for routine in ROUTINES for symbol in routine.symbols} | set(OWN)
    companions = {symbol for r in ROUTINES if r.is_companion for symbol in r.symbols}
    in_single = {routine.name + "_" for routine in SINGLE} | set(OWN)
    for library, wanted in zip(libraries, (in_headers, in_headers, in_single)):
        whole = re.sub(r"\.so[.\d]*$", "_all.so", library)
        assert exported(whole) == wanted, exported(whole) ^ wanted
        assert exported(library) == wanted - companions, exported(library) ^ (wanted - companions)
    for library in libraries[:2]:
        check_chapters(exported(library))
    for folder, suffix in ("fortran", "_"), ("c", ""):
        defined = {path.stem + suffix for path in TOP.glob(f"src/**/{folder}/[a-z][0-9]*.cpp")}
        assert defined <= in_headers, f"The table lacks {defined - in_headers}"
    for routine in ROUTINES:
        check_page(routine)

    released = set(promises.RELEASED.read_text().splitlines())
    assert released <= promises.offered(), f"Gone or changed: {released - promises.offered()}"
    print(f"{len(in_headers)} routines and {len(released)} released names agree.")


if __name__ == "__main__":
    main(sys.argv[1:])
