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
#include "tactics/theory/granted.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// Finds out which stored annotations hold under one goal's precondition.
class Applicability {
 public:
  Applicability(const WpOptions& options, const Goal& goal, const Term& precondition, const Term& program)
      : options_(options),
        goal_(goal),
        assertions_(options.theory, options.rules),
        known_(assertions_),
        precondition_(precondition),
        program_(program),
        state_(fresh_local("s", precondition_.type().domain())),
        assumptions_(goal.assumptions) {
    std::erase_if(assumptions_, [&](const Term& assumption) { return options.rules.concludes_judgement(assumption); });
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
    return found;
  }

  /// `⦃the goal's precondition⦄ the goal's program ⊑ A x`, or else the first conjunct that is wanting.
  std::variant<Thm, Term> adherence(const AnnotationCandidate& candidate, Bindings bindings) const {
    const StoredAnnotation& stored = candidate.stored;
    const Term general = bindings(stored.adherence.conclusion());
    match(general, with_plain_variables(general), bindings);
    Thm adheres = bindings(stored.adherence);
    while (is_rule_imp(adheres.conclusion())) {
      const Term& needed = adheres.conclusion().left();
      const std::optional<Thm> premise =
          options_.rules.concludes_judgement(needed) ? prove_by_wp(needed) : establish(needed, assumptions_);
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
    if (proved && std::ranges::all_of(open_hypotheses(options_.theory, *proved), is_allowed)) return proved;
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

std::vector<AnnotationCandidate> allowed_annotations(const Theory& theory, const Term& program, const Origin& origin) {
  std::vector<AnnotationCandidate> candidates = annotations_for(theory, program);
  std::erase_if(candidates, [&](const AnnotationCandidate& each) {
    return std::ranges::count(origin.excluded, each.stored.name()) != 0;
  });
  return candidates;
}

/// The preconditions of the annotations of the first goal's program, applied to `state`. Outside a run that has an
/// origin there is no second try, so it is only that of the oldest, on which the others tend to rest.
std::vector<Term> preconditions_to_ask_for(const Focus& focus, const WpOptions& options, const Origin& origin,
                                           const Term& state, Journal& journal) {
  const Term& program = focus.judgement->program();
  const bool has_origin = origin.precondition && origin.precondition->type() == focus.judgement->precondition()->type();
  const Applicability from_origin(options, focus.goal, has_origin ? *origin.precondition : top_assertion(state.type()),
                                  program);
  std::vector<Term> wanted;
  for (const AnnotationCandidate& candidate : allowed_annotations(options.theory, program, origin)) {
    for (const Bindings& bindings : from_origin.instances(candidate)) {
      const Term precondition = bindings(candidate.stored.precondition());
      if (has_schematics(precondition) || (!has_origin && !wanted.empty())) continue;
      wanted.push_back(beta_apply(precondition, state));
      if (has_origin) journal.entered(candidate.stored.name(), program, precondition);
    }
  }
  return wanted;
}

std::optional<State> with_precondition(const Focus& focus, Assignment assignment, const Term& state,
                                       const Term& formula) {
  const std::optional<Assignment> asked =
      unify(assignment, *focus.judgement->precondition(), Term::lambda(state, formula)).next();
  return asked ? std::optional(focus.state.with_assignment(*asked)) : std::nullopt;
}

/// An unknown precondition gives nothing to choose by. It is made to ask for those of the annotations, and stays open.
State ask_for_preconditions(const Focus& focus, const WpOptions& options, const Origin& origin, Journal& journal) {
  const Term& unknown = *focus.judgement->precondition();
  const Term state = fresh_local("s", unknown.type().domain());
  std::vector<Term> wanted = preconditions_to_ask_for(focus, options, origin, state, journal);
  if (wanted.empty()) return focus.state;
  Assignment assignment = focus.state.assignment();
  wanted.push_back(assignment.fresh_unknown_at(state.serial(), "P", unknown.type())(state));
  return with_precondition(focus, std::move(assignment), state, make_conj(wanted)).value_or(focus.state);
}

/// Merges the annotations that can be used, and tells the journal the reasons against the others.
class Selection {
 public:
  Selection(const Theory& theory, Journal& journal) : theory_(theory), journal_(journal) {}

  void offer(Name name, const std::variant<Thm, Term>& adherence) {
    if (const Term* wanting = std::get_if<Term>(&adherence))
      return journal_.refused(name, Message("for want of ", *wanting));
    const Thm& adheres = std::get<Thm>(adherence);
    if (merged_) {
      const std::optional<Thm> both =
          merge_annotations(theory_, merged_->conclusion().right(), adheres.conclusion().right());
      if (!both) return journal_.refused(name, Message("whose steps are not those of ", *first_));
      merged_ = match_mp(library_theorem(theory_, "merges_adheres"), {*merged_, adheres, *both});
    } else {
      merged_ = adheres;
    }
    if (!first_) first_ = name;
    journal_.used(name);
  }

  const std::optional<Thm>& merged() const { return merged_; }

 private:
  const Theory& theory_;
  Journal& journal_;
  std::optional<Thm> merged_;
  std::optional<Name> first_;
};

}  // namespace

Rewritten as_plain_triple(const Theory& theory, const Term& statement) {
  const Rewritten general = theory.get<WpRules>().unfold_alias(statement);
  const Rewritten plain = rewrite_with(library_theorem(theory, "validE_outcome"), result_of(statement, general));
  return plain ? chain(general, plain) : std::nullopt;
}

std::optional<State> use_stored_annotations(const State& given, const WpOptions& options, const Assuming& assuming,
                                            const Origin& origin, Journal& journal) {
  const Theory& theory = options.theory;
  const AnnotationVocabulary words(theory);
  const Rewritten plain = as_plain_triple(theory, given.goal().conclusion);
  Focus focus(plain ? rewrite_conclusion(given, *plain) : given, options.rules);
  if (!focus.judgement) return std::nullopt;
  focus = Stepper(options).without_alias(focus);
  const bool collects = words.is_annotator(focus.goal.conclusion);
  const std::vector<AnnotationCandidate> candidates = allowed_annotations(theory, focus.judgement->program(), origin);
  if (!collects && !assuming.covers(*focus.judgement)) {
    for (const AnnotationCandidate& candidate : candidates)
      journal.refused(candidate.stored.name(), Message("for want of a wpA_judgement fact about ",
                                                       base_name(focus.judgement->constant().name())));
    return std::nullopt;
  }
  if (candidates.empty()) return std::nullopt;
  if (is_unknown(head_of(*focus.judgement->precondition())))
    focus = Focus(ask_for_preconditions(focus, options, origin, journal), options.rules);

  const Applicability applicability(options, focus.goal, *focus.judgement->precondition(), focus.judgement->program());
  Selection selection(theory, journal);
  for (const AnnotationCandidate& candidate : candidates) {
    for (const Bindings& bindings : applicability.instances(candidate))
      selection.offer(candidate.stored.name(), applicability.adherence(candidate, bindings));
  }
  const std::optional<Thm>& merged = selection.merged();
  if (!merged) return std::nullopt;
  if (!collects && !words.is_triple(focus.goal.conclusion)) return assuming.begin(focus, *merged);
  // By way of an annotator, so that the proof holds the next annotation.
  const State annotating =
      collects ? focus.state : *resolve(focus.state, library_theorem(theory, "annotator_valid")).next();
  return resolve(annotating, match_mp(library_theorem(theory, "use_and_collect"), {*merged})).next();
}

std::optional<State> ask_for_invariant(const Focus& focus, const WpOptions& options, const Origin& origin,
                                       Journal& journal) {
  const Assertions assertions(options.theory, options.rules);
  const Term state = fresh_local("s", focus.judgement->precondition()->type().domain());
  std::vector<Term> wanted = preconditions_to_ask_for(focus, options, origin, state, journal);
  for (const std::size_t position : focus.judgement->postcondition_positions()) {
    const auto [result, post] = open_fresh(focus.judgement->arguments()[position]);
    for (const Term& conjunct : assertions.conjuncts(beta_apply(post, state))) {
      if (!conjunct.mentions(result)) wanted.push_back(conjunct);
    }
  }
  const Term invariant = assertions.chain(state, assertions.tidy(make_conj(wanted)).conjuncts);
  return with_precondition(focus, focus.state.assignment(), state, beta_apply(invariant, state));
}

}  // namespace scholium
