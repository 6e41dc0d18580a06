# Build it with: rattler-build build --recipe packaging/conda --channel conda-forge
package:
  name: knotwork
  version: 1.3.0

source:
  path: ../..

build:
  number: 0
  skip: not linux
  script:
    - cmake -S . -B build-recipe ${CMAKE_ARGS} -DBUILD_TESTING=OFF -DCMAKE_INSTALL_PREFIX="$PREFIX"
    - cmake --build build-recipe --parallel "$CPU_COUNT"
    - cmake --install build-recipe
    - cp -r python/knotwork "$SP_DIR"
    - cp -L "$PREFIX/lib/libknotwork.so" "$SP_DIR/knotwork"
  python:
    version_independent: true
    entry_points:
      - knotwork = knotwork.command.main:main

requirements:
  build:
    - ${{ compiler('c') }}
    - ${{ compiler('cxx') }}
    - ${{ compiler('fortran') }}
    - ${{ stdlib('c') }}
    - cmake >=3.21
    - make
    - patchelf  # for the run path of the Python package's copy
  host:
    - xsimd >=13,<15
    - libboost-headers
    - python
  run:
    - python >=3.9
    - numpy
  ignore_run_exports:
    from_package:
      - python
  run_exports:
    - ${{ pin_subpackage('knotwork', upper_bound='x') }}

tests:
  - script:
      - knotwork-selftest
      - knotwork-check --help
      - knotwork --version

about:
  summary: Interpolation and fitting for programs written against NAG and PDA
