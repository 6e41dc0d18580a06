#pragma once

#include "abi/common/message.h"
#include "fit/report.h"

namespace knotwork::abi::log {

/// As the manual and the callback know it. These names are promised for good.
const char* name_of(Safeguard safeguard);

/// What was seen, and what was done.
Message describe(Safeguard safeguard, Intervention intervention);

}  // namespace knotwork::abi::log
