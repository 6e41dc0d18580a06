"""Learns the type of every argument of every call from gfortran.

It compares a call with a definition in the same file, and names the type of each argument that
does not match. So the file is given definitions whose arguments have a type that nobody passes.
Each has one argument too many, and so the last one named also gives the count.
"""

import re
from typing import Dict, List

from .compiler import Compiler
from .findings import Call, Mention, Type, Unit
from .installation import Routine

_UNUSED_TYPE = "logical(2)"
_MESSAGE = re.compile(r"(?m)^(.*?):(\d+):\d+: (?:Warning|Error): (.*)")
_ARGUMENT = re.compile(r"Type mismatch in argument '(\w+_)(\d+)' .*passed (\w+)\(?(\d*)")
_NO_ARGUMENTS = re.compile(r"Missing actual argument for argument '(\w+_)1'")
_RESULT = re.compile(r"Return type mismatch of function '(\w+)' .*?\((\w+)\((\d*)")
_WRONG_KIND = re.compile(r"Global name '(\w+)' .* already being used as a (\w+)")


def is_possible(compiler: Compiler) -> bool:
    """Earlier versions stop at the first argument of a call that does not match."""
    return compiler.is_gfortran and compiler.major_version >= 12


def definitions(routines: List[Routine], is_free: bool) -> str:
    lines = []
    for routine in routines:
        dummies = [f"{routine.symbol}{i + 1}" for i in range(len(routine.arguments) + 1)]
        separator = ", &\n      " if is_free else ",\n     &"
        kind = "function" if routine.result else "subroutine"
        lines.append(f"{kind} {routine.name}({separator.join(dummies)})")
        typed = dummies + [routine.name] * bool(routine.result)
        lines += [f"{_UNUSED_TYPE} {name}" for name in typed]
        lines.append("end")
    return "".join(f"      {line}\n" for line in lines)


def _call(unit: Unit, symbol: str, end: Mention, types: Dict[int, Type]) -> Call:
    """The compiler gives the last line of a continued statement, and the scan has the first."""
    starts = [mention for mention in unit.scan.mentions
              if mention[:2] == (symbol, end.path) and mention.line <= end.line]
    return Call(max(starts, default=end._replace(name=symbol)), types)


def read(output: str, copy: str, unit: Unit) -> None:
    for file, line, text in _MESSAGE.findall(output):
        argument, result = _ARGUMENT.match(text), _RESULT.match(text)
        bare, wrong_kind = _NO_ARGUMENTS.match(text), _WRONG_KIND.match(text)
        end = Mention("", unit.path if file == copy else file, int(line))

        if argument:
            position, passed = int(argument[2]), Type(argument[3].lower(), int(argument[4] or 0))
            call = _call(unit, argument[1], end, {position: passed})
            last = unit.calls[-1] if unit.calls else call
            if last.routine == call.routine and 0 < max(last.types, default=0) < position:
                last.types.update(call.types)
            else:
                unit.calls.append(call)
        elif bare:
            unit.calls.append(_call(unit, bare[1], end, {}))
        elif result:
            declared = Type(result[2].lower(), int(result[3] or 0))
            unit.calls.append(_call(unit, result[1] + "_", end, {0: declared}))
        elif wrong_kind:
            unit.faults.append(f"{unit.places(wrong_kind[1] + '_')[0]}: {wrong_kind[1]} is a "
                               "function called as a subroutine, or the reverse")
