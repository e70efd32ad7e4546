#include "repl/syntax/inference/term_builder.hpp"

#include <algorithm>
#include <charconv>
#include <stdexcept>
#include <utility>

#include "tactics/arith/numeral.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/case_patterns.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

constexpr unsigned kLargestNumeralInPattern = 100;

/// Runs `work`, and gives any error that has no place the place `span`.
template <class Work>
auto at_place(Span span, const Work& work) {
  try {
    return work();
  } catch (const ProofError& error) {
    throw SourceError(span, error.message());
  }
}

}  // namespace

TermBuilder::TermBuilder(const Theory& theory, TypeInference& inference, bool keep_overloading)
    : theory_(theory),
      abbreviations_(theory.get<Abbreviations>()),
      overloading_(theory.get<Overloading>()),
      inference_(inference),
      keep_overloading_(keep_overloading) {}

Term TermBuilder::build(const Draft& draft) {
  checkpoint();
  switch (draft.kind) {
    case Draft::Kind::Given:
      if ((draft.term->summary() & kUnknownTypeBit) == 0) return *draft.term;
      return substitute({.types = inference_.instantiated_types()}, *draft.term);
    case Draft::Kind::Constant: return constant(draft);
    case Draft::Kind::Local: return local(draft);
    case Draft::Kind::Variable: return variable(*draft.variable);
    case Draft::Kind::Numeral: return numeral(draft);
    case Draft::Kind::Apply: return application(draft);
    case Draft::Kind::Coerced: return coerced(draft);
    case Draft::Kind::Case: return case_expression(draft);
    case Draft::Kind::Open: throw std::logic_error("a choice of notation was left open");
    case Draft::Kind::Lambda: break;
  }
  // The variable is made before those of the body, so that closing the binder visits only its occurrences.
  draft.variable->term.reset();
  const Term bound = variable(*draft.variable);
  return Term::lambda(bound, build(*draft.parts.front()));
}

Term TermBuilder::constant(const Draft& draft) {
  const Type type = inference_.finish(draft.type);
  const Abbreviation* abbreviation = abbreviations_.find(*draft.constant);
  if (abbreviation == nullptr) return resolved(Term::constant(*draft.constant, type), draft.tree->span);
  Substitution instance;
  match_type(draft.constant->type(), type, instance.types);
  const Term value = substitute(instance, abbreviation->value);
  const auto is_overloaded = [&](const Term& part) {
    return part.type().summary() != 0 && !overloading_.instances(part.constant()).empty();
  };
  if (std::ranges::none_of(abbreviation->constants, is_overloaded)) return value;
  return beta_normal(replace(value, [&](const Term& part) -> std::optional<Term> {
    if (!part.is_constant()) return std::nullopt;
    return resolved(part, draft.tree->span);
  }));
}

Term TermBuilder::local(const Draft& draft) {
  Substitution instance;
  match_type(head_of(*draft.term).type(), inference_.finish(draft.parts.front()->type), instance.types);
  return beta_apply(constant(*draft.parts.front()), spine_of(substitute(instance, *draft.term)).arguments);
}

Term TermBuilder::coerced(const Draft& draft) {
  const Term term = build(*draft.parts.front());
  const Type wanted = inference_.finish(draft.type);
  if (const std::optional<Term> result = theory_.get<Coercions>().coerce(term, wanted)) return *result;
  throw SourceError(draft.tree->span, "type error: no coercion leads from ", term.type(), " to ", wanted);
}

