// What IOPTS and OPTS hold. The layout is a stored format: see doc/stored-data.md.
#pragma once

#include <array>

#include "abi/common/checks.h"

namespace knotwork::abi {

/// The documented length of each array.
constexpr Index option_array_length = 100;

constexpr Integer unset_degree = -1;

enum class Setting : int {
  routine_name,  ///< Which of its names initialised the arrays.
  fit_digest,    ///< That of the header of COEFS, or 0 before any fit.
  averaged,
  starting_degree,  ///< `unset_degree` until it is set.
  smoothing_level,
  local_method,
  supersmooth,
  interpolates,
  radial_function,
  least_singular_value,  ///< From here on they are real.
  hybrid_singular_value,
  scaling,
  separation,  ///< 0 until it is set.
  count,
};

enum class LocalMethod : int { polynomial, hybrid, radial };

class OptionState {
 public:
  /// Fails if the arrays were never initialised, or have changed since we stored them.
  Status load(const Integer* iopts, const double* opts);
  void store(Integer* iopts, double* opts) const;

  /// A setting whose default depends on another has that default until it is set.
  [[nodiscard]] Index integer(Setting setting) const;
  [[nodiscard]] double real(Setting setting) const;

  /// An integer setting needs a whole number in range.
  void set(Setting setting, double value);

 private:
  static constexpr int integer_count = static_cast<int>(Setting::least_singular_value);
  static constexpr int real_count = static_cast<int>(Setting::count) - integer_count;

  [[nodiscard]] bool is_hybrid() const;

  /// Of that many of the integers and of the reals.
  [[nodiscard]] Index digest(int integers, int reals) const;

  // Format 1 lacks the later settings, which then keep these values: their defaults.
  std::array<Integer, integer_count> integers_ = {0, 0, 0, 0, 0, 0, 0, 1, 0};
  std::array<double, real_count> reals_ = {1, 1, 1, 0};
};

}  // namespace knotwork::abi
