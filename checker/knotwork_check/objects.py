"""Reads object files, archives, shared libraries and programs."""

import mmap
import os
import re
import shutil
from typing import List

from . import flags, processes
from .findings import Unit, Unreadable

_SLIM = "__gnu_lto_slim"  # all that nm sees of an object from -flto, without GCC's plugin


def _nm() -> List[str]:
    given = flags.split(os.environ.get("NM", ""), "NM")
    for command in [given] if given else [["nm"], ["llvm-nm"]]:
        if shutil.which(command[0]):
            return command
    raise Unreadable(f"NM names {given[0]}, which is not found" if given else
                     "nm is needed to read objects. Install binutils, or set NM")


def _listing(path: str, option: str, is_our_own: bool = False) -> List[str]:
    commands = [_nm()] + [["gcc-nm"]] * bool(shutil.which("gcc-nm"))
    if is_our_own and commands[0] == ["nm"]:
        # Naming a target stops GNU's nm from loading the plugins for link-time optimisation, which
        # can take as long as the compiler did.
        commands.insert(0, ["nm", "--target=default"])
    is_slim = False
    for command in commands:
        outcome = processes.run([*command, "--portability", option, os.path.abspath(path)])
        is_slim |= _SLIM in outcome.output
        if outcome.succeeded and _SLIM not in outcome.output:
            return [line for line in outcome.output.splitlines() if ": " not in line]
        if option == "--dynamic":
            return []
        if not is_slim and "--target=default" not in command:
            break
    raise Unreadable(
        f"{path} was compiled with -flto, and nm has no plugin to read it. Set NM to that "
        "compiler's gcc-nm, or check the sources" if is_slim else
        f"{path} is not a source file, an object file, an archive or a program")


def read(path: str, name: str = "") -> List[Unit]:
    """An archive gives a unit for each member. `name` is the source that an object was made of."""
    whole = Unit(name or path)
    members = [whole]
    listing = _listing(path, "--extern-only", is_our_own=bool(name))
    with open(path, "rb") as file:
        is_archive = file.read(2) == b"!<"
    if not name and not is_archive:
        listing += _listing(path, "--dynamic")  # which is all that a stripped file has
    if not name and not listing:
        raise Unreadable(f"{path} has no symbols. Give the objects that it was linked from.")
    for line in listing:
        member = re.fullmatch(r".*\[(.*)\]:|(.*):", line)  # from GNU's nm, or LLVM's
        if member and is_archive:
            members.append(Unit(path, member=member[1] or member[2]))
        fields, found = line.split(), members[-1]
        if line.endswith(":") or len(fields) < 2:
            continue
        symbol = fields[0].partition("@")[0]
        if fields[1] in "Uwv":
            found.needs.add(symbol)
        elif symbol == "knotwork_integer_" and len(fields) == 4:  # the modules' mark: one integer
            found.widths[8 * int(fields[3], 16)] = f"{found.name} uses our module of that width"
            found.has_our_mark = True
        elif fields[1] != "C":  # a COMMON block draws in no file
            found.definitions.add(symbol)

    whole.is_linked_program = bool({"__libc_start_main", "mainCRTStartup"}
                                   & (whole.needs | whole.definitions))
    marks = {}
    with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        for bits in 32, 64:
            if data.find(b"Knotwork headers: %d-bit Integer" % bits) >= 0:
                marks[bits] = f"{whole.path} was compiled with our headers of that width"
        has_our_headers = bool(marks)
        if data.find(b" -fdefault-integer-8") >= 0:  # in the debugging information
            marks[64] = f"{whole.path} was compiled with -fdefault-integer-8"
        if data.find(b"ABNORMAL EXIT from NAG") >= 0 and data.find(b"KNOTWORK_ISA") >= 0:
            for found in members:  # Knotwork is in it, and does not hide itself
                found.definitions.clear()
                found.needs.clear()
    for found in members:
        found.widths.update(marks)
        found.has_our_mark |= has_our_headers
    return members[1:] or members
