// Rational functions, linear equations, yield curves, and the other routines that stand alone.
#include "support/calls/faces.h"
#include "support/table.h"

namespace knotwork::test {
namespace {

using namespace fortran;

thread_local const Monitor* current_monitor = nullptr;

template <class Real>
void pass_to_monitor(const Integer* n, const Real* x, const Integer* niter, const Integer* k,
                     const Real* el1n) {
  const OutsideLibrary outside;
  if (current_monitor != nullptr) (*current_monitor)(Reals(x, x + *n), *niter, *k, *el1n);
}

Index unknowns_of(const Rows& rows) { return std::ssize(rows[0]) - 1; }

Reals right_hand_sides(const Rows& rows) {
  Reals b;
  for (const Reals& row : rows) b.push_back(row.back());
  return b;
}

/// With zeros in the spare places.
Reals matrix_of(const Rows& rows, Index row_step, Index column_step, Index size) {
  Reals a(size);
  for (Index i = 0; i < std::ssize(rows); ++i) {
    for (Index j = 0; j < unknowns_of(rows); ++j) a[i * row_step + j * column_step] = rows[i][j];
  }
  return a;
}

std::vector<Call> small_approximation_calls() {
  Random random(1);
  const Derivatives fixed = {{0.9, 0.2}, {1, 2}, random.uniforms(5), 0, 1};
  Rows rows;
  for (int i = 0; i < 17; ++i) rows.push_back(random.uniforms(4, -1, 1));
  const Call yield = e01cef({3, 1, 2, 7, 5}, random.uniforms(5, 2, 3), 0.2);
  const Call lookup = e01zaf({4, 5}, {0, 1, 0, 2}, random.uniforms(20), {0.4, 0.8}, 1);
  return {e01abf(random.uniforms(6), 0.3),
          e01aef(fixed),
          e02aff(random.uniforms(9)),
          e02agf(random.series(30, 0.01), fixed, 7),
          e01raf(evenly(5), random.uniforms(5)),
          e01rbf(random.uniforms(4), random.uniforms(3), 1.5),
          e02raf(random.uniforms(6), 3, 4),
          e02rbf(random.uniforms(3), random.uniforms(4), 0.3),
          yield,
          e01cff(done(yield)["comm"], {2.5, 9}),
          lookup,
          lookup.with("method", 3),
          e01zaf({2, 3}, {0, 1, 0, 0.5, 2}, random.uniforms(6), {0.4, 0.8}, 2),
          e02gaf(rows),
          e02gbf(rows, {{1, 1, 0, 2}, {0, 1, -1, 1}}),
          e02gcf(rows)};
}

std::vector<Argument> by_columns(const Call& /*call*/) {
  return {in<int>("order", int{Nag_ColMajor})};
}

std::vector<Argument> constrained_fit_arguments(const Call& call) {
  return {in<int>("order", int{Nag_ColMajor}), integer("k", call.count("kplus1") - 1),
          out<Integer>("n"), out("resid", call.count("m"))};
}

std::vector<Argument> switches(const Call& call) {
  return {in<int>("negfor", call["negfor"]), in<int>("yfor", call["yfor"])};
}

std::vector<Argument> lookup_choices(const Call& call) {
  return {in<int>("uniform", call["uniform"]),
          in<int>("method", call.count("method") - 1 + Nag_WeightedAverage)};
}

}  // namespace

void set_monitor(const Monitor* monitor) { current_monitor = monitor; }
void* single_monitor() { return reinterpret_cast<void*>(pass_to_monitor<float>); }

Family approximation_family() {
  return {
      {{"e01abf", "n p a g", plain(e01abc)},
       {"e01aef", "m xmin xmax x y ip itmin itmax a wrk iwrk", plain(e01aec)},
       {"e02aff", "nplus1 f a", plain(e02afc)},
       {"e02agf", "order m k xmin xmax x y w mf xf yf ip a s n resid", plain(e02agc),
        constrained_fit_arguments},
       {"e01raf", "n x f m a u", plain(e01rac)},
       {"e01rbf", "m a u x f", plain(e01rbc)},
       {"e02raf", "ia ib c a b", plain(e02rac)},
       {"e02rbf", "a ia b ib x ans", plain(e02rbc)},
       {"e01cef", "n lam negfor yfor x y comm", plain(e01cec), switches},
       {"e01cff", "m x val fwd comm", plain(e01cfc)},
       {"e01zaf", "d narr uniform axis lx v point method k wf ans", plain(e01zac), lookup_choices},
       {"e02gaf", "order m a b nplus2 toler x resid irank iter", plain(e02gac), by_columns},
       {"e02gcf", "order m n a b tol relerr x resmax irank iter", plain(e02gcc), by_columns}},
      small_approximation_calls,
      [] { return std::vector<Call>(); }};
}

namespace fortran {

Call e01abf(const Reals& table, double p) {
  const Index n = std::ssize(table) / 2;
  return call_of(
             "e01abf",
             {{"n", one(n)}, {"p", {p}}, {"a", table}, {"n1", one(2 * n)}, {"n2", one(2 * n + 1)}})
      .with_read_only("a");
}

Call e01aef(const Derivatives& given) {
  const Index m = std::ssize(given.x);
  const auto highest = static_cast<Index>(largest(given.orders));
  return call_of("e01aef", {{"m", one(m)},
                            {"xmin", {given.xmin}},
                            {"xmax", {given.xmax}},
                            {"x", given.x},
                            {"y", given.y},
                            {"ip", given.orders},
                            {"n", count_of(given.y)},
                            {"itmin", {-1}},
                            {"itmax", {-1}},
                            {"lwrk", one(7 * std::ssize(given.y) + 5 * highest + m + 7)},
                            {"liwrk", one(2 * m + 2)}});
}

Call e02aff(const Reals& f) { return call_of("e02aff", {{"nplus1", count_of(f)}, {"f", f}}); }

Call e02agf(const Series& data, const Derivatives& fixed, Index degree) {
  const Index n = std::ssize(fixed.y);
  const Index mf = std::ssize(fixed.x);
  const auto highest = static_cast<Index>(largest(fixed.orders));
  const Index lwrk =
      std::max(4 * data.size() + 3 * (degree + 1), 8 * n + 5 * highest + mf + 10) + 2 * n + 2;
  return call_of("e02agf", {{"m", count_of(data.x)},
                            {"kplus1", one(degree + 1)},
                            {"lda", one(degree + 1)},
                            {"xmin", {fixed.xmin}},
                            {"xmax", {fixed.xmax}},
                            {"x", data.x},
                            {"y", data.y},
                            {"w", data.w},
                            {"mf", one(mf)},
                            {"xf", fixed.x},
                            {"yf", fixed.y},
                            {"lyf", one(n)},
                            {"ip", fixed.orders},
                            {"lwrk", one(lwrk)},
                            {"liwrk", one(2 * mf + 2)}});
}

Call e01raf(const Reals& x, const Reals& f) {
  return call_of("e01raf", {{"n", count_of(x)}, {"x", x}, {"f", f}});
}

Call e01rbf(const Reals& a, const Reals& u, double x) {
  return call_of("e01rbf", {{"m", count_of(a)}, {"a", a}, {"u", u}, {"x", {x}}});
}

Call e02raf(const Reals& c, Index ia, Index ib) {
  return call_of("e02raf", {{"ia", one(ia)},
                            {"ib", one(ib)},
                            {"c", c},
                            {"ic", count_of(c)},
                            {"jw", one(ib * (2 * ib + 3))}});
}

Call e02rbf(const Reals& a, const Reals& b, double x) {
  return call_of("e02rbf",
                 {{"a", a}, {"ia", count_of(a)}, {"b", b}, {"ib", count_of(b)}, {"x", {x}}});
}

Call e01cef(const Reals& x, const Reals& y, double lam) {
  return call_of(
      "e01cef",
      {{"n", count_of(x)}, {"lam", {lam}}, {"negfor", {0}}, {"yfor", {0}}, {"x", x}, {"y", y}});
}

Call e01cff(const Reals& comm, const Reals& x) {
  return call_of("e01cff", {{"m", count_of(x)}, {"x", x}, {"comm", comm}}).with_read_only("comm");
}

Call e01zaf(const Reals& narr, const Reals& axis, const Reals& v, const Reals& point, int method) {
  return call_of("e01zaf", {{"d", count_of(narr)},
                            {"narr", narr},
                            {"uniform", one(axis.size() == 2 * narr.size() ? 1 : 0)},
                            {"axis", axis},
                            {"lx", count_of(axis)},
                            {"v", v},
                            {"point", point},
                            {"method", one(method)},
                            {"k", {2}},
                            {"wf", {3}}});
}

Call e02gaf(const Rows& equations) {
  const Index m = std::ssize(equations);
  const Index n = unknowns_of(equations);
  return call_of("e02gaf", {{"m", one(m)},
                            {"a", matrix_of(equations, 1, m + 2, (m + 2) * (n + 2))},
                            {"lda", one(m + 2)},
                            {"b", right_hand_sides(equations)},
                            {"nplus2", one(n + 2)},
                            {"toler", {0}}})
      .with_read_only("a");
}

Call e02gbf(const Rows& equations, const Rows& constraints) {
  Rows all = equations;
  all.insert(all.end(), constraints.begin(), constraints.end());
  const Index mpl = std::ssize(all);
  const Index n = unknowns_of(all);
  const Call described =
      call_of("e02gbf", {{"m", one(std::ssize(equations))},
                         {"n", one(n)},
                         {"mpl", one(mpl)},
                         {"e", matrix_of(all, n, 1, n * mpl)},
                         {"lde", one(n)},
                         {"f", right_hand_sides(all)},
                         {"x", Reals(n)},
                         {"mxs", {50}},
                         {"iprint", {0}},
                         {"iw", one(3 * mpl + 5 * n + n * n + (n + 1) * (n + 2) / 2)}});
  const auto monitored =
      +[](const Integer* m, const Integer* count, const Integer* columns, double* e,
          const Integer* lde, const double* f, double* x, const Integer* mxs, const Integer* iprint,
          Integer* k, double* el1n, Integer* indx, double* w, const Integer* iw, Integer* ifail) {
        e02gbf_(m, count, columns, e, lde, f, x, mxs, pass_to_monitor<double>, iprint, k, el1n,
                indx, w, iw, ifail);
      };
  return Call("e02gbf", described.arguments(), soft(monitored)).with_read_only("e");
}

Call e02gcf(const Rows& equations) {
  const Index m = std::ssize(equations);
  const Index n = unknowns_of(equations);
  return call_of("e02gcf", {{"m", one(m)},
                            {"n", one(n)},
                            {"sda", one(m + 1)},
                            {"lda", one(n + 3)},
                            {"a", matrix_of(equations, n + 3, 1, (n + 3) * (m + 1))},
                            {"b", right_hand_sides(equations)},
                            {"tol", {0}},
                            {"relerr", {0}}})
      .with_read_only("a");
}

}  // namespace fortran
}  // namespace knotwork::test
