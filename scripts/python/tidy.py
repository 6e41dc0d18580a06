#!/usr/bin/python3
"""tidy.py BUILD: runs clang-tidy on every C and C++ source of a configured build.

Most of its time goes on the standard headers, so it checks the units that the build joins. The
static analyser follows the sources that a unit includes only if its name contains "UnifiedSource".
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TEST_MARK = "KNOTWORK_TESTS_FOLDER"
GCC_ONLY = ("-Wno-maybe-uninitialized",)

# The steps that the analyser may take in one function: the budget of its own shallow mode. Most
# functions use up any budget inside the standard library, and the default is three times as large.
BUDGET = ("-Xclang", "-analyzer-config", "-Xclang", "max-nodes=75000")


def own_units(build: Path) -> dict[Path, list[str]]:
    """Each source is checked once, by the last command that has it: that of the 64-bit library, or
    of the widest kernels."""
    found: dict[Path, list[str]] = {}
    seen: set[str] = set()
    for entry in reversed(json.loads((build / "compile_commands.json").read_text())):
        unit, words = Path(entry["file"]), shlex.split(entry["command"])
        joined = re.findall(r'#include "(.*)"', unit.read_text()) if unit.suffix == ".cxx" else []
        sources = [source for source in joined or [str(unit)] if source not in seen]
        if unit.suffix not in (".c", ".cpp", ".cxx") or not sources:
            continue
        seen.update(sources)
        if joined:
            unit = build.resolve() / f"UnifiedSource_{len(found)}_{unit.stem}.cpp"
            unit.write_text("".join(f'#include "{source}"  // NOLINT\n' for source in sources))
        found[unit] = [flag for flag in words[1:words.index("-o")] if flag not in GCC_ONLY]
    return found


def cross_units() -> dict[Path, list[str]]:
    """The sources that only builds for other systems have."""
    runtime = subprocess.run(["x86_64-w64-mingw32-g++-posix", "-print-libgcc-file-name"],
                             capture_output=True, text=True, check=True).stdout
    headers = Path(runtime).parent / "include/c++"
    mingw = ["--target=x86_64-w64-mingw32", "-Iinclude", "-Isrc"]
    mingw_cpp = [*mingw, "-std=c++20", f"-isystem{headers}",
                 f"-isystem{headers}/x86_64-w64-mingw32"]
    return {**{source: mingw_cpp for source in Path("src/base/system").glob("windows*.cpp")},
            **{source: mingw for source in Path("tests/windows").glob("*.c")},
            **{source: ["-isystem/usr/include/eigen3", f"-D{TEST_MARK}"]
               for source in Path("tests/support/cross").glob("*.cpp")}}


def check(unit: Path, flags: list[str]) -> bool:
    # On GoogleTest's macros the static analyser takes minutes, and the sanitizers run that code.
    is_test = any(TEST_MARK in flag for flag in flags)
    options = ["--checks=-clang-analyzer-*"] if is_test else []
    result = subprocess.run(["clang-tidy", "--quiet", *options, str(unit), "--", *flags, *BUDGET],
                            capture_output=True, text=True, check=False)
    print(result.stdout + re.sub(r"\d+ warnings? generated.\n", "", result.stderr), end="")
    return result.returncode == 0


def main(build: Path) -> None:
    units = {**cross_units(), **own_units(build)}
    work = dict(sorted(units.items(), key=lambda unit: unit[0].suffix == ".c"))  # long ones first
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        sys.exit(0 if all(list(pool.map(check, work, work.values()))) else 1)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
