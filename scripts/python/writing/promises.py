"""What the headers and the module offer, as lines of tests/promises/released.txt."""

import re

from routines import SINGLE, TOP

RELEASED = TOP / "tests/promises/released.txt"


def squeezed(text: str) -> str:
    return " ".join(text.split())


def headers() -> str:
    """As C sees them."""
    text = "".join(path.read_text() for path in sorted(TOP.glob("include/*.h")))
    text = re.sub(r"#ifdef __cplusplus\n[^#]*#else\n([^#]*)#endif", r"\1", text)
    return re.sub(r"/\*.*?\*/", "", text, flags=re.S)


def prototypes() -> dict[str, str]:
    found = re.findall(r"^(void|double|int|Integer|Pointer|const char\*) (\w+)(\(.*?\));",
                       headers(), flags=re.S | re.M)
    return {name: f"{result} {name}{squeezed(arguments)}" for result, name, arguments in found}


def offered() -> set[str]:
    text = headers()
    lines = [f"function {prototype}" for prototype in prototypes().values()]
    lines += [f"header {path.name}" for path in TOP.glob("include/*.h")]
    lines += [f"struct {name} {{ {squeezed(body)} }}" for body, name in
              re.findall(r"typedef struct[ \w]*\{(.*?)\} (\w+);", text, flags=re.S)]
    lines += [f"enumerator {name} {value}"
              for name, value in re.findall(r"((?:Nag|KNOTWORK)_\w+) = (\d+)", text)]
    lines += re.findall(r"typedef void \(\*knotwork_.*\)", text)
    for name, value in re.findall(r"#define (\w+)(.*)", text):
        if not name.startswith("KNOTWORK_"):
            lines.append(f"macro {name}{value if re.match('N[EW]_|nag_', name) else ''}")
    module = re.sub(r"&\n|!.*", "", (TOP / "fortran_interface/nag_library.f90").read_text())
    lines += [f"module {a} => {b}" for a, b in re.findall(r"(\w+) => (\w+)", module)]
    lines += [f"single {routine.name}_" for routine in SINGLE]
    return set(lines)


def released() -> str:
    """The list only ever grows."""
    return "".join(f"{line}\n" for line in sorted({*RELEASED.read_text().splitlines(), *offered()}))
