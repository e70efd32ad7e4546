#include "repl/document/alignment.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>

#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/parsing/parse.hpp"
#include "tactics/annotations/structure.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/judgement.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

using syntax::Tree;
using syntax::Trees;
using Kind = Tree::Kind;

const Tree& untyped(const Tree& tree) { return tree.kind == Kind::Typed ? untyped(*tree.parts[0]) : tree; }

/// `f a b` as it was written.
struct Call {
  explicit Call(const Tree& tree) : head(&untyped(tree)) {
    for (; head->kind == Kind::Apply; head = &untyped(*head->parts[0])) arguments.push_back(head->parts[1]);
    std::ranges::reverse(arguments);
    if (head->kind == Kind::Choice) head = head->parts.front();
    name = base_name(head->constant ? head->constant->name() : Name(head->text)).str();
  }

  bool is_sequence() const { return (name == "bind" || name == "bindE") && arguments.size() == 2; }
  bool is_let() const { return name == "Let" && arguments.size() == 2; }
  /// An annotation has the value in place of the variable, whereas it takes a tuple apart.
  bool is_plain_let() const { return is_let() && untyped(*arguments[1]).kind == Kind::Lambda; }

  const Tree* head;
  Trees arguments;
  std::string name;
};

std::string head_name(const Term& term) { return base_name(head_of(term).name()).str(); }

bool is_sequence(const Term& annotation) {
  return argument_count(annotation) == 2 && (head_name(annotation) == "bindA" || head_name(annotation) == "bindEA");
}

/// Under the binders of a continuation or of a loop's body.
const Tree& body_of(const Tree& function) {
  const Tree& tree = untyped(function);
  if (tree.kind == Kind::Lambda) return body_of(*tree.parts[1]);
  const Call call(tree);
  return call.name == "case_prod" && call.arguments.size() == 1 ? body_of(*call.arguments[0]) : tree;
}

/// Nothing if `function` does not end in an annotation.
std::optional<Term> body_of(Term function) {
  while (!is_annotated_type(function.type())) {
    if (!function.type().is_function()) return std::nullopt;
    const bool takes_tuple = argument_count(function) == 1 && head_name(function) == "case_prod";
    function = takes_tuple ? function.argument() : open_fresh(function).body;
  }
  return function;
}

/// Compares patterns as they were written with values, and gives the values' variables the patterns' names.
class Fit {
 public:
  enum class Verdict : std::uint8_t { No, Perhaps, Yes };

  explicit Fit(const Theory& theory) : theory_(theory) {}

  Verdict of(std::span<const Tree* const> patterns, std::span<const Term> values) {
    Verdict verdict = Verdict::Yes;
    for (std::size_t i = 0; i < std::min(patterns.size(), values.size()); ++i) {
      verdict = std::min(verdict, of(Call(*patterns[i]), values[i]));
    }
    return verdict;
  }
  Term renamed(const Term& term) const { return substitute(renaming_, term); }

 private:
  bool is_constructor(std::optional<Constant> constant) const {
    return constant && datatype_of_constructor(theory_, *constant) != nullptr;
  }

  Verdict of(const Call& pattern, const Term& value) {
    const Tree& head = *pattern.head;
    if (head.kind == Kind::Hole) return Verdict::Yes;
    const bool is_name = head.kind == Kind::Name && pattern.arguments.empty();
    if (is_name && !is_constructor(syntax::resolve_constant(theory_, head.text))) {
      if (value.is_variable()) renaming_.terms.emplace_back(value, Term::variable(head.text, value.type()));
      return Verdict::Yes;
    }
    const auto [constructor, arguments] = spine_of(value);
    if (!constructor.is_constant() || !is_constructor(constructor.constant())) return Verdict::Perhaps;
    if (head.kind == Kind::Numeral) return of_numeral(head.text, value);
    return pattern.name == head_name(value) ? of(pattern.arguments, arguments) : Verdict::No;
  }

  static Verdict of_numeral(std::string_view numeral, Term value) {
    std::size_t successors = 0;
    for (; value.is_application(); value = value.argument()) ++successors;
    const std::string least = std::to_string(successors);
    if (!value.is_variable()) return numeral == least ? Verdict::Yes : Verdict::No;
    return std::pair(numeral.size(), numeral) < std::pair(least.size(), std::string_view(least)) ? Verdict::No
                                                                                                 : Verdict::Perhaps;
  }

  const Theory& theory_;
  Substitution renaming_;
};

/// Walks a program as it was written and its annotation in step.
class Aligner {
 public:
  explicit Aligner(const Theory& theory) : theory_(theory), words_(theory) {}

