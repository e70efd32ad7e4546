#include "tactics/simp/order_solver.hpp"

#include <algorithm>
#include <unordered_map>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

enum class Comparison : std::uint8_t { None, Equal, LessEq, Less };

const Term& without_negation(const Term& literal) { return is_not(literal) ? literal.argument() : literal; }

class OrderLaws {
 public:
  explicit OrderLaws(const Theory& theory)
      : theory_(theory), less_eq_(library_constant(theory, "less_eq")), less_(library_constant(theory, "less")) {}

  Comparison comparison(const Term& literal) const {
    const Term& atom = without_negation(literal);
    return atom.is_equation()           ? Comparison::Equal
           : is_call(atom, less_eq_, 2) ? Comparison::LessEq
           : is_call(atom, less_, 2)    ? Comparison::Less
                                        : Comparison::None;
  }
  bool is_in(Type type, Name class_name) const {
    const TypeClass* found = find_library_class(theory_, class_name);
    return found != nullptr && has_sort(type, Sort(std::vector{found->name}));
  }
  Thm apply(const std::string& law, std::initializer_list<Thm> premises) const { return match_mp(rule(law), premises); }
  Thm reflexivity(const Term& term) const { return instance_of(rule("refl"), {term}); }

 private:
  const Thm& rule(const std::string& law) const { return library_theorem(theory_, "order_solver." + law); }

  const Theory& theory_;
  Constant less_eq_, less_;
};

/// The literals at one type. All that they say of ≤ is a graph, in which a path may contradict a negative one.
class OrderGraph {
 public:
  OrderGraph(const OrderLaws& laws, Type type)
      : laws_(laws), is_antisymmetric_(laws.is_in(type, "order")), is_linear_(laws.is_in(type, "linorder")) {}

  void add(const Thm& literal) {
    const Comparison comparison = laws_.comparison(literal.conclusion());
    if (is_not(literal.conclusion())) {
      negative_.push_back(literal);
      if (is_linear_ && comparison != Comparison::Equal)
        add_edge(laws_.apply(comparison == Comparison::Less ? "not_less" : "not_le", {literal}));
    } else if (comparison == Comparison::Equal) {
      for (const Thm& equation : {literal, Thm::sym(literal)}) add_edge(laws_.apply("equal", {equation}));
    } else if (comparison == Comparison::Less) {
      add_edge(laws_.apply("less_le", {literal}));
      negative_.push_back(laws_.apply("less_not_ge", {literal}));
    } else {
      add_edge(literal);
    }
  }

  std::optional<Thm> contradiction() {
    for (std::size_t edges = 0; std::exchange(edges, edge_count_ + 1) != edge_count_ + 1;) {
      for (const Thm& literal : negative_) {
        if (std::optional<Thm> falsity = use(literal)) return falsity;
      }
    }
    return std::nullopt;
  }

 private:
  void add_edge(const Thm& at_most) {
    edges_[at_most.conclusion().left()].push_back(at_most);
    ++edge_count_;
  }

  /// A literal `¬ x < y` contradicts nothing by itself, but with x ≤ y it gives y ≤ x.
  std::optional<Thm> use(const Thm& literal) {
    const Term& atom = literal.conclusion().argument();
    const Comparison comparison = laws_.comparison(atom);
    const std::optional<Thm> up = path(atom.left(), atom.right());
    if (!up) return std::nullopt;
    if (comparison == Comparison::LessEq) return not_elim(literal, *up);
    const std::optional<Thm> down = path(atom.right(), atom.left());
    if (comparison == Comparison::Less && !down) add_edge(laws_.apply("le_not_less", {*up, literal}));
    if (comparison == Comparison::Less || !down || !is_antisymmetric_) return std::nullopt;
    return not_elim(literal, laws_.apply("antisym", {*up, *down}));
  }

