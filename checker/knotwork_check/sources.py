"""Scans each source with all that it includes, and orders the sources by their modules."""

import multiprocessing
import os
from collections import defaultdict
from pathlib import Path
from typing import Dict, List, Set, Tuple

from . import c, fortran, stubs
from .findings import Scan, Unit
from .tree import Tree, distance, language_of, text_of


class Source:
    def __init__(self, path: Path, text: str) -> None:
        self.path = path
        self.text = text
        self.unit = Unit(str(path), language_of(path) or "")
        self.is_free = self.unit.language == "Fortran" and fortran.is_free(text, path.suffix)
        self.include_folders: List[str] = []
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
            with multiprocessing.get_context("fork").Pool() as pool:
                scans = pool.starmap(fortran.scan, jobs)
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
                path = self._tree.included(name, by=Path(including))
                if path is None or os.path.realpath(path) in seen or not os.access(path, os.R_OK):
                    continue
                seen.add(os.path.realpath(path))
                self.included.add(os.path.realpath(path))
                files.append((str(path), text_of(path)))
                if path != Path(including).parent / name:
                    folder = path.parents[len(Path(name).parts) - 1]
                    source.include_folders.append(os.path.abspath(folder))
        return files


def _in_module_order(sources: List[Source]) -> List[Source]:
    """Where several files define a module, the nearest is meant."""
    definers: Dict[str, List[Source]] = defaultdict(list)
    for source in sources:
        for module in source.unit.scan.modules:
            definers[module].append(source)
    for source in sources:
        scan = source.unit.scan
        source.providers = [
            min(definers[module], key=lambda other: distance(source.unit.path, other.unit.path))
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


def read(tree: Tree) -> List[Source]:
    """Without the files that others include, or stand-ins that nobody has filled in."""
    sources = [Source(path, text_of(path)) for path in tree.sources]
    sources = [source for source in sources if not stubs.is_untouched(source.path, source.text)]
    scanner = _Scanner(tree)
    scanner.scan_fortran([source for source in sources if source.unit.language == "Fortran"])
    for source in sources:
        if source.unit.language != "Fortran":
            scanner.scan_c(source)
    return _in_module_order(
        [source for source in sources if os.path.realpath(source.path) not in scanner.included])
