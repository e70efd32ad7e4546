#include "tactics/annotations/collect/derivation.hpp"

#include <algorithm>
#include <unordered_set>

#include "tactics/goals/forward.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/seal.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/granted.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::collection {
namespace {

using Context = Recorded::Context;
using Approach = Derivation::Approach;
using Rule = Inference::Rule;

bool is_implication(const Term& formula) { return is_rule_imp(formula) || is_imp(formula); }
bool is_universal(const Term& formula) { return is_rule_all(formula) || is_all(formula); }

/// The inference that made `theorem`, if it was by `rule`.
const Inference* made_by(const Thm& theorem, Rule rule) {
  return theorem.inference() != nullptr && theorem.inference()->rule == rule ? theorem.inference() : nullptr;
}

bool occurs_in_sequent(const Term& variable, const Thm& theorem) {
  const auto has_it = [&](const Term& formula) { return formula.mentions(variable); };
  return has_it(theorem.conclusion()) || std::ranges::any_of(theorem.hypotheses(), has_it);
}

/// The context of `premise`, if `context` is that of its instance by `inner`.
Context before_substitution(Context context, const Substitution& inner, const Thm& premise) {
  const Substitution outer = context.substitution ? *context.substitution : Substitution();
  Substitution both;
  for (const auto& [variable, value] : inner.types) both.types.emplace_back(variable, substitute(outer.types, value));
  for (const auto& pair : outer.types) {
    if (substitute(inner.types, pair.first) == pair.first &&
        (premise.conclusion().summary() & pair.first.summary()) != 0)
      both.types.push_back(pair);
  }
  for (const auto& [variable, value] : inner.terms) {
    both.terms.emplace_back(
        Term::variable(variable.name(), substitute(outer.types, variable.type()), variable.serial()), context(value));
  }
  const std::size_t own = both.terms.size();
  const Thm typed = outer.terms.empty() ? premise : substitute({both.types, {}}, premise);
  for (const auto& pair : outer.terms) {
    const auto is_same_variable = [&](const auto& other) { return other.first == pair.first; };
    if (occurs_in_sequent(pair.first, typed) &&
        std::ranges::none_of(std::span(both.terms).first(own), is_same_variable))
      both.terms.push_back(pair);
  }
  // To export a lemma and to fix its variables again is to do nothing, and should cost nothing at each statement.
  std::erase_if(both.types, [](const auto& pair) { return pair.first == pair.second; });
  std::erase_if(both.terms, [](const auto& pair) { return pair.first == pair.second; });
  context.substitution =
      both.types.empty() && both.terms.empty() ? nullptr : std::make_shared<const Substitution>(std::move(both));
  return context;
}

/// Goes back through the record from one triple to the next ones. It reads a proof as a program is run: the premise of
/// a modus ponens waits as an argument, until the implication turns out to have been introduced, or to be a given rule.
class PremiseReader {
 public:
  PremiseReader(const Library& library, const Derivation& conclusion, Derivation::Citations citations)
      : library_(library), conclusion_(conclusion), citations_(citations) {}

  Derivation::Premises read(const Recorded& recorded) && {
    go_back(recorded.raw, {recorded.context, {}, {}});
    return std::move(found_);
  }

 private:
  /// A proof of a premise, or else a value for a quantifier.
  struct Argument {
    std::shared_ptr<const Recorded> proof;
    Approach approach;
    std::optional<Term> value;
  };
  struct Place {
    Context context;
    Approach approach;
    List<Argument> arguments;
    List<bool> takes_right = {};  ///< For each conjunction that is to come, whether it is the right side that counts.

    [[nodiscard]] Place without_arguments() const { return {context, approach, {}}; }
  };

  /// Calls `visit` with each triple that `formula` asserts or rewrites, until it returns true.
  template <class Visit>
  bool any_triple(const Term& formula, const Visit& visit) const {
    const Term& body = innermost_body(formula);
    const Term& head = head_of(body);
    if (head.is_abstraction()) return any_triple(head, visit);
    if (library_.is_triple_constant(head)) return visit(body);
    if (is_universal(body)) return any_triple(body.argument(), visit);
    if (is_implication(body)) return any_triple(body.right(), visit);
    const bool has_two_sides =
        is_conj(body) || (body.is_equation() && result_type(body.left().type()) == Type::boolean());
    if (has_two_sides) return any_triple(body.left(), visit) || any_triple(body.right(), visit);
    // A connective that still lacks its second argument, within a proof by congruence.
    return body.type().is_function() && body.is_application() && body.argument().type() == Type::boolean() &&
           any_triple(body.argument(), visit);
  }
  bool has_triple(const Term& formula) const {
    return any_triple(formula, [](const Term&) { return true; });
  }
  std::vector<Term> programs_in(const Term& formula) const {
    std::vector<Term> programs;
    any_triple(formula, [&](const Term& triple) {
      if (const auto judgement = library_.rules.judgement(triple)) programs.push_back(judgement->program());
      return false;
    });
    return programs;
  }
  /// An instance of a law of logic, which says nothing about programs by itself.
  bool is_law(const Thm& theorem) const {
    const Inference* instance = made_by(theorem, Rule::Substitute);
    return instance != nullptr && !has_triple(instance->premises.front().conclusion());
  }

