// The parts of the shared code that belong to the test suite alone.
#include <gtest/gtest.h>

#include "support/call.h"
#include "support/program.h"

namespace knotwork::test {

std::string records_folder() { return KNOTWORK_TESTS_FOLDER; }

std::string single_library() { return KNOTWORK_SINGLE_LIBRARY; }

void report_failure(const std::string& message) { ADD_FAILURE() << message; }

void expect_refusal(Call call, int code, const std::string& words) {
  SCOPED_TRACE(call.routine() + ": " + words);
  EXPECT_EQ(call.run(), code) << call.message();
  EXPECT_FALSE(call.wrote_anything());
  EXPECT_NE(call.message().find(words), std::string::npos) << call.message();
}

}  // namespace knotwork::test
