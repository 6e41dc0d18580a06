/* Interpolation. */
#ifndef KNOTWORK_NAGE01_H
#define KNOTWORK_NAGE01_H

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Interpolates f[my*i + j] on the grid x by y with a bicubic spline. On success it allocates
    lamda, mu and c of the spline, which the caller releases with NAG_FREE. */
void e01dac(Integer mx, Integer my, const double x[], const double y[], const double f[],
            Nag_2dSpline* spline, NagError* fail);

#ifdef __cplusplus
}
#endif

#endif
