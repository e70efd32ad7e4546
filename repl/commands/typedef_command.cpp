#include <span>

#include "repl/commands/type_commands.hpp"
#include "repl/commands/type_heading.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/packages/typedef/typedef.hpp"

namespace scholium {

Toplevel typedef_command(Invocation& call) {
  Args& args = call.args;
  args.accept({"(", "overloaded", ")"});
  const TypeHeading heading = read_type_heading(call.theory(), args);
  args.expect("=");
  // As the clause of a specification, so that a record in it gets no extension that the type would lack.
  const TermText set{.text = args.term("a set").content, .group = 1};
  TypedefSpec spec{heading.name, heading.parameters,
                   read_terms(heading.fixed_in(call.scope()), {&set, 1}).terms.front(), "Rep_" + heading.name.str(),
                   "Abs_" + heading.name.str()};
  if (args.accept("morphisms")) {
    spec.rep = read_new_name(args, "the name of the function to the set");
    spec.abs = read_new_name(args, "the name of the function from the set");
  }
  const Term obligation = typedef_obligation(call.theory(), spec);
  return open_proof(context_of(call), {&obligation, 1},
                    [theory = call.theory(), heading, spec](const Context&, std::span<const Thm> proved) {
                      return heading.add_notation(define_typedef(theory, spec, proved.front()));
                    });
}

}  // namespace scholium
