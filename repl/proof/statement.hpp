#pragma once

#include <optional>
#include <span>
#include <vector>

#include "repl/proof/facts.hpp"
#include "repl/syntax/declared.hpp"
#include "tactics/structured/block.hpp"

// The parts of which statements are made: variables, labelled propositions, and the cases of `obtains`.

namespace scholium {

struct Variable {
  Name name;
  Span span;
  std::optional<Type> type;  ///< Parts of it may be left open.
  std::optional<Mixfix> mixfix = std::nullopt;
};
/// `x y :: type and z`
std::vector<Variable> read_variables(Scope scope, Args& args);
/// The same after `for`, if that is next.
std::vector<Variable> read_for_variables(const Scope& scope, Args& args);

/// Makes each name stand for a new local, and gives their serials.
std::vector<Serial> fix_locals(Scope& scope, std::span<const Variable> variables);
/// Makes each name stand for a plain variable, even if a constant has that name.
void fix_plain(Scope& scope, std::span<const Variable> variables);
/// Those of `variables` whose types are known by now.
std::vector<Term> typed_variables(const Scope& scope, std::span<const Variable> variables);

/// `label: "A" (is "pattern") "B"`
struct Clause {
  struct Text {
    Snippet proposition;
    std::vector<Snippet> patterns;
  };

  Binding binding;
  std::vector<Text> texts;
  std::vector<Term> propositions = {};  ///< Once `elaborate` has read them.
};
using Clauses = std::vector<Clause>;

/// Clauses with `and` between them.
Clauses read_clauses(Args& args);
std::vector<Term> propositions_of(const Clauses& clauses);

/// Reads the propositions of all `parts` together. Their variables are then fixed in `scope`, and the
/// abbreviations of their patterns bound; these are also returned.
std::vector<std::pair<Name, Term>> elaborate(Scope& scope, std::span<Clauses* const> parts,
                                             Holes holes = Holes::Rejected);

/// Fixes in `scope` the free variables of a term that was read in a scope within it.
void adopt_variables(Scope& scope, const Term& term);
/// Binds `?thesis` to the conclusion of `statement`.
void bind_thesis(Scope& scope, const Term& statement);
/// Binds `…` to the right side of the last of `facts`.
void bind_dots(Scope& scope, const Facts& facts);

/// Reads and notes `name[attributes] = facts and …`, where the names may be missing.
Facts read_notes(Context& context, Args& args);
/// The same between proofs, where the facts are stored.
void store_notes(Context& context, Args& args);
/// Notes one theorem for each proposition of `clauses` under their labels, and gives all the facts.
Facts note_clauses(Context& context, const Clauses& clauses, std::span<const Thm> theorems);
/// Assumes the propositions in `block`, and notes them.
Facts assume_clauses(Context& context, Block& block, const Clauses& clauses,
                     Thm (Block::*suppose)(const Term&) = &Block::assume);

/// `(name) x y where clauses`: one of the ways in which something can be the case.
struct Alternative {
  Name name;
  std::vector<Variable> variables;
  Clauses clauses;
  std::vector<Term> witnesses = {};  ///< The variables that occur, once `elaborate` has read the clauses.

  /// ⋀witnesses. propositions ⟹ thesis
  Term leading_to(const Term& thesis) const;
};
Alternative read_alternative(const Scope& scope, Args& args);
/// Reads the clauses with the variables fixed, and gives the scope that has them. `scope` adopts the other variables.
Scope elaborate(Scope& scope, Alternative& alternative);
std::vector<Name> case_names_of(std::span<const Alternative> alternatives);

/// Assumes `that` each alternative leads to `thesis`, and gives the state in which this is the goal.
State begin_elimination(Context& context, Block& block, std::span<const Alternative> alternatives, const Term& thesis);

/// Supposes the definition `f x … = t` of the variable f in `block`, and gives it as a rule.
Thm suppose_definition(Block& block, const Term& equation, Span span);

}  // namespace scholium
