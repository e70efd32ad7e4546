#include "tactics/packages/datatype/case_patterns.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

void check_pattern(const Theory& theory, const Term& pattern, std::vector<Term>& variables) {
  checkpoint();
  if (pattern.is_variable()) {
    if (std::ranges::find(variables, pattern) != variables.end()) {
      throw ProofError("the variable ", pattern.name(), " occurs twice in one pattern");
    }
    variables.push_back(pattern);
    return;
  }
  const Spine spine = spine_of(pattern);
  const Datatype* datatype = datatype_of_constructor(theory, spine.head);
  if (datatype == nullptr) {
    throw ProofError("a pattern is made of constructors and variables, and ", pattern, " is neither");
  }
  if (pattern.type().is_function()) throw ProofError("the pattern ", pattern, " lacks an argument");
  for (const Term& argument : spine.arguments) check_pattern(theory, argument, variables);
}

/// A clause on its way through the matrix: what it still asks of each value, and what its variables are.
struct Row {
  std::size_t clause;
  std::vector<std::optional<Term>> patterns;  ///< Nothing where the row came from a variable.
  std::vector<std::pair<Term, Term>> bound;
};

bool is_constructed(const std::optional<Term>& pattern) { return pattern && !pattern->is_variable(); }

/// Splits on the values from left to right.
class CaseCompiler {
 public:
  CaseCompiler(const Theory& theory, std::span<const CaseClause> clauses)
      : theory_(theory), clauses_(clauses), result_(clauses.front().body.type()), used_(clauses.size()) {}

  Term compile(std::span<const Term> values, std::vector<Row> rows) {
    checkpoint();
    if (rows.empty()) return Term::constant(library_constant(theory_, "undefined"), result_);
    if (std::ranges::none_of(rows.front().patterns, is_constructed)) return body_of(rows.front(), values);
    if (std::ranges::any_of(rows, [](const Row& row) { return is_constructed(row.patterns.front()); })) {
      return split(values, rows);
    }
    for (Row& row : rows) {
      if (row.patterns.front()) row.bound.emplace_back(*row.patterns.front(), values.front());
      row.patterns.erase(row.patterns.begin());
    }
    return compile(values.subspan(1), std::move(rows));
  }

  std::vector<std::size_t> unused() const {
    std::vector<std::size_t> positions;
    for (std::size_t i = 0; i < used_.size(); ++i) {
      if (!used_[i]) positions.push_back(i);
    }
    return positions;
  }

 private:
  Term body_of(Row row, std::span<const Term> values) {
    used_[row.clause] = true;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (row.patterns[i]) row.bound.emplace_back(*row.patterns[i], values[i]);
    }
    return substitute({.terms = std::move(row.bound)}, clauses_[row.clause].body);
  }

  Term split(std::span<const Term> values, const std::vector<Row>& rows) {
    const Type type = values.front().type();
    const Datatype& datatype = *find_datatype(theory_, type);
    Term term = case_constant_at(datatype, type, result_);
    for (const Term& constructor : constructors_at(datatype, type)) {
      term = term(branch(constructor, values.subspan(1), rows));
    }
    return term(values.front());
  }

  /// The function that the case constant takes for `constructor`.
  Term branch(const Term& constructor, std::span<const Term> later_values, const std::vector<Row>& rows) {
    const std::vector<Type> types = argument_types(constructor.type());
    std::vector<Row> narrowed;
    std::vector<const Row*> origins;
    for (const Row& row : rows) {
      const std::optional<Term>& first = row.patterns.front();
      if (is_constructed(first) && !head_of(*first).is(constructor.constant())) continue;
      std::vector<std::optional<Term>> patterns(types.size());
      if (is_constructed(first)) std::ranges::copy(spine_of(*first).arguments, patterns.begin());
      patterns.insert(patterns.end(), row.patterns.begin() + 1, row.patterns.end());
      narrowed.push_back({row.clause, std::move(patterns), row.bound});
      origins.push_back(&row);
    }
    std::vector<Term> arguments;
    for (std::size_t i = 0; i < types.size(); ++i) {
      arguments.push_back(fresh_local(column_name(narrowed, i), types[i]));
    }
    const Term value = apply_all(constructor, arguments);
    for (std::size_t i = 0; i < narrowed.size(); ++i) {
      const std::optional<Term>& first = origins[i]->patterns.front();
      if (first && first->is_variable()) narrowed[i].bound.emplace_back(*first, value);
    }
    std::vector<Term> values = arguments;
    values.insert(values.end(), later_values.begin(), later_values.end());
    return lambda_all(arguments, compile(values, std::move(narrowed)));
  }

  /// The first name that the user gave to this value.
  static Name column_name(const std::vector<Row>& rows, std::size_t column) {
    for (const Row& row : rows) {
      const std::optional<Term>& pattern = row.patterns[column];
      if (pattern && pattern->is_variable() && !pattern->name().str().starts_with('_')) return pattern->name();
    }
    return "x";
  }

  const Theory& theory_;
  std::span<const CaseClause> clauses_;
  Type result_;
  std::vector<bool> used_;
};

}  // namespace

CompiledCase compile_case(const Theory& theory, const Term& scrutinee, std::span<const CaseClause> clauses) {
  std::vector<Row> rows;
  for (const CaseClause& clause : clauses) {
    std::vector<Term> variables;
    check_pattern(theory, clause.pattern, variables);
    rows.push_back({rows.size(), {clause.pattern}, {}});
  }
  CaseCompiler compiler(theory, clauses);
  Term term = compiler.compile({&scrutinee, 1}, std::move(rows));
  return {std::move(term), compiler.unused()};
}

}  // namespace scholium