Term TermBuilder::resolved(const Term& constant, Span span) const {
  if (overloading_.instances(constant.constant()).empty()) return constant;
  const std::vector<Term> meanings = overloading_.instances_for(constant);
  if (TypeSubstitution types; meanings.size() == 1 && has_class(constant.constant()) &&
                              match_type(constant.constant().type(), constant.type(), types) && respects_sorts(types)) {
    const std::string name = base_name(constant.name()).str();
    // Elsewhere a theory may have given its meaning before the library had the instance.
    if (std::ranges::any_of(types, [&](const auto& binding) { return is_number_type(theory_, binding.second); })) {
      throw SourceError(span, name, " is ambiguous at type ", constant.type(), ": it could be ", meanings.front(),
                        " or the operation of its class");
    }
    inference_.warn(span, name + " is read as adhoc_overloading says, and not as its class does");
  }
  if (meanings.size() == 1) return meanings.front();
  if (meanings.size() > 1) {
    throw SourceError(span, base_name(constant.name()), " is ambiguous at type ", constant.type(), ": it could be ",
                      meanings[1], " or ", meanings[0]);
  }
  if (keep_overloading_ || has_class(constant.constant())) return constant;
  throw SourceError(span, base_name(constant.name()), " has no instance of type ", constant.type());
}

Term TermBuilder::variable(DraftVariable& variable) {
  if (variable.term) return *variable.term;
  const Type type = inference_.finish(variable.type);
  switch (variable.role) {
    case DraftVariable::Role::Numbered: variable.term = Term::variable(variable.name, type, variable.serial); break;
    case DraftVariable::Role::Bound: variable.term = fresh_local(variable.name, type); break;
    case DraftVariable::Role::Unknown: variable.term = fresh_unknown(variable.name, type); break;
    case DraftVariable::Role::Wildcard: variable.term = Term::variable(inference_.unused_name(), type); break;
  }
  return *variable.term;
}

Term TermBuilder::numeral(const Draft& draft) {
  const Type type = inference_.finish(draft.type);
  const std::string_view digits = draft.tree->text;
  return at_place(draft.tree->span, [&] {
    unsigned value = 0;
    const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    const bool is_small =
        fault == std::errc{} && end == digits.data() + digits.size() && value <= kLargestNumeralInPattern;
    if (!in_pattern_ || !is_small || !type.is(library_type(theory_, "nat"))) return make_numeral(theory_, type, digits);
    Term number = make_numeral(theory_, type, "0");
    while (value-- > 0) number = call(library_constant(theory_, "Suc"), {number});
    return number;
  });
}

Term TermBuilder::application(const Draft& draft) {
  const Term function = build(*draft.parts.front());
  std::vector<Term> arguments;
  for (std::size_t i = 1; i < draft.parts.size(); ++i) arguments.push_back(build(*draft.parts[i]));
  return function.is_abstraction() ? beta_apply(function, arguments) : apply_all(function, arguments);
}

Term TermBuilder::case_expression(const Draft& draft) {
  const Term scrutinee = build(*draft.parts.front());
  const bool ends_outer_case = draft.tree->span.end == case_end_;
  const std::size_t outer_end = std::exchange(case_end_, draft.tree->span.end);
  std::vector<CaseClause> clauses;
  for (std::size_t i = 1; i < draft.parts.size(); i += 2) {
    in_pattern_ = true;
    const Term pattern = build(*draft.parts[i]);
    in_pattern_ = false;
    clauses.push_back({pattern, build(*draft.parts[i + 1])});
  }
  case_end_ = outer_end;
  const CompiledCase compiled = at_place(draft.tree->span, [&] { return compile_case(theory_, scrutinee, clauses); });
  for (const std::size_t clause : compiled.redundant) {
    const Tree& pattern = *draft.tree->parts[1 + 2 * clause];
    if (pattern.is_generated) continue;
    const std::string fault = "this clause is redundant: the earlier ones cover it";
    if (ends_outer_case) {
      throw SourceError(pattern.span, fault,
                        "\nhint: if it belongs to the outer case, put the inner one in parentheses");
    }
    if (pattern.kind != Tree::Kind::Hole) throw SourceError(pattern.span, fault);
    inference_.warn(pattern.span, "this clause can never match: the earlier ones cover it");
  }
  return beta_normal(compiled.term);
}

}  // namespace scholium::syntax
