"""The solvers of linear equations, beside SciPy's linprog on the dual problems."""

import numpy as np
from scipy.optimize import linprog

import jobs
from fortran import Call, Reals
from harness import Job, agree, race, report


def system(m: int) -> tuple[Reals, Reals]:
    rng = np.random.default_rng(1)
    a = rng.normal(size=(m, 10))
    return a, a @ rng.normal(size=10) + rng.normal(size=m)


def afresh(call: Call) -> Job:
    """Each call overwrites b."""
    b = call["b"].copy()

    def job() -> None:
        call["b"] = b
        call()
    return job


def solvers() -> None:
    (a, b), large = system(10_000), system(1_000_000)
    both = np.vstack([np.hstack([a.T, -a.T]), np.ones(2 * len(b))])

    def least_sum() -> Reals:
        return np.array(-linprog(-b, A_eq=a.T, b_eq=np.zeros(10), bounds=(-1, 1)).fun)

    def least_largest() -> Reals:
        return np.array(-linprog(np.r_[-b, b], A_eq=both, b_eq=np.eye(11)[10]).fun)

    for solver, norm, peer, target in ((jobs.e02gaf, "resid", least_sum, 5),
                                       (jobs.e02gcf, "resmax", least_largest, 20)):
        fit = solver(a, b)
        job = afresh(fit)
        report(f"`{solver.__name__}`, 10,000 equations in 10 unknowns", "HiGHS", race(job, peer),
               target, agree(fit[norm] / peer(), np.array(1), 1e-8))
        report(f"`{solver.__name__}`, a million equations", "10,000",
               race(afresh(solver(*large)), job), 1 / 200, "")
