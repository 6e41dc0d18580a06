#!/usr/bin/python3
"""tidy.py BUILD: runs clang-tidy on every C and C++ source of a configured build.

Most of its time goes on the standard headers, so sources that differ only in their text are
checked as one unit.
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


def flags_by_source(build: Path) -> dict[Path, list[str]]:
    """The last command for each source: the 64-bit library, and the widest kernels."""
    found = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if entry["file"].endswith((".c", ".cpp")):
            words = shlex.split(entry["command"])
            found[Path(entry["file"])] = [w for w in words[1:words.index("-o")] if w not in GCC_ONLY]
    return found


def check(source: Path, flags: list[str]) -> bool:
    result = subprocess.run(["clang-tidy", "--quiet", str(source), "--", *flags],
                            capture_output=True, text=True, check=False)
    print(result.stdout + re.sub(r"\d+ warnings? generated.\n", "", result.stderr), end="")
    return result.returncode == 0


def main(build: Path) -> None:
    sources = flags_by_source(build)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        sys.exit(0 if all(list(pool.map(check, sources, sources.values()))) else 1)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
