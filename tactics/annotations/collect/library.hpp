#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/annotations/collect/typed_rule.hpp"
#include "tactics/annotations/vocabulary.hpp"
#include "tactics/hoare/assertions.hpp"

namespace scholium::collection {

/// Gives a theorem again with the record of its inferences, if it can.
using Reprover = std::function<std::optional<Thm>(const Thm&)>;

/// `(result, end) ∈ fst (program start)`
struct Run {
  Term program, start, result, end;
};

/// What the theory says about judgements and constructs, for all parts of one translation.
class Library {
 public:
  Library(const Theory& current, Reprover reprover);
  Library(const Library&) = delete;
  Library& operator=(const Library&) = delete;

  /// Whether `head` is the constant of a plain triple, or of a judgement that has an `annotation_triple` rule.
  bool is_triple_constant(const Term& head) const;
  /// From the theorem of any such judgement, that of a plain triple.
  Thm plain_triple(const Thm& judgement) const;

  /// One step towards bind, return, if, case and the primitive loops, at the head of `program`.
  Rewritten spell(const Term& program) const;
  bool is_bind(const Term& program) const { return is_call(program, bind_, 2); }
  bool is_return(const Term& program) const { return is_call(program, return_, 1); }
  bool is_if(const Term& program) const { return is_call(program, if_, 3); }
  /// What an `if` or a `case` looks at; null for any other program.
  const Term* subject_of(const Term& program) const;
  /// Whether `program` has other programs in it. If not, it is a statement.
  bool is_compound(const Term& program) const;

  std::optional<Run> as_run(const Term& formula) const;
  /// What a plain triple says of the end of `run`, given the theorems of its precondition and of the run.
  Thm postcondition(const Thm& triple, const Thm& precondition, const Run& run, const Thm& theorem) const;
  const Thm& lemma(Name name) const { return library_theorem(theory, name); }

  const Theory theory;
  const WpRules& rules;
  const AnnotationVocabulary words;
  const Assertions assertions;
  const Reprover reprove;

 private:
  Constant bind_, return_, if_;
  Term run_pattern_;
  TypedRule use_valid_;
  std::unordered_map<const void*, Thm> triples_;
  std::unordered_multimap<const void*, Thm> meanings_;
};

/// Values for `variables` that make `pattern` into `target`. One that the pattern does not mention gets none.
using Values = std::vector<std::pair<Term, Term>>;
std::optional<Values> fit(const Term& pattern, const Term& target, std::span<const Term> variables);

/// The same with `call` for `program` in the judgement `theorem`, from `⊢ call = program`.
Thm with_program(const Library& library, const Thm& theorem, const Thm& equation);

}  // namespace scholium::collection
