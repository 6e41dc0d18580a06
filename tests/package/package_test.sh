#!/usr/bin/env bash
# package_test.sh BUILD CHECK
# Installs the build outside the checkout, moves it, and runs one of the checks below as a user.
set -euo pipefail
build=$(realpath "$1")
here=$(dirname "$(realpath "$0")")
top=$here/../..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "Failed at line $LINENO: $BASH_COMMAND"' ERR
set -E
cd "$scratch"
# Each installation rewrites a list in the build folder, so they take turns.
flock "$build" cmake --install "$build" --prefix "$scratch/first" >/dev/null
mv first moved
prefix=$scratch/moved
declare -A bytes=([lp64]=4 [ilp64]=8) integer_flag=([lp64]=-O0 [ilp64]=-fdefault-integer-8)
declare -A library=([lp64]=knotwork [ilp64]=knotwork64)

prints() { diff <(echo "$1") <("${@:2}" || echo "exit status $?"); }
runs_at() { prints "7.500 1 ${bytes[$1]}" "${2:-./a.out}"; }
legacy() { "$top/tests/legacy/run_client.sh" a.out "$top/tests/legacy/$1.txt"; }

headers() {
  local header standard strict=(-Wall -Wextra -pedantic -Werror -fsyntax-only)
  for header in "$prefix"/include/knotwork/*.h; do
    printf '#include <%s>\ntypedef int filler;\n' "${header##*/}" >"${header##*/}.c"
  done
  for standard in c89 c99 c11 c17; do
    gcc -std=$standard -Wstrict-prototypes "${strict[@]}" -I"$prefix/include/knotwork" \
      ./*.c "$here/old_style.c"
  done
  # C23 has no type that takes a handler with const strings and one without. The manual's flag helps.
  strict+=(-I"$prefix/include/knotwork")
  gcc -std=c2x "${strict[@]}" ./*.c
  gcc -std=c2x "${strict[@]}" -Wno-incompatible-pointer-types "$here/old_style.c"
  unset 'strict[-1]'
  for standard in c++98 c++20; do
    g++ -x c++ -std=$standard "${strict[@]}" -I"$prefix/include/knotwork/ilp64" \
      ./*.c "$here/old_style.c" "$here/spellings.c"
  done
  gcc -I"$prefix/include/knotwork" "$here/spellings.c" && ./a.out
  g++ -I"$prefix/include/knotwork" "$here/spellings.c" && ./a.out
  gfortran -I"$prefix/include/knotwork" -fsyntax-only "$here/spellings.f90"
}

nag_names() {
  local width name root
  for width in lp64 ilp64; do
    root=$prefix/lib/knotwork/$width
    gcc -c -I"$root/include" "$here/old_style.c"
    gfortran -c "${integer_flag[$width]}" -I"$root/nag_interface_blocks" "$here/modern.f90"
    for name in nag nag_nag nag_mkl nag_acml nagsmp nagc nagc_nag nagc_mkl; do
      gcc old_style.o "$root/lib$name.a" -lm -lpthread
      runs_at $width
      gcc old_style.o -L"$root" -l$name
      LD_LIBRARY_PATH=$root runs_at $width
    done
    gfortran modern.o "$root"/lib/libnag_nag{_ad,}.a
    runs_at $width
    gfortran modern.o "$root/lib/libnag_nag.so.25"
    LD_LIBRARY_PATH=$root/lib runs_at $width
    g++ -std=c++98 -Wall -Werror -I"$root/include" "$here/references.cpp" "$root/libnag.a"
    prints "1.5 0.75 0.5 1 6.28" ./a.out
    gfortran modern.o -L"$root/lib" -Wl,-rpath,"$root/lib" -lnag_nag
    runs_at $width
    gcc -static old_style.o -L"$root" -lnagc_nag -lm -lpthread 2>/dev/null
    runs_at $width
    gfortran -static modern.o "$root/libnag_nag.a" 2>/dev/null
    runs_at $width
  done
  readelf -d "$prefix/lib/libknotwork.so" | grep -q 'SONAME.*libknotwork\.so\.1\]'
}

single_precision() {
  local name flags root=$prefix/lib/knotwork/single
  gfortran -c -std=legacy "$top/tests/legacy/real4.f"
  for name in nag nag_nag nag_mkl; do
    gfortran real4.o "$root/lib/lib$name.a"
    legacy real4
    gfortran real4.o -L"$root" -Wl,-rpath,"$root" -l$name
    legacy real4
  done
  read -ra flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig \
    pkg-config --static --cflags --libs knotwork_single)
  gfortran -static real4.o "${flags[@]}" 2>/dev/null
  legacy real4
  # The program's own constant wins.
  printf '      FUNCTION X02AJF()\n      X02AJF = 0.5\n      END\n' >own.f
  gfortran real4.o own.f "$root/libnag.a"
  grep -q "^  5.00000E-01" <(./a.out)
}

# mold looks for a linker script's files only along the library path.
linkers() {
  local linker root=$prefix/lib/knotwork/lp64
  gfortran -c "$top/tests/legacy/messages.f"
  for linker in bfd gold lld mold; do
    gfortran -fuse-ld=$linker messages.o -L"$root" "$root/libnag_nag.a"
    legacy messages
    gfortran -fuse-ld=$linker messages.o -L"$root" -Wl,-rpath,"$root" -lnag
    legacy messages
    [[ $linker == mold ]] || gfortran -fuse-ld=$linker messages.o "$root/libnag_nag.a"
  done
}

static_programs() {
  local client flags
  read -ra flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --static --cflags --libs knotwork)
  for client in messages inside_write; do
    gfortran -static "$top/tests/legacy/$client.f" "${flags[@]}" 2>/dev/null
    legacy $client
  done
  gcc -static "$top/tests/legacy/from_c.c" "${flags[@]}" 2>/dev/null
  legacy from_c
  printf '#include <nag.h>\nint main(void) { a00aaf_(); return 0; }\n' >banner.c
  gcc -static banner.c "${flags[@]}" 2>/dev/null
  grep -q Knotwork <(./a.out)
}

host_programs() {
  local compiler host=$top/tests/host root=$prefix/lib/knotwork/lp64 so=$prefix/lib/libknotwork.so
  unset OMP_NUM_THREADS KNOTWORK_NUM_THREADS
  if { readelf -d "$so" && cat "$root/libnag.a"; } | grep omp; then false; fi

  gfortran -fopenmp "$host/private_data.f90" "$root/libnag.a"
  OMP_NUM_THREADS=8 prints "8 threads kept their data" ./a.out
  for compiler in gcc clang; do
    $compiler -fopenmp "$host/own_openmp.c" "$root/libnag.a"
    OMP_NUM_THREADS=2 prints "1 3 5 threads, numbers 3, right 1" ./a.out
  done

  gcc -rdynamic "$host/plug_in.c"
  KNOTWORK_NUM_THREADS=3 OMP_NUM_THREADS=1 prints "3 threads" ./a.out "$so" count
  KNOTWORK_NUM_THREADS=none OMP_NUM_THREADS=4,2 prints "4 threads" ./a.out "$so" count
  prints "1 threads" taskset -c "$(taskset -cp $$ | grep -o '[0-9]*$')" ./a.out "$so" count
  export KNOTWORK_NUM_THREADS=2
  prints "1 threads" ./a.out "$so" unload
  prints "1 threads" ./a.out "$so" refused
  prints "2 threads" timeout 20 ./a.out "$so" stalled
  gcc -fopenmp "$host/plug_in.c"
  prints "2 threads" ./a.out "$so" fork_then_load
  prints "1 threads" ./a.out "$so" load_then_fork
}

host_threads() {
  local host=$top/tests/host link=("$prefix/lib/libknotwork.so" "-Wl,-rpath,$prefix/lib") last
  unset KNOTWORK_NUM_THREADS
  export OMP_NUM_THREADS=2
  gcc -pthread "$host/thread_ends.c" "${link[@]}"
  prints $'right\nright' timeout -s KILL 20 ./a.out
  grep -q "^6 calls finished" <(./a.out cancel)

  gcc -fopenmp "$host/places.c" "${link[@]}"
  last=$(taskset -cp $$ | grep -o '[0-9]*$')
  OMP_PROC_BIND=true prints "2 threads, $(env -u OMP_NUM_THREADS nproc) processors, 0 advised" ./a.out
  OMP_PLACES=cores prints "2 threads, 1 processors, 0 advised" taskset -c "$last" ./a.out
  OMP_THREAD_LIMIT=1 prints "1 threads, 1 processors, 0 advised" taskset -c "$last" ./a.out
}

static_runtime() {
  local linker units=$top/tests/host/units.f90 link=(-L"$prefix/lib" "-Wl,-rpath,$prefix/lib" -lknotwork)
  logs() { timeout 20 ./a.out 2>errors && prints "$1" grep -c ABNORMAL log.txt && test ! -e fort.20; }
  gfortran "$units" "${link[@]}"
  logs 1
  prints 2 grep -c ABNORMAL errors
  for linker in bfd gold lld; do
    gfortran -static-libgfortran -fuse-ld=$linker "$units" "${link[@]}"
    logs 1
    prints 2 grep -c ABNORMAL errors
    gfortran -static-libgfortran -fuse-ld=$linker "$top/tests/legacy/inside_write.f" "${link[@]}"
    legacy inside_write
  done
  gfortran -static-libgfortran "$units" "$prefix/lib/libknotwork.a" -lstdc++
  logs 1
  if readelf -d a.out | grep gfortran; then false; fi
}

beside_other_code() {
  local root=$prefix/lib/knotwork/lp64
  gfortran "$top/tests/legacy/own_support.f" "$root/libnag_nag.a"
  legacy own_support
  gfortran "$top/tests/legacy/messages.f" "$root/libnag_nag.a"
  legacy messages
  gfortran -shared -fPIC "$here/rest_of_nag.f" -o librest.so
  for ours in "$prefix"/lib/libknotwork.{a,so}; do
    gfortran "$here/needs_more.f" "$ours" -L. -lrest -lstdc++ -Wl,-rpath,"$root:$scratch"
    prints "3.0 4.0 T" ./a.out
  done
  # NAG's names bring the companions, and a program's own definition still wins.
  printf 'real(8) function s15adf()\ns15adf = 5\nend\n' >own.f90
  for ours in "$root"/libnag.{a,so}; do
    gfortran "$here/needs_more.f" "$ours" -L. -lrest -Wl,-rpath,"$root:$scratch"
    prints "1.0 4.0 T" ./a.out
    gfortran "$here/needs_more.f" own.f90 "$ours" -L. -lrest -Wl,-rpath,"$root:$scratch"
    prints "5.0 4.0 T" ./a.out
  done
}

pkg_config() {
  local width flags
  export PKG_CONFIG_PATH=$prefix/lib/pkgconfig LD_LIBRARY_PATH=$prefix/lib
  for width in lp64 ilp64; do
    read -ra flags < <(pkg-config --cflags --libs "${library[$width]}")
    g++ -x c++ "$here/old_style.c" "${flags[@]}"
    runs_at $width
    gfortran "${integer_flag[$width]}" "$here/modern.f90" "${flags[@]}"
    runs_at $width
    read -ra flags < <(pkg-config --static --cflags --libs "${library[$width]}_all")
    gcc -static "$here/old_style.c" "${flags[@]}" 2>/dev/null
    runs_at $width
  done
}

cmake_package() {
  cmake -S "$here/consumer" -B . -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
  cmake --build . >/dev/null
  runs_at lp64 ./modern
  runs_at lp64 ./narrow_static
  runs_at ilp64 ./wide
  mkdir old && cd old
  printf 'cmake_minimum_required(VERSION 3.20)\nproject(old NONE)\nfind_package(Knotwork 0.9 REQUIRED)\n' \
    >CMakeLists.txt
  grep -q 'compatible' <(cmake . -DCMAKE_PREFIX_PATH="$prefix" 2>&1)
  cp ../real4 a.out
  legacy real4
}

# As part of a project that has flags of its own, another library folder, and no xsimd installed.
fetch_content() {
  local xsimd boost
  boost=$(sed -n 's/^KNOTWORK_BOOST_DIR:PATH=//p' "$build/CMakeCache.txt")
  mkdir -p origin xsimd/include
  cp -r "$top"/{*.txt,*.md,checker,cmake,doc,examples,fortran_interface,include,packaging,setup,src} origin
  git -C origin init -q -b main
  git -C origin add .
  git -C origin -c user.name=Test -c user.email=test@example.org commit -qm Snapshot
  xsimd=$(sed -n 's/^KNOTWORK_XSIMD_DIR:PATH=//p' "$build/CMakeCache.txt")
  cp -r "$(find "$xsimd" -path '*/xsimd/xsimd.hpp' -printf %h -quit)" xsimd/include
  tar -czf xsimd.tar.gz xsimd

  cmake -S "$here/consumer" -B out -DKNOTWORK_URL="file://$scratch/origin" \
    -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG="-march=native -ffast-math" \
    -DCMAKE_Fortran_FLAGS=-fdefault-integer-8 -DCMAKE_INSTALL_LIBDIR=lib/deeper \
    -DKNOTWORK_JOIN_ENTRY_POINTS=ON \
    -DCMAKE_IGNORE_PATH="$xsimd" -DKNOTWORK_BOOST_DIR="$boost" \
    -DKNOTWORK_XSIMD_URL="$scratch/xsimd.tar.gz" >configured
  grep -q "xsimd is not installed" configured
  cmake --build out --parallel "$(nproc)" >/dev/null
  runs_at ilp64 out/wide

  cmake --install out --prefix other >/dev/null
  local flags root=other/lib/deeper/knotwork/lp64
  if nm other/lib/deeper/libknotwork.so | grep set_fast_math; then false; fi
  gfortran -I$root/nag_interface_blocks "$here/modern.f90" $root/lib/libnag_nag.a
  runs_at lp64
  read -ra flags < <(PKG_CONFIG_PATH=other/lib/deeper/pkgconfig pkg-config --cflags --libs knotwork)
  gcc "$here/old_style.c" "${flags[@]}"
  LD_LIBRARY_PATH=other/lib/deeper runs_at lp64
  other/bin/knotwork-check a.out | grep "Link with: -L$scratch/other/lib/deeper " >/dev/null
}

