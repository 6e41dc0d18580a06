/* C prototypes of the two spline routines of Starlink's PDA library. Their reals and integers have
   4 bytes in both Knotwork libraries. They never print or stop: ier tells the outcome. */
#ifndef KNOTWORK_PDA_H
#define KNOTWORK_PDA_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Fits a spline of degrees kx and ky to scattered data: by least squares on given knots (iopt -1),
    or by smoothing from no knots (0) or from those of the last call (1). */
void pda_surfit_(const int* iopt, const int* m, const float x[], const float y[], const float z[],
                 const float w[], const float* xb, const float* xe, const float* yb,
                 const float* ye, const int* kx, const int* ky, const float* s, const int* nxest,
                 const int* nyest, const int* nmax, const float* eps, int* nx, float tx[], int* ny,
                 float ty[], float c[], float* fp, float wrk1[], const int* lwrk1, float wrk2[],
                 const int* lwrk2, int iwrk[], const int* kwrk, int* ier);

/** pda_surfit_ with 8-byte m, lwrk1, lwrk2 and kwrk. */
void pda8_surfit_(const int* iopt, const int64_t* m, const float x[], const float y[],
                  const float z[], const float w[], const float* xb, const float* xe,
                  const float* yb, const float* ye, const int* kx, const int* ky, const float* s,
                  const int* nxest, const int* nyest, const int* nmax, const float* eps, int* nx,
                  float tx[], int* ny, float ty[], float c[], float* fp, float wrk1[],
                  const int64_t* lwrk1, float wrk2[], const int64_t* lwrk2, int iwrk[],
                  const int64_t* kwrk, int* ier);

/** Evaluates such a spline on a grid: z[my*i + j] is its value at (x[i], y[j]). */
void pda_bispev_(const float tx[], const int* nx, const float ty[], const int* ny, const float c[],
                 const int* kx, const int* ky, const float x[], const int* mx, const float y[],
                 const int* my, float z[], float wrk[], const int* lwrk, int iwrk[],
                 const int* kwrk, int* ier);

#ifdef __cplusplus
}
#endif

#endif
