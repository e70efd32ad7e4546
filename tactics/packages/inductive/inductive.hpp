#pragma once

#include <cstdint>
#include <vector>

#include "tactics/theory/facts.hpp"

namespace scholium {

struct InductiveSpecification {
  enum class Form : std::uint8_t { Predicate, Set };
  struct Rule {
    Name label;  ///< May be empty.
    Term proposition;
  };

  Form form;
  std::vector<Term> constants;   ///< Variables that stand for what is defined, and give it their names.
  std::vector<Term> parameters;  ///< Variables that are the first arguments of each, throughout the rules.
  std::vector<Rule> rules;
  std::vector<Thm> mono_rules;  ///< Besides those of the collection `mono`.
  bool is_coinductive = false;  ///< The greatest predicates or sets, with `coinduct` in place of `induct`.
};

struct InductiveDefinition {
  Theory theory;
  Facts intros;  ///< For each rule.
};

/// Defines the least predicates or sets that are closed under the rules, with the facts `intros`, `cases`, `induct`
/// and `simps` and one for each label. A `ProofError` if a rule is malformed or a premise is not monotone.
InductiveDefinition define_inductive(const Theory& theory, const InductiveSpecification& specification);

}  // namespace scholium
