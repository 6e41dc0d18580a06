// IQ and RQ, in which a caller holds a Shepard interpolant. doc/stored-data.md describes format 1.
#pragma once

#include "abi/common/checks.h"
#include "fit/shepard/building.h"

namespace knotwork::abi {

/// RQ holds the nodes' records, then the rulers, and last a digest of IQ. IQ holds the nodes'
/// numbers, a mark, the boxes, some zeros, and last the same digest.
class ShepardFormat {
 public:
  explicit ShepardFormat(const Places& nodes) : nodes_(nodes) {}

  /// Completes both arrays, once the fit has stored its records at the start of RQ.
  void store(const ShepardFit& fit, Integer* iq, double* rq) const;

  /// Checks the mark, the digests and the rulers. The evaluator checks the rest as it reads them.
  [[nodiscard]] Status check(const Integer* iq, const double* rq) const;

  [[nodiscard]] Shepard view(const double* f, const Integer* iq, const double* rq) const {
    return {nodes_, f, iq, mark() + 1, rq, rq + rulers()};
  }

  /// Reports any damage that the evaluator met.
  [[nodiscard]] Status check(const ShepardOutcome& outcome, const Integer* iq,
                             const double* rq) const;

 private:
  /// Positions in IQ.
  [[nodiscard]] Index mark() const { return nodes_.count; }
  [[nodiscard]] Index integer_digest() const { return 2 * nodes_.count; }

  /// Positions in RQ.
  [[nodiscard]] Index record(Index node) const { return node * record_size(nodes_.dimension); }
  [[nodiscard]] Index rulers() const { return record(nodes_.count); }
  [[nodiscard]] Index real_digest() const { return rulers() + 2 * nodes_.dimension; }

  [[nodiscard]] Integer mark_of_format_1() const {
    return static_cast<Integer>(100'000'000 + nodes_.dimension % 100 * 1'000'000 +
                                nodes_.count % 1'000'000);
  }

  const Places& nodes_;
};

}  // namespace knotwork::abi
