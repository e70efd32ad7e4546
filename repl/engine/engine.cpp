#include "repl/engine/engine.hpp"

#include <algorithm>
#include <new>
#include <set>
#include <utility>
#include <vector>

#include "repl/engine/caveats.hpp"
#include "repl/engine/keywords.hpp"
#include "repl/engine/scripts.hpp"
#include "repl/engine/stopwatch.hpp"
#include "repl/engine/targets.hpp"
#include "repl/source/suggestions.hpp"
#include "repl/syntax/outer/header.hpp"
#include "repl/syntax/outer/lexer.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

using Mode = Snapshot::Mode;
using Status = TheoremEvent::Status;

void report_error(const EventSink& sink, Place place, std::string message) {
  sink(Diagnostic{Diagnostic::Severity::Error, std::move(place), std::move(message)});
}

TheoremEvent event_for(const Snapshot& snapshot, const Snapshot::Statement& statement, Status status) {
  return {snapshot.theory_name, statement.name, statement.place, status, statement.seconds};
}

/// Sorted, and each once.
std::vector<std::string> labels_under(const std::vector<Thm>& theorems, Assumption::Kind kind) {
  std::set<std::string> labels;
  for (const Thm& theorem : theorems) {
    for (const Assumption reason : theorem.rests_on()) {
      if (reason.kind() == kind) labels.insert(reason.label());
    }
  }
  return {labels.begin(), labels.end()};
}

/// Reports a lemma whose script went through, with the status that its assumptions give it.
void report_result(TheoremEvent event, std::vector<Thm> theorems, const Settings& settings, const EventSink& sink) {
  if (theorems.empty() || !labels_under(theorems, Assumption::Kind::Sorry).empty()) event.status = Status::Admitted;
  const auto cached = settings.fresh ? labels_under(theorems, Assumption::Kind::Cached) : std::vector<std::string>();
  if (!cached.empty()) {
    event.status = Status::Admitted;
    report_error(sink, event.place, "this rests on the cache of " + cached.front() + ", though the run is to be fresh");
  }
  event.postulates = labels_under(theorems, Assumption::Kind::Postulate);
  event.theorems = std::move(theorems);
  sink(std::move(event));
}

/// The lemmas that `call` has derived share its time.
void report_derived(const Snapshot& snapshot, const Invocation& call, double seconds, const EventSink& sink) {
  const auto count = std::ranges::count_if(call.derived(), [](const auto& lemma) { return lemma.theorem.has_value(); });
  for (const auto& [name, theorem] : call.derived()) {
    if (!theorem) continue;
    const Place place{call.source, call.keyword.span};
    report_result({snapshot.theory_name, name, place, Status::Proved, seconds / static_cast<double>(count)}, {*theorem},
                  call.settings, sink);
  }
}

void report_undertaken(const Snapshot& snapshot, const Invocation& call, const EventSink& sink) {
  for (const auto& [name, theorem] : call.derived()) {
    if (!theorem) sink(TheoremEvent{snapshot.theory_name, name, {call.source, call.keyword.span}, Status::Failed, 0});
  }
}

/// Read from the tokens, so that a statement that is rejected has its name too.
Snapshot::Statement statement_of(const Command& command) {
  Args args = command.args;
  if (args.at({"(", "in"})) args.bracketed();
  const bool named = (args.at_name() || args.at_number()) && (args.peek(1).is(":") || args.peek(1).is("["));
  return {{command.source, command.keyword.span}, named ? args.peek().text : "", states_theorem(command.keyword.text)};
}

/// For a command that is passed over.
void report_if_lemma(const Snapshot& snapshot, const Command& command, const EventSink& sink) {
  if (command.keyword.kind != Token::Kind::Name || !states_theorem(command.keyword.text)) return;
  sink(event_for(snapshot, statement_of(command), Status::NotChecked));
}

std::size_t depth_after(std::size_t depth, CommandKind kind) {
  switch (kind) {
    case CommandKind::Statement: return 1;
    case CommandKind::ProofGoal: return depth + 1;
    case CommandKind::ProofEnd: return depth == 0 ? 0 : depth - 1;
    case CommandKind::ProofAbort: return 0;
    default: return depth;
  }
}

std::size_t blocks_opened_by(const Command& command) {
  std::size_t count = 0;
  for (Args args = command.args; !args.at_end();) count += args.next().is("begin") ? 1 : 0;
  return count;
}

SourceError unknown_command(const Registry& registry, const Token& token) {
  if (token.kind != Token::Kind::Name) return SourceError(token.span, "expected a command");
  if (find_keyword(registry, token)) {
    return SourceError(token.span, "the command \"", token.text, "\" is not supported");
  }
  std::vector<std::string> known;
  for (const auto& [name, entry] : registry.commands()) known.push_back(name);
  return SourceError(token.span, "unknown command \"", token.text, "\"", did_you_mean(token.text, known));
}

