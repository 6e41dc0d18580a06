/* Fitting and evaluation. */
#ifndef KNOTWORK_NAGE02_H
#define KNOTWORK_NAGE02_H

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Fits a bicubic spline by weighted least squares. The caller allocates the spline's arrays, sets
    nx, ny and the interior knots, and fills point with e02zac. */
void e02dac(Integer m, const double x[], const double y[], const double f[], const double w[],
            const Integer point[], double dl[], double eps, double* sigma, Integer* rank,
            Nag_2dSpline* spline, NagError* fail);

/** Smooths f[my*i + j] on a grid, choosing knots until the sum of squared residuals is s. A cold
    start that returns a spline allocates lamda, mu, c, nag_w and nag_iw, for the caller to free. */
void e02dcc(Nag_Start start, Integer mx, const double x[], Integer my, const double y[],
            const double f[], double s, Integer nxest, Integer nyest, double* fp,
            Nag_Comm* warmstartinf, Nag_2dSpline* spline, NagError* fail);

/** Smooths scattered data, choosing knots until the weighted sum of squared residuals is s. A cold
    start that returns a spline allocates lamda, mu and c, for the caller to free. */
void e02ddc(Nag_Start start, Integer m, const double x[], const double y[], const double f[],
            const double weights[], double s, Integer nxest, Integer nyest, double* fp,
            Integer* rank, double* warmstartinf, Nag_2dSpline* spline, NagError* fail);

/** Evaluates a bicubic spline at m points of its domain. */
void e02dec(Integer m, const double x[], const double y[], double ff[], Nag_2dSpline* spline,
            NagError* fail);

/** Evaluates a bicubic spline on a grid: ff[my*i + j] is its value at (x[i], y[j]). */
void e02dfc(Integer mx, Integer my, const double x[], const double y[], double ff[],
            Nag_2dSpline* spline, NagError* fail);

/** Evaluates on a grid the derivative of order nux in x and nuy in y, each 0 to 2. */
void e02dhc(Integer mx, Integer my, const double x[], const double y[], Integer nux, Integer nuy,
            double z[], Nag_2dSpline* spline, NagError* fail);

/** Fits a C1 spline to scattered data in two stages. Call e02zkc first. */
void e02jdc(Integer n, const double x[], const double y[], const double f[], Integer lsminp,
            Integer lsmaxp, Integer nxcels, Integer nycels, Integer lcoefs, double coefs[],
            Integer iopts[], double opts[], NagError* fail);

/** Evaluates a fit of e02jdc at points of the data's bounding box. */
void e02jec(Integer nevalv, const double xevalv[], const double yevalv[], const double coefs[],
            double fevalv[], const Integer iopts[], const double opts[], NagError* fail);

/** Evaluates a fit of e02jdc on a mesh: fevalm[nxeval*j + i] is at (xevalm[i], yevalm[j]). */
void e02jfc(Integer nxeval, Integer nyeval, const double xevalm[], const double yevalm[],
            const double coefs[], double fevalm[], const Integer iopts[], const double opts[],
            NagError* fail);

/** Lists in point, of length m + (px-7)*(py-7), the data points that lie in each panel. */
void e02zac(Integer px, Integer py, const double lamda[], const double mu[], Integer m,
            const double x[], const double y[], Integer point[], NagError* fail);

/** Initialises the option arrays of e02jdc, or sets one option. Each needs 100 elements. */
void e02zkc(const char* optstr, Integer iopts[], Integer liopts, double opts[], Integer lopts,
            NagError* fail);

/** Reads an option into ivalue, rvalue or cvalue, and sets optype to say which. */
void e02zlc(const char* optstr, Integer* ivalue, double* rvalue, char* cvalue, Integer lcvalue,
            Nag_VariableType* optype, const Integer iopts[], const double opts[], NagError* fail);

#ifdef __cplusplus
}
#endif

#endif
