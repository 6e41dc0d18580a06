/* Smooths a grid with e02dcc for a falling series of S, each fit continuing from the last. */
#include <nag.h>

#include "data_file.h"

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const int mx = read_count("mx");
  const int my = read_count("my");
  const double* x = read_reals(mx, "x");
  const double* y = read_reals(my, "y");
  const double* f = read_reals(mx * my, "the table");
  const int count = read_count("the number of targets");
  const double* s = read_reals(count, "the targets");
  close_data();

  Nag_2dSpline spline = {0};
  Nag_Comm state = {0};
  printf("%10s%10s%4s%4s%14s\n", "S", "FP", "NX", "NY", "corner d/dx");
  for (int i = 0; i < count; ++i) {
    double fp = 0;
    double slope = 0;
    e02dcc(i == 0 ? Nag_Cold : Nag_Warm, mx, x, my, y, f, s[i], mx + 4, my + 4, &fp, &state,
           &spline, NAGERR_DEFAULT);
    e02dhc(1, 1, x, y, 1, 0, &slope, &spline, NAGERR_DEFAULT);
    printf("%10.4f%10.4f%4" NAG_IFMT "%4" NAG_IFMT "%14.3f\n", s[i], fp, spline.nx, spline.ny,
           slope);
  }

  NAG_FREE(spline.lamda);
  NAG_FREE(spline.mu);
  NAG_FREE(spline.c);
  NAG_FREE(state.nag_w);
  NAG_FREE(state.nag_iw);
  return 0;
}
