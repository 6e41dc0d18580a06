/* The C prototypes of the Fortran routines, under their Mark 21 file name. */
#ifndef KNOTWORK_NAGMK21_H
#define KNOTWORK_NAGMK21_H

#include "nag_fortran.h"

#endif
