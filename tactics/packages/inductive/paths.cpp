// The solver `transitive_closure`, which proves `(a, b) ∈ r⇧*`, `(a, b) ∈ r⇧+` and the same on predicates by finding a
// path among the assumptions.

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// The library's names for one way of writing relations.
struct Vocabulary {
  const char* star;
  const char* plus;
  const char* step_is_plus;
  const char* plus_is_star;
  std::array<std::array<const char*, 2>, 2> join;  ///< By whether the first path is strict, and whether the second is.
};
constexpr Vocabulary kSets{"rtrancl",
                           "trancl",
                           "r_into_trancl",
                           "trancl_into_rtrancl",
                           {{{"rtrancl_trans", "rtrancl_trancl_trancl"}, {"trancl_rtrancl_trancl", "trancl_trans"}}}};
constexpr Vocabulary kPredicates{
    "rtranclp",
    "tranclp",
    "r_into_tranclp",
    "tranclp_into_rtranclp",
    {{{"rtranclp_trans", "rtranclp_tranclp_tranclp"}, {"tranclp_rtranclp_tranclp", "tranclp_trans"}}}};

/// `(from, to) ∈ relation` or `relation from to`.
struct Link {
  Term relation, from, to;
  const Vocabulary* words;
};

std::optional<Link> link_of(const Theory& theory, const Term& proposition) {
  if (argument_count(proposition) < 2) return std::nullopt;
  const Term& first = proposition.left();
  if (!is_call(proposition, library_constant(theory, "member"), 2)) {
    return Link{proposition.function().function(), first, proposition.right(), &kPredicates};
  }
  if (!Tuples(theory).is_pair(first)) return std::nullopt;
  return Link{proposition.right(), first.left(), first.right(), &kSets};
}

bool is_closure(const Theory& theory, const Term& relation, const char* closure) {
  return is_call(relation, library_constant(theory, closure), 1);
}

struct Path {
  Term from, to;
  bool is_strict;  ///< Whether it is in the transitive closure, and not only in the reflexive one.
  Thm proof;
};

std::vector<Path> assumed_paths(SimpContext& context, const Term& relation, const Vocabulary& words) {
  const Theory& theory = context.theory();
  std::vector<Path> paths;
  for (const Thm& assumption : context.assumptions()) {
    const std::optional<Link> link = link_of(theory, assumption.conclusion());
    if (!link || link->words != &words) continue;
    const bool is_strict = is_closure(theory, link->relation, words.plus);
    if (convertible(link->relation, relation)) {
      const Thm rule = instance_where(library_theorem(theory, words.step_is_plus),
                                      {{"r", relation}, {"a", link->from}, {"b", link->to}});
      paths.push_back({link->from, link->to, true, modus_ponens(rule, assumption)});
    } else if ((is_strict || is_closure(theory, link->relation, words.star)) &&
               convertible(link->relation.argument(), relation)) {
      paths.push_back({link->from, link->to, is_strict, assumption});
    }
  }
  return paths;
}

std::optional<Thm> solve_closure(SimpContext& context, const Term& proposition) {
  const Theory& theory = context.theory();
  const std::optional<Link> goal = link_of(theory, proposition);
  if (!goal) return std::nullopt;
  const Vocabulary& words = *goal->words;
  const bool wants_strict = is_closure(theory, goal->relation, words.plus);
  if (!wants_strict && !is_closure(theory, goal->relation, words.star)) return std::nullopt;

  const std::vector<Path> edges = assumed_paths(context, goal->relation.argument(), words);
  std::vector<Path> reached = edges;
  std::erase_if(reached, [&](const Path& edge) { return edge.from != goal->from; });
  for (std::size_t next = 0; next < reached.size(); ++next) {
    checkpoint();
    const Path path = reached[next];
    if (path.to == goal->to && path.is_strict == wants_strict) return coerce(path.proof, proposition);
    if (path.to == goal->to && path.is_strict)
      return conclude(library_theorem(theory, words.plus_is_star), proposition, {path.proof});
    for (const Path& edge : edges) {
      const bool is_strict = path.is_strict || edge.is_strict;
      const auto is_as_good = [&](const Path& known) { return known.to == edge.to && (known.is_strict || !is_strict); };
      if (edge.from != path.to || std::ranges::any_of(reached, is_as_good)) continue;
      const Thm& join = library_theorem(theory, words.join[path.is_strict][edge.is_strict]);
      reached.push_back({path.from, edge.to, is_strict, match_mp(join, {path.proof, edge.proof})});
    }
  }
  return std::nullopt;
}

}  // namespace

void add_closure_procedures(ProcedureCatalogue& catalogue) {
  catalogue.add_solver("transitive_closure", solve_closure);
}

}  // namespace scholium
