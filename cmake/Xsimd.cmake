# Sets xsimd_headers: to the folder that the user names, an installed copy, or a pinned release.
set(KNOTWORK_XSIMD_URL https://github.com/xtensor-stack/xsimd/archive/13.2.0.tar.gz
  CACHE STRING "Where to fetch xsimd from if it is not installed")
set(KNOTWORK_XSIMD_SHA256 "" CACHE STRING "The checksum of another archive than the usual one")
set(checksum "${KNOTWORK_XSIMD_SHA256}")
if(NOT checksum AND KNOTWORK_XSIMD_URL MATCHES "/xsimd/archive/(refs/tags/)?13\\.2\\.0\\.tar\\.gz$")
  # As conda-forge's recipe for that release records it.
  set(checksum edd8cd3d548c185adc70321c53c36df41abe64c1fe2c67bc6d93c3ecda82447a)
endif()
knotwork_find_headers(XSIMD xsimd xsimd/xsimd.hpp "${checksum}" xsimd_headers)
