#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "tactics/annotations/collect/library.hpp"

// The kernel's record of a proof, read as a tree of triples.
//
// The record has every primitive inference. Of those only the theorems that are triples matter here, and for each the
// nearest triples among its ancestors, which are its premises:
//
//     ⦃P⦄ do x ← f; g x od ⦃Q⦄     premises   ⦃P⦄ f ⦃R⦄   and, for a parameter x,   ⦃R x⦄ g x ⦃Q⦄
//     ⦃P⦄ f ⦃Q⦄                    premise    ⦃W⦄ f ⦃Q⦄   with the side fact         ⋀s. P s ⟹ W s
//
// So it makes no difference whether a rule came in by a method, by `OF`, or by a block of a structured proof.

namespace scholium::collection {

class Derivation;
using Derivations = std::vector<std::shared_ptr<const Derivation>>;

/// A recorded theorem, and what the rest of the proof did to it.
class Recorded {
 public:
  struct Context {
    /// The term as the whole proof means it.
    Term operator()(const Term& term) const;

    std::shared_ptr<const Substitution> substitution;   ///< Null if it changes nothing.
    Map<Term, std::shared_ptr<const Recorded>> proofs;  ///< Of hypotheses.
    List<Thm> lemmas;                                   ///< Of which the theorem is part of an instance.
  };

  Recorded(Thm theorem, Context surroundings) : raw(std::move(theorem)), context(std::move(surroundings)) {}
  /// Instantiated, and without the hypotheses that were proved further on.
  const Thm& theorem() const;

  const Thm raw;
  const Context context;

 private:
  mutable std::optional<Thm> theorem_;
};

/// One triple of a proof. Its premises are found when they are first asked for. The library must outlive it.
class Derivation {
 public:
  struct Parameter {
    Term variable;
    std::optional<Term> value;  ///< If the proof chose one.
  };
  /// What lies between a premise and its conclusion: `⋀parameters. conditions ⟹ premise`.
  struct Approach {
    List<Parameter> parameters;
    List<Term> conditions;
    bool rewrites_program = false;
  };
  struct Premises {
    Derivations triples;
    std::vector<std::shared_ptr<const Recorded>> side_facts;
    std::vector<Thm> rewritings;  ///< The equations by which the triple was rewritten, as they were recorded.
    bool cites_lemma = false;     ///< About this very program.
  };
  /// Whether a lemma that was cited counts with its own derivation. Its script may have to run again for that.
  enum class Citations : std::uint8_t { Left, Followed };

  /// `triple` may have hypotheses. They and `lemmas` are all that its induction hypotheses can be instances of.
  static std::shared_ptr<const Derivation> of(const Library& library, const Thm& triple, const List<Thm>& lemmas);
  Derivation(const Library& library, Recorded recorded, Term statement, Approach approach);

  const Thm& record() const { return recorded_.raw; }
  const Term& statement() const { return statement_; }
  const Term& program() const { return judgement_.program(); }
  const Term& precondition() const { return *judgement_.precondition(); }
  const Judgement& judgement() const { return judgement_; }
  const Approach& approach() const { return approach_; }
  /// Without induction hypotheses, where the finished proof gives them.
  Thm theorem() const;
  const Premises& premises(Citations citations) const;

 private:
  const Library& library_;
  Recorded recorded_;
  Term statement_;
  Judgement judgement_;
  Approach approach_;
  mutable std::array<std::optional<Premises>, 2> premises_;
};

}  // namespace scholium::collection
