find_path(KNOTWORK_XSIMD_DIR xsimd/xsimd.hpp)
if(NOT KNOTWORK_XSIMD_DIR)
  message(FATAL_ERROR "Knotwork needs the xsimd headers. On Debian: apt install libxsimd-dev")
endif()

# Compiles the kernels for one instruction set. They are optimised in every build type: a helper
# left out of line could be shared by the linker between instruction sets.
function(knotwork_add_kernel_set isa)
  set(target knotwork_kernels_${isa})
  add_library(${target} OBJECT kernel_set.cpp)
  target_include_directories(${target} PRIVATE ..)
  target_include_directories(${target} SYSTEM PRIVATE ${KNOTWORK_XSIMD_DIR})
  target_compile_definitions(${target} PRIVATE
    NDEBUG KNOTWORK_ISA=${isa} KNOTWORK_ISA_NAME="${isa}")
  # xsimd 8 reads vectors through pointers of other types.
  target_compile_options(${target} PRIVATE -O3 -fno-exceptions -fno-strict-aliasing ${ARGN})
  if(KNOTWORK_SANITIZE)  # with every check, the unrolled loops take minutes to compile
    target_compile_options(${target} PRIVATE -O1 -fno-sanitize-address-use-after-scope
      -fno-sanitize=null,alignment,pointer-overflow,object-size)
  endif()
  set(kernel_objects ${kernel_objects} $<TARGET_OBJECTS:${target}> PARENT_SCOPE)
endfunction()

knotwork_add_kernel_set(baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
  knotwork_add_kernel_set(avx2 -mavx2 -mfma -mprfchw)
  # GCC 12's own AVX-512 header draws false warnings (GCC bug 105593).
  knotwork_add_kernel_set(avx512 -mavx512f -mavx512dq -mavx512vl -mfma -mprfchw
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized$<SEMICOLON>-Wno-maybe-uninitialized>")
endif()
set(kernel_objects ${kernel_objects} PARENT_SCOPE)
