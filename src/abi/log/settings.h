// What the environment and knotwork.h have set for the whole process.
#pragma once

#include <atomic>

#include "base/system/compiler.h"

KNOTWORK_BEGIN_EXPORTS
#include "knotwork.h"
KNOTWORK_END_EXPORTS

namespace knotwork::abi::log {

/// It starts from KNOTWORK_SAFEGUARDS.
std::atomic<bool>& safeguards_are_on();

struct Listener {
  knotwork_callback callback = nullptr;
  void* context = nullptr;
  int kinds = 0;  ///< 0 if there is no callback.
};

Listener current_listener();

}  // namespace knotwork::abi::log
