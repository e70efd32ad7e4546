#pragma once

#include "tactics/annotations/collect/track.hpp"

// Keeping the tracks of a proof in step with a run of the function as it is written.

namespace scholium::collection {

/// Takes each track on to its triple about `part`, the next part of the function. One that has none stays where it is.
Tracks seek(const Library& library, const Tracks& tracks, const Term& part);

/// The same, but one that has none goes on to the next statement that it has. Each learns what the proof had there.
Tracks seek_statement(const Library& library, const Tracks& tracks, const Term& statement);

/// Takes each track as far as it goes without running a statement: to a loop, say.
Tracks seek_construct(const Library& library, const Tracks& tracks);

/// The track at the annotator, if its proof of what comes next is one by `wpA`.
std::optional<Track> seek_annotator(const Library& library, const Track& start);

/// For a track at a call or at a loop, which the proof has unfolded: takes it to what came of that.
Tracks unfold_as_the_proof(const Library& library, Track track);

/// Takes each track past a part of the function, given the theorem that says how that ran.
Tracks advance(const Library& library, const Tracks& tracks, const Run& run, const Thm& theorem);

/// Proves `formula` for the track `before`, from the cases into which it has since been split.
std::optional<Thm> in_all(const Library& library, const Track& before, const Tracks& cases, const Term& formula);

}  // namespace scholium::collection
