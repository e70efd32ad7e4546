#include "tactics/annotations/collect/wording.hpp"

#include <algorithm>

#include "tactics/annotations/structure.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/simp/simplifier.hpp"

namespace scholium::collection {
namespace {

using Role = Known::Role;

void add_new(std::vector<Thm>& theorems, const Thm& theorem) {
  if (std::ranges::count(theorems, theorem.conclusion(), &Thm::conclusion) == 0) theorems.push_back(theorem);
}

bool entails(const Assertions& assertions, const std::vector<Thm>& known, const std::vector<Thm>& wanted) {
  Entailment entailment(assertions);
  for (const Thm& fact : known) entailment.add(fact);
  return std::ranges::all_of(wanted, [&](const Thm& fact) { return entailment.prove(fact.conclusion()).has_value(); });
}

/// Whether it distinguishes cases, as what `wp` computes for a branch or from a `_wp` rule does.
bool has_cases(const Library& library, const Term& formula) {
  const Term& body = innermost_body(formula);
  if (is_all(body)) return has_cases(library, body.argument());
  if (is_conj(body)) return has_cases(library, body.left()) || has_cases(library, body.right());
  const Term& head = head_of(body);
  return is_imp(body) ||
         (head.is_constant() && (library.is_if(body) || library.is_if(body.is_application() ? body.function() : body) ||
                                 datatype_of_case(library.theory, head.constant()) != nullptr));
}

/// Whether it asks for one thing, under whatever conditions.
bool is_single_demand(const Library& library, const Term& formula) {
  return is_imp(formula) ? is_single_demand(library, formula.right())
                         : !is_conj(formula) && !has_cases(library, formula);
}

struct Universal {
  std::vector<Term> variables;
  Term body;
};
Universal open_universals(const Term& formula) {
  Universal opened{{}, formula};
  for (; is_all(opened.body); opened.body = beta_apply(opened.body.argument(), opened.variables.back()))
    opened.variables.push_back(open_fresh(opened.body.argument()).variable);
  return opened;
}

/// `P a b`, from `∀x y. (a, b) = (x, y) ⟶ P x y`.
std::optional<Thm> only_arm(const Thm& fact) {
  if (!is_all(fact.conclusion())) return std::nullopt;
  auto [variables, body] = open_universals(fact.conclusion());
  if (!is_imp(body) || !body.left().is_equation() || !head_of(body.left().right()).is_constant()) return std::nullopt;
  const Term& subject = body.left().left();
  const std::optional<Values> values = fit(body.left().right(), subject, variables);
  if (!values || values->size() < variables.size() ||
      std::ranges::any_of(variables, [&](const Term& x) { return subject.mentions(x); }))
    return std::nullopt;
  for (Term& x : variables) x = substitute({{}, *values}, x);
  return modus_ponens(specialize(fact, variables), Thm::refl(subject));
}

/// Adds the conjuncts of `fact`, without the conditions that the path has decided.
void select_branches(const Knowledge& knowledge, const Thm& fact, std::vector<Thm>& found) {
  if (is_conj(fact.conclusion())) {
    select_branches(knowledge, conj_left(fact), found);
    return select_branches(knowledge, conj_right(fact), found);
  }
  auto [variables, body] = open_universals(fact.conclusion());
  if (!is_imp(body)) return found.push_back(fact);
  const Term& condition = body.left();
  if (knowledge.rules_out(condition)) return;
  const Thm* selected = condition.is_equation() ? knowledge.branch_on(condition.left()) : nullptr;
  const std::optional<Values> values =
      selected != nullptr ? fit(condition, selected->conclusion(), variables) : std::nullopt;
  const std::optional<Thm> holds = values              ? std::optional(*selected)
                                   : variables.empty() ? knowledge.path().prove(condition)
                                                       : std::nullopt;
  if (!holds) return found.push_back(fact);
  for (Term& x : variables) x = substitute({{}, *values}, x);
  select_branches(knowledge, modus_ponens(specialize(fact, variables), *holds), found);
}

/// `∀x∈A. P x` for `∀x. x ∈ A ⟶ P x`.
Thm with_bounds(const Library& library, const Thm& fact) {
  return rewrite_by(fact, rewrite_with(Thm::sym(library.lemma("Ball_assertion")), fact.conclusion()));
}

/// Whether it speaks of a state that `wp` has computed, such as `s⦇count := 0⦈`.
bool has_later_state(const Term& formula, const Term& state) {
  return any_subterm(formula, [&](const Term& part) {
    return part.is_application() && part.type() == state.type() && part.mentions(state);
  });
}

/// One formula for each conjunct that holds whatever the case, then one for each case with what is left.
std::vector<Thm> across_cases(const Library& library, const Tracks& tracks, const std::vector<std::vector<Thm>>& facts,
                              const Scope& scope) {
  std::vector<Thm> common;
  std::vector<Thm> guarded;
  const auto in_every_case = [&](const Term& formula) {
    std::vector<Case> cases;
    for (std::size_t i = 0; i < tracks.size(); ++i) {
      const Knowledge& knowledge = tracks[i].knowledge;
      if (const std::optional<Thm> seen = knowledge.see(formula)) cases.push_back(knowledge.as_case(*seen));
      const auto own = std::ranges::find(facts[i], formula, &Thm::conclusion);
      if (own != facts[i].end()) cases.push_back(knowledge.as_case(*own));
    }
    return from_all_cases(library.theory, std::move(cases));
  };
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    const Knowledge& knowledge = tracks[i].knowledge;
    std::vector<Thm> own;
    for (const Thm& fact : facts[i]) {
      const Case alone = without_idle_guards(knowledge.as_case(fact));
      if (alone.guards.empty()) {
        add_new(common, closed_over(alone));
      } else if (std::ranges::count(common, fact.conclusion(), &Thm::conclusion) == 0) {
        const auto is_in_fact = [&](const Term& x) { return fact.conclusion().mentions(x); };
        const auto always =
            std::ranges::none_of(alone.variables, is_in_fact) ? in_every_case(fact.conclusion()) : std::nullopt;
        always ? common.push_back(*always) : own.push_back(fact);
      }
    }
    if (own.empty() || knowledge.absurdity()) continue;
    const Case whole = without_idle_guards(knowledge.as_case(conj_intro(own)));
    const auto can_be_said = [&](const Term& x) {
      return scope.contains(x) || std::ranges::count(whole.variables, x) != 0;
    };
    if (std::ranges::all_of(free_variables(make_conj(whole.guards)), can_be_said))
      add_new(guarded, with_bounds(library, closed_over(whole)));
  }
  for (const Thm& fact : guarded) add_new(common, fact);
  return common;
}

}  // namespace

