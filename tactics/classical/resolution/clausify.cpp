#include "tactics/classical/resolution/clausify.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::resolution {
namespace {

constexpr std::size_t kMaxClauses = 10'000;

/// A clause in the making: its theorem also assumes the formulas that are `pending`.
struct Draft {
  Thm theorem;
  std::vector<Term> pending;
  std::vector<Literal> literals = {};
  std::vector<Tree> variables = {};
};

class Clausifier {
 public:
  Clausifier(std::span<const Thm> rules, Bank& bank) : rules_(rules), bank_(bank) {}

  std::vector<Clause> run(std::span<const Thm> facts) {
    for (const Thm& fact : facts) note_arities(fact.conclusion());
    for (const Thm& fact : facts) add_fact(fact);
    // Where a variable stands for a function, a Skolem function may be the one that is wanted.
    for (const Term& function : std::exchange(skolem_functions_, {})) {
      if (applied_types_.contains(function.type())) translate(function, {});
    }
    return std::move(clauses_);
  }

 private:
  /// A head becomes a symbol with as many arguments as it always has. Any more are applied explicitly.
  void note_arities(const Term& term) {
    checkpoint();
    const Spine spine = spine_of(term);
    if (spine.head.is_abstraction()) {
      note_arities(spine.head.body());
    } else {
      std::size_t& arity = arities_.try_emplace(spine.head, spine.arguments.size()).first->second;
      arity = std::min(arity, spine.arguments.size());
    }
    for (const Term& argument : spine.arguments) note_arities(argument);
  }

  Term add_variable(std::vector<Tree>& variables, Type type) {
    return bank_.read(variables.emplace_back(bank_.variable(static_cast<std::uint32_t>(variables.size()), type)));
  }

  void add_fact(const Thm& fact) {
    std::vector<Tree> variables;
    Substitution substitution;
    for (const Term& variable : schematics_in(fact.conclusion())) {
      substitution.terms.emplace_back(variable, add_variable(variables, variable.type()));
    }
    const Thm instance = substitute(substitution, fact);
    const Term negation = make_not(instance.conclusion());
    complete({not_elim(Thm::assume(negation), instance), {negation}, {}, std::move(variables)});
  }

  void complete(Draft draft) {
    while (!draft.pending.empty()) {
      checkpoint();
      const Term formula = std::move(draft.pending.back());
      draft.pending.pop_back();
      if (formula == false_term() || formula == make_not(true_term()) || take_apart(formula, draft)) return;
      add_literal(formula, draft);
    }
    if (clauses_.size() == kMaxClauses) throw ProofError("the goal and the facts make too many clauses");
    clauses_.push_back(
        {.literals = std::move(draft.literals), .variables = std::move(draft.variables), .theorem = draft.theorem});
  }

  bool take_apart(const Term& formula, const Draft& draft) {
    bool any = false;
    for (const Thm& rule : rules_) {
      std::optional<Bindings> bindings = scholium::match(conclusion_of(rule.conclusion()), formula);
      if (!bindings) continue;
      any = true;
      Draft next = draft;
      for (const Term& variable : schematics_in(rule.conclusion())) {
        if (bindings->find(variable) != nullptr) continue;
        bindings->bind(variable, add_variable(next.variables, substitute(bindings->types, variable.type())));
      }
      Thm reason = (*bindings)(rule);
      for (const Term& premise : premises_of(reason.conclusion())) {
        reason = undischarge(reason);
        next.pending.push_back(premise);
      }
      next.theorem = Thm::cut(coerce(reason, formula), next.theorem);
      complete(std::move(next));
    }
    return any;
  }

  /// Adds the literal whose opposite is `formula`.
  void add_literal(const Term& formula, Draft& draft) {
    const bool is_positive = is_not(formula);
    const Term& atom = is_positive ? formula.argument() : formula;
    if (atom.is_equation()) {
      const Tree left = translate(atom.left(), draft.variables);
      draft.literals.push_back({left, translate(atom.right(), draft.variables), is_positive});
    } else {
      add_predicate(translate(atom, draft.variables), is_positive, draft);
    }
  }

  void add_predicate(Tree predicate, bool is_positive, Draft& draft) {
    const Literal& literal = draft.literals.emplace_back(Literal{predicate, bank_.truth(), is_positive});
    const Thm assumed = Thm::assume(opposite(literal, bank_));
    const Term& atom = bank_.read(predicate);
    draft.theorem = Thm::cut(
        is_positive ? not_intro(atom, not_elim(assumed, eq_true_intro(Thm::assume(atom)))) : eq_true_elim(assumed),
        draft.theorem);
  }

