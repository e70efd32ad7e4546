#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/scope.hpp"

namespace scholium::syntax {

/// How the variables and constants of one term are written, so that no two look alike.
class Names {
 public:
  struct Spelling {
    std::string text;
    bool is_fixed = false;     ///< The scope knows it, with its type.
    bool is_verbatim = false;  ///< Its name means something else, so it needs quotation and a type.
  };

  Names(const Scope& scope, const Term& term);

  const Spelling& of_variable(const Term& variable) const { return spellings_.at(variable); }
  std::string of_constant(Constant constant) const;

  /// A new local for the variable of `function`, named unlike `siblings` and all that `function` mentions.
  Term name_argument(const Term& function, std::span<const Term> siblings);
  /// Between these two, `variables` are in scope.
  void enter(std::span<const Term> variables);
  void leave(std::span<const Term> variables);

 private:
  void name_fixed_variables(std::span<const Term> variables);
  void name_free_variable(const Term& variable);
  void assign(const Term& variable, Spelling spelling);
  bool is_in_use(Name name) const;
  bool would_capture(Name name, const Term& function) const;

  const Scope& scope_;
  const Grammar& grammar_;
  std::unordered_map<Term, Spelling> spellings_;
  std::unordered_map<Name, std::vector<Term>> visible_;  ///< By spelling; the last hides the others.
  std::unordered_multimap<Name, Constant> constants_;    ///< Those in the term, by their last name.
};

}  // namespace scholium::syntax
