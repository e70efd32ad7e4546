// The forms of `syntax`, whose arguments may be of any nonterminal.

#include <deque>
#include <unordered_map>
#include <unordered_set>

#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/parsing/parser.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {

/// Finds the longest reading of one production, for any context-free grammar. Where a list ends may show only later,
/// as in `do a; b; c od`, so every nonterminal is read to each place at which it can end.
///
/// A nonterminal at the end of a production is read as a part of the same goal, and only the reading that wins is
/// made into a tree. So a list takes linear time, whichever way it recurses.
class Parser::Chart {
 public:
  explicit Chart(Parser& parser) : parser_(parser) {}

  /// `left` is the first argument if that has been read already, from `start`.
  const Tree* read(const Production& production, const Tree* left, std::size_t start, std::string_view stop) {
    Goal root{stop};
    const Step* steps = add({.production = &production, .position = start});
    if (left != nullptr) steps = add({.before = steps, .value = left});
    agenda_.push_back({&root, &production, left != nullptr ? 1U : 0U, parser_.at_, 0, steps});
    while (!agenda_.empty()) {
      checkpoint();
      const State state = agenda_.back();
      agenda_.pop_back();
      advance(state);
    }
    if (root.ends.empty()) return nullptr;
    const End longest = std::ranges::max(root.ends, {}, &End::position);
    parser_.at_ = longest.position;
    return build(longest);
  }

 private:
  /// A reading is a list of these, last first. One of the three pointers after the first is set.
  struct Step {
    const Step* before = nullptr;
    const Production* production = nullptr;  ///< It starts at `position`.
    const Tree* value = nullptr;             ///< An argument.
    const Step* part = nullptr;              ///< The reading of an argument, which ends at `position`.
    std::size_t position = 0;
  };
  struct End {
    std::size_t position;
    const Step* steps;
  };
  struct Goal;
  struct State {
    Goal* goal;
    const Production* production;
    std::size_t item, position;
    int priority;  ///< What is asked of the production, and so of the argument of a chain.
    const Step* steps;
  };
  /// A nonterminal that is wanted at one place.
  struct Goal {
    std::string_view stop;
    std::vector<State> waiting = {};
    std::vector<End> ends = {};
  };
  /// The texts of productions are interned, so their addresses tell them apart.
  struct Key {
    const void *owner, *subject;
    std::size_t number, position;
    bool operator==(const Key&) const = default;
  };
  struct KeyHash {
    std::size_t operator()(const Key& key) const {
      const std::hash<const void*> hash;
      return ((hash(key.owner) * 31 + hash(key.subject)) * 31 + key.number) * 31 + key.position;
    }
  };

  const Step* add(const Step& step) { return &steps_.emplace_back(step); }
  bool is_new(const Key& key) { return seen_.insert(key).second; }

  void advance(State state) {
    const std::vector<Item>& items = state.production->items;
    for (parser_.at_ = state.position; state.item < items.size(); ++state.item) {
      const Item& item = items[state.item];
      if (!item.is_argument()) {
        if (!parser_.expect(item.text)) return;
        continue;
      }
      const bool is_last = state.item + 1 == items.size();
      const std::string_view stop = is_last ? state.goal->stop : items[state.item + 1].text;
      const int priority = state.production->is_chain() ? state.priority : item.number;
      const std::optional<const Tree*> value = parser_.primitive(item.nonterminal, priority, stop);
      if (!value)
        return is_last ? expand(*state.goal, item.nonterminal, priority, state.steps) : await(state, priority, stop);
      if (*value == nullptr) return;
      state.steps = add({.before = state.steps, .value = *value});
    }
    if (!is_new({state.goal, nullptr, 0, parser_.at_})) return;
    state.goal->ends.push_back({parser_.at_, state.steps});
    for (const State& waiting : state.goal->waiting) resume(waiting, state.goal->ends.back());
  }

  void expand(Goal& goal, std::string_view nonterminal, int priority, const Step* before) {
    const std::size_t position = parser_.at_;
    if (!is_new({&goal, nonterminal.data(), static_cast<std::size_t>(priority), position})) return;
    const Productions productions = parser_.grammar_.productions_of(nonterminal);
    // The newest is tried first, and of two readings that end at one place the first is kept.
    for (auto next = productions.rbegin(); next != productions.rend(); ++next) {
      const Production& production = **next;
      if (production.priority < priority && !production.is_chain()) continue;
      const Step* steps = add({.before = before, .production = &production, .position = position});
      agenda_.push_back({&goal, &production, 0, position, priority, steps});
    }
  }

  void await(const State& state, int priority, std::string_view stop) {
    const std::string_view nonterminal = state.production->items[state.item].nonterminal;
    const Key key{stop.data(), nonterminal.data(), static_cast<std::size_t>(priority), parser_.at_};
    Goal& goal = goals_.try_emplace(key, Goal{stop}).first->second;
    goal.waiting.push_back(state);
    for (const End& end : goal.ends) resume(state, end);
    expand(goal, nonterminal, priority, nullptr);
  }

