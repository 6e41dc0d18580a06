# Sets xsimd_headers: to the folder that the user names, an installed copy, or a pinned release.
set(KNOTWORK_XSIMD_URL https://github.com/xtensor-stack/xsimd/archive/13.2.0.tar.gz
  CACHE STRING "Where to fetch xsimd from if it is not installed")
set(KNOTWORK_XSIMD_SHA256 "" CACHE STRING "The checksum of another archive than the usual one")
find_path(KNOTWORK_XSIMD_DIR xsimd/xsimd.hpp DOC "xsimd's source folder, or its include folder")

set(xsimd_folder ${KNOTWORK_XSIMD_DIR})
if(NOT KNOTWORK_XSIMD_DIR)
  message(STATUS "xsimd is not installed, so it is fetched from ${KNOTWORK_XSIMD_URL}. "
    "Without a network, unpack it anywhere and give -DKNOTWORK_XSIMD_DIR=FOLDER.")
  if(POLICY CMP0135)
    cmake_policy(SET CMP0135 NEW)
  endif()
  set(checksum "")
  if(KNOTWORK_XSIMD_SHA256)
    set(checksum URL_HASH SHA256=${KNOTWORK_XSIMD_SHA256})
  elseif(KNOTWORK_XSIMD_URL MATCHES "/xsimd/archive/(refs/tags/)?13\\.2\\.0\\.tar\\.gz$")
    # As conda-forge's recipe for that release records it.
    set(checksum URL_HASH SHA256=edd8cd3d548c185adc70321c53c36df41abe64c1fe2c67bc6d93c3ecda82447a)
  endif()
  include(FetchContent)
  # Its include folder has no CMake project, so nothing of it is built or installed.
  FetchContent_Declare(knotwork_xsimd URL ${KNOTWORK_XSIMD_URL} ${checksum} SOURCE_SUBDIR include)
  FetchContent_MakeAvailable(knotwork_xsimd)
  set(xsimd_folder ${knotwork_xsimd_SOURCE_DIR})
endif()

set(xsimd_headers ${xsimd_folder})
if(EXISTS ${xsimd_folder}/include/xsimd/xsimd.hpp)
  set(xsimd_headers ${xsimd_folder}/include)
elseif(NOT EXISTS ${xsimd_folder}/xsimd/xsimd.hpp)
  message(FATAL_ERROR "${xsimd_folder} has neither xsimd/xsimd.hpp nor include/xsimd/xsimd.hpp. "
    "KNOTWORK_XSIMD_DIR must name xsimd's source folder or its include folder.")
endif()

# This machine's other headers must stay out of a build for another.
if(CMAKE_CROSSCOMPILING)
  file(COPY ${xsimd_headers}/xsimd DESTINATION ${PROJECT_BINARY_DIR}/xsimd_alone)
  set(xsimd_headers ${PROJECT_BINARY_DIR}/xsimd_alone)
endif()
