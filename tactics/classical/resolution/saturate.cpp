#include "tactics/classical/resolution/saturate.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <set>
#include <tuple>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::resolution {
namespace {

/// A second or two, in units of one attempt to unify or to match.
constexpr std::size_t kEffort = 20'000'000;
constexpr std::size_t kEffortPerClause = 60;
constexpr std::size_t kMaxWeightGain = 2'000;
/// The lightest clause is taken next, but every so often the oldest, so that none waits for ever.
constexpr std::size_t kTurnOfOldest = 5;

/// Applies a unifier, and numbers the variables that remain from zero.
class Renumbering {
 public:
  Renumbering(const Values& unifier, Bank& bank) : unifier_(unifier), bank_(bank), known_(unifier.size()) {}

  Tree operator()(Tree tree) {
    if (tree->is_ground) return tree;
    if (!tree->is_variable) return bank_.map(tree, [this](Tree argument) { return (*this)(argument); });
    Tree& known = known_[tree->index];
    if (known != nullptr) return known;
    if (unifier_[tree->index] != nullptr) return known = (*this)(unifier_[tree->index]);
    return known = variables.emplace_back(bank_.variable(static_cast<std::uint32_t>(variables.size()), tree->sort));
  }
  Values operator()(Values trees) {
    for (Tree& tree : trees) tree = (*this)(tree);
    return trees;
  }

  std::vector<Tree> variables;

 private:
  const Values& unifier_;
  Bank& bank_;
  Values known_;
};

class Saturation {
 public:
  explicit Saturation(Bank& bank)
      : bank_(bank), equations_(bank.symbol_count() + 1), rewrites_(equations_.size()), targets_(equations_.size()) {}

  std::optional<Thm> run(std::vector<Clause> given) {
    for (Clause& clause : given) {
      const Clause& input = clauses_.emplace_back(std::move(clause));
      enqueue(derive({.literals = {}, .variables = input.variables, .main = {&input, input.variables}}));
    }
    for (std::size_t turn = 1; empty_ == nullptr && !waiting_.empty() && effort_ < kEffort; ++turn) {
      const Clause* const clause = simplify(next_waiting(turn % kTurnOfOldest == 0));
      if (clause != nullptr && !is_subsumed(*clause)) activate(*clause);
    }
    if (empty_ == nullptr) return std::nullopt;
    return theorem_of(*empty_, bank_);
  }

 private:
  /// A clause among which all inferences have been drawn.
  struct Active {
    const Clause* clause;
    bool is_retired = false;
  };
  /// A positive literal, read in one direction.
  struct Equation {
    const Active* owner;
    std::size_t position;
    bool is_flipped;

    Literal literal() const {
      const Literal& stored = owner->clause->literals[position];
      return is_flipped ? stored.flipped() : stored;
    }
  };
  /// A subterm that may be rewritten.
  struct Target {
    const Active* owner;
    Tree term;
  };

  std::size_t bucket(Tree tree) const { return tree->is_variable ? equations_.size() - 1 : tree->index; }

  const Clause* derive(Clause clause) {
    effort_ += kEffortPerClause;
    derive_literals(clause, bank_);
    if (clause.is_tautology() || clause.weight() > kMaxWeightGain + clause.main.clause->weight()) return nullptr;
    effort_ += clause.weight();
    const Clause* const stored = &clauses_.emplace_back(std::move(clause));
    if (stored->literals.empty() && empty_ == nullptr) empty_ = stored;
    return stored;
  }

  void enqueue(const Clause* clause) {
    clause = simplify(clause);
    if (clause == nullptr) return;
    waiting_.emplace(clause->weight(), by_age_.size());
    by_age_.push_back(clause);
  }

  const Clause* next_waiting(bool wants_oldest) {
    while (by_age_[oldest_] == nullptr) ++oldest_;
    const std::size_t age = wants_oldest ? oldest_ : waiting_.begin()->second;
    waiting_.erase({by_age_[age]->weight(), age});
    return std::exchange(by_age_[age], nullptr);
  }

  /// The values under which a unit equation rewrites `term` to something smaller.
  std::optional<Values> reduces(const Equation& equation, Tree term) {
    ++effort_;
    if (equation.owner->is_retired) return std::nullopt;
    const Literal literal = equation.literal();
    Values values(equation.owner->clause->variables.size());
    if (!match(literal.left, term, values)) return std::nullopt;
    for (const Tree variable : equation.owner->clause->variables) {
      if (values[variable->index] != nullptr) continue;
      if (occurs(variable, literal.right)) return std::nullopt;
      values[variable->index] = variable;
    }
    if (!bank_.is_greater(term, bank_.instance(literal.right, values))) return std::nullopt;
    return values;
  }

