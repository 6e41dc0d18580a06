#include "abi/log/safeguard_words.h"

namespace knotwork::abi::log {
namespace {

struct Words {
  const char* name;
  const char* text;  ///< With slots for the excess, and then the count.
};

Words words_for(Safeguard safeguard) {
  switch (safeguard) {
    case Safeguard::end_swing:
      return {
          "end_swing",
          "the spline swung {} times as far as is allowed in an outermost gap between points, so "
          "the knot next to the end was removed (ends: {})"};
    case Safeguard::gap_swing:
      return {"gap_swing",
              "the spline with the smallest jumps swung {} times as far as is allowed in a gap "
              "between points, so the one that bends least was returned, on more knots"};
    case Safeguard::rank_rescue:
      return {
          "rank_rescue",
          "after a loss of rank the sum of squares was up to {} times that of a damped solution, "
          "which was used instead (solves: {})"};
    case Safeguard::radial_limits:
      return {
          "radial_limits",
          "local fits passed their limits by up to {} times the range of the data, and were made "
          "again with fewer terms (fits: {})"};
    case Safeguard::end_run:
      return {
          "end_run",
          "a run of knots on consecutive points was {} times the length at which the fit becomes "
          "ill-conditioned, so the point next to the end got no knot (ends: {})"};
    case Safeguard::bisection:
      return {"bisection",
              "the published search for fp = s gave up, missing s by {} times the tolerance, so it "
              "went on by bisection (trials: {})"};
  }
  return {"", ""};
}

}  // namespace

const char* name_of(Safeguard safeguard) { return words_for(safeguard).name; }

Message describe(Safeguard safeguard, Intervention intervention) {
  const std::string_view text = words_for(safeguard).text;
  const std::size_t first = text.find("{}");
  const std::size_t second = text.find("{}", first + 1);
  Message message;
  message << text.substr(0, first) << Rounded{intervention.excess, 3}
          << text.substr(first + 2, second - first - 2);
  if (second != std::string_view::npos) message << intervention.count << text.substr(second + 2);
  return message;
}

}  // namespace knotwork::abi::log
