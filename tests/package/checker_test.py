"""Gives knotwork-check small programs, and follows its advice. K names an installed copy."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "scripts" / "python"))
import random_programs  # noqa: E402

K = os.environ["K"]
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"

# Each prints 7.5.
FORTRAN = """\
      PROGRAM FIT
      DOUBLE PRECISION A(2), P
      DATA A /14D0, 1D0/
      IFAIL = 0
      CALL E02AEF(2, A, 0.5D0, P, IFAIL)
      WRITE (*,'(F3.1)') P
      END
"""
MODERN = FORTRAN.replace("FIT\n", "FIT\n      USE NAG_LIBRARY, ONLY: E02AEF\n")
WITH_HEADERS = """#include <nag.h>
#include <nage04.h>
int main(void) {
  double a[2] = {14, 1}, p;
  nag_1d_cheb_eval(2, a, 0.5, &p, NAGERR_DEFAULT);
  printf("%.1f\\n", p);
  return 0;
}
"""
BARE = """#include <stdio.h>
extern void e02aef(int*, double*, double*, double*, int*);
int main(void) {
  int n = 2, ifail = 0;
  double a[2] = {14, 1}, t = 0.5, p;
  e02aef(&n, a, &t, &p, &ifail);
  printf("%.1f\\n", p);
  return 0;
}
"""

FIXED = """\
C     CALL C05ADF(X) by Ren\xe9
*     CALL C05AGF
      SUBROUTINE OLD(X)
      DOUBLE PRECISION S15ADF, X02AJF, D01ABF(3), DDOT(2), G05CAF
      EXTERNAL G05CAF, E04FDZ
      WRITE (*,*) 'CALL C06EAF(X) isn''t
     * CALL C06EBF(X)' ! CALL C06ECF(X)
   10 FORMAT (14H CALL F04ATF(', I2)
      IF (X.GT.D01ABF(1)) CALL D01
C     a comment between
     $AJF(X, E04FDZ)
   20 X = S15 ADF(X, I) + X02AJF() + DDOT(1)
      call e02def(x)
      END
"""
FREE = """\
subroutine new(x)  ! call c05adf(x)
  use nag_library, only: nagf_fit_dim2_spline_evalv, nag_wp
  real(nag_wp) :: x
  interface
    subroutine d02bjf(x)
    end subroutine
  end interface
  print *, "call c06eaf(x) &
    & ! call c06ebf(x)"; call &  ! why
    d02bjf(x)
  call nagf_fit_dim2_spline_evalv(x); call nagf_quad_dim1_fin_smooth(x)
  x = t%s15adf(1)
end
"""
C = r"""#include "nag.h"
/* d01ajc(x);
   c05adc(x); */
void g05cac(void);
#if 0
void f(void) { c06eac(); }
#endif
double g(double x) {  // c06ebc(x)
  puts("c06ecc(x) \" c06ecc(x)"); putchar('"');
  nag_2d_spline_eval(x); \
  F77_CALL(s15adf)(x);
  return X02AJC + nag_pi * comm.nag_w[0] + nag_opt_simplex(x);
}
"""


class Checker(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)

    def shell(self, command, status=0):
        result = subprocess.run(command, shell=True, text=True, check=False,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(result.returncode, status, f"{command}\n{result.stdout}")
        return result.stdout

    def check(self, arguments, status=0):
        return self.shell(f"{K}/bin/knotwork-check {arguments}", status)

    def follow(self, report, command, output="7.5\n"):
        flags = " ".join(re.findall(r"^(?:Compile|Link) with: (.*)", report, flags=re.M))
        self.assertEqual(self.shell(f"{command} {flags} && ./a.out"), output)

    def test_objects_archives_and_stripped_programs(self):
        Path("p.f").write_text(FORTRAN)
        self.shell("gfortran -c p.f && ar rc p.a p.o")
        self.follow(self.check("p.o"), "gfortran -s p.o")
        for name in "p.o", "p.a", "a.out", f"p.o {K}/lib/libknotwork.so":
            report = self.check(name)
            self.assertIn("Needed:   e02aef_\nSupplied: e02aef_\nMissing:  none\n", report)
            self.assertNotIn("Hidden", report)
        self.assertIn("Look in the makefile", " ".join(self.check("p.o").split()))

    def test_compilers_that_optimise_at_link_time(self):
        Path("p.f").write_text(FORTRAN)
        Path("c.c").write_text(WITH_HEADERS)
        for compiler, name, symbol in (("FC='gfortran -flto'", "p.f", "e02aef_"),
                                       ("CC='gcc -flto'", "c.c", "e02aec")):
            self.assertIn(f"Supplied: {symbol}\n",
                          self.shell(f"{compiler} {K}/bin/knotwork-check {name}"))

    def test_lapack(self):
        Path("p.f").write_text(FORTRAN.replace("      IFAIL = 0\n", "      IFAIL = 0\n"
                                               "      CALL DGESV(0, 0, A, 1, I, A, 1, INFO)\n"))
        self.shell("gfortran -c p.f")
        for name in "p.f", "p.o":
            self.assertIn("held: dgesv_", self.check(name))
            self.follow(self.check(name), f"gfortran {name}")

    def test_the_link_line_brings_openmp_where_it_is_used(self):
        Path("p.f").write_text(FORTRAN)
        self.assertNotIn("-fopenmp", self.check("p.f"))
        region = "C$OMP PARALLEL\n      IFAIL = 0\nC$OMP END PARALLEL\n"
        Path("p.f").write_text(FORTRAN.replace("      IFAIL = 0\n", region))
        self.shell("gfortran -fopenmp -c p.f")
        for name in "p.f", "p.o":
            self.follow(self.check(name), "gfortran p.o")

    def test_dummies(self):
        Path("p.f").write_text(FORTRAN)
        Path("dummy.f").write_text("      SUBROUTINE E02AEF\n      END\n")
        self.shell("gfortran -c p.f dummy.f && ar rc all.a p.o dummy.o")
        for files, culprit in (("p.o dummy.o", "dummy.o"), (".", "dummy.f"),
                               ("all.a", "all.a(dummy.o)")):
            self.assertIn("Needed:   e02aef_\n", self.check(files))
            self.assertIn(f"Hidden by {culprit}: e02aef_\n", self.check(files))

    def test_widths_from_headers_and_modules(self):
        Path("c.c").write_text(WITH_HEADERS)
        Path("f.f").write_text(MODERN)
        for bits, width, flag in (32, "lp64", ""), (64, "ilp64", "-fdefault-integer-8"):
            includes = f"-O2 -c -I{K}/lib/knotwork/{width}/include"
            self.shell(
                f"gcc {includes} c.c -o c{bits}.o && gfortran {includes} {flag} f.f -o f{bits}.o")
            for name in f"c{bits}.o", f"f{bits}.o":
                self.assertIn(f"Integers have {bits} bits", self.check(name))
                self.assertEqual("-lknotwork64\n" in self.check(name), bits == 64)
                self.follow(self.check(name), f"gfortran {name}")
        self.follow(self.check("--fflags -fdefault-integer-8 f.f"),
                    "gfortran -fdefault-integer-8 f.f")
        self.shell("objcopy --redefine-sym main=fit --redefine-sym MAIN__=start f32.o && "
                   "objcopy --redefine-sym printf=fit c64.o")
        self.assertIn("disagree", self.check("c64.o f32.o", 1))

    def test_widths_from_sources(self):
        Path("c.c").write_text(WITH_HEADERS.replace('"%.1f\\n", p', '"%ld\\n", (Integer)-p'))
        self.follow(self.check("c.c"), "gcc -Werror=format c.c", "-7\n")
        Path("c.c").write_text(BARE.replace("int*", "long*").replace("int n", "long n"))
        self.assertIn("64 bits: c.c declares e02aef with long", self.check("c.c"))
        Path("p.f").write_text(FORTRAN)
        Path("Makefile").write_text("FFLAGS = -O -fdefault-integer-8\n")
        self.follow(self.check("p.f Makefile"), "gfortran p.f")
        self.assertIn("Makefile: -fdefault-integer-8", self.check("p.f Makefile"))
        Path("compile_commands.json").write_text(json.dumps([{
            "directory": os.getcwd(), "file": "p.f",
            "command": "./spy -i8 -MD -MF here.d -save-temps -J. -c p.f -o here.o"}]))
        os.remove("c.c")
        before = sorted(os.listdir())
        report = self.check(".")
        self.assertEqual(sorted(os.listdir()), before)
        self.follow(report, "gfortran -fdefault-integer-8 p.f")
        Path("p.f").write_text(FORTRAN.replace("      DATA", "      INTEGER*8 IFAIL\n      DATA"))
        self.assertIn("the sizes must agree", self.check("p.f", 1))

    def test_a_fortran_name_without_its_underscore(self):
        Path("c.c").write_text(BARE)
        self.follow(self.check("c.c"), "gcc c.c")
        self.shell("gcc -c c.c && g++ -x c++ -c c.c -o cpp.o")
        for name in "c.o", "cpp.o":
            report = self.check(name, 1)
            self.assertIn("Missing:  none", report)
            self.assertIn("is called e02aef_ here", report)
            self.shell(re.search("objcopy.*", report)[0])
            self.follow(report, f"g++ {name}")

    def test_single_precision(self):
        Path("p.f").write_text(FORTRAN.replace("DOUBLE PRECISION", "REAL").replace("D0", "E0"))
        self.follow(self.check("p.f"), "gfortran p.f")
        self.follow(self.check("--fflags=-freal-4-real-8 p.f"), "gfortran -freal-4-real-8 p.f")
        self.assertIn("no library has those", self.check("--fflags=-i8 p.f", 1))
        Path("p.f").write_text(FORTRAN.replace("E02AEF", "E02AEE"))
        self.assertIn("single-precision e02aef", self.check("p.f", 1))

    def test_unsound_calls(self):
        for sound, unsound, complaint in [
                (", IFAIL)", ")", "p.f:5: e02aef takes 5 arguments, but is given 4"),
                ("(2, A, 0.5D0, P, IFAIL)", "", "p.f:5: e02aef takes 5 arguments, but is given 0"),
                ("IFAIL)", "IFAIL,\n     * 1)", "e02aef takes 5 arguments, but is given more"),
                ("0.5D0", "0.5", "p.f:5: XCAP of e02aef is REAL*4, but the sizes must agree"),
                ("0.5D0", "0", "p.f:5: XCAP of e02aef is INTEGER*4, but must be REAL"),
                ("IFAIL = 0", "P = X02AJF()", "p.f:4: the result of x02ajf is REAL*4"),
                ("IFAIL = 0", "CALL X02AJF", "p.f:4: x02ajf is a function called as a sub")]:
            Path("p.f").write_text(FORTRAN.replace(sound, unsound))
            report = self.check("p.f", 1)
            self.assertIn(complaint, report)
            self.assertNotIn("Link with", report)
        Path("p.f").write_text(MODERN.replace(", IFAIL)", ")"))
        self.assertRegex(self.check("p.f", 1), r"cannot work:\n  p.f:6:.*'ifail'")

    def test_harmless_habits(self):
        Path("p.f").write_text("      IMPLICIT DOUBLE PRECISION (A-H,O-Z)\n"
                               "      DIMENSION X(9), WS(9), POINT(9)\n      INTEGER POINT\n"
                               "      CALL E02ZAF(8,8,X,X,1,X(2),Y,POINT,9,WS,1,IFAIL)\n"
                               "      PI = X01AAF(0.0)\n      END\n")
        self.assertIn("no harm with Knotwork:\n  p.f:4: ADRES of e02zaf is REAL*8", self.check("."))

    def test_each_program_with_its_own_modules(self):
        for folder, routine in ("good", "a00aaf"), ("bad", "f07adf"):
            Path(folder).mkdir()
            Path(folder, "a.f90").write_text("use outer\ncall work\nend\n")
            Path(folder, "b.f90").write_text("module outer\nuse inner\nend\n")
            Path(folder, "c.f90").write_text(
                f"module inner\ncontains\nsubroutine work\ncall {routine}\nend subroutine\nend\n")
            Path(folder, "inner.mod").write_text("stale")
        Path("good/idle.f").write_text("      SUBROUTINE IDLE\n      CALL H05AAF\n      END\n")
        for command in f"{K}/bin/knotwork-check", f"FC=absent {K}/bin/knotwork-check":
            report = self.shell(f"{command} .", 1)
            self.assertRegex(report, r"^Program.*\nbad/a.f90 +not ready +f07adf\ngood/a.f90 +ready")
            self.assertEqual("only scanned" in report, "absent" in command)
            self.assertIn("Missing:  f07adf_\n\nf07adf: LAPACK's DGETRF", report)
        self.assertIn("good/idle.f: h05aaf_", self.check("good"))

    def test_advice_by_routine(self):
        expected = {"m01ajf": "m01caf", "s15aef": "intrinsic ERF", "f08fnf": "ZHEEV",
                    "f07fef": "DPOTRS", "f08kbf": "DGESVD", "f07nrf": "ZSYTRF",
                    "g22yaf": "chapter G22", "f10caf": "chapter F10"}
        Path("p.f90").write_text("".join(f"call {name}\n" for name in expected) + "end\n")
        report = self.check("p.f90", 1)
        for name, words in expected.items():
            self.assertRegex(report, f"{name}: .*{words}")

    def test_a_compiler_that_hangs(self):
        Path("p.f").write_text(FORTRAN)
        Path("slow").write_text('#!/bin/sh\n[ "$1" = --version ] || sleep 600\n')
        Path("slow").chmod(0o755)
        report = self.shell(f"FC=./slow {K}/bin/knotwork-check --timeout 0.2 p.f")
        self.assertRegex(report, r"(?s)ready\?.*Needed:   e02aef_.*took over 0.2 s")

    def test_commands_work_for_any_file_name(self):
        Path("c.c").write_text(BARE)
        self.shell("gcc -c c.c")
        for name in "fit (old).o", "-x.o", "@x.o", "a'\x1b[2J\n%s\\.o":
            shutil.copy("c.o", name)
            report = self.check(shlex.quote("./" + name), 1)
            self.assertNotIn("\x1b", report)
            self.shell(re.search("objcopy.*", report)[0])
            self.check(shlex.quote("./" + name))

    def test_stand_ins_lose_nothing(self):
        Path("p.f").write_text("      CALL D01AJF\n      END\n")
        self.check("--stubs s.f p.f", 1)
        written = Path("s.f").read_text()
        self.shell("gfortran -c p.f s.f")
        self.check("--stubs s.f p.o s.o")
        self.assertEqual(Path("s.f").read_text(), written)
        edited = written.replace("stop 1", "return")
        Path("s.f").write_text(edited)
        self.check("--stubs s.f .")
        self.assertIn("has been edited", self.check("--stubs s.f p.f", 2))
        self.assertEqual(Path("s.f").read_text(), edited)

    def test_random_trees_against_the_linker(self):
        for free_form in False, True:
            folder = Path(f"tree{free_form:d}")
            mains = random_programs.write(folder, 20 + free_form, free_form, programs=8, files=14)
            self.shell(f"cd {folder} && gfortran -c -w *.f* && ar rc own.a part*.o")
            truth = {}
            for main in mains:
                linked = subprocess.run(
                    ["gfortran", main.with_suffix(".o"), folder / "own.a", f"-L{K}/lib",
                     "-lknotwork"], text=True, capture_output=True, check=False)
                truth[str(main)] = set(re.findall(r"reference to `(\w+)_'", linked.stderr))
            self.assertEqual({bool(lacking) for lacking in truth.values()}, {False, True})
            for compiler in "gfortran", "absent":
                table = self.shell(f"FC={compiler} {K}/bin/knotwork-check {folder}", 1)
                rows = re.findall(r"(?m)^(\S+) +(?:not )?ready\??(.*)$", table)
                told = {name: set(re.findall(r"\w+", lacks)) for name, lacks in rows}
                self.assertEqual(told, truth)

    def test_withdrawn_routines_get_their_replacements(self):
        Path("a.f").write_text("      CALL E01ACF\n      CALL E01ADF\n      END\n")
        Path("b.c").write_text("void e01sac(), nag_2d_scat_eval();\n"
                               "int main() { e01sac(); nag_2d_scat_eval(); }\n")
        report = " ".join(self.check("a.f b.c", 1).split())
        for names in "e01daf and then e02def", "e01baf and then e02bbf", "e01sjc", "e01skc":
            self.assertIn(f"Use Knotwork's {names}", report)

    def test_the_scan_of_sources_in_any_spelling(self):
        cards = "".join(f"{line:72}D01AKF{i:02}\n" for i, line in enumerate(FIXED.splitlines()))
        tabs = re.sub(r"(?m)^     [*$]", "\t1",
                      re.sub(r"(?m)^( *\d*) {1,6}(?=[A-Za-z])", "\\1\t", FIXED))
        fixed = ("d01ajf_ e02def_ e04fdz_ s15adf_ x02ajf_", "d01ajf: NAG chapter D01", ":9\n")
        free = ("d02bjf_ e02def_ nagf_quad_dim1_fin_smooth_", "QUADPACK", ":10\n")
        for name, text, (needed, hint, line) in [
                ("a.f", FIXED, fixed), ("A.FOR", cards, fixed), ("a.f", tabs, fixed),
                ("a.f90", FIXED, fixed), ("a.f90", FREE, free), ("a.f", FREE.upper(), free),
                ("a.cpp", C, ("e02dec nag_opt_simplex s15adf_", "chapter E04", ":11\n"))]:
            for encoding, newline in [("latin-1", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"),
                                      ("utf-16-be", "\n"), ("utf-8", "\r")]:
                with self.subTest(name=name, encoding=encoding, start=text[:90]):
                    Path(name).write_bytes(text.replace("\n", newline).encode(encoding))
                    report = self.shell(f"FC=absent CXX=absent {K}/bin/knotwork-check {name}", 1)
                    self.assertIn(f"Needed:   {needed}\n", report)
                    self.assertIn(hint, report)
                    self.assertIn(f"  {name}{line}", report)
                    self.assertNotIn("LAPACK", report)

    def test_stand_ins(self):
        Path("src/deep").mkdir(parents=True)
        Path("src/p.f").write_text(
            FORTRAN.replace("      END", "      IF (IARGC().GT.0) CALL RARE\n      END"))
        Path("src/deep/rare.f90").write_text(
            "subroutine rare\n  x = s15adf(x, i)\n"
            "  call nagf_quad_dim1_fin_general_with_a_long_name\nend\n")
        self.assertNotIn("Link with", self.check("src", 1))
        for stubs in "stubs.c", "src/stubs.f", "src/stubs.f", "stubs.f90":
            self.follow(self.check(f"--stubs {stubs} src", 1), "gfortran src/p.f src/deep/rare.f90")
            output = self.shell("./a.out rare", 1)
            self.assertIn("s15adf was called", output)
            self.assertIn("7.5", output)
        self.assertIn("not one of ours", self.check("--stubs src/p.f src", 2))

    def test_what_cannot_compile_is_said_plainly(self):
        Path("p.f").write_text(MODERN.replace("ONLY: E02AEF", "ONLY: E02AEF, DGESV"))
        self.assertIn("p.f:2: Knotwork's modules lack dgesv", self.check("p.f", 1))
        Path("c.c").write_text(WITH_HEADERS.replace("return 0", "Nag_E04_Opt o; e04xxc(&o)"))
        self.assertIn("c.c:7: Nag_E04_Opt\n  c.c:7: e04xxc\n", self.check("c.c", 1))

    def test_our_own_examples_need_nothing_more(self):
        self.assertIn("Missing:  none", self.check(EXAMPLES))

    def test_errors_and_help(self):
        Path("notes.txt").write_text("words\n")
        Path("empty").mkdir()
        for arguments in "", "notes.txt", "absent.f", "empty", "--stubs s.txt " + f"{K}/include":
            self.check(arguments, 2)
        self.assertRegex(self.check("--version"), r"^knotwork-check \d+\.\d+\.\d+\n$")
        manual = Path(K, "share/man/man1/knotwork-check.1").read_text().replace("\\-", "-")
        for option in re.findall(r"--\w+", self.check("--help")):
            self.assertIn(option, manual)


if __name__ == "__main__":
    unittest.main()
