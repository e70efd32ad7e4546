// Writing what the translations have made of a term.

#include <algorithm>

#include "repl/source/symbols.hpp"
#include "repl/syntax/printing/printer_rewriting.hpp"
#include "tactics/arith/numeral.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::syntax {

/// First finds a production for every part, so that nothing is written of a result that would not read back.
class Printer::Forms {
 public:
  Forms(Printer& printer, const Term& term) : printer_(printer), out_(printer.out_), rewriting_(printer, term) {}

  bool write(Place place) {
    Node* result = rewriting_.normal(rewriting_.root());
    if (result == rewriting_.root() || !rewriting_.has_used_own_rule()) return false;
    const Plan* whole = plan(result, kLogic, 0, nullptr);
    if (whole == nullptr || rewriting_.has_looped()) return false;
    write(*whole, place);
    return true;
  }

 private:
  using Node = Rewriting::Node;
  /// A production with its arguments, or else a node with its parts.
  struct Plan {
    const Node* node = nullptr;
    const Production* production = nullptr;
    std::vector<const Plan*> parts = {};
  };

  const Plan* add(Plan plan) { return &plans_.emplace_back(std::move(plan)); }

  /// Whether `test` holds of `nonterminal`, or of one that may stand for it.
  template <class Test>
  bool admits(std::string_view nonterminal, const Test& test) const {
    std::vector<std::string_view> reached{nonterminal};
    for (std::size_t i = 0; i < reached.size(); ++i) {
      if (test(reached[i])) return true;
      for (const ProductionPtr& production : printer_.grammar_.productions_of(reached[i])) {
        if (production->is_chain() && std::ranges::count(reached, production->items[0].nonterminal) == 0)
          reached.push_back(production->items[0].nonterminal);
      }
    }
    return false;
  }
  bool includes(std::string_view nonterminal, std::string_view other) const {
    return admits(nonterminal,
                  [&](std::string_view reached) { return reached == other || (reached == "pttrn" && other == "idt"); });
  }

  bool is_pattern(const Term& term) const {
    checkpoint();
    return term.is_variable() ||
           (printer_.is_call_of(term, "Pair", 2) && is_pattern(term.left()) && is_pattern(term.right()));
  }

  bool can_be(const Term& term, std::string_view nonterminal) const {
    if (nonterminal == kLogic) return true;
    if (nonterminal == "pttrn") return is_pattern(term);
    if (nonterminal == "idt") return term.is_variable();
    if (printer_.hints_.leaves.contains(term)) return false;
    if (nonterminal == "num") return numeral_digits(printer_.theory_, term).has_value();
    if (nonterminal != "id") return false;
    if (term.is_constant()) return printer_.grammar_.notation_of(term.constant()).empty();
    return term.is_variable() && identifier_length(printer_.names_.of_variable(term).text) != 0 &&
           !printer_.names_.of_variable(term).is_verbatim;
  }

  /// Null if `node` cannot be written as the argument of `parent`.
  const Plan* plan(Node* node, std::string_view nonterminal, int priority, const Production* parent) {
    checkpoint();
    if (node->type) return includes(nonterminal, kType) ? add({node}) : nullptr;
    if (node->term && admits(nonterminal, [&](std::string_view reached) { return can_be(*node->term, reached); }))
      return add({node});
    Node* normal = rewriting_.normal(node);
    if (normal != node) return plan(normal, nonterminal, priority, parent);
    if (node->term || rewriting_.has_looped()) return nullptr;
    const auto [head, arguments] = rewriting_.spine(node, false);
    for (const ProductionPtr& production : notation_of(*head)) {
      if (production->arity() != arguments.size() || production->shape == Production::Shape::DoBlock) continue;
      // Rules nest a list either way, and it is written the same.
      const bool continues_list = production.get() == parent && !includes(nonterminal, production->result);
      if (!continues_list && !includes(nonterminal, production->result)) continue;
      const Plan* filled = plan_arguments(*production, arguments);
      if (filled == nullptr) continue;
      const bool fits = continues_list || production->is_operator() || production->priority >= priority;
      return fits ? filled : in_brackets(filled);
    }
    return plan_without_notation(node, nonterminal);
  }

  Productions notation_of(const Node& head) const {
    if (head.made == nullptr) return {};
    if (head.made->constant) return printer_.grammar_.notation_of(*head.made->constant);
    return head.is(Tree::Kind::Form) ? printer_.grammar_.notation_of(Form{head.made->text}) : Productions();
  }

  const Plan* plan_arguments(const Production& production, std::span<Node* const> arguments) {
    Plan filled{.production = &production};
    if (production.shape == Production::Shape::Binder) {
      const Plan* function = arguments[0]->is(Tree::Kind::Lambda) ? plan(arguments[0], kLogic, 0, nullptr) : nullptr;
      if (function == nullptr || function->node != arguments[0]) return nullptr;
      filled.parts = function->parts;
      return add(std::move(filled));
    }
    for (const Item& item : production.items) {
      if (!item.is_argument()) continue;
      filled.parts.push_back(plan(arguments[filled.parts.size()], item.nonterminal, item.number, &production));
      if (filled.parts.back() == nullptr) return nullptr;
    }
    return add(std::move(filled));
  }

