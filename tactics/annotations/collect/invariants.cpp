#include "tactics/annotations/collect/invariants.hpp"

#include <algorithm>

#include "tactics/annotations/collect/tracing.hpp"
#include "tactics/logic/rules.hpp"

namespace scholium::collection {
namespace {

using Role = Known::Role;

Term with_values(const Values& values, const Term& formula) { return beta_normal(substitute({{}, values}, formula)); }

std::vector<Term> fresh_arguments(Type type) {
  std::vector<Term> arguments;
  for (const Type argument : argument_types(type)) arguments.push_back(fresh_local("s", argument));
  return arguments;
}

bool are_distinct_variables(const std::vector<Term>& terms) {
  return std::ranges::all_of(terms,
                             [&](const Term& x) { return x.is_variable() && std::ranges::count(terms, x) == 1; });
}

const Run* run_in(const Premise& premise) {
  for (const Premise::Condition& condition : premise.conditions) {
    if (condition.run) return &*condition.run;
  }
  return nullptr;
}

/// With the pure facts that the proof showed for the rule or the induction hypothesis that it applied here.
void learn_side_conditions(Track& track) {
  for (auto node = track.node; node != nullptr;) {
    const Derivation::Premises& step = node->premises(Derivation::Citations::Left);
    for (const auto& fact : step.side_facts) {
      if (const std::optional<Thm> theorem = track.knowledge.instance(fact->theorem()))
        track.knowledge.add(*theorem, Role::Background);
    }
    node = step.triples.size() == 1 && step.triples.front()->approach().parameters.empty() ? step.triples.front()
                                                                                           : nullptr;
  }
}

}  // namespace

Invariants::Invariants(const Library& library, const ConstructUse& use, const Tracks& tracks)
    : library_(library), use_(use) {
  for (const Track& track : tracks) {
    for (Proposal& proposal : propose(track)) {
      if (verify(proposal)) proposals_.push_back(std::move(proposal));
    }
  }
  // That one case of the proof cannot come here says nothing of the loop.
  const auto is_absurd = [](const Proposal& proposal) { return proposal.track.knowledge.absurdity().has_value(); };
  const auto is_dead_code = [&](const Proposal& proposal) {
    return is_absurd(proposal) && !proposal.track.knowledge.is_guarded();
  };
  if (std::ranges::all_of(proposals_, is_absurd) && std::ranges::none_of(proposals_, is_dead_code)) proposals_.clear();
  for (const Term& invariant : proposals_.empty() ? std::vector<Term>() : use.invariants) {
    const std::vector<Term> arguments = fresh_arguments(invariant.type());
    std::vector<Term> shares;
    for (const Proposal& proposal : proposals_)
      shares.push_back(proposal.track.knowledge.closed(with_values(proposal.values, apply_all(invariant, arguments))));
    values_.emplace_back(invariant, lambda_all(arguments, make_conj(shares)));
  }
}

bool Invariants::is_by_induction() const {
  return std::ranges::any_of(proposals_, [](const Proposal& proposal) { return proposal.pattern.has_value(); });
}

bool Invariants::is_invariant(const Term& formula) const {
  return std::ranges::count(use_.invariants, head_of(formula)) != 0;
}

// A variable that nothing has settled stands in a postcondition, of which nothing is needed.
Invariants::Proposal Invariants::completed(Proposal proposal) const {
  for (const Term& invariant : use_.invariants) {
    if (std::ranges::count(proposal.values, invariant, &Values::value_type::first) == 0)
      proposal.values.emplace_back(invariant, lambda_all(fresh_arguments(invariant.type()), true_term()));
  }
  return proposal;
}

std::vector<Invariants::Proposal> Invariants::propose(const Track& track) const {
  std::vector<Proposal> proposals;
  if (track.knowledge.absurdity()) return {completed({track, {}, std::nullopt})};
  if (track.is_over() || !track.control) return proposals;
  for (const auto& triple : track.choices.triples) {
    const bool is_case = head_of(triple->program()) == head_of(*track.control) &&
                         std::ranges::any_of(triple->approach().conditions, [&](const Term& condition) {
                           return library_.rules.concludes_judgement(condition);
                         });
    std::optional<Proposal> proposal = is_case ? by_induction(track, *triple) : by_body(track, *triple);
    const auto is_same = [&](const Proposal& other) { return other.values == proposal->values; };
    if (!proposal || std::ranges::any_of(proposals, is_same)) continue;
    proposals.push_back(completed(*std::move(proposal)));
  }
  return proposals;
}

// The hypothesis   ⋀n. H n xs ⟹ ⦃P n xs⦄ mapM_x f xs ⦃Q⦄   gives   I = λxs s. ∃n. H n xs ∧ P n xs s.
std::optional<Invariants::Proposal> Invariants::by_induction(const Track& track, const Derivation& step) const {
  const auto entry = std::ranges::find_if(use_.rule->premises, [&](const Premise& premise) {
    return premise.conditions.empty() && std::ranges::count(use_.rule->invariants, head_of(premise.conclusion)) != 0;
  });
  if (entry == use_.rule->premises.end()) return std::nullopt;
  for (const Term& condition : step.approach().conditions) {
    const OpenRule hypothesis = open_rule(track.knowledge.instance(condition));
    const std::optional<Judgement> triple = library_.rules.judgement(hypothesis.conclusion);
    const std::optional<Bindings> bindings = triple ? match(use_.rule->program(), triple->program()) : std::nullopt;
    if (!bindings || triple->precondition() == nullptr) continue;
    std::vector<Term> arguments = spine_of((*bindings)(entry->conclusion.function())).arguments;
    if (!are_distinct_variables(arguments)) continue;
    const Term loop = lambda_all(arguments, triple->program());
    arguments.push_back(fresh_local("s", track.knowledge.state().type()));
    std::vector<Term> parts = hypothesis.premises;
    parts.push_back(beta_apply(*triple->precondition(), arguments.back()));
    std::vector<Term> varying = hypothesis.parameters;
    std::erase_if(
        varying, [&](const Term& x) { return std::ranges::count(arguments, x) != 0 || !make_conj(parts).mentions(x); });
    const Term& invariant = head_of(use_.premises[entry - use_.rule->premises.begin()].conclusion);
    const Term value = lambda_all(arguments, make_ex(varying, make_conj(parts)));
    if (value.type() == invariant.type()) return Proposal{track, {{invariant, value}}, loop};
  }
  return std::nullopt;
}

std::optional<Invariants::Proposal> Invariants::by_body(const Track& track, const Derivation& body) const {
  const Term triple = track.knowledge.instance(library_.plain_triple(Thm::assume(body.statement())).conclusion());
  Proposal proposal{track, {}, std::nullopt};
  // `formula` is what the body's triple says where `premise` has `atom`.
  const auto settle = [&](const Premise& premise, const Term& atom, Term formula) {
    const auto [invariant, arguments] = spine_of(atom);
    if (!is_invariant(atom) || !are_distinct_variables(arguments) ||
        std::ranges::count(proposal.values, invariant, &Values::value_type::first) != 0)
      return;
    for (const Derivation::Parameter& parameter : body.approach().parameters) {
      if (!formula.mentions(parameter.variable)) continue;
      const auto ours = std::ranges::find(arguments, parameter.variable.type(), &Term::type);
      if (ours == arguments.end()) return;
      formula = with_values({{parameter.variable, *ours}}, formula);
    }
    const Term value = lambda_all(arguments, formula);
    if (std::ranges::none_of(premise.parameters, [&](const Term& x) { return value.mentions(x); }))
      proposal.values.emplace_back(invariant, value);
  };
  for (const Premise& premise : use_.premises) {
    const Run* run = premise.is_about_part ? nullptr : run_in(premise);
    if (run == nullptr || run->program.type() != triple.left().type()) continue;
    const Term post = beta_apply(beta_apply(triple.argument(), run->result), run->end);
    settle(premise, premise.conclusion,
           head_of(post).is(library_.words.outcome) ? result_of(post, library_.assertions.reduce(post)) : post);
  }
  for (const Premise& premise : use_.premises) {
    if (!premise.is_about_part || premise.part().type() != triple.left().type()) continue;
    for (const Premise::Condition& condition : premise.conditions)
      settle(premise, condition.formula, beta_apply(triple.function().left(), premise.state()));
  }
  return proposal.values.empty() ? std::nullopt : std::optional(std::move(proposal));
}

/// The proposal's track under the conditions of a premise. It assumes its own invariant.
Tracks Invariants::reach(const Proposal& proposal, std::size_t position) const {
  const Premise& premise = use_.premises[position];
  Track start = proposal.track;
  const std::optional<Term> part = start.control ? use_.part_of(*start.control, position) : std::nullopt;
  if (part) start.restart_at(*part);
  start.results = premise.parameters;
  Tracks tracks{start};
  for (const Premise::Condition& condition : premise.conditions) {
    const Term& formula = condition.formula;
    if (condition.run) {
      if (proposal.pattern) tracks = unfold_as_the_proof(library_, tracks.front());
      tracks = advance(library_, tracks, *condition.run, Thm::assume(formula));
      continue;
    }
    for (Track& track : tracks) {
      if (!is_invariant(formula)) {
        track.knowledge.take_branch(with_values(proposal.values, formula));
        continue;
      }
      const std::vector<Term> arguments = spine_of(formula.function()).arguments;
      track.knowledge.move_to(formula.argument());
      track.knowledge.add(Thm::assume(with_values(proposal.values, formula)), Role::Current);
      track.is_at_precondition = false;
      if (proposal.pattern) track.restart_at(beta_apply(*proposal.pattern, arguments));
      // The element comes first among a body's parameters, and then what the invariant is about.
      std::erase_if(track.results, [&](const Term& x) {
        return x.type() == formula.argument().type() || (!formula.mentions(x) && !(part && part->mentions(x)));
      });
    }
  }
  return proposal.pattern && premise.is_about_part ? unfold_as_the_proof(library_, tracks.front()) : tracks;
}

bool Invariants::verify(Proposal& proposal) const {
  for (std::size_t i = 0; i < use_.premises.size(); ++i) {
    const Premise& premise = use_.premises[i];
    std::optional<Thm>& proof = proposal.proofs.emplace_back();
    if (premise.is_about_part) continue;
    const Term wanted = with_values(proposal.values, premise.conclusion);
    Tracks reached = reach(proposal, i);
    if (proposal.pattern && run_in(premise) != nullptr) {
      reached = seek_statement(library_, reached,
                               beta_apply(*proposal.pattern, spine_of(premise.conclusion.function()).arguments));
      std::ranges::for_each(reached, learn_side_conditions);
    }
    proof = in_all(library_, proposal.track, reached, wanted);
    if (!proof) return false;
    proof = without_witnesses(*proof);
  }
  return true;
}

/// One proposal's share of the whole invariant, which is assumed.
Thm Invariants::share_of(std::size_t proposal, const Term& atom) const {
  Thm share = Thm::assume(with_values(values_, atom));
  for (std::size_t i = 0; i < proposal; ++i) share = conj_right(share);
  return proposals_[proposal].track.knowledge.reopen(proposal + 1 < proposals_.size() ? conj_left(share) : share);
}

/// `theorem`, resting on the whole invariant where it rested on one proposal's.
Thm Invariants::from_whole(const Thm& theorem, std::size_t proposal, std::size_t position) const {
  Thm result = theorem;
  for (const Premise::Condition& condition : use_.premises[position].conditions) {
    if (is_invariant(condition.formula)) result = Thm::cut(share_of(proposal, condition.formula), result);
  }
  return result;
}

Thm Invariants::prove(std::size_t position) const {
  if (!is_invariant(use_.premises[position].conclusion))
    return from_whole(*proposals_.front().proofs[position], 0, position);
  std::optional<Thm> all;
  for (std::size_t i = proposals_.size(); i > 0; --i) {
    const Proposal& proposal = proposals_[i - 1];
    const Thm share = proposal.track.knowledge.close(from_whole(*proposal.proofs[position], i - 1, position));
    all = all ? conj_intro(share, *all) : share;
  }
  return *all;
}

Tracks Invariants::tracks_in(std::size_t position) const {
  Tracks tracks;
  for (std::size_t i = 0; i < proposals_.size(); ++i) {
    for (Track& track : reach(proposals_[i], position)) {
      track.knowledge.change_all([&](const Thm& theorem) { return from_whole(theorem, i, position); });
      tracks.push_back(std::move(track));
    }
  }
  return tracks;
}

}  // namespace scholium::collection
