// The commands that declare type classes, and put types into them.

#include <algorithm>

#include "repl/commands/locales/elements.hpp"
#include "repl/commands/locales/target_commands.hpp"
#include "repl/engine/targets.hpp"
#include "repl/proof/goal_command.hpp"
#include "tactics/locales/define_class.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

const TypeClass& read_class(const Scope& scope, Args& args) {
  const Token& name = args.name("a class");
  const std::vector<Name> classes = read_sort(scope, name.content).classes();
  if (classes.size() != 1) throw SourceError(name.span, "expected one class");
  return class_named(scope.theory, classes.front());
}

/// The laws and the operations are about one type, whatever they call it.
void require_one_type(const Suppositions& supposed, const Elements& elements, Span name) {
  for (const Type other : supposed.types)
    throw SourceError(name, "a class is about the one type 'a, but this also has ", with_serial(other, 0));
  for (std::size_t i = 0; i < supposed.parameters.size(); ++i) {
    if (type_variables(supposed.parameters[i]).empty())
      throw SourceError(elements.fixes[i].span, "the type of an operation must mention 'a");
  }
  if (!supposed.definitions.empty()) throw SourceError(name, "a class cannot have defines; use definition after begin");
}

Toplevel declare_class(Invocation& call) {
  require_no_target(call);
  Args& args = call.args;
  Scope scope = call.scope();
  const Token name = args.name("the name of the class");
  const Name full_name = call.theory().qualify(name.text);
  if (find_class(call.theory(), full_name) != nullptr)
    throw SourceError(name.span, "this theory already has a class named ", name.text);
  Sort parents;
  for (bool more = args.accept("="); more && !at_element(args); more = args.accept("+"))
    parents = classes_of(scope.theory).meet(parents, read_sort(scope, args.name("a class").content));
  const Type type = parents.variable("'a", kFixedSerial);
  scope.theory = fix_class_type(scope.theory, type);
  Elements elements = read_elements(scope, args);
  const Suppositions supposed = elaborate(scope, elements);
  require_one_type(supposed, elements, name.span);

  DefinedClass defined = define_class(call.theory(), {name.text, type, supposed.parameters, supposed.assumptions});
  for (const NameDeclaration& each : elements.fixes) {
    if (each.mixfix) defined.theory = add_notation_for_name(defined.theory, each.name, *each.mixfix);
  }
  const ClassesInForce in_force(classes_of(defined.theory));
  LocalTheory local = enter_class({defined.theory}, full_name);
  local.theory = store_elements(context_of(call).with_theory(local.theory), elements, defined.laws);
  return args.accept("begin") ? local : briefly(local);
}

Toplevel prove_claims(const Context& context, std::span<const Term> claims) {
  return open_proof(context, claims, [](const Context& now, std::span<const Thm> theorems) {
    Theory theory = now.theory();
    for (const Thm& membership : theorems) theory = add_membership(theory, membership);
    return theory;
  });
}

Toplevel prove_subclass(Invocation& call, const LocalTheory& local) {
  const Span span = call.args.peek().span;
  const TypeClass& wider = read_class(call.scope(), call.args);
  const Name narrower = local.target->name;
  const Type type = type_of_class(narrower);
  if (classes_of(local.theory).includes(narrower, wider.name))
    throw SourceError(span, base_name(wider.name), " is already a subclass of ", base_name(narrower));
  for (const Name missing : missing_classes(local.theory, type, Sort(std::vector{wider.name}))) {
    for (const Constant operation : class_named(local.theory, missing).operations)
      throw SourceError(span, base_name(narrower), " lacks the operation ", base_name(operation.name()), " of ",
                        base_name(missing));
  }
  const Term claim = make_claim(type, wider.predicate);
  return prove_claims(context_of(call).with_theory(local.theory), {&claim, 1}).within(local.target);
}

Toplevel subclass(Invocation& call) {
  if (!call.state.target || call.state.target->kind != Target::Kind::Class)
    throw ProofError("subclass belongs in the context of a class: subclass (in c) d");
  return prove_subclass(call, call.state);
}

/// `list and prod :: (order, order) linorder`
struct Arities {
  std::vector<Term> claims(const Theory& theory) const {
    std::vector<Term> all;
    for (const Type type : types) {
      for (const Name name : sort.classes()) all.push_back(make_claim(type, class_named(theory, name).predicate));
    }
    return all;
  }

  std::vector<Type> variables;  ///< Fixed ones.
  std::vector<Type> types;
  Sort sort;
};

