#include "tactics/annotations/reuse.hpp"

#include <algorithm>
#include <variant>

#include "tactics/annotations/derive.hpp"
#include "tactics/annotations/store.hpp"
#include "tactics/annotations/structure.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// Finds out which stored annotations hold under one goal's precondition.
class Applicability {
 public:
  Applicability(const WpOptions& options, const Goal& goal, const Judgement& judgement)
      : options_(options),
        goal_(goal),
        assertions_(options.theory, options.rules),
        known_(assertions_),
        precondition_(*judgement.precondition()),
        program_(judgement.program()),
        state_(fresh_local("s", precondition_.type().domain())),
        assumptions_(goal.assumptions) {
    std::erase_if(assumptions_,
                  [](const Term& assumption) { return Judgement::of(open_rule(assumption).conclusion).has_value(); });
    given_ = assumptions_;
    given_.push_back(beta_apply(precondition_, state_));
    known_.assume(given_);
  }

  /// The instances of an annotation that are about the goal's program. Variables that the program does not determine
  /// take their values from the goal's precondition, in every way that it offers.
  std::vector<Bindings> instances(const AnnotationCandidate& candidate) const {
    const StoredAnnotation& stored = candidate.stored;
    std::vector<Bindings> found(1);
    if (!match(candidate.unfolding ? rhs(*candidate.unfolding) : stored.program(), program_, found.front())) return {};
    for (const Term& conjunct : assertions_.conjuncts(beta_apply(found.front()(stored.precondition()), state_))) {
      std::vector<Bindings> extended;
      for (const Bindings& bindings : found) extend(conjunct, bindings, extended);
      found = std::move(extended);
    }
    for (Bindings& bindings : found) {
      const Term general = bindings(stored.adherence.conclusion());
      match(general, with_plain_variables(general), bindings);
    }
    return found;
  }

  /// `⦃the goal's precondition⦄ the goal's program ⊑ A x`, or else the first conjunct that is wanting.
  std::variant<Thm, Term> adherence(const AnnotationCandidate& candidate, const Bindings& bindings) const {
    const StoredAnnotation& stored = candidate.stored;
    Thm adheres = bindings(stored.adherence);
    while (is_rule_imp(adheres.conclusion())) {
      const Term& needed = adheres.conclusion().left();
      const std::optional<Thm> premise =
          concludes_judgement(needed) ? prove_by_wp(needed) : establish(needed, assumptions_);
      if (!premise) return adheres.conclusion().left();
      adheres = modus_ponens(adheres, *premise);
    }
    const Term wanted = beta_apply(adheres.conclusion().left().left(), state_);
    Entailment known = known_;
    for (const Term& conjunct : assertions_.conjuncts(wanted)) {
      const std::optional<Thm> proved = establish(conjunct, given_);
      if (!proved) return as_predicate(conjunct);
      known.add(*proved);
    }
    adheres = match_mp(library_theorem(options_.theory, "adheres_pre"),
                       {adheres, generalize(state_, discharge(given_.back(), *known.prove(wanted)))});
    if (!candidate.unfolding) return adheres;
    const Term& step = adheres.conclusion().left();
    return rewrite_by(adheres, cong_binary(adheres.conclusion(),
                                           cong(step, std::nullopt, bindings(*candidate.unfolding)), std::nullopt));
  }

 private:
  static constexpr std::size_t kMostInstances = 16;

  Term as_predicate(const Term& conjunct) const {
    const Term plain = result_of(conjunct, assertions_.reduce(conjunct));
    return plain.mentions(state_) ? eta_contract(Term::lambda(state_, conjunct)) : plain;
  }

  void extend(const Term& conjunct, const Bindings& bindings, std::vector<Bindings>& found) const {
    const std::size_t before = found.size();
    const Term pattern = bindings(conjunct);
    for (const Thm& known : schematics_in(pattern).empty() ? std::vector<Thm>() : known_.formulas().oldest_first()) {
      const Term& formula = known.conclusion();
      if (found.size() == kMostInstances || assertions_.conjuncts(formula).size() > 1) continue;
      Bindings extended = bindings;
      const auto mentions_state = [&](const auto& binding) { return binding.second.mentions(state_); };
      if (fits(pattern, formula, extended) && std::ranges::none_of(extended.terms, mentions_state))
        found.push_back(extended);
    }
    if (found.size() == before) found.push_back(bindings);
  }

  /// As `match`, and `?P (f s)` fits whatever is said about `f s`.
  static bool fits(const Term& pattern, const Term& formula, Bindings& bindings) {
    if (!pattern.is_application() || !is_schematic(pattern.function()) || has_schematics(pattern.argument()))
      return match(pattern, formula, bindings);
    const Term value = fresh_local("x", pattern.argument().type());
    const Term general = replace(formula, pattern.argument(), value);
    return general.mentions(value) && bindings.bind(pattern.function(), eta_contract(Term::lambda(value, general)));
  }

  std::optional<Thm> prove_by_wp(const Term& judgement) const {
    return try_prove_from(goal_.assumptions, judgement, wp(options_));
  }

