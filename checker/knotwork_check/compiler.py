"""Runs the user's compilers, each within a limit of time."""

import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from typing import List, NamedTuple

from .flags import split

_CANDIDATES = {"Fortran": ("FC", ["gfortran", "flang", "flang-new"]),
               "C": ("CC", ["cc", "gcc", "clang"]), "C++": ("CXX", ["c++", "g++", "clang++"])}


class Outcome(NamedTuple):
    succeeded: bool
    output: str
    timed_out: bool = False


class Compiler:
    def __init__(self, language: str, seconds: float, scratch: Path) -> None:
        variable, candidates = _CANDIDATES[language]
        given = split(os.environ.get(variable, ""), variable)
        found = [shutil.which(name) for name in given[:1] or candidates]
        path = next((path for path in found if path), None)
        self._command = [os.path.abspath(path), *given[1:]] if path else []
        self._seconds = seconds
        self.is_present = path is not None
        banner = self.run(["--version"], scratch).output if path else ""
        self.is_gfortran = "GNU Fortran" in banner
        version = re.search(r"\) (\d+)[.-]", banner)  # Debian's MinGW says "12-posix"
        self.major_version = int(version[1]) if version else 0

    def run(self, arguments: List[str], folder: Path) -> Outcome:
        environment = {name: value for name, value in os.environ.items()
                       if "DEPENDENCIES" not in name}  # which would make it write a file
        environment.update(LC_ALL="C", TMPDIR=str(folder))
        try:
            process = subprocess.Popen(self._command + arguments, cwd=str(folder), env=environment,
                                       stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                       stderr=subprocess.STDOUT, start_new_session=True)
        except OSError as error:
            return Outcome(False, f"the compiler cannot be run: {error.strerror}")
        with process:
            try:
                output = process.communicate(timeout=self._seconds)[0]
            except subprocess.TimeoutExpired:
                if sys.platform == "win32":
                    subprocess.run(["taskkill", "/f", "/t", "/pid", str(process.pid)], check=False,
                                   stdout=subprocess.DEVNULL)
                else:
                    os.killpg(process.pid, signal.SIGKILL)  # the driver has children
                return Outcome(False, f"the compiler took over {self._seconds:g} s", True)
        return Outcome(process.returncode == 0, os.fsdecode(output))
