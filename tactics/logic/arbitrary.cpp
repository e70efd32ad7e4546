#include "tactics/logic/arbitrary.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {

Term arbitrary(Type type) { return call(Constant::choice(), {Term::lambda(Term::variable("x", type), true_term())}); }

}  // namespace scholium
