#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "repl/document/document.hpp"

namespace scholium {

/// The stored annotations of a function, printed, by the statements of its definition.
struct AnnotatedFunction {
  struct Annotation {
    std::string name, origin;
    std::string call;  ///< Such as "f 0", if it is not about every call.
  };
  /// What holds at one point. An annotation that says nothing there has "".
  struct Assertions {
    std::vector<std::string> each;
    std::string merged;  ///< Of those that are about every call.
  };

  std::vector<Annotation> annotations;
  Assertions preconditions;
  std::map<std::size_t, Assertions> statements;  ///< By the offset of the statement that they precede.
};

/// The functions for which `document` has stored an annotation so far, by their first one.
std::vector<Constant> annotated_functions(const Document& document);

AnnotatedFunction annotate_definition(const Theory& theory, Constant function, const Command& definition);

}  // namespace scholium
