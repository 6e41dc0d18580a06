/* The C prototypes of the Fortran routines, under their Mark 26 file name. */
#ifndef KNOTWORK_NAGMK26_H
#define KNOTWORK_NAGMK26_H

#include "nag_fortran.h"

#endif
