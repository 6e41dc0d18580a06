#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace knotwork::abi {

/// Writes a number as a Fortran format such as "(1PE13.4)" would. The format is one of Fw.d, Ew.d,
/// Dw.d, ESw.d and Gw.d. It may follow 1P, and an exponent's width may follow it. Nothing for any
/// other.
std::optional<std::string> edit_real(std::string_view format, double number);

}  // namespace knotwork::abi