# The kernels must compile whatever processor the flags name.
processor_flags() {
  [[ $(uname -m) == x86_64 ]] || return 0
  local flags
  for flags in -march=sandybridge "-march=bdver2 -mavx2 -mfma4"; do
    cmake -S "$top" -B out -DBUILD_TESTING=OFF -DCMAKE_CXX_FLAGS="$flags" \
      -DCMAKE_CXX_FLAGS_RELEASE=-fsyntax-only >/dev/null
    cmake --build out --parallel "$(nproc)" --target knotwork_kernels_{baseline,avx2,avx512} >/dev/null
  done
}

named_xsimd() {
  mkdir -p source/include/xsimd
  if cmake -S "$top" -B out -DBUILD_TESTING=OFF -DKNOTWORK_XSIMD_DIR="$scratch/source" &>log; then
    false
  fi
  grep -q "KNOTWORK_XSIMD_DIR must name" <(tr -s ' \n' ' ' <log)
  touch source/include/xsimd/xsimd.hpp
  cmake -S "$top" -B out >/dev/null
  grep -q "isystem $scratch/source/include" out/compile_commands.json

  # An archive that is not the release that it claims to be must be refused.
  mkdir -p xsimd/archive
  tar -czf xsimd/archive/13.2.0.tar.gz source
  if cmake -S "$top" -B out -DKNOTWORK_XSIMD_DIR= \
    -DKNOTWORK_XSIMD_URL="$scratch/xsimd/archive/13.2.0.tar.gz" &>log; then
    false
  fi
  grep -q "does not match expected value" log
}