  /// A nonterminal has only the brackets that are declared for it.
  const Plan* in_brackets(const Plan* inner) {
    for (const ProductionPtr& production : printer_.grammar_.notation_of(Form{})) {
      const std::vector<Item>& items = production->items;
      if (production->result == inner->production->result && items.size() > 2 && !items.front().is_argument() &&
          !items.back().is_argument())
        return add({.production = production.get(), .parts = {inner}});
    }
    return nullptr;
  }

  const Plan* plan_without_notation(const Node* node, std::string_view nonterminal) {
    std::vector<std::string_view> wanted;
    switch (node->made->kind) {
      case Tree::Kind::Apply: wanted = {kLogic, kLogic}; break;
      case Tree::Kind::Lambda: wanted = {"pttrn", kLogic}; break;
      case Tree::Kind::Typed: wanted = {kLogic, kType}; break;
      case Tree::Kind::Hole: return add({node});
      case Tree::Kind::Numeral:
        if (includes(nonterminal, "num")) return add({node});
        break;
      case Tree::Kind::Constant:
      case Tree::Kind::Name: break;
      default: return nullptr;
    }
    if (!includes(nonterminal, kLogic)) return nullptr;
    Plan whole{node};
    for (std::size_t i = 0; i < wanted.size(); ++i) {
      whole.parts.push_back(plan(node->parts[i], wanted[i], 0, nullptr));
      if (whole.parts.back() == nullptr) return nullptr;
    }
    return add(std::move(whole));
  }

  void write(const Plan& plan, Place place) {
    checkpoint();
    if (plan.production != nullptr) return write_production(plan, place);
    const Node& node = *plan.node;
    if (node.type) return out_.type(*node.type, place);
    if (node.term) {
      rewriting_.move_to(node.binders);
      return printer_.term(*node.term, place);
    }
    if (node.is(Tree::Kind::Lambda)) return write_binder(plan, "λ", kLambdaPriority, kLambdaPriority, place);
    if (node.made->constant) return printer_.constant(*node.made->constant);
    if (node.is(Tree::Kind::Hole)) return out_.symbol("_");
    if (plan.parts.empty()) return out_.word(base_name(node.made->text).str());
    const bool is_typed = node.is(Tree::Kind::Typed);
    out_.phrase(place, is_typed ? -1 : kApplicationPriority, [&](Place inner) {
      out_.block(2, [&] {
        write(*plan.parts[0], {kApplicationPriority});
        is_typed ? out_.symbol("::") : out_.gap();
        write(*plan.parts[1], {is_typed ? 0 : kAtomPriority, inner.stop});
      });
    });
  }

  void write_binder(const Plan& plan, std::string_view symbol, int priority, int body_priority, Place place) {
    out_.phrase(place, priority, [&](Place inner) {
      out_.block(2, [&] {
        out_.symbol(symbol);
        write(*plan.parts[0], {0, "."});
        out_.symbol(".");
        out_.gap();
        write(*plan.parts[1], {body_priority, inner.stop});
      });
    });
  }

  void write_production(const Plan& plan, Place place) {
    const Production& production = *plan.production;
    if (production.shape == Production::Shape::Binder)
      return write_binder(plan, production.first_delimiter(), production.priority, production.items.back().number,
                          place);
    const auto fill = [&](Place inner) {
      out_.fill(production, inner.stop, [&](std::size_t position, Place argument_place) {
        if (position == 0 && production.starts_with_argument())
          argument_place = left_place(production, *plan.parts[0], argument_place);
        write(*plan.parts[position], argument_place);
      });
    };
    if (production.result != kLogic) return fill(place);
    const bool ends_early = production.is_operator() && production.first_delimiter() == place.stop &&
                            (production.starts_with_argument() || place.priority == kAtomPriority);
    out_.phrase(place, ends_early ? -1 : production.priority,
                [&](Place inner) { out_.block(0, [&] { fill(inner); }); });
  }

  Place left_place(const Production& production, const Plan& left, Place place) const {
    if (!production.is_operator())
      return {place.priority, production.items.size() > 1 ? production.items[1].text : place.stop};
    // Otherwise the end of the left operand, such as the body of an `if`, would take in the operator.
    if (production.priority >= kBinderPriority) place.priority = std::max(place.priority, kBinderPriority + 1);
    const Item* last = left.production != nullptr ? &left.production->items.back() : nullptr;
    const bool takes_it_in =
        last != nullptr ? last->is_argument() && last->number <= production.priority
                        : left.node->term && printer_.ends_in_argument_of(*left.node->term, production.priority);
    if (takes_it_in) place.priority = std::max(place.priority, std::min(production.priority + 1, kAtomPriority));
    return place;
  }

  Printer& printer_;
  Writer& out_;
  Rewriting rewriting_;
  std::deque<Plan> plans_;
};

bool Printer::translated(const Term& term, Place place) {
  return !rules_.headed_by(Rewriting::key_of(term)).empty() && !untranslated_.contains(term) &&
         Forms(*this, term).write(place);
}

}  // namespace scholium::syntax
