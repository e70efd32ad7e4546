#include "tactics/logic/terms.hpp"

#include <algorithm>
#include <unordered_set>

#include "tactics/logic/term_memo.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"

namespace scholium {
namespace {

/// `term` with `change` applied to its immediate subterms; the same node if they stay.
template <class Change>
Term map_subterms(const Term& term, Change& change) {
  checkpoint();
  if (term.is_abstraction()) {
    const auto [variable, body] = open_fresh(term);
    const Term changed = change(body);
    return changed.is_same(body) ? term : Term::lambda(variable, changed);
  }
  if (!term.is_application()) return term;
  Term function = change(term.function());
  Term argument = change(term.argument());
  if (function.is_same(term.function()) && argument.is_same(term.argument())) return term;
  return Term::apply(std::move(function), std::move(argument));
}

struct BetaNormalizer {
  Term operator()(const Term& term) {
    if (!term.has_redex()) return term;
    return memo(term, [&] {
      if (term.is_abstraction()) return map_subterms(term, *this);
      checkpoint();
      const Term function = (*this)(term.function());
      const Term argument = (*this)(term.argument());
      return function.is_abstraction() ? (*this)(function.open(argument)) : function(argument);
    });
  }
  TermMemo<Term> memo;
};

bool mentions_index(const Term& term, std::uint32_t index, Memo<bool>& seen) {
  if (term.loose_range() <= index) return false;
  if (term.loose_range() == index + 1) return true;
  if (term.is_bound()) return false;
  if (term.size() > 24 && term.is_shared()) {
    if (seen.find(term.identity(), index) != nullptr) return false;
    seen.remember(term.identity(), index, true);
  }
  checkpoint();
  if (term.is_abstraction()) return mentions_index(term.body(), index + 1, seen);
  return mentions_index(term.function(), index, seen) || mentions_index(term.argument(), index, seen);
}

Term head_beta_normal(const Term& term) {
  if (!term.has_redex() || !term.is_application()) return term;
  const Term function = head_beta_normal(term.function());
  if (function.is_abstraction()) return head_beta_normal(function.open(term.argument()));
  return function.is_same(term.function()) ? term : function(term.argument());
}

}  // namespace

Spine spine_of(const Term& term) {
  std::vector<Term> arguments;
  arguments.reserve(argument_count(term));
  const Term* head = &term;
  for (; head->is_application(); head = &head->function()) arguments.push_back(head->argument());
  std::ranges::reverse(arguments);
  return {*head, std::move(arguments)};
}

const Term& head_of(const Term& term) {
  const Term* head = &term;
  while (head->is_application()) head = &head->function();
  return *head;
}

std::size_t argument_count(const Term& term) {
  std::size_t count = 0;
  for (const Term* head = &term; head->is_application(); head = &head->function()) ++count;
  return count;
}

bool is_call(const Term& term, Constant constant, std::size_t count) {
  const Term* head = &term;
  for (; count > 0 && head->is_application(); --count) head = &head->function();
  return count == 0 && head->is(constant);
}

Term apply_all(Term function, std::span<const Term> arguments) {
  for (const Term& argument : arguments) function = Term::apply(std::move(function), argument);
  return function;
}

Term call(Constant constant, std::span<const Term> arguments) {
  TypeSubstitution instance;
  Type type = constant.type();
  for (const Term& argument : arguments) {
    if (type.is_variable()) {  // Its result is itself a function here.
      const Type result = substitute(instance, type);
      if (result.is_function()) break;
    }
    if (!type.is_function() || !match_type(type.domain(), argument.type(), instance)) {
      throw ProofError(constant.name(), " cannot take the argument ", argument, " of type ", argument.type());
    }
    type = type.range();
  }
  return apply_all(Term::constant(constant, substitute(instance, constant.type())), arguments);
}

Term call(Constant constant, std::initializer_list<Term> arguments) { return call(constant, std::span(arguments)); }

Term lambda_all(std::span<const Term> variables, Term body) {
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    body = Term::lambda(*variable, body);
  }
  return body;
}

Type function_type(std::span<const Type> domains, Type range) {
  for (auto domain = domains.rbegin(); domain != domains.rend(); ++domain) range = Type::function(*domain, range);
  return range;
}

std::vector<Type> argument_types(Type type) {
  std::vector<Type> domains;
  for (; type.is_function(); type = type.range()) domains.push_back(type.domain());
  return domains;
}

Type result_type(Type type) {
  while (type.is_function()) type = type.range();
  return type;
}

std::vector<Type> types_of(std::span<const Term> terms) {
  std::vector<Type> types;
  types.reserve(terms.size());
  for (const Term& term : terms) types.push_back(term.type());
  return types;
}