  void align(const Tree& program, const Term& annotation) { align({&program, program.span.begin}, annotation); }
  std::vector<PlacedAssertion> result() && { return std::move(placed_); }

 private:
  struct Statement {
    const Tree* tree;
    std::size_t start;  ///< With the variable that it binds.
  };

  void align(Statement statement, const Term& annotation) {
    checkpoint();
    const Call call(*statement.tree);
    if (words_.is_step(annotation)) return place(statement, annotation);
    if (is_call(annotation, words_.entry, 2)) {
      placed_.push_back({statement.start, annotation.left()});
      return align(statement, annotation.right());
    }
    if (words_.is_merge(annotation)) {
      align(statement, annotation.left());
      return align(statement, annotation.right());
    }
    if (call.is_sequence() || call.is_plain_let()) return align_sequence(*statement.tree, annotation);
    if (call.head->kind == Kind::Case) {
      const Term value = annotation.is_application() ? annotation.argument() : annotation;
      return align_cases(*call.head, value, annotation);
    }
    if (is_construct(call, annotation)) {
      const std::vector<Term> parts = spine_of(annotation).arguments;
      for (std::size_t i = 0; i < parts.size(); ++i) {
        if (const std::optional<Term> part = body_of(parts[i])) align(body_of(*call.arguments[i]), *part);
      }
    } else if (call.is_let() && case_of(annotation) != nullptr) {
      if (const std::optional<Term> body = body_of(annotation.left())) align(body_of(*call.arguments[1]), *body);
    } else {
      place(statement, annotation);
    }
  }

  /// Places the assertion with which `annotation` starts, if it starts with one.
  void place(Statement statement, const Term& annotation) {
    if (words_.is_step(annotation) || is_call(annotation, words_.entry, 2)) {
      placed_.push_back({statement.start, annotation.left()});
    } else if (is_sequence(annotation) || words_.is_merge(annotation)) {
      place(statement, annotation.left());
    }
  }

  /// The annotated form of `when` is `whenA`, that of `handleE` is `handleA`, and `If` is its own.
  static bool is_construct(const Call& call, const Term& annotation) {
    const std::string name = head_name(annotation);
    const bool corresponds =
        name == call.name || name == call.name + "A" || (name == "handleA" && call.name == "handleE");
    return corresponds && call.arguments.size() == argument_count(annotation);
  }

  const Datatype* case_of(const Term& term) const {
    const Term& head = head_of(term);
    const Datatype* datatype = head.is_constant() ? datatype_of_case(theory_, head.constant()) : nullptr;
    return datatype != nullptr && argument_count(term) == datatype->constructors.size() + 1 ? datatype : nullptr;
  }

  bool resembles(Statement statement, const Term& annotation) const {
    if (words_.is_merge(annotation)) return resembles(statement, annotation.left());
    if (is_call(annotation, words_.entry, 2)) return resembles(statement, annotation.right());
    const Term& program = words_.is_step(annotation) ? annotation.right() : annotation;
    const Call call(*statement.tree);
    return is_construct(call, program) ||
           ((call.head->kind == Kind::Case || call.is_let()) && case_of(program) != nullptr);
  }

  static void flatten(const Tree& program, std::size_t start, std::vector<Statement>& statements) {
    checkpoint();
    const Call call(program);
    if (!call.is_sequence() && !call.is_plain_let()) return statements.push_back({&program, start});
    const Tree &first = *call.arguments[0], &rest = body_of(*call.arguments[1]);
    if (call.is_sequence()) flatten(first, std::min(first.span.begin, call.arguments[1]->span.begin), statements);
    flatten(rest, rest.span.begin, statements);
  }

  static void flatten(const Term& annotation, std::vector<Term>& steps) {
    checkpoint();
    const bool is_let =
        argument_count(annotation) == 2 && head_name(annotation) == "Let" && annotation.right().is_abstraction();
    if (!is_sequence(annotation) && !is_let) return steps.push_back(annotation);
    if (!is_let) flatten(annotation.left(), steps);
    if (const std::optional<Term> rest = body_of(annotation.right())) flatten(*rest, steps);
  }

