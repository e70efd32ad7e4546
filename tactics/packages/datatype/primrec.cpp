#include "tactics/packages/datatype/primrec.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/family.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

// `f xs v` is defined as `rec handlers v xs`: the recursor's result is a function of the other arguments, so
// those may change from call to call.

namespace scholium {
namespace {

/// function before (constructor fields) after = right
struct Clause {
  std::size_t index;
  Term equation;
  std::size_t function;
  std::vector<Term> before;
  Term pattern;
  std::vector<Term> fields, after;
  Thm expansion;  ///< ⊢ right = the same with `λx. f (g x)` for each `f ∘ g` that hides a call.
};

void check_variables(const Clause& clause, std::span<const Term> functions) {
  const std::vector<Term> bound = joined(joined(clause.before, clause.fields), clause.after);
  for (auto variable = bound.begin(); variable != bound.end(); ++variable) {
    if (!variable->is_variable()) {
      throw PrimrecError(clause.index, "primrec allows one constructor on the left, applied to variables, but ",
                         *variable, " is a further pattern; `fun` allows that");
    }
    if (is_fixed(*variable))
      throw PrimrecError(clause.index, "the parameter ", *variable, " is fixed, and cannot be a pattern");
    if (std::find(bound.begin(), variable, *variable) != variable || std::ranges::count(functions, *variable) != 0) {
      throw PrimrecError(clause.index, "the variable ", *variable, " occurs twice on the left");
    }
  }
  for (const Term& variable : unfixed_variables(clause.equation.right())) {
    if (std::ranges::count(bound, variable) + std::ranges::count(functions, variable) != 0) continue;
    throw PrimrecError(clause.index, "the variable ", variable, " occurs on the right but not on the left");
  }
  const std::vector<Type> visible = type_variables(clause.equation.left());
  for (const Type variable : type_variables(clause.equation.right())) {
    if (is_fixed(variable) || std::ranges::count(visible, variable) != 0) continue;
    throw PrimrecError(clause.index, "the type variable ", variable,
                       " occurs on the right but not in the function's type");
  }
}

Thm expand_compositions(const Theory& theory, std::span<const Term> functions, const Term& term) {
  const Constant composition = library_constant(theory, "comp");
  return or_refl(term, bottom_up(term, [&](const Term& part) -> Rewritten {
                   if (!is_call(part, composition, 2) || std::ranges::count(functions, head_of(part.left())) == 0)
                     return std::nullopt;
                   return rewrite_with(library_theorem(theory, "comp_def"), part);
                 }));
}

Clause read_clause(const Theory& theory, std::span<const Term> functions, const Term& proposition, std::size_t index) {
  const OpenRule rule = open_rule(proposition);
  if (!rule.premises.empty() || !rule.conclusion.is_equation()) {
    throw PrimrecError(index, "expected an equation without premises, but found ", proposition);
  }
  const Spine left = spine_of(rule.conclusion.left());
  const auto function = std::ranges::find(functions, left.head);
  if (function == functions.end()) {
    throw PrimrecError(index, "the left side must start with the function being defined, not with ", left.head);
  }
  const auto pattern = std::ranges::find_if_not(left.arguments, &Term::is_variable);
  if (pattern == left.arguments.end()) {
    throw PrimrecError(index, "primrec needs a constructor among the arguments of ", rule.conclusion.left(),
                       "; `fun` and `definition` do not");
  }
  const Term& head = head_of(*pattern);
  if (datatype_of_constructor(theory, head) == nullptr || pattern->type().is_function()) {
    throw PrimrecError(index, "the argument ", *pattern, " is not a constructor applied to variables");
  }
  Clause clause{index,
                rule.conclusion,
                static_cast<std::size_t>(function - functions.begin()),
                {left.arguments.begin(), pattern},
                *pattern,
                spine_of(*pattern).arguments,
                {pattern + 1, left.arguments.end()},
                expand_compositions(theory, functions, rule.conclusion.right())};
  check_variables(clause, functions);
  return clause;
}

class PrimrecDefinition {
 public:
  PrimrecDefinition(const Theory& theory, std::span<const PrimrecFunction> functions, std::span<const Term> equations)
      : theory_(theory), functions_(functions), variables_(mapped(functions, &PrimrecFunction::variable)) {
    for (const Term& equation : equations)
      clauses_.push_back(read_clause(theory, variables_, equation, clauses_.size()));
    for (std::size_t i = 0; i < functions.size(); ++i) leaders_.push_back(&leading_clause(i));
    if (std::ranges::none_of(leaders_, [&](const Clause* leader) { return adopt_recursion(leader->pattern.type()); })) {
      throw IndirectRecursion(0, "the functions do not recurse on different types of one datatype definition");
    }
  }

