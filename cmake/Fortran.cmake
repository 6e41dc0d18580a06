# Sets `fortran` to CMake's name for the Fortran compiler, or to nothing if the build has none.
# With one, it also sets fortran_runtime, the libraries that its objects need, and wide_integers, the
# flag for 8-byte default integers.
set(fortran "")
set(fortran_runtime "")
set(wide_integers "")
if(KNOTWORK_FORTRAN)
  include(CheckLanguage)
  check_language(Fortran)
endif()
if(NOT KNOTWORK_FORTRAN OR NOT CMAKE_Fortran_COMPILER)
  message(NOTICE "Knotwork is built without a Fortran compiler, so it has no modules, and its messages "
    "go through C's streams. knotwork-setup can add both later.")
  return()
endif()

enable_language(Fortran)
set(fortran ${CMAKE_Fortran_COMPILER_ID})
set(wide_integers -fdefault-integer-8)
if(fortran STREQUAL GNU)
  set(fortran_runtime gfortran)
  if(quadmath IN_LIST CMAKE_Fortran_IMPLICIT_LINK_LIBRARIES)
    list(APPEND fortran_runtime quadmath)
  endif()
  list(REMOVE_ITEM CMAKE_Fortran_IMPLICIT_LINK_LIBRARIES quadmath)
elseif(fortran MATCHES "^Intel")
  set(wide_integers -i8)
  # Only the library that ifx itself links needs Intel's runtime. The C++ linker would name it in the
  # others too, with no path by which to find it.
  set(CMAKE_Fortran_IMPLICIT_LINK_LIBRARIES "")
endif()
