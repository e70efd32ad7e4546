#include "tactics/annotations/collect/tracing.hpp"

#include <algorithm>
#include <array>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::collection {
namespace {

using Role = Known::Role;

void append(Tracks& tracks, Tracks more) { std::ranges::move(more, std::back_inserter(tracks)); }

Tracks alone(Track track) {
  Tracks tracks;
  tracks.push_back(std::move(track));
  return tracks;
}

/// How the track and the function get from one statement to the next. The library must outlive it.
class Tracer {
 public:
  explicit Tracer(const Library& library) : library_(library) {}

  /// A track, with `⊢ part = its program` if it is at the triple about that part.
  struct Located {
    Track track;
    std::optional<Thm> equation;
  };

  /// One step into a triple about the same program; nothing if there is none.
  std::optional<Tracks> enter_triple(Track& track) const {
    if (track.is_over() || !track.control) return std::nullopt;
    if (!track.node) return enter_choices(library_, track);
    if (!library_.is_compound(*track.control)) return std::nullopt;
    std::optional<Tracks> entered = enter_premises(library_, track);
    return entered ? entered : alone(track);
  }

  /// One step that changes only the way in which the program is written; nothing if there is none.
  std::optional<Tracks> rephrase(Track& track) const {
    if (std::optional<Tracks> entered = enter_triple(track)) return entered;
    if (track.is_over() || !track.control || track.node) return std::nullopt;
    const Term program = *track.control;
    if (const Term* subject = library_.subject_of(program)) {
      const std::optional<Thm> value = track.knowledge.value_of(track.knowledge.instance(*subject));
      if (!value) return std::nullopt;
      take_arm(track, rhs(*value));
    } else if (const Rewritten spelt = library_.is_bind(program) ? std::nullopt : library_.spell(program)) {
      track.control = rhs(*spelt);
    } else {
      return std::nullopt;
    }
    return alone(track);
  }

  /// Any step short of running a statement that may change the state.
  std::optional<Tracks> step(Track& track) const {
    if (std::optional<Tracks> rephrased = rephrase(track)) return rephrased;
    if (track.is_over() || !track.control) return std::nullopt;
    if (library_.is_bind(*track.control)) return alone(split_sequence(track));
    const Rewritten spelt = track.node ? library_.spell(*track.control) : std::nullopt;
    if (!library_.is_return(result_of(*track.control, spelt))) return std::nullopt;
    return alone(run_return(track, spelt));
  }

  std::vector<Located> locate(const Track& track, const Term& part) const {
    std::vector<Located> as_written;
    descend(track, part, false, as_written);
    if (is_found(as_written) || track.is_over()) return as_written;
    std::vector<Located> rewritten;
    descend(track, part, true, rewritten);
    return is_found(rewritten) ? rewritten : as_written;
  }

  static bool is_found(const std::vector<Located>& located) {
    return std::ranges::any_of(located, [](const Located& each) { return each.equation.has_value(); });
  }

  Tracks advance(const Track& track, const Run& run, const Thm& theorem) const {
    checkpoint();
    // A result within the part may have been found to be a term of the function's own.
    if (const Rewritten known = track.knowledge.resolve_witnesses(run.program))
      return advance_as(track, run, theorem, *known);
    std::vector<Located> located = locate(track, run.program);
    if (!is_found(located)) return through_parts(track, run, theorem);
    Tracks advanced;
    for (auto& [each, equation] : located)
      append(advanced, equation ? pass(std::move(each), *equation, run, theorem) : through_parts(each, run, theorem));
    return advanced;
  }

 private:
  void take_arm(Track& track, const Term& value) const {
    const Term program = *track.control;
    if (library_.is_if(program)) {
      track.control = value == true_term() ? program.left() : program.right();
      return;
    }
    const auto [constructor, arguments] = spine_of(value);
    const Datatype& datatype = *datatype_of_constructor(library_.theory, constructor);
    track.control = beta_apply(spine_of(program).arguments[datatype.position(constructor.constant())], arguments);
    track.results.insert(track.results.end(), arguments.begin(), arguments.end());
  }

  static Track split_sequence(Track track) {
    const Term sequence = *track.control;
    Choices first{{}, track.choices.source};
    Choices rest = first;
    for (const auto& triple : track.choices.triples) {
      const bool is_first = triple->approach().parameters.empty() && convertible(triple->program(), sequence.left());
      (is_first ? first : rest).triples.push_back(triple);
    }
    track.choices = first.triples.empty() ? rest : first;
    track.stack = track.stack.prepend({sequence.right(), std::move(rest)});
    track.control = sequence.left();
    track.is_whole = true;
    return track;
  }

