"""Finds the user's compilers, and runs each within a limit of time."""

import os
import re
import shutil
from pathlib import Path
from typing import Dict, List

from . import processes
from .flags import split
from .processes import Outcome

_CANDIDATES = {"Fortran": ("FC", ["gfortran", "flang", "flang-new", "ifx"]),
               "C": ("CC", ["cc", "gcc", "clang"]), "C++": ("CXX", ["c++", "g++", "clang++"])}


class Compiler:
    def __init__(self, words: List[str], is_fortran: bool, seconds: float, scratch: Path) -> None:
        path = shutil.which(words[0])
        self.name = words[0]
        self.is_present = path is not None
        self._command = [os.path.abspath(path), *words[1:]] if path else []
        self._command += ["-fno-lto"] * any(word.startswith("-flto") for word in words)
        self._seconds = seconds
        # Only Fortran's compilers differ in ways that matter here.
        banner = self.run(["--version"], scratch).output if path and is_fortran else ""
        self.is_gfortran = "GNU Fortran" in banner
        self.needs_setup = not self.is_gfortran and bool(
            re.search("ifx|ifort|flang", os.path.basename(self.name) + banner))
        version = re.search(r"\) (\d+)[.-]", banner)  # Debian's MinGW says "12-posix"
        self.major_version = int(version[1]) if version else 0

    def run(self, arguments: List[str], folder: Path) -> Outcome:
        try:
            return processes.run(self._command + arguments, folder, self._seconds)
        except OSError as error:
            return Outcome(False, f"the compiler cannot be run: {error.strerror}")


class Compilers:
    """Only gfortran tells the types in a call, so it stands in for Intel Fortran and flang."""

    def __init__(self, seconds: float, scratch: Path, gfortran_may_stand_in: bool) -> None:
        self.of: Dict[str, Compiler] = {}
        for language, (variable, candidates) in _CANDIDATES.items():
            words = split(os.environ.get(variable, ""), variable)
            words = words or [next(filter(shutil.which, candidates), candidates[0])]
            self.of[language] = Compiler(words, language == "Fortran", seconds, scratch)
        self.users_fortran = self.of["Fortran"]
        if self.users_fortran.needs_setup and gfortran_may_stand_in and shutil.which("gfortran"):
            self.of["Fortran"] = Compiler(["gfortran"], True, seconds, scratch)
