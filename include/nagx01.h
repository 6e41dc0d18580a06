/* Mathematical constants. Written by scripts/generate from the table in routines/. */
#ifndef KNOTWORK_NAGX01_H
#define KNOTWORK_NAGX01_H

#include "nag_constants.h"

#endif
