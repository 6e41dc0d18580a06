#include "base/float_mode.h"

#include <utility>

namespace knotwork {
namespace {

thread_local const FloatMode* displaced_mode = nullptr;

}  // namespace

FloatMode DefaultFloatScope::callers_mode() {
  return displaced_mode != nullptr ? *displaced_mode : FloatMode::current();
}

void DefaultFloatScope::displace() {
  outer_ = std::exchange(displaced_mode, &saved_);
  FloatMode::install_default();
}

void DefaultFloatScope::reinstate() { displaced_mode = outer_; }

}  // namespace knotwork
