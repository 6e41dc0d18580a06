/* Smooths scattered data with e02ddc, and prints the knots that it chose. */
#include <nag.h>

#include "data_file.h"

static void print_knots(const char* label, const double knots[], Integer count) {
  printf("%s", label);
  for (Integer i = 4; i < count - 4; ++i) printf("%8.3f", knots[i]);
  printf("\n");
}

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const double s = read_real("the target");
  const int m = read_count("the number of points");
  double* table[4];
  read_table(m, 4, table, "the points");
  close_data();

  Nag_2dSpline spline = {0};
  NagError fail;
  double fp = 0;
  double state = 0;
  Integer rank = 0;
  INIT_FAIL(fail);
  e02ddc(Nag_Cold, m, table[0], table[1], table[2], table[3], s, 16, 16, &fp, &rank, &state,
         &spline, &fail);
  if (fail.code == NE_NOERROR) {
    printf("FP%8.2f, rank %" NAG_IFMT "\n", fp, rank);
    print_knots("Knots in x", spline.lamda, spline.nx);
    print_knots("Knots in y", spline.mu, spline.ny);
  } else {
    fprintf(stderr, "%s\n", fail.message);
  }

  NAG_FREE(spline.lamda);
  NAG_FREE(spline.mu);
  NAG_FREE(spline.c);
  return fail.code == NE_NOERROR ? 0 : 1;
}
