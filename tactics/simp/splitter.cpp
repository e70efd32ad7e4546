#include "tactics/simp/splitter.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <tuple>
#include <utility>

#include "kernel/memo.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/branching.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// The `c …` of `?P (c …) = …`.
const Term& pattern_of(const Thm& rule) { return lhs(rule).argument(); }

constexpr std::uint32_t kNoIndex = std::numeric_limits<std::uint32_t>::max();
constexpr std::uint32_t kSmallestRemembered = 24;
/// A split copies the formula around it into each case, as scripts expect. Beyond this size that would get out of hand.
constexpr std::uint32_t kLargestCopied = 2'000;

/// The least loose index of `term`, seen from outside `depth` binders.
std::uint32_t innermost_index(const Term& term, std::uint32_t depth, Memo<std::uint32_t>& known) {
  if (term.loose_range() <= depth) return kNoIndex;
  if (term.loose_range() == depth + 1 || term.is_bound()) return term.loose_range() - 1 - depth;
  if (const std::uint32_t* index = known.find(term.identity(), depth)) return *index;
  checkpoint();
  const std::uint32_t index = term.is_abstraction() ? innermost_index(term.body(), depth + 1, known)
                                                    : std::min(innermost_index(term.function(), depth, known),
                                                               innermost_index(term.argument(), depth, known));
  return known.remember(term.identity(), depth, index);
}

enum class Turn : std::uint8_t { Function, Argument, Body };

/// A place at which a rule may apply.
struct Site {
  const Splitter::Rule* rule;
  std::size_t binders;  ///< How many to enter before splitting.
  std::size_t nesting;  ///< Within how many applications it lies.
  std::size_t place;

  auto rank() const { return std::tuple(rule->age, binders, nesting, place); }
};

/// Finds the sites without opening a binder.
class SiteFinder {
 public:
  SiteFinder(const Splitter::Rules& rules, const Term& proposition) : rules_(rules) {
    visit(proposition, 0, Turn::Body, 0);
    std::ranges::sort(sites_, {}, &Site::rank);
  }

  const std::vector<Site>& sites() const { return sites_; }

  std::vector<Turn> path_to(const Site& site) const {
    std::vector<Turn> path;
    for (std::size_t place = site.place; place != 0; place = places_[place].parent) path.push_back(places_[place].turn);
    std::ranges::reverse(path);
    return path;
  }

 private:
  struct Place {
    std::size_t parent;
    Turn turn;
  };

  void visit(const Term& term, std::size_t parent, Turn turn, std::size_t nesting) {
    if (!term.is_application() && !term.is_abstraction()) return;
    if (term.size() >= kSmallestRemembered && term.is_shared()) {
      if (seen_.find(term.identity()) != nullptr) return;
      seen_.remember(term.identity(), 0, true);
    }
    checkpoint();
    const std::size_t place = places_.size();
    places_.push_back({parent, turn});
    if (term.is_abstraction()) {
      bodies_.push_back(term.body().type());
      visit(term.body(), place, Turn::Body, nesting + 1);
      bodies_.pop_back();
    } else {
      consider(term, place, nesting);
      visit(term.function(), place, Turn::Function, nesting);
      visit(term.argument(), place, Turn::Argument, nesting + 1);
    }
  }

  void consider(const Term& term, std::size_t place, std::size_t nesting) {
    const Term& head = head_of(term);
    const auto* rules = head.is_constant() ? rules_.find(head.name()) : nullptr;
    if (rules == nullptr) return;
    for (const Splitter::Rule& rule : *rules) {
      if (argument_count(pattern_of(rule.thm)) != argument_count(term)) continue;
      const std::uint32_t index = innermost_index(term, 0, indices_);
      const std::size_t binders = index == kNoIndex ? 0 : bodies_.size() - index;
      if (binders == 0 || bodies_[binders - 1] == Type::boolean()) sites_.push_back({&rule, binders, nesting, place});
    }
  }

  const Splitter::Rules& rules_;
  std::vector<Place> places_;
  std::vector<Type> bodies_;  ///< Of the enclosing binders, outermost first.
  std::vector<Site> sites_;
  Memo<bool> seen_;
  Memo<std::uint32_t> indices_;
};

const Term& subterm_at(const Term& term, std::span<const Turn> path) {
  const Term* part = &term;
  for (const Turn turn : path) {
    part = turn == Turn::Body ? &part->body() : turn == Turn::Function ? &part->function() : &part->argument();
  }
  return *part;
}

/// Splits every copy of `occurrence` in `proposition`.
Rewritten split_on(const Thm& rule, const Term& proposition, const Term& occurrence) {
  Bindings bindings;
  const Term hole = fresh_local("z", occurrence.type());
  if (!match(pattern_of(rule), occurrence, bindings) ||
      !bindings.bind(lhs(rule).function(), Term::lambda(hole, replace(proposition, occurrence, hole)))) {
    return std::nullopt;
  }
  const Thm instance = bindings(rule);
  return chain(prove_convertible(proposition, lhs(instance)), instance);
}

