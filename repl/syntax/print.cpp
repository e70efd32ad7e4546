#include "repl/syntax/print.hpp"

#include <algorithm>
#include <unordered_set>
#include <variant>

#include "repl/source/encoding.hpp"
#include "repl/syntax/printing/printer.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/sorts.hpp"
#include "tactics/logic/variables.hpp"

namespace scholium {
namespace {

using syntax::Printer;
using syntax::Writer;

void write_term(Writer& out, const Scope& scope, const Term& term, const PrintOptions& options,
                Printer::Hints hints = Printer::Hints::Needed) {
  if (term.loose_range() != 0) return out.text(Message(term).plain());
  Printer(scope, term, out, options.show_types ? Printer::Hints::All : hints, options.max_nodes).print();
}

/// `scope` with names for the locals and unknowns of `message`, so that a name has one meaning in all its terms.
Scope scope_of_message(Scope scope, const Message& message) {
  std::unordered_set<Term> known;
  scope.variables.for_each([&](Name, const Term& variable) { known.insert(variable); });
  std::vector<Term> locals;
  UnknownNames unknowns;
  for (const Message::Piece& piece : message.pieces()) {
    const auto* term = std::get_if<Term>(&piece);
    if (term == nullptr) continue;
    unknowns.add_to(scope, *term);
    for (const Term& variable : free_variables(*term)) {
      if (is_local(variable) && !is_fixed(variable) && known.insert(variable).second) locals.push_back(variable);
    }
  }
  std::ranges::sort(locals, std::greater(), &Term::serial);
  return scope_of_goal(scope, {List<Term>().prepend_all(locals), {}, true_term()});
}

std::string goal_text(const Scope& scope, const Goal& goal, UnknownNames& unknowns, const PrintOptions& options) {
  Writer out(scope.theory, options);
  const std::vector<Name> names = parameter_names(scope, goal);
  out.block(names.empty() ? 0 : 2, [&] {
    for (const Name& name : names) {
      if (&name == &names.front()) out.symbol("⋀");
      out.word(name.str());
      if (&name == &names.back()) out.symbol(".");
      out.gap();
    }
    write_term(out, scope_of_goal(scope, goal, unknowns), make_rule({}, goal.assumptions, goal.conclusion), options);
  });
  return out.finish();
}

}  // namespace

std::string print_type(const Scope& scope, Type type, const PrintOptions& options) {
  Writer out(scope.theory, options);
  out.type(type);
  return out.finish();
}

std::string print_term(const Scope& scope, const Term& term, const PrintOptions& options) {
  Writer out(scope.theory, options);
  write_term(out, scope, term, options);
  return out.finish();
}

std::string print_theorem(const Scope& scope, const Thm& theorem, const PrintOptions& options) {
  Writer out(scope.theory, options);
  write_term(out, scope, theorem.conclusion(), options);
  const std::vector<Term> hypotheses = assumptions_of(theorem);
  if (hypotheses.empty()) return out.finish();
  out.gap(2);
  out.bracketed("[", "]", [&] {
    for (const Term& hypothesis : hypotheses) {
      write_term(out, scope, hypothesis, options);
      if (&hypothesis == &hypotheses.back()) break;
      out.symbol(",");
      out.gap();
    }
  });
  return out.finish();
}

std::string print_goal(const Scope& scope, const Goal& goal, const PrintOptions& options) {
  UnknownNames unknowns;
  return goal_text(scope, goal, unknowns, options);
}

std::vector<std::string> print_goals(const Scope& scope, std::span<const Goal> goals, const PrintOptions& options) {
  UnknownNames unknowns;
  std::vector<std::string> texts;
  for (const Goal& goal : goals) texts.push_back(goal_text(scope, goal, unknowns, options));
  return texts;
}

std::string print_message(const Scope& given, const Message& message, const PrintOptions& options) {
  const Scope scope = scope_of_message(given, message);
  std::string text;
  for (const Message::Piece& piece : message.pieces()) {
    if (const auto* words = std::get_if<std::string>(&piece)) {
      text += *words;
      continue;
    }
    // A term that starts far to the right is laid out as if it did not; the prose around it is not wrapped.
    const std::size_t column = count_code_points(std::string_view(text).substr(text.rfind('\n') + 1));
    PrintOptions placed = options;
    placed.indent += column <= options.width / 4 ? column : 4;
    Writer out(scope.theory, placed);
    if (const auto* type = std::get_if<Type>(&piece)) {
      out.type(*type);
    } else {
      write_term(out, scope, std::get<Term>(piece), placed, Printer::Hints::Few);
    }
    text += out.finish();
  }
  return text;
}

Message message_of(const KernelError& error) {
  Message message(error.what());
  for (const Term& term : error.terms()) message.append("\n  ", term);
  for (const Type type : error.types()) message.append("\n  ", type);
  return message;
}

}  // namespace scholium
