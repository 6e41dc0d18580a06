/* Smooths scattered data on the unit square with a biquadratic spline from PDA_SURFIT. */
#include <knotwork_pda.h>
#include <stdio.h>

#include "data_file.h"

enum { degree = 2, most = 16, u = most - degree - 1, most_points = 1000 };

int main(int argc, char* argv[]) {
  static float table[4][most_points];
  open_data(argc, argv);
  const float s = (float)read_real("the target");
  const int m = read_count("the number of points");
  if (m > most_points) {
    fprintf(stderr, "This example takes at most %d points.\n", most_points);
    return 1;
  }
  for (int i = 0; i < 4 * m; ++i) table[i % 4][i / 4] = (float)read_real("the points");
  close_data();

  enum { room = 20000 }; /* enough for each workspace */
  static float wrk1[room], wrk2[room];
  static int iwrk[room];
  const int cold = 0, k = degree, cap = most, length = room, one = 1;
  const float low = 0, high = 1, eps = 1e-7F, middle = 0.5F;
  float tx[most], ty[most], c[u * u], fp = 0, centre = 0;
  int nx = 0, ny = 0, ier = 0;
  pda_surfit_(&cold, &m, table[0], table[1], table[2], table[3], &low, &high, &low, &high, &k, &k,
              &s, &cap, &cap, &cap, &eps, &nx, tx, &ny, ty, c, &fp, wrk1, &length, wrk2, &length,
              iwrk, &length, &ier);
  printf("IER %d\n", ier);
  if (ier > 0) return 1;
  pda_bispev_(tx, &nx, ty, &ny, c, &k, &k, &middle, &one, &middle, &one, &centre, wrk1, &length,
              iwrk, &length, &ier);
  printf("%d by %d knots, FP%8.2f, centre%7.3f\n", nx, ny, fp, centre);
  return 0;
}
