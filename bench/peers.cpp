// GSL and ALGLIB behind a C interface, and the loops that must not run in Python. Each function
// returns the seconds spent in the part under test.
#include <gsl/gsl_chebyshev.h>
#include <gsl/gsl_interp.h>
#include <gsl/gsl_interp2d.h>
#include <libalglib/interpolation.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <vector>

#include "nag.h"

namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

template <class Job>
double seconds(Job job) {
  const auto start = Clock::now();
  job();
  return seconds_since(start);
}

}  // namespace

extern "C" {

/// Fits `count` rows (x, y, f) on the unit square with `nodes` by `nodes` grid nodes, by BlockLLS
/// or FastDDM, then evaluates at the probes.
double alglib_fit(int count, const double* rows, int nodes, int use_fast_ddm, int probes,
                  const double* x, const double* y, double* values) {
  alglib::real_2d_array points;
  points.setcontent(count, 3, rows);
  alglib::spline2dinterpolant spline;
  const double time = seconds([&] {
    alglib::spline2dbuilder builder;
    alglib::spline2dbuildercreate(1, builder);
    alglib::spline2dbuildersetpoints(builder, points, count);
    alglib::spline2dbuildersetarea(builder, 0, 1, 0, 1);
    alglib::spline2dbuildersetgrid(builder, nodes, nodes);
    if (use_fast_ddm != 0) {
      alglib::spline2dbuildersetalgofastddm(builder, 0, 0);
    } else {
      alglib::spline2dbuildersetalgoblocklls(builder, 0);
    }
    alglib::spline2dfitreport report;
    alglib::spline2dfit(builder, spline, report);
  });
  for (int i = 0; i < probes; ++i) values[i] = alglib::spline2dcalc(spline, x[i], y[i]);
  return time;
}

/// Builds ALGLIB's modified Shepard interpolant of `count` rows (x, y, f), and evaluates it.
double alglib_shepard(int count, const double* rows, const double* radius, const double* x,
                      const double* y, double* values) {
  alglib::real_2d_array points;
  points.setcontent(count, 3, rows);
  return seconds([&] {
    alglib::idwbuilder builder;
    alglib::idwbuildercreate(2, 1, builder);
    alglib::idwbuildersetpoints(builder, points, count);
    alglib::idwbuildersetalgotextbookmodshepard(builder, *radius);
    alglib::idwmodel model;
    alglib::idwreport report;
    alglib::idwfit(builder, model, report);
    for (int i = 0; i < count; ++i) values[i] = alglib::idwcalc2(model, x[i], y[i]);
  });
}

/// Evaluates GSL's bicubic interpolant of a square grid, whose values have x running fastest.
double gsl_evaluate(int size, const double* lines, const double* grid, int count, const double* x,
                    const double* y, double* values) {
  gsl_interp2d* const spline = gsl_interp2d_alloc(gsl_interp2d_bicubic, size, size);
  gsl_interp2d_init(spline, lines, lines, grid, size, size);
  gsl_interp_accel* const x_cache = gsl_interp_accel_alloc();
  gsl_interp_accel* const y_cache = gsl_interp_accel_alloc();
  const double time = seconds([&] {
    for (int i = 0; i < count; ++i) {
      values[i] = gsl_interp2d_eval(spline, lines, lines, grid, x[i], y[i], x_cache, y_cache);
    }
  });
  gsl_interp_accel_free(y_cache);
  gsl_interp_accel_free(x_cache);
  gsl_interp2d_free(spline);
  return time;
}

/// Evaluates GSL's cubic spline, or its monotone cubic. If `monotone` is 2, its slope too.
double gsl_curve(int monotone, int size, const double* x, const double* y, int count,
                 const double* at, double* values) {
  gsl_interp* const curve =
      gsl_interp_alloc(monotone != 0 ? gsl_interp_steffen : gsl_interp_cspline, size);
  gsl_interp_init(curve, x, y, size);
  gsl_interp_accel* const cache = gsl_interp_accel_alloc();
  const double time = seconds([&] {
    for (int i = 0; i < count; ++i) {
      if (monotone == 2) values[i] = gsl_interp_eval_deriv(curve, x, y, at[i], cache);
      values[i] = gsl_interp_eval(curve, x, y, at[i], cache);
    }
  });
  gsl_interp_accel_free(cache);
  gsl_interp_free(curve);
  return time;
}

double gsl_spline_again(int size, const double* x, const double* y, int repeats) {
  gsl_interp* const curve = gsl_interp_alloc(gsl_interp_cspline, size);
  const double time = seconds([&] {
    for (int i = 0; i < repeats; ++i) gsl_interp_init(curve, x, y, size);
  });
  gsl_interp_free(curve);
  return time;
}

double e01baf_again(int m, const double* x, const double* y, int repeats) {
  const Integer lck = m + 4;
  const Integer lwrk = 6 * m + 16;
  std::vector<double> lamda(lck);
  std::vector<double> c(lck);
  std::vector<double> wrk(lwrk);
  Integer ifail = 0;
  return seconds([&] {
    for (int i = 0; i < repeats; ++i) {
      e01baf_(&m, x, y, lamda.data(), c.data(), &lck, wrk.data(), &lwrk, &ifail);
    }
  });
}

double e02bbf_one_per_call(int ncap7, const double* lamda, const double* c, int count,
                           const double* x, double* values) {
  Integer ifail = 0;
  return seconds([&] {
    for (int i = 0; i < count; ++i) e02bbf_(&ncap7, lamda, c, x + i, values + i, &ifail);
  });
}

/// `routine` is e02bbc, or e02bcc if `derivatives` is not 0.
double twin_one_per_call(void (*routine)(), int derivatives, int ncap7, double* lamda, double* c,
                         int count, const double* x, double* values) {
  Nag_Spline spline = {ncap7, lamda, c, 0, 0};
  NagError fail;
  INIT_FAIL(fail);
  const auto value = reinterpret_cast<decltype(&e02bbc)>(routine);
  const auto all = reinterpret_cast<decltype(&e02bcc)>(routine);
  return seconds([&] {
    for (int i = 0; i < count && derivatives == 0; ++i) value(x[i], values + i, &spline, &fail);
    for (int i = 0; i < count && derivatives != 0; ++i)
      all(Nag_RightDerivs, x[i], values + i, &spline, &fail);
  });
}

double two_splines_in_turn(decltype(&e02bbf_) routine, int ncap7, const double* one,
                           const double* other, const double* c, int count, const double* x,
                           double* values) {
  Integer ifail = 0;
  return seconds([&] {
    for (int i = 0; i < count; ++i)
      routine(&ncap7, i % 2 == 0 ? one : other, c, x + i, values + i, &ifail);
  });
}

double gsl_series(int terms, const double* a, int count, const double* x, double* values) {
  std::vector<double> coefficients(a, a + terms);
  const std::size_t degree = terms - 1;
  const gsl_cheb_series series = {coefficients.data(), degree, -1, 1, degree, nullptr};
  return seconds([&] {
    for (int i = 0; i < count; ++i) values[i] = gsl_cheb_eval(&series, x[i]);
  });
}

double e02aef_one_per_call(int terms, const double* a, int count, const double* x, double* values) {
  Integer ifail = 0;
  return seconds([&] {
    for (int i = 0; i < count; ++i) e02aef_(&terms, a, x + i, values + i, &ifail);
  });
}

double e02akf_one_per_call(int terms, const double* a, int count, const double* x, double* values) {
  const Integer one = 1;
  const double ends[] = {-1, 1};
  Integer ifail = 0;
  return seconds([&] {
    for (int i = 0; i < count; ++i)
      e02akf_(&terms, ends, ends + 1, a, &one, &terms, x + i, values + i, &ifail);
  });
}

double e02cbf_image(int degree, const double* a, int size, const double* lines, double* image) {
  const Integer one = 1;
  const Integer na = (degree + 1) * (degree + 1);
  const double* const last = lines + size - 1;
  std::vector<double> work(na);
  Integer ifail = 0;
  return seconds([&] {
    for (std::ptrdiff_t j = 0; j < size; ++j) {
      e02cbf_(&one, &size, &degree, &degree, lines, lines, last, lines + j, lines, last,
              image + j * size, a, &na, work.data(), &na, &ifail);
    }
  });
}

#ifdef __x86_64__
/// Each step is a multiply-add in each of 12 independent vectors of 4 doubles.
[[gnu::target("avx2,fma")]] double multiply_adds_4(int steps) {
  using Wide = double __attribute__((vector_size(32)));
  std::array<Wide, 12> chains = {};
  const auto start = Clock::now();
  for (int step = 0; step < steps; ++step) {
#pragma GCC unroll 12
    for (Wide& chain : chains) asm volatile("vfmadd213pd %0, %0, %0" : "+x"(chain));
  }
  return seconds_since(start);
}

/// The same with 8 doubles.
[[gnu::target("avx512f")]] double multiply_adds_8(int steps) {
  using Wide = double __attribute__((vector_size(64)));
  std::array<Wide, 12> chains = {};
  const auto start = Clock::now();
  for (int step = 0; step < steps; ++step) {
#pragma GCC unroll 12
    for (Wide& chain : chains) asm volatile("vfmadd213pd %0, %0, %0" : "+v"(chain));
  }
  return seconds_since(start);
}
#endif

/// Calls a Fortran routine of up to 17 arguments again and again. Those that `moving` names advance
/// by `step` bytes each time.
double repeat_call(void (*routine)(...), char** given, int size, const int* moving, int movers,
                   int step, int count) {
  std::array<char*, 17> arguments = {};
  std::copy_n(given, size, arguments.begin());
  const auto run = [&]<std::size_t... I>(std::index_sequence<I...>) {
    for (int i = 0; i < count; ++i) {
      routine(arguments[I]...);
      for (int k = 0; k < movers; ++k) arguments[moving[k]] += step;
    }
  };
  return seconds([&] {
    if (size <= 7) return run(std::make_index_sequence<7>());
    size <= 13 ? run(std::make_index_sequence<13>()) : run(std::make_index_sequence<17>());
  });
}
}
