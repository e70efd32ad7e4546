#include "repl/commands/specification.hpp"

#include <iterator>
#include <unordered_set>
#include <utility>

#include "repl/source/symbols.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/fixed.hpp"

namespace scholium {
namespace {

/// Collects the texts of a specification, to read them together.
class SpecificationReader {
 public:
  explicit SpecificationReader(Scope scope) : scope_(std::move(scope)) {}

  /// Each gives one term, before those of the clauses.
  void declare(const NameDeclaration& declaration) {
    if (!declared_.insert(declaration.name).second) {
      throw SourceError(declaration.span, declaration.name, " is declared twice");
    }
    scope_.untyped_variables.set(declaration.name, 0);
    if (declaration.mixfix) scope_.theory = add_variable_notation(scope_.theory, declaration.name, *declaration.mixfix);
    texts_.push_back(declaration.text());
    if (const Operation* operation = scope_.theory.get<Fixed>().awaited(declaration.name)) {
      if (!declaration.type) texts_.back().type = operation->constant.type();
      operations_.push_back(*operation);
    }
  }

  void add_clauses(Args& args) {
    do add_clause(args);
    while (args.accept("|") || args.accept("and"));
  }

  std::vector<Term> read(const ReadOptions& options) const {
    std::vector<Term> terms = read_terms(scope_, texts_, options).terms;
    // The equations of an operation may be written with its notation.
    for (const auto& [name, constant] : operations_) {
      for (Term& term : terms) term = replace(term, constant, Term::variable(name, constant.type()));
    }
    return terms;
  }

  std::vector<SpecifiedClause> clauses(std::span<const Term> terms) const {
    std::vector<SpecifiedClause> clauses;
    for (const Clause& clause : clauses_) {
      const Term rule = make_rule({}, terms.subspan(clause.conclusion + 1, clause.premises), terms[clause.conclusion]);
      clauses.push_back({clause.binding, rule, clause.span});
    }
    return clauses;
  }

 private:
  struct Clause {
    Binding binding;
    Span span;
    std::size_t conclusion;  ///< Its place among the texts; the premises follow.
    std::size_t premises = 0;
  };

  void add_clause(Args& args) {
    const std::size_t group = clauses_.size() + 1;
    const auto add_proposition = [&] {
      texts_.push_back({args.term("a proposition").content, Type::boolean(), group});
    };
    Binding binding = args.label();
    Clause clause{std::move(binding), args.peek().span, texts_.size()};
    add_proposition();
    for (bool more = args.accept("if"); more; more = args.at_text() || args.accept("and")) {
      add_proposition();
      ++clause.premises;
    }
    if (args.accept("for")) {
      std::vector<Name> names;
      for (const NameDeclaration& variable : read_name_declarations(scope_, args)) {
        if (!declared_.contains(variable.name)) names.push_back(variable.name);
        if (variable.type) texts_.push_back({{variable.name.str(), variable.span.begin}, variable.type, group});
      }
      for (TermText& text : std::span(texts_).subspan(clause.conclusion)) text.own_variables = names;
    }
    clauses_.push_back(std::move(clause));
  }

  Scope scope_;
  std::unordered_set<Name> declared_;
  std::vector<TermText> texts_;
  std::vector<Clause> clauses_;
  std::vector<Operation> operations_;
};

}  // namespace

Direction read_direction(Args& args) {
  if (args.accept({"(", "input", ")"}) || args.accept({"(", "ASCII", ")"})) return Direction::Input;
  return args.accept({"(", "output", ")"}) ? Direction::Output : Direction::Both;
}

NameDeclaration read_name_declaration(const Scope& scope, Args& args) {
  const Token name = args.name();
  const std::string text = canonical_spelling(name.text);
  if (text.empty() || long_identifier_length(text) != text.size())
    throw SourceError(name.span, text, " cannot be a name here");
  NameDeclaration declaration{text, name.span, std::nullopt, std::nullopt};
  if (args.accept("::")) declaration.type = read_type(scope, args.term("a type").content, TypeHoles::LeftOpen);
  declaration.mixfix = read_mixfix(args);
  return declaration;
}

std::vector<NameDeclaration> read_name_declarations(Scope scope, Args& args) {
  std::vector<NameDeclaration> declarations;
  do {
    const std::size_t first = declarations.size();
    do declarations.push_back(read_name_declaration(scope, args));
    while (!declarations.back().type && args.peek().kind == Token::Kind::Name && args.at_name());
    for (std::size_t i = first; i < declarations.size(); ++i) declarations[i].type = declarations.back().type;
    if (declarations.back().type) scope.fix_types_in(*declarations.back().type);
  } while (args.accept("and"));
  return declarations;
}

SpecificationText read_specification(const Scope& scope, Args& args, const ReadOptions& options) {
  const std::vector<NameDeclaration> constants = read_name_declarations(scope, args);
  std::vector<NameDeclaration> parameters;
  if (args.accept("for")) parameters = read_name_declarations(scope, args);
  SpecificationReader reader(scope);
  for (const NameDeclaration& constant : constants) reader.declare(constant);
  for (const NameDeclaration& parameter : parameters) reader.declare(parameter);
  if (args.accept("where")) reader.add_clauses(args);

  const std::vector<Term> terms = reader.read(options);
  SpecificationText text{.clauses = reader.clauses(terms)};
  auto term = terms.begin();
  for (const NameDeclaration& constant : constants) text.constants.push_back({*term++, constant.span, constant.mixfix});
  text.parameters.assign(term, term + std::ssize(parameters));
  return text;
}

std::vector<SpecifiedClause> read_clauses(const Scope& scope, Args& args, const ReadOptions& options) {
  SpecificationReader reader(scope);
  reader.add_clauses(args);
  return reader.clauses(reader.read(options));
}

Theory add_notation(const Theory& theory, std::span<const NewConstant> constants) {
  Theory extended = theory;
  for (const NewConstant& constant : constants) {
    if (!constant.mixfix) continue;
    extended = add_notation_for_name(extended, constant.variable.name(), *constant.mixfix);
  }
  return extended;
}

}  // namespace scholium
