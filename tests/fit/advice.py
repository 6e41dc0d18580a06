"""Tries the advice of doc/smoothing.md. The argument is the example program choose_s."""

import re
import subprocess
import sys
import unittest

import numpy as np
from scipy import interpolate

import jobs

CHOOSE_S = sys.argv.pop(1)


def chosen(*columns):
    text = "".join(" ".join(map(str, row)) + "\n" for row in zip(*columns))
    output = subprocess.run([CHOOSE_S], input=text, text=True, check=True, capture_output=True)
    return float(re.search(r"S = *(\S+),", output.stdout)[1])


def rms(errors):
    return np.mean(errors**2) ** 0.5


def peaks(x, y):
    return (100 + 40 * np.exp(-((x - 0.3) ** 2 + (y - 0.4) ** 2) / 0.02)
            + 25 * np.exp(-((x - 0.7) ** 2 + (y - 0.6) ** 2) / 0.005))


def disc(rng):
    x, y = rng.random((2, 2550))
    x, y = (a[np.hypot(x - 0.5, y - 0.5) < 0.5] for a in (x, y))
    return x, y, peaks(x, y) + rng.standard_normal(len(x))


class Advice(unittest.TestCase):
    def test_holding_out_points_of_a_curve(self):
        for rng in map(np.random.default_rng, range(4)):
            x = np.sort(rng.random(1000))
            y = peaks(x, 0.5) + rng.standard_normal(1000)
            fit = jobs.e02bef(x, y, np.ones(1000), chosen(x[::-1], y[::-1]), 1004)()
            values = interpolate.splev(x, (*jobs.smoothed_curve_of(fit), 3))
            self.assertLess(rms(values - peaks(x, 0.5)), 0.25)

    def test_holding_out_points_of_a_disc_whose_corners_are_wild(self):
        highest = 0
        for rng in map(np.random.default_rng, range(3)):
            x, y, f = disc(rng)
            fit = jobs.e02ddf(x, y, f, np.ones(len(f)), chosen(x, y, f), 36, 36)()
            spline = jobs.spline_of(fit)
            self.assertLess(rms(jobs.e02def(spline, x, y)()["ff"] - peaks(x, y)), 0.4)
            corners = jobs.e02dff(spline, spline[0][[0, -1]], spline[1][[0, -1]])()["ff"]
            highest = max(highest, np.abs(corners).max())
        self.assertGreater(highest, 1000)

    def test_the_useful_targets_are_few(self):
        x, y, f = disc(np.random.default_rng(0))
        for share, lowest, highest in (1, 0, 0.5), (2, 0.9, 1.3):
            fit = jobs.e02ddf(x, y, f, np.ones(len(f)), 1.0 * share * len(f), 36, 36)()
            values = jobs.e02def(jobs.spline_of(fit), x, y)()["ff"]
            self.assertTrue(lowest < rms(values - peaks(x, y)) < highest)
        fit = jobs.e02ddf(x, y, f, np.ones(len(f)), len(f) / 2, 36, 36)()
        self.assertNotEqual(fit["ifail"], 0)


if __name__ == "__main__":
    unittest.main()
