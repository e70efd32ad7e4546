#include "repl/opentheory/overloading/translation.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "repl/opentheory/overloading/copies.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"

// A proof is repeated step by step, at a choice of types. Where it instantiates a lemma, the lemma is translated at
// just that part of the types which chooses instances in its statement, and the rest is an ordinary substitution.
// What the lemma's proof mentions besides does not matter: that proof holds whatever an open use means.

namespace scholium::opentheory {
namespace {

using Choice = Copies::Choice;

std::vector<Term> sequent_of(const Thm& theorem) {
  return joined({theorem.hypotheses().begin(), theorem.hypotheses().end()}, std::vector{theorem.conclusion()});
}

class Translation {
 public:
  Translation(Certificate known, Uncovered uncovered) : instances_(known), copies_(instances_, is_plain_, uncovered) {}

  /// With a stack of its own, since a proof can be far deeper than any term.
  Thm operator()(const Thm& theorem) {
    const Job root{&theorem, &none_};
    for (std::vector<Task> tasks{{root}}; !tasks.empty();) {
      checkpoint();
      Task& task = tasks.back();
      if (result(task.job) != nullptr) {
        tasks.pop_back();
      } else if (std::exchange(task.is_begun, true)) {
        done_.remember(task.job.theorem->identity(), key_of(task.job), finish(task));
      } else {
        begin(task);
        for (const Job& premise : std::vector(task.premises)) tasks.push_back({premise});
      }
    }
    return *result(root);
  }

 private:
  using Rule = Inference::Rule;
  struct Job {
    const Thm* theorem;
    Choice* choice;
  };
  struct Task {
    Job job;
    bool is_begun = false;
    std::vector<Job> premises = {};
    TypeSubstitution rest = {};  ///< Of a substitution, what is not pushed into its premise.
  };
  /// What a substitution can change in a theorem.
  struct Outline {
    std::vector<Type> types;
    std::vector<Term> variables;
    std::vector<Term> open_uses;
  };

  static std::uintptr_t key_of(const Job& job) { return reinterpret_cast<std::uintptr_t>(job.choice); }

  const Thm* result(const Job& job) {
    if (job.choice == &none_ && is_plain_(*job.theorem)) return job.theorem;
    return done_.find(job.theorem->identity(), key_of(job));
  }

  /// A choice that leaves the statement alone need not reach the proof.
  Job job_for(const Thm& theorem, Choice& choice) const {
    Summary summary = theorem.conclusion().summary();
    for (const Term& hypothesis : theorem.hypotheses()) summary |= hypothesis.summary();
    return {&theorem, (summary & choice.touched) != 0 ? &choice : &none_};
  }

  /// An axiom or a definition that is plain is instantiated, and not made again.
  bool is_kept(const Thm& theorem) {
    const Rule rule = theorem.inference()->rule;
    return (rule == Rule::Postulate || rule == Rule::Specify || rule == Rule::DefineType) && is_plain_(theorem);
  }

  const Outline& outline_of(const Thm& theorem) {
    const auto [entry, is_new] = outlines_.try_emplace(theorem.identity());
    Outline& outline = entry->second;
    if (!is_new) return outline;
    const std::vector<Term> sequent = sequent_of(theorem);
    std::unordered_set<Term> seen;
    for (const Term& term : sequent) {
      outline.types = joined(std::move(outline.types), type_variables(term));
      for (const Term& variable : free_variables(term)) {
        if (seen.insert(variable).second) outline.variables.push_back(variable);
      }
    }
    outline.types = type_variables(outline.types);
    if (!outline.types.empty() && !is_plain_(theorem)) outline.open_uses = instances_.open_uses(sequent);
    return outline;
  }

  void begin(Task& task) {
    const Thm& theorem = *task.job.theorem;
    Choice& choice = *task.job.choice;
    const Inference* step = theorem.inference();
    if (step == nullptr) throw ProofError("the proof of ", theorem, " was not recorded");
    if (is_kept(theorem)) return;
    if (step->rule != Rule::Substitute) {
      task.premises = mapped(step->premises, [&](const Thm& premise) { return job_for(premise, choice); });
      return;
    }
    const Outline& outline = outline_of(step->premises.front());
    const auto with_value = [&](Type variable) {
      return std::pair(variable, substitute(choice.types, substitute(step->substitution.types, variable)));
    };
    Split parts = instances_.split(mapped(outline.types, with_value), outline.open_uses);
    task.premises = {{&step->premises.front(), &copies_.choice(parts.pattern)}};
    task.rest = std::move(parts.rest);
  }

