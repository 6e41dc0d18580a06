// The half of the self-test that calls the libraries. It runs as a process of its own for each
// width of integer and instruction set, since a library chooses that set once, and may crash.
#pragma once

#include <filesystem>

namespace knotwork::test {

std::filesystem::path own_path();

/// Prints the library's description, then lines whose fields are separated by tabs:
///   case, face, example, routines, failure
///   figure, label, printed, ours, difference, allowed
///   end
void print_comparisons();

}  // namespace knotwork::test
