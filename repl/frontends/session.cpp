#include "repl/frontends/session.hpp"

#include <algorithm>
#include <charconv>
#include <limits>
#include <utility>

#include "repl/engine/keywords.hpp"
#include "repl/frontends/help.hpp"
#include "repl/frontends/state_display.hpp"
#include "repl/loader/output.hpp"
#include "repl/source/encoding.hpp"
#include "repl/syntax/outer/lexer.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

constexpr const char* kInputName = "<stdin>";

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(" \t\n") + 1 - first);
}

std::size_t count_lines(std::string_view text) { return static_cast<std::size_t>(std::ranges::count(text, '\n')); }

/// Whether the last command of `text` stops within a quotation or a bracket, or at a word such as `where`.
bool is_cut_short(const Registry& registry, std::string_view text) {
  const std::vector<Token> tokens = tokenize(text);
  if (tokens.empty()) return false;
  int depth = 0;
  for (const Token& token : tokens) {
    if (const auto keyword = find_keyword(registry, token); keyword && keyword->reserved) depth = 0;
    if (token.is("(") || token.is("[")) ++depth;
    if (token.is(")") || token.is("]")) --depth;
  }
  return depth > 0 || tokens.back().kind == Token::Kind::Unclosed || wants_more(tokens.back());
}

bool continues_command(const Registry& registry, std::string_view text) {
  const Token first = next_token(text, 0);
  if (find_keyword(registry, first)) return false;
  if (first.kind != Token::Kind::Name) return first.is_quoted() || first.kind == Token::Kind::Symbol;
  const Token second = next_token(text, first.span.end);
  const bool is_separator = !Args({first, Token{Token::Kind::End}}).at_name();
  return is_separator || second.is("::") || second.is(":");
}

std::vector<Line> with_leads(std::vector<Command> commands, std::size_t offset) {
  std::vector<Line> lines;
  for (Command& command : commands) {
    std::string lead(command.source->text({offset, command.span().begin}));
    offset = command.span().end;
    lines.push_back({std::move(command), std::move(lead)});
  }
  return lines;
}

std::size_t repetitions(std::string_view argument) {
  std::size_t count = 1;
  const char* const end = argument.data() + argument.size();
  if (argument.empty()) return count;
  if (const auto [stop, error] = std::from_chars(argument.data(), end, count); stop != end || error != std::errc()) {
    throw ProofError("expected a number of commands, but found \"", argument, "\"");
  }
  return count;
}

/// A line for a theorem that rests on more than the three axioms.
std::string reservation_about(const TheoremEvent& theorem) {
  const std::string name = theorem.name + (theorem.name.empty() ? "" : " ");
  if (theorem.status != TheoremEvent::Status::Proved) return "admitted " + name + "(it rests on a sorry)\n";
  if (theorem.postulates.empty()) return "";
  return (name.empty() ? "it " : name) + "rests on " + format_postulates(theorem.postulates) + "\n";
}

}  // namespace

Session::Session(const Registry& registry, const Settings& settings, LoaderOptions loading, Console& console)
    : registry_(registry), settings_(settings), loading_(std::move(loading)), console_(console) {}

bool Session::start(const std::string& imports) {
  return run(lines_of("theory Scratch imports " + imports + " begin", 0).front()) == Outcome::Accepted;
}

bool Session::start_in(const fs::path& file, std::optional<std::size_t> last_line) {
  const std::shared_ptr<const Source> source = read_source(file);
  const Command header{source, next_token(source->text(), 0), Args({Token{Token::Kind::End}})};
  const std::string lead(source->text({0, header.keyword.span.begin}));
  if (!run_header({header, lead}, 0, [&](const Event& event) { report(event); })) return false;

  const std::size_t offset = read_header(source->text()).end;
  const std::vector<Line> lines = with_leads(split_commands(source, registry_, offset), offset);
  const auto is_wanted = [&](const Command& command) {
    if (command.keyword.is("end") && !state().proof && !state().target) return false;
    return !last_line || source->position(command.span().begin).line <= *last_line;
  };
  script_.ahead.assign(lines.rbegin(), lines.rend());
  is_loading_ = true;
  while (!script_.ahead.empty() && is_wanted(script_.ahead.back().command) && !is_cancelled() &&
         run(script_.ahead.back()) == Outcome::Accepted) {
    script_.ahead.pop_back();
  }
  is_loading_ = false;
  show();
  return true;
}

void Session::feed(std::string_view raw) {
  const std::string line = decode_text(raw);
  if (!run_session_command(line)) {
    pending_ += line + "\n";
    lines_read_ += count_lines(line) + 1;
  }
  if (pending_.size() > kMaxSourceBytes) settle(true);
}

void Session::settle(bool force) {
  if (!force && is_cut_short(registry_, pending_)) return;
  if (continues_command(registry_, pending_) && (rejected_ || (script_.undoable() > 0 && !script_.last().imports))) {
    amend(force);
  } else {
    const std::size_t lines_before = lines_read_ - count_lines(pending_);
    run_all(lines_of(std::exchange(pending_, ""), lines_before), force);
  }
  if (needs_showing_) show();
}

