#pragma once

namespace knotwork::kernels {

/// The instruction set in use.
const char* active_name();

}  // namespace knotwork::kernels
