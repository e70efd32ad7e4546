#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/parsing/lexeme.hpp"
#include "repl/syntax/parsing/parse.hpp"
#include "repl/syntax/parsing/tree.hpp"

namespace scholium::syntax {

/// A precedence parser driven by a `Grammar`. Wherever several forms can start, it tries them all and the
/// longest reading wins. It remembers each phrase by where it starts, so nothing is parsed twice in one way.
///
/// A method that reads something moves past it. One that fails returns nothing and leaves the position open.
class Parser {
 public:
  enum class Mode : std::uint8_t { Plain, Rule };

  /// The last of `lexemes` is of kind `End`.
  Parser(const Theory& theory, std::span<const Lexeme> lexemes, Forest& forest, const Groupings& groupings, Mode mode);

  /// Reads from `first`, and moves it.
  const Tree* parse_at(const Lexeme*& first, std::string_view nonterminal);
  /// Throws a `SourceError` at the furthest place that any reading reached.
  [[noreturn]] void report_failure() const;
  const std::vector<Span>& tight_calls() const { return tight_calls_; }

  bool has_met_forms() const { return has_met_forms_; }

 private:
  class Chart;

  /// What the surroundings ask of a phrase.
  struct Slot {
    Category category;
    int priority;
    /// The delimiter that is due next. It ends the phrase even if it is an operator too.
    std::string_view stop;

    bool operator==(const Slot&) const = default;
  };
  struct Phrase {
    const Tree* tree = nullptr;
    int priority = kAtomPriority;
    /// Of a template: the position after its last delimiter.
    std::size_t delimited_to = std::numeric_limits<std::size_t>::max();
  };
  struct Reading {
    Phrase phrase;
    std::size_t end = 0;

    /// A reading is as long as its own delimiters reach. Otherwise the `⦃Q⦄` of `⦃P⦄ if c then f else g ⦃Q⦄` could go
    /// to g.
    std::pair<std::size_t, std::size_t> length() const { return {std::min(phrase.delimited_to, end), end}; }
  };
  struct Remembered {
    Slot slot;
    Reading reading;
    std::size_t next;  ///< One more than the index of the next entry for this position, or 0.
  };
  /// How a notation is used: with its arguments, alone as in `(+)`, or as the `<` of `∀x<n. P`.
  enum class Role : std::uint8_t { Operator, Section, Bound };
  /// Whether every name in a pattern is a new variable, as after λ, or a constructor is not, as before ←.
  enum class Naming : std::uint8_t { Binding, Matching };
  /// The `< n` of `∀x<n. P`.
  struct Bound {
    const Tree* relation = nullptr;  ///< Null for ∈.
    Span span = {};
    const Tree* limit = nullptr;
  };

  // parser.cpp: the engine, and the forms that come from the table.
  const Tree* phrase(const Slot& slot);
  const Tree* term(int priority = 0, std::string_view stop = {}) { return phrase({Category::Term, priority, stop}); }
  const Tree* type() { return phrase({Category::Type, 0, {}}); }
  Reading longest_start(const Slot& slot);
  Reading longest_continuation(const Slot& slot, const Phrase& left, std::size_t start);
  template <class Read>
  void attempt(Reading& best, const Read& read);
  Productions starting_here(Category category) const;
  Productions continuing_here(Category category) const;
  Phrase use(const Production& production, const Tree* left, std::size_t start, std::string_view stop);
  const Tree* head_for(const Production& production, Span span);
  /// Whichever of the notations that look like `production` fits, when it is written as `symbol`.
  const Tree* any_head_like(const Production& production, const Lexeme& symbol, Span span, Role role);
  Phrase application(const Tree* function, std::size_t start);
  bool at_next_case_clause();

  const Lexeme& peek(std::size_t ahead = 0) const;
  const Lexeme& next() { return lexemes_[at_++]; }
  bool at(std::string_view delimiter) const { return peek().is(delimiter); }
  bool accept(std::string_view delimiter);
  /// As `accept`, but if the delimiter is missing, a message will say so.
  bool expect(std::string_view delimiter);
  std::nullptr_t missing(std::string_view what, bool is_delimiter = false);
  Span span_from(std::size_t start) const { return lexemes_[start].span.through(lexemes_[at_ - 1].span); }
  /// Adds what `read` finds, once and after each `separator`.
  template <class Read>
  bool separated(std::string_view separator, const Read& read);

