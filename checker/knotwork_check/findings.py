"""What the readers learn from a file."""

from typing import Dict, List, NamedTuple, Optional, Set


class Unreadable(Exception):
    """Its text tells the user what is wrong with an argument."""


class Mention(NamedTuple):
    name: str
    place: str  # a file, with its line if it is a source


class Findings:
    """Routines go by the names that the linker would see."""

    def __init__(self, path: str, language: str) -> None:
        self.path = path
        self.language = language  # "Fortran", "C", "object" or "makefile"
        self.calls: List[Mention] = []
        self.definitions: Set[str] = set()
        self.widths: Dict[int, str] = {}  # bits of an integer, and the evidence

        # Of sources. `imports` are the headers, modules and other names that they take from NAG.
        self.imports: List[Mention] = []
        self.macros: Set[str] = set()
        self.prints_longs = False
        self.has_doubles: Optional[bool] = None
