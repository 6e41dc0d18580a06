/* The greatest and least elements of a vector. Written by scripts/generate from the table in
   routines/. */
#ifndef KNOTWORK_NAGF16_H
#define KNOTWORK_NAGF16_H

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/* clang-format off */
/** Finds the greatest element of a vector. */
void f16jnc(Integer n, const double x[], Integer incx, Integer* k, double* r, NagError* fail);

/** Finds the least element of a vector. */
void f16jpc(Integer n, const double x[], Integer incx, Integer* k, double* r, NagError* fail);

/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