Wording::Wording(const Library& library, std::vector<Constant> kept)
    : library_(library), kept_(std::move(kept)), simpset_(simpset_of(library.theory)) {}

bool Wording::is_trivial(const Term& formula, const Term& state) {
  if (is_imp(formula)) return is_trivial(formula.right(), state) || is_trivial(make_not(formula.left()), state);
  if (is_all(formula)) return is_trivial(open_fresh(formula.argument()).body, state);
  if (is_unknown(head_of(formula))) return true;  // The proof left it open.
  const auto [entry, is_new] = trivial_.try_emplace(Term::lambda(state, formula), false);
  try {
    if (is_new) entry->second = result_of(formula, simplify(simpset_, formula)) == true_term();
  } catch (const ProofError&) {
    // The theory's own rules loop on it, so it stays as it is.
  }
  return entry->second;
}

std::vector<Thm> Wording::conjuncts(const Thm& fact, const Term& state) {
  const Assertions& assertions = library_.assertions;
  if (!assertions.may_have_structure(fact.conclusion()))
    return is_trivial(fact.conclusion(), state) ? std::vector<Thm>() : std::vector{fact};
  std::vector<Term> parts;
  for (const Term& part : assertions.tidy(fact.conclusion()).conjuncts) {
    const auto is_idle = [&](const Term& formula) { return is_trivial(formula, state); };
    const Term rest = is_imp(part) || is_all(part) ? assertions.without(part, is_idle)
                      : is_idle(part)              ? true_term()
                                                   : part;
    if (rest != true_term()) parts.push_back(rest);
  }
  if (parts.empty()) return {};
  std::optional<Thm> all = prove_from_branches(assertions, fact, make_conj(parts));
  if (!all) {
    parts = assertions.conjuncts(fact.conclusion());
    all = prove_from_branches(assertions, fact, make_conj(parts));
  }
  std::vector<Thm> settled;
  for (const Thm& theorem : conj_parts(*all, parts.size())) {
    const std::optional<Thm> arm = only_arm(theorem);
    for (const Thm& part : arm ? conjuncts(*arm, state) : std::vector{theorem}) add_new(settled, part);
  }
  return settled;
}

