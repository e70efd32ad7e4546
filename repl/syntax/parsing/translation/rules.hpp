#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "repl/syntax/parsing/tree.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium::syntax {

/// Rewrites one tree to another. Its names and type variables are its variables, unless they `is_generated`.
struct Rule {
  std::shared_ptr<const Forest> forest;
  const Tree* from;
  const Tree* to;
  bool is_built_in;  ///< The parser or the printer does the same by itself, so this only serves other rules.
};

bool is_rule_variable(const Tree& tree);
/// What rules are filed under: the constant, form or type operator at the head. Null for a variable.
const void* head_key(const Tree& tree);
const void* head_key(Name name);
const void* lambda_key();

using TypeBindings = std::unordered_map<std::string_view, Type>;
bool match_type_pattern(const Tree& pattern, Type type, TypeBindings& bindings);

/// The rules for one direction.
class RuleSet {
 public:
  /// In the order in which they are tried.
  std::span<const Rule> headed_by(const void* key) const;
  /// Whether a rule may apply where no form was written.
  bool rewrite_plain_trees() const { return plain_count_ != 0; }
  bool are_all_built_in() const { return own_count_ == 0; }

  void add(const Rule& rule);
  void remove(const Rule& rule);

 private:
  Map<const void*, std::vector<Rule>> by_head_;
  std::size_t plain_count_ = 0, own_count_ = 0;
};

/// The table of a theory's `translations`.
class Translations {
 public:
  static constexpr const char* kKey = "translations";
  struct Change {
    bool adds, is_for_reading, is_built_in;
  };
  /// The theory says what the local names in the trees mean.
  static Datum declaration(const Theory& theory, Change change, const Tree& from, const Tree& to);
  void apply(const Datum& declaration);

  const RuleSet& for_reading() const { return reading_; }
  const RuleSet& for_printing() const { return printing_; }

 private:
  RuleSet reading_, printing_;
};

}  // namespace scholium::syntax
