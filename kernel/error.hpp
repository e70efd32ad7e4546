#pragma once

#include <stdexcept>

#include "kernel/term.hpp"

namespace scholium {

/// The kernel refused something. `what()` says why; the terms and types are the ones at fault.
class KernelError : public std::runtime_error {
 public:
  template <class... Culprits>
  explicit KernelError(const std::string& reason, const Culprits&... culprits) : std::runtime_error(reason) {
    (blame(culprits), ...);
  }
  const std::vector<Term>& terms() const { return terms_; }
  const std::vector<Type>& types() const { return types_; }

 private:
  void blame(const Term& term) { terms_.push_back(term); }
  void blame(Type type) { types_.push_back(type); }
  std::vector<Term> terms_;
  std::vector<Type> types_;
};

template <class... Culprits>
void require(bool condition, const char* reason, const Culprits&... culprits) {
  if (!condition) throw KernelError(reason, culprits...);
}

}  // namespace scholium
