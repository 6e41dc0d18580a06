#include "companions/abi/c_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

double s14aac(double x, NagError* fail) {
  return special_value(codes::s14aac, gamma_function, x, fail);
}
