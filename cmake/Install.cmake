# The installed tree. Everything in it refers to the rest by relative paths, so it can be moved.
include(CMakePackageConfigHelpers)

# The libraries go in lib unless another folder is asked for.
set(libdir lib)
if(CMAKE_INSTALL_LIBDIR)
  cmake_path(ABSOLUTE_PATH CMAKE_INSTALL_LIBDIR BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX}
    NORMALIZE OUTPUT_VARIABLE libdir)
  file(RELATIVE_PATH libdir ${CMAKE_INSTALL_PREFIX} ${libdir})
  string(REGEX REPLACE "/$" "" libdir ${libdir})
endif()
file(RELATIVE_PATH libdir_to_prefix ${CMAKE_INSTALL_PREFIX}/${libdir} ${CMAKE_INSTALL_PREFIX}/bin)
cmake_path(GET libdir_to_prefix PARENT_PATH libdir_to_prefix)

set(staging ${PROJECT_BINARY_DIR}/staging)
set(runtime_flags "")
foreach(library ${runtime_libraries})
  if(NOT IS_ABSOLUTE ${library})
    set(library -l${library})
  endif()
  string(APPEND runtime_flags " ${library}")
endforeach()

function(knotwork_install_link target folder link)
  file(MAKE_DIRECTORY ${staging}/${folder})
  file(CREATE_LINK ${target} ${staging}/${folder}/${link} SYMBOLIC)
  install(FILES ${staging}/${folder}/${link} DESTINATION ${folder})
endfunction()

# NAG's library names in `folder`, from which `up` leads to lib. Each static one is a linker script,
# because old link lines name no C++ or Fortran runtime.
function(knotwork_install_nag_names chapters folder up aliases)
  set(name ${chapters}_all)
  set(soname lib${name}.so.${PROJECT_VERSION_MAJOR})
  if(NOT WIN32)
    knotwork_install_link(${up}/${soname} ${folder} ${soname})
    # Programs that were linked by these names before they had the companions look for this.
    set(older lib${chapters}.so.${PROJECT_VERSION_MAJOR})
    knotwork_install_link(${up}/${older} ${folder} ${older})
  endif()
  foreach(alias ${aliases})
    if(WIN32)
      install(FILES $<TARGET_LINKER_FILE:${name}> DESTINATION ${folder} RENAME lib${alias}.dll.a)
    else()
      knotwork_install_link(${soname} ${folder} lib${alias}.so)
    endif()
    file(WRITE ${staging}/${folder}/lib${alias}.a
      "/* GNU ld script: Knotwork under a name of NAG's. */\n"
      "GROUP ( ${up}/lib${name}.a AS_NEEDED (${runtime_flags} ) )\n")
    install(FILES ${staging}/${folder}/lib${alias}.a DESTINATION ${folder})
    if(alias MATCHES "^nag_(nag|mkl)$")
      # Link lines name the library for algorithmic differentiation whether or not they use it.
      file(WRITE ${staging}/${folder}/lib${alias}_ad.a "!<arch>\n")
      install(FILES ${staging}/${folder}/lib${alias}_ad.a DESTINATION ${folder})
    endif()
    if(alias MATCHES "^nag_(nag|mkl)$" AND NOT WIN32)
      foreach(mark RANGE 22 26)
        knotwork_install_link(${soname} ${folder} lib${alias}.so.${mark})
      endforeach()
    endif()
  endforeach()
endfunction()

file(WRITE ${staging}/ilp64/knotwork_width.h
  "/* The headers of this folder are for libknotwork64. */\n"
  "#ifndef KNOTWORK_ILP64\n#define KNOTWORK_ILP64 1\n#endif\n")
file(COPY include/knotwork_width.h DESTINATION ${staging}/lp64)

function(knotwork_install_headers kind folder)
  install(DIRECTORY include/ ${other_chapters}/ DESTINATION ${folder} PATTERN knotwork_width.h EXCLUDE)
  install(FILES ${staging}/${kind}/knotwork_width.h DESTINATION ${folder})
  install(DIRECTORY ${PROJECT_BINARY_DIR}/modules/${kind}/ DESTINATION ${folder}
    FILES_MATCHING PATTERN *.mod)
endfunction()

