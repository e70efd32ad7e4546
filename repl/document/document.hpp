#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "repl/engine/engine.hpp"

// A theory file with what each of its commands did: what editors and pages show.

namespace scholium {

/// A command that has been run. In a document that has been edited since, only the spans of its places count.
struct Step {
  Command command;
  Snapshot after;
  std::vector<Diagnostic> diagnostics = {};
  std::vector<std::string> outputs = {};
  /// In the order of the text, and no two overlap; the end of a proof also has some in its statement. A name that is
  /// defined without being written, such as `f_def`, has the place of the name that the command is about.
  std::vector<Mention> mentions = {}, definitions = {};
  std::vector<TheoremEvent> lemmas = {};  ///< Those that end here.
};

/// A value that is cheap to copy, and may be checked only in part.
class Document {
 public:
  using Steps = std::vector<std::shared_ptr<const Step>>;

  /// Nothing is checked yet. Without a `start`, the header is at fault and there is nothing to check.
  Document(std::shared_ptr<const Source> source, std::optional<Snapshot> start, std::vector<Command> commands,
           std::vector<Diagnostic> faults);

  /// The same file with another text, whose header is the same. It keeps the steps before the first change.
  [[nodiscard]] Document edited(std::shared_ptr<const Source> source, const Registry& registry,
                                std::size_t header_end) const;

  /// Runs the first command that has not been run.
  Step run_next(const Engine& engine) const;
  void append(Step step, const Engine& engine);
  void run_all(const Engine& engine);

  const std::shared_ptr<const Source>& source() const { return source_; }
  const std::vector<Command>& commands() const { return *commands_; }
  const Steps& steps() const { return steps_; }
  bool has_begun() const { return start_.has_value(); }
  bool is_complete() const { return steps_.size() == commands_->size(); }

  /// The number of commands that start at or before `offset`.
  std::size_t commands_until(std::size_t offset) const;
  /// After so many steps. The document must have begun.
  const Snapshot& snapshot(std::size_t steps) const { return steps == 0 ? *start_ : steps_[steps - 1]->after; }
  const Theory& theory() const { return snapshot(steps_.size()).state.theory; }
  /// All so far, in order.
  std::vector<Diagnostic> diagnostics() const;

  /// Notes what is left open, if the last command has been run.
  void conclude(const Engine& engine);

 private:
  std::shared_ptr<const Source> source_;
  std::optional<Snapshot> start_;
  std::shared_ptr<const std::vector<Command>> commands_;
  Steps steps_;
  std::vector<Diagnostic> opening_faults_, closing_faults_;
};

/// Where a name is defined.
struct DefinitionSite {
  std::shared_ptr<const Step> step;
  Place place;
};

/// The last definition of the full name in the first `steps` steps.
std::optional<DefinitionSite> find_origin(const Document& document, std::size_t steps, Mention::Entity entity,
                                          const std::string& name);

/// 1 for a chapter, 2 for a section and so on; 0 for what is no heading.
std::size_t heading_level(const Command& command);

/// The facts in use, the goals and the schematic variables after a step, or "" between proofs.
std::string describe_proof(const Snapshot& snapshot, std::size_t width);

}  // namespace scholium
