#include "tactics/packages/lifting/skeleton.hpp"

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/packages/lifting/relations.hpp"
#include "tactics/packages/lifting/transfer_rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// First infers the most general types that the counterpart can have. Each type variable in these then stands for one
/// relation, so that the parts of the term agree on their relations wherever they must agree on their types.
class SkeletonBuilder {
 public:
  SkeletonBuilder(const Theory& theory, Assignment assignment)
      : theory_(theory),
        rules_(theory.get<TransferRules>()),
        marker_(library_constant(theory, "Rel")),
        function_relator_(library_constant(theory, "rel_fun")),
        application_rule_(library_theorem(theory, "Rel_app")),
        abstraction_rule_(library_theorem(theory, "Rel_abs")),
        assignment_(std::move(assignment)) {}

  Skeleton build(const Term& term, Sense sense) {
    const Part root = analyse(term, sense);
    settle_propositions();
    const Thm related = relate(root);
    return {assignment_, discharge(leaves_, related), leaves_.size()};
  }

 private:
  struct Part {
    Term term;
    Type counterpart;              ///< Its type.
    std::vector<Part> parts = {};  ///< Function and argument; variable and body; or none.
  };

  /// A premise or a conclusion.
  struct Proposition {
    Type counterpart;
    Sense sense;
    bool is_rule;
  };

  Type fresh_type() { return assignment_.fresh_unknown_type("'a"); }

  bool is_leaf(const Term& term) const {
    if (!term.is_application()) return !term.is_abstraction();
    return rules_.relates_whole(term) &&
           std::ranges::none_of(binders_, [&](const Part& binder) { return term.mentions(binder.term); });
  }

  Part analyse(const Term& term, Sense sense) {
    checkpoint();
    if (term.is_abstraction()) {
      const Opened opened = open_fresh(term);
      const Part variable{opened.variable, fresh_type()};
      binders_.push_back(variable);
      Part body = analyse(opened.body, sense);
      binders_.pop_back();
      Part whole{term, Type::function(variable.counterpart, body.counterpart), {variable}};
      whole.parts.push_back(std::move(body));
      return whole;
    }
    Part part = analyse_call(term, sense);
    if (sense != Sense::Open && term.type() == Type::boolean())
      propositions_.push_back({part.counterpart, sense, is_rule_imp(term) || is_rule_all(term)});
    return part;
  }

  Part analyse_call(const Term& term, Sense sense) {
    if (is_leaf(term)) {
      const auto binder = std::ranges::find(binders_, term, &Part::term);
      return binder != binders_.end() ? *binder : Part{term, fresh_type()};
    }
    // Only the structure of a rule passes a sense on: `A ⟹ _` reverses it.
    const bool is_premise = term.function().is(connectives().rule_implication);
    const Sense reversed = sense == Sense::Open ? sense : static_cast<Sense>(-static_cast<int>(sense));
    const Sense within = is_premise ? reversed : is_rule_imp(term) || is_rule_all(term) ? sense : Sense::Open;
    Part whole{term, fresh_type()};
    whole.parts.push_back(analyse(term.function(), is_rule_imp(term) ? sense : Sense::Open));
    whole.parts.push_back(analyse(term.argument(), within));
    // This cannot fail, since the types of the term itself are a solution.
    unify_types(assignment_, whole.parts[0].counterpart, Type::function(whole.parts[1].counterpart, whole.counterpart));
    return whole;
  }

  /// Equivalence is needed where both senses meet. An atom with one sense may have any relation that its rules give.
  void settle_propositions() {
    std::unordered_map<const void*, Proposition> merged;
    for (const Proposition& each : propositions_) {
      Proposition& known = merged.try_emplace(assignment_(each.counterpart).identity(), each).first->second;
      if (known.sense != each.sense) known.sense = Sense::Equal;
      known.is_rule = known.is_rule && each.is_rule;
    }
    for (const auto& [variable, proposition] : merged) {
      if (proposition.sense != Sense::Equal && !proposition.is_rule) continue;
      const Constant relation = proposition.sense == Sense::Equal      ? Constant::equality()
                                : proposition.sense == Sense::Implying ? connectives().implication
                                                                       : library_constant(theory_, "rev_implies");
      relations_.emplace(variable, Term::constant(relation, relation_type(Type::boolean(), Type::boolean())));
    }
  }

  Term relation(Type counterpart, Type type) {
    if (counterpart.is_function()) {
      const Term domain = relation(counterpart.domain(), type.domain());
      return call(function_relator_, {domain, relation(counterpart.range(), type.range())});
    }
    const auto known = relations_.find(counterpart.identity());
    if (known != relations_.end()) return known->second;
    return relations_.emplace(counterpart.identity(), fresh_unknown("R", relation_type(counterpart, type)))
        .first->second;
  }

  /// `Rel R v term`, where `fresh` makes v.
  Term statement(const Part& part, Term (*fresh)(Name, Type), Name name) {
    const Term between = relation(assignment_(part.counterpart), part.term.type());
    return call(marker_, {between, fresh(name, left_type(between)), part.term});
  }

  Thm relate(const Part& part) {
    checkpoint();
    if (part.parts.empty()) {
      const auto bound = std::ranges::find(bound_, part.term, &Term::argument);
      if (bound != bound_.end()) return Thm::assume(*bound);
      leaves_.push_back(statement(part, fresh_unknown, "a"));
      return Thm::assume(leaves_.back());
    }
    if (part.term.is_application()) {
      const Thm function = relate(part.parts[0]);
      return match_mp(application_rule_, {function, relate(part.parts[1])});
    }
    const Term variables = statement(part.parts[0], fresh_local, part.term.name());
    bound_.push_back(variables);
    const Thm body = relate(part.parts[1]);
    bound_.pop_back();
    const auto relation_in = [](const Term& related) { return related.function().left(); };
    const Thm rule = instance_where(abstraction_rule_, {{"A", relation_in(variables)},
                                                        {"B", relation_in(body.conclusion())},
                                                        {"f", Term::lambda(variables.left(), lhs(body))},
                                                        {"g", part.term}});
    return modus_ponens(rule, generalize(variables.left(), generalize(variables.right(), discharge(variables, body))));
  }

  const Theory& theory_;
  const TransferRules& rules_;
  Constant marker_, function_relator_;
  Thm application_rule_, abstraction_rule_;
  Assignment assignment_;

  std::vector<Part> binders_;
  std::vector<Proposition> propositions_;
  std::unordered_map<const void*, Term> relations_;  ///< By type variable.
  std::vector<Term> bound_;                          ///< `Rel R x y` for each binder around the present part.
  std::vector<Term> leaves_;
};

}  // namespace

Skeleton skeleton_of(const Theory& theory, const Assignment& assignment, const Term& term, Sense sense) {
  return SkeletonBuilder(theory, assignment).build(term, sense);
}

}  // namespace scholium
