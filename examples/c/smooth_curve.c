/* Smooths a curve with e02bec, then finds its values, slopes and integral. */
#include <nag.h>

#include "data_file.h"

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const int m = read_count("the number of points");
  double* table[3];
  read_table(m, 3, table, "the points");
  const int count = read_count("the number of places");
  const double* at = read_reals(count, "the places");
  close_data();

  /* With weights of 1 over the standard errors, a good S is the number of points. */
  double* weights = table[2];
  for (int i = 0; i < m; ++i) weights[i] = 1 / weights[i];
  Nag_Spline spline = {0};
  Nag_Comm state = {0};
  double fp = 0;
  double integral = 0;
  e02bec(Nag_Cold, m, table[0], table[1], weights, m, m + 4, &fp, &state, &spline, NAGERR_DEFAULT);
  e02bdc(&spline, &integral, NAGERR_DEFAULT);
  printf("%" NAG_IFMT " knots, FP%7.1f, integral%8.3f\n", spline.n, fp, integral);

  printf("%9s%9s%9s\n", "x", "value", "slope");
  for (int i = 0; i < count; ++i) {
    double s[4];
    e02bcc(Nag_RightDerivs, at[i], s, &spline, NAGERR_DEFAULT);
    printf("%9.3f%9.3f%9.3f\n", at[i], s[0], s[1]);
  }

  NAG_FREE(spline.lamda);
  NAG_FREE(spline.c);
  NAG_FREE(state.nag_w);
  NAG_FREE(state.nag_iw);
  return 0;
}