packages() {
  flock "$build" cpack --config "$build/CPackConfig.cmake" -B . >/dev/null
  dpkg-deb --field knotwork_*.deb Depends | grep -q libgfortran
  dpkg-deb --extract knotwork_*.deb deb
  tar -xzf knotwork-*.tar.gz --one-top-level=tar --strip-components=1
  for root in deb/usr/lib/knotwork/ilp64 tar/lib/knotwork/ilp64; do
    gcc -I$root/include "$here/old_style.c" $root/libnagc_nag.a
    runs_at ilp64
    gfortran -std=legacy "$top/tests/legacy/real4.f" $root/../single/libnag_nag.a
    legacy real4
    "$root/../../../bin/knotwork-selftest" >/dev/null
    test -s $root/../../../share/doc/knotwork/notices/xsimd.txt
  done
}

selftest() {
  local status=0 test=$prefix/bin/knotwork-selftest
  env -i "$test" >report
  (($(grep -c '^e0.* ok$' report) >= 55 && $(grep -c '^[cdgs].* ok$' report) >= 24))
  grep -q "^e01zaf .*no published figure" report
  grep -q '^g(7)  *-0.83591  *-0.835908' <("$test" E01ABC)
  "$test" e04ucf 2>/dev/null || status=$?
  ((status == 2))

  fails() {
    local status=0
    "$@" >report 2>&1 || status=$?
    ((status == 1))
  }
  # A library with one wrong routine, one that crashes, and one that is missing.
  echo 'void e02bdf_(int* n, double* t, double* c, double* sum, int* ifail) { *sum = 1, *ifail = 0; }' >wrong.c
  gcc -shared -fPIC wrong.c -o wrong.so
  LD_PRELOAD=$scratch/wrong.so fails "$test"
  prints e02bdf sed -n 's/ .*MISSED$//p' report
  LD_PRELOAD=$scratch/wrong.so fails "$test" e02bdf
  echo 'void e02bdf_(void) { __builtin_trap(); }' >wrong.c
  gcc -shared -fPIC wrong.c -o wrong.so
  LD_PRELOAD=$scratch/wrong.so fails "$test"
  rm "$prefix"/lib/libknotwork64.so*
  fails "$test"
}

