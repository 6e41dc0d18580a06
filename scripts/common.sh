# shellcheck shell=bash
# Shared by the scripts in this folder, which run from the top of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Installs those of the named Debian packages that are missing.
need() {
  local package missing=() as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. Needed: $*" >&2
    return
  fi
  for package in "$@"; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) != installed* ]]; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]} > 0)) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

core_packages=(g++ gfortran cmake make libxsimd-dev)

# shellcheck disable=SC2120  # further packages are optional
need_toolchain() { need "${core_packages[@]}" libboost-math-dev "$@"; }

# shellcheck disable=SC2034  # the other scripts use it
test_packages=(libgtest-dev liblapack-dev python3-scipy python3-mpmath python3-matplotlib pkg-config
  git file dpkg-dev qemu-user clang libomp-dev lld mold tcsh zsh)

# shellcheck disable=SC2034
mingw_packages=(g++-mingw-w64-x86-64-posix gfortran-mingw-w64-x86-64-posix)

# conda_tools NAME PACKAGE...: makes build-conda/NAME from conda-forge, unless it has these already.
conda_tools() {
  local folder=$PWD/build-conda/$1
  shift
  [[ $(cat "$folder/asked-for" 2>/dev/null) != "$*" ]] || return 0
  if ! command -v micromamba >/dev/null; then
    echo "This needs micromamba on the PATH. https://mamba.readthedocs.io says how to get it." >&2
    exit 1
  fi
  echo "Fetching $*"
  rm -rf "$folder"
  micromamba create --yes --quiet --prefix "$folder" --override-channels -c conda-forge "$@" >/dev/null
  echo "$*" >"$folder/asked-for"
}

# shellcheck disable=SC2034
conda_host=x86_64-conda-linux-gnu

# configure FOLDER [CMAKE OPTION]...
configure() { cmake -S . -B "$@" -DCMAKE_RULE_MESSAGES=OFF -DCMAKE_TARGET_MESSAGES=OFF >/dev/null; }

# build FOLDER [TARGET]...
build() {
  local folder=$1
  shift
  MAKEFLAGS=--silent cmake --build "$folder" --parallel "$(nproc)" --target "${@:-all}"
}

# run_python FOLDER SCRIPT [ARGUMENT]...: Debian's Python, which has SciPy, with FOLDER's library.
run_python() {
  KNOTWORK_LIBRARY=$PWD/$1/lib/libknotwork.so KNOTWORK_PEERS=$PWD/$1/lib/libknotwork_peers.so \
    PYTHONPATH=scripts/python:python /usr/bin/python3 "${@:2}"
}