  void resume(State state, const End& end) {
    if (!is_new({state.goal, state.production, ++state.item, end.position})) return;
    state.position = end.position;
    state.steps = add({.before = state.steps, .part = end.steps, .position = end.position});
    agenda_.push_back(state);
  }

  const Tree* build(const End& end) {
    checkpoint();
    Trees arguments;  // Last first.
    for (const Step* step = end.steps; step != nullptr; step = step->before) {
      if (step->production == nullptr) {
        arguments.push_back(step->value != nullptr ? step->value : build({step->position, step->part}));
      } else if (*step->production->form() != Form{}) {
        const Span first = parser_.lexemes_[step->position].span;
        const Span span =
            end.position > step->position ? first.through(parser_.lexemes_[end.position - 1].span) : first;
        const std::vector<Item>& items = step->production->items;
        const Span symbol = !items.empty() && !items[0].is_argument() ? first : Span{first.begin, first.begin};
        std::ranges::reverse(arguments);
        arguments = {parser_.forest_.apply(span, parser_.head_for(*step->production, symbol), arguments)};
      }
    }
    return arguments.front();
  }

  Parser& parser_;
  std::deque<Step> steps_;
  std::vector<State> agenda_;
  std::unordered_map<Key, Goal, KeyHash> goals_;
  std::unordered_set<Key, KeyHash> seen_;
};

Parser::Phrase Parser::use_form(const Production& production, const Tree* left, std::size_t start,
                                std::string_view stop) {
  return {Chart(*this).read(production, left, start, stop), production.priority};
}

void Parser::attempt_productions_of(Reading& best, std::string_view nonterminal, int priority, std::string_view stop) {
  // A production may start with its own nonterminal, which must then be read in some other way.
  for (auto call = under_way_.rbegin(); call != under_way_.rend() && call->first == at_; ++call) {
    if (call->second == nonterminal) return;
  }
  under_way_.emplace_back(at_, nonterminal);
  for (const ProductionPtr& production : grammar_.productions_of(nonterminal)) {
    if (production->priority >= priority) attempt(best, [&] { return use_form(*production, nullptr, at_, stop); });
  }
  under_way_.pop_back();
}

std::optional<const Tree*> Parser::primitive(std::string_view nonterminal, int priority, std::string_view stop) {
  using enum Lexeme::Kind;
  if (nonterminal == kLogic) return term(priority, stop);
  if (nonterminal == kType) return phrase({Category::Type, priority, stop});
  if (nonterminal == "pttrn" || nonterminal == "idt") {
    const std::size_t start = at_;
    const Tree* found = typed_pattern();
    if (found != nullptr && (nonterminal == "pttrn" || !is_pair(*found))) return found;
    at_ = start;
    return missing("a variable");
  }
  const auto token = [&](bool is_there, std::string_view what) { return is_there ? atom() : missing(what); };
  const Lexeme::Kind kind = peek().kind;
  if (nonterminal == "id") return token(kind == Name && peek().text.find('.') == std::string_view::npos, "a name");
  if (nonterminal == "longid")
    return token(kind == Name && peek().text.find('.') != std::string_view::npos, "a long name");
  if (nonterminal == "var") return token(kind == Schematic, "a schematic variable");
  if (nonterminal == "num") return token(kind == Numeral, "a numeral");
  if (nonterminal == "str") return token(kind == String, "a string");
  if (nonterminal == "cartouche") return token(kind == Verbatim, "a cartouche");
  if (nonterminal == "tid") return kind == TypeVariable ? type_atom() : missing("a type variable");
  return std::nullopt;
}

const Tree* Parser::whole_nonterminal(std::string_view nonterminal) {
  if (const std::optional<const Tree*> found = primitive(nonterminal, 0, {})) return *found;
  const std::vector<Item> items{{.kind = Item::Kind::Argument, .nonterminal = nonterminal}};
  return use_form({Form{}, Production::Shape::Template, 0, items, items}, nullptr, at_, {}).tree;
}

/// `CONST c`
const Tree* Parser::marked_constant() {
  next();
  if (peek().kind == Lexeme::Kind::End || identifier_length(peek().text) == 0) return missing("the name of a constant");
  const Lexeme& name = next();
  const Denotation* meant = find_denotation(theory_, name.text);
  if (meant == nullptr) throw SourceError(name.span, "unknown constant ", name.text);
  if (meant->constant()) return forest_.constant(name.span, *resolve_constant(theory_, name.text));
  return forest_.add({.kind = Tree::Kind::Name, .span = name.span, .text = name.text, .is_generated = true});
}

}  // namespace scholium::syntax
