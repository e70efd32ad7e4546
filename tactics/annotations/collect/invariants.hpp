#pragma once

#include <optional>
#include <vector>

#include "tactics/annotations/collect/constructs.hpp"
#include "tactics/annotations/collect/track.hpp"

namespace scholium::collection {

/// The invariant of a loop, or of any construct whose rule has one: the conjunction of what each track had there.
///
/// A track's own is the postcondition of its triple about the body. If it went by induction over the list, it is the
/// precondition of the induction hypothesis, and so may speak of the elements that are still to come.
class Invariants {
 public:
  /// `tracks` are at the construct. The library and `use` must outlive it.
  Invariants(const Library& library, const ConstructUse& use, const Tracks& tracks);

  /// If so, no track has gone into the construct.
  bool empty() const { return proposals_.empty(); }
  bool is_by_induction() const;
  /// For the rule's invariant variables.
  const Values& values() const { return values_; }
  /// The conclusion of the rule's premise at `position`, which is not about a part, from its conditions.
  Thm prove(std::size_t position) const;
  /// The tracks at the start of the part that the premise at `position` is about.
  Tracks tracks_in(std::size_t position) const;

 private:
  struct Proposal {
    Track track;
    Values values;
    std::optional<Term> pattern;  ///< Of an induction: the loop as a function of the invariant's arguments.
    std::vector<std::optional<Thm>> proofs = {};  ///< Of the premises that are not about parts.
  };

  Proposal completed(Proposal proposal) const;
  std::vector<Proposal> propose(const Track& track) const;
  std::optional<Proposal> by_induction(const Track& track, const Derivation& step) const;
  std::optional<Proposal> by_body(const Track& track, const Derivation& body) const;
  bool verify(Proposal& proposal) const;
  Tracks reach(const Proposal& proposal, std::size_t position) const;
  Thm from_whole(const Thm& theorem, std::size_t proposal, std::size_t position) const;
  Thm share_of(std::size_t proposal, const Term& atom) const;
  bool is_invariant(const Term& formula) const;

  const Library& library_;
  const ConstructUse& use_;
  std::vector<Proposal> proposals_;
  Values values_;
};

}  // namespace scholium::collection
