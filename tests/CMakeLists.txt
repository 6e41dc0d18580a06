find_package(GTest REQUIRED)
find_package(LAPACK REQUIRED)

# A GoogleTest program on the static library `library`, so that tests can also reach the core.
function(knotwork_add_test_program name library)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN} support/*.cpp)
  add_executable(${name} ${sources})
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

knotwork_add_test_program(knotwork_tests knotwork */*_test.cpp)