Opened open_fresh(const Term& function, Name fallback_name) {
  const bool is_binder = function.is_abstraction();
  Term variable = fresh_local(is_binder ? function.name() : fallback_name, function.type().domain());
  Term body = is_binder ? function.open(variable) : function(variable);
  return {std::move(variable), std::move(body)};
}

Term beta_normal(const Term& term) { return term.has_redex() ? BetaNormalizer()(term) : term; }

Term beta_apply(const Term& function, const Term& argument) {
  return function.is_abstraction() ? beta_normal(function.open(argument)) : function(argument);
}

Term beta_apply(const Term& function, std::span<const Term> arguments) {
  Term result = function;
  for (const Term& argument : arguments) result = beta_apply(result, argument);
  return result;
}

Term eta_contract(const Term& term) {
  if (!term.is_abstraction() || term.loose_range() != 0) return term;
  const Term& body = term.body();
  if (body.is_application()) {
    if (body.function().loose_range() != 0 || body.argument().loose_range() == 0) return term;
    if (body.argument().is_bound()) return body.function();
    if (!body.argument().is_abstraction()) return term;
    const auto [variable, opened] = open_fresh(term);
    return eta_contract(opened.argument()) == variable ? body.function() : term;
  }
  const Term* innermost = &body;
  while (innermost->is_abstraction()) innermost = &innermost->body();
  if (!innermost->is_application() || innermost->argument().loose_range() == 0) return term;
  const auto [variable, opened] = open_fresh(term);
  const Term contracted = eta_contract(opened);
  return contracted.is_same(opened) ? term : eta_contract(Term::lambda(variable, contracted));
}

Term eta_normal(const Term& term) {
  struct Normalizer {
    Term operator()(const Term& part) {
      return memo(part, [&] { return eta_contract(map_subterms(part, *this)); });
    }
    TermMemo<Term> memo;
  };
  return Normalizer()(beta_normal(term));
}

bool convertible(const Term& a, const Term& b) {
  if (a == b) return true;
  if (a.type() != b.type()) return false;
  checkpoint();
  const Term left = head_beta_normal(a);
  const Term right = head_beta_normal(b);
  if (left.is_abstraction() || right.is_abstraction()) {
    const auto [variable, body] = open_fresh(left);
    return convertible(body, right.is_abstraction() ? right.open(variable) : right(variable));
  }
  if (!left.is_application() || !right.is_application()) return left == right;
  return convertible(left.function(), right.function()) && convertible(left.argument(), right.argument());
}

bool uses_bound_variable(const Term& abstraction) {
  Memo<bool> seen;
  return mentions_index(abstraction.body(), 0, seen);
}

Term replace(const Term& term, const std::function<std::optional<Term>(const Term&)>& change) {
  struct Replacer {
    Term operator()(const Term& part) {
      return memo(part, [&] {
        std::optional<Term> changed = change(part);
        return changed ? std::move(*changed) : map_subterms(part, *this);
      });
    }
    const std::function<std::optional<Term>(const Term&)>& change;
    TermMemo<Term> memo;
  };
  return Replacer{change, {}}(term);
}

Term replace(const Term& term, const Term& old, const Term& replacement) {
  return replace(term, [&](const Term& part) -> std::optional<Term> {
    if (part == old) return replacement;
    if (part.height() <= old.height() || (part.summary() & old.summary()) != old.summary()) return part;
    return std::nullopt;
  });
}

bool any_subterm(const Term& term, const std::function<bool(const Term&)>& test) {
  struct Searcher {
    bool operator()(const Term& part) {
      return memo(part, [&] {
        checkpoint();
        if (test(part)) return true;
        if (part.is_abstraction()) return (*this)(part.body());
        return part.is_application() && ((*this)(part.function()) || (*this)(part.argument()));
      });
    }
    const std::function<bool(const Term&)>& test;
    TermMemo<bool> memo;
  };
  return Searcher{test, {}}(term);
}

bool occurs_in(const Term& part, const Term& whole) {
  if (part.is_variable()) return whole.mentions(part);
  if ((whole.summary() & part.summary()) != part.summary()) return false;
  return any_subterm(whole, [&](const Term& candidate) { return candidate == part; });
}

std::vector<Constant> constants_in(const Term& term) {
  std::vector<Constant> found;
  std::unordered_set<const void*> seen;
  any_subterm(term, [&](const Term& part) {
    if (part.is_constant() && seen.insert(part.constant().identity()).second) found.push_back(part.constant());
    return false;
  });
  return found;
}

Name variant_name(Name name, const std::function<bool(Name)>& is_taken) {
  Name candidate = name;
  for (std::size_t attempt = 1; is_taken(candidate); ++attempt) {
    std::string suffix;
    for (std::size_t rest = attempt; rest > 0; rest = (rest - 1) / 26) {
      suffix.insert(suffix.begin(), static_cast<char>('a' + (rest - 1) % 26));
    }
    candidate = name.str() + suffix;
  }
  return candidate;
}

}  // namespace scholium
