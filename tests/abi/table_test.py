"""The declarations that follow from a description with a logical and a callback must compile, and
must refuse a callback with other arguments."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from routines import TOP, Part, Routine
from writing.c_headers import fortran_prototype
from writing.fortran_module import interface

ROUTINE = Routine("probe", "support", "",
                  "int n; logical on; callback watch; inout real x(n); ifail",
                  reads={"x": "2:n:2 if n>1"}, callbacks={"watch": "int n; real x(n)"})

FORTRAN = """program caller
  implicit none
  integer, parameter :: nag_wp = kind(1d0)
  interface
{}  end interface
  real(nag_wp) :: x(2)
  integer :: ifail
  call probe(2, .true., mine, x, ifail)
contains
  subroutine mine(n, x)
    integer, intent(in) :: n
    {}, intent(in) :: x(n)
  end subroutine mine
end program caller
"""

C = """#include "nag_basic_types.h"
{}
static void mine(const Integer* n, const {} x[]) {{}}
void caller(Integer* n, int* on, double* x) {{ probe_(n, on, mine, x, n); }}
"""


def compiles(command, name, source):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_text(source)
        return subprocess.run([*command, "-fsyntax-only", name], cwd=folder, check=False,
                              capture_output=True).returncode == 0


class Table(unittest.TestCase):
    def test_fortran(self):
        for type_, is_right in ("real(nag_wp)", True), ("real", False):
            source = FORTRAN.format(interface(ROUTINE, "    ", False), type_)
            self.assertEqual(compiles(["gfortran"], "a.f90", source), is_right)

    def test_c(self):
        for type_, is_right in ("double", True), ("float", False):
            source = C.format(fortran_prototype(ROUTINE), type_)
            self.assertEqual(compiles(["gcc", "-Werror", f"-I{TOP}/include"], "a.c", source),
                             is_right)

    def test_parts(self):
        x = ROUTINE.arguments[3]
        self.assertEqual((x.reads, x.writes), (Part("2", "n", "2", "n>1"), Part("1", "n")))


if __name__ == "__main__":
    unittest.main()
