if(CMAKE_CROSSCOMPILING)
  # Only this machine's libraries are at hand. GoogleTest comes from Debian's copy of its source,
  # and Eigen stands in for LAPACK.
  find_path(KNOTWORK_EIGEN_DIR Eigen/SVD PATHS /usr/include/eigen3 REQUIRED)
  add_library(lapack_stand_in STATIC support/cross/dgelss.cpp)
  target_include_directories(lapack_stand_in SYSTEM PRIVATE ${KNOTWORK_EIGEN_DIR})
  target_compile_options(lapack_stand_in PRIVATE -O1)
  add_library(LAPACK::LAPACK ALIAS lapack_stand_in)
  set(BUILD_GMOCK OFF)
  add_subdirectory(/usr/src/googletest googletest EXCLUDE_FROM_ALL)
  target_compile_options(gtest PRIVATE -w -O0)
else()
  find_package(GTest REQUIRED)
  find_package(LAPACK REQUIRED)
endif()

find_package(OpenMP COMPONENTS CXX)  # the tests play a program that has its own

# What the suite adds to the code that it shares with the self-test.
set(sources support/heap.cpp support/manual.cpp support/oracle.cpp support/suite.cpp)
add_library(test_support OBJECT ${sources})
knotwork_join(test_support support ${sources})
target_compile_definitions(test_support PUBLIC KNOTWORK_TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_options(test_support PRIVATE -O1)
target_link_libraries(test_support PUBLIC call_support GTest::gtest_main LAPACK::LAPACK)
# On Windows, tests/windows has a whole program for the library for 4-byte reals.
if(WIN32 OR KNOTWORK_SANITIZE_THREADS)
  target_compile_definitions(test_support PRIVATE KNOTWORK_SINGLE_LIBRARY="")
else()
  target_compile_definitions(test_support PRIVATE KNOTWORK_SINGLE_LIBRARY="$<TARGET_FILE:knotwork_single_all>")
endif()

# A GoogleTest program on the static library `library`, so that tests can also reach the core.
function(knotwork_add_test_program name library)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN} support/calls/refusals.cpp)
  add_executable(${name} ${sources})
  foreach(unit "abi|base|hostile|kernels|promises|published|support/calls" "companions|fit|function|geometry|linalg|single")
    set(members ${sources})
    list(FILTER members INCLUDE REGEX "/tests/(${unit})/[^/]*$")
    string(REGEX MATCH "^[a-z]+" first ${unit})
    knotwork_join(${name} ${first} ${members})
  endforeach()
  target_compile_options(${name} PRIVATE -O0)  # much quicker to compile, and quick enough to run
  target_link_libraries(${name} PRIVATE test_support ${library}_cases ${library}_all_static)
  target_link_options(${name} PRIVATE LINKER:--wrap=calloc)
  if(TARGET OpenMP::OpenMP_CXX)
    target_link_libraries(${name} PRIVATE OpenMP::OpenMP_CXX)
  endif()
endfunction()

# A test that runs some of knotwork_tests.
function(knotwork_add_suite name filter)
  add_test(NAME ${name} COMMAND knotwork_tests --gtest_brief=1 --gtest_filter=${filter})
  set_tests_properties(${name} PROPERTIES TIMEOUT 900 COST 30
    FAIL_REGULAR_EXPRESSION "] 0 tests from" SKIP_REGULAR_EXPRESSION "This processor lacks")
endfunction()

# The core is the same for both widths, so only the interfaces are tested again.
function(knotwork_add_wide_suite)
  knotwork_add_test_program(knotwork64_tests knotwork64 ${ARGN})
  add_test(NAME suite.ilp64 COMMAND knotwork64_tests --gtest_brief=1)
  set_tests_properties(suite.ilp64 PROPERTIES COST 10)
endfunction()
set(interface_tests published/*_test.cpp promises/*.cpp abi/c_interface_test.cpp abi/*codes_test.cpp)

# The OpenMP runtime is not instrumented, so its own loops are left out, and so is the fork.
if(KNOTWORK_SANITIZE_THREADS)
  knotwork_add_test_program(knotwork_tests knotwork base/*.cpp hostile/environment_test.cpp
    abi/callback_test.cpp fit/cholesky_test.cpp)
  knotwork_add_suite(threads
    Threads.*:Callback.EachThread*:Environment.EveryThreadCount*:Environment.ManyCallers*:Cholesky.*Threads)
  return()
endif()

knotwork_add_test_program(knotwork_tests knotwork */*_test.cpp ../src/abi/streams/edit_descriptor.cpp)
if(WIN32)
  set(excluded :Single.*)
else()
  # The library for 4-byte reals has the same names, so it is loaded. It must find our x04baf and
  # operator new, and none of the other library's routines.
  add_dependencies(knotwork_tests knotwork_single_all)
  target_link_options(knotwork_tests PRIVATE
    LINKER:--dynamic-list=${CMAKE_CURRENT_SOURCE_DIR}/support/shared_names.list)
endif()
# These cannot depend on the instruction set, so they run once.
set(once Memory.* Threads.* Options.* Printing.* Callback.* Companions.* Extents.*
  Environment.ManyCallers* Environment.TheCallersOwnParallel* Environment.AForked*)
