/* The C prototypes of the Fortran routines, under their Mark 22 file name. */
#ifndef KNOTWORK_NAGMK22_H
#define KNOTWORK_NAGMK22_H

#include "nag_fortran.h"

#endif
