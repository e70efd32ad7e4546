#include "tactics/classical/resolution/monomorphize.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/sorts.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::resolution {
namespace {

constexpr std::size_t kRounds = 3;
constexpr std::size_t kMaxInstancesPerFact = 16;

bool is_polymorphic(const Term& term) { return (term.summary() & kSchematicTypeBit) != 0; }

bool is_logical(const Term& constant) {
  return constant.is(Constant::equality()) || constant.is(connectives().universal) ||
         constant.is(connectives().existential);
}

void add_constants(const Term& term, std::vector<Term>& constants) {
  any_subterm(term, [&](const Term& part) {
    if (part.is_constant() && std::ranges::find(constants, part) == constants.end()) constants.push_back(part);
    return false;
  });
}

/// A polymorphic fact, and the instances made of it.
class Family {
 public:
  explicit Family(Thm fact) : fact_(std::move(fact)) {
    add_constants(fact_.conclusion(), constants_);
    std::erase_if(constants_, [](const Term& constant) { return !is_polymorphic(constant); });
    // Equality and the quantifiers occur at nearly every type, so they only settle what nothing else does.
    std::stable_partition(constants_.begin(), constants_.end(),
                          [](const Term& constant) { return !is_logical(constant); });
  }

  /// Starts from each of its constants in turn, since any one may be all that it shares with the goal.
  void extend(std::span<const Term> known, std::vector<Thm>& found) {
    for (const Term& first : constants_) {
      if (is_logical(first) && !is_logical(constants_.front())) break;
      settle(first, 0, {}, known, found);
    }
  }

 private:
  /// Tries each known instance of `constant`, going on with the constants from `next`. Says if there was any.
  bool settle(const Term& constant, std::size_t next, const TypeSubstitution& types, std::span<const Term> known,
              std::vector<Thm>& found) {
    bool any = false;
    for (const Term& instance : known) {
      if (!instance.is(constant.constant())) continue;
      TypeSubstitution extended = types;
      if (!match_type(constant.type(), instance.type(), extended) || !respects_sorts(extended)) continue;
      any = true;
      complete(next, extended, known, found);
    }
    return any;
  }

  void complete(std::size_t next, const TypeSubstitution& types, std::span<const Term> known, std::vector<Thm>& found) {
    checkpoint();
    if (statements_.size() == kMaxInstancesPerFact) return;
    for (; next < constants_.size(); ++next) {
      const bool is_open = (substitute(types, constants_[next].type()).summary() & kSchematicTypeBit) != 0;
      if (is_open && settle(constants_[next], next + 1, types, known, found)) return;
    }
    const Thm instance = substitute({types, {}}, fact_);
    const Term& statement = instance.conclusion();
    if (is_polymorphic(statement) || std::ranges::find(statements_, statement) != statements_.end()) return;
    statements_.push_back(statement);
    found.push_back(instance);
  }

  Thm fact_;
  std::vector<Term> constants_;
  std::vector<Term> statements_;
};

}  // namespace

std::vector<Thm> monomorphize(std::span<const Thm> facts) {
  std::vector<Thm> found;
  std::vector<Family> families;
  for (const Thm& fact : facts) {
    if (is_polymorphic(fact.conclusion())) {
      families.emplace_back(fact);
    } else {
      found.push_back(fact);
    }
  }
  std::vector<Term> known;
  for (std::size_t round = 0, seen = 0; round < kRounds && seen < found.size(); ++round) {
    for (; seen < found.size(); ++seen) add_constants(found[seen].conclusion(), known);
    for (Family& family : families) family.extend(known, found);
  }
  return found;
}

}  // namespace scholium::resolution