/// The entry of a command that is well formed and may stand where it does.
const CommandEntry& entry_for(const Registry& registry, const Command& command, const Toplevel& state) {
  const Token& word = command.keyword;
  reject_if_faulty(word);
  const std::optional<Keyword> keyword = find_keyword(registry, word);
  if (keyword && state.proof && stands_between_proofs(keyword->kind)) {
    throw SourceError(word.span, "\"", word.text, "\" cannot stand in a proof; finish it, or leave it with oops");
  }
  if (word.is("theory")) throw SourceError(word.span, "a theory has already begun");
  if (!keyword || keyword->entry == nullptr) throw unknown_command(registry, word);
  if (!state.proof && is_proof_command(keyword->kind)) {
    throw SourceError(word.span, "\"", word.text, "\" belongs in a proof, and none is open");
  }
  for (Args args = command.args; !args.at_end();) reject_if_faulty(args.next());
  return *keyword->entry;
}

void report_names(const Invocation& call, const Scope& scope) {
  for (const NameUse& use : *call.markup()) {
    const Mention::Entity entity = use.kind == NameUse::Kind::Constant       ? Mention::Entity::Constant
                                   : use.kind == NameUse::Kind::TypeOperator ? Mention::Entity::Type
                                                                             : Mention::Entity::Variable;
    call.mention(Mention::Role::Reference, entity, use.span, use.name.str(), print_type(scope, use.type));
  }
}

/// Printing has a budget of its own: the command may have failed because its terms are huge.
std::string print_safely(const Toplevel& state, const Message& message, const PrintOptions& options) {
  try {
    const Budget budget({.time = std::chrono::seconds(10)});
    return print_message(state.scope(), message, options);
  } catch (const std::exception&) {
    std::string text;
    for (const Message::Piece& piece : message.pieces()) {
      const auto* words = std::get_if<std::string>(&piece);
      text += words != nullptr ? *words : "…";
    }
    return text;
  }
}

/// The snapshot after `command`, if it is to be passed over.
std::optional<Snapshot> skip(Snapshot snapshot, const Command& command, const std::optional<Keyword>& keyword) {
  if (snapshot.mode == Mode::SkippingRest) return snapshot;
  if (snapshot.mode == Mode::SkippingBlock) {
    snapshot.depth += blocks_opened_by(command);
    if (command.keyword.is("end") && --snapshot.depth == 0) snapshot.mode = Mode::Running;
    return snapshot;
  }
  if (snapshot.mode != Mode::SkippingProof) return std::nullopt;
  const bool in_proof = snapshot.depth > 0 && command.keyword.kind != Token::Kind::Unclosed;
  if (!keyword || keyword->kind == CommandKind::Diagnostic) return in_proof ? std::optional(snapshot) : std::nullopt;
  if (!is_proof_command(keyword->kind)) return std::nullopt;
  snapshot.depth = depth_after(snapshot.depth, keyword->kind);
  return snapshot;
}

bool ends_notepad(const Snapshot& snapshot, const Command& command) {
  const Toplevel& state = snapshot.state;
  return command.keyword.is("end") && state.target && state.target->kind == Target::Kind::Notepad &&
         snapshot.depth <= 1;
}

bool opens_block(const Command& command) {
  Args rest = command.args;
  while (rest.peek(1).kind != Token::Kind::End) rest.next();
  return rest.at("begin");
}

/// Has the theory keep the script that has just ended, if it proved something about a program.
void remember_script(const Snapshot& before, const Command& command, Snapshot& after) {
  const Target* target = after.state.target.get();
  const bool opens = target != nullptr && opens_block(command);
  if (after.state.proof && !opens) return;
  std::string text;
  for (const std::string& each : after.script.oldest_first()) text += each + "\n";
  const Theory& start = before.state.background();
  if (opens) {
    const bool is_named = target->kind == Target::Kind::Locale || target->kind == Target::Kind::Class;
    after.openings = before.openings.prepend(is_named ? "context " + target->name.str() + " begin\n" : text);
  } else if (target != nullptr && start.declarations().size() == after.state.background().declarations().size()) {
    after.openings = before.openings.tail().prepend(before.openings.head() + text);
  } else if (const auto script = kept_script(start, after.state.background(), before.openings.prepend(text))) {
    after.state = settled({after.state.theory.declare(*script), after.state.target});
  }
}

}  // namespace