if(KNOTWORK_SANITIZE)  # where the longest also run once, with the processor's best set
  list(APPEND once Environment.* *.OnePointFinds* *.IllConditionedSteps* *.HasTheAccuracy*)
endif()
list(JOIN once : once)
knotwork_add_suite(suite.common ${once})
foreach(isa baseline avx2 avx512)
  knotwork_add_suite(suite.${isa} -${once}${excluded})
  set_tests_properties(suite.${isa} PROPERTIES ENVIRONMENT KNOTWORK_ISA=${isa})
endforeach()

# The rest need a shell. On Windows, tests/windows runs whole programs against the package.
if(WIN32)
  knotwork_add_wide_suite(${interface_tests})
  return()
endif()

# Whole client programs. Their style is the point, so they draw no warnings.
foreach(source from_c.c habits.f inside_write.f messages.f own_support.f real4.f starlink.f)
  cmake_path(GET source STEM client)
  add_executable(legacy_${client} legacy/${source})
  target_link_libraries(legacy_${client} PRIVATE knotwork$<$<STREQUAL:${client},real4>:_single>)
  target_compile_options(legacy_${client} PRIVATE
    "$<$<COMPILE_LANGUAGE:Fortran>:-w;-std=legacy;-ffpe-trap=invalid,zero,overflow>")
  add_test(NAME legacy.${client} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/legacy
    COMMAND ./run_client.sh $<TARGET_FILE:legacy_${client}> ${client}.txt)
endforeach()
target_compile_options(legacy_habits PRIVATE -fdefault-real-8 -finit-real=snan)

# The rest would add little under the sanitizers, or run programs that lack them.
if(KNOTWORK_SANITIZE)
  knotwork_add_wide_suite(hostile/arguments_test.cpp)
endif()
if(KNOTWORK_SANITIZE OR CMAKE_CROSSCOMPILING)
  return()
endif()
knotwork_add_wide_suite(${interface_tests} hostile/arguments_test.cpp)

# Run by the package tests, and built here for the compiler's and the linter's checks.
add_library(host_programs OBJECT host/logged.c host/own_openmp.c host/places.c host/plug_in.c
  host/thread_ends.c package/own_runtime.cpp package/references.cpp)
set_source_files_properties(package/references.cpp PROPERTIES COMPILE_OPTIONS -UKNOTWORK_POINTERS_ONLY)
target_include_directories(host_programs PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_compile_options(host_programs PRIVATE -fopenmp)

find_program(KNOTWORK_PYTHON python3 HINTS /usr/bin REQUIRED DOC "A Python with SciPy")
function(knotwork_add_script script)
  cmake_path(GET script STEM name)
  add_test(NAME ${name} COMMAND ${KNOTWORK_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
  set(variables KNOTWORK_LIBRARY=$<TARGET_FILE:knotwork> OPENBLAS_NUM_THREADS=1
    PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/python:${PROJECT_SOURCE_DIR}/python)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${variables}" COST 5)
endfunction()
foreach(script compare_with_fitpack compare_curves compare_polynomials survey_data two_stage_model
    between_points compare_triangles compare_shepard compare_solvers compare_approximations
    awkward_meshes awkward_systems awkward_tables)
  knotwork_add_script(fit/${script}.py)
endforeach()
knotwork_add_script(fit/advice.py $<TARGET_FILE:choose_s>)
knotwork_add_script(abi/causes.py ${CMAKE_CXX_COMPILER})
foreach(script special_functions integrals roots)
  knotwork_add_script(companions/${script}.py)
endforeach()
foreach(script package_test command_test manual_test)
  knotwork_add_script(python/${script}.py)
endforeach()
knotwork_add_script(abi/table_test.py)
knotwork_add_script(host/log_test.py $<TARGET_FILE_DIR:knotwork>)
knotwork_add_script(promises/interfaces.py $<TARGET_FILE:knotwork> $<TARGET_FILE:knotwork64>
  $<TARGET_FILE:knotwork_single>)
add_test(NAME kernels.isolation COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/kernels/isolation.sh
  $<TARGET_FILE:knotwork_static>)

find_program(KNOTWORK_QEMU qemu-x86_64)
if(KNOTWORK_QEMU AND TARGET knotwork_kernels_avx2)
  foreach(processor core2duo Haswell)  # without AVX, and without AVX-512
    add_test(NAME emulated.${processor} COMMAND ${KNOTWORK_QEMU} -cpu ${processor}
      $<TARGET_FILE:knotwork_tests> --gtest_brief=1 --gtest_filter=*Published*:Stored.*:Dispatch.*:Scaling.*)
  endforeach()
  # QEMU 7.2 reads 16 bytes for the 8-byte operand of a fused multiply-add.
  set_tests_properties(emulated.Haswell PROPERTIES ENVIRONMENT KNOTWORK_TESTS_GUARD_GAP=8)
endif()

foreach(check headers nag_names single_precision linkers static_programs host_programs host_threads
    static_runtime beside_other_code pkg_config cmake_package fetch_content
    processor_flags named_xsimd nagvars setup_for_gfortran packages checker manual selftest refusals_to_build)
  add_test(NAME package.${check}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/package_test.sh ${PROJECT_BINARY_DIR} ${check})
endforeach()
set_tests_properties(package.fetch_content package.checker package.packages PROPERTIES COST 40)