/// The conjuncts of `fact`, with `Q x` for `outcome E Q v` in the arm where v is `Inr x`.
std::vector<Thm> Wording::in_this_arm(const Knowledge& knowledge, const Thm& fact) {
  std::vector<Thm> found;
  for (const Thm& conjunct : conjuncts(fact, knowledge.state())) {
    const Term& formula = conjunct.conclusion();
    const Thm* arm = is_call(formula, library_.words.outcome, 4) ? knowledge.branch_on(formula.left()) : nullptr;
    const Rewritten known =
        arm != nullptr
            ? Rewritten(cong_function(cong_argument(formula.function().function(), *arm), formula.argument()))
            : std::nullopt;
    const Rewritten reduced = known ? library_.assertions.reduce(rhs(*known)) : std::nullopt;
    for (const Thm& part :
         reduced ? in_this_arm(knowledge, rewrite_by(conjunct, chain(known, reduced))) : std::vector{conjunct})
      add_new(found, part);
  }
  return found;
}

/// Adds the conjuncts of `fact`, less what is about the branches that the run has not taken.
void Wording::on_this_path(const Knowledge& knowledge, const Thm& fact, std::vector<Thm>& found) {
  // Before it is tidied as well, since the other branches may be most of it.
  std::vector<Thm> parts;
  select_branches(knowledge, fact, parts);
  for (const Thm& conjunct : parts.empty() ? parts : in_this_arm(knowledge, conj_intro(parts))) {
    std::vector<Thm> selected;
    select_branches(knowledge, conjunct, selected);
    const bool is_settled = selected.size() == 1 && selected.front().conclusion() == conjunct.conclusion();
    for (const Thm& part : selected) {
      if (!is_settled)
        on_this_path(knowledge, part, found);
      else if (!knowledge.path().prove(part.conclusion()))
        add_new(found, part);
    }
  }
}

std::vector<Thm> Wording::choose(const Knowledge& knowledge, bool& was_written) {
  if (knowledge.absurdity()) return {*knowledge.absurdity()};
  std::vector<Thm> computed, precondition, written;
  for (const auto& [fact, role] : knowledge.facts()) {
    if (role == Role::Current || role == Role::Restated) computed = in_this_arm(knowledge, fact);
    if (role == Role::Written) on_this_path(knowledge, fact, written);
    for (const Thm& conjunct : role == Role::Stated ? in_this_arm(knowledge, fact) : std::vector<Thm>())
      has_cases(library_, conjunct.conclusion()) ? on_this_path(knowledge, conjunct, written)
                                                 : add_new(written, conjunct);
  }
  std::erase_if(computed, [&](const Thm& fact) {
    return is_imp(fact.conclusion()) && knowledge.rules_out(fact.conclusion().left());
  });
  const auto is_raw = [&](const Thm& fact) { return has_cases(library_, fact.conclusion()); };
  if (entails(library_.assertions, computed, written) &&
      (std::ranges::none_of(computed, is_raw) || std::ranges::any_of(written, is_raw)))
    written.clear();
  // A later proof has the lemma's precondition anyway. It is only the better way to say what `wp` made unreadable.
  for (const Known& known : knowledge.facts()) {
    const auto is_unreadable = [&](const Thm& conjunct) {
      return is_raw(conjunct) && !(is_single_demand(library_, conjunct.conclusion()) &&
                                   entails(library_.assertions, {known.theorem}, {conjunct}));
    };
    if (known.role == Role::Precondition && written.empty() && std::ranges::any_of(computed, is_unreadable))
      on_this_path(knowledge, known.theorem, precondition);
  }
  was_written = was_written || !written.empty();
  std::vector<Thm> chosen = written.empty() ? precondition : written;
  const bool has_better = !chosen.empty();
  for (const Thm& fact : computed) {
    if (!has_better || !(is_raw(fact) || has_later_state(fact.conclusion(), knowledge.state()))) add_new(chosen, fact);
  }
  for (const auto& [fact, role] : knowledge.lasting()) {
    if (role == Role::Assumed &&
        std::ranges::any_of(unfixed_variables(fact.conclusion()), [](const Term& x) { return is_local(x); }))
      on_this_path(knowledge, fact, chosen);
  }
  return chosen;
}

