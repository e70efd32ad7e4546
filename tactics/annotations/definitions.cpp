#include "tactics/annotations/definitions.hpp"

#include <algorithm>
#include <unordered_map>

#include "tactics/annotations/structure.hpp"
#include "tactics/goals/forward.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/packages/function/function.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/theory/granted.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

Name suffixed(Name name, const char* suffix) { return name.str() + suffix; }

std::optional<Thm> prove_with_output(std::span<const Term> assumptions, const Term& judgement, const Tactic& tactic) {
  const Term statement = judgement(fresh_unknown("L", judgement.type().domain()));
  const std::optional<Thm> proved = try_prove_from(assumptions, statement, tactic);
  return proved && !has_unknowns(proved->conclusion()) ? proved : std::nullopt;
}

/// The names that the function's own equation gives to the variables of its call in `statement`.
std::unordered_map<Term, Name> pattern_names(const DefinedFunction& function, const Term& statement) {
  std::unordered_map<Term, Name> names;
  for (const Thm& equation : function.equations()) {
    any_subterm(statement, [&](const Term& part) {
      const std::optional<Bindings> bindings = part.loose_range() == 0 ? match(lhs(equation), part) : std::nullopt;
      for (const auto& [variable, value] : bindings ? bindings->terms : Bindings().terms)
        names.emplace(value, variable.name());
      return bindings.has_value();
    });
  }
  return names;
}

/// The locals of an equation as plain variables, which is how `fun` wants them.
Term without_locals(const Term& equation, const std::unordered_map<Term, Name>& names) {
  std::vector<Term> taken = free_variables(equation);
  std::erase_if(taken, [](const Term& variable) { return is_local(variable) && !is_fixed(variable); });
  const auto is_taken = [&](Name name) { return std::ranges::count(taken, name, &Term::name) != 0; };
  Substitution renaming;
  for (const Term& variable : unfixed_variables(equation)) {
    if (!is_local(variable)) continue;
    const Name wish = names.contains(variable) ? names.at(variable) : variable.name();
    taken.push_back(
        Term::variable(variant_name(wish.str().ends_with('_') ? Name("x") : wish, is_taken), variable.type()));
    renaming.terms.emplace_back(variable, taken.back());
  }
  return substitute(renaming, equation);
}

/// Proves each case of the induction about a variable that stands for the constant, which gives its equations; defines
/// it by them; and puts it for the variable.
std::optional<DefinedOutput> define_by_cases(const Theory& theory, Name name, const FixedTheorem& fixed,
                                             const Term& judgement, const Term& call, const DefinedFunction& function,
                                             const Tactic& tactic) {
  std::vector<Term> parameters = fixed.variables;
  std::erase_if(parameters, [&](const Term& variable) { return !judgement.mentions(variable); });
  const Term variable = Term::variable(name, function_type(types_of(parameters), judgement.type().domain()));
  const Term statement = make_rule({}, fixed.premises, judgement(apply_all(variable, parameters)));
  const std::optional<Thm> induction = function.induction(call, statement);
  if (!induction) return std::nullopt;

  std::vector<std::pair<OpenRule, Thm>> cases;
  FunctionSpecification specification{{variable}, {}, {}, true};
  for (const Term* rest = &induction->conclusion(); *rest != statement; rest = &rest->right()) {
    OpenRule opened = open_rule(rest->left());
    const std::optional<Thm> proved = prove_with_output(opened.premises, opened.conclusion.function(), tactic);
    if (!proved) return std::nullopt;
    const Term equation = Term::equation(opened.conclusion.argument(), proved->conclusion().argument());
    specification.equations.push_back(without_locals(equation, pattern_names(function, opened.conclusion)));
    specification.labels.emplace_back();
    cases.emplace_back(std::move(opened), *proved);
  }

  const NamedRules defined = FunctionDefinition(theory, specification).define_total(Measures::SizesAndGaps);
  Theory extended = defined.theory;
  Facts equations;
  for (const Facts& simps : defined.simps) equations.insert(equations.end(), simps.begin(), simps.end());
  for (const Fact& equation : equations) extended = remove_simp(extended, equation);
  extended = add_facts(extended, suffixed(name, "_def"), equations);

  const Term& general = without_arguments(equations.front().statement().left(), parameters.size());
  Substitution types;
  match_type(general.type(), variable.type(), types.types);
  const Term constant = substitute(types, general);
  const DefinedFunction definition = *DefinedFunction::find(extended, constant);
  const Substitution naming{{}, {{variable, constant}}};
  Thm theorem = substitute(naming, *induction);
  for (const auto& [opened, proved] : cases) {
    const Thm folded = rewrite_output(substitute(naming, proved),
                                      Thm::sym(*definition.unfold(substitute(naming, opened.conclusion.argument()))));
    theorem = modus_ponens(theorem, close_rule(theorem.conclusion().left(), opened.parameters, folded));
  }
  return DefinedOutput{extended, undischarge(theorem, fixed.premises.size())};
}

