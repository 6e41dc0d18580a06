#pragma once

#include <map>

#include "support/data.h"

namespace knotwork::test {

/// A printed figure, and our value for it.
struct Figure {
  std::string label;
  std::string printed;
  double ours;
  double difference;
  double allowed;

  [[nodiscard]] bool is_met() const { return difference <= allowed; }
};

/// A file of named lists of numbers, in the format of tests/published/README.md.
class Records {
 public:
  /// `path` is relative to the tests folder.
  /// Printed figures may also be missed by `slack` times the largest of their record, or of 1.
  explicit Records(const std::string& path, double slack = 0);

  [[nodiscard]] bool has(const std::string& name) const { return words_.contains(name); }
  [[nodiscard]] Reals operator[](const std::string& name) const;
  [[nodiscard]] double scalar(const std::string& name) const { return (*this)[name].at(0); }

  /// Compares values with `printed_<name>`, to half a unit of each last digit, and ticks it off.
  void expect_printed(const std::string& name, const Reals& values);

  /// The same for a record that holds only the first of the values.
  void expect_printed_first(const std::string& name, const Reals& values) {
    expect_printed(name, first(values, std::ssize(words_.at("printed_" + name))));
  }

  /// For a record whose digits cannot be met.
  void expect_within(const std::string& name, const Reals& values, double allowed);

  /// For printed digits that belong to NAG's own path. They may be missed by `allowed`.
  void expect_near_printed(const std::string& name, const Reals& values, double allowed);

  /// The same, and ticks off every other record, whose digits belong to another precision.
  void expect_only_near(const std::string& name, const Reals& values, double allowed) {
    expect_near_printed(name, values, allowed);
    for (const std::string& other : unchecked()) checked_.insert(other);
  }

  /// All that have been compared.
  [[nodiscard]] const std::vector<Figure>& figures() const { return figures_; }

  /// The printed records that have not been ticked off.
  [[nodiscard]] std::vector<std::string> unchecked() const;

 private:
  std::map<std::string, std::vector<std::string>> words_;
  std::set<std::string> checked_;
  std::vector<Figure> figures_;
  double slack_;
};

}  // namespace knotwork::test