/// Whether `known` gives `formula` where each variable is its type's first constant, such as `[]`.
bool Wording::has_plain_witness(const Term& formula, std::span<const Term> variables,
                                const std::vector<Thm>& known) const {
  Substitution values;
  for (const Term& x : variables) {
    const Datatype* datatype = find_datatype(library_.theory, x.type());
    const std::vector<Arm> arms = datatype != nullptr ? arms_of(*datatype, x) : std::vector<Arm>();
    if (arms.empty() || !arms.front().variables.empty()) return false;
    values.terms.emplace_back(x, arms.front().condition.right());
  }
  return Rewrites(library_, nullptr, {}).prove(substitute(values, formula), known).has_value();
}

std::vector<Thm> Wording::quantify_hidden(const Knowledge& knowledge, const std::vector<Thm>& facts,
                                          const Scope& scope) {
  const std::vector<Term> own = knowledge.as_case(truth()).variables;
  const auto hidden_in = [&](const Term& formula) {
    std::vector<Term> variables = free_variables(formula);
    std::erase_if(variables, [&](const Term& x) {
      return x == knowledge.state() || scope.contains(x) || std::ranges::count(own, x) != 0;
    });
    return variables;
  };
  std::vector<Thm> open, closed;
  for (const Thm& fact : facts) (hidden_in(fact.conclusion()).empty() ? open : closed).push_back(fact);
  const auto is_about_now = [&](const Thm& fact) {
    return std::ranges::any_of(unfixed_variables(fact.conclusion()), [&](const Term& x) {
      return x == knowledge.state() || (is_local(x) && scope.contains(x));
    });
  };
  if (std::ranges::none_of(closed, is_about_now)) return open;
  const std::vector<Term> met = hidden_in(make_conj(conclusions_of(closed)));
  for (const auto& [fact, role] : knowledge.lasting()) {
    for (const Thm& part :
         hidden_in(fact.conclusion()).empty() ? std::vector<Thm>() : conjuncts(fact, knowledge.state())) {
      const std::vector<Term> hidden = hidden_in(part.conclusion());
      if (!hidden.empty() &&
          std::ranges::all_of(hidden, [&](const Term& x) { return std::ranges::count(met, x) != 0; }))
        add_new(closed, part);
    }
  }
  if (has_plain_witness(make_conj(conclusions_of(closed)), met, open)) return open;
  Thm exists = conj_intro(closed);
  for (auto x = met.rbegin(); x != met.rend(); ++x) {
    const Term body = Term::lambda(*x, exists.conclusion()).renamed(x->name().str().substr(is_witness(*x) ? 1 : 0));
    exists = ex_intro(call(connectives().existential, {body}), *x, exists);
  }
  if (!is_trivial(exists.conclusion(), knowledge.state())) open.push_back(exists);
  return open;
}

Wording::Assertion Wording::assertion(const Tracks& tracks, const Term& state, const Scope& scope,
                                      const Term& statement) {
  bool was_written = false;
  std::vector<std::vector<Thm>> facts;
  for (const Track& track : tracks) {
    std::vector<Thm> chosen = with_predicates(library_, track.knowledge, choose(track.knowledge, was_written));
    for (Thm& fact : chosen) fact = with_variables(library_, track.knowledge, fact, scope, statement);
    facts.push_back(quantify_hidden(track.knowledge, chosen, scope));
  }
  const std::vector<Thm> said = across_cases(library_, tracks, facts, scope);
  const Term predicate = library_.assertions.chain(state, only_headed_by(kept_, conclusions_of(said)));
  const Term formula = beta_apply(predicate, state);
  if (said.size() == 1 && said.front().conclusion() == formula) return {predicate, said.front(), was_written};
  Entailment known(library_.assertions);
  for (const Thm& fact : said) known.add(fact);
  return {predicate, known.prove(formula).value(), was_written};
}

}  // namespace scholium::collection