  /// What the triple says of a run of its program; `equation` has the function's spelling of that on its left.
  std::optional<Thm> postcondition(const Knowledge& knowledge, const Entered& entered, const Thm& equation,
                                   const Run& run, const Thm& theorem) const {
    const std::optional<Thm> instance = knowledge.instance(entered.node->theorem());
    if (!instance) return std::nullopt;
    Thm triple = library_.plain_triple(*instance);
    if (lhs(equation) != rhs(equation)) triple = with_program(library_, triple, equation);
    return library_.postcondition(triple, entered.precondition, run, theorem);
  }

  /// The postconditions of the track's triples, the weakest first; none if the first cannot be had.
  std::vector<Thm> postconditions(Track& track, const Thm& equation, const Run& run, const Thm& theorem) const {
    std::vector<Thm> proved;
    for (const Entered& entered : enter_statement(library_, track)) {
      const std::optional<Thm> post = postcondition(track.knowledge, entered, equation, run, theorem);
      if (!post) break;
      proved.push_back(*post);
    }
    return proved;
  }

  static void go_on_from(Track& track, const std::vector<Thm>& postconditions, const Term& result) {
    for (const Thm& post : postconditions)
      track.knowledge.add(post, &post == &postconditions.front() ? Role::Current : Role::Written);
    track.is_at_precondition = false;
    track.resume(result);
  }

  static Track drift(Track track, const Run& run, const std::vector<Thm>& postconditions) {
    if (postconditions.empty() && !track.lost_at && !track.knowledge.absurdity())
      track.lost_at = track.closed_part ? track.knowledge.instance(*track.closed_part) : run.program;
    track.is_adrift = true;
    track.knowledge.move_to(run.end);
    for (const Thm& post : postconditions) track.knowledge.add(post, Role::Written);
    return track;
  }

  static Track drift(const Track& track, const Run& run, const Thm& theorem) {
    return drift(track, run,
                 track.knowledge.absurdity() ? std::vector<Thm>() : track.loose->after(track.knowledge, run, theorem));
  }

  /// Nothing for a judgement such as `no_fail`: what holds afterwards is in the triple that the proof has beside it.
  Tracks pass(Track track, const Thm& equation, const Run& run, const Thm& theorem) const {
    const bool has_postcondition = !track.node->judgement().postcondition_positions().empty();
    const std::vector<Thm> proved = postconditions(track, equation, run, theorem);
    if (proved.empty()) return alone(drift(track, run, theorem));
    if (!has_postcondition && proved.front().conclusion() == true_term()) return {};
    track.knowledge.move_to(run.end);
    go_on_from(track, proved, run.result);
    return alone(std::move(track));
  }

  /// A `return` of the proof that the function need not have.
  Track run_return(Track track, const Rewritten& spelt) const {
    const Term value = track.knowledge.instance(result_of(*track.control, spelt).argument());
    if (!track.node) {
      track.resume(value);
      return track;
    }
    const Term& state = track.knowledge.state();
    const Term program = track.knowledge.instance(*track.control);
    const Thm same = Thm::sym(or_refl(program, library_.spell(program)));
    const Thm theorem = instance_of(library_.lemma("run_of_return"), {value, state});
    const std::vector<Thm> proved = postconditions(track, same, {lhs(same), state, value, state}, theorem);
    track.knowledge.recast(Role::Current, track.is_at_precondition ? Role::Precondition : Role::Background);
    track.knowledge.recast(Role::Restated, Role::Background);
    go_on_from(track, proved, value);
    return track;
  }

  std::optional<Thm> recognise(const Track& track, const Term& part, bool by_rewriting) const {
    const Term& control = *track.control;
    if (!track.node || control.type() != part.type()) return std::nullopt;
    // What remains of a block is no part of the function by itself, and to compare it would cost its length.
    const bool is_block = library_.subject_of(control) != nullptr ||
                          (library_.is_compound(control) && argument_count(control) == 2 &&
                           control.right().type().is_function() && !is_program_type(control.right().type()));
    if ((is_block && !track.is_whole) ||
        (!by_rewriting && head_of(control) != head_of(part) && head_of(control).is_constant()))
      return std::nullopt;
    const Term program = track.knowledge.instance(control);
    if (convertible(part, program)) return Thm::refl(part);
    if (!by_rewriting) return std::nullopt;
    const Thm ours = or_refl(part, track.knowledge.normalize(part));
    const Thm theirs = or_refl(program, track.knowledge.normalize(program));
    if (!convertible(rhs(ours), rhs(theirs))) return std::nullopt;
    return chain(chain(ours, prove_convertible(rhs(ours), rhs(theirs))), Thm::sym(theirs));
  }

