#include "support/manual.h"

#include <fstream>
#include <map>
#include <sstream>
#include <vector>

#include "abi/c/code_names.h"

namespace knotwork::test {
namespace {

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

std::string contents(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(KNOTWORK_TESTS_FOLDER "/../" + path).rdbuf();
  return text.str();
}

/// What follows `start`, up to `end`. Throws if there is no start.
std::string after(const std::string& text, const std::string& start, const std::string& end) {
  const std::string rest = text.substr(text.find(start)).substr(start.size());
  return rest.substr(0, rest.find(end));
}

/// A cell holds numbers, or names in backquotes.
std::vector<int> codes_in(const std::string& cell) {
  std::vector<int> codes;
  for (const std::string& word : split(cell, ',')) {
    if (int number = 0; std::istringstream(word) >> number) codes.push_back(number);
    for (const auto& [code, name] : abi::c::named_codes) {
      if (word.find('`' + std::string(name) + '`') != std::string::npos) codes.push_back(code);
    }
  }
  return codes;
}

// A row of the table of errors is | IFAIL | C code | Cause | Result |.
Codes read_codes(const std::string& routine) {
  const bool is_pda = routine.starts_with("pda");
  const bool is_c = !is_pda && routine.ends_with('c');
  Codes codes = {{}, {}, is_pda ? 10 : (is_c ? NE_ALLOC_FAIL : -999)};
  const std::string page = after(contents("doc/reference/README.md"), "[`" + routine + "`](", ")");
  for (const std::string& row :
       split(after(contents("doc/reference/" + page), "## Errors", "\n## "), '\n')) {
    const std::vector<std::string> cells = split(row, '|');
    if (cells.size() < 5) continue;
    for (const int code : codes_in(cells[is_c ? 2 : 1])) {
      (cells[4] == " None " ? codes.refusals : codes.warnings).insert(code);
    }
  }
  return codes;
}

}  // namespace

const Codes& documented_codes(const std::string& routine) {
  static std::map<std::string, Codes> known;
  if (!known.contains(routine)) known[routine] = read_codes(routine);
  return known[routine];
}

std::set<std::string> exported_routines() {
  std::set<std::string> names;
  std::istringstream list(after(contents("cmake/exports.map"), "global:", "local:"));
  for (std::string name; list >> name;) {
    if (!name.starts_with("knotwork_"))
      names.insert(name.substr(0, name.find_last_not_of("_;") + 1));
  }
  return names;
}

}  // namespace knotwork::test
