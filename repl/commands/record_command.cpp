#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "repl/commands/specification.hpp"
#include "repl/commands/type_commands.hpp"
#include "repl/commands/type_heading.hpp"
#include "repl/engine/registry.hpp"
#include "tactics/packages/record/record.hpp"
#include "tactics/packages/record/simplification.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// `taken` are the names of the fields so far, and gains this one.
Name read_field_name(std::vector<Name>& taken, Args& args) {
  const Span span = args.peek().span;
  const Name name = read_new_name(args, "the name of a field");
  for (const Name other : taken) {
    if (other == name) throw SourceError(span, "the field ", name, " is given twice");
    if (other.str() + "_update" == name.str() || name.str() + "_update" == other.str()) {
      throw SourceError(span, "the fields ", other, " and ", name, " clash: one is named like the other's update");
    }
  }
  return taken.emplace_back(name);
}

/// Makes `r` and `r_scheme` stand for their types.
Theory name_types(Theory theory, const Record& record) {
  theory = add_type_synonym(add_type(theory, record.closed_name.op()), record.closed_name, closed_type(theory, record));
  if (!type_named(theory, record.scheme_name.name())) theory = add_type(theory, record.scheme_name.op());
  return add_type_synonym(theory, record.scheme_name, record.scheme);
}

Toplevel record_command(Invocation& call) {
  Args& args = call.args;
  args.accept({"(", "overloaded", ")"});
  const TypeHeading heading = read_type_heading(call.theory(), args);
  args.expect("=");
  RecordSpec spec{heading.name, heading.parameters};
  std::vector<Name> names;
  if (args.at_term() && args.peek(1).is("+")) {
    spec.parent = heading.read_part(call.scope(), args.term().content);
    names = mapped(extensible_record(call.theory(), *spec.parent).fields, &Field::name);
    names.pop_back();
    args.expect("+");
  }
  std::vector<std::optional<Mixfix>> mixfixes(names.size());
  do {
    const Name name = read_field_name(names, args);
    args.expect("::");
    spec.fields.push_back({name, heading.read_part(call.scope(), args.term("a type").content)});
    mixfixes.push_back(read_mixfix(args));
  } while (!args.at_end());

  const DefinedRecord defined = define_record(call.theory(), spec);
  Theory theory = heading.add_notation(name_types(defined.theory, defined.record));
  for (std::size_t i = 0; i < mixfixes.size(); ++i) {
    if (mixfixes[i]) theory = add_notation(theory, defined.record.fields[i].selector, *mixfixes[i]);
  }
  return theory;
}

}  // namespace

void register_record_command(Registry& registry) {
  registry.add_command({"record", "Defines a type of named fields.", "record point = x :: int  y :: int"},
                       CommandKind::Theory, record_command);
  add_option(registry, kSortUpdates, "Has the simplifier sort the updates of a record by the names of the fields.");
  add_option(registry, "record_codegen", "Is read for Isabelle's sake; no code is generated for records.");
}

}  // namespace scholium
