#include "tactics/unify/match.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"

namespace scholium {
namespace {

/// Only the target's binders are opened: the pattern's have types that are not yet known, so its loose indices are
/// read through the stack of locals that opened the target's.
class Matcher {
 public:
  explicit Matcher(Bindings& bindings) : bindings_(bindings) {}

  bool match(const Term& pattern, const Term& target) {
    if (!has_schematics(pattern) && pattern.loose_range() == 0) return convertible(pattern, target);
    if (pattern.is_abstraction()) return match_abstraction(pattern, target);
    if (is_schematic(head_of(pattern))) return match_flexible(pattern, target);
    if (!target.is_abstraction()) return match_rigid(pattern, target);
    const Term contracted = eta_contract(target);
    return !contracted.is_abstraction() && match_rigid(pattern, contracted);
  }

  /// Matches what was put off, now that more is known.
  bool finish() {
    for (std::size_t i = 0; i < postponed_.size(); ++i) {
      const Postponed next = postponed_[i];
      locals_ = next.locals;
      if (!match_beyond_patterns(next.pattern, next.target)) return false;
    }
    return true;
  }

 private:
  struct Postponed {
    Term pattern;
    Term target;
    std::vector<Term> locals;
  };

  const Term& local_for(const Term& bound) const { return locals_[locals_.size() - 1 - bound.index()]; }

  bool match_rigid(const Term& pattern, const Term& target) {
    if (pattern.is_application()) {
      checkpoint();
      return target.is_application() && match_rigid(pattern.function(), target.function()) &&
             match(pattern.argument(), target.argument());
    }
    if (pattern.is_bound()) return local_for(pattern) == target;
    const bool same_symbol = pattern.is_constant()
                                 ? target.is(pattern.constant())
                                 : pattern.is_variable() && target.is_variable() && pattern.name() == target.name() &&
                                       pattern.serial() == target.serial();
    return same_symbol && bindings_.bind_type(pattern.type(), target.type());
  }

  bool match_abstraction(const Term& pattern, const Term& target) {
    if (!target.type().is_function() || !bindings_.bind_type(pattern.type(), target.type())) return false;
    const Term& body = pattern.body();
    if (body.is_application() && is_schematic(body.function()) && body.argument().is_bound() &&
        body.argument().index() == 0) {
      return bind(body.function(), target);
    }
    const auto [variable, opened] = open_fresh(target, pattern.name());
    locals_.push_back(variable);
    const bool matched = match(body, opened);
    locals_.pop_back();
    return matched;
  }

  bool match_flexible(const Term& pattern, const Term& target) {
    Term value = target;
    std::uint64_t seen = 0;
    for (const Term* rest = &pattern; rest->is_application(); rest = &rest->function()) {
      const Term& argument = rest->argument();
      const std::uint64_t bit = argument.is_bound() && argument.index() < 64 ? std::uint64_t{1} << argument.index() : 0;
      if (bit == 0 || (seen & bit) != 0) {
        postponed_.push_back({pattern, target, locals_});
        return bindings_.bind_type(pattern.type(), target.type());
      }
      seen |= bit;
      value = Term::lambda(local_for(argument), value);
    }
    return bind(head_of(pattern), value);
  }

  bool bind(const Term& variable, const Term& value) {
    return std::ranges::none_of(locals_, [&](const Term& local) { return value.mentions(local); }) &&
           bindings_.bind(variable, value);
  }

  bool match_beyond_patterns(const Term& pattern, const Term& target) {
    const Term* head = bindings_.find(head_of(pattern));
    if (head != nullptr && head->is_abstraction()) {
      // Close the pattern over the locals, reduce it, and start again on that.
      const bool is_complete =
          std::ranges::all_of(schematics_in(pattern), [&](const Term& v) { return bindings_.find(v) != nullptr; });
      const Term reduced = beta_normal(closed(pattern));
      return is_complete ? convertible(reduced, target) : match(reduced, target);
    }
    const Term contracted = eta_contract(target);
    return contracted.is_application() && match(pattern.argument(), contracted.argument()) &&
           match(pattern.function(), contracted.function());
  }

  /// The present instance of a part of the pattern, with locals for its loose indices.
  Term closed(const Term& part) {
    if (part.loose_range() == 0) return substitute(bindings_.substitution(), part);
    if (part.is_bound()) return local_for(part);
    if (part.is_application()) return closed(part.function())(closed(part.argument()));
    locals_.push_back(fresh_local(part.name(), substitute(bindings_.types, part.type().domain())));
    const Term body = closed(part.body());
    const Term variable = locals_.back();
    locals_.pop_back();
    return Term::lambda(variable, body);
  }

