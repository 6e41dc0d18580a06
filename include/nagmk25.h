/* The C prototypes of the Fortran routines, under their Mark 25 file name. */
#ifndef KNOTWORK_NAGMK25_H
#define KNOTWORK_NAGMK25_H

#include "nag_fortran.h"

#endif
