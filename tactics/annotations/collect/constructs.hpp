#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/annotations/collect/library.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::collection {

/// `⋀parameters. ⟦conditions⟧ ⟹ conclusion`, a premise of a construct's rule.
struct Premise {
  struct Condition {
    Term formula;
    std::optional<Run> run;
  };
  std::vector<Term> parameters;
  std::vector<Condition> conditions;
  Term conclusion;
  bool is_about_part;  ///< Whether it concludes `adheres_at part annotation state`.

  const Term& part() const { return conclusion.function().left(); }
  const Term& annotation() const { return conclusion.left(); }
  const Term& state() const { return conclusion.argument(); }
};

/// An `annotation_rule`: `⟦premises⟧ ⟹ adheres_at (construct parts) (its annotated form) s`.
struct ConstructRule {
  Thm theorem;
  std::vector<Premise> premises;
  std::vector<Term> invariants;  ///< Its predicate variables that the program does not determine.
  bool is_spelt;                 ///< Whether an `annotation_meaning` says what the construct stands for.

  const Term& program() const { return conclusion_of(theorem.conclusion()).function().left(); }
  const Term& state() const { return conclusion_of(theorem.conclusion()).argument(); }
};

/// A rule at one part of a function. Its annotations and invariants are still schematic.
struct ConstructUse {
  const ConstructRule* rule;
  Bindings bindings;
  std::vector<Premise> premises;  ///< With new parameters, which have the names that the function gives them.
  std::vector<Term> invariants;

  /// What the rule has for the program of `premise`, where the whole is `whole`; nothing if that is another construct.
  std::optional<Term> part_of(const Term& whole, std::size_t premise) const;
};

/// The rules of the theory's constructs. For one that has only a rule to collect, it makes one from that.
class Constructs {
 public:
  explicit Constructs(const Library& library);
  std::optional<ConstructUse> use(const Term& program, const Term& state);

 private:
  void add(const Thm& rule);
  void add_from_collecting_rules(const Term& program);
  ConstructRule read(const Thm& theorem) const;
  /// At the types of the program, the newest first.
  const List<ConstructRule>& rules_for(const Term& program);

  const Library& library_;
  Constant adheres_;
  std::unordered_map<const void*, std::vector<Thm>> general_;
  std::unordered_map<Term, List<ConstructRule>> typed_;  ///< By the head of the program.
};

}  // namespace scholium::collection
