#include "selftest/comparing.h"

#ifdef _WIN32
#include <windows.h>
#endif

#include <cstdio>
#include <stdexcept>

#include "nag.h"
#include "published/example.h"
#include "support/program.h"

namespace knotwork::test {

std::filesystem::path own_path() {
#ifdef _WIN32
  std::array<char, 4096> path = {};
  GetModuleFileNameA(nullptr, path.data(), path.size());
  return path.data();
#else
  return std::filesystem::read_symlink("/proc/self/exe");
#endif
}

std::string records_folder() { return (own_path().parent_path() / "../share/knotwork").string(); }
std::string single_library() { return KNOTWORK_SINGLE_LIBRARY; }
void report_failure(const std::string& message) { throw std::runtime_error(message); }

void print_comparisons() {
  a00aaf_();
  for (const std::string& line : take_printed_lines()) std::puts(line.c_str());
  for (const char face : published_faces()) {
    for (const PublishedCase& one : published_cases()) {
      Report report = one.run(face);
      std::string routines;
      for (const std::string& name : report.routines) routines += name + ' ';
      std::ranges::replace(report.failure, '\n', ' ');
      std::printf("case\t%c\t%s\t%s\t%s\n", face, report.example.c_str(), routines.c_str(),
                  report.failure.c_str());
      for (const Figure& figure : report.figures) {
        std::printf("figure\t%s\t%s\t%.17g\t%.17g\t%.17g\n", figure.label.c_str(),
                    figure.printed.c_str(), figure.ours, figure.difference, figure.allowed);
      }
    }
  }
  std::puts("end");
}

}  // namespace knotwork::test
