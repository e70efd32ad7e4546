#include "repl/methods/match_clauses.hpp"

#include <algorithm>
#include <string>

#include "repl/proof/method_frame.hpp"
#include "repl/proof/pattern.hpp"
#include "repl/source/symbols.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

void read_match_options(Args options, MatchPattern& pattern) {
  do {
    if (options.accept("multi")) {
      pattern.is_multi = true;
    } else if (options.accept("cut")) {
      pattern.cut = options.at_number() ? options.number() : 1;
    } else {
      options.expected("multi or cut");
    }
  } while (options.accept(","));
  options.expect_end();
}

MatchPattern read_match_pattern(Args& args, MatchSubject subject) {
  MatchPattern pattern{args.label()};
  if (!pattern.label.empty() && subject != MatchSubject::Facts)
    throw SourceError(pattern.label.span, "only a match of premises or facts can be named");
  pattern.thins = std::erase_if(pattern.label.attributes, [](const Args& attribute) {
                    return attribute.at("thin") && attribute.peek(1).kind == Token::Kind::End;
                  }) != 0;
  pattern.text = args.term("a pattern").content;
  if (args.at("(")) read_match_options(args.bracketed(), pattern);
  return pattern;
}

/// The 'a that are written in `text`.
void gather_type_names(std::string_view text, std::vector<Name>& names) {
  for (std::size_t at = 0; at < text.size();) {
    const bool is_quoted = text[at] == '\'';
    const std::size_t length = identifier_length(text.substr(at + (is_quoted ? 1 : 0)));
    if (is_quoted && length != 0) names.emplace_back(canonical_spelling(text.substr(at, length + 1)));
    at += std::max<std::size_t>(1, length + (is_quoted ? 1 : 0));
  }
}

MatchPattern::Reading as_reading(const Term& pattern, MatchSubject subject) {
  MatchPattern::Reading reading{{}, pattern};
  while (subject == MatchSubject::Facts && is_rule_all(reading.body)) {
    const Opened opened = open_fresh(reading.body.argument());
    reading.parameters.push_back(opened.variable);
    reading.body = opened.body;
  }
  return reading;
}

/// Makes schematic what the arguments of a method have left open: the unknowns among `holes`, and unknown types.
Term with_holes_open(const Term& pattern, std::span<const Serial> holes) {
  Substitution types, terms;
  for (const Type type : type_variables(pattern, kUnknownTypeBit))
    types.types.emplace_back(type, schematic_type("'open " + std::to_string(type.serial())));
  const Term typed = substitute(types, pattern);
  for (const Term& unknown : unknowns_in(typed)) {
    if (std::ranges::count(holes, unknown.serial()) != 0)
      terms.terms.emplace_back(unknown, schematic("open " + std::to_string(unknown.serial()), unknown.type()));
  }
  return substitute(terms, typed);
}

/// Reads the patterns together, with the variables fixed, and then makes those schematic. So it does with the type
/// variables that the scope does not fix; they are read under other names, since the goal may have an 'a of its own.
void elaborate_patterns(const Context& context, MatchClause& clause, Args variables, MatchSubject subject) {
  Scope scope = context.scope;
  std::vector<Name> written;
  for (const MatchPattern& pattern : clause.patterns) gather_type_names(pattern.text.text, written);
  for (Args rest = variables; !rest.at_end();) gather_type_names(rest.next().content.text, written);
  Substitution to_schematic_types;
  for (const Name name : written) {
    if (scope.type_variables.contains(name)) continue;
    const Type stand_in = Type::variable(name.str() + "′");
    scope.type_variables.set(name, stand_in);
    clause.types.emplace_back(name, schematic_type(stand_in.name()));
    to_schematic_types.types.emplace_back(stand_in, clause.types.back().second);
  }
  clause.variables = read_for_variables(scope, variables);
  variables.expect_end();
  const std::vector<Serial> serials = fix_locals(scope, clause.variables);

  std::vector<TermText> texts;
  for (const MatchPattern& pattern : clause.patterns)
    texts.push_back({pattern.text, subject == MatchSubject::Term ? std::nullopt : std::optional(Type::boolean())});
  const ReadOptions options{
      .holes = Holes::Schematic, .schematic_types = true, .new_variables = false, .keep_overloading = true};
  const std::vector<Term> terms = read_terms(scope, texts, options).terms;

  std::vector<bool> occurs(serials.size());
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const Term general = with_holes_open(substitute(to_schematic_types, terms[i]), frame_of(context).holes);
    Substitution to_schematic;
    for (const Term& variable : free_variables(general)) {
      const auto serial = std::ranges::find(serials, variable.serial());
      if (serial == serials.end()) continue;
      occurs[static_cast<std::size_t>(serial - serials.begin())] = true;
      to_schematic.terms.emplace_back(variable, schematic(schematic_name_for(variable.name()), variable.type()));
    }
    for (const Type type : type_variables(general, kSchematicTypeBit)) {
      if (std::ranges::count(clause.types, type, &std::pair<Name, Type>::second) == 0)
        clause.types.emplace_back(Name(), type);
    }
    for (const Term& reading : readings_of(scope.theory, substitute(to_schematic, general)))
      clause.patterns[i].readings.push_back(as_reading(reading, subject));
  }
  for (std::size_t i = 0; i < occurs.size(); ++i) {
    if (!occurs[i]) throw SourceError(clause.variables[i].span, clause.variables[i].name, " occurs in no pattern");
  }
}

}  // namespace

MatchClause read_match_clause(const Context& context, Args& args, MatchSubject subject) {
  std::vector<MatchPattern> patterns = args.separated("and", [&] { return read_match_pattern(args, subject); });
  if (!args.at("for") && !args.at("⇒") && !args.at("=>")) args.expected("\"⇒\"");
  const Args variables = args.until({"⇒", "=>"});
  if (!args.accept("=>")) args.expect("⇒");
  if (!args.at_text() && !args.at_name() && !args.at("-")) args.expected("a method, as a name or in ‹…›");
  Token body = args.next();
  if (body.kind == Token::Kind::String) body.kind = Token::Kind::Cartouche;
  const Token end{Token::Kind::End, "", {body.span.end, body.span.end}, {}};
  MatchClause clause{std::move(patterns), {}, {}, Args({body, end})};
  elaborate_patterns(context, clause, variables, subject);
  return clause;
}

Name schematic_name_for(Name variable) { return "for " + variable.str(); }

}  // namespace scholium
