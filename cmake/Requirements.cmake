# Refuses what is known not to work, before the compiler does so less clearly.
function(knotwork_refuse need found)
  message(FATAL_ERROR "Building Knotwork needs ${need}, but this is ${found}; the portable tarball "
    "for x86-64 Linux needs no building, and doc/getting-started.md shows how to use it.")
endfunction()

set(oldest_GNU 11)
set(oldest_Clang 13)
set(oldest ${oldest_${CMAKE_CXX_COMPILER_ID}})
if(oldest AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS oldest)
  knotwork_refuse("GCC ${oldest_GNU} or clang ${oldest_Clang} or later"
    "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")
endif()

# Clang takes whatever C++ library the machine's GCC has.
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  include(CheckCXXSourceCompiles)
  check_cxx_source_compiles("#include <cstddef>
    #if defined(__GLIBCXX__) && _GLIBCXX_RELEASE < ${oldest_GNU}
    #error
    #endif
    int main() {}" KNOTWORK_CXX_LIBRARY_IS_RECENT)
  if(NOT KNOTWORK_CXX_LIBRARY_IS_RECENT)
    knotwork_refuse("the C++ library of GCC ${oldest_GNU} or later" "an older one")
  endif()
endif()

if(fortran AND NOT fortran MATCHES "^(GNU|Intel|IntelLLVM|LLVMFlang)$")
  knotwork_refuse("gfortran, ifx or flang as its Fortran compiler, or -DKNOTWORK_FORTRAN=OFF"
    ${CMAKE_Fortran_COMPILER})
endif()

if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64|aarch64|arm64)$"
    OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  knotwork_refuse("an x86-64 or aarch64 processor in 64-bit mode"
    "${CMAKE_SYSTEM_PROCESSOR} with ${CMAKE_SIZEOF_VOID_P}-byte addresses")
endif()
