#include "tactics/annotations/collect/knowledge.hpp"

#include <algorithm>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/granted.hpp"

namespace scholium::collection {
namespace {

using Role = Known::Role;

const Datatype* datatype_of_value(const Theory& theory, const Term& value) {
  const Term& head = head_of(value);
  return head.is_constant() && !value.type().is_function() ? datatype_of_constructor(theory, head) : nullptr;
}

/// `theorem` with b for the variable a, by `⊢ a = b`.
Thm replaced(const Thm& theorem, const Thm& equation) {
  if (!theorem.conclusion().mentions(lhs(equation))) return theorem;
  const Thm change = cong_context(Term::lambda(lhs(equation), theorem.conclusion()), equation);
  return Thm::eq_mp(change, coerce(theorem, lhs(change)));
}

}  // namespace

Knowledge::Knowledge(const Library& library, Term start)
    : library_(&library),
      state_(std::move(start)),
      path_(library.assertions),
      rewrites_(std::make_shared<const Rewrites>(library, nullptr, std::vector<Thm>())) {}

Case Knowledge::as_case(const Thm& theorem, const Knowledge* earlier) const {
  Case own{theorem, guards_, variables_};
  for (const Term& guard : earlier != nullptr ? earlier->guards_ : std::vector<Term>()) std::erase(own.guards, guard);
  for (const Term& x : earlier != nullptr ? earlier->variables_ : std::vector<Term>()) std::erase(own.variables, x);
  return own;
}

Term Knowledge::instance(const Term& term) const {
  if (term.newest() <= kSchematicSerial) return term;
  Substitution substitution;
  for (const Term& variable : free_variables(term)) {
    if (const Term* value = values_.find(variable)) substitution.terms.emplace_back(variable, instance(*value));
  }
  return substitution.terms.empty() ? term : beta_normal(substitute(substitution, term));
}

std::optional<Thm> Knowledge::instance(const Thm& theorem) const {
  Substitution substitution;
  const auto gather = [&](const Term& formula) {
    for (const Term& x : formula.newest() > kSchematicSerial ? free_variables(formula) : std::vector<Term>()) {
      if (values_.contains(x)) substitution.terms.emplace_back(x, instance(x));
    }
  };
  gather(theorem.conclusion());
  std::ranges::for_each(theorem.hypotheses(), gather);
  const Thm general = substitution.terms.empty() ? theorem : instantiate(substitution, theorem);
  Thm closed = general;
  for (const Term& hypothesis : open_hypotheses(library_->theory, general)) {
    const std::optional<Thm> proved = prove(hypothesis);
    if (!proved) return std::nullopt;
    closed = Thm::cut(*proved, closed);
  }
  return closed;
}

void Knowledge::bind(const Term& parameter, const Term& value) {
  const Term known = instance(value);
  if (!known.mentions(parameter)) values_.set(parameter, known);
}

bool Knowledge::solve_by_facts(std::vector<Term>& parameters, const Term& formula) {
  const auto is_open = [&](const Term& term) { return std::ranges::count(parameters, term) != 0; };
  const auto mentions_open = [&](const Term& term) {
    return std::ranges::any_of(parameters, [&](const Term& x) { return term.mentions(x); });
  };
  if (!mentions_open(formula)) return true;
  std::optional<Values> values;
  const Entailment known = everything();
  for (auto fact = known.formulas().begin(); !values && fact != known.formulas().end(); ++fact) {
    if (!is_open(head_of(formula))) values = fit(formula, (*fact).conclusion(), parameters);
  }
  if (!values && formula.is_equation()) {
    if (is_open(formula.left()) && !mentions_open(formula.right())) values = {{formula.left(), formula.right()}};
    if (is_open(formula.right()) && !mentions_open(formula.left())) values = {{formula.right(), formula.left()}};
  }
  for (const auto& [parameter, value] : values.value_or(Values())) {
    bind(parameter, value);
    std::erase(parameters, parameter);
  }
  return values.has_value();
}

void Knowledge::take_witnesses() {
  for (const Thm& fact : everything().formulas().oldest_first()) {
    if (!is_ex(fact.conclusion())) continue;
    Thm body = fact;
    while (is_ex(body.conclusion())) body = choose(body).theorem;
    // What it says of another state is of use for as long as the proof speaks of the witness.
    add_lasting(body, Role::Background);
  }
}

std::vector<Term> Knowledge::solve(std::vector<Term> parameters, std::span<const Term> formulas) {
  for (const Term& parameter : parameters) values_.erase(parameter);
  const auto solve_all = [&] {
    bool is_complete = true;
    for (const Term& formula : formulas) {
      if (solve_by_facts(parameters, instance(formula))) continue;
      for (const Term& conjunct : library_->assertions.conjuncts(instance(formula)))
        is_complete = solve_by_facts(parameters, instance(conjunct)) && is_complete;
    }
    return is_complete;
  };
  if (!solve_all()) {
    take_witnesses();
    solve_all();
  }
  return parameters;
}

Term Knowledge::add_variable(Name name, Type type) {
  variables_.push_back(fresh_local(name, type));
  for (const Thm& fact : everything().formulas().oldest_first()) {
    if (is_all(fact.conclusion()) && fact.conclusion().argument().type().domain() == type)
      add(specialize(fact, variables_.back()), Role::Background);
  }
  return variables_.back();
}

Rewritten Knowledge::resolve_witnesses(const Term& term) const {
  Rewritten resolved;
  for (const Thm& alias : aliases_.oldest_first()) {
    const Term& present = result_of(term, resolved);
    if (present.mentions(lhs(alias)))
      resolved = chain(resolved, cong_context(Term::lambda(lhs(alias), present), alias));
  }
  return resolved;
}

Entailment Knowledge::everything() const {
  Entailment known = path_;
  if (absurdity_) known.add(*absurdity_);
  for (const Known& fact : lasting_) known.add(fact.theorem);
  for (const Known& fact : facts_) known.add(fact.theorem);
  known.assume({});
  return known;
}

const std::vector<Thm>& Knowledge::context() const {
  if (context_) return *context_;
  std::vector<Thm> rules;
  const auto take = [&](const Thm& fact) {
    const Thm simpler = rewrite_by(fact, rewrites_->normalize(fact.conclusion(), rules));
    if (simpler.conclusion() != true_term()) rules.push_back(simpler);
  };
  for (const Known& fact : lasting_) take(fact.theorem);
  std::ranges::for_each(conditions_.oldest_first(), take);
  context_ = std::make_shared<const std::vector<Thm>>(std::move(rules));
  return *context_;
}

std::optional<Thm> Knowledge::see(const Term& formula) const {
  for (const Known& fact : facts_) {
    if (fact.theorem.conclusion() == formula) return fact.theorem;
  }
  return everything().prove(formula);
}

std::optional<Thm> Knowledge::prove_existential(const Term& formula) const {
  std::vector<Term> parameters;
  std::vector<Term> levels{formula};
  while (is_ex(levels.back())) {
    const auto [variable, body] = open_fresh(levels.back().argument());
    parameters.push_back(variable);
    levels.push_back(body);
  }
  Knowledge solved = *this;
  solved.solve(parameters, {&levels.back(), 1});
  std::optional<Thm> proved = solved.prove(solved.instance(levels.back()));
  for (std::size_t i = parameters.size(); proved && i > 0; --i)
    proved = ex_intro(solved.instance(levels[i - 1]), solved.instance(parameters[i - 1]), *proved);
  return proved;
}

std::optional<Thm> Knowledge::prove(const Term& formula) const {
  checkpoint();
  if (std::optional<Thm> seen = see(formula)) return seen;
  if (is_ex(formula)) return prove_existential(formula);
  std::vector<Thm> assumptions = context();
  Entailment known(library_->assertions);
  for (const Known& fact : facts_)
    assumptions.push_back(rewrite_by(fact.theorem, normalize(fact.theorem.conclusion())));
  for (const Thm& assumption : assumptions) known.add(assumption);
  known.assume({});
  const Rewritten normal = normalize(formula);
  std::optional<Thm> proved = known.prove(result_of(formula, normal));
  if (!proved) proved = rewrites_->prove(result_of(formula, normal), assumptions);
  return proved && normal ? std::optional(Thm::eq_mp(Thm::sym(*normal), *proved)) : proved;
}

std::optional<Thm> Knowledge::refute(const Term& formula) const {
  if (!is_not(formula)) return prove(make_not(formula));
  const std::optional<Thm> holds = prove(formula.argument());
  return holds ? std::optional(not_intro(formula, not_elim(Thm::assume(formula), *holds))) : std::nullopt;
}

bool Knowledge::rules_out(const Term& condition) const {
  const Thm* selected = condition.is_equation() ? subjects_.find(condition.left()) : nullptr;
  if (selected != nullptr && datatype_of_value(library_->theory, condition.right()) != nullptr)
    return head_of(condition.right()) != head_of(rhs(*selected));
  return path_.prove(is_not(condition) ? condition.argument() : make_not(condition)).has_value();
}

const Thm* Knowledge::known_value(const Term& subject) const {
  if (const Thm* value = subjects_.find(subject)) return value;
  for (const Known& fact : lasting_) {
    const Term& formula = fact.theorem.conclusion();
    if (formula.is_equation() && formula.left() == subject) return &fact.theorem;
  }
  return nullptr;
}

std::optional<Thm> Knowledge::value_of(const Term& subject) const {
  const Theory& theory = library_->theory;
  if (datatype_of_value(theory, subject) != nullptr) return Thm::refl(subject);
  if (const Thm* known = known_value(subject); known != nullptr && datatype_of_value(theory, rhs(*known)) != nullptr)
    return *known;
  if (subject.type() == Type::boolean()) {
    if (const auto holds = path_.prove(subject)) return eq_true_intro(*holds);
    if (const auto fails = path_.prove(make_not(subject))) return eq_false_intro(*fails);
    if (const auto holds = prove(subject)) return eq_true_intro(*holds);
    const std::optional<Thm> fails = refute(subject);
    return fails ? std::optional(eq_false_intro(*fails)) : std::nullopt;
  }
  const Rewritten normal = normalize(subject);
  return normal && datatype_of_value(theory, rhs(*normal)) != nullptr ? normal : std::nullopt;
}

void Knowledge::add_lasting(const Thm& theorem, Role role) {
  if (theorem.conclusion() == false_term()) absurdity_ = theorem;
  const auto is_same = [&](const Known& fact) { return fact.theorem.conclusion() == theorem.conclusion(); };
  if (std::ranges::any_of(lasting_, is_same)) return;
  lasting_.push_back({theorem, role});
  context_ = nullptr;
}

void Knowledge::recast(Role from, Role to) {
  for (Known& fact : facts_) {
    if (fact.role == from) fact.role = to;
  }
}

void Knowledge::add_rewritings(const std::vector<Thm>& equations) {
  if (equations.empty()) return;
  rewrites_ = std::make_shared<const Rewrites>(*library_, rewrites_, equations);
  context_ = nullptr;
}

void Knowledge::change_all(const std::function<Thm(const Thm&)>& change) {
  for (Known& fact : facts_) fact.theorem = change(fact.theorem);
  for (Known& fact : lasting_) fact.theorem = change(fact.theorem);
  if (absurdity_) absurdity_ = change(*absurdity_);
  context_ = nullptr;
}

void Knowledge::take_branch(const Term& condition) {
  const Thm assumed = Thm::assume(condition);
  const bool selects = condition.is_equation() && datatype_of_value(library_->theory, condition.right()) != nullptr;
  const Term opposite = is_not(condition) ? condition.argument() : make_not(condition);
  if (const std::optional<Thm> against = path_.prove(opposite))
    absurdity_ = is_not(condition) ? not_elim(assumed, *against) : not_elim(*against, assumed);
  const Thm* earlier = selects ? known_value(condition.left()) : nullptr;
  const std::optional<Thm> relation =
      earlier != nullptr ? std::optional(Thm::trans(Thm::sym(*earlier), assumed)) : std::nullopt;
  path_.assume({&condition, 1});
  conditions_ = conditions_.prepend(assumed);
  if (selects) subjects_.set(condition.left(), assumed);
  context_ = nullptr;
  if (relation) equate(*relation);
  settle_guards();
  if (!absurdity_ && !lasting_.empty() && !context().empty() && context().back().conclusion() == false_term())
    absurdity_ = context().back();
}

void Knowledge::add_guard(const Term& guard) {
  if (std::ranges::count(guards_, guard) == 0) guards_.push_back(guard);
  add_lasting(Thm::assume(guard), Role::Background);
}

void Knowledge::prove_guard(const Thm& holds) {
  change_all([&](const Thm& theorem) { return Thm::cut(holds, theorem); });
  std::erase(guards_, holds.conclusion());
}

// The guard `v = C xs` is settled by the branch `v = C ys` with ys for xs, and refuted by the branch `v = D ys`.
void Knowledge::settle_guards() {
  for (std::size_t i = 0; i < guards_.size() && !absurdity_;) {
    Knowledge path_alone = *this;
    path_alone.lasting_.clear();
    path_alone.facts_.clear();
    path_alone.context_ = nullptr;
    const Thm* selected = guards_[i].is_equation() ? subjects_.find(guards_[i].left()) : nullptr;
    if (const auto values = selected != nullptr ? fit(guards_[i], selected->conclusion(), variables_) : std::nullopt) {
      const Substitution substitution{{}, *values};
      change_all([&](const Thm& theorem) { return instantiate(substitution, theorem); });
      for (Term& guard : guards_) guard = beta_normal(substitute(substitution, guard));
      for (const auto& [variable, value] : *values) {
        values_.set(variable, value);
        std::erase(variables_, variable);
      }
    }
    if (const std::optional<Thm> holds = path_alone.prove(guards_[i])) {
      prove_guard(*holds);
      continue;
    }
    if (const std::optional<Thm> fails = path_alone.refute(guards_[i]))
      absurdity_ = not_elim(*fails, Thm::assume(guards_[i]));
    ++i;
  }
}

void Knowledge::equate_constructed(const Thm& equation, const Datatype& datatype) {
  for (const Thm& distinct :
       head_of(lhs(equation)) != head_of(rhs(equation)) ? datatype.distinct : std::vector<Thm>()) {
    if (const std::optional<Bindings> bindings = match(distinct.conclusion().argument(), equation.conclusion()))
      return add_lasting(not_elim((*bindings)(distinct), equation), Role::Background);
  }
  for (const Thm& injective : datatype.inject) {
    const Rewritten parts = rewrite_with(injective, equation.conclusion());
    if (!parts) continue;
    for (const Thm& part : conj_parts(Thm::eq_mp(*parts, equation), argument_count(lhs(equation)))) equate(part);
    return;
  }
}

/// A proof that does without tuple patterns says `fst p` and `snd p` for their variables.
void Knowledge::name_components(const Thm& equation) {
  const Thm& rule = library_->lemma("pair_components");
  if (!match(rule.conclusion().left(), equation.conclusion())) return;
  const Thm both = match_mp(rule, {equation});
  for (const Thm& part : {conj_left(both), conj_right(both)}) equate(Thm::sym(part));
}

void Knowledge::equate(const Thm& given) {
  checkpoint();
  Thm equation = rewrite_by(given, resolve_witnesses(given.conclusion()));
  if (lhs(equation) == rhs(equation)) return;
  const Theory& theory = library_->theory;
  if (is_witness(rhs(equation)) || (!lhs(equation).is_variable() && rhs(equation).is_variable()))
    equation = Thm::sym(equation);
  const Term left = lhs(equation);
  if (is_witness(left) && !rhs(equation).mentions(left)) {
    change_all([&](const Thm& theorem) { return replaced(theorem, equation); });
    aliases_ = aliases_.prepend(equation);
    return values_.set(left, rhs(equation));
  }
  const Datatype* datatype = datatype_of_value(theory, rhs(equation));
  if (datatype != nullptr && datatype_of_value(theory, left) != nullptr) return equate_constructed(equation, *datatype);
  add_lasting(equation, left.is_variable() ? Role::Name : Role::Background);
  if (datatype != nullptr) name_components(equation);
}

void Knowledge::move_to(const Term& state) {
  state_ = state;
  facts_.clear();
}

void Knowledge::move_along(const Thm& equation) {
  for (Known& fact : facts_) fact.theorem = replaced(fact.theorem, equation);
  state_ = rhs(equation);
}

Term Knowledge::closed(const Term& formula) const {
  Term guarded = formula;
  for (auto guard = guards_.rbegin(); guard != guards_.rend(); ++guard) guarded = make_imp(*guard, guarded);
  return make_all(variables_, guarded);
}

Thm Knowledge::reopen(const Thm& closed) const { return undischarge(specialize(closed, variables_), guards_.size()); }

std::vector<Thm> Knowledge::assume_facts() {
  std::vector<Thm> assumed;
  for (Known& fact : facts_) {
    const Case needed = without_idle_guards(as_case(fact.theorem));
    assumed.push_back(closed_over(needed));
    fact.theorem =
        undischarge(specialize(Thm::assume(assumed.back().conclusion()), needed.variables), needed.guards.size());
  }
  return assumed;
}

}  // namespace scholium::collection