refusals_to_build() {
  refused() {
    if cmake -S "$top" -B "out$((++tries))" -DBUILD_TESTING=OFF "${@:2}" &>log; then false; fi
    grep -q "needs $1.*portable tarball" <(tr -s ' \n' ' ' <log)
  }
  local tries=0
  refused "GCC 11 or clang" -DCMAKE_CXX_COMPILER=g++ -DCMAKE_CXX_FLAGS="-w -U__GNUC__ -D__GNUC__=9"
  refused "an x86-64" -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=ppc64le
  echo 'enable_language(Fortran)
    set(CMAKE_Fortran_COMPILER_ID Cray)
    macro(enable_language)
    endmacro()' >other.cmake
  refused "gfortran, ifx or flang" -DCMAKE_PROJECT_INCLUDE="$scratch/other.cmake"
}

checker() { K=$prefix /usr/bin/python3 "$here/checker_test.py"; }

manual() { K=$prefix /usr/bin/python3 "$top/tests/manual/check_manual.py"; }

# builds_with_nagvars TOP: each of NAG's choices builds a Fortran and a C program.
# shellcheck disable=SC1091,SC2086,SC2153  # the variables hold several words
builds_with_nagvars() {
  local words width
  for words in "int32 nag static" "dynamic vendor int32" "int64 vendor dynamic" "static int64 nag"; do
    source "$1/scripts/nagvars.sh" -quiet $words
    [[ $words == *32* ]] && width=lp64 || width=ilp64
    $NAGLIB_F77 $NAGLIB_FFLAGS $NAGLIB_FINCLUDE "$here/modern.f90" $NAGLIB_FLINK
    runs_at $width
    [[ $NAGLIB_F77 == *gfortran ]] || if ldd a.out | grep gfortran; then false; fi
    $NAGLIB_CC $NAGLIB_CFLAGS $NAGLIB_INCLUDE "$here/old_style.c" $NAGLIB_LINK
    runs_at $width
  done
  source "$1/scripts/nagvars.sh" -unset
  unset LD_LIBRARY_PATH
}

