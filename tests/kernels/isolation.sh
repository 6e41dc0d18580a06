#!/usr/bin/env bash
# isolation.sh ARCHIVE
# A kernel object may share no code with the rest: the linker could keep its AVX-512 copy of an
# inline function, and run that on a processor without AVX-512.
set -euo pipefail
symbols=$(nm --print-file-name --defined-only --extern-only --demangle "$1" | grep 'kernel_set\.cpp')
grep -q 'baseline::kernel_set' <<<"$symbols"
! grep -v -E 'knotwork::kernels::(baseline|avx2|avx512)::' <<<"$symbols"
