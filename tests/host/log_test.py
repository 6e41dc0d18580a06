"""log_test.py FOLDER: KNOTWORK_LOG, as whole programs meet it. The folder has the libraries."""

import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

LIBRARIES = Path(sys.argv.pop(1)).resolve()
TESTS = Path(__file__).parents[1]
FIRST = r"knotwork\[\d+\] Knotwork [\d.]+, libknotwork\w*, (baseline|avx2|avx512), \d+ threads?"
FIT = r"knotwork\[\d+\] e01baf m=4 -> ifail=0 in [\d.e-]+ ms"
ERROR = r"knotwork\[\d+\] e02bbf error, ifail=1: X = 9, but it must lie in the domain, from 0 to 3."


class Log(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.folder.chmod(0o777)
        cls.build("client", "gcc", TESTS / "host/logged.c", f"-I{TESTS.parent}/include", "-pthread",
                  LIBRARIES / "libknotwork.a", "-lstdc++", "-lgfortran", "-lm")

    @classmethod
    def build(cls, name, *command):
        subprocess.run([*command, "-o", name], cwd=cls.folder, check=True)

    def setUp(self):
        self.file = self.folder / "log"
        self.file.unlink(missing_ok=True)

    def run_client(self, log, *words, program="./client", variables=(), **options):
        result = subprocess.run([program, *words], cwd=self.folder, text=True, timeout=60,
                                check=False, env={"KNOTWORK_LOG": log, **dict(variables)},
                                **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options})
        if program == "./client":
            self.assertEqual((result.returncode, result.stdout), (0, "done\n"))
        return result.stderr

    def expect(self, text, *patterns):
        self.assertRegex(text, "\\A" + "".join(f"{pattern}\n" for pattern in patterns) + "\\Z")

    def test_off(self):
        for value in "", "0":
            self.assertEqual(self.run_client(value, "fit", "fail"), "")
        self.assertFalse((self.folder / "0").exists())

    def test_fits_and_silent_failures_are_logged_and_values_are_not(self):
        self.expect(self.run_client("1", "fit", "value", "fail"), FIRST, FIT, ERROR)

    def test_a_program_that_makes_no_call_still_shows_the_library(self):
        self.expect(self.run_client("1"), r"knotwork\[\d+\] Knotwork .*made no fit.*")

    def test_a_file_is_appended_to_wherever_the_program_goes(self):
        for _ in range(2):
            self.assertEqual(self.run_client("log", "fit", "leave", "fit"), "")
        self.expect(self.file.read_text(), *[FIRST, FIT, FIT] * 2)

    def test_repeats_are_limited_and_counted(self):
        left_out = [rf".* e02bbf: {count} more with code 1 left out {when}" for count, when in
                    ((1, "so far"), (10, "so far"), (100, "so far"), (240, "in all"))]
        self.expect(self.run_client("1", "fit", *["fail"] * 250), FIRST, FIT, *[ERROR] * 10,
                    *left_out)

    def test_lines_are_whole_under_threads_and_forks(self):
        self.run_client("log", "fit", "crowd")
        lines = self.file.read_text().splitlines()
        firsts = [line for line in lines if re.fullmatch(FIRST, line)]
        self.assertEqual(sum(bool(re.fullmatch(FIT, line)) for line in lines), 1 + 4 * 4 * 300)
        self.assertEqual((len(lines), len(set(firsts))), (4 + 1 + 4 * 4 * 300, 4))
        for first in firsts:
            self.assertEqual(next(a for a in lines if a.split()[0] == first.split()[0]), first)

    def test_a_log_that_cannot_be_written_harms_nothing(self):
        os.mkfifo(self.file)
        for name in "log", "/dev/full", "no/such/folder", ".", "x" * 5000:
            self.expect(self.run_client(name, "fit", "fail"), "knotwork: .* cannot be written.")
        self.file.unlink()
        self.run_client("log", "fit", "fit",
                        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)))
        reader, writer = os.pipe()
        os.close(reader)
        self.run_client("1", "fit", "fail", stderr=writer)
        os.close(writer)

    def test_a_set_user_id_program_ignores_the_variable(self):
        if os.geteuid() != 0 or os.statvfs(self.folder).f_flag & os.ST_NOSUID:
            self.skipTest("Only root can make one, and not on every disk.")
        program = Path(shutil.copy(self.folder / "client", self.folder / "privileged"))
        shutil.chown(program, "nobody")
        program.chmod(0o4755)
        if "NoNewPrivs:\t1" in Path("/proc/self/status").read_text():
            self.skipTest("This process may not gain privileges.")
        self.assertEqual(self.run_client("1", "fit", program=program), "")

    def test_the_first_line_says_when_the_safeguards_are_off(self):
        for word in "0", "off", "no", "false":
            text = self.run_client("1", "fit", variables={"KNOTWORK_SAFEGUARDS": word})
            self.expect(text, FIRST + ", published methods only", FIT)

    def test_fortran_clients(self):
        for source, library, wanted in (
                ("real4.f", "knotwork_single", r"libknotwork_single,[^$]* e0\w+f .* -> ifail=0"),
                ("starlink.f", "knotwork", r"pda8_surfit iopt=.* -> ier=-?\d+ nx=\d+"),
                ("messages.f", "knotwork", r" e0\w+f error, ifail=\d+: .*\n\Z")):
            self.build("legacy", "gfortran", "-w", TESTS / "legacy" / source, f"-L{LIBRARIES}",
                       f"-Wl,-rpath,{LIBRARIES}", f"-l{library}")
            self.run_client("log", program="./legacy")
            self.assertRegex(self.file.read_text(), wanted)


if __name__ == "__main__":
    unittest.main()
