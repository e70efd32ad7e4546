// A first plugin: a method, an attribute and a simplification procedure.

#include <scholium/plugin.hpp>

using namespace scholium::api;

namespace {

// From ⊢ A ∧ (B ∧ C), each of ⊢ A, ⊢ B and ⊢ C.
std::vector<Thm> parts_of(const Thm& fact) {
  if (!is_conj(fact.conclusion())) return {fact};
  std::vector<Thm> parts = parts_of(conj_left(fact));
  for (const Thm& part : parts_of(conj_right(fact))) parts.push_back(part);
  return parts;
}

// Closes a goal whose conclusion is a conjunct of one of its assumptions.
Seq<State> by_conjunct(const State& state) {
  if (state.is_finished()) return {};
  const Goal goal = state.goal();
  for (const Term& assumed : goal.assumptions) {
    for (const Thm& part : parts_of(Thm::assume(assumed))) {
      if (convertible(part.conclusion(), goal.conclusion)) return state.close(part);
    }
  }
  return state.fail([goal] { return Message("no assumption has the conjunct ", goal.conclusion); });
}

Method read_shuffle(MethodArgs& args) {
  const Tactic split = repeat_all_new(rule(theorems_named(args.context, "conjI")));
  return Method::on_first_goal(then_all_new(attempt(split), by_conjunct));
}

Attribute read_parts(AttributeArgs&) {
  return Attribute::rules([](const Theory&, const Thm& fact) { return parts_of(fact); });
}

// Turns `max 3 n` into `max n 3`. No rewrite rule can ask whether a term is a numeral.
Rewritten numeral_last(SimpContext& context, const Term& term) {
  const Theory& theory = context.theory();
  if (!numeral_digits(theory, term.left()) || numeral_digits(theory, term.right())) return std::nullopt;
  for (const Fact& commute : library_facts(theory, "max.commute")) {
    if (Rewritten step = rewrite_with(commute.thm, term)) return step;
  }
  return std::nullopt;
}

}  // namespace

SCHOLIUM_PLUGIN(registry) {
  registry.add_method({"shuffle", "Proves a conjunction of what is assumed.", "by shuffle"}, read_shuffle);
  registry.add_attribute({"parts", "Takes a conjunction apart.", "thm bounds[parts]"}, read_parts);
  registry.add_procedure("numeral_last", numeral_last);
}
