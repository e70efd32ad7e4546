#include "tactics/annotations/collect/collector.hpp"

#include <algorithm>
#include <array>

#include "kernel/error.hpp"
#include "tactics/annotations/collect/invariants.hpp"
#include "tactics/annotations/collect/tracing.hpp"
#include "tactics/annotations/collect/wording.hpp"
#include "tactics/annotations/structure.hpp"
#include "tactics/classical/hypsubst.hpp"
#include "tactics/goals/forward.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::collection {
namespace {

/// A place in the function, as a run reaches it.
struct Point {
  Term state;
  Scope scope;
  Tracks tracks;
};

/// A variable of `call` at which `pattern` has a constructor, unless the two clash.
std::optional<Term> variable_to_split(const Term& pattern, const Term& call, bool& clashes) {
  if (pattern.is_variable()) return std::nullopt;
  if (call.is_variable()) return call;
  clashes =
      clashes || head_of(pattern).name() != head_of(call).name() || argument_count(pattern) > argument_count(call);
  std::optional<Term> found;
  const std::vector<Term> patterns = spine_of(pattern).arguments;
  const std::vector<Term> arguments = spine_of(call).arguments;
  for (std::size_t i = 0; !clashes && i < patterns.size(); ++i) {
    if (std::optional<Term> own = variable_to_split(patterns[i], arguments[i], clashes); !found) found = std::move(own);
  }
  return clashes ? std::nullopt : found;
}

/// `λarguments. annotation`, but without the last binder if `whole` has none for its `part`, as with a tuple pattern.
Term abstracted(const Term& whole, const Term& part, std::span<const Term> arguments, const Term& annotation) {
  const auto ends_with_last = [&](const Term& term) {
    return term.is_application() && term.argument() == arguments.back();
  };
  if (arguments.empty() || !ends_with_last(part) || !ends_with_last(annotation) ||
      annotation.function().mentions(arguments.back()))
    return lambda_all(arguments, annotation);
  const bool has_binder = std::ranges::count(spine_of(whole).arguments, part.function()) == 0;
  return has_binder ? lambda_all(arguments, annotation)
                    : lambda_all(arguments.first(arguments.size() - 1), annotation.function());
}

/// Each of its functions returns `⊢ adheres_at program annotation state`, for an annotation of its making.
class Collector {
 public:
  Collector(const Library& library, const Request& request)
      : library_(library),
        request_(request),
        constructs_(library),
        wording_(library, request.kept),
        step_rule_(library.lemma("adheres_at_step")) {}

  /// The theorem rests on the triple's hypotheses and on its precondition.
  Thm function(const Thm& triple, const Term& state, const Scope& scope) {
    const Term call = library_.rules.judgement(triple.conclusion())->program();
    const std::optional<DefinedFunction> function = DefinedFunction::called_by(library_.theory, call);
    const Rewritten body = function ? function->unfold(call) : std::nullopt;
    for (const Thm& equation : function && !body ? function->equations() : std::vector<Thm>()) {
      bool clashes = false;
      const std::optional<Term> subject = variable_to_split(lhs(equation), call, clashes);
      if (subject && find_datatype(library_.theory, subject->type()) != nullptr)
        return by_patterns(triple, *subject, state, scope);
    }
    const Track track(library_, Derivation::of(library_, triple, request_.lemmas), state);
    roots_.push_back(track.node);
    if (!body) return part(call, {state, scope, {track}});
    const Tracks tracks = unfold_as_the_proof(library_, track);
    if (std::optional<Thm> given = tracks.size() == 1 ? given_annotation(tracks.front(), call) : std::nullopt)
      return *given;
    return with_program(library_, part(rhs(*body), {state, scope, tracks}), *body);
  }

  std::vector<Term> closed_parts() && { return std::move(closed_parts_); }

 private:
  static const Term& annotation_of(const Thm& adherence) { return adherence.conclusion().left(); }

