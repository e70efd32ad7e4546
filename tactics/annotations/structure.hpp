#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tactics/annotations/vocabulary.hpp"

// What follows from the shape of an annotation alone. Each operation has `wp` prove a judgement whose last argument is
// an unknown, so it covers every construct that has the rules. They throw `ProofError` where there is none.

namespace scholium {

/// The engine for the judgements `drops`, `merges` and `asserts`. Where the second annotation of `merges` is the
/// unknown one, it keeps the conjuncts that `kept` head.
Tactic walk_annotation(const Theory& theory, std::vector<Constant> kept = {});

/// The same for a goal with induction hypotheses, which make the result recursive where the annotation is.
Tactic walk_recursive_annotation(const Theory& theory);

/// Unfolds an annotation constant, or computes a merge, until a construct stands at the head.
Rewritten open_annotation(const Theory& theory, const Term& annotation);

/// ⊢ dropA annotation = program, for the program that it computes.
Thm drop_annotation(const Theory& theory, const Term& annotation);
/// ⊢ merges first second merged, in normal form; nothing if their steps differ.
std::optional<Thm> merge_annotations(const Theory& theory, const Term& first, const Term& second);
/// ⊢ merges annotation smaller annotation, where the smaller has only the conjuncts that `heads` head.
Thm restrict_annotation(const Theory& theory, const Term& annotation, std::vector<Constant> heads);

/// ⊢ dropA annotation = program, unfolding whatever the proof that made the annotation had unfolded.
Thm prove_annotates(const Theory& theory, const Term& annotation, const Term& program);

/// The conjuncts that `heads` head, or all if there are no heads.
std::vector<Term> only_headed_by(std::span<const Constant> heads, std::vector<Term> conjuncts);

}  // namespace scholium
