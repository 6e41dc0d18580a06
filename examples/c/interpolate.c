/* Interpolates a table with e01dac, and prints the spline between the tabulated values. */
#include <nag.h>

#include "data_file.h"

enum { n = 4 };

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const int mx = read_count("mx");
  const int my = read_count("my");
  const double* x = read_reals(mx, "x");
  const double* y = read_reals(my, "y");
  const double* f = read_reals(mx * my, "the table");
  const double* at_x = read_reals(n, "the new x");
  const double* at_y = read_reals(n, "the new y");
  close_data();

  Nag_2dSpline spline;
  double values[n * n];
  e01dac(mx, my, x, y, f, &spline, NAGERR_DEFAULT);
  e02dfc(n, n, at_x, at_y, values, &spline, NAGERR_DEFAULT);
  x04cbc(Nag_ColMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, n, n, values, n, "%10.4f",
         "Values, x across and y down", Nag_IntegerLabels, NULL, Nag_IntegerLabels, NULL, 80, 0,
         NULL, NAGERR_DEFAULT);

  NAG_FREE(spline.lamda);
  NAG_FREE(spline.mu);
  NAG_FREE(spline.c);
  return 0;
}