  void descend(Track track, const Term& part, bool by_rewriting, std::vector<Located>& found) const {
    while (!track.is_over() && track.control) {
      checkpoint();
      if (std::optional<Thm> equation = recognise(track, part, by_rewriting))
        return found.push_back({std::move(track), std::move(equation)});
      std::optional<Tracks> next = step(track);
      if (!next) break;
      if (next->size() != 1) {
        for (Track& each : *next) descend(std::move(each), part, by_rewriting, found);
        return;
      }
      track = std::move(next->front());
    }
    found.push_back({std::move(track), std::nullopt});
  }

  /// The run of the same program as `equation` writes it.
  Tracks advance_as(const Track& track, const Run& run, const Thm& theorem, const Thm& equation) const {
    const Term hole = fresh_local("f", run.program.type());
    const Term& membership = theorem.conclusion();
    const Term context = Term::lambda(hole, membership.function()(membership.right().function()(hole(run.start))));
    const Thm change = cong_argument(context, equation);
    const Thm before = Thm::sym(Thm::beta(lhs(change)));
    const Thm rewritten =
        Thm::eq_mp(Thm::trans(Thm::trans(before, change), Thm::beta(rhs(change))), coerce(theorem, lhs(before)));
    return advance(track, {rhs(equation), run.start, run.result, run.end}, rewritten);
  }

  /// The proof has no triple about this part as a whole, so it has taken it apart, or unfolded it.
  Tracks through_parts(const Track& track, const Run& run, const Thm& theorem) const {
    const Term& part = run.program;
    if (track.knowledge.absurdity() || track.lost_at) return alone(drift(track, run, theorem));
    if (track.is_adrift && library_.is_compound(part)) {
      const std::vector<Thm> known = track.loose->after(track.knowledge, run, theorem);
      if (!known.empty()) return alone(drift(track, run, known));
    }
    if (library_.is_return(part)) return alone(through_return(track, theorem));
    if (library_.is_bind(part)) return through_sequence(track, run, theorem);
    if (const Rewritten spelt = library_.spell(part)) return advance_as(track, run, theorem, *spelt);
    if (const Term* subject = library_.subject_of(part)) return through_branch(track, run, theorem, *subject);
    // The track may have to go on to its next statement before it has met the rule that unfolds this one.
    std::vector<Located> ahead;
    descend(track, part, false, ahead);
    Tracks advanced;
    for (const auto& [each, equation] : ahead) {
      const Rewritten normal = each.is_over() ? std::nullopt : each.knowledge.normalize(part);
      const bool is_unfolded = normal && head_of(rhs(*normal)) != head_of(part);
      const Tracks inside = is_unfolded ? Tracks() : into_call(each, part);
      for (const Track& within : inside) append(advanced, advance(within, run, theorem));
      if (inside.empty())
        append(advanced, is_unfolded ? advance_as(each, run, theorem, *normal) : alone(drift(each, run, theorem)));
    }
    return advanced;
  }

  /// For a track at a call of a function into which the proof has folded `statement`; nothing for any other.
  Tracks into_call(const Track& track, const Term& statement) const {
    if (track.is_over() || !track.node || !head_of(statement).is_constant()) return {};
    const std::optional<DefinedFunction> function = DefinedFunction::called_by(library_.theory, *track.control);
    const Rewritten body = function ? function->unfold(*track.control) : std::nullopt;
    const auto has = [&](const Term& call) {
      return std::ranges::count(constants_in(rhs(*body)), head_of(call).constant()) != 0;
    };
    if (!body || !has(statement) || has(*track.control)) return {};
    Tracks inside = unfold_as_the_proof(library_, track);
    const auto is_at_call = [&](const Track& each) {
      return each.control && head_of(*each.control) == head_of(*track.control);
    };
    return std::ranges::any_of(inside, is_at_call) ? Tracks() : inside;
  }

