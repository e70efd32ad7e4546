#include "repl/syntax/read.hpp"

#include <algorithm>

#include "repl/source/suggestions.hpp"
#include "repl/source/symbols.hpp"
#include "repl/syntax/inference/term_builder.hpp"
#include "repl/syntax/parsing/parse.hpp"
#include "repl/syntax/record_defaults.hpp"
#include "repl/syntax/yielding_names.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/options.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using namespace syntax;

/// `error`, with a hint if one of `tight_calls` may be its cause.
SourceError with_call_hint(const SourceError& error, const std::vector<Span>& tight_calls, const Snippet& text) {
  if (tight_calls.empty()) return error;
  const auto overlapping = std::ranges::find_if(
      tight_calls, [&](Span call) { return call.begin < error.span().end && error.span().begin < call.end; });
  const Span call = overlapping != tight_calls.end() ? *overlapping : tight_calls.front();
  const std::string written = text.text.substr(call.begin - text.offset, call.end - call.begin);
  return SourceError(error.span(), error.message(), "\nhint: ", written, " gives ",
                     written.substr(0, written.find('(')),
                     " one argument; several are written side by side, as in f x y");
}

/// Nothing if it has had to correct `groupings`.
std::optional<ReadTerms> read_grouped(const Scope& scope, std::span<const TermText> texts, const ReadOptions& options,
                                      Groupings& groupings, bool coerces) {
  Forest forest;
  TypeInference inference(scope, options, texts);
  if (coerces) inference.allow_coercions();
  std::vector<Parsed> parsed;
  for (const TermText& text : texts)
    parsed.push_back(parse(scope.theory, Category::Term, text.text, forest, groupings));
  inference.learn_sorts(forest);
  std::vector<const Draft*> drafts;
  Trees trees;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    try {
      drafts.push_back(inference.add_term(*parsed[i].tree, texts[i]));
    } catch (const SourceError& error) {
      throw with_call_hint(error, parsed[i].tight_calls, texts[i].text);
    }
    trees.push_back(parsed[i].tree);
  }
  try {
    inference.resolve_overloading();
  } catch (const SourceError& error) {
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const Span span = texts[i].text.span();
      if (span.begin <= error.span().begin && error.span().end <= span.end) {
        throw with_call_hint(error, parsed[i].tight_calls, texts[i].text);
      }
    }
    throw;
  }
  if (inference.correct(groupings)) return std::nullopt;
  inference.check_patterns();

  ReadTerms result;
  TermBuilder builder(scope.theory, inference, options.keep_overloading);
  for (const Draft* draft : drafts) result.terms.push_back(builder.build(*draft));
  result.types = inference.instantiated_types();
  if (const std::optional<Scope> wider = with_more_selector(scope, result.terms))
    return read_terms(*wider, texts, options);
  close_extensions(scope, texts, trees, result);
  inference.check_choices();
  inference.report_uses();
  return result;
}

ReadTerms read_regrouping(const Scope& scope, std::span<const TermText> texts, const ReadOptions& options,
                          bool coerces) {
  for (Groupings groupings;;) {
    if (std::optional<ReadTerms> read = read_grouped(scope, texts, options, groupings, coerces))
      return *std::move(read);
  }
}

/// A term that needs no coercion gets none.
ReadTerms read_as_written(const Scope& scope, std::span<const TermText> texts, const ReadOptions& options) {
  if (option(scope.theory, kCoercionsEnabled) == 0) return read_regrouping(scope, texts, options, false);
  try {
    return read_regrouping(scope, texts, options, false);
  } catch (const SourceError&) {
    return read_regrouping(scope, texts, options, true);
  }
}

/// Nothing is reported unless it succeeds.
std::optional<ReadTerms> read_yielding(const Scope& scope, std::span<const TermText> texts, const ReadOptions& options,
                                       std::span<const YieldingUse> uses) {
  const std::size_t caveats = scope.caveats != nullptr ? scope.caveats->size() : 0;
  try {
    return read_as_written(yielded(scope, uses), texts, options);
  } catch (const SourceError&) {
    if (scope.caveats != nullptr) scope.caveats->resize(caveats);
    return std::nullopt;
  }
}

bool has_part(const ReadTerms& read, const std::function<bool(const Term&)>& test) {
  return std::ranges::any_of(read.terms, [&](const Term& term) { return any_subterm(term, test); });
}

