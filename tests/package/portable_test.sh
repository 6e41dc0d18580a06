#!/usr/bin/env bash
# portable_test.sh TARBALL TOOLS...
# Unpacks the portable tarball, and links and runs clients with the compilers in each conda folder.
set -Eeuo pipefail
here=$(dirname "$(realpath "$0")")
legacy=$here/../legacy
tarball=$(realpath "$1")
mapfile -t toolsets < <(realpath "${@:2}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "Failed at line $LINENO: $BASH_COMMAND"' ERR
cd "$scratch"
mkdir unpacked
tar -xzf "$tarball" -C unpacked
mv unpacked/* K
rmdir unpacked
K=$scratch/K

prints() { diff <(echo "$1") <("${@:2}" || echo "exit status $?"); }
lacks() { if grep -E "$1"; then false; fi; }
as_expected() { "$legacy/run_client.sh" a.out "$legacy/$1.txt"; }

echo "What the libraries and the self-test need"
for file in "$K"/lib/libknotwork*.so "$K"/bin/knotwork-selftest*; do
  readelf -d "$file" | lacks 'libstdc\+\+|(RPATH|RUNPATH).*\[[^$]'
  readelf -V "$file" | lacks 'GLIBC_2\.(1[89]|[2-9][0-9])|GFORTRAN_(9|1)|GCC_([5-9]|1[0-9])\.'
done
nm -D --defined-only "$K"/lib/libknotwork*.so | lacks ' _'
nm --extern-only "$K"/lib/libknotwork*.a | lacks ' (_Z|__cxa_(begin|throw)|__gxx)'
"$K/bin/knotwork-selftest" | tail -n 1

for tools in "${toolsets[@]}"; do
  tool() { "$tools/bin/x86_64-conda-linux-gnu-$1" -Wl,-rpath-link,"$tools/lib" "${@:2}"; }
  echo "GCC $(tool gcc -dumpfullversion)"
  for form in a so; do
    for width in lp64:4:-O0 ilp64:8:-fdefault-integer-8; do
      IFS=: read -r kind bytes flag <<<"$width"
      root=$K/lib/knotwork/$kind
      link=("$root/libnag_nag.$form" "-Wl,-rpath,$root")
      tool gfortran "$flag" -I"$root/nag_interface_blocks" "$here/modern.f90" "${link[@]}"
      prints "7.500 1 $bytes" ./a.out
      # The manual gives that flag for an old handler, since C23 is now the default.
      tool gcc -std=gnu17 -I"$root/include" "$here/old_style.c" "${link[@]}"
      prints "7.500 1 $bytes" ./a.out
      for runtime in -O2 -static-libstdc++; do
        tool g++ -std=c++11 $runtime -I"$root/include" "$here/own_runtime.cpp" "${link[@]}"
        prints "caught from the monitor, out of memory reported, own new 1" ./a.out
      done
    done
    for client in lp64/messages lp64/own_support lp64/inside_write single/real4; do
      root=$K/lib/knotwork/${client%/*}
      tool gfortran -std=legacy "$legacy/${client#*/}.f" "$root/libnag.$form" -Wl,-rpath,"$root"
      as_expected "${client#*/}"
    done
  done
  root=$K/lib/knotwork/lp64
  tool gcc "$here/../host/thread_ends.c" -pthread -std=gnu11 "$root/libnag.a"
  OMP_NUM_THREADS=2 prints $'right\nright' timeout -s KILL 20 ./a.out
  if [[ -f $(tool gfortran -print-file-name=libquadmath.a) ]]; then
    tool gfortran -static "$legacy/messages.f" "$root/libnag.a"
    as_expected messages
  else
    echo "This compiler has no libquadmath.a, so it can link no Fortran program with -static."
  fi
  printf '      REAL*8 FUNCTION X02AJF()\n      X02AJF = 0.5\n      END\n' >own.f
  printf "      REAL*8 X02AJF, X02ALF\n      PRINT '(F3.1,L2)', X02AJF(), X02ALF().GT.1\n      END\n" >main.f
  tool gfortran main.f own.f "$root/libnag.a"
  prints "0.5 T" ./a.out
done
