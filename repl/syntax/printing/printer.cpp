#include "repl/syntax/printing/printer.hpp"

#include <algorithm>
#include <limits>

#include "repl/syntax/inference/sort_constraints.hpp"
#include "repl/syntax/parsing/translation/rules.hpp"
#include "repl/syntax/parsing/tree.hpp"
#include "repl/syntax/printing/fold.hpp"
#include "tactics/arith/numeral.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/sorts.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

/// How much is shown of a term that is too large to show.
constexpr std::size_t kExcerptNodes = 500;

}  // namespace

Printer::Printer(const Scope& scope, const Term& term, Writer& writer, Hints hints, std::size_t max_nodes)
    : theory_(scope.theory),
      grammar_(theory_.get<Grammar>()),
      rules_(theory_.get<Translations>().for_printing()),
      out_(writer),
      whole_(fold_shorthands(theory_, term)),
      names_(scope, whole_),
      budget_(whole_.size() <= max_nodes ? std::numeric_limits<std::size_t>::max()
                                         : std::min(max_nodes, kExcerptNodes)) {
  if (whole_.size() > max_nodes) return;
  hints_ = needed_type_hints(theory_, names_, whole_, hints == Hints::Few);
  if (hints == Hints::All) {
    TypeHints all = all_type_hints(whole_);
    hints_.leaves.merge(all.leaves);
    hints_.binders.merge(all.binders);
  }
}

void Printer::term(const Term& term, Place place) {
  checkpoint();
  if (budget_ == 0) return out_.symbol("…");
  --budget_;
  if (special(term, place)) return;
  term.is_application() ? application(term, place) : leaf(term, place);
}

bool Printer::special(const Term& term, Place place) {
  if ((!rules_.are_all_built_in() && translated(term, place)) || lambda(term, place)) return true;
  const Term& head = head_of(term);
  if (term.is(itself().value) || is_claim(term)) return type_as_term(term), true;
  if (head.is_variable())
    return (is_plain(head) || names_.of_variable(head).is_fixed) && !hints_.leaves.contains(head) &&
           notation(term, head.name(), place);
  if (!head.is_constant() || hints_.leaves.contains(head)) return false;
  if (numeral_digits(theory_, term)) {
    leaf(term, place);
    return true;
  }
  if (term.is_application() && hints_.leaves.contains(term)) return hinted_application(term, place), true;
  return library_form(term, place) || notation(term, head.constant(), place) || case_expression(term, place);
}

void Printer::hinted_application(const Term& term, Place place) {
  out_.phrase(place, -1, [&](Place) {
    application(term, {kApplicationPriority});
    out_.symbol("::");
    out_.type(term.type());
  });
}

void Printer::type_as_term(const Term& term) {
  out_.word(is_claim(term) ? "OFCLASS" : "TYPE");
  out_.bracketed("(", ")", [&] {
    out_.type(is_claim(term) ? claimed_type(term) : term.type().arguments().front());
    if (!is_claim(term)) return;
    out_.keyword(",");
    constant(term.argument().constant());
  });
}

void Printer::application(const Term& term, Place place) {
  out_.phrase(place, kApplicationPriority,
              [&](Place inner) { out_.block(2, [&] { function_part(term, inner.stop); }); });
}

/// An application, in the block of the whole spine.
void Printer::function_part(const Term& applied, std::string_view stop) {
  checkpoint();
  const Term& function = applied.function();
  if (!special(function, {kApplicationPriority})) {
    function.is_application() ? function_part(function, stop) : leaf(function, {kAtomPriority});
  }
  out_.gap();
  term(applied.argument(), {kAtomPriority, stop});
}

/// A variable, a constant or a numeral.
void Printer::leaf(const Term& term, Place place) {
  const Names::Spelling* variable = term.is_variable() ? &names_.of_variable(term) : nullptr;
  const bool is_verbatim = variable != nullptr && variable->is_verbatim;
  const auto bare = [&] {
    if (variable != nullptr) return out_.word(is_verbatim ? "‹" + variable->text + "›" : variable->text);
    if (const std::optional<std::string> digits = numeral_digits(theory_, term)) return out_.word(*digits);
    constant(term.constant());
  };
  const bool is_hinted = variable != nullptr ? hints_.leaves.erase(term) != 0 : hints_.leaves.contains(term);
  if (!is_hinted && !is_verbatim) return bare();
  // Only the variable of a binder goes without parentheses.
  out_.phrase(place, place.stop == "." ? 0 : -1, [&](Place) {
    bare();
    out_.symbol("::");
    out_.type(term.type());
  });
}

