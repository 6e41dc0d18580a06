#!/usr/bin/env bash
# absorb_runtime.sh ARCHIVE EXPORTS
# Adds to a static library what it needs of libstdc++, and gives everything but its exports a private
# name. It then links with any compiler, and cannot meet a C++ program's own runtime or templates.
# The members stay apart, so a routine that a program defines for itself still wins.
set -euo pipefail
export LC_ALL=C
archive=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

names() { "$NM" --portability "$@" "$archive" 2>/dev/null | awk 'NF > 1 { print $1 }' | sort -u; }

mapfile -t wanted < <(comm -23 <(names --undefined-only) <(names --extern-only --defined-only))
"$CXX" -r -nostdlib "${wanted[@]/#/-Wl,-u,}" "$("$CXX" -print-file-name=libstdc++.a)" \
  -o "$scratch/all.o"
# That link also names whatever else was wanted, and would draw every routine into every program.
mapfile -t wanted < <(comm -12 <(printf '%s\n' "${wanted[@]}") \
  <(archive=$scratch/all.o names --extern-only --defined-only))
"$CXX" -r -nostdlib "${wanted[@]/#/-Wl,-u,}" "$("$CXX" -print-file-name=libstdc++.a)" \
  -o "$scratch/cxx_runtime.o"
"$AR" r "$archive" "$scratch/cxx_runtime.o"

# Every C++ name counts: a local one may name a group of sections that linkers merge, and a weak
# reference could bind to the program's runtime. knotwork-setup needs the names of the unit functions.
{ names --extern-only --defined-only && names | grep '^_Z'; } | sort -u |
  grep -vxFf <(grep -o '[a-z][a-z0-9_]*' "$2" && names | grep '^knotwork_') | sed 's/.*/& knotwork.&/' >"$scratch/renamings"
"$OBJCOPY" --strip-debug --redefine-syms="$scratch/renamings" "$archive"
"$AR" s "$archive"
