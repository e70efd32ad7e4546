#pragma once

#include <unordered_map>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// Tells which programs are worth going into, because a function with annotations is called somewhere within.
class AnnotationReach {
 public:
  explicit AnnotationReach(Theory theory) : theory_(std::move(theory)) {}
  bool leads_to_annotation(const Term& program) const;

 private:
  bool leads_to_annotation(Constant function) const;

  Theory theory_;
  mutable std::unordered_map<const void*, bool> known_;
};

}  // namespace scholium
