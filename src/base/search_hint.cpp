#include "base/search_hint.h"

namespace knotwork {

constinit SearchHint SearchHint::table_[1 << table_bits];

}  // namespace knotwork
