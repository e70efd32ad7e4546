#pragma once

#include <string>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// What a target takes for granted. Its variables are fixed ones.
struct Suppositions {
  std::vector<Term> parameters = {};
  std::vector<Type> types = {};
  std::vector<Term> assumptions = {};
  std::vector<Term> definitions = {};  ///< `x = t` for a parameter x.

  /// The assumptions, and then the definitions.
  std::vector<Term> hypotheses() const;
  /// `theory` with these in force until the end of the block.
  [[nodiscard]] Theory declared_in(Theory theory) const;

  /// Whether the assumptions become premises even of a theorem that does not use them, as Isabelle's facts have them.
  enum class Premises : std::uint8_t { All, Used };
  /// Frees a declaration of them: `positive n ⊢ n ≠ 0` becomes `⊢ positive ?n ⟹ ?n ≠ 0`.
  Morphism outwards(std::string root, Premises premises) const;
};

}  // namespace scholium
