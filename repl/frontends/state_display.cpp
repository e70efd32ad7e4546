#include "repl/frontends/state_display.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "tactics/annotations/store.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// Whether `text` can be cut before `at` without splitting a name or a character.
bool is_boundary(std::string_view text, std::size_t at) {
  if (at == 0 || at == text.size()) return true;
  const auto in_name = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; };
  return (text[at] & 0xc0) != 0x80 && !(in_name(text[at - 1]) && in_name(text[at]));
}

/// `now`, in colour between the start and the end that it shares with `before`.
std::string highlight(std::string_view now, std::string_view before, const Style& style) {
  const std::size_t shortest = std::min(now.size(), before.size());
  std::size_t head = 0;
  while (head < shortest && now[head] == before[head]) ++head;
  while (!is_boundary(now, head)) --head;
  std::size_t tail = 0;
  while (head + tail < shortest && now[now.size() - 1 - tail] == before[before.size() - 1 - tail]) ++tail;
  while (!is_boundary(now, now.size() - tail)) --tail;
  return style.printable(now.substr(0, head)) +
         style.paint(Colour::Changed, style.printable(now.substr(head, now.size() - head - tail))) +
         style.printable(now.substr(now.size() - tail));
}

bool contains(const std::vector<std::string>& texts, const std::string& text) {
  return std::ranges::find(texts, text) != texts.end();
}

std::string format_goals(const ProofView& view, const ProofView* previous, const Style& style, std::size_t most) {
  const std::size_t count = view.goal_count;
  if (count == 0) return style.paint(Colour::Success, "No subgoals!") + "\n";
  std::string text =
      style.paint(Colour::Bold, "goal (" + std::to_string(count) + (count == 1 ? " subgoal):" : " subgoals):")) + "\n";
  for (std::size_t i = 0; i < std::min(count, most); ++i) {
    const std::string& goal = view.goals[i];
    const bool is_new = previous != nullptr && !previous->goals.empty() && !contains(previous->goals, goal);
    text += (is_new ? style.paint(Colour::Changed, "*") : " ") +
            style.paint(Colour::Faint, (i < 9 ? " " : "") + std::to_string(i + 1) + ".") + " " +
            (is_new ? highlight(goal, previous->goals.front(), style) : style.printable(goal)) + "\n";
  }
  if (count > most)
    text +=
        style.paint(Colour::Faint, "     and " + std::to_string(count - most) + " more; \"goals\" shows all") + "\n";
  return text;
}

std::string format_unknowns(const ProofView& view, const ProofView* previous, const Style& style) {
  std::string text;
  for (const auto& [name, value] : view.unknowns) {
    std::string_view earlier = value;
    if (previous != nullptr) {
      const auto known = std::ranges::find(previous->unknowns, name, &std::pair<std::string, std::string>::first);
      if (known != previous->unknowns.end()) earlier = known->second;
    }
    text += (earlier != value ? style.paint(Colour::Changed, "*") : " ") + " " +
            style.paint(Colour::Unknown, style.printable(name));
    if (value.empty()) {
      text += " is still open\n";
    } else {
      text += (value.find('\n') == std::string::npos ? " = " : " =\n" + std::string(kGoalIndent, ' ')) +
              highlight(value, earlier, style) + "\n";
    }
  }
  return text;
}

/// By their names without the theory, in alphabetical order.
std::map<std::string, Constant> new_constants(const Theory& before, const Theory& after) {
  std::map<std::string, Constant> constants;
  after.get<ConstantTable>().names.for_each([&](Name name, const auto& entry) {
    const std::optional<Constant> constant = entry.value.constant();
    if (constant && name == constant->name() && !constant_named(before, name))
      constants.emplace(without_theory(name).str(), *constant);
  });
  return constants;
}

std::set<std::string> new_facts(const Theory& before, const Theory& after) {
  std::set<std::string> names;
  for (const Theory::Declaration& declaration : after.declarations_after(before.declarations().size())) {
    const std::optional<NamePath> path = named_by(declaration);
    if (path && path->is_local() == after.naming().is_local && !find_facts(before, path->full_name()))
      names.insert(without_theory(path->full_name()).str());
  }
  return names;
}

}  // namespace

std::string format_proof(const ProofView& view, const ProofView* previous, const Style& style, std::size_t most_goals) {
  std::string text;
  if (!view.facts.empty()) {
    text += style.paint(Colour::Bold, view.mode == "prove"   ? "using this:"
                                      : view.mode == "chain" ? "picking this:"
                                                             : "this:") +
            "\n";
  }
  for (const std::string& fact : view.facts) text += std::string(kGoalIndent, ' ') + style.printable(fact) + "\n";
  text += format_goals(view, previous, style, most_goals) + format_unknowns(view, previous, style);
  for (const std::string& remark : view.remarks) text += style.printable(remark) + "\n";
  return text;
}

std::string format_additions(const Theory& before, const Theory& after, const Style& style,
                             const PrintOptions& options) {
  std::string text;
  for (const auto& [name, constant] : new_constants(before, after)) {
    const Name base = base_name(constant.name());
    const Denotation* meant = find_denotation(after, base);
    if (meant != nullptr && head_of(meant->term).is(constant))
      text += base.str() + " :: " + print_type(after, meant->term.type(), options) + "\n";
  }
  std::string line;
  for (const std::string& name : new_facts(before, after)) {
    if (line.empty()) line = "facts:";
    if (line.size() + name.size() >= options.width) text += std::exchange(line, " ") + "\n";
    line += " " + name;
  }
  return style.printable(line.empty() ? text : text + line + "\n");
}

std::string format_new_annotations(const Theory& before, const Theory& after, const Style& style) {
  std::string text;
  for (const auto& [name, constant] : new_constants(before, after)) {
    if (find_annotation(after, constant)) text += "stored the annotation " + name + "\n";
  }
  return style.printable(text);
}

std::string format_theorem(const Theory& theory, const std::string& name, const Style& style, PrintOptions options) {
  const std::optional<Facts> facts = name.empty() ? std::nullopt : find_facts(theory, name);
  if (!facts) return style.paint(Colour::Success, "theorem proved") + "\n";
  options.indent = 2;
  std::string text = style.paint(Colour::Success, "theorem " + style.printable(name) + ":");
  for (const Fact& fact : *facts) {
    const std::string statement = style.printable(print_theorem(theory, fact.thm, options));
    const bool fits =
        facts->size() == 1 && std::string_view("theorem : ").size() + name.size() + statement.size() < options.width;
    text += (fits ? " " : "\n  ") + statement;
  }
  return text + "\n";
}

}  // namespace scholium
