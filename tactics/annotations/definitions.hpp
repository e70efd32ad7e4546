#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tactics/annotations/store.hpp"
#include "tactics/annotations/vocabulary.hpp"

// The constants that are made from annotations, each with its facts.

namespace scholium {

/// From an annotator or a strong annotator: `name` with `name_def`, `name_annotator` and `name_drop`, stored for its
/// function. With `kept`, only the conjuncts that these head.
[[nodiscard]] Theory define_annotation(const Theory& theory, Name name, const Fact& annotator,
                                       std::vector<Constant> kept);

/// `name` with `name_def`, `name_merge`, `name_adheres` and `name_drop`, stored like any other.
[[nodiscard]] Theory define_merge(const Theory& theory, Name name, std::span<const StoredAnnotation> annotations);

/// The plain function `name` that checks each assertion with `state_assert`, with `name_def` and `name_eq`. With
/// `kept`, only the conjuncts that these head.
[[nodiscard]] Theory define_asserted(const Theory& theory, Name name, const StoredAnnotation& annotation,
                                     std::vector<Constant> kept);

/// A constant for the last argument of a judgement.
struct DefinedOutput {
  Theory theory;  ///< With the constant and `name_def`.
  Thm theorem;    ///< The judgement about the constant.
};

/// Defines `name` as the last argument of `theorem`, over its variables in the order of `fixed.variables`.
DefinedOutput define_as_output(const Theory& theory, Name name, const FixedTheorem& fixed, const Thm& theorem);

/// Has `tactic` prove `judgement ?output` under `fixed.premises`, and defines `name` as that output, over those of
/// `fixed.variables` that it needs. If the function of `call` is defined by patterns, so is the constant, and each case
/// has the induction hypotheses. Nothing if the tactic leaves a goal.
std::optional<DefinedOutput> define_output(const Theory& theory, Name name, const FixedTheorem& fixed,
                                           const Term& judgement, const Term& call, const Tactic& tactic);

/// Adds `name_annotator` and `name_drop` for a constant that was defined as the output of an annotator, and stores it.
[[nodiscard]] Theory register_annotation(const DefinedOutput& defined, Name name, Name origin,
                                         const FixedTheorem& fixed);

}  // namespace scholium
