#include <string>

#include "repl/engine/builtins.hpp"

namespace scholium {
namespace {

Toplevel skip_text(Invocation& call) {
  if (call.args.at_name()) {
    call.args.next();
  } else {
    call.args.text();
  }
  return call.state;
}

}  // namespace

void register_document_commands(Registry& registry) {
  for (const std::string name : {"chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph"}) {
    registry.add_command({name, "A heading.", name + " ‹Queues›"}, CommandKind::Diagnostic, skip_text);
  }
  for (const std::string name : {"text", "txt", "text_raw"}) {
    registry.add_command({name, "Prose for the reader.", name + " ‹A queue holds each thread once.›"},
                         CommandKind::Diagnostic, skip_text);
  }
}

}  // namespace scholium
