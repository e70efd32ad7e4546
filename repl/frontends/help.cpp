#include "repl/frontends/help.hpp"

#include <array>
#include <utility>
#include <vector>

#include "repl/engine/keywords.hpp"
#include "repl/source/suggestions.hpp"

namespace scholium {
namespace {

struct Section {
  std::string sort;
  std::vector<const Description*> topics;
};

std::vector<Section> sections_of(const Registry& registry) {
  Section session{"session command", {}};
  Section theory{"command", {}};
  Section proof{"proof command", {}};
  Section methods{"method", {}};
  Section attributes{"attribute", {}};
  for (const Description& entry : session_commands()) session.topics.push_back(&entry);
  for (const auto& [name, entry] : registry.commands())
    (is_proof_command(entry.kind) ? proof : theory).topics.push_back(&entry);
  for (const auto& [name, entry] : registry.methods()) methods.topics.push_back(&entry);
  for (const auto& [name, entry] : registry.attributes()) attributes.topics.push_back(&entry);
  return {theory, proof, methods, attributes, session};
}

std::string filled(const std::vector<const Description*>& topics, std::size_t width) {
  std::string text;
  std::string line = " ";
  for (const Description* topic : topics) {
    if (line.size() > 1 && line.size() + 1 + topic->name.size() >= width) text += std::exchange(line, " ") + "\n";
    line += " " + topic->name;
  }
  return text + line + "\n";
}

std::string indented(std::string_view text) {
  std::string result = "    ";
  for (const char letter : text) result += letter == '\n' ? std::string("\n    ") : std::string(1, letter);
  return result + "\n";
}

}  // namespace

std::span<const Description> session_commands() {
  static const auto commands = std::to_array<Description>({
      {"undo", "Takes back the last command, or the last few.", "undo 2"},
      {"redo", "Runs again what was taken back, or the next commands of the loaded file.", "redo"},
      {"goals", "Shows all the goals.", "goals"},
      {"save", "Writes the accepted commands as a theory.", "save Queues.thy"},
      {"help", "Explains a command, a method or an attribute.", "help simp"},
      {"quit", "Ends the session, as Ctrl-D does.", "quit"},
      {"exit", "Ends the session, as Ctrl-D does.", "exit"},
  });
  return commands;
}

std::string help_overview(const Registry& registry, const Style& style, std::size_t width) {
  std::string text;
  for (const Section& section : sections_of(registry)) {
    text += style.paint(Colour::Bold, section.sort + "s") + "\n" + filled(section.topics, width);
  }
  return text + "\n\"help NAME\" explains one of them, with an example.\n" +
         style.printable("Tab completes names, and turns \\<forall into its symbol.\n") +
         "Ctrl-C stops a command; an empty line ends an unfinished one.\n";
}

std::string help_on(const Registry& registry, const Style& style, std::string_view topic) {
  std::string text;
  std::vector<std::string> known;
  for (const Section& section : sections_of(registry)) {
    for (const Description* entry : section.topics) {
      known.push_back(entry->name);
      if (entry->name != topic) continue;
      text += style.paint(Colour::Bold, entry->name) + " (" + section.sort + "): " + style.printable(entry->summary) +
              "\n" + style.printable(indented(entry->example));
    }
  }
  if (text.empty()) throw ProofError("there is no help on \"", topic, "\"", did_you_mean(topic, known));
  return text;
}

}  // namespace scholium
