"""The routines of NAG that only need passing on: to LAPACK, or to OpenMP."""

from pathlib import Path
from typing import List, NamedTuple, Optional

from .advice import lapack_name

_TABLE = (Path(__file__).parent / "lapack_arguments.txt").read_text().splitlines()
_ARGUMENTS = dict(pair.split(":") for line in _TABLE if not line.startswith("#")
                  for pair in line.split())


class Enquiry(NamedTuple):
    """A function of X06, by its value with OpenMP and without."""
    openmp: str
    serial: str
    is_logical: bool = False


_ENQUIRIES = {"x06abf_": Enquiry("omp_get_num_threads()", "1"),
              "x06acf_": Enquiry("omp_get_max_threads()", "knotwork_get_threads()"),
              "x06adf_": Enquiry("omp_get_thread_num()", "0"),
              "x06aff_": Enquiry("omp_in_parallel()", "0", is_logical=True),
              "x06ahf_": Enquiry("omp_get_max_active_levels() > 1", "0", is_logical=True),
              "x06xaf_": Enquiry("", "1")}
_SET_THREADS, _SET_NESTING = "x06aaf_", "x06agf_"
_COMPLAINT = "x06aaf: NUM must be at least 1"
_MOST_LEVELS = 255

C_HEADING = """\
#include <stdint.h>
#ifdef _OPENMP
#include <omp.h>
#endif
int knotwork_get_threads(void);
void knotwork_set_threads(int count);
"""


def lapack_target(symbol: str) -> Optional[str]:
    name = lapack_name(symbol[:-1]) if symbol.endswith("_") else None
    return name if name in _ARGUMENTS else None


def exists(symbol: str) -> bool:
    return symbol in (*_ENQUIRIES, _SET_THREADS, _SET_NESTING) or bool(lapack_target(symbol))


def _dummies(target: str) -> List[str]:
    """Each name begins with the letter of its kind."""
    return [f"{kind}{position}" for position, kind in enumerate(_ARGUMENTS[target], 1)]


def in_fortran(symbol: str, bits: int) -> List[str]:
    """Statements. Those that begin with !$ count only with OpenMP."""
    name, target, integer = symbol[:-1], lapack_target(symbol), f"integer({bits // 8})"
    if target:  # only addresses are passed, so the types of the numbers do not matter
        dummies = _dummies(target)
        return [f"subroutine {name}({', '.join(dummies)})",
                *(f"character(*) {dummy}" for dummy in dummies if dummy[0] == "s"),
                *(f"logical, external :: {dummy}" for dummy in dummies if dummy[0] == "p"),
                f"call {target}({', '.join(dummies)})", "end"]
    if symbol == _SET_THREADS:
        return [f"subroutine {name}(num, ifail)", "!$use omp_lib", f"{integer} num, ifail",
                "interface", "subroutine knotwork_set_threads(n) bind(c)", "integer(4), value :: n",
                "end subroutine", "end interface",
                "if (num < 1) then", f"if (ifail /= 1) write (0, '(A)') '{_COMPLAINT}'",
                "if (ifail == 0) stop 1", "ifail = 1", "return", "end if",
                "call knotwork_set_threads(int(num, 4))", "!$call omp_set_num_threads(int(num, 4))",
                "ifail = 0", "end"]
    if symbol == _SET_NESTING:
        return [f"subroutine {name}(nesting, ifail)", "!$use omp_lib", f"{integer} nesting, ifail",
                f"!$call omp_set_max_active_levels(merge({_MOST_LEVELS}_4, 1_4, nesting /= 0))",
                "ifail = 0", "end"]
    openmp, serial, is_logical = _ENQUIRIES[symbol]
    interface = ["interface", f"integer(4) function {serial} bind(c)", "end function",
                 "end interface"] * serial.startswith("knotwork")
    value = f"merge(1, 0, {openmp})" if is_logical else openmp
    return [f"function {name}()", "!$use omp_lib", f"{integer} {name}", *interface,
            f"{name} = {serial}", *[f"!${name} = {value}"] * bool(openmp), "end"]


def in_c(symbol: str, bits: int) -> str:
    target, integer = lapack_target(symbol), f"int{bits}_t"
    if target:
        dummies = _dummies(target)
        lengths = [f"length_of_{dummy}" for dummy in dummies if dummy[0] == "s"]
        parameters = ", ".join([f"void* {dummy}" for dummy in dummies]
                               + [f"size_t {length}" for length in lengths])
        return (f"void {symbol}({parameters}) {{\n  extern void {target}_({parameters});\n"
                f"  {target}_({', '.join(dummies + lengths)});\n}}\n")
    if symbol == _SET_THREADS:
        return (f"void {symbol}(const {integer}* num, {integer}* ifail) {{\n  if (*num < 1) {{\n"
                f'    if (*ifail != 1) fputs("{_COMPLAINT}\\n", stderr);\n'
                "    if (*ifail == 0) exit(EXIT_FAILURE);\n    *ifail = 1;\n    return;\n  }\n"
                "  knotwork_set_threads((int)*num);\n"
                "#ifdef _OPENMP\n  omp_set_num_threads((int)*num);\n#endif\n  *ifail = 0;\n}\n")
    if symbol == _SET_NESTING:
        return (f"void {symbol}(const {integer}* nesting, {integer}* ifail) {{\n#ifdef _OPENMP\n"
                f"  omp_set_max_active_levels(*nesting ? {_MOST_LEVELS} : 1);\n"
                "#endif\n  *ifail = 0;\n}\n")
    openmp, serial, _ = _ENQUIRIES[symbol]
    first = f"#ifdef _OPENMP\n  return {openmp};\n#endif\n" * bool(openmp)
    return f"{integer} {symbol}(void) {{\n{first}  return {serial};\n}}\n"