  /// From a theorem for each arm, one about `case subject of …`. `select` proves `program` equal to an arm's.
  template <class Select>
  Thm join(const Datatype& datatype, const Term& program, std::span<const Arm> arms, std::vector<Thm> proofs,
           const Select& select) const {
    const Term& subject = arms.front().condition.left();
    Term annotation = case_constant_at(datatype, subject.type(), annotation_of(proofs.front()).type());
    for (std::size_t i = 0; i < arms.size(); ++i)
      annotation = annotation(lambda_all(arms[i].variables, annotation_of(proofs[i])));
    const Term head = head_of(proofs.front().conclusion());
    const Term state = proofs.front().conclusion().argument();
    for (std::size_t i = 0; i < arms.size(); ++i) {
      const Thm selected = Thm::assume(arms[i].condition);
      const Thm known = cong_argument(annotation, selected);
      const Thm arm = Thm::trans(known, *library_.assertions.reduce(rhs(known)));
      const Thm same = cong_function(Thm::combine(cong_argument(head, select(selected)), arm), state);
      proofs[i] = Thm::eq_mp(Thm::sym(same), coerce(proofs[i], rhs(same)));
    }
    return coerce(join_arms(datatype, arms, proofs), head(program)(annotation(subject))(state));
  }

  /// For a function that is defined by patterns: a `case` with the annotation of each equation.
  Thm by_patterns(const Thm& triple, const Term& subject, const Term& state, const Scope& scope) {
    const Judgement judgement = *library_.rules.judgement(triple.conclusion());
    const Datatype& datatype = *find_datatype(library_.theory, subject.type());
    const std::vector<Arm> arms = arms_of(datatype, subject);
    std::vector<Term> assumed(triple.hypotheses().begin(), triple.hypotheses().end());
    assumed.push_back(beta_apply(*judgement.precondition(), state));
    std::vector<Thm> proofs;
    for (const Arm& arm : arms) {
      Scope inner = scope;
      for (const Term& variable : arm.variables) inner.set(variable, true);
      const Thm instance = [&] {
        const Recording recording;
        return instantiate({{}, {{subject, arm.condition.right()}}}, triple);
      }();
      Thm proof = function(instance, state, inner);
      for (const Term& formula : assumed) {
        const Thm change = cong_context(Term::lambda(subject, formula), Thm::assume(arm.condition));
        proof = Thm::cut(Thm::eq_mp(change, Thm::assume(formula)), proof);
      }
      proofs.push_back(proof);
    }
    const Term context = Term::lambda(subject, judgement.program());
    return join(datatype, judgement.program(), arms, std::move(proofs),
                [&](const Thm& selected) { return cong_context(context, selected); });
  }

  /// A part that cannot be translated is one step, so that it costs only its own assertions.
  Thm part(const Term& program, const Point& point) {
    checkpoint();
    try {
      return translate(program, point);
    } catch (const KernelError&) {
      note(program);
      return step_rule_({top_assertion(point.state.type()), point.state, program}, {truth()});
    }
  }

  Thm translate(const Term& program, const Point& point) {
    if (const Rewritten reduced = library_.assertions.reduce(program))
      return with_program(library_, translate(rhs(*reduced), point), *reduced);
    if (!library_.is_compound(program)) return step(program, point);
    if (const auto track = point.tracks.size() == 1 ? seek_annotator(library_, point.tracks.front()) : std::nullopt) {
      if (std::optional<Thm> given = given_annotation(*track, program)) return *given;
    }
    if (library_.subject_of(program) != nullptr && !library_.is_if(program)) return by_cases(program, point);
    std::optional<Wording::Assertion> entry;
    const std::optional<Thm> whole = construct(program, point, entry);
    if (!whole) return step(program, point);
    return entry ? asserting("adheres_at_entry", *entry, *whole) : *whole;
  }