/// `⦃P⦄ f ⊑ annotation`, for a stored annotation or a merge of such, with the premises as hypotheses.
std::optional<Thm> known_adherence(const Theory& theory, const Term& annotation) {
  if (AnnotationVocabulary(theory).is_merge(annotation)) {
    const std::optional<Thm> left = known_adherence(theory, annotation.left());
    const std::optional<Thm> right = known_adherence(theory, annotation.right());
    if (!left || !right || !convertible(left->conclusion().left().right(), right->conclusion().left().right()))
      return std::nullopt;
    return match_mp(library_theorem(theory, "merge_adheres"), {*left, *right});
  }
  const auto stored =
      head_of(annotation).is_constant() ? find_annotation(theory, head_of(annotation).constant()) : std::nullopt;
  const std::optional<Bindings> bindings = stored ? match(stored->annotation(), annotation) : std::nullopt;
  return bindings ? std::optional(FixedTheorem((*bindings)(stored->adherence)).theorem) : std::nullopt;
}

/// With the precondition in normal form.
Thm with_normal_precondition(const Theory& theory, const Thm& adherence) {
  const Assertions assertions(theory, theory.get<WpRules>());
  const auto [state, formula] = open_fresh(adherence.conclusion().left().left(), "s");
  const Term normal = assertions.chain(state, assertions.tidy(formula).conjuncts);
  const std::optional<Thm> implication =
      Entailment(assertions).prove(make_rule_all(state, make_rule_imp(beta_apply(normal, state), formula)));
  if (!implication) return adherence;
  return match_mp(instance_where(library_theorem(theory, "adheres_pre"), {{"P", normal}}), {adherence, *implication});
}

Thm exported_with_hypotheses(const Theory& theory, const Thm& theorem, const FixedTheorem& fixed) {
  std::vector<Term> premises = fixed.premises;
  std::ranges::copy_if(open_hypotheses(theory, theorem), std::back_inserter(premises),
                       [&](const Term& hypothesis) { return std::ranges::count(fixed.premises, hypothesis) == 0; });
  return export_rule(discharge(premises, theorem));
}

Theory add_drop_and_store(const Theory& theory, Name name, Name origin, const Thm& adherence,
                          const FixedTheorem& fixed) {
  const Term& statement = adherence.conclusion();
  const Thm dropped = prove_annotates(theory, statement.right(), statement.left().right());
  return store_annotation(add_fact(theory, suffixed(name, "_drop"), export_rule(dropped)),
                          {origin, exported_with_hypotheses(theory, adherence, fixed)});
}

}  // namespace

DefinedOutput define_as_output(const Theory& theory, Name name, const FixedTheorem& fixed, const Thm& theorem) {
  const Term& output = theorem.conclusion().argument();
  std::vector<Term> parameters = unfixed_variables(output);
  const auto place = [&](const Term& variable) {
    return std::ranges::find(fixed.variables, variable) - fixed.variables.begin();
  };
  std::ranges::stable_sort(parameters, {}, place);
  const Defined defined = define_constant(theory, name, lambda_all(parameters, output));
  const Thm equation = apply_definition(defined.definition, parameters);
  return {add_fact(defined.theory, suffixed(name, "_def"), export_rule(equation)),
          rewrite_output(theorem, Thm::sym(equation))};
}

std::optional<DefinedOutput> define_output(const Theory& theory, Name name, const FixedTheorem& fixed,
                                           const Term& judgement, const Term& call, const Tactic& tactic) {
  const auto function = DefinedFunction::called_by(theory, call);
  if (function && function->covers_all_cases(call))
    return define_by_cases(theory, name, fixed, judgement, call, *function, tactic);
  const std::optional<Thm> proved = prove_with_output(fixed.premises, judgement, tactic);
  return proved ? std::optional(define_as_output(theory, name, fixed, *proved)) : std::nullopt;
}

Theory register_annotation(const DefinedOutput& defined, Name name, Name origin, const FixedTheorem& fixed) {
  const Theory theory = add_fact(defined.theory, suffixed(name, "_annotator"), fixed.exported(defined.theorem));
  const Term& statement = defined.theorem.conclusion();
  if (AnnotationVocabulary(theory).is_annotator(statement)) {
    return add_drop_and_store(theory, name, origin,
                              match_mp(library_theorem(theory, "annotator_adheres"), {defined.theorem}), fixed);
  }
  const Term used = theory.get<WpRules>().judgement(statement)->program();
  if (const std::optional<Thm> earlier = known_adherence(theory, used)) {
    const Thm adherence = match_mp(library_theorem(theory, "strong_annotator_adheres"), {*earlier, defined.theorem});
    return add_drop_and_store(theory, name, origin, with_normal_precondition(theory, adherence), fixed);
  }
  // Nothing says when the annotation that was used holds, so this one cannot be stored.
  const Term program = drop_annotation(theory, used).conclusion().right();
  return add_fact(theory, suffixed(name, "_drop"), export_rule(prove_annotates(theory, statement.argument(), program)));
}

