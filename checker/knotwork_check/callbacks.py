"""Learns the types of the program's own procedures from gfortran's dump of its parse tree."""

import re
from typing import Dict, Iterator, Set

from .findings import Signature, Type

FLAGS = ["-fsyntax-only", "-fdump-fortran-original"]

_SYMBOL = re.compile(r"\|\| symbol: '(\w+)' *\n +type spec : \((\w+) (\d*).*\n"
                     r" +attributes: \((.*)\n(?: +result: (\w+)\n)?(?: +Formal arglist:(.*))?")


def _type(symbol: "re.Match[str]") -> Type:
    return Type(symbol[2].lower(), int(symbol[3] or 0))


def signatures(dump: str, wanted: Set[str], path: str) -> Iterator[Signature]:
    """A contained procedure is declared in the scope of its host, which comes earlier."""
    declared: Dict[str, "re.Match[str]"] = {}
    for scope in dump.split("procedure name = ")[1:]:
        name = scope.split(None, 1)[0]
        symbols = {match[1]: match for match in _SYMBOL.finditer(scope)}
        if name in wanted and (name in symbols or name in declared):
            heading, code = symbols.get(name) or declared[name], scope.partition("code:")[2]
            dummies = (heading[6] or "").split()
            types = {position: _type(symbols[dummy]) for position, dummy in enumerate(dummies, 1)
                     if dummy in symbols and re.search(rf"\b{name}:{dummy}\b", code)}
            if "FUNCTION" in heading[4]:
                types[0] = _type(symbols.get(heading[5], heading))
            yield Signature(name, path, len(dummies), types)
        declared.update((key, match) for key, match in symbols.items() if "CONTAINED" in match[4])
