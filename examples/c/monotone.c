/* Interpolates a rising table with e01bec, so that the curve never falls between its points. */
#include <nag.h>

#include "data_file.h"

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const int n = read_count("the number of points");
  double* table[2];
  read_table(n, 2, table, "the points");
  const int m = read_count("the number of places");
  const double* at = read_reals(m, "the places");
  close_data();

  double* d = new_reals(n);
  double* values = new_reals(m);
  double* slopes = new_reals(m);
  e01bec(n, table[0], table[1], d, NAGERR_DEFAULT);
  e01bgc(n, table[0], table[1], d, m, at, values, slopes, NAGERR_DEFAULT);
  printf("%9s%9s%9s\n", "x", "value", "slope");
  for (int i = 0; i < m; ++i) printf("%9.3f%9.3f%9.3f\n", at[i], values[i], slopes[i]);
  return 0;
}
