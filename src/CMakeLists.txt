set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

add_subdirectory(kernels)

# The core and the kernels are compiled once, and every library links the same objects.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS base/*.cpp linalg/*.cpp geometry/*.cpp
  function/*.cpp fit/*.cpp)
list(FILTER core_sources EXCLUDE REGEX /shared_only/)
if(WIN32)
  list(FILTER core_sources EXCLUDE REGEX /system/linux[^/]*$)
else()
  list(FILTER core_sources EXCLUDE REGEX /system/windows[^/]*$)
endif()
add_library(knotwork_core OBJECT ${core_sources} kernels/dispatch.cpp)
target_include_directories(knotwork_core PRIVATE .)
function(knotwork_join_core unit folders)
  list(FILTER core_sources INCLUDE REGEX "/src/(${folders})/[^/]*$")
  knotwork_join(knotwork_core ${unit} ${core_sources})
endfunction()
knotwork_join_core(base "base|base/system|linalg")
knotwork_join_core(functions "geometry|function/[a-z_]+")
knotwork_join_core(curves "fit|fit/(axis|curve|grid|monotone|polynomial)")
knotwork_join_core(surfaces "fit/(scattered|two_stage)")
knotwork_join_core(safeguards "fit/safeguards")
knotwork_join_core(interpolants "fit/(triangles|shepard|linear|rational)")
if(TARGET knotwork_kernels_avx2)
  target_compile_definitions(knotwork_core PRIVATE KNOTWORK_X86_KERNELS)
endif()

# All output to Fortran units goes through these objects, which knotwork-setup replaces.
if(fortran)
  add_library(knotwork_units OBJECT ${PROJECT_SOURCE_DIR}/fortran_interface/unit_output.f90)
else()
  add_library(knotwork_units OBJECT abi/streams/units.cpp abi/streams/edit_descriptor.cpp)
  target_include_directories(knotwork_units PRIVATE . ${PROJECT_SOURCE_DIR}/include)
endif()

# Intel's and LLVM's compilers put their runtime in the program, and our output must go through that
# copy. So the shared libraries leave its functions undefined. For a program in another language, they
# are in this one, or in the libraries that it needs.
if(fortran AND NOT fortran STREQUAL GNU)
  add_library(knotwork_fortran SHARED $<TARGET_OBJECTS:knotwork_units>)
  set_target_properties(knotwork_fortran PROPERTIES LINKER_LANGUAGE Fortran
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
endif()

set(standard_headers algorithm array cmath memory optional span string variant vector)
list(TRANSFORM standard_headers REPLACE ".+" "$<$<COMPILE_LANGUAGE:CXX>:<\\0$<ANGLE-R>>")
target_precompile_headers(knotwork_core PRIVATE ${standard_headers})

# The runtimes that a static link needs, by name, whichever compiler drives that link.
set(runtime_libraries stdc++ ${fortran_runtime})
if(KNOTWORK_OWN_CXX_RUNTIME)
  list(REMOVE_ITEM runtime_libraries stdc++)
endif()
list(APPEND runtime_libraries m pthread)
set(runtime_libraries ${runtime_libraries} PARENT_SCOPE)

# LLVM's linker refuses this file. The library then lacks only what gold's users would need.
set(unversioned_runtime ${CMAKE_CURRENT_SOURCE_DIR}/base/system/shared_only/unversioned_runtime.cpp)
if(fortran STREQUAL GNU AND NOT WIN32)
  separate_arguments(linker_flags NATIVE_COMMAND "${CMAKE_SHARED_LINKER_FLAGS}")
  try_compile(KNOTWORK_LINKS_UNVERSIONED ${CMAKE_CURRENT_BINARY_DIR} ${unversioned_runtime}
    COMPILE_DEFINITIONS -fPIC LINK_OPTIONS -shared ${linker_flags} LINK_LIBRARIES gfortran)
endif()

file(GLOB_RECURSE shared_sources CONFIGURE_DEPENDS abi/common/*.cpp abi/log/*.cpp abi/stored/*.cpp
  abi/routines/*.cpp)
file(GLOB c_sources CONFIGURE_DEPENDS abi/c/*.cpp)
file(GLOB fortran_sources CONFIGURE_DEPENDS abi/fortran/*.cpp abi/pda/*.cpp)
file(GLOB_RECURSE single_sources CONFIGURE_DEPENDS abi/single/*.cpp)
set(entry_point "/([a-z][0-9][0-9][a-z]+|pda[^/]*)\\.cpp$")

# Joins what the entry points of a face share. The faces stay apart, since a static link of a C
# program needs no Fortran runtime.
function(knotwork_join_face target unit)
  set(sources ${ARGN})
  # The tests bring their own x04baf.
  list(FILTER sources EXCLUDE REGEX "/x04baf\\.cpp$")
  if(NOT KNOTWORK_JOIN_ENTRY_POINTS)
    list(FILTER sources EXCLUDE REGEX ${entry_point})
  elseif(NOT unit MATCHES "single|companions")
    set(unit routines)
  endif()
  knotwork_join(${target} ${unit} ${sources})
endfunction()

# Links some objects into the shared library `name` and the static one `name`_static, with the
# caller's `includes` and `definitions`.
function(knotwork_link_library name exports)
  set(objects ${ARGN})
  add_library(${name} SHARED ${objects})
  add_library(${name}_static STATIC ${objects})
  foreach(target ${name} ${name}_static)
    add_library(Knotwork::${target} ALIAS ${target})
    set_target_properties(${target} PROPERTIES
      OUTPUT_NAME ${name} LINKER_LANGUAGE CXX
      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
      ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
    target_include_directories(${target} INTERFACE ${includes})
    target_compile_definitions(${target} INTERFACE ${definitions})
  endforeach()
  target_link_libraries(${name}_static PRIVATE ${runtime_libraries})
  # The shared library never needs libquadmath, and a DLL must fail to link rather than take it in.
  list(REMOVE_ITEM runtime_libraries quadmath)
  target_link_libraries(${name} PRIVATE ${runtime_libraries})

  if(TARGET knotwork_fortran)
    target_link_libraries(${name} PRIVATE knotwork_fortran)
    target_link_options(${name} PRIVATE LINKER:--no-as-needed $<TARGET_LINKER_FILE:knotwork_fortran>)
    set_target_properties(${name} PROPERTIES INSTALL_RPATH "$ORIGIN;$ORIGIN/../..;$ORIGIN/../../..")
  endif()
  if(KNOTWORK_LINKS_UNVERSIONED)
    target_sources(${name} PRIVATE ${unversioned_runtime})
  endif()
  if(WIN32)
    # The DLL holds its runtimes, and so needs only Windows' own libraries.
    configure_file(${exports}.def.in ${name}.def @ONLY)
    target_sources(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.def
      base/system/shared_only/no_quadmath.cpp)
    set_target_properties(${name} PROPERTIES PREFIX "")
    target_link_options(${name} PRIVATE -static -s)
  else()
    set_target_properties(${name} PROPERTIES
      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS ${exports}.map)
    target_link_options(${name} PRIVATE LINKER:--version-script=${exports}.map LINKER:--as-needed)
  endif()
  if(KNOTWORK_OWN_CXX_RUNTIME)
    target_link_options(${name} PRIVATE -static-libstdc++)
    add_custom_command(TARGET ${name}_static POST_BUILD VERBATIM
      COMMAND ${CMAKE_COMMAND} -E env CXX=${CMAKE_CXX_COMPILER} AR=${CMAKE_AR} NM=${CMAKE_NM}
        OBJCOPY=${CMAKE_OBJCOPY} ${PROJECT_SOURCE_DIR}/packaging/absorb_runtime.sh
        $<TARGET_FILE:${name}_static> ${exports}.map)
  endif()
endfunction()

if(KNOTWORK_COMPANIONS)
  include(companions/Companions.cmake)
endif()

# Makes the library `name`, and `name`_all, which has the companions too. The kind is lp64 or ilp64,
# which have Fortran modules, or single.
function(knotwork_add_library name kind)
  set(definitions "")
  set(bits 32)
  if(kind STREQUAL ilp64)
    set(definitions KNOTWORK_ILP64)
    set(bits 64)
  endif()

  if(kind STREQUAL single)
    set(exports ${PROJECT_SOURCE_DIR}/cmake/exports_single)
    set(includes "")
    list(FILTER shared_sources EXCLUDE REGEX "/two_stage|/grid/|/yield_curve")
    # The conversions call the entry points for 8-byte reals, which get private names.
    set(wide_names abi/single/generated/wide_names.h)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${wide_names})
    file(STRINGS ${wide_names} wide_sources REGEX "^#define")
    list(TRANSFORM wide_sources REPLACE "#define ([a-z0-9]+)_ .*" "abi/fortran/\\1.cpp")
    add_library(${name}_wide OBJECT ${wide_sources})
    target_include_directories(${name}_wide PRIVATE . ${PROJECT_SOURCE_DIR}/include)
    target_compile_options(${name}_wide PRIVATE -UKNOTWORK_ILP64)
    target_compile_definitions(${name}_wide PRIVATE KNOTWORK_SINGLE KNOTWORK_WIDE_NAMES="${wide_names}")
    set_target_properties(${name}_wide PROPERTIES UNITY_BUILD ${KNOTWORK_JOIN_SOURCES} UNITY_BUILD_BATCH_SIZE 0)
    set(wide_objects $<TARGET_OBJECTS:${name}_wide>)
    # Those that take no 8-byte reals need no conversion.
    set(unconverted ${fortran_sources})
    list(FILTER unconverted INCLUDE REGEX "/(a00aaf|m01zaf|x04aaf|x04abf|x04baf|pda[^/]*)\\.cpp$")
    list(FILTER fortran_sources EXCLUDE REGEX ${entry_point})
    list(APPEND fortran_sources ${unconverted})
    add_library(${name}_abi OBJECT ${shared_sources} ${fortran_sources} ${single_sources})
    target_compile_definitions(${name}_abi PRIVATE KNOTWORK_SINGLE)
    knotwork_join_face(${name}_abi single ${single_sources})
  else()
    set(exports ${PROJECT_SOURCE_DIR}/cmake/exports)
    set(modules ${PROJECT_BINARY_DIR}/modules/${kind})
    set(includes $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${modules}>
      $<BUILD_INTERFACE:${other_chapters}>)
    file(MAKE_DIRECTORY ${modules})
    add_library(${name}_abi OBJECT ${shared_sources} ${fortran_sources} ${c_sources})
    if(fortran)
      add_library(${name}_modules OBJECT
        ${PROJECT_SOURCE_DIR}/fortran_interface/nag_precisions.f90
        ${PROJECT_SOURCE_DIR}/fortran_interface/nag_library.f90)
      set_target_properties(${name}_modules PROPERTIES Fortran_MODULE_DIRECTORY ${modules})
      target_compile_options(${name}_modules PRIVATE $<$<EQUAL:${bits},64>:${wide_integers}>)
      add_dependencies(${name}_abi ${name}_modules)
    endif()
    knotwork_join_face(${name}_abi c ${c_sources})
  endif()

  if(bits EQUAL 32)  # an enclosing project may define it for its own sources
    target_compile_options(${name}_abi PRIVATE -UKNOTWORK_ILP64)
  endif()
  target_include_directories(${name}_abi PRIVATE . ${PROJECT_SOURCE_DIR}/include)
  target_compile_definitions(${name}_abi PRIVATE ${definitions} KNOTWORK_INTEGER_BITS=${bits})
  if(NOT KNOTWORK_JOIN_ENTRY_POINTS)
    target_precompile_headers(${name}_abi PRIVATE ${standard_headers}
      abi/common/boundary.h abi/common/checks.h)
  endif()
  knotwork_join(${name}_abi routines ${shared_sources})
  knotwork_join_face(${name}_abi fortran ${fortran_sources})

  set(objects $<TARGET_OBJECTS:${name}_abi> ${wide_objects} $<TARGET_OBJECTS:knotwork_core>
    ${kernel_objects} $<TARGET_OBJECTS:knotwork_units>)
  knotwork_link_library(${name} ${exports} ${objects})
  if(KNOTWORK_COMPANIONS)
    knotwork_add_companions(${name})
    knotwork_link_library(${name}_all ${exports}_all ${objects} $<TARGET_OBJECTS:${name}_companions>
      $<TARGET_OBJECTS:knotwork_methods>)
  endif()
endfunction()

knotwork_add_library(knotwork lp64)
knotwork_add_library(knotwork64 ilp64)
knotwork_add_library(knotwork_single single)
