#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <initializer_list>

#include "kernel/definitions.hpp"
#include "kernel/error.hpp"

// Small terms and theorems for tests that need nothing but the kernel.

#define CHECK_REFUSED(...) CHECK_THROWS_AS((void)(__VA_ARGS__), KernelError)

namespace scholium::testing {

struct KernelTerms {
  const Type boolean = Type::boolean();
  const Type alpha = Type::variable("'a");
  const Type beta = Type::variable("'b");
  const Term p = Term::variable("p", boolean);
  const Term q = Term::variable("q", boolean);
  const Term r = Term::variable("r", boolean);
  const Term x = Term::variable("x", alpha);
  const Term y = Term::variable("y", alpha);
  const Term z = Term::variable("z", alpha);
  const Term h = Term::variable("h", Type::function(alpha, alpha));
  const Term g = Term::variable("g", Type::function(alpha, alpha));
  const Term pair = Term::variable("pair", Type::function(alpha, h.type()));
};

inline Term eq(const Term& left, const Term& right) { return Term::equation(left, right); }
inline Term lam(const Term& variable, const Term& body) { return Term::lambda(variable, body); }

/// Whether `theorem` is exactly `hypotheses ⊢ conclusion`.
inline bool is_sequent(const Thm& theorem, std::initializer_list<Term> hypotheses, const Term& conclusion) {
  return theorem.conclusion() == conclusion && std::ranges::is_permutation(theorem.hypotheses(), hypotheses);
}

/// The sequent without proof, resting on an assumption of its own.
inline Thm given(std::initializer_list<Term> hypotheses, const Term& conclusion) {
  return Thm::postulate(hypotheses, conclusion, Assumption::make(Assumption::Kind::Postulate, "test"));
}

}  // namespace scholium::testing
