#pragma once

#include <optional>
#include <string>
#include <vector>

#include "repl/proof/method.hpp"

// Methods that a theory defines from others: `method name for x uses facts methods m = body`.

namespace scholium {

/// The body is kept as text and read anew at each use, so it may call itself and sees collections as they are then.
struct MethodDefinition {
  Name name;
  std::vector<Name> terms;
  std::vector<Name> methods;
  std::vector<Name> facts;
  std::vector<Name> declared;  ///< Attributes, each of which is also a section that declares facts by it.
  std::string body;
};

[[nodiscard]] Theory define_method(const Theory& theory, const MethodDefinition& definition);
/// Reads the arguments of the method `name`, if the theory defines one.
std::optional<Method> read_defined_method(const Token& name, MethodArgs& args);
/// In no particular order.
std::vector<std::string> defined_method_names(const Theory& theory);

}  // namespace scholium
