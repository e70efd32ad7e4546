#pragma once

#include "kernel/memo.hpp"
#include "kernel/type.hpp"

// Traversals that remember their work from one type to the next, for the many types of a term.

namespace scholium {

class TypeInstantiator {
 public:
  explicit TypeInstantiator(const TypeSubstitution& substitution);
  Type operator()(Type type);
  Summary touched() const { return touched_; }

 private:
  const TypeSubstitution& substitution_;
  Summary touched_ = 0;
  Memo<Type> done_;
};

struct TypeVariableCollector {
  void visit(Type type);

  Summary among = kTypeVariableBits;
  std::vector<Type> found = {};
  Memo<bool> seen = {};
};

}  // namespace scholium
