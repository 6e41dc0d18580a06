#include "support/data.h"

#include <algorithm>
#include <numbers>

namespace knotwork::test {

double franke(double x, double y) {
  const auto square = [](double value) { return value * value; };
  const double u = 9 * x;
  const double v = 9 * y;
  return 0.75 * std::exp(-(square(u - 2) + square(v - 2)) / 4) +
         0.75 * std::exp(-square(u + 1) / 49 - (v + 1) / 10) +
         0.5 * std::exp(-(square(u - 7) + square(v - 3)) / 4) -
         0.2 * std::exp(-square(u - 4) - square(v - 7));
}

void Scattered::add(double at_x, double at_y, double value, double weight) {
  x.push_back(at_x);
  y.push_back(at_y);
  f.push_back(value);
  w.push_back(weight);
}

// The standard distributions differ between libraries; the engine does not.
double Random::uniform(double low, double high) {
  return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11), -53);
}

double Random::normal(double deviation) {
  const double radius = std::sqrt(-2 * std::log(1 - uniform()));
  return deviation * radius * std::cos(2 * std::numbers::pi * uniform());
}

Index Random::integer(Index low, Index high) {
  return low + static_cast<Index>(engine_() % static_cast<std::uint64_t>(high - low + 1));
}

Reals Random::uniforms(Index count, double low, double high) {
  Reals values(count);
  for (double& value : values) value = uniform(low, high);
  return values;
}

Reals Random::ascending(Index count, double low, double high) {
  Reals values = uniforms(count, low, high);
  std::ranges::sort(values);
  return values;
}

Scattered Random::scattered(Index count, const Function& function, double noise) {
  Scattered data;
  for (Index i = 0; i < count; ++i) {
    const double x = i < 2 ? static_cast<double>(i) : uniform();
    const double y = i < 2 ? static_cast<double>(i) : uniform();
    data.add(x, y, function(x, y) + normal(noise));
  }
  return data;
}

Series Random::series(Index count, double noise) {
  Series data = {ascending(count), {}, uniforms(count, 0.5, 1.5)};
  data.x.front() = 0;
  data.x.back() = 1;
  for (const double x : data.x) data.y.push_back(franke(x, 0.3) + normal(noise));
  return data;
}

Grid Random::grid(Index mx, Index my, const Function& function, double noise) {
  const auto lines = [&](Index count) {
    Reals values = evenly(count);
    for (Index i = 1; i + 1 < count; ++i)
      values[i] += uniform(-0.3, 0.3) / static_cast<double>(count);
    return values;
  };
  Grid data = {lines(mx), lines(my), {}};
  for (const double x : data.x) {
    for (const double y : data.y) data.f.push_back(function(x, y) + normal(noise));
  }
  return data;
}

Function Random::terrain() {
  struct Wave {
    double along_x, along_y, phase, height;
  };
  std::vector<Wave> waves(60);
  for (Wave& wave : waves) {
    const double frequency = std::pow(10.0, uniform(0.5, 2.5));
    const double direction = uniform(0, 7);
    wave = {frequency * std::cos(direction), frequency * std::sin(direction), uniform(0, 7),
            0.2 / std::sqrt(frequency)};
  }
  return [=](double x, double y) {
    double sum = 0;
    for (const Wave& wave : waves)
      sum += wave.height * std::sin(wave.along_x * x + wave.along_y * y + wave.phase);
    return sum;
  };
}

Scattered Random::clustered(Index count, const Function& function, double noise) {
  constexpr Index clusters = 12;
  const Reals x = uniforms(clusters);
  const Reals y = uniforms(clusters);
  const Reals log_size = uniforms(clusters, -2, -0.8);
  Scattered data = scattered(2, function, noise);
  while (data.size() < count) {
    const Index k = integer(0, clusters - 1);
    const double u = x[k] + normal(std::pow(10.0, log_size[k]));
    const double v = y[k] + normal(std::pow(10.0, log_size[k]));
    if (std::min(u, v) > 0 && std::max(u, v) < 1) data.add(u, v, function(u, v) + normal(noise));
  }
  return data;
}

Spline Random::spline(Index x_interior, Index y_interior, int x_degree, int y_degree) {
  const auto knots = [&](Index count, int degree) {
    Reals t = ascending(count, 0.02, 0.98);
    t.insert(t.begin(), degree + 1, 0.0);
    t.insert(t.end(), degree + 1, 1.0);
    return t;
  };
  return {knots(x_interior, x_degree), knots(y_interior, y_degree),
          uniforms((x_interior + x_degree + 1) * (y_interior + y_degree + 1), -1, 1), x_degree,
          y_degree};
}

Scattered Random::disc(Index count) {
  Scattered data = scattered(2);
  while (data.size() < count) {
    const double x = uniform();
    const double y = uniform();
    if (std::hypot(x - 0.5, y - 0.5) < 0.5)
      data.add(x, y, franke(x, y) + normal(0.01), uniform(0.5, 2));
  }
  return data;
}

Scattered Random::shuffled(const Scattered& data) {
  Scattered result = data;
  for (Index i = data.size() - 1; i > 0; --i) {
    const Index j = integer(0, i);
    for (Reals* column : {&result.x, &result.y, &result.f, &result.w}) {
      std::swap((*column)[i], (*column)[j]);
    }
  }
  return result;
}

Reals evenly(Index count, double low, double high) {
  Reals values(count, high);
  for (Index i = 0; i + 1 < count; ++i) {
    values[i] = low + (high - low) * static_cast<double>(i) / static_cast<double>(count - 1);
  }
  return values;
}

Reals even_knots(Index count) {
  const Reals with_ends = evenly(count + 2);
  return {with_ends.begin() + 1, with_ends.end() - 1};
}

Scattered as_scattered(const Grid& grid) {
  Scattered data;
  for (const double x : grid.x) {
    for (const double y : grid.y) data.add(x, y, grid.f.empty() ? 0 : grid.f[data.size()]);
  }
  return data;
}

Reals first(const Reals& values, Index count) { return {values.begin(), values.begin() + count}; }

Reals mapped(Reals values, double factor, double offset) {
  for (double& value : values) value = factor * value + offset;
  return values;
}

double largest(const Reals& values) { return largest_difference(values, Reals(values.size())); }

double largest_difference(const Reals& a, const Reals& b) {
  if (a.size() != b.size()) return infinity;
  double difference = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (std::isnan(a[i] - b[i])) return infinity;
    difference = std::max(difference, std::abs(a[i] - b[i]));
  }
  return difference;
}

}  // namespace knotwork::test
