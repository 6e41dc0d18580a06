# gfortran 15 writes modules that older ones cannot read.
c_compiler: [gcc]
cxx_compiler: [gxx]
fortran_compiler: [gfortran]
c_compiler_version: ["13"]
cxx_compiler_version: ["13"]
fortran_compiler_version: ["13"]
c_stdlib: [sysroot]
c_stdlib_version: ["2.17"]