# shellcheck disable=SC1090,SC2016
nagvars() {
  local script=$prefix/lib/knotwork/scripts/nagvars.sh words
  builds_with_nagvars "$prefix/lib/knotwork"
  for words in "" int32 "int32 static sideways" "-ifort int32 static"; do
    # shellcheck disable=SC2086
    if source "$script" $words 2>message; then false; fi
    grep -q ^nagvars.sh: message
  done
  if env | grep ^NAGLIB_ || declare -F | grep _knotwork; then false; fi
  source "$script" int32 nag static | grep -c ^NAGLIB_ | grep -x 15
  zsh -euc 'source $0 -quiet int64 nag static; echo $NAGLIB_FLINK' "$script" | grep ilp64/lib/libnag_nag.a
  cat >build.csh <<EOF
source ${script%.sh}.csh -quiet int32 sideways
if (\$status == 0) exit 1
source ${script%.sh}.csh -quiet int64 vendor dynamic
\$NAGLIB_F77 \$NAGLIB_FFLAGS \$NAGLIB_FINCLUDE $here/modern.f90 \$NAGLIB_FLINK
EOF
  tcsh -f build.csh 2>/dev/null
  runs_at ilp64
  printf 'use nag_e01_ib, only: e01baf\nuse nag_f77_x_chapter, only: x02ajf\nend\n' >old.f90
  gfortran -fsyntax-only -I"$prefix/lib/knotwork/lp64/nag_interface_blocks_gfortran" old.f90
  gcc -fsyntax-only -I"$prefix/lib/knotwork/include" "$here/old_style.c"
}

