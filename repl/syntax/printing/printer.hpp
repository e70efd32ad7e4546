#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "repl/syntax/printing/names.hpp"
#include "repl/syntax/printing/type_hints.hpp"
#include "repl/syntax/printing/writer.hpp"

namespace scholium::syntax {

/// Writes one term. A method that returns a flag writes its form only if the term has it.
class Printer {
 public:
  enum class Hints : std::uint8_t {
    Few,  ///< As if the reader knew the types of all free variables.
    Needed,
    All,
  };

  Printer(const Scope& scope, const Term& term, Writer& writer, Hints hints, std::size_t max_nodes);

  void print() { term(whole_, {}); }

 private:
  class Rewriting;
  class Forms;

  /// The variables of one binder or pattern, and what is left once they are taken off.
  struct Opening {
    Term body;
    std::vector<Term> variables = {};
    std::vector<Term> patterns = {};
  };

  // printer.cpp
  void term(const Term& term, Place place);
  bool special(const Term& term, Place place);
  void type_as_term(const Term& term);
  void hinted_application(const Term& term, Place place);
  void application(const Term& term, Place place);
  void function_part(const Term& function, std::string_view stop);
  void leaf(const Term& term, Place place);
  void constant(Constant constant);
  bool notation(const Term& term, const Production::Target& target, Place place);
  void use(const Production& production, const Term& term, std::string_view stop);
  bool ends_in_argument_of(const Term& term, int priority) const;
  void separated(std::span<const Term> terms, std::string_view separator);
  /// The library's name for the constant at the head of `term`; empty if it is none, or needs a type hint.
  std::string_view library_name(const Term& term);
  bool is_call_of(const Term& term, std::string_view name, std::size_t arguments);

  // printer_binders.cpp
  bool takes_patterns(const Term& function, std::size_t count);
  /// Takes one pattern off `opening.body`, which must be a function.
  Term take_pattern(Opening& opening);
  Term take_clause_pattern(Opening& opening, bool is_last);
  Term take_variable(Opening& opening);
  Opening open(const Term& function);
  void in_scope(const Opening& opening, Place place);
  void binder_rest(const Opening& opening, Place body_place);
  bool lambda(const Term& term, Place place);
  bool binder(const Production& production, std::string_view symbol, const Term& term, Place place);
  bool is_bounded(const Term& quantified);
  bool negated_existential(const Term& term, Place place);
  bool ranging(std::string_view symbol, const Term& function, const Term& set, Place place);
  bool comprehension(const Term& term);
  bool image_comprehension(const Term& predicate);
  bool is_let(const Term& term) { return is_call_of(term, "Let", 2) && takes_patterns(term.right(), 1); }
  bool let_expression(const Term& term, Place place);
  bool case_expression(const Term& term, Place place);
  bool do_block(const Production& production, const Term& term, Place place);
  Term assignment(const Term& term, std::string_view sign, std::vector<Term>& entered);

  // printer_forms.cpp
  bool library_form(const Term& term, Place place);
  bool rule(const Term& term, Place place);
  bool conditional(const Term& term, Place place);
  bool tuple(const Term& term);
  bool enumeration(const Term& term, std::string_view nil, std::string_view opening, std::string_view closing);
  std::optional<char> character(const Term& term);
  bool string(std::span<const Term> elements);
  bool updates(const Term& term, Place place, std::string_view opening, std::string_view closing);

  // printer_translations.cpp
  bool translated(const Term& term, Place place);

  // printer_records.cpp
  bool record(const Term& term);
  void field(std::string_view name, std::string_view sign, const Term& value, bool is_first);
  Term take_more_pattern(Opening& opening);
  bool is_field_assignment(const Term& term) const;
  bool record_update(const Term& term, Place place);

  const Theory& theory_;
  const Grammar& grammar_;
  const RuleSet& rules_;
  Writer& out_;
  const Term whole_;
  Names names_;
  TypeHints hints_;
  std::size_t budget_;  ///< How many more subterms may be written.
  std::unordered_map<const void*, std::string_view> library_names_;
  /// The last list or set found not to be an enumeration. Nor is its tail, then.
  std::optional<Term> open_ended_;
  /// Those at whose root no translation applies.
  std::unordered_set<Term> untranslated_;
};

}  // namespace scholium::syntax
