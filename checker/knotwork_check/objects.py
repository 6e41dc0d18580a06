"""Reads object files, archives, shared libraries and programs."""

import mmap
import os
import re
import subprocess
from typing import List

from .findings import Findings, Mention, Unreadable

SUFFIXES = {".o", ".a", ".so", ".obj"}


def _listing(path: str, option: str) -> List[str]:
    try:
        result = subprocess.run(["nm", "--portability", option, "--", path], check=False,
                                stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                                env={**os.environ, "LC_ALL": "C"})
    except OSError:
        raise Unreadable("nm is needed to read objects. On Debian: apt install binutils") from None
    if result.returncode != 0 and option != "--dynamic":
        raise Unreadable(f"{path} is not a source file, an object file, an archive or a program")
    return result.stdout.decode(errors="replace").splitlines()


def read(path: str) -> List[Findings]:
    """An archive gives findings for each member. A stripped file has only dynamic symbols."""
    whole = Findings(path, "object")
    members = [whole]
    listing = _listing(path, "--extern-only") + _listing(path, "--dynamic")
    if not listing:
        raise Unreadable(f"{path} has no symbols. Give the object files that it was linked from.")
    for line in listing:
        member = re.fullmatch(r".*\[(.*)\]:", line)
        if member:
            members.append(Findings(f"{path}({member[1]})", "object"))
        fields, found = line.split(), members[-1]
        if line.endswith(":") or len(fields) < 2:
            continue
        symbol = fields[0].partition("@")[0]
        if fields[1] in "Uwv":
            found.calls.append(Mention(symbol, found.path))
        elif symbol == "knotwork_integer_" and len(fields) == 4:  # the modules' mark: one integer
            found.widths[8 * int(fields[3], 16)] = f"{found.path} uses our module of that width"
        else:
            found.definitions.add(symbol)

    with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        for bits in 32, 64:
            if data.find(b"Knotwork headers: %d-bit Integer" % bits) >= 0:
                whole.widths[bits] = f"{path} was compiled with our headers of that width"
        if data.find(b" -fdefault-integer-8") >= 0:  # in the debugging information
            whole.widths[64] = f"{path} was compiled with -fdefault-integer-8"
        if data.find(b"ABNORMAL EXIT from NAG") >= 0 and data.find(b"KNOTWORK_ISA") >= 0:
            for found in members:  # Knotwork is in it, and does not hide itself
                found.definitions.clear()
                found.calls.clear()
    return members
