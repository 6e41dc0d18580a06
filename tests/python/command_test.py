"""The command `knotwork fit`, on files as people save them, and on damaged ones."""

import contextlib
import io
import os
import re
import tempfile
import unittest
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

from jobs import franke
from knotwork import nag
from knotwork.command import Refusal, rows
from knotwork.command.main import main
from knotwork.command.table import read_table

RNG = np.random.default_rng(3)
PLAIN = "east,north,höhe\n1.5,-2.25,10\n2.5,3,1200.5\n4,0.5,-7\n"
NUMBERS = [[1.5, 2.5, 4], [-2.25, 3, 0.5], [10, 1200.5, -7]]
GERMAN = PLAIN.replace(",", ";").replace(".", ",")


def table_text(*columns, header="x,y,z"):
    return "\n".join([header, *(",".join(f"{v:.9g}" for v in row) for row in zip(*columns))])


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def save(self, content):
        Path("in.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return "in.csv"

    def fit(self, content, *options):
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            status = main(["fit", self.save(content), "--out", "out.csv", *options])
        return status, printed.getvalue()

    def grid(self):
        return np.loadtxt("out.csv", delimiter=",", skiprows=1).T


class Reading(Case):
    def test_forms_of_one_table(self):
        head, body = PLAIN.split("\n", 1)
        for content in (
                *(PLAIN.replace(",", separator) for separator in (";", "\t", "|", "   ", ", ")),
                GERMAN, GERMAN.replace(";", " "), GERMAN.replace("1200", "1.200"),
                "sep=;\n" + GERMAN,
                *(PLAIN.encode(code) for code in ("cp1252", "utf-8-sig", "utf-16", "utf-16-le")),
                PLAIN.replace("\n", "\r\n"), PLAIN.replace("\n", "\r"), PLAIN.replace("\n", ",,\n"),
                "Survey 12, 2024\n\n" + PLAIN, "Survey,,\n,,\n" + PLAIN, "# " + PLAIN,
                f"{head}\nm,m,ft\n{body}", PLAIN + "\n# end\n5,6,\n7,NA,8\nMeasured in May\n",
                re.sub("[^,\n]+", r'"\g<0>"', PLAIN).replace("1200", "1,200"),
                PLAIN.replace("-", "\u2212").replace("1200.5", "1.2005D+03"),
                f"site,{head}\n" + re.sub("(?m)^(?=.)", '"A, B",', body) + "Total,8,1.25,1203.5",
                f",{head}\n" + "".join(f"{k},{row}\n" for k, row in enumerate(body.split()))):
            with self.subTest(content):
                table = read_table(self.save(content))
                assert_array_equal(table.columns, NUMBERS)
                self.assertEqual(table.names, ["east", "north", "höhe"])
        assert_array_equal(read_table(self.save(body)).columns, NUMBERS)
        assert_array_equal(read_table(self.save(PLAIN), ["Höhe", "1"]).columns, NUMBERS[::-2])

    def test_skipped_rows_are_counted(self):
        self.assertEqual(read_table(self.save(PLAIN + "\n# a\n1,,3\n2,nan,3\nend")).skipped,
                         {"blank": [5], "commented": [6], "with a value missing": [7, 8],
                          "without numbers": [9]})

    def test_doubt_names_the_line_and_the_cause(self):
        for content, pattern in {"x;y\n1;2\n2;1,234\n": "line 3.*--decimal",
                                 GERMAN + "1;2.5;3": "line 5.*decimal mark",
                                 PLAIN + "1,2,<3": "line 5.*not a number",
                                 "x,y,z\n1 m,2,3\n4 m,5,6": "line 2.*not a number",
                                 PLAIN + "1,2,3,5": "line 5 has 4 cells",
                                 PLAIN + '1,2,"3\n4,5,6\n7,8,9"': "line 5.*never closed",
                                 PLAIN + "1,2,inf": "line 5.*beyond",
                                 "x,y\n1,5,2,5\n2,5,3,5": "line 1 names 2 columns",
                                 "1,2,3,4\n5,6,7,8": "--columns", "PK\3\4": "not a text"}.items():
            self.assertRaisesRegex(Refusal, pattern, read_table, self.save(content))

    def test_a_huge_file_is_refused_unread(self):
        os.truncate(self.save(PLAIN), rows.MOST_BYTES + 1)
        self.assertRaisesRegex(Refusal, "limit of 250 MB", read_table, "in.csv")


class Fitting(Case):
    def test_a_round_survey_gets_no_corners(self):
        x, y = RNG.random((2, 900))
        x, y = (at[np.hypot(x - 0.5, y - 0.5) < 0.5] for at in (x, y))
        z = franke(x, y) + 0.01 * RNG.normal(size=len(x))
        status, printed = self.fit(table_text(x, y, z, header="=1+1,$y^$,z"), "--plot", "fit.png")
        self.assertEqual((status, "tracks" in printed), (0, False))
        u, v, values = self.grid()
        radius = np.hypot(u - 0.5, v - 0.5)
        self.assertTrue(np.isnan(values[radius > 0.55]).all())
        assert_allclose(values[radius < 0.45], franke(u, v)[radius < 0.45], atol=0.04)
        self.assertTrue(Path("out.csv").read_text().startswith("'=1+1,$y^$,z\n"))
        self.assertTrue(Path("fit.png").read_bytes().startswith(b"\x89PNG"))

    def test_tracks_are_held_out_in_runs_and_bridged(self):
        x, y = np.tile(np.linspace(0, 1, 300), 12), np.repeat(np.linspace(0, 1, 12), 300)
        _, printed = self.fit(table_text(x, y, franke(x, y)), "--method", "triangles", "--grid=30")
        self.assertIn("whole runs", printed)
        # Single points held out would be met to 1e-5 by their neighbours.
        self.assertGreater(float(re.search(r"triangles +(\S+)", printed)[1]), 1e-3)
        u, v, values = self.grid()
        assert_allclose(values, franke(u, v), atol=0.06)

    def test_nothing_wild_is_written_beside_one_track_or_a_remote_point(self):
        t, (x, y) = np.linspace(0, 1, 200), RNG.random((2, 300))
        for x, y in ((t, 0.5 + 0.4 * np.sin(7 * t)), (np.append(x, 30), np.append(y, 25))):
            z = np.sin(3 * x) * np.cos(2 * y) + 0.02 * RNG.normal(size=len(x))
            self.assertEqual(self.fit(table_text(x, y, z))[0], 0)
            u, v, values = self.grid()
            self.assertLess(np.nanmax(np.abs(values)), 1.6)
            self.assertTrue(np.isnan(values[(u > 3) & (u < 28)]).all())

    def test_the_printed_call_repeats_the_fit(self):
        x = np.linspace(0, 1, 201)
        y, w = np.round(np.sin(9 * x) + 0.1 * RNG.normal(size=201), 4), 1 + np.arange(201) % 3
        _, printed = self.fit(table_text(x, y, w, header="x,y,w"), "--weights", "w")
        s, nest = re.search(r"S = (\S+) and NEST = (\d+)", " ".join(printed.split())).groups()
        fit = nag.e02bef(start="C", x=np.round(x, 3), y=y, w=w, s=float(s), nest=int(nest))
        assert_allclose([nag.e02bbf(fit.n, fit.lamda, fit.c, at).s for at in self.grid()[0]],
                        self.grid()[1], atol=1e-12)

    def test_a_failure_leaves_every_file_as_it_was(self):
        Path("out.csv").write_text("old")
        os.symlink("in.csv", "link.png")
        for options in (["--out", "in.csv"], ["--plot", "link.png"], ["--plot", "no/fit.png"],
                        ["--plot", "fit.png", "--method", "shepard"]):
            self.assertEqual(self.fit(PLAIN, *options)[0], 1)
            self.assertEqual(sorted(os.listdir()), ["in.csv", "link.png", "out.csv"])
            self.assertEqual([Path(name).read_text("utf-8") for name in ("in.csv", "out.csv")],
                             [PLAIN, "old"])

    def test_damaged_files_end_in_a_fit_or_a_message(self):
        pieces = [b"", b",", b";", b"\n", b'"', b"\0", b"\xff", b"e99", b"e999", b"-", b"#", b" ",
                  b"nan", b"\r", b"\t", b".", b"0" * 500]
        statuses = []
        for seed in range(300):
            rng = np.random.default_rng(seed)
            header = "x,y,z" if seed % 3 else "x,y"
            columns = rng.random((header.count(",") + 1, rng.choice([1, 3, 5, 18]))).round(seed % 4)
            content = bytearray(table_text(*columns, header=header).encode())
            for at in rng.integers(len(content), size=rng.integers(4)):
                content[at:at + rng.choice([0, 1, 9])] = pieces[rng.integers(len(pieces))]
            with self.subTest(seed):
                status, printed = self.fit(bytes(content), "--grid", "5")
                statuses.append(status)
                self.assertEqual(os.path.exists("out.csv"), status == 0)
                self.assertEqual("knotwork: " in printed, status == 1)
                Path("out.csv").unlink(missing_ok=True)
        self.assertGreater(min(statuses.count(0), statuses.count(1)), 30)


if __name__ == "__main__":
    unittest.main()
