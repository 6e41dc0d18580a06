# Finds a library that is only headers, and sets `result` to its include folder. That is the one which
# KNOTWORK_<key>_DIR names, or an installed copy with `header`, or the archive at KNOTWORK_<key>_URL.
function(knotwork_find_headers key title header sha256 result)
  set(setting KNOTWORK_${key}_DIR)
  find_path(${setting} ${header} DOC "${title}'s source folder, or its include folder")
  set(folder ${${setting}})
  string(TOLOWER knotwork_${key} name)
  if(NOT folder)
    message(STATUS "${title} is not installed, so it is fetched from ${KNOTWORK_${key}_URL}. "
      "Without a network, unpack it anywhere and give -D${setting}=FOLDER.")
    if(POLICY CMP0135)
      cmake_policy(SET CMP0135 NEW)
    endif()
    set(checksum "")
    if(sha256)
      set(checksum URL_HASH SHA256=${sha256})
    endif()
    include(FetchContent)
    # Its include folder has no CMake project, so nothing of it is built or installed.
    FetchContent_Declare(${name} URL ${KNOTWORK_${key}_URL} ${checksum} SOURCE_SUBDIR include)
    FetchContent_MakeAvailable(${name})
    set(folder ${${name}_SOURCE_DIR})
  endif()

  if(EXISTS ${folder}/include/${header})
    set(folder ${folder}/include)
  elseif(NOT EXISTS ${folder}/${header})
    message(FATAL_ERROR "${folder} has neither ${header} nor include/${header}. "
      "${setting} must name ${title}'s source folder or its include folder.")
  endif()

  # This machine's other headers must stay out of a build for another.
  if(CMAKE_CROSSCOMPILING OR NOT "${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES}" MATCHES "(^|;)/usr/include(;|$)")
    string(REGEX MATCH "^[^/]+" top ${header})
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${name})
    file(CREATE_LINK ${folder}/${top} ${PROJECT_BINARY_DIR}/${name}/${top} SYMBOLIC)
    set(folder ${PROJECT_BINARY_DIR}/${name})
  endif()
  set(${result} ${folder} PARENT_SCOPE)
endfunction()
