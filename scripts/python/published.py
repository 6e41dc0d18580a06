"""Reads the files of tests/published."""

import re
from pathlib import Path

import numpy as np

from fortran import Reals


def example(routine: str) -> dict[str, Reals]:
    text = (Path(__file__).parents[2] / "tests" / "published" / f"{routine}.txt").read_text()
    records = (record.split() for record in re.split(r"\n(?=\S)", re.sub("#.*", "", text)))
    return {words[0]: np.array(words[1:], float) for words in records if words}