# The library for 4-byte reals has only Fortran symbols, and so no `includes`.
function(knotwork_install_library name kind includes)
  install(TARGETS ${name} ${name}_static ${name}_all ${name}_all_static EXPORT Knotwork
    RUNTIME DESTINATION bin
    LIBRARY DESTINATION ${libdir} ARCHIVE DESTINATION ${libdir} INCLUDES DESTINATION ${includes})
  set(aliases nag nag_nag nag_mkl nag_acml nagsmp)
  set(compile_flags "")
  set(header_links "")
  if(includes)
    knotwork_install_headers(${kind} ${includes})
    list(APPEND aliases nagc nagc_nag nagc_mkl)
    set(compile_flags " -I\${includedir}")
    set(header_links include c_headers nag_interface_blocks)
    if(fortran STREQUAL GNU AND NOT WIN32)
      list(APPEND header_links nag_interface_blocks_gfortran)
    endif()
  endif()

  set(chapters ${name})
  foreach(name ${chapters} ${chapters}_all)
    configure_file(cmake/knotwork.pc.in ${staging}/${name}.pc @ONLY)
    install(FILES ${staging}/${name}.pc DESTINATION ${libdir}/pkgconfig)
    if(WIN32)
      # An import library needs the names alone, without what each stands for.
      file(READ ${PROJECT_BINARY_DIR}/src/${name}.def exports)
      string(REGEX REPLACE " = [a-z0-9_]+" "" exports "${exports}")
      file(WRITE ${staging}/${name}.def "${exports}")
      install(FILES ${staging}/${name}.def DESTINATION ${libdir})
    endif()
  endforeach()

  # This folder can stand for NAG's library folder, or for the top of its installation.
  set(top ${libdir}/knotwork/${kind})
  knotwork_install_nag_names(${chapters} ${top} ../.. "${aliases}")
  knotwork_install_nag_names(${chapters} ${top}/lib ../../.. "${aliases}")
  foreach(link ${header_links})
    if(WIN32)  # a zip has no links
      knotwork_install_headers(${kind} ${top}/${link})
    else()
      knotwork_install_link(../../${libdir_to_prefix}/${includes} ${top} ${link})
    endif()
  endforeach()
endfunction()

knotwork_install_library(knotwork lp64 include/knotwork)
knotwork_install_library(knotwork64 ilp64 include/knotwork/ilp64)
knotwork_install_library(knotwork_single single "")

install(FILES fortran_interface/nag_precisions.f90 fortran_interface/nag_library.f90
  DESTINATION include/knotwork)
if(TARGET knotwork_fortran)
  install(TARGETS knotwork_fortran EXPORT Knotwork LIBRARY DESTINATION ${libdir})
endif()

# With these, lib/knotwork stands for the top of NAG's installation from Mark 27 on.
if(NOT WIN32)
  set(fortran_command "")
  if(fortran)
    cmake_path(GET CMAKE_Fortran_COMPILER FILENAME fortran_command)
    string(REGEX REPLACE "^(f95|.*-conda-.*gfortran)$" gfortran fortran_command ${fortran_command})
  endif()
  configure_file(setup/nagvars.sh ${staging}/nagvars.sh @ONLY)
  install(FILES ${staging}/nagvars.sh setup/nagvars.csh DESTINATION ${libdir}/knotwork/scripts)
  knotwork_install_link(../${libdir_to_prefix}/include/knotwork ${libdir}/knotwork include)

  configure_file(setup/knotwork-setup.in ${staging}/knotwork-setup @ONLY)
  install(PROGRAMS ${staging}/knotwork-setup DESTINATION bin)
  install(FILES setup/knotwork_setup.py fortran_interface/unit_output.f90 DESTINATION share/knotwork)
endif()

configure_file(checker/knotwork-check.in ${staging}/knotwork-check @ONLY)
install(PROGRAMS ${staging}/knotwork-check DESTINATION bin)
install(DIRECTORY checker/knotwork_check DESTINATION share/knotwork PATTERN __pycache__ EXCLUDE)
if(WIN32)
  file(WRITE ${staging}/knotwork-check.cmd "@python \"%~dp0knotwork-check\" %*\r\n")
  install(PROGRAMS ${staging}/knotwork-check.cmd DESTINATION bin)
else()
  install(FILES checker/knotwork-check.1 DESTINATION share/man/man1)
endif()

install(FILES README.md CHANGELOG.md CONTRIBUTING.md DESTINATION share/doc/knotwork)
install(DIRECTORY doc examples DESTINATION share/doc/knotwork PATTERN CMakeLists.txt EXCLUDE)
install(DIRECTORY packaging/notices DESTINATION share/doc/knotwork)

install(EXPORT Knotwork NAMESPACE Knotwork:: FILE KnotworkConfig.cmake
  DESTINATION ${libdir}/cmake/Knotwork)
write_basic_package_version_file(${staging}/KnotworkConfigVersion.cmake
  COMPATIBILITY SameMajorVersion)
install(FILES ${staging}/KnotworkConfigVersion.cmake DESTINATION ${libdir}/cmake/Knotwork)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  if(WIN32)
    set(CPACK_GENERATOR ZIP)
  endif()
  set(CPACK_PACKAGE_NAME knotwork)
  set(CPACK_PACKAGE_CONTACT "The Knotwork maintainers")
  set(CPACK_PACKAGE_VENDOR Knotwork)
  set(CPACK_PACKAGE_DESCRIPTION "Old Fortran and C programs relink against it unchanged.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "binutils, python3")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "g++, gfortran")
  include(CPack)
endif()
