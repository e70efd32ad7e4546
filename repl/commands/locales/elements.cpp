#include "repl/commands/locales/elements.hpp"

#include <algorithm>

#include "repl/proof/assumed_facts.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/fixed.hpp"

namespace scholium {
namespace {

/// `f x y = t` as `f = (λx y. t)`.
Term defining_equation(const Term& proposition, Span span) {
  const Term body = open_rule(proposition).conclusion;
  const Spine left = spine_of(body.is_equation() ? body.left() : body);
  const auto is_argument = [&](const Term& part) {
    return part.is_variable() && !is_fixed(part) && std::ranges::count(left.arguments, part) == 1;
  };
  if (!body.is_equation() || !is_fixed(left.head) || !std::ranges::all_of(left.arguments, is_argument))
    throw SourceError(span, "a definition has the form f x y = t, for a parameter f and distinct variables");
  const Term value = lambda_all(left.arguments, body.right());
  if (value.mentions(left.head)) throw SourceError(span, left.head, " occurs in its own definition");
  for (const Term& stray : unfixed_variables(value)) throw SourceError(span, stray, " is free on the right side only");
  return Term::equation(left.head, value);
}

Fact definition_fact(const Term& proposition) {
  const Term equation = open_rule(proposition).conclusion;
  const std::vector<Term> arguments = spine_of(equation.left()).arguments;
  return export_rule(apply_definition(Thm::assume(defining_equation(proposition, {})), arguments));
}

void require_new_parameter(const Scope& scope, const NameDeclaration& declaration) {
  const List<Term>& parameters = scope.theory.get<Fixed>().parameters;
  if (scope.untyped_variables.contains(declaration.name) ||
      std::ranges::count(parameters, declaration.name, &Term::name) != 0)
    throw SourceError(declaration.span, "there is already a parameter named ", declaration.name);
}

}  // namespace

bool at_element(const Args& args) {
  return args.at("fixes") || args.at("assumes") || args.at("defines") || args.at("notes");
}

Args until_element(Args& args, std::string_view other) {
  return args.until({"fixes", "assumes", "defines", "notes", "begin", other});
}

Elements read_elements(const Scope& given, Args& args, Elements elements) {
  Scope scope = given;
  while (at_element(args)) {
    const std::string word = args.next().text;
    Args element = until_element(args);
    if (word == "notes") {
      elements.notes.push_back(element);
      continue;
    }
    if (word == "fixes") {
      for (const NameDeclaration& earlier : elements.fixes) scope.fix_types_in(earlier.type.value_or(Type::boolean()));
      elements.fixes = joined(std::move(elements.fixes), read_name_declarations(scope, element));
    } else {
      Clauses& clauses = word == "assumes" ? elements.assumptions : elements.definitions;
      clauses = joined(std::move(clauses), read_clauses(element));
    }
    element.expect_end();
  }
  return elements;
}

Suppositions elaborate(const Scope& given, Elements& elements) {
  Scope scope = given;
  scope.theory = with_notation(scope.theory, elements.fixes);
  std::vector<TermText> texts;
  for (const NameDeclaration& parameter : elements.fixes) {
    require_new_parameter(scope, parameter);
    scope.untyped_variables.set(parameter.name, kFixedSerial);
    texts.push_back(parameter.text());
  }
  for (const Clauses* clauses : {&elements.assumptions, &elements.definitions}) {
    for (const Clause& clause : *clauses) {
      for (const Clause::Text& text : clause.texts)
        texts.push_back({text.proposition, Type::boolean(), texts.size() + 1});
    }
  }
  const std::vector<Term> terms = read_terms(scope, texts).terms;

  Suppositions supposed;
  Substitution fixing;
  for (const Term& term : terms) {
    for (const Type variable : type_variables(term)) {
      if (is_fixed(variable) || substitute(fixing.types, variable) != variable) continue;
      supposed.types.push_back(with_serial(variable, kFixedSerial));
      fixing.types.emplace_back(variable, supposed.types.back());
    }
  }
  auto next = terms.begin();
  while (supposed.parameters.size() < elements.fixes.size()) supposed.parameters.push_back(substitute(fixing, *next++));
  for (Clauses* clauses : {&elements.assumptions, &elements.definitions}) {
    for (Clause& clause : *clauses) {
      for (const Clause::Text& text : clause.texts) {
        const Term stated = substitute(fixing, *next++);
        clause.propositions.push_back(make_rule(unfixed_variables(stated), {}, stated));
        if (clauses == &elements.assumptions) supposed.assumptions.push_back(clause.propositions.back());
        if (clauses == &elements.definitions)
          supposed.definitions.push_back(defining_equation(stated, text.proposition.span()));
      }
    }
  }
  return supposed;
}

Theory with_notation(Theory theory, std::span<const NameDeclaration> declarations) {
  for (const NameDeclaration& each : declarations) {
    if (each.mixfix) theory = add_variable_notation(theory, each.name, *each.mixfix);
  }
  return theory;
}

Datum encode_notation(const Theory& theory, const NameDeclaration& declaration) {
  return Datum::list_of(with_notation(theory, {&declaration, 1}).declarations_after(theory.declarations().size()),
                        [](const Theory::Declaration& each) {
                          return Datum::list({each.table, each.datum});
                        });
}

Theory store_elements(Context context, const Elements& elements, std::span<const Thm> assumptions) {
  for (const Thm& assumed : assumptions)
    context.scope.theory = context.theory().declare<AssumedFacts>(as_rule(assumed));
  for (const Clause& clause : elements.assumptions) {
    const std::span<const Thm> own = assumptions.first(clause.texts.size());
    assumptions = assumptions.subspan(own.size());
    store_facts_in(context, clause.binding, mapped(own, [](const Thm& theorem) { return Fact(as_rule(theorem)); }));
  }
  for (Clause clause : elements.definitions) {
    const Facts facts = mapped(clause.propositions, definition_fact);
    if (clause.binding.name.empty())
      clause.binding.name = head_of(facts.front().statement().left()).name().str() + "_def";
    store_facts_in(context, clause.binding, facts);
  }
  for (Args notes : elements.notes) {
    store_notes(context, notes);
    notes.expect_end();
  }
  return context.theory();
}

}  // namespace scholium
