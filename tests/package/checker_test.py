"""Gives knotwork-check small programs, and follows its advice. K names an installed copy."""

import json
import os
import re
import select
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "scripts" / "python"))
import random_programs  # noqa: E402

K = os.environ["K"]
TOP = Path(__file__).resolve().parents[2]
EXAMPLES = TOP / "examples"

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
     $FCF(X, E04FDZ)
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


SINGLE = FORTRAN.replace("DOUBLE PRECISION", "REAL").replace("D0", "E0")
QUADRATURE = """\
      DOUBLE PRECISION F, R, E, W(800), S15ADF
      INTEGER IW(200)
      EXTERNAL F
      IFAIL = 0
      CALL D01AJF(F, 0D0, 1D0, 0D0, 1D-4, R, E, W, 800, IW, 200, IFAIL)
      WRITE (*,'(F3.1)') R * S15ADF(0D0, IFAIL)
      END
"""
INTEGRAND = """\
      DOUBLE PRECISION FUNCTION F(X)
      DOUBLE PRECISION X
      F = 15 * X
      END
"""
FORWARDED = """\
double precision :: a(2, 2) = reshape([2, 0, 1, 4], [2, 2]), b(2) = [4, 24], w(2), v(2), work(99)
integer :: pivots(2), x06acf, x06abf, x06aff
logical :: flags(2)
logical, external :: is_large
call f07adf(2, 2, a, 2, pivots, info)
call f07aef('Transpose', 2, 1, a, 2, pivots, b, 2, info)
call f08paf('No vectors', 'Sort', is_large, 2, a, 2, n, w, v, work, 1, work, 99, flags, info)
ifail = 0
call x06aaf(3, ifail)
call x06agf(1, ifail)
print '(2F4.1, 4I2)', sum(b), w(1), n, x06acf(), x06abf(), x06aff()
!$omp parallel
!$omp master
if (x06abf() > 1) print '(2I2)', x06abf(), x06aff()
!$omp end master
!$omp end parallel
end
logical function is_large(x, y)
double precision x, y
is_large = x > 3
end
"""


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)
        if text.startswith("#!"):
            Path(name).chmod(0o755)


def calling(name):
    return FORTRAN.replace("      END", f"      CALL {name}\n      END")


def subroutine(name, *statements):
    return "".join(f"      {line}\n" for line in [f"SUBROUTINE {name}", *statements, "END"])


class InScratchFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)

    def shell(self, command, status=0):
        result = subprocess.run(command, shell=True, text=True, check=False,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(result.returncode, status, f"{command}\n{result.stdout}")
        return result.stdout

    def check(self, arguments, status=0, environment=""):
        return self.shell(f"{environment} {K}/bin/knotwork-check {arguments}", status)

    def follow(self, report, command, output="7.5\n"):
        flags = " ".join(re.findall(r"^(?:Compile|Link) with: (.*)", report, flags=re.M))
        self.assertEqual(self.shell(f"{command} {flags} && ./a.out"), output)


class Checker(InScratchFolder):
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
        self.assertRegex(self.check("p.f Makefile"), r"(?s)ready\?.*Makefile: -fdefault-integer-8")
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
        Path("p.f").write_text(SINGLE)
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
        self.assertIn("no harm with Knotwork:\n  p.f:4: ADRES of e02zaf is REAL*8",
                      self.check("--verbose ."))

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
            self.assertRegex(report, "(?s)Missing:  f07adf_\n.*\nf07adf: LAPACK's DGETRF")
        self.assertIn("good/idle.f: h05aaf_", self.check("good"))

    def test_advice_by_routine(self):
        expected = {"m01ajf": "m01caf", "d01fcf": "apt install libgsl-dev", "f08fnf": "ZHEEV",
                    "f07fef": "DPOTRS", "f08kbf": "DGESVD", "f07nrf": "ZSYTRF",
                    "g22yaf": "chapter G22", "f10caf": "chapter F10"}
        Path("p.f90").write_text("".join(f"call {name}\n" for name in expected) + "end\n")
        report = self.check("--verbose p.f90", 1)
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
        Path("p.f").write_text("      CALL D01FCF\n      END\n")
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
                report = json.loads(self.check(f"--json {folder}", 1, f"FC={compiler}"))
                told = {found["name"]: set(found["lacks"]) for found in report["programs"]}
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
        fixed = ("d01fcf_ e02def_ e04fdz_ s15adf_ x02ajf_", "d01fcf: NAG chapter D01", ":9\n")
        free = ("d02bjf_ e02def_ nagf_quad_dim1_fin_smooth_", "QUADPACK", ":10\n")
        for name, text, (needed, hint, line) in [
                ("a.f", FIXED, fixed), ("A.FOR", cards, fixed), ("a.f", tabs, fixed),
                ("a.f90", FIXED, fixed), ("a.f90", FREE, free), ("a.f", FREE.upper(), free),
                ("a.cpp", C, ("e02dec nag_opt_simplex s15adf_", "chapter E04", ":12\n"))]:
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
            "subroutine rare\n  x = s21baf(x, i)\n"
            "  call nagf_quad_dim1_fin_general_with_a_long_name\nend\n")
        self.assertNotIn("Link with", self.check("src", 1))
        for stubs in "stubs.c", "src/stubs.f", "src/stubs.f", "stubs.f90":
            self.follow(self.check(f"--stubs {stubs} src", 1), "gfortran src/p.f src/deep/rare.f90")
            output = self.shell("./a.out rare", 1)
            self.assertIn("s21baf was called", output)
            self.assertIn("7.5", output)
        self.assertIn("not one of ours", self.check("--stubs src/p.f src", 2))

    def test_what_cannot_compile_is_said_plainly(self):
        Path("p.f").write_text(MODERN.replace("ONLY: E02AEF", "ONLY: E02AEF, DGESV"))
        self.assertIn("p.f:2: Knotwork's modules lack dgesv", self.check("p.f", 1))
        Path("c.c").write_text(WITH_HEADERS.replace("return 0", "Nag_E04_Opt o; e04xxc(&o)"))
        self.assertIn("c.c:7: Nag_E04_Opt\n  c.c:7: e04xxc\n", self.check("c.c", 1))

    def test_our_own_examples_need_nothing_more(self):
        report = self.check(EXAMPLES)
        self.assertIn("Missing:  none", report)
        self.assertNotIn("ready?", report)

    def test_errors_and_help(self):
        Path("notes.txt").write_text("words\n")
        Path("empty").mkdir()
        for arguments in "", "notes.txt", "absent.f", "empty", "--stubs s.txt " + f"{K}/include":
            self.check(arguments, 2)
        self.assertRegex(self.check("--version"), r"^knotwork-check \d+\.\d+\.\d+\n$")
        manual = Path(K, "share/man/man1/knotwork-check.1").read_text().replace("\\-", "-")
        for option in re.findall(r"--\w+", self.check("--help")):
            self.assertIn(option, manual)


