#pragma once

#include "tactics/theory/facts.hpp"

namespace scholium {

/// The rules that `coinduct` and `coinduction` try when none is given.
struct CoinductionRules {
  static constexpr const char* kKey = "coinduct";
  void apply(const Datum& declaration) { rules = rules.prepend(Fact::decode(declaration)); }
  List<Fact> rules;  ///< Newest first.
};

[[nodiscard]] inline Theory add_coinduction_rule(const Theory& theory, const Fact& rule) {
  return theory.declare<CoinductionRules>(rule.encode());
}

}  // namespace scholium
