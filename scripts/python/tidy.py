#!/usr/bin/python3
"""tidy.py BUILD: runs clang-tidy on every C and C++ source of a configured build.

Most of its time goes on the standard headers, so the C++ sources of a folder are checked as one
unit. The static analyser follows such a unit if its name contains "UnifiedSource".
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

GCC_ONLY = ("-Wno-maybe-uninitialized",)

# The steps that the analyser may take in one function: the budget of its own shallow mode. Most
# functions use up any budget inside the standard library, and the default is three times as large.
BUDGET = ("-Xclang", "-analyzer-config", "-Xclang", "max-nodes=75000")


def flags_by_source(build: Path) -> dict[Path, list[str]]:
    """The last command for each source: the 64-bit library, and the widest kernels."""
    found = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if entry["file"].endswith(".cxx"):
            raise SystemExit("Configure with -DKNOTWORK_JOIN_SOURCES=OFF, or sources are missed.")
        if entry["file"].endswith((".c", ".cpp")):
            words = shlex.split(entry["command"])
            flags = words[1:words.index("-o")]
            found[Path(entry["file"])] = [flag for flag in flags if flag not in GCC_ONLY]
    return found


def units(build: Path) -> dict[Path, list[str]]:
    sources = flags_by_source(build)
    found = {source: flags for source, flags in sources.items() if source.suffix == ".c"}
    for folder in sorted({source.parent for source in sources if source.suffix == ".cpp"}):
        members = sorted(s for s in sources if s.parent == folder and s.suffix == ".cpp")
        unit = build.resolve() / f"UnifiedSource_{len(found)}_{folder.name}.cpp"
        unit.write_text("".join(f'#include "{member}"  // NOLINT\n' for member in members))
        version = {flag for member in members for flag in sources[member] if "_VERSION=" in flag}
        found[unit] = [*sources[members[-1]], *version]
    return found


def check(unit: Path, flags: list[str]) -> bool:
    # On GoogleTest's macros the static analyser takes minutes, and the sanitizers run that code.
    is_test = any("KNOTWORK_TESTS_FOLDER" in flag for flag in flags)
    options = ["--checks=-clang-analyzer-*"] if is_test else []
    result = subprocess.run(["clang-tidy", "--quiet", *options, str(unit), "--", *flags, *BUDGET],
                            capture_output=True, text=True, check=False)
    print(result.stdout + re.sub(r"\d+ warnings? generated.\n", "", result.stderr), end="")
    return result.returncode == 0


def main(build: Path) -> None:
    work = units(build)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        sys.exit(0 if all(list(pool.map(check, work, work.values()))) else 1)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
