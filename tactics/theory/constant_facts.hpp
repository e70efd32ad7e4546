#pragma once

#include <cstddef>
#include <vector>

#include "tactics/theory/facts.hpp"

// The facts that a definition of `f` leaves are called `f_def`, `f.simps` and so on. One constant may have several such
// sets: in its locale, in each interpretation of that, outside, and at each instance if it is overloaded.

namespace scholium {

/// One name of a constant.
struct KnownAs {
  /// Empty if there are none of that name.
  Facts facts(const Theory& theory, const char* suffix) const;

  Name full_name;
  Term term;  ///< The constant at some type, applied to the parameters that the name leaves out.
};

/// The newest first, and the constant's own last.
std::vector<KnownAs> names_of(const Theory& theory, Constant constant);
/// Those that stand for the start of `call`; none if its head is no constant.
std::vector<KnownAs> names_of(const Theory& theory, const Term& call);
/// By the first of those that has any.
Facts facts_about(const Theory& theory, const Term& call, const char* suffix);

/// Notes that the facts of an overloaded constant at the type of `instance` go by `name`.
[[nodiscard]] Theory name_instance(const Theory& theory, const Term& instance, Name name);

/// `f p a b` without its last `count` arguments.
const Term& without_arguments(const Term& call, std::size_t count);

}  // namespace scholium
