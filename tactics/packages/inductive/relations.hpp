#pragma once

#include <cstddef>
#include <vector>

#include "tactics/packages/inductive/closure.hpp"
#include "tactics/packages/inductive/inductive.hpp"

namespace scholium {

/// An inductive specification as rules about curried relations without parameters. A set of which every stated
/// member is a tuple is a relation between the components.
class InductiveRelations {
 public:
  /// A `ProofError` if a constant has the wrong type or a rule the wrong form.
  InductiveRelations(const Theory& theory, const InductiveSpecification& specification);

  const RuleSystem& system() const { return system_; }

  struct Definitions {
    Theory theory;
    std::vector<Term> constants;
    std::vector<Thm> equations;  ///< As `derive_closure` wants them.
  };
  Definitions define() const;

  /// Brings back a set that was used as a whole, and so has become `{x. x ∈ S}`.
  Thm restore_sets(const Thm& theorem) const;

 private:
  bool defines_sets() const { return specification_.form == InductiveSpecification::Form::Set; }
  Term applied(std::size_t position) const;
  Term solution(std::size_t position) const;
  void add_relation(std::size_t position);
  Term shape_of_members(std::size_t position);
  Term in_terms_of_relations(const Term& term) const;
  InductiveRule clause_of(const Term& rule) const;
  Thm membership(std::size_t position, const Thm& definition) const;

  const Theory& theory_;
  const InductiveSpecification& specification_;
  std::vector<Term> shapes_;  ///< For each set, a tuple of variables that stands for a member.
  bool uses_whole_set_ = false;
  RuleSystem system_;
};

}  // namespace scholium