  // parser_nonterminals.cpp: the forms of `syntax`.
  Phrase use_form(const Production& production, const Tree* left, std::size_t start, std::string_view stop);
  /// Tries the productions of `nonterminal` that cannot be looked up by a delimiter.
  void attempt_productions_of(Reading& best, std::string_view nonterminal, int priority, std::string_view stop);
  /// One of the nonterminals that have at most one reading at a place; nothing if it is not such a one.
  std::optional<const Tree*> primitive(std::string_view nonterminal, int priority, std::string_view stop);
  const Tree* whole_nonterminal(std::string_view nonterminal);
  const Tree* marked_constant();

  // parser_types.cpp
  const Tree* type_atom();
  bool sort(Trees& classes);
  const Tree* type_as_term();
  const Tree* type_application(const Trees& arguments);
  const Tree* library_type(Span span, Name name, const Trees& arguments = {});

  // parser_binders.cpp
  const Tree* pattern(Naming naming);
  const Tree* built_in_pattern(Naming naming);
  const Tree* typed_pattern(Naming naming = Naming::Binding);
  Trees patterns();
  Bound bound();
  const Tree* bounded(Constant quantifier, const Tree* variable, const Bound& bound, const Tree* body, Span span);
  const Tree* quantified(const Tree* head, int body_priority, std::string_view stop);
  Phrase binder(const Production& production, std::string_view stop);
  Phrase lambda(std::string_view stop);
  Phrase negated_existential(std::string_view stop);
  Phrase big_operator(std::string_view stop);
  const Tree* index_set(const Tree* variable);
  const Tree* assignment(const Tree*& variable);
  Phrase let_expression(std::string_view stop);
  const Tree* case_pattern() { return term(kLambdaPriority + 1, "⇒"); }
  Phrase case_expression(std::string_view stop);
  Phrase do_block(const Production& production);

  // parser_forms.cpp
  Phrase built_in_start(const Slot& slot);
  Phrase built_in_continuation(const Tree* left, std::size_t start);
  const Tree* atom();
  const Tree* string();
  const Tree* character();
  const Tree* parenthesized();
  const Tree* section();
  Phrase conditional(std::string_view stop);
  Phrase premises(std::string_view stop);
  const Tree* set_enumeration();
  const Tree* set_comprehension();
  const Tree* set_image();
  const Tree* list_enumeration();
  const Tree* list_filter();
  const Tree* list_comprehension();
  const Tree* map_enumeration();
  const Tree* updates(const Tree* target, std::size_t start, std::string_view update, std::string_view closing);
  const Tree* longest_of(std::initializer_list<const Tree* (Parser::*)()> forms);

  // parser_records.cpp
  bool fields(std::string_view sign, Category category, std::vector<std::pair<const Lexeme*, const Tree*>>& found,
              const Tree** more = nullptr);
  const Tree* record();
  const Tree* record_update(const Tree* record, std::size_t start);
  const Tree* record_type();

  const Theory& theory_;
  const Grammar& grammar_;
  std::span<const Lexeme> lexemes_;
  Forest& forest_;
  const Groupings& groupings_;
  const Mode mode_;
  /// Whether a term or a type, or a pattern, has productions that `attempt_productions_of` must try.
  const bool has_open_phrases_, has_open_patterns_;
  bool has_met_forms_ = false;
  /// The calls of `attempt_productions_of` that are under way, by position.
  std::vector<std::pair<std::size_t, std::string_view>> under_way_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;

  std::vector<std::size_t> first_remembered_;  ///< By position, as `Remembered::next`.
  std::vector<Remembered> remembered_;

  std::size_t furthest_ = 0;
  std::vector<std::pair<std::string_view, bool>> expected_;  ///< There, and whether each is a delimiter.
  std::vector<Span> tight_calls_;
};

template <class Read>
void Parser::attempt(Reading& best, const Read& read) {
  const std::size_t start = at_;
  const Reading found{read(), at_};
  if (found.phrase.tree != nullptr && found.length() > best.length()) best = found;
  at_ = start;
}

template <class Read>
bool Parser::separated(std::string_view separator, const Read& read) {
  do {
    if (!read()) return false;
  } while (accept(separator));
  return true;
}

/// Adds `tree` to `trees`, unless it is null.
inline bool collect(Trees& trees, const Tree* tree) {
  if (tree != nullptr) trees.push_back(tree);
  return tree != nullptr;
}

}  // namespace scholium::syntax