  Primrec run() {
    Primrec result{theory_};
    const std::vector<Term> recursors = apply_recursors(result.uncovered);
    std::vector<Thm> definitions;
    for (std::size_t i = 0; i < functions_.size(); ++i) {
      const Term value = fresh_local("x", leaders_[i]->pattern.type());
      const std::vector<Term>& before = leaders_[i]->before;
      const Term body = lambda_all(joined(before, {value}), apply_all(recursors[members_[i]](value), before));
      Defined defined = define_constant(result.theory, functions_[i].name, body, functions_[i].concealed);
      result.theory = std::move(defined.theory);
      result.constants.push_back(std::move(defined.constant));
      definitions.push_back(std::move(defined.definition));
    }
    for (const Clause& clause : clauses_) result.equations.push_back(prove(clause, recursors, definitions));
    return result;
  }

 private:
  /// The function's first clause, with which the others must agree.
  const Clause& leading_clause(std::size_t function) const {
    const auto first = std::ranges::find(clauses_, function, &Clause::function);
    if (first == clauses_.end()) throw ProofError("there is no equation for ", variables_[function]);
    for (const Clause& clause : clauses_) {
      if (clause.function != function) continue;
      if (clause.before.size() != first->before.size()) {
        throw PrimrecError(clause.index, "primrec needs the constructor at the same argument in every equation; ",
                           "`fun` does not");
      }
      if (clause_for(function, head_of(clause.pattern).constant()) != &clause) {
        throw PrimrecError(clause.index, "there is already an equation for ", head_of(clause.pattern));
      }
    }
    return *first;
  }

  const Clause* clause_for(std::size_t function, Constant constructor) const {
    const auto found = std::ranges::find_if(clauses_, [&](const Clause& clause) {
      return clause.function == function && head_of(clause.pattern).is(constructor);
    });
    return found != clauses_.end() ? &*found : nullptr;
  }

  /// Whether the family of `type` has a member for each function to recurse on.
  bool adopt_recursion(Type type) {
    recursion_ = find_recursion(theory_, type.op());
    if (recursion_ == nullptr) return false;
    const auto own =
        std::ranges::find_if(recursion_->members, [&](const auto& member) { return member.type.is(type.op()); });
    instance_.clear();
    match_type(own->type, type, instance_);
    const std::vector<Type> types =
        mapped(recursion_->members, [&](const auto& member) { return substitute(instance_, member.type); });
    members_.clear();
    for (const Clause* leader : leaders_) {
      const auto member = static_cast<std::size_t>(std::ranges::find(types, leader->pattern.type()) - types.begin());
      if (member == types.size() || function_on(member) != members_.size()) return false;
      members_.push_back(member);
    }
    return true;
  }

  /// One past the last function if there is none.
  std::size_t function_on(std::size_t member) const {
    return static_cast<std::size_t>(std::ranges::find(members_, member) - members_.begin());
  }

  Type result_for(std::size_t member) const {
    if (function_on(member) == members_.size()) return Type::boolean();
    const Clause& leader = *leaders_[function_on(member)];
    return function_type(types_of(leader.before), function_type(types_of(leader.after), leader.equation.left().type()));
  }

  /// Each member's recursor with the handlers that the clauses give.
  std::vector<Term> apply_recursors(std::vector<Constant>& uncovered) {
    const std::vector<Type> types = mapped(recursion_->members, &Recursion::Member::type);
    for (std::size_t i = 0; i < types.size(); ++i) {
      instance_.emplace_back(result_type(recursion_->members[i].recursor.type()), result_for(i));
    }
    const auto recursor_of = [&](const Recursion::Member& member) {
      return Term::constant(member.recursor, substitute(instance_, member.recursor.type()));
    };
    std::vector<Term> handlers;
    Type remaining = recursor_of(recursion_->members.front()).type();
    for (std::size_t i = 0; i < types.size(); ++i) {
      const MemberOutline outline =
          outline_of(types[i], constructors_at(*find_datatype(theory_, types[i]), types[i]), types);
      for (std::size_t k = 0; k < outline.constructors.size(); ++k, remaining = remaining.range()) {
        const Constant constructor = outline.constructors[k].constant();
        const Clause* clause = clause_for(function_on(i), constructor);
        if (clause == nullptr && function_on(i) != members_.size()) uncovered.push_back(constructor);
        handlers.push_back(clause != nullptr
                               ? handler(*clause, outline.recurrences[k])
                               : Term::constant(library_constant(theory_, "undefined"), remaining.domain()));
      }
    }
    return mapped(recursion_->members, [&](const auto& member) { return apply_all(recursor_of(member), handlers); });
  }

