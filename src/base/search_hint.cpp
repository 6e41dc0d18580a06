#include "base/search_hint.h"

namespace knotwork {

constinit SearchHint SearchHint::table[1 << table_bits];

}  // namespace knotwork
