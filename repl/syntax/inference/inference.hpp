#pragma once

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "repl/syntax/inference/draft.hpp"
#include "repl/syntax/inference/overloads.hpp"
#include "repl/syntax/inference/subtyping.hpp"
#include "repl/syntax/parsing/parse.hpp"
#include "repl/syntax/read.hpp"

namespace scholium::syntax {

/// Looks up the names of some trees and infers their types together. The expected type travels inwards, so a
/// mismatch is reported at the smallest subterm that has the wrong type.
class TypeInference {
 public:
  /// `texts` are what the trees were parsed from; messages quote them.
  TypeInference(const Scope& scope, const ReadOptions& options, std::span<const TermText> texts);

  /// From here on, an argument may be coerced.
  void allow_coercions() { subtyping_.emplace(scope_.theory, types_); }
  /// A sort that is written once holds for its variable throughout. Call it first, with all the trees.
  void learn_sorts(const Forest& forest);
  const Draft* add_term(const Tree& tree, const TermText& text);
  TypeRef add_type(const Tree& tree, bool allows_holes);
  /// Call it once, after the last term.
  void resolve_overloading();
  /// Adds the operators that the types have made a notation with other priorities than they were parsed by, and says
  /// whether there is any. If so, the trees are wrong, and must be parsed again.
  bool correct(Groupings& groupings) const;
  /// Rejects a name in a pattern that may be meant as the constant of that name.
  void check_patterns();

  /// From here on, nothing more may be added.
  Type finish(TypeRef type);
  /// The same with a variable that is left open for each hole.
  Type finish_partly(TypeRef type, Span span);
  /// What became of the type variables that could be instantiated.
  TypeSubstitution instantiated_types();
  /// A name for a `_` that no variable has.
  Name unused_name();
  /// Rejects or warns of each operator for which two notations fit. Call it once the terms are built.
  void check_choices();
  void report_uses();
  void warn(Span span, std::string text) const;

 private:
  struct Use {
    Span span;
    NameUse::Kind kind;
    Name name;
    TypeRef type;
  };

  struct Chosen {
    const Tree* choice;
    const Tree* head;
    TypeRef type;
  };
  /// A variable of a pattern that has the name of `constant`.
  struct Namesake {
    const Tree* tree;
    Constant constant;
    TypeRef type;
  };

  const Draft* check(const Tree& tree, TypeRef expected);
  const Draft* check_application(const Tree& tree, TypeRef expected);
  const Draft* check_argument(const Tree& tree, TypeRef expected);
  const Draft* check_lambda(const Tree& tree, TypeRef expected);
  const Draft* check_case(const Tree& tree, TypeRef expected);
  const Draft* infer(const Tree& tree);
  const Draft* infer_name(const Tree& tree);
  const Draft* infer_verbatim(const Tree& tree);
  const Draft* infer_schematic(const Tree& tree);
  const Draft* infer_hole(const Tree& tree);
  const Draft* infer_pattern_variable(const Tree& tree);
  const Draft* infer_new_variable(const Tree& tree);
  bool is_variable(Name name) const;
  void settle_overloads();

  Draft* add(Draft draft) { return &drafts_.emplace_back(std::move(draft)); }
  const Draft* constant(const Tree& tree, Constant constant);
  const Draft* given(const Tree& tree, const Term& term);
  const Draft* occurrence(const Tree& tree, DraftVariable* variable);
  DraftVariable* new_variable(DraftVariable::Role role, Name name, Serial serial = 0);
  DraftVariable* shared_variable(std::size_t group, DraftVariable::Role role, Name name, Serial serial);
  DraftVariable* bind(const Tree& tree);
  void unbind_to(std::size_t count);

  const Draft* local(const Tree& tree, const Term& term);
  void note(Span span, NameUse::Kind kind, Name name, TypeRef type);

  // inference_types.cpp
  const Type* known_type_variable(Name name) const;
  TypeRef type_operator(const Tree& tree, TypeOp op, bool allows_holes);
  /// With holes for its unknown type variables and those left open, and if asked for its schematic ones.
  TypeRef import(Type type, bool schematics_too = false, Span span = {});
  Type invent_type(Sort sort);
  void solve_sorts();

  // inference_rivals.cpp
  std::vector<Type> fitting_types(TypeRef type, Constant constant);
  bool have_one_type(const Trees& heads, TypeRef type);
  Trees fitting_heads(const Tree& choice, TypeRef type);
  void settle_choices();

  // inference_errors.cpp
  std::string quote(Span span) const;
  [[noreturn]] void mismatch(const Tree& tree, TypeRef actual, TypeRef expected);
  [[noreturn]] void too_many_arguments(const Tree& application, const Draft& head, std::size_t taken);
  [[noreturn]] void no_instance(const Overloads::Use& use);
  [[noreturn]] void not_in_class(const SortConstraints::Failure& failure);
  [[noreturn]] void unknown_name(const Tree& tree) const;
  [[noreturn]] void unknown_type(const Tree& tree) const;
  std::string similar_names(std::string_view name) const;

  const Scope& scope_;
  ReadOptions options_;
  std::span<const TermText> texts_;
  TypeGraph types_;
  Overloads overloads_;
  std::optional<Subtyping> subtyping_;
  std::deque<Draft> drafts_;
  std::deque<DraftVariable> variables_;
  std::vector<Draft*> choices_;  ///< Those that are still open.
  std::vector<Chosen> chosen_;
  std::vector<Namesake> namesakes_;

  std::size_t group_ = 0;
  std::span<const Name> own_variables_;                                             ///< Of the current text.
  std::map<std::tuple<std::size_t, bool, std::string_view>, DraftVariable*> free_;  ///< By group, `?` and name.
  std::unordered_map<Name, std::vector<DraftVariable*>> bound_by_name_;
  std::vector<DraftVariable*> bound_;  ///< Outermost first.
  bool in_pattern_ = false;
  std::size_t pattern_start_ = 0;  ///< Where the variables of the current pattern start in `bound_`.

  TypeGraph::Instance flexible_;                  ///< The type variables that may be instantiated.
  std::unordered_map<Name, Type> written_types_;  ///< The new type variables whose sorts are known.
  std::unordered_set<Name> type_names_, variable_names_;
  std::size_t invented_types_ = 0, holes_ = 0;
  std::vector<Use> uses_;
};

}  // namespace scholium::syntax
