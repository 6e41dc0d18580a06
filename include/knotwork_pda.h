/* C prototypes of the PDA routines. Written by scripts/generate from the table in routines/. */
#ifndef KNOTWORK_PDA_H
#define KNOTWORK_PDA_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* clang-format off */
/** Fits a spline surface of degrees 1 to 5 to scattered data, in 4-byte reals. */
void pda_surfit_(const int* iopt, const int* m, const float x[], const float y[], const float z[],
                 const float w[], const float* xb, const float* xe, const float* yb,
                 const float* ye, const int* kx, const int* ky, const float* s, const int* nxest,
                 const int* nyest, const int* nmax, const float* eps, int* nx, float tx[], int* ny,
                 float ty[], float c[], float* fp, float wrk1[], const int* lwrk1, float wrk2[],
                 const int* lwrk2, int iwrk[], const int* kwrk, int* ier);

/** The same as pda_surfit, with 8-byte lengths. */
void pda8_surfit_(const int* iopt, const int64_t* m, const float x[], const float y[],
                  const float z[], const float w[], const float* xb, const float* xe,
                  const float* yb, const float* ye, const int* kx, const int* ky, const float* s,
                  const int* nxest, const int* nyest, const int* nmax, const float* eps, int* nx,
                  float tx[], int* ny, float ty[], float c[], float* fp, float wrk1[],
                  const int64_t* lwrk1, float wrk2[], const int64_t* lwrk2, int iwrk[],
                  const int64_t* kwrk, int* ier);

/** Evaluates such a surface on a grid. */
void pda_bispev_(const float tx[], const int* nx, const float ty[], const int* ny, const float c[],
                 const int* kx, const int* ky, const float x[], const int* mx, const float y[],
                 const int* my, float z[], float wrk[], const int* lwrk, int iwrk[],
                 const int* kwrk, int* ier);

/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
