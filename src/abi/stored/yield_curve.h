// COMM, in which a caller holds a yield curve. doc/stored-data.md describes format 1.
#pragma once

#include "abi/common/checks.h"
#include "abi/stored/digest.h"
#include "fit/monotone/forward_rates.h"

namespace knotwork::abi {

/// After a header come the terms, the areas, the forward rates and the digests. Each node has its
/// own digest, so that a call need check only the nodes that it uses.
class StoredYieldCurve {
 public:
  explicit StoredYieldCurve(const double* comm) : comm_(comm) {}

  static void write(const YieldNodes& nodes, std::span<double> comm) {
    const Index count = std::ssize(nodes.terms);
    std::ranges::fill(comm, 0);
    comm[0] = mark_of_format_1;
    comm[1] = static_cast<double>(count);
    comm[2] = header_digest(comm[1]);
    double* next = &comm[header];
    for (const auto* part : {&nodes.terms, &nodes.areas, &nodes.forwards}) {
      next = std::ranges::copy(*part, next).out;
    }
    for (Index i = 0; i < count; ++i) next[i] = node_digest(nodes.curve(), i);
  }

  [[nodiscard]] Status check_header() const {
    const Array start("comm", comm_, header);
    if (comm_[0] != mark_of_format_1) return damaged(start.element(0));
    if (comm_[2] != header_digest(comm_[1])) return damaged(start.element(1));
    return success;
  }

  [[nodiscard]] YieldCurve curve() const { return {part(0), part(1), part(2)}; }

  [[nodiscard]] Status check_nodes(Range nodes) const {
    for (Index i = nodes.first; i < nodes.end; ++i) {
      if (part(3)[i] != node_digest(curve(), i)) {
        return Fault(Cause::reals_damaged,
                     "Node {} of the curve in {} has changed since it was set up.", i,
                     Name{"comm"});
      }
    }
    return success;
  }

 private:
  static constexpr double mark_of_format_1 = 4201;
  static constexpr Index header = 3;

  static double header_digest(double count) {
    return static_cast<double>(Digest().add(count).value());
  }
  static double node_digest(const YieldCurve& curve, Index i) {
    return static_cast<double>(
        Digest().add(i).add(curve.terms[i]).add(curve.areas[i]).add(curve.forwards[i]).value());
  }
  static Fault damaged(Element element) {
    return {Cause::reals_damaged, "{}, so {} has not been set up, or has changed since.", element,
            Name{"comm"}};
  }
  [[nodiscard]] std::span<const double> part(Index k) const {
    const auto count = static_cast<Index>(comm_[1]);
    return std::span(comm_ + header + k * count, count);
  }

  const double* comm_;
};

}  // namespace knotwork::abi
