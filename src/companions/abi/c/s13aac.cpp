#include "companions/abi/c_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

double s13aac(double x, NagError* fail) {
  return special_value(codes::s13aac, exponential_integral, x, fail);
}
