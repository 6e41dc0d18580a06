// Every printed figure of NAG's examples for the companions.
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "nag.h"
#include "published/example.h"

namespace knotwork::test {
namespace {

/// A routine's type, with another real in the place of double.
template <class T, class Real>
struct WithReal {
  using Type = T;
};
template <class Real>
struct WithReal<double, Real> {
  using Type = Real;
};
template <class T, class Real>
struct WithReal<const T, Real> {
  using Type = const typename WithReal<T, Real>::Type;
};
template <class T, class Real>
struct WithReal<T*, Real> {
  using Type = typename WithReal<T, Real>::Type*;
};
template <class Result, class... Arguments, class Real>
struct WithReal<Result(Arguments...), Real> {
  using Type = typename WithReal<Result, Real>::Type(typename WithReal<Arguments, Real>::Type...);
};

/// Of the library whose reals are the case's `Real`.
#define ROUTINE(name) routine<Real>(#name, name##_)

class PublishedCompanions : public PublishedExample {
 protected:
  template <class Real, class Wide>
  static auto* routine(const char* name, Wide* wide) {
    note_routine(name);
    using Wanted = typename WithReal<Wide, Real>::Type;
    return sizeof(Real) == 8 ? reinterpret_cast<Wanted*>(reinterpret_cast<void*>(wide))
                             : reinterpret_cast<Wanted*>(single_routine(name));
  }

  /// Calls `body` with a zero of the present face's real.
  template <class Body>
  static void with_real(Body body) {
    face() == 's' ? body(0.0F) : body(0.0);
  }

  /// For an IFAIL that was 1 on entry, which it is made again.
  static void require_success(Integer& ifail) {
    if (std::exchange(ifail, 1) != 0) throw std::runtime_error("A call failed.");
  }

  template <class Twin>
  void expect_special(const char* name, double (*wide)(const double*, Integer*), Twin twin) {
    Records& example = open_shared(name);
    Reals values;
    with_real([&]<class Real>(Real x) {
      for (const double given : example["x"]) {
        NagError fail = {};
        Integer ifail = 1;
        x = static_cast<Real>(given);
        double value = routine<Real>(name, wide)(&x, &ifail);
        if constexpr (std::is_invocable_v<Twin, double>) {
          if (face() == 'c') value = twin(given);
        } else if (face() == 'c') {
          value = twin(given, &fail);
        }
        // The one call that fails gives the most negative real, whose digits depend on the
        // precision.
        if (given != -1000) require_success(ifail);
        values.push_back(value == std::numeric_limits<Real>::lowest()
                             ? std::numeric_limits<double>::lowest()
                             : value);
      }
    });
    example.expect_printed("y", values);
  }

  /// `integrate(f, rest...)` makes the call. In 4-byte reals, rounding decides the error and the
  /// counts.
  template <class Real, auto Integrand, class Integrate>
  void expect_integral(Records& example, Integrate integrate) {
    static int count;
    count = 0;
    Real (*const f)(const Real*) = [](const Real* x) {
      return ++count, static_cast<Real>(Integrand(*x));
    };
    const auto [epsabs, epsrel] = reals<Real>(example, "epsabs", "epsrel");
    const Integer lw = 800;
    const Integer liw = 200;
    std::vector<Real> w(lw);
    std::vector<Integer> iw(liw);
    Real result = 0;
    Real abserr = 0;
    Integer ifail = 1;
    integrate(f, &epsabs, &epsrel, &result, &abserr, w.data(), &lw, iw.data(), &liw, &ifail);
    require_success(ifail);
    if (sizeof(Real) == 4)
      return example.expect_only_near("result", {result}, epsrel * std::abs(result));
    example.expect_printed("result", {result});
    example.expect_printed("abserr", {abserr});
    example.expect_printed("iw1", {static_cast<double>(iw[0])});
    if (example.has("printed_evaluations"))
      example.expect_printed("evaluations", {static_cast<double>(count)});
  }

  template <class Real, class... Names>
  static std::array<Real, sizeof...(Names)> reals(const Records& example, Names... names) {
    return {static_cast<Real>(example.scalar(names))...};
  }

