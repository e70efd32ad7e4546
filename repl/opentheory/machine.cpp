#include "repl/opentheory/machine.hpp"

#include <algorithm>
#include <memory>

namespace scholium::opentheory {
namespace {

bool needs_version_6(Command command) {
  return command == Command::DefineConstList || command == Command::HdTl || command == Command::Pragma ||
         command == Command::ProveHyp || command == Command::Sym || command == Command::Trans;
}

Name of_variable(Name name) {
  const std::string& spelling = name.str();
  for (std::size_t at = 0; at < spelling.size(); at += spelling[at] == '\\' ? 2 : 1) {
    if (spelling[at] == '.') throw FormatError("the name of a variable may have no namespace, as " + spelling + " has");
  }
  return name;
}

/// Reads a list of pairs.
template <class Key, class Value, class ReadKey>
std::vector<std::pair<Key, Value>> read_assignments(const Object& list, const ReadKey& read_key) {
  std::vector<std::pair<Key, Value>> pairs;
  for (const Cell* cell = as<ObjectList>(list).get(); cell != nullptr; cell = cell->tail.get()) {
    const auto [key, value] = as_pair(as<ObjectList>(cell->head));
    pairs.emplace_back(read_key(key), as<Value>(value));
  }
  // Of two pairs for one variable, the format takes the last and the kernel the first.
  std::ranges::reverse(pairs);
  return pairs;
}

}  // namespace

Object& Machine::top() {
  if (stack_.empty()) throw FormatError("the stack is empty");
  return stack_.back();
}

Object Machine::pop() {
  Object object = std::move(top());
  stack_.pop_back();
  return object;
}

void Machine::conclude(Thm theorem) {
  ++report_.inferences;
  push(std::move(theorem));
}

void Machine::apply_rule(Thm (*rule)(const Thm&, const Thm&)) {
  const auto second = pop_as<Thm>();
  conclude(rule(pop_as<Thm>(), second));
}

void Machine::run(Command command) {
  ++commands_run_;
  if (version_ < 6 && needs_version_6(command)) throw FormatError("version 5 of the format lacks this command");
  switch (command) {
    case Command::Version: return set_version();
    case Command::Pop:
    case Command::Pragma: return static_cast<void>(pop());
    case Command::Def: {
      const auto key = pop_as<std::int64_t>();
      return static_cast<void>(dictionary_.insert_or_assign(key, top()));
    }
    case Command::Ref:
    case Command::Remove: return look_up(command);

    case Command::Nil: return push(ObjectList());
    case Command::Cons: {
      auto tail = pop_as<ObjectList>();
      return push(std::make_shared<Cell>(pop(), std::move(tail)));
    }
    case Command::HdTl: {
      const auto list = pop_as<ObjectList>();
      if (!list) throw FormatError("the list is empty");
      push(list->head);
      return push(list->tail);
    }

    case Command::TypeOp: return push(ExternalOperator{pop_as<Name>()});
    case Command::Const: return push(ExternalConstant{pop_as<Name>()});
    case Command::VarType: return push(Type::variable(of_variable(pop_as<Name>())));
    case Command::OpType: return make_type();
    case Command::Var: {
      const auto type = pop_as<Type>();
      return push(Variable{Term::variable(of_variable(pop_as<Name>()), type)});
    }
    case Command::VarTerm: return push(pop_as<Variable>().term);
    case Command::ConstTerm: return make_constant_term();
    case Command::AppTerm: {
      auto argument = pop_as<Term>();
      return push(Term::apply(pop_as<Term>(), std::move(argument)));
    }
    case Command::AbsTerm: {
      const auto body = pop_as<Term>();
      return push(Term::lambda(pop_as<Variable>().term, body));
    }

    case Command::Refl: return conclude(Thm::refl(pop_as<Term>()));
    case Command::Assume: return conclude(Thm::assume(pop_as<Term>()));
    case Command::BetaConv: return conclude(Thm::beta(pop_as<Term>()));
    case Command::Sym: return conclude(Thm::sym(pop_as<Thm>()));
    case Command::Trans: return apply_rule(Thm::trans);
    case Command::AppThm: return apply_rule(Thm::combine);
    case Command::EqMp: return apply_rule(Thm::eq_mp);
    case Command::DeductAntisym: return apply_rule(Thm::deduct_antisym);
    case Command::ProveHyp: return apply_rule(Thm::cut);
    case Command::AbsThm: {
      const auto equation = pop_as<Thm>();
      return conclude(Thm::abstract(pop_as<Variable>().term, equation));
    }
    case Command::Subst: return substitute();

    case Command::Axiom: return assume_axiom();
    case Command::DefineConst: return define_constant();
    case Command::DefineConstList: return define_constants();
    case Command::DefineTypeOp: return define_type();
    case Command::Thm: return export_theorem();
  }
}

void Machine::set_version() {
  version_ = pop_as<std::int64_t>();
  if (commands_run_ > 1 || !stack_.empty()) throw FormatError("only the first command may give the version");
  if (version_ != 5 && version_ != 6) throw FormatError("only versions 5 and 6 of the format are known");
}

void Machine::look_up(Command command) {
  const auto key = pop_as<std::int64_t>();
  const auto entry = dictionary_.find(key);
  if (entry == dictionary_.end()) throw FormatError("the dictionary has no key " + std::to_string(key));
  push(entry->second);
  if (command == Command::Remove) dictionary_.erase(entry);
}

void Machine::make_type() {
  const std::vector<Type> arguments = items_as<Type>(pop());
  const Object op = pop();
  const auto* external = std::get_if<ExternalOperator>(&op);
  if (external == nullptr) return push(Type::apply(as<TypeOp>(op), arguments));
  push(Type::apply(symbols_.external_operator(external->name, arguments.size()), arguments));
}

void Machine::make_constant_term() {
  const auto type = pop_as<Type>();
  const Object constant = pop();
  const auto* external = std::get_if<ExternalConstant>(&constant);
  if (external == nullptr) return push(Term::constant(as<Constant>(constant), type));
  push(Term::constant(symbols_.external_constant(external->name), type));
}

void Machine::substitute() {
  const auto theorem = pop_as<Thm>();
  const auto both = pop_as<ObjectList>();
  const auto [types, terms] = as_pair(both);
  const Substitution substitution{
      read_assignments<Type, Type>(types, [](const Object& name) { return Type::variable(as<Name>(name)); }),
      read_assignments<Term, Term>(terms, [](const Object& variable) { return as<Variable>(variable).term; })};
  conclude(Thm::substitute(substitution, theorem));
}

void Machine::assume_axiom() {
  const auto conclusion = pop_as<Term>();
  report_.assumptions.push_back(Thm::postulate(items_as<Term>(pop()), conclusion, axiom_reason_));
  conclude(report_.assumptions.back());
}

void Machine::export_theorem() {
  const auto conclusion = pop_as<Term>();
  const std::vector<Term> allowed = items_as<Term>(pop());
  const auto theorem = pop_as<Thm>();
  if (theorem.conclusion() != conclusion) {
    throw ProofError("the theorem concludes ", theorem, " and not ", conclusion);
  }
  for (const Term& hypothesis : allowed) {
    if (hypothesis.type() != Type::boolean()) throw ProofError("the hypothesis ", hypothesis, " is not a proposition");
  }
  for (const Term& hypothesis : theorem.hypotheses()) {
    if (std::ranges::find(allowed, hypothesis) == allowed.end()) {
      throw ProofError("the theorem has the further hypothesis ", hypothesis);
    }
  }
  symbols_.export_term(conclusion);
  for (const Term& hypothesis : allowed) symbols_.export_term(hypothesis);
  report_.theorems.push_back(theorem);
}

void Machine::define_constant() {
  const auto body = pop_as<Term>();
  const ConstantDefinition definition = symbols_.define(pop_as<Name>(), body);
  push(definition.constant);
  conclude(definition.theorem);
}

void Machine::define_constants() {
  const auto witness = pop_as<Thm>();
  std::vector<std::pair<Name, Term>> names;
  for (const ObjectList& pair : items_as<ObjectList>(pop())) {
    const auto [name, variable] = as_pair(pair);
    names.emplace_back(as<Name>(name), as<Variable>(variable).term);
  }
  const Specification specification = symbols_.specify(names, witness);
  ObjectList constants;
  for (auto constant = specification.constants.rbegin(); constant != specification.constants.rend(); ++constant) {
    constants = std::make_shared<Cell>(*constant, std::move(constants));
  }
  push(std::move(constants));
  conclude(specification.theorem);
}

void Machine::define_type() {
  const auto witness = pop_as<Thm>();
  std::vector<Type> parameters;
  for (const Name parameter : items_as<Name>(pop())) parameters.push_back(Type::variable(parameter));
  const auto rep = pop_as<Name>();
  const auto abs = pop_as<Name>();
  const TypeDefinition definition = symbols_.define_type(pop_as<Name>(), abs, rep, parameters, witness);
  push(definition.op);
  push(definition.abs);
  push(definition.rep);
  if (version_ < 6) {
    push(definition.abs_rep);
    return conclude(definition.rep_abs);
  }
  push(Thm::abstract(definition.abs_rep.conclusion().right(), definition.abs_rep));
  conclude(Thm::abstract(definition.rep_abs.conclusion().left().argument(), Thm::sym(definition.rep_abs)));
}

}  // namespace scholium::opentheory
