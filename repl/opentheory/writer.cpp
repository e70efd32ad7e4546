#include "repl/opentheory/writer.hpp"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <limits>
#include <map>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "repl/opentheory/script.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"

namespace scholium::opentheory {
namespace {

using Rule = Inference::Rule;
using Slot = Script::Slot;

/// An article tells things apart by name alone, so each gets one that nothing else of its kind has.
class Spellings {
 public:
  explicit Spellings(std::initializer_list<std::string> reserved = {}) : taken_(reserved) {}

  /// A symbol's dots separate its namespace.
  std::string of_symbol(Name name) { return unused(escape(name.str(), "\"\\")); }
  /// A variable has no namespace.
  const std::string& of_variable(Name name, Serial serial, Name tag = {}) {
    const auto [entry, is_new] = variables_.try_emplace({name.str(), serial, tag.str()});
    if (is_new) entry->second = unused(escape(name.str(), ".\"\\"));
    return entry->second;
  }

 private:
  static std::string escape(std::string_view text, std::string_view special) {
    std::string escaped;
    for (const char letter : text) {
      if (special.find(letter) != std::string_view::npos) escaped += '\\';
      escaped += letter == '\n' || letter == '\r' || letter == '\t' ? ' ' : letter;
    }
    return escaped;
  }

  std::string unused(const std::string& wanted) {
    std::string spelling = wanted;
    while (!taken_.insert(spelling).second) spelling = wanted + "_" + std::to_string(++suffixes_[wanted]);
    return spelling;
  }

  std::unordered_set<std::string> taken_;
  std::unordered_map<std::string, std::size_t> suffixes_;
  std::map<std::tuple<std::string, Serial, std::string>, std::string> variables_;
};

/// Whether any other proof of its conclusion that passes this test can stand in for it.
bool is_unconditional(const Thm& theorem) {
  return theorem.hypotheses().empty() && std::ranges::all_of(theorem.rests_on(), [](Assumption assumption) {
           return assumption.kind() == Assumption::Kind::Axiom;
         });
}

/// Each `push` leaves one object on the machine's stack.
class Writer {
 public:
  Writer() {
    script_.number(6);
    script_.command(Command::Version);
  }

  void export_theorem(const Thm& theorem) {
    push_theorem(theorem);
    push_sequent(theorem);
    script_.command(Command::Thm);
  }

  std::string text() const { return script_.text(); }

 private:
  /// Recalls the object that `slots` has for `key`, or else has `build` push it.
  template <class Key, class Build>
  void push_shared(std::unordered_map<Key, Slot>& slots, const Key& key, const Build& build) {
    if (const auto known = slots.find(key); known != slots.end()) return script_.recall(known->second);
    checkpoint();
    build();
    slots.try_emplace(key, script_.save());
  }

  /// `origin` is null for a symbol without a definition, which the article takes as external.
  template <class Spell>
  void push_symbol(const void* identity, const Inference* origin, Command external, const Spell& spell) {
    if (origin != nullptr) define(*origin);
    push_shared(symbols_, identity, [&] {
      script_.name(spell());
      script_.command(external);
    });
  }

  void push_operator(TypeOp op) {
    push_symbol(op.identity(), op.origin(), Command::TypeOp, [&]() -> std::string {
      if (op == TypeOp::boolean()) return "bool";
      if (op == TypeOp::function()) return "->";
      return op == TypeOp::individual() ? "ind" : operator_names_.of_symbol(op.name());
    });
  }

  void push_constant(Constant constant) {
    push_symbol(constant.identity(), constant.origin(), Command::Const, [&]() -> std::string {
      if (constant == Constant::equality()) return "=";
      return constant == Constant::choice() ? "select" : constant_names_.of_symbol(constant.name());
    });
  }

  void push_name_of(Type variable) {
    script_.name(type_variable_names_.of_variable(variable.name(), variable.serial(), variable.tag().value_or(Name())));
  }

  void push_type(Type type) {
    push_shared(types_, type, [&] {
      if (type.is_variable()) {
        push_name_of(type);
        return script_.command(Command::VarType);
      }
      push_operator(type.op());
      for (const Type argument : type.arguments()) push_type(argument);
      script_.list(type.arguments().size());
      script_.command(Command::OpType);
    });
  }

  void push_variable(const Term& variable) {
    push_shared(variables_, variable, [&] {
      script_.name(variable_names_.of_variable(variable.name(), variable.serial()));
      push_type(variable.type());
      script_.command(Command::Var);
    });
  }

