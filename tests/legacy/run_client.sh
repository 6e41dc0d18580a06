#!/usr/bin/env bash
# run_client.sh PROGRAM EXPECTED
# Runs a client in an empty folder, and compares all that it printed and wrote, and its exit status.
set -euo pipefail
program=$(realpath "$1") expected=$(realpath "$2")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
shopt -s nullglob
{
  status=0
  timeout 60 "$program" 2>&1 || status=$?
  echo "exit status $status"
  for file in *; do echo "$file:" && cat "$file"; done
} | diff - "$expected"
