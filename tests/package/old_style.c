/* A client in the style of the 1990s, valid as C89 and as C++: chapter headers, long names, a
   handler, and a clash of type names avoided by macro. It prints the size of Integer. */
#define Complex NagComplex
#include <nag.h>
#include <nag_stdlib.h>
#include <nage01.h>
#include <nage02.h>
#undef Complex

typedef float Complex;

static int errors_seen;

static void NAG_CALL count_errors(char* message, int code, char* function) {
  if (code != NE_NOERROR && message[0] == 'N' && function[0] == 'e') ++errors_seen;
}

int main(void) {
  static NagError fail;
  Nag_2dSpline spline;
  double lines[4] = {0, 1, 2, 3};
  double* f = NAG_ALLOC(16, double);
  double places[2] = {1.5, 4};
  double y1 = 0;
  Integer i = 0;
  for (i = 0; i < 16; ++i) f[i] = (double)i;
  nag_2d_spline_interpolant(4, 4, lines, lines, f, &spline, NAGERR_DEFAULT);
  NAG_FREE(f);
  fail.handler = count_errors;
  nag_2d_spline_eval(1, places, places, &y1, &spline, &fail);
  nag_fit_dim2_spline_evalv(1, places + 1, places, &y1, &spline, &fail);
  NAG_FREE(spline.lamda);
  NAG_FREE(spline.mu);
  NAG_FREE(spline.c);
  Vprintf("%.3f %d %d\n", y1, fail.code == NE_POINT_OUTSIDE_RECT ? errors_seen : 0,
          (int)sizeof(Integer));
  return 0;
}
