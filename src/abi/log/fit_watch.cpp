#include "abi/log/fit_watch.h"

#include <algorithm>
#include <cassert>

#include "abi/log/records.h"
#include "base/system/float_mode.h"

namespace knotwork::abi {

FitWatch::FitWatch(std::initializer_list<Figure> sizes, std::initializer_list<Figure> results) {
  assert(sizes.size() + results.size() <= figures_.size());
  const int wanted = log::kinds_wanted();
  if ((wanted & (KNOTWORK_FIT | KNOTWORK_SAFEGUARD)) == 0) return;
  std::ranges::copy(results, std::ranges::copy(sizes, figures_.begin()).out);
  size_count_ = static_cast<int>(sizes.size());
  confirms_report_ = (wanted & KNOTWORK_SAFEGUARD) != 0;
  start_ = std::chrono::steady_clock::now();
}

std::optional<FitSummary> FitWatch::summary(const Status& outcome) const {
  if (!start_) return std::nullopt;
  const DefaultFloatScope scope;  // an argument may be a signalling NaN
  const bool has_result = !outcome || outcome->has_result;
  FitSummary summary;
  summary.seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - *start_).count();
  for (int i = 0; i < (has_result ? FitSummary::most_fields : size_count_); ++i) {
    const auto& [name, address, read] = figures_[i];
    if (address == nullptr) continue;
    summary.fields[summary.field_count++] = {name, -1, read(address)};
    if (i < size_count_) summary.size_count = summary.field_count;
  }
  if (has_result) summary.safeguards = report_;
  return summary;
}

}  // namespace knotwork::abi
