/* The C prototypes of the Fortran routines, under their Mark 23 file name. */
#ifndef KNOTWORK_NAGMK23_H
#define KNOTWORK_NAGMK23_H

#include "nag_fortran.h"

#endif
