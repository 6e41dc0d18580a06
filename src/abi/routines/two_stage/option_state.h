// What IOPTS and OPTS hold. The layout is a stored format: see doc/stored-data.md.
#pragma once

#include <array>

#include "abi/common/checks.h"

namespace knotwork::abi {

/// The documented length of each array.
constexpr Index option_array_length = 100;

enum class Setting : int {
  routine_name,  ///< Which of its names initialised the arrays.
  fit_digest,    ///< That of the header of COEFS, or 0 before any fit.
  averaged,
  starting_degree,
  smoothing_level,
  local_method,
  supersmooth,
  least_singular_value,  ///< The only real one.
};

class OptionState {
 public:
  /// Fails if the arrays were never initialised, or have changed since we stored them.
  Status load(const Integer* iopts, const double* opts);
  void store(Integer* iopts, double* opts) const;

  [[nodiscard]] Index integer(Setting setting) const {
    return integers_[static_cast<int>(setting)];
  }
  [[nodiscard]] double least_singular_value() const { return least_singular_value_; }

  /// An integer setting needs a whole number in range.
  void set(Setting setting, double value);

 private:
  [[nodiscard]] Index digest() const;

  std::array<Integer, static_cast<int>(Setting::least_singular_value)> integers_ = {};
  double least_singular_value_ = 0;
};

}  // namespace knotwork::abi