  Track through_return(Track track, const Thm& theorem) const {
    const Thm both = Thm::eq_mp(*rewrite_with(library_.lemma("in_return"), theorem.conclusion()), theorem);
    track.knowledge.move_along(Thm::sym(conj_right(both)));
    track.knowledge.equate(conj_left(both));
    return track;
  }

  Tracks through_sequence(const Track& track, const Run& run, const Thm& theorem) const {
    const Term& rest = run.program.right();
    const Thm exists = Thm::eq_mp(*rewrite_with(library_.lemma("in_bind"), theorem.conclusion()), theorem);
    const Witness between = track.knowledge.choose(exists);
    const Term& values = between.theorem.conclusion();
    const Term named = values.function()(values.argument().renamed(rest.is_abstraction() ? rest.name() : Name("x")));
    const Witness result = track.knowledge.choose(restate(between.theorem, named));
    Tracks advanced;
    for (const Track& each :
         advance(track, {run.program.left(), run.start, result.value, between.value}, conj_left(result.theorem))) {
      append(advanced, advance(each, {beta_apply(rest, result.value), between.value, run.result, run.end},
                               conj_right(result.theorem)));
    }
    return advanced;
  }

  Tracks through_arm(const Track& track, const Run& run, const Thm& theorem, const Thm& value) const {
    const Term& part = run.program;
    const Thm known = library_.is_if(part)
                          ? cong_function(cong_function(cong_argument(head_of(part), value), part.left()), part.right())
                          : cong_argument(part.function(), value);
    const Rewritten arm =
        library_.is_if(part)
            ? rewrite_with(library_.lemma(rhs(value) == true_term() ? "if_True" : "if_False"), rhs(known))
            : library_.assertions.reduce(rhs(known));
    return advance_as(track, run, theorem, Thm::trans(known, *arm));
  }

  Tracks through_branch(const Track& track, const Run& run, const Thm& theorem, const Term& subject) const {
    if (const std::optional<Thm> value = track.knowledge.value_of(subject))
      return through_arm(track, run, theorem, *value);
    const Datatype& datatype = *find_datatype(library_.theory, subject.type());
    if (datatype.constructors.size() == 1) {
      Thm form = specialize(instance_at_type(datatype.nchotomy, subject), subject);
      while (is_ex(form.conclusion())) form = track.knowledge.choose(form).theorem;
      Track narrowed = track;
      narrowed.knowledge.equate(form);
      return through_arm(narrowed, run, theorem, narrowed.knowledge.value_of(subject).value_or(form));
    }
    Tracks arms;
    for (const Arm& arm : arms_of(datatype, subject)) {
      Track narrowed = track;
      Term guard = arm.condition;
      for (const Term& x : arm.variables)
        guard = replace(guard, x, narrowed.knowledge.add_variable(x.name(), x.type()));
      Thm value = Thm::assume(guard);
      if (subject.type() == Type::boolean()) {
        guard = guard.right() == true_term() ? subject : make_not(subject);
        value = guard == subject ? eq_true_intro(Thm::assume(guard)) : eq_false_intro(Thm::assume(guard));
      }
      narrowed.knowledge.add_guard(guard);
      append(arms, through_arm(narrowed, run, theorem, value));
    }
    return joined(track, std::move(arms), run);
  }

  static Thm instance_at_type(const Thm& universal, const Term& subject) {
    Bindings bindings;
    bindings.bind_type(universal.conclusion().argument().type().domain(), subject.type());
    return bindings(universal);
  }

  /// One track for the arms of a branch, if the proof goes on from all of them in the same way.
  Tracks joined(const Track& before, Tracks arms, const Run& run) const {
    const auto is_going = [](const Track& arm) { return !arm.knowledge.absurdity(); };
    const auto first = std::ranges::find_if(arms, is_going);
    if (first == arms.end()) return arms;
    const auto is_with_first = [&](const Track& arm) {
      return !is_going(arm) || (arm.stack.is_same(first->stack) && arm.node == first->node &&
                                arm.choices.source == first->choices.source && arm.control == first->control &&
                                arm.is_adrift == first->is_adrift);
    };
    if (!std::ranges::all_of(arms, is_with_first)) return arms;
    if (std::ranges::count_if(arms, is_going) == 1) return alone(without_other_arms(before, *first, arms));
    Track common = *first;
    common.knowledge = before.knowledge;
    common.knowledge.move_to(run.end);
    for (const Known& fact : first->knowledge.facts()) {
      if (const std::optional<Thm> proved = in_all(library_, before, arms, fact.theorem.conclusion()))
        common.knowledge.add(*proved, fact.role);
    }
    return alone(std::move(common));
  }

