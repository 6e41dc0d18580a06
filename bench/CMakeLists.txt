find_package(GSL REQUIRED)
find_path(ALGLIB_INCLUDE_DIR libalglib/interpolation.h REQUIRED)
find_library(ALGLIB_LIBRARY alglib REQUIRED)

add_library(knotwork_peers MODULE peers.cpp cgal_peer.cpp special_peers.cpp)
set_source_files_properties(cgal_peer.cpp PROPERTIES COMPILE_OPTIONS -frounding-math)
target_include_directories(knotwork_peers SYSTEM PRIVATE ${ALGLIB_INCLUDE_DIR})
target_link_libraries(knotwork_peers PRIVATE knotwork knotwork_all GSL::gsl ${ALGLIB_LIBRARY} gmp mpfr)
set_target_properties(knotwork_peers PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

# Run by scripts/test-portability, and built here for the compiler's and the linter's checks.
add_library(systems OBJECT systems.c)
target_link_libraries(systems PRIVATE knotwork)