  std::optional<Thm> establish(const Term& formula, std::span<const Term> from) const {
    const std::optional<Thm> proved = known_.prove(formula);
    const auto is_allowed = [&](const Term& hypothesis) { return std::ranges::count(from, hypothesis) != 0; };
    if (proved && std::ranges::all_of(proved->hypotheses(), is_allowed)) return proved;
    return derive_automatically(options_, from, formula);
  }

  const WpOptions& options_;
  const Goal& goal_;
  Assertions assertions_;
  Entailment known_;
  Term precondition_;
  Term program_;
  Term state_;
  std::vector<Term> assumptions_;
  std::vector<Term> given_;  ///< The assumptions, and last the precondition.
};

/// An unknown precondition gives nothing to choose by. It is made to ask for the precondition of the oldest annotation,
/// on which the others tend to rest, and stays open for more.
State ask_for_preconditions(const Focus& focus, std::span<const AnnotationCandidate> candidates) {
  const Term& unknown = *focus.judgement->precondition();
  for (const AnnotationCandidate& candidate : candidates) {
    const auto bindings =
        match(candidate.unfolding ? rhs(*candidate.unfolding) : candidate.stored.program(), focus.judgement->program());
    if (!bindings || has_schematics((*bindings)(candidate.stored.precondition()))) continue;
    const auto [state, wanted] = open_fresh((*bindings)(candidate.stored.precondition()), "s");
    Assignment assignment = focus.state.assignment();
    const Term rest = assignment.fresh_unknown_at(state.serial(), "P", unknown.type());
    const std::optional<Assignment> asked =
        unify(assignment, unknown, Term::lambda(state, make_conj(wanted, rest(state)))).next();
    if (asked) return focus.state.with_assignment(*asked);
  }
  return focus.state;
}

/// Merges the annotations that can be used, and keeps the reasons against the others.
class Selection {
 public:
  explicit Selection(const Theory& theory) : theory_(theory) {}

  void offer(Name name, const std::variant<Thm, Term>& adherence) {
    if (const Term* wanting = std::get_if<Term>(&adherence)) return refuse(name, Message("for want of ", *wanting));
    const Thm& adheres = std::get<Thm>(adherence);
    if (merged_) {
      const std::optional<Thm> both =
          merge_annotations(theory_, merged_->conclusion().right(), adheres.conclusion().right());
      if (!both) return refuse(name, Message("whose steps are not those of ", used_.front()));
      merged_ = match_mp(library_theorem(theory_, "merges_adheres"), {*merged_, adheres, *both});
    } else {
      merged_ = adheres;
    }
    if (std::ranges::count(used_, name) == 0) used_.push_back(name);
  }

  const std::optional<Thm>& merged() const { return merged_; }

  Message report() const {
    if (used_.empty() && refused_.empty()) return Message();
    Message message(used_.empty() ? "wpA used no annotation" : "wpA used ");
    for (const Name& name : used_) message.append(&name == &used_.front() ? "" : ", ", name);
    message.append(".");
    for (const auto& [name, reason] : refused_) {
      if (std::ranges::count(used_, name) == 0) message.append("\nIt could not use ", name, ", ", reason);
    }
    return message;
  }

 private:
  void refuse(Name name, const Message& reason) {
    if (refused_.empty() || refused_.back().first != name) refused_.emplace_back(name, reason);
  }

  const Theory& theory_;
  std::optional<Thm> merged_;
  std::vector<Name> used_;
  std::vector<std::pair<Name, Message>> refused_;
};

}  // namespace

Rewritten as_plain_triple(const Theory& theory, const Term& statement) {
  const Rewritten general = theory.get<WpRules>().unfold_alias(statement);
  const Rewritten plain = rewrite_with(library_theorem(theory, "validE_outcome"), result_of(statement, general));
  return plain ? chain(general, plain) : std::nullopt;
}

Reuse use_stored_annotations(const State& given, const WpOptions& options) {
  const Theory& theory = options.theory;
  const AnnotationVocabulary words(theory);
  const Rewritten plain = as_plain_triple(theory, given.goal().conclusion);
  Focus focus(plain ? rewrite_conclusion(given, *plain) : given);
  const bool collects = words.is_annotator(focus.goal.conclusion);
  Reuse reuse{std::nullopt, Message()};
  if (!collects && !words.is_triple(focus.goal.conclusion)) return reuse;
  const std::vector<AnnotationCandidate> candidates = annotations_for(theory, focus.judgement->program());
  if (candidates.empty()) return reuse;
  if (is_unknown(head_of(*focus.judgement->precondition()))) focus = Focus(ask_for_preconditions(focus, candidates));

  const Applicability applicability(options, focus.goal, *focus.judgement);
  Selection selection(theory);
  for (const AnnotationCandidate& candidate : candidates) {
    for (const Bindings& bindings : applicability.instances(candidate))
      selection.offer(candidate.stored.name(), applicability.adherence(candidate, bindings));
  }
  reuse.report = selection.report();
  const std::optional<Thm>& merged = selection.merged();
  if (!merged) return reuse;
  const Thm rule = match_mp(library_theorem(theory, collects ? "use_and_collect" : "use_annotation"), {*merged});
  reuse.state = resolve(focus.state, focus.goal, rule).next();
  return reuse;
}

}  // namespace scholium
