#include "repl/document/document.hpp"

#include <algorithm>
#include <utility>
#include <variant>

#include "repl/document/names.hpp"
#include "repl/frontends/state_display.hpp"

namespace scholium {
namespace {

/// It may point at the keyword that follows, which an error then names.
const Token& terminator_of(const Command& command) { return command.args.peek(kMaxSourceBytes); }

/// Whether two commands are read alike, given that their texts agree in the first `common` bytes.
bool is_unchanged(const Command& old, const Command& now, std::size_t common) {
  return now.span().end <= common && old.span() == now.span() && terminator_of(old).span == terminator_of(now).span &&
         terminator_of(old).text == terminator_of(now).text;
}

}  // namespace

Document::Document(std::shared_ptr<const Source> source, std::optional<Snapshot> start, std::vector<Command> commands,
                   std::vector<Diagnostic> faults)
    : source_(std::move(source)),
      start_(std::move(start)),
      commands_(std::make_shared<const std::vector<Command>>(std::move(commands))),
      opening_faults_(std::move(faults)) {}

Document Document::edited(std::shared_ptr<const Source> source, const Registry& registry,
                          std::size_t header_end) const {
  const std::string& text = source->text();
  const auto common = static_cast<std::size_t>(std::ranges::mismatch(text, source_->text()).in1 - text.begin());
  std::vector<Command> commands = split_commands(source, registry, header_end);
  Document document(std::move(source), start_, std::move(commands), opening_faults_);
  for (std::size_t i = 0; i < std::min(steps_.size(), document.commands().size()); ++i) {
    if (!is_unchanged(steps_[i]->command, document.commands()[i], common)) break;
    document.steps_.push_back(steps_[i]);
  }
  return document;
}

Step Document::run_next(const Engine& engine) const {
  const Snapshot& before = snapshot(steps_.size());
  Step step{commands()[steps_.size()], before};
  step.after = engine.step(before, step.command, [&](Event event) {
    if (auto* diagnostic = std::get_if<Diagnostic>(&event)) step.diagnostics.push_back(std::move(*diagnostic));
    if (auto* output = std::get_if<Output>(&event)) step.outputs.push_back(std::move(output->text));
    if (auto* mention = std::get_if<Mention>(&event)) step.mentions.push_back(std::move(*mention));
    if (auto* theorem = std::get_if<TheoremEvent>(&event)) step.lemmas.push_back(std::move(*theorem));
  });
  // What a proof defines belongs to its statement.
  std::size_t opening = steps_.size();
  while (opening > 0 && snapshot(opening).state.proof) --opening;
  settle_names(step, before.state, commands()[opening]);
  return step;
}

void Document::append(Step step, const Engine& engine) {
  steps_.push_back(std::make_shared<const Step>(std::move(step)));
  conclude(engine);
}

void Document::run_all(const Engine& engine) {
  conclude(engine);
  while (!is_complete()) append(run_next(engine), engine);
}

void Document::conclude(const Engine& engine) {
  if (!has_begun() || !is_complete()) return;
  closing_faults_.clear();
  engine.finish(snapshot(steps_.size()), source_, [&](Event event) {
    if (auto* diagnostic = std::get_if<Diagnostic>(&event)) closing_faults_.push_back(std::move(*diagnostic));
  });
}

std::size_t Document::commands_until(std::size_t offset) const {
  const auto start = [](const Command& command) { return command.keyword.span.begin; };
  return static_cast<std::size_t>(std::ranges::upper_bound(commands(), offset, {}, start) - commands().begin());
}

std::vector<Diagnostic> Document::diagnostics() const {
  std::vector<Diagnostic> all = opening_faults_;
  for (const auto& step : steps_) all.insert(all.end(), step->diagnostics.begin(), step->diagnostics.end());
  all.insert(all.end(), closing_faults_.begin(), closing_faults_.end());
  return all;
}

std::optional<DefinitionSite> find_origin(const Document& document, std::size_t steps, Mention::Entity entity,
                                          const std::string& name) {
  while (steps > 0) {
    const std::shared_ptr<const Step>& step = document.steps()[--steps];
    for (const Mention& definition : step->definitions) {
      if (definition.entity == entity && definition.name == name) {
        return DefinitionSite{step, {document.source(), definition.place.span}};
      }
    }
  }
  return std::nullopt;
}

std::size_t heading_level(const Command& command) {
  std::size_t level = 1;
  for (const char* word : {"chapter", "section", "subsection", "subsubsection"}) {
    if (command.keyword.is(word)) return command.args.peek().is_quoted() ? level : 0;
    ++level;
  }
  return 0;
}

std::string describe_proof(const Snapshot& snapshot, std::size_t width) {
  constexpr std::size_t kMostGoals = 20;
  constexpr std::size_t kMostNodes = 5'000;
  if (!snapshot.state.proof) return "";
  try {
    const Budget budget({.time = std::chrono::seconds(2)});
    const ProofView view =
        snapshot.state.proof->view({.width = width, .indent = kGoalIndent, .max_nodes = kMostNodes}, kMostGoals);
    std::string text = format_proof(view, nullptr, Style(), kMostGoals);
    if (text.ends_with('\n')) text.pop_back();
    return text;
  } catch (const Interrupted&) {
    return "The goals are too large to show.";
  }
}

}  // namespace scholium