  /// Pairs statements with steps from both ends, for as long as they agree.
  void align_sequence(const Tree& program, const Term& annotation) {
    std::vector<Statement> all_statements;
    std::vector<Term> all_steps;
    flatten(program, program.span.begin, all_statements);
    flatten(annotation, all_steps);
    std::span<const Statement> statements = all_statements;
    std::span<const Term> steps = all_steps;
    const auto are_left = [&] { return !statements.empty() && !steps.empty(); };
    while (are_left() && resembles(statements.back(), steps.back())) {
      align(statements.back(), steps.back());
      statements = statements.first(statements.size() - 1);
      steps = steps.first(steps.size() - 1);
    }
    for (bool agree = true; agree && are_left(); statements = statements.subspan(1), steps = steps.subspan(1)) {
      agree = statements.size() == steps.size() || resembles(statements.front(), steps.front());
      agree ? align(statements.front(), steps.front()) : place(statements.front(), steps.front());
    }
  }

  /// `annotation` is for those cases in which the scrutinee has the shape `value`.
  void align_cases(const Tree& cases, const Term& value, const Term& annotation) {
    for (std::size_t i = 1; i + 1 < cases.parts.size(); i += 2) {
      Fit fit(theory_);
      const Fit::Verdict verdict = fit.of({&cases.parts[i], 1}, {&value, 1});
      if (verdict == Fit::Verdict::Yes) return align(*cases.parts[i + 1], fit.renamed(annotation));
      if (verdict == Fit::Verdict::Perhaps) return split_cases(cases, value, annotation);
    }
  }

  void split_cases(const Tree& cases, const Term& value, const Term& annotation) {
    const Datatype* datatype = case_of(annotation);
    if (datatype == nullptr) return;
    const std::vector<Term> branches = spine_of(annotation).arguments;
    const std::vector<Term> constructors = constructors_at(*datatype, annotation.argument().type());
    for (std::size_t i = 0; i < constructors.size(); ++i) {
      Term shape = constructors[i], branch = branches[i];
      for (std::size_t count = 0; count < datatype->constructors[i].arity; ++count) {
        const auto [variable, body] = open_fresh(branch);
        shape = shape(variable);
        branch = body;
      }
      align_cases(cases, replace(value, annotation.argument(), shape), branch);
    }
  }

  const Theory& theory_;
  AnnotationVocabulary words_;
  std::vector<PlacedAssertion> placed_;
};

/// One of the equations that define a function.
struct Clause {
  Trees parameters;
  const Tree* body;
};

std::optional<Clause> clause_for(Constant function, const Tree& tree) {
  const Call equation(tree);
  if (equation.head->constant != Constant::equality() || equation.arguments.size() != 2) return std::nullopt;
  const Call left(*equation.arguments[0]);
  if (left.name != base_name(function.name()).str()) return std::nullopt;
  Clause clause{left.arguments, &untyped(*equation.arguments[1])};
  for (; clause.body->kind == Kind::Lambda; clause.body = &untyped(*clause.body->parts[1])) {
    clause.parameters.push_back(clause.body->parts[0]);
  }
  return clause;
}

std::vector<Clause> clauses_in(const Theory& theory, const Command& definition, Constant function,
                               syntax::Forest& forest) {
  std::vector<Clause> clauses;
  for (Args args = definition.args; !args.at_end();) {
    const Token& token = args.next();
    if (!token.is_quoted()) continue;
    try {
      const Tree& tree = *syntax::parse(theory, syntax::Category::Term, token.content, forest).tree;
      if (std::optional<Clause> clause = clause_for(function, tree)) clauses.push_back(*std::move(clause));
    } catch (const SourceError&) {
      // It is the function's type, or its notation.
    }
  }
  return clauses;
}

}  // namespace

std::vector<PlacedAssertion> align(const Theory& theory, const StoredAnnotation& annotation,
                                   const Command& definition) {
  const std::optional<DefinedFunction> equations = DefinedFunction::find(theory, annotation.constant());
  const Term& function = head_of(annotation.program());
  if (!equations || !function.is_constant()) return {};
  syntax::Forest forest;
  const std::vector<Clause> clauses = clauses_in(theory, definition, function.constant(), forest);

  Aligner aligner(theory);
  for (const Thm& rule : equations->equations()) {
    const Term equation = FixedTheorem(rule).theorem.conclusion();
    const std::optional<Bindings> instance = match(annotation.annotation(), equation.left());
    if (!instance) continue;
    const std::vector<Term> arguments = spine_of((*instance)(annotation.program())).arguments;
    for (const Clause& clause : clauses) {
      Fit fit(theory);
      const Fit::Verdict verdict = fit.of(clause.parameters, arguments);
      if (verdict == Fit::Verdict::Yes) aligner.align(*clause.body, fit.renamed(equation.right()));
      if (verdict != Fit::Verdict::No) break;
    }
  }
  return std::move(aligner).result();
}

}  // namespace scholium