  bool is_compound(const Term& term) const {
    return term.type() == Type::boolean() && term != true_term() &&
           (term == false_term() || is_not(term) || term.is_equation() ||
            std::ranges::any_of(rules_, [&](const Thm& rule) {
              return scholium::match(conclusion_of(rule.conclusion()), term).has_value();
            }));
  }

  Tree translate(const Term& term, const std::vector<Tree>& variables) {
    checkpoint();
    if (term == true_term()) return bank_.truth();
    const bool is_choice = is_call(term, Constant::choice(), 1);
    if (is_choice || term.is_abstraction() || is_compound(term)) return lift(term, variables, !is_choice);
    const Term& head = head_of(term);
    const auto variable = std::ranges::find_if(variables, [&](Tree known) { return bank_.read(known) == head; });
    if (variable != variables.end() && !term.is_application()) return *variable;

    const auto known = arities_.find(head);
    const std::size_t arity = variable != variables.end() || known == arities_.end() ? 0 : known->second;
    if (argument_count(term) > arity) {
      const Tree function = translate(term.function(), variables);
      return apply(function, translate(term.argument(), variables));
    }
    std::vector<Tree> arguments;
    for (const Term& argument : spine_of(term).arguments) arguments.push_back(translate(argument, variables));
    const Symbol its_symbol = symbol(head, arguments.size()).first;
    return bank_.apply(its_symbol, std::move(arguments));
  }

  Tree apply(Tree function, Tree argument) {
    if (function->is_variable) applied_types_.insert(function->sort);
    const Term f = fresh_local("f", function->sort);
    return bank_.apply(symbol(Term::lambda(f, f), 2).first, {function, argument});
  }

  /// The symbol, and whether it is new.
  std::pair<Symbol, bool> symbol(const Term& meaning, std::size_t arity) {
    symbols_.resize(std::max(symbols_.size(), arity + 1));
    const auto [at, is_new] = symbols_[arity].try_emplace(meaning);
    if (is_new) at->second = bank_.add_symbol(meaning);
    return {at->second, is_new};
  }

  Tree lift(const Term& term, const std::vector<Tree>& variables, bool needs_definition) {
    std::vector<Term> parameters;
    std::vector<Tree> arguments;
    for (const Tree variable : variables) {
      if (!term.mentions(bank_.read(variable))) continue;
      parameters.push_back(bank_.read(variable));
      arguments.push_back(variable);
    }
    const Term meaning = lambda_all(parameters, term);
    const auto [name, is_new] = symbol(meaning, arguments.size());
    if (is_new && !needs_definition && !arguments.empty()) skolem_functions_.push_back(meaning);
    const Tree lifted = bank_.apply(name, std::move(arguments));
    if (is_new && needs_definition) define(lifted, variables);
    return lifted;
  }

  void define(Tree lifted, std::vector<Tree> variables) {
    const Term term = bank_.read(lifted);
    if (term.is_abstraction()) {
      const Term body = term.open(add_variable(variables, term.type().domain()));
      const Literal literal{apply(lifted, variables.back()), translate(body, variables), true};
      return complete({not_elim(Thm::assume(opposite(literal, bank_)), Thm::refl(body)), {}, {literal}, variables});
    }
    for (const bool is_positive : {false, true}) {
      Draft draft{not_elim(Thm::assume(make_not(term)), Thm::assume(term)),
                  {is_positive ? term : make_not(term)},
                  {},
                  variables};
      add_predicate(lifted, is_positive, draft);
      complete(std::move(draft));
    }
  }

  std::span<const Thm> rules_;
  Bank& bank_;
  std::unordered_map<Term, std::size_t> arities_;
  std::vector<std::unordered_map<Term, Symbol>> symbols_;  ///< By arity.
  std::vector<Term> skolem_functions_;
  std::unordered_set<Type> applied_types_;  ///< Of the variables that are applied.
  std::vector<Clause> clauses_;
};

}  // namespace

std::vector<Clause> clausify(std::span<const Thm> facts, std::span<const Thm> rules, Bank& bank) {
  return Clausifier(rules, bank).run(facts);
}

}  // namespace scholium::resolution
