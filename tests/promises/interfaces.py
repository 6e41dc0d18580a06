"""interfaces.py LIBRARY...

The headers, the Fortran module and the libraries must describe the same routines, and nothing that
a release offered may vanish or change. released.txt lists that, and only ever grows: run with
--list for the present lines.
"""

import re
import subprocess
import sys
from pathlib import Path

TOP = Path(__file__).parents[2]
HEADERS = re.sub(r"/\*.*?\*/", "", "".join(p.read_text() for p in sorted(TOP.glob("include/*.h"))),
                 flags=re.S)
MODULE = re.sub(r"&\n|!.*", "", (TOP / "fortran_interface/nag_library.f90").read_text())
FORTRAN_TYPES = {"integer": "Integer", "real": "double", "character": "char"}


def squeezed(text):
    return " ".join(text.split())


def prototypes():
    found = re.findall(r"^(void|double|Pointer) (\w+)\((.*?)\);", HEADERS, flags=re.S | re.M)
    return {name: (result, [squeezed(a) for a in arguments.split(",")])
            for result, name, arguments in found}


def module_interfaces():
    """Each routine's arguments as (is an input, type, name), with the hidden lengths."""
    interfaces = {}
    for name, dummies, body in re.findall(r"(?:subroutine|function) (\w+)\((.*?)\)(.*?)end ",
                                          MODULE, flags=re.S):
        declared = {}
        for kind, attributes, names in re.findall(r"(integer|real|character)(.*) ::(.*)", body):
            for dummy in re.findall(r"\w+", names):
                declared[dummy] = ("intent(in)" in attributes, FORTRAN_TYPES[kind], dummy)
        arguments = [declared[dummy] for dummy in re.findall(r"\w+", dummies)]
        lengths = [(False, "Charlen", f"length_{a[2]}") for a in arguments if a[1] == "char"]
        interfaces[name + "_"] = arguments + lengths
    return interfaces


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
    in_headers = prototypes()
    for library in libraries:
        assert exported(library) == set(in_headers), exported(library) ^ set(in_headers)

    in_module = module_interfaces()
    fortran = {name for name in in_headers if re.fullmatch(r"[ex]0\w+_", name)}
    assert set(in_module) == fortran, set(in_module) ^ fortran
    for name in fortran:
        arguments = [(a.startswith("const "), *re.findall(r"\w+", a)[-2:])
                     for a in in_headers[name][1] if a != "void"]
        assert in_module[name] == arguments, name
        assert re.search(rf"only:.*\b{name[:-1]}\b(,|\n)", MODULE), f"nag_library lacks {name}"

    released = set((Path(__file__).parent / "released.txt").read_text().splitlines())
    assert released <= offered(), f"Gone or changed: {sorted(released - offered())}"
    assert offered() <= released, f"Add to released.txt: {sorted(offered() - released)}"
    print(f"{len(in_headers)} routines and {len(released)} released names agree.")


if __name__ == "__main__":
    if sys.argv[1:] == ["--list"]:
        print("\n".join(sorted(offered())))
    else:
        main(sys.argv[1:])