  /// A field on which the recursor has a result.
  struct Recursive {
    Term field;
    Recurrence recurrence;
    Term result;
  };

  Term handler(const Clause& clause, const Recurrences& recurrences) const {
    std::vector<Recursive> recursive;
    for (std::size_t i = 0; i < recurrences.size(); ++i) {
      if (!recurrences[i]) continue;
      const Element element(clause.fields[i], *recurrences[i]);
      const Type type = function_type(types_of(element.indices), result_for(recurrences[i]->member));
      recursive.push_back({clause.fields[i], *recurrences[i], fresh_local("r", type)});
    }
    const Term body = without_calls(rhs(clause.expansion), clause, recursive);
    return lambda_all(joined(clause.fields, mapped(recursive, &Recursive::result)),
                      lambda_all(joined(clause.before, clause.after), body));
  }

  /// `term` with the recursor's results for the recursive calls.
  Term without_calls(const Term& term, const Clause& clause, std::span<const Recursive> recursive) const {
    checkpoint();
    return replace(term, [&](const Term& part) -> std::optional<Term> {
      const auto called = std::ranges::find(variables_, head_of(part));
      if (called == variables_.end()) return std::nullopt;
      const auto function = static_cast<std::size_t>(called - variables_.begin());
      const std::size_t position = leaders_[function]->before.size();
      if (argument_count(part) > position + 1) return std::nullopt;
      if (argument_count(part) == position + 1) {
        const Spine argument = spine_of(part.argument());
        const auto field = std::ranges::find(recursive, argument.head, &Recursive::field);
        if (field != recursive.end() && field->recurrence.member == members_[function]) {
          const std::vector<Term> others = joined(argument.arguments, spine_of(part.function()).arguments);
          return apply_all(field->result,
                           mapped(others, [&](const Term& other) { return without_calls(other, clause, recursive); }));
        }
      }
      const Message reason("the call ", part, " is not primitive recursive: it must be on an argument of ",
                           clause.pattern);
      const auto is_container = [&](const Recursive& field) {
        return function_on(field.recurrence.member) == members_.size();
      };
      if (std::ranges::any_of(recursive, is_container)) throw IndirectRecursion(clause.index, reason);
      throw PrimrecError(clause.index, reason, "; `fun` allows more");
    });
  }

  Thm prove(const Clause& clause, std::span<const Term> recursors, std::span<const Thm> definitions) const {
    checkpoint();
    const auto unfolded = [&](const Term& side) {
      return beta_normal(congruent(lambda_all(variables_, side), definitions));
    };
    const std::size_t member = members_[clause.function];
    const std::size_t position =
        find_datatype(theory_, clause.pattern.type())->position(head_of(clause.pattern).constant());
    Thm step = rewrite_with(recursion_->members[member].equations[position], recursors[member](clause.pattern)).value();
    for (const Term& other : joined(clause.before, clause.after)) step = cong_function(step, other);
    const Thm left = unfolded(clause.equation.left());
    const std::vector<Term> constants = mapped(definitions, lhs);
    const Thm expansion = instantiate(variables_, constants, clause.expansion);
    return restate(calculate({left, step, Thm::sym(unfolded(rhs(clause.expansion))), Thm::sym(expansion)}),
                   Term::equation(lhs(left), lhs(expansion)));
  }

  const Theory& theory_;
  const std::span<const PrimrecFunction> functions_;
  const std::vector<Term> variables_;
  std::vector<Clause> clauses_;
  std::vector<const Clause*> leaders_;  ///< For each function.
  std::vector<std::size_t> members_;    ///< For each function, the member of `recursion_` that it recurses on.
  const Recursion* recursion_ = nullptr;
  TypeSubstitution instance_;
};

}  // namespace

Primrec define_primrec(const Theory& theory, std::span<const PrimrecFunction> functions,
                       std::span<const Term> equations) {
  return PrimrecDefinition(theory, functions, equations).run();
}

}  // namespace scholium
