// The built-in forms that bind no variable.

#include <algorithm>
#include <climits>

#include "repl/syntax/parsing/tree.hpp"
#include "repl/syntax/printing/printer.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium::syntax {

bool Printer::library_form(const Term& term, Place place) {
  if (record(term) || record_update(term, place)) return true;
  const std::string_view name = library_name(term);
  const std::size_t count = argument_count(term);
  if (const std::optional<char> c = name == kChar ? character(term) : std::nullopt) {
    out_.keyword("CHR");
    out_.word(std::string("''") + *c + "''");
    return true;
  }
  if (count == 1) {
    if (name == "Not") return negated_existential(term, place);
    if (name == "Collect") return comprehension(term);
    if ((name == "Union" || name == "Inter") && is_call_of(term.argument(), "image", 2)) {
      return ranging(name == "Union" ? "⋃" : "⋂", term.argument().left(), term.argument().right(), place);
    }
    if ((name == "Sup" || name == "Inf") && is_call_of(term.argument(), "image", 2)) {
      return ranging(name == "Sup" ? "SUP" : "INF", term.argument().left(), term.argument().right(), place);
    }
  } else if (count == 2) {
    if (is_rule_imp(term)) return rule(term, place);
    if (name == "Pair") return tuple(term);
    if (name == "Let") return let_expression(term, place);
    if (name == kCons) return enumeration(term, kNil, "[", "]");
    if (name == "insert") return enumeration(term, "empty", "{", "}");
    if (name == "Ball" || name == "Bex") return ranging(name == "Ball" ? "∀" : "∃", term.right(), term.left(), place);
    if (name == "Sigma") return ranging("SIGMA", term.right(), term.left(), place);
    if (name == "sum" || name == "prod") return ranging(name == "sum" ? "∑" : "∏", term.left(), term.right(), place);
  } else if (count == 3) {
    if (name == "If") return conditional(term, place);
    if (name == "fun_upd") return updates(term, place, "(", ")");
    if (name == "list_update") return updates(term, place, "[", "]");
  }
  return false;
}

bool Printer::rule(const Term& term, Place place) {
  const std::vector<Term> premises = premises_of(term);
  out_.phrase(place, kRulePriority, [&](Place inner) {
    out_.block(0, [&] {
      if (premises.size() == 1) {
        this->term(premises.front(), {kRulePriority + 1});
      } else {
        out_.bracketed("⟦", "⟧", [&] { separated(premises, ";"); });
      }
      out_.gap();
      out_.keyword("⟹");
      this->term(conclusion_of(term), {kRulePriority, inner.stop});
    });
  });
  return true;
}

bool Printer::conditional(const Term& term, Place place) {
  const auto part = [&](std::string_view keyword, const Term& content, Place inner) {
    out_.keyword(keyword);
    this->term(content, inner);
  };
  out_.phrase(place, kBinderPriority, [&](Place inner) {
    out_.open(0, Layout::Breaking::AllOrNone);
    const Term* rest = &term;
    for (bool continues = true; continues;) {
      out_.block(0, [&] {
        part("if", rest->function().left(), {});
        out_.gap();
        part("then", rest->left(), {});
      });
      out_.gap();
      out_.keyword("else");
      rest = &rest->right();
      continues = is_call_of(*rest, "If", 3) && budget_ != 0;
    }
    this->term(*rest, {kBinderPriority, inner.stop});
    out_.close();
  });
  return true;
}

bool Printer::tuple(const Term& term) {
  std::vector<Term> components;
  const Term* rest = &term;
  for (; is_call_of(*rest, "Pair", 2); rest = &rest->right()) components.push_back(rest->left());
  components.push_back(*rest);
  out_.bracketed("(", ")", [&] { separated(components, ","); });
  return true;
}

bool Printer::enumeration(const Term& term, std::string_view nil, std::string_view opening, std::string_view closing) {
  const bool is_known_open = open_ended_ && open_ended_->right().is_same(term);
  std::vector<Term> elements;
  const Term* rest = &term;
  for (; !is_known_open && is_call_of(*rest, library_name(term), 2); rest = &rest->right())
    elements.push_back(rest->left());
  if (!is_call_of(*rest, nil, 0)) {
    open_ended_ = term;
    return false;
  }
  if (nil != kNil || !string(elements)) out_.bracketed(opening, closing, [&] { separated(elements, ","); });
  return true;
}

/// Only one that can stand between quotes.
std::optional<char> Printer::character(const Term& term) {
  if (!is_call_of(term, kChar, CHAR_BIT)) return std::nullopt;
  int code = 0;
  for (const Term* rest = &term; rest->is_application(); rest = &rest->function()) {
    if (rest->argument() != true_term() && rest->argument() != false_term()) return std::nullopt;
    code = 2 * code + (rest->argument() == true_term() ? 1 : 0);
  }
  if (code < ' ' || code > '~' || code == '\'' || code == '"' || code == '\\') return std::nullopt;
  return static_cast<char>(code);
}

bool Printer::string(std::span<const Term> elements) {
  std::string text;
  for (const Term& element : elements) {
    const std::optional<char> c = character(element);
    if (!c) return false;
    text += *c;
  }
  out_.word("''" + text + "''");
  return true;
}

bool Printer::updates(const Term& term, Place place, std::string_view opening, std::string_view closing) {
  const std::string_view name = library_name(term);
  const auto is_maplet = [&](const Term& update) { return name == "fun_upd" && is_call_of(update.right(), kSome, 1); };
  std::vector<Term> steps;
  const Term* target = &term;
  for (; is_call_of(*target, name, 3); target = &target->function().left()) steps.push_back(*target);
  const auto write_steps = [&] {
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
      if (step != steps.rbegin()) {
        out_.symbol(",");
        out_.gap();
      }
      out_.block(2, [&] {
        this->term(step->left(), {kBinderPriority + 1});
        out_.infix(is_maplet(*step) ? "↦" : ":=");
        this->term(is_maplet(*step) ? step->right().argument() : step->right(), {});
      });
    }
  };
  const bool is_empty_map =
      is_call_of(*target, "Map.empty", 0) ||
      (target->is_abstraction() && is_call_of(target->body(), kNone, 0) && !hints_.covers_binder(*target));
  if (is_empty_map && is_maplet(steps.back())) {
    out_.bracketed("[", "]", write_steps);
    return true;
  }
  out_.phrase(place, kUpdatePriority, [&](Place) {
    this->term(*target, {kAtomPriority});
    out_.bracketed(opening, closing, write_steps);
  });
  return true;
}

}  // namespace scholium::syntax
