"""The time that knotwork-check takes over a large tree."""

import json
import os
import subprocess
import tempfile
import time
from pathlib import Path

import random_programs


def checker() -> None:
    build = Path(os.environ["KNOTWORK_LIBRARY"]).parents[1]
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["cmake", "--install", build, "--prefix", scratch], check=True,
                       stdout=subprocess.DEVNULL)
        tree = Path(scratch, "tree")
        random_programs.write(tree, seed=1, free_form=False, programs=40, files=960, statements=80)
        lines = sum(path.read_text().count("\n") for path in tree.iterdir())
        start = time.perf_counter()
        report = subprocess.run([f"{scratch}/bin/knotwork-check", "--json", tree], check=False,
                                text=True, stdout=subprocess.PIPE).stdout
        seconds = time.perf_counter() - start
    if len(json.loads(report)["programs"]) != 40 or "only scanned" in report:
        raise SystemExit(report)
    print(f"knotwork-check: 1,000 files, {lines:,} lines, {seconds:.0f} s")
