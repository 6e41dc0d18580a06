/* Sorting. Written by scripts/generate from the table in routines/. */
#ifndef KNOTWORK_NAGM01_H
#define KNOTWORK_NAGM01_H

#include <stddef.h>

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/* clang-format off */
/** Sorts real numbers. */
void m01cac(double vec[], size_t n, Nag_SortOrder order, NagError* fail);

/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
