#pragma once

#include <deque>

#include "repl/syntax/parsing/translation/rules.hpp"
#include "repl/syntax/printing/printer.hpp"

namespace scholium::syntax {

/// Applies the translations for printing to one term. It takes the term apart only as far as the rules look, so what
/// they leave alone is still a term, and is written as any other.
class Printer::Rewriting {
 public:
  /// The variables of the binders that have been opened around a part.
  struct Binders {
    const Binders* outer;
    std::vector<Term> variables;
    std::size_t depth;
  };
  /// A part of the term, a type, or a part of the result of a rule.
  struct Node {
    std::optional<Term> term = std::nullopt;
    std::optional<Type> type = std::nullopt;
    const Tree* made = nullptr;
    std::vector<Node*> parts = {};  ///< As those of `made`; of an application, once a rule has looked.
    const Binders* binders = nullptr;
    Node *pattern = nullptr, *body = nullptr;  ///< Of a function that has been opened.
    Node* normal = nullptr;

    bool is(Tree::Kind kind) const { return made != nullptr && made->kind == kind; }
  };
  struct Spine {
    Node* head;
    std::vector<Node*> arguments;
  };

  Rewriting(Printer& printer, const Term& term);
  Rewriting(const Rewriting&) = delete;
  Rewriting& operator=(const Rewriting&) = delete;
  ~Rewriting() { move_to(nullptr); }

  static const void* key_of(const Term& term);
  Node* root() { return &nodes_.front(); }
  /// With no rule left to apply at its root.
  Node* normal(Node* node);
  /// Takes apart the applications that rules have made, and with `terms_too` those of the term.
  Spine spine(Node* node, bool terms_too);
  /// Makes visible the variables of `binders`, and no others that were opened here.
  void move_to(const Binders* binders);
  bool has_looped() const { return steps_left_ == 0; }
  bool has_used_own_rule() const { return has_used_own_rule_; }

 private:
  using Bindings = std::unordered_map<std::string_view, Node*>;

  Node* add(Node node) { return &nodes_.emplace_back(std::move(node)); }
  Node* step(Node* node);
  bool is_application(Node* node);
  bool match_argument(const Tree& pattern, Node* node, Bindings& bindings);
  bool match(const Tree& pattern, Node* node, Bindings& bindings);
  bool match_lambda(const Tree& pattern, Node* node, Bindings& bindings);
  bool match_typed(const Tree& pattern, Node* node, Bindings& bindings);
  bool match_leaf(const Tree& pattern, const Term& term) const;
  Node* instantiate(const Tree& pattern, const Bindings& bindings);

  Printer& printer_;
  std::deque<Node> nodes_;
  std::deque<Binders> binders_;
  const Binders* visible_ = nullptr;
  std::size_t steps_left_, depth_ = 0;
  bool has_used_own_rule_ = false;
};

}  // namespace scholium::syntax