  Thm finish(const Task& task) {
    const Thm& theorem = *task.job.theorem;
    Choice& choice = *task.job.choice;
    if (is_kept(theorem)) return instantiated({&theorem, &none_}, choice.types, {}, choice);
    const Inference& step = *theorem.inference();
    const Term& conclusion = theorem.conclusion();
    const auto term = [&](const Term& original) { return copies_.term(original, choice); };
    const std::vector<Thm> premises = mapped(task.premises, [&](const Job& premise) { return *result(premise); });
    switch (step.rule) {
      case Rule::Refl: return Thm::refl(term(conclusion.left()));
      case Rule::Beta: return Thm::beta(term(conclusion.left()));
      case Rule::Assume: return Thm::assume(term(conclusion));
      case Rule::Sym: return Thm::sym(premises[0]);
      case Rule::Trans: return Thm::trans(premises[0], premises[1]);
      case Rule::Combine: return Thm::combine(premises[0], premises[1]);
      case Rule::Abstract: return Thm::abstract(term(step.terms.front()), premises[0]);
      case Rule::EqMp: return Thm::eq_mp(premises[0], premises[1]);
      case Rule::DeductAntisym: return Thm::deduct_antisym(premises[0], premises[1]);
      case Rule::Cut: return Thm::cut(premises[0], premises[1]);
      case Rule::Substitute: return instantiated(task.premises[0], task.rest, step.substitution, choice);
      case Rule::Specify: return specification(theorem, premises[0], choice);
      case Rule::DefineType: return bijection_law(theorem, premises[0], choice);
      case Rule::DefineInstance: return copies_.definition(substitute({choice.types, {}}, conclusion.left()));
      case Rule::Postulate: break;
    }
    const std::span<const Assumption> reasons = theorem.rests_on();
    return Thm::postulate(mapped(theorem.hypotheses(), term), term(conclusion), reasons.front(), reasons);
  }

  /// The translation at `choice` of an instance of `general`, from that of `general` at the pattern.
  Thm instantiated(const Job& general, const TypeSubstitution& rest, const Substitution& original, Choice& choice) {
    Substitution translated{copies_.types(rest), {}};
    Substitution apart;
    std::unordered_map<Term, Term> values;
    for (const Term& variable : outline_of(*general.theorem).variables) {
      const Term before = copies_.term(variable, *general.choice);
      const Term value = copies_.term(substitute(original, variable), choice);
      Term retyped = Term::variable(before.name(), value.type(), before.serial());
      const auto [earlier, is_first] = values.try_emplace(retyped, value);
      // With 'a := nat, `x :: 'a` and `x :: nat` would become one before they got their different values.
      if (earlier->second != value) {
        apart.terms.emplace_back(before, copies_.renamed(variable, before.type()));
        retyped = copies_.renamed(variable, value.type());
      } else if (!is_first) {
        continue;
      }
      if (retyped != value) translated.terms.emplace_back(retyped, value);
    }
    Thm theorem = *result(general);
    for (const Substitution* each : {&apart, &translated}) {
      if (!each->types.empty() || !each->terms.empty()) theorem = Thm::substitute(*each, theorem);
    }
    return theorem;
  }

  /// Each constant is defined on its own, as its value, since each has its own copies.
  Thm specification(const Thm& theorem, const Thm& witness, Choice& choice) {
    Substitution constants;
    std::vector<Thm> equations;
    for (const auto& [variable, constant] : theorem.inference()->substitution.terms) {
      equations.push_back(copies_.definition(substitute({choice.types, {}}, constant)));
      constants.terms.emplace_back(copies_.term(variable, choice), equations.back().conclusion().left());
    }
    Thm specified = Thm::substitute(constants, witness);
    for (const Thm& equation : equations) {
      if (equation.conclusion() == specified.conclusion()) return equation;
      specified = Thm::cut(equation, specified);
    }
    return specified;
  }

  Thm bijection_law(const Thm& theorem, const Thm& witness, Choice& choice) {
    const Type defined = substitute(choice.types, theorem.inference()->terms.front().type().range());
    const Term& right = theorem.conclusion().right();
    if (right.is_variable()) return copies_.abs_rep(defined, copies_.term(right, choice));
    return copies_.rep_abs(defined, copies_.term(right.right(), choice), witness);
  }

  Instances instances_;
  Plainness is_plain_{instances_};
  Copies copies_;
  Choice& none_ = copies_.choice({});
  std::unordered_map<const void*, Outline> outlines_;
  Memo<Thm> done_;
};

}  // namespace

std::vector<Thm> without_overloading(std::span<const Thm> theorems, Certificate known) {
  Uncovered uncovered = Uncovered::Defined;
  for (const Thm& theorem : theorems) {
    known = known.joined(theorem.certificate());
    // What is postulated of a constant need not be true of a value that is picked here.
    for (const Assumption reason : theorem.rests_on()) {
      if (reason.kind() != Assumption::Kind::Axiom) uncovered = Uncovered::External;
    }
  }
  const Recording recording;
  Translation translate(known, uncovered);
  return mapped(theorems, [&](const Thm& theorem) { return translate(theorem); });
}

}  // namespace scholium::opentheory