# keeps_its_units COMPILER LINK...: messages land on the program's own units, in order.
keeps_its_units() {
  local client
  for client in messages own_support; do
    "$1" "$top/tests/legacy/$client.f" "${@:2}"
    legacy $client
  done
  # A compiler may call a function before its statement begins, so either place is right for a message.
  "$1" "$top/tests/legacy/inside_write.f" "${@:2}"
  timeout 20 ./a.out 2>errors || (($? == 1))
  prints 2 grep -c '^inside  3.0$' report.txt
  prints 4 grep -c ABNORMAL <(cat errors report.txt)
  keeps_buffered_output "$@"
  grep -Pzq 'before\n.*X = 9' output
}

keeps_buffered_output() {
  "$1" "$top/tests/host/buffered.f" "${@:2}"
  if FORT_BUFFERED=true ./a.out >output; then false; fi
  prints 100 grep -c . results
  grep -q before output && grep -q ABNORMAL output
}

# set_up COMPILER: makes a folder for it, moves that and takes the installation away, and uses it.
set_up() {
  "$prefix/bin/knotwork-setup" --fc "$1" made >/dev/null
  mv made nag
  mv "$prefix" gone
  builds_with_nagvars "$scratch/nag"
  keeps_its_units "$1" nag/lib/libnag_nag.a
  keeps_its_units "$1" -Lnag/lp64/lib -Wl,-rpath,"$scratch/nag/lp64/lib" -lnag_mkl
  "$1" "$top/tests/legacy/real4.f" -Lnag/single -Wl,-rpath,"$scratch/nag/single" -lnag
  legacy real4
  mv gone "$prefix"
}

