// The DLL holds gfortran's runtime, which names these two functions of libquadmath for reading and
// writing 16-byte reals. Knotwork never does that. Defining them keeps libquadmath out, and with it
// the conditions of the LGPL.
#include <cstdlib>

extern "C" [[noreturn]] void quadmath_snprintf() { std::abort(); }
extern "C" [[noreturn]] void strtoflt128() { std::abort(); }