  void visit(const Thm& theorem, const Place& place) {
    const Term& raw = theorem.conclusion();
    if (!library_.is_triple_constant(head_of(raw)) || raw.has_redex()) return go_back(theorem, place);
    Term statement = place.context(raw);
    const Approach& approach = place.approach;
    if (approach.parameters.empty() && approach.conditions.empty() && convertible(statement, conclusion_.statement()))
      return go_back(theorem, place);
    found_.triples.push_back(
        std::make_shared<const Derivation>(library_, Recorded(theorem, place.context), std::move(statement), approach));
  }

  void go_back(const Thm& theorem, const Place& place) {
    checkpoint();
    if (theorem.hypotheses().size() == 1 && theorem.hypotheses().front() == theorem.conclusion())
      return at_hypothesis(theorem.conclusion(), place);
    const Inference* inference = open_record(theorem);
    if (inference == nullptr || inference->rule == Rule::Postulate) return at_given(theorem, place);
    if (is_law(theorem)) return take_arguments(place);
    const std::vector<Thm>& premises = inference->premises;
    switch (inference->rule) {
      case Rule::Substitute: return at_instance(premises.front(), inference->substitution, place);
      case Rule::Cut: return at_cut(premises[0], premises[1], place);
      case Rule::EqMp: return at_equation(theorem.conclusion(), premises[0], premises[1], place);
      default: break;
    }
    take_arguments(place);
    for (const Thm& premise : premises) look_into(premise, place.without_arguments());
  }

  /// For a part of the proof of an equation, which may be shared by many others.
  void look_into(const Thm& theorem, const Place& place) {
    if (!seen_.insert(theorem.identity()).second) return;
    const Term& statement = theorem.conclusion();
    if (has_triple(statement)) return visit(theorem, place);
    if (statement.is_equation() && statement.left() != statement.right() &&
        result_type(statement.left().type()) == Type::boolean() &&
        place.context(statement.left()).type() == conclusion_.precondition().type())
      found_.side_facts.push_back(std::make_shared<const Recorded>(theorem, place.context));
  }

  /// The rule that they were for has no record, so the arguments are its premises.
  void take_arguments(const Place& place) {
    for (const Argument& argument : place.arguments) {
      if (!argument.proof) continue;
      if (has_triple(argument.proof->raw.conclusion())) {
        visit(argument.proof->raw, {argument.proof->context, argument.approach, {}});
      } else {
        found_.side_facts.push_back(argument.proof);
      }
    }
  }

  void at_hypothesis(const Term& hypothesis, const Place& place) {
    const auto* proof = place.context.proofs.find(place.context(hypothesis));
    if (proof == nullptr) return take_arguments(place);
    visit((*proof)->raw, {(*proof)->context, place.approach, place.arguments});
  }

  /// A rule about any program, or about any use of a construct, has nothing in its proof but its premises.
  bool is_about_own_program(const Term& rule) const {
    const std::optional<Judgement> judgement = library_.rules.judgement(conclusion_of(rule));
    if (!judgement || !head_of(judgement->program()).is_constant()) return false;
    const auto is_statement = [&](Constant constant) {
      return is_operation(constant) && !library_.rules.unfolds(constant);
    };
    return std::ranges::none_of(premises_of(rule), [&](const Term& premise) { return has_triple(premise); }) ||
           std::ranges::any_of(constants_in(judgement->program()), is_statement);
  }

  std::optional<Thm> recorded_proof_of(const Thm& lemma) const {
    if (std::optional<Thm> proof = library_.reprove(lemma)) return proof;
    // It may be what `wp` has made of a lemma when that was declared.
    const Term program = library_.rules.judgement(conclusion_of(lemma.conclusion()))->program();
    for (const WpRule* rule : library_.rules.about(program)) {
      if (rule->thm.conclusion() == lemma.conclusion()) return library_.reprove(rule->declared.thm);
    }
    return std::nullopt;
  }

