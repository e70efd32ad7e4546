#include "repl/frontends/script.hpp"

#include <algorithm>

#include "repl/source/symbols.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

std::string as_name(const std::string& text) {
  if (identifier_length(text) == text.size()) return text;
  std::string quoted = "\"";
  for (const char letter : text) quoted += (letter == '"' || letter == '\\' ? "\\" : "") + std::string(1, letter);
  return quoted + '"';
}

std::string import_from(const fs::path& folder, const Script::Import& import) {
  fs::path path = import.in_library ? import.file.filename() : fs::proximate(fs::absolute(import.file), folder);
  return as_name(path.replace_extension().string());
}

}  // namespace

Script::Step Script::pop() {
  Step step = std::move(steps_.back());
  steps_.pop_back();
  return step;
}

std::string Script::as_theory(const fs::path& path) const {
  const auto header =
      std::find_if(steps_.rbegin(), steps_.rend(), [](const Step& step) { return step.imports.has_value(); });
  std::string text =
      header->line.lead.substr(std::min(header->line.lead.find_first_not_of('\n'), header->line.lead.size()));
  text += "theory " + as_name(path.stem().string()) + "\n  imports";
  for (const Import& import : *header->imports) text += " " + import_from(fs::absolute(path).parent_path(), import);
  text += header->imports->empty() ? " Pure\nbegin" : "\nbegin";
  for (auto step = header.base(); step != steps_.end(); ++step)
    text.append(step->line.lead).append(step->line.command.text());
  if (last().after.state.proof) text += "\n  oops";
  return text + (last().after.mode == Snapshot::Mode::Ended ? "\n" : "\n\nend\n");
}

}  // namespace scholium
