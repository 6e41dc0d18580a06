/* Linked with another C runtime than the DLL's. Blocks cross between the two, and then a hard
   failure must keep this program's buffered output and run its exit handler. */
#include <nag.h>

static void say_farewell(void) { puts("farewell"); }

int main(void) {
  const double x[4] = {0, 1, 2, 3};
  Nag_Spline spline;
  Integer zeros = 0;
  atexit(say_farewell);
  for (int round = 0; round < 1000; ++round) {
    double* y = NAG_ALLOC(2, double);
    zeros += y[1] == 0;
    y = NAG_REALLOC(y, 4000, double);
    for (int i = 0; i < 4; ++i) y[i] = i;
    e01bac(4, x, y, &spline, NAGERR_DEFAULT);
    NAG_FREE(y);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.c);
  }
  printf("%" NAG_IFMT " rounds, %d bytes\n", zeros, (int)sizeof(Integer));
  e01bac(3, x, x, &spline, NAGERR_DEFAULT);
  return 0;
}
