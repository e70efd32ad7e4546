#include "tactics/annotations/collect/library.hpp"

#include <string>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::collection {

Library::Library(const Theory& current, Reprover reprover)
    : theory(current),
      rules(theory.get<WpRules>()),
      words(theory),
      assertions(theory, rules),
      reprove(std::move(reprover)),
      bind_(head_of(lhs(lemma("return_bind"))).constant()),
      return_(head_of(lhs(lemma("return_bind")).left()).constant()),
      if_(library_constant(theory, "If")),
      run_pattern_(lemma("use_valid").conclusion().left()),
      use_valid_(lemma("use_valid")) {
  for (const Fact& rule : library_facts(theory, "annotation_triple")) {
    if (is_rule_imp(rule.statement()) && rules.judgement(rule.statement().left()) &&
        words.is_triple(rule.statement().right()))
      triples_.insert_or_assign(head_of(rule.statement().left()).constant().identity(), rule.thm);
  }
  for (const Fact& equation : library_facts(theory, "annotation_meaning")) {
    if (equation.statement().is_equation() && head_of(lhs(equation.thm)).is_constant())
      meanings_.emplace(head_of(lhs(equation.thm)).constant().identity(), equation.thm);
  }
}

bool Library::is_triple_constant(const Term& head) const {
  return head.is_constant() && (head.is(words.valid) || triples_.contains(head.constant().identity()));
}

Thm Library::plain_triple(const Thm& judgement) const {
  if (words.is_triple(judgement.conclusion())) return judgement;
  return match_mp(triples_.at(head_of(judgement.conclusion()).constant().identity()), {judgement});
}

Rewritten Library::spell(const Term& program) const {
  const Term& head = head_of(program);
  if (!head.is_constant()) return std::nullopt;
  const auto [first, last] = meanings_.equal_range(head.constant().identity());
  for (auto meaning = first; meaning != last; ++meaning) {
    if (Rewritten spelt = rewrite_with(meaning->second, program)) return spelt;
  }
  return assertions.reduce(program);
}

const Term* Library::subject_of(const Term& program) const {
  if (is_if(program)) return &program.function().left();
  const Term& head = head_of(program);
  const Datatype* datatype = head.is_constant() ? datatype_of_case(theory, head.constant()) : nullptr;
  return datatype != nullptr && argument_count(program) == datatype->constructors.size() + 1 ? &program.argument()
                                                                                             : nullptr;
}

bool Library::is_compound(const Term& program) const {
  const Term& head = head_of(program);
  return head.is_constant() &&
         (takes_programs(head.constant()) || rules.unfolds(head.constant()) || subject_of(program) != nullptr);
}

std::optional<Run> Library::as_run(const Term& formula) const {
  if (!is_call(formula, head_of(run_pattern_).constant(), 2) ||
      !is_call(formula.left(), head_of(run_pattern_.left()).constant(), 2) ||
      !is_call(formula.right(), head_of(run_pattern_.right()).constant(), 1) ||
      !formula.right().argument().is_application())
    return std::nullopt;
  const Term& applied = formula.right().argument();
  return Run{applied.function(), applied.argument(), formula.left().left(), formula.left().right()};
}

Thm Library::postcondition(const Thm& triple, const Thm& precondition, const Run& run, const Thm& theorem) const {
  const Term& statement = triple.conclusion();
  const Thm post = beta_normal(
      use_valid_({run.result, run.end, run.program, run.start, statement.function().left(), statement.argument()},
                 {theorem, triple, precondition}));
  return rewrite_by(post,
                    head_of(post.conclusion()).is(words.outcome) ? assertions.reduce(post.conclusion()) : std::nullopt);
}

std::optional<Values> fit(const Term& pattern, const Term& target, std::span<const Term> variables) {
  if (pattern.type() != target.type()) return std::nullopt;
  Substitution loosening;
  for (const Term& variable : variables) {
    if (pattern.mentions(variable))
      loosening.terms.emplace_back(variable, schematic("v" + std::to_string(loosening.terms.size()), variable.type()));
  }
  Bindings bindings;
  if (!match(loosening.terms.empty() ? pattern : substitute(loosening, pattern), target, bindings)) return std::nullopt;
  Values values;
  for (const auto& [variable, hole] : loosening.terms) {
    if (const Term* value = bindings.find(hole)) values.emplace_back(variable, *value);
  }
  return values;
}

Thm with_program(const Library& library, const Thm& theorem, const Thm& equation) {
  const std::size_t position = library.rules.judgement(theorem.conclusion())->program_position();
  return rewrite_by(theorem, on_arguments(theorem.conclusion(), [&](std::size_t at, const Term& program) {
                      return at == position ? chain(prove_convertible(program, rhs(equation)), Thm::sym(equation))
                                            : std::nullopt;
                    }));
}

}  // namespace scholium::collection
