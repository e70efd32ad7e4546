#include "repl/engine/builtins.hpp"
#include "repl/proof/attribute.hpp"
#include "repl/syntax/notation/coercions.hpp"
#include "repl/syntax/read.hpp"

namespace scholium {
namespace {

AttributeReader declaring_function(Theory (*declare)(const Theory&, const Term&)) {
  return [declare](AttributeArgs& args) {
    const Term function =
        read_term(args.context.scope, args.term("a function").content, std::nullopt, {.new_variables = false});
    return Attribute::declaration(
        [declare, function](const Theory& theory, const Fact&) { return declare(theory, function); });
  };
}

}  // namespace

void register_coercion_attributes(Registry& registry) {
  add_option(registry, kCoercionsEnabled, "Inserts the declared coercions into a term that is ill-typed without them.");
  registry.add_attribute(
      {"coercion", "Declares a function that may be inserted before an argument.", "declare [[coercion int]]"},
      declaring_function(add_coercion));
  registry.add_attribute(
      {"coercion_map", "Declares how coercions reach into a type such as lists.", "declare [[coercion_map map]]"},
      declaring_function(add_coercion_map));
}

}  // namespace scholium