  /// Since no other arm can have run, the guards of this one hold.
  Track without_other_arms(const Track& before, Track arm, const Tracks& arms) const {
    for (const Term& guard : arm.knowledge.as_case(truth(), &before.knowledge).guards) {
      if (const std::optional<Thm> holds = in_all(library_, before, arms, guard)) arm.knowledge.prove_guard(*holds);
    }
    return arm;
  }

  const Library& library_;
};

}  // namespace

std::optional<Thm> in_all(const Library& library, const Track& before, const Tracks& cases, const Term& formula) {
  std::vector<Case> proofs;
  for (const Track& each : cases) {
    if (const std::optional<Thm> proved = each.knowledge.prove(formula))
      proofs.push_back(each.knowledge.as_case(*proved, &before.knowledge));
  }
  return from_all_cases(library.theory, std::move(proofs));
}

Tracks seek(const Library& library, const Tracks& tracks, const Term& part) {
  Tracks sought;
  for (const Track& track : tracks) {
    std::vector<Tracer::Located> located = Tracer(library).locate(track, part);
    if (!Tracer::is_found(located)) located = {{track, std::nullopt}};
    for (Tracer::Located& each : located) sought.push_back(std::move(each.track));
  }
  return sought;
}

Tracks seek_statement(const Library& library, const Tracks& tracks, const Term& statement) {
  Tracks sought;
  for (const Track& track : tracks) {
    for (auto& [each, equation] : Tracer(library).locate(track, statement)) {
      if (each.node && !each.is_over()) enter_statement(library, each);
      sought.push_back(std::move(each));
    }
  }
  return sought;
}

Tracks seek_construct(const Library& library, const Tracks& tracks) {
  Tracks sought;
  for (Track track : tracks) {
    const std::optional<Tracks> next = Tracer(library).step(track);
    append(sought, next ? seek_construct(library, *next) : alone(std::move(track)));
  }
  return sought;
}

std::optional<Track> seek_annotator(const Library& library, const Track& start) {
  const auto leads_there = [&](std::shared_ptr<const Derivation> node) {
    while (!library.words.is_annotator(node->statement())) {
      if (!library.is_compound(node->program())) return false;
      const Derivations& premises = node->premises(Derivation::Citations::Followed).triples;
      if (premises.size() != 1) return false;
      node = premises.front();
    }
    return true;
  };
  if (start.node ? !leads_there(start.node) : std::ranges::none_of(start.choices.triples, leads_there))
    return std::nullopt;
  Track track = start;
  while (!track.node || !library.words.is_annotator(track.node->statement())) {
    std::optional<Tracks> next = Tracer(library).enter_triple(track);
    if (!next || next->size() != 1) return std::nullopt;
    track = std::move(next->front());
  }
  return track;
}

Tracks unfold_as_the_proof(const Library& library, Track track) {
  if (track.is_over() || !track.control || (track.node && library.words.is_annotator(track.node->statement())))
    return alone(std::move(track));
  const Term head = head_of(*track.control);
  std::optional<Tracks> entered = track.node ? enter_premises(library, track) : std::nullopt;
  if (!entered) entered = enter_choices(library, track);
  if (!entered) {
    // A rule with no record may have done the unfolding.
    const auto function =
        track.choices.triples.empty() ? std::nullopt : DefinedFunction::called_by(library.theory, *track.control);
    if (const Rewritten body = function ? function->unfold(*track.control) : std::nullopt) track.control = rhs(*body);
    return alone(std::move(track));
  }
  Tracks unfolded;
  for (Track& each : *entered) {
    const bool is_same_call = each.control && head_of(*each.control) == head;
    append(unfolded, is_same_call ? unfold_as_the_proof(library, std::move(each)) : alone(std::move(each)));
  }
  return unfolded;
}

Tracks advance(const Library& library, const Tracks& tracks, const Run& run, const Thm& theorem) {
  Tracks advanced;
  for (const Track& track : tracks) append(advanced, Tracer(library).advance(track, run, theorem));
  return advanced;
}

}  // namespace scholium::collection
