# Each set starts from the plain processor, whatever -march or -m flags came before. Switching off
# SSE3 switches off every later vector extension.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
  set(is_x86 ON)
  add_compile_options(-march=x86-64 -mtune=generic -mno-sse3)
  if(WIN32 AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)  # it spills vectors to a stack that is not aligned
    add_compile_options(-Wa,-muse-unaligned-vector-move)
  endif()
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
  add_compile_options(-march=armv8-a)
endif()

# Compiles the kernels for one instruction set. They are optimised in every build type: a helper
# left out of line could be shared by the linker between instruction sets.
function(knotwork_add_kernel_set isa)
  set(target knotwork_kernels_${isa})
  add_library(${target} OBJECT kernel_set.cpp)
  target_include_directories(${target} PRIVATE ..)
  target_include_directories(${target} SYSTEM PRIVATE ${xsimd_headers})
  target_compile_definitions(${target} PRIVATE
    NDEBUG KNOTWORK_ISA=${isa} KNOTWORK_ISA_NAME="${isa}")
  # xsimd 8 reads vectors through pointers of other types.
  target_compile_options(${target} PRIVATE -O3 -fno-lto -fno-exceptions -fno-strict-aliasing ${ARGN})
  if(KNOTWORK_SANITIZE_THREADS)  # where each vector that is not kept in a register is dear
    target_compile_options(${target} PRIVATE -O2)
  endif()
  if(KNOTWORK_SANITIZE)  # with every check, the unrolled loops take minutes to compile
    target_compile_options(${target} PRIVATE -O1 -fno-sanitize-address-use-after-scope
      -fno-sanitize=null,alignment,pointer-overflow,object-size)
  endif()
  set(kernel_objects ${kernel_objects} $<TARGET_OBJECTS:${target}> PARENT_SCOPE)
endfunction()

knotwork_add_kernel_set(baseline)
if(is_x86)
  knotwork_add_kernel_set(avx2 -mavx2 -mfma -mprfchw)
  # GCC 12's own AVX-512 header draws false warnings (GCC bug 105593).
  knotwork_add_kernel_set(avx512 -mavx512f -mavx512cd -mavx512dq -mavx512vl -mfma -mprfchw
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized$<SEMICOLON>-Wno-maybe-uninitialized>")
endif()
set(kernel_objects ${kernel_objects} PARENT_SCOPE)
