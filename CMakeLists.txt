cmake_minimum_required(VERSION 3.21)
project(Knotwork VERSION 1.0.0
  DESCRIPTION "Bivariate splines for programs written against NAG and PDA"
  LANGUAGES C CXX Fortran)

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests and examples" ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
option(KNOTWORK_OPENMP "Use OpenMP threads if the compiler has them" ON)
option(KNOTWORK_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
option(KNOTWORK_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(KNOTWORK_BENCHMARKS "Build the benchmarks' peers, which need GSL and ALGLIB" OFF)

if(KNOTWORK_OPENMP)
  find_package(OpenMP COMPONENTS CXX)
endif()

include(cmake/CompilerSettings.cmake)
add_subdirectory(src)
include(cmake/Install.cmake)

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(examples)
  add_subdirectory(tests)
endif()
if(KNOTWORK_BENCHMARKS)
  add_subdirectory(bench)
endif()
