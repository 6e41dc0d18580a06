// Written by scripts/generate from the table in routines/.
// clang-format off
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi::lengths {

namespace e01aef {
inline LengthRule n(Length m, Length sum_ip) {
  return {"n", m+sum_ip, "m+sum(ip)", true};
}
inline LengthRule lwrk(Length m, Length max_ip, Length n) {
  return {"lwrk", 7*n+5*max_ip+m+7, "7*n+5*max(ip)+m+7", false};
}
inline LengthRule liwrk(Length m) {
  return {"liwrk", 2*m+2, "2*m+2", false};
}
}  // namespace e01aef

namespace e01baf {
inline LengthRule lck(Length m) {
  return {"lck", m+4, "m+4", false};
}
inline LengthRule lwrk(Length m) {
  return {"lwrk", 6*m+16, "6*m+16", false};
}
}  // namespace e01baf

namespace e01sgf {
inline LengthRule liq(Length m) {
  return {"liq", 2*m+1, "2*m+1", false};
}
inline LengthRule lrq(Length m) {
  return {"lrq", 6*m+5, "6*m+5", false};
}
}  // namespace e01sgf

namespace e01shf {
inline LengthRule liq(Length m) {
  return {"liq", 2*m+1, "2*m+1", false};
}
inline LengthRule lrq(Length m) {
  return {"lrq", 6*m+5, "6*m+5", false};
}
}  // namespace e01shf

namespace e01tgf {
inline LengthRule liq(Length m) {
  return {"liq", 2*m+1, "2*m+1", false};
}
inline LengthRule lrq(Length m) {
  return {"lrq", 10*m+7, "10*m+7", false};
}
}  // namespace e01tgf

namespace e01thf {
inline LengthRule liq(Length m) {
  return {"liq", 2*m+1, "2*m+1", false};
}
inline LengthRule lrq(Length m) {
  return {"lrq", 10*m+7, "10*m+7", false};
}
}  // namespace e01thf

namespace e02agf {
inline LengthRule lyf(Length mf, Length sum_ip) {
  return {"lyf", mf+sum_ip, "mf+sum(ip)", false};
}
inline LengthRule lwrk(Length m, Length kplus1, Length mf, Length sum_ip, Length max_ip) {
  const Length n = mf+sum_ip;
  return {"lwrk", max(4*m+3*kplus1,8*n+5*max_ip+mf+10)+2*n+2,
          "max(4*m+3*kplus1,8*n+5*max(ip)+mf+10)+2*n+2", false};
}
inline LengthRule liwrk(Length mf) {
  return {"liwrk", 2*mf+2, "2*mf+2", false};
}
}  // namespace e02agf

namespace e02bef {
inline LengthRule lwrk(Length m, Length nest) {
  return {"lwrk", 4*m+16*nest+41, "4*m+16*nest+41", false};
}
}  // namespace e02bef

namespace e02bff {
inline LengthRule liwrk(Length nx) {
  return {"liwrk", 3*nx+3, "3*nx+3", false};
}
}  // namespace e02bff

namespace e02caf {
inline LengthRule mtot(Length sum_m) {
  return {"mtot", sum_m, "sum(m)", false};
}
inline LengthRule na(Length k, Length l) {
  return {"na", (k+1)*(l+1), "(k+1)*(l+1)", false};
}
inline LengthRule nwork(Length sum_m) {
  return {"nwork", sum_m, "sum(m)", false};
}
}  // namespace e02caf

namespace e02cbf {
inline LengthRule na(Length k, Length l) {
  return {"na", (k+1)*(l+1), "(k+1)*(l+1)", false};
}
inline LengthRule nwork(Length k) {
  return {"nwork", k+1, "k+1", false};
}
}  // namespace e02cbf

namespace e02gbf {
inline LengthRule iw(Length n, Length mpl) {
  return {"iw", 3*mpl+5*n+n*n+(n+1)*(n+2)/2, "3*mpl+5*n+n*n+(n+1)*(n+2)/2", false};
}
}  // namespace e02gbf

namespace e02raf {
inline LengthRule ic(Length ia, Length ib) {
  return {"ic", ia+ib-1, "ia+ib-1", false};
}
inline LengthRule jw(Length ib) {
  return {"jw", ib*(2*ib+3), "ib*(2*ib+3)", false};
}
}  // namespace e02raf

namespace e02zaf {
inline LengthRule npoint(Length px, Length py, Length m) {
  return {"npoint", m+(px-7)*(py-7), "m+(px-7)*(py-7)", false};
}
inline LengthRule nadres(Length px, Length py) {
  return {"nadres", (px-7)*(py-7), "(px-7)*(py-7)", true};
}
}  // namespace e02zaf

namespace e02daf {
inline LengthRule npoint(Length m, Length px, Length py) {
  return {"npoint", m+(px-7)*(py-7), "m+(px-7)*(py-7)", false};
}
inline LengthRule nc(Length px, Length py) {
  return {"nc", (px-4)*(py-4), "(px-4)*(py-4)", true};
}
inline LengthRule nws(Length py, Length nc) {
  return {"nws", (2*nc+1)*(3*py-6)-2, "(2*nc+1)*(3*py-6)-2", false};
}
}  // namespace e02daf

namespace e02dcf {
inline LengthRule lwrk(Length mx, Length my, Length nxest, Length nyest) {
  return {"lwrk", 4*(mx+my)+11*(nxest+nyest)+nxest*my+max(my,nxest)+54,
          "4*(mx+my)+11*(nxest+nyest)+nxest*my+max(my,nxest)+54", false};
}
inline LengthRule liwrk(Length mx, Length my, Length nxest, Length nyest) {
  return {"liwrk", 3+mx+my+nxest+nyest, "3+mx+my+nxest+nyest", false};
}
}  // namespace e02dcf

namespace e02ddf {
inline LengthRule lwrk(Length m, Length nxest, Length nyest) {
  const Length u = nxest-4;
  const Length v = nyest-4;
  const Length k = max(u,v);
  return {"lwrk", (7*u*v+25*k)*(k+1)+2*(u+v+4*m)+23*k+56, "(7*u*v+25*k)*(k+1)+2*(u+v+4*m)+23*k+56",
          false};
}
inline LengthRule liwrk(Length m, Length nxest, Length nyest) {
  return {"liwrk", m+2*(nxest-7)*(nyest-7), "m+2*(nxest-7)*(nyest-7)", false};
}
}  // namespace e02ddf

namespace e02dbf {
inline LengthRule npoint(Length m, Length px, Length py) {
  return {"npoint", m+(px-7)*(py-7), "m+(px-7)*(py-7)", false};
}
inline LengthRule nc(Length px, Length py) {
  return {"nc", (px-4)*(py-4), "(px-4)*(py-4)", true};
}
}  // namespace e02dbf

namespace e02dff {
inline LengthRule lwrk(Length mx, Length my, Length px, Length py) {
  return {"lwrk", min(4*mx+px,4*my+py), "min(4*mx+px,4*my+py)", false};
}
inline LengthRule liwrk(Length mx, Length my, Length px, Length py) {
  if ((4*mx+px>4*my+py) || ((4*mx+px==4*my+py) && (my+py<mx+px)))
    return {"liwrk", my+py-4, "my+py-4", false};
  return {"liwrk", mx+px-4, "mx+px-4", false};
}
}  // namespace e02dff

namespace pda_bispev {
inline LengthRule lwrk(Length kx, Length ky, Length mx, Length my) {
  return {"lwrk", mx*(kx+1)+my*(ky+1), "mx*(kx+1)+my*(ky+1)", false};
}
inline LengthRule kwrk(Length mx, Length my) {
  return {"kwrk", mx+my, "mx+my", false};
}
}  // namespace pda_bispev

}  // namespace knotwork::abi::lengths
