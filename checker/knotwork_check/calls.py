"""Judges a program's Fortran calls against the table, and finds the sizes of its numbers."""

from collections import defaultdict
from typing import Dict, List, NamedTuple, Optional

from .findings import Call, Mention, Signature, Type
from .installation import Argument, Routine

_BASES = {"int": "integer", "real": "real", "logical": "logical", "char": "character",
          "text": "character"}


class Passed(NamedTuple):
    call: Call
    argument: Argument
    type: Type

    def __str__(self) -> str:
        routine, name = self.call.routine, self.argument.name.upper() or "the result"
        return f"{routine.place}: {name} of {routine.name[:-1]} is {self.type}"


def _due(argument: Argument) -> Optional[Type]:
    """Its size is 0 if it depends on the library."""
    stem = argument.type.rstrip("48")
    return Type(_BASES[stem], int(argument.type[len(stem):] or 0)) if stem in _BASES else None


class Judgement:
    def __init__(self, calls: List[Call], routines: Dict[str, Routine]) -> None:
        self.faults: List[str] = []
        self.remarks: List[str] = []
        self.has_mixed_reals = False
        self.sizes: Dict[str, Dict[int, List[Passed]]] = {
            "integer": defaultdict(list), "real": defaultdict(list)}
        self._workspaces: List[Passed] = []
        for call in calls:
            self._judge_call(call, routines[call.routine.name])
        for base, sizes in self.sizes.items():
            self._judge_sizes(base, sizes)
        for passed in self._workspaces:
            self._judge_workspace(passed)

    def size(self, base: str) -> Optional[int]:
        """The one that most of the arguments have."""
        ranks = [(size in (4, 8), len(passed), size) for size, passed in self.sizes[base].items()]
        return max(ranks)[-1] if ranks else None

    def judge_callback(self, call: Mention, given: Signature, due: Routine,
                       sizes: Dict[str, int]) -> None:
        """`sizes` are those of the library that the program needs."""
        start = f"{call.place}: {given.name} in {given.path}, passed to {call.name[:-1]},"
        count = len(due.arguments)
        if (0 in given.types) != bool(due.result):
            self.faults.append(f"{start} must be a {'function' if due.result else 'subroutine'}")
            return
        if given.arguments != count:
            (self.faults if given.arguments > count else self.remarks).append(
                f"{start} has {given.arguments} argument{'s' * (given.arguments != 1)}, "
                f"but is called with {count}")
        for position, argument in enumerate([Argument("", due.result, "data"), *due.arguments]):
            wanted, found = _due(argument), given.types.get(position)
            if wanted and found and argument.role == "data":
                wanted = wanted._replace(size=wanted.size or sizes.get(wanted.base, found.size))
                if found != wanted:
                    self.has_mixed_reals |= found.base == wanted.base == "real"
                    what = f"takes {argument.name.upper()} as" if position else "returns"
                    self.faults.append(f"{start} {what} {found}, but that must be {wanted}")

    def _judge_call(self, call: Call, routine: Routine) -> None:
        count, due = max(call.types, default=0), len(routine.arguments)
        start = f"{call.routine.place}: {routine.name} takes {due} argument{'s' * (due != 1)}"
        if 0 in call.types:
            self._judge_type(Passed(call, Argument("", routine.result, "data"), call.types[0]))
        elif count > due:
            self.faults.append(f"{start}, but is given more")
        elif count < due:
            self.faults.append(f"{start}, but is given {count}. The last should be "
                               f"{routine.arguments[-1].name.upper()}")
        else:
            for position, passed in call.types.items():
                self._judge_type(Passed(call, routine.arguments[position - 1], passed))

    def _judge_type(self, passed: Passed) -> None:
        due, given = _due(passed.argument), passed.type
        if due is None:
            if passed.argument.type == "callback":
                self.faults.append(f"{passed}, but must be a procedure that is declared EXTERNAL")
        elif passed.argument.role != "data":
            self._workspaces.append(passed)
        elif (due.base, given.base) in (("character", "integer"), ("logical", "integer")):
            self.remarks.append(f"{passed}, where {due} is documented")
        elif given.base != due.base or (due.size and given.size != due.size):
            self.faults.append(f"{passed}, but must be {due}")
        elif not due.size and due.base in self.sizes:
            self.sizes[due.base][given.size].append(passed)

    def _judge_sizes(self, base: str, sizes: Dict[int, List[Passed]]) -> None:
        usual = self.size(base)
        for size, arguments in sizes.items():
            if size not in (4, 8):
                self.faults += [f"{passed}, but must have 4 or 8 bytes" for passed in arguments]
            elif usual and size != usual:
                self.has_mixed_reals |= base == "real"
                self.faults += [f"{passed}, but the sizes must agree, and {sizes[usual][0]}"
                                for passed in arguments]

    def _judge_workspace(self, passed: Passed) -> None:
        """Any array will serve that is large enough, and any at all if it is never touched."""
        due = _due(passed.argument) or passed.type
        due = due._replace(size=due.size or self.size(due.base) or passed.type.size)
        size = passed.type.size * (2 if passed.type.base == "complex" else 1)
        if passed.argument.role == "state" and 0 < size < due.size:
            self.faults.append(f"{passed}, which is too small to hold {due}")
        elif passed.type != due:
            self.remarks.append(f"{passed}, where {due} is documented")
