#!/usr/bin/python3
"""Checks that includes under src point only downward, and that special code stays in its place."""

import re
import sys
from pathlib import Path

# From the bottom. The interfaces share a level, and so may not include each other.
LEVELS = [["base"], ["kernels"], ["linalg"], ["geometry"], ["function"], ["fit"], ["include"],
          ["abi/common"], ["abi/stored"], ["abi/routines"],
          ["abi/fortran", "abi/c", "abi/pda"], ["abi/single"]]

# What may appear only under these paths. Kernels are written for the processor and compiler.
CONFINED = {
    r"xsimd": ("kernels/simd.h",),
    r"#include <[\w/]+\.h>": ("base/system/",),
    r"__builtin_|__x86_64__|__aarch64__|_WIN32|pragma GCC|gnu::": ("base/system/", "kernels/"),
    r"std::hypot|\bcosine \*": ("linalg/rotation.h", "kernels/", "fit/two_stage/tilted_bounds.h"),
    r"struct Interval\b|enum Axis\b": ("base/",),
}

# What may not appear under these paths, and why.
BARRED = {
    "abi/": {
        r"kernels::active\(|kernels/kernels.h|std::(ranges::)?(stable_)?sort\b":
            "numerical work belongs in the core",
        r"base/(parallel|pipeline|thread_pool)\.h|parallel_\w+\(|std::thread|start_thread":
            "threads belong in the core",
    },
    "abi/common/": {
        r'#include "(kernels|geometry|function|fit)/': "every entry point would depend on it",
    },
}

TOP = Path(__file__).parents[2]


def layer_of(path: str) -> tuple[int, str]:
    if (TOP / "include" / path).is_file():
        path = "include/" + path
    for level, names in enumerate(LEVELS):
        for name in names:
            if path.startswith(name + "/"):
                return level, name
    sys.exit(f"{path} is in no known layer. Add its folder to LEVELS in {__file__}.")


def main() -> None:
    faults = []
    for file in sorted([*TOP.glob("src/**/*.h"), *TOP.glob("src/**/*.cpp")]):
        path, text = str(file.relative_to(TOP / "src")), file.read_text()
        level, name = layer_of(path)
        for included in re.findall(r'#include "(.*)"', text):
            its_level, its_name = layer_of(included)
            if its_name != name and its_level >= level:
                faults.append(f"{file} must not include {included}")
        for pattern, places in CONFINED.items():
            if not path.startswith(places) and (found := re.search(pattern, text)):
                faults.append(f"{file} has {found[0]}, which belongs in {' or '.join(places)}")
        for place, rules in BARRED.items():
            for pattern, reason in rules.items():
                if path.startswith(place) and (found := re.search(pattern, text)):
                    faults.append(f"{file} has {found[0]}, but {reason}")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
