#include "abi/routines/shepard/shepard.h"

#include "abi/common/lengths.h"
#include "abi/stored/shepard.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

ShepardRules rules_of(const ShepardData& data) {
  const Index d = data.nodes.places.dimension;
  const Index t = (d + 1) * (d + 2);
  return data.fixed_rules.value_or(
      ShepardRules{t / 2 + 2, 2 * t, 6 * t / 5, longest_array, longest_array});
}

Length length_of_rq(const Places& nodes) {
  const Index d = std::min(nodes.dimension, Index{1} << 30);
  return Length(record_size(d)) * std::max<Index>(nodes.count, 1) + 2 * d + 1;
}

/// Zero or less asks for the default.
Status check_neighbour_count(Count count, Index least, Index most, Index m) {
  if (count.value <= 0 || (least <= count.value && count.value <= most)) return success;
  return Fault(Cause::neighbour_count,
               "{}, but with {} it must be from {} to {}, or 0 for the default.", count,
               Count{"m", m}, least, most);
}

}  // namespace

Status ShepardData::check_sizes() const {
  const Count d = {"d", nodes.places.dimension};
  const Count m = {"m", nodes.places.count};
  if (Status fault = check_at_least(Cause::point_count, d, 2)) return fault;
  if (length_of_rq(nodes.places).value() > longest_array ||
      m.value > std::numeric_limits<std::int32_t>::max()) {
    return Fault(Cause::count_too_large, "{} in {} dimensions makes {} too long.", m, d.value,
                 Name{"rq"});
  }
  return check_at_least(Cause::point_count, m, rules_of(*this).least_m);
}

Status ShepardData::check_lengths(Index liq, Index lrq) const {
  if (Status fault = check_sizes()) return fault;
  const Index m = nodes.places.count;
  const bool is_plane = nodes.places.dimension == 2;
  if (Status fault = (is_plane ? lengths::e01sgf::liq : lengths::e01tgf::liq)(m).check(liq))
    return fault;
  return (is_plane ? lengths::e01sgf::lrq : lengths::e01tgf::lrq)(m).check(lrq);
}

Status ShepardData::build(Index nw, Index nq, Integer* iq, double* rq) const {
  if (Status fault = check_sizes()) return fault;
  const ShepardRules rules = rules_of(*this);
  const Index m = nodes.places.count;
  const Index least_nq = quadratic_terms(nodes.places.dimension);
  if (Status fault = check_neighbour_count({"nq", nq}, least_nq, std::min(rules.most_nq, m - 1), m))
    return fault;
  if (Status fault = check_neighbour_count({"nw", nw}, 1, std::min(rules.most_nw, m - 1), m))
    return fault;
  if (Status fault = check_shepard_data(nodes, f)) return fault;

  if (nw <= 0) nw = std::min(rules.default_nw, m - 1);
  if (nq <= 0) nq = std::min(rules.default_nq, m - 1);
  const Index most = fixed_rules ? std::max(rules.most_nw, rules.most_nq) : 2 * std::max(nw, nq);
  const ShepardFit fit =
      fit_shepard(nodes.places, f, {nw, nq, std::min(most, m - 1)}, caller_precision, rq);
  if (Status fault = check_shepard_fit(nodes, fit)) return fault;
  if (fit.is_flat) {
    return Fault(Cause::flat_nodes,
                 "The {} nodes span fewer than {} dimensions, but they must span all.", m,
                 nodes.places.dimension);
  }
  ShepardFormat(nodes.places).store(fit, iq, rq);
  return success;
}

Status ShepardData::evaluate(const Integer* iq, const double* rq, const NamedPlaces& points,
                             double* q, const PerPlace<double>& gradients) const {
  if (Status fault = check_sizes()) return fault;
  const Index d = nodes.places.dimension;
  const Index n = points.places.count;
  if (Status fault = check_count(Cause::value_count, {"n", n}, 1)) return fault;
  if (points.places.together != nullptr && n > longest_array / d) {
    return Fault(Cause::value_count, "{}, but it can be at most {}.", Count{"n", n},
                 longest_array / d);
  }
  if (Status fault = points.check_finite(Cause::point_not_finite)) return fault;

  const SmallBuffer<double, 256> results(n * (d + 1));
  const ShepardFormat format(nodes.places);
  if (Status fault = format.check(iq, rq)) return fault;
  const ShepardOutcome outcome =
      evaluate_shepard(format.view(f, iq, rq), points.places, results.data());
  if (Status fault = format.check(outcome, iq, rq)) return fault;
  if (!all_finite(results.span())) return shepard_overflow();
  Status warning = success;
  if (outcome.first_unreached) {
    warning = Fault(Cause::extrapolation,
                    "The point that starts at {} is beyond the reach of every node, so its value "
                    "is extrapolated.",
                    points.first_coordinate(*outcome.first_unreached))
                  .with_result();
  }
  for (Index i = 0; i < n; ++i) {
    q[i] = results[i * (d + 1)];
    for (Index j = 0; j < d; ++j) gradients(i, j) = results[i * (d + 1) + 1 + j];
  }
  return warning;
}

}  // namespace knotwork::abi