  /// Calls `visit` on subterms that are no variables, outermost first, until it returns true.
  template <class Visit>
  static bool any_subterm(Tree term, const Visit& visit) {
    return !term->is_variable &&
           (visit(term) || std::ranges::any_of(term->arguments, [&](Tree part) { return any_subterm(part, visit); }));
  }
  template <class Visit>
  static bool any_subterm(const Clause& clause, const Visit& visit) {
    return std::ranges::any_of(clause.literals, [&](const Literal& literal) {
      return any_subterm(literal.left, visit) || any_subterm(literal.right, visit);
    });
  }

  /// Rewritten by the unit equations; null if it becomes a tautology.
  const Clause* simplify(const Clause* clause) {
    const auto rewrite = [&](Tree term) {
      for (const Equation& equation : rewrites_[term->index]) {
        std::optional<Values> values = reduces(equation, term);
        if (!values) continue;
        clause = derive({{},
                         clause->variables,
                         {clause, clause->variables},
                         {equation.owner->clause, std::move(*values)},
                         equation.position,
                         equation.is_flipped});
        return true;
      }
      return false;
    };
    while (clause != nullptr && effort_ < kEffort && any_subterm(*clause, rewrite)) checkpoint();
    return clause;
  }

  bool is_subsumed(const Clause& clause) {
    effort_ += active_.size() * clause.literals.size();
    return std::ranges::any_of(
        active_, [&](const Active& other) { return !other.is_retired && subsumes(*other.clause, clause); });
  }

  /// One negative literal if there is any, or else the maximal ones.
  std::vector<std::size_t> eligible_literals(const Clause& clause) const {
    const std::vector<Literal>& literals = clause.literals;
    const auto priority = [](const Literal& literal) {
      return std::tuple(!literal.is_positive, literal.left->is_ground && literal.right->is_ground,
                        literal.left->weight + literal.right->weight);
    };
    const auto selected = std::ranges::max_element(literals, {}, priority);
    if (selected == literals.end()) return {};
    if (!selected->is_positive) return {static_cast<std::size_t>(selected - literals.begin())};
    std::vector<std::size_t> maximal;
    for (std::size_t i = 0; i < literals.size(); ++i) {
      const auto exceeds = [&](Tree side) {
        return bank_.is_greater(side, literals[i].left) && bank_.is_greater(side, literals[i].right);
      };
      const auto dominates = [&](const Literal& other) { return exceeds(other.left) || exceeds(other.right); };
      if (std::ranges::none_of(literals, dominates)) maximal.push_back(i);
    }
    return maximal;
  }

  void activate(const Clause& clause) {
    const Active& active = active_.emplace_back(Active{&clause});
    std::vector<Equation> equations;
    std::vector<Tree> terms;
    const auto collect = [&](Tree term) {
      if (std::ranges::find(terms, term) == terms.end() && term != bank_.truth()) terms.push_back(term);
      return false;
    };
    for (const std::size_t position : eligible_literals(clause)) {
      factor(clause, position);
      for (const bool is_flipped : {false, true}) {
        const Equation equation{&active, position, is_flipped};
        const Literal literal = equation.literal();
        if (bank_.is_greater(literal.right, literal.left)) continue;
        if (literal.is_positive) equations.push_back(equation);
        any_subterm(literal.left, collect);
      }
    }
    if (clause.literals.size() == 1) {
      for (const Equation& equation : equations) add_rewrite(equation);
    }
    for (const Tree term : terms) add_target({&active, term});
    for (const Equation& equation : equations) add_equation(equation);
  }

  /// Active clauses that the equation simplifies go back to wait.
  void add_rewrite(const Equation& equation) {
    const Tree left = equation.literal().left;
    if (left->is_variable) return;
    rewrites_[left->index].push_back(equation);
    for (Active& other : active_) {
      const auto is_reducible = [&](Tree term) { return term->index == left->index && reduces(equation, term); };
      if (other.is_retired || &other == equation.owner || !any_subterm(*other.clause, is_reducible)) continue;
      other.is_retired = true;
      enqueue(other.clause);
    }
  }

  void add_target(const Target& target) {
    targets_[bucket(target.term)].push_back(target);
    for (const Equation& equation : equations_[bucket(target.term)]) superpose(equation, target);
    for (const Equation& equation : equations_.back()) superpose(equation, target);
  }