  /// A proof by `wpA` has computed an annotation itself.
  std::optional<Thm> given_annotation(const Track& track, const Term& program) const {
    const Knowledge& knowledge = track.knowledge;
    if (!track.node || knowledge.is_guarded() || !library_.words.is_annotator(track.node->statement()))
      return std::nullopt;
    const std::optional<Thm> annotator = knowledge.instance(track.node->theorem());
    const Term& statement = annotator ? annotator->conclusion() : true_term();
    const std::optional<Thm> same =
        annotator ? knowledge.prove(Term::equation(program, statement.function().left())) : std::nullopt;
    const auto holds =
        same ? knowledge.prove(beta_apply(spine_of(statement).arguments.front(), knowledge.state())) : std::nullopt;
    if (!holds) return std::nullopt;
    Thm collected = *annotator;
    if (!request_.kept.empty())
      collected = match_mp(library_.lemma("annotator_weaken"),
                           {collected, restrict_annotation(library_.theory, statement.argument(), request_.kept)});
    return with_program(library_, adherence_from(collected, *holds, knowledge.state()), *same);
  }

  Thm adherence_from(const Thm& annotator, const Thm& precondition, const Term& state) const {
    std::vector<Term> values = spine_of(annotator.conclusion()).arguments;
    values.push_back(state);
    return modus_ponens(instance_of(library_.lemma("adheres_at_annotator"), values),
                        std::array{annotator, precondition});
  }

  /// By a rule `⟦P s; adheres_at f F s⟧ ⟹ …`.
  Thm asserting(Name rule, const Wording::Assertion& assertion, const Thm& adherence) const {
    const Term& statement = adherence.conclusion();
    const Thm instance = instance_of(library_.lemma(rule), {assertion.predicate, statement.argument(),
                                                            statement.function().left(), statement.left()});
    return modus_ponens(instance, std::array{assertion.holds, adherence});
  }

  Thm step(const Term& statement, const Point& point) {
    const Tracks tracks = seek_statement(library_, point.tracks, statement);
    note_losses(tracks);
    const Wording::Assertion assertion = wording_.assertion(tracks, point.state, point.scope, statement);
    if (const std::optional<Thm> inside =
            tracks.size() == 1 ? recursive_call(tracks.front().knowledge, statement) : std::nullopt)
      return asserting("adheres_at_call", assertion, *inside);
    return step_rule_({assertion.predicate, point.state, statement}, {assertion.holds});
  }

  std::optional<Thm> recursive_call(Knowledge knowledge, const Term& statement) const {
    for (const Term& hypothesis : knowledge.is_guarded() ? std::vector<Term>() : request_.hypotheses) {
      OpenRule opened = open_rule(hypothesis);
      const std::vector<Term> parts = spine_of(opened.conclusion).arguments;
      const std::optional<Values> values = fit(parts[1], statement, opened.parameters);
      if (!values) continue;
      std::vector<Term> open = opened.parameters;
      for (const auto& [parameter, value] : *values) {
        knowledge.bind(parameter, value);
        std::erase(open, parameter);
      }
      opened.premises.push_back(beta_apply(parts[0], knowledge.state()));
      if (!knowledge.solve(open, opened.premises).empty()) continue;
      std::optional<Thm> annotator = Thm::assume(hypothesis);
      for (auto x = opened.parameters.begin(); annotator && !library_.words.is_annotator(annotator->conclusion());) {
        const Term& rule = annotator->conclusion();
        const std::optional<Thm> premise = is_rule_imp(rule) ? knowledge.prove(rule.left()) : std::nullopt;
        annotator = is_rule_all(rule) ? specialize(*annotator, knowledge.instance(*x++))
                    : premise         ? std::optional(modus_ponens(*annotator, *premise))
                                      : std::nullopt;
      }
      if (const auto holds = annotator ? knowledge.prove(knowledge.instance(opened.premises.back())) : std::nullopt)
        return adherence_from(*annotator, *holds, knowledge.state());
    }
    return std::nullopt;
  }

  void note(const Term& part) {
    if (std::ranges::count(closed_parts_, part) == 0) closed_parts_.push_back(part);
  }

