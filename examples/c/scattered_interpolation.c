/* Passes two surfaces through scattered data, on triangles and by Shepard's method, and prints both
 * along a line. */
#include <nag.h>

#include "data_file.h"

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const int m = read_count("the number of points");
  double* table[3];
  read_table(m, 3, table, "the points");
  close_data();

  const double* const x = table[0];
  const double* const y = table[1];
  const double* const f = table[2];
  const size_t count = (size_t)m;
  Integer* triang = NAG_ALLOC(7 * count, Integer);
  double* grads = NAG_ALLOC(2 * count, double);
  Integer* iq = NAG_ALLOC(2 * count + 1, Integer);
  double* rq = NAG_ALLOC(6 * count + 5, double);
  e01sjc(m, x, y, f, triang, grads, NAGERR_DEFAULT);
  e01sgc(m, x, y, f, 0, 0, iq, rq, NAGERR_DEFAULT);
  printf("   x = y Triangles   Shepard\n");
  for (int i = 1; i <= 4; ++i) {
    const double p = 0.2 * i;
    double on_triangles = 0;
    double q = 0;
    double qx = 0;
    double qy = 0;
    e01skc(m, x, y, f, triang, grads, p, p, &on_triangles, NAGERR_DEFAULT);
    e01shc(m, x, y, f, iq, rq, 1, &p, &p, &q, &qx, &qy, NAGERR_DEFAULT);
    printf("%8.1f%10.3f%10.3f\n", p, on_triangles, q);
  }

  NAG_FREE(triang);
  NAG_FREE(grads);
  NAG_FREE(iq);
  NAG_FREE(rq);
  return 0;
}
