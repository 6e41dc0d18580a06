"""What is learnt from a file."""

from typing import Dict, List, NamedTuple, Optional, Set


class Unreadable(Exception):
    """Its text tells the user what is wrong with an argument."""


class Mention(NamedTuple):
    name: str
    path: str
    line: int = 0  # or 0 in an object

    @property
    def place(self) -> str:
        return f"{self.path}:{self.line}" if self.line else self.path


class Type(NamedTuple):
    """Of a Fortran argument: REAL(8) is ("real", 8)."""
    base: str
    size: int

    def __str__(self) -> str:
        return self.base.upper() + f"*{self.size}" * (self.size > 0 and self.base != "character")


class Call(NamedTuple):
    """The types of the arguments, by position from 1. Or that of a function's result, at 0."""
    routine: Mention
    types: Dict[int, Type]


class Scan:
    """What the text of a source shows. Routines go by the names that the linker would see."""

    def __init__(self) -> None:
        self.mentions: List[Mention] = []  # uses of names like those of NAG, PDA and LAPACK
        self.words: Set[str] = set()  # any of which may call the program's own routines
        self.definitions: Set[str] = set()
        self.modules: Set[str] = set()  # that it defines
        self.uses: Set[str] = set()  # modules
        self.imports: List[Mention] = []  # headers, modules and other names taken from NAG
        self.widths: Dict[int, str] = {}
        self.prints_longs = False


class Unit:
    """What the linker takes or leaves whole: an object, or the source that would give one."""

    def __init__(self, path: str, language: str = "object", member: str = "") -> None:
        self.path = path
        self.member = member  # of the archive at `path`
        self.language = language  # "Fortran", "C", "C++" or "object"
        self.needs: Set[str] = set()
        self.definitions: Set[str] = set()
        self.widths: Dict[int, str] = {}  # bits of an integer, and the evidence

        # Of sources.
        self.scan = Scan()
        self.failure: Optional[str] = None  # why it was only scanned
        self.extra_flags: List[str] = []  # without which it does not compile
        self.has_own_flags = False
        self.calls: List[Call] = []
        self.checked_by_module: Set[str] = set()
        self.faults: List[str] = []

    @property
    def name(self) -> str:
        return f"{self.path}({self.member})" if self.member else self.path

    def places(self, symbol: str) -> List[str]:
        found = [mention.place for mention in self.scan.mentions if mention.name == symbol]
        return list(dict.fromkeys(found)) or [self.name]
