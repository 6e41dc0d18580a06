// A C++ program whose exceptions, templates and operator new must live beside the library's.
#include <nag.h>
#include <sys/resource.h>

#include <cstdio>
#include <cstdlib>
#include <new>
#include <stdexcept>
#include <vector>

namespace {

bool own_new_ran = false;

void monitor(const Integer* /*n*/, const double* /*x*/, const Integer* /*niter*/,
             const Integer* /*k*/, const double* /*el1n*/) {
  throw std::runtime_error("caught from the monitor");
}

void solve() {
  std::vector<double> e = {1, 0, 1, 1, 1, 2};
  std::vector<double> f = {0, 1, 4};
  std::vector<double> x(2);
  const Integer m = 3;
  const Integer n = 2;
  const Integer none = 0;
  const Integer iw = 99;
  Integer k = 0;
  Integer indx[3];
  Integer ifail = 0;
  double sum = 0;
  e02gbf_(&m, &n, &m, e.data(), &n, f.data(), x.data(), &none, monitor, &none, &k, &sum, indx,
          nullptr, &iw, &ifail);
}

/// The library throws and catches an exception of its own.
bool reports_lack_of_memory() {
  const Integer count = 20000;
  std::vector<double> c(count, 1);
  std::vector<double> results(count);
  const rlimit limit = {1 << 30, 1 << 30};
  setrlimit(RLIMIT_AS, &limit);
  NagError fail;
  INIT_FAIL(fail);
  e02rac(1, count, c.data(), results.data(), results.data(), &fail);
  return fail.code == NE_ALLOC_FAIL;
}

}  // namespace

void* operator new(std::size_t size) {
  own_new_ran = true;
  if (void* const block = std::malloc(size)) return block;
  throw std::bad_alloc();
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

int main() {
  try {
    solve();
  } catch (const std::exception& error) {
    std::printf("%s, ", error.what());
  }
  std::printf("out of memory %s, own new %d\n", reports_lack_of_memory() ? "reported" : "unseen",
              static_cast<int>(own_new_ran));
}
