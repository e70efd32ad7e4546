#include "tactics/annotations/structure.hpp"

#include <algorithm>

#include "tactics/annotations/collect/cases.hpp"
#include "tactics/annotations/dropping.hpp"
#include "tactics/classical/hypsubst.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

using Result = std::optional<State>;

/// Closes `conjoins P Q S`, in which Q or S may be unknown.
Result conjoin(const State& state, const Goal& goal, const Assertions& assertions, std::span<const Constant> kept) {
  const std::vector<Term> parts = spine_of(goal.conclusion).arguments;
  const Term s = fresh_local("s", parts[0].type().domain());
  const Term first = beta_apply(parts[0], s);
  std::vector<TermPair> pairs;
  if (is_unknown(head_of(parts[1]))) {
    pairs.emplace_back(parts[1], assertions.chain(s, only_headed_by(kept, assertions.tidy(first).conjuncts)));
  } else if (is_unknown(head_of(parts[2]))) {
    pairs.emplace_back(parts[2],
                       assertions.chain(s, assertions.tidy(make_conj(first, beta_apply(parts[1], s))).conjuncts));
  }
  const std::optional<Assignment> assignment = unify(state.assignment(), std::move(pairs)).next();
  if (!assignment) return std::nullopt;
  Bindings bindings;
  const Thm& introduction = library_theorem(assertions.theory(), "conjoinsI");
  match(conclusion_of(introduction.conclusion()), (*assignment)(goal.conclusion), bindings);
  const std::optional<Thm> proved = Entailment(assertions).prove_premises(bindings(introduction));
  return proved ? Result(state.with_assignment(*assignment).close(*proved)) : std::nullopt;
}

/// Opens the annotations among the arguments of a judgement, and unfolds a program that it is to be compared with.
Result open_arguments(const State& state, const Goal& goal, const Assertions& assertions) {
  const Rewritten opened = on_arguments(goal.conclusion, [&](std::size_t, const Term& argument) {
    return is_program_type(argument.type()) ? open_annotation(assertions.theory(), argument) : std::nullopt;
  });
  return opened ? Result(rewrite_conclusion(state, *opened)) : std::nullopt;
}

WpOptions walking_options(const Theory& theory, std::vector<Constant> kept) {
  WpOptions options(theory);
  options.first = [words = AnnotationVocabulary(theory), kept = std::move(kept)](const State& state, const Goal& goal,
                                                                                 const Assertions& assertions) {
    return is_call(goal.conclusion, words.conjoins, 3) ? conjoin(state, goal, assertions, kept) : std::nullopt;
  };
  options.unmatched = open_arguments;
  return options;
}

/// Runs the engine on `judgement` applied to a new unknown at `position`.
std::optional<Thm> compute(const Tactic& walk, Constant judgement, std::vector<Term> arguments, std::size_t position,
                           Type type) {
  arguments.insert(arguments.begin() + static_cast<std::ptrdiff_t>(position), fresh_unknown("result", type));
  const Result state = walk(State::start(call(judgement, arguments))).next();
  return state && state->is_finished() ? std::optional(state->finish().front()) : std::nullopt;
}

Type plain_type(const Term& annotation) {
  return Type::function(annotation.type().domain(), annotation.type().range().arguments().front());
}

/// Whether a rule says how to drop it, as one does for a step and for every construct.
bool is_construct(const Theory& theory, const Term& annotation) {
  const Term dropping =
      call(AnnotationVocabulary(theory).drops, {annotation, Term::variable("f", plain_type(annotation))});
  const WpRules& rules = theory.get<WpRules>();
  return !rules.candidates(WpSet::Split, dropping).empty() || !rules.candidates(WpSet::Rule, dropping).empty();
}

[[noreturn]] void refuse_construct(const char* what, const Term& annotation) {
  throw ProofError("no rule says how to ", what, " some construct in the annotation\n  ", annotation);
}

/// Proves two programs equal by unfolding, on either side, just where they differ.
class ProgramComparison {
 public:
  explicit ProgramComparison(const Theory& theory) : theory_(theory), assertions_(theory, theory.get<WpRules>()) {}

  std::optional<Thm> prove(const Term& a, const Term& b) {
    checkpoint();
    if (a == b) return Thm::refl(a);
    if (a.type() != b.type()) return std::nullopt;
    if (a.is_abstraction() || b.is_abstraction()) {
      if (convertible(a, b)) return or_refl(a, prove_convertible(a, b));
      const Term x = open_fresh(a.is_abstraction() ? a : b).variable;
      const std::optional<Thm> bodies = prove(beta_apply(a, x), beta_apply(b, x));
      return bodies ? std::optional(coerce(Thm::abstract(x, *bodies), Term::equation(a, b))) : std::nullopt;
    }
    if (std::optional<Thm> parts = head_of(a) == head_of(b) ? prove_parts(a, b) : std::nullopt) return parts;
    if (const Rewritten other = unfold(b); other && head_of(a) != head_of(b) && head_of(rhs(*other)) == head_of(a)) {
      if (const std::optional<Thm> rest = prove(a, rhs(*other))) return Thm::trans(*rest, Thm::sym(*other));
    }
    if (const Rewritten unfolded = unfold(a)) {
      if (const std::optional<Thm> rest = prove(rhs(*unfolded), b)) return Thm::trans(*unfolded, *rest);
    }
    return prove_by_arms(a, b);
  }

