"""Runs the benchmarks named on the command line, or all those that have a peer."""

import sys

import bicubic
import checker
import curves
import harness
import limits
import one_point
import package
import polynomials
import release
import scale
import scattered
import single
import smoothing
import solvers
import special
import threads
import two_stage

JOBS = [
    curves.curve_fits, curves.curve_values, polynomials.polynomials, bicubic.least_squares,
    bicubic.masked, bicubic.interpolation, bicubic.evaluation, one_point.one_point,
    smoothing.scattered, smoothing.gridded, smoothing.small, smoothing.thin, two_stage.two_stage,
    two_stage.smoother, two_stage.growth, two_stage.corridor, single.single_fits,
    single.single_values, scattered.triangulation, scattered.triangle_values, scattered.shepard,
    solvers.solvers, special.special, package.python_fits, package.python_overhead
]


def main(names: list[str]) -> None:
    jobs = {
        job.__name__: job
        for job in [*JOBS, release.release, threads.threads, scale.scale, limits.limits,
                    checker.checker]
    }
    if not set(names) <= set(jobs):
        raise SystemExit(f"usage: scripts/bench [{' | '.join(jobs)}]...")
    chosen = [jobs[name] for name in names] or JOBS
    if chosen[0] in [*JOBS, release.release]:
        harness.heading()
    for job in chosen:
        job()


if __name__ == "__main__":
    main(sys.argv[1:])
