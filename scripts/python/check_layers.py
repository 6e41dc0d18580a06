#!/usr/bin/python3
"""Holds the sources to each rule of doc/architecture.md that a program can check."""

import re
import sys
from pathlib import Path
from typing import Iterator, NamedTuple

TOP = Path(__file__).parents[2]

# From the bottom. Folders that share a level may not include each other.
LEVELS = [["base"], ["kernels"], ["linalg"], ["geometry"], ["function"], ["fit"],
          ["fit/safeguards"], ["include"], ["abi/common"], ["abi/log"], ["abi/stored"],
          ["abi/routines"], ["abi/fortran", "abi/c", "abi/pda"], ["abi/single", "abi/streams"],
          ["companions/methods"], ["companions/abi"]]

EVERYWHERE = ("",)
CORE = ("base/", "kernels/", "linalg/", "geometry/", "function/", "fit/", "companions/methods/")


class Rule(NamedTuple):
    """The code under `within`, but for that under `allowed`, must not match `pattern`."""
    reason: str
    pattern: str
    within: tuple[str, ...]
    allowed: tuple[str, ...] = ()


RULES = [
    Rule("xsimd is used through kernels/simd.h", r"xsimd", EVERYWHERE, ("kernels/simd.h",)),
    Rule("only the companions' methods use Boost", r"boost", EVERYWHERE, ("companions/methods/",)),
    Rule("a companion's method knows no interface", r'#include "abi/', ("companions/methods/",)),
    Rule("system headers belong in base/system", r"#include <[\w/]+\.h>", EVERYWHERE,
         ("base/system/",)),
    Rule("only base/system and the kernels know the compiler and the processor",
         r"__builtin_|__x86_64__|__aarch64__|_WIN32|pragma GCC|gnu::", EVERYWHERE,
         ("base/system/", "kernels/")),
    Rule("there is one plane rotation", r"std::hypot|\bcosine \*", EVERYWHERE,
         ("linalg/rotation.h", "kernels/", "fit/two_stage/tilted_bounds.h")),
    Rule("base defines it", r"struct Interval\b|enum Axis\b", EVERYWHERE, ("base/",)),
    Rule("there is one prefetch", r"__builtin_prefetch", EVERYWHERE, ("base/system/compiler.h",)),
    Rule("the core knows no NAG name", r"\b(?:[a-z]\d\d[a-z]{2}[fc]_?|ifail|N[EW]_\w+|Nag\w+)\b",
         CORE),
    Rule("the core does not print", r"\b(?:f?printf|f?puts|fwrite|cout|cerr)\b", CORE),
    Rule("the core does not depend on the caller's sizes",
         r"KNOTWORK_(?:ILP64|SINGLE)|\bInteger\b", CORE),
    Rule("evaluators are templates on the stored type, which only an instantiation names",
         r"(?m)^(?!template [^<]).*\bfloat\b", CORE,
         ("base/precision.", "kernels/simd.h", "kernels/kernels.h", "kernels/kernel_set.cpp",
          "kernels/one_point/")),
    Rule("the core throws only std::bad_alloc", r"\bthrow (?!std::bad_alloc)", CORE),
    Rule("hints belong in base/search_hint.h", r"\bthread_local\b", CORE),
    Rule("only the pool starts threads", r"std::j?thread\b(?!::)|std::async", EVERYWHERE,
         ("base/thread_pool.cpp", "base/system/")),
    Rule("numerical work belongs in the core",
         r"kernels::active\(|kernels/kernels.h|std::(?:ranges::)?(?:stable_)?sort\b", ("abi/",)),
    Rule("in abi, only the stored formats use threads",
         r"base/(?:parallel|pipeline)\.h|parallel_\w+\(", ("abi/",), ("abi/stored/",)),
    Rule("every entry point would depend on it", r'#include "(?:kernels|geometry|function|fit)/',
         ("abi/common/",)),
    Rule("a source is compiled, not included", r'#include ".*\.cpp"', EVERYWHERE),
    Rule("it is called a quick path", r"(?i)short_?cut|short_way", EVERYWHERE),
]


def layer_of(path: str) -> tuple[int, str]:
    if (TOP / "include" / path).is_file():
        path = "include/" + path
    found = [(level, name) for level, names in enumerate(LEVELS) for name in names
             if path.startswith(name + "/")]
    if not found:
        sys.exit(f"{path} is in no known layer. Add its folder to LEVELS in {__file__}.")
    return max(found, key=lambda layer: len(layer[1]))


def faults_in(path: str, text: str) -> Iterator[str]:
    level, name = layer_of(path)
    for included in re.findall(r'#include "(.*)"', text):
        its_level, its_name = layer_of(included)
        if its_name != name and its_level >= level:
            yield f"{path} must not include {included}"
    code = re.sub("//.*", "", text)
    for rule in RULES:
        if path.startswith(rule.within) and not path.startswith(rule.allowed):
            if found := re.search(rule.pattern, code):
                yield f"{path} has {found[0]}, but {rule.reason}"


def folders_without_contracts(sources: dict[str, str]) -> Iterator[str]:
    """No program can tell whether an assertion is apt, but it can tell that a method has none."""
    folders = {path.rpartition("/")[0] for path in sources
               if re.match(r"linalg/|geometry/|function/\w+/|fit/|companions/methods/", path)}
    for folder in sorted(folders):
        if not any("assert(" in text for path, text in sources.items()
                   if path.rpartition("/")[0] == folder):
            yield f"Nothing in {folder} asserts its preconditions"


def main() -> None:
    files = sorted([*TOP.glob("src/**/*.h"), *TOP.glob("src/**/*.cpp")])
    sources = {str(file.relative_to(TOP / "src")): file.read_text() for file in files}
    faults = [fault for path, text in sources.items() for fault in faults_in(path, text)]
    faults += folders_without_contracts(sources)
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