void Printer::constant(Constant constant) {
  for (const ProductionPtr& production : grammar_.notation_of(constant)) {
    if (production->shape == Production::Shape::Infix) {
      return out_.bracketed("(", ")", [&] {
        for (const Item& item : production->items) out_.symbol(item.text);
      });
    }
    if (production->shape == Production::Shape::Template && production->arity() == 0) {
      return out_.fill(*production, {}, nullptr);
    }
  }
  out_.word(names_.of_constant(constant));
}

bool Printer::notation(const Term& term, const Production::Target& target, Place place) {
  const Productions productions = grammar_.notation_of(target);
  for (const ProductionPtr& production : productions) {
    if (production->shape == Production::Shape::DoBlock && do_block(*production, term, place)) return true;
  }
  for (const ProductionPtr& production : productions) {
    if (production->shape == Production::Shape::DoBlock || production->form() != nullptr ||
        production->arity() != argument_count(term))
      continue;
    if (production->shape == Production::Shape::Binder) {
      if (binder(*production, production->first_delimiter(), term, place)) return true;
      continue;
    }
    const bool ends_early = production->first_delimiter() == place.stop &&
                            (production->starts_with_argument() || place.priority == kAtomPriority);
    out_.phrase(place, ends_early ? -1 : production->priority, [&](Place inner) {
      const bool is_chain =
          production->shape == Production::Shape::Infix && production->items.back().number == production->priority;
      out_.block(is_chain ? 0 : 2, [&] { use(*production, term, inner.stop); });
    });
    return true;
  }
  return false;
}

void Printer::use(const Production& production, const Term& term, std::string_view stop) {
  checkpoint();
  const Spine spine = spine_of(term);
  out_.fill(production, stop, [&](std::size_t position, Place place) {
    const Term& argument = spine.arguments[position];
    // A chain of one operator is one block, so that it does not drift to the right.
    if (production.shape == Production::Shape::Infix && place.priority == production.priority && budget_ != 0 &&
        argument_count(argument) == 2 && head_of(argument) == spine.head && !is_call_of(argument, kCons, 2) &&
        grammar_.notation_of(production.target).size() == 1) {
      --budget_;
      return use(production, argument, place.stop);
    }
    // Otherwise the end of the left operand, such as the body of an `if`, would take in the operator.
    if (position == 0 && production.starts_with_argument() && production.priority >= kBinderPriority) {
      place.priority = std::max(place.priority, kBinderPriority + 1);
      if (ends_in_argument_of(argument, production.priority))
        place.priority = std::max(place.priority, production.priority + 1);
    }
    this->term(argument, place);
  });
}

/// Whether `term` may be written with a last argument in which an operator of `priority` could stand.
bool Printer::ends_in_argument_of(const Term& term, int priority) const {
  const Term& head = head_of(term);
  if (!head.is_constant()) return false;
  return std::ranges::any_of(grammar_.notation_of(head.constant()), [&](const ProductionPtr& production) {
    const Item& last = production->items.back();
    return last.is_argument() && last.number <= priority && production->arity() == argument_count(term);
  });
}

void Printer::separated(std::span<const Term> terms, std::string_view separator) {
  for (const Term& item : terms) {
    term(item, {0, separator});
    if (&item == &terms.back()) break;
    out_.symbol(separator);
    out_.gap();
  }
}

std::string_view Printer::library_name(const Term& term) {
  const Term& head = head_of(term);
  if (!head.is_constant() || hints_.leaves.contains(head)) return {};
  const auto [entry, is_new] = library_names_.try_emplace(head.constant().identity());
  if (is_new) {
    // An operation of a class goes without the class's name.
    const Name name = has_class(head.constant()) ? base_name(head.name()) : without_theory(head.name());
    if (find_library_constant(theory_, name) == head.constant()) entry->second = name.str();
  }
  return entry->second;
}

bool Printer::is_call_of(const Term& term, std::string_view name, std::size_t arguments) {
  return library_name(term) == name && argument_count(term) == arguments;
}

}  // namespace scholium::syntax
