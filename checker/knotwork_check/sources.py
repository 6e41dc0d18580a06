"""Scans each source with all that it includes, and orders the sources by their modules."""

import multiprocessing
import os
import signal
from collections import defaultdict
from pathlib import Path
from typing import Dict, List, Set, Tuple

from . import c, fortran, processes, stubs
from .findings import Choice, Scan, Unit
from .tree import Tree, distance, language_of, text_of


class Source:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.unit = Unit(str(path), language_of(path) or "")
        text = text_of(path)
        forwarders = stubs.working_part(path, text)
        self.unit.is_forwarders = forwarders is not None
        self.text = text if forwarders is None else forwarders
        self.is_free = self.unit.language == "Fortran" and fortran.is_free(text, path.suffix)
        self.include_folders: List[str] = []
        self.include_choices: List[Choice] = []  # which the user's -I flags would settle
        self.providers: List["Source"] = []  # of the modules that it uses


class _Scanner:
    def __init__(self, tree: Tree) -> None:
        self.included: Set[str] = set()
        self._tree = tree
        self._headers: Dict[Path, Scan] = {}

    def scan_fortran(self, sources: List[Source]) -> None:
        jobs = [(self._with_includes(source), source.is_free) for source in sources]
        if len(jobs) < 50 or "fork" not in multiprocessing.get_all_start_methods():
            scans = [fortran.scan(*job) for job in jobs]
        else:
            quietly = (signal.SIGPIPE, signal.SIG_DFL)  # if the parent has gone
            with multiprocessing.get_context("fork").Pool(None, signal.signal, quietly) as pool:
                outcome = pool.starmap_async(fortran.scan, jobs)
                while not outcome.ready():
                    outcome.wait(processes.WAIT_SECONDS)
                scans = outcome.get()
                pool.close()  # or the workers would be ended by a signal, which they too can miss
                pool.join()
        for source, scan in zip(sources, scans):
            source.unit.scan = scan

    def scan_c(self, source: Source) -> None:
        files = self._with_includes(source)
        whole = source.unit.scan = c.scan(*files[0])
        for path, text in files[1:]:
            if Path(path) not in self._headers:
                self._headers[Path(path)] = c.scan(path, text)
            c.merge(self._headers[Path(path)], into=whole)

    def _with_includes(self, source: Source) -> List[Tuple[str, str]]:
        files = [(str(source.path), source.text)]
        seen = {os.path.realpath(source.path)}
        for including, text in files:
            for name in c.includes(text):
                candidates = self._tree.included(name, by=Path(including))
                if not candidates:
                    continue
                path, *others = candidates
                if os.path.realpath(path) in seen or not os.access(path, os.R_OK):
                    continue
                if others:
                    source.include_choices.append(Choice(name, str(path), list(map(str, others))))
                source.unit.includes.add(os.path.realpath(path))
                seen.add(os.path.realpath(path))
                self.included.add(os.path.realpath(path))
                files.append((str(path), text_of(path)))
                if path != Path(including).parent / name:
                    folder = path.parents[len(Path(name).parts) - 1]
                    source.include_folders.append(os.path.abspath(folder))
        return files


def _provider(module: str, definers: List[Source], user: Unit) -> Source:
    """Where several files define a module, the nearest is meant."""
    definers = [other for other in definers
                if not any(os.path.realpath(inner.path) in other.unit.includes
                           for inner in definers)] or definers
    taken, *others = sorted(definers, key=lambda other: distance(user.path, other.unit.path))
    if distance(user.path, taken.unit.path) == [0, 0]:
        others = [other for other in others if distance(user.path, other.unit.path) == [0, 0]]
    if others:
        user.choices.append(Choice(module, taken.unit.path, [other.unit.path for other in others]))
    return taken


def _in_module_order(sources: List[Source]) -> List[Source]:
    definers: Dict[str, List[Source]] = defaultdict(list)
    for source in sources:
        for module in source.unit.scan.modules:
            definers[module].append(source)
    for source in sources:
        scan = source.unit.scan
        source.providers = [_provider(module, definers[module], source.unit)
                            for module in sorted(scan.uses - scan.modules) if module in definers]
        scan.imports = [mention for mention in scan.imports if mention.name not in definers]

    ordered: Dict[Source, None] = {}
    while len(ordered) < len(sources):
        waiting = [source for source in sources if source not in ordered]
        ready = [source for source in waiting if all(p in ordered for p in source.providers)]
        if not ready:  # a cycle, which no compiler can build
            ready = waiting[:1]
            ready[0].providers = [p for p in ready[0].providers if p in ordered]
        ordered.update(dict.fromkeys(ready))
    return list(ordered)


def _may_stand_alone(unit: Unit) -> bool:
    return unit.scan.has_end if unit.language == "Fortran" else bool(unit.scan.homes)


def read(tree: Tree) -> List[Source]:
    """Without the pieces that others include, or stand-ins that nobody has filled in."""
    sources = [source for source in map(Source, tree.sources)
               if source.text or not source.unit.is_forwarders]
    scanner = _Scanner(tree)
    scanner.scan_fortran([source for source in sources if source.unit.language == "Fortran"])
    for source in sources:
        if source.unit.language != "Fortran":
            scanner.scan_c(source)
    for source in sources:
        source.unit.is_included = os.path.realpath(source.path) in scanner.included
    return _in_module_order([source for source in sources
                             if not source.unit.is_included or _may_stand_alone(source.unit)])
