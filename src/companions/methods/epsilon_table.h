// The limit of a sequence, by Wynn's epsilon algorithm (Math. Tables Aids Comput. 10, 1956).
//
// Column 0 is the sequence. Column k removes k geometric terms c r^n from it, and so converges
// sooner. With N, C and S three entries in a row of column k, and W the entry of column k - 1 level
// with C, the next entry E of column k + 1 follows from 1/(E - C) + 1/(W - C) = 1/(N - C) + 1/(S -
// C).
#pragma once

#include <array>

namespace knotwork::companions {

class EpsilonTable {
 public:
  struct Limit {
    double value;

    /// Its distance from the three limits before it. It is infinite until there are three, and
    /// while the sequence has a term that grows, which the algorithm would remove just the same.
    double error;
  };

  explicit EpsilonTable(double unit_roundoff) : unit_(unit_roundoff) {}

  Limit add(double term);

  /// Whether the last steps of the sequence itself had one sign, and hardly shrank.
  [[nodiscard]] bool diverges() const { return columns_[0].grows_by(0.99, 0); }

 private:
  struct Column {
    std::array<double, 3> last = {};  ///< The newest is at the end.
    int count = 0;

    void add(double entry) {
      last = {last[1], last[2], entry};
      ++count;
    }
    [[nodiscard]] bool grows_by(double factor, double noise) const;
  };

  double unit_;
  std::array<Column, 25> columns_;
  Column limits_;
};

}  // namespace knotwork::companions