Theory define_annotation(const Theory& theory, Name name, const Fact& annotator, std::vector<Constant> kept) {
  const AnnotationVocabulary words(theory);
  const FixedTheorem fixed(annotator.thm);
  Thm theorem = fixed.theorem;
  const bool is_strong = words.is_strong_annotator(theorem.conclusion());
  if (!is_strong && !words.is_annotator(theorem.conclusion())) {
    throw ProofError("expected a theorem of the form ⦃P⦄ f ⦃Q⦄, ⦃P⦄ f ⦃Q⦄ ⟨F⟩ or ∥P∥ F ∥Q∥ ⟨G⟩, but found\n  ",
                     annotator.statement());
  }
  if (!kept.empty()) {
    const Thm smaller = restrict_annotation(theory, theorem.conclusion().argument(), std::move(kept));
    theorem = match_mp(library_theorem(theory, is_strong ? "strong_annotator_weaken" : "annotator_weaken"),
                       {theorem, smaller});
  }
  return register_annotation(define_as_output(theory, name, fixed, theorem), name, annotator.name, fixed);
}

Theory define_merge(const Theory& theory, Name name, std::span<const StoredAnnotation> annotations) {
  const AnnotationVocabulary words(theory);
  Thm adherence = FixedTheorem(annotations.front().adherence).theorem;
  std::string origin = annotations.front().name().str();
  for (const StoredAnnotation& next : annotations.subspan(1)) {
    const Term& program = adherence.conclusion().left().right();
    const std::optional<Bindings> bindings = match(next.program(), program);
    if (!bindings)
      throw ProofError("cannot merge annotations of different functions: ", origin, " is about ", program, ", but ",
                       next.name(), " is about ", next.program());
    adherence = match_mp(library_theorem(theory, "merge_adheres"),
                         {adherence, FixedTheorem((*bindings)(next.adherence)).theorem});
    origin += " ⋈ " + next.name().str();
  }
  const FixedTheorem fixed(
      exported_with_hypotheses(theory, with_normal_precondition(theory, adherence), FixedTheorem(truth())));
  const Term merge = fixed.theorem.conclusion().right();
  const std::optional<DefinedOutput> defined =
      define_output(theory, name, fixed, call(words.merges, {merge.left(), merge.right()}),
                    fixed.theorem.conclusion().left().right(), walk_recursive_annotation(theory));
  if (!defined)
    throw ProofError("cannot merge ", origin,
                     ": their steps differ, as when one proof unfolds a call and the other does not");
  const Thm equation = match_mp(library_theorem(theory, "mergesD"), {defined->theorem});
  const Thm adheres = rewrite_output(fixed.theorem, equation);
  Theory extended = add_fact(defined->theory, suffixed(name, "_merge"),
                             exported_with_hypotheses(theory, equation, FixedTheorem(truth())));
  extended = add_fact(extended, suffixed(name, "_adheres"), fixed.exported(adheres));
  return add_drop_and_store(extended, name, origin, adheres, fixed);
}

Theory define_asserted(const Theory& theory, Name name, const StoredAnnotation& annotation,
                       std::vector<Constant> kept) {
  const FixedTheorem fixed(annotation.adherence);
  Thm adherence = fixed.theorem;
  if (!kept.empty()) {
    if (const auto function = DefinedFunction::find(theory, annotation.annotation()); function && function->has_cases())
      throw ProofError("keep: cannot cut down the recursive annotation ", annotation.name());
    const Thm smaller = restrict_annotation(theory, adherence.conclusion().right(), std::move(kept));
    adherence = match_mp(library_theorem(theory, "adheres_weaken"), {adherence, smaller});
  }
  const Term& statement = adherence.conclusion();
  const std::optional<DefinedOutput> defined =
      define_output(theory, name, fixed, call(AnnotationVocabulary(theory).asserts, {statement.right()}),
                    statement.left().right(), walk_recursive_annotation(theory));
  if (!defined) throw ProofError("no rule says how to assert some construct in ", annotation.name());
  return add_fact(defined->theory, suffixed(name, "_eq"),
                  fixed.exported(match_mp(library_theorem(theory, "asserts_eq"), {adherence, defined->theorem})));
}

}  // namespace scholium