class Verdicts(InScratchFolder):
    """A plain "ready" means that everything was seen, and that the printed line works."""

    def verdict(self, report, name):
        return " ".join(re.search(rf"(?m)^{re.escape(name)} +(.*)", report)[1].split())

    def test_all_seen(self):
        write({"p.f": FORTRAN, "m.f": MODERN, "c.c": WITH_HEADERS})
        report = self.check(".")
        for name in "p.f", "m.f", "c.c":
            self.assertEqual(self.verdict(report, name), "ready")
        self.assertNotIn("_all", report)

    def test_reals_of_unseen_size(self):
        write({"p.f": SINGLE,
               "q.f": SINGLE.replace("FIT\n", "FIT\n      INCLUDE 'SITE(PARAMS)'\n"),
               "old": '#!/bin/sh\n[ "$1" = --version ] && exec echo "GNU Fortran (GCC) 11.4.0"\n'
                      'exec gfortran "$@"\n', "c.c": BARE.replace("double", "float")})
        self.shell("gfortran -c p.f")
        for name, environment in ("p.o", ""), ("q.f", ""), ("p.f", "FC=./old"):
            report = self.check(name, 0, environment)
            self.assertRegex(self.verdict(report, name), r"^ready\? .*size of reals unseen")
            self.assertIn("-lknotwork_single", report)
        self.follow(self.check("c.c"), "gcc c.c")

    def test_a_source_that_another_includes(self):
        write({"main.f": "      CALL WORK\n      END\n",
               "work.f": subroutine("WORK", "CALL D01FCF"),
               "whole.f": "      END\n      INCLUDE 'work.f'\n      INCLUDE 'dummy.f'\n",
               "dummy.f": subroutine("D01FCF") + subroutine("E01DAF")})
        report = self.check(".", 1)
        self.assertEqual(self.verdict(report, "main.f"), "not ready d01fcf")
        self.assertIn("Hidden by dummy.f: e01daf_", report)

    def test_an_included_source_is_linked_once(self):
        write({"p.f": calling("ONE\n      CALL TWO"), "a.f": subroutine("ONE"),
               "b.f": subroutine("TWO") + "      INCLUDE 'a.f'\n"})
        self.assertEqual(self.verdict(self.check("."), "p.f"), "ready")

    def test_a_name_in_two_files(self):
        good, bad = subroutine("SMOOTH"), subroutine("SMOOTH", "CALL D01FCF")
        for own, foreign, verdict in (bad, good, "not ready d01fcf"), (good, bad, "ready"):
            write({"prog/p.f": calling("DRIVE"), "zlib/drive.f": subroutine("DRIVE", "CALL SMOOTH"),
                   "zlib/smooth.f": own, "other/smooth.f": foreign})
            self.assertEqual(self.verdict(self.check(".", int(own == bad)), "prog/p.f"), verdict)
        os.renames("zlib/smooth.f", "more/smooth.f")
        report = self.check(".")
        self.assertEqual(self.verdict(report, "prog/p.f"), "ready? (a name in two files)")
        self.assertIn("smooth_: took more/smooth.f, not other/smooth.f", report)

    def test_a_module_or_include_file_in_two_places(self):
        write({"p/p.f": FORTRAN.replace("FIT\n", "FIT\n      USE KINDS\n      INCLUDE 'n.inc'\n"),
               **{f"{folder}/k.f90": "module kinds\nend\n" for folder in "ab"},
               **{f"{folder}/n.inc": "      INTEGER N\n" for folder in "ab"}})
        report = self.check(".")
        self.assertIn("kinds: took a/k.f90, not b/k.f90", report)
        self.assertIn("n.inc: took a/n.inc, not b/n.inc", report)

    def test_files_that_must_be_cleaned(self):
        for data in [FORTRAN.replace("\n", "\r\n").encode() + b"\x1a",
                     (FORTRAN + "\x1a").encode("utf-16"),
                     ("C old\n" + FORTRAN).replace("\n", "\r").encode()]:
            Path("p.f").write_bytes(data)
            report = self.check("p.f", 1)
            self.assertEqual(self.verdict(report, "p.f"), "not ready clean text")
            self.shell(re.search("(LC_ALL=C sed|iconv).*", report)[0])
            self.follow(report, "gfortran p.f")
        Path("p.f").write_bytes(FORTRAN.replace("\n", "\r\n").encode("utf-8-sig"))
        self.assertEqual(self.verdict(self.check("p.f"), "p.f"), "ready")

    def test_a_file_that_needs_a_flag(self):
        write({"p.f": FORTRAN.replace("IFAIL", "IF$")})
        self.assertRegex(self.check("p.f"), r"(?s)ready\? +.needs more flags.*p.f: -fdollar-ok\n")
        self.assertEqual(self.verdict(self.check("--fflags=-fdollar-ok p.f"), "p.f"), "ready")

    def test_a_folder_that_cannot_be_read(self):
        write({"p.f": FORTRAN, "private/q.f": calling("D01FCF")})
        # Root reads everything, unless it gives up the right to.
        limited = "setpriv --bounding-set=-dac_override,-dac_read_search" * (os.getuid() == 0)
        self.addCleanup(os.chmod, os.path.abspath("private"), 0o755)
        for mode in 0, 0o444:
            os.chmod("private", mode)
            report = self.check(".", 2, limited)
            self.assertEqual(self.verdict(report, "p.f"), "ready? (a folder unread)")
            self.assertIn("was seen:\n  private\n", report)

    def test_an_object_that_nm_cannot_see_into(self):
        blind = '#!/bin/sh\necho "__gnu_lto_slim C 1 1"\n'
        write({"p.f": FORTRAN, "blind": blind, "bin/gcc-nm": blind})
        self.shell("gfortran -flto -c p.f")
        self.assertIn("Needed:   e02aef_", self.check("p.o", 0, "NM=./blind"))
        self.assertIn("p.o was compiled with -flto",
                      self.check("p.o", 2, "NM=./blind PATH=bin:$PATH"))

    def test_the_linker_has_the_last_word(self):
        write({"p.f": calling("ONE\n      CALL TWO"),
               "a.f": subroutine("ONE") + subroutine("TWICE"),
               "b.f": subroutine("TWO") + subroutine("TWICE"),
               "c.c": WITH_HEADERS.replace("return 0", "void plot(void); plot()")})
        report = self.check(".", 1)
        self.assertEqual(self.verdict(report, "p.f"), "not ready a link that works")
        self.assertRegex(report, "p.f: multiple definition of .twice_.*a.f")
        self.assertEqual(self.verdict(report, "c.c"), "ready? (needs other libraries)")
        self.assertIn("c.c: plot\n", report)

    def test_the_program_is_never_run(self):
        write({"p.f": calling(f"SYSTEM('touch '//\n     &'{os.getcwd()[:50]}'//\n"
                              f"     &'{os.getcwd()[50:100]}/ran')")})
        self.assertEqual(self.verdict(self.check("p.f"), "p.f"), "ready")
        self.assertEqual(os.listdir(), ["p.f"])

    def test_what_is_no_program_of_nag(self):
        write({"a.f": FORTRAN, "shared.for": "      COMMON /B/ N\n", "plain.f": "      END\n",
               "fake.f": subroutine("E02AEF")})
        report = self.check("--verbose .")
        self.assertNotIn("shared.for", report.split("\n\n")[0])
        self.assertEqual(self.verdict(report, "plain.f"), "no NAG")
        self.assertEqual(self.verdict(report, "a.f"), "ready? (has its own NAG routines)")

    def test_one_program_with_both_reals_among_sixty(self):
        calls = "      CALL E02AEF(2, B, 0.5, Q, IFAIL)\n" * 40
        calls += "      CALL E02AEF(2, A, P, P, IFAIL)\n" * 50
        write({f"p{i}.f": "      CALL PLOT\n      END\n" for i in range(59)})
        write({"mixed.f": FORTRAN.replace("      END", calls + "      END")})
        report = self.check(".", 1)
        self.assertLessEqual(report.count("\n"), 40)
        self.assertEqual(self.verdict(report, "mixed.f"), "not ready sound calls")
        self.assertIn("do not call NAG: 59", report)
        self.assertIn("-freal-4-real-8", report)
        self.assertEqual(self.check("--verbose mixed.f", 1).count("sizes must agree"), 120)
        program, = json.loads(self.check("--json mixed.f", 1))["programs"]
        self.assertEqual(len(program["faults"]), 120)
        self.check("--fflags=-freal-4-real-8 mixed.f")