  void at_given(const Thm& lemma, const Place& place) {
    if (!is_about_own_program(lemma.conclusion())) return take_arguments(place);
    found_.cites_lemma = true;
    const bool follows = citations_ == Derivation::Citations::Followed;
    const std::optional<Thm> proof = follows ? recorded_proof_of(lemma) : std::nullopt;
    if (!proof || open_record(*proof) == nullptr) return take_arguments(place);
    visit(*proof, place);
  }

  void at_instance(const Thm& general, const Substitution& substitution, Place place) {
    // Most are of a rule with no record, and then there is nothing to which the substitution would be applied.
    const bool is_closed = open_hypotheses(library_.theory, general).empty();
    if (open_record(general) == nullptr && is_closed && citations_ == Derivation::Citations::Left)
      return at_given(general, place);
    place.context = before_substitution(place.context, substitution, general);
    if (is_closed && (general.conclusion().summary() & kSchematicBit) != 0)
      place.context.lemmas = place.context.lemmas.prepend(general);
    visit(general, place);
  }

  void at_cut(const Thm& lemma, const Thm& theorem, Place place) {
    if (!is_law(theorem)) {
      place.context.proofs.set(place.context(lemma.conclusion()),
                               std::make_shared<const Recorded>(lemma, place.context));
      return visit(theorem, place);
    }
    const Substitution& instance = theorem.inference()->substitution;
    if (is_universal(lemma.conclusion()) && instance.terms.size() == 2)
      place.arguments = place.arguments.prepend({nullptr, {}, place.context(instance.terms.back().second)});
    if (const Term& both = lemma.conclusion();
        is_conj(both) && (theorem.conclusion() == both.left() || theorem.conclusion() == both.right()))
      place.takes_right = place.takes_right.prepend(theorem.conclusion() != both.left());
    if (has_triple(lemma.conclusion())) visit(lemma, place);
  }

  // The shapes are those that the rules of tactics/logic/rules.cpp leave in the record.
  void at_equation(const Term& statement, const Thm& equation, const Thm& premise, Place place) {
    if (const Inference* cut = made_by(equation, Rule::Cut); cut != nullptr && is_law(cut->premises[1])) {
      if (is_implication(premise.conclusion()) && premise.conclusion().right() == statement) {
        place.arguments = place.arguments.prepend(
            {std::make_shared<const Recorded>(cut->premises[0], place.context), place.approach});
        return has_triple(premise.conclusion()) ? visit(premise, place) : take_arguments(place);
      }
      if (is_conj(statement) && statement.right() == premise.conclusion())
        return at_conjunction(cut->premises[0], premise, std::move(place));
    }
    if (is_law(equation)) {
      const Inference* both_ways = made_by(premise, Rule::DeductAntisym);
      const Inference* joined = both_ways != nullptr ? made_by(both_ways->premises[0], Rule::Cut) : nullptr;
      if (joined != nullptr && is_implication(statement))
        return under_condition(statement.left(), joined->premises[0], std::move(place));
      const Inference* bound = made_by(premise, Rule::Abstract);
      const Inference* is_true = bound != nullptr ? made_by(bound->premises[0], Rule::DeductAntisym) : nullptr;
      if (is_true != nullptr && is_universal(statement))
        return under_parameter(bound->terms.front(), is_true->premises[0], std::move(place));
    }
    if (!statement.has_redex() && !premise.conclusion().has_redex() && !convertible(statement, premise.conclusion())) {
      take_arguments(place);
      place.arguments = {};
      if (!is_conj(statement) || !is_conj(premise.conclusion())) place.takes_right = {};
      found_.rewritings.push_back(equation);
      place.approach.rewrites_program =
          place.approach.rewrites_program || programs_in(statement) != programs_in(premise.conclusion());
      look_into(equation, place);
    }
    if (has_triple(premise.conclusion())) visit(premise, place);
  }

  void at_conjunction(const Thm& left, const Thm& right, Place place) {
    const List<bool> sides =
        std::exchange(place.takes_right, place.takes_right.empty() ? List<bool>() : place.takes_right.tail());
    if ((sides.empty() || !sides.head()) && has_triple(left.conclusion())) visit(left, place);
    if ((sides.empty() || sides.head()) && has_triple(right.conclusion())) visit(right, place);
  }