/// In `top < n`, the constant leaves the type open, where a variable would be a number. Such names yield too.
std::vector<YieldingUse> uses_as_numbers(const Scope& scope, std::span<const TermText> texts,
                                         const ReadOptions& options, const ReadTerms& as_written) {
  const auto is_open_constant = [&](const Term& part) {
    return part.is_constant() && part.type().is_variable() && is_yielding_name(scope.theory, base_name(part.name()));
  };
  if (!has_part(as_written, is_open_constant)) return {};
  Scope silent = scope;
  silent.uses = nullptr;
  silent.caveats = nullptr;
  std::vector<YieldingUse> uses = yielding_uses(scope, texts, options);
  std::erase_if(uses, [&](const YieldingUse& use) {
    return !has_part(as_written,
                     [&](const Term& part) { return is_open_constant(part) && base_name(part.name()) == use.name; });
  });
  const auto is_number = [&](const Term& part) {
    return part.is_variable() && !part.type().is_variable() &&
           std::ranges::count(uses, part.name(), &YieldingUse::name);
  };
  const std::optional<ReadTerms> other = uses.empty() ? std::nullopt : read_yielding(silent, texts, options, uses);
  if (!other || !has_part(*other, is_number)) uses.clear();
  return uses;
}

}  // namespace

ReadTerms read_terms(const Scope& scope, std::span<const TermText> texts, const ReadOptions& options) {
  if (!may_yield(scope.theory, texts)) return read_as_written(scope, texts, options);
  std::vector<YieldingUse> bound =
      options.holes == Holes::Wildcards ? yielding_uses(scope, texts, options) : std::vector<YieldingUse>();
  std::erase_if(bound, std::not_fn(&YieldingUse::is_bound_by_equation));
  if (!bound.empty()) return read_terms(yielded(scope, bound), texts, options);
  try {
    const std::size_t noted = scope.uses != nullptr ? scope.uses->size() : 0;
    const std::size_t caveats = scope.caveats != nullptr ? scope.caveats->size() : 0;
    ReadTerms read = read_as_written(scope, texts, options);
    const std::vector<YieldingUse> numbers = uses_as_numbers(scope, texts, options, read);
    if (numbers.empty()) return read;
    if (scope.uses != nullptr) scope.uses->erase(scope.uses->begin() + std::ptrdiff_t(noted), scope.uses->end());
    if (scope.caveats != nullptr) scope.caveats->resize(caveats);
    return read_as_written(yielded(scope, numbers), texts, options);
  } catch (const SourceError&) {
    const std::vector<YieldingUse> uses = yielding_uses(scope, texts, options);
    for (const YieldingUse& use : uses) {
      if (std::optional<ReadTerms> read = read_yielding(scope, texts, options, {&use, 1})) return *std::move(read);
    }
    if (std::optional<ReadTerms> read = uses.size() > 1 ? read_yielding(scope, texts, options, uses) : std::nullopt)
      return *std::move(read);
    throw;
  }
}

Term read_term(const Scope& scope, const Snippet& text, std::optional<Type> type, const ReadOptions& options) {
  const TermText request{text, type};
  return read_terms(scope, {&request, 1}, options).terms.front();
}

Term read_proposition(const Scope& scope, const Snippet& text, const ReadOptions& options) {
  return read_term(scope, text, Type::boolean(), options);
}

std::vector<Term> read_propositions(const Scope& scope, std::span<const Snippet> texts, const ReadOptions& options) {
  std::vector<TermText> requests;
  for (const Snippet& text : texts) requests.push_back({text, Type::boolean()});
  return read_terms(scope, requests, options).terms;
}

Type read_type(const Scope& scope, const Snippet& text, TypeHoles holes) {
  Forest forest;
  TypeInference inference(scope, {}, {});
  const Tree& tree = *parse(scope.theory, Category::Type, text, forest).tree;
  inference.learn_sorts(forest);
  const Type type = inference.finish_partly(inference.add_type(tree, holes == TypeHoles::LeftOpen), text.span());
  inference.report_uses();
  return type;
}

Sort read_sort(const Scope& scope, const Snippet& text) {
  const std::string hole = "_::";
  return Sort::of(read_type(scope, {hole + text.text, text.offset - hole.size()}, TypeHoles::LeftOpen));
}

Constant read_constant(const Scope& scope, const Snippet& text) {
  const auto found = [&](Constant constant) {
    if (scope.uses != nullptr)
      scope.uses->push_back({text.span(), NameUse::Kind::Constant, constant.name(), constant.type()});
    return constant;
  };
  // The name comes first, since it may be a reserved word.
  const std::string name = canonical_spelling(text.text);
  if (const std::optional<Constant> constant = resolve_constant(scope.theory, name)) return found(*constant);
  if (const Denotation* local = find_denotation(scope.theory, name); local && head_of(local->term).is_constant())
    return found(head_of(local->term).constant());
  Forest forest;
  const Tree* tree = parse(scope.theory, Category::Term, text, forest).tree;
  if (tree->constant) return found(*tree->constant);
  if (tree->kind == Tree::Kind::Library) return found(library_constant(scope.theory, tree->text));
  std::vector<std::string> known;
  scope.theory.get<ConstantTable>().names.for_each([&](Name other, const auto&) { known.push_back(other.str()); });
  throw SourceError(text.span(), "unknown constant ", name, did_you_mean(name, known));
}

}  // namespace scholium
