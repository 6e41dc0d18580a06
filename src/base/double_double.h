// Numbers of about 106 bits, each the unrounded sum of two doubles (T. J. Dekker, Numer. Math. 18,
// 1971). They serve for residuals. Magnitudes must stay below 1e300.
#pragma once

namespace knotwork {

struct DoubleDouble {
  double high = 0;
  double low = 0;

  static DoubleDouble exact_sum(double a, double b) {
    const double sum = a + b;
    const double from_b = sum - a;
    return {sum, (a - (sum - from_b)) + (b - from_b)};
  }

  friend DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
    const DoubleDouble sum = exact_sum(a.high, b.high);
    return exact_sum(sum.high, sum.low + (a.low + b.low));
  }
  friend DoubleDouble operator-(DoubleDouble a, DoubleDouble b) {
    return a + DoubleDouble{-b.high, -b.low};
  }
  friend DoubleDouble operator*(double a, DoubleDouble b) {
    const double product = a * b.high;
    const DoubleDouble p = halves(a);
    const DoubleDouble q = halves(b.high);
    const double error =
        ((p.high * q.high - product) + p.high * q.low + p.low * q.high) + p.low * q.low;
    return exact_sum(product, error + a * b.low);
  }

 private:
  /// Of 26 bits each, so that their products are exact.
  static DoubleDouble halves(double a) {
    const double spread = (0x1p27 + 1) * a;
    const double upper = spread - (spread - a);
    return {upper, a - upper};
  }
};

}  // namespace knotwork
