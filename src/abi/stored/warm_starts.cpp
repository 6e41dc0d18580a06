#include "abi/stored/warm_starts.h"

namespace knotwork::abi {
namespace {

constexpr Integer curve_state_format = 1;

}  // namespace

std::optional<LastBatch> CurveWarmStart::load(double s) const {
  if (integers[1] != curve_state_format || !allows_warm_start(reals[0], s) ||
      !std::isfinite(reals[0] + reals[1])) {
    return std::nullopt;
  }
  return LastBatch{integers[0], reals[1]};
}

void CurveWarmStart::store(double polynomial_residual, LastBatch batch) const {
  reals[0] = polynomial_residual;
  reals[1] = batch.residual_before;
  integers[0] = static_cast<Integer>(std::min(batch.size, longest_array));
  integers[1] = curve_state_format;
}

BatchHistory GridWarmStart::load() const {
  BatchHistory history = {.added = {integers[1], integers[2]},
                          .gain = {reals[2], reals[3]},
                          .last_axis = std::nullopt,
                          .previous_residual = reals[1]};
  if (integers[0] == -1) history.last_axis = x_axis;
  if (integers[0] == 1) history.last_axis = y_axis;
  return history;
}

void GridWarmStart::store(double polynomial_residual, const BatchHistory& history) const {
  reals[0] = polynomial_residual;
  reals[1] = history.previous_residual;
  integers[0] = 0;
  if (history.last_axis) integers[0] = history.last_axis == x_axis ? -1 : 1;
  for (const Axis axis : both_axes) {
    reals[2 + axis] = history.gain[axis];
    integers[1 + axis] = static_cast<Integer>(history.added[axis]);
  }
}

}  // namespace knotwork::abi
