#include <algorithm>
#include <string>

#include "repl/commands/specification.hpp"
#include "repl/commands/type_commands.hpp"
#include "repl/commands/type_heading.hpp"
#include "tactics/packages/record/record.hpp"
#include "tactics/packages/record/table.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

void check_new_field(const RecordSpec& spec, const Token& name) {
  for (const FieldSpec& field : spec.fields) {
    if (field.name.str() == name.text) throw SourceError(name.span, "the field ", name.text, " is given twice");
    if (field.name.str() + "_update" == name.text || name.text + "_update" == field.name.str()) {
      throw SourceError(name.span, "the fields ", field.name, " and ", name.text,
                        " clash: one is named like the other's update");
    }
  }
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
    const Token& name = args.name("the name of a field");
    check_new_field(spec, name);
    args.expect("::");
    spec.fields.push_back({name.text, heading.read_part(call.scope(), args.term("a type").content)});
    mixfixes.push_back(read_mixfix(args));
  } while (!args.at_end());

  Theory theory = heading.add_notation(define_record(call.theory(), spec));
  const std::vector<Field> fields = find_record(theory, find_type(theory, theory.qualify(spec.name)).value())->fields;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (mixfixes[i]) theory = add_notation(theory, fields[i].selector, *mixfixes[i]);
  }
  return theory;
}

}  // namespace scholium
