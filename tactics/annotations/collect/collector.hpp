#pragma once

#include <vector>

#include "tactics/annotations/collect/library.hpp"
#include "tactics/support/message.hpp"

namespace scholium::collection {

struct Request {
  /// Recorded rules of which the proof's induction hypotheses may be instances: the lemmas that it proved.
  List<Thm> lemmas = {};
  /// Annotators of the recursive calls, which the result may rest on. Without, such a call is a step like any other.
  std::vector<Term> hypotheses = {};
  /// The heads of the conjuncts to store; with none, all are stored.
  std::vector<Constant> kept = {};
};

struct Collected {
  Thm annotator;                   ///< `⦃P⦄ f x ⦃Q⦄ ⟨F⟩`
  std::vector<Term> closed_parts;  ///< Those that the proof did not go through, so that they lack assertions.
};

/// Translates the recorded proof of `triple` into an annotation of its program, or of that function's body.
///
/// It walks over the function as it is written, with the tracks of the proof in step. At each statement it stores what
/// they know, and the theorem that the function adheres to that is built on the way back.
Collected collect(const Library& library, const Thm& triple, const Request& request);

}  // namespace scholium::collection
