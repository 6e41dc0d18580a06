/* Special functions. Written by scripts/generate from the table in routines/. */
#ifndef KNOTWORK_NAGS_H
#define KNOTWORK_NAGS_H

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/* clang-format off */
/** Evaluates the exponential integral E1. */
double s13aac(double x, NagError* fail);

/** Evaluates the gamma function. */
double s14aac(double x, NagError* fail);

/** Evaluates the logarithm of the gamma function. */
double s14abc(double x, NagError* fail);

/** Evaluates the lower tail of the normal distribution. */
double s15abc(double x);

/** Evaluates the upper tail of the normal distribution. */
double s15acc(double x);

/** Evaluates the complementary error function. */
double s15adc(double x);

/** Evaluates the error function. */
double s15aec(double x);

/** Evaluates the Bessel function Y0. */
double s17acc(double x, NagError* fail);

/** Evaluates the Bessel function Y1. */
double s17adc(double x, NagError* fail);

/** Evaluates the Bessel function J0. */
double s17aec(double x, NagError* fail);

/** Evaluates the Bessel function J1. */
double s17afc(double x, NagError* fail);

/** Evaluates the modified Bessel function K0. */
double s18acc(double x, NagError* fail);

/** Evaluates the modified Bessel function K1. */
double s18adc(double x, NagError* fail);

/** Evaluates the modified Bessel function I0. */
double s18aec(double x, NagError* fail);

/** Evaluates the modified Bessel function I1. */
double s18afc(double x, NagError* fail);

/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
