#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "repl/engine/events.hpp"
#include "repl/engine/toplevel.hpp"
#include "repl/syntax/outer/args.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {

class Registry;
struct Command;

/// What the user has asked of a whole run.
struct Settings {
  bool validate = false;     ///< Send every step through the kernel at once.
  bool allow_sorry = false;  ///< `sorry` is a warning and not an error.
  bool isabelle = false;     ///< Theories outside the library are in the Isabelle dialect.
  bool fresh = false;        ///< Nothing counts as proved that rests on a cache.
  bool mentions = false;     ///< Someone listens to `Mention` events.
  bool timing = false;       ///< Someone listens to `Timing` events.
  bool is_rerun = false;     ///< The commands have run before, and only their proofs are wanted.
  PrintOptions printing;
  Limits limits;  ///< For each command.
};

/// One run of one command: what it reads, and where it reports.
///
/// A command reports a fault by throwing: a `SourceError` is shown at its own place, anything else at the
/// keyword. Arguments that it leaves unread are an error too.
class Invocation {
 public:
  Invocation(const Command& command, const Toplevel& before, const Registry& language, const Settings& wishes,
             const EventSink& sink);

  const std::shared_ptr<const Source> source;
  const Token keyword;
  Args args;  ///< What follows the keyword.
  const Toplevel& state;
  const Registry& registry;
  const Settings& settings;

  const Theory& theory() const { return state.theory; }
  /// That of `state`. Names in the terms that are read in it are reported as mentions.
  Scope scope() const;
  /// For the `markup` of any other scope in which this command reads terms; valid while it runs. May be null.
  std::vector<NameUse>* markup() const { return settings.mentions ? &markup_ : nullptr; }
  /// The same for its `caveats`, which become warnings when the command has run.
  std::vector<Caveat>* caveats() const { return &caveats_; }
  /// In the notation of `state`.
  std::string print(const Message& message) const;

  void output(std::string text) const;
  void output(const Message& message) const { output(print(message)); }
  void warn(Span span, const Message& message) const;
  /// Ignored unless `settings.mentions`; ask that first if the detail is costly.
  void mention(Mention::Role role, Mention::Entity entity, Span span, std::string name, std::string detail = {}) const;
  /// A proof is skipped here: an error or a warning, as the settings say. The command goes on.
  void report_sorry() const;

  /// Has the kernel record its inferences, until the command ends or says otherwise.
  void start_recording() { recording_.emplace(); }
  void stop_recording() { recording_.reset(); }

  /// The command that closes an outermost proof says what was proved, for the theorem's status.
  void proved(std::span<const Thm> theorems);
  const std::vector<Thm>& results() const { return results_; }

  /// A lemma that a command such as `crunch` proves without its being stated.
  struct Derived {
    std::string name;
    std::optional<Thm> theorem;
  };
  /// If the command fails from here on, this lemma is reported as failed.
  void undertake(std::string name) { derived_.push_back({std::move(name), std::nullopt}); }
  /// If the command succeeds, this lemma is reported and exported like any other.
  void derive(std::string name, Thm theorem) { derived_.push_back({std::move(name), std::move(theorem)}); }
  const std::vector<Derived>& derived() const { return derived_; }

 private:
  const EventSink& sink_;
  std::vector<Thm> results_;
  std::vector<Derived> derived_;
  mutable std::vector<NameUse> markup_;
  mutable std::vector<Caveat> caveats_;
  std::optional<Recording> recording_;
};

}  // namespace scholium
