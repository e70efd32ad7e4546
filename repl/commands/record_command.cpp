#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "repl/commands/specification.hpp"
#include "repl/commands/type_commands.hpp"
#include "repl/commands/type_heading.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/record/record.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

Name read_field_name(const RecordSpec& spec, Args& args) {
  const Span span = args.peek().span;
  const Name name = read_new_name(args, "the name of a field");
  for (const FieldSpec& field : spec.fields) {
    if (field.name == name) throw SourceError(span, "the field ", name, " is given twice");
    if (field.name.str() + "_update" == name.str() || name.str() + "_update" == field.name.str()) {
      throw SourceError(span, "the fields ", field.name, " and ", name, " clash: one is named like the other's update");
    }
  }
  return name;
}

/// Makes the overloaded `name` stand for `field` too.
Theory overload(Theory theory, const FieldName& name, const Field& field) {
  theory = add_overloading(theory, name.selector, call(field.selector, {}));
  theory = add_overloading(theory, name.update, call(field.update, {}));
  return share_field_name(theory, name.selector, name.update, field.selector);
}

/// Lets the name of the field that `inherited` selects stand for `field` as well.
Theory inherit_name(Theory theory, Name record, Constant inherited, const Field& field) {
  if (const std::optional<FieldName> name = shared_name_of(theory, inherited)) return overload(theory, *name, field);
  const Type whole = Type::variable("'r");
  const Type part = Type::variable("'a");
  const std::string full_name = theory.qualify(record.str() + ".inherited." + field.name.str()).str();
  const FieldName name{Constant::declare(full_name, Type::function(whole, part)),
                       Constant::declare(full_name + "_update",
                                         Type::function(Type::function(part, part), Type::function(whole, whole)))};
  const FieldRef original = field_of_selector(theory, inherited);
  const Theory declared = add_constant(add_constant(theory, name.selector), name.update);
  return overload(overload(declared, name, original.record->fields[original.position]), name, field);
}

}  // namespace

Toplevel record_command(Invocation& call) {
  Args& args = call.args;
  const TypeHeading heading = read_type_heading(call.theory(), args);
  args.expect("=");
  RecordSpec spec{heading.name, heading.parameters};
  if (args.at_term() && args.peek(1).is("+")) {
    spec.fields = fields_of(call.theory(), heading.read_part(call.scope(), args.term().content));
    args.expect("+");
  }
  std::vector<std::optional<Mixfix>> mixfixes(spec.fields.size());
  do {
    const Name name = read_field_name(spec, args);
    args.expect("::");
    spec.fields.push_back({name, heading.read_part(call.scope(), args.term("a type").content)});
    mixfixes.push_back(read_mixfix(args));
  } while (!args.at_end());

  Theory theory = heading.add_notation(define_record(call.theory(), spec));
  const std::vector<Field> fields = find_record(theory, find_type(theory, theory.qualify(spec.name)).value())->fields;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (const auto& inherited = spec.fields[i].inherited)
      theory = inherit_name(theory, spec.name, *inherited, fields[i]);
    if (mixfixes[i]) theory = add_notation(theory, fields[i].selector, *mixfixes[i]);
  }
  return theory;
}

}  // namespace scholium
