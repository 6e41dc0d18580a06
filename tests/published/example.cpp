#include "published/example.h"

#include <stdexcept>

namespace knotwork::test {

std::vector<PublishedCase>& published_cases() {
  static std::vector<PublishedCase> all;
  return all;
}

std::string published_faces() { return single_routine("a00aaf") != nullptr ? "fcs" : "fc"; }

Report PublishedExample::report(char face) {
  present_face = face;
  present_report = {};
  try {
    check();
    for (const std::string& name : example_.value().unchecked()) {
      present_report.failure += name + " was not compared. ";
    }
  } catch (const std::exception& error) {
    present_report.failure = error.what();
  }
  if (example_) present_report.figures = example_->figures();
  return present_report;
}

Records& PublishedExample::open_shared(const std::string& name, double tolerance) {
  present_report.example = name;
  return example_.emplace("published/" + name + ".txt", face() == 's' ? tolerance : 0);
}

Call PublishedExample::run_as(char face, const Call& call) {
  present_report.routines.insert(call.routine());
  Call made = call;
  if (face == 's' && single_routine(call.routine()) != nullptr) made = in_single(call);
  if (face == 'c' && has_twin(call)) made = in_c(call);
  if (made.run() != 0) throw std::runtime_error(made.routine() + " failed: " + made.message());
  return made;
}

}  // namespace knotwork::test
