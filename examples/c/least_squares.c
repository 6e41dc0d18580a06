/* Fits scattered data on given knots with e02zac and e02dac. */
#include <nag.h>

#include "data_file.h"

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const int px = read_count("the number of knots in x") + 8;
  const int py = read_count("the number of knots in y") + 8;
  const int nc = (px - 4) * (py - 4);
  Nag_2dSpline spline = {px, new_reals(px), py, new_reals(py), new_reals(nc), 0, 0};
  for (int i = 4; i < px - 4; ++i) spline.lamda[i] = read_real("the knots in x");
  for (int i = 4; i < py - 4; ++i) spline.mu[i] = read_real("the knots in y");
  const int m = read_count("the number of points");
  double* table[4];
  read_table(m, 4, table, "the points");
  close_data();

  const double *x = table[0], *y = table[1], *f = table[2], *w = table[3];
  double* fit = new_reals(m);
  double* dl = new_reals(nc);
  Integer* point = NAG_ALLOC(m + (px - 7) * (py - 7), Integer);
  double sigma = 0;
  Integer rank = 0;
  e02zac(px, py, spline.lamda, spline.mu, m, x, y, point, NAGERR_DEFAULT);
  e02dac(m, x, y, f, w, point, dl, X02AJC, &sigma, &rank, &spline, NAGERR_DEFAULT);
  e02dec(m, x, y, fit, &spline, NAGERR_DEFAULT);
  NAG_FREE(point);

  printf("Rank %" NAG_IFMT " of %d, sum of squares%8.4f\n", rank, nc, sigma);
  printf("%8s%8s%8s%8s\n", "x", "y", "data", "fit");
  for (int r = 0; r < MIN(m, 5); ++r) printf("%8.3f%8.3f%8.3f%8.3f\n", x[r], y[r], f[r], fit[r]);
  return 0;
}
