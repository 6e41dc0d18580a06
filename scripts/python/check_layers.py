#!/usr/bin/python3
"""Checks that includes under src point only downward."""

import re
import sys
from pathlib import Path

# From the bottom. The interfaces share a level, and so may not include each other.
LEVELS = [["base"], ["kernels"], ["linalg"], ["spline"], ["fit"], ["abi/common"], ["abi/routines"],
          ["abi/fortran", "abi/c", "abi/pda"]]
PUBLIC_HEADERS_FROM = 5

SOURCE = Path(__file__).parents[2] / "src"


def layer_of(path: str) -> tuple[int, str]:
    for level, names in enumerate(LEVELS):
        for name in names:
            if path.startswith(name + "/"):
                return level, name
    return PUBLIC_HEADERS_FROM - 1, "include"


def main() -> None:
    faults = []
    for file in sorted([*SOURCE.rglob("*.h"), *SOURCE.rglob("*.cpp")]):
        level, name = layer_of(str(file.relative_to(SOURCE)))
        for included in re.findall(r'#include "(.*)"', file.read_text()):
            its_level, its_name = layer_of(included)
            if its_name != name and its_level >= level:
                faults.append(f"{file} must not include {included}")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
