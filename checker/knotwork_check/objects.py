"""Reads object files, archives, shared libraries and programs."""

import mmap
import os
import re
import subprocess
from typing import List

from .findings import Unit, Unreadable


def _nm(*arguments: str) -> "subprocess.CompletedProcess[bytes]":
    try:
        return subprocess.run(["nm", "--portability", *arguments], check=False,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                              env={**os.environ, "LC_ALL": "C"})
    except OSError:
        raise Unreadable("nm is needed to read objects. On Debian: apt install binutils") from None


def _listing(path: str, option: str, is_our_own: bool = False) -> List[str]:
    # Naming a target stops GNU's nm from loading the plugins for link-time optimisation, which can
    # take as long as the compiler did.
    result = _nm("--target=default", option, "--", path) if is_our_own else None
    if result is None or result.returncode != 0 or b"__gnu_lto" in result.stdout:
        result = _nm(option, "--", path)
    if result.returncode != 0 and option != "--dynamic":
        raise Unreadable(f"{path} is not a source file, an object file, an archive or a program")
    return result.stdout.decode(errors="replace").splitlines()


def read(path: str, name: str = "") -> List[Unit]:
    """An archive gives a unit for each member. `name` is the source that an object was made of."""
    whole = Unit(name or path)
    members = [whole]
    listing = _listing(path, "--extern-only", is_our_own=bool(name))
    if not name:
        listing += _listing(path, "--dynamic")  # which is all that a stripped file has
        if not listing:
            raise Unreadable(f"{path} has no symbols. Give the objects that it was linked from.")
    for line in listing:
        member = re.fullmatch(r".*\[(.*)\]:", line)
        if member:
            members.append(Unit(path, member=member[1]))
        fields, found = line.split(), members[-1]
        if line.endswith(":") or len(fields) < 2:
            continue
        symbol = fields[0].partition("@")[0]
        if fields[1] in "Uwv":
            found.needs.add(symbol)
        elif symbol == "knotwork_integer_" and len(fields) == 4:  # the modules' mark: one integer
            found.widths[8 * int(fields[3], 16)] = f"{found.name} uses our module of that width"
        elif fields[1] != "C":  # a COMMON block draws in no file
            found.definitions.add(symbol)

    marks = {}
    with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        for bits in 32, 64:
            if data.find(b"Knotwork headers: %d-bit Integer" % bits) >= 0:
                marks[bits] = f"{whole.path} was compiled with our headers of that width"
        if data.find(b" -fdefault-integer-8") >= 0:  # in the debugging information
            marks[64] = f"{whole.path} was compiled with -fdefault-integer-8"
        if data.find(b"ABNORMAL EXIT from NAG") >= 0 and data.find(b"KNOTWORK_ISA") >= 0:
            for found in members:  # Knotwork is in it, and does not hide itself
                found.definitions.clear()
                found.needs.clear()
    for found in members:
        found.widths.update(marks)
    return members[1:] or members
