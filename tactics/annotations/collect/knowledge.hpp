#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "tactics/annotations/collect/cases.hpp"
#include "tactics/annotations/collect/rewrites.hpp"
#include "tactics/hoare/entailment.hpp"

namespace scholium::collection {

/// A theorem with what it means for the assertion that is stored.
struct Known {
  enum class Role : std::uint8_t {
    Background,    ///< It only serves proofs.
    Current,       ///< The precondition of the triple that the proof is at.
    Restated,      ///< The same, if it is an earlier one in other words.
    Precondition,  ///< The lemma's own, where the proof has gone on from it.
    Stated,        ///< That of a triple about the next statement alone, where the proof has gone on from it.
    Written,       ///< Any other assertion from which the proof has gone on by an implication.
    Assumed,       ///< What the proof has taken out of an assertion and kept as an assumption.
    Name,          ///< `x = t` for a variable of the function that the proof has replaced by its value.
  };
  Thm theorem;
  Role role;
};

/// What one case of a proof knows at one point of a run of the function, as theorems.
///
/// Their hypotheses are the lemma's, the conditions of the branches that the run has taken, what was known before the
/// last statement, and the *guards* of the case: those of the proof's assumptions that need not hold.
class Knowledge {
 public:
  Knowledge(const Library& library, Term start);

  const Term& state() const { return state_; }
  /// Those about the present state, and those that outlast it.
  const std::vector<Known>& facts() const { return facts_; }
  const std::vector<Known>& lasting() const { return lasting_; }
  /// The conditions of the branches that the run has taken.
  const Entailment& path() const { return path_; }
  /// `subject = C xs`, if it has taken that arm of a `case`.
  const Thm* branch_on(const Term& subject) const { return subjects_.find(subject); }
  /// `⊢ False`, if this case cannot come here.
  const std::optional<Thm>& absurdity() const { return absurdity_; }
  bool is_guarded() const { return !guards_.empty(); }
  const std::vector<Term>& guards() const { return guards_; }
  /// `theorem` as a fact of this case alone. What the case was assuming at `earlier` is no guard of it.
  Case as_case(const Thm& theorem, const Knowledge* earlier = nullptr) const;

  /// With the values that the proof's parameters have here.
  Term instance(const Term& term) const;
  /// The same, and without hypotheses of its own; nothing if one of them cannot be proved.
  std::optional<Thm> instance(const Thm& theorem) const;
  void bind(const Term& parameter, const Term& value);
  /// Finds values for `parameters` at which the `formulas` are known. Returns those that it could not.
  std::vector<Term> solve(std::vector<Term> parameters, std::span<const Term> formulas);
  /// The case holds for every value of the new variable.
  Term add_variable(Name name, Type type);
  Witness choose(const Thm& existential) const { return choose_witness(existential, variables_); }

  /// With their values for the witnesses that have been equated with something.
  Rewritten resolve_witnesses(const Term& term) const;

  /// By the structure of what is known.
  std::optional<Thm> see(const Term& formula) const;
  /// The same, or by the rules with which the proof has rewritten.
  std::optional<Thm> prove(const Term& formula) const;
  /// Whether the run has plainly taken another branch.
  bool rules_out(const Term& condition) const;
  std::optional<Thm> refute(const Term& formula) const;
  Rewritten normalize(const Term& term) const { return rewrites_->normalize(term, context()); }
  /// Of the predicates that the proof has unfolded, the last one first.
  const List<Thm>& definitions() const { return rewrites_->definitions(); }
  /// `⊢ subject = C xs`, for a constructor C.
  std::optional<Thm> value_of(const Term& subject) const;

  void add(const Thm& theorem, Known::Role role) { facts_.push_back({theorem, role}); }
  void add_lasting(const Thm& theorem, Known::Role role);
  void change_all(const std::function<Thm(const Thm&)>& change);
  /// Gives all facts that have the role `from` the role `to`.
  void recast(Known::Role from, Known::Role to);
  void add_rewritings(const std::vector<Thm>& equations);
  /// The run takes a branch of the function.
  void take_branch(const Term& condition);
  void add_guard(const Term& guard);
  /// `holds` shows that a guard is none.
  void prove_guard(const Thm& holds);
  /// Takes in `⊢ a = b`, about results of the function or of its parts.
  void equate(const Thm& equation);
  /// The run goes on to `state`, of which nothing is known yet.
  void move_to(const Term& state);
  /// The same by `⊢ the present state = another`, so that all is still known.
  void move_along(const Thm& equation);

  /// `∀variables. guards ⟶ formula`, and the two ways between their theorems.
  Term closed(const Term& formula) const;
  Thm close(const Thm& theorem) const { return closed_over(as_case(theorem)); }
  Thm reopen(const Thm& closed) const;
  /// Assumes each fact anew, so that what follows from it does not drag the whole run along as hypotheses. Returns the
  /// theorems of the assumptions.
  std::vector<Thm> assume_facts();

 private:
  Entailment everything() const;
  const std::vector<Thm>& context() const;
  const Thm* known_value(const Term& subject) const;
  std::optional<Thm> prove_existential(const Term& formula) const;
  bool solve_by_facts(std::vector<Term>& parameters, const Term& formula);
  void take_witnesses();
  void equate_constructed(const Thm& equation, const Datatype& datatype);
  void name_components(const Thm& equation);
  void settle_guards();

  const Library* library_;
  Term state_;
  std::vector<Known> facts_;
  std::vector<Known> lasting_;
  std::vector<Term> guards_;
  std::vector<Term> variables_;
  std::optional<Thm> absurdity_;
  Entailment path_;
  List<Thm> conditions_;     ///< Of the path, newest first.
  Map<Term, Thm> subjects_;  ///< `subject = C xs`, for each `case` on the path.
  Map<Term, Term> values_;
  List<Thm> aliases_;  ///< `witness = value`, newest first.
  std::shared_ptr<const Rewrites> rewrites_;
  mutable std::shared_ptr<const std::vector<Thm>> context_;  ///< The path and what lasts, as rewrite rules.
};

}  // namespace scholium::collection
