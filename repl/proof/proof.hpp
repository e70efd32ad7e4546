#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "repl/engine/invocation.hpp"
#include "repl/proof/context.hpp"
#include "tactics/goals/rearrange.hpp"
#include "tactics/structured/block.hpp"

// A proof in progress: a stack of goals and of blocks, in the manner of Isar.

namespace scholium {

class Proof;

/// How a goal ended.
struct Outcome {
  std::vector<Thm> theorems;  ///< One for each statement.
  Block block;                ///< What the statement had fixed and assumed.
  Assignment assignment;
  bool is_skipped;
  const Invocation* call;             ///< Null if the proof is being given up.
  std::vector<Thm> derivations = {};  ///< Of a recorded proof: the same theorems, with their inferences.
};

/// Goes on after a goal, from the proof without it.
using Continuation = std::function<Toplevel(Proof rest, const Outcome& outcome)>;

/// Several statements are one conjunction that is split at once, so that an induction can still prove them together.
struct JointGoal {
  State whole;
  State parted;
};

/// A goal that has been stated, and how far its proof has come.
struct Claim {
  /// What `back` needs to find the next result of the last method.
  struct Choice {
    Tactic tactic;
    State before;
    std::size_t taken;
  };

  /// One theorem or term for each statement, from those of `state`.
  template <class Item>
  std::vector<Item> parted(std::vector<Item> items) const {
    return joint ? split_conjunction(std::move(items.front()), joint->parted.goal_count()) : items;
  }

  State state;
  std::optional<JointGoal> joint;
  std::shared_ptr<const Continuation> then;
  std::shared_ptr<const Choice> choice = nullptr;
};

struct Level {
  enum class Kind : std::uint8_t {
    Goal,    ///< From a statement to the end of its proof.
    Body,    ///< From `proof` to `qed`; a goal is just outside it.
    Braces,  ///< From `{` to `}`.
  };

  Kind kind;
  Context context;
  Block block = {};
  std::optional<Claim> claim = std::nullopt;        ///< Of a goal.
  std::optional<Facts> calculation = std::nullopt;  ///< What `also` or `moreover` has gathered here.
};

/// A value: a command copies the proof, changes the copy and returns its `toplevel`.
class Proof final : public OpenProof {
 public:
  enum class Mode : std::uint8_t {
    Prove,  ///< A goal awaits a method.
    State,  ///< Facts may be assumed and goals stated.
    Chain,  ///< A goal is to be stated, to which `chained` will go.
  };

  /// With no level yet.
  explicit Proof(const Context& outside);
  /// The proof in which `call` runs. An error unless its mode is among `allowed`.
  static Proof of(const Invocation& call, std::initializer_list<Mode> allowed);

  Toplevel toplevel() &&;
  Theory admit() const override;
  Scope scope() const override;
  bool is_recorded() const override { return records; }
  ProofView view(const PrintOptions& options, std::size_t most_goals) const override;

  /// The context in which the outermost goal was stated.
  const Context& outside() const { return outside_; }
  Level& level() { return levels_.back(); }
  const Level& level() const { return levels_.back(); }
  /// The innermost.
  Claim& claim() { return *levels_[goal_position()].claim; }
  const Claim& claim() const { return *levels_[goal_position()].claim; }
  /// The innermost context, tied to the running command if there is one.
  Context context(const Invocation* call) const;

  void open_goal(const Context& context, Block block, State state, Continuation then);
  void open_block(Level::Kind kind);
  Level close_level();
  /// Ends the innermost goal, which must have no subgoal left, and goes on as its statement said.
  Toplevel finish_goal(Invocation& call) &&;
  /// The same by `sorry`.
  Toplevel skip_goal(Invocation& call) &&;

  /// `this`; a `ProofError` if the last command has established nothing.
  const Facts& current_facts() const;
  /// Makes `facts` the current ones, `this`, in `context`, which becomes the innermost.
  void establish(const Context& context, const Facts& facts);
  /// Solves a subgoal of the innermost goal by a result of the innermost block; a `ProofError` if it fits none.
  void solve_subgoal(const Thm& theorem);

  Mode mode = Mode::State;
  Facts chained;
  List<State> finished;  ///< The last state of each goal that has been proved, newest first.
  bool records = false;  ///< It takes several times the memory.

 private:
  std::size_t goal_position() const;
  Toplevel leave_goal(std::vector<Thm> theorems, bool is_skipped, Invocation* call) &&;

  Context outside_;
  std::size_t line_;           ///< Of the command that opened it.
  std::vector<Level> levels_;  ///< Outermost first.
};

/// That of the innermost goal where `context` stands, if it has several statements.
std::optional<JointGoal> joint_goal(const Context& context);
Context attached(Context context, const Invocation* call);
/// The type variables that `context` has fixed.
FixedTypes fixed_types(const Context& context);
/// The numbered goals of `state`, each on a new line.
Message list_goals(const State& state);
/// Those that `state` has and its ancestor `earlier` lacks, oldest first.
std::vector<State::Note> notes_since(const State& earlier, const State& state);
/// A state with these goals, under the settings of the running command.
State start_state(const Context& context, std::span<const Term> statements);

}  // namespace scholium