  std::optional<Thm> path(const Term& from, const Term& to) {
    if (from == to) return laws_.reflexivity(from);
    std::unordered_map<Term, const Thm*> reached_by{{from, nullptr}};
    for (std::vector<Term> pending{from}; !pending.empty() && !reached_by.contains(to);) {
      checkpoint();
      const auto leaving = edges_.find(pending.back());
      pending.pop_back();
      if (leaving == edges_.end()) continue;
      for (const Thm& edge : leaving->second) {
        if (reached_by.emplace(edge.conclusion().right(), &edge).second) pending.push_back(edge.conclusion().right());
      }
    }
    if (!reached_by.contains(to)) return std::nullopt;
    Thm chain = *reached_by.at(to);
    while (const Thm* before = reached_by.at(chain.conclusion().left())) chain = laws_.apply("trans", {*before, chain});
    return chain;
  }

  const OrderLaws& laws_;
  bool is_antisymmetric_, is_linear_;
  std::unordered_map<Term, std::vector<Thm>> edges_;
  std::size_t edge_count_ = 0;
  std::vector<Thm> negative_;
};

Type compared_type(const Term& literal) { return without_negation(literal).right().type(); }

/// The types that are compared by ≤ or <, and that `wanted` accepts.
std::vector<Type> ordered_types(const OrderLaws& laws, std::span<const Thm> literals,
                                const std::function<bool(Type)>& wanted) {
  std::vector<Type> types;
  for (const Thm& literal : literals) {
    if (laws.comparison(literal.conclusion()) <= Comparison::Equal) continue;
    const Type type = compared_type(literal.conclusion());
    if (std::ranges::count(types, type) == 0 && wanted(type) && laws.is_in(type, "preorder")) types.push_back(type);
  }
  return types;
}

std::optional<Thm> prove_at_types(const OrderLaws& laws, std::span<const Thm> assumptions, const Term& goal,
                                  const std::function<bool(Type)>& wanted) {
  const bool is_comparison = laws.comparison(goal) != Comparison::None;
  if (is_comparison ? !wanted(compared_type(goal)) : goal != false_term()) return std::nullopt;
  std::vector<Thm> literals;
  std::ranges::copy_if(assumptions, std::back_inserter(literals),
                       [&](const Thm& each) { return laws.comparison(each.conclusion()) != Comparison::None; });
  if (is_comparison) literals.push_back(Thm::assume(is_not(goal) ? goal.argument() : make_not(goal)));
  for (const Type type : ordered_types(laws, literals, wanted)) {
    OrderGraph graph(laws, type);
    for (const Thm& literal : literals) {
      if (compared_type(literal.conclusion()) == type) graph.add(literal);
    }
    const std::optional<Thm> falsity = graph.contradiction();
    if (falsity)
      return !is_comparison ? *falsity
             : is_not(goal) ? not_intro(goal.argument(), *falsity)
                            : by_contradiction(goal, *falsity);
  }
  return std::nullopt;
}

void gather_conjuncts(const Thm& theorem, std::vector<Thm>& conjuncts) {
  if (!is_conj(theorem.conclusion())) return conjuncts.push_back(theorem);
  gather_conjuncts(conj_left(theorem), conjuncts);
  gather_conjuncts(conj_right(theorem), conjuncts);
}

}  // namespace

Tactic order_tactic(const Theory& theory) {
  return [theory](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Goal goal = state.goal();
    std::vector<Thm> known;
    for (const Term& assumption : goal.assumptions) gather_conjuncts(Thm::assume(assumption), known);
    const auto prove = [&](const Term& wanted) {
      return prove_at_types(OrderLaws(theory), known, wanted, [](Type) { return true; });
    };
    if (const std::optional<Thm> proved = prove(goal.conclusion)) return state.close(*proved);
    const std::optional<Thm> falsity = prove(false_term());
    return falsity ? Seq<State>(state.close(false_elim(*falsity, goal.conclusion))) : Seq<State>();
  };
}

void add_order_solver(ProcedureCatalogue& catalogue) {
  catalogue.add_solver("order", [](SimpContext& context, const Term& goal) -> std::optional<Thm> {
    static const Name kArithmetic = "linordered_semidom";
    if (goal != false_term() && argument_count(without_negation(goal)) != 2) return std::nullopt;
    const OrderLaws laws(context.theory());
    // Linear arithmetic proves more there.
    return prove_at_types(laws, context.assumptions(), goal, [&](Type type) { return !laws.is_in(type, kArithmetic); });
  });
}

}  // namespace scholium
