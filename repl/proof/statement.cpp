#include "repl/proof/statement.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "repl/proof/pattern.hpp"
#include "repl/proof/proof.hpp"
#include "tactics/classical/claset.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

void fix_variable(Scope& scope, const Variable& variable, Serial serial) {
  if (variable.mixfix) scope.theory = add_variable_notation(scope.theory, variable.name, *variable.mixfix);
  if (variable.type && !has_part_left_open(*variable.type))
    return scope.fix(Term::variable(variable.name, *variable.type, serial));
  scope.partial_types.erase(variable.name);
  if (variable.type) {
    scope.fix_types_in(*variable.type);
    scope.partial_types.set(variable.name, *variable.type);
  }
  scope.variables.erase(variable.name);
  scope.untyped_variables.set(variable.name, serial);
}

Clause::Text read_text(Args& args) {
  Clause::Text text{args.term("a proposition").content, {}};
  if (args.at({"(", "is"})) {
    Args inside = args.bracketed();
    while (inside.accept("is")) text.patterns.push_back(inside.term("a pattern").content);
    inside.expect_end();
  }
  return text;
}

/// An unquoted word that starts a line is more likely a misspelt command than one more proposition.
bool at_further_proposition(const Args& args) {
  return args.at_text() || args.peek().kind == Token::Kind::Unknown || args.at("True") || args.at("False") ||
         (args.at_term() && args.peek().text.size() == 1);
}

/// `term` as a function of those of `parameters` that it mentions.
Term closed_over(std::vector<Term> parameters, const Term& term) {
  std::erase_if(parameters, [&](const Term& parameter) { return !term.mentions(parameter); });
  return lambda_all(parameters, term);
}

/// Propositions that are read in one go, so that each variable has one type in all of them.
class Batch {
 public:
  Batch(Scope& scope, Holes holes) : scope_(scope), holes_(holes) {}

  void add(Clause& clause, const Clause::Text& text) {
    // An abbreviation must be bound before it is read.
    if (has_patterns_ && text.proposition.text.find('?') != std::string::npos) read();
    members_.emplace_back(&clause, &text);
    has_patterns_ = has_patterns_ || !text.patterns.empty();
  }

  void read() {
    std::vector<Snippet> texts;
    for (const auto& [clause, text] : members_) texts.push_back(text->proposition);
    const std::vector<Term> propositions = read_propositions(scope_, texts, {.holes = holes_});
    for (const Term& proposition : propositions) scope_.fix_all_in(proposition);
    for (std::size_t i = 0; i < members_.size(); ++i) {
      members_[i].first->propositions.push_back(propositions[i]);
      for (const Snippet& pattern : members_[i].second->patterns) bind(pattern, propositions[i]);
    }
    members_.clear();
    has_patterns_ = false;
  }

  std::vector<std::pair<Name, Term>> abbreviations;

 private:
  void bind(const Snippet& pattern, const Term& proposition) {
    for (const auto& [name, value] : match_pattern(scope_, pattern, proposition)) {
      scope_.abbreviations.set(name, value);
      abbreviations.emplace_back(name, value);
    }
  }

  Scope& scope_;
  Holes holes_;
  std::vector<std::pair<Clause*, const Clause::Text*>> members_;
  bool has_patterns_ = false;
};

}  // namespace

std::vector<Variable> read_variables(Scope scope, Args& args) {
  std::vector<Variable> variables;
  do {
    const std::size_t first = variables.size();
    do {
      const Token& name = args.name("a variable");
      if (std::ranges::count(variables, Name(name.text), &Variable::name) != 0) {
        throw SourceError(name.span, "the variable ", name.text, " is declared twice");
      }
      variables.push_back({name.text, name.span, std::nullopt});
    } while (args.at_name() && !args.at("notes") && !args.at("includes"));
    if (args.accept("::")) {
      const Type type = read_type(scope, args.term("a type").content, TypeHoles::LeftOpen);
      scope.fix_types_in(type);
      for (std::size_t i = first; i < variables.size(); ++i) variables[i].type = type;
    }
    variables.back().mixfix = read_mixfix(args);
  } while (args.accept("and"));
  return variables;
}

std::vector<Variable> read_for_variables(const Scope& scope, Args& args) {
  return args.accept("for") ? read_variables(scope, args) : std::vector<Variable>();
}

std::vector<Serial> fix_locals(Scope& scope, std::span<const Variable> variables) {
  std::vector<Serial> serials;
  for (const Variable& variable : variables) {
    serials.push_back(fresh_local(variable.name, Type::boolean()).serial());
    fix_variable(scope, variable, serials.back());
  }
  return serials;
}

void fix_plain(Scope& scope, std::span<const Variable> variables) {
  for (const Variable& variable : variables) fix_variable(scope, variable, 0);
}

std::vector<Term> typed_variables(const Scope& scope, std::span<const Variable> variables) {
  std::vector<Term> typed;
  for (const Variable& variable : variables) {
    if (const Term* term = scope.variables.find(variable.name)) typed.push_back(*term);
  }
  return typed;
}

Clauses read_clauses(Args& args) {
  return args.separated("and", [&] {
    Clause clause{read_label(args), {}};
    do clause.texts.push_back(read_text(args));
    while (at_further_proposition(args));
    return clause;
  });
}

std::vector<Term> propositions_of(const Clauses& clauses) {
  std::vector<Term> all;
  for (const Clause& clause : clauses) all.insert(all.end(), clause.propositions.begin(), clause.propositions.end());
  return all;
}

