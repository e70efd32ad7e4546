#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/annotations/collect/knowledge.hpp"

namespace scholium::collection {

/// The triples in the record of a proof, without the order in which it used them.
///
/// They serve where the proof does not follow the function's text: it has swapped two steps, say, or it speaks of runs
/// and has a triple for each. The record is searched when they are first asked for. The library must outlive it.
class LooseTriples {
 public:
  LooseTriples(const Library& library, Thm proof) : library_(library), proof_(std::move(proof)) {}

  /// What they give at the end of `run`, of which `theorem` is the theorem, from what was known at its start.
  std::vector<Thm> after(const Knowledge& knowledge, const Run& run, const Thm& theorem) const;

 private:
  using ByStatement = std::unordered_map<Term, std::vector<Thm>>;
  const ByStatement& triples() const;

  const Library& library_;
  Thm proof_;
  mutable std::optional<ByStatement> triples_;  ///< By the head of the program.
};

}  // namespace scholium::collection
