#include "abi/stored/shepard.h"

namespace knotwork::abi {
namespace {

constexpr char not_as_built[] = "{}, which is not as the builder left it for these nodes.";

Fault iq_damaged(const Integer* iq, Index i) {
  return {Cause::integers_damaged, not_as_built,
          Element{"iq", i, static_cast<double>(iq[i]), true}};
}

Fault rq_damaged(const double* rq, Index i) {
  return {Cause::reals_damaged, not_as_built, Element{"rq", i, rq[i]}};
}

}  // namespace

void ShepardFormat::store(const ShepardFit& fit, Integer* iq, double* rq) const {
  assert(mark() + std::ssize(fit.boxes) < integer_digest());
  const std::span integers(iq, integer_digest() + 1);
  std::ranges::copy(fit.numbers.span(), iq);
  iq[mark()] = mark_of_format_1();
  std::fill(std::ranges::copy(fit.boxes, iq + mark() + 1).out, iq + integers.size(), 0);
  std::uint32_t digest = 0;
  for (const Integer entry : integers)
    digest = (digest + static_cast<std::uint32_t>(entry)) * 2654435761U;
  digest = digest >> 8 | 1;  // not zero, and short enough for a 4-byte real to hold exactly
  iq[integer_digest()] = static_cast<Integer>(digest);
  std::ranges::copy(fit.rulers, rq + rulers());
  rq[real_digest()] = digest;
}

Status ShepardFormat::check(const Integer* iq, const double* rq) const {
  if (iq[mark()] != mark_of_format_1()) return iq_damaged(iq, mark());
  if (rq[real_digest()] != static_cast<double>(iq[integer_digest()]))
    return rq_damaged(rq, real_digest());
  for (Index i = rulers(); i < real_digest(); i += 2) {
    if (!std::isfinite(rq[i])) return rq_damaged(rq, i);
    if (!std::isnormal(rq[i + 1]) || rq[i + 1] < 0) return rq_damaged(rq, i + 1);
  }
  return success;
}

Status ShepardFormat::check(const ShepardOutcome& outcome, const Integer* iq,
                            const double* rq) const {
  if (outcome.damaged_number) return iq_damaged(iq, *outcome.damaged_number);
  if (outcome.damaged_radius) return rq_damaged(rq, record(*outcome.damaged_radius));
  return success;
}

}  // namespace knotwork::abi
