"""What one core of this machine can do at best, to set the timings against."""

from pathlib import Path

import numpy as np

from harness import best_time, native


def limits() -> None:
    for feature, lanes in (("avx2", 4), ("avx512f", 8)):
        if feature in Path("/proc/cpuinfo").read_text():
            seconds = min(best_time(native(f"multiply_adds_{lanes}", 10**7)) for _ in range(10))
            print(f"Arithmetic with {feature}: {24e7 * lanes / seconds / 1e9:.0f} Gflop/s")
    for megabytes in (32, 320):
        source = np.ones(megabytes * 10**6 // 8)
        target = source.copy()
        seconds = min(best_time(lambda: np.copyto(target, source)) for _ in range(10))
        print(f"Copying {megabytes} MB: {2e-3 * megabytes / seconds:.0f} GB/s, read and written")
