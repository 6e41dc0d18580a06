#include "abi/log/fit_watch.h"

#include <algorithm>
#include <cassert>

#include "abi/log/records.h"
#include "base/system/float_mode.h"

namespace knotwork::abi {

FitWatch::FitWatch(std::initializer_list<Figure> sizes, std::initializer_list<Figure> results) {
  assert(sizes.size() + results.size() <= FitSummary::most_fields);
  const int wanted = log::kinds_wanted();
  if ((wanted & (KNOTWORK_FIT | KNOTWORK_SAFEGUARD)) == 0) return;
  notes_ = Notes{{}, static_cast<int>(sizes.size()), std::chrono::steady_clock::now()};
  std::ranges::copy(results, std::ranges::copy(sizes, notes_->figures.begin()).out);
  confirms_report_ = (wanted & KNOTWORK_SAFEGUARD) != 0;
}

std::optional<FitSummary> FitWatch::summary(const Status& outcome) const {
  if (!notes_) return std::nullopt;
  const auto& [figures, size_count, start] = *notes_;
  const DefaultFloatScope scope;  // an argument may be a signalling NaN
  const bool has_result = !outcome || outcome->has_result;
  FitSummary summary;
  summary.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  for (int i = 0; i < (has_result ? FitSummary::most_fields : size_count); ++i) {
    const auto& [name, address, read] = figures[i];
    if (address == nullptr) continue;
    summary.fields[summary.field_count++] = {name, -1, read(address)};
    if (i < size_count) summary.size_count = summary.field_count;
  }
  if (has_result) summary.safeguards = report_;
  return summary;
}

}  // namespace knotwork::abi
