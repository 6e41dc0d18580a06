#include <algorithm>

#include "support/calls/faces.h"

namespace knotwork::test {
namespace {

using namespace fortran;

std::vector<Argument> series_arguments(const Polynomial& series, std::vector<Argument> more) {
  more.insert(more.begin(),
              {integer("np1", series.a.size()), in("xmin", series.xmin), in("xmax", series.xmax),
               in("a", series.a), integer("ia1", 1), integer("la", series.a.size())});
  return more;
}

std::vector<Argument> degree_argument(const Call& call) {
  return {integer("n", call.count("np1") - 1)};
}

Lines random_lines(Random& random, Index count, Index points) {
  Lines lines;
  for (const double y : evenly(count))
    lines.add(y, random.series(points + random.integer(0, 9), 0.01));
  return lines;
}

std::vector<Call> small_polynomial_calls() {
  Random random(1);
  const Series data = random.series(70, 0.01);
  const Polynomial series = {random.uniforms(12)};
  return {e02adf(data, 5),
          e02aef(series.a, 0.3),
          e02akf(series, 0.3),
          e02ahf(series),
          e02ajf(series, 2),
          e02acf(data, 4),
          e02alf(data, 4),
          e01aaf(evenly(5), random.uniforms(5), 0.3),
          e02caf(random_lines(random, 6, 20), 4, 3, {1, 0.3}, {2, 0.1}),
          e02cbf(series, 3, random.uniforms(19), 0.4)};
}

std::vector<Call> large_polynomial_calls() {
  Random random(2);
  return {e02adf(random.series(70'001, 0.01), 12), e02caf(random_lines(random, 90, 900), 6, 5),
          e02cbf({random.uniforms(81)}, 8, random.uniforms(200'001), 0.4)};
}

}  // namespace

Family polynomial_family() {
  return {{{"e02adf", "m kplus1 lda x y w a s", plain(e02adc)},
           {"e02aef", "nplus1 a xcap p", plain(e02aec)},
           {"e02akf", "n xmin xmax a ia1 x result", plain(e02akc), degree_argument},
           {"e02ahf", "n xmin xmax a ia1 patm1 adif iadif1", plain(e02ahc), degree_argument},
           {"e02ajf", "n xmin xmax a ia1 qatm1 aintc iaint1", plain(e02ajc), degree_argument},
           {"e02alf", "n x y m a ref", plain(e02alc)},
           {"e01aaf", "n a b c x", plain(e01aac)},
           {"e02caf", "m n k l x y f w a xmin xmax nux inuxp1 nuy inuyp1", plain(e02cac)},
           {"e02cbf", "mfirst mlast k l x xmin xmax y ymin ymax ff a", plain(e02cbc)}},
          small_polynomial_calls,
          large_polynomial_calls};
}

void Lines::add(double at_y, const Series& line, double least, double greatest) {
  m.push_back(static_cast<double>(line.size()));
  y.push_back(at_y);
  xmin.push_back(least);
  xmax.push_back(greatest);
  for (const auto part : {&Series::x, &Series::y, &Series::w}) {
    std::ranges::copy(line.*part, std::back_inserter(points.*part));
  }
}

Reals row_of(const Call& fit, Index degree) {
  const Reals a = fit["a"];
  const Index lda = fit.count("lda");
  Reals row;
  for (Index j = 0; j <= degree; ++j)
    row.push_back(a[fit.routine() == "e02adc" ? degree * lda + j : j * lda + degree]);
  return row;
}

namespace fortran {

Call e02adf(const Series& data, Index degree) {
  const Index terms = degree + 1;
  return {"e02adf",
          {integer("m", data.size()), integer("kplus1", terms), integer("lda", terms),
           in("x", data.x), in("y", data.y), in("w", data.w), work("work1"), work("work2"),
           out("a", terms * terms), out("s", terms)},
          soft(e02adf_)};
}

Call e02aef(const Reals& a, double xcap) {
  return {"e02aef",
          {integer("nplus1", a.size()), in("a", a), in("xcap", xcap), out("p")},
          soft(e02aef_)};
}

Call e02akf(const Polynomial& series, double x) {
  return {"e02akf", series_arguments(series, {in("x", x), out("result")}), soft(e02akf_)};
}

Call e02ahf(const Polynomial& series) {
  const Index size = std::ssize(series.a);
  return {"e02ahf",
          series_arguments(series, {out("patm1"), out("adif", size), integer("iadif1", 1),
                                    integer("ladif", size)}),
          soft(e02ahf_)};
}

Call e02ajf(const Polynomial& series, double qatm1) {
  const Index size = std::ssize(series.a) + 1;
  return {"e02ajf",
          series_arguments(series, {in("qatm1", qatm1), out("aintc", size), integer("iaint1", 1),
                                    integer("laint", size)}),
          soft(e02ajf_)};
}

Call e02acf(const Series& data, Index degree) {
  return {"e02acf",
          {in("x", data.x), in("y", data.y), integer("n", data.size()), out("a", degree + 1),
           integer("m1", degree + 1), out("ref")},
          without_ifail(e02acf_)};
}

Call e02alf(const Series& data, Index degree) {
  return {"e02alf",
          {integer("n", data.size()), in("x", data.x), in("y", data.y), integer("m", degree),
           out("a", degree + 1), out("ref")},
          soft(e02alf_)};
}

Call e01aaf(const Reals& a, const Reals& b, double x) {
  const Index n = std::ssize(a) - 1;
  return {"e01aaf",
          {inout("a", a), inout("b", b), out("c", n * (n + 1) / 2), work("n1"), work("n2"),
           integer("n", n), in("x", x)},
          without_ifail(e01aaf_)};
}

Call e02caf(const Lines& lines, Index k, Index l, const Reals& nux, const Reals& nuy) {
  const Index na = (k + 1) * (l + 1);
  return {"e02caf",
          {in<Integer>("m", lines.m), integer("n", lines.m.size()), integer("k", k),
           integer("l", l), in("x", lines.points.x), in("y", lines.y), in("f", lines.points.y),
           in("w", lines.points.w), integer("mtot", lines.points.size()), out("a", na),
           integer("na", na), in("xmin", lines.xmin), in("xmax", lines.xmax), in("nux", nux),
           integer("inuxp1", nux.size()), in("nuy", nuy), integer("inuyp1", nuy.size()),
           work("work"), integer("nwork", lines.points.size())},
          soft(e02caf_)};
}

Call e02cbf(const Polynomial& surface, Index k, const Reals& x, double y, double ymax) {
  const Index na = std::ssize(surface.a);
  return {"e02cbf",
          {integer("mfirst", 1), integer("mlast", x.size()), integer("k", k),
           integer("l", na / (k + 1) - 1), in("x", x), in("xmin", surface.xmin),
           in("xmax", surface.xmax), in("y", y), in("ymin", 0), in("ymax", ymax),
           out("ff", std::ssize(x)), in("a", surface.a), integer("na", na), work("work"),
           integer("nwork", k + 1)},
          soft(e02cbf_)};
}

}  // namespace fortran
}  // namespace knotwork::test
