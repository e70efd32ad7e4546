#pragma once

#include <optional>
#include <vector>

#include "tactics/annotations/collect/library.hpp"

namespace scholium::collection {

/// The rules by which a proof has rewritten a triple so far. A part of the function and what the proof made of it have
/// the same normal form under these, which is how the one is recognised in the other.
class Rewrites {
 public:
  /// `equations` are recorded ones.
  Rewrites(const Library& library, std::shared_ptr<const Rewrites> earlier, std::vector<Thm> equations)
      : library_(library), earlier_(std::move(earlier)), equations_(std::move(equations)) {}

  /// Nothing, too, where the rules do not come to an end together.
  Rewritten normalize(const Term& term, std::span<const Thm> assumptions) const;
  std::optional<Thm> prove(const Term& formula, std::span<const Thm> assumptions) const;
  /// Those of the rules that define a predicate.
  const List<Thm>& definitions() const { return rules().definitions; }

 private:
  struct Rules {
    Simpset simpset;
    List<Thm> definitions;
  };
  const Rules& rules() const;

  const Library& library_;
  std::shared_ptr<const Rewrites> earlier_;
  std::vector<Thm> equations_;
  mutable std::optional<Rules> rules_;
};

}  // namespace scholium::collection