std::vector<std::pair<Name, Term>> elaborate(Scope& scope, std::span<Clauses* const> parts, Holes holes) {
  Batch batch(scope, holes);
  for (Clauses* clauses : parts) {
    for (Clause& clause : *clauses) {
      for (const Clause::Text& text : clause.texts) batch.add(clause, text);
    }
  }
  batch.read();
  return std::move(batch.abbreviations);
}

void adopt_variables(Scope& scope, const Term& term) {
  for (const Term& variable : free_variables(term)) scope.fix_all_in(variable);
}

void bind_thesis(Scope& scope, const Term& statement) {
  const OpenRule opened = open_rule(statement);
  scope.abbreviations.set("thesis", closed_over(opened.parameters, opened.conclusion));
}

void bind_dots(Scope& scope, const Facts& facts) {
  if (facts.empty()) return;
  const Term& conclusion = conclusion_of(facts.back().statement());
  if (conclusion.is_application())
    scope.abbreviations.set("…", closed_over(schematics_in(conclusion), conclusion.argument()));
}

Facts read_notes(Context& context, Args& args) {
  Facts all;
  do {
    const Binding binding = read_label(args, "=");
    std::ranges::move(note_facts(context, binding, read_declared_facts(context, args)), std::back_inserter(all));
  } while (args.accept("and"));
  return all;
}

void store_notes(Context& context, Args& args) {
  do {
    const Binding binding = read_label(args, "=");
    Facts facts = read_declared_facts(context, args);
    for (Fact& fact : facts) fact.thm = export_rule(fact.thm);
    store_facts_in(context, binding, std::move(facts));
  } while (args.accept("and"));
}

Facts note_clauses(Context& context, const Clauses& clauses, std::span<const Thm> theorems) {
  Facts all;
  for (const Clause& clause : clauses) {
    const std::span<const Thm> own = theorems.first(clause.texts.size());
    theorems = theorems.subspan(own.size());
    std::ranges::move(note_facts(context, clause.binding, {own.begin(), own.end()}), std::back_inserter(all));
  }
  return all;
}

Facts assume_clauses(Context& context, Block& block, const Clauses& clauses, Thm (Block::*suppose)(const Term&)) {
  std::vector<Thm> theorems;
  for (const Term& proposition : propositions_of(clauses)) theorems.push_back(as_rule((block.*suppose)(proposition)));
  return note_clauses(context, clauses, theorems);
}

Term Alternative::leading_to(const Term& thesis) const {
  return make_rule(witnesses, propositions_of(clauses), thesis);
}

Alternative read_alternative(const Scope& scope, Args& args) {
  Alternative alternative;
  if (args.at("(")) {
    Args inside = args.bracketed();
    alternative.name = inside.at_number() ? inside.next().text : inside.name("the name of a case").text;
    inside.expect_end();
  }
  Args ahead = args;
  ahead.until({"where", "|"});
  if (ahead.at("where")) {
    if (!args.at("where")) alternative.variables = read_variables(scope, args);
    args.expect("where");
  }
  alternative.clauses = read_clauses(args);
  return alternative;
}

Scope elaborate(Scope& scope, Alternative& alternative) {
  Scope inner = scope;
  fix_locals(inner, alternative.variables);
  elaborate(inner, std::array{&alternative.clauses});
  alternative.witnesses = typed_variables(inner, alternative.variables);
  scope.fix_all_in(alternative.leading_to(true_term()));
  return inner;
}

std::vector<Name> case_names_of(std::span<const Alternative> alternatives) {
  std::vector<Name> names;
  for (const Alternative& alternative : alternatives) {
    names.push_back(alternative.name.str().empty() ? Name(std::to_string(names.size() + 1)) : alternative.name);
  }
  return names;
}

State begin_elimination(Context& context, Block& block, std::span<const Alternative> alternatives, const Term& thesis) {
  context.scope.fix(thesis);
  bind_thesis(context.scope, thesis);
  std::vector<Thm> assumed;
  Facts that;
  for (const Alternative& alternative : alternatives) {
    assumed.push_back(block.assume(alternative.leading_to(thesis)));
    that.emplace_back(as_rule(assumed.back()), "that");
    if (!alternative.name.str().empty()) context.facts.set(alternative.name, {that.back()});
    context.scope.theory = declare_classical_rule(context.theory(), that.back().thm, RuleKind::Intro, Safety::Manual);
  }
  context.note("that", that);
  return insert_facts(start_state(context, {&thesis, 1}), assumed);
}

Thm suppose_definition(Block& block, const Term& equation, Span span) {
  const Term body = open_rule(equation).conclusion;
  const Spine defined = spine_of(body.is_equation() ? body.left() : body);
  const auto is_argument = [&](const Term& part) {
    return part.is_variable() && std::ranges::count(defined.arguments, part) == 1;
  };
  if (!body.is_equation() || !defined.head.is_variable() || !std::ranges::all_of(defined.arguments, is_argument)) {
    throw SourceError(span, "a definition has the form f x y = t, with distinct variables on the left");
  }
  if (body.right().mentions(defined.head)) throw SourceError(span, defined.head, " occurs in its own definition");
  const Thm definition = block.define(Term::equation(defined.head, lambda_all(defined.arguments, body.right())));
  return as_rule(generalize(defined.arguments, apply_definition(definition, defined.arguments)));
}

}  // namespace scholium
