// Setting and reading the options of the two-stage fit.
#pragma once

#include "abi/stored/two_stage_options.h"
#include "kernels/two_stage/contracts.h"

namespace knotwork::abi {

/// For the number that IOPTS holds. Some functions are only for the hybrid method.
std::string_view radial_function_name(Index place);
std::optional<kernels::Radial> radial_function_at(Index place, LocalMethod method);

Status set_option(std::string_view command, Integer* iopts, Index liopts, double* opts,
                  Index lopts);

using OptionValue = std::variant<Integer, double, std::string_view>;

Status get_option(std::string_view keyword, const Integer* iopts, const double* opts,
                  OptionValue& value);

/// Stores the value in whichever of the three suits it. Of `cvalue` it writes only what it needs.
Status hand_over(const OptionValue& value, Integer* ivalue, double* rvalue, std::span<char> cvalue);

}  // namespace knotwork::abi
