#include "repl/engine/registry.hpp"

#include <stdexcept>
#include <utility>

namespace scholium {
namespace {

template <class Entry>
void add(Registry::Entries<Entry>& entries, const char* what, Entry entry) {
  const std::string name = entry.name;
  if (!entries.emplace(name, std::move(entry)).second) {
    throw std::invalid_argument(std::string("there is already ") + what + " called " + name);
  }
}

template <class Entry>
const Entry* find(const Registry::Entries<Entry>& entries, std::string_view name) {
  const auto found = entries.find(name);
  return found == entries.end() ? nullptr : &found->second;
}

}  // namespace

void Registry::add_command(Description description, CommandKind kind, CommandFunction run) {
  add(commands_, "a command", {std::move(description), kind, std::move(run)});
}

void Registry::add_method(Description description, MethodReader read) {
  add(methods_, "a method", {std::move(description), std::move(read)});
}

void Registry::add_attribute(Description description, AttributeReader read) {
  add(attributes_, "an attribute", {std::move(description), std::move(read)});
}

void Registry::add_procedure(Name name, Procedure procedure) {
  if (procedures_.find_procedure(name) != nullptr)
    throw std::invalid_argument("there is already a simplification procedure called " + name.str());
  procedures_.add_procedure(name, std::move(procedure));
}

void Registry::add_lemma_hook(LemmaHook hook) { lemma_hooks_.push_back(std::move(hook)); }

const CommandEntry* Registry::find_command(std::string_view name) const { return find(commands_, name); }
const MethodEntry* Registry::find_method(std::string_view name) const { return find(methods_, name); }
const AttributeEntry* Registry::find_attribute(std::string_view name) const { return find(attributes_, name); }

}  // namespace scholium