ExitStatus Session::finish() {
  settle(true);
  if (console_.is_interactive()) return kAccepted;
  if (!rejected_)
    Engine(registry_, settings_).leave_proof(script_.last().after, [&](const Event& event) { report(event); });
  return tally_.exit_status();
}

std::vector<Line> Session::lines_of(std::string text, std::size_t lines_before) {
  const auto source = std::make_shared<const Source>(kInputName, std::move(text));
  lines_before_[source] = lines_before;
  std::vector<Line> lines = with_leads(split_commands(source, registry_), 0);
  if (!lines.empty()) {
    std::string& lead = lines.front().lead;
    const bool in_proof = !script_.empty() && state().proof;
    lead = (!in_proof ? "\n\n" : lead.empty() ? "\n  " : "\n") + lead;
  }
  return lines;
}

void Session::run_all(const std::vector<Line>& lines, bool force) {
  for (const Line& line : lines) {
    const std::size_t steps = script_.undoable();
    const std::size_t left = static_cast<std::size_t>(&lines.back() - &line);
    const Outcome outcome = run(line, !force && left == 0);
    if (outcome == Outcome::Incomplete) pending_ = line.command.source->text().substr(line.command.span().begin);
    if (script_.undoable() != steps) script_.ahead.clear();
    if (console_.is_interactive() && left > 0 && (outcome == Outcome::Rejected || is_cancelled())) {
      return console_.print("The rest of the input was not run.\n");
    }
    if (!console_.is_interactive() && needs_showing_) show();
  }
}

void Session::amend(bool force) {
  std::optional<Script::Step> replaced;
  if (!rejected_) replaced = script_.pop();
  const Command& previous = replaced ? replaced->line.command : *rejected_;
  std::string text = std::string(previous.text()) + "\n" + std::exchange(pending_, "");
  const std::size_t steps = script_.undoable();
  const std::size_t lines_before = lines_read_ - std::min(lines_read_, count_lines(text));
  run_all(lines_of(std::move(text), lines_before), force);
  if (replaced && pending_.empty() && script_.undoable() == steps) {
    script_.push(*std::move(replaced));
    rejected_.reset();
  }
}

Session::Outcome Session::run(const Line& line, bool may_wait) {
  const Command& command = line.command;
  bool incomplete = false;
  const EventSink sink = [&](const Event& event) {
    const auto* diagnostic = std::get_if<Diagnostic>(&event);
    if (may_wait && diagnostic != nullptr && diagnostic->place.source == command.source &&
        diagnostic->place.span.begin == command.span().end) {
      incomplete = true;
    } else {
      // A lemma that fails has its error too, unless its command is only incomplete.
      if (!std::holds_alternative<TheoremEvent>(event)) report(event);
    }
  };
  const bool is_header = command.keyword.is("theory") && (script_.empty() || !state().proof);
  const bool accepted = is_header ? run_header(line, command.span().begin, sink) : run_command(line, sink);
  if (incomplete) return Outcome::Incomplete;
  rejected_ = accepted ? std::nullopt : std::optional(command);
  return accepted ? Outcome::Accepted : Outcome::Rejected;
}

bool Session::run_header(const Line& line, std::size_t offset, const EventSink& sink) {
  Loader loader(Engine(registry_, settings_), loading_);
  const std::optional<Loader::Opening> opening = loader.open(line.command.source, sink, offset);
  if (!opening) return false;
  std::vector<Script::Import> imports;
  for (const std::size_t import : opening->imports) {
    imports.push_back({loader.files()[import].source->name(), loader.files()[import].in_library});
  }
  script_.push({line, opening->snapshot, std::move(imports)});
  return true;
}

bool Session::run_command(const Line& line, const EventSink& sink) {
  Settings settings = settings_;
  settings.printing = printing();
  const Engine engine(registry_, settings);
  const std::optional<Keyword> keyword = find_keyword(registry_, line.command.keyword);
  const CommandKind kind = keyword ? keyword->kind : CommandKind::Diagnostic;

  Snapshot before = script_.last().after;
  // What a finished theory holds can still be looked at.
  if (before.mode == Snapshot::Mode::Ended && kind == CommandKind::Diagnostic) before.mode = Snapshot::Mode::Running;
  // Nobody is there to mend a proof in a pipe, so it goes on as in a file.
  if (!console_.is_interactive() && !is_loading_ && before.state.proof && stands_between_proofs(kind)) {
    before = rejected_ ? engine.give_up(before, sink) : engine.leave_proof(before, sink);
    script_.push({lines_of("oops", 0).front(), before});
  }

  std::vector<TheoremEvent> theorems;
  const std::optional<Snapshot> after = engine.attempt(before, line.command, [&](const Event& event) {
    if (const auto* outcome = std::get_if<TheoremEvent>(&event)) theorems.push_back(*outcome);
    sink(event);
  });
  if (!after) return false;
  if (kind == CommandKind::Diagnostic && !is_document_keyword(line.command.keyword.text)) return true;
  script_.push({line, *after});
  needs_showing_ = true;
  if (is_loading_ || after->state.proof) return true;
  shown_.reset();
  if (theorems.empty() || !before.state.proof) {
    console_.print(format_additions(before.state.theory, after->state.theory, console_.style, printing()));
  } else if (theorems.back().status == TheoremEvent::Status::Proved) {
    console_.print(format_theorem(after->state.theory, theorems.back().name, console_.style, printing()));
    console_.print(format_new_annotations(before.state.theory, after->state.theory, console_.style));
  }
  for (const TheoremEvent& theorem : theorems) console_.print(console_.style.printable(reservation_about(theorem)));
  return true;
}

