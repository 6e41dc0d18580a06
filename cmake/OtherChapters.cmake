# Programs often include the header of a chapter that they never use. Sets other_chapters to a
# folder with a header for each that Knotwork lacks.
set(other_chapters ${PROJECT_BINARY_DIR}/other_chapters)
foreach(chapter a00 a02 c02 c05 c06 c09 d01 d02 d03 d04 d05 d06 e04 e05 f01 f02 f03 f04 f06 f07 f08
    f11 f12 g01 g02 g03 g04 g07 g08 g10 g11 g12 g13 g22 h h02 h03 x03 x05 x06 x07)
  file(CONFIGURE OUTPUT ${other_chapters}/nag${chapter}.h CONTENT [[
/* Knotwork has no C function of this chapter, so this header declares none. */
#include "nag_errlist.h"
#include "nag_types.h"
]])
endforeach()
