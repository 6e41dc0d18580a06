"""Compiles a copy of each source in a scratch folder, and takes its names from the object."""

import os
import re
import sys
import tempfile
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Dict, Iterator, List, NamedTuple

from . import fortran, objects, probe
from .compiler import Compiler, Outcome
from .installation import Installation
from .sources import Source
from .tree import FREE_SUFFIXES

_TOLERANT_FORTRAN = ["-std=legacy", "-fdollar-ok", "-fcray-pointer", "-fno-range-check",
                     "-ffree-line-length-none", "-fno-diagnostics-show-caret",
                     "-fdiagnostics-color=never"]
_WRONG_CALL = re.compile(r"(mismatch in argument|Missing actual argument|More actual than formal)")


class Settings(NamedTuple):
    flags: Dict[str, List[str]]  # by language
    flags_by_file: Dict[str, List[str]]
    seconds: float


def _dialects(source: Source, flags: List[str]) -> Iterator[List[str]]:
    """The flags to add, from the likeliest."""
    named_free = source.path.suffix.lower() in FREE_SUFFIXES
    form = ["-ffree-form" if source.is_free else "-ffixed-form"] * (source.is_free != named_free)
    if "-ffree-form" in flags or "-ffixed-form" in flags:
        form = []
    if not source.path.suffix[1].isupper() and re.search(r"(?m)^#", source.text):
        form.append("-cpp")
    if not flags and fortran.has_openmp_lines(source.text):
        yield form + ["-fopenmp"]
    yield form
    if not source.is_free:
        yield form + ["-ffixed-line-length-none"]
        yield form + ["-fdec"]