setup_for_gfortran() {
  refuses() {
    if "$prefix/bin/knotwork-setup" --fc "$2" "$3" 2>message; then false; fi
    grep -q "^knotwork-setup: .*$1" message
  }
  set_up gfortran
  refuses "no compiler" no-such-compiler new
  refuses "failed to build a small program" false nag
  refuses "32-bit default" "gfortran -fdefault-integer-8" new
  test ! -e new -a -e nag/lib/libnag.a
  mkdir mine && touch mine/work
  refuses "did not make it" gfortran mine
  refuses "did not make it" gfortran mine/work
  prints work ls mine
  touch nag/stale
  "$prefix/bin/knotwork-setup" --fc gfortran nag >/dev/null
  test ! -e nag/stale
}

# The compiler that FC names, with the ordinary libraries and then with a folder of its own.
other_compiler() {
  local root=$prefix/lib/knotwork/lp64 source name
  keeps_buffered_output "${FC:?}" "$root/libnag_nag.a"
  keeps_buffered_output "$FC" -L"$root" -Wl,-rpath,"$root" -lnag
  set_up "$FC"

  "$FC" -c "$top"/examples/{fortran/data_file,demo/support}.f90 -Inag/include
  for source in "$top"/examples/fortran/*.f90; do
    name=$(basename "$source" .f90)
    [[ -e $top/examples/expected/$name.txt ]] || continue
    "$FC" -Inag/include "$source" data_file.o nag/lib/libnag_nag.a
    ./a.out "$top/examples/data/${name/pda_smooth/smooth_scattered}.dat" |
      diff - "$top/examples/expected/$name.txt"
  done
  "$FC" "$top/examples/demo/demo.f" data_file.o support.o nag/lib/libnag_nag.a
  grep -q "Every published digit agrees" <(./a.out "$top/examples/demo/published.dat")
  LD_LIBRARY_PATH=$scratch/nag/lib "$prefix/bin/knotwork-selftest" | tail -n 1
  "$FC" "$top/tests/host/units.f90" nag/lib/libnag_nag.a
  timeout 20 ./a.out 2>errors
  prints 3 grep -c ABNORMAL <(cat log.txt errors)
  (($(grep -c ABNORMAL log.txt) >= 2))
}

# For a build whose own Fortran compiler is the one that FC names.
built_with_other() {
  local root=$prefix/lib/knotwork/lp64
  builds_with_nagvars "$prefix/lib/knotwork"
  keeps_its_units "${FC:?}" "$root/libnag_nag.a"
  keeps_its_units "$FC" -L"$root" -Wl,-rpath,"$root" -lnag
  "$prefix/bin/knotwork-selftest" | tail -n 1
}

built_with_none() {
  if ldd "$prefix"/lib/libknotwork*.so | grep fortran; then false; fi
  "$prefix/bin/knotwork-selftest" | tail -n 1
  printf '#include <nag.h>\nint main(void) { Integer n = 1, ifail = -1; double a = 1.5;
    x04caf_("G", " ", &n, &n, &a, &n, "", &ifail, 1, 1, 0); n = 0; ifail = -1;
    e01bef_(&n, &a, &a, &a, &ifail); return 0; }\n' >prog.c
  gcc -I"$prefix/include/knotwork" prog.c "$prefix/lib/knotwork/lp64/libnag.a"
  ./a.out | grep -Pzq '(?s)1\.5000\n.*ABNORMAL'
  set_up gfortran
}

"$2"
