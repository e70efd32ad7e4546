#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/classical/claset.hpp"
#include "tactics/classical/tableau/translation.hpp"

namespace scholium::tableau {

/// What a branch says of a formula. Both of the last two mean that it is false, but only `Denied` is an
/// assumption `¬ P` to which safe elimination rules apply.
enum class Sign : std::uint8_t { Holds, Denied, Goal };

/// A classical rule as a way to extend a branch: each of its premises starts a case.
struct Rule {
  struct Premise {
    struct Part {
      Node* node;
      bool is_parameter;
    };
    std::vector<Part> parts;  ///< Its parameters and assumptions, outermost first.
    Node* conclusion;
    bool has_parameters;
    bool is_recursive;  ///< Whether the rule applies again to what this adds.
  };

  Thm thm;
  bool is_elim;
  std::optional<Term> result;  ///< The conclusion of an elimination rule, which stands for False.
  Node* pattern;               ///< The formula that it applies to, without its sign.
  std::vector<Premise> premises;
  SlotTable slots;
};

/// The rules of a claset, each translated when a formula first needs it.
class RuleBook {
 public:
  struct Choice {
    std::vector<const Rule*> safe;
    std::vector<const Rule*> unsafe;
  };

  RuleBook(const Claset& claset, Translation& translation) : claset_(claset), translation_(translation) {}

  /// The rules that may apply to a formula with a rigid head, in the order in which to try them.
  const Choice& rules_for(Sign sign, Node* atom, Arena& arena);
  /// False if a type that unification has put into `slots` lacks the sort that the rule asks for.
  bool respects_sorts(const Rule& rule, std::span<Node* const> slots) const;

 private:
  /// A sign, and the heads of a formula and of its arguments, last first: all that a look-up depends on.
  using Shape = std::vector<Symbol>;

  std::vector<const Rule*> look_up(Sign sign, const Term& query, Safety safety);
  Term query_for(Node* atom, Arena& arena) const;
  std::optional<Rule> translate(const ClassicalRule& rule);
  Rule::Premise translate_premise(Term premise, Rule& rule);

  const Claset& claset_;
  Translation& translation_;
  Shape shape_;  ///< Scratch space.
  std::map<Shape, Choice> choices_;
  std::unordered_map<const Claset::Entry*, std::optional<Rule>> rules_;
};

}  // namespace scholium::tableau