 private:
  static constexpr int kMostUnfoldings = 10'000;

  std::optional<Thm> prove_parts(const Term& a, const Term& b) {
    if (!a.is_application() || !b.is_application()) return a == b ? std::optional(Thm::refl(a)) : std::nullopt;
    const std::optional<Thm> functions = prove_parts(a.function(), b.function());
    const std::optional<Thm> arguments = functions ? prove(a.argument(), b.argument()) : std::nullopt;
    return arguments ? std::optional(Thm::combine(*functions, *arguments)) : std::nullopt;
  }

  /// For a call of a function with patterns, and a `case` with the right side of each equation.
  std::optional<Thm> prove_by_arms(const Term& a, const Term& b) {
    const Datatype* datatype = head_of(b).is_constant() ? datatype_of_case(theory_, head_of(b).constant()) : nullptr;
    if (datatype == nullptr || argument_count(b) != datatype->constructors.size() + 1 || !b.argument().is_variable() ||
        !a.mentions(b.argument()))
      return std::nullopt;
    const std::vector<Arm> arms = arms_of(*datatype, b.argument());
    std::vector<Thm> proofs;
    for (const Arm& arm : arms) {
      const Thm change = cong_context(Term::lambda(b.argument(), Term::equation(a, b)), Thm::assume(arm.condition));
      const Thm selected = *assertions_.reduce(rhs(change).right());
      const std::optional<Thm> same = prove(rhs(change).left(), rhs(selected));
      if (!same) return std::nullopt;
      proofs.push_back(Thm::eq_mp(Thm::sym(change), Thm::trans(*same, Thm::sym(selected))));
    }
    return collection::join_arms(*datatype, arms, proofs);
  }

  Rewritten unfold(const Term& term) {
    if (++unfoldings_ > kMostUnfoldings || !head_of(term).is_constant()) return std::nullopt;
    if (Rewritten reduced = assertions_.reduce(term)) return reduced;
    const std::optional<DefinedFunction> function = DefinedFunction::find(theory_, term);
    const Rewritten unfolded = function ? function->unfold(term) : std::nullopt;
    // What is defined on the state itself has no steps to compare.
    return unfolded && !(is_program_type(term.type()) && rhs(*unfolded).is_abstraction()) ? unfolded : std::nullopt;
  }

  const Theory& theory_;
  Assertions assertions_;
  int unfoldings_ = 0;
};

/// For a proof that simplified the program before it collected the annotation.
std::optional<Thm> prove_equal_by_simp(const Theory& theory, const Term& program, const Term& steps) {
  Simpset simpset = simpset_of(theory);
  simpset.add(find_facts(theory, "Nondet_Monad.bind_assoc").value());
  simpset.add(library_facts(theory, "bindE_assoc"));
  simpset.add(library_facts(theory, "Let_def"));
  const std::vector<Constant> kept = constants_in(steps);
  std::vector<Constant> unfolded;
  std::vector<Term> pending{program};
  while (!pending.empty()) {
    const std::vector<Constant> constants = constants_in(pending.back());
    pending.pop_back();
    for (const Constant constant : constants) {
      if (std::ranges::count(kept, constant) + std::ranges::count(unfolded, constant) != 0) continue;
      unfolded.push_back(constant);
      const auto function = makes_programs(constant) ? DefinedFunction::find(theory, constant) : std::nullopt;
      for (const Thm& equation :
           function && !is_opaque(theory, constant) ? function->equations() : std::vector<Thm>()) {
        simpset.add(equation);
        pending.push_back(rhs(equation));
      }
    }
  }
  return prove_by_simp(simpset, Term::equation(program, steps));
}

Thm prove_annotates_directly(const Theory& theory, const Term& annotation, const Term& program) {
  const Thm dropped = drop_annotation(theory, annotation);
  std::optional<Thm> same = ProgramComparison(theory).prove(program, rhs(dropped));
  if (!same) same = prove_equal_by_simp(theory, program, rhs(dropped));
  if (!same) throw ProofError("the steps of the annotation are not those of ", program, ":\n  ", rhs(dropped));
  return Thm::trans(dropped, Thm::sym(*same));
}

}  // namespace

Tactic walk_annotation(const Theory& theory, std::vector<Constant> kept) {
  return wp(walking_options(theory, std::move(kept)));
}

