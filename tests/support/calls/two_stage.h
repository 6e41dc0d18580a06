#pragma once

#include "support/data.h"

namespace knotwork::test {

constexpr const char* level_2 = "Global Smoothing Level = 2";

struct TwoStageSettings {
  Index lsminp = 20;
  Index lsmaxp = 100;
  Caps cells = {6, 6};
  std::vector<std::string> options = {"Polynomial Starting Degree = 3",
                                      "Minimum Singular Value LPA = 0.03125"};
};

/// The options that doc/two-stage.md advises for the hybrid method, and then `more`.
std::vector<std::string> hybrid(int degree, const std::vector<std::string>& more = {});

namespace fortran {

/// On the arrays that `earlier` holds.
Call e02zkf(const std::string& option, const Call& earlier);
Call e02zlf(const std::string& keyword, const Call& earlier, Index room = 40);

/// A call, already made, that holds initialised arrays with these options set.
Call options(const std::vector<std::string>& settings = {});

Call e02jdf(const Scattered& data, const TwoStageSettings& settings);
Call e02jef(const Call& fit, const Reals& x, const Reals& y);
Call e02jff(const Call& fit, const Reals& x, const Reals& y);

}  // namespace fortran
}  // namespace knotwork::test
