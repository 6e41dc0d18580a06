"""causes.py COMPILER

Every cause that an entry point can reach must be in its routine's codes, and every cause there must
be one that it can reach. The interfaces are compiled to assembly, with the causes renumbered so
that they can be told from other constants, and calls are followed from each entry point.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from routines import NAG, TOP

FIRST_NUMBER = 54100  # it fits the immediate operand of any processor
SHARED_BY_ALL = {"out_of_memory", "internal_error", "null_pointer"}


def assembly(compiler):
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(TOP / "src/abi", f"{folder}/abi")
        shutil.copytree(TOP / "src/companions/abi", f"{folder}/companions/abi")
        fault = Path(folder, "abi/common/fault.h")
        text = fault.read_text()
        fault.write_text(text.replace("  out_of_memory,", f"  out_of_memory = {FIRST_NUMBER},"))
        unit = "".join(f'#include "{path}"\n'
                       for part in ("common", "log", "stored", "routines", "fortran", "c")
                       for path in sorted(Path(folder, "abi", part).rglob("*.cpp")))
        unit += "".join(f'#include "{path}"\n'
                        for path in sorted(Path(folder, "companions").rglob("*.cpp")))
        result = subprocess.run(
            [compiler, "-std=c++20", "-O0", "-S", "-o-", "-xc++", "-", f"-I{folder}",
             f"-I{TOP}/src", f"-I{TOP}/include", "-DKNOTWORK_INTEGER_BITS=32",
             "-DKNOTWORK_POINTERS_ONLY", "-fno-asynchronous-unwind-tables"],
            input=unit, text=True, stdout=subprocess.PIPE, check=True)
    enumerators = re.sub("//.*", "", text).split("enum class Cause {")[1].split("}")[0]
    return result.stdout, dict(enumerate(re.findall(r"\w+", enumerators), FIRST_NUMBER))


def words_by_symbol(text):
    """The symbols and numbers in each function or constant. The tables of codes do not count."""
    parts = re.split(r"^([A-Za-z_]\w*|\.LC\w+|\.L__const[\w.]+):.*", text, flags=re.M)
    found = {}
    for symbol, body in zip(parts[1::2], parts[2::2]):
        code = re.sub(r"^\s*\.(?!long|word|quad|xword).*", "", body, flags=re.M)
        found[symbol] = set() if "3abi5codes" in symbol else set(re.findall(r"\.?\w[\w.]*", code))
    for alias, symbol in re.findall(r"\.set\s+(\w+),\s*(\w+)", text):
        found[alias] = {symbol}
    return found


def reached(start, words):
    seen, waiting = {start}, [start]
    while waiting:
        fresh = words.get(waiting.pop(), set()) - seen
        seen |= fresh
        waiting += fresh
    return seen


def main(compiler):
    text, causes = assembly(compiler)
    words, faults = words_by_symbol(text), []
    for routine in NAG:
        numbers = {int(word) for symbol in routine.symbols for word in reached(symbol, words)
                   if word.isdigit()}
        halves = {half for number in numbers for half in divmod(number, 2**32)}
        possible = {causes[number] for number in halves & set(causes)} - SHARED_BY_ALL
        listed = [cause for row in routine.code_rows for cause in row.causes]
        if missing := possible - set(listed):
            faults.append(f"{routine.name} has no code for {' '.join(sorted(missing))}")
        if idle := set(listed) - possible - {"overflow"}:  # 4-byte results can always overflow
            faults.append(f"{routine.name} cannot meet {' '.join(sorted(idle))}")
        if len(set(listed)) < len(listed):
            faults.append(f"{routine.name} lists a cause twice")
    if faults:
        sys.exit("\n".join(faults))
    print(f"{len(causes)} causes have their codes in {len(NAG)} routines.")


if __name__ == "__main__":
    main(sys.argv[1])