Tactic walk_recursive_annotation(const Theory& theory) {
  WpOptions options = walking_options(theory, {});
  options.first = [usual = options.first, rules = theorems_of(library_facts(theory, "call_by_induction"))](
                      const State& state, const Goal& goal, const Assertions& assertions) {
    const Tactic from_definition = [&](const State& current) {
      const Term wanted = current.goal().conclusion;
      if (assertions.rules().judgement(wanted)) return assumption(current);
      const Facts dropped =
          wanted.is_equation() ? facts_about(assertions.theory(), wanted.left().argument(), "_drop") : Facts();
      return !dropped.empty() ? rule(theorems_of(dropped))(current)
                              : Seq<State>(usual(current, current.goal(), assertions));
    };
    const Result recursive = assertions.rules().judgement(goal.conclusion)
                                 ? then_all_new(rule(rules), solved(from_definition))(state).next()
                                 : std::nullopt;
    return recursive ? recursive : usual(state, goal, assertions);
  };
  return wp(std::move(options));
}

Rewritten open_annotation(const Theory& theory, const Term& annotation) {
  const Term& head = head_of(annotation);
  if (!head.is_constant()) return std::nullopt;
  const AnnotationVocabulary words(theory);
  if (words.is_merge(annotation)) {
    const std::optional<Thm> merged = words.is_step(annotation.left()) && !words.is_step(annotation.right())
                                          ? std::nullopt
                                          : merge_annotations(theory, annotation.left(), annotation.right());
    return merged ? Rewritten(match_mp(library_theorem(theory, "mergesD"), {*merged})) : std::nullopt;
  }
  if (!is_annotated_type(annotation.type()) || !makes_programs(head.constant()) || is_construct(theory, annotation))
    return std::nullopt;
  const std::optional<DefinedFunction> definition = DefinedFunction::find(theory, annotation);
  const Rewritten unfolded = definition ? definition->unfold(annotation) : std::nullopt;
  return unfolded ? chain(unfolded, open_annotation(theory, rhs(*unfolded))) : std::nullopt;
}

Thm drop_annotation(const Theory& theory, const Term& annotation) {
  const Rewritten opened = open_annotation(theory, annotation);
  const Constant drops = AnnotationVocabulary(theory).drops;
  const auto by = [&](const Tactic& walk, const Term& part) {
    const std::optional<Thm> computed = compute(walk, drops, {part}, 1, plain_type(part));
    return computed ? std::optional(match_mp(library_theorem(theory, "dropsD"), {*computed})) : std::nullopt;
  };
  WpOptions up_to_variables(theory);
  up_to_variables.first = [&](const State& state, const Goal& goal, const Assertions&) {
    const bool is_part = is_call(goal.conclusion, drops, 2) && head_of(goal.conclusion.left()).is_variable();
    return is_part ? resolve(state, goal, library_theorem(theory, "drops_dropA")).next() : std::nullopt;
  };
  Dropper dropper([&, walk = wp(up_to_variables)](const Term& construct) { return by(walk, construct); },
                  [&, walk = walk_annotation(theory)](const Term& part) {
                    const std::optional<Thm> whole = by(walk, part);
                    if (!whole) refuse_construct("drop", part);
                    return *whole;
                  });
  const Thm dropped = dropper.drop(result_of(annotation, opened));
  return opened ? Thm::trans(cong_argument(lhs(dropped).function(), *opened), dropped) : dropped;
}

std::optional<Thm> merge_annotations(const Theory& theory, const Term& first, const Term& second) {
  if (first.type() != second.type()) return std::nullopt;
  return compute(walk_annotation(theory), AnnotationVocabulary(theory).merges, {first, second}, 2, first.type());
}

Thm restrict_annotation(const Theory& theory, const Term& annotation, std::vector<Constant> heads) {
  const auto restricted = compute(walk_annotation(theory, std::move(heads)), AnnotationVocabulary(theory).merges,
                                  {annotation, annotation}, 1, annotation.type());
  if (!restricted) refuse_construct("merge", annotation);
  return *restricted;
}

Thm prove_annotates(const Theory& theory, const Term& annotation, const Term& program) {
  const auto definition = DefinedFunction::find(theory, annotation);
  if (!definition || !definition->has_cases()) return prove_annotates_directly(theory, annotation, program);
  const State start = State::start(Term::equation(call(library_constant(theory, "dropA"), {annotation}), program));
  State state = induct_on_call(start, *definition, annotation).value_or(start);
  while (!state.is_finished()) {
    const Term equation = state.goal().conclusion;
    state = state.close(prove_annotates_directly(theory, equation.left().argument(), equation.right()));
  }
  return state.finish().front();
}

std::vector<Term> only_headed_by(std::span<const Constant> heads, std::vector<Term> conjuncts) {
  if (heads.empty()) return conjuncts;
  std::erase_if(conjuncts, [&](const Term& conjunct) {
    return std::ranges::none_of(heads, [&](Constant head) { return head_of(conjunct).is(head); });
  });
  return conjuncts;
}

}  // namespace scholium
