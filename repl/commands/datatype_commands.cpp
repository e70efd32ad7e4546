#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "repl/commands/specification.hpp"
#include "repl/commands/type_commands.hpp"
#include "repl/commands/type_heading.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/proof/facts.hpp"
#include "repl/syntax/yielding_names.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/datatype.hpp"
#include "tactics/packages/datatype/relator.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

struct ArgumentText {
  Snippet type;
  Name selector;
};

struct ConstructorText {
  Name discriminator;
  Name name;
  Span span;
  std::vector<ArgumentText> arguments;
  std::optional<Mixfix> mixfix;
};

struct DatatypeText {
  TypeHeading heading;
  std::vector<ConstructorText> constructors;
  Name map, relator, predicator;
};

ConstructorText read_constructor(Args& args) {
  const Name discriminator = read_name_label(args);
  const Span span = args.peek().span;
  ConstructorText constructor{discriminator, read_new_name(args, "a constructor"), span};
  while (args.at_term() || (args.at("(") && args.peek(2).is(":"))) {
    const bool is_labelled = args.accept("(");
    const Name selector = is_labelled ? read_name_label(args) : Name();
    constructor.arguments.push_back({args.term("a type").content, selector});
    if (is_labelled) args.expect(")");
  }
  constructor.mixfix = read_mixfix(args);
  return constructor;
}

/// `map: m rel: r pred: p`, in any order.
void read_function_names(Args& args, DatatypeText& text) {
  do {
    Name* name = args.at("map")    ? &text.map
                 : args.at("rel")  ? &text.relator
                 : args.at("pred") ? &text.predicator
                                   : nullptr;
    if (name == nullptr) args.expected("map, rel or pred");
    const Token& label = args.next();
    if (*name != Name()) throw SourceError(label.span, label.text, " is given a name twice");
    args.expect(":");
    *name = read_new_name(args, "the name of a function");
  } while (args.peek(1).is(":"));
}

DatatypeText read_datatype(const Theory& theory, Args& args) {
  DatatypeText text{read_type_heading(theory, args)};
  args.expect("=");
  do {
    ConstructorText constructor = read_constructor(args);
    if (std::ranges::count(text.constructors, constructor.name, &ConstructorText::name) != 0) {
      throw SourceError(constructor.span, "the constructor ", constructor.name, " is given twice");
    }
    text.constructors.push_back(std::move(constructor));
  } while (args.accept("|"));
  if (args.accept("for")) read_function_names(args, text);
  return text;
}

/// Reads the types of the arguments in a theory that has declared the new types.
std::vector<DatatypeSpec> specifications(const Invocation& call, std::span<const DatatypeText> texts,
                                         bool with_selectors) {
  Scope scope = call.scope();
  std::vector<DatatypeSpec> specs;
  for (const DatatypeText& text : texts) {
    const TypeHeading& heading = text.heading;
    const TypeOp op = TypeOp::declare(scope.theory.qualify(heading.name), heading.parameters.size());
    scope.theory = heading.add_notation(add_type(scope.theory, op));
    specs.push_back({heading.name,
                     Type::apply(op, heading.parameters),
                     {},
                     text.map,
                     heading.labels,
                     with_selectors,
                     text.relator,
                     text.predicator});
  }
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const auto argument_spec = [&](const ArgumentText& argument) {
      return ArgumentSpec{texts[i].heading.read_part(scope, argument.type), argument.selector};
    };
    specs[i].constructors = mapped(texts[i].constructors, [&](const ConstructorText& constructor) {
      return ConstructorSpec{constructor.name, mapped(constructor.arguments, argument_spec), constructor.discriminator};
    });
  }
  return specs;
}

Theory add_syntax(Theory theory, const DatatypeText& text) {
  theory = text.heading.add_notation(theory);
  const TypeOp op = type_named(theory, theory.qualify(text.heading.name)).value();
  const std::vector<Constructor> constructors = find_datatype(theory, op)->constructors;
  for (std::size_t i = 0; i < constructors.size(); ++i) {
    if (const auto& mixfix = text.constructors[i].mixfix)
      theory = add_notation(theory, constructors[i].constant, *mixfix);
  }
  for (const char* kind : {"rel_", "pred_", "map_", "set_"}) {
    if (const auto derived = find_constant(theory, kind + text.heading.name.str()))
      theory = add_yielding_constant(theory, *derived);
  }
  const Constant size = find_size(theory, op)->constant;
  return add_overloading(theory, library_constant(theory, "size"), Term::constant(size, size.type()));
}

Toplevel datatype_command(Invocation& call) {
  const bool with_selectors = call.args.accept({"(", "discs_sels", ")"});
  const auto texts = call.args.separated("and", [&] { return read_datatype(call.theory(), call.args); });
  call.args.expect_end();
  Theory theory = define_datatypes(call.theory(), specifications(call, texts, with_selectors));
  for (const DatatypeText& text : texts) theory = add_syntax(theory, text);
  return theory;
}

Toplevel register_datatype_command(Invocation& call) {
  const Context context = context_of(call);
  const Fact induction = read_single_fact(context, call.args);
  call.args.expect("and");
  return register_datatype(call.theory(), induction, theorems_of(read_facts(context, call.args)));
}

Toplevel register_relator_command(Invocation& call) {
  const Context context = context_of(call);
  const std::vector<Thm> relating = theorems_of(read_facts(context, call.args));
  call.args.expect("and");
  return register_relator(call.theory(), relating, theorems_of(read_facts(context, call.args)));
}

}  // namespace

void register_datatype_commands(Registry& registry) {
  registry.add_command(
      {"datatype", "Defines a type by its constructors.", "datatype 'a tree = Leaf | Node \"'a tree\" 'a \"'a tree\""},
      CommandKind::Theory, datatype_command);
  registry.add_command({"register_datatype", "Makes a type a datatype, given its induction rule and case equations.",
                        "register_datatype nat_induct and case_nat_0 case_nat_Suc"},
                       CommandKind::Theory, register_datatype_command);
  registry.add_command({"register_relator", "Makes two constants the relator and the predicator of a datatype.",
                        "register_relator list_all2_Nil list_all2_Cons1 and list_all.simps"},
                       CommandKind::Theory, register_relator_command);
  registry.add_command({"primrec", "Defines a function by primitive recursion.",
                        "primrec double where \"double 0 = 0\" | \"double (Suc n) = Suc (Suc (double n))\""},
                       CommandKind::Theory, primrec_command);
  register_record_command(registry);
  registry.add_command({"typedef", "Defines a type as a copy of a set that is proved not to be empty.",
                        "typedef digit = \"{n :: nat. n < 10}\""},
                       CommandKind::Statement, typedef_command);
}

}  // namespace scholium
