#include "abi/c/smoothing_storage.h"

#include "nag_macros.h"

namespace knotwork::abi::c {
namespace {

constexpr PerAxis<Index> marks = {IDUMMY, INIT2DUMMY};

}  // namespace

PerAxis<Index> SmoothingStorage::marked_sizes() const {
  const auto size = [&](Axis axis, Index field) {
    return marks[axis] - sign_ * std::clamp(field, -longest_array, longest_array);
  };
  return {size(x_axis, spline_.init1), size(y_axis, spline_.init2)};
}

Status SmoothingStorage::check_start() const {
  if (start_ != Nag_Warm) return c::check_start(start_);
  const auto [nx, ny] = marked_sizes();
  if (check_struct(&spline_) || spline_.nx > nx || spline_.ny > ny) return no_earlier_call();
  return success;
}

void SmoothingStorage::prepare(SmoothingArguments& smoothing) {
  smoothing.warm = start_ == Nag_Warm;
  smoothing.counts = {&spline_.nx, &spline_.ny};
  sizes_ = smoothing.most_knots;
  if (smoothing.warm) {
    const PerAxis<Index> held = marked_sizes();
    for (const Axis axis : both_axes) sizes_[axis] = std::max(sizes_[axis], held[axis]);
    if (sizes_ == held) {
      smoothing.spline = {{spline_.lamda, spline_.mu}, spline_.c};
      return;
    }
  }
  smoothing.spline = fresh_.emplace(sizes_).output();
  if (smoothing.warm) {
    std::copy_n(spline_.lamda, spline_.nx, smoothing.spline.knots[x_axis]);
    std::copy_n(spline_.mu, spline_.ny, smoothing.spline.knots[y_axis]);
  }
}

bool SmoothingStorage::finish(const Status& status) {
  if (status && !status->has_result) return false;
  if (!fresh_) return true;
  if (start_ == Nag_Warm) {
    for (double* const outgrown : {spline_.lamda, spline_.mu, spline_.c}) Free()(outgrown);
  }
  fresh_->hand_to(spline_);
  spline_.init1 = static_cast<Integer>(sign_ * (marks[x_axis] - sizes_[x_axis]));
  spline_.init2 = static_cast<Integer>(sign_ * (marks[y_axis] - sizes_[y_axis]));
  return true;
}

}  // namespace knotwork::abi::c
