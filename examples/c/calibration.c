/* Fits polynomials of every degree with e02adc, and evaluates the one with the least deviation. */
#include <nag.h>

#include "data_file.h"

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const int m = read_count("the number of points");
  double* table[3];
  read_table(m, 3, table, "the points");
  const int terms = read_count("the highest degree") + 1;
  const int places = read_count("the number of places");
  const double* at = read_reals(places, "the places");
  close_data();

  double* a = new_reals(terms * terms);
  double* s = new_reals(terms);
  e02adc(m, terms, terms, table[0], table[1], table[2], a, s, NAGERR_DEFAULT);
  int best = 0;
  for (int degree = 0; degree < terms; ++degree) {
    printf("degree%3d  deviation%10.2f\n", degree, s[degree]);
    if (s[degree] < s[best]) best = degree;
  }
  for (int i = 0; i < places; ++i) {
    double value;
    e02akc(best, table[0][0], table[0][m - 1], a + (size_t)best * terms, 1, at[i], &value,
           NAGERR_DEFAULT);
    printf("%9.1f%9.2f\n", at[i], value);
  }
  return 0;
}
