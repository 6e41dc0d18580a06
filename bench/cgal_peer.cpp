// CGAL's Delaunay triangulation, behind a C interface. It is for the benchmark alone.
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <chrono>
#include <vector>

/// Returns the seconds that it took, and stores the number of triangles.
extern "C" double cgal_triangulate(int count, const double* x, const double* y, int* triangles) {
  using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
  std::vector<Kernel::Point_2> points(count);
  for (int i = 0; i < count; ++i) points[i] = {x[i], y[i]};
  const auto start = std::chrono::steady_clock::now();
  const CGAL::Delaunay_triangulation_2<Kernel> mesh(points.begin(), points.end());
  const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
  *triangles = static_cast<int>(mesh.number_of_faces());
  return time.count();
}
