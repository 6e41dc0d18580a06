# Each example exists in Fortran and in C. Both read data/NAME.dat and print expected/NAME.txt.
set(CMAKE_C_STANDARD 99)

# Fortran examples are built for each integer width, with the modules of that width.
foreach(library knotwork knotwork64)
  set(flags "$<$<STREQUAL:${library},knotwork64>:-fdefault-integer-8>")
  add_library(${library}_example_reader STATIC fortran/data_file.f90 demo/support.f90 c/data_file.c)
  set_target_properties(${library}_example_reader PROPERTIES Fortran_MODULE_DIRECTORY ${library})
  target_include_directories(${library}_example_reader PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/${library})
  target_compile_options(${library}_example_reader PUBLIC "$<$<COMPILE_LANGUAGE:Fortran>:${flags}>")
  target_link_libraries(${library}_example_reader INTERFACE ${library})
endforeach()

function(knotwork_add_example name library source data)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${library}_example_reader)
  add_test(NAME example.${name} COMMAND ${PROJECT_SOURCE_DIR}/tests/examples/check_example.sh
    $<TARGET_FILE:${name}> data/${data}.dat expected/${stem}.txt
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  if(source MATCHES "^fortran")  # a main program's arrays are not freed
    set_tests_properties(example.${name} PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
  endif()
endfunction()

foreach(stem smooth_curve monotone calibration interpolate least_squares smooth_grid
    smooth_scattered two_stage scattered_interpolation)
  knotwork_add_example(${stem}_fortran knotwork fortran/${stem}.f90 ${stem})
  knotwork_add_example(${stem}_fortran64 knotwork64 fortran/${stem}.f90 ${stem})
  knotwork_add_example(${stem}_c knotwork c/${stem}.c ${stem})
  knotwork_add_example(${stem}_c64 knotwork64 c/${stem}.c ${stem})
endforeach()
set(stem pda_smooth)
knotwork_add_example(${stem}_fortran knotwork fortran/${stem}.f90 smooth_scattered)
knotwork_add_example(${stem}_c knotwork c/${stem}.c smooth_scattered)

add_executable(choose_s fortran/choose_s.f90)  # tests/fit/advice.py judges its choices
target_link_libraries(choose_s PRIVATE knotwork_example_reader)

add_executable(demo demo/demo.f)
target_link_libraries(demo PRIVATE knotwork_example_reader)
add_test(NAME example.demo COMMAND demo ${CMAKE_CURRENT_SOURCE_DIR}/demo/published.dat)
set_tests_properties(example.demo PROPERTIES
  PASS_REGULAR_EXPRESSION "Every published digit agrees.*Largest error +[0-9.]+E-0[45]")