/// Splits within the least conjunct or consequent that has all the copies of `occurrence`.
Rewritten split_in_place(const Thm& rule, const Term& term, const Term& occurrence) {
  checkpoint();
  const auto further = [&](const Term& part) { return split_in_place(rule, part, occurrence); };
  if ((is_conj(term) || is_imp(term)) && !occurs_in(occurrence, term.left()))
    return cong_binary(term, std::nullopt, further(term.right()));
  if (is_conj(term) && !occurs_in(occurrence, term.right()))
    return cong_binary(term, further(term.left()), std::nullopt);
  if (is_all(term) && term.argument().is_abstraction())
    return cong(term, std::nullopt, under_binder(term.argument(), further));
  return split_on(rule, term, occurrence);
}

Rewritten split_along(const Thm& rule, const Term& term, std::span<const Turn> path, std::size_t binders) {
  if (binders == 0) {
    return (term.size() > kLargestCopied ? split_in_place : split_on)(rule, term, subterm_at(term, path));
  }
  checkpoint();
  const auto further = [&](const Term& part) {
    return split_along(rule, part, path.subspan(1), binders - (path.front() == Turn::Body ? 1 : 0));
  };
  if (path.front() == Turn::Body) return under_binder(term, further);
  if (path.front() == Turn::Function) return cong(term, further(term.function()), std::nullopt);
  return cong(term, std::nullopt, further(term.argument()));
}

}  // namespace

void Splitter::check(const Thm& rule) {
  const Term& statement = rule.conclusion();
  if (!is_iff(statement) || !statement.left().is_application() || !is_schematic(statement.left().function()) ||
      !pattern_of(rule).is_application() || !head_of(pattern_of(rule)).is_constant()) {
    throw ProofError("a split rule must have the form ?P (c …) = …, with a constant c, unlike ", rule);
  }
}

void Splitter::add(const Thm& rule) {
  remove(rule);
  Rules& rules = is_not(rhs(rule)) ? for_assumptions_ : for_conclusions_;
  const Name head = head_of(pattern_of(rule)).name();
  std::vector<Rule> known = rules.contains(head) ? *rules.find(head) : std::vector<Rule>();
  known.push_back({rule, next_age_++});
  rules.set(head, std::move(known));
}

void Splitter::remove(const Thm& rule) {
  check(rule);
  Rules& rules = is_not(rhs(rule)) ? for_assumptions_ : for_conclusions_;
  const Name head = head_of(pattern_of(rule)).name();
  if (!rules.contains(head)) return;
  std::vector<Rule> known = *rules.find(head);
  std::erase_if(known, [&](const Rule& other) { return pattern_of(other.thm) == pattern_of(rule); });
  if (known.empty()) return rules.erase(head);
  rules.set(head, std::move(known));
}

Rewritten Splitter::split_conclusion(const Term& proposition) const {
  if (for_conclusions_.empty()) return std::nullopt;
  const SiteFinder finder(for_conclusions_, proposition);
  for (const Site& site : finder.sites()) {
    if (Rewritten step = split_along(site.rule->thm, proposition, finder.path_to(site), site.binders)) return step;
  }
  return std::nullopt;
}

std::optional<State> Splitter::split_assumption(const State& state) const {
  if (for_assumptions_.empty()) return std::nullopt;
  const Goal goal = state.goal();
  for (std::size_t position = 0; position < goal.assumptions.size(); ++position) {
    const Term denial = make_not(goal.assumptions[position]);
    const SiteFinder finder(for_assumptions_, denial);
    for (const Site& site : finder.sites()) {
      const Rewritten step = split_along(site.rule->thm, denial, finder.path_to(site), site.binders);
      if (step) return rewriting::branch_on_cases(state, position, *step);
    }
  }
  return std::nullopt;
}

bool Splitter::has_cases_in(const Term& term) const {
  return any_subterm(term, [&](const Term& part) {
    return part.is_constant() && (for_conclusions_.contains(part.name()) || for_assumptions_.contains(part.name()));
  });
}

Tactic split(std::span<const Fact> rules) {
  Splitter splitter;
  for (const Fact& rule : rules) splitter.add(rule.thm);
  return [splitter](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Goal goal = state.goal();
    const Rewritten step = splitter.split_conclusion(goal.conclusion);
    if (!step) return splitter.split_assumption(state);
    return state.reduce(discharge(rhs(*step), Thm::eq_mp(Thm::sym(*step), Thm::assume(rhs(*step)))), 1);
  };
}

}  // namespace scholium
