/* A C program that declares a Fortran routine for itself, and passes no string length. */
#include <stdio.h>

void e02dcf_(const char*, int*, double*, int*, double*, double*, double*, int*, int*, int*, double*,
             int*, double*, double*, double*, double*, int*, int*, int*, int*);

int main(void) {
  static double lines[4] = {0, 1, 2, 3}, f[16] = {1}, lamda[8], mu[8], c[16], wrk[400];
  static int iwrk[40];
  int four = 4, eight = 8, lwrk = 400, liwrk = 40, nx = 0, ny = 0, ifail = -1;
  double s = 0, fp = 1;
  const char* starts[] = {"Cold Start", "Warm Start", "Tepid"};
  for (int i = 0; i < 3; ++i) {
    printf("%s\n", starts[i]);
    ifail = -1;
    e02dcf_(starts[i], &four, lines, &four, lines, f, &s, &eight, &eight, &nx, lamda, &ny, mu, c,
            &fp, wrk, &lwrk, iwrk, &liwrk, &ifail);
    printf("%d %g %g\n", ifail, fp, c[0]);
  }
  return 0;
}