class _Job:
    def __init__(self, source: Source, folder: Path, compiler: Compiler, ours: Installation,
                 flags: List[str]) -> None:
        self._source, self._unit, self._folder = source, source.unit, folder
        self._compiler, self._ours, self._flags = compiler, ours, flags
        self._unit.has_own_flags = bool(flags)
        suffix = {"C": ".c", "C++": ".cpp"}.get(self._unit.language) or (
            ".f90" if source.path.suffix.lower() in FREE_SUFFIXES else ".f")
        is_preprocessed = source.path.suffix[1].isupper() or source.path.suffix == ".fpp"
        is_preprocessed &= self._unit.language == "Fortran"
        self._copy = "knotwork-copy" + (suffix.upper() if is_preprocessed else suffix)

    def run(self, module_folders: List[Path]) -> None:
        scan = self._unit.scan
        if self._unit.language != "Fortran":
            scan.mentions = [mention for mention in scan.mentions
                             if self._ours.short(mention.name) not in self._ours.c_macros]
        scan.mentions = [mention._replace(name=self._ours.short(mention.name))
                         for mention in scan.mentions]
        self._folder.mkdir()
        if not self._compiler.is_present:
            self._fall_back(f"no {self._unit.language} compiler was found")
            return
        self._write(self._source.text)
        outcome = (self._compile_fortran(module_folders) if self._unit.language == "Fortran"
                   else self._compile_c())
        if not outcome.succeeded:
            self._fall_back(self._first_error(outcome.output))

    def _write(self, text: str) -> None:
        (self._folder / self._copy).write_bytes(text.encode("latin-1", "replace") + b"\n")

    def _compile(self, flags: List[str]) -> Outcome:
        outcome = self._compiler.run([*flags, "-w", "-c", self._copy, "-o", "copy.o"], self._folder)
        if outcome.succeeded:
            found = objects.read(str(self._folder / "copy.o"), name=self._unit.path)[0]
            self._unit.needs, self._unit.definitions = found.needs, found.definitions
            self._unit.widths = found.widths
        return outcome

    def _compile_c(self) -> Outcome:
        flags = ["-iquote", os.path.abspath(self._source.path.parent), *self._flags,
                 f"-I{self._ours.includes(32)}",
                 *(f"-idirafter{folder}" for folder in self._source.include_folders)]
        outcome = self._compile(flags)
        if not outcome.succeeded and not outcome.timed_out and self._unit.language == "C":
            if self._compile(flags + ["-std=gnu89"]).succeeded:
                self._unit.extra_flags, outcome = ["-std=gnu89"], Outcome(True, "")
        self._unit.widths.pop(32, None)  # which was our choice of headers, not the user's
        return outcome

    def _compile_fortran(self, module_folders: List[Path]) -> Outcome:
        """Fresh modules come first in the search, since the user's folders may hold stale ones."""
        start = [f"-I{folder}" for folder in
                 [*module_folders, os.path.abspath(self._source.path.parent)]]
        start += [flag for flag in self._flags if not flag.startswith("-std=")]
        start += _TOLERANT_FORTRAN * self._compiler.is_gfortran
        widths = [64, 32] if "-fdefault-integer-8" in self._flags else [32, 64]
        failures = []
        for dialect in _dialects(self._source, self._flags):
            for bits in widths if self._unit.scan.imports else widths[:1]:
                flags = start + dialect + [f"-I{folder}" for folder in [
                    self._ours.includes(bits), *self._source.include_folders]]
                outcome = self._compile(flags)
                if outcome.succeeded:
                    self._unit.extra_flags = dialect
                    self._check_calls(flags)
                if outcome.succeeded or outcome.timed_out:
                    return outcome
                failures.append(outcome)
        return min(failures, key=lambda failure: failure.output.count("rror:"))

    def _check_calls(self, flags: List[str]) -> None:
        routines = [self._ours.routines[symbol] for symbol in sorted(self._unit.needs)
                    if symbol in self._ours.routines]
        if routines and probe.is_possible(self._compiler):
            forms = [flag for flag in flags if flag in ("-ffree-form", "-ffixed-form")]
            is_free = forms[-1] == "-ffree-form" if forms else self._copy.lower().endswith("90")
            self._write(self._source.text + "\n" + probe.definitions(routines, is_free))
            (self._folder / "probe").mkdir()  # for the modules, which others may be reading
            outcome = self._compiler.run(
                [*flags, "-fsyntax-only", "-fmax-errors=0", "-Jprobe", self._copy], self._folder)
            probe.read(outcome.output, self._copy, self._unit)
        if self._unit.widths:  # the mark of our module
            seen = {call.routine.name for call in self._unit.calls}
            self._unit.checked_by_module = {
                routine.symbol for routine in routines
                if routine.symbol not in seen and routine.name in self._ours.fortran_words}

    def _first_error(self, output: str) -> str:
        lines = output.strip().split("\n")
        line = next((line for line in lines if "rror: " in line), lines[0])
        return line.replace(self._copy, self._unit.path).replace(" at (1)", "")

    def _fall_back(self, reason: str) -> None:
        unit, scan = self._unit, self._unit.scan
        unit.failure = reason
        unit.definitions = set(scan.definitions)
        unit.needs = {mention.name for mention in scan.mentions} - scan.definitions
        if scan.imports and _WRONG_CALL.search(reason):
            unit.faults.append(reason)


def _show_progress(text: str) -> None:
    if sys.stderr.isatty():
        print(f"\r{text}\033[K", end="", file=sys.stderr, flush=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def compile_all(sources: List[Source], ours: Installation, settings: Settings) -> None:
    """Fills in the units. The sources are in module order, so none waits for one not yet begun."""
    with tempfile.TemporaryDirectory(prefix="knotwork-check-") as scratch:
        folders = {source: Path(scratch, str(i)) for i, source in enumerate(sources)}
        compilers = {language: Compiler(language, settings.seconds, Path(scratch))
                     for language in {source.unit.language for source in sources}}
        jobs: Dict[Source, "Future[None]"] = {}

        def build(source: Source) -> None:
            for provider in source.providers:
                jobs[provider].result()
            language = source.unit.language
            flags = settings.flags_by_file.get(os.path.realpath(source.path), [])
            job = _Job(source, folders[source], compilers[language], ours,
                       flags + settings.flags[language])
            job.run([folders[provider] for provider in source.providers])

        with ThreadPoolExecutor(_cores()) as pool:
            try:
                for source in sources:
                    jobs[source] = pool.submit(build, source)
                for done, job in enumerate(jobs.values()):
                    _show_progress(f"Compiled {done} of {len(jobs)} files")
                    job.result()
            finally:
                _show_progress("")
                for job in jobs.values():
                    job.cancel()