class Companions(InScratchFolder):
    def test_each_library(self):
        for text, flag, library in [
                (QUADRATURE + INTEGRAND, "", "knotwork_all"),
                (QUADRATURE + INTEGRAND, "-fdefault-integer-8", "knotwork64_all"),
                (re.sub(r"(?<=\d)D", "E", QUADRATURE + INTEGRAND).replace(
                    "DOUBLE PRECISION", "REAL"), "", "knotwork_single_all")]:
            write({"p.f": text})
            report = self.check(f"--fflags={flag} p.f")
            self.assertRegex(report, rf"(?s)p.f +ready\n.* -l{library}\n")
            self.follow(report, f"gfortran {flag} p.f")

    def test_from_c(self):
        write({"c.c": '#include <nag.h>\n#include <nagf16.h>\n#include <knotwork.h>\n'
                      'int main(void) {\n'
                      '  double x[2] = {1, 7.5}, r; Integer k;\n  knotwork_set_threads(1);\n'
                      '  nag_dmax_val(2, x, 1, &k, &r, NAGERR_DEFAULT);\n'
                      '  printf("%.1f\\n", r);\n}\n'})
        self.follow(self.check("c.c"), "gcc c.c")

    def test_callbacks_and_results(self):
        for sound, unsound, complaint in [
                ("DOUBLE PRECISION FUNCTION", "FUNCTION",
                 "f in f.f, passed to d01ajf, returns REAL*4"),
                ("      DOUBLE PRECISION X\n", "", "takes X as REAL*4, but that must be REAL*8"),
                ("F(X)", "F(X, Y)", "has 2 arguments, but is called with 1"),
                (INTEGRAND, subroutine("F(X)"), "must be a function"),
                ("      EXTERNAL F\n", "", "must be a procedure that is declared EXTERNAL"),
                (", S15ADF\n", "\n", "the result of s15adf is REAL*4"),
                ("(0D0, IFAIL)", "(0D0)", "s15adf takes 2 arguments, but is given 1")]:
            write({"p.f": QUADRATURE.replace(sound, unsound),
                   "f.f": INTEGRAND.replace(sound, unsound)})
            self.assertIn(complaint, self.check(".", 1))

    def test_callbacks_in_modules_and_through_dummies(self):
        write({"m.f90": "module m\ncontains\nfunction g(x) result(y)\nreal(8) y\ny = x\nend\nend\n",
               "p.f": "      USE M\n" + QUADRATURE.replace("(F,", "(G,")})
        self.assertIn("g in m.f90, passed to d01ajf, takes X as REAL*4", self.check(".", 1))
        write({"p.f": "      SUBROUTINE OUTER(F)\n" + QUADRATURE + subroutine("F")})
        self.assertRegex(self.check("p.f"), r"ready\? +\(callbacks unchecked\)")

    def test_forwarders(self):
        write({"src/p.f90": FORWARDED})
        for stubs, flag, output in [("s.f", "-fno-openmp", ""), ("s.c", "-fopenmp", " 3 1\n"),
                                    ("src/s.f90", "-fopenmp", " 3 1\n")]:
            report = self.check(f"--fflags='-DX {flag}' --stubs {stubs} src", 1)
            self.assertIn("working forwarders for f07adf", report)
            self.follow(report, f"gfortran {flag} src/p.f90", " 7.5 4.0 1 3 1 0\n" + output)
        written = Path("src/s.f90").read_text()
        self.assertIn("Missing:  none", self.check("--stubs src/s.f90 src"))
        self.assertEqual(Path("src/s.f90").read_text(), written)


