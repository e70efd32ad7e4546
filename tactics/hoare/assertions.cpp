#include "tactics/hoare/assertions.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Rewrites the shortest or a longer prefix `f a` of `f a b c`, and applies the result to the rest.
Rewritten on_some_prefix(const Term& term, const Conv& conv) {
  if (Rewritten whole = conv(term)) return whole;
  if (!term.is_application()) return std::nullopt;
  const Rewritten applied = cong(term, on_some_prefix(term.function(), conv), std::nullopt);
  return applied ? Rewritten(rewrite_rhs(*applied, beta_conv(rhs(*applied)))) : std::nullopt;
}

/// The `case … of …` at the head of `term`, without the arguments that its result is applied to.
const Term* case_prefix(const Term& term, const Datatype& datatype) {
  std::size_t count = argument_count(term);
  if (count <= datatype.constructors.size()) return nullptr;
  const Term* prefix = &term;
  for (; count > datatype.constructors.size() + 1; --count) prefix = &prefix->function();
  return prefix;
}

}  // namespace

OpenPredicate open_predicate(const Term& predicate) {
  OpenPredicate opened{{}, predicate};
  while (opened.body.type().is_function()) {
    const Name name = opened.body.type().range().is_function() ? "rv" : "s";
    const bool is_named = opened.body.is_abstraction() && !opened.body.name().str().ends_with('_');
    opened.variables.push_back(fresh_local(is_named ? opened.body.name() : name, opened.body.type().domain()));
    opened.body = beta_apply(opened.body, opened.variables.back());
  }
  return opened;
}

Assertions::Assertions(const Theory& theory, const WpRules& rules)
    : theory_(theory), rules_(rules), and_(find_library_constant(theory, "pred_conj")) {}

Rewritten Assertions::reduce(const Term& term) const {
  const Term& head = head_of(term);
  if (!head.is_constant()) return std::nullopt;
  if (rules_.unfolds(head.constant())) {
    return on_some_prefix(term, [&](const Term& prefix) -> Rewritten {
      for (const WpRule* equation : rules_.candidates(WpSet::Unfold, prefix)) {
        if (Rewritten unfolded = rewrite_with(equation->thm, prefix)) return unfolded;
      }
      return std::nullopt;
    });
  }
  const Datatype* datatype = datatype_of_case(theory_, head.constant());
  const Term* whole_case = datatype != nullptr ? case_prefix(term, *datatype) : nullptr;
  if (whole_case == nullptr) return std::nullopt;
  const Term& constructor = head_of(whole_case->argument());
  if (datatype_of_constructor(theory_, constructor) == nullptr) return std::nullopt;
  const Thm& equation = datatype->cases[datatype->position(constructor.constant())];
  return on_some_prefix(term, [&](const Term& prefix) {
    return prefix.is_same(*whole_case) ? rewrite_with(equation, prefix) : std::nullopt;
  });
}

Rewritten Assertions::expose(const Term& formula) const {
  if (Rewritten reduced = reduce(formula)) return reduced;
  const Term& head = head_of(formula);
  const Datatype* datatype = head.is_constant() ? datatype_of_case(theory_, head.constant()) : nullptr;
  const Term* whole_case = datatype != nullptr ? case_prefix(formula, *datatype) : nullptr;
  if (whole_case == nullptr) return std::nullopt;

  const std::vector<Term> arguments = spine_of(formula).arguments;
  const Term result = fresh_local("r", whole_case->type());
  const Term context =
      Term::lambda(result, apply_all(result, std::span(arguments).subspan(datatype->constructors.size() + 1)));
  const Term& pattern = lhs(datatype->split);
  Bindings bindings;
  if (!match(pattern.argument(), *whole_case, bindings) || !bindings.bind(pattern.function(), context))
    return std::nullopt;
  return bindings(datatype->split);
}

bool Assertions::may_have_structure(const Term& predicate) const {
  const Term& head = head_of(innermost_body(predicate));
  if (!head.is_constant()) return false;
  const Constant constant = head.constant();
  const Connectives& logic = connectives();
  return constant == logic.conjunction || constant == logic.implication || constant == logic.universal ||
         rules_.unfolds(constant) || datatype_of_case(theory_, constant) != nullptr;
}

std::vector<Term> Assertions::conjuncts(const Term& formula) const {
  std::vector<Term> found;
  std::vector<Term> pending{formula};
  while (!pending.empty()) {
    const Term next = std::move(pending.back());
    pending.pop_back();
    if (is_conj(next)) {
      pending.insert(pending.end(), {next.right(), next.left()});
    } else if (is_and(next)) {
      const Term& both = next.function();
      pending.insert(pending.end(),
                     {beta_apply(both.right(), next.argument()), beta_apply(both.left(), next.argument())});
    } else {
      found.push_back(next);
    }
  }
  return found;
}

std::vector<Term> Assertions::conjunct_heads(const Term& predicate) const {
  std::vector<Term> heads;
  std::vector<const Term*> pending{&predicate};
  while (!pending.empty()) {
    const Term& next = innermost_body(*pending.back());
    pending.pop_back();
    const Term& both = is_and(next) ? next.function() : next;
    if (is_conj(both) || (and_ && is_call(both, *and_, 2))) {
      pending.insert(pending.end(), {&both.right(), &both.left()});
    } else {
      heads.push_back(head_of(next));
    }
  }
  return heads;
}

Term Assertions::without(const Term& formula, const Test& is_idle) const {
  const auto prune = [&](const Term& body, const std::function<Term(const Term&)>& wrap) {
    const Test is_idle_inside = [&](const Term& part) { return is_idle(wrap(part)); };
    const std::vector<Term> parts = conjuncts(body);
    std::vector<Term> left;
    for (const Term& part : parts) {
      const bool is_leaf = !is_imp(part) && !is_all(part);
      if (is_leaf && is_idle_inside(part)) continue;
      if (const Term rest = without(part, is_idle_inside); rest != true_term()) left.push_back(rest);
    }
    return left == parts ? formula : left.empty() ? true_term() : wrap(make_conj(left));
  };
  if (is_imp(formula)) return prune(formula.right(), [&](const Term& part) { return make_imp(formula.left(), part); });
  if (is_all(formula)) {
    const auto opened = open_fresh(formula.argument());
    return prune(opened.body, [&](const Term& part) { return make_all(opened.variable, part); });
  }
  const Rewritten exposed = expose(formula);
  return exposed ? prune(rhs(*exposed), std::identity()) : formula;
}

Term Assertions::chain(const Term& state, std::span<const Term> conjuncts) const {
  if (conjuncts.empty()) return Term::lambda(state, true_term()).renamed("_");
  std::optional<Term> joined;
  for (const Term& conjunct : conjuncts) {
    const Term predicate = Term::lambda(state, conjunct);
    const Term next = conjunct.mentions(state) ? eta_contract(predicate) : predicate.renamed("_");
    joined = joined ? call(library_constant(theory_, "pred_conj"), {*joined, next}) : next;
  }
  return *joined;
}

}  // namespace scholium
