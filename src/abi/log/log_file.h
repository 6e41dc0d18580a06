// The file that KNOTWORK_LOG names. It takes no lock and keeps no descriptor: each line is one
// write to a file opened for appending, so lines stay whole whichever threads and processes share
// it.
#pragma once

#include <string_view>

namespace knotwork::abi::log {

bool has_log_file();

/// The first line of each process is preceded by one that describes the library.
void write_to_log(std::string_view line);

/// The same for the message of a failure, unless this routine has given this code too often.
void write_failure_to_log(const char* routine, int code, std::string_view line);

}  // namespace knotwork::abi::log
