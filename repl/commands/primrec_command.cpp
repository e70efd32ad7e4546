#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "repl/commands/specification.hpp"
#include "repl/commands/type_commands.hpp"
#include "repl/engine/registry.hpp"
#include "repl/proof/facts.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/primrec.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

/// `f ⦇x = a⦈ = t` as `f ⦇x = a, … = more⦈ = t`, whose pattern is one constructor applied to variables.
Term with_open_literal(const Theory& theory, const SpecifiedClause& clause) {
  if (!clause.proposition.is_equation()) return clause.proposition;
  Spine left = spine_of(clause.proposition.left());
  for (Term& pattern : left.arguments) {
    const Term& head = head_of(pattern);
    const bool is_literal =
        pattern.is_application() && head.is_constant() && record_of_constructor(theory, head.constant());
    if (is_literal && pattern.argument().is(library_constant(theory, "Unity")))
      pattern = pattern.function()(fresh_local("more", pattern.argument().type()));
  }
  return Term::equation(apply_all(left.head, left.arguments), clause.proposition.right());
}

/// Nothing if the recursion is indirect.
std::optional<Primrec> define(const Theory& theory, const SpecificationText& text) {
  const std::vector<PrimrecFunction> functions = mapped(text.constants, [](const NewConstant& constant) {
    return PrimrecFunction{constant.variable, constant.variable.name()};
  });
  try {
    return define_primrec(theory, functions, mapped(text.clauses, [&](const SpecifiedClause& clause) {
                            return with_open_literal(theory, clause);
                          }));
  } catch (const IndirectRecursion&) {
    return std::nullopt;
  } catch (const PrimrecError& error) {
    throw SourceError(text.clauses[error.equation()].span, error.message());
  }
}

Term constructor_term(const Theory& theory, Constant constructor) {
  const Type type = constructor.type();
  return Term::constant(constructor, type.is_variable() ? datatype_of_constructor(theory, constructor)->type : type);
}

void warn_of_uncovered(const Invocation& call, Span span, std::span<const Constant> constructors) {
  if (constructors.empty()) return;
  Message warning("there is no equation for");
  for (const Constant constructor : constructors) warning.append(" ", constructor_term(call.theory(), constructor));
  call.warn(span, warning.append("; write `primrec (nonexhaustive)` if that is meant"));
}

Theory store_equations(const Invocation& call, const SpecificationText& text, const Primrec& defined) {
  const std::vector<Thm> rules = mapped(defined.equations, [](const Thm& equation) { return export_rule(equation); });
  Theory theory = add_notation(defined.theory, text.constants);
  for (const NewConstant& function : text.constants) {
    std::vector<Thm> own;
    for (std::size_t i = 0; i < rules.size(); ++i) {
      if (head_of(open_rule(text.clauses[i].proposition).conclusion.left()) == function.variable)
        own.push_back(rules[i]);
    }
    theory = note_rules(theory, function.variable.name().str() + ".simps", own, RuleRole::Simp);
  }
  for (std::size_t i = 0; i < rules.size(); ++i) {
    const Binding& binding = text.clauses[i].binding;
    if (!binding.empty()) theory = store_facts(context_of(call).with_theory(theory), binding, {rules[i]});
  }
  return theory;
}

}  // namespace

Toplevel primrec_command(Invocation& call) {
  const bool may_leave_cases = call.args.accept({"(", "nonexhaustive", ")"});
  const Args specification = call.args;
  const SpecificationText text = read_specification(call.scope(), call.args);
  call.args.expect_end();
  if (text.clauses.empty()) call.args.expected("`where` and the equations");
  const std::optional<Primrec> defined = define(call.theory(), text);
  if (!defined) {
    // The congruence rules that `fun` has see through `map` and its kin.
    call.args = specification;
    return call.registry.find_command("fun")->run(call);
  }
  if (!may_leave_cases) warn_of_uncovered(call, text.constants.front().span, defined->uncovered);
  return store_equations(call, text, *defined);
}

}  // namespace scholium