  template <class Real>
  static std::vector<Real> narrowed(const Reals& values) {
    return {values.begin(), values.end()};
  }
};

PUBLISHED_CASE(PublishedCompanions, S13AAF) { expect_special("s13aaf", s13aaf_, s13aac); }
PUBLISHED_CASE(PublishedCompanions, S14AAF) { expect_special("s14aaf", s14aaf_, s14aac); }
PUBLISHED_CASE(PublishedCompanions, S14ABF) { expect_special("s14abf", s14abf_, s14abc); }
PUBLISHED_CASE(PublishedCompanions, S15ABF) { expect_special("s15abf", s15abf_, s15abc); }
PUBLISHED_CASE(PublishedCompanions, S15ACF) { expect_special("s15acf", s15acf_, s15acc); }
PUBLISHED_CASE(PublishedCompanions, S15ADF) { expect_special("s15adf", s15adf_, s15adc); }
PUBLISHED_CASE(PublishedCompanions, S15AEF) { expect_special("s15aef", s15aef_, s15aec); }
PUBLISHED_CASE(PublishedCompanions, S17ACF) { expect_special("s17acf", s17acf_, s17acc); }
PUBLISHED_CASE(PublishedCompanions, S17ADF) { expect_special("s17adf", s17adf_, s17adc); }
PUBLISHED_CASE(PublishedCompanions, S17AEF) { expect_special("s17aef", s17aef_, s17aec); }
PUBLISHED_CASE(PublishedCompanions, S17AFF) { expect_special("s17aff", s17aff_, s17afc); }
PUBLISHED_CASE(PublishedCompanions, S18ACF) { expect_special("s18acf", s18acf_, s18acc); }
PUBLISHED_CASE(PublishedCompanions, S18ADF) { expect_special("s18adf", s18adf_, s18adc); }
PUBLISHED_CASE(PublishedCompanions, S18AEF) { expect_special("s18aef", s18aef_, s18aec); }
PUBLISHED_CASE(PublishedCompanions, S18AFF) { expect_special("s18aff", s18aff_, s18afc); }

PUBLISHED_CASE(PublishedCompanions, Patterson) {
  Records& example = open_shared("d01ahf");
  with_real([&]<class Real>(Real relerr) {
    const auto [a, b, epsr] = reals<Real>(example, "a", "b", "epsr");
    const Integer nlimit = 0;
    Integer npts = 0;
    Integer ifail = 1;
    const auto f = [](const Real* x) { return 4 / (1 + *x * *x); };
    example.expect_printed("result",
                           {ROUTINE(d01ahf)(&a, &b, &epsr, &npts, &relerr, f, &nlimit, &ifail)});
    require_success(ifail);
    example.expect_printed("relerr", {relerr});
    example.expect_printed("npts", {static_cast<double>(npts)});
  });
}

double singular_wave(double x) {
  return x * std::sin(30 * x) / std::sqrt(1 - std::pow(x / (2 * std::numbers::pi), 2));
}
double smooth_wave(double x) { return x * std::sin(30 * x) * std::cos(x); }
double slow_tail(double x) { return 1 / ((x + 1) * std::sqrt(x)); }

PUBLISHED_CASE(PublishedCompanions, SingularIntegral) {
  Records& example = open_shared("d01ajf");
  with_real([&]<class Real>(Real /*zero*/) {
    const auto ends = reals<Real>(example, "a", "b");
    expect_integral<Real, singular_wave>(example, [&](auto f, auto... rest) {
      ROUTINE(d01ajf)(f, &ends[0], &ends[1], rest...);
    });
  });
}

PUBLISHED_CASE(PublishedCompanions, OscillatingIntegral) {
  Records& example = open_shared("d01akf");
  with_real([&]<class Real>(Real /*zero*/) {
    const auto ends = reals<Real>(example, "a", "b");
    expect_integral<Real, smooth_wave>(example, [&](auto f, auto... rest) {
      ROUTINE(d01akf)(f, &ends[0], &ends[1], rest...);
    });
  });
}

PUBLISHED_CASE(PublishedCompanions, InfiniteIntegral) {
  Records& example = open_shared("d01amf");
  with_real([&]<class Real>(Real bound) {
    const Integer inf = 1;
    expect_integral<Real, slow_tail>(example, [&](auto f, auto... rest) {
      ROUTINE(d01amf)(f, &bound, &inf, rest...);
    });
  });
}

PUBLISHED_CASE(PublishedCompanions, Table) {
  Records& example = open_shared("d01gaf");
  with_real([&]<class Real>(Real ans) {
    const auto n = static_cast<Integer>(example.scalar("n"));
    Real er = 0;
    Integer ifail = 1;
    ROUTINE(d01gaf)
    (narrowed<Real>(example["x"]).data(), narrowed<Real>(example["y"]).data(), &n, &ans, &er,
     &ifail);
    require_success(ifail);
    example.expect_printed("ans", {ans});
    example.expect_printed("er", {er});
  });
}

// NAG's order of the roots is not promised. It has our two pairs the other way round.
PUBLISHED_CASE(PublishedCompanions, PolynomialRoots) {
  Records& example = open_shared("c02agf");
  with_real([&]<class Real>(Real unused) {
    const Integer n = 5;
    const int scale = 1;
    std::array<Real, 10> z = {};
    Integer ifail = 1;
    ROUTINE(c02agf)(narrowed<Real>(example["a"]).data(), &n, &scale, z.data(), &unused, &ifail);
    require_success(ifail);
    example.expect_printed("re", {z[0], z[6], z[8], z[2], z[4]});
    example.expect_printed("im", {z[1], z[7], z[9], z[3], z[5]});
  });
}

PUBLISHED_CASE(PublishedCompanions, Zero) {
  Records& example = open_shared("c05ayf");
  with_real([&]<class Real>(Real x) {
    const auto [a, b, eps, eta] = reals<Real>(example, "a", "b", "eps", "eta");
    const auto f = [](const Real* at, Integer* /*iuser*/, Real* /*ruser*/) {
      return std::exp(-*at) - *at;
    };
    Integer ifail = 1;
    ROUTINE(c05ayf)(&a, &b, &eps, &eta, f, &x, nullptr, nullptr, &ifail);
    require_success(ifail);
    example.expect_printed("x", {x});
  });
}

// The bracket, the last digit of x and the count belong to NAG's own path. So x is held to the
// routine's promise, which is 3 T(x), the ends to twice that, and the count to within 2.
PUBLISHED_CASE(PublishedCompanions, Minimum) {
  Records& example = open_shared("e04abf");
  with_real([&]<class Real>(Real x) {
    auto [e1, e2, a, b] = reals<Real>(example, "e1", "e2", "a", "b");
    auto maxcal = static_cast<Integer>(example.scalar("maxcal"));
    Real f = 0;
    Integer ifail = 1;
    ROUTINE(e04abf)
    ([](const Real* at, Real* value) { *value = std::sin(*at) / *at; }, &e1, &e2, &a, &b, &maxcal,
     &x, &f, &ifail);
    require_success(ifail);
    const double promise = 3 * (e1 * x + e2);
    if (sizeof(Real) == 4) return example.expect_only_near("x", {x}, promise);
    example.expect_printed("f", {f});
    example.expect_near_printed("x", {x}, promise);
    example.expect_near_printed("a", {a}, 2 * promise);
    example.expect_near_printed("b", {b}, 2 * promise);
    example.expect_near_printed("maxcal", {static_cast<double>(maxcal)}, 2);
  });
}

PUBLISHED_CASE(PublishedCompanions, BasicGenerator) {
  Records& example = open_shared("g05kff");
  with_real([&]<class Real>(Real /*zero*/) {
    const Integer one = 1;
    const auto seed = static_cast<Integer>(example.scalar("seed"));
    const Integer n = 17;
    Integer lstate = 17;
    std::array<Integer, 17> state = {};
    std::array<Real, n> x = {};
    Integer ifail = 1;
    ROUTINE(g05kff)(&one, &one, &seed, &one, state.data(), &lstate, &ifail);
    require_success(ifail);
    ROUTINE(g05saf)(&n, state.data(), x.data(), &ifail);
    require_success(ifail);
    Reals values(x.begin(), x.end());
    if (face() == 'c') {
      g05kfc(Nag_Basic, 0, &seed, 1, state.data(), &lstate, NAGERR_DEFAULT);
      g05sac(n, state.data(), values.data(), NAGERR_DEFAULT);
    }
    example.expect_printed("x", values);
  });
}

#undef ROUTINE

}  // namespace
}  // namespace knotwork::test
