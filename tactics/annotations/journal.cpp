#include "tactics/annotations/journal.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"

namespace scholium {
namespace {

/// The atoms that `formula` asks for, under whatever conditions.
void gather_demands(const Assertions& assertions, const Term& formula, std::vector<Term>& atoms) {
  for (const Term& conjunct : assertions.conjuncts(open_predicate(formula).body)) {
    if (is_imp(conjunct) || is_all(conjunct)) {
      gather_demands(assertions, conjunct.right(), atoms);
    } else if (const Rewritten exposed = assertions.expose(conjunct)) {
      gather_demands(assertions, rhs(*exposed), atoms);
    } else if (conjunct != true_term()) {
      atoms.push_back(conjunct);
    }
  }
}

std::vector<Term> demands_of(const Assertions& assertions, const Term& formula) {
  std::vector<Term> atoms;
  gather_demands(assertions, formula, atoms);
  return atoms;
}

/// Without the state, where that is its last argument.
Term as_shown(const Term& atom, Type state) {
  return atom.is_application() && atom.argument().is_variable() && atom.argument().type() == state ? atom.function()
                                                                                                   : atom;
}

}  // namespace

void Journal::used(Name annotation) {
  if (std::ranges::count(used_, annotation) == 0) used_.push_back(annotation);
}

void Journal::entered(Name annotation, const Term& call, const Term& precondition) {
  if (std::ranges::count(calls_, annotation, &Call::annotation) == 0)
    calls_.push_back({annotation, call, precondition});
}

void Journal::refused(Name annotation, const Message& reason) {
  if (std::ranges::count(refused_, annotation, &std::pair<Name, Message>::first) == 0)
    refused_.emplace_back(annotation, reason);
}

void Journal::announce(const Term& stored, const Term& statement) {
  statements_.insert_or_assign(head_of(stored), statement);
}

void Journal::left_over(const Term& stored, const Term& offered, std::span<const Term> conjuncts, const Term& state) {
  const auto statement = statements_.find(head_of(stored));
  if (statement == statements_.end()) return;
  for (const Term& conjunct : conjuncts) {
    const Need need{as_shown(conjunct, state.type()), statement->second, offered};
    needs_.try_emplace(head_of(conjunct), need);
    needs_.try_emplace(Term::lambda(state, conjunct), need);
  }
}

Message Journal::report() const {
  if (used_.empty() && refused_.empty()) return Message();
  Message message(used_.empty() ? "wpA used no annotation" : "wpA used ");
  for (const Name& name : used_) {
    message.append(&name == &used_.front() ? "" : ", ", name);
    const auto call = std::ranges::find(calls_, name, &Call::annotation);
    if (call != calls_.end()) message.append(" at the call of ", head_of(call->call));
  }
  message.append(".");
  for (const auto& [name, reason] : refused_) {
    if (std::ranges::count(used_, name) == 0) message.append("\nIt could not use ", name, ", ", reason);
  }
  return message;
}

Message Journal::origins(const Assertions& assertions, const Term& wanted) const {
  Message message;
  std::vector<Term> told;
  for (const Term& atom : demands_of(assertions, wanted)) {
    auto need = needs_.find(head_of(atom));
    for (const Term& state : free_variables(atom)) {
      if (const auto exact = needs_.find(Term::lambda(state, atom)); exact != needs_.end()) need = exact;
    }
    if (need == needs_.end() || std::ranges::count(told, head_of(atom)) != 0) continue;
    told.push_back(head_of(atom));
    message.append(message.empty() ? "" : "\n", "The conjunct\n  ", need->second.conjunct,
                   "\nis needed before the statement\n  ", need->second.statement, "\nwhere the annotation offers\n  ",
                   need->second.offered);
  }
  for (const auto& [annotation, conjunct] : to_blame(assertions, wanted))
    message.append(message.empty() ? "" : "\n", "The precondition of ", annotation, " asks for\n  ", conjunct);
  return message;
}

std::vector<Journal::Wanting> Journal::to_blame(const Assertions& assertions, const Term& wanted) const {
  const std::vector<Term> missing = demands_of(assertions, wanted);
  std::vector<Wanting> blamed;
  for (const Call& call : calls_) {
    for (const Term& atom : demands_of(assertions, call.precondition)) {
      if (std::ranges::none_of(missing, [&](const Term& other) { return head_of(other) == head_of(atom); })) continue;
      blamed.push_back({call.annotation, as_shown(atom, call.precondition.type().domain())});
      break;
    }
  }
  return blamed;
}

}  // namespace scholium
