#pragma once

#include <boost/math/policies/policy.hpp>

namespace knotwork::companions {

namespace policies = boost::math::policies;

/// Boost is to throw nothing, set no errno, and stay in doubles. The entry points check its
/// arguments.
using BoostPolicy = policies::policy<
    policies::domain_error<policies::ignore_error>, policies::pole_error<policies::ignore_error>,
    policies::overflow_error<policies::ignore_error>,
    policies::evaluation_error<policies::ignore_error>,
    policies::rounding_error<policies::ignore_error>, policies::promote_double<false>>;

}  // namespace knotwork::companions
