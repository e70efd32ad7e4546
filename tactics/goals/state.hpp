#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "tactics/goals/goal.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/seq.hpp"
#include "tactics/unify/assignment.hpp"

namespace scholium {

/// How a goal follows from its subgoals. It runs when the proof is complete, on one theorem for each subgoal,
/// and must return the goal's theorem (up to β and η in the conclusion). Every term or theorem that it has
/// kept and that may hold unknowns must go through `resolve` first.
using Justification = std::function<Thm(Resolver& resolve, std::span<const Thm> subproofs)>;

/// What the owner of a proof shares with all its states, including those that a search abandons.
struct Supervision {
  /// Sends every step through the kernel at once; a faulty one throws `ProofError` where it is made.
  bool validate = false;
  /// Where `State::fail` leaves its reason. A reason may hold a state, and that holds this, so it is not owned here.
  std::weak_ptr<std::function<Message()>> reason = {};
};

/// A backward proof in progress: an immutable value, copied in constant time.
class State {
 public:
  /// One goal for each statement.
  static State start(std::span<const Term> statements, std::shared_ptr<Supervision> supervision = nullptr);
  static State start(const Term& statement, std::shared_ptr<Supervision> supervision = nullptr);

  bool is_finished() const { return open_.empty(); }
  std::size_t goal_count() const { return open_.size(); }
  /// The first goal, up to date with the assignment. A `ProofError` if there is none.
  Goal goal() const;
  std::vector<Goal> goals() const;
  const Assignment& assignment() const { return assignment_; }
  /// What is being proved, up to date with the assignment.
  std::vector<Term> statements() const;

  /// Replaces the first goal. A subgoal's conclusion may have the form `⋀x. A ⟹ C`: it is opened, and the
  /// justification still receives a theorem of the conclusion as it was given.
  [[nodiscard]] State refine(std::vector<Goal> subgoals, Justification justification) const;
  /// Closes the first goal by a theorem from its assumptions.
  [[nodiscard]] State close(const Thm& theorem) const;
  /// From `assumptions ⊢ ⟦A₁; …; Aₙ⟧ ⟹ conclusion`, replaces the first goal by the first `count` of the A.
  [[nodiscard]] State reduce(const Thm& implication, std::size_t count) const;
  /// Replaces the first goal's assumptions by what `derived` conclude from them, and its conclusion C by the
  /// C' of `⊢ C = C'`. That equation may rest on the old assumptions and the new.
  [[nodiscard]] State rewrite(std::vector<Thm> derived, const std::optional<Thm>& equation) const;
  /// `assignment` must extend the present one.
  [[nodiscard]] State with_assignment(Assignment assignment) const;

  /// Goals that have been set aside, so that a tactic sees only the others.
  class Shelf;
  /// Sets aside all but the `count` goals from position `first` on.
  std::pair<State, Shelf> focus(std::size_t first, std::size_t count) const;
  /// Puts the goals of `shelf` back around the present ones.
  [[nodiscard]] State unfocus(const Shelf& shelf) const;
  /// Moves the goal at `from` so that it stands at `to`. Positions start at 0.
  [[nodiscard]] State move_goal(std::size_t from, std::size_t to) const;

  /// Whether a step was taken or an unknown assigned since `earlier`, from which this state descends.
  bool advanced_from(const State& earlier) const;
  /// Whether the goals of the two read the same.
  bool same_goals(const State& other) const;

  /// Has `author` answer for the steps since `earlier`: if one of them proves faulty, `finish` says whose it is.
  /// A `ProofError` unless this state descends from `earlier` and accounts for all its goals.
  [[nodiscard]] State credited(const State& earlier, Name author) const;
  /// Of a finished proof: who answers for a step that assumes `hypothesis` although its goal does not.
  std::optional<Name> author_of(const Term& hypothesis) const;

  /// Something to tell the user if this state, or one that descends from it, is kept.
  struct Note {
    enum class Kind : std::uint8_t {
      Output,
      Warning,
      Stuck,     ///< Shown only if the proof then fails.
      RanAhead,  ///< The tactic may have done what the script goes on to do. It has no text.
    };
    Kind kind;
    std::function<Message()> text;
  };
  [[nodiscard]] State with_note(Note note) const;
  /// Newest first.
  const List<Note>& notes() const { return notes_; }
  /// Tells the proof's `FailureListener` the reason for a failure, or takes back the last one. Returns no states.
  Seq<State> fail(std::function<Message()> reason) const;
  const std::shared_ptr<Supervision>& supervision() const { return supervision_; }

  /// Has the kernel build the theorem of each statement. A `ProofError` if a goal is open or a step is
  /// faulty. The theorems may have the hypotheses of the facts that were used: the caller knows which are
  /// allowed.
  std::vector<Thm> finish() const;

 private:
  struct Node;
  struct Step;
  using NodePtr = std::shared_ptr<const Node>;
  State() = default;
  /// An observer is shown each step's theorem, and those of its subgoals as they were stated, innermost first.
  using Observer = std::function<void(const Thm& proved, std::span<const Thm> subproofs)>;
  std::vector<Thm> replay(const Observer& observer) const;

  List<NodePtr> roots_;
  List<NodePtr> open_;
  List<std::shared_ptr<const Step>> steps_;
  Assignment assignment_;
  List<Note> notes_;
  std::shared_ptr<Supervision> supervision_;
};

class State::Shelf {
  friend class State;
  List<NodePtr> before_;  ///< Last first.
  List<NodePtr> after_;
};

/// Hears why tactics give up on the states of a supervised proof, for as long as it exists.
class FailureListener {
 public:
  explicit FailureListener(const State& state) { state.supervision()->reason = latest_; }
  /// Empty if no reason was given.
  Message latest() const { return *latest_ ? (*latest_)() : Message(); }

 private:
  std::shared_ptr<std::function<Message()>> latest_ = std::make_shared<std::function<Message()>>();
};

/// Maps a state to its alternative successors; to none if it does not apply. Unless it says otherwise, a
/// tactic works on the first goal, puts what remains of it in front, and fails if there is no goal. The
/// sequence may be read after the tactic and the state are gone, so it must own what it needs.
using Tactic = std::function<Seq<State>(const State&)>;

/// Proves `statement` by the first result of `tactic` that leaves no goal.
std::optional<Thm> try_prove(const Term& statement, const Tactic& tactic);
/// The same from `assumptions`, which become hypotheses.
std::optional<Thm> try_prove_from(std::span<const Term> assumptions, const Term& statement, const Tactic& tactic);
/// As `try_prove`, with a `ProofError` that shows the goals left if there is none.
Thm prove(const Term& statement, const Tactic& tactic);

}  // namespace scholium
