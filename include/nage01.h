/* Interpolation. Written by scripts/generate from routines.toml. */
#ifndef KNOTWORK_NAGE01_H
#define KNOTWORK_NAGE01_H

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/* clang-format off */
/** Interpolates values on a grid with a bicubic spline. */
void e01dac(Integer mx, Integer my, const double x[], const double y[], const double f[],
            Nag_2dSpline* spline, NagError* fail);

/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
