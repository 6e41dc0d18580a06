#include <cstdio>
#include <exception>

#include "selftest/comparing.h"

int main(int count, char** /*arguments*/) try {
  if (count == 2) {
    knotwork::test::print_comparisons();
    return 0;
  }
  std::fputs("This is a part of knotwork-selftest. Run that instead.\n", stderr);
  return 2;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