  void add_equation(const Equation& equation) {
    const Tree left = equation.literal().left;
    equations_[bucket(left)].push_back(equation);
    for (std::size_t symbol = 0; symbol < targets_.size(); ++symbol) {
      if (!left->is_variable && symbol != left->index) continue;
      for (const Target& target : targets_[symbol]) superpose(equation, target);
    }
  }

  void superpose(const Equation& equation, const Target& target) {
    if (equation.owner->is_retired || target.owner->is_retired || empty_ != nullptr || effort_ >= kEffort) return;
    effort_ += 4;
    const Clause& main = *target.owner->clause;
    const Clause& side = *equation.owner->clause;
    Values apart;
    for (const Tree variable : side.variables) {
      apart.push_back(bank_.variable(static_cast<std::uint32_t>(main.variables.size() + apart.size()), variable->sort));
    }
    Values unifier(main.variables.size() + apart.size());
    const Literal literal = equation.literal();
    if (!unify(bank_.instance(literal.left, apart), target.term, unifier)) return;
    Renumbering renumber(unifier, bank_);
    Clause clause{
        {}, {}, {&main, renumber(main.variables)}, {&side, renumber(apart)}, equation.position, equation.is_flipped};
    const Tree left = renumber(target.term);
    const Tree right = bank_.instance(literal.right, clause.side.values);
    if (left == right || bank_.is_greater(right, left)) return;
    clause.variables = std::move(renumber.variables);
    enqueue(derive(std::move(clause)));
  }

  /// The instances in which the literal is false as it stands, or merges with another.
  void factor(const Clause& clause, std::size_t position) {
    const Literal& literal = clause.literals[position];
    const auto add_instance = [&](Tree left, Tree right) {
      Values unifier(clause.variables.size());
      if (!unify(literal.left, left, unifier) || !unify(literal.right, right, unifier)) return;
      Renumbering renumber(unifier, bank_);
      Values values = renumber(clause.variables);
      enqueue(derive({{}, std::move(renumber.variables), {&clause, std::move(values)}}));
    };
    if (!literal.is_positive) return add_instance(literal.right, literal.right);
    for (const Literal& other : clause.literals) {
      if (&other == &literal) continue;
      add_instance(other.left, other.right);
      add_instance(other.right, other.left);
      for (const Literal& first : {literal, literal.flipped()}) {
        factor_equations(clause, first, other);
        factor_equations(clause, first, other.flipped());
      }
    }
  }

  /// From `s = t ∨ s = u`, `s = u ∨ t ≠ u`: the clause is rewritten by the tautology `t = u ∨ t ≠ u`.
  void factor_equations(const Clause& clause, const Literal& first, const Literal& second) {
    if (first.right == second.right || first.left == bank_.truth() || bank_.is_greater(first.right, first.left)) return;
    Values unifier(clause.variables.size());
    if (!unify(first.left, second.left, unifier)) return;
    Renumbering renumber(unifier, bank_);
    Clause::Parent main{&clause, renumber(clause.variables)};
    Clause::Parent side{&equal_or_not(first.left->sort), renumber(Values{first.right, second.right})};
    enqueue(derive({{}, std::move(renumber.variables), std::move(main), std::move(side)}));
  }

  const Clause& equal_or_not(Type sort) {
    const Tree x = bank_.variable(0, sort);
    const Tree y = bank_.variable(1, sort);
    const Term equation = opposite({x, y, false}, bank_);
    return clauses_.emplace_back(Clause{.literals = {{x, y, true}, {x, y, false}},
                                        .variables = {x, y},
                                        .theorem = not_elim(Thm::assume(make_not(equation)), Thm::assume(equation))});
  }

  Bank& bank_;
  std::deque<Clause> clauses_;
  std::set<std::pair<std::size_t, std::size_t>> waiting_;  ///< Weights and ages.
  std::vector<const Clause*> by_age_;                      ///< Null once it waits no longer.
  std::size_t oldest_ = 0;
  std::deque<Active> active_;
  // By head symbol, with variables last.
  std::vector<std::vector<Equation>> equations_;
  std::vector<std::vector<Equation>> rewrites_;
  std::vector<std::vector<Target>> targets_;
  const Clause* empty_ = nullptr;
  std::size_t effort_ = 0;
};

}  // namespace

std::optional<Thm> refute(std::vector<Clause> clauses, Bank& bank) { return Saturation(bank).run(std::move(clauses)); }

}  // namespace scholium::resolution
