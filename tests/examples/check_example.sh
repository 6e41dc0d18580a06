#!/usr/bin/env bash
# check_example.sh PROGRAM DATA EXPECTED
# An example must print the same from any reasonable spelling of its data, and explain a bad file.
set -euo pipefail
program=$1 data=$2 expected=$3

same() { "$program" | diff - "$expected"; }

refused() {
  local output
  if output=$("$program" 2>&1) || [[ $output != *"line "*"$1"* ]]; then
    echo "Wanted a complaint with '$1', and got: $output"
    return 1
  fi
}

"$program" "$data" | diff - "$expected"
sed 's/$/\r/' "$data" | same
tr '\n' '\r' <"$data" | same
sed 's/ /\t/g; s/^/\n  /' "$data" | same
{ printf '\357\273\277' && head -c -1 "$data"; } | same

head -n -1 "$data" | refused "ends too soon"
refused "ends too soon" </dev/null
sed '$s/^/0.5x /' "$data" | refused '"0.5x"'
{ cat "$data" && echo 1; } | refused "more numbers"
refused "UTF-16" < <(iconv -t UTF-16 "$data")
