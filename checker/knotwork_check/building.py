"""Compiles a copy of each source in a scratch folder, and takes its names from the object."""

import os
import re
import sys
import threading
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from pathlib import Path
from typing import Callable, Dict, Iterator, List, NamedTuple, Set, TypeVar

from . import callbacks, fortran, objects, probe, processes, shown
from .compiler import Compiler, Compilers
from .findings import Unit
from .installation import Installation
from .processes import Outcome
from .sources import Source
from .tree import FREE_SUFFIXES, bytes_of, wide_encoding

_Item = TypeVar("_Item")

_TOLERANCES = ["-std=legacy", "-fdollar-ok", "-fcray-pointer", "-fno-range-check",
               "-ffree-line-length-none"]
_PLAIN_MESSAGES = ["-fno-diagnostics-show-caret", "-fdiagnostics-color=never"]
_WRONG_CALL = re.compile(r"(mismatch in argument|Missing actual argument|More actual than formal)")


class Settings(NamedTuple):
    flags: Dict[str, List[str]]  # by language
    flags_by_file: Dict[str, List[str]]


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


def _cleaning(path: Path, data: bytes) -> str:
    """A command that does to the file what was done to our copy."""
    name, encoding = shown.file(str(path)), wide_encoding(data)
    if encoding:
        clean = shown.file(f"{path}.new")
        return (f"iconv -f {encoding} -t UTF-8 {name} | tr -d '\\32' >{clean} && "
                f"mv {clean} {name}")
    return r"LC_ALL=C sed -i 's/\xef\xbb\xbf//; s/\r*$//; s/\r/\n/g; s/[\x00\x1a]//g' " + name


class _Job:
    def __init__(self, source: Source, folder: Path, compiler: Compiler, ours: Installation,
                 flags: List[str], passed: Set[str]) -> None:
        self._source, self._unit, self._folder = source, source.unit, folder
        self._compiler, self._ours, self._flags = compiler, ours, flags
        self._unit.has_own_flags = bool(flags)
        self._unit.has_wide_default = "-fdefault-integer-8" in flags
        self._unit.choices += source.include_choices * ("-I" not in flags)
        self._callbacks = passed & source.unit.scan.procedures
        self._good_flags: List[str] = []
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
        scan.actuals = [(mention._replace(name=self._ours.short(mention.name)), arguments)
                        for mention, arguments in scan.actuals]
        self._folder.mkdir()
        if not self._compiler.is_present:
            self._fall_back(f"no {self._unit.language} compiler was found")
            return
        self._write(self._source.text)
        outcome = (self._compile_fortran(module_folders) if self._unit.language == "Fortran"
                   else self._compile_c())
        if not outcome.succeeded:
            self._fall_back(self._first_error(outcome.output))
            return
        self._try_original()
        if self._callbacks and probe.is_possible(self._compiler):
            dump = self._aside([*callbacks.FLAGS, "-w"]).output
            self._unit.signatures = list(
                callbacks.signatures(dump, self._callbacks, self._unit.path))
        if self._unit.language == "Fortran":
            self._check_calls()

    def object_with(self, defines: List[str], folder: Path) -> str:
        """The path of the object, which is made again in `folder` if there are -D flags to add."""
        if not defines:
            return str(self._folder / "copy.o")
        path = str(folder / f"{self._folder.name}.o")
        self._compiler.run([*self._good_flags, *defines, "-w", "-c", self._copy, "-o", path],
                           self._folder)
        return path

    def _aside(self, flags: List[str], name: str = "") -> Outcome:
        """Compiles again, without touching the modules, which others may be reading."""
        (self._folder / "aside").mkdir(exist_ok=True)
        modules = ["-Jaside"] * self._compiler.is_gfortran
        return self._compiler.run([*self._good_flags, *flags, *modules, name or self._copy],
                                  self._folder)

    def _try_original(self) -> None:
        """A file with old line ends may even compile, as one long comment."""
        data, unit = bytes_of(self._source.path), self._unit
        is_clean = data.replace(b"\r\n", b"\n").decode("latin-1") == self._source.text
        if is_clean or unit.is_forwarders:
            return
        name = "original-" + self._copy
        (self._folder / name).write_bytes(data)
        if self._aside(["-w", "-c", "-o", "original.o"], name).succeeded:
            found = objects.read(str(self._folder / "original.o"), name=unit.path)[0]
            if (found.needs, found.definitions) == (unit.needs, unit.definitions):
                return
        unit.cleaning = _cleaning(self._source.path, data)

    def _write(self, text: str) -> None:
        (self._folder / self._copy).write_bytes(text.encode("latin-1", "replace") + b"\n")

    def _compile(self, flags: List[str]) -> Outcome:
        outcome = self._compiler.run([*flags, "-w", "-c", self._copy, "-o", "copy.o"], self._folder)
        if outcome.succeeded:
            found = objects.read(str(self._folder / "copy.o"), name=self._unit.path)[0]
            self._unit.needs, self._unit.definitions = found.needs, found.definitions
            self._unit.widths, self._good_flags = found.widths, flags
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
        start += [flag for flag in self._flags if not flag.startswith("-std=f")]
        start += _PLAIN_MESSAGES * self._compiler.is_gfortran
        tolerances = _TOLERANCES * self._compiler.is_gfortran
        widths = [64, 32] if self._unit.has_wide_default else [32, 64]
        failures: List[Outcome] = []
        for dialect in _dialects(self._source, self._flags):
            for bits in widths if self._unit.scan.imports else widths[:1]:
                flags = start + dialect + [f"-I{folder}" for folder in [
                    self._ours.includes(bits), *self._source.include_folders]]
                outcome = self._compile(flags)
                added: List[str] = []
                if not outcome.succeeded and not outcome.timed_out and tolerances:
                    outcome = self._compile(flags + tolerances)
                    if outcome.succeeded:
                        added = next(([flag] for flag in tolerances
                                      if self._compile(flags + [flag]).succeeded), tolerances)
                        outcome = self._compile(flags + added)
                if outcome.succeeded:
                    self._unit.extra_flags = [flag for flag in dialect + added
                                              if flag not in self._flags + ["-fopenmp"]]
                if outcome.succeeded or outcome.timed_out:
                    return outcome
                failures.append(outcome)
        return min(failures, key=lambda failure: failure.output.count("rror:"))

    def _check_calls(self) -> None:
        routines = [self._ours.routines[symbol] for symbol in sorted(self._unit.needs)
                    if symbol in self._ours.routines]
        if routines and probe.is_possible(self._compiler):
            forms = [flag for flag in self._good_flags if flag in ("-ffree-form", "-ffixed-form")]
            is_free = forms[-1] == "-ffree-form" if forms else self._copy.lower().endswith("90")
            self._write(self._source.text + "\n" + probe.definitions(routines, is_free))
            outcome = self._aside([*_TOLERANCES, "-fsyntax-only", "-fmax-errors=0"])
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


