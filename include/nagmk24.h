/* The C prototypes of the Fortran routines, under their Mark 24 file name. */
#ifndef KNOTWORK_NAGMK24_H
#define KNOTWORK_NAGMK24_H

#include "nag_fortran.h"

#endif
