#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "repl/engine/command.hpp"

namespace scholium {

/// All that the checking of a theory knows between two commands. It is a cheap, immutable value: a front end
/// may keep one for each command, and go on from any of them.
struct Snapshot {
  enum class Mode : std::uint8_t {
    Running,
    SkippingProof,  ///< After an error, until the next command that stands between proofs.
    SkippingBlock,  ///< In the `begin … end` of a command that does not exist here.
    Ended,          ///< After `end`.
    SkippingRest,   ///< After text that follows `end`, or when nothing more can be checked.
  };
  /// The outermost goal that is open.
  struct Statement {
    Place place;
    std::string name;
    bool is_theorem;
    double seconds = 0;
  };

  Toplevel state;
  std::string theory_name;  ///< As the header spells it.
  Mode mode = Mode::Running;
  std::size_t depth = 0;  ///< Of open goals, or of skipped blocks.
  std::optional<Statement> statement = std::nullopt;
  List<std::string> script = {};  ///< The commands since the last that stood between proofs, newest first.
  /// For each open block, innermost first: the commands that open it again, as far as its proofs need.
  List<std::string> openings = {};
  bool block_has_failed = false;  ///< What the innermost block lacks may then have been reported already.
  bool reproducible = true;       ///< No command has run into a limit, so another run would end the same.
};

/// Runs commands. It has no state of its own, and may be shared between threads, each on a deep stack.
class Engine {
 public:
  Engine(const Registry& registry, const Settings& settings) : registry_(registry), settings_(settings) {}

  const Registry& registry() const { return registry_; }
  const Settings& settings() const { return settings_; }

  /// For a file: after an error, the proof that it is in counts as failed and the rest of it is skipped.
  Snapshot step(const Snapshot& before, const Command& command, const EventSink& sink) const;
  /// For a prompt: after an error there is no new snapshot, and the user may try again.
  std::optional<Snapshot> attempt(const Snapshot& before, const Command& command, const EventSink& sink) const;

  /// For a command that has passed before: it reports nothing, and an error is thrown.
  Snapshot rerun(const Snapshot& before, const Command& command) const {
    return execute(before, command, [](const Event&) {});
  }
  /// Reports the open proof, if there is one, as unfinished, and leaves it.
  Snapshot leave_proof(const Snapshot& before, const EventSink& sink) const;
  /// The same, when its fault has been reported already.
  Snapshot give_up(Snapshot snapshot, const EventSink& sink) const;
  /// The finished theory after the last command of `source`; reports what is left open.
  Theory finish(const Snapshot& last, const std::shared_ptr<const Source>& source, const EventSink& sink) const;

 private:
  /// Throws what the command throws.
  Snapshot execute(const Snapshot& before, Command command, const EventSink& sink) const;
  Snapshot end_block(Snapshot snapshot, const Command& command, const EventSink& sink) const;
  /// Reports the exception that is being handled. Returns whether it came from a limit.
  bool report_exception(const Toplevel& state, const Command& command, const EventSink& sink) const;
  Snapshot recover(Snapshot snapshot, const Command& failed, double seconds, const EventSink& sink) const;

  const Registry& registry_;
  Settings settings_;
};

}  // namespace scholium
