#pragma once

#include <optional>
#include <string>
#include <vector>

#include "repl/proof/method.hpp"

// Methods that a theory defines from others: `method name for x uses facts methods m = body`.

namespace scholium {

struct MethodDefinition {
  struct TermParameter {
    Name name;
    std::optional<Type> type;
  };

  Name name;
  std::vector<TermParameter> terms;
  std::vector<Name> methods;
  std::vector<Name> facts;
  std::vector<Name> declared;  ///< Attributes, each of which is also a section that declares facts by it.
  std::string body;
};

/// The names in the body keep the meaning that they have in `context`, and the method's own name stands for itself.
[[nodiscard]] Theory define_method(const Context& context, const MethodDefinition& definition);
/// Reads the arguments of the method `name`, if it is a defined one.
std::optional<Method> read_defined_method(const Token& name, MethodArgs& args);
/// In no particular order.
std::vector<std::string> defined_method_names(const Theory& theory);

}  // namespace scholium
