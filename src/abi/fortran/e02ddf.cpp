#include "abi/fortran/ifail.h"
#include "abi/fortran/start.h"
#include "abi/routines/bicubic/scattered_smoothing.h"

using namespace knotwork;
using namespace knotwork::abi;

namespace {

/// The documented lengths of WRK and IWRK.
class Workspace {
 public:
  explicit Workspace(const ScatteredSmoothingCall& call)
      : m_(call.points.count),
        u_(call.smoothing.most_knots[x_axis] - end_knots),
        v_(call.smoothing.most_knots[y_axis] - end_knots),
        k_(std::max(u_, v_)) {}

  [[nodiscard]] Status check(Index lwrk, Index liwrk) const {
    if (lwrk < least().value()) {
      return Fault(Cause::array_length, "{}, but with {}, {} and {} it must be at least {}.",
                   Count{"lwrk", lwrk}, Count{"m", m_}, Count{"nxest", u_ + end_knots},
                   Count{"nyest", v_ + end_knots}, least().value());
    }
    return check_length({"liwrk", liwrk}, m_ + 2 * (u_ - 3) * (v_ - 3), "m+2*(nxest-7)*(nyest-7)");
  }

  /// Enough for any rank-deficient step.
  [[nodiscard]] Length safe() const { return least() + Length(u_ * v_) * (4 * k_ + 2) + 4 * k_; }

 private:
  [[nodiscard]] Length least() const {
    return Length(7 * u_ * v_ + 25 * k_) * (k_ + 1) + (2 * (u_ + v_ + 4 * m_) + 23 * k_ + 56);
  }

  Index m_;
  Index u_;
  Index v_;
  Index k_;
};

Integer clipped(Length length) {
  return static_cast<Integer>(std::min<Index>(length.value(), std::numeric_limits<Integer>::max()));
}

}  // namespace

void e02ddf_(const char* start, const Integer* m, const double* x, const double* y, const double* f,
             const double* w, const double* s, const Integer* nxest, const Integer* nyest,
             Integer* nx, double* lamda, Integer* ny, double* mu, double* c, double* fp,
             Integer* rank, double* wrk, const Integer* lwrk, Integer* iwrk, const Integer* liwrk,
             Integer* ifail, Charlen /*length_start*/) {
  fortran::run(codes::e02ddf, ifail, [&]() -> Status {
    const fortran::Start mode(start);
    const ScatteredSmoothingCall call = {
        .points = {*m, {x, y}},
        .f = f,
        .w = w,
        .w_name = "w",
        .smoothing = {mode.is_warm(), *s, {*nxest, *nyest}, {nx, ny}, {{lamda, mu}, c}, fp},
        .rank = rank,
        .polynomial_residual = wrk};
    if (Status fault = mode.check()) return fault;
    if (Status fault = call.check_scalars()) return fault;
    const Workspace workspace(call);
    if (Status fault = workspace.check(*lwrk, *liwrk)) return fault;

    const Length in_use = surfit_workspace(*m, {cubic, cubic}, call.smoothing.most_knots);
    DeficiencyAllowance allowance(*lwrk - in_use.value());
    Status fault = call.run(allowance);
    if (!fault || fault->cause != Cause::workspace_for_deficiency) return fault;
    const Length wanted = in_use + allowance.wanted();
    iwrk[0] = clipped(wanted);
    iwrk[1] = clipped(workspace.safe());
    return Fault(
        Cause::workspace_for_deficiency,
        "{}, but this rank-deficient step needs {}, and {} is enough for any. Enlarge WRK, "
        "keep its first element, and resume with START = 'W'.",
        Count{"lwrk", *lwrk}, wanted.value(), workspace.safe().value());
  });
}
