// LAPACK's minimum-norm solver, for one right-hand side, where the target has no LAPACK.
#include <Eigen/SVD>

extern "C" void dgelss_(const int* m, const int* n, const int* /*nrhs*/, double* a,
                        const int* /*lda*/, double* b, const int* /*ldb*/, double* s,
                        const double* rcond, int* rank, double* /*work*/, const int* /*lwork*/,
                        int* info) {
  using Vector = Eigen::Map<Eigen::VectorXd>;
  Eigen::JacobiSVD<Eigen::MatrixXd> svd(Eigen::Map<Eigen::MatrixXd>(a, *m, *n),
                                        Eigen::ComputeThinU | Eigen::ComputeThinV);
  svd.setThreshold(*rcond);
  Vector(b, *n) = svd.solve(Vector(b, *m)).eval();
  Vector(s, svd.singularValues().size()) = svd.singularValues();
  *rank = static_cast<int>(svd.rank());
  *info = 0;
}