  void note_losses(const Tracks& tracks) {
    const auto is_enough = [](const Track& track) { return !track.lost_at && !track.knowledge.is_guarded(); };
    if (std::ranges::any_of(tracks, is_enough)) return;
    for (const Track& track : tracks) {
      if (track.lost_at && !track.has_nothing_to_prove && !track.knowledge.absurdity()) note(*track.lost_at);
    }
  }

  static Tracks in_branch(Tracks tracks, const Term& condition) {
    for (Track& track : tracks) track.knowledge.take_branch(condition);
    return tracks;
  }

  Thm by_cases(const Term& program, const Point& point) {
    const Datatype& datatype = *datatype_of_case(library_.theory, head_of(program).constant());
    const std::vector<Term> branches = spine_of(program).arguments;
    const std::vector<Arm> arms = arms_of(datatype, program.argument(), branches);
    std::vector<Thm> proofs;
    for (std::size_t i = 0; i < arms.size(); ++i) {
      Point inner{point.state, point.scope, in_branch(point.tracks, arms[i].condition)};
      for (const Term& variable : arms[i].variables) inner.scope.set(variable, true);
      proofs.push_back(part(beta_apply(branches[i], arms[i].variables), inner));
    }
    return join(datatype, program, arms, std::move(proofs), [&](const Thm& selected) {
      const Thm known = cong_argument(program.function(), selected);
      return Thm::trans(known, *library_.assertions.reduce(rhs(known)));
    });
  }

  /// The tracks at the part that a premise is about, for a rule without invariants.
  Tracks reach(const ConstructUse& use, std::size_t position, Tracks tracks) const {
    for (Track& track : tracks) {
      const bool is_placed = use.rule->is_spelt || track.is_over() || !track.control;
      if (const auto own = is_placed ? std::nullopt : use.part_of(*track.control, position)) track.restart_at(*own);
    }
    for (const auto& [formula, run] : use.premises[position].conditions)
      tracks = run ? advance(library_, tracks, *run, Thm::assume(formula)) : in_branch(std::move(tracks), formula);
    return tracks;
  }

  /// Proves the conclusion of a premise about a part, and gives the rule's annotation variable its value.
  std::optional<Thm> premise_about_part(const Term& whole, const Premise& premise, Point point, Bindings& bindings,
                                        std::optional<Wording::Assertion>& entry) {
    const auto [variable, arguments] = spine_of(premise.annotation());
    for (const Term& x : is_schematic(variable) ? arguments : std::vector<Term>()) point.scope.set(x, true);
    std::vector<Thm> assumed;
    const auto is_run = [](const Premise::Condition& condition) { return condition.run.has_value(); };
    for (Track& track : point.tracks) {
      if (std::ranges::any_of(premise.conditions, is_run))
        std::ranges::move(track.knowledge.assume_facts(), std::back_inserter(assumed));
    }
    std::optional<Thm> proof =
        is_schematic(variable) ? part(premise.part(), point) : construct(premise.part(), point, entry);
    if (!proof) return std::nullopt;
    const Term& annotation = annotation_of(*proof);
    if (!(is_schematic(variable) ? bindings.bind(variable, abstracted(whole, premise.part(), arguments, annotation))
                                 : match(premise.annotation(), annotation, bindings)))
      return std::nullopt;
    for (const Thm& fact : assumed) proof = Thm::cut(fact, *proof);
    return proof;
  }

