#include "tactics/annotations/reuse.hpp"

#include <algorithm>
#include <variant>

#include "tactics/annotations/step_link.hpp"
#include "tactics/annotations/store.hpp"
#include "tactics/annotations/structure.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"

namespace scholium {
namespace {

/// Finds out which stored annotations hold under one goal's precondition.
class Applicability {
 public:
  Applicability(const WpOptions& options, const Goal& goal, const Judgement& judgement)
      : options_(options),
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

  /// `⦃the goal's precondition⦄ the goal's program ⊑ A x`, or else the first conjunct that is wanting.
  /// Nothing if the annotation is about another program.
  std::optional<std::variant<Thm, Term>> adherence(const AnnotationCandidate& candidate) const {
    const StoredAnnotation& stored = candidate.stored;
    Bindings bindings;
    if (!match(candidate.unfolding ? rhs(*candidate.unfolding) : stored.program(), program_, bindings))
      return std::nullopt;
    bind_other_variables(stored, bindings);

    Thm adheres = bindings(stored.adherence);
    while (is_rule_imp(adheres.conclusion())) {
      const std::optional<Thm> premise = establish(adheres.conclusion().left(), assumptions_);
      if (!premise) return adheres.conclusion().left();
      adheres = modus_ponens(adheres, *premise);
    }
    const Term wanted = beta_apply(adheres.conclusion().left().left(), state_);
    Entailment known = known_;
    for (const Term& conjunct : assertions_.conjuncts(wanted)) {
      const std::optional<Thm> proved = establish(conjunct, given_);
      if (!proved) return eta_contract(Term::lambda(state_, conjunct));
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
  /// The variables that the program does not determine take their values from the goal's precondition.
  void bind_other_variables(const StoredAnnotation& stored, Bindings& bindings) const {
    const Term open = bindings(stored.precondition());
    for (const Term& conjunct : assertions_.conjuncts(beta_apply(open, state_))) {
      for (const Thm& atom : known_.atoms().oldest_first()) {
        if (schematics_in(bindings(conjunct)).empty()) break;
        Bindings extended = bindings;
        const auto mentions_state = [&](const auto& binding) { return binding.second.mentions(state_); };
        if (match(conjunct, atom.conclusion(), extended) && std::ranges::none_of(extended.terms, mentions_state))
          bindings = extended;
      }
    }
    for (const Type variable : type_variables(stored.adherence.conclusion(), kSchematicTypeBit)) {
      bindings.bind_type(variable, Type::variable(variable.name()));
    }
    for (const Term& variable : schematics_in(stored.adherence.conclusion())) {
      if (bindings.find(variable) == nullptr)
        bindings.bind(variable, Term::variable(variable.name(), substitute(bindings.types, variable.type())));
    }
  }

  std::optional<Thm> establish(const Term& formula, std::span<const Term> from) const {
    const std::optional<Thm> proved = known_.prove(formula);
    const auto is_allowed = [&](const Term& hypothesis) { return std::ranges::count(from, hypothesis) != 0; };
    if (proved && std::ranges::all_of(proved->hypotheses(), is_allowed)) return proved;
    return derive_automatically(options_, from, formula);
  }

  const WpOptions& options_;
  Assertions assertions_;
  Entailment known_;
  Term precondition_;
  Term program_;
  Term state_;
  std::vector<Term> assumptions_;
  std::vector<Term> given_;  ///< The assumptions, and last the precondition.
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
  const Focus focus(plain ? rewrite_conclusion(given, *plain) : given);
  const bool collects = words.is_annotator(focus.goal.conclusion);
  Reuse reuse{std::nullopt, Message()};
  if ((!collects && !words.is_triple(focus.goal.conclusion)) || has_unknowns(*focus.judgement->precondition()))
    return reuse;
  const std::vector<AnnotationCandidate> candidates = annotations_for(theory, focus.judgement->program());
  if (candidates.empty()) return reuse;

  const Applicability applicability(options, focus.goal, *focus.judgement);
  std::optional<Thm> merged;
  std::string used;
  Message unused;
  for (const AnnotationCandidate& candidate : candidates) {
    const auto outcome = applicability.adherence(candidate);
    if (!outcome) continue;
    const Name name = candidate.stored.name();
    if (const Term* wanting = std::get_if<Term>(&*outcome)) {
      unused.append("\nIt could not use ", name, ", for want of ", *wanting);
      continue;
    }
    const Thm& adheres = std::get<Thm>(*outcome);
    const std::optional<Thm> both =
        merged ? merge_annotations(theory, merged->conclusion().right(), adheres.conclusion().right()) : std::nullopt;
    if (merged && !both) {
      unused.append("\nIt could not use ", name, ", whose steps are not those of ", used);
      continue;
    }
    merged = merged ? match_mp(library_theorem(theory, "merges_adheres"), {*merged, adheres, *both}) : adheres;
    used += (used.empty() ? "" : ", ") + name.str();
  }
  if (!merged && unused.empty()) return reuse;
  reuse.report.append(merged ? "wpA used " + used + "." : std::string("wpA used no annotation."), unused);
  if (!merged) return reuse;
  const Thm rule = match_mp(library_theorem(theory, collects ? "use_and_collect" : "use_annotation"), {*merged});
  reuse.state = resolve(focus.state, focus.goal, rule).next();
  return reuse;
}

}  // namespace scholium