class Workshop:
    """The scratch folder, and the objects in it."""

    def __init__(self, scratch: Path, compilers: Compilers, ours: Installation) -> None:
        self.compilers, self._scratch, self._ours = compilers, scratch, ours
        self._jobs: Dict[Unit, _Job] = {}
        self._folders: Dict[Unit, Path] = {}

    def compile_all(self, sources: List[Source], settings: Settings) -> None:
        """Fills in the units. The sources are in module order, so none waits for one not begun."""
        passed = {text.rpartition("=")[2] for source in sources
                  for _, arguments in source.unit.scan.actuals for text in arguments}
        finished = {source: threading.Event() for source in sources}
        for number, source in enumerate(sources):
            unit = source.unit
            flags = settings.flags_by_file.get(os.path.realpath(source.path), [])
            self._folders[unit] = self._scratch / str(number)
            self._jobs[unit] = _Job(source, self._folders[unit], self.compilers.of[unit.language],
                                    self._ours, flags + settings.flags[unit.language], passed)

        def build(source: Source) -> None:
            try:
                for provider in source.providers:
                    finished[provider].wait()
                self._jobs[source.unit].run([self._folders[p.unit] for p in source.providers])
            finally:
                finished[source].set()

        in_parallel(build, sources, "Compiled {} of {} files")

    def object_of(self, unit: Unit, defines: List[str], folder: Path) -> str:
        job = self._jobs.get(unit)
        return job.object_with(defines, folder) if job else os.path.abspath(unit.path)

    def in_users_terms(self, output: str) -> str:
        """What the linker said, with the user's files in place of our copies."""
        paths = {str(folder / "copy.o"): unit.path for unit, folder in self._folders.items()}
        output = re.sub(re.escape(str(self._scratch)) + r".\d+.copy\.o",
                        lambda match: paths[match[0]], output)
        return re.sub(r"knotwork-copy\.\w+:|\(\.\w+\+0x\w+\):|(?m:^\S*\bld: )", "", output)


def in_parallel(work: Callable[[_Item], None], items: List[_Item], progress: str) -> None:
    """Begins the items in order. The first error stops all."""
    with ThreadPoolExecutor(_cores()) as pool:
        jobs = [pool.submit(work, item) for item in items]
        try:
            pending = set(jobs)
            while pending:
                done, pending = wait(pending, processes.WAIT_SECONDS, FIRST_EXCEPTION)
                for job in done:
                    job.result()
                _show_progress(progress.format(len(jobs) - len(pending), len(jobs)))
        except BaseException:
            for job in reversed(jobs):  # so that none is left waiting for an earlier one
                job.cancel()
            processes.stop_all()
            raise
        finally:
            _show_progress("")
