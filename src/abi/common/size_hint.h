#pragma once

#include "abi/common/message.h"

namespace knotwork::abi {

/// A program whose reals or integers have another size than the library's links without complaint.
/// If the values in a fault look like that, this is a sentence that says so. Otherwise it is empty.
std::string_view size_hint(const Fault& fault, Notation notation);

}  // namespace knotwork::abi
