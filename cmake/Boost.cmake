# Sets boost_headers: to the folder that the user names, an installed copy, or a pinned release.
# Only the companions use Boost.Math, and only its headers.
set(KNOTWORK_BOOST_URL https://github.com/boostorg/math/archive/refs/tags/boost-1.86.0.tar.gz
  CACHE STRING "Where to fetch Boost.Math from if it is not installed")
set(KNOTWORK_BOOST_SHA256 "" CACHE STRING "The checksum of that archive")
knotwork_find_headers(BOOST Boost.Math boost/math/tools/toms748_solve.hpp "${KNOTWORK_BOOST_SHA256}" boost_headers)

# Without the rest of Boost beside it, Boost.Math must be told to stand alone.
set(boost_definitions "")
if(NOT EXISTS ${boost_headers}/boost/config.hpp)
  set(boost_definitions BOOST_MATH_STANDALONE)
endif()
