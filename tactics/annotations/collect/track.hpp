#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "tactics/annotations/collect/derivation.hpp"
#include "tactics/annotations/collect/knowledge.hpp"
#include "tactics/annotations/collect/loose_triples.hpp"

namespace scholium::collection {

/// Triples that are about parts of the program at hand, with the step whose premises they are.
struct Choices {
  Derivations triples;
  const Derivation::Premises* source = nullptr;
};

struct Track;
using Tracks = std::vector<Track>;

/// One case of a proof, or one of the proofs that it joins, as it follows a run of the function.
///
/// It runs the program as the proof has it, which rewriting may have made unlike the function's text. For
/// `do x ← f; g x od` it goes to f with g on its stack; and whenever the proof has a triple about what it is to run
/// next, it enters that triple, by proving the precondition.
struct Track {
  struct Frame {
    Term continuation;
    Choices choices;
  };

  /// At the start of `proof`, whose precondition and hypotheses it assumes.
  Track(const Library& library, std::shared_ptr<const Derivation> proof, const Term& start);

  /// Whether it follows the proof no further: that does not go on from here, or this case cannot come here.
  bool is_over() const { return is_adrift || knowledge.absurdity(); }
  /// Is to run `program` next, with nothing after it.
  void restart_at(const Term& program);
  /// What it was running has returned `value`.
  void resume(const Term& value);

  Knowledge knowledge;
  std::optional<Term> control;             ///< What it is to run next; nothing at the end.
  std::shared_ptr<const Derivation> node;  ///< The triple about that, once entered.
  Choices choices;
  List<Frame> stack;
  std::vector<Term> results;  ///< Of the last statement and the last `case`, for a triple's parameters.
  /// Whether `control` is all that the innermost frame waits for, and not what remains of that.
  bool is_whole = false;
  bool is_at_precondition = true;
  /// The last compound part that the proof did not go into, unless it had nothing to prove of it.
  std::optional<Term> closed_part;
  bool has_nothing_to_prove = false;
  /// Whether it has lost its place in the proof, and goes on by the loose triples.
  bool is_adrift = false;
  std::shared_ptr<const LooseTriples> loose;
  std::optional<Term> lost_at;  ///< The first statement for which it found no triple at all.
};

/// Enters the premises of the track's triple that are about the same program, however rewritten. Nothing if there are
/// none; the others are then its choices.
std::optional<Tracks> enter_premises(const Library& library, Track& track);
/// Enters those of its choices that are about its program; nothing if there are none.
std::optional<Tracks> enter_choices(const Library& library, const Track& track);

/// A triple with the theorem of its precondition.
struct Entered {
  std::shared_ptr<const Derivation> node;
  Thm precondition;
};
/// For a track at a triple that is to count as one step: that triple, and those that the proof had with stronger
/// postconditions. The track learns the weaker preconditions, and what else the proof showed on the way.
std::vector<Entered> enter_statement(const Library& library, Track& track);

}  // namespace scholium::collection