  /// `entry` is set if an assertion before the construct would say more than those within it.
  std::optional<Thm> construct(const Term& program, const Point& point, std::optional<Wording::Assertion>& entry) {
    std::optional<ConstructUse> use = constructs_.use(program, point.state);
    if (!use) return std::nullopt;
    Tracks tracks = use->rule->is_spelt ? point.tracks : seek_construct(library_, point.tracks);
    for (const Premise& premise : use->premises) {
      for (const auto& [formula, run] : premise.conditions) {
        if (run && run->start == point.state) tracks = seek(library_, tracks, run->program);
      }
    }
    std::optional<Invariants> invariants;
    if (!use->invariants.empty() && !enter_loop(*use, program, {point.state, point.scope, tracks}, invariants, entry))
      return std::nullopt;

    Bindings bindings = use->bindings;
    for (const auto& [variable, value] : invariants ? invariants->values() : Values()) bindings.bind(variable, value);
    std::vector<Thm> proofs;
    for (std::size_t i = 0; i < use->premises.size(); ++i) {
      const Premise& premise = use->premises[i];
      std::optional<Thm> proof;
      if (premise.is_about_part) {
        proof = premise_about_part(
            program, premise,
            {premise.state(), point.scope, invariants ? invariants->tracks_in(i) : reach(*use, i, tracks)}, bindings,
            entry);
      } else if (invariants) {
        proof = invariants->prove(i);
      }
      if (!proof) return std::nullopt;
      proofs.push_back(without_witnesses(*proof));
    }
    return conclude_construct(*use, bindings, program, proofs);
  }

  bool enter_loop(const ConstructUse& use, const Term& program, const Point& point,
                  std::optional<Invariants>& invariants, std::optional<Wording::Assertion>& entry) {
    invariants.emplace(library_, use, point.tracks);
    if (invariants->empty()) {
      const auto had_work = [](const Track& track) { return !track.is_over() && !track.has_nothing_to_prove; };
      if (std::ranges::any_of(point.tracks, had_work)) note(program);
      return false;
    }
    const Wording::Assertion before = wording_.assertion(point.tracks, point.state, point.scope, program);
    if ((before.was_written || invariants->is_by_induction()) && innermost_body(before.predicate) != true_term())
      entry = before;
    return true;
  }

  static Thm conclude_construct(const ConstructUse& use, const Bindings& bindings, const Term& program,
                                const std::vector<Thm>& proofs) {
    const Substitution substitution = bindings.substitution();
    Thm result = substitute(substitution, use.rule->theorem);
    for (std::size_t i = 0; i < proofs.size(); ++i) {
      const Premise& premise = use.premises[i];
      // As the instance of the rule has it, since that is cheaper to bring about here than under the parameters.
      const Premise& general = use.rule->premises[i];
      Substitution opened = substitution;
      for (std::size_t k = 0; k < general.parameters.size(); ++k)
        opened.terms.emplace_back(general.parameters[k], premise.parameters[k]);
      Thm proof = coerce(proofs[i], substitute(opened, general.conclusion));
      for (auto condition = premise.conditions.rbegin(); condition != premise.conditions.rend(); ++condition)
        proof = discharge(condition->run ? condition->formula : bindings(condition->formula), proof);
      result = modus_ponens(result, generalize(premise.parameters, proof));
    }
    result = beta_normal(result);
    const Term& statement = result.conclusion();
    return coerce(result, head_of(statement)(program)(statement.left())(statement.argument()));
  }

  const Library& library_;
  const Request& request_;
  Constructs constructs_;
  Wording wording_;
  TypedRule step_rule_;
  Derivations roots_;  ///< They own what the tracks point to.
  std::vector<Term> closed_parts_;
};

}  // namespace

Collected collect(const Library& library, const Thm& triple, const Request& request) {
  const Thm plain = library.plain_triple(triple);
  const Term& precondition = plain.conclusion().function().left();
  const Term state = fresh_local("s", precondition.type().domain());
  Scope scope;
  for (const Term& variable : free_variables(make_rule({}, triple.hypotheses(), triple.conclusion())))
    scope.set(variable, true);
  for (const Term& parameter : library.theory.get<Fixed>().parameters) scope.set(parameter, true);
  Collector collector(library, request);
  const Thm adherence = without_witnesses(collector.function(triple, state, scope));
  const Thm always = generalize(state, discharge(beta_apply(precondition, state), adherence));
  const Term& statement = plain.conclusion();
  const Thm rule = instance_of(library.lemma("annotator_by_adherence"),
                               {precondition, statement.left(), statement.argument(), adherence.conclusion().left()});
  return {modus_ponens(rule, std::array{plain, always}), std::move(collector).closed_parts()};
}

}  // namespace scholium::collection