/// A block ends even if it lacks something, so that the next `end` is not taken for its own.
Snapshot Engine::end_block(Snapshot snapshot, const Command& command, const EventSink& sink) const {
  const Budget budget(settings_.limits);
  if (const std::optional<Message> fault = lacking(snapshot.state); fault && !snapshot.block_has_failed)
    report_error(sink, {command.source, command.keyword.span},
                 print_safely(snapshot.state, *fault, settings_.printing));
  const ClassesInForce in_force(classes_of(snapshot.state.theory));
  return {.state = closed(snapshot.state),
          .theory_name = snapshot.theory_name,
          .openings = snapshot.openings.tail(),
          .reproducible = snapshot.reproducible};
}

Snapshot Engine::execute(const Snapshot& before, Command command, const EventSink& sink) const {
  const Stopwatch stopwatch;
  Snapshot after = before;
  if (before.mode == Mode::Ended) throw SourceError(command.keyword.span, "the theory has already ended");
  if (command.keyword.is("end") && (!before.state.proof || ends_notepad(before, command))) {
    if (before.state.target && !command.args.at_end()) throw unknown_command(registry_, command.args.peek());
    if (before.state.target) return end_block(before, command, sink);
    if (!command.args.at_end()) throw SourceError(command.args.peek().span, "the theory has already ended");
    after.mode = Mode::Ended;
    return after;
  }

  const CommandEntry& entry = entry_for(registry_, command, before.state);
  const std::string text(command.text());
  const Span span = command.span();
  const Budget budget(settings_.limits);
  const ClassesInForce in_force(classes_of(before.state.theory));
  const bool may_name_target = !before.state.proof && !is_document_keyword(command.keyword.text);
  const Toplevel start = may_name_target ? state_for(command, before.state) : before.state;
  Invocation call(command, start, registry_, settings_, sink);
  try {
    if (before.state.proof && before.state.proof->is_recorded()) call.start_recording();
    after.state = entry.run(call);
    call.stop_recording();
    after.state = concluded(start, std::move(after.state));
  } catch (...) {
    report_undertaken(before, call, sink);
    throw;
  }
  after.state.earlier_theory = stands_between_proofs(entry.kind) ? before.state.theory : before.state.earlier_theory;
  after.mode = Mode::Running;
  if (const Token& extra = call.args.peek(); !call.args.at_end()) {
    const bool looks_like_keyword = call.args.at_name() && !extra.is_quoted() && starts_line(*command.source, extra);
    if (!looks_like_keyword) throw SourceError(extra.span, "this is not part of the command \"", entry.name, "\"");
    if (after.state.proof) throw unknown_command(registry_, extra);
    // The fault is in the next command, so this one stands.
    report_error(sink, {command.source, extra.span}, unknown_command(registry_, extra).what());
    after.mode = Mode::SkippingProof;
  }
  report_caveats(call, after.state.theory);
  if (settings_.mentions) report_names(call, after.state.scope());

  const double seconds = stopwatch.seconds();
  if (settings_.timing) sink(Timing{{command.source, span}, seconds});
  if (!before.state.proof) {
    for (const Thm& unnamed : call.results()) call.derive("", unnamed);
  }
  report_derived(after, call, seconds, sink);
  if (entry.kind == CommandKind::Statement) after.statement = statement_of(command);
  if (after.statement) after.statement->seconds += seconds;
  if (entry.kind != CommandKind::Diagnostic) {
    after.script = (before.state.proof ? before.script : List<std::string>()).prepend(text);
    remember_script(before, command, after);
  }
  after.depth = after.state.proof ? depth_after(before.depth, entry.kind) : 0;
  if (!after.state.proof) {
    if (entry.kind != CommandKind::ProofAbort && after.statement && after.statement->is_theorem) {
      report_result(event_for(after, *after.statement, Status::Proved), call.results(), settings_, sink);
    }
    after.statement.reset();
  }
  return after;
}

bool Engine::report_exception(const Toplevel& state, const Command& command, const EventSink& sink) const {
  const auto report = [&](Span span, const Message& message) {
    report_error(sink, {command.source, span}, print_safely(state, message, settings_.printing));
  };
  const Span keyword = command.keyword.span;
  try {
    throw;
  } catch (const SourceError& error) {
    const bool has_place = error.span() != Span{} && error.span().begin <= command.source->text().size();
    report(has_place ? error.span() : keyword, error.message());
  } catch (const ProofError& error) {
    report(keyword, error.message());
  } catch (const KernelError& error) {
    report(keyword, message_of(error));
  } catch (const Interrupted& interruption) {
    report(keyword, Message(interruption.what()));
    return true;
  } catch (const std::bad_alloc&) {
    report(keyword, Message("out of memory"));
    return true;
  } catch (const std::exception& error) {
    report(keyword, Message("\"", command.keyword.text, "\" raised an exception: ", error.what()));
  } catch (...) {
    report(keyword, Message("\"", command.keyword.text, "\" raised an exception of an unknown type"));
  }
  return false;
}