bool Session::run_session_command(std::string_view line) {
  const Token word = next_token(line, 0);
  const auto is_named = [&](const Description& command) { return word.is(command.name); };
  if (std::ranges::none_of(session_commands(), is_named)) return false;
  const Token second = next_token(line, word.span.end);
  if (second.is(":") || second.is("::") || second.is("[") || is_cut_short(registry_, pending_)) return false;
  settle(true);
  ++lines_read_;
  const std::string_view argument = second.kind == Token::Kind::End ? ""
                                    : second.is_quoted()            ? std::string_view(second.text)
                                                                    : trimmed(line.substr(second.span.begin));
  try {
    if (word.is("undo")) undo(repetitions(argument));
    if (word.is("redo")) redo(repetitions(argument));
    if (word.is("save")) save(argument);
    if (word.is("goals") && !state().proof) throw ProofError("no proof is open");
    if (word.is("goals")) show(std::numeric_limits<std::size_t>::max());
    if (word.is("help")) {
      console_.print(argument.empty() ? help_overview(registry_, console_.style, console_.width())
                                      : help_on(registry_, console_.style, argument));
    }
    has_quit_ = word.is("quit") || word.is("exit");
  } catch (const std::runtime_error& error) {
    const auto source = std::make_shared<const Source>(kInputName, std::string(line));
    lines_before_[source] = lines_read_ - 1;
    report(Diagnostic{Diagnostic::Severity::Error, {source, word.span}, error.what()});
  }
  return true;
}

void Session::undo(std::size_t count) {
  if (script_.undoable() == 0) throw ProofError("there is nothing to undo");
  for (; count > 0 && script_.undoable() > 0; --count) {
    script_.ahead.push_back(script_.pop().line);
    const std::string_view text = script_.ahead.back().command.text();
    console_.print(
        console_.style.paint(Colour::Faint, "undone: " + console_.style.printable(text.substr(0, text.find('\n')))) +
        "\n");
  }
  rejected_.reset();
  shown_.reset();
  show();
}

void Session::redo(std::size_t count) {
  if (script_.ahead.empty()) throw ProofError("there is nothing to redo");
  for (; count > 0 && !script_.ahead.empty() && !is_cancelled(); --count) {
    const Line& line = script_.ahead.back();
    console_.print(console_.style.paint(Colour::Faint, console_.style.printable(line.command.text())) + "\n");
    if (run(line) != Outcome::Accepted) break;
    script_.ahead.pop_back();
  }
  if (needs_showing_) show();
}

void Session::save(fs::path path) {
  if (!path.has_filename()) throw ProofError("save needs the name of a file");
  if (path.extension() != ".thy") path += ".thy";
  if (fs::exists(fs::symlink_status(path)) && !console_.confirm(path.string() + " exists. Overwrite it?")) {
    throw ProofError(path.string(), " exists, and was not overwritten");
  }
  write_file(path, script_.as_theory(path));
  console_.print(
      console_.style.printable("saved " + path.string() + (state().proof ? "; the open proof ends in oops\n" : "\n")));
}

void Session::report(const Event& event) {
  tally_.count(event);
  if (const auto* diagnostic = std::get_if<Diagnostic>(&event)) {
    const auto known = lines_before_.find(diagnostic->place.source);
    console_.print_error(
        format_diagnostic(*diagnostic, console_.error_style, known == lines_before_.end() ? 0 : known->second));
  } else if (const auto* notice = std::get_if<Notice>(&event)) {
    console_.print_error(format_notice(*notice, console_.error_style));
  } else if (const auto* output = std::get_if<Output>(&event)) {
    console_.print(console_.style.printable(output->text) + "\n");
  }
}

void Session::show(std::size_t most_goals) {
  needs_showing_ = false;
  if (!state().proof) return shown_.reset();
  try {
    const Budget budget(settings_.limits);
    // Goals that are not shown now may move up with the next step, and are not new then.
    constexpr std::size_t kGoalsCompared = 50;
    ProofView view = state().proof->view(printing(kGoalIndent), std::max(most_goals, kGoalsCompared));
    console_.print(format_proof(view, shown_ ? &*shown_ : nullptr, console_.style, most_goals));
    shown_ = std::move(view);
  } catch (const std::runtime_error& error) {
    console_.print_error(std::string("The goals cannot be shown: ") + error.what() + "\n");
  }
}

PrintOptions Session::printing(std::size_t indent) const {
  return {.width = console_.width(), .indent = indent, .ascii = console_.style.ascii};
}

bool Session::is_cancelled() const { return settings_.limits.cancelled != nullptr && *settings_.limits.cancelled; }

}  // namespace scholium