  void under_condition(const Term& raw, const Thm& body, Place place) {
    const Term condition = place.context(raw);
    if (!place.arguments.empty() && place.arguments.head().proof) {
      place.context.proofs.set(condition, place.arguments.head().proof);
      place.arguments = place.arguments.tail();
    } else {
      place.context.proofs.erase(condition);
      place.approach.conditions = place.approach.conditions.prepend(condition);
    }
    visit(body, place);
  }

  void under_parameter(const Term& raw, const Thm& body, Place place) {
    std::optional<Term> value;
    if (!place.arguments.empty() && place.arguments.head().value) {
      value = place.arguments.head().value;
      place.arguments = place.arguments.tail();
    }
    Substitution substitution = place.context.substitution ? *place.context.substitution : Substitution();
    Term variable = substitute({substitution.types, {}}, raw);
    // Any but a local may stand for something else in the rest of the proof.
    if (!is_local(variable) || place.context(raw) != variable) {
      const Term renamed = fresh_local(variable.name(), variable.type());
      substitution.terms.insert(substitution.terms.begin(), {variable, renamed});
      place.context.substitution = std::make_shared<const Substitution>(std::move(substitution));
      variable = renamed;
    }
    if (value != variable) place.approach.parameters = place.approach.parameters.prepend({variable, value});
    visit(body, place);
  }

  const Library& library_;
  const Derivation& conclusion_;
  Derivation::Citations citations_;
  Derivation::Premises found_;
  std::unordered_set<const void*> seen_;
};

/// Proves `⋀xs. ⟦As⟧ ⟹ triple` as an instance of `lemma`.
std::optional<Thm> as_instance(const Theory& theory, const Term& hypothesis, const Thm& lemma) {
  const OpenRule wanted = open_rule(hypothesis);
  Bindings bindings;
  if (!match(conclusion_of(lemma.conclusion()), wanted.conclusion, bindings)) return std::nullopt;
  Thm instance = bindings(lemma);
  instance = undischarge(instance, premises_of(instance.conclusion()).size());
  const auto is_in_reach = [&](const Term& premise) {
    return std::ranges::count(wanted.premises, premise) != 0 ||
           (!has_schematics(premise) && premise != hypothesis &&
            std::ranges::none_of(wanted.parameters, [&](const Term& x) { return premise.mentions(x); }));
  };
  if (!std::ranges::all_of(open_hypotheses(theory, instance), is_in_reach)) return std::nullopt;
  return coerce(close_rule(hypothesis, wanted.parameters, instance), hypothesis);
}

}  // namespace

Term Recorded::Context::operator()(const Term& term) const {
  return beta_normal(substitution ? substitute(*substitution, term) : term);
}

const Thm& Recorded::theorem() const {
  if (theorem_) return *theorem_;
  checkpoint();
  const Thm instance = instantiate(context.substitution ? *context.substitution : Substitution(), raw);
  Thm closed = instance;
  for (const Term& hypothesis : instance.hypotheses()) {
    if (const auto* proof = context.proofs.find(hypothesis))
      closed = Thm::cut(coerce((*proof)->theorem(), hypothesis), closed);
  }
  return theorem_.emplace(closed);
}

std::shared_ptr<const Derivation> Derivation::of(const Library& library, const Thm& triple, const List<Thm>& lemmas) {
  return std::make_shared<const Derivation>(library, Recorded(triple, {nullptr, {}, lemmas}), triple.conclusion(),
                                            Approach());
}

Derivation::Derivation(const Library& library, Recorded recorded, Term statement, Approach approach)
    : library_(library),
      recorded_(std::move(recorded)),
      statement_(std::move(statement)),
      judgement_(*library.rules.judgement(statement_)),
      approach_(std::move(approach)) {}

Thm Derivation::theorem() const {
  Thm theorem = recorded_.theorem();
  for (const Term& hypothesis : recorded_.theorem().hypotheses()) {
    if (!library_.rules.concludes_judgement(hypothesis)) continue;
    for (const Thm& lemma : recorded_.context.lemmas) {
      if (const std::optional<Thm> proved = as_instance(library_.theory, hypothesis, lemma)) {
        theorem = Thm::cut(*proved, theorem);
        break;
      }
    }
  }
  return theorem;
}

const Derivation::Premises& Derivation::premises(Citations citations) const {
  if (citations == Citations::Followed && !premises(Citations::Left).cites_lemma) citations = Citations::Left;
  std::optional<Premises>& known = premises_.at(static_cast<std::size_t>(citations));
  if (!known) known = PremiseReader(library_, *this, citations).read(recorded_);
  return *known;
}

}  // namespace scholium::collection
