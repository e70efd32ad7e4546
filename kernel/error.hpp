#pragma once

#include <stdexcept>

#include "kernel/term.hpp"

namespace scholium {

/// The kernel refused something. `what()` says why; the terms and types are the ones at fault.
class KernelError : public std::runtime_error {
 public:
  explicit KernelError(const std::string& reason, std::vector<Term> terms = {}, std::vector<Type> types = {})
      : std::runtime_error(reason), terms_(std::move(terms)), types_(std::move(types)) {}

  const std::vector<Term>& terms() const { return terms_; }
  const std::vector<Type>& types() const { return types_; }

 private:
  std::vector<Term> terms_;
  std::vector<Type> types_;
};

}  // namespace scholium