Snapshot Engine::give_up(Snapshot snapshot, const EventSink& sink) const {
  if (snapshot.statement && snapshot.statement->is_theorem)
    sink(event_for(snapshot, *snapshot.statement, Status::Failed));
  snapshot.statement.reset();
  if (!snapshot.state.proof) return snapshot;
  const ClassesInForce in_force(classes_of(snapshot.state.theory));
  try {
    const Budget budget(settings_.limits);
    snapshot.state = concluded(snapshot.state, snapshot.state.proof->admit());
  } catch (const std::exception&) {
    // The fault has had its message; only the statement cannot be cited.
    snapshot.state = concluded(snapshot.state, snapshot.state.theory);
  }
  return snapshot;
}

Snapshot Engine::recover(Snapshot snapshot, const Command& failed, double seconds, const EventSink& sink) const {
  if (settings_.timing) sink(Timing{{failed.source, failed.span()}, seconds});
  if (failed.keyword.is("end") && snapshot.state.target) {
    snapshot = end_block(give_up(std::move(snapshot), sink), failed, sink);
    snapshot.mode = Mode::SkippingProof;
    return snapshot;
  }
  if (snapshot.mode == Mode::Ended || failed.keyword.is("end") || failed.keyword.kind == Token::Kind::Unclosed) {
    snapshot = give_up(std::move(snapshot), sink);
    report_if_lemma(snapshot, failed, sink);
    snapshot.mode = Mode::SkippingRest;
    return snapshot;
  }
  snapshot.block_has_failed = snapshot.state.target != nullptr;
  const std::optional<Keyword> keyword = find_keyword(registry_, failed.keyword);
  const CommandKind kind = keyword ? keyword->kind : CommandKind::Theory;
  if (kind == CommandKind::Statement) snapshot.statement = statement_of(failed);
  if (snapshot.statement) snapshot.statement->seconds += seconds;

  Args rest = failed.args;
  while (rest.peek(1).kind != Token::Kind::End) rest.next();
  const bool took_the_rest = rest.peek().kind == Token::Kind::Unclosed;
  if (kind == CommandKind::Diagnostic && !took_the_rest) return snapshot;

  snapshot = give_up(std::move(snapshot), sink);
  const std::size_t blocks = kind == CommandKind::Theory || (kind == CommandKind::Statement && opens_block(failed))
                                 ? blocks_opened_by(failed)
                                 : 0;
  snapshot.mode = took_the_rest ? Mode::SkippingRest : blocks > 0 ? Mode::SkippingBlock : Mode::SkippingProof;
  snapshot.depth = blocks > 0 ? blocks : depth_after(snapshot.depth, kind);
  return snapshot;
}

Snapshot Engine::step(const Snapshot& before, const Command& command, const EventSink& sink) const {
  const std::optional<Keyword> keyword = find_keyword(registry_, command.keyword);
  if (std::optional<Snapshot> after = skip(before, command, keyword)) {
    report_if_lemma(before, command, sink);
    return *std::move(after);
  }
  const bool needs_theory = keyword && stands_between_proofs(keyword->kind) && !ends_notepad(before, command);
  Snapshot current = needs_theory ? leave_proof(before, sink) : before;
  const Stopwatch stopwatch;
  try {
    return execute(current, command, sink);
  } catch (...) {
    if (report_exception(current.state, command, sink)) current.reproducible = false;
  }
  return recover(std::move(current), command, stopwatch.seconds(), sink);
}

std::optional<Snapshot> Engine::attempt(const Snapshot& before, const Command& command, const EventSink& sink) const {
  try {
    return execute(before, command, sink);
  } catch (...) {
    report_exception(before.state, command, sink);
    return std::nullopt;
  }
}

Snapshot Engine::leave_proof(const Snapshot& before, const EventSink& sink) const {
  if (!before.statement) return before;
  report_error(sink, before.statement->place, "this proof is not finished");
  Snapshot after = give_up(before, sink);
  after.depth = 0;
  return after;
}

Theory Engine::finish(const Snapshot& last, const std::shared_ptr<const Source>& source, const EventSink& sink) const {
  if (!last.statement && last.mode != Mode::Ended && last.mode != Mode::SkippingRest) {
    const std::size_t end = source->text().find_last_not_of(" \t\n") + 1;
    report_error(sink, {source, {end, end}},
                 last.state.target ? "expected \"end\" to close the block, and another for the theory"
                                   : "expected \"end\" to close the theory");
  }
  return leave_proof(last, sink).state.background().end();
}

}  // namespace scholium
