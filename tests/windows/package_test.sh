#!/usr/bin/env bash
# package_test.sh ZIP
# Builds whole programs against the Windows package as a user would, and runs them under Wine.
set -Eeuo pipefail
zip=$(realpath "$1")
here=$(dirname "$(realpath "$0")")
top=$here/../..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "Failed at line $LINENO: $BASH_COMMAND"' ERR
cd "$scratch"
cmake -E tar xf "$zip"
K=$(echo "$scratch"/knotwork-*)
mingw=x86_64-w64-mingw32
export WINEPATH="$K/bin;${WINEPATH:?must lead to the DLLs of MinGW}"

gcc() { $mingw-gcc-posix "$@"; }
gfortran() { $mingw-gfortran-posix "$@"; }
run() { timeout 60 wine a.exe "$@" 2>&1 | tr -d '\r' || echo "exit status $?"; }
prints() { diff <(echo "$1") <("${@:2}"); }
holds() { for text in "${@:2}"; do grep -q "$text" "$1"; done; }
runtime_of() { $mingw-objdump -p "$1" | sed -n 's/.*DLL Name: //p' | sort | xargs; }

# As tests/legacy/run_client.sh does.
legacy() {
  local status=0 file
  mkdir "$1"
  (
    cd "$1"
    shopt -s nullglob
    timeout 60 wine ../a.exe 2>&1 || status=$?
    echo "exit status $status"
    for file in *; do echo "$file:" && cat "$file"; done
  ) | tr -d '\r' | diff - "$top/tests/legacy/$1.txt"
  rm -r "$1"
}

echo "The examples, by import library, at both widths"
for name in knotwork knotwork64; do
  prints "KERNEL32.dll msvcrt.dll" runtime_of "$K/bin/$name.dll"
  flags=(-I"$K/include/knotwork" -L"$K/lib" -l"$name") integers=()
  [[ $name == knotwork ]] || flags[0]+=/ilp64 integers=(-fdefault-integer-8)
  for source in "$top"/examples/fortran/*.f90; do
    stem=$(basename "$source" .f90)
    [[ -e $top/examples/data/$stem.dat ]] || continue
    gfortran "${integers[@]}" "$top/examples/fortran/data_file.f90" "$source" "${flags[@]}"
    run "$top/examples/data/$stem.dat" | diff - "$top/examples/expected/$stem.txt"
    gcc -Wall -Werror "$top"/examples/c/{data_file,"$stem"}.c "${flags[@]}"
    run "$top/examples/data/$stem.dat" | diff - "$top/examples/expected/$stem.txt"
  done
done

echo "Old clients"
traps=(-w -std=legacy "-ffpe-trap=invalid,zero,overflow")
for library in "$K/lib/libknotwork.dll.a" "$K/lib/libknotwork.a"; do
  gfortran "${traps[@]}" -fdefault-real-8 -finit-real=snan "$top/tests/legacy/habits.f" "$library" -lstdc++
  legacy habits
  gfortran "${traps[@]}" "$top/tests/legacy/starlink.f" "$library" -lstdc++
  legacy starlink
  gfortran "$top/tests/legacy/from_c.c" "$library" -lstdc++
  legacy from_c
done
for client in messages inside_write own_support; do  # these share their units with the library
  gfortran "${traps[@]}" "$top/tests/legacy/$client.f" "$K/lib/libknotwork.a" -lstdc++
  legacy $client
done

echo "NAG's link names, the self-test, the checker and the notices"
root=$K/lib/knotwork/lp64
gfortran "${traps[@]}" "$top/tests/legacy/messages.f" "$root/lib/libnag_nag.a"
legacy messages
gfortran -I"$root/nag_interface_blocks" "$top/tests/package/modern.f90" -L"$root" -lnag
prints "7.500 1 4" run
gcc -I"$root/../ilp64/include" "$top/tests/package/old_style.c" "$root/../ilp64/libnagc_nag.a"
prints "7.500 1 8" run
timeout 120 wine "$K/bin/knotwork-selftest.exe" >output
holds output "^e02daf .* ok" "^Passed"
FC=$mingw-gfortran-posix python3 "$K/bin/knotwork-check" "$top/tests/legacy/real4.f" >output
holds output knotwork_single
test -s "$K/share/doc/knotwork/notices/mingw-w64.txt"

echo "Messages and hard failures through the DLL"
gfortran "$here/hard_failure.f90" -L"$K/lib" -lknotwork
run >output
[[ $(head -n 1 output) == "on the console" && $(tail -n 1 output) == "exit status 1" ]]
holds output "XCAP = 2"
holds log.txt "in a file"
gfortran -static "$here/hard_failure.f90" "$K/lib/libknotwork.dll.a"
rm log.txt
run >output
holds output "on the console" "XCAP = 2"
holds log.txt "in a file"
gfortran "${traps[@]}" "$top/tests/legacy/inside_write.f" -L"$K/lib" -lknotwork
run >output
holds output "ABNORMAL EXIT" "exit status 1"

echo "4-byte reals"
for library in "$K/lib/libknotwork_single.dll.a" "$K/lib/libknotwork_single.a"; do
  gfortran "${traps[@]}" "$top/tests/legacy/real4.f" "$library" -lstdc++
  legacy real4
done

echo "Another C runtime, and an import library made from the .def file"
$mingw-dlltool -d "$K/lib/knotwork64.def" -l libmade.a
gcc -dumpspecs | sed 's/-lmsvcrt/-lucrt/g' >ucrt.specs
gcc -specs=ucrt.specs -D_UCRT -Wall -Werror -I"$K/include/knotwork/ilp64" "$here/other_runtime.c" libmade.a
[[ $(runtime_of a.exe) == *api-ms-win-crt* && $(runtime_of a.exe) != *msvcrt* ]]
prints "1000 rounds, 8 bytes
Error in e01bac:
NE_INT_ARG_LT:
  m = 3, but it must be at least 4.
farewell
exit status 1" run

echo "LoadLibrary, with threads"
gcc -Wall -Wextra -Werror "$here/load_library.c"
KNOTWORK_NUM_THREADS=3 prints "unloaded, 2 more threads, right 1" run knotwork.dll
