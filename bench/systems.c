/* Times a few jobs through the C interface, so that builds for two systems can be compared. */
#include <math.h>
#include <nag.h>
#include <sys/time.h>

enum { points = 1000000, side = 1000 };

static double x[points], y[points], f[points], w[points], values[points], lines[side];
static Nag_2dSpline spline;

static void interpolate(void) {
  NAG_FREE(spline.lamda);
  NAG_FREE(spline.mu);
  NAG_FREE(spline.c);
  e01dac(side, side, lines, lines, f, &spline, NAGERR_DEFAULT);
}

static void evaluate(void) { e02dec(points, x, y, values, &spline, NAGERR_DEFAULT); }

static void fit_polynomial(void) {
  for (int i = 0; i < points; ++i) values[i] = i;
  e02adc(points, 21, 21, values, f, w, lines, lines + 500, NAGERR_DEFAULT);
}

static void fit_in_two_stages(void) {
  Integer iopts[100];
  double opts[100];
  e02zkc("Initialize = e02jdc", iopts, 100, opts, 100, NAGERR_DEFAULT);
  e02zkc("Polynomial Starting Degree = 3", iopts, 100, opts, 100, NAGERR_DEFAULT);
  e02jdc(points, x, y, f, 20, 100, 300, 300, points, values, iopts, opts, NAGERR_DEFAULT);
}

static double milliseconds(void) {
  struct timeval now;
  gettimeofday(&now, NULL);
  return 1e3 * (double)now.tv_sec + 1e-3 * (double)now.tv_usec;
}

static void report(const char* name, void (*job)(void)) {
  double least = HUGE_VAL;
  for (int round = 0; round < 15; ++round) {
    const double start = milliseconds();
    job();
    least = fmin(least, milliseconds() - start);
  }
  printf("  %s %.1f ms", name, least);
}

int main(void) {
  for (int i = 0; i < side; ++i) lines[i] = i / (side - 1.0);
  for (int i = 0; i < points; ++i) {
    x[i] = fmod(i * 0.7548776662466927, 1);
    y[i] = fmod(i * 0.5698402909980532, 1);
    f[i] = sin(5 * x[i]) * y[i];
    w[i] = 1;
  }
  report("e01dac", interpolate);
  report("e02dec", evaluate);
  report("e02adc", fit_polynomial);
  report("e02jdc", fit_in_two_stages);
  printf("\n");
  return 0;
}