Arities read_arities(const Scope& scope, Args& args) {
  const std::vector<Token> names = args.separated("and", [&] { return args.name("a type"); });
  args.expect("::");
  Arities arities;
  for (bool more = args.accept("("); more; more = args.accept(",") || (args.expect(")"), false)) {
    const Name name =
        variant_name(std::string{'\'', static_cast<char>('a' + arities.variables.size() % 26)},
                     [&](Name other) { return std::ranges::count(arities.variables, other, &Type::name) != 0; });
    arities.variables.push_back(read_sort(scope, args).variable(name, kFixedSerial));
  }
  arities.sort = read_sort(scope, args);
  for (const Token& name : names) {
    const std::optional<TypeOp> op = find_type(scope.theory, name.text);
    if (!op) throw SourceError(name.span, "unknown type ", name.text);
    if (is_type_synonym(scope.theory, *op))
      throw SourceError(name.span, name.text, " is a synonym, and so has no classes of its own");
    if (op->arity() != arities.variables.size())
      throw SourceError(name.span, name.text, " needs a sort for each of its ", op->arity(),
                        " arguments, as in list :: (type) c");
    arities.types.push_back(Type::apply(*op, arities.variables));
  }
  return arities;
}

Theory await_operations(Theory theory, Type type, Sort sort) {
  for (const Name missing : missing_classes(theory, type, sort)) {
    for (const Constant operation : std::vector(class_named(theory, missing).operations)) {
      const Type own = substitute({{type_variables(operation.type()).front(), type}}, operation.type());
      const auto covers_it = [&](const Thm& definition) {
        TypeSubstitution types;
        return match_type(definition.conclusion().left().type(), own, types);
      };
      if (std::ranges::any_of(instance_definitions(theory, operation), covers_it)) continue;
      const Name name = base_name(operation.name()).str() + "_" + base_name(type.name()).str();
      theory = await_operation(theory, {name, Term::constant(operation, own)});
    }
  }
  return theory;
}

Toplevel instantiation(Invocation& call) {
  require_no_target(call);
  const Arities arities = read_arities(call.scope(), call.args);
  call.args.expect("begin");
  const Suppositions supposed{.types = arities.variables};
  Theory inner = supposed.declared_in(call.theory());
  for (const Term& claim : arities.claims(inner)) inner = await_claim(inner, claim);
  for (const Type type : arities.types) inner = await_operations(inner, type, arities.sort);
  return open_target(call.state, Target::Kind::Instantiation, inner, supposed);
}

Toplevel instance(Invocation& call) {
  Args& args = call.args;
  if (args.at_end()) {
    const std::vector<Term>& claims = call.theory().get<Fixed>().claims;
    if (claims.empty()) throw ProofError("outside an instantiation, say which instance is meant: instance t :: c");
    return prove_claims(context_of(call), claims);
  }
  require_no_target(call);
  if (args.peek(1).is("⊆") || args.peek(1).is("<")) {
    const LocalTheory local = briefly(enter_class(call.state, read_class(call.scope(), args).name));
    args.next();
    return prove_subclass(call, local);
  }
  const Arities arities = read_arities(call.scope(), args);
  const Suppositions supposed{.types = arities.variables};
  const LocalTheory local =
      briefly(open_target(call.state, Target::Kind::Context, supposed.declared_in(call.theory()), supposed));
  return prove_claims(context_of(call).with_theory(local.theory), arities.claims(local.theory)).within(local.target);
}

/// `name ≡ "constant :: type"`, with its type variables fixed.
Operation read_operation(const Scope& scope, Args& args) {
  const Token name = args.name("a name for the instance");
  if (!args.accept("≡") && !args.accept("==")) args.expected("≡");
  const Snippet text = args.term("a constant with its type").content;
  const Term constant = read_term(scope, text, std::nullopt, {.new_variables = false, .keep_overloading = true});
  if (!constant.is_constant() || !constant.constant().is_overloadable())
    throw SourceError(text.span(), "only a constant from consts or a class can be overloaded");
  if (args.at("(")) throw SourceError(args.peek().span, "every definition is checked here, so there is no (unchecked)");
  Substitution fixing;
  for (const Type variable : type_variables(constant))
    fixing.types.emplace_back(variable, with_serial(variable, kFixedSerial));
  return {name.text, substitute(fixing, constant)};
}

Toplevel overloading(Invocation& call) {
  require_no_target(call);
  Theory inner = call.theory();
  std::vector<Type> types;
  do {
    const Operation operation = read_operation(call.scope(), call.args);
    inner = await_operation(inner, operation);
    types.push_back(operation.constant.type());
  } while (!call.args.accept("begin"));
  return open_target(call.state, Target::Kind::Overloading, inner, {.types = type_variables(types)});
}

}  // namespace

void register_class_commands(Registry& registry) {
  registry.add_command(
      {"class", "Declares a class of types, with operations and laws.", "class pointed = fixes point :: 'a"},
      CommandKind::Theory, declare_class);
  registry.add_command(
      {"subclass", "Proves that the laws of one class imply those of another.", "subclass (in linorder) order"},
      CommandKind::Statement, subclass);
  registry.add_command({"instantiation", "Opens a block that defines the operations of a class for a type.",
                        "instantiation list :: (type) pointed begin"},
                       CommandKind::Theory, instantiation);
  registry.add_command({"instance", "Proves the laws of a class for a type.", "instance unit :: finite"},
                       CommandKind::Statement, instance);
  registry.add_command({"overloading", "Opens a block that defines declared constants at some of their types.",
                        "overloading cost_bool ≡ \"cost :: bool ⇒ nat\" begin"},
                       CommandKind::Theory, overloading);
}

}  // namespace scholium
