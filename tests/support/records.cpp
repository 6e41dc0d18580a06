#include "support/records.h"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "support/program.h"

namespace knotwork::test {
namespace {

/// Not std::stod, which on some processors refuses a number that rounds up to the least normal one.
double number(const std::string& word) {
  char* end = nullptr;
  const double value = std::strtod(word.c_str(), &end);
  if (*end != 0) throw std::invalid_argument(word + " is not a number");
  return value;
}

double last_unit(const std::string& printed) {
  const std::size_t point = printed.find('.');
  if (point == std::string::npos) return 0;
  const std::size_t letter = printed.find_first_of("eE");
  const int exponent = letter == std::string::npos ? 0 : std::stoi(printed.substr(letter + 1));
  return std::pow(10.0, exponent - static_cast<int>(std::min(letter, printed.size()) - point - 1));
}

}  // namespace

Records::Records(const std::string& path, double slack) : slack_(slack) {
  std::ifstream file(records_folder() + '/' + path);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::string name;
  for (std::string line; std::getline(file, line);) {
    std::istringstream words(line.substr(0, line.find('#')));
    if (!line.starts_with(' ') && !(words >> name)) continue;
    std::vector<std::string>& record = words_[name];
    for (std::string word; words >> word;) record.push_back(word);
  }
}

Reals Records::operator[](const std::string& name) const {
  Reals values;
  for (const std::string& word : words_.at(name)) values.push_back(number(word));
  return values;
}

void Records::expect_printed(const std::string& name, const Reals& values) {
  expect_near_printed(name, values, slack_ > 0 ? slack_ * std::max(largest(values), 1.0) : 0);
}

void Records::expect_near_printed(const std::string& name, const Reals& values, double allowed) {
  checked_.insert("printed_" + name);
  expect_within("printed_" + name, values, allowed);
  for (Figure& figure : std::span(figures_).last(values.size())) {
    figure.label.erase(0, std::strlen("printed_"));
    figure.allowed += last_unit(figure.printed) / 2;
  }
}

void Records::expect_within(const std::string& name, const Reals& values, double allowed) {
  const std::vector<std::string>& printed = words_.at(name);
  if (values.size() != printed.size()) {
    throw std::length_error(std::to_string(values.size()) + " values were found for " + name);
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::string place = values.size() > 1 ? '(' + std::to_string(i + 1) + ')' : "";
    // The largest double, printed to four digits, is too large for one.
    const double read = number(printed[i]);
    const double difference =
        std::isinf(read)
            ? static_cast<double>(std::abs(values[i] - std::strtold(printed[i].c_str(), nullptr)))
            : std::abs(values[i] - read);
    figures_.push_back(
        {name + place, printed[i], values[i], difference, std::isfinite(allowed) ? allowed : 0});
  }
}

std::vector<std::string> Records::unchecked() const {
  std::vector<std::string> names;
  for (const auto& [name, words] : words_) {
    if (name.starts_with("printed_") && !checked_.contains(name)) names.push_back(name);
  }
  return names;
}

}  // namespace knotwork::test
