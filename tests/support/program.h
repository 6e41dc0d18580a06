// What the test suite and knotwork-selftest each supply to the code that they share.
#pragma once

#include <string>

namespace knotwork::test {

/// It holds the folder `published`.
std::string records_folder();

/// The file of the library for 4-byte reals, or nothing if this program does without it.
std::string single_library();

void report_failure(const std::string& message);

}  // namespace knotwork::test