  Bindings& bindings_;
  std::vector<Term> locals_;
  std::vector<Postponed> postponed_;
};

Thm apply_rule(const Thm& rule, const Term* conclusion, std::span<const Thm> premises) {
  Bindings bindings;
  Matcher matcher(bindings);
  std::vector<const Term*> patterns;
  const Term* rest = &rule.conclusion();
  for (; patterns.size() < premises.size() && (is_rule_imp(*rest) || is_imp(*rest)); rest = &rest->right()) {
    patterns.push_back(&rest->left());
  }
  bool fits = patterns.size() == premises.size() && (conclusion == nullptr || matcher.match(*rest, *conclusion));
  for (std::size_t i = 0; fits && i < premises.size(); ++i)
    fits = matcher.match(*patterns[i], premises[i].conclusion());
  if (!fits || !matcher.finish()) {
    Message message("the rule ", rule, " does not fit");
    for (const Thm& premise : premises) message.append("\n  the premise ", premise);
    if (conclusion != nullptr) message.append("\n  the conclusion ", *conclusion);
    throw ProofError(message);
  }
  const Thm result = modus_ponens(substitute(bindings.substitution(), rule), premises);
  return conclusion != nullptr ? coerce(result, *conclusion) : beta_normal(result);
}

void bind_or_refuse(Bindings& bindings, const Term& variable, const Term& value, const Thm& rule) {
  if (!bindings.bind(variable, value)) throw ProofError("cannot put ", value, " for ", variable, " in ", rule);
}

}  // namespace

// A rule's schematic variables have distinct names, so the name alone finds one at whatever type it now has.
const Term* Bindings::find(const Term& variable) const {
  for (const auto& [known, value] : terms) {
    if (known.name() == variable.name()) return &value;
  }
  return nullptr;
}

bool Bindings::bind(const Term& variable, const Term& value) {
  if (const Term* known = find(variable)) return convertible(*known, value);
  if (!bind_type(variable.type(), value.type())) return false;
  if (terms.empty()) terms.reserve(4);
  terms.emplace_back(variable, value);
  return true;
}

bool Bindings::bind_type(Type pattern, Type target) {
  if ((pattern.summary() & kSchematicTypeBit) == 0) return pattern == target;
  if (pattern.is_variable()) {
    for (const auto& [known, value] : types) {
      if (known == pattern) return value == target;
    }
    if (!has_sort(target, Sort::of(pattern))) return false;
    if (types.empty()) types.reserve(4);
    types.emplace_back(pattern, target);
    return true;
  }
  return target.is(pattern.op()) &&
         std::ranges::equal(pattern.arguments(), target.arguments(), [&](Type a, Type b) { return bind_type(a, b); });
}

Substitution Bindings::substitution() const {
  Substitution made{types, {}};
  made.terms.reserve(terms.size());
  for (const auto& [variable, value] : terms) {
    made.terms.emplace_back(variable.type() == value.type() ? variable : schematic(variable.name(), value.type()),
                            value);
  }
  return made;
}

Term Bindings::operator()(const Term& pattern) const {
  if (!has_schematics(pattern)) return pattern;
  if (const Term* value = is_schematic(pattern) ? find(pattern) : nullptr) return *value;
  return beta_normal(substitute(substitution(), pattern));
}

Thm Bindings::operator()(const Thm& rule) const {
  return terms.empty() && types.empty() ? rule : instantiate(substitution(), rule);
}

bool match(const Term& pattern, const Term& target, Bindings& bindings) {
  Matcher matcher(bindings);
  return matcher.match(pattern, target) && matcher.finish();
}

std::optional<Bindings> match(const Term& pattern, const Term& target) {
  Bindings bindings;
  return match(pattern, target, bindings) ? std::optional(std::move(bindings)) : std::nullopt;
}

Thm instance_of(const Thm& rule, std::span<const Term> values) {
  const std::vector<Term> variables = schematics_in(rule.conclusion());
  if (values.size() > variables.size()) throw ProofError("more values than variables for ", rule);
  Bindings bindings;
  for (std::size_t i = 0; i < values.size(); ++i) bind_or_refuse(bindings, variables[i], values[i], rule);
  return bindings(rule);
}

Thm instance_of(const Thm& rule, std::initializer_list<Term> values) { return instance_of(rule, std::span(values)); }

Thm instance_where(const Thm& rule, std::initializer_list<std::pair<Name, Term>> values) {
  const std::vector<Term> variables = schematics_in(rule.conclusion());
  Bindings bindings;
  for (const auto& [name, value] : values) {
    const auto variable = std::ranges::find(variables, name, &Term::name);
    if (variable == variables.end()) throw ProofError("there is no variable ?", name, " in ", rule);
    bind_or_refuse(bindings, *variable, value, rule);
  }
  return bindings(rule);
}

std::optional<Thm> rewrite_with(const Thm& equation, const Term& term) {
  Bindings bindings;
  if (!match(lhs(equation), term, bindings)) return std::nullopt;
  const Thm instance = substitute(bindings.substitution(), equation);
  return chain(prove_convertible(term, lhs(instance)), rewrite_rhs(instance, beta_conv(rhs(instance))));
}

Thm match_mp(const Thm& rule, std::span<const Thm> premises) { return apply_rule(rule, nullptr, premises); }
Thm match_mp(const Thm& rule, std::initializer_list<Thm> premises) { return apply_rule(rule, nullptr, premises); }

Thm conclude(const Thm& rule, const Term& conclusion, std::initializer_list<Thm> premises) {
  return apply_rule(rule, &conclusion, premises);
}

}  // namespace scholium