  void push_term(const Term& term) {
    push_shared(terms_, term, [&] {
      if (term.is_variable()) {
        push_variable(term);
        script_.command(Command::VarTerm);
      } else if (term.is_constant()) {
        push_constant(term.constant());
        push_type(term.type());
        script_.command(Command::ConstTerm);
      } else if (term.is_application()) {
        push_term(term.function());
        push_term(term.argument());
        script_.command(Command::AppTerm);
      } else {
        // No free variable has such a serial, and any binder within is lower, so nothing is captured.
        const Term bound =
            Term::variable(term.name(), term.type().domain(), std::numeric_limits<Serial>::max() - term.height());
        push_variable(bound);
        push_term(term.open(bound));
        script_.command(Command::AbsTerm);
      }
    });
  }

  void push_sequent(const Thm& theorem) {
    for (const Term& hypothesis : theorem.hypotheses()) push_term(hypothesis);
    script_.list(theorem.hypotheses().size());
    push_term(theorem.conclusion());
  }

  /// A list of pairs, with only the first for each variable, as the kernel reads them.
  template <class Pairs, class PushPair>
  void push_assignments(const Pairs& pairs, const PushPair& push_pair) {
    std::unordered_set<typename Pairs::value_type::first_type> seen;
    for (const auto& [variable, value] : pairs) {
      if (!seen.insert(variable).second) continue;
      push_pair(variable, value);
      script_.list(2);
    }
    script_.list(seen.size());
  }

  void push_substitution(const Substitution& substitution) {
    push_assignments(substitution.types, [&](Type variable, Type value) {
      push_name_of(variable);
      push_type(value);
    });
    push_assignments(substitution.terms, [&](const Term& variable, const Term& value) {
      push_variable(variable);
      push_term(value);
    });
    script_.list(2);
  }

  /// With a stack of its own, since a proof can be far deeper than any term.
  void push_theorem(const Thm& root) {
    struct Task {
      const Thm* theorem;
      bool is_begun;
    };
    for (std::vector<Task> tasks{{&root, false}}; !tasks.empty();) {
      checkpoint();
      const auto [theorem, is_begun] = tasks.back();
      tasks.pop_back();
      if (is_begun) {
        finish_step(*theorem);
        remember(*theorem);
      } else if (!recall(*theorem)) {
        tasks.push_back({theorem, true});
        const std::span<const Thm> premises = begin_step(*theorem);
        for (auto premise = premises.rbegin(); premise != premises.rend(); ++premise)
          tasks.push_back({&*premise, false});
      }
    }
  }

  bool recall(const Thm& theorem) {
    const auto recall_from = [&](const auto& slots, const auto& key) {
      const auto known = slots.find(key);
      if (known != slots.end()) script_.recall(known->second);
      return known != slots.end();
    };
    return is_unconditional(theorem) ? recall_from(laws_, theorem.conclusion())
                                     : recall_from(theorems_, theorem.identity());
  }

  void remember(const Thm& theorem) {
    if (is_unconditional(theorem)) {
      laws_.try_emplace(theorem.conclusion(), script_.save());
    } else {
      theorems_.try_emplace(theorem.identity(), script_.save());
    }
  }

  /// Pushes what the rule wants below its premises, and returns those.
  std::span<const Thm> begin_step(const Thm& theorem) {
    const Inference* step = theorem.inference();
    if (step == nullptr) throw ProofError("the proof of ", theorem, " was not recorded");
    if (step->rule == Rule::Abstract) push_variable(step->terms.front());
    if (step->rule == Rule::Substitute) push_substitution(step->substitution);
    if (step->rule == Rule::Specify || step->rule == Rule::DefineType) return {};
    return step->premises;
  }

  void finish_step(const Thm& theorem) {
    const auto from_term = [&](const Term& term, Command command) {
      push_term(term);
      script_.command(command);
    };
    const Inference& step = *theorem.inference();
    switch (step.rule) {
      case Rule::Refl: return from_term(theorem.conclusion().left(), Command::Refl);
      case Rule::Beta: return from_term(theorem.conclusion().left(), Command::BetaConv);
      case Rule::Assume: return from_term(theorem.conclusion(), Command::Assume);
      case Rule::Sym: return script_.command(Command::Sym);
      case Rule::Trans: return script_.command(Command::Trans);
      case Rule::Combine: return script_.command(Command::AppThm);
      case Rule::Abstract: return script_.command(Command::AbsThm);
      case Rule::EqMp: return script_.command(Command::EqMp);
      case Rule::DeductAntisym: return script_.command(Command::DeductAntisym);
      case Rule::Cut: return script_.command(Command::ProveHyp);
      case Rule::Substitute: return script_.command(Command::Subst);
      case Rule::Postulate: push_sequent(theorem); return script_.command(Command::Axiom);
      case Rule::Specify: return script_.recall(define(step).front());
      case Rule::DefineType: return push_bijection_law(theorem.conclusion(), define(step));
      case Rule::DefineInstance: throw ProofError("an article cannot hold the overloaded definition ", theorem);
    }
  }

