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

# A GoogleTest program on the static library `library`, so that tests can also reach the core.
function(knotwork_add_test_program name library)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN} support/*.cpp support/calls/*.cpp)
  add_executable(${name} ${sources})
  knotwork_join_by_folder(${name} ${sources})
  target_include_directories(${name} PRIVATE . ${PROJECT_SOURCE_DIR}/src)
  target_compile_definitions(${name} PRIVATE KNOTWORK_TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
  target_compile_options(${name} PRIVATE -O1)  # quicker to compile, and quick enough to run
  target_precompile_headers(${name} PRIVATE <gtest/gtest.h> <algorithm> <functional> <random>)
  target_link_libraries(${name} PRIVATE ${library}_static GTest::gtest_main LAPACK::LAPACK)
  target_link_options(${name} PRIVATE LINKER:--wrap=calloc)
  if(TARGET OpenMP::OpenMP_CXX)
    target_link_libraries(${name} PRIVATE OpenMP::OpenMP_CXX)
  endif()
endfunction()

# The OpenMP runtime is not instrumented, so its own loops are left out, and so is the fork.
if(KNOTWORK_SANITIZE_THREADS)
  knotwork_add_test_program(knotwork_tests knotwork base/*.cpp hostile/environment_test.cpp)
  add_test(NAME threads COMMAND knotwork_tests --gtest_brief=1
    --gtest_filter=Threads.*:Environment.EveryThreadCount*:Environment.ManyCallers*)
  return()
endif()

knotwork_add_test_program(knotwork_tests knotwork */*_test.cpp)
# Under the sanitizers the longest tests run once, with the processor's best instruction set.
set(filter "")
if(KNOTWORK_SANITIZE)
  set(resources Memory.*:Environment.*)
  set(sweeps *.OnePointFinds*:*.IllConditionedSteps*:*.IsAsAccurateAsAModel*)
  foreach(group resources sweeps)
    add_test(NAME suite.${group} COMMAND knotwork_tests --gtest_brief=1 --gtest_filter=${${group}})
    set_tests_properties(suite.${group} PROPERTIES TIMEOUT 900
      FAIL_REGULAR_EXPRESSION " 0 tests from")
  endforeach()
  set(filter --gtest_filter=-${resources}:${sweeps})
endif()
foreach(isa baseline avx2 avx512)
  add_test(NAME suite.${isa} COMMAND knotwork_tests --gtest_brief=1 ${filter})
  set_tests_properties(suite.${isa} PROPERTIES ENVIRONMENT KNOTWORK_ISA=${isa} TIMEOUT 900
    SKIP_REGULAR_EXPRESSION "This processor lacks")
endforeach()

# The rest need a shell. On Windows, tests/windows runs whole programs against the package.
if(WIN32)
  knotwork_add_test_program(knotwork64_tests knotwork64 published/*.cpp promises/*.cpp
    abi/c_interface_test.cpp abi/*codes_test.cpp)
  add_test(NAME suite.ilp64 COMMAND knotwork64_tests --gtest_brief=1)
  return()
endif()

# Whole client programs. Their style is the point, so they draw no warnings.
foreach(source from_c.c habits.f inside_write.f messages.f own_support.f starlink.f)
  cmake_path(GET source STEM client)
  add_executable(legacy_${client} legacy/${source})
  target_link_libraries(legacy_${client} PRIVATE knotwork)
  target_compile_options(legacy_${client} PRIVATE
    "$<$<COMPILE_LANGUAGE:Fortran>:-w;-std=legacy;-ffpe-trap=invalid,zero,overflow>")
  add_test(NAME legacy.${client} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/legacy
    COMMAND ./run_client.sh $<TARGET_FILE:legacy_${client}> ${client}.txt)
endforeach()
target_compile_options(legacy_habits PRIVATE -fdefault-real-8 -finit-real=snan)

# The rest would add little under the sanitizers, or run programs that lack them.
if(KNOTWORK_SANITIZE OR CMAKE_CROSSCOMPILING)
  return()
endif()

# The core is the same for both widths, so only the interfaces are tested again.
knotwork_add_test_program(knotwork64_tests knotwork64 published/*.cpp promises/*.cpp
  abi/c_interface_test.cpp abi/*codes_test.cpp hostile/arguments_test.cpp)
add_test(NAME suite.ilp64 COMMAND knotwork64_tests --gtest_brief=1)

# Run by package.host_programs, and built here for the compiler's and the linter's checks.
add_library(host_programs OBJECT host/own_openmp.c host/plug_in.c)
target_compile_options(host_programs PRIVATE -fopenmp)

find_program(KNOTWORK_PYTHON python3 HINTS /usr/bin REQUIRED DOC "A Python with SciPy")
foreach(script compare_with_fitpack compare_curves compare_polynomials survey_data)
  add_test(NAME ${script} COMMAND ${KNOTWORK_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/fit/${script}.py)
  set_tests_properties(${script} PROPERTIES ENVIRONMENT
    "KNOTWORK_LIBRARY=$<TARGET_FILE:knotwork>;PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/python;OPENBLAS_NUM_THREADS=1")
endforeach()
add_test(NAME interfaces COMMAND ${KNOTWORK_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/promises/interfaces.py
  $<TARGET_FILE:knotwork> $<TARGET_FILE:knotwork64>)
set_tests_properties(interfaces PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/python)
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

foreach(check headers nag_names linkers static_programs host_programs beside_other_code pkg_config
    cmake_package fetch_content processor_flags named_xsimd packages checker manual)
  add_test(NAME package.${check}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/package_test.sh ${PROJECT_BINARY_DIR} ${check})
endforeach()
