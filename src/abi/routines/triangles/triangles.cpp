#include "abi/routines/triangles/triangles.h"

#include "fit/triangles/gradients.h"
#include "function/mesh/surfaces.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

Status check_node_count(Count count) {
  constexpr Index most = longest_array / triang_entries_per_node;
  if (count.value <= most) return check_at_least(Cause::point_count, count, 3);
  return Fault(Cause::point_count, "{}, but it can be at most {}.", count, most);
}

Status make_lists(const Array& x, const Array& y, NeighbourLists& lists) {
  for (const Array& axis : {x, y}) {
    if (Status fault = check_finite(Cause::coordinate_not_finite, axis)) return fault;
  }
  auto result = triangulate(x.values, y.values);
  if (const auto* const equal = std::get_if<EqualNodes>(&result)) {
    return Fault(Cause::equal_nodes,
                 "{} and {} are the same node as {} and {}, but all must differ.",
                 x.element(equal->first), y.element(equal->first), x.element(equal->second),
                 y.element(equal->second));
  }
  if (std::holds_alternative<CollinearNodes>(result)) {
    return Fault(Cause::flat_nodes, "All {} nodes lie on one line, but they must span an area.",
                 std::ssize(x.values));
  }
  lists = std::get<NeighbourLists>(std::move(result));
  return success;
}

Status check_values(const MeshOutcome& outcome, const Integer* triang, bool are_finite) {
  if (outcome.damaged_entry) return triang_damaged(triang, *outcome.damaged_entry);
  if (are_finite) return success;
  return Fault(Cause::overflow,
               "A result overflows, or a number at a node that it needs is not finite.");
}

template <class Coordinate>
Fault outside_hull(Coordinate x, Coordinate y) {
  return Fault(Cause::extrapolation,
               "{} and {} lie outside the hull of the nodes, so the value is extrapolated.", x, y)
      .with_result();
}

}  // namespace

Status triangulate_nodes(Count count, const double* x, const double* y, Integer* triang) {
  if (Status fault = check_node_count(count)) return fault;
  NeighbourLists lists;
  if (Status fault = make_lists({"x", x, count.value}, {"y", y, count.value}, lists)) return fault;
  store_triang(lists, triang);
  return success;
}

Status interpolate_on_triangles(Index m, const double* x, const double* y, const double* f,
                                Integer* triang, double* grads) {
  if (Status fault = check_node_count({"m", m})) return fault;
  if (Status fault = check_finite(Cause::value_not_finite, {"f", f, m})) return fault;
  NeighbourLists lists;
  if (Status fault = make_lists({"x", x, m}, {"y", y, m}, lists)) return fault;
  const Buffer<double> gradients = estimate_gradients(std::span(x, m), std::span(y, m),
                                                      std::span(f, m), lists, caller_precision);
  if (!all_finite(gradients.span())) {
    return Fault(Cause::overflow,
                 "A gradient overflows: some nodes are too close for their values.");
  }
  store_triang(lists, triang);
  std::ranges::copy(gradients.span(), grads);
  return success;
}

Status evaluate_on_flat_triangles(const StoredMesh<double>& mesh, const double* f, Index m,
                                  const double* px, const double* py, double* pf) {
  if (Status fault = check_node_count({"n", mesh.count})) return fault;
  if (Status fault = check_count(Cause::value_count, {"m", m}, 1)) return fault;
  const Array x("px", px, m);
  const Array y("py", py, m);
  for (const Array& axis : {x, y}) {
    if (Status fault = check_finite(Cause::point_not_finite, axis)) return fault;
  }
  const SmallBuffer<double, 256> values(m);
  const MeshOutcome outcome =
      evaluate_linear(mesh.view(), f, {2, m, nullptr, {px, py}}, values.data());
  const bool are_finite = !outcome.damaged_entry && all_finite(values.span());
  if (Status fault = check_values(outcome, mesh.triang, are_finite)) return fault;
  Status warning = success;
  if (const auto i = outcome.first_outside) warning = outside_hull(x.element(*i), y.element(*i));
  std::ranges::copy(values.span(), pf);
  return warning;
}

template <class Stored>
Status evaluate_on_cubic_triangles(const StoredMesh<Stored>& mesh, const Stored* f,
                                   const Stored* grads, Point p, double* pf) {
  if (Status fault = check_node_count({"m", mesh.count})) return fault;
  const Real x = {"px", p.x};
  const Real y = {"py", p.y};
  for (const Real& coordinate : {x, y}) {
    if (Status fault = check_finite(Cause::point_not_finite, coordinate)) return fault;
  }
  double value = 0;
  const MeshOutcome outcome = evaluate_cubic(mesh.view(), f, grads, p, value);
  if (Status fault = check_values(outcome, mesh.triang, std::isfinite(value))) return fault;
  *pf = value;
  if (outcome.first_outside) return outside_hull(x, y);
  return success;
}

template Status evaluate_on_cubic_triangles(const StoredMesh<double>&, const double*, const double*,
                                            Point, double*);
template Status evaluate_on_cubic_triangles(const StoredMesh<float>&, const float*, const float*,
                                            Point, double*);

}  // namespace knotwork::abi