  /// The format states the two laws of a new type between abstractions, and the second one the other way round.
  void push_bijection_law(const Term& law, const std::vector<Slot>& defining) {
    const bool is_abs_rep = law.right().is_variable();
    const Term& variable = is_abs_rep ? law.right() : law.left().argument();
    const auto push_reduction = [&](const Term& side) {
      push_term(Term::lambda(variable, side)(variable));
      script_.command(Command::BetaConv);
    };
    push_reduction(is_abs_rep ? law.left() : law.right());
    script_.command(Command::Sym);
    script_.recall(defining[is_abs_rep ? 0 : 1]);
    push_term(variable);
    for (const Command command : {Command::Refl, Command::AppThm, Command::Trans}) script_.command(command);
    push_reduction(is_abs_rep ? law.right() : law.left());
    script_.command(Command::Trans);
    if (!is_abs_rep) script_.command(Command::Sym);
  }

  /// Makes the definition once, and sets its symbols aside. Returns where its theorems are.
  const std::vector<Slot>& define(const Inference& origin) {
    if (const auto known = definitions_.find(&origin); known != definitions_.end()) return known->second;
    std::vector<Slot> theorems = origin.rule == Rule::Specify ? define_constants(origin) : define_type(origin);
    return definitions_[&origin] = std::move(theorems);
  }

  std::vector<Slot> define_constants(const Inference& origin) {
    push_assignments(origin.substitution.terms, [&](const Term& variable, const Term& constant) {
      script_.name(constant_names_.of_symbol(constant.name()));
      push_variable(variable);
    });
    push_theorem(origin.premises.front());
    script_.command(Command::DefineConstList);
    const Slot theorem = script_.set_aside();
    for (const auto& [variable, constant] : origin.substitution.terms) {
      script_.command(Command::HdTl);
      const Slot rest = script_.set_aside();
      symbols_.emplace(constant.constant().identity(), script_.set_aside());
      script_.recall(rest);
    }
    script_.command(Command::Pop);
    return {theorem};
  }

  std::vector<Slot> define_type(const Inference& origin) {
    const Constant abs = origin.terms[0].constant();
    const Constant rep = origin.terms[1].constant();
    const TypeOp op = abs.type().range().op();
    script_.name(operator_names_.of_symbol(op.name()));
    script_.name(constant_names_.of_symbol(abs.name()));
    script_.name(constant_names_.of_symbol(rep.name()));
    for (const auto& parameter : origin.substitution.types) push_name_of(parameter.first);
    script_.list(op.arity());
    push_theorem(origin.premises.front());
    script_.command(Command::DefineTypeOp);
    const Slot rep_abs = script_.set_aside();
    const Slot abs_rep = script_.set_aside();
    for (const void* symbol : {rep.identity(), abs.identity(), op.identity()})
      symbols_.emplace(symbol, script_.set_aside());
    return {abs_rep, rep_abs};
  }

  Script script_;
  Spellings operator_names_{"bool", "->", "ind"};
  Spellings constant_names_{"=", "select"};
  Spellings type_variable_names_;
  Spellings variable_names_;
  std::unordered_map<const Inference*, std::vector<Slot>> definitions_;
  std::unordered_map<const void*, Slot> symbols_;
  std::unordered_map<Type, Slot> types_;
  std::unordered_map<Term, Slot> variables_;
  std::unordered_map<Term, Slot> terms_;
  std::unordered_map<Term, Slot> laws_;  ///< The unconditional theorems, by their conclusions.
  std::unordered_map<const void*, Slot> theorems_;
};

}  // namespace

std::string write_article(std::span<const Thm> theorems) {
  Writer writer;
  for (const Thm& theorem : theorems) writer.export_theorem(theorem);
  return writer.text();
}

}  // namespace scholium::opentheory
