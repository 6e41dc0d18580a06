"""What one core of this machine can do at best, to set the timings against."""

from pathlib import Path

import numpy as np

from harness import best_time, native


def limits() -> None:
    if "avx512f" in Path("/proc/cpuinfo").read_text():
        seconds = best_time(native("multiply_adds", 10**7))
        print(f"Arithmetic: {192e7 / seconds / 1e9:.0f} Gflop/s")
    for megabytes in (32, 320):
        source = np.ones(megabytes * 10**6 // 8)
        target = source.copy()
        seconds = best_time(lambda: np.copyto(target, source))
        print(f"Copying {megabytes} MB: {2e-3 * megabytes / seconds:.0f} GB/s, read and written")
