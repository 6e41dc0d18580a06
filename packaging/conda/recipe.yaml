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

requirements:
  build:
    - ${{ compiler('c') }}
    - ${{ compiler('cxx') }}
    - ${{ compiler('fortran') }}
    - ${{ stdlib('c') }}
    - cmake >=3.21
    - make
  host:
    - xsimd >=13,<15
    - libboost-headers
  run:
    - python >=3.6  # for knotwork-check
  run_exports:
    - ${{ pin_subpackage('knotwork', upper_bound='x') }}

tests:
  - script:
      - knotwork-selftest
      - knotwork-check --help

about:
  summary: Interpolation and fitting for programs written against NAG and PDA
