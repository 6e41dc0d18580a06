"""What is learnt from a file."""

from typing import Dict, List, NamedTuple, Optional, Set, Tuple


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


class Signature(NamedTuple):
    """Of a procedure of the program's own. It has the types of the arguments that are used."""
    name: str
    path: str
    arguments: int
    types: Dict[int, Type]  # as in a Call


class Choice(NamedTuple):
    """A routine, module or include file that is in several places."""
    name: str
    taken: str
    others: List[str]


class Scan:
    """What the text of a source shows. Routines go by the names that the linker would see."""

    def __init__(self) -> None:
        self.mentions: List[Mention] = []  # uses of names like those of NAG, PDA and LAPACK
        self.words: Set[str] = set()  # any of which may call the program's own routines
        self.definitions: Set[str] = set()
        self.homes: Dict[str, str] = {}  # the file of each definition, which may be included
        self.procedures: Set[str] = set()  # that it defines, at any depth
        self.actuals: List[Tuple[Mention, List[str]]] = []  # the arguments of NAG's routines
        self.has_end = False  # of a program unit
        self.modules: Set[str] = set()  # that it defines
        self.uses: Set[str] = set()  # modules
        self.imports: List[Mention] = []  # headers, modules and other names taken from NAG
        self.widths: Dict[int, str] = {}
        self.real_sizes: Dict[int, str] = {}  # in bytes, from C's own declarations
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
        self.has_our_mark = False  # an object that was compiled with our headers or modules
        self.is_linked_program = False

        # Of sources.
        self.scan = Scan()
        self.failure: Optional[str] = None  # why it was only scanned
        self.extra_flags: List[str] = []  # without which it does not compile
        self.has_own_flags = False
        self.has_wide_default = False  # of integers
        self.cleaning = ""  # the command without which it does not compile
        self.is_included = False  # by another source
        self.is_forwarders = False  # from --stubs
        self.includes: Set[str] = set()  # by their real paths
        self.choices: List[Choice] = []
        self.signatures: List[Signature] = []
        self.calls: List[Call] = []
        self.checked_by_module: Set[str] = set()
        self.faults: List[str] = []

    @property
    def name(self) -> str:
        return f"{self.path}({self.member})" if self.member else self.path

    @property
    def is_main(self) -> bool:
        return bool(self.definitions & {"main", "MAIN__"})

    @property
    def is_fragment(self) -> bool:
        """Lines of Fortran that are meant to be included, and call nothing of NAG's."""
        return (self.language == "Fortran" and bool(self.failure)
                and not (self.scan.has_end or self.scan.mentions or self.scan.imports))

    def places(self, symbol: str) -> List[str]:
        found = [mention.place for mention in self.scan.mentions if mention.name == symbol]
        return list(dict.fromkeys(found)) or [self.name]
