#include "tactics/packages/function/lexicographic.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <numeric>
#include <optional>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/packages/function/measures.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// A failed proof costs far more than a successful one, so comparisons that are evident are tried on their own first.
enum class Effort : std::uint8_t { Evident, Full };

/// What is known of one measure at one call.
struct Comparison {
  Thm callee, caller;  ///< The values of the measure.
  std::optional<Thm> proof = std::nullopt;
  bool is_strict = false;
  bool is_settled = false;
};

class OrderSearch {
 public:
  OrderSearch(const Theory& theory, Type domain, std::span<const Descent> descents, const Tactic& compare,
              const std::vector<Term>& extra)
      : theory_(theory),
        domain_(domain),
        descents_(descents),
        compare_(compare),
        measures_(descents.empty() ? std::vector<Term>() : joined(candidate_measures(theory, domain), extra)),
        left_(descents.size()) {
    std::iota(left_.begin(), left_.end(), 0);
  }

  TerminationOrder run() {
    while (!left_.empty()) {
      if (!choose_measure(Effort::Evident) && !choose_measure(Effort::Full)) throw ProofError(explain_failure());
    }
    const Type pairs = Tuples(theory_).pair_type(domain_, domain_);
    const Term none =
        Term::constant(library_constant(theory_, "bot"), Type::apply(library_type(theory_, "set"), std::array{pairs}));
    std::vector<Thm> orders{
        conclude(library_theorem(theory_, "wf_empty"), call(library_constant(theory_, "wf"), {none}))};
    for (auto measure = chosen_.rbegin(); measure != chosen_.rend(); ++measure) {
      const Thm rule = instance_of(library_theorem(theory_, "wf_mlex"),
                                   {orders.front().conclusion().argument(), measures_[*measure]});
      orders.insert(orders.begin(), modus_ponens(rule, orders.front()));
    }
    TerminationOrder order{orders.front(), {}};
    for (std::size_t call = 0; call < descents_.size(); ++call) order.descents.push_back(prove_descent(call, orders));
    return order;
  }

 private:
  /// Takes the first measure that rises at none of the calls that are left and falls at some.
  bool choose_measure(Effort effort) {
    for (std::size_t measure = 0; measure < measures_.size(); ++measure) {
      const auto does_not_rise = [&](std::size_t call) { return comparison(call, measure, effort).proof.has_value(); };
      const auto falls = [&](std::size_t call) { return comparison(call, measure, effort).is_strict; };
      if (std::ranges::all_of(left_, does_not_rise) && std::erase_if(left_, falls) != 0) {
        chosen_.push_back(measure);
        return true;
      }
    }
    return false;
  }

  const Comparison& comparison(std::size_t call, std::size_t measure, Effort effort) {
    checkpoint();
    const Descent& descent = descents_[call];
    auto known = comparisons_.find({call, measure});
    if (known == comparisons_.end()) {
      const Comparison values{evaluate_measure(theory_, measures_[measure], descent.callee),
                              evaluate_measure(theory_, measures_[measure], descent.caller)};
      known = comparisons_.emplace(std::pair{call, measure}, values).first;
    }
    Comparison& result = known->second;
    const Term& after = rhs(result.callee);
    const Term& before = rhs(result.caller);
    if (result.is_settled) return result;
    if (after == before) {
      result.proof = instance_of(library_theorem(theory_, "le_refl"), {after});
    } else if (effort == Effort::Evident && !is_made_from(before, after)) {
      return result;
    } else {
      result.proof = try_comparing(descent, "less", after, before);
      result.is_strict = result.proof.has_value();
      if (!result.is_strict) result.proof = try_comparing(descent, "less_eq", after, before);
    }
    result.is_settled = true;
    return result;
  }

  /// Whether two values of a measure are `size t` and `size s`, or just t and s, for a part s of the pattern t.
  static bool is_made_from(const Term& whole, const Term& part) {
    const bool same_measure = whole.is_application() && part.is_application() && whole.function() == part.function();
    return occurs_in(same_measure ? part.argument() : part, whole);
  }

  std::optional<Thm> try_comparing(const Descent& descent, Name relation, const Term& after, const Term& before) const {
    const Term goal =
        make_rule(descent.variables, descent.context, call(library_constant(theory_, relation), {after, before}));
    const std::optional<Thm> proof = try_prove(goal, compare_);
    if (!proof) return std::nullopt;
    return modus_ponens(specialize(*proof, descent.variables), assume_all(descent.context));
  }

  /// The call is in the order of `orders[level]`, which starts with the measure chosen at that level.
  Thm prove_descent(std::size_t position, std::span<const Thm> orders, std::size_t level = 0) const {
    const Descent& descent = descents_[position];
    const Comparison& known = comparisons_.at({position, chosen_[level]});
    const Term& relation = known.proof->conclusion().function().function();
    const Thm values = Thm::combine(cong_argument(relation, known.callee), known.caller);
    const Thm compared = beta_normal(Thm::eq_mp(Thm::sym(values), *known.proof));
    const Thm rule = instance_of(
        library_theorem(theory_, known.is_strict ? "mlex_less" : "mlex_leq"),
        {measures_[chosen_[level]], descent.callee, descent.caller, orders[level + 1].conclusion().argument()});
    const Thm conditional = modus_ponens(rule, compared);
    return known.is_strict ? conditional : modus_ponens(conditional, prove_descent(position, orders, level + 1));
  }

  Message explain_failure() {
    const auto falls_somewhere = [&](std::size_t call) {
      for (std::size_t measure = 0; measure < measures_.size(); ++measure) {
        if (comparison(call, measure, Effort::Full).is_strict) return true;
      }
      return false;
    };
    std::vector<std::size_t> culprits = left_;
    std::erase_if(culprits, falls_somewhere);
    Message message("cannot prove termination: ");
    message.append(culprits.empty()       ? "whichever argument decreases at one of these calls may increase at another"
                   : culprits.size() == 1 ? "no argument is known to decrease at this call"
                                          : "no argument is known to decrease at these calls");
    for (const std::size_t call : culprits.empty() ? left_ : culprits)
      message.append("\n  ", descents_[call].description);
    return message.append(
        "\nIf the recursion does end, use 'function', and give the reason with 'termination by (relation …)'.");
  }

  const Theory& theory_;
  Type domain_;
  std::span<const Descent> descents_;
  const Tactic& compare_;
  std::vector<Term> measures_;
  std::vector<std::size_t> left_;    ///< The calls at which no chosen measure falls.
  std::vector<std::size_t> chosen_;  ///< The most significant first.
  std::map<std::pair<std::size_t, std::size_t>, Comparison> comparisons_;  ///< By call and measure.
};

}  // namespace

TerminationOrder find_termination_order(const Theory& theory, Type domain, std::span<const Descent> descents,
                                        const Tactic& compare, const std::vector<Term>& extra) {
  return OrderSearch(theory, domain, descents, compare, extra).run();
}

}  // namespace scholium
