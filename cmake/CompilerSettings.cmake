# Settings for everything in this project. They do not reach a project that includes it.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_UNITY_BUILD OFF)  # one object for each entry point lets a program bring its own

# Compiles the given sources of a target as one unit, which spares most of the time that goes on the
# standard templates. The linter checks the same units.
function(knotwork_join target unit)
  if(NOT KNOTWORK_JOIN_SOURCES)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes each included source for a header, where private types would be a mistake.
  target_compile_options(${target} PRIVATE $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
  set_source_files_properties(${ARGN} PROPERTIES UNITY_GROUP ${unit})
endfunction()

# An enclosing project or a packager may give flags that change the meaning of our sources: the
# sizes of types, the source form, or the arithmetic. Those are taken out.
string(JOIN "|" unwanted
  "-fdefault-(integer|real|double)-[0-9]+" "-f(integer|real)-[0-9]+-(integer|real)-[0-9]+"
  -ffixed-form "-std=f[0-9]+" -fsingle-precision-constant -fshort-enums "-fpack-struct(=[0-9]+)?"
  -fno-exceptions "-mfpmath=[a-z0-9+]+" "-mpc[0-9]+" -ffast-math -funsafe-math-optimizations)
function(knotwork_remove_unwanted variable)
  string(REGEX REPLACE "${unwanted}" "" kept "${${variable}}")
  string(REPLACE -Ofast -O3 kept "${kept}")
  set(${variable} "${kept}" PARENT_SCOPE)
endfunction()

# In a shared library's link, -ffast-math would also set the floating-point mode of every program.
foreach(tool C CXX Fortran SHARED_LINKER)
  foreach(build "" DEBUG RELEASE RELWITHDEBINFO MINSIZEREL ${CMAKE_BUILD_TYPE})
    string(TOUPPER "_${build}" suffix)
    string(REGEX REPLACE "_$" "" flags CMAKE_${tool}_FLAGS${suffix})
    knotwork_remove_unwanted(${flags})
  endforeach()
  knotwork_remove_unwanted(CMAKE_${tool}_COMPILER_ARG1)
endforeach()
foreach(property COMPILE_OPTIONS LINK_OPTIONS)
  get_directory_property(inherited ${property})
  knotwork_remove_unwanted(inherited)
  set_directory_properties(PROPERTIES ${property} "${inherited}")
endforeach()

set(takes_gnu_flags "$<OR:$<COMPILE_LANGUAGE:C,CXX>,$<STREQUAL:${fortran},GNU>>")
add_compile_options("$<${takes_gnu_flags}:-Wall;-Wextra>" "$<$<COMPILE_LANGUAGE:C,CXX>:-Wpedantic;-Wshadow>")
if(KNOTWORK_WARNINGS_AS_ERRORS)
  add_compile_options($<${takes_gnu_flags}:-Werror>)
endif()

# Our own sources take the addresses of the Fortran routines, which overloads would make ambiguous.
add_compile_definitions($<$<COMPILE_LANGUAGE:CXX>:KNOTWORK_POINTERS_ONLY>)

# Multiply-adds are fused only where the code says so, which keeps results reproducible. The
# parts of -ffast-math would remove the checks for NaN.
add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-fno-fast-math;-ffp-contract=off;-fno-math-errno>")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O3)  # an enclosing project chose no build type
endif()

if(KNOTWORK_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:${sanitizers}>")
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(${sanitizers})
endif()
if(KNOTWORK_SANITIZE_THREADS)
  add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:-fsanitize=thread>")
  add_link_options(-fsanitize=thread)
endif()
