set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

if(NOT KNOTWORK_OPENMP)
  add_compile_definitions(KNOTWORK_NO_THREADS)
endif()

add_subdirectory(kernels)

# The core does not depend on the width of Integer.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS base/*.cpp linalg/*.cpp spline/*.cpp
  polynomial/*.cpp fit/*.cpp)
if(WIN32)
  list(FILTER core_sources EXCLUDE REGEX /system/linux[^/]*$)
else()
  list(FILTER core_sources EXCLUDE REGEX /system/windows[^/]*$)
endif()
set_source_files_properties(abi/fortran/a00aaf.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
  COMPILE_DEFINITIONS KNOTWORK_VERSION="${PROJECT_VERSION}")
add_library(knotwork_core OBJECT ${core_sources} kernels/dispatch.cpp
  ${PROJECT_SOURCE_DIR}/fortran_interface/unit_output.f90)
target_include_directories(knotwork_core PRIVATE .)
function(knotwork_join_core unit folders)
  list(FILTER core_sources INCLUDE REGEX "/src/(${folders})/[^/]*$")
  knotwork_join(knotwork_core ${unit} ${core_sources})
endfunction()
knotwork_join_core(base "base|base/system|linalg")
knotwork_join_core(functions "spline|polynomial")
knotwork_join_core(curves "fit|fit/(axis|curve|grid|monotone|polynomial)")
knotwork_join_core(surfaces "fit/(scattered|two_stage)")
if(TARGET knotwork_kernels_avx2)
  target_compile_definitions(knotwork_core PRIVATE KNOTWORK_X86_KERNELS)
endif()

set(standard_headers algorithm array cmath memory optional span string variant vector)
list(TRANSFORM standard_headers REPLACE ".+" "$<$<COMPILE_LANGUAGE:CXX>:<\\0$<ANGLE-R>>")
target_precompile_headers(knotwork_core PRIVATE ${standard_headers})

# The runtimes that a static link needs, by name, whichever compiler drives that link.
set(runtime_libraries stdc++ gfortran m pthread)
if(quadmath IN_LIST CMAKE_Fortran_IMPLICIT_LINK_LIBRARIES)
  list(APPEND runtime_libraries quadmath)
endif()
set(runtime_libraries ${runtime_libraries} PARENT_SCOPE)

file(GLOB_RECURSE abi_sources CONFIGURE_DEPENDS abi/*.cpp)
set(entry_pattern "/abi/[a-z]+/([a-z][0-9][0-9][a-z]+|pda[^/]*)\\.cpp$")
set(shared_sources ${abi_sources})
list(FILTER shared_sources EXCLUDE REGEX ${entry_pattern})
# The tests bring their own x04baf, and a00aaf has a flag to itself.
set(entry_points ${abi_sources})
list(FILTER entry_points INCLUDE REGEX ${entry_pattern})
list(FILTER entry_points EXCLUDE REGEX "/(x04baf|a00aaf)\\.cpp$")
set(face_sources ${shared_sources})
list(FILTER face_sources INCLUDE REGEX "/abi/(c|fortran|pda)/[^/]*$")
list(REMOVE_ITEM shared_sources ${face_sources})

# Makes the shared library `name`, the static one `name`_static and their Fortran modules, for the
# width lp64 or ilp64.
function(knotwork_add_library name width)
  set(modules ${PROJECT_BINARY_DIR}/modules/${width})
  add_library(${name}_modules OBJECT
    ${PROJECT_SOURCE_DIR}/fortran_interface/nag_precisions.f90
    ${PROJECT_SOURCE_DIR}/fortran_interface/nag_library.f90)
  set_target_properties(${name}_modules PROPERTIES Fortran_MODULE_DIRECTORY ${modules})
  set(definitions "")
  set(bits 32)
  if(width STREQUAL ilp64)
    set(definitions KNOTWORK_ILP64)
    set(bits 64)
    target_compile_options(${name}_modules PRIVATE -fdefault-integer-8)
  endif()

  add_library(${name}_abi OBJECT ${abi_sources})
  if(width STREQUAL lp64)  # an enclosing project may define it for its own sources
    target_compile_options(${name}_abi PRIVATE -UKNOTWORK_ILP64)
  endif()
  target_include_directories(${name}_abi PRIVATE . ${PROJECT_SOURCE_DIR}/include)
  target_compile_definitions(${name}_abi PRIVATE ${definitions} KNOTWORK_INTEGER_BITS=${bits})
  target_precompile_headers(${name}_abi PRIVATE ${standard_headers}
    abi/common/boundary.h abi/common/checks.h)
  knotwork_join(${name}_abi routines ${shared_sources})
  knotwork_join(${name}_abi faces ${face_sources})
  if(KNOTWORK_JOIN_ENTRY_POINTS)
    knotwork_join(${name}_abi faces ${entry_points})
  endif()

  set(objects $<TARGET_OBJECTS:${name}_abi> $<TARGET_OBJECTS:knotwork_core> ${kernel_objects})
  add_library(${name} SHARED ${objects})
  add_library(${name}_static STATIC ${objects})
  foreach(target ${name} ${name}_static)
    add_library(Knotwork::${target} ALIAS ${target})
    set_target_properties(${target} PROPERTIES
      OUTPUT_NAME ${name} LINKER_LANGUAGE CXX
      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
      ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
    target_include_directories(${target} INTERFACE
      $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${modules}>
      $<BUILD_INTERFACE:${other_chapters}>)
    add_dependencies(${target} ${name}_modules)
    target_compile_definitions(${target} INTERFACE ${definitions})
    target_link_libraries(${target} PRIVATE ${runtime_libraries})
  endforeach()

  if(WIN32)
    # The DLL holds its runtimes, and so needs only Windows' own libraries.
    configure_file(${PROJECT_SOURCE_DIR}/cmake/exports.def.in ${name}.def @ONLY)
    target_sources(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.def)
    set_target_properties(${name} PROPERTIES PREFIX "")
    target_link_options(${name} PRIVATE -static -s)
  else()
    set(exports ${PROJECT_SOURCE_DIR}/cmake/exports.map)
    set_target_properties(${name} PROPERTIES
      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS ${exports})
    target_link_options(${name} PRIVATE LINKER:--version-script=${exports} LINKER:--as-needed)
  endif()
endfunction()

knotwork_add_library(knotwork lp64)
knotwork_add_library(knotwork64 ilp64)
