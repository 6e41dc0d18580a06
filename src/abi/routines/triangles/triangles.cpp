#include "abi/routines/triangles/triangles.h"

#include "fit/triangles/gradients.h"
#include "fit/triangles/surfaces.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

Status check_node_count(Count count) {
  if (count.value <= longest_array / 7) return check_at_least(Cause::point_count, count, 3);
  return Fault(Cause::point_count, "{}, but it can be at most {}.", count, longest_array / 7);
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

/// The entries between the lists and their ends are cleared, for programs that copy them all.
void store_lists(const NeighbourLists& lists, Integer* triang) {
  Integer* const ends = triang + 6 * lists.ends.size();
  const auto as_integer = [](std::uint32_t entry) { return static_cast<Integer>(entry); };
  std::fill(std::ranges::transform(lists.entries.span(), triang, as_integer).out, ends, 0);
  std::ranges::transform(lists.ends.span(), ends, as_integer);
}

Status check_values(const MeshOutcome& outcome, const Mesh& mesh, bool are_finite) {
  if (outcome.damaged_entry) {
    const Index entry = *outcome.damaged_entry;
    return Fault(
        Cause::mesh_damaged, "{} is not a triangulation of these nodes. The search failed at {}.",
        Name{"triang"}, Element{"triang", entry, static_cast<double>(mesh.lists[entry]), true});
  }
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
  store_lists(lists, triang);
  return success;
}

Status interpolate_on_triangles(Index m, const double* x, const double* y, const double* f,
                                Integer* triang, double* grads) {
  if (Status fault = check_node_count({"m", m})) return fault;
  if (Status fault = check_finite(Cause::value_not_finite, {"f", f, m})) return fault;
  NeighbourLists lists;
  if (Status fault = make_lists({"x", x, m}, {"y", y, m}, lists)) return fault;
  const Buffer<double> gradients =
      estimate_gradients(std::span(x, m), std::span(y, m), std::span(f, m), lists);
  if (!all_finite(gradients.span())) {
    return Fault(Cause::overflow,
                 "A gradient overflows: some nodes are too close for their values.");
  }
  store_lists(lists, triang);
  std::ranges::copy(gradients.span(), grads);
  return success;
}

Status evaluate_on_flat_triangles(const Mesh& mesh, const double* f, Index m, const double* px,
                                  const double* py, double* pf) {
  if (Status fault = check_node_count({"n", mesh.count})) return fault;
  if (Status fault = check_count(Cause::value_count, {"m", m}, 1)) return fault;
  const Array x("px", px, m);
  const Array y("py", py, m);
  for (const Array& axis : {x, y}) {
    if (Status fault = check_finite(Cause::point_not_finite, axis)) return fault;
  }
  const SmallBuffer<double, 256> values(m);
  const MeshOutcome outcome = evaluate_linear(mesh, f, x.values, y.values, values.data());
  const bool are_finite = !outcome.damaged_entry && all_finite(values.span());
  if (Status fault = check_values(outcome, mesh, are_finite)) return fault;
  Status warning = success;
  if (const auto i = outcome.first_outside) warning = outside_hull(x.element(*i), y.element(*i));
  std::ranges::copy(values.span(), pf);
  return warning;
}

Status evaluate_on_cubic_triangles(const Mesh& mesh, CallerReals f, CallerReals grads, Point p,
                                   double* pf) {
  if (Status fault = check_node_count({"m", mesh.count})) return fault;
  const Real x = {"px", p.x};
  const Real y = {"py", p.y};
  for (const Real& coordinate : {x, y}) {
    if (Status fault = check_finite(Cause::point_not_finite, coordinate)) return fault;
  }
  double value = 0;
  const MeshOutcome outcome = evaluate_cubic(mesh, f, grads, p, value);
  if (Status fault = check_values(outcome, mesh, std::isfinite(value))) return fault;
  *pf = value;
  if (outcome.first_outside) return outside_hull(x, y);
  return success;
}

}  // namespace knotwork::abi