class Surroundings(InScratchFolder):
    def test_other_compilers(self):
        write({"m.f": MODERN, "s.f": SINGLE, "ifx": "#!/bin/sh\nexit 1\n",
               "fc": "#!/bin/sh\necho flang-new version 19.1.7\n"})
        for compiler in "./ifx", "./fc":
            report = " ".join(self.check(".", 0, f"FC={compiler}").split())
            self.assertIn(f"knotwork-setup --fc {compiler} FOLDER", report)
            self.assertIn("-lknotwork_single", report)
            self.assertNotIn("Compile with", report)
            self.assertNotIn("scanned", report)

    def test_another_nm(self):
        write({"p.f": calling("ONE"), "a.f": subroutine("ONE"),
               "b.f": subroutine("TWO", "CALL D01FCF"),
               "llvm": '#!/bin/sh\ncase " $* " in *" -- "*) exit 1; esac\ntouch "$0.ran"\n'
                       'nm "$@" | sed "s/.*\\[\\(.*\\)\\]:/\\1:/"\n'})
        self.shell("gfortran -c *.f && ar rc own.a a.o b.o")
        self.assertEqual(self.check("p.o own.a", 0, "NM=./llvm"), self.check("p.o own.a"))
        self.assertTrue(Path("llvm.ran").exists())
        self.assertIn("NM names absent", self.check("p.o", 2, "NM=absent"))

    def test_signals(self):
        self.assert_signals_end_it(lambda process: process)

    def test_signals_that_another_thread_takes(self):
        def another_thread(process):  # Linux tries first the thread whose number kill is given
            time.sleep(0.5)  # by when the main thread waits
            return min({int(name) for name in os.listdir(f"/proc/{process}/task")} - {process})
        self.assert_signals_end_it(another_thread)

    def assert_signals_end_it(self, receiver_in):
        write({"p.f": FORTRAN, "slow": '#!/bin/sh\n[ "$1" = --version ] && exit\n'
                                       'exec 3>"$0.pipe"\nsleep 90\n'})
        os.mkdir("scratch")
        os.mkfifo("slow.pipe")
        environment = dict(os.environ, FC="./slow", TMPDIR=os.path.abspath("scratch"))
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            with subprocess.Popen([f"{K}/bin/knotwork-check", "--timeout", "600", "p.f"],
                                  env=environment, stderr=subprocess.PIPE,
                                  preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)
                                  ) as checker:
                with open("slow.pipe") as pipe:  # which stays open while the compiler lives
                    os.kill(receiver_in(checker.pid), number)
                    self.assertEqual(checker.wait(30), 128 + number)
                    self.assertTrue(select.select([pipe], [], [], 30)[0])
                self.assertEqual(checker.stderr.read(), b"")
            self.assertEqual(os.listdir("scratch"), [])

    def test_a_closed_pipe_and_a_full_disk(self):
        write({"p.f": FORTRAN, "full": "#!/bin/sh\necho No space left on device\nexit 1\n"})
        os.mkdir("scratch")
        reader, writer = os.pipe()
        os.close(reader)
        result = subprocess.run([f"{K}/bin/knotwork-check", "p.f"], stdout=writer, check=False,
                                stderr=subprocess.PIPE, env=dict(os.environ, TMPDIR="scratch"))
        os.close(writer)
        self.assertEqual((result.returncode, result.stderr), (141, b""))
        for arguments, environment in ("p.f >/dev/full", ""), ("p.f", "FC=./full"):
            self.assertRegex(self.check(arguments, 2, f"TMPDIR=scratch {environment}"),
                             r"^knotwork-check: .*No space left on device.*\n$")
        self.assertEqual(os.listdir("scratch"), [])

    def test_the_lint_for_old_python_refuses_what_came_later(self):
        lines = ["(a := 1)", "a.removeprefix('b')", "run(a, text=True)", "import dataclasses",
                 "a: list[int] = []", "def f(a: int | None): pass", "shlex.join(a)"]
        write({f"{i}.py": line + "\n" for i, line in enumerate(lines)})
        output = self.shell(f"{TOP}/scripts/python/check_old_python.py *.py", 1)
        self.assertEqual(len(set(re.findall(r"(?m)^\d.py", output))), len(lines))


if __name__ == "__main__":
    if sys.argv[1:]:
        unittest.main()
    with ThreadPoolExecutor(min(4, os.cpu_count())) as pool:  # each test changes its folder
        names = [f"{group.__name__}.{name}" for group in InScratchFolder.__subclasses__()
                 for name in unittest.defaultTestLoader.getTestCaseNames(group)]
        failures = [result.stderr for result in pool.map(
            lambda name: subprocess.run([sys.executable, __file__, name], capture_output=True,
                                        text=True, check=False), names) if result.returncode]
    print(f"{len(names) - len(failures)} of {len(names)} passed")
    sys.exit("".join(failures) or None)
