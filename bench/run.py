"""Runs the benchmarks named on the command line, or all of them."""

import sys

import bicubic
import harness
import smoothing
import two_stage

JOBS = [bicubic.least_squares, bicubic.masked, bicubic.interpolation, bicubic.evaluation,
        smoothing.scattered, smoothing.gridded, smoothing.small,
        two_stage.two_stage, two_stage.growth]


def main(names: list[str]) -> None:
    jobs = {job.__name__: job for job in JOBS}
    if not set(names) <= set(jobs):
        raise SystemExit(f"usage: scripts/bench [{' | '.join(jobs)}]...")
    harness.heading()
    for name in names or jobs:
        jobs[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
